"""The stress on the fillet of a seat angle: Lyse and Schreiner (1935), Section VI.

A circular section, normal to both faces of the angle, meets the fillet at the angle α from the
vertical. t is the thickness, r the fillet's radius and a the lever arm from the back of the angle.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Values, common_shape
from weldic._base.errors import Status
from weldic._base.faults import NON_NEGATIVE, POSITIVE, ErrorMode, require, screen
from weldic._base.result import masked

_GOLDEN = (math.sqrt(5) - 1) / 2
# With the Newton step that follows, these find α to 0.001° and K to 1e-9 for any rolled angle. A
# fixed count keeps a row's result independent of the other rows.
_SEARCH_STEPS = 12
_DIFFERENCE = 1e-4
# The search's temporaries for this many rows stay in the processor's cache.
_BLOCK = 8192


def stress_factor(
    thickness: ArrayLike,
    fillet_radius: ArrayLike,
    lever_arm: ArrayLike,
    *,
    errors: ErrorMode = "raise",
) -> Values:
    """Lyse and Schreiner's K: a reaction W on an angle b long stresses its fillet to W K / b.

    K is the greatest over the circular sections through the fillet. The three lengths are in any
    one unit, and each may be an array.

    Args:
        thickness: The angle's.
        fillet_radius: Of the angle's own fillet, between its legs; zero or more.
        lever_arm: From the back of the angle to the reaction.
        errors: "raise", or "mask" to give each bad row NaN and answer the rest.

    Returns:
        K in the inverse of that unit, such as 1/in, as a float or an array.

    Raises:
        InputError: A length is not allowed, or the lever arm is too short to put the fillet in
            compression.

    Examples:
        >>> import weldic as wd
        >>> wd.seat_angle.stress_factor(1 / 2, 3 / 8, [1.2, 2, 3]).round(1).tolist()  # 1/in
        [12.0, 28.9, 52.1]
    """
    return _critical_section(thickness, fillet_radius, lever_arm, errors)[0]


def critical_angle(
    thickness: ArrayLike,
    fillet_radius: ArrayLike,
    lever_arm: ArrayLike,
    *,
    errors: ErrorMode = "raise",
) -> Values:
    """Lyse and Schreiner's α: where round the angle's fillet the stress peaks.

    It places the section that gives `stress_factor`. The three lengths are in any one unit, and
    each may be an array.

    Args:
        thickness: The angle's.
        fillet_radius: Of the angle's own fillet, between its legs; zero or more.
        lever_arm: From the back of the angle to the reaction.
        errors: "raise", or "mask" to give each bad row NaN and answer the rest.

    Returns:
        α in degrees, as a float or an array. It is 0 where the fillet meets the outstanding leg,
        and 90 where it meets the vertical leg.

    Raises:
        InputError: A length is not allowed, or the lever arm is too short to put the fillet in
            compression.

    Examples:
        >>> import weldic as wd
        >>> round(wd.seat_angle.critical_angle(1 / 2, 3 / 8, 1.2))  # degrees
        29
    """
    return _critical_section(thickness, fillet_radius, lever_arm, errors)[1]


def _critical_section(
    thickness: ArrayLike, fillet_radius: ArrayLike, lever_arm: ArrayLike, errors: ErrorMode
) -> tuple[Values, Values]:
    t = POSITIVE.argument("thickness", thickness, "length")
    r = NON_NEGATIVE.argument("fillet_radius", fillet_radius, "length")
    a = POSITIVE.argument("lever_arm", lever_arm, "length")
    shape = common_shape({"thickness": t.shape, "fillet_radius": r.shape, "lever_arm": a.shape})
    factor, alpha = peak_stress(t, r, a)
    found = (
        *POSITIVE.faults("thickness", t),
        *NON_NEGATIVE.faults("fillet_radius", r),
        *POSITIVE.faults("lever_arm", a),
        *require(
            "lever_arm",
            a,
            (factor > 0) & np.isfinite(factor),
            "long enough to give the fillet a finite compression",
            Status.OUT_OF_SCOPE,
        ),
    )
    faults = screen(found, shape, errors)
    return masked(factor, faults, shape), masked(alpha, faults, shape)


def peak_stress(t: Floats, r: Floats, a: Floats) -> tuple[Floats, Floats]:
    """K and α in degrees, for arguments that are already read."""
    factor, alpha = _maximize(_stress, t, r, a)
    return factor, np.degrees(alpha)


def least_thickness(factor: Floats, r: Floats, a: Floats) -> Floats:
    """The thickness whose stress factor is `factor`: the most that any one section needs."""
    return np.maximum(_maximize(_thickness, 1 / factor, r, a)[0], 0.0)


def _stress(alpha: Floats, t: Floats, r: Floats, a: Floats) -> Floats:
    """σ b / W on the section at α."""
    sin, cos, cos_half = _trigonometry(alpha)
    r1 = (t + r - r * cos) / sin
    e = a - t - r + r * sin + r1 * (cos_half - cos)  # Eq. (a)
    d = r1 * alpha  # Eq. (b)
    return 6 * e / (d * d) + cos / r1  # Eqs. (1), (3) and (4)


def _thickness(alpha: Floats, inverse_factor: Floats, r: Floats, a: Floats) -> Floats:
    """`_stress` solved for t. In h = t + r − r cos α it is the quadratic K h² + B h − C = 0."""
    sin, cos, cos_half = _trigonometry(alpha)
    bending = 6 * np.square(sin / alpha)
    b = inverse_factor * (bending * (1 - (cos_half - cos) / sin) - sin * cos)
    c = inverse_factor * bending * (a + r * (sin - cos))
    h: Floats = (np.sqrt(b * b + 4 * c) - b) / 2
    return h - r * (1 - cos)


def _trigonometry(alpha: Floats) -> tuple[Floats, Floats, Floats]:
    """sin α, cos α and cos(α/2), from one call of a trigonometric function."""
    sin_half = np.sin(alpha / 2)
    square = sin_half * sin_half
    cos_half = np.sqrt(1 - square)
    return 2 * sin_half * cos_half, 1 - 2 * square, cos_half


def _maximize(function: Callable[..., Floats], *arguments: Floats) -> tuple[Floats, Floats]:
    """The greatest `function(α, *arguments)` of each row, and its α, a block of rows at a time."""
    operands: list[Any] = [*arguments, None, None]
    access: list[Any] = [["readonly"]] * len(arguments) + [["writeonly", "allocate"]] * 2
    blocks = np.nditer(
        operands,
        flags=["external_loop", "buffered", "zerosize_ok"],
        op_flags=access,
        buffersize=_BLOCK,
    )
    with blocks, np.errstate(all="ignore"):
        for *block, peak, alpha in blocks:
            # NumPy's scalars round as its arrays do, and are much quicker than arrays of one.
            rows = [array[0] if array.size == 1 else array for array in block]
            peak[...], alpha[...] = _polish(function, rows, *_golden_section(function, rows))
        return blocks.operands[-2], blocks.operands[-1]


def _golden_section(
    function: Callable[..., Floats], arguments: list[Floats]
) -> tuple[Floats, Floats]:
    """The peak of a function that has only one between 0 and 90°, and where it is.

    `reach` runs from the best point to the next probe, in the longer side of the bracket.
    """
    best: Any = np.float64(math.pi / 2 * (1 - _GOLDEN))
    reach: Any = np.float64(math.pi / 2 * _GOLDEN**3)
    peak = function(best, *arguments)
    for _ in range(_SEARCH_STEPS):
        value = function(best + reach, *arguments)
        better = value > peak
        peak = np.maximum(peak, value)
        best = best + reach * better
        reach = reach * (2 * _GOLDEN * better - _GOLDEN)
    return peak, best


def _polish(
    function: Callable[..., Floats], arguments: list[Floats], peak: Floats, best: Floats
) -> tuple[Floats, Floats]:
    """One Newton step on the slope, kept where it raises the peak."""
    below, above = (function(best + step, *arguments) for step in (-_DIFFERENCE, _DIFFERENCE))
    vertex = best + _DIFFERENCE / 2 * (above - below) / (2 * peak - above - below)
    vertex = np.minimum(np.abs(vertex), math.pi / 2)
    value = function(vertex, *arguments)
    return np.fmax(peak, value), np.where(value > peak, vertex, best)
