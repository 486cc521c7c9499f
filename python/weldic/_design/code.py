"""What a design code must say, and the forms of limit state that the codes share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from weldic._analysis.elastic import critical_leg
from weldic._base.result import faults_of
from weldic._design.case import Case
from weldic._design.limit_states import LimitState, limit_state, not_checked
from weldic._design.names import METHOD_NAMES, WELD_METAL, CodeName, MethodName
from weldic._design.weld_forces import peak_increase
from weldic._model.inputs import ROUNDING, as_force
from weldic._model.parts import PartValues
from weldic._model.section import THROAT_PER_LEG
from weldic.laws import LawName


class Code:
    """A design code. Its hooks run with floating-point warnings off, as bad rows are masked."""

    name: CodeName
    methods: tuple[MethodName, ...] = METHOD_NAMES
    law: LawName = "lesik-kennedy"
    # A weld shorter than this many legs counts with a smaller leg. Zero: there is no such rule.
    legs_per_length = 0.0

    def require(self, parts: tuple[PartValues, ...]) -> None:
        """Refuse parts that lack what the weld metal's strength depends on."""

    def weld_metal(self, case: Case, beta: Any) -> tuple[LimitState, ...]:
        """The strength of the welds as analysed, times `beta`. It is linear in a uniform leg."""
        raise NotImplementedError

    def base_metal(self, case: Case) -> tuple[LimitState, ...]:
        """The strength of the parts along the welds. It does not depend on a uniform leg."""
        raise NotImplementedError

    def detailing(self, case: Case) -> tuple[LimitState, ...]:
        """The limits on legs and lengths. They need no analysis."""
        raise NotImplementedError

    def least_leg(self, case: Case) -> Any:
        """The smallest leg that `detailing` allows."""
        return 0.0

    def long_weld_factor(self, case: Case) -> Any:
        """β, the share of their strength that long end-loaded welds keep."""
        return 1.0

    def leg_for_long_weld(self, case: Case, leg: Any) -> Any:
        """The uniform leg that, times its own β, is `leg`."""
        return leg

    def __repr__(self) -> str:
        return self.name


class Strength(NamedTuple):
    """A strength by one rule, and the rows that the rule applies to."""

    value: Any
    formula: str
    terms: dict[str, Any]
    clause: str
    note: str = ""
    applies: Any = True

    def times(self, factor: Any, formula: str, note: str = "", **terms: Any) -> Strength:
        """This strength times a factor, which the formula shows unless it is 1 in every row."""
        if not np.any(np.abs(np.subtract(factor, 1.0)) > 0):
            return self
        return self._replace(
            value=self.value * factor,
            formula=f"{self.formula} {formula}",
            terms={**self.terms, **terms},
            note=f"{self.note} {note}".strip(),
        )

    def at_most(self, limit: Any, symbol: str, note: str) -> Strength:
        """This strength under a ceiling, which the formula shows if any row reaches it."""
        if not np.any(self.value > limit):
            return self
        return self._replace(
            value=np.minimum(self.value, limit),
            formula=f"min({self.formula}, {{{symbol}}})",
            terms={**self.terms, symbol: limit},
            note=f"{self.note} {note}".strip(),
        )


def first_that_applies(rules: Sequence[Strength]) -> Strength:
    """Each row's strength by the first rule that applies to it. The last applies to all."""
    used, left = [], np.True_
    for rule in rules:
        if np.any(left & rule.applies):
            used.append(rule)
        left = left & np.logical_not(rule.applies)
    if len(used) <= 1:
        return used[0] if used else rules[-1]
    value = used[-1].value
    for rule in reversed(used[:-1]):
        value = np.where(rule.applies, rule.value, value)
    note = "The rows follow different rules; index one row to see its formula."
    clauses = "; ".join(dict.fromkeys(rule.clause for rule in used))
    return Strength(value, "{R}", {"R": value}, clauses, note)


def instantaneous_centre(case: Case, clause: str) -> Strength:
    """The nominal strength that the solver found."""
    nominal = np.where(case.demand == 0, np.inf, case.analysis.load_factor * case.demand)
    law = case.options.code.law.title()
    note = f"Rn is the nominal strength by the instantaneous centre method, with the {law} law."
    return Strength(nominal, "{Rn}", {"Rn": nominal}, clause, note)


def lesik_kennedy(case: Case, clause: str) -> Strength:
    """The same by the law that has the directional increase, which the case may drop."""
    strength = instantaneous_centre(case, clause)
    if case.options.directional:
        return strength
    increase = peak_increase(case)
    why = "Dividing by kds, the greatest directional increase in the group, takes it from all."
    return strength.times(1 / increase, "/ {kds}", why, kds=increase)


def load_state(case: Case, strength: Strength) -> LimitState:
    """The weld metal's limit state as the whole load against the whole group."""
    force, moment = case.units.label("force"), case.units.label("moment")
    couples = np.False_ if case.force.all() else (case.force == 0) & (case.moment > 0)
    unit = force if not couples.any() else moment if couples.all() else f"{force} or {moment}"
    return state(case, WELD_METAL, case.demand, strength, unit)


def elastic_state(case: Case, stress: Strength) -> LimitState:
    """The weld metal's limit state as a force per unit length at the most stressed point."""
    throat = THROAT_PER_LEG * np.asarray(critical_leg(case.analysis))
    per_stress = throat * case.units.force_per_stress_area
    note = "The demand is the elastic force per unit length at the critical point; a is its throat."
    strength = stress._replace(
        value=stress.value * per_stress,
        formula=as_force(f"{stress.formula} × {{a}}", case.units),
        terms={**stress.terms, "a": throat},
        note=f"{note} {stress.note}".strip(),
    )
    demand = case.analysis.peak_stress * per_stress
    return state(case, WELD_METAL, demand, strength, case.units.label("line_force"))


def state(case: Case, name: str, demand: Any, strength: Strength, unit: str) -> LimitState:
    """A limit state at the case's shape."""
    return limit_state(
        name,
        strength.clause,
        demand=demand,
        available=strength.value,
        unit=unit,
        shape=case.shape,
        faults=faults_of(case),
        formula=strength.formula,
        terms=strength.terms,
        note=strength.note,
    )


def length_state(case: Case, name: str, demand: Any, limit: Strength) -> LimitState:
    """A detailing limit. A value that is on it stays on it after a change of units."""
    on_limit = np.abs(demand - limit.value) <= ROUNDING * limit.value
    return state(case, name, np.where(on_limit, limit.value, demand), limit, case.units.length)


def undeclared_long_welds(case: Case, clause: str, legs: float) -> tuple[LimitState, ...]:
    """Owns up where the default of `end_loaded` spares a weld that is over that many legs long."""
    if case.options.end_loaded is not None or not np.any(case.spared_slenderness > legs):
        return ()
    why = (
        f"A weld over {legs:.0f} legs long has force along it, but is not taken as end-loaded, as "
        "the load is skew or eccentric. Give end_loaded to say whether it is."
    )
    return (not_checked("long end-loaded weld", clause, why, case.shape),)


def unconfirmed(case: Case, standard: str, *names: str) -> tuple[LimitState, ...]:
    """Limit states that weldic leaves to the engineer, because it has no source for them."""
    why = "weldic has no confirmed source for this provision; check it separately."
    return tuple(not_checked(name, standard, why, case.shape) for name in names)
