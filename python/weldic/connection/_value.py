"""A named value with its unit, and how numbers are shown."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from weldic._base.arrays import Values
from weldic._base.stored import Stored
from weldic._base.units import Units


@dataclass(frozen=True)
class Value(Stored):
    """One input of a `Connection`, or one result of a `Calculation`, with its unit.

    Attributes:
        name: The file's key, or the name of the result.
        value: A number in the connection's units, a tuple of them, a name or a flag.
        unit: The unit of `value`; "" if it has none.
        text: An input as it was typed, or a result rounded; with its unit either way.

    Examples:
        >>> import weldic as wd
        >>> from pathlib import Path
        >>> _ = Path("bracket.toml").write_text('''
        ... format = 1
        ... type = "weld-group"
        ... units = "kip-in"
        ... code = "aisc360-22-lrfd"
        ... weld = {shape = "channel", depth = 10, width = 5, leg = "3/8", fexx = "E70"}
        ... load = [{name = "1.2D + 1.6L", fy = -60, offset = [8.75, 0]}]
        ... ''')
        >>> wd.connection.read("bracket.toml").inputs["weld"][3]
        Value(name='leg', value=0.375, unit='in', text='3/8 in')
    """

    name: str
    value: Any
    unit: str
    text: str


def figure(name: str, value: Values, unit: str) -> Value:
    """A result."""
    return Value(name, float(value), unit, amount(float(value), unit))


def shop_size(name: str, size: Values, units: Units) -> Value:
    """A length that is shown as a fraction if it is a whole number of sixteenths of an inch."""
    value = float(size)
    if units.length != "in" or value * 16 % 1:
        return figure(name, value, units.length)
    top, bottom = float(value % 1).as_integer_ratio()
    parts = (f"{int(value)}" if value >= 1 else "", f"{top}/{bottom}" if top else "")
    return Value(name, float(value), "in", f"{'-'.join(filter(None, parts))} in")


def amount(value: float, unit: str = "") -> str:
    """A number to four figures, or to the nearest whole, with its unit."""
    if math.isinf(value):
        return "unlimited"
    digits = f"{value:.0f}" if 1000 <= abs(value) < 1e12 else f"{value:.4g}"
    return f"{digits} {unit}".strip()


def ratio(utilization: float) -> str:
    """A utilization to three places. One that fails never reads as 1.000."""
    shown = max(utilization, 1.001) if utilization > 1 else utilization
    return f"{shown:.3f}" if shown < 1e4 else f"{shown:.3g}"
