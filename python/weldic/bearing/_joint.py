"""The joints: a plate, or a flanged section with a T or an I of welds."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import FieldValues, Floats, Shape, Values, compact, plain
from weldic._base.faults import NON_NEGATIVE, POSITIVE, Fault, Range, require, screen
from weldic._base.labels import labelled_like
from weldic._base.result import Record
from weldic._base.units import SYSTEMS, Units, UnitsName, unit_system
from weldic._model.inputs import Inputs
from weldic._model.noise import warn_of_large_leg

JointKind: TypeAlias = Literal["plate", "tee", "i_shape"]
KINDS: tuple[JointKind, ...] = get_args(JointKind)  # weldic::bearing::Kind
# In the order in which the core reads them.
_WEB = ("length", "thickness", "leg", "yield_stress", "fexx")
_FLANGES = (
    "flange_width",
    "flange_thickness",
    "flange_leg",
    "flange_yield_stress",
    "compression_width",
)
_LEGS = ("leg", "flange_leg")
_LENGTH = Range(1e-6, 1e9, "from 1e-6 to 1e9")
LEAST_PROPORTION = 1e-6


class Layer(NamedTuple):
    """A rectangle of steel, between two heights."""

    bottom: Values
    top: Values
    width: Values
    yield_stress: Values


class Joint(Record):
    """One bearing joint or an array of them, from `plate`, `tee` or `i_shape`.

    A plate's flange attributes are None. The heights in a joint's results are measured from the
    extreme compression fibre.

    Attributes:
        kind: "plate", "tee" or "i_shape".
        length: Of the plate, or of the web between the flanges, along the load, in inches or mm.
        thickness: Of the plate or web, in inches or mm.
        leg: Of the fillets on the plate or web, in inches or mm.
        yield_stress: Of the plate or web, in ksi or MPa.
        fexx: The weld metal's strength, in ksi or MPa.
        flange_width: Of the tension flange, in inches or mm.
        flange_thickness: Of each flange, in inches or mm.
        flange_leg: Of the flanges' fillets, in inches or mm.
        flange_yield_stress: Of the flanges, in ksi or MPa.
        compression_width: Of the compression flange, in inches or mm; 0 if there is none.
        units: The name of the unit system, such as "kip-in".
        shape: The shape that the arguments broadcast to; `()` if none is an array.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(yield_stress=50, fexx="E70", units="kip-in")
        >>> joints = wd.bearing.plate([8, 10, 12], 1, 5 / 16, **steel)
        >>> joints.shape, joints[1].length, joints[1].fexx  # in, ksi
        ((3,), 10.0, 70.0)
    """

    kind: JointKind
    length: Values
    thickness: Values
    leg: Values
    yield_stress: Values
    fexx: Values
    flange_width: Values | None = None
    flange_thickness: Values | None = None
    flange_leg: Values | None = None
    flange_yield_stress: Values | None = None
    compression_width: Values | None = None
    units: UnitsName
    _faults: tuple[Fault, ...]
    _may_be_t_section: bool = False  # a tee that was given no compression_width

    @property
    def depth(self) -> Values:
        """From the extreme compression fibre to the extreme tension fibre, in inches or mm."""
        return plain(np.broadcast_to(self._layers[-1].top, self.shape))

    def to_dict(self) -> dict[str, FieldValues]:
        """The kind, the dimensions, the strengths and the units.

        Returns:
            The attributes by name, in the joint's units. A plate has no entries for flanges.

        Examples:
            >>> import weldic as wd
            >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
            >>> joint.to_dict()
            {'kind': 'plate', 'length': 10.0, 'thickness': 1.0, 'leg': 0.3125,
             'yield_stress': 50.0, 'fexx': 70.0, 'units': 'kip-in'}
        """
        return {name: getattr(self, name) for name in ("kind", *self._names, "units")}

    @property
    def _names(self) -> tuple[str, ...]:
        return _WEB if self.kind == "plate" else _WEB + _FLANGES

    @cached_property
    def _arrays(self) -> tuple[Floats, ...]:
        return tuple(compact(np.asarray(getattr(self, name))) for name in self._names)

    @cached_property
    def _layers(self) -> tuple[Layer, Layer, Layer]:
        length, thickness, _, stress, _, *flanges = self._arrays
        width, overhang, _, flange_stress, pressed = flanges or (0.0, 0.0, 0.0, stress, 0.0)
        base = np.where(pressed > 0, overhang, 0.0)
        with np.errstate(all="ignore"):
            return (
                Layer(0.0, base, pressed, flange_stress),
                Layer(base, base + length, thickness, stress),
                Layer(base + length, base + length + overhang, width, flange_stress),
            )


class Flanges(NamedTuple):
    """The flanges of a joint that has them."""

    width: Values
    thickness: Values
    leg: Values
    compression_width: Values


class LayerWeld(NamedTuple):
    """The weld on one layer. An absent one has no length."""

    length: Values
    leg: Values


def joint_units(joint: Joint) -> Units:
    """The joint's unit system."""
    return SYSTEMS[joint.units]


