"""The joints: a plate, or a flanged section with a T or an I of welds."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Values, compact, plain
from weldic._base.faults import NON_NEGATIVE, POSITIVE, Fault, Range, require, screen
from weldic._base.result import Record
from weldic._base.units import SYSTEMS, Units, unit_system
from weldic._model.inputs import Inputs

KINDS = ("plate", "tee", "i_shape")  # weldic::bearing::Kind
# In the order in which the core reads them.
_WEB = ("length", "thickness", "leg", "yield_stress", "fexx")
_FLANGES = (
    "flange_width",
    "flange_thickness",
    "flange_leg",
    "flange_yield_stress",
    "compression_width",
)
_LENGTH = Range(1e-6, 1e9, "from 1e-6 to 1e9")
LEAST_PROPORTION = 1e-6


class Layer(NamedTuple):
    """A rectangle of steel, between two heights."""

    bottom: Any
    top: Any
    width: Any
    yield_stress: Any


class Joint(Record):
    """One bearing joint or an array of them, from `plate`, `tee` or `i_shape`.

    Its attributes are those functions' arguments, and `kind`, the function's name. A plate's flange
    attributes are None. Heights are measured from the extreme compression fibre.
    """

    kind: str
    length: Values
    thickness: Values
    leg: Values
    yield_stress: Values
    fexx: Values
    flange_width: Values = None
    flange_thickness: Values = None
    flange_leg: Values = None
    flange_yield_stress: Values = None
    compression_width: Values = None
    units: str
    _faults: tuple[Fault, ...]

    @property
    def depth(self) -> Values:
        """From the extreme compression fibre to the extreme tension fibre."""
        return plain(np.broadcast_to(self._layers[-1].top, self.shape))

    def to_dict(self) -> dict[str, Values]:
        """The kind, the dimensions, the strengths and the units."""
        return {name: getattr(self, name) for name in ("kind", *self._names, "units")}

    @property
    def _names(self) -> tuple[str, ...]:
        return _WEB if self.kind == "plate" else _WEB + _FLANGES

    @property
    def _units(self) -> Units:
        return SYSTEMS[self.units]

    @cached_property
    def _arrays(self) -> tuple[Floats, ...]:
        return tuple(compact(np.asarray(getattr(self, name))) for name in self._names)

    @property
    def _core_arguments(self) -> tuple[int, tuple[Floats, ...], int]:
        return KINDS.index(self.kind), self._arrays, self._units.code

    @cached_property
    def _layers(self) -> tuple[Layer, Layer, Layer]:
        """The compression flange, the web and the tension flange. An absent one has no depth."""
        length, thickness, _, stress, _, *flanges = self._arrays
        width, overhang, _, flange_stress, pressed = flanges or (0.0, 0.0, 0.0, stress, 0.0)
        base = np.where(pressed > 0, overhang, 0.0)
        with np.errstate(all="ignore"):
            return (
                Layer(0.0, base, pressed, flange_stress),
                Layer(base, base + length, thickness, stress),
                Layer(base + length, base + length + overhang, width, flange_stress),
            )

    @property
    def _welds(self) -> tuple[tuple[Any, Any], ...]:
        """The length and the leg of the weld on each layer."""
        web = (2 * self.length, self.leg)
        if self.kind == "plate":
            return (0.0, self.leg), web, (0.0, self.leg)
        pressed = self.compression_width if self.kind == "i_shape" else 0.0
        return (pressed, self.flange_leg), web, (self.flange_width, self.flange_leg)

    def _with_leg(self, leg: Any) -> Joint:
        """The joint with one leg on every weld. The leg is not judged."""
        shape = np.broadcast_shapes(self.shape, np.shape(leg))
        values = {name: leg if "leg" in name else getattr(self, name) for name in self._names}
        fields = {name: np.broadcast_to(value, shape) for name, value in values.items()}
        faults = tuple(fault for fault in self._faults if "leg" not in fault.name)
        return Joint(shape=shape, kind=self.kind, units=self.units, _faults=faults, **fields)


def plate(
    length: ArrayLike,
    thickness: ArrayLike,
    leg: ArrayLike,
    *,
    yield_stress: ArrayLike,
    fexx: ArrayLike,
    units: str,
) -> Joint:
    """A plate that stands on the support, with a fillet along the whole `length` of each face."""
    return _joint("plate", units, length, thickness, leg, yield_stress, fexx)


def tee(
    length: ArrayLike,
    thickness: ArrayLike,
    leg: ArrayLike,
    *,
    flange_width: ArrayLike,
    flange_thickness: ArrayLike,
    yield_stress: ArrayLike,
    fexx: ArrayLike,
    units: str,
    flange_leg: ArrayLike | None = None,
    flange_yield_stress: ArrayLike | None = None,
    compression_width: ArrayLike | None = None,
) -> Joint:
    """A T of welds on an I-section: both faces of the web, and the outside of the tension flange.

    The compression flange has no weld, but it bears. For a T-section, which has no such flange,
    give `compression_width=0`.

    Args:
        length, thickness, leg: Of the web, between the flanges, and of its welds.
        flange_width: Of the tension flange, and the length of its weld.
        flange_thickness: Of each flange.
        flange_leg, flange_yield_stress: By default, the web's.
        compression_width: Of the compression flange. By default, `flange_width`.
    """
    flanges = flange_width, flange_thickness, flange_leg, flange_yield_stress, compression_width
    return _joint("tee", units, length, thickness, leg, yield_stress, fexx, *flanges)


def i_shape(
    length: ArrayLike,
    thickness: ArrayLike,
    leg: ArrayLike,
    *,
    flange_width: ArrayLike,
    flange_thickness: ArrayLike,
    yield_stress: ArrayLike,
    fexx: ArrayLike,
    units: str,
    flange_leg: ArrayLike | None = None,
    flange_yield_stress: ArrayLike | None = None,
    compression_width: ArrayLike | None = None,
) -> Joint:
    """`tee`, with a weld along the outside of the compression flange too. It adds only shear."""
    flanges = flange_width, flange_thickness, flange_leg, flange_yield_stress, compression_width
    return _joint("i_shape", units, length, thickness, leg, yield_stress, fexx, *flanges)


def _joint(kind: str, units: str, *arguments: Any) -> Joint:
    inputs = Inputs(unit_system(units))
    defaults = {
        "flange_leg": "leg",
        "flange_yield_stress": "yield_stress",
        "compression_width": "flange_width",
    }
    values: dict[str, Floats] = {}
    sizes = []
    for name, value in zip(_WEB + _FLANGES, arguments, strict=False):
        if value is None and name in defaults:
            values[name] = values[defaults[name]]
        elif name == "fexx":
            values[name] = inputs.electrode(value)
        elif name.endswith("stress"):
            values[name] = inputs.stress(name, value)
        elif name == "length":
            values[name] = inputs.number(name, value, "length", _LENGTH)
        else:
            may_be_zero = (kind, name) == ("tee", "compression_width")
            allowed = NON_NEGATIVE if may_be_zero else POSITIVE
            values[name] = inputs.number(name, value, "length", allowed)
            sizes.append(name)
    shape = inputs.shape
    faults = (*inputs.faults, *_out_of_proportion(values, sizes))
    if not shape:
        screen(faults, shape, "raise")
    else:
        values = {name: np.broadcast_to(value, shape) for name, value in values.items()}
    return Joint(shape=shape, kind=kind, units=inputs.units.name, _faults=faults, **values)


def _out_of_proportion(values: dict[str, Floats], names: list[str]) -> Iterator[Fault]:
    length = compact(values["length"])
    with np.errstate(all="ignore"):
        least, most = LEAST_PROPORTION * length, 1e3 * length
    for name in names:
        size = compact(values[name])
        holds = (size >= least) & (size <= most) | (size == 0)
        yield from require(name, size, holds, "from 1e-6 to 1,000 times the length")
