"""The lines, arcs, plugs and slots that a weld group is built from."""

from __future__ import annotations

import math
import reprlib
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import MAX_ROWS, Floats, Shape, common_shape, read_only
from weldic._base.batch import Batch
from weldic._base.errors import Complaint, InputError, refusal
from weldic._base.faults import FINITE, NON_NEGATIVE, Range
from weldic._base.holders import owns_arguments
from weldic._base.stored import Stored
from weldic._base.units import Units
from weldic._model.points import Point, coordinates
from weldic._model.weld_kinds import (
    NO_LEG,
    ArgumentReader,
    Weld,
    WeldNumbers,
    read_weld,
    require_weld,
)
from weldic._model.weld_types import Kind

SWEEP = Range(-360.0, 360.0, "from -360 to 360 degrees")


class _Drawn(NamedTuple):
    """A line's or an arc's numbers but its size, by their names; and its weld."""

    place: dict[str, Floats]
    weld: WeldNumbers


class _Path(Stored):
    """What lines and arcs share."""

    def __post_init__(self) -> None:
        # So that a fillet is stored, and a study is known again, as in the first release.
        if vars(self)["weld"] is None:
            del vars(self)["weld"]

    def __repr__(self) -> str:
        given = ", ".join(f"{name}={value!r}" for name, value in vars(self).items())
        return f"{type(self).__name__}({given})"

    def _weld(self, name: str, units: Units) -> WeldNumbers:
        given = vars(self)  # as the fields would each be copied
        if "weld" not in given:
            return read_weld(f"{name}.leg", given["leg"], units)
        if given["leg"] is not None:
            raise refusal(Complaint(name, "has both leg and weld; give one of them."))
        require_weld(f"{name}.weld", given["weld"])
        return read_weld(f"{name}.weld", given["weld"], units)


@owns_arguments
@dataclass(frozen=True, repr=False)
class Line(_Path):
    """A straight weld, for a `WeldGroup`. Any number may be an array.

    Leave out both `leg` and `weld` for a fillet that is to be sized. The values are in the group's
    units, and a bad one raises `InputError` when the group is made or analysed.

    Args:
        start: (x, y) of one end (in or mm).
        end: (x, y) of the other end (in or mm).
        leg: The leg of an equal fillet (in or mm), or any of `weldic.welds`.
        weld: Any of `weldic.welds`, in place of `leg`.

    Examples:
        >>> import weldic as wd
        >>> fillet = wd.Line((0, 0), (0, 10), leg=1 / 4)
        >>> groove = wd.Line((0, 10), (6, 10), weld=wd.welds.Pjp(3 / 8))
        >>> group = wd.WeldGroup([fillet, groove], fexx="E70", units="kip-in")
        >>> group.length, group.throats.round(3).tolist()  # in
        (16.0, [0.177, 0.375])
    """

    start: Point
    end: Point
    leg: ArrayLike | Weld | None = None
    _: KW_ONLY
    weld: Weld | None = None

    def _read(self, name: str, units: Units) -> _Drawn:
        return _Drawn(_ends(name, vars(self), units), self._weld(name, units))


@owns_arguments
@dataclass(frozen=True, repr=False)
class Arc(_Path):
    """A weld on a circle, for a `WeldGroup`. Any number may be an array.

    Leave out both `leg` and `weld` for a fillet that is to be sized. The values are in the group's
    units, and a bad one raises `InputError` when the group is made or analysed.

    Args:
        centre: (x, y) of the circle's centre (in or mm).
        radius: That of the weld's root (in or mm).
        start_angle: Where it begins, anticlockwise from +x (degrees).
        sweep: How far it runs, from -360 to 360 degrees: anticlockwise if positive, clockwise if
            negative.
        leg: The leg of an equal fillet (in or mm), or any of `weldic.welds`.
        weld: Any of `weldic.welds`, in place of `leg`.

    Examples:
        >>> import weldic as wd
        >>> upper_half = wd.Arc((0, 0), radius=100, start_angle=0, sweep=180, leg=6)
        >>> group = wd.WeldGroup([upper_half], fexx="E49", units="kN-mm")
        >>> round(group.length, 1), round(group.centroid[1], 1)  # mm
        (314.2, 63.7)
    """

    centre: Point
    radius: ArrayLike
    start_angle: ArrayLike
    sweep: ArrayLike
    leg: ArrayLike | Weld | None = None
    _: KW_ONLY
    weld: Weld | None = None

    def _read(self, name: str, units: Units) -> _Drawn:
        radius, start, sweep = (f"{name}.{f}" for f in ("radius", "start_angle", "sweep"))
        place = {
            **_point(f"{name}.centre", self.centre, units),
            radius: NON_NEGATIVE.argument(radius, self.radius, "length", units),
            start: FINITE.argument(start, self.start_angle, "angle", units),
            sweep: SWEEP.argument(sweep, self.sweep, "angle", units),
        }
        return _Drawn(place, self._weld(name, units))


