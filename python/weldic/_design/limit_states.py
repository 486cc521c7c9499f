"""Limit states and the verdict over them, for every type of connection."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property, reduce
from typing import ClassVar, NamedTuple, Self

import numpy as np

from weldic import _core
from weldic._base.arrays import (
    Names,
    Shape,
    Truths,
    Values,
    compact,
    plain,
    plain_names,
    plain_truths,
)
from weldic._base.batch import assemble
from weldic._base.errors import Status, choose
from weldic._base.faults import Fault
from weldic._base.result import Record, Result, masked
from weldic._design.combinations import pick
from weldic._design.names import DETAILING
from weldic._design.wording import Derivation, Wording, shared_symbols, shared_words

VERDICT_COLUMNS = ("utilization", "governing", "passed", "status")
_ROUNDING = 1e-12


class LimitState(Record):
    """One way to fail, or one detailing limit, with the working behind it.

    A check lists them in `limit_states`. Where the rows of a batch follow different rules, each
    text lists them all, and a term is NaN in the rows that do not use it. Index the limit state to
    get one row's own.

    Attributes:
        name: What is checked, such as "weld metal".
        clause: The standard or paper, and its clause or equation.
        demand: What is asked, in `unit`. For a least size, it is that size.
        available: What may be used, in `unit`: a factored or allowable strength, a greatest size,
            or the real size where there is a least one.
        checked: False where it could not be checked; its numbers are then NaN and `note` says why.
        unit: That of `demand` and `available`, such as "kip" or "kN/mm".
        formula: How `available` is found, with each of `terms` in braces.
        terms: The value of each symbol in `formula` and `derivations`.
        note: What was assumed, or why it was not checked.
        rule: Which of the clause's rules gave a weld group's strength, such as "concentric".
        derivations: How some of the terms and the demand follow from others, each as (symbol,
            formula, unit).
        second_hand: Whether it rests on a provision that was not read in the standard itself. Only
            a weld group's check sets it; for other joints, see the manual's page "Sources".
        shape: That of the batch; `()` for one connection.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> load = wd.Load(fy=-60, offset=(8.75, 0))
        >>> state = wd.check(group, load, code="aisc360-22-lrfd").limit_state("weld metal")
        >>> state.clause, state.formula
        ('AISC 360-22 J2.4', '{φ} × {Rn}')
        >>> state.terms["φ"], round(state.terms["Rn"], 1), round(state.available, 1), state.unit
        (0.75, 112.3, 84.2, 'kip')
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
    rule: str = ""
    derivations: tuple[Derivation, ...] = ()
    second_hand: bool = False
    # Only where the rows differ: each row's place in `_wordings`, or NaN if this does not apply.
    _wordings: tuple[Wording, ...] = ()
    _wording: Values | None = None

    _columns = ("name", "clause", "demand", "available", "utilization", "checked")

    def _take(self, shape: Shape, index: object) -> Self:
        rows = super()._take(shape, index)
        if rows._wording is None:
            return rows
        numbers = rows.demand, rows.available, rows.terms
        return rows._worded(rows.shape, rows.name, *numbers, self._wordings, rows._wording)

    @classmethod
    def _worded(
        cls,
        shape: Shape,
        name: str,
        demand: Values,
        available: Values,
        terms: Mapping[str, Values],
        wordings: tuple[Wording, ...],
        wording: Values,
    ) -> Self:
        """A limit state that says only what the wordings of its own rows do."""
        places = np.unique(compact(np.asarray(wording)))
        used = [wordings[int(place)] for place in places if not np.isnan(place)]
        is_uniform = len(used) == len(places) == 1
        is_checked_in = np.array([each.checked for each in wordings] + [False])
        symbols = shared_symbols(used)
        return cls(
            shape=shape,
            name=name,
            demand=np.broadcast_to(demand, shape),
            available=np.broadcast_to(available, shape),
            checked=np.broadcast_to(
                is_checked_in[np.nan_to_num(wording, nan=-1).astype(int)], shape
            ),
            terms={key: np.broadcast_to(v, shape) for key, v in terms.items() if key in symbols},
            _wordings=() if is_uniform else wordings,
            _wording=None if is_uniform else np.broadcast_to(wording, shape),
            **shared_words(used),
        )

    @cached_property
    def utilization(self) -> Values:
        """Demand over available strength; NaN where not checked."""
        with np.errstate(all="ignore"):
            ratio = np.divide(self.demand, self.available)
        return plain(np.where((self.demand == 0) & (self.available == 0), 0.0, ratio))


