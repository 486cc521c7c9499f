"""What must not change the answer, and what the answer must satisfy."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import weldic as wd
from tests.analysis.connections import (
    BRACKET_LOAD,
    CHANNEL,
    E70,
    both_laws,
    mixed_cases,
    mixed_group,
    plane_and_space,
    random_numbers,
    wrench_load,
)


def translated(lines, arcs, wrench):
    shift = np.array([3e4, -7e5, 0])
    lines[:, :4] += np.tile(shift[:2], 2)[:, None]
    arcs[:, :2] += shift[:2, None]
    wrench[:, 3:] += np.cross(shift, wrench[:, :3])
    return mixed_group(lines, arcs), wrench


def rotated(lines, arcs, wrench):
    cos, sin = np.cos(np.radians(37)), np.sin(np.radians(37))
    for pair in (lines[:, :2], lines[:, 2:4], arcs[:, :2], wrench.T[:2], wrench.T[3:5]):
        pair[...] = [[cos, -sin], [sin, cos]] @ pair
    arcs[:, 3] += 37
    return mixed_group(lines, arcs), wrench


def mirrored(lines, arcs, wrench):
    lines[:, [1, 3]] *= -1
    arcs[:, [1, 3, 4]] *= -1
    return mixed_group(lines, arcs), wrench * [1, -1, 1, -1, 1, -1]


def load_reversed(lines, arcs, wrench):
    return mixed_group(lines, arcs), -wrench


def drawn_backwards(lines, arcs, wrench):
    arcs[:, 3] += arcs[:, 4]
    arcs[:, 4] *= -1
    return mixed_group(lines[::-1, [2, 3, 0, 1, 4]], arcs), wrench


def split(lines, arcs, wrench):
    more_lines, more_arcs = lines.copy(), arcs.copy()
    lines[:, 2:4] = more_lines[:, :2] = 0.3 * lines[:, :2] + 0.7 * lines[:, 2:4]
    arcs[:, 4] *= 0.4
    more_arcs[:, 3] += arcs[:, 4]
    more_arcs[:, 4] *= 0.6
    return mixed_group([*lines, *more_lines], [*arcs, *more_arcs]), wrench


def in_newtons(lines, arcs, wrench, units="N-mm", kip=4448.2216152605):
    arcs[:, [0, 1, 2, 5]] *= 25.4
    group = mixed_group(25.4 * lines, arcs, 70 * 6.894757293168, units)
    return group, wrench * kip * [1, 1, 1, 25.4, 25.4, 25.4]


def in_kilonewtons(lines, arcs, wrench):
    return in_newtons(lines, arcs, wrench, "kN-mm", 4.4482216152605)


CHANGES = (
    translated,
    rotated,
    mirrored,
    load_reversed,
    drawn_backwards,
    split,
    in_newtons,
    in_kilonewtons,
)


@both_laws
@plane_and_space
@pytest.mark.parametrize("change", CHANGES)
def test_the_same_connection_described_differently(change, spatial, law):
    expected = wd.solve(*mixed_cases(100, 1, spatial), law=law).load_factor
    group, wrench = change(*random_numbers(100, 1, spatial))
    # Each of the two is within 1e-4.
    np.testing.assert_allclose(
        wd.solve(group, wrench_load(wrench), law=law).load_factor, expected, rtol=2e-4
    )


@both_laws
@pytest.mark.parametrize("change", [translated, drawn_backwards, in_kilonewtons])
def test_the_reference_is_invariant_too(change, law):
    expected = wd.solve(*mixed_cases(6, 2, True), law=law).load_factor
    group, wrench = change(*random_numbers(6, 2, True))
    np.testing.assert_allclose(
        wd.reference.solve(group, wrench_load(wrench), law=law).load_factor, expected, rtol=2e-4
    )


@given(st.floats(1e-100, 1e100))
def test_the_size_of_the_load_does_not_change_the_capacity(size):
    result = wd.solve(CHANNEL, wd.Load(fy=-size, offset=(8.75, 0)))
    assert result.capacity == pytest.approx(60 * 1.87186, rel=1e-4)


def test_three_ways_to_place_a_load():
    loads = wd.Load(fy=-60, at=(10, 5)), wd.Load(fy=-60, mz=-525), wd.Load.inclined(60, 0, 8.75)
    expected = wd.solve(CHANNEL, BRACKET_LOAD).load_factor
    assert [wd.solve(CHANNEL, load).load_factor for load in loads] == pytest.approx([expected] * 3)


def test_a_trace_of_load_out_of_the_plane_changes_almost_nothing():
    found = wd.solve(CHANNEL, wd.Load(fy=-60, fz=1e-9, offset=(8.75, 0))).load_factor
    assert found == pytest.approx(1.87186, rel=1e-4)


@both_laws
@plane_and_space
def test_element_forces_balance_the_load(law, spatial):
    lines, arcs, wrench = random_numbers(50, 3, spatial)
    group = mixed_group(lines, arcs)
    result = wd.solve(group, wrench_load(wrench), law=law)
    elements = result.element_forces()
    forces = elements.force * elements.length[..., None]
    points = np.stack([elements.x, elements.y, 0 * elements.x], axis=-1)
    total = np.hstack([forces.sum(axis=1), np.cross(points, forces).sum(axis=1)])
    # Moments are divided by the size of the groups.
    error = (total - wrench * result.load_factor[:, None]) / [1, 1, 1, 10, 10, 10]
    assert (np.abs(error).max(axis=1) <= 3e-4 * np.linalg.norm(forces, axis=-1).sum(axis=1)).all()
    np.testing.assert_allclose(elements.length.sum(axis=1), group.length, rtol=1e-5)

    legs = np.take_along_axis(np.hstack([group.legs, group.arc_legs]), elements.weld, axis=1)
    real = elements.length > 0
    ultimate = result.law.ultimate_deformation(elements.angle[real], legs[real], units="kip-in")
    assert 0.99 < (elements.deformation[real] / ultimate).max() <= 1 + 1e-4


def test_the_centre_and_the_critical_point_describe_the_movement():
    result = wd.solve(CHANNEL, BRACKET_LOAD)
    (x, y), (cx, cy) = result.critical_point, result.centre
    assert cx < CHANNEL.centroid[0]
    assert (cy, x, abs(y - 5)) == pytest.approx((5, 5, 5), abs=1e-3)
    assert result.critical_weld == (2 if y > 5 else 1)
    assert result.critical_angle == pytest.approx(np.degrees(np.arctan2(x - cx, 5)), rel=1e-4)
    slip = -result.movement[5] * np.hypot(x - cx, 5)
    assert slip == pytest.approx(1.087 * (result.critical_angle + 6) ** -0.65 * 3 / 8, rel=1e-4)
    force = result.law.force(result.critical_angle, 0.9999 * slip, 3 / 8, **E70)
    assert result.critical_force == pytest.approx(force, rel=1e-4)


def test_the_centre_of_a_concentric_load_is_far_away():
    result = wd.solve(wd.WeldGroup.box(10, 5, 0.25, **E70), wd.Load(fy=-1))
    assert abs(result.centre[0]) > 1e4
