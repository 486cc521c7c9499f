"""CSA S16-14, Clause 13.13.2.2."""

from __future__ import annotations

from typing import Any

import numpy as np

from weldic._base.arrays import Floats
from weldic._design.case import NEGLIGIBLE, Case
from weldic._design.code import (
    Code,
    Strength,
    elastic_state,
    first_that_applies,
    lesik_kennedy,
    load_state,
    unconfirmed,
)
from weldic._design.lengths import Straights
from weldic._design.limit_states import LimitState, not_checked
from weldic._design.names import BASE_METAL, GREATEST_LEG, LEAST_LEG, LENGTH_LIMITS
from weldic._design.weld_forces import directional_increase
from weldic._model.group import arrays_of
from weldic._model.inputs import as_force
from weldic._model.section import THROAT_PER_LEG

_STANDARD = "CSA S16-14"
_CLAUSE = f"{_STANDARD} 13.13.2.2"
_PHI_W = 0.67
_MOST_WELDS_IN_A_FORMULA = 6


class CsaS16(Code):
    """Vr = 0.67 φw Aw Xu (1 + 0.5 sin^1.5 θ) Mw."""

    name = "csa-s16-14"

    def weld_metal(self, case: Case, beta: Any) -> tuple[LimitState, ...]:
        xu = arrays_of(case.group).fexx
        terms = {"φw": _PHI_W, "X_u": xu}
        stress = Strength(0.67 * _PHI_W * xu, "0.67 × {φw} × {X_u}", terms, _CLAUSE)
        if case.options.method == "elastic":
            mw = np.where(case.parallel, 1.0, 0.85)
            why = "Mw takes its least value, as the welds run in more than one direction."
            return (elastic_state(case, stress.times(mw, "× {Mw}", why, Mw=mw)),)
        eccentric = lesik_kennedy(case, _CLAUSE).times(
            0.67 * _PHI_W / 0.60,
            "× 0.67 × {φw} / 0.60",
            "S16's factors replace the law's 0.60; these are not the CISC Handbook's tables.",
            φw=_PHI_W,
        )
        concentric = _concentric(case, stress)
        in_plane = case.straight & (np.abs(case.wrench[2]) < NEGLIGIBLE * case.force)
        why = "V_0 is the clause's strength under the same force through the centroid."
        eccentric = eccentric.at_most(np.where(in_plane, concentric.value, np.inf), "V_0", why)
        return (load_state(case, first_that_applies([concentric, eccentric])),)

    def base_metal(self, case: Case) -> tuple[LimitState, ...]:
        why = (
            "The clause waives the fusion face unless the electrode is over-matched; then give "
            "the matching strength as fexx. Check the parts themselves separately."
        )
        return (not_checked(BASE_METAL, _CLAUSE, why, case.shape),)

    def detailing(self, case: Case) -> tuple[LimitState, ...]:
        return unconfirmed(case, "CSA W59", LEAST_LEG, GREATEST_LEG, LENGTH_LIMITS)


def _concentric(case: Case, stress: Strength) -> Strength:
    def angle(line: Straights) -> Floats:
        cos, sin = case.to_force(line)
        return np.degrees(np.arctan2(sin, cos))

    steepest = case.over_lines(np.maximum, angle)

    def factors(line: Straights) -> tuple[Floats, Floats, Floats]:
        area = np.where(line.length > 0, THROAT_PER_LEG * line.leg * line.length, 0.0)
        increase = directional_increase(case.to_force(line)[1] * case.options.directional)
        return area, increase, (0.85 + angle(line) / 600) / (0.85 + steepest / 600)

    def weighted_area(line: Straights) -> Floats:
        area, increase, mw = factors(line)
        return area * increase * mw

    total, count = case.over_lines(np.add, weighted_area), len(case.straights.length)
    applies = case.concentric & case.straight
    formula, terms = "{Σ}", {"Σ": total}
    if 0 < count <= _MOST_WELDS_IN_A_FORMULA and applies.any():
        welds = range(1, count + 1)
        formula = f"({' + '.join(f'{{Aw{i}}} × {{k{i}}} × {{Mw{i}}}' for i in welds)})"
        columns = zip(("Aw", "k", "Mw"), factors(case.straights), strict=True)
        terms = {f"{symbol}{i}": values[i - 1] for symbol, values in columns for i in welds}
    return stress._replace(
        value=stress.value * total * case.units.force_per_stress_area,
        formula=as_force(f"{stress.formula} × {formula}", case.units),
        terms={**stress.terms, **terms},
        note="The load is concentric. Each weld adds its throat area Aw times its directional "
        "increase k times Mw = (0.85 + θ / 600) / (0.85 + the greatest θ / 600).",
        applies=applies,
    )
