"""Checks a bearing joint: its welds with the user's factor, and its steel with AISC's."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Shape, Truths, Values, common_shape
from weldic._base.batch import take_rows
from weldic._base.errors import InputError
from weldic._base.faults import NON_NEGATIVE, ErrorMode, Fault, Range, screen
from weldic._base.result import faults_of, masked
from weldic._design import verdicts
from weldic._design.aisc360_legs import least_leg
from weldic._design.limit_states import LimitState, Verdict, limit_state, not_checked
from weldic._design.names import GREATEST_LEG, LEAST_LEG, WELD_METAL
from weldic._model.inputs import ROUNDING, SAFETY_FACTOR, Inputs, as_force
from weldic.bearing._joint import Joint, flanges_of, joint_units, layers_of
from weldic.bearing._problem import BlockName, Procedure, read_eccentricity
from weldic.bearing._solution import Solution
from weldic.bearing._solve import solve
from weldic.laws import Law, LawName

_SPEC = "AISC 360-22"
FLEXURAL_YIELD = "flexural yield"
_RESISTANCE_FACTOR = Range(0.01, 1.0, "from 0.01 to 1")
_SHEAR_YIELD, _SHEAR_RUPTURE, _FLEXURE = (1.00, 1.50), (0.75, 2.00), (0.90, 1.67)  # φ and Ω


class Check(Verdict):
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

    @cached_property
    def utilization(self) -> Values:
        """The greatest demand over available strength."""
        legs = [state for state in self.limit_states if state.name in (LEAST_LEG, GREATEST_LEG)]
        strengths = [state for state in self.limit_states if state not in legs]
        return masked(verdicts.utilization(strengths, legs), self._faults, self.shape)

    @property
    def extrapolated(self) -> Truths:
        """Whether the joint's proportions are outside those that the report tested."""
        return self.analysis.extrapolated


@dataclass(frozen=True)
class Demand:
    """What a check needs beside the joint."""

    load: Floats
    eccentricity: Floats
    factor: Floats  # φ if `lrfd`, and otherwise Ω
    lrfd: bool
    tensile_strength: Floats | None
    support_thickness: Floats | None
    shape: Shape
    faults: tuple[Fault, ...]

    def available(self, nominal: Values, factor: Values) -> Values:
        """A nominal strength times φ, or over Ω."""
        return nominal * factor if self.lrfd else nominal / factor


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
    return Demand(force, arms, factor, lrfd, fu, support, shape, tuple(inputs.faults))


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
    factor: Values,
    note: str = "",
) -> LimitState:
    value, formula, terms = nominal
    return limit_state(
        name,
        clause,
        demand=action[0],
        available=demand.available(value, factor),
        unit=action[1],
        shape=demand.shape,
        faults=faults,
        formula=f"{{φ}} × {formula}" if demand.lrfd else f"{formula} / {{Ω}}",
        terms={**terms, "φ" if demand.lrfd else "Ω": factor},
        note=note,
    )


def steel_states(joint: Joint, demand: Demand, faults: tuple[Fault, ...]) -> list[LimitState]:
    """The strength of the steel at the support's face. No leg changes it."""
    units, design = joint_units(joint), 0 if demand.lrfd else 1
    states = []
    for name, section, symbol, stress, factors in (
        ("shear yield", "J4.2(a)", "F_y", joint.yield_stress, _SHEAR_YIELD),
        ("shear rupture", "J4.2(b)", "F_u", demand.tensile_strength, _SHEAR_RUPTURE),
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
        states.append(_strength(name, clause, demand, faults, action, nominal, factors[design]))
    plastic = _plastic_moment(joint)
    flexure = _strength(
        FLEXURAL_YIELD,
        "AISC Manual, plastic moment",
        demand,
        faults,
        (demand.load * demand.eccentricity, units.label("moment")),
        (plastic, "{M_p}", {"M_p": plastic}),
        _FLEXURE[design],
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
        (least_leg(np.minimum(thickness, support), joint_units(joint)), leg, length / 4)
        for leg, thickness, length in welds
    ]


def leg_states(joint: Joint, demand: Demand, faults: tuple[Fault, ...]) -> list[LimitState]:
    """The limits on the legs, each for the weld that is nearest to breaking it."""

    def nearer(a: tuple[Values, Values], b: tuple[Values, Values]) -> tuple[Values, Values]:
        first = a[0] * b[1] >= b[0] * a[1]
        return np.where(first, a[0], b[0]), np.where(first, a[1], b[1])

    limits = leg_limits(joint, demand)
    rules = (
        (LEAST_LEG, "Table J2.4", "w", "The demand is the table's leg for the thinner part."),
        (GREATEST_LEG, "J2.2b", "w_max", "w_max is a quarter of the length of the weld."),
    )
    states = []
    for i, (name, section, symbol, note) in enumerate(rules):
        smaller, larger = reduce(nearer, [(limit[i], limit[i + 1]) for limit in limits])
        on_limit = np.abs(smaller - larger) <= ROUNDING * larger
        states.append(
            limit_state(
                name,
                f"{_SPEC} {section}",
                demand=np.where(on_limit, larger, smaller),
                available=larger,
                unit=joint_units(joint).length,
                shape=demand.shape,
                faults=faults,
                formula=f"{{{symbol}}}",
                terms={symbol: larger},
                note=note,
            )
        )
    return states
