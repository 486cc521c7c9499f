"""A batch of weld groups."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import (
    Floats,
    Shape,
    Values,
    as_floats,
    describe,
    plain,
    read_only,
    shape_after,
)
from weldic._base.batch import Batch, assemble
from weldic._base.errors import InputError, choose
from weldic._base.faults import NON_NEGATIVE, POSITIVE, Fault, screen
from weldic._base.units import Units, UnitsName, unit_system
from weldic._model import presets
from weldic._model.electrodes import electrode_strength
from weldic._model.group_arrays import MAX_WELDS, GroupArrays, check_count
from weldic._model.presets import Corner, Preset
from weldic._model.section import Section, arc_spread, line_spread, section_of
from weldic._model.welds import Arc, Line, stack_welds

_ONE = read_only(np.array(1.0))
_NO_ARCS = read_only(np.empty((0, 5)))
_NO_LEGS = read_only(np.empty(0))


class WeldGroup(Batch):
    """Fillet welds in the x-y plane: one group, or an array of them.

    Build it from `Line` and `Arc` objects, with `from_segments`, or with a preset such as
    `channel`. A preset's `depth` runs along y and its `width` along x, and the lower left corner
    of its bounding box is the origin.

    Args:
        welds: Lines and arcs, in any order.
        fexx: The weld metal's strength, or a name such as "E70" or "E49".
        units: "kip-in", "N-mm" or "kN-mm".
    """

    _arrays: GroupArrays
    _units: Units
    _preset: Preset | None

    def __init__(self, welds: Iterable[Line | Arc], *, fexx: ArrayLike, units: UnitsName) -> None:
        system = unit_system(units)
        listed = list(islice(welds, MAX_WELDS + 1)) if isinstance(welds, Iterable) else [welds]
        check_count("welds", len(listed))
        lines, arcs = stack_welds(listed, system)
        arrays = GroupArrays(
            *(lines[..., :4], lines[..., 4], arcs[..., :5], arcs[..., 5]),
            *(_ONE, _ONE, electrode_strength(fexx, system)),
        )
        self._fill(shape=arrays.batch_shape(None), _arrays=arrays, _units=system, _preset=None)

    @classmethod
    def from_segments(
        cls, segments: ArrayLike, leg: ArrayLike, *, fexx: ArrayLike, units: UnitsName
    ) -> Self:
        """Straight welds from `segments[..., n, 4]`, which holds x1, y1, x2, y2.

        `leg` broadcasts to `[..., n]`, so one leg for each group is `leg[..., None]`.
        Zero-length segments are padding, for groups with fewer welds than the others.
        """
        system = unit_system(units)
        given: Shape = getattr(segments, "shape", ())
        if len(given) > 1 and given[-1] == 4:
            check_count("segments", given[-2])  # before the array is copied
        ends = as_floats("segments", segments, "length", system, trailing=2)
        if ends.ndim < 2 or ends.shape[-1] != 4:
            raise InputError(
                f"segments has shape {ends.shape}; it must be (..., n, 4).", argument="segments"
            )
        check_count("segments", ends.shape[-2])
        legs = np.atleast_1d(POSITIVE.argument("leg", leg, "length", system, trailing=1))
        if legs.shape[-1] not in (1, ends.shape[-2]):
            raise InputError(
                f"leg has shape {legs.shape}; it must broadcast to one leg a segment, "
                f"{ends.shape[:-1]}. For one leg a group, pass leg[..., None].",
                argument="leg",
            )
        strength = electrode_strength(fexx, system)
        arrays = GroupArrays(ends, legs, _NO_ARCS, _NO_LEGS, _ONE, _ONE, strength)
        return cls._from_arrays(arrays, system, None)

    @classmethod
    def line(cls, depth: ArrayLike, leg: ArrayLike, *, fexx: ArrayLike, units: UnitsName) -> Self:
        """One vertical line."""
        return cls._stretch(presets.LINE, depth, depth, leg, fexx, units)

    @classmethod
    def vertical_pair(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """Two vertical lines, `depth` long and `width` apart."""
        return cls._stretch(presets.VERTICAL_PAIR, depth, width, leg, fexx, units)

    @classmethod
    def horizontal_pair(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """Two horizontal lines, `width` long and `depth` apart."""
        return cls._stretch(presets.HORIZONTAL_PAIR, depth, width, leg, fexx, units)

    @classmethod
    def channel(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """A web on the y axis, then a bottom and a top flange that run towards +x."""
        return cls._stretch(presets.CHANNEL, depth, width, leg, fexx, units)

    @classmethod
    def angle(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike,
        *,
        fexx: ArrayLike,
        units: UnitsName,
        corner: Corner = "bottom-left",
    ) -> Self:
        """A vertical and a horizontal line that meet at `corner`, such as "top-left"."""
        preset = presets.ANGLES[choose("corner", corner, presets.ANGLES)]
        return cls._stretch(preset, depth, width, leg, fexx, units)

    @classmethod
    def box(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """The four sides of a rectangle: left, right, bottom, top."""
        return cls._stretch(presets.BOX, depth, width, leg, fexx, units)

    @classmethod
    def tee(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """One line for the stem, and one for the flange across its top."""
        return cls._stretch(presets.TEE, depth, width, leg, fexx, units)

    @classmethod
    def i_shape(
        cls,
        depth: ArrayLike,
        width: ArrayLike,
        leg: ArrayLike,
        *,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        """One line for the web, and one each for the bottom and the top flange."""
        return cls._stretch(presets.I_SHAPE, depth, width, leg, fexx, units)

    @classmethod
    def circle(
        cls, diameter: ArrayLike, leg: ArrayLike, *, fexx: ArrayLike, units: UnitsName
    ) -> Self:
        """A full circle, as one true arc."""
        return cls._stretch(presets.CIRCLE, diameter, diameter, leg, fexx, units)

    @classmethod
    def _stretch(
        cls,
        preset: Preset,
        y: ArrayLike,
        x: ArrayLike,
        leg: ArrayLike,
        fexx: ArrayLike,
        units: UnitsName,
    ) -> Self:
        system = unit_system(units)
        y_scale = NON_NEGATIVE.argument(preset.y, y, "length", system)
        x_scale = y_scale if x is y else NON_NEGATIVE.argument(preset.x, x, "length", system)
        legs = POSITIVE.argument("leg", leg, "length", system)[..., None]
        strength = electrode_strength(fexx, system)
        arrays = GroupArrays(preset.segments, legs, preset.arcs, legs, x_scale, y_scale, strength)
        if x_scale.ndim or y_scale.ndim:
            return cls._from_arrays(arrays, system, preset)
        if not (x_scale and y_scale):
            screen(arrays.no_length(preset), (), "raise")
        shape = arrays.batch_shape(preset) if legs.ndim > 1 or strength.ndim else ()
        return assemble(cls, shape=shape, _arrays=arrays, _units=system, _preset=preset)

    @classmethod
    def _from_arrays(cls, arrays: GroupArrays, units: Units, preset: Preset | None) -> Self:
        return assemble(
            cls, shape=arrays.batch_shape(preset), _arrays=arrays, _units=units, _preset=preset
        )

    def _take(self, shape: Shape, index: object) -> Self:
        arrays, shape = self._arrays.take(shape, index), shape_after(shape, index)
        return assemble(
            type(self), shape=shape, _arrays=arrays, _units=self._units, _preset=self._preset
        )

    @property
    def units(self) -> UnitsName:
        """The name of the unit system."""
        return self._units.name

    @property
    def fexx(self) -> Values:
        """The weld metal's strength."""
        return plain(np.broadcast_to(self._arrays.fexx, self.shape))

    @property
    def dimensions(self) -> dict[str, Values]:
        """A preset's dimensions by name; empty for any other group."""
        return {k: plain(np.broadcast_to(v, self.shape)) for k, v in dimensions_of(self).items()}

    @property
    def segments(self) -> Floats:
        """`[..., n, 4]`: x1, y1, x2, y2 of each straight weld."""
        return self._per_row(self._stretched_segments(), 2)

    @property
    def legs(self) -> Floats:
        """`[..., n]`: the leg of each straight weld."""
        return np.broadcast_to(self._arrays.legs, (*self.shape, self._arrays.segments.shape[-2]))

    @property
    def arcs(self) -> Floats:
        """`[..., m, 5]`: the centre's x and y, the radius, start angle and sweep of each arc."""
        return self._per_row(self._stretched_arcs(), 2)

    @property
    def arc_legs(self) -> Floats:
        """`[..., m]`: the leg of each arc."""
        return np.broadcast_to(self._arrays.arc_legs, (*self.shape, self._arrays.arcs.shape[-2]))

    @cached_property
    def section(self) -> Section:
        """Length, throat area, centroid and second moments. They are NaN for a bad row."""
        arrays = self._arrays
        with np.errstate(all="ignore"):
            bad: Values = 0.0
            for fault in group_faults(self):
                bad = np.where(fault.rows, np.nan, bad)
            blank = np.asarray(bad)[..., None, None]
            parts = []
            if arrays.segments.shape[-2]:
                parts.append((line_spread(self._stretched_segments() + blank), arrays.legs))
            if arrays.arcs.shape[-2]:
                parts.append((arc_spread(self._stretched_arcs() + blank), arrays.arc_legs))
            return section_of(parts, self.shape)

    @property
    def centroid(self) -> tuple[Values, Values]:
        """(x, y) of the throat area's centroid."""
        return self.section.centroid

    @property
    def length(self) -> Values:
        """The total length of weld."""
        return self.section.length

    def _per_row(self, array: Floats, trailing: int) -> Floats:
        return np.broadcast_to(array, self.shape + array.shape[-trailing:])

    def _stretched_segments(self) -> Floats:
        x, y = self._arrays.x_scale, self._arrays.y_scale
        return self._stretched(self._arrays.segments, x, y, x, y)

    def _stretched_arcs(self) -> Floats:
        x, y = self._arrays.x_scale, self._arrays.y_scale
        return self._stretched(self._arrays.arcs, x, y, x, _ONE, _ONE)

    def _stretched(self, welds: Floats, *scales: Floats) -> Floats:
        if not self._preset or not welds.size:
            return welds
        with np.errstate(invalid="ignore"):
            stretch: Floats = np.stack(np.broadcast_arrays(*scales), axis=-1)
            return welds * stretch[..., None, :]

    def __repr__(self) -> str:
        arrays = self._arrays
        common = f"fexx={describe(arrays.fexx)}, units={self.units!r}"
        if self._preset:
            sizes = {**dimensions_of(self), "leg": arrays.legs[..., 0]}
            listed = ", ".join(f"{name}={describe(value)}" for name, value in sizes.items())
            corner = f", corner={self._preset.corner!r}" if self._preset.corner else ""
            return f"WeldGroup.{self._preset.name}({listed}, {common}{corner})"
        counts = f"lines={arrays.segments.shape[-2]}, arcs={arrays.arcs.shape[-2]}"
        return f"WeldGroup(shape={self.shape}, {counts}, {common})"


