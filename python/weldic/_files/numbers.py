"""Numbers as people type them: `5/16`, `1-1/2`, `3/8"`, `1'-6"`, `1.250,5`, `45 kN·m`."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, TypeAlias

from weldic._base.errors import InputError
from weldic._base.units import Kind, Units
from weldic._files.unit_names import Unit, find_unit

Mark: TypeAlias = Literal[".", ","]

_LONGEST = 100
_VULGAR = "¼½¾⅛⅜⅝⅞⅓⅔"
_SPELLINGS = str.maketrans(
    {
        **{chr(0xFEE0 + code): chr(code) for code in range(0x21, 0x7F)},  # full-width forms
        **dict.fromkeys("−–‐‑", "-"),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("’′", "'"),
        **dict.fromkeys("”“″", '"'),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", ""),
        **{c: " " + unicodedata.normalize("NFKC", c).replace("⁄", "/") for c in _VULGAR},
    }
)
# What people and programs put round a cell to stop a spreadsheet from converting it.
_KEPT_AS_TEXT = re.compile(r"'(.+)|=\"(.+)\"")
_FRACTION = r"(?:(?P<whole>\d+)(?: ?- ?| ))?(?P<top>\d+) ?/ ?(?P<bottom>\d+)"
_DECIMAL = r"(?P<digits>[.,]?\d(?:[\d.,]|[ ']\d{3}(?!\d))*)(?P<exponent>[eE][+-]?\d+)?"
_QUANTITY = re.compile(rf"(?P<sign>[+-]?) ?(?:{_FRACTION}|{_DECIMAL}) ?(?P<unit>.*)", re.ASCII)
_FEET_AND_INCHES = re.compile(
    r"(?P<sign>[+-]?)(?P<feet>\d+) ?(?:'|ft) ?-? ?(?P<inches>\d{1,2}(?!\d)[\d .,/-]*)(?:\"|''|in)?",
    re.ASCII | re.IGNORECASE,
)
_MONTH = (
    "(?:jan|ene|gen|f[eé][bv]|m[aä]r|mrz|a[pbv]r|ma[yigj]|mei|ju[nil]|giu|lug|a[uog][gûo]"
    r"|se[pt]|o[ckut]t|nov|d[eéi][cz])[^\W\d]*\.?"
)
_DATE = re.compile(
    rf"\d{{1,4}}([-/.])\d{{1,2}}\1\d{{1,4}}(?:[ T].*)?|\d+[-/. ]+{_MONTH}[-/., \d]*"
    rf"|{_MONTH}[-/., ]+\d[-/., \d]*|\d+月\d+日",
    re.IGNORECASE,
)
_WRITTEN_WITH = {
    mark: re.compile(
        rf"(?:\d*|[1-9]\d{{0,2}}([{other} '])\d{{3}}(?:\1\d{{3}})*)(?:[{mark}]\d*)?", re.ASCII
    )
    for mark, other in (".,", ",.")
}
_MARKS: tuple[Mark, ...] = (".", ",")
_STARTS_AS_NUMBER = re.compile(r"""\s*(?:=")?[\s(+'-]*[.,]?\d""")

LOOKS_LIKE_A_DATE = (
    "looks like a date, which a spreadsheet makes of a fraction such as 5/16; "
    "format the column as text, or type a decimal"
)


class AmbiguousNumberError(InputError):
    """A number such as 1,250 whose value depends on the decimal mark."""

    # The text and the values that it could have, for a sentence that goes on from there.
    doubt = ""


def parse_quantity(
    text: str, kind: Kind, units: Units, *, decimal: Mark | None = None, unit: Unit | None = None
) -> float:
    """The value of some text in a unit system.

    Args:
        decimal: Settles 1,250 and 1.250, which are refused without it. A number that can be read
            in only one way is read in that way.
        unit: The unit of a bare number; by default the system's own.

    Raises:
        InputError: Its message starts with the quoted text, so put the place in front of it.
    """
    try:
        value, named = _split(_tidy(text), decimal)
        unit = require_unit(named, kind) if named else unit
        value *= unit.into(units) if unit else 1.0
        if not math.isfinite(value):
            raise InputError("is too large")
    except AmbiguousNumberError as error:
        ambiguous = AmbiguousNumberError(f"{quoted(text)} {error}.")
        ambiguous.doubt = f"{quoted(text)} {error}"
        raise ambiguous from None
    except InputError as error:
        raise InputError(f"{quoted(text)} {error}.") from None
    return value


