"""Sizes a preset's dimensions: the least length for a leg, and the least weld metal."""

from __future__ import annotations

import reprlib
from collections.abc import Mapping
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import FieldValues, Floats, Values
from weldic._base.errors import InputError, choose
from weldic._base.faults import ErrorMode
from weldic._base.result import Result, masked
from weldic._design.bounded import BoundedCase, changed
from weldic._design.names import CodeName
from weldic._design.options import CheckOptions
from weldic._design.problem import read_case
from weldic._design.search import round_up, shop_step
from weldic._design.size import size_case
from weldic._model.group import WeldGroup, arrays_of, dimensions_of, preset_of
from weldic._model.load import Load
from weldic._model.presets import Dimension

_OPTIONS = tuple(CheckOptions.__annotations__)
_LONGEST_IN_LEGS = 1000
_GRID = 13
_ZOOMS = 3


class LengthSizing(Result):
    """The result of `size_length`. Where no length passes, the status is `NOTHING_PASSES`.

    Attributes:
        required_length: The exact least value of the dimension.
        length: That value rounded up to a multiple of `step`, or to the upper bound.
        group: The group with that length.
    """

    required_length: Values
    length: Values
    group: WeldGroup

    _columns = ("required_length", "length", "status")


class Layout(Result):
    """The result of `size_layout`. Where no layout passes, the status is `NOTHING_PASSES`.

    Attributes:
        dimensions: The preset's dimensions by name.
        leg: The leg, a shop size.
        volume: The weld metal.
        group: The group with those dimensions and that leg.
    """

    dimensions: dict[str, Values]
    leg: Values
    volume: Values
    group: WeldGroup

    _columns = ("leg", "volume", "status")

    def to_dict(self) -> dict[str, FieldValues]:
        """The dimensions, then the other main values."""
        return {**self.dimensions, **super().to_dict()}


def size_length(
    group: WeldGroup,
    load: Load,
    *,
    code: CodeName,
    dimension: Dimension,
    bounds: tuple[ArrayLike, ArrayLike] | None = None,
    step: ArrayLike | None = None,
    axis: int | None = None,
    errors: ErrorMode = "raise",
    **options: Unpack[CheckOptions],
) -> LengthSizing:
    """The least value of one dimension of a preset that passes `check` with the group's leg.

    A load that is placed with `offset` moves with the centroid; one placed with `at` stays.

    Args:
        dimension: "depth", "width" or "diameter". The group's own value of it is ignored.
        bounds: (least, greatest). The default is from zero to 1,000 legs.
        step: What to round up to. The default is 1/16 in or 1 mm.
        axis, errors: As for `size`.
        options: The other arguments of `check`.
    """
    case = read_case(group, load, code=code, errors=errors, **_known(options))
    choose("dimension", dimension, _dimensions(group))
    if bounds is None:
        leg = arrays_of(group).legs[..., 0]
        bounds = (0.0, _LONGEST_IN_LEGS * np.where((leg > 0) & (leg < 1e300), leg, 1.0))
    search = BoundedCase(case, {dimension: bounds}, step, axis)
    required, length = search.least(dimension, {})
    faults = search.faults(length, arrays_of(group).legs[..., 0], dimension, errors)
    length = search.field(length, faults)
    return LengthSizing(
        shape=search.shape,
        _faults=faults,
        required_length=search.field(required, faults),
        length=length,
        group=changed(search.group(), {dimension: length}),
    )


def size_layout(
    group: WeldGroup,
    load: Load,
    *,
    code: CodeName,
    bounds: Mapping[str, tuple[ArrayLike, ArrayLike]],
    step: ArrayLike | None = None,
    axis: int | None = None,
    errors: ErrorMode = "raise",
    **options: Unpack[CheckOptions],
) -> Layout:
    """The dimensions and leg of a preset that pass `check` with the least weld metal.

    This is a search on ever finer grids. Its answer always passes, but a better one that lies
    between the points of the first grid can be missed.

    Args:
        bounds: (least, greatest) for each dimension that may change, and for "leg" if wanted. The
            other dimensions keep the group's values, and the group's leg is ignored.
        step: What the dimensions are multiples of. The default is 1/16 in or 1 mm.
        axis, errors: As for `size`.
        options: The other arguments of `check`.
    """
    case = read_case(group, load, code=code, errors=errors, **_known(options))
    names = _dimensions(group)
    if not isinstance(bounds, Mapping) or not bounds.keys() - {"leg"}:
        raise InputError(
            f"bounds is {reprlib.repr(bounds)}; it must map one or more of "
            f"{', '.join(map(repr, names))} to (least, greatest).",
            argument="bounds",
        )
    for name in bounds:
        choose("A key of bounds", name, (*names, "leg"))
    search = BoundedCase(case.with_leg(case.units.inch), bounds, step, axis)
    with np.errstate(all="ignore"):
        best = _lightest(search, [name for name in names if name in bounds])
    greatest_leg = search.bounds["leg"][1] if "leg" in bounds else None
    faults = search.faults(best["leg"], greatest_leg, "layout", errors)
    found = changed(search.group(), {name: search.field(v, faults) for name, v in best.items()})
    return Layout(
        shape=search.shape,
        _faults=faults,
        dimensions={k: masked(v, faults, search.shape) for k, v in found.dimensions.items()},
        leg=search.field(best["leg"], faults),
        volume=masked(found.section.volume, faults, search.shape),
        group=found,
    )


