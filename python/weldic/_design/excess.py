"""Says by how much a computed value passes its limit, where no size will do."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from weldic._base.arrays import Floats, Shape, take
from weldic._base.errors import Status
from weldic._base.faults import Fault

_DIGITS = 5


@dataclass(frozen=True, eq=False, kw_only=True)
class Excess(Fault):
    """`values` are above `limits`, and `allowed` ends the sentence that says so."""

    limits: Floats
    unit: str

    def message(self, row: Shape) -> str:
        own = zip(row[::-1], self.bad.shape[::-1], strict=False)
        index = tuple(i if length > 1 else 0 for i, length in own)[::-1]
        if not self.bad[index]:
            return ""
        pair = [take(array, self.bad.shape, index).item() for array in (self.values, self.limits)]
        # Rounding must not make the value read as its limit.
        digits = next((n for n in range(_DIGITS, 17) if len({f"{x:.{n}g}" for x in pair}) > 1), 17)
        value, limit = (f"{x:.{digits}g} {self.unit}".strip() for x in pair)
        return f"{self.name} is {value}; it must be at most {limit}{self.allowed}."

    def _take(self, shape: Shape, index: Any) -> Excess:
        bad, values, limits = (take(a, shape, index) for a in (self.bad, self.values, self.limits))
        return replace(self, bad=bad, values=values, limits=limits)


def excess(
    name: str, values: Any, limits: Any, ending: str, *, unit: str = "", where: Any = None
) -> Iterator[Fault]:
    """Yield a `NOTHING_PASSES` fault for the values above their limits, or for the rows `where`."""
    bad = np.asarray(np.greater(values, limits) if where is None else where)
    if bad.any():
        values, limits = np.asarray(values), np.asarray(limits)
        yield Excess(name, values, bad, ending, Status.NOTHING_PASSES, limits=limits, unit=unit)
