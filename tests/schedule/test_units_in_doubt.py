"""A schedule never goes on in units other than those that it states or suggests."""

import pickle
import warnings

import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

import weldic as wd
from tests.fuzzing import often_refused
from tests.schedule.files import (
    DATA,
    HEADER,
    LOAD_FACTORS,
    METRIC,
    ROWS,
    as_csv,
    as_xlsx,
    check,
    close_to,
    lines,
    printed,
    table,
)
from weldic import InputError

pytestmark = pytest.mark.filterwarnings("ignore:.*copied but not read")

BENT = {**METRIC, "directional": True}
# A box under 180 kN·m, which fails at 1.48, and would pass at 0.09 under 180 kN·mm.
NAMES = ["id", "shape", "depth", "width", "leg", "fexx", "fy", "mx"]
UNITS = ["", "", "mm", "mm", "mm", "", "kN", "kN-m"]
BOX = ["B1", "box", "300", "150", "6", "E49", "80", "-180"]


def with_cell(row, name, cell):
    return [cell if each == name else old for each, old in zip(NAMES, row, strict=True)]


def test_a_row_of_units_may_have_text_for_no_unit():
    checked = wd.schedule.check(DATA / "units_row_text.csv", **BENT)
    assert checked.utilization == printed([1.48, 1.24])
    assert list(checked.row) == [4, 5]


@pytest.mark.filterwarnings("ignore:.*was converted")
def test_a_row_of_units_may_have_the_weld_copied_down_beside_it():
    with pytest.warns(UserWarning, match="Row 3 was read as a row of units.* 'shape', 'depth'"):
        checked = wd.schedule.check(DATA / "units_row_filled.csv", **BENT)
    assert checked.utilization == printed([1.48, 1.24])


@pytest.mark.filterwarnings("ignore:.*was converted")
def test_a_ton_force_is_metric_but_never_beside_feet(tmp_path):
    path = DATA / "units_row_tonf.csv"
    assert wd.schedule.check(path, **BENT).utilization == printed([1.45])
    with pytest.raises(InputError, match="'tonf-ft' where a unit would be"):
        check(tmp_path, path.read_text("utf-8").replace("tonf-m", "tonf-ft"), **BENT)


def test_the_units_in_an_analysis_programs_title_are_not_passed_over(tmp_path):
    path = DATA / "units_in_title.csv"
    for weld_axes in (False, True):
        with pytest.raises(InputError, match="The title says 'METE', but the column 'mx' would"):
            wd.schedule.check(path, **BENT, weld_axes=weld_axes)
    named = path.read_text("utf-8").replace("mx", "mx [kN-m]").replace("leg", "leg [mm]")
    named = named.replace("depth,width", "depth [mm],width [mm]")
    with pytest.warns(UserWarning, match=r"fy \[kN\]"):
        assert check(tmp_path, named, **BENT, weld_axes=True).utilization == printed([1.48])


NO_UNITS = ("", "-", "Text", "Unitless", "?", "N/A", "(factored)", "Total", "#REF!", "x")
VALUES = ("0", "1", "6", "box", "E49", "1/16 in")
ODD = st.sampled_from([*NO_UNITS, *VALUES, "t", "kN", "mm", "千牛"])


@often_refused
@given(
    changes=st.dictionaries(st.sampled_from(NAMES[:-1]), ODD, max_size=4),
    moment=st.sampled_from(["kN-m", "[kNm]", "KN-M", "in kN.m", "t-m", "kg-m", "Ton-m", "kN m"]),
    place=st.sampled_from([0, 1, 2]),
    saved=st.sampled_from([as_csv, as_xlsx]),
)
def test_no_odd_cell_in_a_row_of_units_gives_a_pass(
    tmp_path_factory, changes, moment, place, saved
):
    units = [changes.get(name, old) for name, old in zip(NAMES, UNITS, strict=True)]
    rows = [NAMES, BOX, BOX]
    rows.insert(place, with_cell(units, "mx", moment))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        try:
            checked = check(tmp_path_factory.getbasetemp(), saved(rows), **BENT)
        except InputError:
            reject()
    assert len(checked) >= 2
    assert not checked.passed.any()


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([NAMES, with_cell(UNITS, "mx", "t-m"), BOX], "Row 2 seems to give units.*'t-m'"),
        ([NAMES, with_cell(UNITS, "leg", "1/16 in"), BOX], "its column 'leg'"),
        ([NAMES, ["", "", "", "", "", "", "千牛", "千牛米"], BOX], "Row 2 seems to give units"),
        ([NAMES, with_cell(BOX, "mx", "kN-m"), BOX], "Row 2 seems to give units"),
        ([NAMES, ["kN", "kN-m"], BOX], "Row 2"),
        ([NAMES, BOX, with_cell(BOX, "mx", "kN-m"), BOX], "Row 3 says 'kN-m'"),
        ([NAMES, UNITS, BOX, with_cell(BOX, "mx", "MN-m"), BOX], "Row 4 gives .* a second unit"),
        ([NAMES, BOX, UNITS, BOX], "Row 3 starts a second table"),
        ([UNITS, [], NAMES, BOX], "title says 'kN-m'"),
        ([NAMES, BOX, [], ["Note: all moments are in kNm"]], "Row 4 says 'kNm'"),
        ([[*NAMES, "note"], [*BOX, "moment in kN-m"]], "The column 'note' says 'kN-m'"),
        ([[*NAMES, "unit"], [*BOX, "kN-m"]], "The column 'unit' says 'kN-m'"),
        ([[*NAMES, "units"], [*BOX, "kN-m"], [*BOX, ""]], "has blanks, and says 'kN-m'"),
        ([[*NAMES, "by", "note"], [*BOX, "JS", "kNm"]], "The column 'note' says 'kNm'"),
        ([[*NAMES, ""], [*BOX, "kNm"]], "The column 'column I' says 'kNm'"),
        ([[*NAMES, "All moments in kNm"], [*BOX, ""]], "The header says 'kNm'"),
        ([["Joint (kN, m)", *NAMES], ["A", *BOX]], "The header says 'm'"),
        ([[*NAMES, "my [kN-m]"], [*BOX, "0"]], r"'my \[kN-m\]' names its unit"),
        ([[*NAMES, "ez [m]"], [*BOX, "0"]], r"'ez \[m\]' names its unit"),
        ([NAMES, with_cell(BOX, "mx", "150 kN-m"), BOX], "Some values are in 'kN-m'"),
    ],
)
@pytest.mark.parametrize("saved", [as_csv, as_xlsx])
def test_a_unit_in_doubt_refuses_the_whole_file(tmp_path, saved, rows, cause):
    with pytest.raises(InputError, match=cause):
        check(tmp_path, saved(rows), **BENT)


