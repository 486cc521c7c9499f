"""Checks a weld group against a design code."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from weldic import _core
from weldic._analysis.elastic import ElasticSolution
from weldic._analysis.gradient import Gradient, gradient_from_core
from weldic._analysis.solution import Solution
from weldic._analysis.solve import failures
from weldic._base.arrays import Floats, Indices, Names, Shape, Truths, Values, plain, read_only
from weldic._base.batch import assemble, take_rows
from weldic._base.errors import InputError, Status, choose
from weldic._base.faults import ERROR_MODES, ErrorMode, Fault, screen, status_of
from weldic._base.result import faults_of
from weldic._base.stored import Fields, store_as
from weldic._design.analysis import analysis_of
from weldic._design.combinations import pick
from weldic._design.limit_states import (
    LimitState,
    Verdict,
    applies_anywhere,
    state_from_core,
    unchecked_names,
    worse_of,
    worst_rows,
)
from weldic._design.names import (
    IS_DETAILING,
    CodeName,
    LimitNumbers,
    LimitSets,
    MethodName,
    limit_names,
    names_in,
    numbers_from,
    rows_by_number,
    warn_of_unusual_leg,
)
from weldic._design.problem import Problem, read_problem
from weldic._design.size import Sizing, size_problem
from weldic._model.group import WeldGroup, arrays_of
from weldic._model.load import Load
from weldic._model.parts import Part


class _CoreVerdict(Verdict):
    """A verdict that the core has summed up, so that its limit states are found only if read."""

    utilization: Values
    _governing: LimitNumbers

    @cached_property
    def governing(self) -> Names:
        """The name of the limit state with the greatest utilization; "" if there is no answer."""
        return limit_names(self._governing, self.shape)

    @property
    def passed(self) -> Truths:
        """Whether every limit state that was checked holds, so that `utilization` is at most 1.

        See `not_checked` for the rest. It is False for a row that has no answer.
        """
        passed = self.utilization <= 1  # A failed row's is NaN.
        return passed if isinstance(passed, bool) else read_only(passed)

    @property
    def second_hand(self) -> tuple[str, ...]:
        """The names of the limit states that rest on a provision not read in the standard itself.

        Their notes say more.
        """
        return tuple(state.name for state in self.limit_states if state.second_hand)


class Check(_CoreVerdict):
    """The result of `check`: a verdict, and the limit states behind it.

    Read `passed`, `utilization` and `governing`, and then `not_checked`, which names what the
    verdict leaves out. `limit_states` holds the working, and `second_hand` names those that rest on
    a provision that was not read in the standard itself. For a batch each number is an array, and
    indexing the result gives some of its rows. `if result:` is refused: test `result.passed`.

    Attributes:
        utilization: The greatest demand over available strength, which passes up to 1. A detailing
            limit counts only where it is broken.
        available: The weld metal's factored or allowable strength under a load of this direction
            and position: a force (kips, kN or N), or a moment where the load has no force. Infinite
            for no load. Another limit state may allow less.
        gradient: If they were asked for, the derivatives of the greatest utilization among the
            strengths, which is `utilization` unless a detailing limit is broken. Otherwise None.
        shape: That of the batch; `()` for one connection.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> loads = wd.Load(fy=[-60, -90], offset=(8.75, 0))
        >>> result = wd.check(group, loads, code="aisc360-22-lrfd")
        >>> result.passed.tolist(), result.utilization.round(2).tolist()
        ([True, False], [0.71, 1.07])
        >>> result[1].governing, round(result[1].available, 1)  # kips
        ('weld metal', 84.2)
    """

    available: Values
    gradient: Gradient | None
    _unchecked: LimitSets
    _problem: Problem
    _solutions: Floats | None  # what the core needs to judge the rows again without solving them

    _columns = ("utilization", "governing", "passed", "available", "status")

    def _take(self, shape: Shape, index: object) -> Self:
        own = ("_faults", "utilization", "available", "gradient", "_governing", "_unchecked")
        problem = self._problem.take(shape, index)
        return self._take_fields(shape, index, (*own, "_solutions"), _problem=problem)

    @property
    def group(self) -> WeldGroup:
        """The weld group."""
        return self._problem.group

    @property
    def load(self) -> Load:
        """The load, in the group's units."""
        return self._problem.load

    @property
    def parts(self) -> tuple[Part, ...]:
        """The connected parts, in the group's units."""
        return tuple(numbers.as_part(self.shape) for numbers in self._problem.parts)

    @property
    def code(self) -> CodeName:
        """The code's name."""
        return self._problem.choices.code

    @property
    def method(self) -> MethodName:
        """The method that was used, "ic" or "elastic"."""
        return self._problem.choices.method

    @property
    def directional(self) -> bool | None:
        """The `directional` argument, as it was given."""
        return self._problem.choices.directional

    @property
    def end_loaded(self) -> bool | None:
        """The `end_loaded` argument, as it was given."""
        return self._problem.choices.end_loaded

    @property
    def deduct_ends(self) -> bool | None:
        """The `deduct_ends` argument, as it was given."""
        return self._problem.choices.deduct_ends

    @property
    def not_checked(self) -> tuple[str, ...]:
        """The names of the limit states left unchecked in any row. Each one's `note` says why."""
        if self._faults and np.all(np.isnan(self.utilization)):
            return unchecked_names(self.limit_states)
        return names_in(self._unchecked)

    @cached_property
    def limit_states(self) -> tuple[LimitState, ...]:  # type: ignore[override]
        """The weld metal's limit states, then the base metal's, then the detailing limits."""
        states = _core.limit_states(self._problem.for_core(), self._solutions)
        return tuple(state_from_core(self.shape, state) for state in states)

    @cached_property
    def analysis(self) -> Solution | ElasticSolution:
        """The result of `solve` (nominal) or of `elastic`, for the welds as they count.

        In its group, pieces of one line or arc are merged into the first, and short welds are cut
        down or left out.
        """
        return analysis_of(self._problem, self._solutions)

    def envelope(self, axis: int = -1) -> Envelope:
        """The worst case over the load combinations, for each group.

        Args:
            axis: The axis of the batch along which the combinations run; by default the last. Give
                the groups another, as `groups[:, None]` does.

        Returns:
            An `Envelope`, which lacks that axis. It has `passed`, `utilization`, `governing`, and
            the index of the worst `combination`.

        Raises:
            InputError: The batch has no such axis, or it is empty.

        Examples:
            >>> import weldic as wd
            >>> groups = wd.WeldGroup.channel([8, 12], 5, leg=5 / 16, fexx="E70", units="kip-in")
            >>> loads = wd.Load(fx=[45, 0, -20], fy=[-20, -60, 30], offset=(8.75, 0))
            >>> worst = wd.check(groups[:, None], loads, code="aisc360-22-lrfd").envelope()
            >>> worst.passed.tolist(), worst.combination.tolist()
            ([False, True], [1, 1])
        """
        axis = self._problem.combinations_axis(axis, self.shape)
        # argmax takes the first NaN, so a combination that failed is never passed over.
        combination = self._severity(axis).argmax(axis)
        index = pick(combination, axis, self.shape)
        shape = combination.shape
        return assemble(
            Envelope,
            shape=shape,
            _faults=tuple(fault.take(self.shape, index) for fault in self._faults),
            utilization=plain(np.asarray(self.utilization)[index]),
            _governing=np.broadcast_to(self._governing, self.shape)[index],
            combination=read_only(combination) if shape else int(combination),
            _source=(self, axis),
        )

    def _severity(self, axis: int) -> Floats:
        """A broken detailing limit is the same under any load, so the weld metal breaks its tie."""
        utilization, is_detail = np.asarray(self.utilization), IS_DETAILING[self._governing]
        if not is_detail.any():
            return utilization
        is_tied = is_detail & (utilization == utilization.max(axis, keepdims=True))
        return np.where(is_tied, utilization + self.limit_states[0].utilization, utilization)

    def size(
        self, *, axis: int | None = None, errors: ErrorMode = "raise", one_leg: bool = False
    ) -> Sizing:
        """What `weldic.size` gives for the same arguments, from this check's analysis if it can.

        A row that has no answer here has none there.

        Args:
            axis: The axis of the batch along which the load combinations run. One leg then serves
                them all. Without it each row is sized alone.
            errors: Where no leg passes, "raise" raises and "mask" gives that row NaN, a `status`
                and a `message`.
            one_leg: Whether a profile's flanges and web must have the same leg.

        Returns:
            A `Sizing`, with the shop size `leg` and the exact `required_leg` (in or mm).

        Raises:
            InputError: The batch has no such axis, a row's input is not allowed, or the group has
                no weld to size.
            SolveError: No leg passes, and the message says why.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
            >>> load = wd.Load(fy=-60, offset=(8.75, 0))
            >>> wd.check(group, load, code="aisc360-22-lrfd").size().leg  # in
            0.3125
        """
        return size_problem(
            self._problem, axis, errors, self._solutions, self._faults, one_leg=one_leg
        )


