"""A schedule's results, and the files that they are written to."""

import math
from unittest import mock

import pytest

import weldic as wd
from tests.schedule.files import (
    HEADER,
    LOAD_FACTORS,
    OPTIONS,
    ROWS,
    check,
    close_to,
    lines,
    read_back,
    table,
)
from weldic._files import tables
from weldic.schedule import _table

ADDED = ["load_factor", "utilization", "required_leg", "status", "message", "not_checked"]
EXTENSIONS = [".csv", ".xlsx", ".json"]


def test_utilization_and_required_leg_follow_from_the_resistance_factor(tmp_path):
    checked = check(tmp_path, lines(HEADER, *ROWS[:2]))
    expected = [1 / (0.75 * factor) for factor in LOAD_FACTORS[:2]]
    assert checked.utilization == close_to(expected)
    assert checked.required_leg == close_to([0.375 * each for each in expected])


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_each_row_of_an_output_lists_what_it_left_unchecked(extension, tmp_path):
    # An ordinary weld, one that is long as drawn, and one that is long only at its required leg.
    cases = [(16, 10, 0.25, 100), (16, 75, 0.25, 600), (16, 40, 0.75, 150)]
    row = {"shape": "horizontal_pair", "fy": 0, "ex": 0, "ey": 7.6}
    rows = [{**row, **dict(zip(("depth", "width", "leg", "fx"), c, strict=True))} for c in cases]
    checked = check(tmp_path, table(*rows, {"leg": "x"}))
    checked.write(tmp_path / f"out.{extension}")
    listed = [r["not_checked"] or "" for r in read_back(tmp_path / f"out.{extension}")]
    expected = []
    for *sizes, fx in cases:
        group = wd.WeldGroup.horizontal_pair(*sizes, fexx=70, units="kip-in")
        alone = wd.check(group, wd.Load(fx=fx, offset=(0, 7.6)), code=OPTIONS["code"])
        expected.append({*alone.not_checked, *alone.size().not_checked})
    assert expected[0] != expected[1]
    assert [set(text.split("; ")) for text in listed] == [*expected, {""}]
    assert set(checked.not_checked) == set().union(*expected)
    assert [name for name in checked.not_checked if name not in repr(checked)] == []


@pytest.mark.parametrize(
    ("options", "cell", "directional"),
    [({}, "", None), ({"directional": False}, "", False), ({}, "yes", True)],
)
def test_the_code_decides_on_the_directional_increase_by_default(
    tmp_path, monkeypatch, options, cell, directional
):
    spy = mock.Mock(wraps=wd.check)
    monkeypatch.setattr("weldic.schedule._welds.check", spy)
    check(tmp_path, table({"directional": cell}), **options)
    assert spy.call_args.kwargs["directional"] is directional


@pytest.mark.parametrize("name", ["E71T-1", "ER70S-6", "E7018-H4"])
def test_an_electrodes_name_reaches_the_model_as_it_was_typed(tmp_path, monkeypatch, name):
    for module in ("_files", "_model"):
        monkeypatch.setattr(
            f"weldic.{module}.electrodes.named_strength", lambda n, _: 70 * (n == name)
        )
    assert check(tmp_path, table({"fexx": name})).load_factor == close_to(LOAD_FACTORS[:1])


def test_the_load_factor_is_nominal_whatever_the_code_and_method(tmp_path):
    steel = {"part_grade": "s355", "part_tensile_strength": "490 MPa"}
    for code in ("aisc360-22-asd", "aisc-asd-1989", "csa-s16-14", "en1993-1-8"):
        checked = check(tmp_path, table(steel, {**steel, "method": "elastic"}), code=code)
        assert checked.load_factor == close_to([LOAD_FACTORS[0]] * 2)


def test_a_row_may_choose_the_elastic_method(tmp_path):
    # AISC Design Example II.A-27 has 0.177 P per inch.
    checked = check(tmp_path, table({"method": "Elastic"}))
    available = 0.75 * 0.6 * 70 * 0.375 * math.sqrt(0.5)
    assert checked.utilization[0] == pytest.approx(0.177 * 37.5 / available, rel=0.005)


@pytest.mark.parametrize(
    ("shape", "sizes"),
    [
        ("line", {"depth": 9}),
        ("circle", {"diameter": 9}),
        ("angle", {"depth": 9, "width": 4, "corner": "top-left"}),
        *(
            (shape, {"depth": 9, "width": 4})
            for shape in ("vertical_pair", "horizontal_pair", "channel", "box", "tee", "i_shape")
        ),
    ],
)
def test_every_column_reaches_its_argument(shape, sizes, tmp_path):
    forces = {"fx": 2, "fy": -9, "fz": 3, "mx": 11, "my": 5, "mz": -7}
    offset = {"ex": 1.5, "ey": -2, "ez": 0.5}
    if shape == "line":
        forces, offset = {**forces, "fx": 0, "fz": 0, "my": 0}, {**offset, "ez": 0}
    row = {"shape": shape.replace("_", " "), "depth": "", "width": "", **sizes, **forces, **offset}
    checked = check(tmp_path, table(row), method="elastic")
    group = getattr(wd.WeldGroup, shape)(**sizes, leg=0.375, fexx=70, units="kip-in")
    load = wd.Load(**forces, offset=tuple(offset.values()))
    assert checked.load_factor[0] == wd.solve(group, load).load_factor
    expected = wd.check(group, load, code=OPTIONS["code"], method="elastic")
    assert checked.utilization[0] == expected.utilization


