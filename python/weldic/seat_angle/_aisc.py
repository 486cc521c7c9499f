"""The unstiffened welded seat of the AISC Manual, Part 10, with AISC 360-22."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats
from weldic._base.errors import InputError, choose
from weldic._base.faults import ErrorMode, Fault
from weldic._base.units import UnitsName, unit_system
from weldic._design.aisc360 import (
    RUPTURE,
    SHEAR_YIELD,
    TENSION_YIELD,
    Factor,
    LegLimits,
    edge_setback,
    greatest_counted_leg,
    least_leg,
)
from weldic._design.limit_states import LimitState, limit_state, not_checked
from weldic._design.names import AISC360_NAMES, WELD_METAL, Aisc360Name
from weldic._design.shop import passing_size, shop_size
from weldic._model.inputs import Inputs, as_force
from weldic._model.section import THROAT_PER_LEG
from weldic.seat_angle._aisc_web import Web
from weldic.seat_angle._arguments import fits, read_leg, read_reaction
from weldic.seat_angle._beam import Beam
from weldic.seat_angle._names import ANGLE_AT_WELDS, ANGLE_FLEXURE, ANGLE_SHEAR
from weldic.seat_angle._results import (
    SeatCheck,
    SeatSize,
    checked,
    shared_symbol,
    sized,
    surroundings,
)

_MANUAL = "AISC Manual, Part 10"
SETBACK_INCHES = 3 / 4  # from the support to the end of the beam, with its underrun
FILLET_INCHES = 3 / 8  # from the vertical leg to the critical section of the outstanding leg
_LONG_WELD_LEGS = 100  # J2.2b


class _Factors(NamedTuple):
    """The factors of one design method."""

    yielding: Factor
    flexure: Factor
    rupture: Factor


_CODES = {
    code: _Factors(*(each.chosen(lrfd=lrfd) for each in (SHEAR_YIELD, TENSION_YIELD, RUPTURE)))
    for code, lrfd in (("aisc360-22-lrfd", True), ("aisc360-22-asd", False))
}


def check_aisc(
    reaction: ArrayLike,
    *,
    thickness: ArrayLike,
    leg: ArrayLike,
    length: ArrayLike,
    outstanding_leg: ArrayLike,
    weld_length: ArrayLike,
    yield_stress: ArrayLike,
    fexx: ArrayLike,
    code: Aisc360Name,
    units: UnitsName,
    beam: Beam | None = None,
    bearing_length: ArrayLike | None = None,
    support_thickness: ArrayLike | None = None,
    errors: ErrorMode = "raise",
) -> SeatCheck:
    """Check an unstiffened welded seat: its outstanding leg, its welds and the beam's web.

    This is the procedure of the AISC Manual, Part 10, with AISC 360-22. The beam's end is taken to
    be 3/4 in from the support. Every number may be an array.

    Args:
        reaction: The beam's end reaction, zero or more, in kips, N or kN. It is factored for LRFD,
            and at service level for ASD.
        thickness: The angle's, in inches or mm.
        leg: Of each of the two vertical fillet welds, in inches or mm.
        length: The angle's, across the beam, in inches or mm.
        outstanding_leg: The width of the angle's horizontal leg, in inches or mm.
        weld_length: Of each of the two vertical welds, in inches or mm.
        yield_stress: The angle's, in ksi or MPa.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        code: "aisc360-22-lrfd" or "aisc360-22-asd".
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        beam: The supported `Beam`, with its `depth` and `flange_thickness`. Give this or
            `bearing_length`.
        bearing_length: In place of `beam`, the length of bearing that its web needs for this
            reaction, in inches or mm. The web is then not checked.
        support_thickness: In inches or mm. It lowers the least weld leg, where the support is
            thinner than the angle.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A `SeatCheck`, with `passed`, `utilization`, `governing` and `not_checked`.

    Raises:
        InputError: An argument is not allowed, `beam` and `bearing_length` are both given or both
            left out, or the seat is outside the procedure's limits. A seat that is too weak is no
            error; `passed` is then false.

    Examples:
        >>> import weldic as wd
        >>> beam = wd.seat_angle.Beam(
        ...     web_thickness=0.4, k=1.12, yield_stress=50, depth=21, flange_thickness=0.615
        ... )
        >>> seat = dict(length=8, outstanding_leg=4, weld_length=8, yield_stress=50, fexx="E70")
        >>> design = dict(beam=beam, code="aisc360-22-lrfd", units="kip-in", **seat)
        >>> result = wd.seat_angle.check_aisc(54.8, thickness=5 / 8, leg=5 / 16, **design)
        >>> result.passed, round(result.utilization, 2), result.governing
        (True, 0.82, 'weld metal')
    """
    inputs = Inputs(unit_system(units))
    t, w = inputs.number("thickness", thickness, "length"), read_leg(inputs, leg)
    with np.errstate(all="ignore"):
        seat = _AiscSeat(inputs, code, reaction, length, outstanding_leg, yield_stress)
        seat.read_welds(weld_length, fexx, support_thickness)
        seat.read_bearing(beam, bearing_length)
        seat.limit_thickness("thickness", t)
        return checked(inputs, seat.limit_states, t, w, errors)


def size_aisc(
    reaction: ArrayLike,
    *,
    length: ArrayLike,
    outstanding_leg: ArrayLike,
    weld_length: ArrayLike,
    yield_stress: ArrayLike,
    fexx: ArrayLike,
    code: Aisc360Name,
    units: UnitsName,
    beam: Beam | None = None,
    bearing_length: ArrayLike | None = None,
    support_thickness: ArrayLike | None = None,
    errors: ErrorMode = "raise",
) -> SeatSize:
    """The least thickness of angle and leg of weld that pass `check_aisc`.

    The sizes keep the limits of AISC 360-22 on a fillet's leg too. Every number may be an array.

    Args:
        reaction: The beam's end reaction, zero or more, in kips, N or kN. It is factored for LRFD,
            and at service level for ASD.
        length: The angle's, across the beam, in inches or mm.
        outstanding_leg: The width of the angle's horizontal leg, in inches or mm.
        weld_length: Of each of the two vertical welds, in inches or mm.
        yield_stress: The angle's, in ksi or MPa.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        code: "aisc360-22-lrfd" or "aisc360-22-asd".
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        beam: The supported `Beam`, with its `depth` and `flange_thickness`. Give this or
            `bearing_length`.
        bearing_length: In place of `beam`, the length of bearing that its web needs for this
            reaction, in inches or mm. The web is then not checked.
        support_thickness: In inches or mm. It lowers the least weld leg, where the support is
            thinner than the angle.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A `SeatSize`, with the shop sizes `thickness` and `leg` in inches or mm, and that seat's
        `utilization` and `not_checked`.

    Raises:
        InputError: An argument is not allowed, or the seat is outside the procedure's limits.
        SolveError: No thickness and leg pass, as when the beam's web is too weak.

    Examples:
        >>> import weldic as wd
        >>> beam = wd.seat_angle.Beam(
        ...     web_thickness=0.4, k=1.12, yield_stress=50, depth=21, flange_thickness=0.615
        ... )
        >>> seat = dict(length=8, outstanding_leg=4, weld_length=8, yield_stress=50, fexx="E70")
        >>> design = dict(beam=beam, code="aisc360-22-lrfd", units="kip-in", **seat)
        >>> least = wd.seat_angle.size_aisc(54.8, **design)
        >>> least.thickness, least.leg  # in
        (0.5625, 0.3125)
    """
    inputs = Inputs(unit_system(units))
    with np.errstate(all="ignore"):
        seat = _AiscSeat(inputs, code, reaction, length, outstanding_leg, yield_stress)
        seat.read_welds(weld_length, fexx, support_thickness)
        seat.read_bearing(beam, bearing_length)
        required_thickness = seat.required_thickness()
        required_leg = seat.reaction / seat.weld_force_per_leg
        thickness = passing_size(required_thickness, inputs.units)
        least = shop_size(seat.least_leg(thickness), inputs.units)
        leg = np.maximum(passing_size(required_leg, inputs.units), least)
        # An angle thickened only to take its weld is never too thick for that weld.
        thickness = np.maximum(thickness, leg)
        edge = shop_size(leg + edge_setback(thickness, inputs.units), inputs.units)
        thickness = np.maximum(thickness, edge)
        seat.limit_thickness("The thickness that the angle and its weld need", thickness)
        return sized(
            inputs,
            seat.limit_states,
            errors,
            required_thickness=required_thickness,
            thickness=thickness,
            required_leg=required_leg,
            leg=leg,
        )


class _AiscSeat:
    """A seat's arguments other than its thickness and weld leg, under the Manual's symbols."""

    def __init__(
        self,
        inputs: Inputs,
        code: Aisc360Name,
        reaction: ArrayLike,
        length: ArrayLike,
        outstanding_leg: ArrayLike,
        yield_stress: ArrayLike,
    ) -> None:
        self.inputs, self.units = inputs, inputs.units
        self.factors = _CODES[choose("code", code, AISC360_NAMES)]
        self.setback = SETBACK_INCHES * inputs.units.inch
        self.fillet = FILLET_INCHES * inputs.units.inch
        self.b = inputs.number("length", length, "length")
        self.outstanding_leg = inputs.number("outstanding_leg", outstanding_leg, "length")
        self.fy = inputs.stress("yield_stress", yield_stress)
        self.ledge = self.outstanding_leg - self.setback
        setback = f"more than the beam's setback, {inputs.inches(SETBACK_INCHES)}"
        inputs.limit("outstanding_leg", self.outstanding_leg, self.ledge > 0, setback)
        self.yield_per_thickness = self.fy * self.b * self.units.force_per_stress_area
        self.reaction = read_reaction(inputs, reaction, self.yield_per_thickness)

    def read_welds(
        self, weld_length: ArrayLike, fexx: ArrayLike, support_thickness: ArrayLike | None
    ) -> None:
        self.weld_length = length = self.inputs.number("weld_length", weld_length, "length")
        self.fexx = self.inputs.electrode(fexx)
        self.support: Floats | float = math.inf
        if support_thickness is not None:
            self.support = self.inputs.number("support_thickness", support_thickness, "length")
        self.e = self.setback + self.ledge / 2
        stress = (
            self.factors.rupture.multiplier * 0.60 * self.fexx * self.units.force_per_stress_area
        )
        effective_length = 2 * length / np.sqrt(1 + 20.25 * np.square(self.e / length))
        self.weld_force_per_leg = stress * THROAT_PER_LEG * effective_length
        shear = self.factors.yielding.multiplier * 0.60 * self.fy * self.units.force_per_stress_area
        self.edge_force_per_thickness = shear * effective_length

    def read_bearing(self, beam: Beam | None, bearing_length: ArrayLike | None) -> None:
        inputs = self.inputs
        ledge = f"at most the outstanding leg less the setback, {inputs.inches(SETBACK_INCHES)}"
        self.web: Web | None = None
        if beam is not None and bearing_length is None:
            self.web = Web(inputs, beam, self.factors.yielding, self.factors.rupture)
            inputs.limit("beam.k", self.web.k, fits(inputs, self.web.k, self.ledge), ledge)
            # A web that needs more than the ledge fails in its own limit states.
            self.lb = np.minimum(self.web.required_bearing(self.reaction), self.ledge)
        elif beam is None and bearing_length is not None:
            self.lb = inputs.number("bearing_length", bearing_length, "length")
            inputs.limit("bearing_length", self.lb, fits(inputs, self.lb, self.ledge), ledge)
        else:
            raise InputError("Give either beam or bearing_length: the first decides the second.")

    def limit_thickness(self, name: str, t: Floats) -> None:
        self.inputs.limit(name, t, t < self.outstanding_leg, "less than the outstanding leg")

    def required_thickness(self) -> Floats:
        """The most that shear, flexure or the welds' forces need. Flexure is a quadratic in t."""
        for_shear = self.reaction / (
            self.factors.yielding.multiplier * 0.60 * self.yield_per_thickness
        )
        m = self.reaction / (self.factors.flexure.multiplier * self.yield_per_thickness / 4)
        for_flexure = (np.sqrt(m * m + 4 * m * self._arm(0.0)) - m) / 2
        at_welds = self.reaction / self.edge_force_per_thickness
        thickness: Floats = np.maximum(np.maximum(for_shear, for_flexure), at_welds)
        return thickness

    def least_leg(self, t: Floats, w: Floats | float = np.nan) -> Floats:
        return least_leg(np.minimum(t, self.support), self.units, w)

    def limit_states(
        self, t: Floats, w: Floats, faults: tuple[Fault, ...]
    ) -> tuple[LimitState, ...]:
        """Every limit state, for this thickness and weld leg."""
        shape = self.inputs.shape
        state = partial(
            limit_state, demand=self.reaction, unit=self.units.force, shape=shape, faults=faults
        )
        web = (
            self.web.limit_states(state, self.ledge)
            if self.web
            else (not_checked("beam web", "AISC 360-22 J10", "No beam is given.", shape),)
        )
        legs = LegLimits(self.units, shape, faults)
        least = legs.least(self.least_leg(t, w), w)
        welds = self._weld_metal(state, w), least, legs.along_edge(w, t)
        angle, edge = self._angle_states(state, t), self._angle_at_welds(state, t)
        return (*angle, *web, *welds, edge, *self._left_unchecked(w))

    def _left_unchecked(self, w: Floats) -> Iterator[LimitState]:
        shape = self.inputs.shape
        yield from surroundings(shape)
        why = "The angle is checked for yielding; rupture governs only where Fu is below 4/3 Fy."
        yield not_checked("angle rupture", "AISC 360-22 J4.2(b)", why, shape)
        why = "The Manual's procedure checks the outstanding leg for each alone."
        yield not_checked("angle shear with flexure", "AISC Manual, Eq. 9-1", why, shape)
        if np.any(self.weld_length > _LONG_WELD_LEGS * w):
            why = "The welds are over 100 legs long, and the Manual's procedure takes no β."
            yield not_checked("long end-loaded weld", "AISC 360-22 J2.2b", why, shape)

    def _arm(self, t: Floats | float) -> Floats:
        """From the critical section to the middle of the bearing length."""
        arm: Floats = self.setback + self.lb / 2 - t - self.fillet
        return arm

    def _angle_states(self, state: partial[LimitState], t: Floats) -> tuple[LimitState, ...]:
        angle = {**shared_symbol("F_y", self.fy), "b": self.b, "t": t}
        arm = np.maximum(self._arm(t), 0.0)
        return (
            state(
                ANGLE_SHEAR,
                f"{_MANUAL}; AISC 360-22 J4.2",
                available=self.factors.yielding.multiplier * 0.60 * self.yield_per_thickness * t,
                formula=as_force(self.factors.yielding.on("0.60 × {F_y} × {b} × {t}"), self.units),
                terms={**self.factors.yielding.term, **angle},
            ),
            state(
                ANGLE_FLEXURE,
                _MANUAL,
                available=self.factors.flexure.multiplier
                * self.yield_per_thickness
                * t
                * t
                / (4 * arm),
                formula=as_force(
                    self.factors.flexure.on("{F_y} × {b} × {t}² / (4 × {ef})"), self.units
                ),
                terms={**self.factors.flexure.term, **angle, "ef": arm, "lb": self.lb},
                note="ef = 3/4 in + lb / 2 − t − 3/8 in. Where it is zero the leg does not bend.",
            ),
        )

    def _angle_at_welds(self, state: partial[LimitState], t: Floats) -> LimitState:
        yielding = self.factors.yielding
        return state(
            ANGLE_AT_WELDS,
            "AISC 360-22 J4.2(a)",
            available=self.edge_force_per_thickness * t,
            formula=as_force(
                yielding.on("0.60 × {F_y} × {t} × 2 × {L}² / √({L}² + 20.25 × {e}²)"), self.units
            ),
            terms={**yielding.term, "F_y": self.fy, "t": t, "L": self.weld_length, "e": self.e},
            note="The welds' greatest force per unit length counts as shear on the vertical leg.",
        )

    def _weld_metal(self, state: partial[LimitState], w: Floats) -> LimitState:
        effective_leg = np.minimum(w, greatest_counted_leg(self.weld_length))
        return state(
            WELD_METAL,
            f"{_MANUAL}; AISC 360-22 J2.4",
            available=self.weld_force_per_leg * effective_leg,
            formula=as_force(
                self.factors.rupture.on(
                    "0.60 × {F_EXX} × {w} × √(0.5) × 2 × {L}² / √({L}² + 20.25 × {e}²)"
                ),
                self.units,
            ),
            terms={
                **self.factors.rupture.term,
                **shared_symbol("F_EXX", self.fexx),
                "w": effective_leg,
                "L": self.weld_length,
                "e": self.e,
            },
            note="w is at most L / 4 (J2.2b).",
        )
