"""Random input gives a result or an `InputError`, and loses no row."""

import csv
import io
import math
import re
import warnings
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import example, given, reject, settings
from hypothesis import strategies as st

import weldic as wd
from tests.fuzzing import often_refused
from tests.schedule.files import HEADER, ROWS, as_csv, as_xlsx, check, lines, table, with_part
from weldic._base.units import SYSTEMS
from weldic._files import delimited
from weldic._files.numbers import parse_quantity, with_decimal_point
from weldic._files.tables import csv_text
from weldic._files.text import decode

US = SYSTEMS["kip-in"]
PIECES = [
    *"0159.,;/-+'\"()[]= \t\n\r\xa0eE½²٣．",
    *("000", "250", "1e308", "1e-320", "mm", "kN", "ft", "in", "May", "E70", "nan", "fy", "line"),
]
typed = st.lists(st.sampled_from(PIECES), max_size=7).map("".join)
cheap = settings(max_examples=3 * settings.default.max_examples)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz")


def checked_or_refusal(folder, content):
    """Only the reading may refuse. What it accepts must be written whole."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        try:
            checked = check(folder, content)
        except wd.InputError as error:
            return error
    for extension in ("csv", "json"):
        checked.write(folder / f"out.{extension}")
    with (folder / "out.csv").open(encoding="utf-8", newline="") as file:
        assert len(list(csv.reader(file))) == len(checked) + 1
    assert np.all(checked.utilization[checked.passed] <= 1)
    assert all(checked.message[~checked.passed])
    assert np.isnan(checked.load_factor[checked.status == "error"]).all()
    return checked


@often_refused
@given(typed, st.sampled_from(".,"))
def test_a_number_is_finite_and_keeps_its_value_when_respelt(text, decimal):
    try:
        value = parse_quantity(text, "length", US, decimal=decimal)
    except wd.InputError:
        reject()
    assert math.isfinite(value)
    assert parse_quantity(with_decimal_point(text, decimal), "length", US, decimal=".") == value


@cheap
@given(st.integers(-(10**9), 10**9), st.integers(0, 4), st.sampled_from([",.", ".,", " ,", "'."]))
def test_a_formatted_number_is_read_back(digits, places, marks):
    value = float(Fraction(digits, 10**places))
    text = f"{value:,.{places}f}".translate(str.maketrans(",.", marks))
    assert parse_quantity(text, "length", US, decimal=marks[1]) == value


@settings(often_refused, max_examples=cheap.max_examples)
@given(
    st.lists(st.binary(max_size=8) | st.sampled_from([b"\r", b"\r\n", b"\r\0"])).map(b"".join),
    st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf"]),
)
def test_any_bytes_give_writable_text_or_an_error(data, mark):
    try:
        text = decode(mark + data).text
    except wd.InputError:
        reject()
    assert not {*b"\r\0"} & {*text.encode()}


@cheap
@given(st.lists(st.lists(st.text('a ,"\n', max_size=4), min_size=2, max_size=3), max_size=6))
def test_well_formed_csv_is_split_as_it_was_written(rows):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(delimited, "_LINES_AT_ONCE", 3)
        split = list(delimited.split_rows(as_csv(rows), ","))
    assert [[cell.strip() for cell in row] for row in split] == [
        [cell.strip() for cell in row] for row in rows
    ]


@cheap
@given(st.lists(typed, min_size=1, max_size=3))
def test_no_written_cell_starts_a_formula(cells):
    written = list(csv.reader(io.StringIO("".join(csv_text(["a"], [[cells]])))))
    assert len(written) == len(cells) + 1
    assert not any(cell.lstrip().startswith("=") for [cell] in written)


@given(st.dictionaries(st.sampled_from([*HEADER.split(","), "part_thickness"]), typed, max_size=2))
@example({"fexx": "\n"})
def test_odd_cells_spoil_only_their_own_row(folder, change):
    rows = table({"fy": "0"}, {"fy": "0", **change})
    checked = checked_or_refusal(folder, as_csv(rows, quoting=csv.QUOTE_ALL))
    if isinstance(checked, wd.InputError):
        # Only a cell that puts a unit in doubt, or a load in a note, may stop the other rows.
        assert re.search("kN|ft|mm|'", "".join(change.values())), checked
    else:
        assert (len(checked), checked.status[0]) == (2, "pass")


edits = st.lists(st.tuples(st.floats(0, 1), st.integers(0, 6), typed), min_size=1, max_size=3)


def edited(data, changes):
    for place, length, text in changes:
        start = int(place * len(data))
        data = data[:start] + text.encode() + data[start + length :]
    return data


def assert_named_or_not_empty(outcome):
    if isinstance(outcome, wd.InputError):
        assert "schedule.csv: " in str(outcome)
        reject()
    assert len(outcome) > 0


@often_refused
@given(edits)
def test_a_damaged_csv_file(folder, changes):
    data = edited(lines(HEADER, *ROWS[:2]).encode(), changes)
    assert_named_or_not_empty(checked_or_refusal(folder, data))


WORKBOOK = as_xlsx(table({"depth": 10, "leg": 0.375, "fy": -37.5}))


@settings(often_refused, max_examples=15)
@given(st.sampled_from(["worksheets/sheet1", "workbook", "styles"]), edits)
def test_a_damaged_workbook(folder, part, changes):
    data = with_part(WORKBOOK, f"xl/{part}.xml", lambda xml: edited(xml, changes))
    assert_named_or_not_empty(checked_or_refusal(folder, data))
