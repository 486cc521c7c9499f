"""Finds the equilibrium near a movement: by Newton's method, or failing that by regula falsi."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from weldic._base.arrays import Bools, Floats
from weldic.reference._balance import Balance, Rows, Trial, dot, norm

# No step turns the movement by more than about this many radians.
_LONGEST_STEP = 0.5


class Roots(NamedTuple):
    """Equilibria. The strength is NaN where none was found."""

    movement: Floats
    strength: Floats
    residual: Floats

    def put(self, which: Bools | Rows, others: Roots) -> None:
        """Replace some of the roots."""
        for field, values in zip(self, others, strict=True):
            field[..., which] = values


class RootFinder:
    """Iterates the rows that have not yet converged, at one quadrature and one tolerance."""

    def __init__(self, balance: Balance, points: int, tolerance: float) -> None:
        self._balance, self._points, self._tolerance = balance, points, tolerance

    def __call__(self, rows: Rows, start: Floats, persists: Bools | bool = True) -> Roots:
        """One equilibrium for each start. A row may be listed more than once.

        Only the starts marked by `persists` go on when Newton's method fails.
        """
        roots = Roots(start.copy(), *np.full((2, len(rows)), np.nan))
        trial = self._balance(rows, start.copy(), self._points)
        self._newton(trial, roots)
        self._descend(trial, roots, np.flatnonzero(np.isnan(roots.strength) & persists))
        return roots

    def _newton(self, trial: Trial, roots: Roots) -> None:
        """Damped Newton: a step is cut short until it lowers the residual."""
        active = np.arange(len(trial.rows))
        share = np.ones(len(active))
        for _ in range(30):
            now = trial.take(active)
            step = _newton_step(now)
            going = ~self._settle(now, step, roots, active) & (share > 0.01)
            if not going.any():
                return
            active, now, step, share = active[going], now.take(going), step[:, going], share[going]
            taken = share * np.minimum(1, _reach(now, step))
            new = self._balance(now.rows, now.movement + taken * step, self._points)
            better = new.residual < (1 - 0.2 * taken) * now.residual
            trial.put(active[better], new.take(better))
            share = np.where(better, 1, 0.35 * share)

    def _descend(self, trial: Trial, roots: Roots, active: Rows) -> None:
        """Lets the connection give way to its imbalance, one line at a time, until it rests."""
        now = trial.take(active)
        for _ in range(100):
            going = ~self._settle(now, _newton_step(now), roots, active)
            going &= np.isfinite(now.stiffness).all(axis=(0, 1))
            if not going.any():
                return
            active, now = active[going], now.take(going)
            # Where the welds soften, Newton's step is stiffened until it goes with the imbalance.
            softest = np.linalg.eigvalsh(now.stiffness.T + now.stiffness.transpose(2, 0, 1))[:, 0]
            self._search_line(now, _newton_step(now, np.maximum(-softest, 0)))

    def _search_line(self, trial: Trial, step: Floats) -> None:
        """Moves each trial along its step, to where the imbalance does almost no work on it.

        The step is tripled until the work changes sign; regula falsi (Illinois) then closes in.
        """
        start, farthest = trial.movement.copy(), _reach(trial, step)
        first_work = dot(trial.imbalance, step)
        low, low_work = np.zeros_like(first_work), first_work.copy()
        high, high_work = np.full((2, len(low)), np.nan)
        t, active = np.minimum(1, farthest), np.arange(len(low))
        was_short = np.ones(len(low), dtype=bool)
        for _ in range(25):
            movement = (start + t * step)[:, active]
            trial.put(active, self._balance(trial.rows[active], movement, self._points))
            work = dot(trial.imbalance, step)
            short = work < 0
            going = (np.abs(work) > -0.2 * first_work) & ~(short & (t >= farthest))
            active = active[going[active]]
            if not active.size:
                return
            fade = np.where(short == was_short, 0.5, 1)
            low, low_work = np.where(short, [t, work], [low, fade * low_work])
            high, high_work = np.where(short, [high, fade * high_work], [t, work])
            between = (low * high_work - high * low_work) / (high_work - low_work)
            t, was_short = np.where(np.isnan(high), np.minimum(3 * t, farthest), between), short

    def _settle(self, trial: Trial, step: Floats, roots: Roots, places: Rows) -> Bools:
        """Record the trials that have converged. Their last step needs no evaluation."""
        # A flat residual can hide a long way to go, so the step must be small too.
        residual, short = trial.residual, norm(step) <= 3 * self._tolerance * norm(trial.movement)
        done: Bools = ((residual <= self._tolerance) & short) | (residual < 1e-13)
        last = np.where(short, step, 0)
        found = trial.movement + last, trial.strength + dot(trial.strength_slope, last), residual
        roots.put(places[done], Roots(*(values[..., done] for values in found)))
        return done


def _newton_step(trial: Trial, stiffening: Floats | float = 0.0) -> Floats:
    # A line has no stiffness about its own axis, so every matrix gets a trace of some.
    identity = np.eye(len(trial.movement))
    matrices = (trial.stiffness + identity[..., None] * (stiffening + 1e-10)).transpose(2, 0, 1)
    matrices[np.linalg.det(matrices) == 0] = identity  # or one such row would stop them all
    return np.ascontiguousarray(-np.linalg.solve(matrices, trial.imbalance.T[..., None])[..., 0].T)


def _reach(trial: Trial, step: Floats) -> Floats:
    """The greatest multiple of the step that may be taken."""
    return _LONGEST_STEP * norm(trial.movement) / norm(step)
