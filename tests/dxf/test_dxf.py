import math
import re

import ezdxf
import numpy as np
import pytest
from ezdxf import disassemble, path, xclip
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.connection.files import EXAMPLES
from weldic import InputError, dxf

WELD = {"layer": "WELD"}
MIRRORED = {**WELD, "extrusion": (0, 0, -1)}
GUSSET = (EXAMPLES / "gusset.dxf").read_text("utf-8")
WITH_ENTITY = GUSSET.replace("ENTITIES\n", "ENTITIES\n0\n{}\n")


def measures(drawing):
    group = drawing.group(6, fexx=490)
    return pytest.approx((group.length, *group.centroid), abs=1e-9)


def reasons(drawing):
    return {(each.entity, each.reason): each.count for each in drawing.skipped}


@pytest.mark.parametrize("fmt", ["asc", "bin"])
def test_lines_arcs_and_circles_on_the_chosen_layer(model, read, fmt):
    model.add_line((0, 0), (100, 0), WELD)
    model.add_arc((10, 20), 30, 350, 80, True, WELD)
    model.add_circle((200, 0), 40, {"layer": "Weld"})
    model.add_line((0, 50), (100, 50), {"layer": "PLATE"})
    drawing = read(model, fmt)
    assert drawing.segments.tolist() == [[0, 0, 100, 0]]
    np.testing.assert_allclose(drawing.arcs, [[10, 20, 30, -10, 90], [200, 0, 40, 0, 360]])
    assert drawing.skipped == ()


@pytest.mark.parametrize("add", ["add_lwpolyline", "add_polyline2d"])
@pytest.mark.parametrize("bulge", [1, -1])
@pytest.mark.parametrize(("attributes", "side"), [(WELD, 1), (MIRRORED, -1)])
def test_a_closed_polyline_with_a_bulge(model, read, add, bulge, attributes, side):
    # The closing span is a half circle: anticlockwise from the top, it passes on the left.
    points = [(100, -50, 0), (100, 50, bulge)]
    getattr(model, add)(points, "xyb", close=True, dxfattribs=attributes)
    length = 100 + 50 * math.pi
    assert (length, side * (100 - bulge * 2 * 50**2 / length), 0) == measures(read(model))


def test_a_mirrored_extrusion_moves_an_arc_but_not_a_line(model, read):
    model.add_arc((100, 0), 10, 0, 90, True, MIRRORED)
    assert (5 * math.pi, -100 - 20 / math.pi, 20 / math.pi) == measures(read(model))
    model.add_line((1, 2), (3, 4), MIRRORED)
    assert read(model).segments.tolist() == [[1, 2, 3, 4]]


def test_a_nearly_straight_bulge_is_a_line(model, read):
    model.add_lwpolyline([(0, 0, 1e-15), (100, 0, 0)], "xyb", dxfattribs=WELD)
    assert read(model).segments.tolist() == [[0, 0, 100, 0]]


SIGN = st.sampled_from([1, -1])
PLACING = st.tuples(st.integers(-99, 99), st.integers(0, 359), SIGN, SIGN, SIGN, st.integers(1, 2))


@settings(max_examples=15)
@given(inner=PLACING, outer=PLACING, flip=SIGN, bulge=st.sampled_from([-2, -0.3, 0.5, 1]))
def test_nested_inserts_agree_with_ezdxfs_own_flattening(read, inner, outer, flip, bulge):
    document = ezdxf.new("R2000", units=4)
    detail, pair = document.blocks.new("A", base_point=(5, 7)), document.blocks.new("B")
    own = {"extrusion": (0, 0, flip)}
    detail.add_lwpolyline([(0, 0, 0), (40, 0, bulge), (40, 30, 0)], "xyb", dxfattribs=own)
    detail.add_arc((-20, 10), 15, 300, 45, dxfattribs=own)
    for host, name, placing in ((pair, "A", inner), (document.modelspace(), "B", outer)):
        x, turn, sx, sy, up, scale = placing
        attributes = {"rotation": turn, "xscale": sx * scale, "yscale": sy * scale}
        attributes |= {"extrusion": (0, 0, up), **(WELD if name == "B" else {})}
        host.add_blockref(name, (x, 13), attributes)
    entities = disassemble.recursive_decompose(document.modelspace())
    chains = [np.array([p.vec2 for p in path.make_path(e).flattening(1e-2)]) for e in entities]
    steps = np.concatenate([np.linalg.norm(np.diff(c, axis=0), axis=1) for c in chains])
    middles = np.concatenate([(c[1:] + c[:-1]) / 2 for c in chains])
    group = read(document.modelspace()).group(6, fexx=490)
    # Chords of Bézier curves are within about 0.1% of the arcs.
    assert group.length == pytest.approx(steps.sum(), rel=2e-3)
    assert group.centroid == pytest.approx(steps @ middles / steps.sum(), abs=2e-3 * group.length)


