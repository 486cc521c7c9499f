"""Wind uplift on a roof deck that is continuous over equal spans."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import reduce
from typing import ClassVar, Unpack

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Values
from weldic._base.errors import warn
from weldic._base.faults import ErrorMode
from weldic._base.result import masked
from weldic._base.units import Units, UnitsName, unit_system
from weldic._design.limit_states import VERDICT_COLUMNS, Verdict, not_checked
from weldic._model.inputs import ROUNDING, Inputs
from weldic._model.noise import EITHER_SIGN, load_without_noise
from weldic.arc_spot._codes import SpotRules
from weldic.arc_spot._modes import unchecked_of, unchecked_support
from weldic.arc_spot._names import (
    DECK_CODES,
    INTERACTION,
    INTERIOR,
    LEAST_SPAN_INCHES,
    PERIMETER,
    SIDE_LAP,
    SPACING,
    DeckCode,
    deck_state,
)
from weldic.arc_spot._weld import SPACING_DIAMETERS, DeckDetails, Weld, limit_spacing, read_weld

# The ratio by which a disturbance dies away from one support to the next.
_CARRY_OVER = math.sqrt(3) - 2
_PRESSURE_NOISE_KSI = 1e-7  # 0.014 psf
_TRUE = np.array(True)


class Uplift(Verdict):
    """The verdict on a roof deck's welds at `spacing`, from `arc_spot.uplift`.

    Attributes:
        interior: The tension on the most loaded interior weld, in kips, N or kN.
        side_lap: The same for a weld at a side lap.
        perimeter: The same for a weld on the deck's edge or end, which is half as much.
        spacing: The spacing that was checked, in inches or mm.
        max_spacing: The greatest spacing at which all three kinds pass, in inches or mm. It is a
            limit of strength only; the ribs and the deck's own specification set others.
        utilization: The greatest demand over available strength.
        governing: The name of the limit state with that utilization.
        passed: Whether the utilization is at most 1. Read `not_checked` too.
        limit_states: Each `LimitState`, with its clause, demand and available strength.
        not_checked: The names of the limit states that are left to you.
        units: The name of the unit system, such as "kip-in".
        shape: The shape that the arguments broadcast to; `()` if none is an array.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(tensile_strength=45, yield_stress=33, fexx="E60", units="kip-in")
        >>> deck = dict(thickness=0.030, diameter=0.75, code="aisi-s100-16-asd", **steel)
        >>> roof = wd.arc_spot.uplift(36 / 144_000, span=60, spacing=12, spans=2, **deck)  # 36 psf
        >>> round(roof.interior, 4), round(roof.perimeter, 4)  # kips: 1.25 × 36 psf × 5 ft × 1 ft
        (0.225, 0.1125)
    """

    interior: Values
    side_lap: Values
    perimeter: Values
    spacing: Values
    max_spacing: Values
    units: UnitsName

    _columns: ClassVar[tuple[str, ...]] = (
        "interior",
        "side_lap",
        "perimeter",
        "spacing",
        "max_spacing",
        *VERDICT_COLUMNS,
    )


def uplift(
    pressure: ArrayLike,
    span: ArrayLike,
    spacing: ArrayLike | None = None,
    *,
    spans: ArrayLike,
    thickness: ArrayLike,
    diameter: ArrayLike,
    tensile_strength: ArrayLike,
    fexx: ArrayLike,
    code: DeckCode,
    units: UnitsName,
    safety_factor: ArrayLike | None = None,
    errors: ErrorMode = "raise",
    **details: Unpack[DeckDetails],
) -> Uplift:
    """Check a deck's interior, side-lap and perimeter welds, and find their greatest spacing.

    The deck is continuous over equal spans, with no overhang, under a uniform pressure. Shear from
    diaphragm action is not checked. Every number may be an array.

    Args:
        pressure: The net uplift, zero or more, as a stress in ksi or MPa. 1 psf is 1/144,000 ksi,
            and 1 kPa is 0.001 MPa. It is factored for LRFD, and otherwise at service level.
        span: The distance between supports, in inches or mm.
        spacing: Of the welds, from centre to centre along a support, in inches or mm; at least
            twice the diameter. Without it, the greatest that passes is checked, or twice the
            diameter if that is more.
        spans: How many spans one sheet covers.
        thickness: Of one sheet, without its coating, in inches or mm.
        diameter: The weld's visible diameter, in inches or mm.
        tensile_strength: The sheet's Fu, in ksi or MPa.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        code: "aisi-s100-16-asd", "aisi-s100-16-lrfd", or "laboube-yu" with a `safety_factor`.
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        safety_factor: Ω, 1 or more, for "laboube-yu" only.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.
        **details: The optional keywords of `arc_spot.tension`, less `eccentric` and `side_lap`.
            S100 needs the sheet's `yield_stress`, in ksi or MPa.

    Returns:
        An `Uplift`, with `passed`, `utilization`, `governing` and `not_checked`, and with
        `max_spacing` in inches or mm.

    Raises:
        InputError: An argument is not allowed, or the weld is outside the method's limits. The
            message names the limit.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(tensile_strength=45, yield_stress=33, fexx="E60", units="kip-in")
        >>> deck = dict(thickness=0.030, diameter=0.75, code="aisi-s100-16-asd", **steel)
        >>> roof = wd.arc_spot.uplift(36 / 144_000, span=60, spacing=12, spans=2, **deck)  # 36 psf
        >>> roof.passed, roof.governing, round(roof.max_spacing, 1)  # in
        (True, 'side-lap sheet tearing', 21.6)
    """
    inputs = Inputs(unit_system(units))
    p = inputs.number("pressure", pressure, "stress", EITHER_SIGN)
    p = load_without_noise(inputs, "pressure", p, _PRESSURE_NOISE_KSI * inputs.units.ksi)
    length = inputs.number("span", span, "length")
    _warn_of_short_span(length, inputs.units)
    count = inputs.count("spans", spans)
    given = None if spacing is None else inputs.number("spacing", spacing, "length")
    weld = read_weld(inputs, thickness, diameter, tensile_strength, fexx, details, DeckDetails)
    rules = SpotRules(inputs, code, safety_factor, deck=True, allowed=DECK_CODES)
    limit_spacing(replace(weld, spacing=given))

    with np.errstate(all="ignore"):
        resistances = {kind: rules.tension(each) for kind, each in _kinds(weld).items()}
        faults = inputs.screen(errors)
        reaction = _greatest_reaction(count) * p * length * inputs.units.force_per_stress_area
        # A weld on the deck's edge has half the width; one on its end, at most half the reaction.
        per_spacing = {INTERIOR: reaction, SIDE_LAP: reaction, PERIMETER: reaction / 2}
        limits = (resistances[kind].least / load for kind, load in per_spacing.items())
        max_spacing = reduce(np.minimum, limits) * (1 - ROUNDING)
        used = np.maximum(max_spacing, SPACING_DIAMETERS * weld.d) if given is None else given
        demands = {kind: np.where(p == 0, 0.0, load * used) for kind, load in per_spacing.items()}

    states = (
        mode._replace(name=deck_state(kind, mode.name)).against(demands[kind], inputs, faults)
        for kind, resistance in resistances.items()
        for mode in resistance.modes
    )
    shape = inputs.shape
    unchecked = [state for state in unchecked_of(*resistances.values()) if state.name != SPACING]
    why = "Shear from diaphragm action lowers the strength in uplift; arc_spot.check takes both."
    unchecked += (
        not_checked(INTERACTION, "AISI S100-16, J2.2.4", why, shape),
        unchecked_support(shape),
    )
    return Uplift(
        shape=shape,
        _faults=faults,
        limit_states=(*states, *unchecked),
        interior=masked(demands[INTERIOR], faults, shape),
        side_lap=masked(demands[SIDE_LAP], faults, shape),
        perimeter=masked(demands[PERIMETER], faults, shape),
        spacing=masked(used, faults, shape),
        max_spacing=masked(max_spacing, faults, shape),
        units=inputs.units.name,
    )


def _warn_of_short_span(span: Floats, units: Units) -> None:
    short = span[(span > 0) & (span < LEAST_SPAN_INCHES * units.inch)]
    if short.size:
        warn(
            f"span is {short.min():g} {units.length}, which is too short for a deck. Is it in feet "
            "or metres?"
        )


def _kinds(weld: Weld) -> dict[str, Weld]:
    return {
        INTERIOR: weld,
        SIDE_LAP: replace(weld, side_lap=_TRUE, sheets=2 * weld.sheets),
        PERIMETER: replace(weld, eccentric=_TRUE),
    }


def _greatest_reaction(spans: Floats) -> Floats:
    """The reaction of the first interior support over the load on one span.

    The three-moment equation, M[i−1] + 4 M[i] + M[i+1] = −wL² / 2, has a closed-form solution for
    equal spans, and makes that reaction wL / 2 − 6 M[1] / L. Single spans meet end to end on a
    support, where one weld may hold both.
    """
    last = np.power(_CARRY_OVER, spans - 1)
    moment = ((_CARRY_OVER + last) / (1 + _CARRY_OVER * last) - 1) / 12
    return np.where(spans == 1, 1.0, 0.5 - 6 * moment)
