"""A schedule gives the same result in every form that people save it in."""

import codecs
import csv
from fractions import Fraction

import pytest

from tests.schedule.files import DATA, HEADER, LOAD_FACTORS, ROWS, as_csv, as_xlsx, check, close_to

KIP = 4.4482216152605
METRIC = {
    **dict.fromkeys(("depth", "width", "leg", "ex", "ey"), ("mm", 25.4)),
    **dict.fromkeys(("fx", "fy"), ("kN", KIP)),
    "mz": ("kN·m", KIP * 0.0254),
    "fexx": ("MPa", KIP * 1000 / 25.4**2),
}
LENGTHS = ("depth", "width", "leg", "ex", "ey")


def respelt(rows, spell, names=METRIC):
    """The rows with spell(column, number) for each number."""
    header, *body = rows
    return [header] + [
        [spell(n, float(cell)) if n in names else cell for n, cell in zip(header, row, strict=True)]
        for row in body
    ]


def fraction(value, gap):
    whole, part = divmod(Fraction(abs(value)), 1)
    return "-" * (value < 0) + (gap.join(str(each) for each in (whole, part) if each) or "0")


def commas(rows):
    return respelt(rows, lambda _, value: f"{value:g}".replace(".", ","))


def metric(rows, header):
    names = [header.format(n, METRIC[n][0]) if n in METRIC else n for n in rows[0]]
    return [names, *respelt(rows, lambda name, value: value * METRIC[name][1])[1:]]


def row_of_units(rows):
    header, *body = metric(rows, "{}")
    return [header, [METRIC.get(name, [""])[0] for name in header], *body]


def titled(rows):
    return [["Mill extension; welds, rev. 2"], ["leg", "in inches"], [], *rows]


def german(rows):
    return as_csv(titled(commas(rows)), delimiter=";", lineterminator="\r\n").encode("cp1252")


FORMS = {
    "clean": as_csv,
    "utf-8 mark": lambda rows: as_csv(rows).encode("utf-8-sig"),
    "utf-16": lambda rows: as_csv(rows, delimiter="\t", lineterminator="\r\n").encode("utf-16"),
    "utf-16 big-endian": lambda rows: codecs.BOM_UTF16_BE + as_csv(rows).encode("utf-16-be"),
    "utf-16 without a mark": lambda rows: as_csv(rows).encode("utf-16-le"),
    "utf-32": lambda rows: as_csv(rows).encode("utf-32"),
    "cp1252": lambda rows: as_csv(rows).encode("cp1252"),
    "mac": lambda rows: as_csv(rows, lineterminator="\r").encode("mac_roman"),
    "no last line end": lambda rows: as_csv(rows).rstrip(),
    "all quoted": lambda rows: as_csv(rows, quoting=csv.QUOTE_ALL),
    "semicolons": lambda rows: as_csv(rows, delimiter=";"),
    "sep line": lambda rows: "sep=;\n" + as_csv(rows, delimiter=";"),
    "tabs": lambda rows: as_csv(rows, delimiter="\t"),
    "decimal commas": lambda rows: as_csv(commas(rows), delimiter=";"),
    "quoted decimal commas": commas,
    "german excel": german,
    "thousands commas": lambda rows: respelt(rows, lambda _, value: f"{value:,g}"),
    "thousands points": lambda rows: as_csv(
        respelt(rows, lambda _, v: f"{v:,g}".translate(str.maketrans(",.", ".,"))), delimiter=";"
    ),
    "exponents": lambda rows: respelt(rows, lambda _, value: f"{value:.5E}"),
    "minus signs": lambda rows: respelt(rows, lambda _, value: str(value).replace("-", "−")),
    "blank zeros": lambda rows: respelt(rows, lambda _, value: value or ""),
    "upper case": lambda rows: as_csv(rows).upper(),
    "spaces": lambda rows: [[f" {cell}\xa0" for cell in row] for row in rows],
    "title": titled,
    "blank rows": lambda rows: [each for row in rows for each in (row, [], [""] * len(row))],
    "empty columns": lambda rows: [["", *row, "", ""] for row in rows],
    "other order": lambda rows: [row[::-1] for row in rows],
    "dashes under the header": lambda rows: [rows[0], ["-"] * len(rows[0]), *rows[1:]],
    "1-1/2": lambda rows: respelt(rows, lambda _, value: fraction(value, "-"), LENGTHS),
    '1 1/2"': lambda rows: respelt(rows, lambda _, value: fraction(value, " ") + '"', LENGTHS),
    "E70XX": lambda rows: respelt(rows, lambda _, value: f"E{value:g}XX", ["fexx"]),
    "depth [mm]": lambda rows: metric(rows, "{} [{}]"),
    "depth (mm)": lambda rows: metric(rows, "{}\n({})"),
    "depth_mm": lambda rows: metric(rows, "{}_{}"),
    "row of units": row_of_units,
    "45 kN·m": lambda rows: respelt(rows, lambda n, v: f"{v * METRIC[n][1]} {METRIC[n][0]}"),
    "xlsx": lambda rows: as_xlsx(respelt(rows, lambda _, value: value)),
    "xlsx of text": lambda rows: as_xlsx(titled(commas(rows))),
    "xlsx in mm": lambda rows: as_xlsx(metric(rows, "{} [{}]")),
}


def six_joints():
    rows, expected = (
        list(csv.reader((DATA / name).read_text("utf-8").splitlines()))
        for name in ("six_joints.csv", "six_joints_expected.csv")
    )
    return rows, [float(factor) for _, factor in expected[1:]]


def own():
    return list(csv.reader([HEADER, *ROWS])), LOAD_FACTORS


@pytest.mark.filterwarnings("ignore:The file is not UTF-8")
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("schedule", [own, six_joints])
def test_every_form_gives_the_expected_load_factors(schedule, form, tmp_path):
    rows, expected = schedule()
    checked = check(tmp_path, FORMS[form](rows))
    assert checked.load_factor == close_to(expected)
    assert list(checked.status) == ["pass"] * (len(expected) - 1) + ["fail"]
    names = {name.lower(): cells for name, cells in checked.to_dict().items()}["id"]
    assert [name.strip().lower() for name in names] == [row[0].lower() for row in rows[1:]]


@pytest.mark.parametrize("units", ["kN-mm", "N-mm"])
def test_results_are_in_the_units_of_the_run(units, tmp_path):
    rows, expected = own()
    with_units = respelt(rows, lambda n, v: f"{v * METRIC[n][1]} {METRIC[n][0]}")
    checked = check(tmp_path, with_units, units=units)
    assert checked.load_factor == close_to(expected)
    assert checked.required_leg[0] == close_to(0.375 * 25.4 / (0.75 * expected[0]))
