"""Checks a bearing joint: its welds with the user's factor, and its steel with AISC's."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Shape, Truths, Values
from weldic._base.batch import take_rows
from weldic._base.faults import ErrorMode, Fault, screen
from weldic._base.result import faults_of
from weldic._design.aisc360 import LegLimits, greatest_counted_leg, least_leg
from weldic._design.limit_states import FilletVerdict, LimitState, limit_state, not_checked
from weldic._design.names import WELD_METAL
from weldic.bearing._demand import Demand, read_demand
from weldic.bearing._joint import (
    Joint,
    flanges_of,
    joint_units,
    may_be_t_section,
    warn_of_large_legs,
)
from weldic.bearing._problem import BlockName, Procedure
from weldic.bearing._solution import Solution
from weldic.bearing._solve import solve
from weldic.bearing._steel import SPEC, steel_states
from weldic.laws import Law, LawName

# Between E70 and E80, the first electrode whose C1 is less than F_EXX / 70.
_STRONG_ELECTRODE_KSI = 75.0


class Check(FilletVerdict):
    """The verdict on a bearing joint, from `bearing.check`.

    Attributes:
        utilization: The greatest demand over available strength. A limit on the leg counts only
            where it is broken.
        governing: The name of the limit state with that utilization.
        passed: Whether the utilization is at most 1. Read `not_checked` too.
        limit_states: Each `LimitState`, with its clause, demand and available strength.
        not_checked: The names of the limit states that are left to you.
        available: The weld metal's factored or allowable strength, in kips, N or kN. The steel's
            may be less.
        analysis: The result of `bearing.solve`, with the joint and the eccentricity.
        load: The required strength, in kips, N or kN.
        shape: The shape that the arguments broadcast to; `()` if none is an array.

    Examples:
        >>> import weldic as wd
        >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
        >>> result = wd.bearing.check(joint, load=40, eccentricity=12, resistance_factor=0.7)
        >>> round(result.available, 1)  # kips
        42.5
        >>> round(result.limit_state("flexural yield").available)  # kip·in: 0.90 Fy t L² / 4
        1125
    """

    available: Values
    analysis: Solution
    load: Values

    _columns = ("utilization", "governing", "passed", "available", "extrapolated", "status")

    @property
    def extrapolated(self) -> Truths:
        """Whether the joint's proportions are outside those that the report tested."""
        return self.analysis.extrapolated


