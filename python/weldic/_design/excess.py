"""Says by how much a computed value passes its limit, where no size will do."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from weldic._base.arrays import Floats, Shape, Truths, Values, take
from weldic._base.errors import Complaint, Status
from weldic._base.faults import Fault
from weldic._base.stored import store_as

_DIGITS = 5


@dataclass(frozen=True, eq=False, kw_only=True)
class Excess(Fault):
    """`values` are above `limits`, and `allowed` ends the sentence that says so."""

    limits: Floats
    unit: str

    def complaint(self, row: Shape) -> Complaint | None:
        own = zip(row[::-1], self.bad.shape[::-1], strict=False)
        index = tuple(i if length > 1 else 0 for i, length in own)[::-1]
        if not self.bad[index]:
            return None
        assert self.values is not None
        pair = [take(array, self.bad.shape, index).item() for array in (self.values, self.limits)]
        # Rounding must not make the value read as its limit.
        digits = next((n for n in range(_DIGITS, 17) if len({f"{x:.{n}g}" for x in pair}) > 1), 17)
        value, limit = (f"{x:.{digits}g} {self.unit}".strip() for x in pair)
        return Complaint(self.name, f"is {value}; it must be at most {limit}{self.allowed}.")

    def take(self, shape: Shape, index: object) -> Excess:
        assert self.values is not None
        bad, values, limits = (take(a, shape, index) for a in (self.bad, self.values, self.limits))
        return replace(self, bad=bad, values=values, limits=limits)


store_as("excess", Excess)


def excess(
    name: str,
    values: Values,
    limits: Values,
    ending: str,
    *,
    unit: str = "",
    where: Truths | None = None,
) -> Iterator[Fault]:
    """Yield a `NOTHING_PASSES` fault for the values above their limits, or for the rows `where`."""
    bad = np.asarray(np.greater(values, limits) if where is None else where)
    if bad.any():
        values, limits = np.asarray(values), np.asarray(limits)
        yield Excess(name, values, bad, ending, Status.NOTHING_PASSES, limits=limits, unit=unit)