def _lightest(search: BoundedCase, names: list[str]) -> dict[str, Floats]:
    """For a few legs, the least first dimension at each value of the other, on a closing grid."""
    inner, *others = names
    legs = _promising_legs(search, names)
    if not others:
        tried = {"leg": legs, inner: search.least(inner, {"leg": legs})[1]}
        return _least_volume(search, tried)
    outer = others[0]
    low, high = (np.broadcast_to(bound, legs.shape) for bound in search.bounds[outer])
    rounds = []
    for _ in range(_ZOOMS):
        grid = np.clip(
            np.round(np.linspace(low, high, _GRID) / search.step) * search.step, low, high
        )
        tried = {outer: grid, "leg": legs}
        best = _least_volume(search, {**tried, inner: search.least(inner, tried)[1]})
        rounds.append(best)
        reach = round_up((high - low) / (_GRID - 1), search.step)
        low, high = np.fmax(best[outer] - reach, low), np.fmin(best[outer] + reach, high)
    tried = {name: np.concatenate([each[name] for each in rounds]) for name in rounds[0]}
    return _least_volume(search, tried)


def _promising_legs(search: BoundedCase, names: list[str]) -> Floats:
    """The shop sizes round the smallest that passes anywhere, and the best on a coarse grid.

    Weld metal grows with the square of the leg and strength only with the leg, so large legs lose.
    """
    points = np.meshgrid(*[np.linspace(0, 1, _GRID)] * len(names))
    grid = {}
    for name, point in zip(names, points, strict=True):
        low, high = search.bounds[name]
        grid[name] = low + (high - low) * point.reshape((-1,) + (1,) * low.ndim)
    shop = shop_step(search.case.units)
    low, high = search.bounds.get("leg", (0.0, np.inf))
    low = np.maximum(round_up(low, shop), shop)
    sized = size_case(search.trial(grid), None, "mask").leg
    legs = np.maximum(search.over_combinations(np.max, sized, (points[0].size,)), low)
    smallest = np.fmin.reduce(legs, axis=0)
    lightest = _least_volume(search, {**grid, "leg": np.where(legs <= high, legs, np.nan)})
    tried = np.stack([*(smallest + shop * i for i in (-1, 0, 1, 2)), lightest["leg"]])
    return np.where((tried >= low) & (tried <= high * (1 + 1e-12)), tried, np.nan)


def _least_volume(search: BoundedCase, tried: dict[str, Floats]) -> dict[str, Floats]:
    """The trial with the least weld metal along the first axis; NaN where none is valid."""
    volume = changed(search.case.group, tried).section.volume
    if search.axis is not None:
        volume = volume.max(axis=search.axis, keepdims=True)
    best = np.argmin(np.where(np.isnan(volume), np.inf, volume), axis=0, keepdims=True)
    least = np.take_along_axis(volume, best, axis=0)[0]
    chosen = {
        name: np.take_along_axis(np.broadcast_to(values, volume.shape), best, axis=0)[0]
        for name, values in tried.items()
    }
    return {name: np.where(np.isnan(least), np.nan, v) for name, v in chosen.items()}


def _known(options: CheckOptions) -> dict[str, Any]:
    return {choose("An option's name", name, _OPTIONS): value for name, value in options.items()}


def _dimensions(group: WeldGroup) -> tuple[str, ...]:
    if not preset_of(group):
        raise InputError(
            "group is not a preset, so it has no dimension to size; build it with a preset such "
            "as WeldGroup.channel.",
            argument="group",
        )
    return tuple(dimensions_of(group))
