"""The C API gives the same bits as Python.

Set WELDIC_LIBRARY to a shared library that was built like the Python module, as .ci/native does.
"""

import ctypes
import os

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import weldic as wd
from tests.analysis.hard_cases import hard_cases
from weldic import bearing

pytestmark = pytest.mark.skipif(
    "WELDIC_LIBRARY" not in os.environ, reason="needs the shared library, which .ci/native builds"
)

ROWS = 1500
KIP_IN = 1
LAWS = {"lesik-kennedy": 1, "butler-kulak": 2}


def struct(*runs):
    """A C struct's dtype, from runs of fields of one type."""
    return np.dtype([(name, kind) for kind, names in runs for name in names.split()], align=True)


POINTER, INT, DOUBLE, VECTOR = np.uintp, np.int32, "f8", "3f8"
OUTCOME = (POINTER, "message"), (INT, "status")
WELDS = (POINTER, "lines arcs"), (INT, "line_count arc_count")
OPTIONS = struct(
    (INT, "size threads law block procedure reserved"),
    (DOUBLE, "tolerance strength_factor deformation_factor"),
)
GROUP = struct(*WELDS, (DOUBLE, "fexx"), (INT, "units"))
LOAD = struct(("6f8", "components"), (VECTOR, "point"), (INT, "origin"))
GRADIENT = struct(*WELDS, ("6f8", "load"), (VECTOR, "point"))
SOLUTION = struct(
    *OUTCOME, (INT, "iterations"), (DOUBLE, "load_factor capacity residual"), ("6f8", "movement")
)
FRACTURE = struct(
    *OUTCOME,
    (INT, "weld"),
    (DOUBLE, "x y angle deformation"),
    (VECTOR, "force"),
    ("2f8", "centroid centre"),
)
STRESSES = "peak_stress peak_force tau_parallel tau_perpendicular sigma_perpendicular"
ELASTIC = struct(*OUTCOME, (INT, "weld"), (DOUBLE, f"x y {STRESSES}"))
WEB = "length thickness leg yield_stress fexx"
FLANGES = "flange_width flange_thickness flange_leg flange_yield_stress compression_width"
JOINT = struct((INT, "kind units"), (DOUBLE, f"{WEB} {FLANGES}"))
BEARING = struct(
    *OUTCOME,
    (INT, "iterations"),
    (DOUBLE, "capacity neutral_axis centre bearing_force weld_share"),
    (INT, "extrapolated"),
)


def call(name, *arguments):
    function = getattr(ctypes.CDLL(os.environ["WELDIC_LIBRARY"]), f"weldic_{name}")
    return function(
        *(
            ctypes.c_int64(a) if isinstance(a, int) else None if a is None else a.ctypes
            for a in arguments
        )
    )


def filled(dtype, rows=ROWS, **fields):
    array = np.zeros(rows, dtype)
    for name, value in fields.items():
        array[name] = value
    return array


def options(**changes):
    chosen = filled(OPTIONS, 1)
    assert call("default_options", chosen, OPTIONS.itemsize) == 0
    for name, value in changes.items():
        chosen[name] = value
    return chosen


def pointing_to(dtype, lines, arcs, **fields):
    """One struct for each row of the arrays, which the caller keeps alive."""
    for name, welds in (("line", lines), ("arc", arcs)):
        assert welds.flags.c_contiguous
        fields[f"{name}s"] = welds.ctypes.data + welds[0].nbytes * np.arange(len(welds))
        fields[f"{name}_count"] = welds.shape[1]
    return filled(dtype, len(lines), **fields)


class Connections:
    """The same groups and loads for Python and for C."""

    def __init__(self, kind):
        self.group, load = hard_cases(ROWS, seed=5, spatial=kind != "in-plane")
        self.lines = np.concatenate([self.group.segments, self.group.legs[..., None]], axis=-1)
        self.arcs = np.zeros((ROWS, 0, 6))
        components = {name: getattr(load, name) for name in ("fx", "fy", "fz", "mx", "my", "mz")}
        point, place = (0.0, 0.0, 0.0), "offset"
        if kind == "arcs":
            welds = [wd.Line((0, 0), (0, 9), 0.25), wd.Arc((1, 4), 5, -60, 130, 0.375)]
            self.group = wd.WeldGroup(welds, fexx=70, units="kip-in")
            self.lines = np.array([[[0, 0, 0, 9, 0.25]]])
            self.arcs = np.array([[[1, 4, 5, -60, 130, 0.375]]])
            point, place = (7.0, -2.0, 1.0), "at"
        self.load = wd.Load(**components, **{place: point})
        groups = pointing_to(GROUP, self.lines, self.arcs, fexx=70, units=KIP_IN)
        wrenches = np.stack(list(components.values()), axis=-1)
        loads = filled(LOAD, components=wrenches, point=point, origin=place == "at")
        self.arguments = groups, len(groups), loads, ROWS


