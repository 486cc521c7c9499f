"""`weldic members` on a million rows of forces for 5,000 members, beside pandas reading them."""

import subprocess
import sys
import warnings

import pandas as pd
import pytest

import weldic as wd
from tests.exports.big_table import write_big_table

MEMBERS = 5000
# Every member has a row of its own. Three in five are beams, and the rest are tubes.
SECTIONS = [
    *("IPE 330", "IPE 400", "IPE 450", "IPE 500", "IPE 600", "HEA 300"),
    *("HEB 280", "HEB 340", "UB 457x191x67", "UB 533x210x92", "W460X74", "W530X85"),
    *("RHS 300x200x10", "RHS 400x200x12.5", "SHS 250x10", "SHS 300x12.5", "SHS 350x12.5"),
    *("CHS 273x10", "CHS 323.9x10", "CHS 355.6x12.5"),
]
DESIGN = {"units": "kN-mm", "code": "aisc360-22-lrfd"}
# How to write a million rows, and how pandas reads them.
TABLES = {
    # 40 combinations at 5 stations, so 400,000 rows load a weld.
    "etabs": ({"combinations": 40, "stations": 5}, {"skiprows": [0, 2]}),
    # 100 combinations at the two ends, so every row does.
    "staad": ({"combinations": 100}, {"sep": "\t"}),
}


@pytest.fixture(scope="module")
def joints(tmp_path_factory):
    path = tmp_path_factory.mktemp("joints") / "joints.csv"
    rows = (
        f"{member},{SECTIONS[member % 20]},{8 + member % 3},E49,S355\n"
        for member in range(1, MEMBERS + 1)
    )
    path.write_text("member,section,leg,fexx,steel\n" + "".join(rows), "utf-8")
    return path


def command(forces, joints, output):
    """Python code that runs the command, in which no end has bad input."""
    options = [f"--{name}={value}" for name, value in DESIGN.items()]
    return f"""
import sys
from weldic.__main__ import main
sys.argv[1:] = {["members", str(forces), str(joints), *options, "-o", str(output)]!r}
try:
    main()
except SystemExit as stop:
    assert stop.code in (0, 1), stop.code
"""


@pytest.mark.parametrize("layout", TABLES)
def test_a_million_rows(layout, joints, tmp_path, race, report, peak_megabytes):
    forces, output = tmp_path / "forces.csv", tmp_path / "ends.csv"
    counts, reading = TABLES[layout]
    write_big_table(forces, layout, members=MEMBERS, **counts)
    peak = peak_megabytes(command(forces, joints, output))
    assert pd.read_csv(output)["utilization"].count() == 2 * MEMBERS

    def with_weldic():
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "The table does not say which cases")
            wd.members.check(forces, joints, **DESIGN).write(output)

    def with_pandas():
        assert len(pd.read_csv(forces, **reading)) == 1_000_000

    def in_a_process(code):
        return lambda: subprocess.run([sys.executable, "-c", code], check=True, capture_output=True)

    seconds, baseline, whole, whole_baseline = race(
        with_weldic,
        with_pandas,
        in_a_process(command(forces, joints, output)),
        in_a_process(f"import pandas; pandas.read_csv({str(forces)!r}, **{reading!r})"),
        rounds=3,
    )
    report(f"members, {layout}: seconds for a million rows", seconds)
    report(f"members, {layout}: time over pandas' reading", seconds / baseline, "at most 4")
    report(f"members, {layout}: the same for whole processes", whole / whole_baseline)
    report(f"members, {layout}: peak MB", peak, "under 1000")