def check(
    joint: Joint,
    load: ArrayLike,
    eccentricity: ArrayLike,
    *,
    resistance_factor: ArrayLike | None = None,
    safety_factor: ArrayLike | None = None,
    tensile_strength: ArrayLike | None = None,
    support_thickness: ArrayLike | None = None,
    law: LawName | Law = "lesik-kennedy",
    block: BlockName = "triangular",
    procedure: Procedure = "converged",
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> Check:
    """Check a bearing joint's welds, its own steel and its legs.

    Dawe and Kulak's (1972) report gives no factor for its method, so the welds take yours. The
    steel and the legs follow AISC 360-22: LRFD with `resistance_factor`, and ASD with
    `safety_factor`. A `tee` that was given no `compression_width` is taken as an I-section with
    equal flanges, and a T-section can have a third of that strength. The joint, the load and the
    other quantities broadcast together.

    Args:
        joint: From `bearing.plate`, `tee` or `i_shape`. Its units are those of the whole call.
        load: The size of the required force, which runs along the web's welds, in kips, N or kN. It
            is factored with `resistance_factor`, and at service level with `safety_factor`.
        eccentricity: From the support's face to the load, in inches or mm; zero or more, but for
            noise.
        resistance_factor: φ for the weld metal, from 0.01 to 1. Give this or `safety_factor`.
        safety_factor: Ω for the weld metal, 1 or more.
        tensile_strength: Of the plate or web, in ksi or MPa. Without it, rupture is not checked.
        support_thickness: In inches or mm. It lowers the least leg, where the support is the
            thinner part.
        law: "lesik-kennedy", "butler-kulak" or a calibrated `ButlerKulak`. The default gives about
            the strength of AISC 360-22 J2.4 with no eccentricity. Most of Dawe and Kulak's plates
            broke below Butler and Kulak's law, unless coupons scale it.
        block: The shape of the bearing stress on the plate or web, which peaks at yield;
            "triangular", "parabolic" or "rectangular".
        procedure: "converged" follows the text of Dawe and Kulak's report, and "1972" its program,
            with elements up to 0.5 in long. Use the second to reproduce its tables.
        tolerance: The relative error allowed in the capacity, from 1e-10 to 1e-2.
        threads: How many threads to use; by default one for each core.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A `bearing.Check`, with `passed`, `utilization`, `governing` and `not_checked`, and the
        welds' `available` strength in kips, N or kN.

    Raises:
        InputError: An argument is not allowed, or both factors are given, or neither. A joint that
            is too weak is no error; `passed` is then false.
        SolveError: No equilibrium was found.

    Examples:
        The factor of 0.7 is only an example.

        >>> import weldic as wd
        >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
        >>> result = wd.bearing.check(joint, load=40, eccentricity=12, resistance_factor=0.7)
        >>> result.passed, round(result.utilization, 2), result.governing
        (True, 0.94, 'weld metal')
        >>> result.not_checked
        ('shear rupture', 'flexural rupture', 'buckling', 'support', 'contact')
    """
    demand = read_demand(
        joint,
        load,
        eccentricity,
        resistance_factor,
        safety_factor,
        tensile_strength,
        support_thickness,
    )
    shape = demand.shape
    warn_of_large_legs(joint)
    unchecked = tuple(left_unchecked(joint, shape))
    analysis = solve(
        joint,
        demand.eccentricity,
        law=law,
        block=block,
        procedure=procedure,
        tolerance=tolerance,
        threads=threads,
        errors="mask",
    )
    faults = screen((*demand.faults, *faults_of(analysis)), shape, errors)
    with np.errstate(all="ignore"):
        welds = limit_state(
            WELD_METAL,
            "Dawe and Kulak (1972), Section 3.2.3",
            demand=demand.load,
            available=analysis.capacity * demand.factor.multiplier,
            unit=joint_units(joint).force,
            shape=shape,
            faults=faults,
            formula=demand.factor.on("{Rn}"),
            terms={"Rn": analysis.capacity, **demand.factor.term},
            note=f"Rn is by the {analysis.law.name.title()} law, with a {block} stress block. The "
            "factor is the user's.",
        )
        steel, legs = steel_states(joint, demand, faults), leg_states(joint, demand, faults)
    return Check(
        shape=shape,
        _faults=faults,
        limit_states=(welds, *steel, *unchecked, *legs),
        available=welds.available,
        analysis=analysis if analysis.shape == shape else take_rows(analysis, shape, ...),
        load=np.broadcast_to(demand.load, shape),
    )


def left_unchecked(joint: Joint, shape: Shape) -> Iterator[LimitState]:
    """What neither a check nor a size takes account of."""
    report = "Dawe and Kulak (1972)"
    for name in ("buckling", "support"):
        yield not_checked(name, SPEC, "weldic does not check this; check it separately.", shape)
    why = "The end must be fitted to bear on the support. Where it may not be, use weldic.check."
    yield not_checked("contact", report, why, shape)
    if may_be_t_section(joint):
        why = (
            "No compression_width is given, so the tee is taken as an I-section with equal "
            "flanges. A T-section, whose compression_width is 0, can have a third of that strength."
        )
        yield not_checked("compression flange", report, why, shape)
    if joint.kind != "plate":
        why = (
            "The tension flange's weld is on one face, and takes the law's full strength across "
            "its axis, as in the report. The flange must be held against rotating about it."
        )
        yield not_checked("single-sided weld", f"{SPEC} J2.4", why, shape)
    if np.any(joint.fexx > _STRONG_ELECTRODE_KSI * joint_units(joint).ksi):
        why = "Rn is in proportion to F_EXX. From E80 up, the Manual's C1 gives up to 15% less."
        yield not_checked("electrode coefficient", "AISC Manual, Table 8-3", why, shape)


def leg_limits(joint: Joint, demand: Demand) -> list[tuple[Values, Values, Values]]:
    """The leg of the web's welds and of the flanges', each between its least and its greatest."""
    welds = [(joint.leg, joint.thickness, joint.length)]
    if flanges := flanges_of(joint):
        widths = flanges.width, flanges.compression_width
        shortest = np.minimum(*widths) if joint.kind == "i_shape" else widths[0]
        welds.append((flanges.leg, flanges.thickness, shortest))
    support = np.inf if demand.support_thickness is None else demand.support_thickness
    return [
        (
            least_leg(np.minimum(thickness, support), joint_units(joint), leg),
            leg,
            greatest_counted_leg(length),
        )
        for leg, thickness, length in welds
    ]


def leg_states(joint: Joint, demand: Demand, faults: tuple[Fault, ...]) -> list[LimitState]:
    """The limits on the legs, each for the weld that is nearest to breaking it."""

    def nearer(a: tuple[Values, Values], b: tuple[Values, Values]) -> tuple[Values, Values]:
        first = a[0] * b[1] >= b[0] * a[1]
        return np.where(first, a[0], b[0]), np.where(first, a[1], b[1])

    limits = leg_limits(joint, demand)
    states = LegLimits(joint_units(joint), demand.shape, faults)
    return [
        states.least(*reduce(nearer, [(least, leg) for least, leg, _ in limits])),
        states.for_length(*reduce(nearer, [(leg, greatest) for _, leg, greatest in limits])),
    ]
