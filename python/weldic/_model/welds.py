"""The lines and arcs that a weld group is built from."""

from __future__ import annotations

import math
import reprlib
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import MAX_ROWS, Floats, common_shape, read_only
from weldic._base.errors import InputError
from weldic._base.faults import FINITE, NON_NEGATIVE, POSITIVE, Range
from weldic._base.stored import Stored
from weldic._base.units import Units
from weldic._model.points import Point, coordinates

SWEEP = Range(-360.0, 360.0, "from -360 to 360 degrees")


@dataclass(frozen=True)
class Line(Stored):
    """A straight fillet weld from `start` to `end`, each (x, y). Any number may be an array."""

    start: Point
    end: Point
    leg: ArrayLike

    def _numbers(self, name: str, units: Units) -> dict[str, Floats]:
        return {
            **_point(f"{name}.start", self.start, units),
            **_point(f"{name}.end", self.end, units),
            f"{name}.leg": POSITIVE.argument(f"{name}.leg", self.leg, "length", units),
        }


@dataclass(frozen=True)
class Arc(Stored):
    """A fillet weld on a circle about `centre`. Any number may be an array.

    It begins at `start_angle`, in degrees from +x, and runs through `sweep` degrees:
    anticlockwise if positive, clockwise if negative.
    """

    centre: Point
    radius: ArrayLike
    start_angle: ArrayLike
    sweep: ArrayLike
    leg: ArrayLike

    def _numbers(self, name: str, units: Units) -> dict[str, Floats]:
        radius, start, sweep, leg = (
            f"{name}.{f}" for f in ("radius", "start_angle", "sweep", "leg")
        )
        return {
            **_point(f"{name}.centre", self.centre, units),
            radius: NON_NEGATIVE.argument(radius, self.radius, "length", units),
            start: FINITE.argument(start, self.start_angle, "angle", units),
            sweep: SWEEP.argument(sweep, self.sweep, "angle", units),
            leg: POSITIVE.argument(leg, self.leg, "length", units),
        }


def stack_welds(welds: Sequence[object], units: Units) -> tuple[Floats, Floats]:
    """The lines as `[..., n, 5]` and the arcs as `[..., m, 6]`, each with its leg last."""
    lines: list[dict[str, Floats]] = []
    arcs: list[dict[str, Floats]] = []
    for i, weld in enumerate(welds):
        if not isinstance(weld, Line | Arc):
            raise InputError(
                f"welds[{i}] is {reprlib.repr(weld)}; it must be a Line or an Arc. "
                "For an array of coordinates, use WeldGroup.from_segments."
            )
        (lines if isinstance(weld, Line) else arcs).append(weld._numbers(f"welds[{i}]", units))
    return _stack(lines, 5), _stack(arcs, 6)


def _stack(welds: list[dict[str, Floats]], columns: int) -> Floats:
    shape = common_shape({name: value.shape for weld in welds for name, value in weld.items()})
    if math.prod(shape) * len(welds) > MAX_ROWS:
        raise InputError(
            f"welds broadcast to more than the limit of {MAX_ROWS:,} welds in all.",
            argument="welds",
        )
    stacked = np.empty((*shape, len(welds), columns))
    for i, weld in enumerate(welds):
        for j, value in enumerate(weld.values()):
            stacked[..., i, j] = value
    return read_only(stacked)


def _point(name: str, point: Point, units: Units) -> dict[str, Floats]:
    return {
        f"{name}.{axis}": FINITE.argument(f"{name}.{axis}", value, "length", units)
        for axis, value in zip("xy", coordinates(name, point, (2,)), strict=True)
    }
