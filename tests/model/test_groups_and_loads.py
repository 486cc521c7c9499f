"""Presets, section properties, electrodes and loads."""

import math

import numpy as np
import pytest

import weldic as wd
from tests.analysis.connections import CHANNEL, E70

LEFT, RIGHT, MIDDLE = [0, 0, 0, 10], [4, 0, 4, 10], [2, 0, 2, 10]
BOTTOM, TOP = [0, 0, 4, 0], [0, 10, 4, 10]
THROAT = 0.25 / math.sqrt(2)


@pytest.mark.parametrize(
    ("name", "options", "segments"),
    [
        ("vertical_pair", {}, [LEFT, RIGHT]),
        ("horizontal_pair", {}, [BOTTOM, TOP]),
        ("channel", {}, [LEFT, BOTTOM, TOP]),
        ("box", {}, [LEFT, RIGHT, BOTTOM, TOP]),
        ("tee", {}, [MIDDLE, TOP]),
        ("i_shape", {}, [MIDDLE, BOTTOM, TOP]),
        ("angle", {}, [LEFT, BOTTOM]),
        ("angle", {"corner": "top-left"}, [LEFT, TOP]),
        ("angle", {"corner": "top-right"}, [RIGHT, TOP]),
        ("angle", {"corner": "bottom-right"}, [RIGHT, BOTTOM]),
    ],
)
def test_a_preset_is_its_segments_and_its_repr_rebuilds_it(name, options, segments):
    group = getattr(wd.WeldGroup, name)(depth=10, width=4, leg=0.25, **E70, **options)
    assert group.segments.tolist() == segments
    assert eval(repr(group), vars(wd).copy()).segments.tolist() == segments
    load = wd.Load(fx=1, fy=-2, at=(9, 3))
    drawn = wd.WeldGroup.from_segments(segments, 0.25, **E70)
    assert wd.solve(group, load).load_factor == wd.solve(drawn, load).load_factor


def test_the_line_and_the_circle():
    assert wd.WeldGroup.line(10, 0.25, **E70).segments.tolist() == [LEFT]
    assert wd.WeldGroup.circle(6, 0.25, **E70).arcs.tolist() == [[3, 3, 3, 0, 360]]


def test_the_section_of_an_angle():
    d, b = 10, 4
    section = wd.WeldGroup.angle(d, b, 0.25, **E70).section
    assert (section.length, section.area, section.volume) == pytest.approx(
        (14, 14 * THROAT, 14 / 32)
    )
    assert section.centroid == pytest.approx((b * b / 28, d * d / 28))
    assert section.polar / THROAT == pytest.approx(((b + d) ** 4 - 6 * b * b * d * d) / (12 * 14))
    assert section.ixy / THROAT == pytest.approx(-b * b * d * d / (4 * 14))


@pytest.mark.parametrize("sweep", [0.5, 5.7, 5.8, -100, 360])
def test_the_section_of_an_arc_is_that_of_its_chords(sweep):
    angles = np.radians(np.linspace(25, 25 + sweep, 4001))
    points = [1, 2] + 3 * np.column_stack([np.cos(angles), np.sin(angles)])
    chords = wd.WeldGroup.from_segments(np.hstack([points[:-1], points[1:]]), 0.25, **E70).section
    arc = wd.WeldGroup([wd.Arc((1, 2), 3, 25, sweep, 0.25)], **E70).section
    assert arc.to_dict() == pytest.approx(chords.to_dict(), rel=1e-6)


def test_the_centroid_is_weighted_by_throat_area():
    assert wd.WeldGroup.from_segments([LEFT, RIGHT], [0.25, 0.75], **E70).centroid == pytest.approx(
        (3, 5)
    )


@pytest.mark.parametrize(
    ("fexx", "units", "strength"),
    [
        ("E70", "kip-in", 70),
        (" e7018 ", "kip-in", 70),
        ("E100XX", "kip-in", 100),
        ("E49", "kN-mm", 490),
        ("E49", "kip-in", 71.0685),
        ("E70", "N-mm", 482.633),
        (["E60", 75, "E80"], "kip-in", [60, 75, 80]),
        (np.array([["E60"], ["E70"]]), "kip-in", [[60], [70]]),
    ],
)
def test_electrodes_by_name(fexx, units, strength):
    np.testing.assert_allclose(
        wd.WeldGroup.line(9, 1, fexx=fexx, units=units).fexx, strength, rtol=1e-6
    )


def test_an_inclined_load_turns_away_from_the_group():
    load = wd.Load.inclined(2, [0, 30, 30, 90], [3, 3, -3, 0])
    np.testing.assert_allclose(load.fx, [0, 1, -1, 2])
    np.testing.assert_allclose(load.fy, [-2, -math.sqrt(3), -math.sqrt(3), 0])
    assert load.offset[0].tolist() == [3, 3, -3, 0]


def test_the_moments_of_a_placed_force_follow_the_right_hand_rule():
    force, point = np.array([1.0, -2.0, 0.5]), np.array([3.0, 4.0, 5.0])
    fx, fy, fz = force
    mx, my, mz = np.cross(point, force)
    placed = wd.solve(CHANNEL, wd.Load(fx=fx, fy=fy, fz=fz, offset=point))
    couples = wd.solve(CHANNEL, wd.Load(fx=fx, fy=fy, fz=fz, mx=mx, my=my, mz=mz))
    assert placed.load_factor == pytest.approx(couples.load_factor)
