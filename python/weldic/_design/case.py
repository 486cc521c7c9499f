"""One design problem: its inputs, its analysis, and what every code asks about them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from weldic._analysis.elastic import elastic
from weldic._analysis.solve import solve
from weldic._base.arrays import Floats, Shape, common_shape, compact, read_only
from weldic._base.faults import Fault
from weldic._base.result import Result, faults_of
from weldic._base.units import Units
from weldic._design.lengths import (
    Straights,
    is_whole_preset,
    preset_run_lengths,
    preset_straights,
    run_lengths,
    side_by_side,
    straight_lengths,
)
from weldic._design.names import MethodName
from weldic._model.group import (
    WeldGroup,
    arrays_of,
    drawn_arrays,
    group_faults,
    group_from,
    preset_of,
    units_of,
    with_arrays,
)
from weldic._model.load import Load, action_of, load_faults, shifted
from weldic._model.parts import PartValues
from weldic._model.section import THROAT_PER_LEG
from weldic._model.weld_arrays import Arcs, Lines, arcs_of, blocks, lines_of

if TYPE_CHECKING:
    from weldic._design.code import Code

# An eccentricity over the length of weld, or an angle in radians, that is only rounding.
NEGLIGIBLE = 1e-9
_END_LOAD_ECCENTRICITY = 0.1
_FEW = 16
# A force or a moment below this is none: a strength in proportion to it would lose its digits.
_VANISHING = 1e-150


@dataclass(frozen=True)
class Options:
    """The choices that hold for a whole batch."""

    code: Code
    method: MethodName
    directional: bool
    end_loaded: bool | None
    tolerance: float
    threads: int | None


class Case(Result):
    """A group with its load, parts and options. Arrays over the welds have the weld axis first."""

    group: WeldGroup
    load: Load
    parts: tuple[PartValues, ...]
    options: Options
    analysis: Any = None

    @classmethod
    def of(
        cls,
        group: WeldGroup,
        load: Load,
        parts: tuple[PartValues, ...],
        options: Options,
        faults: tuple[Fault, ...],
        analysis: Any = None,
    ) -> Self:
        """A case at the shape that its inputs broadcast to."""
        shapes = {"group": group.shape, "load": load.shape}
        for i, part in enumerate(parts):
            shapes.update({f"parts[{i}].{key}": np.shape(value) for key, value in part.items()})
        shape = common_shape(shapes)
        return cls(
            shape=shape,
            group=group,
            load=load,
            parts=tuple({key: _spread(v, shape) for key, v in part.items()} for part in parts),
            options=options,
            analysis=analysis,
            _faults=faults,
        )

    def with_group(self, group: WeldGroup) -> Self:
        """The same problem for another group, not yet analysed."""
        return self.of(group, self.load, self.parts, self.options, self._faults)

    def with_leg(self, leg: Any) -> Self:
        """The same problem with one leg on every weld of a group, not yet analysed."""
        legs = read_only(np.array(leg, np.float64))
        legs = np.broadcast_to(legs, np.broadcast_shapes(legs.shape, self.group.shape))[..., None]
        case = self.with_group(with_arrays(self.group, legs=legs, arc_legs=legs))
        if "lines" in self.__dict__ and len(case.shape) == len(self.shape):
            leg = compact(legs[..., 0])
            by_weld = (len(self.lines.leg),) + (1,) * len(self.shape)
            leg = np.broadcast_to(leg, np.broadcast_shapes(leg.shape, by_weld))
            case.__dict__["lines"] = self.lines._replace(leg=leg)
        of_load = () if action_of(self.load).absolute else ("wrench", "force")
        return case._sharing(self, "lengths", "runs", "_whole_lengths", *of_load)

    def _sharing(self, other: Case, *names: str) -> Self:
        """This case, with those of the other's cached arrays that hold for both."""
        if len(other.shape) == len(self.shape):
            self.__dict__.update({k: v for k, v in other.__dict__.items() if k in names})
        return self

    def analysed(self, *, reduce_short_welds: bool = True) -> Self:
        """This case with its analysis. Bad rows are masked."""
        options, group, load = self.options, self.group, self.load
        faults = self._faults
        if reduce_short_welds and options.code.legs_per_length:
            with np.errstate(all="ignore"):
                group, load = self._with_effective_legs(options.code.legs_per_length)
            if group is not self.group:
                faults += (*group_faults(self.group), *load_faults(self.load))
        analysis: Any
        if options.method == "elastic":
            analysis = elastic(group, load, threads=options.threads, errors="mask")
        else:
            analysis = solve(
                group,
                load,
                law=options.code.law,
                tolerance=options.tolerance,
                threads=options.threads,
                errors="mask",
            )
        faults += faults_of(analysis)
        case = self.of(self.group, self.load, self.parts, options, faults, analysis)
        return case._sharing(self, "lines", "straights", "arcs", "lengths", "legs", "runs")

    def _with_effective_legs(self, legs_per_length: float) -> tuple[WeldGroup, Load]:
        group, load, count = self.group, self.load, len(self.straights.length)
        short = (compact(self.legs) * legs_per_length > self.lengths) & (self.lengths > 0)
        if not short.any():
            return group, load
        greatest = self.runs_where(short.any(axis=0)) / legs_per_length
        short = short & (self.legs > greatest)
        if not short.any():
            return group, load
        legs = read_only(np.moveaxis(np.where(short, greatest, self.legs), 0, -1))
        legs = legs.reshape(legs.shape[legs.ndim - 1 - len(group.shape) :])
        arrays = drawn_arrays(group)._replace(legs=legs[..., :count], arc_legs=legs[..., count:])
        effective = group_from(arrays, units_of(group), None)
        if action_of(load).absolute:
            return effective, load
        # The centroid moves with the legs, and the load must not.
        moved = short.any(axis=0).reshape(legs.shape[:-1])
        centroids = zip(group.centroid, effective.centroid, strict=True)
        return effective, shifted(
            load, *(np.where(moved, old - new, 0.0) for old, new in centroids)
        )

    @property
    def units(self) -> Units:
        """The unit system."""
        return units_of(self.group)

    @cached_property
    def lines(self) -> Lines:
        """The straight welds, with their legs as given."""
        return lines_of(self.group, len(self.shape))

    @cached_property
    def straights(self) -> Straights:
        """The directions, lengths and legs of `lines`, which a preset gives with little work."""
        if is_whole_preset(self.group):
            return preset_straights(self.group, len(self.shape))
        return Straights(*self.lines[4:])

    @cached_property
    def arcs(self) -> Arcs:
        """The circular welds, with their legs as given."""
        return arcs_of(self.group, len(self.shape))

    @cached_property
    def lengths(self) -> Floats:
        """Each weld's length."""
        return side_by_side(self.straights.length, self.arcs.length)

    @cached_property
    def legs(self) -> Floats:
        """Each weld's leg."""
        return side_by_side(self.straights.leg, self.arcs.leg)

    @cached_property
    def runs(self) -> Floats:
        """The length of the continuous weld that each weld is a piece of."""
        return self.runs_where(True)

    def runs_where(self, wanted: Any) -> Floats:
        """`runs` in the wanted rows. The others may have `lengths`, which are never more."""
        if preset_of(self.group) and is_whole_preset(self.group):
            return preset_run_lengths(preset_of(self.group), self.lengths)
        return run_lengths(self.lines, self.arcs, wanted)

    def span(self, values: Floats) -> tuple[Floats, Floats]:
        """The least and the greatest of a value over the welds, without the padding."""
        values = compact(values)
        if len(values) == 1:
            return values[0], values[0]
        real = self.lengths > 0
        if real.all():
            return values.min(axis=0), values.max(axis=0)
        least, greatest = np.where(real, values, np.inf), np.where(real, values, -np.inf)
        return least.min(axis=0), greatest.max(axis=0)

    @cached_property
    def leg_span(self) -> tuple[Floats, Floats]:
        """The smallest and the largest leg."""
        return self.span(self.legs)

    @cached_property
    def effective(self) -> Case:
        """The case that was analysed: this one, unless a short weld counts with a smaller leg."""
        analysis = self.analysis
        if not self.options.code.legs_per_length or analysis.group is self.group:
            return self
        return self.of(
            analysis.group, analysis.load, self.parts, self.options, self._faults, analysis
        )

    @cached_property
    def midpoints(self) -> tuple[Floats, Floats]:
        """x and y of the middle of each straight weld."""
        arrays = arrays_of(self.group)
        if not preset_of(self.group):
            return (self.lines.x1 + self.lines.x2) / 2, (self.lines.y1 + self.lines.y2) / 2
        middles = (arrays.segments[:, :2] + arrays.segments[:, 2:]) / 2
        x, y = (column.reshape((-1,) + (1,) * len(self.shape)) for column in middles.T)
        return x * arrays.x_scale, y * arrays.y_scale

    @cached_property
    def centroid(self) -> tuple[Any, Any]:
        """The group's centroid, without the rest of its section where the welds are straight."""
        if len(self.arcs.length):
            return self.group.centroid
        *_, length, leg = self.straights
        areas = length * leg if length.all() else np.where(length > 0, length * leg, 0.0)
        total = _along_first_axis(np.add, areas)
        x, y = (_along_first_axis(np.add, areas * middle) / total for middle in self.midpoints)
        return x, y

    @cached_property
    def wrench(self) -> tuple[Floats, ...]:
        """The load's six components about the centroid."""
        return action_of(self.load).about(
            self.centroid if action_of(self.load).absolute else (0.0, 0.0)
        )

    @cached_property
    def force(self) -> Floats:
        """The magnitude of the force."""
        return _norm(*self.wrench[:3])

    @cached_property
    def moment(self) -> Floats:
        """The magnitude of the moment about the centroid."""
        return _norm(*self.wrench[3:])

    @cached_property
    def demand(self) -> Floats:
        """The magnitude of the load: its force, or its moment where it has no force."""
        return self.force if self.force.all() else np.where(self.force > 0, self.force, self.moment)

    @cached_property
    def throat_area(self) -> Floats:
        """The throat area of all the welds."""
        areas = np.where(self.lengths > 0, self.lengths * self.legs, 0.0)
        return np.asarray(THROAT_PER_LEG * _along_first_axis(np.add, areas))

    @cached_property
    def concentric(self) -> Any:
        """Where the load is a force in the weld plane through the centroid."""
        limit = NEGLIGIBLE * self.force
        through = self.moment < limit * self.lengths.max(axis=0)
        return through & (np.abs(self.wrench[2]) < limit)

    @cached_property
    def straight(self) -> Any:
        """Where the group has no arc."""
        return ~(self.arcs.length > 0).any(axis=0)

    @cached_property
    def parallel(self) -> Any:
        """Where all the welds are straight and parallel."""
        if not len(self.straights.length):
            return np.False_
        cos, sin, length = self.straights[:3]
        if is_whole_preset(self.group):
            length = np.ones_like(cos)
        longest = np.argmax(length, axis=0, keepdims=True)
        skew = cos * np.take_along_axis(sin, longest, 0) - sin * np.take_along_axis(cos, longest, 0)
        return self.straight & (np.abs(skew) <= NEGLIGIBLE).all(axis=0)

    def to_force(self, lines: Straights) -> tuple[Floats, Floats]:
        """cos θ and sin θ, for the angle between each line and the force; zero for padding."""
        x, y = self.wrench[0] / self.force, self.wrench[1] / self.force
        return np.abs(lines.cos * x + lines.sin * y), np.abs(lines.cos * y - lines.sin * x)

    def over_lines(
        self, join: np.ufunc, value: Callable[[Straights], Any], lines: Straights | None = None
    ) -> Any:
        """The sum (`np.add`) or the greatest (`np.maximum`) of a value of each straight weld."""
        welds: Any = self.straights if lines is None else lines
        few: Any = blocks(welds, math.prod(self.shape))
        rows: Iterator[Any] = (_along_first_axis(join, value(block)) for _, block in few)
        return reduce(join, rows, np.float64(0.0))

    @cached_property
    def end_loaded_slenderness(self) -> Any:
        """The greatest length over leg among the end-loaded welds; zero if there is none."""
        declared = self.options.end_loaded
        if declared is False:
            return np.float64(0.0)
        if declared:
            return self._slenderness(lambda line: line.length > 0)
        fx, fy, *_, mz = self.wrench

        def is_end_loaded(line: Straights) -> Any:
            along = np.abs(line.cos * fx + line.sin * fy)
            central = np.abs(mz) < _END_LOAD_ECCENTRICITY * line.length * along
            return central & (along >= np.abs(line.cos * fy - line.sin * fx))

        return self._slenderness(is_end_loaded)

    @cached_property
    def spared_slenderness(self) -> Any:
        """The same among all the welds with force along them, where that is more."""
        fx, fy, least = *self.wrench[:2], NEGLIGIBLE * self.force
        found = self._slenderness(lambda line: np.abs(line.cos * fx + line.sin * fy) > least)
        return np.where(found > self.end_loaded_slenderness, found, 0.0)

    def _slenderness(self, counts: Callable[[Straights], Any]) -> Any:
        def slenderness(line: Straights) -> Floats:
            return np.where(counts(line), line.length / line.leg, 0.0)

        whole = self.straights._replace(length=self._whole_lengths)
        return self.over_lines(np.maximum, slenderness, whole)

    @cached_property
    def _whole_lengths(self) -> Floats:
        return self.straights.length if preset_of(self.group) else straight_lengths(self.lines)


def _along_first_axis(join: np.ufunc, values: Floats) -> Any:
    # Both keep one order of addition whatever the batch, which `join.reduce` does not.
    return reduce(join, values) if len(values) < _FEW else join.accumulate(values, axis=0)[-1]


def _spread(value: Any, shape: Shape) -> Any:
    return value if isinstance(value, str) else np.broadcast_to(value, shape)


def _norm(x: Floats, y: Floats, z: Floats) -> Floats:
    # hypot is slow, and adds nothing where one of its arguments is zero.
    def hypot(a: Floats, b: Floats) -> Floats:
        return np.asarray(np.hypot(a, b) if a.any() and b.any() else np.abs(a + b))

    size = hypot(hypot(x, y), z)
    return np.where(size < _VANISHING, 0.0, size)
