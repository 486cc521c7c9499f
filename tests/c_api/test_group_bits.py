"""The C API analyses weld groups with the same bits as Python."""

import ctypes

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import weldic as wd
from tests.c_api import structs
from tests.c_api.library import (
    KINDS,
    ROWS,
    Connections,
    Gradients,
    assert_same_bits,
    call,
    filled,
    listed_elements,
    needs_library,
    options,
)
from weldic import curves

pytestmark = needs_library

LAWS = {"lesik-kennedy": 1, "butler-kulak": 2}


@pytest.fixture(scope="module", params=KINDS)
def given(request):
    return Connections(request.param)


@pytest.mark.parametrize("tolerance", [1e-4, 1e-8])
@pytest.mark.parametrize("law", LAWS)
def test_solves_and_gradients(given, law, tolerance):
    expected = wd.solve(given.group, given.load, law=law, tolerance=tolerance, gradient=True)
    solutions, gradients = filled(structs.SOLUTION), Gradients(given)
    chosen = options(law=LAWS[law], tolerance=tolerance)
    assert call("solve_batch", *given.arguments, chosen, solutions, gradients.structs, ROWS) == 0
    assert_same_bits(solutions, expected, "load_factor capacity residual iterations movement")
    gradients.assert_same_bits(expected.gradient)


def test_single_solves_and_their_fractures(given):
    expected = wd.solve(given.group, given.load)[:50]
    solutions, fractures = filled(structs.SOLUTION, 50), filled(structs.FRACTURE, 50)
    for i in range(50):
        group, load = given.row(i)
        assert call("solve", group, load, None, solutions[i:], None) == 0
        assert call("find_fracture", group, solutions[i:], None, fractures[i:]) == 0
    assert_same_bits(solutions, expected, "load_factor")
    assert_array_equal([fractures["x"], fractures["y"]], expected.critical_point)
    assert_array_equal(fractures["weld"], expected.critical_weld)
    assert_array_equal(fractures["angle"], expected.critical_angle)
    # Python finds the centroid with NumPy, which adds in another order.
    assert_allclose(fractures["centre"].T, expected.centre, rtol=1e-12, atol=1e-9)


def test_elastic(given):
    expected = wd.elastic(given.group, given.load)
    solutions = filled(structs.ELASTIC)
    assert call("elastic_batch", *given.arguments, None, solutions, ROWS) == 0
    assert_same_bits(solutions, expected, structs.STRESSES)
    assert_array_equal([solutions["x"], solutions["y"]], expected.critical_point)
    assert_array_equal(solutions["weld"], expected.critical_weld)


@pytest.mark.parametrize("law", LAWS)
def test_element_forces(given, law):
    chosen, solution = options(law=LAWS[law]), filled(structs.SOLUTION, 1)
    solved = wd.solve(given.group, given.load, law=law)
    for i in range(20):
        group, load = given.row(i)
        assert call("solve", group, load, chosen, solution, None) == 0
        elements = listed_elements("find_elements", structs.ELEMENT, group, solution, chosen)
        assert_same_bits(elements, solved[i].element_forces(), " ".join(structs.ELEMENT.names))


@pytest.mark.parametrize(("law", "tolerance"), [("lesik-kennedy", 1e-4), ("butler-kulak", 1e-6)])
def test_response_curves(given, law, tolerance):
    fractions = np.array([0, 1e-3, 0.2, 0.7, 1])
    chosen, points = options(law=LAWS[law], tolerance=tolerance), ctypes.c_int32(len(fractions))
    rows = 20
    responses, found = filled(structs.RESPONSE, rows), filled(structs.RESPONSE_POINT, (rows, 5))
    for i in range(rows):
        assert (
            call("find_response", *given.row(i), fractions, chosen, responses[i:], found[i], points)
            == 0
        )
    group = given.group[:rows] if given.group.shape else given.group
    expected = curves.response(
        group, given.load[:rows], points=fractions, law=law, tolerance=tolerance
    )
    names = " ".join(structs.RESPONSE_POINT.names)
    assert_same_bits(found, expected.curve, names)
    for landmark in ("applied", "peak", "fracture"):
        assert_same_bits(responses[landmark], getattr(expected, landmark), names)
    assert np.isfinite(responses["applied"]["fraction"]).any()
