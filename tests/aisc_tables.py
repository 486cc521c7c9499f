"""A large sample of the coefficients C in the AISC Manual (16th edition), Tables 8-4 to 8-11a.

The numbers are AISC's, so they are not in the repository. WELDIC_AISC_TABLES names a CSV file of
them, with the columns table, angle_deg, a, k and C. Without a file, the tests that use them skip.
"""

import csv
import os
from pathlib import Path

import numpy as np
import pytest

DEFAULT = Path(__file__).resolve().parents[2] / "shared/data/aisc_manual_coefficients.csv"


def printed_cells(table, *columns):
    """The named columns of one table, as an array `[column, cell]`."""
    named = os.environ.get("WELDIC_AISC_TABLES")
    if not named and not DEFAULT.exists():
        pytest.skip("needs AISC's tables: name their CSV file in WELDIC_AISC_TABLES")
    with Path(named or DEFAULT).open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["table"] == table]
    assert len(rows) > 30, f"{named or DEFAULT} has only {len(rows)} cells of Table {table}"
    return np.array([[float(row[column]) for row in rows] for column in columns])
