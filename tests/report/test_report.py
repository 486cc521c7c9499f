"""Calculation sheets, read back from their HTML as an engineer with a calculator would."""

import html
import math
import re
import subprocess
import sys
from html.parser import HTMLParser
from unittest import mock

import matplotlib
import numpy as np
import pytest

import weldic as wd
from tests.connection.files import EXAMPLES, edited, read_edited
from tests.report.cases import CASES, crowded, read_case
from weldic import __main__, connection, report
from weldic.report._equilibrium import Equation, equilibrium
from weldic.report._svg import Picture

NUMBER = re.compile(r"(?<![\w.])(?<!\*\*)\d+\.?\d*(?:e[-+]?\d+)?")
SIGNS = str.maketrans(
    {"×": "*", "−": "-", "²": "**2", "³": "**3", "√": "sqrt", "π": "pi", "∞": "inf"}
)
CALCULATOR = {
    **{name: getattr(np, name) for name in ("sqrt", "exp", "pi", "inf")},
    "sin": lambda angle: np.sin(np.radians(angle)),
    "cos": lambda angle: np.cos(np.radians(angle)),
    "acos": lambda ratio: np.degrees(np.arccos(ratio)),
    "atan": lambda ratio: np.degrees(np.arctan(ratio)),
}


def text_of(markup):
    markup = re.sub(r"<(style|svg).*?</\1>", "", markup, flags=re.DOTALL)
    markup = re.sub(r"</t[dh]>", " ", markup)
    return " ".join(html.unescape(re.sub("<[^>]*>", "", markup)).split())


def value_of(text):
    return float(text.translate(SIGNS).split()[0].rstrip("°"))


def steps_of(page):
    """Each step's symbol, its numbers as Python, and its result."""
    for symbol, rest in re.findall(r'class="symbol">(.*?)</span>(.*?)</div>', page, re.DOTALL):
        parts = dict(re.findall(r'class="(\w+)">= (.*?)</span>', rest))
        numbers = re.sub("<sup>(.*?)</sup>", r"**\1", parts.get("numbers", "")).translate(SIGNS)
        yield text_of(symbol), numbers.replace("sqrt3", "sqrt(3)"), parts["result"]


def tables_of(page):
    for table in re.findall(r"<table.*?</table>", page, re.DOTALL):
        rows = re.findall(r"<tr.*?</tr>", table)
        yield [[text_of(c) for c in re.findall(r"<t[dh].*?>(.*?)</t[dh]>", row)] for row in rows]


def multiply_out(numbers):
    """The result, and how far rounding each number to five figures could have moved it."""
    values = np.array([float(each) for each in NUMBER.findall(numbers)])
    places = iter(range(len(values)))
    code = compile(NUMBER.sub(lambda _: f"v[{next(places)}]", numbers), "step", "eval")
    with np.errstate(all="ignore"):
        result, *moved = (
            eval(code, {**CALCULATOR, "v": values * (1 + 5e-5 * nudge)})
            for nudge in (0, *np.eye(len(values)), *-np.eye(len(values)))
        )
        shifts = np.abs(np.subtract(moved, result)).reshape(2, -1)
    return result, shifts.max(axis=0).sum()


def half_a_last_place(text):
    return 0.5 * 10.0 ** -len(text.split()[0].partition(".")[2])


@pytest.fixture
def sheet(monkeypatch):
    """`report.render` without the drawings, which take most of its time."""
    monkeypatch.setattr("weldic.report._contents.drawing", lambda *_: Picture("", ""))
    return report.render


@pytest.fixture
def run(capsys):
    def run(*arguments):
        argv = mock.patch("sys.argv", ["weldic", *map(str, arguments)])
        with argv, mock.patch("signal.signal"), pytest.raises(SystemExit) as ended:
            __main__.main()
        return ended.value.code, *capsys.readouterr()

    return run


def assert_adds_up(page):
    assert not re.search(r"\bnan\b|NOT IN BALANCE", text_of(page))
    for symbol, numbers, shown in steps_of(page):
        if numbers:
            result, slack = multiply_out(numbers)
            expected = value_of(shown)
            slack += 5e-4 if symbol in ("Utilization", "Ratio") else 5e-5 * abs(expected)
            assert result == expected or abs(result - expected) <= slack, (symbol, numbers, shown)
    for _, *rows, total in (table for table in tables_of(page) if table[-1][0] == "Σ"):
        for i, shown in enumerate(total[1:], 1):
            if shown:
                slack = (len(rows) + 1) * half_a_last_place(shown)
                assert abs(sum(value_of(row[i]) for row in rows) - value_of(shown)) <= slack


