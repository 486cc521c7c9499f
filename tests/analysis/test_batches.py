"""Broadcasting, the kinds of array that are taken, and what results can be turned into."""

import copy
import pickle
import tracemalloc
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr

import weldic as wd
from tests.analysis.connections import BRACKET_LOAD, CHANNEL, E70, both_solvers, mixed_cases

DEPTHS = [8, 10, 12]


@pytest.fixture(scope="module")
def u():
    return pint.UnitRegistry()


def channels(depth, width=5):
    return wd.WeldGroup.channel(depth, width, 3 / 8, **E70)


def one_by_one(depths):
    return [wd.solve(channels(depth), BRACKET_LOAD).load_factor for depth in depths]


@both_solvers
def test_scalars_in_give_python_scalars_out(solve):
    result = solve(CHANNEL, BRACKET_LOAD)
    assert result.shape == ()
    assert {type(v) for v in (result.load_factor, result.capacity, result.residual)} == {float}
    assert type(result.iterations) is int
    assert result.converged is True
    assert result.status is wd.Status.OK


@both_solvers
def test_every_argument_broadcasts(solve):
    depth, leg, fexx, ex = np.ix_(DEPTHS, [0.25, 0.5], [60, 70], [2, 9])
    group = wd.WeldGroup.channel(depth, 5, leg, fexx=fexx, units="kip-in")
    result = solve(group, wd.Load(fy=-1, offset=(ex, 0)))
    assert (group.shape, result.shape) == ((3, 2, 2, 1), (3, 2, 2, 2))
    for i, j, k, m in np.ndindex(result.shape):
        one = wd.WeldGroup.channel(DEPTHS[i], 5, leg.flat[j], fexx=fexx.flat[k], units="kip-in")
        expected = wd.solve(one, wd.Load(fy=-1, offset=(ex.flat[m], 0))).capacity
        assert result.capacity[i, j, k, m] == pytest.approx(expected, rel=2e-4)


def test_broadcasting_copies_nothing():
    tracemalloc.start()
    try:
        group = channels(np.linspace(5, 9, 3000)[:, None], np.linspace(1, 4, 3000))
        load = wd.Load(fy=np.broadcast_to(-1, group.shape))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert group.shape == load.shape == (3000, 3000)
    assert peak < 1e6


@both_solvers
def test_padding_changes_nothing_wherever_it_is_and_whatever_its_leg(solve):
    segments, legs = np.full((2, 5, 4), 900.0), np.full((2, 5), 3 / 8)
    segments[0, [1, 2, 4]], legs[0, [0, 3]] = CHANNEL.segments, (np.nan, 0)
    segments[1, 2] = 0, 0, 0, 10
    ragged = wd.WeldGroup.from_segments(segments, legs, **E70)
    expected = [solve(g, BRACKET_LOAD).load_factor for g in (CHANNEL, channels(10, 0))]
    np.testing.assert_allclose(solve(ragged, BRACKET_LOAD).load_factor, expected, rtol=1e-9)
    assert ragged.length.tolist() == [20, 10]


@pytest.mark.parametrize(
    "depths",
    [
        *(np.array(DEPTHS, dtype) for dtype in ("i1", "u8", "f2", "f4", "g", ">f8", "O")),
        np.array([12.0, 0, 10, 0, 8])[::-2],
        np.frombuffer(b"\0" + np.array(DEPTHS, float).tobytes(), offset=1),
        np.array([(0, depth) for depth in DEPTHS], "i1,f8")["f1"],
        range(8, 13, 2),
        (8.0, Fraction(10), Decimal(12)),
        pd.Series(DEPTHS, index=[7, 5, 6]),
        pd.Series(DEPTHS, dtype="Int64"),
        xr.DataArray(DEPTHS),
    ],
    ids=lambda depths: f"{type(depths).__name__}-{getattr(depths, 'dtype', '')}",
)
def test_any_numeric_array(depths):
    assert wd.solve(channels(depths), BRACKET_LOAD).load_factor.tolist() == one_by_one(DEPTHS)


def test_segments_in_any_memory_order():
    segments = np.asfortranarray(channels(DEPTHS).segments)
    segments.setflags(write=False)  # so it is used where it lies
    group = wd.WeldGroup.from_segments(segments[::-1], 3 / 8, **E70)
    assert wd.solve(group, BRACKET_LOAD).load_factor.tolist() == one_by_one(DEPTHS[::-1])


@pytest.mark.parametrize(
    "depths",
    [[8, None], pd.Series([8, None], dtype="Int64"), np.ma.array([8, 9], mask=[False, True])],
    ids=["none", "pandas", "masked"],
)
def test_a_missing_value_fails_its_row(depths):
    result = wd.solve(channels(depths), BRACKET_LOAD, errors="mask")
    assert result.status.tolist() == [wd.Status.OK, wd.Status.INVALID_INPUT]


def test_a_missing_electrode_fails_its_row():
    group = wd.WeldGroup.line(9, 1, fexx=pd.Series(["E70", None]), units="kip-in")
    assert wd.solve(group, BRACKET_LOAD, errors="mask").converged.tolist() == [True, False]


@both_solvers
@pytest.mark.parametrize("shape", [(0,), (3, 0)])
def test_an_empty_batch(solve, shape):
    result = solve(channels(np.ones(shape)), BRACKET_LOAD)
    assert result.capacity.shape == result.status.shape == result.message.shape == shape
    assert result.to_dataframe().empty
    assert str(shape) in result._repr_html_()


