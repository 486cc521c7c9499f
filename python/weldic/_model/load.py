"""A batch of loads."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import (
    Floats,
    Shape,
    Values,
    common_shape,
    describe,
    is_quantity,
    plain,
    read_only,
    shape_after,
    take,
)
from weldic._base.batch import Batch
from weldic._base.errors import InputError
from weldic._base.faults import FINITE, Fault
from weldic._base.units import SYSTEMS, Kind, Units
from weldic._model.points import coordinates

COMPONENTS = ("fx", "fy", "fz", "mx", "my", "mz")
_KINDS: tuple[Kind, ...] = ("force",) * 3 + ("moment",) * 3 + ("length",) * 3
_NAMES = {
    absolute: (*COMPONENTS, *(f"{'at' if absolute else 'offset'}.{axis}" for axis in "xyz"))
    for absolute in (False, True)
}
_ZERO = read_only(np.array(0.0))
_UNSET: Any = 0.0
# A load has no unit system until it meets a group, so Pint quantities wait in this one.
_QUANTITY_UNITS = SYSTEMS["N-mm"]


class Load(Batch):
    """Forces and moments on a weld group, in the group's units: one load, or an array of them.

    x is right, y is up and z is towards the viewer; moments follow the right-hand rule.

    Args:
        at: The point that the forces pass through: (x, y) or (x, y, z).
        offset: The same point, measured from the group's centroid. With neither, the forces pass
            through the centroid. Each coordinate may be an array.
    """

    _arrays: tuple[Floats, ...]  # the six components, then the point
    _absolute: bool
    _quantities: tuple[int, ...]
    _given_faults: tuple[Fault, ...] = ()  # of arguments that the components were made from

    def __init__(
        self,
        *,
        fx: ArrayLike = _UNSET,
        fy: ArrayLike = _UNSET,
        fz: ArrayLike = _UNSET,
        mx: ArrayLike = _UNSET,
        my: ArrayLike = _UNSET,
        mz: ArrayLike = _UNSET,
        at: Any = None,
        offset: Any = None,
    ) -> None:
        absolute = at is not None
        if absolute and offset is not None:
            raise InputError("Both at and offset are given; a load takes one of them, or neither.")
        point = at if absolute else offset
        where = () if point is None else coordinates("at" if absolute else "offset", point, (2, 3))
        names, arrays, shapes, quantities = _NAMES[absolute], [_ZERO] * 9, {}, []
        for i, value in enumerate((fx, fy, fz, mx, my, mz, *where)):
            if value is not _UNSET:
                arrays[i] = array = FINITE.argument(names[i], value, _KINDS[i], _QUANTITY_UNITS)
                if type(value) is float or type(value) is int:
                    continue
                shapes[names[i]] = array.shape
                if is_quantity(value):
                    quantities.append(i)
        self.__dict__.update(
            shape=common_shape(shapes) if shapes else (),
            _arrays=tuple(arrays),
            _absolute=absolute,
            _quantities=tuple(quantities),
        )

    @classmethod
    def inclined(cls, p: ArrayLike, angle: ArrayLike = 0.0, ex: ArrayLike = 0.0) -> Self:
        """A force as the AISC Manual's tables draw it.

        It passes through the point `ex` to the right of the centroid. At `angle` 0 it points
        straight down; a positive angle, in degrees, turns it away from the group: towards +x, or
        towards -x when `ex` is negative.
        """
        force = FINITE.argument("p", p, "force", _QUANTITY_UNITS)
        degrees = FINITE.argument("angle", angle, "angle")
        arm = FINITE.argument("ex", ex, "length", _QUANTITY_UNITS)
        shape = common_shape({"p": force.shape, "angle": degrees.shape, "ex": arm.shape})
        with np.errstate(invalid="ignore"):
            # cos is written as a sine so that 90° gives an exact zero.
            across, down = np.sin(np.radians(degrees)), np.sin(np.radians(90 - np.abs(degrees)))
            fx, fy = force * (np.where(arm < 0, -across, across)), force * -down
        arrays = (np.asarray(fx), np.asarray(fy), *[_ZERO] * 4, arm, _ZERO, _ZERO)
        given = {"p": force, "angle": degrees, "ex": arm} if shape else {}
        return cls._of(
            shape=shape,
            _arrays=tuple(map(read_only, arrays)),
            _absolute=False,
            _quantities=(0, 1) * is_quantity(p) + (6,) * is_quantity(ex),
            _given_faults=tuple(f for item in given.items() for f in FINITE.faults(*item)),
        )

    def _in(self, units: Units) -> Self:
        """This load with its Pint quantities in a group's units. Every analysis starts here."""
        if not self._quantities:
            return self
        force, length = units.kip / _QUANTITY_UNITS.kip, units.mm
        factors = (force,) * 3 + (force * length,) * 3 + (length,) * 3
        arrays = tuple(
            read_only(np.asarray(array * factors[i])) if i in self._quantities else array
            for i, array in enumerate(self._arrays)
        )
        return self._of(**{**self.__dict__, "_arrays": arrays, "_quantities": ()})

    def _about(self, centroid: tuple[Any, Any]) -> tuple[Floats, ...]:
        """The six components about the centroid, each at its own shape."""
        fx, fy, fz, mx, my, mz, x, y, z = self._arrays
        if self._absolute:
            x, y = x - centroid[0], y - centroid[1]
        return fx, fy, fz, mx + (y * fz - z * fy), my + (z * fx - x * fz), mz + (x * fy - y * fx)

    def _take(self, shape: Shape, index: Any) -> Self:
        arrays = tuple(take(a, shape, index) if a.ndim else a for a in self._arrays)
        faults = tuple(fault._take(shape, index) for fault in self._given_faults)
        changed = {"_arrays": arrays, "_given_faults": faults, "shape": shape_after(shape, index)}
        return self._of(**self.__dict__ | changed)

    def _faults(self) -> Iterator[Fault]:
        """What is wrong with the values in the load's arrays."""
        yield from (fault for fault in self._given_faults if fault.bad.any())
        for name, values in zip(_NAMES[self._absolute], self._arrays, strict=True):
            if values.ndim or not np.isfinite(values):
                yield from FINITE.faults(name, values)

    def _value(self, i: int) -> Values:
        return plain(np.broadcast_to(self._arrays[i], self.shape))

    # Values given as Pint quantities read back in newtons and millimetres.
    fx = property(lambda self: self._value(0), doc="The force along x.")
    fy = property(lambda self: self._value(1), doc="The force along y.")
    fz = property(lambda self: self._value(2), doc="The force along z.")
    mx = property(lambda self: self._value(3), doc="The couple about x.")
    my = property(lambda self: self._value(4), doc="The couple about y.")
    mz = property(lambda self: self._value(5), doc="The couple about z.")

    @property
    def at(self) -> tuple[Values, ...] | None:
        """(x, y, z) of the load, if it was placed with `at`."""
        return tuple(map(self._value, range(6, 9))) if self._absolute else None

    @property
    def offset(self) -> tuple[Values, ...] | None:
        """(x, y, z) of the load from the centroid, unless it was placed with `at`."""
        return None if self._absolute else tuple(map(self._value, range(6, 9)))

    def __repr__(self) -> str:
        texts = [
            describe(array) + (f" {_QUANTITY_UNITS.label(_KINDS[i])}" * (i in self._quantities))
            for i, array in enumerate(self._arrays)
        ]
        fields = [
            f"{n}={t}" for n, t in zip(COMPONENTS, texts, strict=False) if t not in ("0", "-0")
        ]
        point = texts[6:8] if texts[8] == "0" else texts[6:]
        if self._absolute or set(point) != {"0"}:
            fields.append(f"{'at' if self._absolute else 'offset'}=({', '.join(point)})")
        return f"Load({', '.join(fields)})"
