"""Checks an arc spot weld against a demand, and picks its diameter."""

from __future__ import annotations

from collections.abc import Iterator
from typing import ClassVar, TypedDict, Unpack

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Bools, Shape, Truths, Values
from weldic._base.errors import InputError, Status
from weldic._base.faults import POSITIVE, ErrorMode, Fault, require, screen
from weldic._base.result import masked
from weldic._base.units import UnitsName, unit_system
from weldic._design.limit_states import (
    VERDICT_COLUMNS,
    LimitState,
    Verdict,
    limit_state,
    not_checked,
)
from weldic._model.inputs import Inputs
from weldic.arc_spot import _s100
from weldic.arc_spot._codes import SpotRules
from weldic.arc_spot._loading import Action, read_actions
from weldic.arc_spot._modes import unchecked_of, unchecked_support
from weldic.arc_spot._names import INTERACTION, SpotCode
from weldic.arc_spot._weld import Details, Weld, read_weld

DIAMETERS = {"in": (0.5, 0.625, 0.75, 0.875, 1.0), "mm": (13.0, 16.0, 19.0, 22.0, 25.0)}


class ArcSpotCheck(Verdict):
    """The verdict on one arc spot weld, from `arc_spot.check`.

    Attributes:
        available_tension: The factored or allowable strength in tension alone, in kips, N or kN.
            NaN if no tension was given, or if it is zero and the weld is outside the limits for
            tension.
        available_shear: The same in shear alone. NaN if no shear was given.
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
        >>> result = wd.arc_spot.check(0.030, 0.75, tension=0.4, code="aisi-s100-16-asd", **steel)
        >>> result.passed, round(result.available_tension, 3)  # kips
        (True, 0.482)
        >>> result.not_checked
        ('edge distance', 'spacing', 'eccentric load', 'side lap', 'support')
    """

    available_tension: Values
    available_shear: Values
    units: UnitsName

    _columns: ClassVar[tuple[str, ...]] = ("available_tension", "available_shear", *VERDICT_COLUMNS)


class ArcSpotSize(ArcSpotCheck):
    """The least arc spot weld that passes, from `arc_spot.size`.

    It is also the `ArcSpotCheck` of a weld of that diameter.

    Attributes:
        diameter: The visible diameter, in inches or mm. NaN if none passes.
        available_tension: That weld's factored or allowable strength in tension alone, in kips, N
            or kN. NaN if no tension was given, or if it is zero and the weld is outside the limits
            for tension.
        available_shear: The same in shear alone. NaN if no shear was given.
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
        >>> least = wd.arc_spot.size(0.030, tension=0.4, code="aisi-s100-16-asd", **steel)
        >>> least.diameter, round(least.utilization, 3)  # in
        (0.75, 0.83)
    """

    diameter: Values

    _columns: ClassVar[tuple[str, ...]] = ("diameter", *ArcSpotCheck._columns)


class _CheckFields(TypedDict):
    shape: Shape
    _faults: tuple[Fault, ...]
    limit_states: tuple[LimitState, ...]
    available_tension: Values
    available_shear: Values
    units: UnitsName


