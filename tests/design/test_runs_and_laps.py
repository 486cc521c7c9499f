"""Welds are measured as they are laid, however they were split, kinked or rounded."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import weldic as wd

US = {"fexx": 70, "units": "kip-in"}
SI = {"fexx": 490, "units": "kN-mm"}
LRFD = {"code": "aisc360-22-lrfd"}
EN = {"code": "en1993-1-8", "parts": wd.Part(tensile_strength=490, grade="S355")}
# φ × 0.60 F_EXX × the throat of a 1/4 in leg, in kips an inch.
PER_INCH = 0.75 * 0.6 * 70 * 0.25 * np.sqrt(0.5)


def pieces(*points):
    return [[*a, *b] for a, b in pairwise(points)]


def shortest_run(segments, leg=5):
    group = wd.WeldGroup.from_segments(segments, leg, **SI)
    return wd.check(group, wd.Load(fy=1), **EN).limit_state("least length").available


@pytest.mark.parametrize(
    "drawn",
    [
        lambda y: [wd.Line((0, y), (75, y), 0.25)],
        lambda y: [
            wd.Line(p[:2], p[2:], 0.25) for p in pieces((0, y), (25, y + 0.001), (50, y), (75, y))
        ],
        lambda y: [wd.Line((x + 0.0001, y), (x + 25, y), 0.25) for x in (0, 25, 50)],
        lambda y: [wd.Arc((37.5, y - 1e5), 1e5, 90 - 0.021486, 0.042972, 0.25)],
    ],
    ids=["whole", "kinked", "with gaps", "a shallow arc"],
)
def test_a_long_weld_is_long_however_it_is_drawn(drawn):
    group = wd.WeldGroup([*drawn(0), *drawn(8)], **US)
    result = wd.check(group, wd.Load(fx=700), **LRFD, method="elastic")
    assert result.available == pytest.approx(0.6 * 150 * PER_INCH, rel=1e-3)
    for end_loaded in (None, True):
        result = wd.check(group, wd.Load(fx=700), **LRFD, end_loaded=end_loaded)
        assert result.available == pytest.approx(501.2, abs=0.1)
    steel = wd.Part(tensile_strength=65, grade="S355")
    terms = wd.check(group, wd.Load(fx=700), code=EN["code"], parts=steel).limit_states[0].terms
    assert terms["β_Lw"] == pytest.approx(1.2 - 0.2 * 300 * np.sqrt(2) / 150, rel=1e-4)


def test_a_lap_includes_its_gaps():
    segments = [[x, y, x + 400, y] for x in (0, 410, 820) for y in (0, 200)]
    group = wd.WeldGroup.from_segments(segments, 3 * np.sqrt(2), **SI)
    beta = 1.2 - 0.2 * 1220 / (150 * 3)
    expected = beta * 2400 * 3 * 490 / (np.sqrt(3) * 0.9 * 1.25) / 1000
    assert wd.check(group, wd.Load(fx=1500), **EN).available == pytest.approx(expected)
    assert expected == pytest.approx(1191, rel=1e-3)


def test_welds_side_by_side_or_round_a_corner_are_not_one_lap():
    for others in ([[3, 1, 3, 21]], [[0, 20, 20, 20]], [[12, 20, 12, 40]]):
        group = wd.WeldGroup.from_segments([[0, 0, 0, 20], *others], 0.25, **US)
        result = wd.check(group, wd.Load(fy=9), **LRFD, end_loaded=True)
        assert "β" not in result.limit_states[0].terms
        assert ("long end-loaded weld" in result.not_checked) == (others[0][0] == 12)


@pytest.mark.parametrize("step", [0.015, 0.25, 2])
def test_a_lap_with_steps_in_it_is_one_lap(step):
    segments = [[25 * i, y + i * step, 25 * i + 25, y + i * step] for i in range(3) for y in (0, 8)]
    result = wd.check(wd.WeldGroup.from_segments(segments, 0.25, **US), wd.Load(fx=700), **LRFD)
    assert result.available == pytest.approx(0.6 * 150 * PER_INCH)


def test_a_lap_grows_stronger_without_a_jump_as_its_step_widens():
    step = np.linspace(0, 25, 1001)
    welds = [wd.Line((0, 0), (36, 0), 0.25), wd.Line((39, step), (75, step), 0.25)]
    beta = wd.check(wd.WeldGroup(welds, **US), wd.Load(fx=9), **LRFD).available / (72 * PER_INCH)
    assert beta[[0, -1]] == pytest.approx([0.6, 1.2 - 0.002 * 144])
    assert np.abs(np.diff(beta)).max() < 0.002


@pytest.mark.parametrize(("length", "pitch", "grid"), [(850, 950, 1), (850, 950, 1.6), (30, 98, 1)])
def test_coarse_rounding_hides_neither_a_lap_nor_its_stitches(length, pitch, grid):
    turn = np.exp(1j * np.radians(np.arange(90)))[:, None, None]
    starts = np.add.outer(np.arange(0, 1800, pitch), [0, 200j]).reshape(-1, 1)
    ends = (starts + np.array([0, length])) * turn / grid
    segments = grid * np.stack([ends.real, ends.imag], axis=-1).reshape(90, -1, 4).round()
    load = wd.Load(fx=turn.real.ravel(), fy=turn.imag.ravel())
    result = wd.check(wd.WeldGroup.from_segments(segments, 6, **SI), load, **LRFD, method="elastic")
    assert result.available == pytest.approx(result.available[0], rel=0.02)
    assert all("spacing of stitches" in row.not_checked for row in result)
    assert np.all(result.passed == (length > 38))


def lap_in_legs(segments):
    group = wd.WeldGroup.from_segments(segments, 0.25, **US)
    return wd.check(group, wd.Load(fx=9), **LRFD, end_loaded=True).limit_states[0].terms["(L / w)"]


def test_a_weld_that_bends_a_little_is_one_lap():
    bent = pieces((0, 0.5), (20, 0), (50, 0), (75, 1))
    assert lap_in_legs(bent) == pytest.approx(75 / 0.25, rel=1e-3)


def test_a_lap_that_runs_into_a_faceted_curve_is_never_the_stronger_for_it():
    def utilization(curve):
        sides = [wd.Line((x, 0), (x, -18), 0.125) for x in (-12, 12)]
        group = wd.WeldGroup(sides + curve, **US)
        return wd.check(group, wd.Load(fy=105), **LRFD, method="elastic").utilization

    def facets(degrees):
        corners = 12 * np.exp(1j * np.radians(np.arange(0, 181, degrees)))
        return [wd.Line((a.real, a.imag), (b.real, b.imag), 0.125) for a, b in pairwise(corners)]

    # J2.2b's β for the straight 144 legs, on the whole throat.
    exact = 105 / (0.75 * 0.6 * 70 * 0.125 * 0.5**0.5 * (36 + 12 * np.pi) * (1.2 - 0.002 * 144))
    assert utilization([wd.Arc((0, 0), 12, 0, 180, 0.125)]) == pytest.approx(exact)
    assert utilization(facets(2)) == pytest.approx(exact, rel=0.005)
    # These are too coarse to count as the arc, so the first few lengthen the lap.
    assert utilization(facets(4)) >= exact


@pytest.mark.parametrize("degrees", [10, 33, 71, 152])
def test_pieces_too_short_to_have_a_direction_are_one_lap(degrees):
    points = np.linspace(0, 40, 10_001) * np.exp(1j * np.radians(degrees))
    rounded = np.column_stack([points.real, points.imag]).round(3)
    assert lap_in_legs(pieces(*rounded)) == pytest.approx(160, rel=1e-4)


@pytest.mark.parametrize("degrees", [0, 33, 90, 152])
def test_rounded_stitches_in_many_rows_make_a_lap_each(degrees):
    starts = np.add.outer(12 * np.arange(9), 1.5j * np.arange(40)).reshape(-1, 1)
    ends = (starts + np.array([0, 1.5])) * np.exp(1j * np.radians(degrees))
    segments = np.stack([ends.real, ends.imag], axis=-1).reshape(-1, 4).round(3)
    assert lap_in_legs(segments) == pytest.approx(97.5 / 0.25, rel=1e-4)


@pytest.mark.parametrize("gap", [1e-5, 0.3125 / 20])
def test_a_return_that_stops_just_short_is_part_of_its_weld(gap):
    def strength(gap):
        welds = [[0, 0, 0, 10], [4, 0, 4, 10], [gap, 10, 0.5, 10], [4 - gap, 10, 3.5, 10]]
        group = wd.WeldGroup.from_segments(welds, 0.3125, **US)
        load = wd.Load(fy=-50, offset=(3, 0))
        return wd.check(group, load, **LRFD)

    assert strength(gap).available == pytest.approx(122.9, abs=0.5 if gap > 0.01 else 0.05)
    assert "four legs" not in strength(gap).limit_states[0].note
    assert "short welds" in strength(0.3125 / 10).not_checked


def test_at_a_junction_the_straightest_pair_joins():
    whole = wd.WeldGroup.tee(200, 50, 10, **SI)
    flange = pieces((0, 200), (25.002, 200.001), (50, 200))
    split = wd.WeldGroup.from_segments([[25, 0, 25, 200], *flange], 10, **SI)
    load = wd.Load(fy=-100, offset=(100, 0))
    assert wd.check(split, load, **LRFD).available == pytest.approx(244.9, abs=0.05)
    assert wd.check(split, load, **EN).utilization == pytest.approx(0.56, abs=0.005)
    for design in (LRFD, EN):
        expected = wd.check(whole, load, **design).utilization
        assert wd.check(split, load, **design).utilization == pytest.approx(expected, rel=1e-3)


def test_two_fillets_on_one_line_are_two_runs_even_in_pieces():
    line = pieces((0, 0), (0, 15), (0, 40))
    assert shortest_run(line + line) == 40
    assert shortest_run(pieces((0, 0), (0, 40), (0.01, 0))) == pytest.approx(40)


def test_a_sliver_between_two_pieces_is_not_left_out_of_their_run():
    assert shortest_run(pieces((0, 0), (0, 20), (0.001, 20.002), (0, 50))) == pytest.approx(
        50, abs=0.01
    )


@pytest.mark.parametrize("sides", [12, 360, 20_000])
def test_a_ring_of_pieces_is_one_run_and_no_lap(sides):
    turn = np.linspace(0, 2 * np.pi, sides + 1)
    ring = pieces(*np.column_stack([500 * np.cos(turn), 500 * np.sin(turn)]).round(4))
    # A fine polygon is its circle.
    length = 1000 * (sides * np.sin(np.pi / sides) if sides == 12 else np.pi)
    assert shortest_run(ring) == pytest.approx(length, rel=1e-5)
    group = wd.WeldGroup.from_segments(ring, 5, **SI)
    result = wd.check(group, wd.Load(fy=1), **EN, end_loaded=True)
    assert "β_Lw" not in result.limit_states[0].terms


@given(st.integers(0, 2**32))
def test_turning_splitting_shuffling_and_rounding_change_no_run_and_no_lap(seed):
    rng = np.random.default_rng(seed)
    corners = np.array([[60, 0], [0, 0], [0, 900], [60, 900]]) @ [1, 1j]
    points = [
        a + (b - a) * share
        for a, b in pairwise(corners)
        for share in (0, *np.sort(rng.uniform(0.01, 0.99, rng.integers(12))))
    ]
    placed = np.array([*points, corners[-1]]) * np.exp(1j * rng.uniform(0, 7)) + 1000
    segments = np.array(pieces(*np.column_stack([placed.real, placed.imag]).round(2)))
    is_reversed = rng.random(len(segments)) < 0.5
    segments[is_reversed] = segments[is_reversed][:, [2, 3, 0, 1]]
    group = wd.WeldGroup.from_segments(rng.permutation(segments), 5, **SI)
    result = wd.check(group, wd.Load(fy=1), **EN, end_loaded=True)
    assert result.limit_state("least length").available == pytest.approx(1020, abs=0.2)
    assert result.limit_states[0].terms["(L / w)"] == pytest.approx(900 / 5, rel=1e-3)


def test_long_welds_that_a_couple_drives_along_themselves_are_listed():
    def is_listed(group, **options):
        result = wd.check(group, wd.Load(mz=2000), **LRFD, **options)
        return "long end-loaded weld" in result.not_checked

    far_apart = wd.WeldGroup.horizontal_pair(120, 50, 3 / 16, **US)
    assert is_listed(far_apart)
    assert not is_listed(far_apart, end_loaded=True)
    assert not is_listed(far_apart, end_loaded=False)
    assert not is_listed(wd.WeldGroup.line(120, 3 / 16, **US))


def test_en_lists_a_long_lap_that_has_only_transverse_welds():
    laps = wd.WeldGroup.vertical_pair(300, [600, 1500], 6, **SI)
    for design, expected in ((EN, [False, True]), (LRFD, [False, False])):
        result = wd.check(laps, wd.Load(fx=700), **design)
        assert ["long end-loaded weld" in row.not_checked for row in result] == expected
