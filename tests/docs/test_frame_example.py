"""The frame example's axes and signs, against statics."""

import runpy
from pathlib import Path

import numpy as np
import pytest
from Pynite import FEModel3D

import weldic as wd

EXAMPLE = runpy.run_path(str(Path(__file__).parents[2] / "examples" / "frame_end_welds.py"))
end_forces = EXAMPLE["end_forces"]
X, Y, Z = np.eye(3)
FORCE, COUPLE = np.array([2.0, -3, 5]), np.array([70.0, 110, -130])


def model_of(**nodes):
    model = FEModel3D()
    model.add_material("steel", 29_000, 11_200, 0.3, 0)
    model.add_section("beam", 10, 30, 400, 1)
    for name, point in nodes.items():
        model.add_node(name, *point)
    model.def_support("root", *[True] * 6)
    return model


# The direction from the support to the tip, and that of the web's top, drawn from each end.
@pytest.mark.parametrize(
    ("along", "rotation", "tops"),
    [
        (X, 0, (Y, Y)),
        (-X, 0, (Y, Y)),
        (Z, 0, (Y, Y)),
        (Y, 0, (-X, X)),
        (0.8 * X + 0.6 * Y, 0, [0.8 * Y - 0.6 * X] * 2),
        (X, 90, (Z, -Z)),
    ],
)
@pytest.mark.parametrize("end", ["i", "j"])
def test_a_cantilever_puts_its_tip_load_on_the_welds(along, rotation, tops, end):
    model = model_of(root=0 * along, tip=100 * along)
    nodes, top = (("root", "tip"), tops[0]) if end == "i" else (("tip", "root"), tops[1])
    model.add_member("m", *nodes, "steel", "beam", rotation=rotation)
    for direction, value in zip(
        ("FX", "FY", "FZ", "MX", "MY", "MZ"), [*FORCE, *COUPLE], strict=True
    ):
        model.add_node_load("tip", direction, value)
    model.analyze_linear()
    axes = np.array([np.cross(top, along), top, along])
    expected = [*axes @ FORCE, *axes @ (COUPLE + np.cross(100 * along, FORCE))]
    np.testing.assert_allclose(end_forces(model, "m", end), [expected], atol=1e-7)


def test_a_fixed_beam_with_a_node_along_it_hogs_at_both_ends():
    model = model_of(root=(0, 0, 0), inner=(30, 0, 0), far=(120, 0, 0))
    model.def_support("far", *[True] * 6)
    model.add_member("m", "root", "far", "steel", "beam")
    model.add_node_load("inner", "FY", -64)
    model.analyze_linear()
    # Shears P b² (3a + b) / L³ and P a² (a + 3b) / L³; moments P a b² / L² and P a² b / L².
    np.testing.assert_allclose(end_forces(model, "m", "i"), [[0, -54, 0, 1080, 0, 0]], atol=1e-7)
    np.testing.assert_allclose(end_forces(model, "m", "j"), [[0, -10, 0, 360, 0, 0]], atol=1e-7)


def test_a_slack_tie_loads_its_welds_with_nothing():
    model = model_of(root=(0, 0, 0), middle=(100, 0, 0), far=(200, 0, 0))
    model.def_support("far", *[True] * 6)
    model.add_member("tie", "root", "middle", "steel", "beam", tension_only=True)
    model.add_member("strut", "middle", "far", "steel", "beam")
    model.add_node_load("middle", "FX", 10, case="P")
    model.add_node_load("middle", "FY", 1, case="Q")
    model.add_load_combo("pull", {"P": 1})
    model.add_load_combo("push", {"P": -1, "Q": 1})
    model.analyze()
    np.testing.assert_allclose(end_forces(model, "tie", "i"), [[0, 0, 5, 0, 0, 0], [0] * 6])


@pytest.fixture(scope="module")
def frame():
    return EXAMPLE["portal_frame"]()


def test_the_portal_is_in_equilibrium_under_each_combination(frame):
    dead, live, wind = np.array(
        [[1.4, 0, 0], [1.2, 1.6, 0], [1.2, 1, 1], [1.2, 1, -1], [0.9, 0, 1]]
    ).T
    left, right, near, far, canopy = EXAMPLE["end_loads"](frame, EXAMPLE["WELDED_ENDS"])
    on_beam, on_canopy = 288 * (0.08 * dead + 0.1 * live), 2 * dead + 3 * live
    for found, expected in [
        (near.fy + far.fy, -on_beam),
        (left.fz + right.fz, -on_beam - on_canopy),
        (left.fy + right.fy, -18.5 * wind),
        (canopy.fx, 0.5 * wind),
        (canopy.fy, -on_canopy),
        (canopy.mx, 60 * on_canopy),
        (canopy.my, 60 * 0.5 * wind),
    ]:
        np.testing.assert_allclose(found, expected, atol=1e-6)


def test_the_canopy_is_sized_as_if_its_loads_were_given_by_hand(frame):
    result = EXAMPLE["check_end_welds"](frame, [("canopy", "i")], leg=0.25)
    welds = EXAMPLE["fillets_around"](8, 5, 0.375, 0.25)
    group = wd.WeldGroup.from_segments(welds, 0.25, fexx=70, units="kip-in")
    assert group.length == pytest.approx(2 * (5 + 4.75 + 7.25))
    tip = wd.Load(fx=[0, 0, 0.5, -0.5, 0.5], fy=[-2.8, -7.2, -5.4, -5.4, -1.8], at=(0, 0, 60))
    by_hand = wd.size(group, tip, code="aisc360-22-lrfd", axis=0)
    assert result.size(axis=1).required_leg == pytest.approx([by_hand.required_leg], rel=2e-4)
