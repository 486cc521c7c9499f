"""The nominal strength of an arc spot weld."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import ClassVar, Unpack

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Names, Values
from weldic._base.errors import choose
from weldic._base.faults import ErrorMode
from weldic._base.result import masked
from weldic._base.units import UnitsName, unit_system
from weldic._design.limit_states import WithLimitStates
from weldic._model.inputs import Inputs
from weldic.arc_spot import _earlier, _laboube_yu, _s100
from weldic.arc_spot._modes import Resistance
from weldic.arc_spot._names import TENSION_METHODS, TensionMethod
from weldic.arc_spot._weld import Details, Weld, read_weld

RESEARCH_METHODS = {"laboube-yu": _laboube_yu.tension, **_earlier.METHODS}
_TENSION_RULES: dict[str, Callable[[Weld], Resistance]] = {
    **RESEARCH_METHODS,
    "aisi-s100-16": _s100.tension,
}


class Strength(WithLimitStates):
    """The nominal strength of one weld, from `arc_spot.tension` or `arc_spot.shear`.

    It has no load, so its limit states' demands are zero.

    Attributes:
        nominal: The least strength among the limit states, in kips, N or kN.
        limit_states: Each `LimitState`, with its nominal strength as `available`.
        not_checked: The names of the rules that are left to you, such as a detailing rule whose
            argument was not given.
        units: The name of the unit system, such as "kip-in".
        shape: The shape that the arguments broadcast to; `()` if none is an array.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(tensile_strength=45, yield_stress=33, fexx="E60", units="kip-in")
        >>> strength = wd.arc_spot.tension(0.030, 0.75, **steel)
        >>> strength.governing, strength.not_checked
        ('sheet tearing', ('edge distance',))
        >>> round(strength.limit_state("weld fracture").available, 2)  # kips
        8.02
    """

    nominal: Values
    units: UnitsName

    _columns: ClassVar[tuple[str, ...]] = ("nominal", "governing", "status")

    @cached_property
    def governing(self) -> Names:
        """The name of the weakest limit state; "" if there is no answer."""
        return self._name_of("available", self.nominal)


def tension(
    thickness: ArrayLike,
    diameter: ArrayLike,
    *,
    tensile_strength: ArrayLike,
    fexx: ArrayLike,
    units: UnitsName,
    method: TensionMethod = "laboube-yu",
    errors: ErrorMode = "raise",
    **details: Unpack[Details],
) -> Strength:
    """The nominal strength of one arc spot weld in tension.

    It is the lesser of the sheet's tearing and the weld's fracture, with no safety factor; the five
    earlier equations have tearing alone. For design use `arc_spot.check`. Every number and flag may
    be an array.

    Args:
        thickness: Of one sheet, without its coating, in inches or mm.
        diameter: The weld's visible diameter, in inches or mm.
        tensile_strength: The sheet's Fu, in ksi or MPa.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        method: "aisi-s100-16"; or from LaBoube and Yu's (1991) report, "laboube-yu" (Eqs. 13 to 15)
            or one of the earlier equations that it reviews (Eqs. 1 to 5), which are "csa-1984",
            "albrecht-1988", "yu-1989", "csa-1989" and "aisi-1989".
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.
        **details: The optional keywords below. A detailing rule whose keyword is left out is listed
            in the result's `not_checked`.

    Keyword Args:
        yield_stress: The sheet's Fy, in ksi or MPa. S100 needs it for tension.
        sheets: How many nested sheets of that thickness the weld passes through; 1 by default.
        eccentric: True for a weld pulled from one side, as at the perimeter of a roof. It has half
            the strength in tension.
        side_lap: True at a side lap, where the top sheet tears alone, at 70% of its strength.
        washer_thickness: Of a weld washer, in inches or mm; 0, the default, is none.
        washer_hole: The diameter of the washer's hole, in inches or mm.
        washer_tested: True if tests show that the washer restores the concentric strength.
            "laboube-yu" then lifts the eccentric reduction; S100 refuses it in tension.
        edge_distance: From the centre of the weld to the edge of the sheet, in inches or mm.
        spacing: From the centre of the weld to that of the nearest other, in inches or mm.
        lap_encroachment: d′, how far the weld reaches into the top sheet of a side lap, in inches
            or mm.
        effective_diameter: For S100, a diameter of the fused area, de, that the welding procedure
            is shown to give, in inches or mm. By default de comes from a formula.

    Returns:
        A `Strength`, with `nominal` in kips, N or kN, and the `governing` limit state.

    Raises:
        InputError: An argument is not allowed, or the weld is outside the method's limits. The
            message names the limit.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(tensile_strength=45, fexx="E60", units="kip-in")
        >>> strength = wd.arc_spot.tension(0.030, 0.75, **steel)
        >>> round(strength.nominal, 3), strength.governing  # kips: 1.46 t (d − t) Fu
        (1.419, 'sheet tearing')
        >>> round(wd.arc_spot.tension(0.030, 0.75, eccentric=True, **steel).nominal, 2)
        0.71
    """
    rules = _TENSION_RULES[choose("method", method, TENSION_METHODS)]
    inputs = Inputs(unit_system(units))
    weld = read_weld(inputs, thickness, diameter, tensile_strength, fexx, details)
    return _nominal(rules, weld, errors)


def shear(
    thickness: ArrayLike,
    diameter: ArrayLike,
    *,
    tensile_strength: ArrayLike,
    fexx: ArrayLike,
    units: UnitsName,
    errors: ErrorMode = "raise",
    **details: Unpack[Details],
) -> Strength:
    """The nominal strength of one arc spot weld in shear, by AISI S100-16, J2.2.2.1.

    It is the lesser of the sheet's and the weld's, with no safety factor. Rupture of the sheet
    towards its end is not checked. Every number and flag may be an array.

    Args:
        thickness: Of one sheet, without its coating, in inches or mm.
        diameter: The weld's visible diameter, in inches or mm.
        tensile_strength: The sheet's Fu, in ksi or MPa.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.
        **details: The optional keywords of `arc_spot.tension`, such as `sheets`,
            `washer_thickness`, `edge_distance` and `spacing`.

    Returns:
        A `Strength`, with `nominal` in kips, N or kN, and the `governing` limit state.

    Raises:
        InputError: An argument is not allowed, or the weld is outside the method's limits. The
            message names the limit.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(tensile_strength=45, fexx="E60", units="kip-in")
        >>> strength = wd.arc_spot.shear(0.048, 0.75, **steel)
        >>> round(strength.nominal, 2), strength.governing  # kips: 2.20 t (d − t) Fu
        (3.34, 'sheet shear')
    """
    inputs = Inputs(unit_system(units))
    weld = read_weld(inputs, thickness, diameter, tensile_strength, fexx, details)
    return _nominal(_s100.shear, weld, errors)


def _nominal(rules: Callable[[Weld], Resistance], weld: Weld, errors: ErrorMode) -> Strength:
    inputs = weld.inputs
    with np.errstate(all="ignore"):
        resistance = rules(weld)
    faults = inputs.screen(errors)
    states = (mode.against(0.0, inputs, faults) for mode in resistance.modes)
    return Strength(
        shape=inputs.shape,
        _faults=faults,
        limit_states=(*states, *resistance.unchecked),
        nominal=masked(resistance.least, faults, inputs.shape),
        units=inputs.units.name,
    )
