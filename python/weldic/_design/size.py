"""The least leg with which a weld group passes a design code."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from weldic._base.arrays import Floats, Indices, Names, Truths, Values, plain_names
from weldic._base.batch import take_rows
from weldic._base.errors import Status, choose
from weldic._base.faults import ERROR_MODES, ErrorMode, Fault, require, screen
from weldic._base.result import Result, faults_of, masked
from weldic._design import verdicts
from weldic._design.case import Case
from weldic._design.excess import excess
from weldic._design.limit_states import LimitState, unchecked_names
from weldic._design.names import (
    GREATEST_LEG,
    LEAST_LEG,
    LEAST_LENGTH,
    WELD_METAL,
    CodeName,
    MethodName,
)
from weldic._design.problem import pick, read_axis, read_case
from weldic._design.search import least_that_passes, round_up, shop_step
from weldic._model.group import WeldGroup, with_arrays
from weldic._model.load import Load
from weldic._model.parts import Part

# Keeps a check at the exact leg from failing by rounding.
_MARGIN = 1 + 1e-10
# A solve with more steps than this searched for its answer, by a path that rounding can change.
_MOST_DIRECT_STEPS = 12
_MOST_STEPS_UP = 8
# How a message speaks of each detailing limit's demand, and of what is available.
_DETAILING = {
    LEAST_LEG: ("The least leg", "the leg"),
    GREATEST_LEG: ("The leg needed", "the greatest leg along the part's edge"),
    LEAST_LENGTH: ("The length that the leg needs", "the length of the shortest weld"),
}


class Sizing(Result):
    """The result of `size`. Where no leg passes, the status is `NOTHING_PASSES`.

    Attributes:
        required_leg: The exact least leg, for strength and for the code's least leg.
        leg: The least shop size that passes: a multiple of 1/16 in or of 1 mm.
        governing: What sets the leg, "weld metal" or "least leg"; "" for a failed row.
        combination: With `axis`, the index of the load combination that needs the most.
        group: The group with `leg` on every weld.
        not_checked: The limit states that the leg takes no account of.
    """

    required_leg: Values
    leg: Values
    combination: Indices | None
    _by_least_leg: Truths
    _group: WeldGroup
    _not_checked: tuple[str, ...]

    _columns = ("required_leg", "leg", "governing", "status")

    @cached_property
    def governing(self) -> Names:
        """What sets the leg."""
        names = np.array([WELD_METAL, LEAST_LEG, ""], dtype=object)
        return plain_names(names[np.where(np.isnan(self.leg), 2, self._by_least_leg)])

    @cached_property
    def group(self) -> WeldGroup:
        """The group with the shop size on every weld."""
        legs = np.asarray(self.leg)[..., None]
        return with_arrays(self._group, legs=legs, arc_legs=legs)

    @property
    def not_checked(self) -> tuple[str, ...]:
        """The names of the limit states that were left unchecked."""
        return self._not_checked


def size(
    group: WeldGroup,
    load: Load,
    *,
    code: CodeName,
    axis: int | None = None,
    method: MethodName | None = None,
    parts: Part | Sequence[Part] | None = None,
    directional: bool = True,
    end_loaded: bool | None = None,
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> Sizing:
    """The least leg, the same on every weld, that passes `check`. The group's legs are ignored.

    Args:
        axis: The axis of the batch along which the load combinations run. One leg then serves
            them all, and the result lacks that axis. Without it each row is sized alone.
        errors: Where no leg passes, "raise" raises a `SolveError` that says why, and "mask" gives
            that row NaN, a status and a message.

    The other arguments are those of `check`.
    """
    case = read_case(
        group,
        load,
        code=code,
        method=method,
        parts=parts,
        directional=directional,
        end_loaded=end_loaded,
        tolerance=tolerance,
        threads=threads,
        errors=errors,
    )
    return size_case(case, axis, errors)


def size_case(case: Case, axis: int | None, errors: ErrorMode) -> Sizing:
    """Size a case, from the analysis that it has if that one's legs are uniform."""
    choose("errors", errors, ERROR_MODES)
    axis = None if axis is None else read_axis(axis, case.shape)
    code, shape = case.options.code, case.shape
    with np.errstate(all="ignore"):
        linear = _with_uniform_legs(case)
        faults = faults_of(linear)
        unreduced = linear.leg_span[1] * verdicts.greatest(code.weld_metal(linear, 1.0))
        strength = np.array(code.leg_for_long_weld(linear, unreduced) * _margin(linear))
        least = code.least_leg(linear)
        full_leg, useful_leg = _short_weld_legs(linear, np.maximum(strength, least))
        faults += _allow_for_short_welds(linear, strength, full_leg, useful_leg)

        needed = np.maximum(strength, least)
        leg, failing = _shop_size(linear, strength, least, full_leg, axis)
        base_metal = code.base_metal(linear)
        detailing = code.detailing(linear.with_leg(leg))
        faults += (*_broken(base_metal, detailing), *_still_failing(failing))

    by_least_leg = np.broadcast_to(least > strength, shape)
    group, combination = case.group, None
    if axis is not None:
        combination = np.argmax(masked(needed, faults, shape), axis=axis)
        # Where the least leg decides, name the combination that needs the most strength.
        strongest = np.argmax(masked(strength, faults, shape), axis=axis)
        index = pick(combination, axis, shape)
        combination = np.where(by_least_leg[index], strongest, combination)
        needed, leg = needed[index], np.broadcast_to(leg, shape)[index]
        by_least_leg, group = by_least_leg[index], take_rows(group, shape, index)
        faults = tuple(fault.take(shape, index) for fault in faults)
        shape = np.shape(combination)
    faults = screen(faults, shape, errors)
    return Sizing(
        shape=shape,
        _faults=faults,
        required_leg=masked(np.minimum(needed, leg), faults, shape),
        leg=masked(leg, faults, shape),
        combination=combination,
        _by_least_leg=by_least_leg,
        _group=group,
        _not_checked=unchecked_names(base_metal + detailing),
    )