def require_unit(name: str, kind: Kind) -> Unit:
    """The unit of that name. The error's message is the end of a sentence."""
    unit = find_unit(name)
    if unit is None:
        raise InputError(f"has {quoted(name)} where a unit would be, and that is no known unit")
    if unit.kind != kind:
        needed = "a plain number" if kind == "ratio" else f"one of {kind}"
        raise InputError(f"has a unit of {unit.kind}, where {needed} is needed".replace("_", " "))
    return unit


def marks_shown(texts: Iterable[str]) -> set[Mark]:
    """The decimal marks that some numbers prove: 0,375 proves the comma, and 1,250 nothing."""
    shown: set[Mark] = set()
    for text in texts:
        match = _QUANTITY.fullmatch(_tidy(text)) if "." in text or "," in text else None
        if match and match["digits"] and (not match["unit"] or find_unit(match["unit"])):
            marks = _possible_marks(match["digits"])
            shown.update(marks if len(marks) == 1 else ())
    return shown


def with_decimal_point(text: str, decimal: Mark) -> str:
    """A number respelt with a decimal point and no thousands separators. Other text is kept."""
    match = _QUANTITY.fullmatch(_tidy(text))
    if not match or not match["digits"] or (match["unit"] and not find_unit(match["unit"])):
        return text
    if not (marks := _possible_marks(match["digits"])):
        return text
    digits = _plain(match["digits"], decimal if decimal in marks else marks[0])
    return match.string[: match.start("digits")] + digits + match.string[match.end("digits") :]


def kind_shown(text: str) -> Kind | None:
    """The kind of a number's unit, or "ratio" if it has none. None if the text is no quantity."""
    if not starts_as_number(text):
        return None
    try:
        name = _split(_tidy(text), ".")[1]
    except InputError:
        return None
    if not name:
        return "ratio"
    return unit.kind if (unit := find_unit(name)) else None


def starts_as_number(text: str) -> bool:
    """Whether some text may be meant as a number."""
    plain = text if text.isascii() else text.translate(_SPELLINGS)
    return _STARTS_AS_NUMBER.match(plain) is not None


def quoted(text: str) -> str:
    """A user's text as a message shows it."""
    text = text.strip()
    return repr(text if len(text) <= 40 else text[:37] + "...")


def _tidy(text: str) -> str:
    text = " ".join(text.translate(_SPELLINGS).split())
    if len(text) > _LONGEST:
        return ""
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = (kept[1] or kept[2]).strip()
    # Accounting formats put a negative number in brackets.
    return f"-{text[1:-1].strip()}" if text[:1] + text[-1:] == "()" else text


def _split(text: str, decimal: Mark | None) -> tuple[float, str]:
    """The number, and the text after it."""
    if _DATE.fullmatch(text):
        raise InputError(LOOKS_LIKE_A_DATE)
    if match := _FEET_AND_INCHES.fullmatch(text):
        inches, rest = _split(match["inches"].strip(), decimal)
        if rest or inches >= 12:
            raise InputError("is not a length in feet and inches")
        value, unit = 12 * int(match["feet"]) + inches, "in"
    elif match := _QUANTITY.fullmatch(text):
        value = _fraction(match) if match["top"] else _decimal(match, decimal)
        unit = match["unit"]
        if unit and not (unit[0].isalpha() or unit[0] in "\"'°"):
            raise InputError("is not a number")
    else:
        raise InputError("is not a number")
    return -value if match["sign"] == "-" else value, unit


def _fraction(match: re.Match[str]) -> float:
    top, bottom = int(match["top"]), int(match["bottom"])
    if bottom == 0 or (match["whole"] and top >= bottom):
        raise InputError("is not a proper fraction")
    if top > bottom and top > 10 and 0 < top % 10 < bottom < 10:
        raise InputError(f"may mean {top // 10}-{top % 10}/{bottom}; write that, or a decimal")
    return int(match["whole"] or 0) + top / bottom


def _decimal(match: re.Match[str], decimal: Mark | None) -> float:
    digits, exponent = match["digits"], match["exponent"] or ""
    values = {mark: float(_plain(digits, mark) + exponent) for mark in _possible_marks(digits)}
    if not values:
        raise InputError("is not a number")
    if decimal in values and not exponent:
        return values[decimal]
    low, high = min(values.values()), max(values.values())
    # Nobody groups thousands before an exponent.
    if low != high and not exponent:
        raise AmbiguousNumberError(f"could be {match['sign']}{low:g} or {match['sign']}{high:g}")
    return low


def _possible_marks(digits: str) -> list[Mark]:
    return [mark for mark in _MARKS if _WRITTEN_WITH[mark].fullmatch(digits)]


def _plain(digits: str, decimal: Mark) -> str:
    return re.sub(rf"[^\d{decimal}]", "", digits).replace(",", ".")
