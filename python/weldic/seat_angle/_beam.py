"""The beam that a seat carries."""

from __future__ import annotations

import reprlib
from dataclasses import dataclass

from numpy.typing import ArrayLike

from weldic._base.arrays import Floats
from weldic._base.errors import InputError
from weldic._base.holders import owns_arguments
from weldic._base.stored import Stored
from weldic._model.inputs import Inputs


@owns_arguments
@dataclass(frozen=True, kw_only=True, eq=False)
class Beam(Stored):
    """The end of the beam that a seat carries, in the units of the call that takes it.

    Each value may be an array. The values are judged by that call.

    Args:
        web_thickness: In inches or mm.
        k: From the outer face of the flange to the web's toe of the fillet, in inches or mm. It is
            Lyse and Schreiner's N.
        yield_stress: Of the web, in ksi or MPa.
        depth: The beam's overall depth, in inches or mm. Only the AISC procedure needs it.
        flange_thickness: In inches or mm. Only the AISC procedure needs it.

    Examples:
        >>> import weldic as wd
        >>> beam = wd.seat_angle.Beam(
        ...     web_thickness=0.4, k=1.12, yield_stress=50, depth=21, flange_thickness=0.615
        ... )
        >>> seat = dict(length=8, outstanding_leg=4, weld_length=8, yield_stress=50, fexx="E70")
        >>> design = dict(beam=beam, code="aisc360-22-lrfd", units="kip-in", **seat)
        >>> result = wd.seat_angle.check_aisc(54.8, thickness=5 / 8, leg=5 / 16, **design)
        >>> round(result.limit_state("web local yielding").available)  # kips: Fy tw (2.5 k + 3.25)
        121
    """

    web_thickness: ArrayLike
    k: ArrayLike
    yield_stress: ArrayLike
    depth: ArrayLike | None = None
    flange_thickness: ArrayLike | None = None


def read_web(inputs: Inputs, beam: Beam) -> tuple[Floats, Floats, Floats]:
    """The web's thickness, k and the yield stress."""
    if not isinstance(beam, Beam):
        raise InputError(
            f"beam is {reprlib.repr(beam)}; it must be a seat_angle.Beam.", argument="beam"
        )
    return (
        inputs.number("beam.web_thickness", beam.web_thickness, "length"),
        inputs.number("beam.k", beam.k, "length"),
        inputs.stress("beam.yield_stress", beam.yield_stress),
    )
