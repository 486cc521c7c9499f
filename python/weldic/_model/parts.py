"""The steel parts that a weld group joins."""

import reprlib
from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, fields
from typing import Literal, NamedTuple, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Shape, Values, as_floats, plain, take
from weldic._base.errors import Complaint, InputError, choose, refusal
from weldic._base.faults import Fault, Range
from weldic._base.holders import owns_arguments
from weldic._base.stored import Fields, Stored, attributes, store_as
from weldic._base.units import Kind, Units
from weldic._model.inputs import Inputs
from weldic._model.steels import SteelName

PartJoint: TypeAlias = Literal["edge", "face", "tee"]
Grade: TypeAlias = Literal["S235", "S275", "S355", "S420", "S460"]

JOINTS: tuple[PartJoint, ...] = get_args(PartJoint)
GRADES: tuple[Grade, ...] = get_args(Grade)
# The subject of a complaint about all the parts.
EACH_PART = "each of parts"
_CORRELATION = Range(0.8, 1.5, "from 0.8 to 1.5")
_PART_NAMES = ("parts[0]", "parts[1]")
_KINDS: tuple[tuple[str, Kind], ...] = (
    ("thickness", "length"),
    ("yield_stress", "stress"),
    ("tensile_strength", "stress"),
    ("fillets", "ratio"),
    ("correlation_factor", "ratio"),
)
_LARGEST_EXACT_INTEGER = 2**53


@owns_arguments
@dataclass(frozen=True)
class Part(Stored):
    """One of the two parts that the welds join, in the group's units. Any number may be an array.

    Pass one or both to `check` or `size` as `parts`. That is when their values are judged, and a
    bad one raises `InputError`. A limit state that needs a value that is not given is reported as
    not checked.

    Args:
        thickness: The steel's, at the welds (in or mm). Leave it out for the member of a group that
            goes `around` a profile.
        yield_stress: Fy, from 20 to 135 ksi (138 to 930 MPa).
        tensile_strength: Fu, in the same range and no less than Fy (ksi or MPa).
        joint: How the welds meet the part. "edge": it lies flat and they run along its edge, as on
            a lap plate. "face": they lie on its face, as on a column flange. "tee": it stands on
            the weld plane, as a shear tab does. Left out, the greatest leg along an edge applies,
            all force counts as shear and two fillets share the thickness, which is safe for the
            steel. But welds a thickness apart keep a directional increase that "edge" would drop,
            so give it under tension out of the plane.
        fillets: How many lines of weld load the same thickness: 2 with a fillet on each face, as on
            a web between two angles. The default is 1 for "edge" and "face", and 2 otherwise.
        grade: "S235", "S275", "S355", "S420" or "S460", which sets EN 1993-1-8's βw but not the
            stresses. With a group that goes `around` a profile it also gives the stresses, and may
            be another steel, such as "A992" or "A500-C".
        correlation_factor: βw itself, from 0.8 to 1.5, in place of `grade`.

    Examples:
        A 3/8 in shear tab with a fillet on each face:

        >>> import weldic as wd
        >>> group = wd.WeldGroup.vertical_pair(12, 3 / 8, leg=5 / 16, fexx="E70", units="kip-in")
        >>> tab = wd.Part(3 / 8, yield_stress=50, tensile_strength=65, joint="tee")
        >>> result = wd.check(group, wd.Load(fy=-100), code="aisc360-22-lrfd", parts=tab)
        >>> result.governing, round(result.utilization, 2)
        ('part 1 shear rupture', 0.76)
    """

    thickness: ArrayLike | None = None
    _: KW_ONLY
    yield_stress: ArrayLike | None = None
    tensile_strength: ArrayLike | None = None
    joint: PartJoint | None = None
    fillets: ArrayLike | None = None
    grade: SteelName | None = None
    correlation_factor: ArrayLike | None = None


