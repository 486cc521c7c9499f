"""AISC, Steel Construction Manual (16th edition), Tables 8-4 to 8-11a, straight from `solve`.

C is printed to three figures and was found with elements of finite length, hence 1%.
The rows for a = 0 are left out: they do not come from the instantaneous centre method.
"""

import numpy as np
import pytest
from validation.manual_cells import OUT_OF_PLANE, PRINTED, bent_pair, connection

import weldic as wd
from tests.aisc_tables import printed_cells

# The cells that are more than 1% from the print, as (table, angle, a, k).
THREE_EQUILIBRIA = ("8-5", 75, 0.1, 2.0)
LONG_ANGLE = ("8-10", 0, 0.1, 2.0)

both_solvers = pytest.mark.parametrize(
    "solve", [wd.solve, wd.reference.solve], ids=["core", "numpy"]
)


def sample(table):
    cells = printed_cells(table, "angle_deg", "a", "k", "C")
    return cells[:, cells[1] > 0]


@both_solvers
@pytest.mark.parametrize("table", PRINTED)
def test_printed_cells(solve, table):
    angle, a, k, printed = np.transpose(PRINTED[table])
    np.testing.assert_allclose(
        solve(*connection(table, angle, a, k)).load_factor, printed, rtol=0.01
    )


def test_a_large_sample_of_cells():
    outliers = set()
    for table in PRINTED:
        angle, a, k, printed = sample(table)
        error = np.abs(wd.solve(*connection(table, angle, a, k)).load_factor / printed - 1)
        assert error.size > 20
        outliers |= {(table, angle[i], a[i], k[i]) for i in np.flatnonzero(~(error <= 0.01))}
    assert outliers == {THREE_EQUILIBRIA, LONG_ANGLE}


@both_solvers
def test_the_one_cell_that_is_over_1_percent_above_the_print(solve):
    # The Manual prints 7.10. The core and the NumPy reference agree on 7.193.
    assert solve(*connection(*LONG_ANGLE)).load_factor == pytest.approx(7.193, abs=1e-3)


@both_solvers
def test_the_cell_with_three_equilibria_gives_the_lowest(solve):
    # A separate implementation found 3.530, 3.766 and 3.769. The Manual prints 3.76.
    assert solve(*connection(*THREE_EQUILIBRIA)).load_factor == pytest.approx(3.530, abs=1e-3)


@both_solvers
def test_the_cell_that_defeats_damped_newton(solve):
    assert solve(*connection("8-4", 15, 0.1, 2.0)).load_factor == pytest.approx(3.622, abs=1e-3)


@both_solvers
def test_a_load_out_of_the_plane_gives_the_column_for_k_0(solve):
    a, printed = np.transpose(OUT_OF_PLANE)
    np.testing.assert_allclose(solve(*bent_pair(0, a)).load_factor, printed, rtol=0.01)


def test_the_column_for_k_0_with_inclined_loads():
    angle, a, k, printed = sample("8-4")
    assert angle[k == 0].any()
    found = wd.solve(*bent_pair(angle[k == 0], a[k == 0])).load_factor
    np.testing.assert_allclose(found, printed[k == 0], rtol=0.01)
