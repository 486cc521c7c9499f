"""Checks a weld group against a design code."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Self

import numpy as np

from weldic._base.arrays import Shape, Values, shape_after
from weldic._base.faults import screen
from weldic._base.result import masked
from weldic._design import verdicts
from weldic._design.case import Case
from weldic._design.limit_states import LimitState, Verdict
from weldic._design.problem import pick, read_axis, read_case
from weldic._design.size import Sizing, size_case
from weldic._model.group import WeldGroup
from weldic._model.load import Load
from weldic._model.parts import Part


class Check(verdicts.FilletVerdict):
    """The result of `check`.

    Attributes:
        utilization: The greatest demand over available strength. A detailing limit counts only
            where it is broken.
        governing, passed: The limit state with that utilization, and whether it is at most 1.
        limit_states, not_checked: Every limit state, and the names of those left unchecked.
        available: The weld metal's factored or allowable strength under a load of this direction
            and position: a force, or a moment where the load has no force.
        analysis: The result of `solve` (nominal) or of `elastic`. Where a short weld counts with a
            smaller leg, its group has that leg.
        group, load, code, method, parts, directional, end_loaded: What was checked.
    """

    _case: Case

    _columns = ("utilization", "governing", "passed", "available", "status")

    @classmethod
    def _from(cls, case: Case) -> Self:
        return cls._of(shape=case.shape, _case=case, _faults=case._faults)

    def _take(self, shape: Shape, index: Any) -> Self:
        # The limit states are found again, so that a row shows the one formula that it follows.
        return self._from(self._case._take(shape, index))

    group = property(lambda self: self._case.group, doc="The weld group.")
    load = property(lambda self: self._case.load, doc="The load, in the group's units.")
    analysis = property(lambda self: self._case.analysis, doc="The underlying analysis.")
    code = property(lambda self: self._case.options.code.name, doc="The code's name.")
    method = property(lambda self: self._case.options.method, doc='"ic" or "elastic".')
    directional = property(lambda self: self._case.options.directional, doc="As given.")
    end_loaded = property(lambda self: self._case.options.end_loaded, doc="As given.")

    @property
    def parts(self) -> tuple[Part, ...]:
        """The connected parts, in the group's units."""
        return tuple(Part(**values) for values in self._case.parts)

    @cached_property
    def _states(self) -> tuple[tuple[LimitState, ...], ...]:
        return verdicts.limit_states(self._case)

    @cached_property
    def limit_states(self) -> tuple[LimitState, ...]:  # type: ignore[override]
        """The weld metal's limit states, then the base metal's, then the detailing limits."""
        return tuple(state for states in self._states for state in states)

    @cached_property
    def available(self) -> Values:
        """The magnitude of the load at which the weld metal is fully used; infinite for no load."""
        with np.errstate(all="ignore"):
            demand = self._case.demand
            strength = np.where(demand == 0, np.inf, demand / verdicts.greatest(self._states[0]))
        return masked(strength, self._faults, self.shape)

    def envelope(self, axis: int = -1) -> Envelope:
        """The worst case over the load combinations, which run along `axis`."""
        axis = read_axis(axis, self.shape)

        def worst(ratios: Any) -> tuple[Any, ...]:
            # argmax takes the first NaN, so a combination that failed is never passed over.
            return pick(np.argmax(ratios, axis=axis), axis, self.shape)

        index = worst(self.utilization)
        governing = self[index]
        return Envelope(
            shape=shape_after(self.shape, index),
            _faults=governing._faults,
            limit_states=tuple(state[worst(state.utilization)] for state in self.limit_states),
            combination=np.asarray(index[axis]),
            check=governing,
        )

    def size(self, *, axis: int | None = None, errors: str = "raise") -> Sizing:
        """What `weldic.size` gives for the same arguments, from this check's analysis if it can.

        A row that has no answer here has none there.
        """
        return size_case(self._case, axis, errors)


class Envelope(Verdict):
    """The worst of several load combinations on each group.

    Attributes:
        utilization, governing, passed: Over all the combinations. One that has no answer makes
            the group's row fail, with that combination's status and message.
        combination: The index of the governing combination.
        check: That combination's `Check`.
        limit_states: Each limit state under its own worst combination.
    """

    combination: Values
    check: Check

    _columns = ("utilization", "governing", "combination", "passed", "status")

    @cached_property
    def utilization(self) -> Values:
        """The greatest utilization under any combination."""
        return self.check.utilization


def check(
    group: WeldGroup,
    load: Load,
    *,
    code: str,
    method: str | None = None,
    parts: Part | Sequence[Part] | None = None,
    directional: bool = True,
    end_loaded: bool | None = None,
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: str = "raise",
) -> Check:
    """Check a weld group against a design code.

    Args:
        load: The required strength: factored, or at service level for the ASD codes.
        code: "aisc360-22-lrfd", "aisc360-22-asd", "aisc-asd-1989", "csa-s16-14" or "en1993-1-8".
        method: "ic" (instantaneous centre) or "elastic". The default is "ic" where the code has it.
        parts: One or both of the parts that are joined. EN 1993-1-8 needs their steel.
        directional: False drops the extra strength of welds that are loaded across their axis, as
            at the end of a rectangular HSS or for single-sided welds. For EN 1993-1-8 it selects
            the simplified method.
        end_loaded: Whether the reduction for long end-loaded welds applies. By default it does to
            a straight weld when the force runs within 45° of it and nearly through the centroid;
            any other long weld with force along it is reported as not checked.
        tolerance, threads, errors: As for `solve`.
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
    ).analysed()
    screen(case._faults, case.shape, errors)
    return Check._from(case)