def test_a_thin_part_fails_its_row(tmp_path):
    part = {"part_thickness": "1/16", "part_yield_stress": "36", "part_tensile_strength": "58"}
    checked = check(tmp_path, table({}, part))
    assert list(checked.status) == ["pass", "fail"]
    assert math.isnan(checked.required_leg[1])
    assert "No required_leg" in checked.message[1]


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_the_output_keeps_every_row_and_column_in_order(extension, tmp_path, monkeypatch):
    monkeypatch.setattr(_table, "_CELLS_IN_A_BLOCK", 30)
    changes = [{"id": f"00{i}", "fy": -37.5 * (i + 1), "note": f'ü "{i}",\nx'} for i in range(5)]
    changes[3]["leg"] = "wide"
    path = tmp_path / f"out{extension}"
    check(tmp_path, table(*changes)).write(path)
    records = read_back(path)
    assert list(records[0]) == HEADER.split(",") + ADDED
    assert [(r["id"], r["note"]) for r in records] == [(c["id"], c["note"]) for c in changes]
    assert [r["status"] for r in records] == ["pass", "pass", "fail", "error", "fail"]
    assert (records[3]["leg"], records[3]["load_factor"] or None) == ("wide", None)
    assert float(records[4]["load_factor"]) == close_to(LOAD_FACTORS[0] / 5)


def test_decimal_commas_become_points_like_the_results(tmp_path):
    text = lines("shape;depth;width;leg;fexx;fy;ex;note", "channel;10;5;0,375;70;-1.500;8,75;1,5 x")
    check(tmp_path, text).write(tmp_path / "out.csv")
    [record] = read_back(tmp_path / "out.csv")
    assert (record["leg"], record["fy"], record["note"]) == ("0.375", "-1500", "1,5 x")


@pytest.mark.parametrize("text", ["=1+1", " =A1", "+A1", "-2+SUM(A1)", "@A1", "-1\n+SUM(A1)"])
def test_text_never_becomes_a_formula(text, tmp_path):
    checked = check(tmp_path, table({"note": text, "=B2": "x"}))
    for extension in EXTENSIONS:
        checked.write(tmp_path / f"out{extension}")
        [record] = read_back(tmp_path / f"out{extension}")
        guard = "'" if extension == ".csv" else ""
        assert (record["note"], record[f"{guard}=B2"]) == (guard + text, "x")
        assert float(record["fy"]) == -37.5


def test_json_has_no_infinity(tmp_path):
    check(tmp_path, table({"fy": "0"})).write(tmp_path / "out.json")
    [record] = read_back(tmp_path / "out.json")
    assert (record["load_factor"], record["message"]) == (None, "There is no load.")


def test_columns_with_one_name_are_all_kept(tmp_path):
    with pytest.warns(UserWarning, match="input_status"):
        checked = check(tmp_path, lines(f"{HEADER},note,status,", f"{ROWS[0]},second,issued,x"))
    columns = checked.to_dict()
    assert list(columns)[11:15] == ["note", "note (2)", "input_status", "column O"]
    assert (columns["input_status"], columns["status"]) == (["issued"], ["pass"])


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_an_interrupted_write_leaves_the_old_file(extension, tmp_path):
    def interrupt(done, total):
        raise KeyboardInterrupt

    checked, path = check(tmp_path, table({})), tmp_path / f"out{extension}"
    path.write_text("earlier", "utf-8")
    with pytest.raises(KeyboardInterrupt):
        checked.write(path, progress=interrupt)
    assert path.read_text("utf-8") == "earlier"
    assert {file.name for file in tmp_path.iterdir()} == {path.name, "schedule.csv"}


@pytest.mark.parametrize(
    ("name", "cause"),
    [("schedule.csv", "the input"), ("out.txt", "must end in"), ("absent/out.csv", "no folder")],
)
def test_a_bad_output_path_is_refused(name, cause, tmp_path):
    with pytest.raises(wd.InputError, match=cause):
        check(tmp_path, table({})).write(tmp_path / name)


def test_more_rows_than_a_sheet_holds_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "XLSX_ROWS", 1)
    with pytest.raises(wd.InputError, match="write CSV or JSON"):
        check(tmp_path, table({}, {})).write(tmp_path / "out.xlsx")


def test_a_result_converts_to_a_dataframe_and_is_not_a_truth_value(tmp_path):
    checked = check(tmp_path, lines(HEADER, *ROWS))
    frame = checked.to_dataframe()
    assert frame["fy"].tolist() == [-37.5, 0, -1500]
    assert frame["load_factor"].tolist() == close_to(LOAD_FACTORS)
    with pytest.raises(TypeError, match="all_passed"):
        bool(checked)
