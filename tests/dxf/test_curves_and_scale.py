"""Splines and ellipses become lines and arcs, and a drawing's scale and plane are not assumed."""

import math

import ezdxf
import numpy as np
import pytest
from ezdxf.math import BSpline
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy.interpolate import BSpline as Reference
from scipy.special import ellipe

from weldic import InputError, connection

WELD = {"layer": "WELD"}
KAPPA = 4 * (math.sqrt(2) - 1) / 3  # makes a cubic of a quarter circle


def straight(start, end):
    return [start + (end - start) * share for share in (1 / 3, 2 / 3, 1)]


def quarter(centre, ray):
    return [centre + ray * z for z in (1 + KAPPA * 1j, KAPPA + 1j, 1j)]


def add_path(layout, start, *cubics):
    """One spline of cubics between triple knots, as a drawing program saves a path."""
    points = [(z.real, z.imag) for z in (start, *(z for cubic in cubics for z in cubic))]
    knots = [0, *np.repeat(range(len(cubics) + 1), 3).tolist(), len(cubics)]
    return layout.add_open_spline(points, 3, knots, WELD)


def length_of(drawing):
    return drawing.group(6, fexx=490).length


def test_a_spline_that_is_a_line_is_read_as_one(model, read):
    add_path(model, 0j, straight(0j, 40 + 30j), straight(40 + 30j, 80 + 60j))
    drawing = read(model, layers=None)
    np.testing.assert_allclose(drawing.segments, [[0, 0, 80, 60]], atol=1e-9)
    assert drawing.notes == (
        "SPLINE curves on layer 'WELD' were read as the 1 line and 0 arcs that fit them.",
    )


@pytest.mark.parametrize("radius", [10, 100, 1000])
def test_four_cubics_are_a_circle(model, read, radius):
    add_path(model, 5 + radius + 7j, *(quarter(5 + 7j, radius * 1j**turn) for turn in range(4)))
    drawing = read(model)
    assert len(drawing.segments) == 0
    np.testing.assert_allclose(drawing.arcs, [[5, 7, radius, 0, 360]], atol=1e-6)


def test_a_path_keeps_its_corners_lines_and_arcs(model, read):
    steps = straight(0j, 100), quarter(100 + 20j, -20j), straight(120 + 20j, 120 + 90j)
    add_path(model, 0j, *steps, straight(120 + 90j, 90j))
    drawing = read(model)
    expected = [[0, 0, 100, 0], [120, 20, 120, 90], [120, 90, 0, 90]]
    np.testing.assert_allclose(drawing.segments, expected, atol=1e-6)
    np.testing.assert_allclose(drawing.arcs, [[100, 20, 20, -90, 90]], atol=1e-6)


def test_a_rational_spline_in_a_mirrored_block(model, read):
    block = model.doc.blocks.new("ARC")
    block.add_rational_spline([(50, 0), (50, 50), (0, 50)], [1, math.sqrt(0.5), 1], 2)
    model.add_blockref("ARC", (10, 0), {**WELD, "xscale": -1})
    np.testing.assert_allclose(np.abs(read(model).arcs), [[10, 0, 50, 180, 90]], atol=1e-6)
    assert read(model).group(6, fexx=490).centroid == pytest.approx(
        (10 - 100 / math.pi, 100 / math.pi)
    )


@settings(max_examples=15)
@given(st.lists(st.integers(-80, 80), min_size=4, max_size=8), st.booleans())
@example([49, 47, 56, 32], True)
def test_any_spline_keeps_its_length_and_centroid(read, heights, is_clamped):
    model, points = ezdxf.new(units=4).modelspace(), [(60 * i, y) for i, y in enumerate(heights)]
    knots = list(BSpline(points).knots() if is_clamped else range(len(points) + 4))
    model.add_open_spline(points, 3, knots, WELD)
    dense = Reference(knots, points, 3)(np.linspace(knots[3], knots[-4], 20_001))
    steps, middles = np.hypot(*np.diff(dense, axis=0).T), (dense[1:] + dense[:-1]) / 2
    group = read(model).group(6, fexx=490)
    assert group.length == pytest.approx(steps.sum(), rel=1e-3)
    assert group.centroid == pytest.approx(steps @ middles / steps.sum(), abs=0.1)


def test_a_jump_in_a_spline_is_no_weld(model, read):
    model.add_open_spline([(0, 0), (50, 0), (80, 0), (130, 0)], 1, [0, 0, 1, 1, 2, 2], WELD)
    assert length_of(read(model)) == pytest.approx(100)


def test_a_spline_through_fit_points(model, read):
    model.add_spline([(0, 0), (30, 40), (90, 120)], dxfattribs=WELD)
    assert length_of(read(model)) == pytest.approx(150)


