"""The table that sets what the welds carry beside what is applied."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from weldic.report._blocks import Block, Heading, TextTable, fixed

# Ten times the solvers' tolerance on the strength.
_GREATEST_IMBALANCE = 1e-3


class Equation(NamedTuple):
    """One equation of equilibrium. `scale` is the whole load, in this equation's unit."""

    name: str
    carried: float
    applied: float
    unit: str
    scale: float


def equilibrium(balances: Sequence[Equation], carried: str, applied: str) -> Iterator[Block]:
    """The equations under those two headings, and whether they hold."""
    yield Heading("Equilibrium")
    rows = [
        (
            each.name,
            *(fixed(v, each.scale) for v in (*each[1:3], each.carried - each.applied)),
            each.unit,
        )
        for each in balances
    ]
    yield TextTable(("Equation", carried, applied, "Difference", "Unit"), rows, "lrrrl")
    errors = [abs(each.carried - each.applied) / each.scale for each in balances]
    limit = f"{_GREATEST_IMBALANCE:.1%}"
    if all(error <= _GREATEST_IMBALANCE for error in errors):
        yield f"In balance: differences reach {max(errors):.3%} of the load ({limit} allowed)."
    else:
        yield f"NOT IN BALANCE to {limit} of the load. Do not rely on this analysis."
