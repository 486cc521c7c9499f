"""Checks a bearing joint: its welds with the user's factor, and its steel with AISC's."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Shape, Truths, Values, common_shape
from weldic._base.batch import take_rows
from weldic._base.errors import InputError
from weldic._base.faults import NON_NEGATIVE, ErrorMode, Fault, Range, screen
from weldic._base.result import faults_of
from weldic._design.aisc360 import (
    RUPTURE,
    SHEAR_YIELD,
    TENSION_YIELD,
    Factor,
    LegLimits,
    greatest_counted_leg,
    least_leg,
)
from weldic._design.limit_states import FilletVerdict, LimitState, limit_state, not_checked
from weldic._design.names import WELD_METAL
from weldic._model.inputs import SAFETY_FACTOR, Inputs, as_force
from weldic.bearing._joint import Joint, flanges_of, joint_units, layers_of
from weldic.bearing._problem import BlockName, Procedure, read_eccentricity
from weldic.bearing._solution import Solution
from weldic.bearing._solve import solve
from weldic.laws import Law, LawName

_SPEC = "AISC 360-22"
FLEXURAL_YIELD = "flexural yield"
_RESISTANCE_FACTOR = Range(0.01, 1.0, "from 0.01 to 1")


class Check(FilletVerdict):
    """The result of `bearing.check`.

    Attributes:
        utilization: The greatest demand over available strength. A limit on the leg counts only
            where it is broken.
        governing, passed: The limit state with that utilization, and whether it is at most 1.
        limit_states, not_checked: Every limit state, and the names of those left unchecked.
        available: The weld metal's factored or allowable strength.
        extrapolated: Whether the joint's proportions are outside those that the report tested.
        analysis: The result of `bearing.solve`, with the joint and the eccentricity.
        load: The required strength.
    """

    available: Values
    analysis: Solution
    load: Values

    _columns = ("utilization", "governing", "passed", "available", "extrapolated", "status")

    @property
    def extrapolated(self) -> Truths:
        """Whether the joint's proportions are outside those that the report tested."""
        return self.analysis.extrapolated


@dataclass(frozen=True)
class Demand:
    """What a check needs beside the joint."""

    load: Floats
    eccentricity: Floats
    factor: Factor  # the user's, for the welds
    tensile_strength: Floats | None
    support_thickness: Floats | None
    shape: Shape
    faults: tuple[Fault, ...]


def read_demand(
    joint: Joint,
    load: ArrayLike,
    eccentricity: ArrayLike,
    resistance_factor: ArrayLike | None,
    safety_factor: ArrayLike | None,
    tensile_strength: ArrayLike | None,
    support_thickness: ArrayLike | None,
) -> Demand:
    """The arguments that `check` and `size` share, in the joint's units."""
    arms, _ = read_eccentricity(joint, eccentricity)
    if (resistance_factor is None) == (safety_factor is None):
        raise InputError(
            "Give one of resistance_factor (φ, for a factored load) and safety_factor (Ω, for a "
            "service load). weldic knows of no published factor for Dawe and Kulak's method."
        )
    inputs = Inputs(joint_units(joint))
    force = inputs.number("load", load, "force", NON_NEGATIVE)
    if lrfd := safety_factor is None:
        factor = inputs.number("resistance_factor", resistance_factor, "ratio", _RESISTANCE_FACTOR)
    else:
        factor = inputs.number("safety_factor", safety_factor, "ratio", SAFETY_FACTOR)
    fu = support = None
    if tensile_strength is not None:
        fu = inputs.stress("tensile_strength", tensile_strength)
    if support_thickness is not None:
        support = inputs.number("support_thickness", support_thickness, "length")
    shape = common_shape(
        {"joint": joint.shape, "eccentricity": arms.shape, "the other arguments": inputs.shape}
    )
    if fu is not None:
        holds = ~(fu < joint.yield_stress)
        inputs.require("tensile_strength", fu, holds, "at least the yield stress")
    return Demand(force, arms, Factor(factor, lrfd), fu, support, shape, tuple(inputs.faults))


