"""What a sheet is made of: steps, tables and paragraphs, and how their numbers are shown."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from weldic._base.arrays import Floats, Values

FIGURES = 5
_TERM = re.compile(r"\{([^{}]+)\}")


# A number of one connection, or text that is shown as it is.
Shown: TypeAlias = Values | str


class Step(NamedTuple):
    """One line of working: symbol = formula = numbers = result. Either middle part may be ""."""

    symbol: str
    formula: str
    numbers: str
    result: str
    why: str


class TextTable(NamedTuple):
    """Rows of text. `align` has "l" or "r" for each column."""

    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    align: str
    total: Sequence[str] = ()


class Heading(NamedTuple):
    """The title of the blocks that follow."""

    heading: str


# A string is a paragraph.
Block: TypeAlias = Step | TextTable | Heading | str


def step(
    symbol: str,
    formula: str,
    terms: Mapping[str, Shown],
    value: Shown,
    unit: str = "",
    why: str = "",
) -> Step:
    """A step from a formula with its terms in braces. A number that is text is shown as it is.

    `value` is not found from the formula: it is what the analysis gave, for the reader to check.
    """

    def substituted(match: re.Match[str]) -> str:
        text = number(terms[match[1]])
        return f"({text})" if text.startswith("−") else text

    symbols, numbers = _TERM.sub(r"\1", formula), _TERM.sub(substituted, formula)
    if _TERM.fullmatch(formula) or numbers == symbols:
        numbers = ""
    return Step(symbol, symbols * (symbols != number(value)), numbers, amount(value, unit), why)


def stated(symbol: str, value: Shown, unit: str, why: str) -> Step:
    """A value that no formula on the sheet gives."""
    return step(symbol, "", {}, value, unit, why)


def number(value: Shown) -> str:
    """Five figures, or the nearest whole number."""
    if isinstance(value, str):
        return value
    value = float(value) + 0.0
    text = f"{value:.0f}" if 1e4 <= abs(value) < 1e12 else f"{value:.{FIGURES}g}"
    return text.replace("e-0", "e-").replace("-", "−").replace("inf", "∞")


def amount(value: Shown, unit: str) -> str:
    """A number with its unit."""
    return f"{number(value)}°" if unit == "deg" else f"{number(value)} {unit}".strip()


def fixed(value: Values, scale: float) -> str:
    """A number to the decimal place of the fifth figure of `scale`."""
    places = max(FIGURES - 1 - math.floor(math.log10(scale)), 0) if scale > 0 else 0
    return f"{round(float(value), places) + 0.0:.{places}f}".replace("-", "−")


def coordinate(value: Values, size: float) -> str:
    """A position in a group of that size, which keeps its figures however far the origin is."""
    value = tidy(value, size, 1e-6)
    text = fixed(value, min(size / 10, abs(float(value))))
    return text.rstrip("0").rstrip(".") if "." in text else text


def columns(
    labels: Mapping[str, Sequence[str]],
    values: Mapping[str, Floats | list[str]],
    summed: Collection[str] = (),
) -> TextTable:
    """A table from its columns of text and of numbers. A last row adds up those in `summed`."""
    cells, total = list(labels.values()), ["Σ", *[""] * (len(labels) - 1)]
    for head, column in values.items():
        if isinstance(column, list):
            cells.append(column)
            total.append("")
            continue
        scale = float(np.abs(column[np.isfinite(column)]).max(initial=0.0))
        cells.append([fixed(value, scale) if np.isfinite(value) else "" for value in column])
        total.append(fixed(column.sum(), scale) if head in summed else "")
    align = "l" * len(labels) + "r" * len(values)
    rows = list(zip(*cells, strict=True))
    return TextTable([*labels, *values], rows, align, total if summed else ())


def tidy(values: Values, scale: Values, noise: float = 1e-10) -> Floats:
    """Zero in place of what is only rounding beside `scale`."""
    return np.where(np.abs(values) < noise * scale, 0.0, values)[()]
