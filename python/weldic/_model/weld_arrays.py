"""A group's welds as arrays whose first axis counts the welds.

NumPy is slow along a short last axis, so closed-form work on a batch uses this order.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, TypeVar

import numpy as np

from weldic._base.arrays import Floats, compact
from weldic._model.group import WeldGroup, arrays_of

# Work on at most this many values at once, unless one weld alone has more.
_BLOCK = 1 << 16


class Lines(NamedTuple):
    """Straight welds. (`cos`, `sin`) is the direction, and zero for padding."""

    x1: Floats
    y1: Floats
    x2: Floats
    y2: Floats
    cos: Floats
    sin: Floats
    length: Floats
    leg: Floats


class Arcs(NamedTuple):
    """Circular welds, each turned to run anticlockwise. Angles are radians."""

    x: Floats
    y: Floats
    radius: Floats
    start: Floats
    sweep: Floats
    length: Floats
    leg: Floats


Welds = TypeVar("Welds", Lines, Arcs)


def _columns(welds: Floats, legs: Floats, ndim: int) -> list[Floats]:
    """Each column of `[..., n, columns]`, and the legs, as `[n, ...]` with `ndim` batch axes."""
    welds = welds[(None,) * (ndim + 2 - welds.ndim)].transpose(ndim + 1, ndim, *range(ndim))
    legs = compact(legs)[(None,) * (ndim + 1 - legs.ndim)].transpose(ndim, *range(ndim))
    return [*welds, np.broadcast_to(legs, welds.shape[1:2] + legs.shape[1:])]


def lines_of(group: WeldGroup, ndim: int) -> Lines:
    """The group's straight welds."""
    arrays = arrays_of(group)
    x1, y1, x2, y2, leg = _columns(arrays.segments, arrays.legs, ndim)
    x1, x2 = np.multiply(x1, arrays.x_scale, order="C"), np.multiply(x2, arrays.x_scale, order="C")
    y1, y2 = np.multiply(y1, arrays.y_scale, order="C"), np.multiply(y2, arrays.y_scale, order="C")
    dx, dy = x2 - x1, y2 - y1
    length = np.sqrt(dx * dx + dy * dy)
    divisor = np.where(length > 0, length, 1.0)
    return Lines(x1, y1, x2, y2, dx / divisor, dy / divisor, length, leg)


def arcs_of(group: WeldGroup, ndim: int) -> Arcs:
    """The group's circular welds."""
    arrays = arrays_of(group)
    if not arrays.arcs.shape[-2]:
        return Arcs(*np.empty((len(Arcs._fields), 0) + (1,) * ndim))
    x, y, radius, start, sweep, leg = _columns(arrays.arcs, arrays.arc_legs, ndim)
    x, y, radius = x * arrays.x_scale, y * arrays.y_scale, radius * arrays.x_scale
    start, sweep = np.radians(start + np.minimum(sweep, 0)), np.radians(np.abs(sweep))
    return Arcs(x, y, radius, start, sweep, radius * sweep, leg)


def blocks(welds: Welds, rows: int) -> Iterator[tuple[int, Welds]]:
    """A few welds at a time, with the first one's index, so that memory follows the batch."""
    count = max(1, _BLOCK // max(rows, 1))
    for first in range(0, len(welds.length), count):
        yield first, type(welds)(*(array[first : first + count] for array in welds))
