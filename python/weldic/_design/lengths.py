"""The length of the continuous weld that each line or arc belongs to.

The codes' limits on length apply to a weld as it is laid, however it was split into pieces.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from weldic._base.arrays import Floats, compact
from weldic._base.units import SYSTEMS
from weldic._model.group import WeldGroup, arrays_of, group_from, preset_of
from weldic._model.group_arrays import GroupArrays
from weldic._model.presets import Preset
from weldic._model.weld_arrays import Arcs, Lines, arcs_of, lines_of

# Points and directions that share a cell of a grid this fine are the same.
_CELLS = 1 << 20
# Keeps the cells' borders away from the round numbers that drawings are made of.
_SHIFT = 0.3819660112501051
_MOST_LINES_IN_PAIRS = 8


class Straights(NamedTuple):
    """Straight welds without their places. (`cos`, `sin`) is zero for padding."""

    cos: Floats
    sin: Floats
    length: Floats
    leg: Floats


def is_whole_preset(group: WeldGroup) -> bool:
    """Whether the group is a preset that keeps all its welds in every row."""
    return bool(
        preset_of(group) and arrays_of(group).x_scale.all() and arrays_of(group).y_scale.all()
    )


def preset_straights(group: WeldGroup, ndim: int) -> Straights:
    """The straight welds of a whole preset. Each runs along x or y, whatever the dimensions."""
    arrays, per_weld = arrays_of(group), (-1,) + (1,) * ndim
    dx, dy = (arrays.segments[:, 2:] - arrays.segments[:, :2]).T
    length = np.where(dx.reshape(per_weld) == 0, arrays.y_scale, arrays.x_scale)
    leg = compact(arrays.legs[..., 0])
    leg = np.broadcast_to(leg, np.broadcast_shapes(leg.shape, (len(dx),) + (1,) * ndim))
    return Straights(dx.reshape(per_weld), dy.reshape(per_weld), length, leg)


def side_by_side(of_lines: Any, of_arcs: Any) -> Floats:
    """One array over every weld: the lines, then the arcs."""
    given = [array for array in (of_lines, of_arcs) if len(array)]
    if len(given) == 1:
        return np.asarray(given[0])
    shape = np.broadcast_shapes(*(array.shape[1:] for array in given))
    return np.concatenate([np.broadcast_to(array, (len(array), *shape)) for array in given])


def preset_run_lengths(preset: Preset, length: Floats) -> Floats:
    """`run_lengths` for a whole preset, from its welds' lengths."""
    labels = _preset_labels(preset)
    of_run = {label: sum(length[i] for i in np.flatnonzero(labels == label)) for label in {*labels}}
    if len(of_run) == 1:
        return np.broadcast_to(of_run[labels[0]], length.shape)
    return np.stack([of_run[label] for label in labels])


def run_lengths(lines: Lines, arcs: Arcs, wanted: Any = True) -> Floats:
    """For each weld, the length of the run that it forms end to end with others, round corners too.

    Padding has length zero. Runs are slow to find, so a row that is not `wanted` may keep its
    welds' own lengths.
    """
    return _in_rows(_run_lengths, side_by_side(lines.length, arcs.length), wanted, lines, arcs)


def straight_lengths(lines: Lines) -> Floats:
    """For each line, the length that it covers with the collinear lines that touch it."""
    wanted = len(lines.length) > _MOST_LINES_IN_PAIRS or _has_collinear_pair(lines)
    return _in_rows(_straight_lengths, lines.length, wanted, lines)


def _in_rows(find: Callable[..., Floats], own: Floats, wanted: Any, *welds: Lines | Arcs) -> Floats:
    """`find(*welds)` for the groups in the wanted rows of the batch, and `own` for the rest."""
    shape = own.shape[1:]
    if len(own) < 2 or not own.size or not np.any(wanted):
        return own
    wanted = np.broadcast_to(wanted, np.broadcast_shapes(shape, np.shape(wanted)))
    rows = wanted.any(axis=tuple(i for i, n in enumerate(shape) if n == 1), keepdims=True)
    if rows.all():
        return find(*welds)

    def some(array: Floats) -> Floats:
        # Legs can vary where the geometry does not, and play no part here.
        array = array[(slice(None), *(slice(n) for n in shape))]
        return np.asarray(np.broadcast_to(array, (len(array), *shape))[:, rows])

    found = own.copy()
    found[:, rows] = find(*(type(each)(*map(some, each)) for each in welds))
    return found


def _has_collinear_pair(lines: Lines) -> Any:
    """A quick test that errs towards yes."""
    x, y, cos, sin, length = lines.x1, lines.y1, lines.cos, lines.sin, lines.length
    found: Any = False
    for i, j in combinations(range(len(length)), 2):
        parallel = np.abs(cos[i] * cos[j] + sin[i] * sin[j]) > 1 - 1e-8
        if parallel.any():
            apart = np.abs((y[j] - y[i]) * cos[i] - (x[j] - x[i]) * sin[i])
            found = found | (parallel & (apart < 1e-3 * (length[i] + length[j])))
    return found


def _run_lengths(lines: Lines, arcs: Arcs) -> Floats:
    length = side_by_side(lines.length, arcs.length)
    labels = _run_labels(lines, arcs)
    totals = np.bincount(labels.ravel(), _by_row(length, length.shape).ravel(), labels.size)
    return np.asarray(totals[labels].T.reshape(length.shape))


