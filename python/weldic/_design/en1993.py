"""EN 1993-1-8:2005, Sections 4.5 and 4.11, with the recommended γM2."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from weldic._analysis.elastic import Measure, peak_of
from weldic._base.arrays import compact
from weldic._base.errors import Complaint, refusal
from weldic._design.case import Case
from weldic._design.code import (
    Code,
    Strength,
    elastic_state,
    length_state,
    state,
    undeclared_long_welds,
)
from weldic._design.limit_states import LimitState, not_checked
from weldic._design.names import BASE_METAL, LEAST_LEG, LEAST_LENGTH, WELD_METAL
from weldic._model.group import arrays_of
from weldic._model.parts import CORRELATION_FACTORS, EACH_PART, PartValues
from weldic._model.section import THROAT_PER_LEG

_STANDARD = "EN 1993-1-8"
_GAMMA_M2 = 1.25
_LONG_JOINT = "β_Lw is for a long lap joint (4.11)."
# σ⊥² + 3 (τ⊥² + τ∥²) (Eq. 4.1) and σ⊥², each for a fillet on the worse side of its line.
EQUIVALENT = Measure(along=3.0, across=2.0, normal=2.0, product=2.0)
NORMAL = Measure(along=0.0, across=0.5, normal=0.5, product=1.0)


class En1993(Code):
    """The directional method, or with `directional=False` the simplified one."""

    name = "en1993-1-8"
    methods = ("elastic",)

    def require(self, parts: tuple[PartValues, ...]) -> None:
        if not parts or not all(
            "tensile_strength" in part and {"grade", "correlation_factor"} & part.keys()
            for part in parts
        ):
            grades = ", ".join(map(repr, CORRELATION_FACTORS))
            complaint = Complaint(
                EACH_PART,
                f"must have a tensile_strength, and a grade ({grades}) or a correlation_factor.",
                lead=f"{self.name} needs the steel of the weaker part, or of both: ",
                about="parts",
            )
            raise refusal(complaint, 'For example, parts=Part(tensile_strength=490, grade="S355").')

    def weld_metal(self, case: Case, beta: Any) -> tuple[LimitState, ...]:
        (fu_1, beta_1), (fu_2, beta_2) = _steel(case.parts[0]), _steel(case.parts[-1])
        first = fu_1 / beta_1 <= fu_2 / beta_2
        fu, beta_w = np.where(first, fu_1, fu_2), np.where(first, beta_1, beta_2)
        terms = {"f_u": fu, "β_w": beta_w, "γ_M2": _GAMMA_M2}
        limit = fu / (beta_w * _GAMMA_M2)
        if not case.options.directional:
            formula = "{f_u} / (√3 × {β_w} × {γ_M2})"
            shear = Strength(limit / math.sqrt(3), formula, terms, f"{_STANDARD} 4.5.3.3")
            return (elastic_state(case, shear.times(beta, "× {β_Lw}", _LONG_JOINT, β_Lw=beta)),)

        clause, unit, solution = f"{_STANDARD} 4.5.3.2", case.units.stress, case.analysis
        at = peak_of(solution, EQUIVALENT)
        equivalent = at.stress
        note = "The demand is √(σ⊥² + 3 (τ⊥² + τ∥²)) at its peak, on the worse side of the line."
        terms |= {"σ⊥": at.sigma_perpendicular, "τ⊥": at.tau_perpendicular, "τ∥": at.tau_parallel}
        terms |= {"x": at.x, "y": at.y}
        combined = Strength(limit, "{f_u} / ({β_w} × {γ_M2})", terms, clause, note)

        at = peak_of(solution, NORMAL)
        weakest = np.minimum(fu_1, fu_2)
        note = "The demand is σ⊥ at its peak, on the worse side of the line."
        terms = {"f_u": weakest, "γ_M2": _GAMMA_M2, "x": at.x, "y": at.y}
        tension = Strength(0.9 * weakest / _GAMMA_M2, "0.9 × {f_u} / {γ_M2}", terms, clause, note)
        checks = ((WELD_METAL, equivalent, combined), ("weld normal stress", at.stress, tension))
        return tuple(
            state(case, name, demand, rule.times(beta, "× {β_Lw}", _LONG_JOINT, β_Lw=beta), unit)
            for name, demand, rule in checks
        )

    def long_weld_factor(self, case: Case) -> Any:
        length_in_throats = case.end_loaded_slenderness / THROAT_PER_LEG
        return np.clip(1.2 - 0.2 * length_in_throats / 150, 0.0, 1.0)  # Eq. 4.9

    def leg_for_long_weld(self, case: Case, leg: Any) -> Any:
        length = case.end_loaded_slenderness * case.leg_span[1]
        reduced = (leg + 0.2 * length / (150 * THROAT_PER_LEG)) / 1.2
        return np.where(leg > 0, np.maximum(reduced, leg), leg)

    def base_metal(self, case: Case) -> tuple[LimitState, ...]:
        why = (
            "The weld's strength uses the weaker part's fu. Check the parts themselves separately."
        )
        states = [not_checked(BASE_METAL, "EN 1993-1-1", why, case.shape)]
        weakest = np.minimum(*(case.parts[i]["tensile_strength"] for i in (0, -1)))
        if np.any(arrays_of(case.group).fexx < weakest):
            why = "fexx is below the parts' fu, and these rules take the weld metal to match it."
            states.append(not_checked("matching weld metal", _STANDARD, why, case.shape))
        return tuple(states)

    def least_leg(self, case: Case) -> Any:
        return 3 * case.units.mm / THROAT_PER_LEG  # 4.5.2

    def detailing(self, case: Case) -> tuple[LimitState, ...]:
        leg = case.leg_span[0]
        note = "The demand is the leg of a 3 mm throat; w is the smallest leg."
        smallest = Strength(leg, "{w}", {"w": leg}, f"{_STANDARD} 4.5.2", note)
        needed, run = _most_cramped(case)
        note = "The demand is the greater of six throats and 30 mm; l is the continuous weld."
        shortest = Strength(run, "{l}", {"l": run}, f"{_STANDARD} 4.5.1", note)
        return (
            length_state(case, LEAST_LEG, self.least_leg(case), smallest),
            length_state(case, LEAST_LENGTH, needed, shortest),
            *undeclared_long_welds(case, f"{_STANDARD} 4.11", 150 * THROAT_PER_LEG),
        )


def _most_cramped(case: Case) -> tuple[Any, Any]:
    """The length needed and the length given, for the weld with the least to spare."""
    needed = np.maximum(6 * THROAT_PER_LEG * compact(case.legs), 30 * case.units.mm)
    if len(needed) == 1:
        return needed[0], case.span(case.runs)[0]
    needed, runs, real = np.broadcast_arrays(needed, case.runs, case.lengths > 0)
    worst = np.argmax(np.where(real, needed / runs, 0.0), axis=0, keepdims=True)
    return np.take_along_axis(needed, worst, axis=0)[0], np.take_along_axis(runs, worst, axis=0)[0]


def _steel(part: PartValues) -> tuple[Any, Any]:
    beta_w = CORRELATION_FACTORS[part["grade"]] if "grade" in part else part["correlation_factor"]
    return np.asarray(part["tensile_strength"]), beta_w