@pytest.mark.parametrize(
    ("header", "units", "column"),
    [
        ("fx [kN],fy,mz,ex", "N-mm", "fy"),
        ("fx,fy,mz [kN-m],ex", "N-mm", "fx"),
        ("fx [kN],fy [kN],mz,ex", "N-mm", "mz"),
        ("fx,fy,mz [kN-mm],ex [in]", "kN-mm", "fx"),
        ("fx,fy,ey [m],ex", "kN-mm", "ex"),
    ],
)
def test_a_bare_column_may_share_its_neighbours_unit(tmp_path, header, units, column):
    text = lines(f"shape,depth,width,leg,fexx,{header}", "box,300,150,6,E49,5,5,5,5")
    with pytest.raises(InputError, match=f"names its unit, but the column '{column}'"):
        check(tmp_path, text, units=units)


def test_a_bare_width_beside_a_depth_in_a_smaller_unit_is_refused(tmp_path):
    with pytest.raises(InputError, match="the column 'width' would be read in in"):
        check(tmp_path, lines("shape,depth [mm],width,leg,fexx,fy", "box,300,150,1/4,E70,-900"))


def test_bare_numbers_that_are_plainly_in_the_runs_units_are_read(tmp_path):
    rows = [NAMES, with_cell(BOX, "mx", "-180 kN-m"), with_cell(BOX, "mx", "-180000")]
    assert check(tmp_path, rows, **BENT).utilization == printed([1.48, 1.48])


def test_a_doubt_in_a_late_row_holds_for_the_early_ones(tmp_path, monkeypatch):
    monkeypatch.setattr("weldic.schedule._table._CELLS_IN_A_BLOCK", len(NAMES))
    with pytest.raises(InputError, match="Row 4 says 'kN-m'"):
        check(tmp_path, [NAMES, BOX, BOX, ["Moments in kN-m"]], **BENT)


def test_a_kept_note_is_not_read(tmp_path):
    checked = check(tmp_path, table({"note": "loads in kN on sheet 2"}), keep="note")
    assert checked.load_factor == close_to(LOAD_FACTORS[:1])


def test_a_row_that_states_other_units_spoils_no_row_that_states_the_runs(tmp_path):
    checked = check(tmp_path, table({"units": "kip-in"}, {"units": "N-mm"}))
    assert list(checked.status) == ["pass", "error"]
    assert "checked in kip-in" in checked.message[1]


@pytest.mark.parametrize("cell", ['"', "in", "N/A", "TBC"])
def test_a_slip_that_changes_no_unit_spoils_only_its_row(tmp_path, cell):
    assert list(check(tmp_path, table({"depth": cell}, {})).status) == ["error", "pass"]


def test_tiny_bare_moments_in_a_metric_run_get_a_warning(tmp_path):
    with pytest.warns(UserWarning, match="every moment without a unit is under 1 kN·m"):
        check(tmp_path, [NAMES, BOX], **BENT)


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_an_output_keeps_the_units_of_its_input(tmp_path, extension):
    path = tmp_path / f"out.{extension}"
    wd.schedule.check(DATA / "units_row_text.csv", **BENT).write(path)
    assert wd.schedule.check(path, **BENT).utilization == printed([1.48, 1.24])


def test_a_pickle_keeps_its_rows_beside_their_results():
    checked = wd.schedule.check(DATA / "units_row_text.csv", **BENT)
    assert pickle.loads(pickle.dumps(checked)).to_dict() == checked.to_dict()