class Envelope(_CoreVerdict):
    """The worst of several load combinations on each group. `Check.envelope` makes it.

    `utilization`, `governing` and `passed` are over all the combinations. One that has no answer
    makes the group's row fail, with that combination's `status` and `message`.

    Attributes:
        utilization: The greatest demand over available strength, under any combination. A detailing
            limit counts only where it is broken.
        combination: The index of the governing combination, from zero.
        shape: That of the check, without the axis of the combinations.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> dead, live = (wd.Load(fy=fy, offset=(8.75, 0)) for fy in (-10, -30))
        >>> loads = wd.Load.stack([1.4 * dead, 1.2 * dead + 1.6 * live])
        >>> worst = wd.check(group, loads, code="aisc360-22-lrfd").envelope()
        >>> worst.passed, round(worst.utilization, 2), worst.combination
        (True, 0.71, 1)
        >>> worst.check.load
        Load(fy=-60, offset=(8.75, 0))
    """

    combination: Indices
    # Every combination's check and their axis, until `check` and `limit_states` have been found.
    _source: tuple[Check, int] | None = None

    _columns = ("utilization", "governing", "combination", "passed", "status")

    def _take(self, shape: Shape, index: object) -> Self:
        states = (take_rows(state, shape, index) for state in self.limit_states)
        own = ("_faults", "utilization", "combination", "_governing", "check")
        listed = tuple(filter(applies_anywhere, states))
        return self._take_fields(shape, index, own, limit_states=listed)

    @cached_property
    def check(self) -> Check:
        """The governing combination's check."""
        assert self._source
        checks, axis = self._source
        return checks[pick(self.combination, axis, checks.shape)]

    @cached_property
    def limit_states(self) -> tuple[LimitState, ...]:  # type: ignore[override]
        """Each limit state under its own worst combination."""
        assert self._source
        checks, axis = self._source
        return tuple(worst_rows(state, axis) for state in checks.limit_states)

    @cached_property
    def not_checked(self) -> tuple[str, ...]:
        """The names of the limit states left unchecked under any combination."""
        return self._source[0].not_checked if self._source else super().not_checked