@pytest.fixture(scope="module", params=["in-plane", "six-component", "arcs"])
def given(request):
    return Connections(request.param)


def assert_same_bits(records, result, names):
    for name in names.split():
        ours = records[name]
        theirs = np.asarray(getattr(result, name), ours.dtype)
        assert_array_equal(ours.view(f"u{ours.itemsize}"), theirs.view(f"u{ours.itemsize}"), name)


@pytest.mark.parametrize("tolerance", [1e-4, 1e-8])
@pytest.mark.parametrize("law", LAWS)
def test_solves_and_gradients(given, law, tolerance):
    expected = wd.solve(given.group, given.load, law=law, tolerance=tolerance, gradient=True)
    lines, arcs = (np.zeros((ROWS, *welds.shape[1:])) for welds in (given.lines, given.arcs))
    solutions, gradients = filled(SOLUTION), pointing_to(GRADIENT, lines, arcs)
    chosen = options(law=LAWS[law], tolerance=tolerance)
    assert call("solve_batch", *given.arguments, chosen, solutions, gradients, ROWS) == 0
    assert_same_bits(solutions, expected, "load_factor capacity residual iterations movement")
    assert_same_bits(gradients, expected.gradient, "load point")
    by_welds = {
        "segments": lines[..., :4],
        "legs": lines[..., 4],
        "arcs": arcs[..., :5],
        "arc_legs": arcs[..., 5],
    }
    assert_same_bits(by_welds, expected.gradient, " ".join(by_welds))


def test_single_solves_and_their_fractures(given):
    groups, count, loads, _ = given.arguments
    expected = wd.solve(given.group, given.load)[:50]
    solutions, fractures = filled(SOLUTION, 50), filled(FRACTURE, 50)
    for i in range(50):
        group = groups[i % count :]
        assert call("solve", group, loads[i:], None, solutions[i:], None) == 0
        assert call("find_fracture", group, solutions[i:], None, fractures[i:]) == 0
    assert_same_bits(solutions, expected, "load_factor")
    assert_array_equal([fractures["x"], fractures["y"]], expected.critical_point)
    assert_array_equal(fractures["weld"], expected.critical_weld)
    assert_array_equal(fractures["angle"], expected.critical_angle)
    # Python finds the centroid with NumPy, which adds in another order.
    assert_allclose(fractures["centre"].T, expected.centre, rtol=1e-12, atol=1e-9)


def test_elastic(given):
    expected = wd.elastic(given.group, given.load)
    solutions = filled(ELASTIC)
    assert call("elastic_batch", *given.arguments, None, solutions, ROWS) == 0
    assert_same_bits(solutions, expected, STRESSES)
    assert_array_equal([solutions["x"], solutions["y"]], expected.critical_point)
    assert_array_equal(solutions["weld"], expected.critical_weld)


@pytest.mark.parametrize(("procedure", "procedure_name"), list(enumerate(["converged", "1972"])))
@pytest.mark.parametrize(
    ("kind", "shape", "block"),
    [(0, "plate", "triangular"), (1, "tee", "parabolic"), (2, "i_shape", "rectangular")],
)
def test_bearing(kind, shape, block, procedure, procedure_name):
    rng = np.random.default_rng(kind)
    typical = dict(
        zip(f"{WEB} {FLANGES}".split(), (8, 0.4, 0.3, 45, 70, 6, 0.5, 0.25, 40, 5), strict=True)
    )
    names = WEB if shape == "plate" else f"{WEB} {FLANGES}"
    sizes = {name: typical[name] * rng.uniform(0.6, 1.6, ROWS) for name in names.split()}
    eccentricities = rng.uniform(0, 30, ROWS)
    expected = bearing.solve(
        getattr(bearing, shape)(**sizes, units="kip-in"),
        eccentricities,
        law=wd.ButlerKulak(strength_factor=0.9, deformation_factor=0.6),
        block=block,
        procedure=procedure_name,
    )
    joints, solutions = filled(JOINT, kind=kind, units=KIP_IN, **sizes), filled(BEARING)
    chosen = options(block=kind, procedure=procedure, strength_factor=0.9, deformation_factor=0.6)
    assert call("bearing_batch", joints, ROWS, eccentricities, ROWS, chosen, solutions, ROWS) == 0
    assert_same_bits(solutions, expected, " ".join(BEARING.names[2:]))
