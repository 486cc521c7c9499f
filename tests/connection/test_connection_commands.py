"""`weldic check`, `weldic size` and `weldic table`: their output and exit codes."""

import csv
import json
import re
import subprocess
import sys
from unittest import mock

import openpyxl
import pytest

from tests.connection.files import EXAMPLES, edited
from weldic import __main__, connection, manual


@pytest.fixture
def run(capsys):
    def run(command, *paths):
        arguments = ["weldic", *command.split(), *map(str, paths)]
        with (
            mock.patch("sys.argv", arguments),
            mock.patch("signal.signal"),
            pytest.raises(SystemExit) as stopped,
        ):
            __main__.main()
        return stopped.value.code, *capsys.readouterr()

    return run


def test_the_bracket_shows_its_verdict_and_what_was_left(run):
    code, out, err = run("check", EXAMPLES / "bracket.toml")
    assert (code, err) == (0, "")
    assert re.search(r"1\.2D \+ 1\.6L +112\.3 kip +84\.23 kip +0\.712 +ok", out)
    assert re.search(r"weld metal .* AISC 360-22 J2\.4\n", out)
    listed = out.partition("\nNot checked ")[2].partition("\n\n")[0].splitlines()[1:]
    names = connection.read(EXAMPLES / "bracket.toml").check().not_checked
    assert [line.partition("  ")[0] for line in listed] == list(names) != []
    assert out.splitlines()[-1].startswith("PASS")


@pytest.mark.parametrize(
    ("command", "changes", "expected"),
    [
        ("check", ("-60", "-90"), 1),
        ("size", ("-60", "-90"), 0),
        ("size", ("-60", "-9000"), 1),
        ("check", ("fy", "fyy"), 2),
        ("size", ("fy", "fyy"), 2),
    ],
)
def test_the_exit_code_gives_the_verdict(run, tmp_path, command, changes, expected):
    path = edited(tmp_path, "bracket", *changes)
    code, out, err = run(f"{command} --json", path)
    assert code == expected
    if code == 2:
        assert (out, err[:7]) == ("", "Error: ")
    else:
        assert json.loads(out)["passed"] == (code == 0)


def test_a_missing_file_or_drawing_is_bad_input(run, tmp_path):
    assert run("check", tmp_path / "none.toml")[0] == run("check", tmp_path)[0] == 2
    code, _, err = run("check", edited(tmp_path, "gusset", "gusset.dxf", "lost.dxf"))
    assert code == 2
    assert "lost.dxf" in err


def test_a_name_cannot_steer_the_terminal_or_forge_a_line(run, tmp_path):
    path = edited(tmp_path, "bracket", "1.2D + 1.6L", r"[red]\u001b[2J\nPASS.", "-60", "-90")
    out = run("check", path)[1]
    assert "[red]\\x1b[2J PASS." in out
    assert "\nPASS" not in out


def test_the_file_in_the_help_is_a_real_one(run, tmp_path):
    text = run("check --help")[1]
    path = tmp_path / "help.toml"
    path.write_text(text[text.index("format = 1") : text.index("The other types")], "utf-8")
    assert "112.3 kip" in run("check", path)[1]


def test_python_needs_no_extra_for_a_file_without_a_drawing():
    program = (
        "import sys, weldic; assert 'weldic.connection' not in sys.modules;"
        "sys.modules.update(dict.fromkeys(['ezdxf', 'typer', 'rich']));"
        "print(weldic.connection.read('bracket.toml').check().passed);"
        "weldic.connection.read('gusset.toml')"
    )
    done = subprocess.run(
        [sys.executable, "-c", program], cwd=EXAMPLES, capture_output=True, text=True, check=False
    )
    assert done.stdout == "True\n"
    assert 'pip install ".[cli]"' in done.stderr


def cells(out):
    return [line.split() for line in out.split("\n\n")[-1].splitlines()]


@pytest.mark.parametrize(
    ("command", "printed"),
    [
        ("8-8 --a 7/8 --k 0.5", "1.87"),  # Example II.A-26
        ("8-8 --a 2.7 --k 0.5 --angle 0,75", "1.98"),
        ("xxiii --a 0.875 --k 0.5", "0.701"),  # Example 26 of 1989, without its interpolation
    ],
)
def test_a_coefficient_is_printed_to_three_figures(run, command, printed):
    code, out, _ = run(f"table {command}")
    assert (code, cells(out)[-1][-1]) == (0, printed)


