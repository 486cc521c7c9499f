"""Limit states and the verdict over them, for every type of connection."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property, reduce
from typing import ClassVar, NamedTuple

import numpy as np

from weldic._base.arrays import Names, Shape, Truths, Values, plain, plain_names, plain_truths
from weldic._base.errors import Status, choose
from weldic._base.faults import Fault
from weldic._base.result import Record, Result, masked

VERDICT_COLUMNS = ("utilization", "governing", "passed", "status")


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
    checked: Truths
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


class SingleState(NamedTuple):
    """The limit state of one connection, as plain numbers. See `LimitState`."""

    name: str
    clause: str
    demand: float
    available: float
    utilization: float
    unit: str
    formula: str
    terms: dict[str, float]
    note: str


def single_state(state: LimitState) -> SingleState:
    """A limit state that has no batch axes, for the code that shows one connection."""
    numbers = float(state.demand), float(state.available), float(state.utilization)
    terms = {symbol: float(value) for symbol, value in state.terms.items()}
    return SingleState(
        state.name, state.clause, *numbers, state.unit, state.formula, terms, state.note
    )


def is_checked(state: LimitState) -> bool:
    """Whether a limit state was checked in any row."""
    return bool(np.any(state.checked))


def unchecked_names(states: Iterable[LimitState]) -> tuple[str, ...]:
    """The names of the limit states that were left unchecked in any row."""
    return tuple(state.name for state in states if not np.all(state.checked))


def limit_state(
    name: str,
    clause: str,
    *,
    demand: Values,
    available: Values,
    unit: str,
    shape: Shape,
    faults: tuple[Fault, ...] = (),
    checked: Truths = True,
    formula: str = "",
    terms: Mapping[str, Values] | None = None,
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
        return unchecked_names(self.limit_states)

    def limit_state(self, name: str) -> LimitState:
        """The limit state of that name."""
        states = {state.name: state for state in self.limit_states}
        return states[choose("name", name, states)]

    def _name_of(self, attribute: str, values: Values) -> Names:
        """For each row, the first limit state whose `attribute` has that value; "" if none has."""
        names = np.full(self.shape, "", dtype=object)
        for state in reversed(self.limit_states):
            names[np.asarray(getattr(state, attribute) == values)] = state.name
        return plain_names(names)


class Verdict(WithLimitStates):
    """The outcome of a set of limit states under a load."""

    _columns: ClassVar[tuple[str, ...]] = VERDICT_COLUMNS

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
    def governing(self) -> Names:
        """The name of the limit state with the greatest utilization; "" for a failed row."""
        return self._name_of("utilization", self.utilization)

    @property
    def passed(self) -> Truths:
        """Whether every limit state that was checked holds. See `not_checked` for the rest."""
        return plain_truths((self.utilization <= 1) & (self.status == Status.OK))