@pytest.mark.parametrize("ratio", [0.2, 0.5, 0.9999])
@pytest.mark.parametrize("is_stretched", [False, True])
def test_an_ellipse_has_its_true_perimeter(model, read, ratio, is_stretched):
    if is_stretched:
        model.doc.blocks.new("RING").add_circle((0, 0), 100)
        model.add_blockref("RING", (0, 0), {**WELD, "yscale": ratio})
    else:
        model.add_ellipse((0, 0), (100, 0), ratio, dxfattribs=WELD)
    drawing = read(model)
    assert length_of(drawing) == pytest.approx(400 * ellipe(1 - ratio**2), rel=5e-4)
    assert (len(drawing.layers) == 1) == (ratio > 0.99)
    assert "that fit them" in drawing.notes[0]


def test_a_curve_that_is_drawn_twice_never_counts_twice(model, read):
    points = [(0, 0), (30, 70), (110, -40), (150, 20), (170, 90)]
    model.add_open_spline(points, dxfattribs=WELD)
    once = length_of(read(model))
    model.add_open_spline(points, dxfattribs=WELD)
    assert length_of(read(model)) == once
    chords = BSpline(points).approximate(400)
    model.add_lwpolyline([point.vec2 for point in chords], dxfattribs=WELD)
    with pytest.raises(InputError, match="would count twice"):
        read(model)


def test_an_outline_is_not_taken_for_welds_that_are_splines(model, read):
    add_path(model, 0j, straight(0j, 100))
    model.add_line((0, 9), (100, 9), {"layer": "PLATE"})
    with pytest.raises(InputError, match="which layer holds the welds"):
        read(model, layers=None)


@pytest.mark.parametrize(
    ("add", "arguments"),
    [
        ("add_line", ((0, 0, 0), (0, 50, 50), WELD)),
        ("add_circle", ((0, 0), 9, {**WELD, "extrusion": (0, 1, 0)})),
        ("add_spline", ([(0, 0, 0), (5, 5, 5), (9, 0, 0)], 3, WELD)),
    ],
)
def test_a_tilted_weld_is_never_left_out(model, read, add, arguments):
    model.add_line((0, 0), (100, 0), WELD)
    getattr(model, add)(*arguments)
    with pytest.raises(InputError, match="on layer 'WELD' is not parallel to the x-y plane"):
        read(model)


def test_noise_in_z_loses_no_weld(model, read):
    model.add_line((0, 0, 0), (100, 0, 0.01), WELD)
    model.add_circle((0, 50), 20, {**WELD, "extrusion": (1e-4, 0, 1)})
    assert length_of(read(model)) == pytest.approx(100 + 40 * math.pi)


@pytest.mark.parametrize("declared", [1, 5])
def test_millimetres_under_a_templates_unit_need_confirming(model, read, declared):
    model.doc.units = declared
    model.add_line((0, 0), (100, 0), WELD)
    with pytest.raises(InputError, match="Give drawing_units to confirm or correct"):
        read(model)
    assert length_of(read(model, drawing_units="mm")) == 100


@pytest.mark.parametrize(
    ("shown", "is_enlarged"),
    [
        ({"override": {"dimlfac": 0.2}}, True),
        ({"text": "100"}, True),
        ({}, False),
        ({"text": "499"}, False),
        ({"override": {"dimlfac": 1 / 25.4}}, False),
    ],
)
@pytest.mark.parametrize("add", ["add_linear_dim", "add_aligned_dim"])
def test_a_detail_that_is_drawn_larger_than_life(model, read, add, shown, is_enlarged):
    model.add_line((0, 0), (500, 0), WELD)
    place = {"base": (0, 20)} if add == "add_linear_dim" else {"distance": 20}
    getattr(model, add)(p1=(0, 0), p2=(500, 0), dimstyle="Standard", **place, **shown).render()
    said = ("A dimension shows 100 where 500 is drawn.",) * is_enlarged
    assert read(model, drawing_units="mm").notes == said
    if is_enlarged:
        with pytest.raises(InputError, match=r"shows 100 where 500 is drawn.*at full"):
            read(model)


def test_a_block_that_is_enlarged_with_its_dimension(model, read):
    block = model.doc.blocks.new("DETAIL")
    block.add_line((0, 0), (100, 0))
    block.add_linear_dim((0, 20), (0, 0), (100, 0), dimstyle="Standard").render()
    model.add_blockref("DETAIL", (0, 0), {**WELD, "xscale": 5, "yscale": 5})
    with pytest.raises(InputError, match="shows 100 where 500 is drawn"):
        read(model)


def test_a_connections_sheet_names_scaled_blocks_and_user_axes(model, tmp_path):
    model.doc.blocks.new("DETAIL").add_line((0, 0), (0, 100))
    model.add_blockref("DETAIL", (0, 0), {**WELD, "xscale": 2, "yscale": 2})
    model.doc.header["$UCSORG"] = (500, 0, 0)
    model.doc.saveas(tmp_path / "a.dxf")
    (tmp_path / "a.toml").write_text(
        "format = 1\ntype = 'weld-group'\nunits = 'kN-mm'\ncode = 'aisc360-22-lrfd'\n"
        "weld = {dxf = 'a.dxf', leg = 6, fexx = 'E49'}\nload = [{fy = 10}]",
        "utf-8",
    )
    sheet = str(connection.read(tmp_path / "a.toml").check())
    assert "a block that is scaled 2 by 2 were read at the size shown" in sheet
    assert "read in its world axes" in sheet