def joint_faults(joint: Joint) -> tuple[Fault, ...]:
    """What is wrong with the joint's values."""
    return joint._faults


def joint_for_core(joint: Joint) -> tuple[int, tuple[Floats, ...], int]:
    """The core's `kind`, `joint` and `units` arguments."""
    return KINDS.index(joint.kind), joint._arrays, SYSTEMS[joint.units].code


def layers_of(joint: Joint) -> tuple[Layer, Layer, Layer]:
    """The compression flange, the web and the tension flange. An absent one has no depth."""
    return joint._layers


def flanges_of(joint: Joint) -> Flanges | None:
    """The joint's flanges; None for a plate."""
    width, thickness = joint.flange_width, joint.flange_thickness
    leg, pressed = joint.flange_leg, joint.compression_width
    if width is None or thickness is None or leg is None or pressed is None:
        return None
    return Flanges(width, thickness, leg, pressed)


def welds_of(joint: Joint) -> tuple[LayerWeld, LayerWeld, LayerWeld]:
    """The weld on each of `layers_of(joint)`."""
    web, flanges = LayerWeld(2 * joint.length, joint.leg), flanges_of(joint)
    if flanges is None:
        return LayerWeld(0.0, joint.leg), web, LayerWeld(0.0, joint.leg)
    pressed = flanges.compression_width if joint.kind == "i_shape" else 0.0
    return LayerWeld(pressed, flanges.leg), web, LayerWeld(flanges.width, flanges.leg)


def with_leg(joint: Joint, leg: Values, batch: Shape = ()) -> Joint:
    """The joint with one leg on every weld, and a batch's labels. The leg is not judged."""
    shape = labelled_like(np.broadcast_shapes(joint.shape, np.shape(leg)), batch)
    values = {name: leg if name in _LEGS else getattr(joint, name) for name in joint._names}
    fields = {name: np.broadcast_to(value, shape) for name, value in values.items()}
    faults = tuple(fault for fault in joint._faults if fault.name not in _LEGS)
    return Joint(shape=shape, kind=joint.kind, units=joint.units, _faults=faults, **fields)


def may_be_t_section(joint: Joint) -> bool:
    """Whether it is a tee whose compression flange was taken for granted."""
    return joint._may_be_t_section


def warn_of_large_legs(joint: Joint) -> None:
    """Warn of a leg that may be in sixteenths or other units."""
    warn_of_large_leg("leg", joint.leg, joint_units(joint))
    if joint.flange_leg is not None and np.any(joint.flange_leg != joint.leg):
        warn_of_large_leg("flange_leg", joint.flange_leg, joint_units(joint))