def check(
    group: WeldGroup,
    load: Load,
    *,
    code: CodeName,
    method: MethodName | None = None,
    parts: Part | Sequence[Part] | None = None,
    directional: bool | None = None,
    end_loaded: bool | None = None,
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
    gradient: bool = False,
    deduct_ends: bool | None = None,
    partial_factor: ArrayLike | None = None,
) -> Check:
    """Check a weld group against a design code.

    The weld metal is always checked. The base metal and the limits on the leg need `parts`, and not
    every code has them here, so read `not_checked` as well as `passed`. Groups, loads and parts
    broadcast together, and everything is in the group's units. The codes are:

    - "aisc360-22-lrfd" and "aisc360-22-asd", for AISC 360-22.
    - "aisc-asd-1989", for AISC's ASD Manual of 1989.
    - "csa-s16-14", for CSA S16-14.
    - "en1993-1-8", for EN 1993-1-8:2005.
    - "as4100-2020-sp" and "as4100-2020-gp", for AS 4100:2020 by the weld's category.
    - "is800-2007-shop" and "is800-2007-site", for IS 800:2007.
    - "gb50017-2017" and "gb50017-2017-dynamic", for GB 50017-2017.

    Args:
        group: The welds, with their sizes (in or mm).
        load: The required strength: factored, or at service level for the ASD codes. Forces are in
            kips, kN or N, and moments in kip·in, kN·mm or N·mm.
        code: One of the names above.
        method: "ic" (instantaneous centre), which the AISC and CSA codes have, or "elastic". The
            default is "ic" where the code has it and every weld of the batch is an equal fillet.
        parts: One or both of the parts that are joined, each a `Part`. EN 1993-1-8 needs their
            steel. For a group that goes `around` a profile, the member needs only that:
            `Part(grade="A992")`.
        directional: Whether welds that are loaded across their axis count as stronger, where the
            code has such an increase. By default they do, but under AISC 360 and CSA S16 not if a
            weld that may be single-sided is in tension, as at the end of a rectangular HSS. For EN
            1993-1-8, False selects the simplified method.
        end_loaded: Whether the code's reduction for long end-loaded welds applies. By default it
            does to a straight weld when the force runs within about 45° of it and nearly through
            the centroid; any other long weld with force along it is reported as not checked.
        tolerance: The relative error allowed in the strength by the instantaneous centre method,
            from 1e-10 to 1e-2.
        threads: How many threads to use, from 1 to 1,024; by default one for each core.
        errors: "raise" stops at the first row that has no answer. "mask" gives each such row NaN, a
            `status` and a `message`, and checks the rest; it does not pass.
        gradient: Whether to give the utilization's derivatives too, for up to 1,000 welds a group.
        deduct_ends: Whether the code's allowance for a fillet's ends comes off the lengths that are
            drawn. By default it does under IS 800 and GB 50017, and not under EN 1993-1-8. The
            other codes refuse True.
        partial_factor: A national annex's γM2 for EN 1993-1-8, from 1 to 2. By default it is 1.25.

    Returns:
        A `Check`. `passed` is the verdict, `utilization` the greatest demand over available
        strength, and `governing` the name of that limit state. `not_checked` names what the verdict
        leaves out. `available` is the force that the weld metal can carry (kips, kN or N), and
        `limit_states` holds the working.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed; the group has no
            leg; or the code lacks that method or that kind of weld, or needs more of `parts`.
        SolveError: A group cannot resist its load at any size, as when one line of weld is bent
            about itself; or no equilibrium was found. A weld that is only too weak raises nothing.

    Examples:
        The bracket of AISC's Design Example II.A-26, under 60 kips:

        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> load = wd.Load(fy=-60, offset=(8.75, 0))
        >>> result = wd.check(group, load, code="aisc360-22-lrfd")
        >>> result.passed, round(result.utilization, 2), round(result.available, 1)  # kips
        (True, 0.71, 84.2)
        >>> result.not_checked
        ('base metal', 'least leg', 'greatest leg')

        A 3/8 in plate is too thin for that leg along its edge:

        >>> plate = wd.Part(3 / 8, yield_stress=50, tensile_strength=65, joint="edge")
        >>> result = wd.check(group, load, code="aisc360-22-lrfd", parts=plate)
        >>> result.passed, result.governing
        (False, 'greatest leg')
    """
    problem = read_problem(
        group,
        load,
        code,
        method,
        parts,
        directional,
        end_loaded,
        tolerance,
        threads,
        deduct_ends,
        partial_factor,
    )
    choose("errors", errors, ERROR_MODES)
    if gradient:
        _require_few_welds(group)
    result = check_problem(problem, errors, gradient=bool(gradient))
    warn_of_unusual_leg(result._unchecked)
    return result


