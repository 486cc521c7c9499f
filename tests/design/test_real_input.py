"""What happens to a joint on its way from a drawing does not change its verdict."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import weldic as wd
from tests.design.real_input import (
    CHANGES,
    DESIGNS,
    MPA,
    Joint,
    changed,
    ordinary_joint,
    path,
    tube,
    utilizations,
)

US = {"fexx": 70, "units": "kip-in"}
LRFD = {"code": "aisc360-22-lrfd"}
STEEL = {"yield_stress": 50, "tensile_strength": 65, "grade": "S355"}


def label(design):
    return "-".join(map(str, design.values()))


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("design", DESIGNS, ids=label)
@settings(max_examples=30)
@given(seed=st.integers(0, 2**32))
def test_the_utilization_moves_by_less_than_half_a_percent(design, change, seed):
    rng = np.random.default_rng(seed)
    joint = ordinary_joint(rng, curved=change == "faceted")
    before, after = utilizations(joint, design), utilizations(changed(joint, change, rng), design)
    assert after == pytest.approx(before, rel=0.005)


@pytest.mark.parametrize("design", DESIGNS, ids=label)
@settings(max_examples=15)
@given(seed=st.integers(0, 2**32))
def test_a_size_for_a_joint_as_it_comes_passes_and_is_that_of_the_exact_joint(design, seed):
    rng = np.random.default_rng(seed)
    joint = ordinary_joint(rng).loaded_to(rng.uniform(0.5, 1.2), design)
    exact, real = (each.arguments() for each in (joint, changed(joint, "all at once", rng)))
    options = design | {"parts": wd.Part(**STEEL), "errors": "mask"}
    expected, found = (wd.size(each["group"], each["load"], **options) for each in (exact, real))
    assert found.required_leg == pytest.approx(expected.required_leg, rel=0.005, nan_ok=True)
    if found.status == wd.Status.OK:
        assert wd.check(found.group, real["load"], **options).passed


def steepest_step(values):
    return np.abs(np.diff(np.log(values))).max()


STEPS = np.linspace(0, 1, 4001)
PAIR = wd.WeldGroup.vertical_pair(10, 4, 0.25, **US)
CHANNEL = wd.WeldGroup.channel(2, 12, 0.25, **US)
BOX = wd.WeldGroup.box(6, 4, 0.25, **US)
LONG = wd.WeldGroup.horizontal_pair(8, 75, 0.25, **US)


def pair_with(second_line, legs=0.25):
    return wd.WeldGroup(
        [wd.Line((0, 0), (0, 10), 0.25), wd.Line(*second_line, legs)], fexx=70, units="kip-in"
    )


SPECIAL_CASES = {
    "eccentricity": (PAIR, wd.Load(fx=17, fy=98, mz=20 * STEPS)),
    "eccentricity out of the plane": (PAIR, wd.Load(fx=17, fy=98, mx=20 * STEPS)),
    "a skew force": (CHANNEL, wd.Load(fx=100, fy=3 * STEPS)),
    "a force out of the plane": (CHANNEL, wd.Load(fx=100, fz=-3 * STEPS)),
    "a skew weld": (pair_with(((4, 0), (4 + STEPS / 2, 10))), wd.Load(fx=17, fy=98)),
    "another leg": (pair_with(((4, 0), (4, 10)), 0.25 + STEPS / 20), wd.Load(fx=17, fy=98)),
    "tension": (BOX, wd.Load(fy=50, mz=200, fz=10 * STEPS)),
    "a face in tension": (BOX, wd.Load(fz=-50, mx=80 + 30 * STEPS)),
    "a stray moment": (wd.WeldGroup.angle(18, 0.5, 0.25, **US), wd.Load(fz=20, my=0.2 * STEPS)),
    "a thicker plate": (wd.WeldGroup.box(10, 1 + STEPS, 0.25, **US), wd.Load(fz=50)),
    "a long weld off centre": (LONG, wd.Load(fx=100, mz=1500 * STEPS)),
    "a long weld askew": (LONG, wd.Load(fx=100, fy=90 + 40 * STEPS)),
}


@pytest.mark.parametrize("case", SPECIAL_CASES)
@pytest.mark.parametrize("design", DESIGNS, ids=label)
def test_a_special_case_fades_out_without_a_step(design, case):
    part = wd.Part(0.5, joint="face", **STEEL)
    result = wd.check(*SPECIAL_CASES[case], **design, parts=part)
    assert steepest_step(result.available) < 0.005
    assert steepest_step(result.utilization) < 0.005


def test_the_concentric_rules_hold_to_a_thousandth_of_the_extent_and_end_at_a_hundredth():
    extent, force = np.hypot(10, 4), np.hypot(17.36, 98.48)
    load = wd.Load(fx=17.36, fy=-98.48, mz=force * extent * np.array([0.999e-3, 5.5e-3, 1e-2]))
    rule = 0.75 * 0.6 * 70 * 0.25 * np.sqrt(0.5) * 20 * (1 + 0.5 * (17.36 / force) ** 1.5)
    solved = 0.75 * wd.reference.solve(PAIR, load).capacity
    expected = [rule, (rule + solved[1]) / 2, solved[2]]
    assert wd.check(PAIR, load, **LRFD).available == pytest.approx(expected, rel=3e-4)


def test_a_narrow_pair_is_not_concentric_under_a_moment_that_it_feels():
    both_faces = wd.WeldGroup.vertical_pair(40, 0.25, 0.25, **US)
    load = wd.Load(fy=80, fz=20, offset=(0, 0), my=82 * 0.035)
    solved = 0.75 * wd.reference.solve(both_faces, load).capacity
    result = wd.check(both_faces, load, **LRFD, end_loaded=False)
    assert result.available == pytest.approx(solved, rel=3e-4)


@pytest.mark.parametrize("radius", [0.25, 0.466, 0.93])
def test_a_tube_drawn_as_a_polygon_is_analysed_as_its_lines_and_arcs(radius):
    lines, arcs = tube(8, 6, radius)
    corners = [c + r * np.exp(1j * np.radians(a + np.linspace(0, s, 17))) for c, r, a, s in arcs]
    points = np.concatenate([*corners, corners[0][:1]])
    ends = np.column_stack([points.real, points.imag])
    drawn = wd.WeldGroup.from_segments(np.hstack([ends[:-1], ends[1:]]), 0.25, **US)
    counted = wd.check(drawn, wd.Load(mz=100), **LRFD).analysis.group
    assert counted.arcs[:, 2:].reshape(4, 3)[:, [0, 2]] == pytest.approx(
        np.tile([radius, 90], (4, 1))
    )
    straight = sum(abs(b - a) for a, b in lines)
    assert counted.length == pytest.approx(straight + 2 * np.pi * radius)


@pytest.mark.parametrize("seed", range(12))
def test_splitting_a_coarse_polygon_rounds_none_of_its_corners(seed):
    corners = [
        c + r * np.exp(1j * np.radians(a + np.linspace(0, s, 5))) for c, r, a, s in tube(4, 3, 1)[1]
    ]
    lines = path(*np.concatenate(corners), corners[0][0])
    force, parts = np.array([9, -27, 0]), ((0.5, "tee"),)
    joint = Joint(lines, (), 5 / 16, force, np.zeros(3), 1.5 + 2j, parts)
    in_pieces = changed(joint, "split", np.random.default_rng(seed))
    assert utilizations(in_pieces, LRFD) == pytest.approx(utilizations(joint, LRFD), rel=1e-3)


def test_an_arc_that_is_split_unevenly_between_whole_lines_is_one_arc():
    sides = [wd.Line((x, 0), (x, -24), 3 / 16) for x in (-12, 12)]
    for cut in (27, 153):
        arcs = [wd.Arc((0, 0), 12, *angles, 3 / 16) for angles in ((0, cut), (cut, 180 - cut))]
        result = wd.check(wd.WeldGroup(sides + arcs, **US), wd.Load(fy=1), **LRFD)
        assert result.limit_states[0].terms["β"] == pytest.approx(1.2 - 0.002 * 128)


@pytest.mark.parametrize("design", DESIGNS, ids=label)
def test_a_nearly_straight_group_does_not_feel_the_rounding_of_a_loads_place(design):
    group = wd.WeldGroup.from_segments([[0, 0, 0, 18], [0, 18, 0.5, 18]], 0.25, **US)
    load = wd.Load(fz=20, offset=([0, 7e-4, -7e-4], 0), my=[0, -2e-3, 2e-3])
    result = wd.check(group, load, **design, parts=wd.Part(0.5, joint="edge", **STEEL))
    assert result.utilization == pytest.approx(result.utilization[0], rel=0.005)


@pytest.mark.parametrize("stub", [0.26, 0.3, 0.5])
def test_taking_the_ends_off_a_line_with_a_return_does_not_bend_it(stub):
    group, code = wd.WeldGroup.angle(18, stub, 0.25, **US), {"code": "is800-2007-shop"}
    per_inch = 410 / MPA / np.sqrt(3) / 1.25 * 0.7 * 0.25
    found = wd.check(group, wd.Load(fz=1), **code).available
    assert 0.9 < found / (per_inch * (17.5 + stub)) <= 1


def test_it_feels_a_real_moment_in_full_and_its_analysis_shows_what_counted():
    group = wd.WeldGroup.vertical_pair(12, 3 / 8, 1 / 4, **US)
    arms = np.array([0.001, 0.01])
    result = wd.check(group, wd.Load(fz=50, my=50 * arms), **LRFD, method="elastic")
    direct = 50 / 24 / (0.75 * 42 * 0.25 * np.sqrt(0.5))
    assert result.utilization == pytest.approx([direct, direct * (1 + 0.01 / (3 / 16))])
    assert result.analysis.load.my == pytest.approx([0, 0.5], abs=1e-12)


def test_gaps_are_not_filled_with_weld():
    starts = np.arange(0, 10, 0.02)
    dotted = wd.WeldGroup.from_segments(
        np.column_stack([0 * starts, starts, 0 * starts, starts + 0.011]), 0.25, **US
    )
    counted = wd.check(dotted, wd.Load(fy=1), **LRFD).analysis.group
    assert counted.length == pytest.approx(500 * 0.011)


def test_a_circle_with_a_sliver_cut_from_it_is_a_round_tube():
    arcs = [wd.Arc((0, 0), 5, 0, 0.137, 0.25), wd.Arc((0, 0), 5, 0.137, 359.863, 0.25)]
    result = wd.check(wd.WeldGroup(arcs, **US), wd.Load(fz=1), **LRFD)
    assert result.available == pytest.approx(1.5 * 0.75 * 42 * 0.25 * np.sqrt(0.5) * 10 * np.pi)


def test_a_sliver_that_rounding_leaves_short_does_not_open_a_circle():
    angles = [(251.357, 0.001), (283.157, -31.798), (283.157, 328.2)]
    ring = wd.WeldGroup([wd.Arc((0, 0), 6, *each, 0.25) for each in angles], **US)
    result = wd.check(ring, wd.Load(fz=1), **LRFD)
    assert result.available == pytest.approx(1.5 * 0.75 * 42 * 0.25 * np.sqrt(0.5) * 12 * np.pi)


def test_a_sliver_that_rounding_turns_back_does_not_cut_off_a_return():
    points = np.array([[-6, 6], [0, 0], [0.001, 0], [-0.529, -0.53]])
    drawn = wd.WeldGroup.from_segments(np.hstack([points[:-1], points[1:]]), 0.25, **US)
    result = wd.check(drawn, wd.Load(mz=10), **LRFD)
    assert "short welds" not in result.not_checked
    assert result.analysis.group.length == pytest.approx(np.sqrt(2) * 6.53, rel=1e-3)


@pytest.mark.parametrize("design", DESIGNS, ids=label)
@settings(max_examples=15)
@given(seed=st.integers(0, 2**32))
def test_a_stray_weld_never_weakens_a_joint(design, seed):
    rng = np.random.default_rng(seed)
    joint = ordinary_joint(rng)
    start = complex(*rng.uniform(30, 40, 2))
    stray = (start, start + rng.choice([0.01, 0.2, 0.7]) * np.exp(2j * np.pi * rng.random()))
    with_it = utilizations(joint.with_line(stray), design)[0]
    assert with_it <= utilizations(joint, design)[0] * (1 + 3e-4)


@pytest.mark.parametrize("thickness", [0.5, 1, 2])
@pytest.mark.parametrize("preset", ["box", "channel", "i_shape"])
def test_turning_a_stubby_part_with_equal_sides_changes_nothing(preset, thickness):
    segments = getattr(wd.WeldGroup, preset)(1.5, 1.5, 3 / 16, **US).segments
    turn = np.exp(1j * np.radians(np.arange(0, 180, 7)))
    ends = segments.reshape(-1, 2, 2) @ [1, 1j] * turn[:, None, None]
    turned = np.stack([ends.real, ends.imag], axis=-1).reshape(len(turn), -1, 4)
    force, moment = (2 + 1j) * turn, (3 - 1j) * turn
    load = wd.Load(fx=force.real, fy=force.imag, fz=1, mx=moment.real, my=moment.imag, mz=1)
    part = wd.Part(thickness, joint="tee", **STEEL)
    result = wd.check(wd.WeldGroup.from_segments(turned, 3 / 16, **US), load, **LRFD, parts=part)
    found = result.limit_state("part 1 combined yield").utilization
    assert found == pytest.approx(found[0], rel=1e-3)


@pytest.mark.parametrize("moment", [6, 8, 9, 10, 11.29, 13])
def test_turning_does_not_decide_whether_a_moment_about_a_line_is_noise(moment):
    """Without its short stem, this tee is a line that the force just misses."""
    turns = np.exp(1j * np.linspace(0, np.pi / 2, 9))
    ends = wd.WeldGroup.tee(1, 3, **US).segments.copy().view(complex) * turns[:, None, None]
    groups = wd.WeldGroup.from_segments(ends.view(float), 3 / 16, **US)
    loads = wd.Load(fz=-1, mx=-moment * turns.imag, my=moment * turns.real)
    found = wd.check(groups, loads, **LRFD).utilization
    assert found == pytest.approx(found[0], rel=1e-3)
