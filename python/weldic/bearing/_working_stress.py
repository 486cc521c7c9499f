"""The two elastic methods that Dawe and Kulak (1972) describe in their Sections 2.1 and 2.2."""

from __future__ import annotations

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Values, common_shape
from weldic._base.errors import InputError
from weldic._base.faults import ErrorMode, screen
from weldic._base.result import Result, masked
from weldic._model.inputs import Inputs
from weldic._model.section import THROAT_PER_LEG
from weldic.bearing._joint import Joint, joint_units, layers_of, warn_of_large_legs, welds_of
from weldic.bearing._problem import input_faults, read_eccentricity


class WorkingStress(Result):
    """The elastic stresses in a bearing joint, from `bearing.working_stress`.

    Attributes:
        allowable_load: The load at which the throat stress reaches the allowable stress, in kips, N
            or kN.
        stress_per_load: The greatest throat stress (Dawe and Kulak's Eq. 2.3) in ksi or MPa, under
            a load of 1 kip, N or kN.
        neutral_axis: Its height above the extreme compression fibre, in inches or mm.
        inertia: The second moment of the throats about that axis, with the bearing area in Method
            2, in in⁴ or mm⁴.
        bearing_stress: The greatest, under the allowable load, in ksi or MPa. Zero in Method 1.
        shape: The shape that the arguments broadcast to; `()` if none is an array.

    Examples:
        >>> import weldic as wd
        >>> joint = wd.bearing.plate(6, 1 / 2, 3 / 8, yield_stress=36, fexx="E60", units="kip-in")
        >>> result = wd.bearing.working_stress(joint, eccentricity=6, method=2)
        >>> round(result.neutral_axis, 2)  # in
        3.04
        >>> round(8 * result.stress_per_load, 1)  # ksi, under 8 kips
        15.5
    """

    allowable_load: Values
    stress_per_load: Values
    neutral_axis: Values
    inertia: Values
    bearing_stress: Values

    _columns = ("allowable_load", "stress_per_load", "neutral_axis", "bearing_stress", "status")


def working_stress(
    joint: Joint,
    eccentricity: ArrayLike,
    *,
    method: Literal[1, 2],
    allowable_stress: ArrayLike | None = None,
    errors: ErrorMode = "raise",
) -> WorkingStress:
    """The allowable load on a bearing joint's welds, by elastic beam theory.

    These are the two methods of Dawe and Kulak (1972), Sections 2.1 and 2.2. Neither limits the
    steel's stress, so look at Method 2's `bearing_stress`. The joint, the eccentricity and the
    allowable stress broadcast together.

    Args:
        joint: From `bearing.plate`, `tee` or `i_shape`. Its units are those of the whole call.
        eccentricity: From the support's face to the load, in inches or mm; zero or more, but for
            noise.
        method: 1 takes the welds alone. 2 takes the throats above the neutral axis and the steel
            that bears below it. In both, all the welds share the shear.
        allowable_stress: On the throat, in ksi or MPa. By default it is 0.30 times `fexx`, which is
            their 18 ksi for E60.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A `WorkingStress`, with `allowable_load` in kips, N or kN.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed.

    Examples:
        >>> import weldic as wd
        >>> joint = wd.bearing.plate(6, 1 / 2, 3 / 8, yield_stress=36, fexx="E60", units="kip-in")
        >>> result = wd.bearing.working_stress(joint, eccentricity=6, method=1)
        >>> round(result.allowable_load, 2)  # kips: 18 ksi × 3.18 in² of throat / √(6² + 1)
        9.42
    """
    arms, shape = read_eccentricity(joint, eccentricity)
    if not isinstance(method, int | np.integer) or method is True or method not in (1, 2):
        raise InputError(f"method is {method!r}; it must be 1 or 2.", argument="method")
    warn_of_large_legs(joint)
    inputs = Inputs(joint_units(joint))
    stress = 0.30 * joint.fexx
    if allowable_stress is not None:
        stress = inputs.stress("allowable_stress", allowable_stress, ksi=(5.0, 60.0))
        shape = common_shape({"joint and eccentricity": shape, "allowable_stress": stress.shape})
    faults = screen((*input_faults(joint, arms), *inputs.faults), shape, errors)

    with np.errstate(all="ignore"):
        throats = [THROAT_PER_LEG * length * leg for length, leg in welds_of(joint)]
        axis, inertia, reach = (_welds_alone if method == 1 else _with_bearing)(joint, throats)
        per_area = 1 / joint_units(joint).force_per_stress_area
        per_load = per_area * np.hypot(arms * reach / inertia, 1 / sum(throats))  # Eqs. 2.1 to 2.3
        load = stress / per_load
        bearing = per_area * load * arms * axis / inertia * (method == 2)
    return WorkingStress(
        shape=shape,
        _faults=faults,
        allowable_load=masked(load, faults, shape),
        stress_per_load=masked(per_load, faults, shape),
        neutral_axis=masked(axis, faults, shape),
        inertia=masked(inertia, faults, shape),
        bearing_stress=masked(bearing, faults, shape),
    )


def _welds_alone(joint: Joint, throats: list[Values]) -> tuple[Values, Values, Values]:
    """The neutral axis, the moment of inertia, and the distance to the furthest weld."""
    lower, web, upper = throats
    foot, depth = layers_of(joint)[1].bottom, joint.depth
    middle = foot + joint.length / 2
    axis = (web * middle + upper * depth) / sum(throats)
    inertia = (
        lower * axis**2
        + web * (joint.length**2 / 12 + (middle - axis) ** 2)
        + upper * (depth - axis) ** 2
    )
    lowest = 0.0 if joint.kind == "i_shape" else foot
    return axis, inertia, np.maximum(depth - axis, axis - lowest)


def _with_bearing(joint: Joint, throats: list[Values]) -> tuple[Values, Values, Values]:
    """The same, for the axis about which the bearing area balances the throats above it."""
    layers, depth = layers_of(joint), joint.depth
    web, throat_width = layers[1], throats[1] / joint.length

    def moment(axis: Values, power: int) -> Values:
        """∫ (axis − height)^power dA over the steel below the axis and the throats above it."""

        def between(bottom: Values, top: Values) -> Values:
            return ((axis - bottom) ** (power + 1) - (axis - top) ** (power + 1)) / (power + 1)

        steel = sum(
            layer.width * between(np.minimum(layer.bottom, axis), np.minimum(layer.top, axis))
            for layer in layers
        )
        fillets = throat_width * between(np.maximum(web.bottom, axis), np.maximum(web.top, axis))
        return steel + fillets + throats[2] * (axis - depth) ** power

    # Within a layer the first moment is a quadratic. The axis is in the last that starts below it.
    axis: Values = np.nan
    for layer in layers:
        unbalanced, area = moment(layer.bottom, 1), moment(layer.bottom, 0)
        curvature = layer.width - (throat_width if layer is web else 0.0)
        rise = -2 * unbalanced / (area + np.sqrt(area**2 - 2 * unbalanced * curvature))
        axis = np.where(unbalanced < 0, layer.bottom + rise, axis)
    return axis, moment(axis, 2), depth - axis
