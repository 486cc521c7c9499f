"""The `points` argument, which says where a curve is sampled."""

from __future__ import annotations

import reprlib

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Shape, as_floats, common_shape
from weldic._base.errors import InputError
from weldic._base.units import Kind

MAX_POINTS = 1001


def is_list(points: ArrayLike) -> bool:
    """Whether the caller gave the points themselves, and not a count."""
    return isinstance(points, list | tuple) or np.ndim(points) > 0


def evenly(count: object, high: float) -> Floats:
    """That many points from 0 to `high`."""
    if not (isinstance(count, int | np.integer) and 2 <= count <= MAX_POINTS):
        raise InputError(
            f"points is {reprlib.repr(count)}; a count of points must be a whole number from 2 "
            f"to {MAX_POINTS}.",
            argument="points",
        )
    return np.linspace(0.0, high, int(count))


def listed(points: object, kind: Kind) -> Floats:
    """The caller's own points."""
    values = as_floats("points", points, kind)
    if values.ndim != 1 or not 1 <= len(values) <= MAX_POINTS:
        raise InputError(
            f"points has shape {values.shape}; it must be a count, or one list of 1 to "
            f"{MAX_POINTS} values for every row.",
            argument="points",
        )
    return values


def with_points(shape: Shape, points: Floats) -> Shape:
    """The batch's shape with the points as a last axis, if that is within the batch limit."""
    return common_shape({"points": shape + points.shape})
