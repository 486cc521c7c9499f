"""The forces in a weld group that has moved, in a given direction, until it first fractures.

A resultant is (fx, fy, mz) about the origin, followed by (fz, mx, my) out of the plane, so that
its product with a movement is work.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from weldic._base.arrays import Floats
from weldic.reference._laws import DEGREE, ElementLaw
from weldic.reference._welds import CircularWelds, Elements, StraightWelds, displacement

# So many elements are worked on at once, which keeps their arrays in the processor's cache.
_ELEMENTS_AT_ONCE = 8192


class Slip(NamedTuple):
    """How each element moves: by Δ, along the unit vector `direction`, at θ to the weld's axis."""

    deformation: Floats
    direction: Floats
    theta: Floats
    cosine: Floats  # negative for an element that moves backwards along its axis
    sine: Floats


def resultant(
    welds: Sequence[StraightWelds | CircularWelds],
    law: ElementLaw,
    fexx: Floats,
    movement: Floats,
    points: int,
) -> tuple[Floats, Floats]:
    """The resultant at first fracture, and its derivative by the movement: `[n, n, rows]`."""
    # The movement grows until the element with the least Δu / Δ reaches Δu.
    demand, demand_slope = _critical_demand(welds, law, movement)
    movement = movement / demand

    total, tangent = np.zeros_like(movement), np.zeros((len(movement), *movement.shape))
    for kind in welds:
        count = max(1, _ELEMENTS_AT_ONCE // (len(kind.x) * kind.pieces * points))
        for first in range(0, len(fexx), count):
            rows = slice(first, first + count)
            elements = type(kind)(*(a[:, rows] for a in kind)).elements(movement[:, rows], points)
            force, slope = _resist(elements, law, fexx[rows], movement[:, rows])
            total[:, rows] += force
            tangent[..., rows] += slope

    # A change of movement also changes the demand that it is divided by.
    growth = np.einsum("ijr,jr->ir", tangent, movement)
    return total, tangent / demand - growth[:, None] * demand_slope


def _resist(
    elements: Elements, law: ElementLaw, fexx: Floats, movement: Floats
) -> tuple[Floats, Floats]:
    """The resultant of elements that each resist along their own movement, and its derivative."""
    slip = _slip(elements, movement)
    response = law.respond(slip.theta, slip.deformation, elements.leg, fexx)
    force = response.force * elements.length
    action = _action(elements, slip.direction)

    # An element's force is (R / Δ) u: a spring, whose stiffness changes as the element moves.
    spring = force / slip.deformation
    change = _action(elements, _slope(elements, slip, response.hardening - 1, response.per_degree))
    tangent = _spring_matrix(elements, spring, len(movement))
    tangent += np.einsum("ikwr,jkwr->ijr", action * spring, change)
    return np.einsum("ikwr,kwr->ir", action, force), tangent


def _critical_demand(
    welds: Sequence[StraightWelds | CircularWelds], law: ElementLaw, movement: Floats
) -> tuple[Floats, Floats]:
    """The greatest Δ / Δu in the group, and the derivative of its logarithm by the movement."""

    def demand(elements: Elements) -> Floats:
        slip = _slip(elements, movement)
        return slip.deformation / law.fracture(slip.theta, elements.leg).deformation

    rows = movement.shape[-1]
    tables = [np.broadcast_arrays(*kind.candidates(movement, demand)) for kind in welds]
    candidates = np.concatenate([np.reshape(table, (6, -1, rows)) for table in tables], axis=1)
    worst = demand(Elements(*candidates)).argmax(axis=0)
    critical = Elements(*candidates[:, worst, np.arange(rows)])
    slip = _slip(critical, movement)
    limit = law.fracture(slip.theta, critical.leg)
    slope = _action(critical, _slope(critical, slip, 1.0, -limit.per_degree))
    return slip.deformation / limit.deformation, slope / slip.deformation


def _slip(elements: Elements, movement: Floats) -> Slip:
    u = displacement(movement, elements.x, elements.y)
    u *= elements.length > 0  # padding stays still, and so never fractures
    along = u[0] * elements.cos + u[1] * elements.sin
    across_squared = (u[1] * elements.cos - u[0] * elements.sin) ** 2
    if len(u) == 3:
        across_squared += u[2] ** 2
    deformation = np.sqrt(along**2 + across_squared + 1e-100)
    cosine, sine = along / deformation, np.sqrt(across_squared) / deformation
    theta = np.arctan(sine / (np.abs(cosine) + 1e-100)) / DEGREE
    return Slip(deformation, u / deformation, theta, cosine, sine)


def _slope(elements: Elements, slip: Slip, power: Floats | float, per_degree: Floats) -> Floats:
    """Δ ∂ ln f / ∂u for a function f(Δ, θ), given ∂ ln f / ∂ ln Δ and ∂ ln f / ∂θ."""
    # θ has kinks at 0° and 90°, where its slope is taken as zero.
    side = np.sign(slip.cosine) * (np.abs(slip.cosine) > 1e-9)
    turning = per_degree / DEGREE * side / (slip.sine + 1e-9)
    slope: Floats = (power + turning * slip.cosine) * slip.direction
    slope[0] -= turning * elements.cos
    slope[1] -= turning * elements.sin
    return slope


def _action(elements: Elements, force: Floats) -> Floats:
    """The force on each element, and its moment about the origin."""
    x, y, fx, fy = elements.x, elements.y, force[0], force[1]
    if len(force) == 2:
        return np.array([fx, fy, x * fy - y * fx])
    return np.array([fx, fy, x * fy - y * fx, force[2], y * force[2], -x * force[2]])


def _spring_matrix(elements: Elements, spring: Floats, size: int) -> Floats:
    """The stiffness of a rigid body on springs, from their first and second moments."""
    x, y = elements.x, elements.y
    by_x, by_y = spring * x, spring * y
    k, kx, ky, kxx, kyy = (v.sum((0, 1)) for v in (spring, by_x, by_y, by_x * x, by_y * y))
    matrix = np.zeros((size, size, len(k)))
    matrix[:3, :3] = [[k, 0 * k, -ky], [0 * k, k, kx], [-ky, kx, kxx + kyy]]
    if size == 6:
        kxy = (by_x * y).sum((0, 1))
        matrix[3:, 3:] = [[k, ky, -kx], [ky, kyy, -kxy], [-kx, -kxy, kxx]]
    return matrix
