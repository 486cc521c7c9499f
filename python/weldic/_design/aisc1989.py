"""The AISC Manual of Steel Construction, Allowable Stress Design, 9th edition (1989)."""

from __future__ import annotations

from typing import Any

import numpy as np

from weldic._base.arrays import compact
from weldic._design.case import Case
from weldic._design.code import (
    Code,
    Strength,
    elastic_state,
    first_that_applies,
    instantaneous_centre,
    load_state,
    unconfirmed,
)
from weldic._design.limit_states import LimitState
from weldic._design.names import BASE_METAL, GREATEST_LEG, LEAST_LEG, LENGTH_LIMITS
from weldic._model.group import arrays_of
from weldic._model.inputs import as_force
from weldic._model.section import THROAT_PER_LEG

_STANDARD = "AISC ASD 1989"
_CLAUSE = f"{_STANDARD} J2.4"


class Aisc1989(Code):
    """The Manual's "Eccentric Loads on Weld Groups". It has no directional increase to drop."""

    name = "aisc-asd-1989"
    law = "butler-kulak"

    def weld_metal(self, case: Case, beta: Any) -> tuple[LimitState, ...]:
        fexx, units = arrays_of(case.group).fexx, case.units
        stress = Strength(0.30 * fexx, "0.30 × {F_EXX}", {"F_EXX": fexx}, _CLAUSE)
        if case.options.method == "elastic":
            return (elastic_state(case, stress),)
        concentric = stress._replace(
            value=stress.value * case.throat_area * units.force_per_stress_area,
            formula=as_force(f"{stress.formula} × {{A_w}}", units),
            terms={**stress.terms, "A_w": case.throat_area},
            note="The load is concentric.",
            applies=case.concentric,
        )
        ceiling = np.where(case.force > 0, concentric.value, np.inf)
        why = "P_0 is 0.30 F_EXX on the whole throat area, which no force may pass."
        eccentric = _eccentric(case).at_most(ceiling, "P_0", why)
        return (load_state(case, first_that_applies([concentric, eccentric])),)

    def base_metal(self, case: Case) -> tuple[LimitState, ...]:
        return unconfirmed(case, _STANDARD, BASE_METAL)

    def detailing(self, case: Case) -> tuple[LimitState, ...]:
        return unconfirmed(case, _STANDARD, LEAST_LEG, GREATEST_LEG, LENGTH_LIMITS)


def _eccentric(case: Case) -> Strength:
    """0.30 of the ultimate load, or less where the critical element would be overstressed."""
    solution, fexx = case.analysis, arrays_of(case.group).fexx
    legs, force = compact(case.legs), solution.critical_force
    if len(legs) > 1:
        critical = np.broadcast_to(np.maximum(solution.critical_weld, 0), (1, *case.shape))
        legs = np.take_along_axis(np.broadcast_to(legs, (len(legs), *case.shape)), critical, axis=0)
    allowable = 0.30 * fexx * THROAT_PER_LEG * case.units.force_per_stress_area * legs[0]
    share = np.where(case.demand == 0, 0.30, np.minimum(0.30, allowable / force))
    return instantaneous_centre(case, f"{_CLAUSE}; Manual, Tables XIX to XXVI").times(
        share,
        "× min(0.30, {r_a} / {R_c})",
        "R_c is the force per unit length in the critical element at Rn, and r_a is 0.30 F_EXX "
        "times its throat.",
        r_a=allowable,
        R_c=force,
    )
