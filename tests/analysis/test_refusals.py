"""Bad input, loads that have no answer, and the limits."""

import itertools
import re
import tracemalloc

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import weldic as wd
from tests.analysis.connections import BRACKET_LOAD, CHANNEL, E70, both_solvers
from tests.fuzzing import often_refused
from weldic import Arc, Line, Load, Status, WeldGroup

NAN, INF = float("nan"), float("inf")
UPRIGHT = [0, 0, 0, 10]


def channel(**changes):
    return WeldGroup.channel(**{"depth": 10, "width": 5, "leg": 0.25} | E70 | changes)


def drawn(segments, leg=0.25):
    return WeldGroup.from_segments(segments, leg, **E70)


def solved(**options):
    return wd.solve(CHANNEL, BRACKET_LOAD, **options)


AT_ONCE = {
    "depth is nan; it must be finite": lambda: channel(depth=NAN),
    "width is -1; it must be finite and zero or more": lambda: channel(width=-1),
    "leg is 0; it must be finite and greater than zero": lambda: channel(leg=0),
    "leg is inf": lambda: channel(leg=INF),
    "leg is '1/4'; it must be a real number": lambda: channel(leg="1/4"),
    "leg is True": lambda: channel(leg=True),
    "depth is None": lambda: channel(depth=None),
    "leg is 1j": lambda: channel(leg=1j),
    "depth is [1, [2, 3]]": lambda: channel(depth=[1, [2, 3]]),
    "depth is [None, '8']": lambda: channel(depth=[None, "8"]),
    "depth is 1000": lambda: channel(depth=10**400),
    "its depth or width must be greater than zero": lambda: channel(depth=0, width=0),
    "its depth must be greater than zero": lambda: WeldGroup.vertical_pair(0, 5, 0.25, **E70),
    "its diameter must be greater than zero": lambda: WeldGroup.circle(0, 0.25, **E70),
    "fexx is 490; it must be from 40 to 150 ksi": lambda: channel(fexx=490),
    "fexx is 70; it must be from 275.8 to 1034 MPa": lambda: channel(units="N-mm"),
    "fexx is 'E71'; it must be a strength or one of E60": lambda: channel(fexx="E71"),
    "fexx[1] is 'steel'": lambda: channel(fexx=["E70", "steel"]),
    "Did you mean 'kip-in'?": lambda: channel(units="kips-in"),
    "units is ['N-mm']": lambda: channel(units=["N-mm"]),
    "corner is 'top'": lambda: WeldGroup.angle(5, 5, 0.25, **E70, corner="top"),
    "depth (2,), width (3,)": lambda: channel(depth=[1, 2], width=[1, 2, 3]),
    "segments has shape (4,); it must be (..., n, 4)": lambda: drawn(UPRIGHT),
    "segments is empty": lambda: drawn(np.empty((0, 4))),
    "pass leg[..., None]": lambda: drawn(np.ones((3, 2, 4)), [1, 1, 1]),
    "welds is empty": lambda: WeldGroup([], **E70),
    "welds[0] is [0, 0, 0, 10]; it must be a Line or an Arc": lambda: WeldGroup([UPRIGHT], **E70),
    "welds[0].end.y is inf": lambda: WeldGroup([Line((0, 0), (0, INF), 1)], **E70),
    "welds[0].sweep is 400": lambda: WeldGroup([Arc((0, 0), 1, 0, 400, 1)], **E70),
    "welds[0].radius is -1": lambda: WeldGroup([Arc((0, 0), -1, 0, 90, 1)], **E70),
    "fy is nan": lambda: Load(fy=NAN),
    "offset.z is inf": lambda: Load(offset=(0, 0, INF)),
    "Both at and offset": lambda: Load(at=(0, 0), offset=(0, 0)),
    "at is 3; it must be (x, y) or (x, y, z)": lambda: Load(at=3),
    "pass tuple(at.T)": lambda: Load(at=np.ones((2, 2))),
    "group (2,), load (3,)": lambda: wd.solve(channel(depth=[1, 2]), Load(fy=[1, 2, 3])),
    "it must be a WeldGroup": lambda: wd.solve(BRACKET_LOAD, CHANNEL),
    "load is 60; it must be a Load": lambda: wd.solve(CHANNEL, 60),
    "Did you mean 'butler-kulak'?": lambda: solved(law="butler_kulak"),
    "errors is 'ignore'": lambda: solved(errors="ignore"),
    "tolerance is 0; it must be from 1e-10 to 1e-2": lambda: solved(tolerance=0),
    "threads is 0": lambda: solved(threads=0),
    "threads is 1.5": lambda: solved(threads=1.5),
    "strength_factor is 0": lambda: wd.ButlerKulak(strength_factor=0),
    "angle[1] is 91": lambda: wd.LesikKennedy().ultimate_strength([0, 91], 0.25, **E70),
    "at least one coupon": lambda: wd.ButlerKulak.from_coupons([], [], 0.25, **E70),
}


@pytest.mark.parametrize("message", AT_ONCE)
def test_bad_scalars_shapes_and_names_are_refused_at_once(message):
    with pytest.raises(wd.InputError, match=re.escape(message)):
        AT_ONCE[message]()


def arcs(radius=2, sweep=90, leg=0.25):
    return WeldGroup([Arc((0, 0), radius, 0, sweep, leg)], **E70)


