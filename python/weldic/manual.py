"""The coefficients C of the AISC Manual's tables for eccentrically loaded weld groups.

They are computed at the given a, k and angle, and not interpolated. Every number broadcasts.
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
    """C, in kips per inch of l and per sixteenth of an inch of leg.

    C C1 D l is the nominal strength for Tables 8-4 to 8-11a, and the allowable load for the 1989
    tables. At a = 0 it follows the rules for concentric loads, as the printed rows do; these can
    give more than the instantaneous centre method does as a tends to zero.

    Args:
        table: "8-4" to "8-11a", or "XIX" to "XXVI" for the ASD Manual of 1989.
        a: The load's horizontal distance from the centroid, over l.
        k: The group's other dimension, over l.
        angle: The load's angle from the vertical in degrees, as in `Load.inclined`.
        tolerance, threads, errors: As for `solve`. A masked row is NaN.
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

    Args:
        vertical: Co, the coefficient for a vertical load at the same a.
        concentric: Cmax, the coefficient at a = 0.
        angle: The load's angle from the vertical, from 0 to 90 degrees.
        errors: "raise", or "mask" to give each bad row NaN.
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