class PartNumbers(NamedTuple):
    """A part in its group's units, in the order that the core reads it. It is not yet judged."""

    thickness: Values | None
    yield_stress: Values | None
    tensile_strength: Values | None
    fillets: Values | None
    correlation_factor: Values | None
    joint: int  # weldic::Meeting
    grade: int  # weldic::Grade
    name: str  # of the argument

    @property
    def names_its_steel(self) -> bool:
        """Whether it has a tensile strength, and a grade or a correlation factor."""
        has_factor = bool(self.grade) or self.correlation_factor is not None
        return has_factor and self.tensile_strength is not None

    def take(self, shape: Shape, index: object) -> "PartNumbers":
        """The rows `index` of a batch of that shape."""
        rows = (
            take(value, shape, index) if isinstance(value, np.ndarray) else value for value in self
        )
        return PartNumbers._make(rows)

    def as_part(self, shape: Shape) -> Part:
        """The part, with each number at the batch's shape."""
        joint = (None, *JOINTS)[self.joint]
        usual = 1.0 if joint in ("edge", "face") else 2.0
        numbers = self._replace(fillets=usual) if self.fillets is None else self
        thickness, yield_stress, tensile_strength, fillets, correlation_factor = (
            None if value is None else plain(np.broadcast_to(value, shape)) for value in numbers[:5]
        )
        return Part(
            thickness,
            yield_stress=yield_stress,
            tensile_strength=tensile_strength,
            joint=joint,
            fillets=fillets,
            grade=(None, *GRADES)[self.grade],
            correlation_factor=correlation_factor,
        )


def _part_fields(part: PartNumbers) -> Fields:
    """With names in place of the core's numbers, which may change."""
    names = {"joint": (None, *JOINTS)[part.joint], "grade": (None, *GRADES)[part.grade]}
    return attributes(part) | names


def _opened_part(joint: PartJoint | None, grade: Grade | None, **others: object) -> PartNumbers:
    fields = others | {"joint": (None, *JOINTS).index(joint), "grade": (None, *GRADES).index(grade)}
    return PartNumbers._make(fields[name] for name in PartNumbers._fields)


store_as("part", PartNumbers, _part_fields, _opened_part)


def read_parts(parts: object, units: Units) -> tuple[tuple[PartNumbers, ...], dict[str, Shape]]:
    """The numbers of one part or of a list of them, and the shapes of those that are arrays."""
    shapes: dict[str, Shape] = {}
    if isinstance(parts, Part):
        return (_read_part(parts, "parts", units, shapes),), shapes
    if isinstance(parts, tuple | list) and len(parts) <= len(_PART_NAMES):
        named = zip(parts, _PART_NAMES, strict=False)
        read = [_read_part(p, name, units, shapes) for p, name in named if isinstance(p, Part)]
        if len(read) == len(parts):
            return tuple(read), shapes
    raise InputError(
        f"parts is {reprlib.repr(parts)}; it must be a Part or a pair of them.", argument="parts"
    )


def _read_part(part: Part, name: str, units: Units, shapes: dict[str, Shape]) -> PartNumbers:
    given = vars(part)  # as the fields would each be copied
    joint, grade = given["joint"], given["grade"]
    if grade is not None and given["correlation_factor"] is not None:
        raise refusal(Complaint(name, "has both grade and correlation_factor; give one of them."))
    meeting = 0 if joint is None else 1 + JOINTS.index(choose(f"{name}.joint", joint, JOINTS))
    steel = 0 if grade is None else 1 + GRADES.index(choose(f"{name}.grade", grade, GRADES))
    numbers: list[Values | None] = []
    for key, kind in _KINDS:
        value = given[key]
        if value is None or type(value) is float:
            numbers.append(value)
        elif type(value) is int and abs(value) < _LARGEST_EXACT_INTEGER:
            numbers.append(float(value))
        else:
            array = as_floats(f"{name}.{key}", value, kind, units)
            numbers.append(np.asarray(array) if array.ndim else float(array))
            shapes[f"{name}.{key}"] = array.shape
    return PartNumbers._make((*numbers, meeting, steel, name))


def part_faults(parts: Iterable[PartNumbers], units: Units) -> list[Fault]:
    """What is wrong with the parts' arrays. A bad scalar is refused at once."""
    inputs = Inputs(units)
    for thickness, fy, fu, fillets, factor, _, _, name in parts:
        if thickness is not None:
            inputs.number(f"{name}.thickness", thickness, "length")
        for key, stress in (("yield_stress", fy), ("tensile_strength", fu)):
            if stress is not None:
                inputs.stress(f"{name}.{key}", stress)
        if fy is not None and fu is not None:
            inputs.require(f"{name}.yield_stress", fy, fy <= fu, "at most the tensile strength")
        if fillets is not None:
            inputs.count(f"{name}.fillets", fillets)
        if factor is not None:
            inputs.number(f"{name}.correlation_factor", factor, "ratio", _CORRELATION)
    return inputs.faults


def part_arguments(index: int) -> dict[str, str]:
    """The fields of one of `parts`, by the names that complaints give them."""
    return {f"parts[{index}].{field.name}": field.name for field in fields(Part)}