def check_problem(
    problem: Problem,
    errors: ErrorMode,
    *,
    gradient: bool = False,
    solutions: Floats | None = None,
    faults: tuple[Fault, ...] | None = None,
) -> Check:
    """The check of a problem. Its `solutions` and its `faults` are found unless they are given."""
    utilization, available, governing, unchecked, solutions, status, derivatives = _core.check(
        problem.for_core(), gradient, solutions
    )
    shape = problem.shape
    if status is not None:
        causes = tuple(problem.faults() if faults is None else faults)
        unexplained = np.where(status_of(causes, shape) == Status.OK, status, Status.OK)
        faults = screen((*causes, *failures(unexplained, problem.group)), shape, errors)
    if shape:
        utilization, available = plain(utilization), plain(available)
    return assemble(
        Check,
        shape=shape,
        _faults=faults or (),
        utilization=utilization,
        available=available,
        gradient=derivatives and gradient_from_core(shape, problem.group, derivatives),
        _governing=governing,
        _unchecked=unchecked,
        _problem=problem,
        _solutions=solutions,
    )


def unchecked_in_check(result: Check) -> LimitSets:
    """What each row left unchecked."""
    return result._unchecked


def _require_few_welds(group: WeldGroup) -> None:
    arrays = arrays_of(group)
    if (count := arrays.segments.shape[-2] + arrays.arcs.shape[-2]) > _core.max_gradient_welds:
        raise InputError(
            f"group has {count:,} welds; the gradient of a check is limited to "
            f"{_core.max_gradient_welds:,}. That of solve is not.",
            argument="group",
        )