def check(
    thickness: ArrayLike,
    diameter: ArrayLike,
    *,
    tensile_strength: ArrayLike,
    fexx: ArrayLike,
    code: SpotCode,
    units: UnitsName,
    tension: ArrayLike | None = None,
    shear: ArrayLike | None = None,
    deck: ArrayLike = False,
    safety_factor: ArrayLike | None = None,
    errors: ErrorMode = "raise",
    **details: Unpack[Details],
) -> ArcSpotCheck:
    """Check one arc spot weld for tension, shear or both.

    The demands are factored for LRFD, and otherwise at service level. Give one or both. Beside the
    other, one that is zero or noise brings in no limits of its own. Every number and flag may be an
    array.

    Args:
        thickness: Of one sheet, without its coating, in inches or mm.
        diameter: The weld's visible diameter, in inches or mm.
        tensile_strength: The sheet's Fu, in ksi or MPa.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        code: "aisi-s100-16-asd" or "aisi-s100-16-lrfd"; or, for tension alone, one of the research
            methods of `arc_spot.tension`, with a `safety_factor`.
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        tension: The pull on one weld, in kips, N or kN; zero or more.
        shear: The size of the shear on one weld, in kips, N or kN.
        deck: True for panels and deck, which S100 gives more of their strength in tension.
        safety_factor: Ω, 1 or more. A research method needs it, and S100 refuses it.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.
        **details: The optional keywords below. A rule whose keyword is left out is listed in the
            result's `not_checked`. Without `eccentric` or `side_lap` the weld is taken as an
            interior one, which is the strongest.

    Keyword Args:
        yield_stress: The sheet's Fy, in ksi or MPa. S100 needs it for tension.
        sheets: How many nested sheets of that thickness the weld passes through; 1 by default.
        eccentric: True for a weld pulled from one side, as at the perimeter of a roof. It has half
            the strength in tension.
        side_lap: True at a side lap, where the top sheet tears alone, at 70% of its strength.
        washer_thickness: Of a weld washer, in inches or mm; 0, the default, is none.
        washer_hole: The diameter of the washer's hole, in inches or mm.
        washer_tested: True if tests show that the washer restores the concentric strength.
            "laboube-yu" then lifts the eccentric reduction; S100 refuses it in tension.
        edge_distance: From the centre of the weld to the edge of the sheet, in inches or mm.
        spacing: From the centre of the weld to that of the nearest other, in inches or mm.
        lap_encroachment: d′, how far the weld reaches into the top sheet of a side lap, in inches
            or mm.
        effective_diameter: For S100, a diameter of the fused area, de, that the welding procedure
            is shown to give, in inches or mm. By default de comes from a formula.

    Returns:
        An `ArcSpotCheck`, with `passed`, `utilization`, `governing` and `not_checked`, and with
        `available_tension` and `available_shear` in kips, N or kN.

    Raises:
        InputError: An argument is not allowed, no demand is given, or the weld is outside the
            code's limits. A weld that is too weak is no error; `passed` is then false.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(tensile_strength=45, yield_stress=33, fexx="E60", units="kip-in")
        >>> design = dict(code="aisi-s100-16-lrfd", deck=True, **steel)
        >>> result = wd.arc_spot.check(0.030, 0.75, tension=0.6, shear=0.6, **design)
        >>> round(result.available_tension, 3), round(result.available_shear, 3)  # kips
        (0.868, 1.042)
        >>> result.passed, round(result.utilization, 2), result.governing
        (False, 1.01, 'shear and tension')
    """
    inputs = Inputs(unit_system(units))
    weld = read_weld(inputs, thickness, diameter, tensile_strength, fexx, details)
    with np.errstate(all="ignore"):
        actions = read_actions(weld, SpotRules(inputs, code, safety_factor, deck), tension, shear)
        fields = _check(weld, actions, details, errors)
    return ArcSpotCheck(**fields)


def size(
    thickness: ArrayLike,
    *,
    tensile_strength: ArrayLike,
    fexx: ArrayLike,
    code: SpotCode,
    units: UnitsName,
    tension: ArrayLike | None = None,
    shear: ArrayLike | None = None,
    deck: ArrayLike = False,
    safety_factor: ArrayLike | None = None,
    diameters: ArrayLike | None = None,
    errors: ErrorMode = "raise",
    **details: Unpack[Details],
) -> ArcSpotSize:
    """The least visible diameter that passes `arc_spot.check`.

    The demands are factored for LRFD, and otherwise at service level. Give one or both. Every
    number and flag may be an array.

    Args:
        thickness: Of one sheet, without its coating, in inches or mm.
        tensile_strength: The sheet's Fu, in ksi or MPa.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        code: "aisi-s100-16-asd" or "aisi-s100-16-lrfd"; or, for tension alone, one of the research
            methods of `arc_spot.tension`, with a `safety_factor`.
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        tension: The pull on one weld, in kips, N or kN; zero or more.
        shear: The size of the shear on one weld, in kips, N or kN.
        deck: True for panels and deck, which S100 gives more of their strength in tension.
        safety_factor: Ω, 1 or more. A research method needs it, and S100 refuses it.
        diameters: The choices, in inches or mm; by default 1/2 to 1 in by eighths, or 13 to 25 mm
            by threes. Each is tried, because a larger weld can be weaker in shear, or outside a
            limit.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.
        **details: The optional keywords of `arc_spot.check`, but for `effective_diameter`. S100
            needs the sheet's `yield_stress` for tension. Without `eccentric` or `side_lap` the weld
            is taken as an interior one, which is the strongest.

    Returns:
        An `ArcSpotSize`, with `diameter` in inches or mm, and that weld's `utilization` and
        `not_checked`.

    Raises:
        InputError: An argument is not allowed, or no diameter is within the code's limits.
        SolveError: No diameter within the limits is strong enough.

    Examples:
        >>> import weldic as wd
        >>> steel = dict(tensile_strength=45, yield_stress=33, fexx="E60", units="kip-in")
        >>> design = dict(code="aisi-s100-16-lrfd", deck=True, **steel)
        >>> wd.arc_spot.size(0.030, tension=0.6, shear=0.6, **design).diameter  # in
        0.875
    """
    system = unit_system(units)
    if details.get("effective_diameter") is not None:
        raise InputError(
            "effective_diameter belongs to one diameter, so size does not take it.",
            argument="effective_diameter",
        )
    listed = DIAMETERS[system.length] if diameters is None else diameters
    choices = np.atleast_1d(POSITIVE.argument("diameters", listed, "length", system))
    if choices.ndim != 1 or not choices.size or any(POSITIVE.faults("diameters", choices)):
        raise InputError(
            "diameters must be a list of one or more finite sizes greater than zero.",
            argument="diameters",
        )

    def attempt(diameter: Values, found: tuple[Fault, ...] = ()) -> _CheckFields:
        inputs = Inputs(system)
        inputs.faults.extend(found)
        weld = read_weld(inputs, thickness, diameter, tensile_strength, fexx, details)
        with np.errstate(all="ignore"):
            rules = SpotRules(inputs, code, safety_factor, deck)
            return _check(weld, read_actions(weld, rules, tension, shear), details, "mask")

    least: Values = np.nan
    any_in_scope: Truths = False
    for choice in np.sort(choices)[::-1]:
        trial = ArcSpotCheck(**attempt(choice))
        least = np.where(trial.passed, choice, least)
        any_in_scope = any_in_scope | (trial.status == Status.OK)

    # A row that no diameter brings within the limits reports the limit that the largest breaks.
    sized = ~np.isnan(least)
    why = f"fails at every diameter within the limits, up to {choices.max():g} {system.length}"
    holds = sized | np.logical_not(any_in_scope)
    too_weak = tuple(require("The weld", None, holds, why, Status.NOTHING_PASSES))
    fields = attempt(np.where(sized, least, choices.max()), too_weak)
    faults = screen(fields["_faults"], fields["shape"], errors)
    return ArcSpotSize(diameter=masked(least, faults, fields["shape"]), **fields)


