"""The load-deformation laws of a fillet weld element, which `solve` takes as `law`.

`LesikKennedy` is the one for design. `ButlerKulak` is for comparison with the AISC Manual of 1989
and with tests. The manual's page "Theory" gives their equations.

`angle` is θ: the angle in degrees, 0 to 90, between the element's movement and the weld's axis.
Forces are nominal, and per unit length of weld. Every numeric argument of a method broadcasts.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain
from typing import ClassVar, Literal, Self, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from weldic import _core
from weldic._base.arrays import Floats, Values, common_shape, plain
from weldic._base.errors import InputError, choose
from weldic._base.faults import NON_NEGATIVE, POSITIVE, Range, screen
from weldic._base.stored import Stored
from weldic._base.units import UnitsName, unit_system
from weldic._model.electrodes import WELD_METAL, electrode_strength

__all__ = ["ButlerKulak", "Law", "LesikKennedy"]

LawName: TypeAlias = Literal["lesik-kennedy", "butler-kulak"]
LAW_NAMES: tuple[LawName, ...] = get_args(LawName)

_ANGLE = Range(0.0, 90.0, "from 0 to 90 degrees")
_FACTOR = Range(0.1, 4.0, "from 0.1 to 4")


class Law(Stored):
    """What every element law offers. Use `LesikKennedy` or `ButlerKulak`, and not this itself.

    Attributes:
        name: The law's name, as `solve` takes it.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.line(10, leg=1 / 4, fexx="E70", units="kip-in")
        >>> law = wd.solve(group, wd.Load(fx=50)).law
        >>> isinstance(law, wd.laws.Law), law.name
        (True, 'lesik-kennedy')
    """

    name: ClassVar[LawName]

    @property
    def _parameters(self) -> tuple[int, float, float]:
        """The law as the core takes it."""
        raise NotImplementedError

    def force(
        self,
        angle: ArrayLike,
        deformation: ArrayLike,
        leg: ArrayLike,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Values:
        """The force on an element at a deformation. Every number may be an array.

        Args:
            angle: θ, between the element's movement and the weld's axis: from 0 degrees
                (longitudinal) to 90 (transverse).
            deformation: How far the element has moved (in or mm).
            leg: The fillet's leg (in or mm).
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The force per unit length of weld (kip/in, kN/mm or N/mm). It is zero past the ultimate
            deformation.

        Raises:
            InputError: A value is out of its range, or the arrays do not broadcast together.

        Examples:
            A transverse weld, which has fractured by 0.02 in:

            >>> import weldic as wd
            >>> weld = dict(leg=1 / 4, fexx="E70", units="kip-in")
            >>> wd.LesikKennedy().force(90, [0.005, 0.01, 0.02], **weld).round(1).tolist()  # kip/in
            [9.7, 11.0, 0.0]
        """
        return plain(self._respond(angle, deformation, leg, fexx, units)[..., 0])

    def ultimate_strength(
        self, angle: ArrayLike, leg: ArrayLike, *, fexx: ArrayLike, units: UnitsName
    ) -> Values:
        """The strength that the law's curve is scaled by. Every number may be an array.

        Args:
            angle: θ, between the element's movement and the weld's axis: from 0 degrees
                (longitudinal) to 90 (transverse).
            leg: The fillet's leg (in or mm).
            fexx: The weld metal's strength (ksi or MPa), or an electrode such as "E70" or "E49".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The strength per unit length of weld (kip/in, kN/mm or N/mm). The force at fracture can
            be less.

        Raises:
            InputError: A value is out of its range, or the arrays do not broadcast together.

        Examples:
            >>> import weldic as wd
            >>> weld = dict(leg=1 / 4, fexx="E70", units="kip-in")
            >>> wd.LesikKennedy().ultimate_strength([0, 90], **weld).round(2).tolist()  # kip/in
            [7.42, 11.14]
        """
        return plain(self._respond(angle, 0.0, leg, fexx, units)[..., 1])

    def ultimate_deformation(self, angle: ArrayLike, leg: ArrayLike, *, units: UnitsName) -> Values:
        """The deformation at fracture, which is the same for any electrode.

        Args:
            angle: θ, between the element's movement and the weld's axis: from 0 degrees
                (longitudinal) to 90 (transverse).
            leg: The fillet's leg (in or mm). Butler and Kulak's deformation does not depend on it.
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            The deformation (in or mm); an array if either number is one.

        Raises:
            InputError: A value is out of its range, or the arrays do not broadcast together.

        Examples:
            >>> import weldic as wd
            >>> law = wd.LesikKennedy()
            >>> law.ultimate_deformation([0, 90], leg=6, units="kN-mm").round(2).tolist()  # mm
            [1.02, 0.34]
        """
        return plain(self._respond(angle, 0.0, leg, "E70", units)[..., 2])

    def _respond(
        self,
        angle: ArrayLike,
        deformation: ArrayLike,
        leg: ArrayLike,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Floats:
        system = unit_system(units)
        ranges = (_ANGLE, NON_NEGATIVE, POSITIVE, WELD_METAL[system.name])
        values = {
            "angle": _ANGLE.argument("angle", angle, "angle"),
            "deformation": NON_NEGATIVE.argument("deformation", deformation, "length", system),
            "leg": POSITIVE.argument("leg", leg, "length", system),
            "fexx": electrode_strength(fexx, system),
        }
        shape = common_shape({name: value.shape for name, value in values.items()})
        faults = (r.faults(*item) for r, item in zip(ranges, values.items(), strict=True))
        screen(chain.from_iterable(faults), shape, "raise", can_mask=False)
        return _core.element_response(shape, self._parameters, system.code, *values.values())


@dataclass(frozen=True)
class LesikKennedy(Law):
    """Lesik and Kennedy's law, behind the current AISC Manual. It softens after its peak.

    It is the default of `solve`. Its strength is 0.60 F_EXX (1 + 0.5 sin^1.5 θ) on the throat, and
    its deformations are in proportion to the leg.

    Attributes:
        name: "lesik-kennedy", which `solve` takes in its place.

    Examples:
        >>> import weldic as wd
        >>> law = wd.LesikKennedy()
        >>> weld = dict(leg=1 / 4, fexx="E70", units="kip-in")
        >>> law.ultimate_strength([0, 45, 90], **weld).round(2).tolist()  # kip/in
        [7.42, 9.63, 11.14]
    """

    name = "lesik-kennedy"

    @property
    def _parameters(self) -> tuple[int, float, float]:
        return 0, 1.0, 1.0


@dataclass(frozen=True, kw_only=True)
class ButlerKulak(Law):
    """Butler and Kulak's (1971) law, fitted to 1/4 in E60 welds.

    It is a fit to measured strengths, which are much higher than the nominal ones of
    `LesikKennedy`. For other welds the force is in proportion to the leg and to F_EXX, and the
    deformation does not change. `from_coupons` finds the two factors from tests.

    Args:
        strength_factor: Multiplies every force. It is one number, from 0.1 to 4.
        deformation_factor: Multiplies the ultimate deformation; the curve itself is unchanged. It
            is one number, from 0.1 to 4.

    Attributes:
        name: "butler-kulak", which `solve` takes for the law with both factors at 1.

    Raises:
        InputError: A factor is out of its range, or is an array.

    Examples:
        >>> import weldic as wd
        >>> weld = dict(leg=1 / 4, fexx="E60", units="kip-in")
        >>> wd.ButlerKulak().ultimate_strength([0, 30, 60, 90], **weld).round(1).tolist()  # kip/in
        [10.9, 14.7, 15.4, 15.8]
    """

    name = "butler-kulak"
    strength_factor: float = 1.0
    deformation_factor: float = 1.0

    def __post_init__(self) -> None:
        for name in ("strength_factor", "deformation_factor"):
            object.__setattr__(self, name, _FACTOR.scalar(name, getattr(self, name)))

    @classmethod
    def from_coupons(
        cls,
        strength: ArrayLike,
        deformation: ArrayLike,
        leg: ArrayLike,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """The law scaled to the mean of longitudinal coupons, as Dawe and Kulak (1972) did.

        Each number is one for all the coupons, or an array with one for each.

        Args:
            strength: Each coupon's ultimate force per unit length (kip/in, kN/mm or N/mm).
            deformation: Each coupon's ultimate deformation (in or mm).
            leg: The coupons' legs (in or mm).
            fexx: Their electrode's nominal strength (ksi or MPa), or its name, such as "E60".
            units: "kip-in", "kN-mm" or "N-mm".

        Returns:
            A `ButlerKulak` with its `strength_factor` and `deformation_factor`, for `solve`.

        Raises:
            InputError: There is no coupon, a value is not allowed, or a factor comes out below 0.1
                or above 4.

        Examples:
            >>> import weldic as wd
            >>> law = wd.ButlerKulak.from_coupons(9.43, 0.055, 1 / 4, fexx="E60", units="kip-in")
            >>> round(law.strength_factor, 3), round(law.deformation_factor, 3)
            (0.868, 0.524)
        """
        system = unit_system(units)
        strengths = POSITIVE.argument("strength", strength, "line_force", system)
        deformations = POSITIVE.argument("deformation", deformation, "length", system)
        legs = POSITIVE.argument("leg", leg, "length", system)
        metals = electrode_strength(fexx, system)
        given = {"strength": strengths, "deformation": deformations, "leg": legs, "fexx": metals}
        shape = common_shape({name: values.shape for name, values in given.items()})
        predicted = np.asarray(cls().ultimate_strength(0, legs, fexx=metals, units=units))
        if 0 in shape:
            raise InputError(
                "strength is empty; there must be at least one coupon.", argument="strength"
            )
        faults = (
            *POSITIVE.faults("strength", strengths),
            *POSITIVE.faults("deformation", deformations),
        )
        screen(faults, shape, "raise", can_mask=False)
        # Appendix B divides by 0.105 in, the law's longitudinal value as Table 1 prints it.
        return cls(
            strength_factor=float(np.mean(strengths / predicted)),
            deformation_factor=float(np.mean(deformations)) / (0.105 * system.inch),
        )

    @property
    def _parameters(self) -> tuple[int, float, float]:
        return 1, self.strength_factor, self.deformation_factor


_BY_NAME = {law.name: law for law in (LesikKennedy(), ButlerKulak())}


def resolve_law(law: LawName | Law) -> Law:
    """The law that a `law` argument stands for."""
    return law if isinstance(law, Law) else _BY_NAME[choose("law", law, LAW_NAMES)]


def law_for_core(law: Law) -> tuple[int, float, float]:
    """The core's `law` argument."""
    return law._parameters