def units_of(group: WeldGroup) -> Units:
    """The group's unit system."""
    return group._units


def arrays_of(group: WeldGroup) -> GroupArrays:
    """The group's numbers, each at its own shape."""
    return group._arrays


def preset_of(group: WeldGroup) -> Preset | None:
    """The preset that the group was stretched from, if it was."""
    return group._preset


def dimensions_of(group: WeldGroup) -> dict[str, Floats]:
    """A preset's dimensions, each at its own shape."""
    return group._arrays.dimensions(group._preset)


def group_for_core(group: WeldGroup) -> tuple[GroupArrays, int]:
    """The core's `group` and `units` arguments."""
    return group._arrays, group._units.code


def group_faults(group: WeldGroup) -> Iterator[Fault]:
    """What is wrong with the values in the group's arrays."""
    return group._arrays.faults(group._preset, group._units)


def group_from(arrays: GroupArrays, units: Units, preset: Preset | None) -> WeldGroup:
    """A group of these numbers. They are not judged."""
    return WeldGroup._from_arrays(arrays, units, preset)


def with_arrays(group: WeldGroup, **arrays: Floats) -> WeldGroup:
    """The group with some of its `GroupArrays` changed. They are not judged."""
    return group._from_arrays(group._arrays._replace(**arrays), group._units, group._preset)


def with_leg(group: WeldGroup, leg: Values) -> WeldGroup:
    """The group with one leg on every weld. It is not judged."""
    legs = read_only(np.array(leg, np.float64))[..., None]
    return with_arrays(group, legs=legs, arc_legs=legs)


def drawn_arrays(group: WeldGroup) -> GroupArrays:
    """The group's numbers with a preset's dimensions multiplied in, so that both scales are 1."""
    return group._arrays._replace(
        segments=read_only(group._stretched_segments().view()),
        arcs=read_only(group._stretched_arcs().view()),
        x_scale=_ONE,
        y_scale=_ONE,
    )
