"""Finds a bearing joint's neutral axis and centre. The centre is sought as the tilt, ln(y / r0) of
the topmost weld, in which Dawe and Kulak's Eq. 3.20 is nearly a straight line."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from weldic._base.arrays import Bools, Floats, Integers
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

_POINTS_AT_ONCE = 16_384
# Where the scan tries the neutral axis, from 5% of the depth up.
_ODDS = np.arange(-3, 9, 0.05)


def chunks(model: BearingModel, rows: Integers) -> Iterator[Integers]:
    """As many rows at a time as stay in the processor's cache."""
    count = max(1, _POINTS_AT_ONCE // len(model.nodes))
    return (rows[first : first + count] for first in range(0, len(rows), count))


def equilibrium(model: BearingModel, joints: Joints, tolerance: float) -> Floats:
    """The capacity, the neutral axis, the centre, the bearing force and the welds' share."""
    answers = np.empty((5, len(joints.web)))
    for rows in chunks(model, np.arange(len(joints.web))):
        answers[:, rows] = _by_secants(model, joints.take(rows), tolerance)
    # A scan takes thousands of calls however few its rows, so they are gathered from every chunk.
    left = np.isnan(answers[0]) | _may_not_be_lowest(model, joints, answers)
    for rows in chunks(model, np.flatnonzero(left)):
        answers[:, rows] = _by_scan(model, joints.take(rows))
    return answers


def _may_not_be_lowest(model: BearingModel, joints: Joints, answers: Floats) -> Bools:
    """Whether the tension may somewhere grow faster than the bearing as the axis rises."""
    capacity, axis, _, force, share = answers
    flanged, web_top = joints.overhang > 0, joints.base + joints.web - axis
    # In steel far too thin for its welds, the bearing is used up while the welds still gain shear
    # strength by turning. So they do in the last sliver of any web.
    is_thin = (web_top < 0.25 * joints.web) & (force < np.where(flanged, 0.15, 0.025) * capacity)
    is_sliver = np.maximum(web_top, joints.overhang) < 0.03 * joints.web
    is_nearly_crushed = flanged & is_sliver & (share > 0.93)
    # A small web weld holds back a share of a large flange weld's force, until the axis rises.
    web, flange = (
        model.law.fracture(np.array([90.0]), leg).deformation
        for leg in (joints.leg, joints.flange_leg)
    )
    softer = np.minimum(
        np.where(joints.base > 0, joints.flange_bearing, np.inf), joints.web_bearing
    )
    stiffness = np.where(axis < joints.base, joints.flange_bearing, softer)
    held_back = np.where(web < 0.85 * flange, np.square(1 - web / flange), 0)
    is_soft = stiffness * web_top * top_height(joints, axis) < held_back * joints.overhang * force
    doubtful: Bools = is_thin | is_nearly_crushed | (is_soft & (share > 1 - held_back))
    return doubtful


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


def _by_scan(model: BearingModel, joints: Joints) -> Floats:
    """The equilibrium with the lowest axis, which bears the least and so carries the least.

    At any axis one tilt balances the moments. The axis is sought as its odds, ln of its height over
    its distance from the top of the web.
    """

    def turned(some: Joints, odds: Floats) -> tuple[Floats, Floats, WeldForces]:
        axis = (some.base + some.web) / (1 + np.exp(-odds))

        def excess(rows: Integers, tilt: Floats) -> Floats:
            joint, height = some.take(rows), axis[rows]
            return _excess(model, joint, weld_forces(model, joint, np.exp(tilt), height), height)

        # No tension is more than its shear times the slope, so e over the depth is a lower bound.
        least = np.log(some.eccentricity / (some.base + some.web + some.overhang)) - 1
        tilt = np.minimum(_regula_falsi(excess, least, np.full_like(axis, 80)), 80)
        return axis, tilt, weld_forces(model, some, np.exp(tilt), axis)

    def overbearing(rows: Integers, odds: Floats) -> Floats:
        some = joints.take(rows)
        axis, _, welds = turned(some, odds)
        return np.log(bearing(model, some, axis)[0] / tension(some, welds, axis))

    # A flange's weld still pulls with the axis at the very top, but a plate's have nothing left.
    top = np.where(joints.overhang > 0, 40.0, 30.0)
    face = np.log(joints.base / joints.web + 1e-25)  # where the bearing has a corner
    steps = np.sort([face, top, *(np.full_like(top, odds) for odds in _ODDS)], axis=0)
    low, high, rows = np.full_like(top, -70), top.copy(), np.arange(len(top))
    for odds in steps:
        bears = overbearing(rows, odds[rows]) > 0
        high[rows[bears]] = odds[rows[bears]]
        rows = rows[~bears]
        if not len(rows):
            break
        low[rows] = odds[rows]
    axis, tilt, welds = turned(joints, np.minimum(_regula_falsi(overbearing, low, high), top))
    answers = _answers(model, joints, welds, tilt, axis)
    misses = _excess(model, joints, welds, axis), answers[3] / bearing(model, joints, axis)[0] - 1
    return np.where(np.abs(misses).max(0) < 1e-5, answers, np.nan)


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
