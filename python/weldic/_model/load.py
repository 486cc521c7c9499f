"""A batch of loads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple, Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import (
    Floats,
    Shape,
    Values,
    common_shape,
    describe,
    plain,
    read_only,
    shape_after,
    take,
)
from weldic._base.batch import Batch, assemble, read_stack
from weldic._base.containers import is_quantity, special_items
from weldic._base.errors import InputError, warn
from weldic._base.faults import FINITE, Fault, require, screen
from weldic._base.units import WAITING, Kind, Units, unit_label, warn_of_unit_label
from weldic._model.load_algebra import NAMES, ZERO, LoadNumbers, added, scaled, stacked_loads
from weldic._model.points import Point, coordinates, require_no_column

COMPONENTS = NAMES[False][:6]
_KINDS: tuple[Kind, ...] = ("force",) * 3 + ("moment",) * 3 + ("length",) * 3
_UNSET = 0.0


Vector: TypeAlias = tuple[Floats, Floats, Floats]
# An argument's name, the unit that its `attrs` named, and what it measures.
UnitLabels: TypeAlias = tuple[tuple[str, str, Kind], ...]


class Action(NamedTuple):
    """A load's numbers as x, y and z, each at its own shape.

    Attributes:
        moment: The couples, without the moment of the force.
        absolute: Whether `point` is measured from the origin, and not from the centroid.
    """

    force: Vector
    moment: Vector
    point: Vector
    absolute: bool

    def about(self, centroid: tuple[Values, Values]) -> tuple[Floats, ...]:
        """The six components about the centroid."""
        (fx, fy, fz), (mx, my, mz), (x, y, z) = self.force, self.moment, self.point
        if self.absolute:
            x, y = x - centroid[0], y - centroid[1]
        return fx, fy, fz, mx + (y * fz - z * fy), my + (z * fx - x * fz), mz + (x * fy - y * fx)


class Load(Batch):
    """Forces and moments on a weld group, in the group's units: one load, or an array of them.

    It is what the connected part puts on the welds. x is right, y is up and z is towards the
    viewer, so gravity is a negative `fy`. Moments follow the right-hand rule. Any number may be an
    array, and those that are left out are zero. Pint quantities are converted to the group's units;
    until they meet a group, they read back in newtons and millimetres.

    Loads add, subtract and scale, as in `1.2 * dead + 1.6 * live`, and a factor may be an array. A
    sum acts at the point of its first force, with couples for the forces that act elsewhere.

    Args:
        fx: The force to the right (kips, kN or N).
        fy: The force upwards (kips, kN or N).
        fz: The force out of the welds' plane, which pulls on them if positive (kips, kN or N).
        mx: The couple about x (kip·in, kN·mm or N·mm). A positive one pulls on the welds above the
            centroid.
        my: The couple about y (kip·in, kN·mm or N·mm). A positive one pulls on the welds to the
            left of the centroid.
        mz: The couple in the welds' plane, anticlockwise if positive (kip·in, kN·mm or N·mm).
        at: The point that the forces pass through, as (x, y) or (x, y, z) in the group's
            coordinates (in or mm). Each coordinate may be an array.
        offset: The same point, measured from the group's centroid (in or mm). With neither, the
            forces pass through the centroid. For a group that goes `around` a profile, the member's
            axis takes the centroid's place.

    Attributes:
        shape: That of the batch; `()` for one load.

    Raises:
        InputError: Both `at` and `offset` are given, a scalar is not finite, or the arrays do not
            broadcast together. A sum is refused if only some of its forces are placed with `at`.

    Examples:
        >>> import weldic as wd
        >>> dead = wd.Load(fy=-10, offset=(8.75, 0))  # 10 kips down, 8.75 in to the right
        >>> live = wd.Load(fy=-30, offset=(8.75, 0))
        >>> 1.2 * dead + 1.6 * live
        Load(fy=-60, offset=(8.75, 0))
        >>> wd.Load(fy=[-20, -40, -60], offset=(0, 0, 4)).shape  # 4 in in front of the welds
        (3,)
    """

    _arrays: tuple[Floats, ...]  # the six components, then the point
    _absolute: bool
    _quantities: tuple[int, ...]
    _given_faults: tuple[Fault, ...] = ()  # of arguments that the components were made from
    _unit_labels: UnitLabels = ()  # to be compared with a group's units

    # So that an array or a column on the left of `*` leaves the product to the load.
    __array_ufunc__ = None
    __pandas_priority__ = 5000

    def __init__(
        self,
        *,
        fx: ArrayLike = _UNSET,
        fy: ArrayLike = _UNSET,
        fz: ArrayLike = _UNSET,
        mx: ArrayLike = _UNSET,
        my: ArrayLike = _UNSET,
        mz: ArrayLike = _UNSET,
        at: Point | None = None,
        offset: Point | None = None,
    ) -> None:
        absolute = at is not None
        if absolute and offset is not None:
            raise InputError("Both at and offset are given; a load takes one of them, or neither.")
        point = at if absolute else offset
        where = () if point is None else coordinates("at" if absolute else "offset", point, (2, 3))
        names, arrays, shapes, quantities = NAMES[absolute], [ZERO] * 9, {}, []
        labels: UnitLabels = ()
        for i, value in enumerate((fx, fy, fz, mx, my, mz, *where)):
            if value is not _UNSET:
                arrays[i] = array = FINITE.argument(names[i], value, _KINDS[i], WAITING)
                if type(value) is float or type(value) is int:
                    continue
                shapes[names[i]] = array.shape
                labels += _unit_labels_of(names[i], value, _KINDS[i])
                if is_quantity(value):
                    quantities.append(i)
        shape = common_shape(shapes) if shapes else ()
        if not isinstance(point, tuple | None):
            require_no_column("at" if absolute else "offset", point, shape)
        self._fill(
            shape=shape,
            _arrays=tuple(arrays),
            _absolute=absolute,
            _quantities=tuple(quantities),
        )
        self._labelled(labels)

    @classmethod
    def inclined(cls, p: ArrayLike, angle: ArrayLike = 0.0, ex: ArrayLike = 0.0) -> Self:
        """A force in the welds' plane, as the AISC Manual's tables draw it.

        Args:
            p: The size of the force (kips, kN or N).
            angle: From the vertical (degrees). At 0 the force points straight down, and a positive
                angle turns it away from the group: towards +x, or towards -x when `ex` is negative.
            ex: How far to the right of the centroid it passes, at the centroid's height (in or mm).

        Returns:
            The `Load`; a batch of them if any number is an array.

        Raises:
            InputError: A scalar is not finite, or the arrays do not broadcast together.

        Examples:
            >>> import weldic as wd
            >>> load = wd.Load.inclined(100, angle=30, ex=8.75)
            >>> round(load.fx, 1), round(load.fy, 1), load.offset
            (50.0, -86.6, (8.75, 0.0, 0.0))
        """
        force = FINITE.argument("p", p, "force", WAITING)
        degrees = FINITE.argument("angle", angle, "angle")
        arm = FINITE.argument("ex", ex, "length", WAITING)
        shape = common_shape({"p": force.shape, "angle": degrees.shape, "ex": arm.shape})
        with np.errstate(invalid="ignore"):
            # cos is written as a sine so that 90° gives an exact zero.
            across, down = np.sin(np.radians(degrees)), np.sin(np.radians(90 - np.abs(degrees)))
            fx, fy = force * (np.where(arm < 0, -across, across)), force * -down
        arrays = (np.asarray(fx), np.asarray(fy), *[ZERO] * 4, arm, ZERO, ZERO)
        given = {"p": force, "angle": degrees, "ex": arm} if shape else {}
        return assemble(
            cls,
            shape=shape,
            _arrays=tuple(map(read_only, arrays)),
            _absolute=False,
            _quantities=(0, 1) * is_quantity(p) + (6,) * is_quantity(ex),
            _given_faults=tuple(f for item in given.items() for f in FINITE.faults(*item)),
        )._labelled(_unit_labels_of("p", p, "force") + _unit_labels_of("ex", ex, "length"))

    @classmethod
    def stack(cls, loads: Iterable[Load]) -> Self:
        """One batch from a list of loads, which run along a new first axis.

        Args:
            loads: One or more loads, such as load combinations. Their forces must all be placed
                with `at`, or all from the centroid.

        Returns:
            The `Load`, for which an analysis gives one row a load.

        Raises:
            InputError: The list is empty or holds something else, the forces are placed in both
                ways, or a number is a Pint quantity in only some of the loads.

        Examples:
            >>> import weldic as wd
            >>> dead, live = wd.Load(fy=-10), wd.Load(fy=-30)
            >>> wd.Load.stack([1.4 * dead, 1.2 * dead + 1.6 * live]).fy.tolist()
            [-14.0, -60.0]
        """
        listed, shape = read_stack("loads", loads, Load)
        stack = cls._of(shape, stacked_loads([load._numbers for load in listed], shape), ())
        return stack._labelled(tuple(label for load in listed for label in load._unit_labels))

    def __add__(self, other: Load) -> Self:
        if not isinstance(other, Load):
            return NotImplemented
        shape = common_shape({"the first load": self.shape, "the second": other.shape})
        faults = self._given_faults + other._given_faults
        total = self._of(shape, added(self._numbers, other._numbers), faults)
        return total._labelled(self._unit_labels + other._unit_labels)

    def __radd__(self, other: Literal[0]) -> Self:
        """For `sum`, which starts from 0."""
        return self if type(other) is int and other == 0 else NotImplemented

    def __sub__(self, other: Load) -> Self:
        return self + -other if isinstance(other, Load) else NotImplemented

    def __pos__(self) -> Self:
        return self

    def __neg__(self) -> Self:
        return self * -1.0

    def __mul__(self, factor: ArrayLike) -> Self:
        if isinstance(factor, Batch):
            return NotImplemented
        factors = FINITE.argument("factor", factor)
        if (said := unit_label(factor)) not in ("", "1", "-", "dimensionless"):
            warn(f"factor has the units attribute {said!r}, which is not read. It must be a ratio.")
        faults = tuple(FINITE.faults("factor", factors)) if factors.ndim else ()
        return self._scaled(np.multiply, factors, faults)

    __rmul__ = __mul__

    def __truediv__(self, divisor: ArrayLike) -> Self:
        if isinstance(divisor, Batch):
            return NotImplemented
        divisors = FINITE.argument("divisor", divisor)
        holds = np.isfinite(divisors) & (divisors != 0)
        faults = tuple(require("divisor", divisors, holds, "finite and not zero"))
        if not divisors.ndim:
            screen(faults, (), "raise")
        return self._scaled(np.divide, divisors, faults)

    def _scaled(self, operation: np.ufunc, by: Floats, faults: tuple[Fault, ...]) -> Self:
        shape = common_shape({"load": self.shape, "factor": by.shape})
        for fault in faults:
            by = np.where(fault.bad, np.nan, by)
        product = self._of(shape, scaled(self._numbers, operation, by), self._given_faults + faults)
        return product._labelled(self._unit_labels)

    def _labelled(self, labels: UnitLabels) -> Self:
        """Finish a new load."""
        if labels:
            self._fill(_unit_labels=tuple(dict.fromkeys(labels)))
        return self

    @property
    def _numbers(self) -> LoadNumbers:
        return LoadNumbers(self._arrays, self._absolute, self._quantities)

    @classmethod
    def _of(cls, shape: Shape, numbers: LoadNumbers, faults: tuple[Fault, ...]) -> Self:
        return assemble(
            cls,
            shape=shape,
            _arrays=numbers.arrays,
            _absolute=numbers.absolute,
            _quantities=numbers.quantities,
            _given_faults=faults,
        )

    def _take(self, shape: Shape, index: object) -> Self:
        return assemble(
            type(self),
            shape=shape_after(shape, index),
            _arrays=tuple(take(a, shape, index) if a.ndim else a for a in self._arrays),
            _absolute=self._absolute,
            _quantities=self._quantities,
            _given_faults=tuple(fault.take(shape, index) for fault in self._given_faults),
        )._labelled(self._unit_labels)

    def _with(self, shape: Shape, arrays: tuple[Floats, ...]) -> Self:
        """This load with other numbers, which are in a group's units."""
        return assemble(
            type(self),
            shape=shape,
            _arrays=arrays,
            _absolute=self._absolute,
            _quantities=(),
            _given_faults=self._given_faults,
        )

    def _value(self, i: int) -> Values:
        return plain(np.broadcast_to(self._arrays[i], self.shape))

    # Values given as Pint quantities read back in newtons and millimetres.
    @property
    def fx(self) -> Values:
        """The force along x (kips, kN or N)."""
        return self._value(0)

    @property
    def fy(self) -> Values:
        """The force along y (kips, kN or N)."""
        return self._value(1)

    @property
    def fz(self) -> Values:
        """The force along z (kips, kN or N)."""
        return self._value(2)

    @property
    def mx(self) -> Values:
        """The couple about x (kip·in, kN·mm or N·mm), without the moment of the forces."""
        return self._value(3)

    @property
    def my(self) -> Values:
        """The couple about y (kip·in, kN·mm or N·mm), without the moment of the forces."""
        return self._value(4)

    @property
    def mz(self) -> Values:
        """The couple about z (kip·in, kN·mm or N·mm), without the moment of the forces."""
        return self._value(5)

    @property
    def at(self) -> tuple[Values, ...] | None:
        """(x, y, z) of the load (in or mm) if it was placed with `at`, and otherwise None."""
        return tuple(map(self._value, range(6, 9))) if self._absolute else None

    @property
    def offset(self) -> tuple[Values, ...] | None:
        """(x, y, z) from the centroid or a member's axis (in or mm); None if placed with `at`."""
        return None if self._absolute else tuple(map(self._value, range(6, 9)))

    def __repr__(self) -> str:
        texts = [
            describe(array) + (f" {WAITING.label(_KINDS[i])}" * (i in self._quantities))
            for i, array in enumerate(self._arrays)
        ]
        fields = [
            f"{n}={t}" for n, t in zip(COMPONENTS, texts, strict=False) if t not in ("0", "-0")
        ]
        point = texts[6:8] if texts[8] == "0" else texts[6:]
        if self._absolute or set(point) != {"0"}:
            fields.append(f"{'at' if self._absolute else 'offset'}=({', '.join(point)})")
        return f"Load({', '.join(fields)})"


