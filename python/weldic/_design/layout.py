"""Sizes a preset's dimensions: the least length for a leg, and the least weld metal."""

from __future__ import annotations

import reprlib
from collections.abc import Mapping
from typing import Unpack

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import FieldValues, Values
from weldic._base.errors import Complaint, InputError, choose, refusal
from weldic._base.faults import ERROR_MODES, ErrorMode
from weldic._base.result import masked
from weldic._design.bounded import search_within
from weldic._design.names import CodeName, warn_of_unusual_leg
from weldic._design.problem import CheckOptions, Problem, read_problem
from weldic._design.size import Sized, store_sized
from weldic._model.group import WeldGroup, arrays_of, preset_of, types_of, units_of, with_any_leg
from weldic._model.load import Load
from weldic._model.presets import Dimension, Preset

_LONGEST_IN_LEGS = 1000


class LengthSizing(Sized):
    """The result of `size_length`. Where no length passes, the status is `NOTHING_PASSES`.

    Attributes:
        required_length: The exact least value of the dimension (in or mm).
        length: That value rounded up to a multiple of `step` (in or mm). Where the multiple lies
            beyond the bounds, or fails, it is the upper bound or the exact value.
        group: The group with that length.
        shape: That of the batch, without any `axis`; `()` for one connection.

    Examples:
        >>> import weldic as wd
        >>> lap = wd.WeldGroup.vertical_pair(1, 4, leg=1 / 4, fexx="E70", units="kip-in")
        >>> found = wd.size_length(lap, wd.Load(fy=100), code="aisc360-22-lrfd", dimension="depth")
        >>> found.length, found.group.dimensions  # in
        (9.0, {'depth': 9.0, 'width': 4.0})
    """

    required_length: Values
    length: Values
    group: WeldGroup

    _columns = ("required_length", "length", "status")


class Layout(Sized):
    """The result of `size_layout`. Where no layout passes, the status is `NOTHING_PASSES`.

    Attributes:
        dimensions: The preset's dimensions by name (in or mm).
        leg: The leg, a shop size (in or mm).
        volume: The weld metal (in³ or mm³).
        group: The group with those dimensions and that leg.
        shape: That of the batch, without any `axis`; `()` for one connection.

    Examples:
        >>> import weldic as wd
        >>> lap = wd.WeldGroup.vertical_pair(1, 4, fexx="E70", units="kip-in")
        >>> design = dict(code="aisc360-22-lrfd", bounds={"depth": (4, 10)})
        >>> best = wd.size_layout(lap, wd.Load(fy=100), **design)
        >>> best.dimensions, best.leg, round(best.volume, 2)  # in, in, in³
        ({'depth': 9.0, 'width': 4.0}, 0.25, 0.56)
    """

    dimensions: dict[str, Values]
    leg: Values
    volume: Values
    group: WeldGroup

    _columns = ("leg", "volume", "status")

    def to_dict(self) -> dict[str, FieldValues]:
        """The layout by name.

        Returns:
            A dict of the dimensions, and then the leg, the volume and the status.

        Examples:
            >>> import weldic as wd
            >>> lap = wd.WeldGroup.vertical_pair(1, 4, fexx="E70", units="kip-in")
            >>> design = dict(code="aisc360-22-lrfd", bounds={"depth": (4, 10)})
            >>> list(wd.size_layout(lap, wd.Load(fy=100), **design).to_dict())
            ['depth', 'width', 'leg', 'volume', 'status']
        """
        return {**self.dimensions, **super().to_dict()}