def state_from_core(shape: Shape, state: _core.LimitState) -> LimitState:
    """A weld group's limit state from what the core gave."""
    name, demand, available, terms, fields, wording = state
    wordings = tuple(Wording(*each) for each in fields)
    if shape:
        return LimitState._worded(shape, name, demand, available, terms, wordings, wording)
    # One connection has one wording and plain numbers, and NumPy would only slow it down.
    return assemble(
        LimitState,
        shape=shape,
        name=name,
        demand=demand,
        available=available,
        checked=wordings[0].checked,
        terms=terms,
        _wordings=(),
        _wording=None,
        **shared_words(wordings),
    )


def applies_anywhere(state: LimitState) -> bool:
    """Whether any of a limit state's rows would list it, if it were checked alone."""
    return state._wording is None or 0 in state.shape or not np.all(np.isnan(state._wording))


def worst_rows(state: LimitState, axis: int) -> LimitState:
    """A limit state under its own worst combination, where those run along `axis`."""
    # argmax takes the first NaN, so a combination that has no numbers is never passed over.
    return state[pick(np.argmax(_ratios(state), axis=axis), axis, state.shape)]


def worse_of(kept: LimitState, other: LimitState) -> LimitState:
    """A limit state, with another's rows where those are worse by more than rounding."""
    old, new = _ratios(kept), _ratios(other)
    rows = np.logical_not(np.isnan(old) | (new <= old * (1 + _ROUNDING)))
    if not rows.any():
        return kept

    def merged(own: Values, others: Values) -> Values:
        return np.where(rows, others, own)

    (words, places), (other_words, other_places) = _row_wordings(kept), _row_wordings(other)
    return LimitState._worded(
        kept.shape,
        kept.name,
        merged(kept.demand, other.demand),
        merged(kept.available, other.available),
        {
            symbol: merged(kept.terms.get(symbol, np.nan), other.terms.get(symbol, np.nan))
            for symbol in kept.terms | other.terms
        },
        words + other_words,
        merged(places, other_places + len(words)),
    )


def _ratios(state: LimitState) -> Values:
    """The utilization, and less than any in the rows that the limit state does not apply to."""
    if state._wording is None:
        return state.utilization
    return np.where(np.isnan(state._wording), -np.inf, state.utilization)


def _row_wordings(state: LimitState) -> tuple[tuple[Wording, ...], Values]:
    """Its wordings and each row's place among them, even where the rows are alike."""
    if state._wording is not None:
        return state._wordings, state._wording
    words = state.clause, state.rule, state.unit, state.formula, (*state.terms,), (state.note,)
    more = True, state.derivations, state.second_hand
    wordings = tuple(Wording(*words, checked, *more) for checked in (False, True))
    return wordings, np.asarray(state.checked, np.float64)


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
    rule: str
    derivations: tuple[Derivation, ...]


def single_state(state: LimitState) -> SingleState:
    """A limit state that has no batch axes, for the code that shows one connection."""
    numbers = float(state.demand), float(state.available), float(state.utilization)
    terms = {symbol: float(value) for symbol, value in state.terms.items()}
    words = state.note, state.rule, state.derivations
    return SingleState(state.name, state.clause, *numbers, state.unit, state.formula, terms, *words)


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
        """One of `limit_states`, by its name.

        Args:
            name: Such as "weld metal". `governing` and `not_checked` hold such names.

        Returns:
            The `LimitState`, with its `clause`, `demand`, `available`, `unit` and `utilization`.

        Raises:
            InputError: The result has no limit state of that name. The message lists its names.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
            >>> load = wd.Load(fy=-60, offset=(8.75, 0))
            >>> state = wd.check(group, load, code="aisc360-22-lrfd").limit_state("weld metal")
            >>> state.clause, state.demand, round(state.available, 1), state.unit
            ('AISC 360-22 J2.4', 60.0, 84.2, 'kip')
        """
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
        """The name of the limit state with the greatest utilization; "" if there is no answer."""
        return self._name_of("utilization", self.utilization)

    @property
    def passed(self) -> Truths:
        """Whether every limit state that was checked holds. See `not_checked` for the rest."""
        return plain_truths((self.utilization <= 1) & (self.status == Status.OK))


class FilletVerdict(Verdict):
    """A verdict on fillet welds, whose limits on legs and lengths count only once broken."""

    @cached_property
    def utilization(self) -> Values:
        """The greatest demand over available strength."""
        worst: Values = 0.0
        for state in filter(is_checked, self.limit_states):
            ratio = state.utilization
            counts = ratio > 1 if state.name in DETAILING else True
            worst = np.maximum(worst, np.where(counts, ratio, 0.0))
        return masked(worst, self._faults, self.shape)