def _unit_labels_of(name: str, value: object, kind: Kind) -> UnitLabels:
    return tuple((name, said, kind) for said in map(unit_label, special_items(value)) if said)


def in_units(load: Load, units: Units) -> Load:
    """The load with its Pint quantities in a group's units. Every analysis starts here."""
    if not (load._quantities or load._unit_labels):
        return load
    for label in load._unit_labels:
        warn_of_unit_label(*label, units)
    force, length = units.kip / WAITING.kip, units.mm
    factors = (force,) * 3 + (force * length,) * 3 + (length,) * 3
    arrays = tuple(
        read_only(np.asarray(array * factors[i])) if i in load._quantities else array
        for i, array in enumerate(load._arrays)
    )
    return load._with(load.shape, arrays)


def from_origin(load: Load) -> Load:
    """A load that is in its group's units, with any `offset` measured from the origin."""
    if load._absolute:
        return load
    # A bad coordinate keeps the name that it was given by.
    point = zip(NAMES[False][6:], load._arrays[6:], strict=True)
    faults = tuple(f for name, at in point if at is not ZERO for f in FINITE.faults(name, at))
    return load._of(load.shape, LoadNumbers(load._arrays, True, ()), load._given_faults + faults)


def action_of(load: Load) -> Action:
    """The load's numbers."""
    fx, fy, fz, mx, my, mz, x, y, z = load._arrays
    return Action((fx, fy, fz), (mx, my, mz), (x, y, z), load._absolute)


def load_for_core(load: Load) -> tuple[tuple[Floats, ...], bool]:
    """The core's `load` and `absolute` arguments, for a load that is in its group's units."""
    return load._arrays, load._absolute


def corrected(load: Load, mx: Floats, my: Floats, x: Floats, y: Floats) -> Load:
    """A load that is in its group's units, with these added to its couples and to its point."""
    arrays = list(load._arrays)
    for i, change in ((3, mx), (4, my), (6, x), (7, y)):
        arrays[i] = read_only(np.asarray(arrays[i] + change))
    return load._with(np.broadcast_shapes(load.shape, mx.shape), tuple(arrays))


def load_faults(load: Load) -> Iterator[Fault]:
    """What is wrong with the values in the load's arrays."""
    yield from (fault for fault in load._given_faults if fault.bad.any())
    for name, values in zip(NAMES[load._absolute], load._arrays, strict=True):
        if values.ndim or not np.isfinite(values):
            yield from FINITE.faults(name, values)