def check(
    joint: Joint,
    load: ArrayLike,
    eccentricity: ArrayLike,
    *,
    resistance_factor: ArrayLike | None = None,
    safety_factor: ArrayLike | None = None,
    tensile_strength: ArrayLike | None = None,
    support_thickness: ArrayLike | None = None,
    law: LawName | Law = "butler-kulak",
    block: BlockName = "triangular",
    procedure: Procedure = "converged",
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> Check:
    """Check a bearing joint's welds, its own steel and its legs.

    The report gives no factor for its method, so the welds take yours. The steel and the legs
    follow AISC 360-22: LRFD with `resistance_factor`, and ASD with `safety_factor`.

    Args:
        load: The size of the required force, which runs along the web's welds.
        resistance_factor, safety_factor: φ or Ω for the weld metal. Give one of them.
        tensile_strength: Of the plate or web. Without it, shear rupture is not checked.
        support_thickness: Lowers the least leg, where the support is the thinner part.

    The other arguments are those of `bearing.solve`.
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
        welds = _strength(
            WELD_METAL,
            "Dawe and Kulak (1972), Section 3.2.3",
            demand,
            faults,
            (demand.load, joint_units(joint).force),
            (analysis.capacity, "{Rn}", {"Rn": analysis.capacity}),
            demand.factor,
            f"Rn is by the {analysis.law.name.title()} law, with a {block} stress block. The "
            "factor is the user's.",
        )
        states = (welds, *steel_states(joint, demand, faults), *leg_states(joint, demand, faults))
    return Check(
        shape=shape,
        _faults=faults,
        limit_states=states,
        available=welds.available,
        analysis=analysis if analysis.shape == shape else take_rows(analysis, shape, ...),
        load=np.broadcast_to(demand.load, shape),
    )


def _strength(
    name: str,
    clause: str,
    demand: Demand,
    faults: tuple[Fault, ...],
    action: tuple[Values, str],
    nominal: tuple[Values, str, dict[str, Values]],
    factor: Factor,
    note: str = "",
) -> LimitState:
    value, formula, terms = nominal
    return limit_state(
        name,
        clause,
        demand=action[0],
        available=value * factor.multiplier,
        unit=action[1],
        shape=demand.shape,
        faults=faults,
        formula=factor.on(formula),
        terms=terms | factor.term,
        note=note,
    )


def steel_states(joint: Joint, demand: Demand, faults: tuple[Fault, ...]) -> list[LimitState]:
    """The strength of the steel at the support's face. No leg changes it."""
    units, lrfd = joint_units(joint), demand.factor.lrfd
    states = []
    for name, section, symbol, stress, factors in (
        ("shear yield", "J4.2(a)", "F_y", joint.yield_stress, SHEAR_YIELD),
        ("shear rupture", "J4.2(b)", "F_u", demand.tensile_strength, RUPTURE),
    ):
        clause = f"{_SPEC} {section}"
        if stress is None:
            states.append(not_checked(name, clause, "No tensile_strength is given.", demand.shape))
            continue
        nominal = (
            0.60 * stress * joint.thickness * joint.length * units.force_per_stress_area,
            as_force(f"0.60 × {{{symbol}}} × {{t}} × {{L}}", units),
            {symbol: stress, "t": joint.thickness, "L": joint.length},
        )
        action = demand.load, units.force
        states.append(
            _strength(name, clause, demand, faults, action, nominal, factors.chosen(lrfd=lrfd))
        )
    plastic = _plastic_moment(joint)
    flexure = _strength(
        FLEXURAL_YIELD,
        "AISC Manual, plastic moment",
        demand,
        faults,
        (demand.load * demand.eccentricity, units.label("moment")),
        (plastic, "{M_p}", {"M_p": plastic}),
        TENSION_YIELD.chosen(lrfd=lrfd),
        "M_p is the plastic moment of the plate or section, with no allowance for shear.",
    )
    why = "weldic does not check this; check it separately."
    left = ("shear with flexure", "buckling", "support")
    return [*states, flexure, *(not_checked(name, _SPEC, why, demand.shape) for name in left)]


def _plastic_moment(joint: Joint) -> Values:
    layers = layers_of(joint)
    per_depth = [layer.width * layer.yield_stress for layer in layers]
    forces = [s * (layer.top - layer.bottom) for s, layer in zip(per_depth, layers, strict=True)]
    axis: Values = 0.0
    left = sum(forces) / 2
    for s, force in zip(per_depth, forces, strict=True):
        axis = axis + np.where(force > 0, np.clip(left, 0, force) / s, 0.0)
        left = left - force

    def from_axis(height: Values) -> Values:
        return (height - axis) * np.abs(height - axis) / 2

    moment = sum(
        s * (from_axis(layer.top) - from_axis(layer.bottom))
        for s, layer in zip(per_depth, layers, strict=True)
    )
    return moment * joint_units(joint).force_per_stress_area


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
            least_leg(np.minimum(thickness, support), joint_units(joint)),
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