def _straight_lengths(lines: Lines) -> Floats:
    shape = lines.length.shape
    real = _by_row(lines.length > 0, shape)
    x, y = (np.hstack([_by_row(a, shape), _by_row(b, shape)]) for a, b in _end_pairs(lines))
    x, y, size = _in_unit_square(x, y, np.hstack([real, real]))
    (x1, x2), (y1, y2) = np.hsplit(x, 2), np.hsplit(y, 2)
    turn = _cell(_by_row(np.arctan2(lines.sin, lines.cos), shape) / math.pi) % _CELLS
    cos, sin = np.cos(turn * math.pi / _CELLS), np.sin(turn * math.pi / _CELLS)
    own_cos, own_sin = _by_row(lines.cos, shape), _by_row(lines.sin, shape)
    sense = np.sign(own_cos * cos + own_sin * sin)
    cos, sin = sense * own_cos, sense * own_sin
    axis = np.where(real, turn * 8 * _CELLS + _cell(y1 * cos - x1 * sin + 2), -1)
    first, second = x1 * cos + y1 * sin, x2 * cos + y2 * sin
    order = np.lexsort((np.minimum(first, second), axis))
    axis, start, end = (
        np.take_along_axis(array, order, axis=1)
        for array in (axis, np.minimum(first, second), np.maximum(first, second))
    )
    # Lay a row's axes one after another, so that one sweep merges the intervals on all of them.
    apart = 4.0 * np.cumsum(np.diff(axis, prepend=axis[:, :1]) != 0, axis=1)
    begins = np.ones(axis.shape, bool)
    reached = np.maximum.accumulate(end + apart, axis=1)
    begins[:, 1:] = (start + apart)[:, 1:] > reached[:, :-1] + 1 / _CELLS
    spans = np.maximum.reduceat(end.ravel(), np.flatnonzero(begins)) - start[begins]
    merged = np.empty(axis.shape)
    np.put_along_axis(merged, order, spans[np.cumsum(begins) - 1].reshape(axis.shape), axis=1)
    return np.asarray((merged * size).T.reshape(shape))


@lru_cache(maxsize=32)
def _preset_labels(preset: Preset) -> Any:
    """The runs of a preset, which stretching does not change."""
    one, leg = np.ones(()), np.ones(1)
    arrays = GroupArrays(preset.segments, leg, preset.arcs, leg, one, one, one)
    unit = group_from(arrays, SYSTEMS["kip-in"], preset)
    return _run_labels(lines_of(unit, 0), arcs_of(unit, 0))[0]


def _run_labels(lines: Lines, arcs: Arcs) -> Any:
    """`[rows, welds]`: the flat index of the first weld of each weld's run."""
    length = side_by_side(lines.length, arcs.length)

    def ends(of_lines: tuple[Any, Any], of_arcs: tuple[Any, Any]) -> Any:
        pair = (side_by_side(a, b) for a, b in zip(of_lines, of_arcs, strict=True))
        return np.stack([_by_row(a, length.shape) for a in pair], axis=-1).reshape(-1, count)

    count = 2 * len(length)
    c1, s1 = np.cos(arcs.start), np.sin(arcs.start)
    c2, s2 = np.cos(arcs.start + arcs.sweep), np.sin(arcs.start + arcs.sweep)
    x = ends((lines.x1, lines.x2), (arcs.x + arcs.radius * c1, arcs.x + arcs.radius * c2))
    y = ends((lines.y1, lines.y2), (arcs.y + arcs.radius * s1, arcs.y + arcs.radius * s2))
    inward_x = ends((lines.cos, -lines.cos), (-s1, s2)).ravel()
    inward_y = ends((lines.sin, -lines.sin), (c1, -c2)).ravel()
    real = np.repeat(_by_row(length > 0, length.shape), 2, axis=1)
    x, y, _ = _in_unit_square(x, y, real)
    node = np.where(real, _cell(x) * 2 * _CELLS + _cell(y), -1 - np.arange(count))

    order = np.argsort(node, axis=1)
    same = np.pad(np.diff(np.take_along_axis(node, order, axis=1)) == 0, ((0, 0), (1, 1)))
    order += count * np.arange(len(node))[:, None]
    # A run goes on only where just two ends meet, and the second does not lie on the first: two
    # fillets that are drawn on one line are two welds.
    pairs = same[:, 1:-1] & ~same[:, :-2] & ~same[:, 2:]
    a, b = order[:, :-1][pairs], order[:, 1:][pairs]
    goes_on = inward_x[a] * inward_x[b] + inward_y[a] * inward_y[b] < 1 - 1e-9
    a, b = a[goes_on], b[goes_on]

    # Leaving by one end leads to the far end of the next weld; double the stride until all is seen.
    onward = np.arange(node.size)
    onward[a], onward[b] = b ^ 1, a ^ 1
    label = np.arange(node.size) // 2
    for _ in range(count.bit_length()):
        label, onward = np.minimum(label, label[onward]), onward[onward]
    return np.minimum(label[::2], label[1::2]).reshape(len(node), -1)


def _end_pairs(lines: Lines) -> tuple[tuple[Floats, Floats], ...]:
    return (lines.x1, lines.x2), (lines.y1, lines.y2)


def _by_row(array: Any, shape: tuple[int, ...]) -> Any:
    return np.broadcast_to(array, shape).reshape(shape[0], -1).T


def _in_unit_square(x: Floats, y: Floats, real: Any) -> tuple[Floats, Floats, Floats]:
    """Each row's points moved and scaled into the unit square, and the scale."""
    x, y = (
        np.where(real, v - v.min(axis=1, keepdims=True, where=real, initial=np.inf), 0.0)
        for v in (x, y)
    )
    size = np.maximum(x, y).max(axis=1, keepdims=True)
    return np.nan_to_num(x / size), np.nan_to_num(y / size), size


def _cell(values: Floats) -> Any:
    return np.floor(np.nan_to_num(values) * _CELLS + _SHIFT).astype(np.int64)