def test_the_details_of_an_empty_batch():
    result = wd.solve(channels([]), BRACKET_LOAD)
    assert result.centre[0].shape == result.critical_force.shape == (0,)
    assert result.element_forces().force.size == 0


def test_pint_quantities_are_converted_to_the_units_of_the_group(u):
    group = wd.WeldGroup.channel(
        [25.4] * u.cm, 5, 9.525 * u.mm, fexx=70_000 * u.psi, units="kip-in"
    )
    loads = (
        wd.Load(fy=-60_000 * u.lbf, offset=(222.25 * u.mm, 0)),
        wd.Load(fy=-60, offset=[222.25, 0] * u.mm),
        wd.Load(fy=-60, mz=-43.75 * u.kip * u.ft),
        wd.Load.inclined(60 * u.kip, 0 * u.rad, 8.75),
    )
    for load in loads:
        assert wd.solve(group, load).capacity == pytest.approx([60 * 1.87186], rel=1e-4)


def test_units_are_never_dropped(u):
    class Foreign(np.ndarray):
        unit = "mm"

    lengths = [200.0, 250.0] * u.mm
    for depth in ([lengths], list(lengths), xr.DataArray(lengths), np.ones(2).view(Foreign)):
        with pytest.raises(wd.InputError, match="depth holds values with units"):
            channels(depth)
    with pytest.raises(wd.InputError, match="depth is in kip; it must convert to in"):
        channels(3 * u.kip)


@pytest.mark.parametrize(
    "index", [1, (2, 0), (..., -1), np.s_[::-1, 1:], [2, 0], np.eye(3, 2, dtype=bool), None]
)
def test_indexing_a_result_is_solving_its_rows(index):
    result = wd.solve(channels(np.array(DEPTHS)[:, None]), wd.Load.inclined(1, [0, 45], 6))
    part = result[index]
    again = wd.solve(part.group, part.load)
    assert part.shape == again.shape == result.capacity[index].shape
    for found in (part, again):
        np.testing.assert_array_equal(found.capacity, result.capacity[index])
        np.testing.assert_array_equal(found.critical_force, result.critical_force[index])


def test_a_batch_has_a_length_and_a_single_connection_has_none():
    assert [group.dimensions["depth"] for group in channels(DEPTHS)] == DEPTHS
    with pytest.raises(TypeError, match="no length"):
        len(CHANNEL)


def test_results_as_a_dict_and_as_a_table():
    result = wd.solve(channels(np.array(DEPTHS)[:, None], [5, 4]), BRACKET_LOAD)
    frame = result.to_dataframe()
    assert list(frame) == list(result.to_dict()) == ["load_factor", "capacity", "status"]
    assert frame["load_factor"].xs(0, level=1).tolist() == one_by_one(DEPTHS)
    assert len(result[1, 0].to_dataframe()) == 1
    elements = result[1, 0].element_forces().to_dataframe()
    assert (elements.fy * elements.length).sum() == pytest.approx(-112.31, abs=0.02)


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_copies_are_equal_and_still_immutable(clone):
    for group, load in (mixed_cases(3, 0), (channels([8, -1, 9]), BRACKET_LOAD)):
        result = wd.solve(group, load, errors="mask")
        twin = clone(result)
        np.testing.assert_array_equal(twin.critical_force, result.critical_force)
        assert twin.message.tolist() == result.message.tolist()
        again = wd.solve(twin.group, twin.load, errors="mask")
        np.testing.assert_array_equal(again.capacity, result.capacity)
        assert not twin.load_factor.flags.writeable


def test_nothing_can_be_changed():
    depths = np.array(DEPTHS, dtype=float)
    group, load = channels(depths), wd.Load(fy=depths, offset=(3, 0))
    depths[:] = 99
    assert group.dimensions["depth"].tolist() == load.fy.tolist() == DEPTHS
    result = wd.solve(group, load)
    for value in (group, load, result, group.section):
        with pytest.raises(AttributeError, match="immutable"):
            value.shape = ()
    arrays = group.segments, group.legs, group.length, load.fy, result.capacity, result.movement
    assert not any(a.flags.writeable for a in (*arrays, result.status, result.centre[0]))


def test_reprs():
    assert repr(BRACKET_LOAD) == "Load(fy=-60, offset=(8.75, 0))"
    assert repr(wd.Load(mx=[1, 2], at=(0, 0, 3))) == "Load(mx=<array (2,)>, at=(0, 0, 3))"
    assert (
        repr(mixed_cases(4, 0)[0])
        == "WeldGroup(shape=(4,), lines=2, arcs=1, fexx=70, units='kip-in')"
    )
    text = repr(wd.solve(CHANNEL, BRACKET_LOAD))
    assert text.startswith("Solution(load_factor=1.871")
    assert text.endswith("status=OK)")


def test_the_notebook_summary():
    assert "<th>capacity</th><td>112.3" in wd.solve(CHANNEL, BRACKET_LOAD)._repr_html_()
    page = wd.solve(channels([10, -1, 12]), BRACKET_LOAD, errors="mask")._repr_html_()
    low, high = one_by_one([10, 12])
    assert f"<td>{low:.6g} to {high:.6g}</td>" in page
    assert "<td>2 OK, 1 INVALID_INPUT</td>" in page


def test_a_result_cannot_be_mistaken_for_a_verdict():
    with pytest.raises(TypeError, match="neither true nor false"):
        bool(wd.solve(CHANNEL, BRACKET_LOAD))
