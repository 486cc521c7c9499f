"""The steel parts that a weld group joins."""

from __future__ import annotations

import reprlib
from dataclasses import KW_ONLY, dataclass, fields
from typing import Literal, TypeAlias, TypedDict, get_args

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats
from weldic._base.errors import Complaint, InputError, choose, refusal
from weldic._base.faults import Range
from weldic._model.inputs import Inputs

PartJoint: TypeAlias = Literal["edge", "face", "tee"]
Grade: TypeAlias = Literal["S235", "S275", "S355", "S420", "S460"]

JOINTS: tuple[PartJoint, ...] = get_args(PartJoint)
GRADES: tuple[Grade, ...] = get_args(Grade)
# EN 1993-1-8:2005, Table 4.1.
CORRELATION_FACTORS: dict[Grade, float] = {
    "S235": 0.80,
    "S275": 0.85,
    "S355": 0.90,
    "S420": 1.00,
    "S460": 1.00,
}
# The subject of a complaint about all the parts.
EACH_PART = "each of parts"
_CORRELATION = Range(0.8, 1.5, "from 0.8 to 1.5")


class PartValues(TypedDict, total=False):
    """A part's arguments, with its numbers in the group's units. What was not given is absent."""

    thickness: Floats
    yield_stress: Floats
    tensile_strength: Floats
    joint: PartJoint
    fillets: Floats
    grade: Grade
    correlation_factor: Floats


@dataclass(frozen=True)
class Part:
    """One of the two parts that the welds join, in the group's units. Any number may be an array.

    A limit state that needs a value that is not given is reported as not checked.

    Args:
        joint: How the welds meet the part. "edge": it lies flat and they run along its edge, as on
            a lap plate. "face": they lie on its face, as on a column flange. "tee": it stands on
            the weld plane. Left out, the greatest leg along an edge applies, all force counts as
            shear and two fillets share the thickness, which is safe for all three.
        fillets: How many lines of weld load the same thickness: 2 with a fillet on each face.
            The default is 1 for "edge" and "face", and 2 otherwise.
        grade: "S235", "S275", "S355", "S420" or "S460", which sets EN 1993-1-8's βw.
        correlation_factor: βw itself, in place of `grade`.
    """

    thickness: ArrayLike | None = None
    _: KW_ONLY
    yield_stress: ArrayLike | None = None
    tensile_strength: ArrayLike | None = None
    joint: PartJoint | None = None
    fillets: ArrayLike | None = None
    grade: Grade | None = None
    correlation_factor: ArrayLike | None = None

    def _values(self, name: str, inputs: Inputs) -> PartValues:
        values: PartValues = {}
        if self.thickness is not None:
            values["thickness"] = inputs.number(f"{name}.thickness", self.thickness, "length")
        for key in ("yield_stress", "tensile_strength"):
            if getattr(self, key) is not None:
                values[key] = inputs.stress(f"{name}.{key}", getattr(self, key))
        if self.yield_stress is not None and self.tensile_strength is not None:
            fy, fu = values["yield_stress"], values["tensile_strength"]
            inputs.require(f"{name}.yield_stress", fy, fy <= fu, "at most the tensile strength")
        if self.joint is not None:
            values["joint"] = choose(f"{name}.joint", self.joint, JOINTS)
        usual = 1.0 if self.joint in ("edge", "face") else 2.0
        fillets = usual if self.fillets is None else self.fillets
        values["fillets"] = inputs.count(f"{name}.fillets", fillets)
        if self.grade is not None and self.correlation_factor is not None:
            raise refusal(
                Complaint(name, "has both grade and correlation_factor; give one of them.")
            )
        if self.grade is not None:
            values["grade"] = choose(f"{name}.grade", self.grade, GRADES)
        if self.correlation_factor is not None:
            values["correlation_factor"] = inputs.number(
                f"{name}.correlation_factor", self.correlation_factor, "ratio", _CORRELATION
            )
        return values


def read_parts(parts: object, inputs: Inputs) -> tuple[PartValues, ...]:
    """The values of no part, one part or two."""
    if isinstance(parts, Part):
        return (parts._values("parts", inputs),)
    listed = () if parts is None else parts
    if (
        not isinstance(listed, tuple | list)
        or len(listed) > 2
        or not all(isinstance(part, Part) for part in listed)
    ):
        raise InputError(
            f"parts is {reprlib.repr(parts)}; it must be a Part or a pair of them.",
            argument="parts",
        )
    return tuple(part._values(f"parts[{i}]", inputs) for i, part in enumerate(listed))


def part_arguments(index: int) -> dict[str, str]:
    """The fields of one of `parts`, by the names that complaints give them."""
    return {f"parts[{index}].{field.name}": field.name for field in fields(Part)}


def thinnest(parts: list[PartValues] | tuple[PartValues, ...]) -> Floats | None:
    """The least of the thicknesses that are given, or None."""
    given = [part["thickness"] for part in parts if "thickness" in part]
    return np.minimum(given[0], given[-1]) if given else None