def test_the_default_ranges_are_those_of_the_printed_page(run):
    _, header, *rows = cells(run("table 8-4")[1])
    assert " ".join(header[3:]) == "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1 1.2 1.4 1.6 1.8 2"
    assert [row[0] for row in rows[:8]] == ["0", "0.1", "0.15", "0.2", "0.25", "0.3", "0.4", "0.5"]
    assert (len(rows), rows[0][1], rows[-1][0]) == (23, "3.71", "3")


def test_the_help_names_every_table(run):
    words = set(re.findall(r"[\w-]+", run("table --help")[1]))
    assert words >= {*manual.TABLES, "dawe-kulak"}


def test_appendix_c_in_either_units(run):
    rows = list(csv.reader(run("table dawe-kulak --procedure 1972 --long")[1].splitlines()))
    assert (rows[0], len(rows)) == (["length [in]", "eccentricity [in]", "load [kip]"], 151)
    loads = {(float(length), float(e)): float(load) for length, e, load in rows[1:]}
    assert (loads[10, 10], loads[20, 2]) == pytest.approx((65.69, 488.59), rel=0.01)
    metric = "--units kN-mm --length 254 --eccentricity 10in --thickness 25.4 --fexx 60ksi"
    out = run(f"table dawe-kulak --procedure 1972 {metric}")[1]
    assert float(cells(out)[-1][-1]) == pytest.approx(65.69 * 4.448, rel=0.01)


def test_a_table_is_saved_unrounded_in_either_layout(run, tmp_path):
    command = "table 8-8 --a 0.875,2.7 --k 0.3:0.5:0.1 --angle 0,75"
    assert run(f"{command} -o", tmp_path / "c.xlsx") == (0, "", "")
    header, *rows = openpyxl.load_workbook(tmp_path / "c.xlsx").active.values
    assert header == ("angle", "a", "k = 0.3", "k = 0.4", "k = 0.5")
    assert [row[:2] for row in rows] == [(0, 0.875), (0, 2.7), (75, 0.875), (75, 2.7)]
    assert (rows[0][4], rows[3][4]) == pytest.approx((1.87186, 1.98425), rel=1e-4)
    run(f"{command} --long -o", tmp_path / "c.json")
    records = json.loads((tmp_path / "c.json").read_text("utf-8"))
    assert records[2] == pytest.approx({"angle": 0, "a": 0.875, "k": 0.5, "C": 1.87186}, rel=1e-4)


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("8-12", "TABLE is '8-12'; it must be one of '8-4'"),
        ("8-8 --leg 1/4", "--leg does not apply to table 8-8"),
        ("dawe-kulak --k 1", "--k does not apply"),
        ("dawe-kulak --length 200", "give --units"),
        ("dawe-kulak --units kN-mm --yield-stress 36", "yield_stress is 36; it must be from"),
        ("dawe-kulak --units kip-in --length 0,2", "--length is 0; it must be"),
        ("dawe-kulak --units kip-in --leg 1,250", "could be 1.25 or 1250"),
        ("dawe-kulak --units kip-in --leg 5", "too large for a fillet"),
        ("dawe-kulak --units kN-mm --length 8:12:2in", "names 'in', but '8' would be read in mm"),
        ("8-8 --angle 0.5,1rad", "'0.5' would be read in deg"),
        ("dawe-kulak --block square", "block is 'square'"),
        ("8-8 --a -1", "--a is -1; it must be from 0"),
        ("8-8 --a x", "--a: 'x' is not a number"),
        ("8-8 --a 1:3", "FIRST:LAST:STEP"),
        ("8-8 --a 3:1:1", "rising range"),
        ("8-8 --a 1:3:0", "rising range"),
        ("8-8 --a 0:1:1e-320", "limit of 10,000 values"),
        ("8-8 --a 0:2:0.001 --k 0:2:0.001", "the limit is 1,000,000"),
        ("8-8 -o table.pdf", "must end in .csv"),
    ],
)
def test_a_bad_table_is_refused(run, command, message):
    code, out, err = run(f"table {command}")
    assert (code, out) == (2, "")
    assert message in err