store_sized("length sizing", LengthSizing)
store_sized("layout", Layout)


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

    A longer weld is not always stronger, so the range is scanned upwards in 24 steps, and a range
    of passing lengths that is narrower than one of them can be missed. Groups, loads, parts and
    bounds broadcast together.

    Args:
        group: A preset, such as `WeldGroup.channel`, with its leg. Its welds must be continuous.
        load: The required strength: factored, or at service level for the ASD codes. One that is
            placed with `offset` moves with the centroid; one placed with `at` stays.
        code: Such as "aisc360-22-lrfd" or "en1993-1-8". `check` lists them all.
        dimension: "depth", "width" or "diameter". The group's own value of it is ignored.
        bounds: Its (least, greatest) values (in or mm). The default is from zero to 1,000 legs.
        step: What to round up to (in or mm). The default is 1/16 in or 1 mm.
        axis: The axis of the batch along which the load combinations run. One length then serves
            them all, and the result lacks that axis. Without it each row is sized alone.
        errors: "raise" stops at the first row that is bad or that no length passes. "mask" gives
            each such row NaN, a `status` and a `message`, and sizes the rest.
        **options: Any of `method`, `parts`, `directional`, `end_loaded`, `deduct_ends`,
            `partial_factor`, `tolerance` and `threads`, as for `check`.

    Returns:
        A `LengthSizing`, with the rounded `length` and the exact `required_length` (in or mm), the
        `group` of that length, and what was `not_checked`.

    Raises:
        InputError: The group is no preset, or lacks a leg or that dimension; or another argument is
            not allowed.
        SolveError: No length within the bounds passes, and the message says why.

    Examples:
        Two 1/4 in fillets along a lap, at 1.392 kips an inch for each sixteenth of leg:

        >>> import weldic as wd
        >>> lap = wd.WeldGroup.vertical_pair(1, 4, leg=1 / 4, fexx="E70", units="kip-in")
        >>> found = wd.size_length(
        ...     lap, wd.Load(fy=100), code="aisc360-22-lrfd", dimension="depth", step=0.5
        ... )
        >>> round(found.required_length, 2), found.length  # in
        (8.98, 9.0)
    """
    problem, preset = _read(group, load, code, errors, options)
    choose("dimension", dimension, group.dimensions)
    if bounds is None:
        leg = arrays_of(group).legs[..., 0]
        bounds = (
            0.0,
            _LONGEST_IN_LEGS * np.where((leg > 0) & (leg < 1e300), leg, units_of(group).inch),
        )
    found = search_within(problem, preset, {dimension: bounds}, step, axis, errors, dimension)
    warn_of_unusual_leg(found.unchecked)
    return LengthSizing(
        shape=found.shape,
        _faults=found.faults,
        _unchecked=found.unchecked,
        required_length=found.exact,
        length=found.values[dimension],
        group=found.group,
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
    between the points of the first grid can be missed. The lightest layout is usually long and
    thin, so bound the leg, or give `parts` so that the code's least leg applies. Groups, loads,
    parts and bounds broadcast together.

    Args:
        group: A preset of continuous equal fillets, such as `WeldGroup.channel`. It needs no leg.
        load: The required strength: factored, or at service level for the ASD codes. One that is
            placed with `offset` moves with the centroid; one placed with `at` stays.
        code: Such as "aisc360-22-lrfd" or "en1993-1-8". `check` lists them all.
        bounds: The (least, greatest) values (in or mm) of each dimension that may change, by its
            name, and of "leg" if wanted. The other dimensions keep the group's values.
        step: What the dimensions are multiples of (in or mm). The default is 1/16 in or 1 mm.
        axis: The axis of the batch along which the load combinations run. One layout then serves
            them all, and the result lacks that axis. Without it each row is sized alone.
        errors: "raise" stops at the first row that is bad or that no layout passes. "mask" gives
            each such row NaN, a `status` and a `message`, and sizes the rest.
        **options: Any of `method`, `parts`, `directional`, `end_loaded`, `deduct_ends`,
            `partial_factor`, `tolerance` and `threads`, as for `check`.

    Returns:
        A `Layout`, with its `dimensions` and `leg` (in or mm), the `volume` of weld metal (in³ or
        mm³), that `group`, and what was `not_checked`.

    Raises:
        InputError: The group is no preset of equal fillets, `bounds` names none of its dimensions,
            or another argument is not allowed.
        SolveError: No layout within the bounds passes, and the message says why.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, fexx="E70", units="kip-in")
        >>> bounds = {"depth": (6, 14), "width": (2, 9), "leg": (3 / 16, 1 / 2)}
        >>> load = wd.Load(fy=-60, offset=(8.75, 0))
        >>> best = wd.size_layout(group, load, code="aisc360-22-lrfd", bounds=bounds, step=0.5)
        >>> best.dimensions, best.leg  # in
        ({'depth': 13.5, 'width': 5.0}, 0.1875)
    """
    problem, preset = _read(with_any_leg(group), load, code, errors, options)
    if types_of(group) is not None:
        rest = "has welds that are no equal fillets, which size_layout does not lay out."
        raise refusal(Complaint("group", rest), "Use size, or size_length.")
    names = tuple(group.dimensions)
    if not isinstance(bounds, Mapping) or not bounds.keys() - {"leg"}:
        raise InputError(
            f"bounds is {reprlib.repr(bounds)}; it must map one or more of "
            f"{', '.join(map(repr, names))} to (least, greatest).",
            argument="bounds",
        )
    for name in bounds:
        choose("A key of bounds", name, (*names, "leg"))
    shape, faults, unchecked, _, values, best = search_within(
        problem, preset, bounds, step, axis, errors, "layout"
    )
    return Layout(
        shape=shape,
        _faults=faults,
        _unchecked=unchecked,
        dimensions={name: masked(value, faults, shape) for name, value in best.dimensions.items()},
        leg=values["leg"],
        volume=masked(best.section.volume, faults, shape),
        group=best,
    )


def _read(
    group: WeldGroup, load: Load, code: CodeName, errors: ErrorMode, options: CheckOptions
) -> tuple[Problem, Preset]:
    for name in options:
        choose("An option's name", name, CheckOptions.__annotations__)
    problem = read_problem(group, load, code, **options)
    choose("errors", errors, ERROR_MODES)
    if not (preset := preset_of(group)):
        raise InputError(
            "group is not a preset, so it has no dimension to size; build it with a preset such "
            "as WeldGroup.channel, and with continuous welds.",
            argument="group",
        )
    return problem, preset