def test_a_block_keeps_its_own_layers_and_an_array_repeats_it(model, read):
    block = model.doc.blocks.new("STITCH")
    block.add_line((0, 0), (50, 0), WELD)
    block.add_line((0, 9), (50, 9))
    model.add_blockref("STITCH", (0, 0), {"layer": "PLATE"}).grid((1, 3), (0, 100))
    assert read(model).segments.tolist() == [[x, 0, x + 50, 0] for x in (0, 100, 200)]


def test_an_arrays_spacing_is_turned_and_mirrored_but_not_scaled(model, read):
    model.doc.blocks.new("STITCH").add_line((0, 0), (5, 0))
    insert = model.add_blockref("STITCH", (1, 0), {**MIRRORED, "rotation": 90, "xscale": 2})
    insert.grid((2, 2), (30, 100))
    expected = [[x, y, x, y + 10] for x in (-1, 29) for y in (0, 100)]
    np.testing.assert_allclose(read(model).segments, expected, atol=1e-9)


def test_whatever_is_left_out_is_reported(model, read):
    document = model.doc
    model.add_line((0, 0), (100, 0), WELD)
    model.add_text("6 mm", dxfattribs=WELD)
    model.add_text("not on the layer")
    model.add_line((7, 7), (7, 7), WELD)
    model.add_line((0, 9), (100, 9), {**WELD, "invisible": 1})
    model.add_polyface(WELD).append_face([(0, 0), (1, 0), (1, 1)])
    document.paperspace().add_line((0, 0), (9, 9), WELD)
    document.blocks.new("RING").add_circle((0, 0), 9, WELD)
    document.layers.add("OLD").freeze()
    model.add_blockref("RING", (0, 0), {"layer": "old"})
    xclip.XClip(model.add_blockref("RING", (0, 0))).set_block_clipping_path([(0, 0), (9, 9)])
    document.add_xref_def("other.dxf", "OTHER")
    model.add_blockref("OTHER", (0, 0))
    drawing = read(model)
    assert measures(drawing) == (100, 50, 0)
    assert reasons(drawing) == {
        ("TEXT", "not a line, arc, circle or polyline"): 1,
        ("LINE", "no length"): 1,
        ("LINE", "invisible"): 1,
        ("POLYLINE", "a mesh"): 1,
        ("LINE", "in paper space"): 1,
        ("CIRCLE", "in a block on a frozen layer"): 1,
        ("CIRCLE", "in a clipped block"): 1,
        ("INSERT", "its block is external or missing"): 1,
    }


def test_a_round_ellipse_is_an_arc(model, read):
    model.add_ellipse((0, 0), (0, 10), 1, 0, math.pi, dxfattribs=WELD)
    assert (10 * math.pi, -20 / math.pi, 0) == measures(read(model))


def test_a_weld_that_is_drawn_twice_counts_once(model, read):
    model.add_line((20, 0.001), (60, 0.001), WELD)
    model.add_lwpolyline([(0, 0), (100, 0), (0, 0)], dxfattribs=WELD)
    model.add_line((100, 0), (150, 0), WELD)
    model.add_line((0, 1), (150, 1), WELD)
    model.add_circle((75, 0.5), 20, WELD)
    model.add_arc((-75, 0.5), 20, 170, 200, True, MIRRORED)
    drawing = read(model)
    assert (300 + 40 * math.pi, 75, 0.5) == measures(drawing)
    assert reasons(drawing) == {
        (entity, "drawn over another weld"): 1 for entity in ("LINE", "LWPOLYLINE", "ARC")
    }


def test_two_halves_of_a_circle_do_not_overlap(model, read):
    model.add_lwpolyline([(-9, 0, 1), (9, 0, 1)], "xyb", close=True, dxfattribs=WELD)
    assert (18 * math.pi, 0, 0) == measures(read(model))


@pytest.mark.parametrize(
    ("add", "arguments", "message"),
    [
        ("add_line", ((150, 0), (90, 0), WELD), "The LINE from (150, 0) on layer 'WELD' overlaps"),
        (
            "add_arc",
            ((0, 50), 20, 10, 50, True, WELD),
            "The ARC about (0, 50) on layer 'WELD' overlaps",
        ),
        ("add_line", ((0, 0), (100, 0), {"layer": "MORE"}), "overlaps the LINE on layer 'WELD'"),
        ("add_line", ((0, 9, 12), (100, 9, 12), WELD), "heights from z = 0 to 12 mm"),
        ("add_line", ((0, 9), (math.nan, 9), WELD), "not a number"),
        ("add_line", ((0, 9), (5080, 9), WELD), "5100 mm across. Give drawing_units"),
    ],
)
def test_doubtful_geometry_is_refused(model, read, add, arguments, message):
    model.add_line((0, 0), (100, 0), WELD)
    model.add_line((-20, 99), (0, 99), {"layer": "MORE"})
    model.add_arc((0, 50), 20, 330, 30, True, WELD)
    getattr(model, add)(*arguments)
    with pytest.raises(InputError, match=re.escape(message)):
        read(model, layers=["WELD", "MORE"])


