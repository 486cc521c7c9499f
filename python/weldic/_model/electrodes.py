"""The strength of weld metal, from a number or an electrode's name."""

from __future__ import annotations

import re
from functools import lru_cache

import numpy as np

from weldic._base.arrays import Floats, is_quantity, read_only
from weldic._base.errors import InputError, subscript
from weldic._base.faults import Range, first_true
from weldic._base.units import SYSTEMS, Units

# A classification gives its strength in ksi, or in tens of MPa; no number is in both lists.
_KSI_CLASSES = (60, 70, 80, 90, 100, 110, 120)
_MPA_CLASSES = (41, 43, 48, 49, 55, 62, 69, 76, 83)
_NAME = re.compile(r"E(1\d0|\d\d)(?:XX|\d\d)?", re.ASCII)

# Wide enough for measured strengths, and far from any strength in the other units.
_LOWEST_KSI, _HIGHEST_KSI = 40.0, 150.0
WELD_METAL = {
    name: Range(
        _LOWEST_KSI * units.ksi,
        _HIGHEST_KSI * units.ksi,
        f"from {_LOWEST_KSI * units.ksi:.4g} to {_HIGHEST_KSI * units.ksi:.4g} {units.stress}, "
        f"the strength of a weld metal in {name} units",
    )
    for name, units in SYSTEMS.items()
}


@lru_cache(maxsize=256)
def _class_number(name: str) -> int:
    match = _NAME.fullmatch(name.strip().upper())
    return int(match[1]) if match else 0


def named_strength(name: str, units: Units) -> float | None:
    """The strength of an electrode such as "E70", "E70XX", "E7018" or "E49"; None if unknown."""
    number = _class_number(name)
    if number in _KSI_CLASSES:
        return number * units.ksi
    return 10 * number * units.mpa if number in _MPA_CLASSES else None


def electrode_strength(fexx: object, units: Units) -> Floats:
    """F_EXX from strengths or names. Judge an array's values with `WELD_METAL[units.name]`."""
    if isinstance(fexx, str):
        fexx = named_strength(fexx, units) or _refuse(fexx, "fexx")
    elif not isinstance(fexx, (float, int)) and not is_quantity(fexx):
        fexx = _replace_names(fexx, units)
    return WELD_METAL[units.name].argument("fexx", fexx, "stress", units)


def _replace_names(fexx: object, units: Units) -> object:
    is_list = isinstance(fexx, list | tuple)
    if getattr(getattr(fexx, "dtype", None), "kind", "O") not in "OUT":
        return fexx
    if is_list and not _holds_text(fexx):
        return fexx
    strengths = np.array(fexx, dtype=object)
    is_name = np.asarray(np.frompyfunc(lambda item: isinstance(item, str), 1, 1)(strengths), bool)
    if not is_name.any():
        return fexx
    names = np.where(is_name, strengths, "")
    for name in sorted(set(names[is_name])):
        rows = is_name & (names == name)
        where = f"fexx{subscript(first_true(rows))}"
        strengths[rows] = named_strength(name, units) or _refuse(name, where)
    return read_only(strengths)


def _holds_text(value: object) -> bool:
    if isinstance(value, list | tuple):
        return any(map(_holds_text, value))
    return (
        np.asarray(value).dtype.kind in "OUT"
        if isinstance(value, np.ndarray)
        else isinstance(value, str)
    )


def _refuse(name: str, where: str) -> float:
    known = ", ".join(f"E{number}" for number in _KSI_CLASSES + _MPA_CLASSES)
    raise InputError(
        f"{where} is {str(name)!r}; it must be a strength or one of {known}.", argument="fexx"
    )
