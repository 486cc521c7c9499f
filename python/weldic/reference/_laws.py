"""The element laws in NumPy, in any unit system, with the slopes that Newton's method needs.

θ is the angle in degrees, 0 to 90, between an element's movement and the weld's axis. Forces are
per unit length. Every argument broadcasts, and nothing is checked. A curve does not stop at the
ultimate deformation: keeping within it is the solver's job.

Both laws are products of powers, so the slopes are those of the logarithm.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np

from weldic import laws
from weldic._base.arrays import Floats
from weldic._base.units import Units
from weldic._model.section import THROAT_PER_LEG

# NumPy's own `radians` and `degrees` are several times slower than a product.
DEGREE = math.pi / 180


class Fracture(NamedTuple):
    """The ultimate deformation Δu, and ∂ ln Δu / ∂θ."""

    deformation: Floats
    per_degree: Floats


class ElementResponse(NamedTuple):
    """The force R, then ∂ ln R / ∂θ and ∂ ln R / ∂ ln Δ."""

    force: Floats
    per_degree: Floats
    hardening: Floats


@dataclass(frozen=True)
class NumpyLesikKennedy:
    """Lesik and Kennedy's law, in the form behind the AISC Manual's Tables 8-4 to 8-11a."""

    units: Units

    def fracture(self, theta: Floats, leg: Floats) -> Fracture:
        """Δu = min(1.087 (θ + 6)^−0.65, 0.17) w."""
        curve = 1.087 * (theta + 6) ** -0.65
        return Fracture(np.minimum(curve, 0.17) * leg, (curve < 0.17) * (-0.65 / (theta + 6)))

    def respond(
        self, theta: Floats, deformation: Floats, leg: Floats, fexx: Floats
    ) -> ElementResponse:
        """R = 0.60 F_EXX (w √½) (1 + 0.5 sin^1.5 θ) [p (1.9 − 0.9 p)]^0.3, for Δ > 0."""
        longitudinal = 0.60 * THROAT_PER_LEG * self.units.force_per_stress_area * fexx * leg
        sine = np.sin(DEGREE * theta)
        root_sine, cosine = np.sqrt(sine), np.sqrt(1 - sine * sine)
        direction = 1 + 0.5 * sine * root_sine
        p = deformation * (theta + 2) ** 0.32 / (0.209 * leg)  # Δ / Δm
        fall = 1.9 - 0.9 * p
        hardening = 0.3 - 0.3 * 0.9 * p / fall
        return ElementResponse(
            longitudinal * direction * (p * fall) ** 0.3,
            0.75 * DEGREE * root_sine * cosine / direction + 0.32 * hardening / (theta + 2),
            hardening,
        )


@dataclass(frozen=True)
class NumpyButlerKulak:
    """Butler and Kulak (1971), Eqs. 1 to 5, which are in kips and inches for a 1/4 in E60 weld.

    The coupon factors are those of Dawe and Kulak (1972), Appendix B.
    """

    units: Units
    strength_factor: float = 1.0
    deformation_factor: float = 1.0

    def fracture(self, theta: Floats, leg: Floats) -> Fracture:
        """Eq. 3, which is the same for any leg."""
        scale = self.deformation_factor * self.units.inch
        return Fracture(scale * 0.225 * (theta + 5) ** -0.47, -0.47 / (theta + 5))

    def respond(
        self, theta: Floats, deformation: Floats, leg: Floats, fexx: Floats
    ) -> ElementResponse:
        """R = R_ult (1 − exp(−μΔ))^λ, in proportion to the leg and to F_EXX, for Δ > 0."""
        scale = self.strength_factor * self.units.force_per_stress_area * fexx * leg / (0.25 * 60)
        above, below = 10 + theta, 0.92 + 0.0603 * theta  # Eq. 2: R_ult is their ratio
        mu_delta = 75 / self.units.inch * np.exp(0.0114 * theta) * deformation  # Eq. 4
        lam = 0.4 * np.exp(0.0146 * theta)  # Eq. 5
        rise = -np.expm1(-mu_delta)
        log_share = lam * np.log(rise)
        hardening = lam * mu_delta * (1 / rise - 1)
        return ElementResponse(
            scale * above / below * np.exp(log_share),  # Eq. 1
            1 / above - 0.0603 / below + 0.0146 * log_share + 0.0114 * hardening,
            hardening,
        )


ElementLaw: TypeAlias = NumpyLesikKennedy | NumpyButlerKulak


def element_law(law: laws.Law, units: Units) -> ElementLaw:
    """The NumPy form of a public law."""
    if isinstance(law, laws.ButlerKulak):
        return NumpyButlerKulak(units, law.strength_factor, law.deformation_factor)
    return NumpyLesikKennedy(units)