@pytest.mark.parametrize(
    ("declared", "options", "length"),
    [
        (1, {}, 50.8),
        (2, {"units": "kip-in"}, 24),
        (4, {"units": "kip-in"}, 2 / 25.4),
        (5, {}, 20),
        (6, {"units": "kN-mm"}, 2000),
        (6, {"drawing_units": "mm"}, 2),
        (0, {"drawing_units": "inches"}, 50.8),
    ],
)
def test_lengths_are_converted_from_the_drawings_unit(model, read, declared, options, length):
    model.doc.units = declared
    model.add_line((0, 0), (2, 0), WELD)
    assert read(model, **options).segments[0, 2] == pytest.approx(length)


@pytest.mark.parametrize(
    "text", [GUSSET.replace("70\n4", "70\n0"), GUSSET[GUSSET.index("0\nSECTION\n2\nENTITIES") :]]
)
def test_a_unit_is_never_assumed(read, text):
    with pytest.raises(InputError, match="give drawing_units"):
        read(text.encode(), layers="WELD-8")
    assert read(text.encode(), layers="WELD-8", drawing_units="cm").segments.max() == 2000


def test_the_layer_may_be_left_out_only_if_there_is_one(model, read):
    model.add_line((0, 0), (100, 0), WELD)
    model.add_text("title", dxfattribs={"layer": "NOTES"})
    assert read(model, layers=None).layers == ("WELD",)
    with pytest.raises(InputError, match=r"Layer 'NOTES' holds no weld\. Skipped: 1 TEXT"):
        read(model, layers=["WELD", "NOTES"])
    model.add_circle((0, 0), 9)
    with pytest.raises(InputError, match="which layer holds the welds: 'WELD', '0'"):
        read(model, layers=None)
    with pytest.raises(InputError, match="Did you mean 'WELD'"):
        read(model, layers="WELDS")


def test_each_layer_may_have_its_own_leg():
    drawing = dxf.read(EXAMPLES / "gusset.dxf", units="N-mm", layers=["WELD-6", "WELD-8"])
    group = drawing.group({"weld-8": 8, "WELD-6": 6}, fexx=490)
    assert (group.legs.tolist(), group.arc_legs.tolist()) == ([6, 8, 8], [6, 6])
    assert drawing.group([6, 8, 10], fexx=490).shape == (3,)
    with pytest.raises(InputError, match="once for each of 'WELD-6', 'WELD-8'"):
        drawing.group({"WELD-8": 8}, fexx=490)


@pytest.mark.parametrize(
    ("layer", "written", "encoding"),
    [
        ("Schweißnaht", "Schweißnaht", "cp1252"),
        ("Schweißnaht", "Schwei\\U+00DFnaht", "ascii"),
        ("Шов", "Шов", "cp1251"),
        ("Шов", "Шов", "utf-8-sig"),
        ("Шов", "Шов", "utf-16"),
    ],
)
def test_a_layers_name_in_any_encoding(read, layer, written, encoding):
    page = "9\n$DWGCODEPAGE\n3\nANSI_1251\n" * (encoding == "cp1251")
    text = GUSSET.replace("WELD-8", written).replace("HEADER\n", f"HEADER\n{page}")
    assert read(text.replace("\n", "\r\n").encode(encoding), layers=layer).layers == (layer,) * 2


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("leg,fexx\n1,2\n", "not a DXF file"),
        ("AC1032\0\0\0", "a DWG file"),
        (GUSSET[: GUSSET.rindex("0\nLINE")], "damaged"),
        (GUSSET.replace("11\n175\n21\n0\n", ""), "A LINE on layer 'WELD-8' has no end"),
        (GUSSET.replace("11\n175\n", "11\n17,5\n"), "damaged"),
        # Found by fuzzing: ezdxf opens these, and fails later.
        (WITH_ENTITY.format("INSERT\n8\nWELD-8"), "damaged"),
        (WITH_ENTITY.format("ELLIPSE\n8\nWELD-8\n10\n0\n20\n0\n11\n0\n21\n0\n40\n1"), "damaged"),
    ],
    ids=lambda text: f"{len(text)}",
)
def test_a_damaged_file_is_refused(read, text, message):
    with pytest.raises(InputError, match=f"welds.dxf: .*{message}"):
        read(text.encode(), layers="WELD-8")


@pytest.mark.parametrize(
    ("levels", "copies", "message"),
    [(15, 10, "limit of 500,000 entities"), (21, 1, "limit of 20"), (1, 6, "5,000 welds")],
)
def test_blocks_that_multiply_are_refused(model, read, levels, copies, message):
    model.doc.blocks.new("B0").add_lwpolyline([(x, 0) for x in range(1000)], dxfattribs=WELD)
    for level in range(1, levels + 1):
        host = model if level == levels else model.doc.blocks.new(f"B{level}")
        for _ in range(copies):
            host.add_blockref(f"B{level - 1}", (0, 0))
    with pytest.raises(InputError, match=message):
        read(model)


def test_a_block_that_contains_itself_is_refused(model, read):
    model.doc.blocks.new("LOOP").add_blockref("LOOP", (1, 0))
    model.add_blockref("LOOP", (0, 0), WELD)
    with pytest.raises(InputError, match="'LOOP' contains itself"):
        read(model)
