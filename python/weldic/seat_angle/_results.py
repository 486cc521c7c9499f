"""What the seat procedures return."""

from __future__ import annotations

from collections.abc import Callable
from typing import ClassVar

import numpy as np

from weldic._base.arrays import Floats, Shape, Values
from weldic._base.errors import Status
from weldic._base.faults import ErrorMode, Fault, require
from weldic._base.result import masked
from weldic._base.units import UnitsName
from weldic._design.limit_states import VERDICT_COLUMNS, FilletVerdict, LimitState, not_checked
from weldic._model.inputs import Inputs


class SeatCheck(FilletVerdict):
    """The verdict on a seat, from `seat_angle.check_aisc` or `seat_angle.check`.

    Attributes:
        utilization: The greatest demand over available strength. A limit on the leg counts only
            where it is broken.
        governing: The name of the limit state with that utilization.
        passed: Whether the utilization is at most 1. Read `not_checked` too.
        limit_states: Each `LimitState`, with its clause, demand and available strength.
        not_checked: The names of the limit states that are left to you.
        units: The name of the unit system, such as "kip-in".
        shape: The shape that the arguments broadcast to; `()` if none is an array.

    Examples:
        >>> import weldic as wd
        >>> seat = dict(length=8, outstanding_leg=4, weld_length=8, yield_stress=50, fexx="E70")
        >>> design = dict(bearing_length=1.5, code="aisc360-22-lrfd", units="kip-in", **seat)
        >>> result = wd.seat_angle.check_aisc(54.8, thickness=5 / 8, leg=5 / 16, **design)
        >>> round(result.limit_state("angle shear").available)  # kips: 0.60 Fy b t
        150
        >>> result.not_checked
        ('beam web', 'support', 'top angle', 'angle rupture', 'angle shear with flexure')
    """

    units: UnitsName


class SeatSize(SeatCheck):
    """The least seat for a reaction, from `seat_angle.size_aisc` or `seat_angle.size`.

    It is also the `SeatCheck` of a seat with that `thickness` and `leg`.

    Attributes:
        required_thickness: What strength alone needs of the angle, in inches or mm.
        thickness: The shop size, a multiple of 1/16 in or of 1 mm, and thick enough to take the
            weld. Not every such thickness is rolled.
        required_leg: What strength alone needs of the welds, in inches or mm.
        leg: The shop size, a multiple of 1/16 in or of 1 mm.
        utilization: The greatest demand over available strength. A limit on the leg counts only
            where it is broken.
        governing: The name of the limit state with that utilization.
        passed: Whether the utilization is at most 1. Read `not_checked` too.
        limit_states: Each `LimitState`, with its clause, demand and available strength.
        not_checked: The names of the limit states that are left to you.
        units: The name of the unit system, such as "kip-in".
        shape: The shape that the arguments broadcast to; `()` if none is an array.

    Examples:
        >>> import weldic as wd
        >>> seat = dict(length=8, outstanding_leg=4, weld_length=8, yield_stress=50, fexx="E70")
        >>> design = dict(bearing_length=1.5, code="aisc360-22-lrfd", units="kip-in", **seat)
        >>> least = wd.seat_angle.size_aisc(54.8, **design)
        >>> round(least.required_thickness, 3), least.thickness  # in
        (0.577, 0.625)
        >>> round(least.required_leg, 3), least.leg  # in
        (0.257, 0.3125)
    """

    required_thickness: Values
    thickness: Values
    required_leg: Values
    leg: Values

    _columns: ClassVar[tuple[str, ...]] = (
        "required_thickness",
        "thickness",
        "required_leg",
        "leg",
        *VERDICT_COLUMNS,
    )


# A procedure's limit states for a thickness and a leg, with NaN in the rows at fault.
States = Callable[[Floats, Floats, tuple[Fault, ...]], tuple[LimitState, ...]]


def checked(inputs: Inputs, states: States, t: Floats, leg: Floats, errors: ErrorMode) -> SeatCheck:
    """The verdict on a seat of this thickness and leg."""
    faults = inputs.screen(errors)
    return SeatCheck(
        shape=inputs.shape,
        _faults=faults,
        limit_states=states(t, leg, faults),
        units=inputs.units.name,
    )


def sized(inputs: Inputs, states: States, errors: ErrorMode, **sizes: Floats) -> SeatSize:
    """The result of sizing. A row that fails at its least sizes fails at every size."""
    limit_states = states(sizes["thickness"], sizes["leg"], tuple(inputs.faults))
    known = len(inputs.faults)
    for state in limit_states:
        holds = np.logical_not(state.checked) | (state.utilization <= 1)
        why = f"fails in {state.name} at any thickness and leg; change the seat or the beam"
        inputs.faults.extend(require("The connection", None, holds, why, Status.NOTHING_PASSES))
    faults = inputs.screen(errors)
    if len(faults) > known:
        limit_states = states(sizes["thickness"], sizes["leg"], faults)
    return SeatSize(
        shape=inputs.shape,
        _faults=faults,
        limit_states=limit_states,
        units=inputs.units.name,
        **{name: masked(value, faults, inputs.shape) for name, value in sizes.items()},
    )


def surroundings(shape: Shape) -> tuple[LimitState, LimitState]:
    """The parts of a seated connection that neither procedure checks."""
    support = "The member that the seat is welded to needs its own check."
    top = "The beam needs a top angle, or other restraint, to keep it upright."
    return (
        not_checked("support", "AISC 360-22 J4", support, shape),
        not_checked("top angle", "AISC Manual, Part 10", top, shape),
    )


def shared_symbol(symbol: str, value: Values) -> dict[str, Values]:
    """A term under the symbol that all joints use, and as released programs look it up: "Fy"."""
    return {symbol: value, symbol.replace("_", ""): value}
