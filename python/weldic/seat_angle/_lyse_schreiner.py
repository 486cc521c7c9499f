"""The design procedure of Lyse and Schreiner (1935), Section VII."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Values
from weldic._base.errors import InputError
from weldic._base.faults import NON_NEGATIVE, ErrorMode, Fault
from weldic._base.result import masked
from weldic._base.units import UnitsName, unit_system
from weldic._design.limit_states import LimitState, limit_state, not_checked
from weldic._design.shop import passing_size
from weldic._model.inputs import SAFETY_FACTOR, Inputs, as_force
from weldic._model.section import THROAT_PER_LEG
from weldic.seat_angle._arguments import fits, read_leg, read_reaction
from weldic.seat_angle._beam import Beam, read_web
from weldic.seat_angle._fillet import least_thickness, peak_stress
from weldic.seat_angle._names import ANGLE_YIELDING, WEB_CRIPPLING, WELD_SHEAR
from weldic.seat_angle._results import (
    SeatCheck,
    SeatSize,
    checked,
    shared_symbol,
    sized,
    surroundings,
)

_SOURCE = "Lyse and Schreiner (1935)"
LEVER_ARM_INCHES = 1.2  # Summary, item 10
# The report defers to the AWS code of its day. AISC Design Guide 15, Appendix A4, gives the value.
_WELD_STRESS_KSI = 11.3
# From an old working stress to the ultimate stresses of the report's welds.
_WELD_STRESS_RANGE_KSI = (9.0, 60.0)


def yield_load(
    thickness: ArrayLike,
    fillet_radius: ArrayLike,
    length: ArrayLike,
    *,
    yield_stress: ArrayLike,
    units: UnitsName,
    lever_arm: ArrayLike | None = None,
    errors: ErrorMode = "raise",
) -> Values:
    """The reaction at which the angle's fillet first yields, by Lyse and Schreiner's Eq. 7.

    It is Fy b / K, where b is the length and K the `stress_factor`, with no safety factor. Every
    number may be an array.

    Args:
        thickness: The angle's, in inches or mm.
        fillet_radius: Of the angle's own fillet, between its legs, in inches or mm; less than the
            lever arm.
        length: The angle's, across the beam, in inches or mm.
        yield_stress: The angle's, in ksi or MPa.
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        lever_arm: From the back of the angle to the reaction, in inches or mm; by default Lyse and
            Schreiner's 1.2 in. The angle may be no thicker than this.
        errors: "raise", or "mask" to give each bad row NaN and answer the rest.

    Returns:
        The reaction in kips, N or kN, as a float or an array.

    Raises:
        InputError: An argument is not allowed, or the thickness or the radius is too large for the
            lever arm.

    Examples:
        >>> import weldic as wd
        >>> load = wd.seat_angle.yield_load(1 / 2, 3 / 8, 8, yield_stress=36, units="kip-in")
        >>> round(load, 1)  # kips
        23.9
    """
    inputs = Inputs(unit_system(units))
    t = inputs.number("thickness", thickness, "length")
    angle = _Angle(inputs, fillet_radius, length, yield_stress, lever_arm)
    angle.limit_thickness("thickness", t)
    faults = inputs.screen(errors)
    with np.errstate(all="ignore"):
        load = angle.yield_force / peak_stress(t, angle.r, angle.a)[0]
    return masked(load, faults, inputs.shape)


def check(
    reaction: ArrayLike,
    *,
    thickness: ArrayLike,
    leg: ArrayLike,
    fillet_radius: ArrayLike,
    length: ArrayLike,
    weld_length: ArrayLike,
    yield_stress: ArrayLike,
    safety_factor: ArrayLike,
    units: UnitsName,
    lever_arm: ArrayLike | None = None,
    weld_stress: ArrayLike | None = None,
    beam: Beam | None = None,
    bearing_length: ArrayLike | None = None,
    errors: ErrorMode = "raise",
) -> SeatCheck:
    """Check a seat for a service reaction: angle yielding, weld shear and web crippling.

    This is Lyse and Schreiner's (1935) procedure, in which the welds take shear alone. For design
    today use `check_aisc`. Every number may be an array.

    Args:
        reaction: The beam's end reaction at service level, zero or more, in kips, N or kN.
        thickness: The angle's, in inches or mm.
        leg: Of each of the two vertical fillet welds, in inches or mm.
        fillet_radius: Of the angle's own fillet, between its legs, in inches or mm; less than the
            lever arm.
        length: The angle's, across the beam, in inches or mm.
        weld_length: Of each of the two vertical welds, in inches or mm.
        yield_stress: The angle's, in ksi or MPa.
        safety_factor: Divides the yield stress in Eqs. 5 and 7. Lyse and Schreiner give none; with
            1 the angle's available strength is its yield load.
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        lever_arm: From the back of the angle to the reaction, in inches or mm; by default Lyse and
            Schreiner's 1.2 in. The angle may be no thicker than this.
        weld_stress: The allowable shear on the throat, in ksi or MPa; by default 11.3 ksi, as in
            1934.
        beam: The supported `Beam`. Without it the web is not checked.
        bearing_length: m in Eq. 5, in inches or mm; it needs `beam`. Without it the web follows
            Eq. 6, which takes no bearing length and the full yield stress.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A `SeatCheck`, with `passed`, `utilization`, `governing` and `not_checked`.

    Raises:
        InputError: An argument is not allowed, or the thickness or the radius is too large for the
            lever arm. A seat that is too weak is no error; `passed` is then false.

    Examples:
        >>> import weldic as wd
        >>> seat = dict(fillet_radius=1 / 2, length=8, weld_length=6, yield_stress=36)
        >>> design = dict(safety_factor=1.67, units="kip-in", **seat)
        >>> result = wd.seat_angle.check(20, thickness=1 / 2, leg=1 / 4, **design)
        >>> result.passed, round(result.utilization, 2), result.governing
        (False, 1.2, 'angle yielding')
    """
    inputs = Inputs(unit_system(units))
    t, w = inputs.number("thickness", thickness, "length"), read_leg(inputs, leg)
    angle = _Angle(inputs, fillet_radius, length, yield_stress, lever_arm)
    seat = _LyseSchreinerSeat(
        angle, reaction, weld_length, safety_factor, weld_stress, beam, bearing_length
    )
    angle.limit_thickness("thickness", t)
    with np.errstate(all="ignore"):
        return checked(inputs, seat.limit_states, t, w, errors)


def size(
    reaction: ArrayLike,
    *,
    fillet_radius: ArrayLike,
    length: ArrayLike,
    weld_length: ArrayLike,
    yield_stress: ArrayLike,
    safety_factor: ArrayLike,
    units: UnitsName,
    lever_arm: ArrayLike | None = None,
    weld_stress: ArrayLike | None = None,
    beam: Beam | None = None,
    bearing_length: ArrayLike | None = None,
    errors: ErrorMode = "raise",
) -> SeatSize:
    """The least thickness of angle and leg of weld that pass `seat_angle.check`.

    This is Lyse and Schreiner's (1935) procedure. For design today use `size_aisc`. Every number
    may be an array.

    Args:
        reaction: The beam's end reaction at service level, zero or more, in kips, N or kN.
        fillet_radius: Of the angle's own fillet, between its legs, in inches or mm; less than the
            lever arm.
        length: The angle's, across the beam, in inches or mm.
        weld_length: Of each of the two vertical welds, in inches or mm.
        yield_stress: The angle's, in ksi or MPa.
        safety_factor: Divides the yield stress in Eqs. 5 and 7. Lyse and Schreiner give none; with
            1 the angle's available strength is its yield load.
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        lever_arm: From the back of the angle to the reaction, in inches or mm; by default Lyse and
            Schreiner's 1.2 in. The angle may be no thicker than this.
        weld_stress: The allowable shear on the throat, in ksi or MPa; by default 11.3 ksi, as in
            1934.
        beam: The supported `Beam`. Without it the web is not checked.
        bearing_length: m in Eq. 5, in inches or mm; it needs `beam`. Without it the web follows
            Eq. 6, which takes no bearing length and the full yield stress.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A `SeatSize`, with the shop sizes `thickness` and `leg` in inches or mm, and that seat's
        `utilization` and `not_checked`.

    Raises:
        InputError: An argument is not allowed, or the angle would have to be thicker than the lever
            arm.
        SolveError: The beam's web is too weak, so that no seat passes.

    Examples:
        >>> import weldic as wd
        >>> seat = dict(fillet_radius=1 / 2, length=8, weld_length=6, yield_stress=36)
        >>> design = dict(safety_factor=1.67, units="kip-in", **seat)
        >>> least = wd.seat_angle.size(20, **design)
        >>> least.thickness, least.leg  # in
        (0.5625, 0.25)
    """
    inputs = Inputs(unit_system(units))
    angle = _Angle(inputs, fillet_radius, length, yield_stress, lever_arm)
    seat = _LyseSchreinerSeat(
        angle, reaction, weld_length, safety_factor, weld_stress, beam, bearing_length
    )
    with np.errstate(all="ignore"):
        allowed_factor = angle.yield_force / (seat.safety_factor * seat.reaction)
        required_thickness = least_thickness(allowed_factor, angle.r, angle.a)
        required_leg = seat.reaction / seat.weld_force_per_leg
        leg = passing_size(required_leg, inputs.units)
        thickness = np.maximum(passing_size(required_thickness, inputs.units), leg)
        angle.limit_thickness("The thickness that the angle and its weld need", thickness)
        return sized(
            inputs,
            seat.limit_states,
            errors,
            required_thickness=required_thickness,
            thickness=thickness,
            required_leg=required_leg,
            leg=leg,
        )


class _Angle:
    """The angle's arguments other than its thickness, under the report's symbols."""

    def __init__(
        self,
        inputs: Inputs,
        fillet_radius: ArrayLike,
        length: ArrayLike,
        yield_stress: ArrayLike,
        lever_arm: ArrayLike | None,
    ) -> None:
        self.inputs, self.is_arm_assumed = inputs, lever_arm is None
        arm = LEVER_ARM_INCHES * inputs.units.inch if lever_arm is None else lever_arm
        self.r = inputs.number("fillet_radius", fillet_radius, "length", NON_NEGATIVE)
        self.b = inputs.number("length", length, "length")
        self.fy = inputs.stress("yield_stress", yield_stress)
        self.a = inputs.number("lever_arm", arm, "length")
        inputs.limit("fillet_radius", self.r, self.r < self.a, "less than the lever arm")

    @property
    def yield_force(self) -> Floats:
        """σ b of Eq. 7, at yield."""
        return self.fy * self.b * self.inputs.units.force_per_stress_area

    def limit_thickness(self, name: str, t: Floats) -> None:
        """Over the vertical leg K falls towards zero, and the yield load grows without bound."""
        why = "at most the lever arm, so that the reaction bends the outstanding leg"
        self.inputs.limit(name, t, fits(self.inputs, t, self.a), why)


class _LyseSchreinerSeat:
    """The angle with its reaction, its welds and its beam."""

    def __init__(
        self,
        angle: _Angle,
        reaction: ArrayLike,
        weld_length: ArrayLike,
        safety_factor: ArrayLike,
        weld_stress: ArrayLike | None,
        beam: Beam | None,
        bearing_length: ArrayLike | None,
    ) -> None:
        inputs = angle.inputs
        if beam is None and bearing_length is not None:
            raise InputError(
                "bearing_length is for the web's check; give beam too.", argument="bearing_length"
            )
        stress = _WELD_STRESS_KSI * inputs.units.ksi if weld_stress is None else weld_stress
        self.angle, self.inputs = angle, inputs
        with np.errstate(all="ignore"):
            self.reaction = read_reaction(inputs, reaction, angle.yield_force)
        self.weld_length = inputs.number("weld_length", weld_length, "length")
        self.safety_factor = inputs.number("safety_factor", safety_factor, "ratio", SAFETY_FACTOR)
        self.weld_stress = inputs.stress("weld_stress", stress, _WELD_STRESS_RANGE_KSI)
        self.web = None if beam is None else read_web(inputs, beam)
        self.bearing_length = (
            None
            if bearing_length is None
            else inputs.number("bearing_length", bearing_length, "length", NON_NEGATIVE)
        )

    @property
    def weld_force_per_leg(self) -> Floats:
        """What both welds carry, over their leg: Eq. 8."""
        force = self.weld_stress * THROAT_PER_LEG * 2 * self.weld_length
        return force * self.inputs.units.force_per_stress_area

    def limit_states(
        self, t: Floats, w: Floats, faults: tuple[Fault, ...]
    ) -> tuple[LimitState, ...]:
        """The report's three limit states, for this thickness and weld leg."""
        angle, units = self.angle, self.inputs.units
        factor, alpha = peak_stress(t, angle.r, angle.a)
        state = partial(
            limit_state,
            demand=self.reaction,
            unit=units.force,
            shape=self.inputs.shape,
            faults=faults,
        )
        yielding = state(
            ANGLE_YIELDING,
            f"{_SOURCE}, Eq. 7",
            available=angle.yield_force / (factor * self.safety_factor),
            formula=as_force("{F_y} × {b} / ({K} × {Ω})", units),
            terms={
                **shared_symbol("F_y", angle.fy),
                "b": angle.b,
                "K": factor,
                "Ω": self.safety_factor,
                "α": alpha,
            },
        )
        weld = state(
            WELD_SHEAR,
            f"{_SOURCE}, Eq. 8",
            available=self.weld_force_per_leg * np.minimum(w, t),
            formula=as_force("{τ} × {w} × √(0.5) × 2 × {L}", units),
            terms={"τ": self.weld_stress, "w": np.minimum(w, t), "L": self.weld_length},
            note="A weld on the end of the angle has a leg no greater than the angle's thickness.",
        )
        return yielding, weld, self._web_crippling(state), *self._left_unchecked()

    def _left_unchecked(self) -> Iterator[LimitState]:
        shape = self.inputs.shape
        yield from surroundings(shape)
        why = "Eq. 8 gives the welds shear alone. check_aisc adds the reaction's eccentricity."
        yield not_checked("weld bending", f"{_SOURCE}, Eq. 8", why, shape)
        why = "The report sets no limits on a weld's leg or length. check_aisc has today's."
        yield not_checked("weld sizes", "AISC 360-22 J2.2b", why, shape)
        if self.angle.is_arm_assumed:
            why = "The reaction is taken at the report's 1.2 in from the support. Give lever_arm."
            yield not_checked("lever arm", f"{_SOURCE}, Section VIII", why, shape)

    def _web_crippling(self, state: partial[LimitState]) -> LimitState:
        name, units = WEB_CRIPPLING, self.inputs.units
        if self.web is None:
            return not_checked(name, f"{_SOURCE}, Eq. 6", "No beam is given.", self.inputs.shape)
        tw, k, fy = self.web
        per_length = fy * tw * units.force_per_stress_area
        terms = {"Fyw": fy, "N": k, "tw": tw}
        if self.bearing_length is None:
            return state(
                name,
                f"{_SOURCE}, Eq. 6",
                available=per_length * k,
                formula=as_force("{Fyw} × {N} × {tw}", units),
                terms=terms,
            )
        return state(
            name,
            f"{_SOURCE}, Eq. 5",
            available=per_length * (self.bearing_length + k) / self.safety_factor,
            formula=as_force("{Fyw} × ({m} + {N}) × {tw} / {Ω}", units),
            terms={**terms, "m": self.bearing_length, "Ω": self.safety_factor},
        )
