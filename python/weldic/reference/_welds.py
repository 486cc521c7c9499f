"""Divides lines and arcs into elements, and finds where they may fracture first.

The last axis of every array counts the connections, because NumPy is slow along a short one.
A movement is (ux, uy, ωz) at the origin, followed by (uz, ωx, ωy) if it leaves the plane.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from weldic._base.arrays import Floats


class Elements(NamedTuple):
    """Short pieces of weld, which broadcast to `[elements, welds, rows]`.

    (`cos`, `sin`) is the weld's axis.
    """

    x: Floats
    y: Floats
    cos: Floats
    sin: Floats
    length: Floats
    leg: Floats


# Gives Δ / Δu for each element.
Demand = Callable[[Elements], Floats]


def displacement(movement: Floats, x: Floats, y: Floats) -> Floats:
    """u + ω × p: how a rigid body moves at (x, y), with the components along the first axis."""
    ux, uy, wz = movement[:3]
    if len(movement) == 3:
        return np.array([ux - wz * y, uy + wz * x])
    uz, wx, wy = movement[3:]
    return np.array([ux - wz * y, uy + wz * x, uz + wx * y - wy * x])


@cache
def _crowded_rule(points: int) -> tuple[Floats, Floats]:
    """Gauss points on 0 < s < 1 with s = t², which smooths a kink at s = 0; and their weights."""
    nodes, weights = np.polynomial.legendre.leggauss(points)
    t = (nodes + 1) / 2
    return (t * t)[:, None, None], (t * weights)[:, None, None]


def _flat(values: Floats) -> Floats:
    """`[pieces, points, welds, rows]` as `[elements, welds, rows]`."""
    return values.reshape(-1, *values.shape[2:])


class StraightWelds(NamedTuple):
    """Straight welds that start at (`x`, `y`), as `[welds, rows]`."""

    x: Floats
    y: Floats
    cos: Floats
    sin: Floats
    length: Floats
    leg: Floats

    @property
    def pieces(self) -> int:
        """How many sets of integration points each weld has."""
        return 2

    @property
    def alignment(self) -> NDArray[np.complex128]:
        """∫ t² ds, for the tangent t as a complex number. Welds at right angles cancel in it."""
        return np.asarray(self.length * (self.cos + 1j * self.sin) ** 2)

    def elements(self, movement: Floats, points: int) -> Elements:
        """Integration points, crowded on both sides of where the forces have a kink."""
        foot = self._foot(movement)
        nodes, weights = _crowded_rule(points)
        sides = np.array([-foot, self.length - foot])[:, None]
        return self._at(_flat(foot + sides * nodes), _flat(np.abs(sides) * weights))

    def candidates(self, movement: Floats, demand: Demand) -> Elements:
        """A line fractures first at one of its ends."""
        return self._at(np.array([0 * self.length, self.length]), self.length)

    def _at(self, distance: Floats, length: Floats) -> Elements:
        x, y = self.x + distance * self.cos, self.y + distance * self.sin
        return Elements(x, y, self.cos, self.sin, length, self.leg)

    def _foot(self, movement: Floats) -> Floats:
        """How far along each line it moves least: the foot of the perpendicular from the centre."""
        start = displacement(movement, self.x, self.y)
        change = displacement(movement, self.x + self.cos, self.y + self.sin) - start
        distance = -(start * change).sum(axis=0) / ((change * change).sum(axis=0) + 1e-300)
        return np.asarray(np.clip(distance, 0, self.length))


class CircularWelds(NamedTuple):
    """Circular welds about (`x`, `y`), as `[welds, rows]`. They run anticlockwise, in radians."""

    x: Floats
    y: Floats
    radius: Floats
    start: Floats
    sweep: Floats
    leg: Floats

    @property
    def pieces(self) -> int:
        """The most sets of integration points that a weld has."""
        return 14

    @property
    def length(self) -> Floats:
        """The length along each arc."""
        return self.radius * self.sweep

    @property
    def alignment(self) -> NDArray[np.complex128]:
        """As for `StraightWelds`."""
        middle = self.start + self.sweep / 2
        return np.asarray(-self.radius * np.sin(self.sweep) * np.exp(2j * middle))

    def elements(self, movement: Floats, points: int) -> Elements:
        """Integration points, crowded towards both ends of each smooth piece."""
        breaks = self._breaks(movement)
        nodes, weights = _crowded_rule(points)
        ends = np.concatenate([breaks[:-1], breaks[1:]])[:, None]
        half = np.diff(breaks, axis=0) / 2
        inwards = np.concatenate([half, -half])[:, None]
        lengths = self.radius * np.abs(inwards) * weights
        return self._at(_flat(ends + inwards * nodes), _flat(lengths))

    def candidates(self, movement: Floats, demand: Demand) -> Elements:
        """The ends of the smooth pieces, and the peak of the demand on each, found by zooming."""
        breaks, length = self._breaks(movement), self.length
        low, high = breaks[:-1], breaks[1:]
        for _ in range(5):
            angles, spacing = np.linspace(low, high, 13, retstep=True)
            worst = demand(self._at(angles, length)).argmax(axis=0)
            peak = low + worst * spacing
            low, high = np.maximum(peak - spacing, low), np.minimum(peak + spacing, high)
        return self._at(np.concatenate([breaks, peak]), length)

    def _at(self, angle: Floats, length: Floats) -> Elements:
        cos, sin = np.cos(angle), np.sin(angle)
        x, y = self.x + self.radius * cos, self.y + self.radius * sin
        return Elements(x, y, -sin, cos, length, self.leg)

    def _breaks(self, movement: Floats) -> Floats:
        """The arc's ends, and in between the angles at which θ may have a kink, in order.

        Those are where the movement along the weld, across it, or out of the plane is zero, or
        nearest to zero. Each of the three has the form a cos φ + b sin φ + c.
        """
        u = displacement(movement, self.x, self.y)
        waves = [(u[1], -u[0], movement[2] * self.radius), (u[0], u[1], 0 * self.radius)]
        if len(movement) == 6:
            waves.append((-movement[5] * self.radius, movement[4] * self.radius, u[2]))
        breaks = [0 * self.sweep, self.sweep]
        for a, b, c in waves:
            crest = np.arctan2(b, a) - self.start
            to_zero = np.arccos(np.clip(-c / (np.hypot(a, b) + 1e-300), -1, 1))
            breaks += [(crest - to_zero) % math.tau, (crest + to_zero) % math.tau]
        return np.asarray(self.start + np.sort(np.minimum(breaks, self.sweep), axis=0))
