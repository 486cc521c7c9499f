"""The coefficients C of the AISC Manual's tables for eccentrically loaded weld groups.

They are computed at the given a, k and angle, and not interpolated. Every number broadcasts. They
are in kips and inches, as the tables are; `weldic.check` does the same work for any group, in any
units. `TABLES` lists the tables' names.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Literal, NamedTuple, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Values
from weldic._base.errors import choose
from weldic._base.faults import FINITE, NON_NEGATIVE, ErrorMode, Range
from weldic._base.result import faults_of, masked
from weldic._base.units import SYSTEMS
from weldic._design.check import check
from weldic._model.group import WeldGroup
from weldic._model.inputs import Inputs
from weldic._model.load import Load
from weldic.laws import LesikKennedy

__all__ = ["TABLES", "alternate_method_2", "coefficient"]

TableName: TypeAlias = Literal[
    "8-4", "8-5", "8-6", "8-7", "8-8", "8-9", "8-10", "8-10a", "8-11", "8-11a",
    "XIX", "XX", "XXI", "XXII", "XXIII", "XXIV", "XXV", "XXVI",
]  # fmt: skip

# With l = 1 in, D = 1 and C1 = 1, the strength in kips is C.
_LEG = 1 / 16
_FEXX = 70.0
_OMEGA = 2.00
_QUADRANT = Range(0.0, 90.0, "from 0 to 90 degrees")


class _Figure(NamedTuple):
    """The sketch at the head of a table."""

    preset: Callable[..., WeldGroup]
    side: int = 1  # of the centroid, on which the load acts
    upright: bool = True  # l is the depth, and kl the width

    def group(self, k: Floats) -> WeldGroup:
        return self.preset(
            *((1.0, k) if self.upright else (k, 1.0)), _LEG, fexx=_FEXX, units="kip-in"
        )


_LEG_BELOW = partial(WeldGroup.angle, corner="bottom-left")
_LEG_ABOVE = partial(WeldGroup.angle, corner="top-left")
_CURRENT = {
    "8-4": _Figure(WeldGroup.vertical_pair),
    "8-5": _Figure(WeldGroup.horizontal_pair, upright=False),
    "8-6": _Figure(WeldGroup.box),
    "8-7": _Figure(WeldGroup.box, upright=False),
    "8-8": _Figure(WeldGroup.channel),
    "8-9": _Figure(WeldGroup.channel, side=-1),
    "8-10": _Figure(_LEG_BELOW),
    "8-10a": _Figure(_LEG_ABOVE),
    "8-11": _Figure(_LEG_ABOVE, side=-1),
    "8-11a": _Figure(_LEG_BELOW, side=-1),
}
_OF_1989 = {
    name: _CURRENT[f"8-{number}"]
    for number, name in enumerate(("XIX", "XX", "XXI", "XXII", "XXIII", "XXIV", "XXV", "XXVI"), 4)
}
_FIGURES = _CURRENT | _OF_1989

TABLES: tuple[TableName, ...] = get_args(TableName)
"""The names that `coefficient` takes."""


def coefficient(
    table: TableName,
    a: ArrayLike,
    k: ArrayLike,
    angle: ArrayLike = 0.0,
    *,
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> Values:
    """C, the coefficient of one of the AISC Manual's tables for eccentrically loaded weld groups.

    C C1 D l is the nominal strength in kips for Tables 8-4 to 8-11a, and the allowable load for the
    1989 tables. l is in inches, D is the leg in sixteenths of an inch, and C1 is 1 for E70. At a =
    0 it follows the rules for concentric loads, as the printed rows do; these can give more than
    the instantaneous centre method does as a tends to zero.

    The tables are these, with those of the ASD Manual of 1989 in brackets. The load acts to the
    right of the centroid, unless it is said to be on the left.

    - "8-4" ("XIX"): two vertical lines l long, kl apart.
    - "8-5" ("XX"): two horizontal lines l long, kl apart.
    - "8-6" ("XXI"): a box l high and kl wide.
    - "8-7" ("XXII"): a box l wide and kl high.
    - "8-8" ("XXIII"): a channel l deep, with flanges kl long to the right.
    - "8-9" ("XXIV"): that channel, with the load on the left.
    - "8-10" ("XXV"): a vertical line l long, with one kl long to the right at its bottom. "8-10a"
      has it at the top.
    - "8-11" ("XXVI"): the welds of "8-10a", with the load on the left. "8-11a" has those of "8-10".

    Args:
        table: One of the names above.
        a: The load's horizontal distance from the centroid, over l. It is zero or more.
        k: The group's other dimension, over l. It is zero or more.
        angle: The load's angle from the vertical (degrees). At 0 it points down, and a positive
            angle turns it away from the group, as in `Load.inclined`.
        tolerance: The relative error allowed in C, from 1e-10 to 1e-2.
        threads: How many threads to use, from 1 to 1,024; by default one for each core.
        errors: "raise" stops at the first bad row, and "mask" gives each bad row NaN.

    Returns:
        C, in kips per inch of l and per sixteenth of an inch of leg. It is an array if `a`, `k` or
        `angle` is one.

    Raises:
        InputError: The table is unknown, `a` or `k` is negative, or another argument is not
            allowed.
        SolveError: No equilibrium was found.

    Examples:
        The bracket of AISC's Design Example II.A-26, with l = 10 in and D = 6:

        >>> import weldic as wd
        >>> c = wd.manual.coefficient("8-8", a=0.875, k=0.5)
        >>> round(c, 2), round(0.75 * c * 6 * 10, 1)  # C, and φRn in kips
        (1.87, 84.2)
    """
    figure = _FIGURES[choose("table", table, TABLES)]
    inputs = Inputs(SYSTEMS["kip-in"])
    a = inputs.number("a", a, "ratio", NON_NEGATIVE)
    k = inputs.number("k", k, "ratio", NON_NEGATIVE)
    angle = inputs.number("angle", angle, "angle", FINITE)
    faults = inputs.screen(errors)
    group = figure.group(k)
    result = check(
        group,
        Load.inclined(1.0, angle, figure.side * a),
        code="aisc-asd-1989" if table in _OF_1989 else "aisc360-22-asd",
        end_loaded=False,
        tolerance=tolerance,
        threads=threads,
        errors=errors,
    )
    c = result.available
    if table in _CURRENT:
        c = _OMEGA * c
        if np.any(a == 0):
            c = _with_skew_concentric_rows(c, group, a, angle)
    return masked(c, faults + faults_of(result), result.shape)


def _with_skew_concentric_rows(
    nominal: Values, group: WeldGroup, a: Floats, angle: Floats
) -> Values:
    """C where a = 0 and the load is skew to welds in two directions, which J2.4 has no rule for.

    The printed rows add the forces of welds that all move along the load until one fractures.
    """
    law = LesikKennedy()
    spans = np.nan_to_num(np.abs(group.segments[..., 2:] - group.segments[..., :2]).sum(axis=-2))
    horizontal, vertical = np.moveaxis(spans, -1, 0)
    to_vertical = 90 - np.abs(np.where(np.isfinite(angle), angle, 0.0) % 180 - 90)
    to_horizontal = 90 - to_vertical
    steeper = np.maximum(to_vertical, to_horizontal)
    # Just inside the limit, past which the law gives no force.
    deformation = law.ultimate_deformation(steeper, _LEG, units="kip-in") * (1 - 1e-12)
    with np.errstate(all="ignore"):
        sliding = vertical * law.force(to_vertical, deformation, _LEG, fexx=_FEXX, units="kip-in")
        sliding += horizontal * law.force(
            to_horizontal, deformation, _LEG, fexx=_FEXX, units="kip-in"
        )
    return np.where((a == 0) & (steeper < 90) & (spans > 0).all(axis=-1), sliding, nominal)


def alternate_method_2(
    vertical: ArrayLike, concentric: ArrayLike, angle: ArrayLike, *, errors: ErrorMode = "raise"
) -> Values:
    """Ca, the 1989 Manual's approximate coefficient for an inclined load (after Iwankiw).

    Ca = Co A / (sin θ + A cos θ), and at least Co, where A = Cmax / Co and is at least 1. With an
    `angle`, `coefficient` solves the inclined load instead. Every number may be an array.

    Args:
        vertical: Co, the coefficient for a vertical load at the same a.
        concentric: Cmax, the coefficient at a = 0.
        angle: θ, the load's angle from the vertical, from 0 to 90 degrees.
        errors: "raise" stops at the first bad row, and "mask" gives each bad row NaN.

    Returns:
        Ca, which is used as C is: in kips per inch of l and per sixteenth of an inch of leg.

    Raises:
        InputError: A coefficient is not above zero, or the angle is out of its range.

    Examples:
        Example 27 of that Manual, with 90 kips at 75° on a channel 10 in deep:

        >>> import weldic as wd
        >>> ca = wd.manual.alternate_method_2(vertical=0.704, concentric=1.856, angle=75)
        >>> round(ca, 2), round(90 / (ca * 10), 1)  # Ca, and the leg in sixteenths
        (1.13, 8.0)
    """
    inputs = Inputs(SYSTEMS["kip-in"])
    c0 = inputs.number("vertical", vertical, "ratio")
    c_max = inputs.number("concentric", concentric, "ratio")
    theta = np.radians(inputs.number("angle", angle, "angle", _QUADRANT))
    faults = inputs.screen(errors)
    with np.errstate(all="ignore"):
        ratio = np.maximum(c_max / c0, 1.0)  # the Manual's A
        gain = np.maximum(ratio / (np.sin(theta) + ratio * np.cos(theta)), 1.0)
        return masked(c0 * gain, faults, inputs.shape)
