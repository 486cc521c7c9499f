"""A bad row spoils its own end and no other. A table whose meaning is unknown stops the run."""

import re
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.exports.cantilever import COLUMN_MAP, Cantilever, write_cantilever
from tests.exports.tables import (
    SAMPLES,
    SAP_HEAD,
    as_text,
    assert_as_sample,
    by_name,
    problems,
    read,
    read_text,
    sample,
    sample_rows,
    sap_table,
)
from weldic import InputError
from weldic._files.decimals import read_decimals

ROW = "22,0,ULS1,Combination,59.3,99.6,0,0,0,-49.7\n"


def altered(folder, row, **options):
    return read_text(folder, sample("sap2000").replace(ROW, row), **options)


@pytest.mark.parametrize(
    "cell", ["x", "", "NaN", "inf", "****", "N/A", "1e999", "1e308", "9_9", "-", "1.2.3", "#REF!"]
)
def test_a_bad_cell_spoils_one_end(tmp_path, cell):
    result = altered(tmp_path, ROW.replace("-49.7", cell))
    assert problems(result).keys() == {"22i"}
    assert problems(result)["22i"].startswith("Row 10, column M3: ")
    assert (len(result.forces), np.isfinite(result.forces).all()) == (14, True)


@pytest.mark.parametrize("cell", ["-4.97E+01", "(49.7)", "−49.7", "-49700 kN-mm", '"-49,7"'])
def test_a_number_in_another_spelling(tmp_path, cell):
    assert_as_sample(altered(tmp_path, ROW.replace("-49.7", cell)), "sap2000")


def test_a_comma_that_may_group_thousands(tmp_path):
    text = sap_table("ULS,Combination,,,@,0,0,0,0,0").replace(",", ";").replace("@", "1,250")
    assert "could be 1.25 or 1250. Set decimal" in problems(read_text(tmp_path, text))["1i"]
    assert read_text(tmp_path, text, decimal=".").forces[0, 0] == 1250
    assert read_text(tmp_path, text.replace(";0\n", ";0,5\n")).forces[0, 0] == 1.25
    assert read_text(tmp_path, text.replace(";0\n", ";0.5\n")).forces[0, 0] == 1250


PLAIN = re.compile(r"-?[0-9]{1,7}(?:\.[0-9]{1,7})?")
odd_cells = st.text("0123456789.-+eE ", max_size=20) | st.floats().map(repr)


@given(st.lists(odd_cells | st.from_regex(PLAIN, fullmatch=True), min_size=1))
def test_numbers_read_at_once_are_those_that_python_reads(cells):
    ends = np.cumsum([len(cell) + 1 for cell in cells]) - 1
    data = "".join(f"{cell};" for cell in cells).encode()
    values = read_decimals(data, ends - [len(cell) for cell in cells], ends).values
    for cell, value in zip(cells, values, strict=True):
        # NaN leaves a cell to the slower reader, which a plain number never needs.
        if PLAIN.fullmatch(cell) or not np.isnan(value):
            assert value == float(cell)


@pytest.mark.parametrize(
    ("row", "ends", "said"),
    [
        ("", ["22i"], "no forces at this end for 'ULS1'"),
        (ROW.replace("59.3", "59,3"), ["22i", "22j"], "Row 10 has 11 cells, but the header has 10"),
        ("22,0,UL\n", ["22i", "22j"], "Row 10 has 3 cells"),
        (ROW.replace("22,0", "22,zero"), ["22i", "22j"], "Row 10, column Station: 'zero' is not"),
        (ROW.replace("ULS1", ""), ["22i", "22j"], "Row 10, column OutputCase: the cell is blank."),
    ],
)
def test_a_bad_row(tmp_path, row, ends, said):
    result = altered(tmp_path, row)
    assert (list(problems(result)), result.cases) == (ends, ("ULS1", "ULS2"))
    assert said in problems(result)["22i"]


def test_a_row_of_no_member_is_a_stray(tmp_path):
    result = altered(tmp_path, ROW + ROW[2:] + "Total,,,,1,2,3,4,5,6\n")
    assert (result.problems, len(result.ends)) == ({}, 8)
    assert [each[:6] for each in result.stray_problems] == ["Row 11", "Row 12"]


