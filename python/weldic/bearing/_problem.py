"""Reads and judges the arguments that every analysis of a bearing joint takes."""

from __future__ import annotations

import reprlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from weldic._analysis.arguments import TOLERANCE
from weldic._base.arrays import Floats, Shape, common_shape
from weldic._base.errors import InputError, choose
from weldic._base.faults import NON_NEGATIVE, Fault, require
from weldic.bearing._joint import Joint
from weldic.laws import Law, _resolve

# In the order of the core's enumerations.
BLOCKS = ("triangular", "parabolic", "rectangular")
PROCEDURES = ("converged", "1972")


@dataclass(frozen=True)
class Options:
    """How a joint is solved."""

    law: Law
    block: str
    procedure: str
    tolerance: float

    @property
    def for_core(self) -> tuple[tuple[int, float, float], int, int, float]:
        block, procedure = BLOCKS.index(self.block), PROCEDURES.index(self.procedure)
        return self.law._parameters, block, procedure, self.tolerance


def read_options(law: str | Law, block: str, procedure: str, tolerance: float) -> Options:
    """The options, or an error that lists what is allowed."""
    return Options(
        _resolve(law),
        choose("block", block, BLOCKS),
        choose("procedure", procedure, PROCEDURES),
        TOLERANCE.scalar("tolerance", tolerance),
    )


def read_eccentricity(joint: Joint, eccentricity: Any) -> tuple[Floats, Shape]:
    """The eccentricity in the joint's units, and the shape that the two broadcast to."""
    if not isinstance(joint, Joint):
        raise InputError(
            f"joint is {reprlib.repr(joint)}; it must come from bearing.plate, bearing.tee or "
            "bearing.i_shape."
        )
    values = NON_NEGATIVE.argument("eccentricity", eccentricity, "length", joint._units)
    return values, common_shape({"joint": joint.shape, "eccentricity": values.shape})


def input_faults(joint: Joint, eccentricity: Floats, procedure: str = "") -> Iterator[Fault]:
    """Why the core refuses the rows that it does."""
    yield from joint._faults
    yield from NON_NEGATIVE.faults("eccentricity", eccentricity)
    length, units = joint._arrays[0], joint._units
    with np.errstate(all="ignore"):
        near = eccentricity <= 1e6 * length
    yield from require("eccentricity", eccentricity, near, "at most 1e6 times the length")
    if procedure == "1972":
        longest = 500 * units.inch  # the listing's 1,000 elements
        allowed = f"at most {longest:,g} {units.length} for the 1972 procedure"
        yield from require("length", length, length <= longest, allowed)
