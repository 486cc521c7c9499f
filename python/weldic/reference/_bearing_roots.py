"""Finds a bearing joint's neutral axis and centre. The centre is sought as the tilt, ln(y / r0) of
the topmost weld, in which Dawe and Kulak's Eq. 3.20 is nearly a straight line."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from weldic._base.arrays import Floats, Integers
from weldic.reference._bearing_forces import (
    BearingModel,
    Joints,
    WeldForces,
    bearing,
    moment,
    stretched_web,
    tension,
    top_height,
    weld_forces,
)


def equilibrium(model: BearingModel, joints: Joints, tolerance: float) -> Floats:
    """The capacity, the neutral axis, the centre, the bearing force and the welds' share."""
    answers = _by_secants(model, joints, tolerance)
    capacity, axis, _, bearing_force, _ = answers
    # In steel far too thin for its welds, the bearing is used up while the welds still gain shear
    # strength by turning. There can then be three equilibria, and the least tilted is the lowest.
    is_weak = bearing_force < np.where(joints.overhang > 0, 0.15, 0.025) * capacity
    several = is_weak & (axis > joints.base + 0.75 * joints.web)
    left = np.isnan(capacity) | several
    if left.any():
        answers[:, left] = _by_brackets(model, joints.take(left))
    return answers


def _excess(model: BearingModel, joints: Joints, welds: WeldForces, axis: Floats) -> Floats:
    """ln(M / eV), which is zero where Eq. 3.20 holds."""
    return np.log(moment(model, joints, welds, axis) / (joints.eccentricity * welds.shear))


def _balanced_axis(joints: Joints, web_pull: Floats, flange_pull: Floats) -> Floats:
    """Eq. 3.21 for these pulls. A plate's do not depend on the axis, so its answer is exact."""
    whole = web_pull * joints.web + flange_pull
    beyond = whole - joints.flange_bearing * joints.base
    in_web = np.minimum(beyond / (joints.web_bearing + web_pull), joints.web)
    return np.where(beyond < 0, whole / joints.flange_bearing, joints.base + in_web)


def _answers(
    model: BearingModel, joints: Joints, welds: WeldForces, tilt: Floats, axis: Floats
) -> Floats:
    pull = tension(joints, welds, axis)
    # With the whole web in bearing, the welds carry only as much as it can balance.
    crushed = stretched_web(joints, axis) <= 0
    share = np.where(crushed, np.minimum(bearing(model, joints, axis)[0] / pull, 1), 1)
    centre = top_height(joints, axis) * np.exp(-tilt)
    return np.array([share * welds.shear, axis, centre, share * pull, share])


def _by_secants(model: BearingModel, joints: Joints, tolerance: float) -> Floats:
    """Moves the axis and the tilt together. The few joints that do not settle are left as NaN."""
    answers = np.full((5, len(joints.web)), np.nan)
    rows = np.arange(len(joints.web))
    tilt = np.log(5 * joints.eccentricity / (joints.web + joints.overhang))
    across = np.array([90.0])
    breaking = model.law.fracture(across, joints.leg).deformation
    pull = model.law.respond(across, breaking, joints.leg, joints.fexx).force / (1 + np.exp(-tilt))
    axis = _balanced_axis(joints, 2 * pull, pull * joints.tension_weld)
    last_tilt = last_excess = np.full_like(tilt, np.nan)
    for _ in range(30):
        welds = weld_forces(model, joints, np.exp(tilt), axis)
        last_axis, axis = axis, _balanced_axis(joints, welds.web_pull, welds.flange_pull)
        excess = _excess(model, joints, welds, axis)
        moved = np.abs(axis - last_axis) / np.minimum(axis, top_height(joints, axis))
        exact = (joints.overhang == 0) & (joints.elements == 0)
        done = (np.abs(excess) < tolerance / 2) & (exact | (moved < tolerance / 2))
        rise = (excess - last_excess) / (tilt - last_tilt)
        step = np.clip(-excess / np.where((rise > 0.2) & (rise < 3), rise, 1), -3, 3)
        state = np.array([tilt + step, axis, tilt, excess])
        if done.any():
            answers[:, rows[done]] = _answers(model, joints, welds, tilt, axis)[:, done]
            if done.all():
                break
            rows, joints, state = rows[~done], joints.take(~done), state[:, ~done]
        tilt, axis, last_tilt, last_excess = state
    return answers


def _by_brackets(model: BearingModel, joints: Joints) -> Floats:
    """The report's own scheme: regula falsi for one unknown, inside regula falsi for the other."""

    def axis_at(some: Joints, tilt: Floats) -> Floats:
        def overbearing(rows: Integers, log_axis: Floats) -> Floats:
            joint, axis = some.take(rows), np.exp(log_axis)
            pull = tension(joint, weld_forces(model, joint, np.exp(tilt[rows]), axis), axis)
            return np.log(bearing(model, joint, axis)[0] / pull)

        highest = some.base + some.web
        axis = np.exp(_regula_falsi(overbearing, np.log(highest) - 80, np.log(highest) - 1e-13))
        return np.where(np.isinf(axis), highest, axis)

    def excess(rows: Integers, tilt: Floats) -> Floats:
        some = joints.take(rows)
        axis = axis_at(some, tilt)
        return _excess(model, some, weld_forces(model, some, np.exp(tilt), axis), axis)

    # The first root above ln(e / depth), the least possible tilt. Past 2 there is only one.
    least = np.log(joints.eccentricity / (joints.base + joints.web + joints.overhang))
    steps = np.linspace(least, np.maximum(least, 2), 100)
    scanned = excess(np.indices(steps.shape)[1].ravel(), steps.ravel()).reshape(steps.shape)
    high = np.where(scanned > 0, steps, 40).min(0)
    tilt = _regula_falsi(excess, np.where(steps < high, steps, -40).max(0), high)
    axis = axis_at(joints, tilt)
    welds = weld_forces(model, joints, np.exp(tilt), axis)
    balanced = np.abs(_excess(model, joints, welds, axis)) < 1e-6
    return np.where(balanced, _answers(model, joints, welds, tilt, axis), np.nan)


def _regula_falsi(
    rising: Callable[[Integers, Floats], Floats], low: Floats, high: Floats
) -> Floats:
    """Each row's root, by the Illinois method. It is infinite where `high` is not high enough."""
    rows = np.arange(len(low))
    a, f_a, b, f_b = low, rising(rows, low), high, rising(rows, high)
    roots, going = np.where(f_b < 0, np.inf, high), f_b > 0
    for _ in range(200):
        if not going.any():
            break
        rows, a, f_a, b, f_b = rows[going], a[going], f_a[going], b[going], f_b[going]
        x = roots[rows] = b - f_b * (b - a) / (f_b - f_a)
        f_x = rising(rows, x)
        crossed = (f_x < 0) != (f_b < 0)
        a, f_a, b, f_b = np.where(crossed, b, a), np.where(crossed, f_b, f_a / 2), x, f_x
        going = (np.abs(f_x) > 1e-11) & (np.abs(b - a) > 1e-14)
    return roots