@owns_arguments
@dataclass(frozen=True)
class Plug(Stored):
    """A plug weld, which fills a round hole and takes only shear. Any number may be an array.

    It goes into a `WeldGroup`, and only AISC 360 checks it. A bad value raises `InputError` when
    the group is made or analysed.

    Args:
        centre: (x, y) of the hole's centre (in or mm).
        diameter: The hole's (in or mm).
        depth: That of the weld metal (in or mm). By default it fills the hole.

    Examples:
        >>> import weldic as wd
        >>> plugs = [wd.Plug((0, y), diameter=13 / 16) for y in (0, 4, 8)]
        >>> group = wd.WeldGroup(plugs, fexx="E70", units="kip-in")
        >>> round(wd.check(group, wd.Load(fy=40), code="aisc360-22-lrfd").available, 1)  # kips
        49.0
    """

    centre: Point
    diameter: ArrayLike
    _: KW_ONLY
    depth: ArrayLike | None = None

    def _read(self, name: str, units: Units) -> _Drawn:
        centre, reader = _point(f"{name}.centre", self.centre, units), ArgumentReader(name, units)
        size, depth = reader.number("diameter", self.diameter), reader.optional("depth", self.depth)
        again = {f"{key} ": value for key, value in centre.items()}
        return _Drawn(centre | again, reader.weld(size, kind=Kind.PLUG, depth=depth))


@owns_arguments
@dataclass(frozen=True)
class Slot(Stored):
    """A slot weld with round ends, which takes only shear. Any number may be an array.

    It goes into a `WeldGroup`, and only AISC 360 checks it. A bad value raises `InputError` when
    the group is made or analysed.

    Args:
        start: (x, y) of one tip (in or mm).
        end: (x, y) of the other tip, so that its whole length lies between them (in or mm).
        width: The slot's (in or mm).
        depth: That of the weld metal (in or mm). By default it fills the slot.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup([wd.Slot((0, 0), (4, 0), 13 / 16)], fexx="E70", units="kip-in")
        >>> round(group.section.area, 2)  # in²
        3.11
        >>> round(wd.check(group, wd.Load(fx=80), code="aisc360-22-lrfd").available, 1)  # kips
        97.9
    """

    start: Point
    end: Point
    width: ArrayLike
    _: KW_ONLY
    depth: ArrayLike | None = None

    def _read(self, name: str, units: Units) -> _Drawn:
        reader = ArgumentReader(name, units)
        size, depth = reader.number("width", self.width), reader.optional("depth", self.depth)
        return _Drawn(
            _ends(name, vars(self), units), reader.weld(size, kind=Kind.SLOT, depth=depth)
        )


class WeldArrays(NamedTuple):
    """Lines as `[..., n, 5]` and arcs as `[..., m, 6]`, each with its size last."""

    lines: Floats
    arcs: Floats
    shape: Shape  # of the batch
    has_legs: bool  # whether every weld has its size
    welds: list[WeldNumbers]  # the lines', and then the arcs'


def stack_welds(welds: Sequence[object], units: Units) -> WeldArrays:
    """The welds' numbers in those units. Plugs and slots are among the lines."""
    lines: list[dict[str, Floats]] = []
    arcs: list[dict[str, Floats]] = []
    made: tuple[list[WeldNumbers], list[WeldNumbers]] = [], []
    shapes: dict[str, Shape] = {}
    for i, weld in enumerate(welds):
        if not isinstance(weld, Line | Arc | Plug | Slot):
            rest = f"is {reprlib.repr(weld)}; it must be a Line or an Arc, a Plug or a Slot."
            hint = (
                "For a batch of groups, use WeldGroup.stack."
                if isinstance(weld, Batch)
                else "For an array of coordinates, use WeldGroup.from_segments."
            )
            raise refusal(Complaint(f"welds[{i}]", rest), hint)
        place, own = weld._read(f"welds[{i}]", units)
        (arcs if isinstance(weld, Arc) else lines).append({**place, f"welds[{i}].leg": own.size})
        made[isinstance(weld, Arc)].append(own)
        if own.type is not None:
            shapes[f"welds[{i}]"] = own.shape
    of_lines, of_arcs = _shape_of(lines), _shape_of(arcs)
    shape = common_shape({"the lines": of_lines, "the arcs": of_arcs}) if arcs else of_lines
    if shapes:
        shape = common_shape({"the coordinates": shape, **shapes})
    every = made[0] + made[1]
    has_legs = all(weld.size is not NO_LEG for weld in every)
    return WeldArrays(_stack(lines, of_lines, 5), _stack(arcs, of_arcs, 6), shape, has_legs, every)


def _shape_of(welds: list[dict[str, Floats]]) -> Shape:
    return common_shape({name: value.shape for weld in welds for name, value in weld.items()})


def require_few_welds(count: int) -> None:
    """Refuse a batch with too many welds in all."""
    if count > MAX_ROWS:
        raise InputError(
            f"welds broadcast to more than the limit of {MAX_ROWS:,} welds in all.",
            argument="welds",
        )


def _stack(welds: list[dict[str, Floats]], shape: Shape, columns: int) -> Floats:
    require_few_welds(math.prod(shape) * len(welds))
    stacked = np.empty((*shape, len(welds), columns))
    for i, weld in enumerate(welds):
        for j, value in enumerate(weld.values()):
            stacked[..., i, j] = value
    return read_only(stacked)


def _ends(name: str, given: dict[str, Point], units: Units) -> dict[str, Floats]:
    return _point(f"{name}.start", given["start"], units) | _point(
        f"{name}.end", given["end"], units
    )


def _point(name: str, point: Point, units: Units) -> dict[str, Floats]:
    (x, y), x_name, y_name = coordinates(name, point, (2,)), f"{name}.x", f"{name}.y"
    return {
        x_name: FINITE.argument(x_name, x, "length", units),
        y_name: FINITE.argument(y_name, y, "length", units),
    }
