"""Checks a weld group against a design code."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Self

import numpy as np

from weldic._analysis.elastic import ElasticSolution
from weldic._analysis.solution import Solution
from weldic._base.arrays import Indices, Shape, Values, shape_after
from weldic._base.batch import assemble, take_rows
from weldic._base.faults import ErrorMode, screen
from weldic._base.result import faults_of, masked
from weldic._design import verdicts
from weldic._design.case import Case
from weldic._design.limit_states import LimitState, Verdict
from weldic._design.names import CodeName, MethodName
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
        return assemble(cls, shape=case.shape, _case=case, _faults=faults_of(case))

    def _take(self, shape: Shape, index: object) -> Self:
        # The limit states are found again, so that a row shows the one formula that it follows.
        return self._from(take_rows(self._case, shape, index))

    @property
    def group(self) -> WeldGroup:
        """The weld group."""
        return self._case.group

    @property
    def load(self) -> Load:
        """The load, in the group's units."""
        return self._case.load

    @property
    def analysis(self) -> Solution | ElasticSolution:
        """The underlying analysis."""
        analysis: Solution | ElasticSolution = self._case.analysis
        return analysis

    @property
    def code(self) -> CodeName:
        """The code's name."""
        return self._case.options.code.name

    @property
    def method(self) -> MethodName:
        """The method of analysis."""
        return self._case.options.method

    @property
    def directional(self) -> bool:
        """As given."""
        return self._case.options.directional

    @property
    def end_loaded(self) -> bool | None:
        """As given."""
        return self._case.options.end_loaded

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
            _faults=faults_of(governing),
            limit_states=tuple(state[worst(state.utilization)] for state in self.limit_states),
            combination=np.asarray(index[axis]),
            check=governing,
        )

    def size(self, *, axis: int | None = None, errors: ErrorMode = "raise") -> Sizing:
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

    combination: Indices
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
    code: CodeName,
    method: MethodName | None = None,
    parts: Part | Sequence[Part] | None = None,
    directional: bool = True,
    end_loaded: bool | None = None,
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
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
    screen(faults_of(case), case.shape, errors)
    return Check._from(case)