def formatted(number_format, value=0.73, column="ex"):
    header, row = table({"fy": -100, column: value})

    def edit(book):
        book.active.cell(2, header.index(column) + 1).number_format = number_format

    return as_xlsx([header, row], edit)


@pytest.mark.parametrize(
    "number_format",
    [
        '"e = "0.00" ft"',
        r"0.00\ [$ft]",
        r"0.00\ [$ft-409]",
        r"0.00\ \f\t",
        "0.00\\'",
        'General" ft"',
        '"e (ft) = "0.00',
        '"ft "0.00',
        '[Blue]0.00" ft";[Red](0.00" ft");"-";@',
        '0.00;-0.00" ft"',
        '# ??/100" ft"',
        '0.0E+00" ft"',
    ],
)
def test_the_unit_in_a_number_format_is_read(tmp_path, number_format):
    assert check(tmp_path, formatted(number_format)).utilization == printed([1.19])


@pytest.mark.parametrize(
    "number_format",
    ['"e = "0.00', '"N = "0.00', '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)', "# ?/16", "@"],
)
def test_a_format_without_a_unit_changes_nothing(tmp_path, number_format):
    checked = check(tmp_path, formatted(number_format, 8.76))
    assert checked.utilization == printed([1.19])


@pytest.mark.parametrize(
    ("number_format", "cause"),
    [
        ('0.0" t"', "no known unit"),
        ('"t "0.0', "no known unit"),
        ('0.0" kN"', "unit of force"),
        ("0%", "shown as another number"),
        ('"-"0.0', "shown as another number"),
        ('[<1]0.0" in";0.0" ft"', "shown as another number"),
        ("[<1000]0;0.0,", "shown as another number"),
        ("0\\'\\-00\\\"", "shown as another number"),
    ],
)
def test_a_format_that_cannot_be_followed_is_an_error(tmp_path, number_format, cause):
    checked = check(tmp_path, formatted(number_format))
    assert (checked.status[0], cause in checked.message[0]) == ("error", True)


def test_a_format_may_make_an_electrode_or_a_label(tmp_path):
    checked = check(tmp_path, formatted('"E"0"XX"', 70, "fexx"))
    assert checked.utilization == printed([1.19])
    assert check(tmp_path, formatted('0" off"', 3, "id")).to_dict()["id"] == [3]


def test_pounds_may_have_their_thousands_grouped(tmp_path):
    rows = table({"fy": "-37,500 lb", "leg": "3/8", "ex": "8-3/4"})
    assert check(tmp_path, rows).load_factor == close_to(LOAD_FACTORS[:1])
    assert check(tmp_path, rows, decimal="comma").load_factor == close_to([1000 * LOAD_FACTORS[0]])


def test_a_header_that_drops_its_units_starts_a_second_table(tmp_path):
    with pytest.raises(InputError, match="Row 3 starts a second table"):
        check(tmp_path, lines(HEADER.replace("fy", "fy [lb]"), ROWS[0], HEADER, ROWS[0]))


@pytest.mark.parametrize("header", ["design method", "Code"])
def test_service_loads_are_not_checked_as_factored_ones(tmp_path, header):
    rows = as_csv(table({header: "LRFD"}, {header: "ASD"}, {header: "AISC ASD"}))
    assert check(tmp_path, rows).status.tolist() == ["pass", "error", "error"]
    assert check(tmp_path, rows, code="aisc360-22-asd").status.tolist() == ["pass"] * 3


@pytest.mark.parametrize("words", ["ex in feet", "ecc. in ft", "ex (ft)", "Dims in ft"])
def test_a_rows_note_may_put_its_offset_in_feet(tmp_path, words):
    with pytest.raises(InputError, match="The column 'note' says"):
        check(tmp_path, table({"ex": 2, "note": words}))


@pytest.mark.parametrize("unit", ["(ft)", "ft"])
def test_so_may_the_next_cell_of_the_header(tmp_path, unit):
    with pytest.raises(InputError, match="says 'ft', but the column 'ex'"):
        check(tmp_path, f"shape,depth,width,leg,fexx,fy,ex,{unit}\nchannel,10,5,3/8,70,-60,2,\n")


@pytest.mark.parametrize(("name", "value"), [("checked by", "CM"), ("rev", "M"), ("grid", "4N")])
def test_initials_and_grid_lines_are_no_units(tmp_path, name, value):
    text = f"shape,depth,width,leg,fexx,fy,ex,{name}\nchannel,10,5,3/8,70,-60,8.75,{value}\n"
    assert check(tmp_path, text).utilization == printed([0.71])


def test_a_workbook_with_a_respelt_length_can_be_checked_again(tmp_path):
    text = "shape;depth;width;leg;fexx;fy;ex\nchannel;250;125;7,5;E49;-20;1,375 m\n"
    first = check(tmp_path, text, units="kN-mm")
    first.write(tmp_path / "out.xlsx")
    again = check(tmp_path, (tmp_path / "out.xlsx").read_bytes(), units="kN-mm")
    assert again.utilization == pytest.approx(first.utilization)