SECOND_ROW = {
    "depth[1] is -3": (channel(depth=[10, -3, 9]), BRACKET_LOAD),
    "width[1] is inf": (channel(width=[5, INF, 4]), BRACKET_LOAD),
    "leg[1] is 0": (channel(leg=[0.25, 0, 0.5]), BRACKET_LOAD),
    "fexx[1] is 490": (channel(fexx=[70, 490, 60]), BRACKET_LOAD),
    "group[1] is empty": (channel(depth=[10, 0, 9], width=0), BRACKET_LOAD),
    "segments[1, 0, 2] is nan": (drawn([[UPRIGHT], [[0, 0, NAN, 1]], [UPRIGHT]]), BRACKET_LOAD),
    "leg[1, 0] is -1": (drawn([UPRIGHT], [[1], [-1], [1]]), BRACKET_LOAD),
    "radius[1, 0] is -2": (arcs(radius=[2, -2, 3]), BRACKET_LOAD),
    "sweep[1, 0] is 361": (arcs(sweep=[90, 361, -360]), BRACKET_LOAD),
    "arc_legs[1, 0] is nan": (arcs(leg=[1, NAN, 1]), BRACKET_LOAD),
    "mx[1] is nan": (CHANNEL, Load(fy=1, mx=[0, NAN, 2])),
    "at.x[1] is inf": (CHANNEL, Load(mz=1, at=([0, INF, 2], 0))),
    "p[1] is nan": (CHANNEL, Load.inclined([1, NAN, 2], 30, 4)),
    "angle[1] is inf": (CHANNEL, Load.inclined(1, [0, INF, 30], 4)),
    "group[1] has numbers too large or too small": (channel(depth=[10, 1e200, 9]), BRACKET_LOAD),
}


@both_solvers
@pytest.mark.parametrize("message", SECOND_ROW)
def test_a_bad_value_in_an_array_fails_its_own_row(solve, message):
    group, load = SECOND_ROW[message]
    with pytest.raises(wd.InputError, match=re.escape(message)):
        solve(group, load)
    result = solve(group, load, errors="mask")
    assert result.status.tolist() == [Status.OK, Status.INVALID_INPUT, Status.OK]
    assert np.isnan(result.capacity).tolist() == [False, True, False]
    assert message in result.message[1]
    assert result[1].status is Status.INVALID_INPUT
    good = result[::2]
    np.testing.assert_allclose(solve(good.group, good.load).capacity, good.capacity, rtol=1e-12)


def test_a_failed_row_has_no_details():
    failed = wd.solve(channel(leg=[0.25, 0]), BRACKET_LOAD, errors="mask")[1]
    assert np.isnan([*failed.centre, *failed.critical_point, failed.critical_force]).all()
    assert failed.critical_weld == -1
    assert np.isnan(failed.group.section.area)


@both_solvers
def test_a_zero_load_has_an_infinite_load_factor(solve):
    result = solve(CHANNEL, Load(fy=[0, -60], offset=(8.75, 0)))
    assert result.load_factor.tolist() == [INF, pytest.approx(1.87186, rel=1e-4)]
    assert result.converged.all()


@both_solvers
def test_a_line_cannot_resist_a_moment_about_itself(solve):
    skew = drawn([[0, 0, 3, 4], [6, 8, 9, 12]])
    with pytest.raises(wd.SolveError, match="cannot resist the load: its welds lie on one line"):
        solve(skew, Load(fy=1, mx=3, my=4))
    result = solve(skew, Load(mx=[3, 4], my=[4, -3]), errors="mask")
    assert result.status.tolist() == [Status.CANNOT_RESIST, Status.OK]
    assert np.isnan(result.capacity[0])


@given(st.lists(st.floats(), min_size=9, max_size=9))
def test_any_numbers_give_a_strength_or_a_reason(numbers):
    strength_or_reason(numbers)


@often_refused
@given(st.dictionaries(st.integers(0, 8), st.floats(), min_size=1, max_size=3))
def test_so_do_a_few_wild_numbers_in_a_sound_connection(wild):
    sound = 10, 5, 0.25, 5, -60, 3, 20, 10, -525
    assume(strength_or_reason([wild.get(i, number) for i, number in enumerate(sound)]).converged)


def strength_or_reason(numbers):
    depth, width, leg, *wrench = ([number] for number in numbers)
    load = Load(**dict(zip(("fx", "fy", "fz", "mx", "my", "mz"), wrench, strict=True)))
    result = wd.solve(channel(depth=depth, width=width, leg=leg), load, errors="mask")[0]
    assert result.load_factor >= 0 if result.converged else np.isnan(result.load_factor)
    assert bool(result.message) != result.converged
    return result


TOO_LARGE = {
    "segments": lambda: drawn(np.broadcast_to(np.ones((1, 4)), (100_001, 4))),
    "endless welds": lambda: WeldGroup(itertools.repeat(Line((0, 0), (0, 1), 1)), **E70),
    "group": lambda: channel(depth=np.ones((20_000, 1)), width=np.ones(20_000)),
    "range": lambda: Load(fy=range(10**10)),
    "overlapping view": lambda: Load(
        fy=np.lib.stride_tricks.sliding_window_view(np.ones(40_000), 20_000)
    ),
    "pair": lambda: wd.solve(channel(depth=np.ones((20_000, 1))), Load(fy=np.ones(20_000))),
}


@pytest.mark.parametrize("case", TOO_LARGE)
def test_limits_are_enforced_before_allocating(case):
    tracemalloc.start()
    try:
        with pytest.raises(wd.InputError, match=r"limit for .* 100,000"):
            TOO_LARGE[case]()
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 3e6


def test_a_group_at_the_limit_is_solved():
    y = np.linspace(0, 10, 100_001)
    pieces = drawn(np.column_stack([0 * y[1:], y[:-1], 0 * y[1:], y[1:]]))
    expected = wd.solve(drawn([UPRIGHT]), BRACKET_LOAD).capacity
    assert wd.solve(pieces, BRACKET_LOAD).capacity == pytest.approx(expected, rel=2e-4)
