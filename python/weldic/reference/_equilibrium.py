"""Finds each connection's lowest equilibrium, to the full accuracy."""

from __future__ import annotations

import numpy as np

from weldic._base.arrays import Bools, Floats
from weldic.reference._balance import Balance, Rows, norm
from weldic.reference._roots import RootFinder, Roots

# Gauss points on each piece of weld, and the residual to reach with them.
_ROUGH = 4, 3e-3
_SEARCH = 4, 1e-4
_FINER = tuple((points, 8e-4 / points) for points in (8, 16, 32, 64, 128))
# Doubling the points cuts the error more than tenfold, so this leaves the finer answer within 1e-4.
_AGREEMENT = 2e-4

# How far from the first root the search starts again, as a share of the movement.
_NUDGES = (0.1, -0.1, 0.3, -0.3, 0.9, -0.9)


def equilibrium(balance: Balance, rows: Rows) -> Roots:
    """Solves roughly from the elastic movement, looks for a lower root, and refines the lowest."""
    roots = RootFinder(balance, *_ROUGH)(rows, balance.load[:, rows])
    doubtful = np.isnan(roots.strength) | _soften_together(balance)[rows]
    if doubtful.any():
        roots.put(doubtful, _lowest_near(balance, rows[doubtful], roots.movement[:, doubtful]))

    active = np.arange(len(rows))
    for level in _FINER:
        finer = RootFinder(balance, *level)(rows[active], roots.movement[:, active])
        agrees = np.abs(finer.strength / roots.strength[active] - 1) <= _AGREEMENT
        roots.put(active, finer)
        active = active[~agrees]
        if not active.size:
            break
    roots.strength[active] = np.nan
    return roots


def _soften_together(balance: Balance) -> Bools:
    """Whether the welds all move at one angle, which can give them several equilibria.

    Parallel welds do, and so do any welds under a load that is almost all out of their plane.
    """
    area = sum((kind.length * kind.leg).sum(axis=0) for kind in balance.welds)
    alignment = sum((kind.alignment * kind.leg).sum(axis=0) for kind in balance.welds)
    return np.asarray((np.abs(alignment) > 0.8 * area) | (norm(balance.load[:3]) < 0.02))


def _lowest_near(balance: Balance, rows: Rows, movement: Floats) -> Roots:
    """The lowest of the roots that Newton's method finds from all round a movement."""
    load = balance.load[:, rows]
    sideways = (np.eye(len(load))[..., None] - load[:, None] * load) * norm(movement)
    here = movement[:, None]
    starts = np.concatenate([here, *(here + nudge * sideways for nudge in _NUDGES)], axis=1)
    each = np.tile(rows, starts.shape[1])
    persists = np.arange(len(each)) < len(rows)
    roots = RootFinder(balance, *_SEARCH)(each, starts.reshape(len(load), -1), persists)
    strengths = np.where(roots.strength > 0, roots.strength, np.inf).reshape(-1, len(rows))
    lowest = strengths.argmin(axis=0) * len(rows) + np.arange(len(rows))
    return Roots._make(field[..., lowest] for field in roots)