@pytest.mark.parametrize("program", SAMPLES)
def test_a_table_that_is_cut_short_never_passes_silently(tmp_path, program):
    text = sample(program)
    whole = read_text(tmp_path, text)
    for cut in range(text.index("24", len(text) // 2) + 1, len(text) - 1, 7):
        result = read_text(tmp_path, text[:cut])
        is_told = result.problems or result.stray_problems or result.warnings != whole.warnings
        assert is_told or len(result.ends) < 8, text[:cut]


def test_stations(tmp_path):
    rows = [
        (1, 6, 1),
        (1, 0.3, 2),
        (1, 3, 9),
        (1, 0.3, 3),
        (1, 6, 1),
        (2, 0, 1),
        (3, 3, 1),
        (3, 6, 1),
    ]
    text = SAP_HEAD + "".join(f"{m},{x},U,Combination,,,{p},0,0,0,0,0\n" for m, x, p in rows)
    result = read_text(tmp_path, text)
    assert result.forces[:3, 0].tolist() == [2, 3, 1]
    assert result.end_of_row.tolist() == [0, 0, 1, 4, 5]
    assert "only one station" in problems(result)["2j"]
    assert "may lack end i" in result.warnings[0]


def test_robot_needs_two_nodes(tmp_path):
    text = sample("robot").replace("21/ 2/", "21/ 1/").replace("22/ 4/ 102", "22/ 9/ 102")
    found = problems(read_text(tmp_path, text))
    assert "only one node" in found["211"]
    assert "more than two nodes" in found["223"]


def filled_staad():
    header, *rows = sample_rows("staad")
    for above, row in pairwise(rows):
        row[:2] = row[0] or above[0], row[1] or above[1]
    return header, rows


def test_a_sorted_staad_table(tmp_path):
    header, rows = filled_staad()
    result = read_text(tmp_path, as_text([header, *rows]))
    assert_as_sample(result, "staad")
    assert "may have been sorted" in result.warnings[1]
    by_node = sorted(rows, key=lambda row: row[2])
    assert len(read_text(tmp_path, as_text([header, *by_node])).problems) == 8
    swapped = [rows[1], rows[0], *rows[2:]]
    assert list(problems(read_text(tmp_path, as_text([header, *swapped])))) == ["21i", "21j"]


@pytest.mark.parametrize("fixed", "ij")
@pytest.mark.parametrize("force", [(0, 5, 0), (0, 0, 5)])
def test_statics_show_that_staads_rows_are_upside_down(tmp_path, fixed, force):
    path, _ = write_cantilever(tmp_path, "staad", Cantilever(fixed, force))
    header, start, end = (
        path.read_text("utf-8").replace("\t\t", "1\t101 ULS\t").splitlines(keepends=True)
    )
    assert read_text(tmp_path, header + start + end).problems == {}
    assert "balance only if" in read_text(tmp_path, header + end + start).problems[0]


PRINTED = (
    "ALL UNITS ARE -- KN METE (LOCAL )\nMEMBER LOAD JT AXIAL SHEAR-Y SHEAR-Z TORSION MOM-Y MOM-Z\n"
)
SORTED_HEADER = "".join(sample("saf").splitlines(keepends=True)[i] for i in (1, 0, 2, 3))


@pytest.mark.parametrize(
    ("text", "options", "said"),
    [
        ("", {}, "empty"),
        ("a,b\n1,2\n", {}, "axes are unknown.*column map"),
        ("Member,Case,Node,Fx,Fy,Fz,Mx,My,Mz\n", {}, "no column 'Beam', 'L/C'"),
        ("Node\tL/C\tFx\tFy\tFz\tMx\tMy\tMz\n", {}, "not reactions"),
        ("TABLE:  Element Joint Forces - Frames\nFrame,Joint,F1\n", {}, "Element Joint Forces"),
        ("Forces in global axes\n" + sample("staad"), {}, "local axes"),
        (PRINTED.replace("LOCAL ", "GLOBAL"), {}, "global axes"),
        ("   3. SET Z UP\n" + PRINTED, {}, "SET Z UP"),
        (sample("robot").replace("Bar/Node/", "Bar Node "), {}, "axes are unknown"),
        (SAP_HEAD, {}, "no rows of forces"),
        (SORTED_HEADER, {}, "Row 1 holds forces, but is above the header"),
        (sample("sap2000").replace(",M2,", ",Mx,"), {}, "no column 'M2'"),
        (sample("saf").replace("Index", "Member"), {}, "more than one column 'Member'"),
        (sample("etabs"), {"program": "staad"}, "the header is that of 'etabs'"),
        (sample("etabs") + sample("saf"), {}, "different kinds"),
        (sample("etabs"), {"sheet": "A"}, "not a workbook"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_table_that_stops_the_run(tmp_path, text, options, said):
    with pytest.raises(InputError, match=said):
        read_text(tmp_path, text, **options)


MAP = """
member = "Bar"
case = "LC"
station = "Sec"
forces = "internal"
web = "z"
fx = "-Axial"
fy = 0
fz = "Shear [kN]"
mx = 0
my = "+Moment"
mz = 0
"""


def test_a_column_map_in_a_file(tmp_path):
    (tmp_path / "plane.toml").write_text(MAP, "utf-8")
    text = "LC,Bar,Sec,Axial [kN],Shear [kN],Moment [kNm]\n1,M1,1,2,3,4\n,,2,0,0,0\n,,3,5,6,7\n"
    result = read_text(tmp_path, text, columns=tmp_path / "plane.toml")
    assert (result.program, result.axes, result.unsure) == ("plane", ("z", "y", -1), (1,))
    assert by_name(result) == {
        ("M1", "i", "1"): [[-2, 3, 0, 0, 0, -4]],
        ("M1", "j", "1"): [[-5, 6, 0, 0, 0, -7]],
    }


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        *(({key: None}, f"{key} is missing") for key in ("web", "forces", "mz", "case")),
        ({"end": None}, "one of station, end and node"),
        ({"web": "x"}, "web is 'x'"),
        ({"membr": "A"}, "Did you mean 'member'"),
        ({"fy": "-X"}, "'X' is given more than once"),
        ({"fy": 3}, "must be text"),
        ({"fy": "Q"}, "No header has the column 'Q'"),
        ({"units": None}, "does not state the unit"),
    ],
)
def test_a_bad_column_map(tmp_path, changes, said):
    path, _ = write_cantilever(tmp_path, "map", Cantilever())
    columns = {key: value for key, value in {**COLUMN_MAP, **changes}.items() if value is not None}
    with pytest.raises(InputError, match=said):
        read(path, columns=columns)
