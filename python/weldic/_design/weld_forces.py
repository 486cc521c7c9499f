"""The greatest force per unit length that the welds hand to the parts."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import reduce
from typing import Any

import numpy as np

from weldic._analysis.elastic import Measure, peak_force_of
from weldic._analysis.field import Field
from weldic._base.arrays import Floats
from weldic._design.case import Case
from weldic._model.section import THROAT_PER_LEG
from weldic._model.weld_arrays import blocks

ALONG, ACROSS, NORMAL = range(3)

# The peaks of [p (1.9 - 0.9 p)]^0.3 and of (1 + 0.5 sin^1.5 θ) cos θ, rounded up.
_CURVE_PEAK = 1.00084
_ALONG_PEAK = 1.0266


def directional_increase(sine: Any) -> Any:
    """kds = 1 + 0.5 sin^1.5 θ (AISC 360-22, J2.4; CSA S16-14, 13.13.2.2)."""
    return 1 + 0.5 * sine * np.sqrt(sine)


def peak_increase(case: Case) -> Any:
    """The greatest kds of any element, or on an arc a bound on it."""
    sines = (_share(spans, ACROSS, NORMAL) for _, spans in _spans(case, _movement(case)))
    return directional_increase(reduce(np.maximum, (sine.max(axis=0) for sine in sines)))


def elastic_force(case: Case, components: tuple[int, ...]) -> Any:
    """The greatest elastic force per unit length in the given directions."""
    weights = (float(i in components) for i in (ALONG, ACROSS, NORMAL))
    return peak_force_of(case.analysis, Measure(*weights))


def ultimate_force(case: Case, components: tuple[int, ...], by_rule: Any, stress: Any) -> Any:
    """A bound on the force per unit length in the given directions, by the Lesik-Kennedy law.

    Each weld is taken to reach `stress` × kds wherever its angle is worst. In the rows `by_rule`
    the parts move along the load.
    """
    movement = _movement(case)
    if np.any(by_rule):
        sliding = Field(
            movement.x0, movement.y0, case.wrench[0], case.wrench[1], 0.0, 0.0, 0.0, 0.0
        )
        movement = Field(*(np.where(by_rule, a, b) for a, b in zip(sliding, movement, strict=True)))
    uniform = by_rule & (not case.options.directional)
    greatest: Any = 0.0
    for leg, spans in _spans(case, movement):
        sine = _share(spans, ACROSS, NORMAL)
        increase = directional_increase(sine * np.logical_not(uniform))
        bound = increase * _share(spans, *components)
        if ALONG in components and len(components) < len(spans):
            others = increase * _share(spans, *(i for i in components if i != ALONG))
            bound = np.minimum(bound, np.sqrt(_ALONG_PEAK**2 + others * others))
        greatest = np.maximum(greatest, (bound * leg).max(axis=0))
    per_leg = stress * THROAT_PER_LEG * case.units.force_per_stress_area
    return greatest * per_leg * np.where(by_rule, 1.0, _CURVE_PEAK)


def _movement(case: Case) -> Field:
    """The movement at the nominal strength. A zero load has none, and gets zeros."""
    ux, uy, uz, rx, ry, rz = np.moveaxis(case.analysis.movement, -1, 0)
    moves = ~np.isnan(ux)
    if not any(part.any() for part in case.wrench[2:5]):
        uz = rx = ry = None
    parts = (ux, uy, uz, rx, ry, rz)
    return Field(*case.centroid, *(0.0 if v is None else np.where(moves, v, 0.0) for v in parts))


def _spans(case: Case, field: Field) -> Iterator[tuple[Floats, list[tuple[Floats, Floats]]]]:
    """Legs, and the least and greatest square of each component on each weld. Padding has zeros."""
    rows = math.prod(case.shape)
    lifts = np.any(field.uz) or np.any(field.rx) or np.any(field.ry)
    straights: Any = case.straights
    for first, line in blocks(straights, rows):
        # Along a line, the first component is constant and the others are linear.
        x, y = (middle[first : first + len(line.length)] for middle in case.midpoints)
        half = line.length / 2
        along, across = field.in_plane(x, y, line.cos, line.sin)
        waves = [(along, 0.0), (across, np.abs(field.rz) * half), (0.0, 0.0)]
        if lifts:
            tilt = field.rx * line.sin - field.ry * line.cos
            waves[NORMAL] = field.at(x, y)[2], np.abs(tilt) * half
        yield _real(line.length, line.leg, waves)
    for _, arc in blocks(case.arcs, rows):
        # Each component is a sine wave round the circle, whose span holds the arc's.
        east, north, west = (field.on_arcs(arc, turn * math.pi / 2) for turn in range(3))
        waves = [
            ((e + w) / 2, np.hypot((e - w) / 2, n - (e + w) / 2))
            for e, n, w in zip(east, north, west, strict=True)
        ]
        yield _real(arc.length, arc.leg, waves)


def _real(
    length: Floats, leg: Floats, waves: list[tuple[Any, Any]]
) -> tuple[Floats, list[tuple[Floats, Floats]]]:
    """The same from each component's mean and its swing either way."""
    sizes = ((np.abs(mean), swing) for mean, swing in waves)
    spans = [(np.maximum(size - swing, 0.0) ** 2, (size + swing) ** 2) for size, swing in sizes]
    if length.all():
        return leg, spans
    real = length > 0
    return np.where(real, leg, 0.0), [(least, real * greatest) for least, greatest in spans]


def _share(spans: list[tuple[Floats, Floats]], *components: int) -> Any:
    """A bound on the share of the vector's length that lies in the given directions."""
    if len(components) == len(spans):
        return 1.0
    inside = reduce(np.add, (spans[i][1] for i in components))
    outside = reduce(np.add, (least for i, (least, _) in enumerate(spans) if i not in components))
    return np.sqrt(np.where(inside == 0, 0.0, inside / (inside + outside)))
