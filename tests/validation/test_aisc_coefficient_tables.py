"""AISC, Steel Construction Manual (16th edition), Tables 8-4 to 8-11a, straight from `solve`.

C is printed to three figures and was found with elements of finite length, hence 1%.
The rows for a = 0 are left out: they do not come from the instantaneous centre method.
"""

import csv

import numpy as np
import pytest
from validation.manual_cells import OUT_OF_PLANE, PRINTED, bent_pair, connection

import weldic as wd
from tests.shared_data import shared_file

both_solvers = pytest.mark.parametrize(
    "solve", [wd.solve, wd.reference.solve], ids=["core", "numpy"]
)


def sample(table):
    with shared_file("aisc_manual_coefficients.csv").open(newline="") as file:
        rows = [row[1:] for row in csv.reader(file) if row[0] == table]
    cells = np.array(rows, dtype=float)
    return cells[cells[:, 1] > 0].T


@both_solvers
@pytest.mark.parametrize("table", PRINTED)
def test_printed_cells(solve, table):
    angle, a, k, printed = np.transpose(PRINTED[table])
    np.testing.assert_allclose(
        solve(*connection(table, angle, a, k)).load_factor, printed, rtol=0.01
    )


def test_a_large_sample_of_cells():
    outliers = {}
    for table in PRINTED:
        angle, a, k, printed = sample(table)
        error = np.abs(wd.solve(*connection(table, angle, a, k)).load_factor / printed - 1)
        assert error.size > 20
        outliers |= {(table, angle[i], a[i], k[i]): error[i] for i in np.flatnonzero(error > 0.01)}
    outliers.pop(("8-5", 75, 0.1, 2.0), None)  # tested below
    # Three angle-shaped groups at a = 0.1 are known to differ by up to 1.4%.
    assert len(outliers) <= 3
    for (table, _, a, _), error in outliers.items():
        assert table.startswith(("8-10", "8-11"))
        assert a == 0.1
        assert round(100 * error, 1) <= 1.4


@both_solvers
def test_the_cell_with_three_equilibria_gives_the_lowest(solve):
    # A separate implementation found 3.530, 3.766 and 3.769. The Manual prints 3.76.
    assert solve(*connection("8-5", 75, 0.1, 2.0)).load_factor == pytest.approx(3.530, abs=1e-3)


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