def plate(
    length: ArrayLike,
    thickness: ArrayLike,
    leg: ArrayLike,
    *,
    yield_stress: ArrayLike,
    fexx: ArrayLike,
    units: UnitsName,
) -> Joint:
    """A plate that stands on the support, with a fillet along the whole `length` of each face.

    Every number may be an array.

    Args:
        length: The plate's depth along the load, which is each weld's length, in inches or mm.
        thickness: The plate's, in inches or mm.
        leg: Of each fillet, in inches or mm.
        yield_stress: The plate's, in ksi or MPa. The bearing stress peaks at it.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).

    Returns:
        A `Joint`, for `bearing.solve`, `check`, `size` or `working_stress`.

    Raises:
        InputError: An argument is not allowed. The values in an array are judged later, by the
            analysis.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(yield_stress=50, fexx="E70", units="kip-in")
        >>> joint = wd.bearing.plate(length=10, thickness=1, leg=5 / 16, **steel)
        >>> round(wd.bearing.solve(joint, eccentricity=12).capacity, 1)  # kips
        77.1
    """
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
    units: UnitsName,
    flange_leg: ArrayLike | None = None,
    flange_yield_stress: ArrayLike | None = None,
    compression_width: ArrayLike | None = None,
) -> Joint:
    """A T of welds on an I-section: both faces of the web, and the outside of the tension flange.

    The compression flange has no weld, but it bears. For a T-section, which has no such flange,
    give `compression_width=0`. Every number may be an array.

    Args:
        length: Of the web between the flanges, and so of its two welds, in inches or mm.
        thickness: Of the web, in inches or mm.
        leg: Of the web's fillets, in inches or mm.
        flange_width: Of the tension flange, and the length of its weld, in inches or mm.
        flange_thickness: Of each flange, in inches or mm.
        yield_stress: Of the web, in ksi or MPa.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        flange_leg: Of a flange's fillet, in inches or mm; by default the web's.
        flange_yield_stress: Of the flanges, in ksi or MPa; by default the web's.
        compression_width: Of the compression flange, in inches or mm. By default it is
            `flange_width`, as in Dawe and Kulak's tests, and `check` and `size` then list
            "compression flange" as not checked.

    Returns:
        A `Joint`, for `bearing.solve`, `check`, `size` or `working_stress`.

    Raises:
        InputError: An argument is not allowed. The values in an array are judged later, by the
            analysis.

    Examples:
        The same welds on an I-section and on a T-section:

        >>> import weldic as wd
        >>> steel = dict(yield_stress=50, fexx="E70", units="kip-in")
        >>> flanges = dict(flange_width=6, flange_thickness=0.6, compression_width=[6, 0])
        >>> joints = wd.bearing.tee(length=10, thickness=0.4, leg=1 / 4, **flanges, **steel)
        >>> wd.bearing.solve(joints, eccentricity=20).capacity.round(1).tolist()  # kips
        [105.9, 36.3]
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
    units: UnitsName,
    flange_leg: ArrayLike | None = None,
    flange_yield_stress: ArrayLike | None = None,
    compression_width: ArrayLike | None = None,
) -> Joint:
    """An I-section, welded on both faces of its web and along the outside of both flanges.

    It is `tee` with a weld on the compression flange too, which adds only shear. Every number may
    be an array.

    Args:
        length: Of the web between the flanges, and so of its two welds, in inches or mm.
        thickness: Of the web, in inches or mm.
        leg: Of the web's fillets, in inches or mm.
        flange_width: Of the tension flange, and the length of its weld, in inches or mm.
        flange_thickness: Of each flange, in inches or mm.
        yield_stress: Of the web, in ksi or MPa.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        flange_leg: Of a flange's fillet, in inches or mm; by default the web's.
        flange_yield_stress: Of the flanges, in ksi or MPa; by default the web's.
        compression_width: Of the compression flange, and the length of its weld, in inches or mm;
            by default `flange_width`. It must be above zero.

    Returns:
        A `Joint`, for `bearing.solve`, `check`, `size` or `working_stress`.

    Raises:
        InputError: An argument is not allowed. The values in an array are judged later, by the
            analysis.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(yield_stress=50, fexx="E70", units="kip-in")
        >>> flanges = dict(flange_width=6, flange_thickness=0.6)
        >>> joint = wd.bearing.i_shape(length=10, thickness=0.4, leg=1 / 4, **flanges, **steel)
        >>> round(joint.depth, 1), round(wd.bearing.solve(joint, 20).capacity)  # in, kips
        (11.2, 106)
    """
    flanges = flange_width, flange_thickness, flange_leg, flange_yield_stress, compression_width
    return _joint("i_shape", units, length, thickness, leg, yield_stress, fexx, *flanges)


def _joint(kind: JointKind, units: UnitsName, *arguments: ArrayLike | None) -> Joint:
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
    doubts = {"_may_be_t_section": True} if kind == "tee" and arguments[-1] is None else {}
    return Joint(
        shape=shape, kind=kind, units=inputs.units.name, _faults=faults, **values, **doubts
    )


def _out_of_proportion(values: dict[str, Floats], names: list[str]) -> Iterator[Fault]:
    length = compact(values["length"])
    with np.errstate(all="ignore"):
        least, most = LEAST_PROPORTION * length, 1e3 * length
    for name in names:
        size = compact(values[name])
        holds = (size >= least) & (size <= most) | (size == 0)
        yield from require(name, size, holds, "from 1e-6 to 1,000 times the length")