def _check(
    weld: Weld, actions: dict[str, Action], details: Details, errors: ErrorMode
) -> _CheckFields:
    """The fields of an `ArcSpotCheck`."""
    inputs = weld.inputs
    if len(actions) == 2:
        both = actions["tension"].acts & actions["shear"].acts
        _s100.limit_interaction(weld, both)
    faults, shape = inputs.screen(errors), inputs.shape

    states = [
        mode.against(action.demand, inputs, faults, action.covered)
        for action in actions.values()
        for mode in action.resistance.modes
    ]
    if len(actions) == 2:
        states.append(_interaction(actions["shear"], actions["tension"], both, inputs, faults))
    states += unchecked_of(*(action.resistance for action in actions.values()))
    if "tension" in actions and actions["tension"].acts.any():
        states += _unstated_place(details, shape)
    available = {
        name: np.where(action.covered, action.resistance.least, np.nan)
        for name, action in actions.items()
    }
    return {
        "shape": shape,
        "_faults": faults,
        "limit_states": (*states, unchecked_support(shape)),
        "available_tension": masked(available.get("tension", np.nan), faults, shape),
        "available_shear": masked(available.get("shear", np.nan), faults, shape),
        "units": inputs.units.name,
    }


def _unstated_place(details: Details, shape: Shape) -> Iterator[LimitState]:
    """The reductions in tension that were neither asked for nor ruled out."""
    clause = f"{_s100.STANDARD}, J2.2.3"
    if "eccentric" not in details:
        why = (
            "A weld pulled from one side, as at a perimeter, has half the strength. Give eccentric."
        )
        yield not_checked("eccentric load", clause, why, shape)
    if "side_lap" not in details:
        why = "A weld at a side lap has 70% of the strength. Give side_lap."
        yield not_checked("side lap", clause, why, shape)


def _interaction(
    shear: Action, tension: Action, both: Bools, inputs: Inputs, faults: tuple[Fault, ...]
) -> LimitState:
    pav, pat = shear.resistance.least, tension.resistance.least
    v, t = shear.demand / pav, tension.demand / pat
    return limit_state(
        INTERACTION,
        f"{_s100.STANDARD}, Eq. J2.2.4-1",
        demand=np.where(both, np.square(np.cbrt(v * np.sqrt(v) + t * np.sqrt(t))), 0.0),
        available=1.0,
        unit="",
        shape=inputs.shape,
        faults=faults,
        formula="1",
        terms={"V": shear.demand, "Pav": pav, "T": tension.demand, "Pat": pat},
        note="The demand is [(V / Pav)^1.5 + (T / Pat)^1.5]^(2/3) where both act, and otherwise "
        "zero. The power keeps it in proportion to the loads, and changes no verdict.",
    )