def _with_uniform_legs(case: Case) -> Case:
    """An analysis with one leg on every weld, from which any other leg follows by proportion."""
    # Mixed legs that count as one still move the centroid, from which a load may be placed.
    if case.analysis is not None and not any(
        np.any(np.less(*each.leg_span)) for each in (case, case.effective)
    ):
        return case.effective
    return case.with_leg(case.units.inch / 4).analysed(reduce_short_welds=False)


def _margin(case: Case) -> Any:
    """The factor on the exact leg that lets a check at that leg pass, though it solves anew."""
    if case.options.method == "elastic":
        return _MARGIN
    return _MARGIN + case.options.tolerance * (case.analysis.iterations > _MOST_DIRECT_STEPS)


def _short_weld_legs(case: Case, needed: Floats) -> tuple[Any, Any]:
    """The legs above which the shortest and the longest weld stop counting in full.

    They may be too low in a row whose shop size stays below both.
    """
    per_length = case.options.code.legs_per_length
    if not per_length:
        return np.inf, np.inf
    near = (needed + shop_step(case.units)) * per_length > case.span(case.lengths)[0]
    shortest, longest = case.span(case.runs_where(near))
    return shortest / per_length, longest / per_length


def _allow_for_short_welds(
    case: Case, strength: Floats, full_leg: Any, useful_leg: Any
) -> tuple[Fault, ...]:
    """Search, in place, for the legs that are too large for strength to be proportional to them."""
    beyond = strength > full_leg
    if not beyond.any():
        return ()
    proportional = strength.copy()
    low, high = (np.broadcast_to(bound, case.shape) for bound in (full_leg, useful_leg))
    # Where all the welds are equally short, a larger leg adds nothing.
    rows = beyond & (high > low)
    if rows.any():
        some = case[rows]

        def passes(leg: Floats) -> Any:
            return verdicts.greatest(verdicts.limit_states(some.with_leg(leg).analysed())[0]) <= 1

        strength[rows] = least_that_passes(passes, low[rows], high[rows])
    strength[beyond & ~rows] = np.nan
    why = ", a quarter of the weld's length, to count in full, and no larger leg passes"
    name, hopeless = "The leg that strength needs", beyond & np.isnan(strength)
    return tuple(excess(name, proportional, low, why, unit=case.units.length, where=hopeless))


def _shop_size(
    case: Case, strength: Floats, least: Any, full_leg: Any, axis: int | None
) -> tuple[Floats, Any]:
    """The least shop size that passes, and the rows that fail at it all the same."""
    step = shop_step(case.units)

    def for_all(values: Any) -> Any:
        return values if axis is None else values.max(axis=axis, keepdims=True)

    # Within the solver's tolerance of a shop size, only a check at that size can tell.
    doubt = 4 * case.options.tolerance if case.options.method == "ic" else 1e-9
    floor = np.maximum(round_up(least, step), step)
    leg = for_all(np.maximum(round_up(strength * (1 - doubt), step), floor))
    weak, overloaded = np.zeros(case.shape, bool), np.zeros(case.shape, bool)
    unsettled: Any = True
    for attempt in range(_MOST_STEPS_UP):
        if attempt:
            unsettled = for_all(weak)
            leg = leg + step * unsettled
            weak = np.zeros(case.shape, bool)
        rows = unsettled & ((strength * (1 + doubt) > leg) | (leg > full_leg))
        if not rows.any():
            break
        some = case[rows].with_leg(np.broadcast_to(leg, case.shape)[rows])
        weld_metal, base_metal, _ = verdicts.limit_states(some.analysed())
        weak[rows] = ~(verdicts.greatest(weld_metal) <= 1)
        overloaded[rows] = verdicts.greatest(base_metal) > 1
    return leg, weak | overloaded


def _broken(
    base_metal: tuple[LimitState, ...], detailing: tuple[LimitState, ...]
) -> Iterator[Fault]:
    for state in verdicts.checked(base_metal):
        why = f" ({state.clause}), and no leg changes it"
        yield from excess(f"The utilization of {state.name}", state.utilization, 1.0, why)
    for state in verdicts.checked(detailing):
        name, limit = _DETAILING[state.name]
        why = f", {limit} ({state.clause}), so no leg passes"
        yield from excess(name, state.demand, state.available, why, unit=state.unit)


def _still_failing(failing: Any) -> Iterator[Fault]:
    why = "has welds too short for the leg that it needs, and passes at no shop size near it"
    return require("The group", None, ~failing, why, Status.NOTHING_PASSES)
