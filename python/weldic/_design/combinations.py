"""The axis of a batch along which load combinations run."""

from __future__ import annotations

import reprlib

import numpy as np

from weldic._base.arrays import Indices, Integers, Shape
from weldic._base.errors import InputError


def read_axis(axis: object, shape: Shape) -> int:
    """The axis of the load combinations, counted from the last so that it survives broadcasting."""
    if not shape:
        raise InputError(
            f"axis is {axis!r}, but one group under one load has no axes.", argument="axis"
        )
    count = len(shape)
    if (
        isinstance(axis, bool)
        or not isinstance(axis, int | np.integer)
        or not -count <= axis < count
    ):
        raise InputError(
            f"axis is {reprlib.repr(axis)}; it must be a whole number from {-count} to "
            f"{count - 1}, as the batch has shape {shape}.",
            argument="axis",
        )
    if not shape[axis]:
        raise InputError(f"axis {axis} of the batch {shape} is empty; it needs a load combination.")
    return int(axis) % count - count


def pick(along: Indices, axis: int, shape: Shape) -> tuple[Indices, ...]:
    """The index that takes, for each group, the combination `along` from a batch of `shape`."""
    place = len(shape) + axis
    others: list[Integers] = list(np.indices(shape[:place] + shape[place + 1 :], sparse=True))
    return (*others[:place], along, *others[place:])
