"""An element law worked through for one element."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from weldic._base.units import Units
from weldic._model.inputs import as_force
from weldic.laws import ButlerKulak, Law
from weldic.report._blocks import Step, step


class Element(NamedTuple):
    """A piece of weld, as the solver left it."""

    angle: float
    deformation: float
    force: float
    leg: float
    fexx: float


def law_steps(law: Law, element: Element, units: Units) -> Iterator[Step]:
    """The element's deformation at fracture, and its force per unit length."""
    angle, length, line_force = element.angle, units.length, units.label("line_force")
    terms = {"θ": angle, "Δ": element.deformation, "w": element.leg, "F_EXX": element.fexx}
    fracture = law.ultimate_deformation(angle, element.leg, units=units.name)
    if not isinstance(law, ButlerKulak):
        formula = "min(1.087 × ({θ} + 6)^−0.65, 0.17) × {w}"
        yield step("Δ_u", formula, terms, fracture, length, "at fracture")
        terms["Δ_m"] = 0.209 * (angle + 2) ** -0.32 * element.leg
        formula = "0.209 × ({θ} + 2)^−0.32 × {w}"
        yield step("Δ_m", formula, terms, terms["Δ_m"], length, "at the peak force")
        terms["p"] = element.deformation / terms["Δ_m"]
        yield step("p", "{Δ} / {Δ_m}", terms, terms["p"])
        formula = (
            "0.60 × {F_EXX} × {w} × √(0.5) × (1 + 0.5 × (sin({θ}))^1.5)"
            " × ({p} × (1.9 − 0.9 × {p}))^0.3"
        )
        yield step("R", as_force(formula, units), terms, element.force, line_force)
        return

    # Butler and Kulak (1971), Eqs. 1 to 5, which are in inches.
    is_metric = length == "mm"
    terms |= {"k_R": law.strength_factor, "k_Δ": law.deformation_factor}
    formula = "{k_Δ} × " * (terms["k_Δ"] != 1) + "0.225 × ({θ} + 5)^−0.47" + " × 25.4" * is_metric
    yield step("Δ_u", formula, terms, fracture, length, "at fracture")
    ultimate = law.ultimate_strength(angle, element.leg, fexx=element.fexx, units=units.name)
    terms["R_ult"] = float(ultimate)
    formula = "{k_R} × " * (terms["k_R"] != 1)
    formula += "(10 + {θ}) / (0.92 + 0.0603 × {θ}) × {w} × {F_EXX} / 15"
    why = "15 is the tests' 1/4 in leg times their 60 ksi"
    yield step("R_ult", as_force(formula, units), terms, terms["R_ult"], line_force, why)
    terms |= {"μ": 75 * math.exp(0.0114 * angle) / units.inch, "n": 0.4 * math.exp(0.0146 * angle)}
    yield step(
        "μ", "75 × exp(0.0114 × {θ})" + " / 25.4" * is_metric, terms, terms["μ"], f"/{length}"
    )
    yield step("n", "0.4 × exp(0.0146 × {θ})", terms, terms["n"])
    yield step("R", "{R_ult} × (1 − exp(−{μ} × {Δ}))^{n}", terms, element.force, line_force)
