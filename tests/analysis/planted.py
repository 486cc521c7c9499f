"""Connections with a known equilibrium.

One is planted by choosing a movement and adding up its forces here, with the laws as printed. That
resultant has a load factor of 1, so the lowest load factor is at most 1.
"""

from itertools import pairwise

import numpy as np

import weldic as wd
from tests.analysis import member_ends
from tests.analysis.member_ends import METAL

_PANELS = 8
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(16)
_POSITIONS = ((np.arange(_PANELS)[:, None] + (_NODES + 1) / 2) / _PANELS).ravel()
_SHARES = np.tile(_WEIGHTS / 2 / _PANELS, _PANELS)


def lesik_kennedy(theta, leg):
    def force(delta):
        p = delta / (0.209 * (theta + 2) ** -0.32 * leg)
        direction = 1 + 0.5 * np.sin(np.radians(theta)) ** 1.5
        return 0.6 * 70 * leg * 0.5**0.5 * direction * (p * (1.9 - 0.9 * p)) ** 0.3

    return np.minimum(1.087 * (theta + 6) ** -0.65, 0.17) * leg, force


def butler_kulak(theta, leg):
    def force(delta):
        ultimate = (10 + theta) / (0.92 + 0.0603 * theta) * (leg / 0.25) * (70 / 60)
        rise = -np.expm1(-75 * np.exp(0.0114 * theta) * delta)
        return ultimate * rise ** (0.4 * np.exp(0.0146 * theta))

    return 0.225 * (theta + 5) ** -0.47, force


LAWS = {"lesik-kennedy": lesik_kennedy, "butler-kulak": butler_kulak}


def _points(group, positions):
    """Complex points of each weld at [row, weld, point] from 0 to 1, and their rates by that."""
    lines = group.segments.shape[1]
    x1, y1, x2, y2 = np.moveaxis(group.segments, -1, 0)[..., None]
    x, y, radius, start, sweep = np.moveaxis(group.arcs, -1, 0)[..., None]
    span = (x2 - x1 + 1j * (y2 - y1)) * np.ones_like(positions[:, :lines])
    spoke = radius * np.exp(1j * np.radians(start + sweep * positions[:, lines:]))
    return (
        np.hstack([x1 + 1j * y1 + span * positions[:, :lines], x + 1j * y + spoke]),
        np.hstack([span, 1j * spoke * np.radians(sweep)]),
    )


def plant(group, shift, turn, law):
    """The load that a one-dimensional batch resists, when a movement of the origin has grown to
    first fracture."""
    legs = np.hstack([group.legs, group.arc_legs])[..., None]
    (ux, uy, uz), (rx, ry, rz) = shift.T[..., None, None], turn.T[..., None, None]

    def elements(positions):
        point, rate = _points(group, positions + np.zeros_like(legs))
        slide, lift = ux + 1j * uy + 1j * rz * point, uz + rx * point.imag - ry * point.real
        local = slide * np.conj(rate) / abs(rate)
        theta = np.degrees(np.arctan2(np.hypot(local.imag, lift), abs(local.real)))
        return point, abs(rate), slide, lift, np.hypot(abs(slide), lift), *LAWS[law](theta, legs)

    # The worst point of each eighth of a weld is closed in on.
    step = 1 / _PANELS / 8
    centres = (np.arange(_PANELS) + 0.5) / _PANELS + np.zeros_like(legs)
    for _ in range(7 if group.arcs.size else 1):
        tried = np.clip(centres[..., None] + step * np.arange(-4, 5), 0, 1)
        *_, size, limit, _ = elements(tried.reshape(*legs.shape[:2], -1))
        demand = (size / limit).reshape(tried.shape)
        centres = np.take_along_axis(tried, demand.argmax(-1)[..., None], -1)[..., 0]
        step /= 4
    scale = 1 / demand.max(axis=(1, 2, 3))[:, None, None]

    point, length, slide, lift, size, _, force = elements(_POSITIONS)
    secant = force(scale * size) / size * length * _SHARES
    x, y, fx, fy, fz = point.real, point.imag, slide.real, slide.imag, lift
    parts = {"fx": fx, "fy": fy, "fz": fz, "mx": y * fz, "my": -x * fz, "mz": x * fy - y * fx}
    return wd.Load(**{name: (secant * part).sum((1, 2)) for name, part in parts.items()}, at=(0, 0))


class _Dice:
    """Random numbers, one for each row."""

    def __init__(self, rng, count):
        self.rng, self.count = rng, count
        self.is_mixed, self.is_parallel = self.chance(0.4), self.chance(0.5)

    def __call__(self, low, high):
        return self.rng.uniform(low, high, self.count)

    def chance(self, share):
        return self(0, 1) < share

    def leg(self):
        return np.where(self.is_mixed, self.rng.integers(2, 13, self.count) / 16, 0.25)

    def line(self, longest, pieces=1):
        start = self(-5, 5) + 1j * self(-5, 5)
        reach = self(0.2, longest) * np.exp(1j * np.where(self.is_parallel, 0, self(0, np.pi)))
        ends, leg = [start + reach * k / pieces for k in range(pieces + 1)], self.leg()
        return [wd.Line((a.real, a.imag), (b.real, b.imag), leg) for a, b in pairwise(ends)]

    def arc(self):
        sweep = np.where(self.chance(0.3), 360, self(10, 360))
        return [wd.Arc((self(-5, 5), self(-5, 5)), self(0.3, 6), self(0, 360), sweep, self.leg())]


def _group(*welds):
    return wd.WeldGroup([weld for some in welds for weld in some], **METAL)


def _beams(d):
    depth = d(6, 36)
    return member_ends.beam(depth, depth * d(0.25, 1.1), leg=d.leg(), web_leg=d.leg())


def _rectangular_tubes(d):
    depth = d(3, 20)
    width = depth * d(0.2, 1)
    return member_ends.rectangular_tube(depth, width, width * d(0.03, 0.3))


def _stitches(d, count):
    pitch = d(3, 12)
    return member_ends.stitches(count, pitch * d(0.1, 0.8), pitch, 10 ** d(-0.4, 1.5))


FAMILIES = {
    "two short lines": lambda d: _group(d.line(3), d.line(3)),
    "two lines, in pieces": lambda d: _group(d.line(6, pieces=4), d.line(6, pieces=4)),
    "four scattered lines": lambda d: _group(*(d.line(5) for _ in range(4))),
    "channels": lambda d: wd.WeldGroup.channel(10, 10 ** d(-0.3, 1.7), 0.25, **METAL),
    "two rows of three stitches": lambda d: _stitches(d, 3),
    "two rows of eight stitches": lambda d: _stitches(d, 8),
    "beams": _beams,
    "rectangular tubes": _rectangular_tubes,
    "one arc or circle": lambda d: _group(d.arc()),
    "an arc and a line": lambda d: _group(d.arc(), d.line(8)),
    "two arcs": lambda d: _group(d.arc(), d.arc()),
}


def planted(family, count, law, *, spatial, seed):
    """A batch of groups, and a load on each with a load factor of 1."""
    rng = np.random.default_rng(seed)
    group = FAMILIES[family](_Dice(rng, count))
    shift = rng.normal(size=(count, 3)) * [1, 1, spatial]
    turn = (
        rng.normal(size=(count, 3)) * [spatial, spatial, 1] * 10 ** rng.uniform(-2, 0, (count, 1))
    )
    return group, plant(group, shift, turn, law)