@pytest.mark.parametrize("name", CASES)
def test_the_numbers_shown_give_the_results_shown(name, sheet, tmp_path):
    calculation = read_case(name, tmp_path).check()
    page = sheet(calculation)
    assert_adds_up(page)
    shown = sorted(
        value_of(result) for symbol, _, result in steps_of(page) if symbol == "Available"
    )
    states = [state for _, state in calculation.limit_states]
    assert shown == pytest.approx(sorted(state.available for state in states), rel=5e-5)
    words = text_of(page)
    assert all(state.clause in words for state in states)
    assert all(why in words for why in calculation.not_checked.values())
    assert ("PASS" in words, "FAIL" in words) == (calculation.passed, not calculation.passed)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
def test_a_sized_sheet_is_whole_and_stands_alone(path):
    calculation = connection.read(path).size()
    page = report.render(calculation)
    assert_adds_up(page)
    words = text_of(page)
    for part in ("Inputs", "Assumptions", "Equilibrium", "Not checked", f"weldic {wd.__version__}"):
        assert part in words
    size = calculation.sizes[0]
    assert f"Size found: {size.name.replace('_', ' ')} {size.text}" in words
    ids = re.findall(r' id="(.*?)"', page)
    assert "<svg" in page
    assert len(set(ids)) == len(ids)
    assert set(re.findall(r'(?:href="|url\(|src=")#?([^")]*)', page)) <= set(ids)


def test_the_bracket_matches_the_design_example(sheet):
    # AISC Design Example II.A-26: the centroid is 1.25 in from the web, and Rn is 112 or 113 kips.
    page = sheet(connection.read(EXAMPLES / "bracket.toml").check())
    found = {symbol: value_of(shown) for symbol, _, shown in steps_of(page)}
    assert (found["Xc"], found["ex"], found["Mz"]) == (1.25, 8.75, -525)
    assert found["Rn"] == pytest.approx(112.5, abs=0.5)
    assert found["Δ"] == pytest.approx(found["Δu"], rel=1e-4)
    assert "leg 3/8 in = 0.375 in fexx E70XX = 70 ksi" in text_of(page)


def test_each_element_follows_from_the_movement_and_the_law(sheet):
    page = sheet(connection.read(EXAMPLES / "bracket.toml").check())
    found = {symbol: value_of(shown) for symbol, _, shown in steps_of(page)}
    table = next(table for table in tables_of(page) if "θ (deg)" in table[0])
    _, x, y, length, angle, slip, force, fx, fy, mz = np.vectorize(value_of)(table[1:-1]).T
    turn = value_of(re.search(r"ωz = (\S+)", text_of(page))[1])
    dx, dy = -turn * (y - found["y0"]), turn * (x - found["x0"])
    p = slip / (0.209 * (angle + 2) ** -0.32 * 0.375)
    law = 42 * 0.375 * math.sqrt(0.5) * (1 + 0.5 * np.sin(np.radians(angle)) ** 1.5)
    assert slip == pytest.approx(np.hypot(dx, dy), abs=3e-6)
    assert force == pytest.approx(law * (p * (1.9 - 0.9 * p)) ** 0.3, abs=5e-3)
    assert np.array([fx, fy]) == pytest.approx(force * length * np.array([dx, dy]) / slip, abs=0.01)
    assert mz == pytest.approx(x * fy - y * fx, abs=0.02)
    # Twenty elements are within 1% of the integral.
    assert (fy.sum(), mz.sum()) == pytest.approx((-found["Rn"], -8.75 * found["Rn"]), rel=0.01)
    assert "d<sub>x</sub>² + d<sub>y</sub>²" in page


@pytest.mark.parametrize("carried", [100.2, math.nan])
def test_an_imbalance_is_said_outright(carried):
    balances = [
        Equation("Fx", 0.0, 0.0, "kip", 100.0),
        Equation("Fy", carried, 100.0, "kip", 100.0),
    ]
    assert "NOT IN BALANCE" in list(equilibrium(balances, "carried", "applied"))[-1]


def test_every_combination_is_listed_and_the_worst_is_marked(sheet, tmp_path):
    calculation = crowded(tmp_path).check()
    page = sheet(calculation)
    assert_adds_up(page)
    _, *rows = next(table for table in tables_of(page) if table[0][-2] == "Limit state")
    assert [row[0] for row in rows] == list(calculation.results)
    worst = max(rows, key=lambda row: float(row[-3]))
    assert [row for row in rows if "governs" in row[-1]] == [worst]
    assert f"Under “{worst[0]}”, which governs" in text_of(page)


