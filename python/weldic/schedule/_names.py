"""The names of a schedule's columns and choices, and the names that may be slips for them."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, get_args

from weldic._base.units import Kind
from weldic._design.names import METHOD_NAMES
from weldic._files.cells import Cell
from weldic._files.spelling import squeezed
from weldic._files.unit_names import find_unit
from weldic._model.parts import GRADES, JOINTS
from weldic._model.presets import ANGLES, SHAPES, Dimension

FORCES, MOMENTS, OFFSETS = ("fx", "fy", "fz"), ("mx", "my", "mz"), ("ex", "ey", "ez")
LOADS = FORCES + MOMENTS
DIMENSIONS: tuple[Dimension, ...] = get_args(Dimension)
REQUIRED = ("shape", "leg", "fexx")
ADDED = ("load_factor", "utilization", "required_leg", "status", "message")
PARTS = ("part", "part2")
FIELDS_IN_A_HEADER = 3  # at the least

PART_NUMBERS: dict[str, Kind] = {
    "thickness": "length",
    "yield_stress": "stress",
    "tensile_strength": "stress",
    "fillets": "ratio",
    "correlation_factor": "ratio",
}
PART_CHOICES = {"joint": JOINTS, "grade": GRADES}
NUMBERS: dict[str, Kind] = {
    **dict.fromkeys((*DIMENSIONS, "leg", *OFFSETS), "length"),
    "fexx": "stress",
    **dict.fromkeys(FORCES, "force"),
    **dict.fromkeys(MOMENTS, "moment"),
    **{f"{part}_{name}": kind for part in PARTS for name, kind in PART_NUMBERS.items()},
}


def _themselves(names: Iterable[str]) -> dict[str, str]:
    return {name: name for name in names}


_YES_OR_NO = {"yes": True, "no": False, "true": True, "false": False, "1": True, "0": False}
CHOICES: dict[str, Mapping[str, Any]] = {
    "shape": _themselves(SHAPES),
    "corner": _themselves(ANGLES),
    "method": _themselves(METHOD_NAMES),
    "directional": _YES_OR_NO,
    "end_loaded": _YES_OR_NO,
    **{f"{part}_{n}": _themselves(names) for part in PARTS for n, names in PART_CHOICES.items()},
}
# These may only repeat what the whole run is given.
STATEMENTS = ("units", "code")


_FIELDS = {squeezed(name): name for name in (*NUMBERS, *CHOICES, *STATEMENTS)}
_FIELDS |= {key.replace("part", "part1"): name for key, name in _FIELDS.items() if "part_" in name}
_BRACKETED = re.compile(r"([^\[(]*)[\[(]([^\])]*)[\])]")
_BEFORE_A_UNIT = re.compile(r"[\s_,/]+|(?=[\"'″])")
_LONGEST_NAME = 80


def split_header(header: Cell) -> tuple[str | None, str]:
    """The field that a header names, if any, and its unit: `depth [mm]`, `Fy (kN)`, `leg_in`."""
    text = " ".join(str(header).split())
    if len(text) > _LONGEST_NAME:
        return None, ""
    if match := _BRACKETED.fullmatch(text):
        return _FIELDS.get(squeezed(match[1])), match[2].strip(" -–")
    for gap in _BEFORE_A_UNIT.finditer(text):
        field, unit = _FIELDS.get(squeezed(text[: gap.start()])), text[gap.end() :]
        if field in NUMBERS and find_unit(unit):
            return field, unit
    return _FIELDS.get(squeezed(text)), ""


def fields_named(cells: Sequence[Cell]) -> set[str]:
    """The fields that a row would name if it were the header."""
    words = (cell for cell in cells if isinstance(cell, str) and cell)
    return {field for cell in words if (field := split_header(cell)[0])}


_LABEL = re.compile(
    r"(?:(?!shear|moment|axial|force|tor[qs]|tension)\w{3,} )?"
    r"(?:#|id|no|nr|number|mk|mark|name|ref|rev|level|floor|qty|quantity|lc|case|combo|combination"
    r"|type)|load(?:case|combo|combination)"
)
_LOAD_WORDS = re.compile(
    r"\b(?:(?:force|load|shear|moment|axial|torque|torsion|tension|compression|reaction|bending"
    r"|offset|eccentricit|uplift)\w*|ecc\w?|arm|angle|theta|[fmvpe] ?[xyz]\d*"
    r"|dead|live|wind|snow|seismic|gravity|lateral|horizontal|vertical|dl|ll|wl|uls|sls)\b"
)
# The symbols of other conventions: Pu, Vx, M3, NEd, Fy2, Mmax.
_LOAD_SYMBOL = re.compile(
    r"(?:max|min)?[fmvpntrhqe](?:[xyz]{1,2}|[123]{1,2})?(?:u|a|f|d|r|ed|sd)?[xyz]?\d?(?:max|min)?"
)
_OTHER_ALPHABETS = str.maketrans("хуемχγμε", "xyemxyme")


def is_label(header: str) -> bool:
    """Whether a column's numbers are plainly names, as in `id` or `load case`."""
    return _LABEL.fullmatch(" ".join(re.findall(r"[^\W_]+|#", header.casefold()))) is not None


def resembles_input(header: str) -> str | None:
    """For an unknown header, the field that it may be a slip for; "" for some load; else None."""
    text = unicodedata.normalize("NFKC", header[:_LONGEST_NAME]).casefold()
    name = _BRACKETED.sub(r"\1", text).translate(_OTHER_ALPHABETS)
    key, words = squeezed(name), " ".join(re.findall(r"[^\W_]+", name))
    if not key:
        return None
    short = [f for f in LOADS + OFFSETS if _one_slip_apart(key, f)]
    if short:
        return max(short, key=lambda f: (f[1] in key, f[0] in key))
    if close := difflib.get_close_matches(key, _FIELDS, n=1, cutoff=0.8):
        return _FIELDS[close[0]]
    # Single letters are left out: the "k" of "Block K" is no kip.
    endings = [split_header(header)[1], *header.replace("_", " ").split()[1:][-1:]]
    units = [find_unit(each) for each in endings if len(each) > 1 or each == endings[0]]
    has_load_unit = any(unit and unit.kind in ("force", "moment") for unit in units)
    if has_load_unit or _LOAD_WORDS.search(words) or _LOAD_SYMBOL.fullmatch(key):
        return ""
    return None


def _one_slip_apart(typed: str, name: str) -> bool:
    """Whether a letter was added, lost, changed or swapped in a name of two letters."""
    if len(typed) == 3:
        return any(typed[:i] + typed[i + 1 :] == name for i in range(3))
    if len(typed) == 2:
        return typed[0] == name[0] or typed[1] == name[1] or typed == name[::-1]
    return typed in name
