"""Limit states and the verdict over them, for every type of connection."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property, reduce
from typing import Any, ClassVar

import numpy as np

from weldic._base.arrays import Shape, Values, plain
from weldic._base.errors import Status, choose
from weldic._base.faults import Fault
from weldic._base.result import Record, Result, masked


class LimitState(Record):
    """One way to fail, or one detailing limit.

    Attributes:
        name: What is checked, such as "weld metal".
        clause: The standard or paper, and its clause or equation.
        demand, available: What is asked and what may be used, both in `unit`.
        checked: False where it could not be checked; its numbers are then NaN and `note` says why.
        formula: How `available` is found, with each of `terms` in braces.
    """

    name: str
    clause: str
    demand: Values
    available: Values
    checked: Values
    unit: str
    formula: str
    terms: dict[str, Values]
    note: str

    _columns = ("name", "clause", "demand", "available", "utilization", "checked")

    @cached_property
    def utilization(self) -> Values:
        """Demand over available strength; NaN where not checked."""
        with np.errstate(all="ignore"):
            ratio = np.divide(self.demand, self.available)
        return plain(np.where((self.demand == 0) & (self.available == 0), 0.0, ratio))


def limit_state(
    name: str,
    clause: str,
    *,
    demand: Any,
    available: Any,
    unit: str,
    shape: Shape,
    faults: tuple[Fault, ...] = (),
    checked: Any = True,
    formula: str = "",
    terms: Mapping[str, Any] | None = None,
    note: str = "",
) -> LimitState:
    """A limit state at the batch's shape, with NaN in the rows at fault or not checked."""
    if not np.all(checked):
        demand, available = np.where(checked, demand, np.nan), np.where(checked, available, np.nan)
    return LimitState(
        shape=shape,
        name=name,
        clause=clause,
        demand=masked(demand, faults, shape),
        available=masked(available, faults, shape),
        checked=np.broadcast_to(checked, shape),
        unit=unit,
        formula=formula,
        terms={key: np.broadcast_to(value, shape) for key, value in (terms or {}).items()},
        note=note,
    )


def not_checked(name: str, clause: str, why: str, shape: Shape) -> LimitState:
    """A limit state that the input does not allow to be checked."""
    blank = np.broadcast_to(np.nan, shape)
    return LimitState(
        shape=shape,
        name=name,
        clause=clause,
        demand=blank,
        available=blank,
        checked=np.broadcast_to(False, shape),
        unit="",
        formula="",
        terms={},
        note=why,
    )


class WithLimitStates(Result):
    """A result that lists limit states."""

    limit_states: tuple[LimitState, ...]

    @property
    def not_checked(self) -> tuple[str, ...]:
        """The names of the limit states left unchecked in any row."""
        return tuple(state.name for state in self.limit_states if not np.all(state.checked))

    def limit_state(self, name: str) -> LimitState:
        """The limit state of that name."""
        states = {state.name: state for state in self.limit_states}
        return states[choose("name", name, states)]

    def _name_of(self, attribute: str, values: Values) -> Values:
        """For each row, the first limit state whose `attribute` has that value; "" if none has."""
        names = np.full(self.shape, "", dtype=object)
        for state in reversed(self.limit_states):
            names[np.asarray(getattr(state, attribute) == values)] = state.name
        return plain(names)


class Verdict(WithLimitStates):
    """The outcome of a set of limit states under a load."""

    _columns: ClassVar[tuple[str, ...]] = ("utilization", "governing", "passed", "status")

    @cached_property
    def utilization(self) -> Values:
        """The greatest utilization among the limit states that were checked."""
        ratios = (
            state.utilization if every else np.where(state.checked, state.utilization, -np.inf)
            for state in self.limit_states
            if (every := np.all(state.checked)) or np.any(state.checked)
        )
        worst = reduce(np.maximum, ratios, np.asarray(-np.inf))
        return masked(np.where(worst < 0, np.nan, worst), self._faults, self.shape)

    @cached_property
    def governing(self) -> Values:
        """The name of the limit state with the greatest utilization; "" for a failed row."""
        return self._name_of("utilization", self.utilization)

    @property
    def passed(self) -> Values:
        """Whether every limit state that was checked holds. See `not_checked` for the rest."""
        return plain((self.utilization <= 1) & (self.status == Status.OK))