@pytest.mark.parametrize(("name", "warns"), [("bearing", False), ("bearing-wide-flange", True)])
def test_the_verdict_says_if_a_joint_is_outside_the_tests(name, warns, sheet, tmp_path):
    head = text_of(sheet(read_case(name, tmp_path).check())).partition("Inputs")[0]
    assert ("Extrapolated" in head) == warns


def test_names_stay_text(tmp_path):
    name = "</title></svg><script>$x_1^2$ & {{ 7 * 7 }}"
    typed = f"{name}\\u202e\\u0000"
    changes = ("Lug L2", typed, "column flange", typed, "1.2D + 1.6L", typed)
    page = report.render(read_edited(tmp_path, "lug", *changes).check())
    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag, parser.handle_data = lambda tag, _: tags.append(tag), texts.append
    parser.feed(page)
    assert "script" not in tags
    shown = f"{name}\\u202e\\x00"
    assert shown in texts
    assert f"{shown} under {shown}" in texts  # the drawing's title
    assert page.count("x_1^2") == page.count(html.escape(name))


def test_a_load_that_cannot_be_resisted_is_drawn_and_fails(tmp_path):
    calculation = read_case("cannot-resist", tmp_path).check()
    page = report.render(calculation)
    assert f"FAIL {calculation.message}" in text_of(page)
    assert "<svg" in page


def test_the_users_plot_settings_neither_change_the_sheet_nor_are_changed():
    calculation = connection.read(EXAMPLES / "seat.toml").check()
    with matplotlib.rc_context({"text.color": "white", "svg.fonttype": "path"}):
        page = report.render(calculation)
        assert matplotlib.rcParams["svg.fonttype"] == "path"
    assert page == report.render(calculation)


@pytest.mark.parametrize(
    ("command", "load", "code", "words"),
    [
        ("check", "-60", 0, "PASS Utilization 0.712"),
        ("check", "-90", 1, "FAIL Utilization 1.068"),
        ("size", "-60", 0, "Size found: leg 5/16 in"),
        ("size", "-9000", 1, "FAIL No size passes"),
    ],
)
def test_the_commands_write_a_sheet_and_print_as_before(
    command, load, code, words, run, sheet, tmp_path
):
    file, out = edited(tmp_path, "bracket", "-60", load), tmp_path / "out.html"
    done = run(command, file, "--report", out)
    assert done == run(command, file)
    assert done[0] == code
    page = text_of(out.read_text("utf-8"))
    assert words in page
    assert ("3/8 in =" in page) == ("Size found" not in page)


@pytest.mark.parametrize(
    ("name", "why"), [("bracket.toml", "must end in .html"), ("no/out.html", "there is no folder")]
)
def test_a_bad_path_is_bad_input_and_costs_nothing(name, why, run, sheet, tmp_path):
    file = edited(tmp_path, "bracket")
    before = file.read_bytes()
    code, out, err = run("check", file, "--report", tmp_path / name)
    assert (code, out, list(tmp_path.iterdir()), file.read_bytes()) == (2, "", [file], before)
    assert why in err


def test_a_failed_write_keeps_the_old_sheet(sheet, tmp_path):
    out = tmp_path / "out.html"
    out.write_text("old", "utf-8")
    full = mock.patch("os.fsync", side_effect=OSError(28, "No space left on device"))
    with full, pytest.raises(OSError, match="No space"):
        report.write(connection.read(EXAMPLES / "seat.toml").check(), out)
    assert (out.read_text("utf-8"), list(tmp_path.iterdir())) == ("old", [out])


def test_only_a_calculation_has_a_sheet():
    with pytest.raises(wd.InputError, match="must be a Calculation"):
        report.render(connection.read(EXAMPLES / "seat.toml"))


def test_the_extras_load_on_use_and_a_missing_one_is_named():
    script = (
        "import sys, weldic; weldic.report\n"
        "assert not {'jinja2', 'markupsafe', 'matplotlib'} & sys.modules.keys()\n"
        "sys.modules['jinja2'] = None\n"
        "weldic.report.render(weldic.connection.read(sys.argv[1]).check())"
    )
    command = [sys.executable, "-c", script, EXAMPLES / "seat.toml"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert 'pip install ".[plot]"' in done.stderr.splitlines()[-1]
