"""ANSI/AISC 360-22, Sections J2 and J4, in LRFD and ASD."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from weldic._base.arrays import Floats
from weldic._design.aisc360_factors import RUPTURE, SHEAR_YIELD, TENSION_YIELD, Factors
from weldic._design.aisc360_legs import edge_setback, least_leg
from weldic._design.case import NEGLIGIBLE, Case
from weldic._design.code import (
    Code,
    Strength,
    elastic_state,
    first_that_applies,
    length_state,
    lesik_kennedy,
    load_state,
    state,
    undeclared_long_welds,
)
from weldic._design.lengths import Straights
from weldic._design.limit_states import LimitState, not_checked
from weldic._design.names import BASE_METAL, GREATEST_LEG, LEAST_LEG
from weldic._design.weld_forces import (
    ACROSS,
    ALONG,
    NORMAL,
    directional_increase,
    elastic_force,
    ultimate_force,
)
from weldic._model.group import arrays_of
from weldic._model.inputs import as_force
from weldic._model.parts import PartValues, thinnest

_SPEC = "AISC 360-22"
_LONG_IN_LEGS = 100
# Manual Table 8-3: F_EXX in ksi, and C1.
_ELECTRODES = ((70, 80, 90, 100, 110), (1.00, 1.03, 1.16, 1.21, 1.34))
# J4: the clause, the stress and its coefficient, and the factors.
_BASE_METAL = {
    "shear": (
        ("yield", "J4.2(a)", "yield_stress", 0.60, SHEAR_YIELD),
        ("rupture", "J4.2(b)", "tensile_strength", 0.60, RUPTURE),
    ),
    "tension": (
        ("yield", "J4.1(a)", "yield_stress", 1.0, TENSION_YIELD),
        ("rupture", "J4.1(b)", "tensile_strength", 1.0, RUPTURE),
    ),
}
_FLAT = {"shear": (ALONG, NORMAL), "tension": (ACROSS,)}
_ACTIONS: dict[str | None, dict[str, tuple[int, ...]]] = {
    None: {"shear": (ALONG, ACROSS, NORMAL)},
    "edge": _FLAT,
    "face": _FLAT,
    "tee": {"shear": (ALONG, ACROSS), "tension": (NORMAL,)},
}


class Aisc360(Code):
    """`lrfd` multiplies nominal strengths by φ; otherwise they are divided by Ω."""

    legs_per_length = 4.0  # J2.2b

    def __init__(self, *, lrfd: bool) -> None:
        self.name = f"aisc360-22-{'lrfd' if lrfd else 'asd'}"
        self.lrfd = lrfd

    def _available(self, nominal: Strength, factors: Factors) -> Strength:
        factor = factors.chosen(lrfd=self.lrfd)
        return nominal._replace(
            value=factor.multiplier * nominal.value,
            formula=factor.on(nominal.formula),
            terms={**factor.term, **nominal.terms},
        )

    def weld_metal(self, case: Case, beta: Any) -> tuple[LimitState, ...]:
        welds, fexx = case.effective, arrays_of(case.group).fexx
        if case.options.method == "elastic":
            nominal = Strength(0.60 * fexx, "0.60 × {F_EXX}", {"F_EXX": fexx}, f"{_SPEC} J2.4")
        else:
            nominal = first_that_applies([*concentric_rules(welds), _eccentric(welds)])
        nominal = nominal.times(beta, "× {β}", "β is for a long end-loaded weld (J2.2b).", β=beta)
        if welds is not case and np.any((welds.legs < case.legs) & (case.lengths > 0)):
            short = "A weld shorter than four legs counts with a leg of length / 4 (J2.2b)."
            nominal = nominal._replace(note=f"{nominal.note} {short}".strip())
        build = elastic_state if case.options.method == "elastic" else load_state
        return (build(case, self._available(nominal, RUPTURE)),)

    def long_weld_factor(self, case: Case) -> Any:
        ratio = case.end_loaded_slenderness
        return np.where(ratio > 300, 180 / ratio, np.minimum(1.2 - 0.002 * ratio, 1.0))  # J2.2b

    def leg_for_long_weld(self, case: Case, leg: Any) -> Any:
        length = case.end_loaded_slenderness * case.leg_span[1]
        tapered = np.maximum((leg + 0.002 * length) / 1.2, leg)
        return np.where(length > 300 * tapered, np.sqrt(leg * length / 180), tapered)

    def base_metal(self, case: Case) -> tuple[LimitState, ...]:
        clause = f"{_SPEC} J4"
        if not case.parts:
            return (not_checked(BASE_METAL, clause, "No parts are given.", case.shape),)
        joints = {part.get("joint") for part in case.parts if "thickness" in part}
        directions = {each for joint in joints for each in _ACTIONS[joint].values()}
        forces = {each: _force_on_parts(case.effective, each) for each in directions}
        states = [
            limit
            for number, part in enumerate(case.parts, 1)
            for limit in self._part_states(case, f"part {number}", part, forces)
        ]
        if len(case.parts) == 1:
            states.append(not_checked("part 2", clause, "Only one part is given.", case.shape))
        return tuple(states)

    def _part_states(
        self, case: Case, label: str, part: PartValues, forces: dict[tuple[int, ...], Any]
    ) -> Iterator[LimitState]:
        units = case.units
        note = "The demand is the greatest force per unit length of one weld; n welds share t."
        if "joint" not in part:
            note += " All of it counts as shear, so tension (J4.1) cannot govern."
            note += " With no joint given, n is 2 unless fillets says otherwise."
        for action, directions in _ACTIONS[part.get("joint")].items():
            for mode, section, key, share, factors in _BASE_METAL[action]:
                name, clause = f"{label} {action} {mode}", f"{_SPEC} {section}"
                if missing := [each for each in ("thickness", key) if each not in part]:
                    why = f"The part has no {' or '.join(missing)}."
                    yield not_checked(name, clause, why, case.shape)
                    continue
                symbol = "F_y" if key == "yield_stress" else "F_u"
                stress, t, n = part[key], part["thickness"], np.asarray(part["fillets"])
                formula = f"{'0.60 × ' * (share != 1)}{{{symbol}}} × {{t}} / {{n}}"
                nominal = Strength(
                    share * stress * t / n * units.force_per_stress_area,
                    as_force(formula, units),
                    {symbol: stress, "t": t, "n": n},
                    clause,
                    note,
                )
                available = self._available(nominal, factors)
                yield state(case, name, forces[directions], available, units.label("line_force"))

    def least_leg(self, case: Case) -> Any:
        thickness = thinnest(case.parts)
        return 0.0 if thickness is None else least_leg(thickness, case.units)

    def detailing(self, case: Case) -> tuple[LimitState, ...]:
        doubt = undeclared_long_welds(case, f"{_SPEC} J2.2b", _LONG_IN_LEGS)
        return (self._least_leg(case), *self._greatest_leg(case), *doubt)

    def _least_leg(self, case: Case) -> LimitState:
        clause, thickness = f"{_SPEC} Table J2.4", thinnest(case.parts)
        if thickness is None:
            return not_checked(LEAST_LEG, clause, "No part has a thickness.", case.shape)
        leg = case.leg_span[0]
        note = "The demand is the table's leg for the thinner part; w is the smallest leg."
        given = Strength(leg, "{w}", {"w": leg}, clause, note)
        return length_state(case, LEAST_LEG, self.least_leg(case), given)

    def _greatest_leg(self, case: Case) -> Iterator[LimitState]:
        clause = f"{_SPEC} J2.2b"
        edges = [part for part in case.parts if part.get("joint", "edge") == "edge"]
        t = thinnest(edges)
        if t is not None:
            margin = edge_setback(t, case.units)
            note = "The demand is the largest leg; t is the part along whose edge the welds run."
            terms = {"t": t, "setback": margin}
            limit = Strength(t - margin, "{t} − {setback}", terms, clause, note)
            yield length_state(case, GREATEST_LEG, case.leg_span[1], limit)
            if not all("thickness" in part for part in edges):
                why = "The welds may run along the edge of the part that has no thickness."
                yield not_checked(f"{GREATEST_LEG}, other part", clause, why, case.shape)
        elif edges or len(case.parts) < 2:
            why = "No thickness is given for a part along whose edge the welds run."
            yield not_checked(GREATEST_LEG, clause, why, case.shape)


def concentric_rules(case: Case) -> list[Strength]:
    """J2.4's nominal strengths for a force in the weld plane through the centroid."""
    if not case.concentric.any():
        return []
    clause, units, fexx = f"{_SPEC} J2.4", case.units, arrays_of(case.group).fexx
    plain = Strength(
        0.60 * fexx * case.throat_area * units.force_per_stress_area,
        as_force("0.60 × {F_EXX} × {A_we}", units),
        {"F_EXX": fexx, "A_we": case.throat_area},
        clause,
        "The load is concentric.",
        case.concentric,
    )
    if not case.options.directional:
        return [plain]

    def length_across(line: Straights) -> Floats:
        return line.length * case.to_force(line)[1]

    def skew(line: Straights) -> Any:
        return np.minimum(*case.to_force(line))

    smallest, largest = case.leg_span
    one_leg = case.concentric & case.straight & (smallest == largest)
    # sin θ for parallel welds, and the transverse share of the length for square ones.
    across = case.over_lines(np.add, length_across) / case.over_lines(np.add, lambda w: w.length)
    kds = directional_increase(across)
    parallel = plain.times(kds, "× {kds}", "kds = 1 + 0.5 sin^1.5 θ for parallel welds.", kds=kds)
    rwl, rwt = plain.value * (1 - across), plain.value * across
    square = Strength(
        np.maximum(rwl + rwt, 0.85 * rwl + 1.5 * rwt),
        "max({R_wl} + {R_wt}, 0.85 × {R_wl} + 1.5 × {R_wt})",
        {"R_wl": rwl, "R_wt": rwt},
        clause,
        "The load is concentric. R_wl and R_wt are 0.60 F_EXX times the throat areas of the "
        "longitudinal and the transverse welds.",
        one_leg & (case.over_lines(np.maximum, skew) <= NEGLIGIBLE),
    )
    return [parallel._replace(applies=one_leg & case.parallel), square]


def _eccentric(case: Case) -> Strength:
    fexx, e70 = arrays_of(case.group).fexx, 70 * case.units.ksi
    c1 = np.where(fexx <= e70, fexx / e70, np.interp(fexx / case.units.ksi, *_ELECTRODES))
    note = "C1 is the electrode coefficient of the Manual's Table 8-3."
    return lesik_kennedy(case, f"{_SPEC} J2.4").times(
        c1 / (fexx / e70), "× {C1} × {F_E70} / {F_EXX}", note, C1=c1, F_E70=e70, F_EXX=fexx
    )


def _force_on_parts(case: Case, directions: tuple[int, ...]) -> Any:
    """The greatest force per unit length under the required load, as the welds spread it."""
    if case.options.method == "elastic":
        return elastic_force(case, directions)
    factor, by_rule = case.analysis.load_factor, np.False_
    for rule in reversed(concentric_rules(case)):
        factor = np.where(rule.applies, rule.value / case.force, factor)
        by_rule = by_rule | rule.applies
    return ultimate_force(case, directions, by_rule, 0.60 * arrays_of(case.group).fexx) / factor