def _check_fields(check: Check) -> Fields:
    """No verdict is stored, as a later release's limit states might not agree with it."""
    return {
        "problem": check._problem,
        "solutions": check._solutions,
        "faults": faults_of(check),
        "gradient": check.gradient,
    }


def _opened_check(
    problem: Problem, solutions: Floats | None, faults: tuple[Fault, ...], gradient: Gradient | None
) -> Check:
    judged = check_problem(problem, "mask", solutions=solutions, faults=faults)
    has_answer = ~np.isnan(judged.utilization)
    standing = tuple(_without_rows(fault, has_answer) for fault in faults_of(judged))
    if solutions is not None and judged._solutions is not None:
        # A row that fails only for its parts keeps its analysis.
        solutions = np.where(np.isnan(solutions[..., :1]), judged._solutions, solutions)
    kept = {"_faults": standing, "gradient": gradient, "_solutions": solutions}
    return assemble(Check, **vars(judged) | kept)


def _without_rows(fault: Fault, rows: Truths) -> Fault:
    """A stored fault no longer holds in a row that now has an answer."""
    if not np.any(fault.rows & rows):
        return fault
    others = np.logical_not(rows).reshape(np.shape(rows) + (1,) * fault.trailing)
    return replace(fault, bad=np.asarray(fault.bad & others))


def _envelope_fields(envelope: Envelope) -> Fields:
    names = ("utilization", "combination", "check", "limit_states", "not_checked")
    fields: Fields = {
        "faults": faults_of(envelope),
        "governing": rows_by_number(envelope._governing),
    }
    return fields | {name: getattr(envelope, name) for name in names}


def _opened_envelope(
    faults: tuple[Fault, ...],
    utilization: Values,
    governing: Mapping[str, Truths],
    combination: Indices,
    check: Check,
    limit_states: tuple[LimitState, ...],
    not_checked: tuple[str, ...],
) -> Envelope:
    """What was stored, but never better than its governing check, which has been judged again."""
    is_worse = np.logical_not(np.isnan(utilization) | (check.utilization <= utilization))
    if np.any(is_worse & np.isnan(check.utilization)):
        faults += faults_of(check)
    numbers = np.where(is_worse, check._governing, numbers_from(governing, check.shape))
    states = {state.name: state for state in limit_states}
    for state in check.limit_states:
        states[state.name] = worse_of(states.get(state.name, state), state)
    return assemble(
        Envelope,
        shape=check.shape,
        _faults=faults,
        utilization=plain(np.where(is_worse, check.utilization, utilization)),
        _governing=read_only(numbers) if check.shape else int(numbers),
        combination=combination,
        check=check,
        limit_states=tuple(states.values()),
        not_checked=tuple(dict.fromkeys(not_checked + check.not_checked)),
    )


store_as("check", Check, _check_fields, _opened_check)
store_as("envelope", Envelope, _envelope_fields, _opened_envelope)
