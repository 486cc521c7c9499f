"""Dawe and Kulak's method in NumPy: checks the arguments, and deals out the rows."""

from __future__ import annotations

import math
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Shape
from weldic._base.errors import Status
from weldic._base.faults import ErrorMode, require, screen, status_of
from weldic.bearing._joint import Joint, flanges_of, joint_units, layers_of, welds_of
from weldic.bearing._problem import (
    BearingOptions,
    BlockName,
    Procedure,
    input_faults,
    read_eccentricity,
    read_options,
)
from weldic.bearing._solution import JointStrength
from weldic.laws import Law, LawName
from weldic.reference._bearing_forces import BearingModel, Joints, stretched_web
from weldic.reference._bearing_roots import chunks, equilibrium
from weldic.reference._laws import element_law

# Section 5.2.4's stress blocks: the force over σy y0 t, and its arm about the neutral axis over y0.
_BLOCKS = {"triangular": (1 / 2, 2 / 3), "parabolic": (2 / 3, 3 / 5), "rectangular": (1.0, 1 / 2)}
# In depths of the joint. A smaller eccentricity counts as none.
_LEAST_ECCENTRICITY = 1e-12


def solve_bearing(
    joint: Joint,
    eccentricity: ArrayLike,
    *,
    law: LawName | Law = "butler-kulak",
    block: BlockName = "triangular",
    procedure: Procedure = "converged",
    tolerance: float = 1e-4,
    errors: ErrorMode = "raise",
) -> JointStrength:
    """`weldic.bearing.solve` in plain NumPy.

    It gives the nominal strength of the welds, by Dawe and Kulak (1972). It scans the neutral axis
    in fixed steps, and can miss two equilibria that are about to merge. The joint and the
    eccentricity broadcast together.

    Args:
        joint: From `bearing.plate`, `tee` or `i_shape`. Its units are those of the whole call.
        eccentricity: From the support's face to the load, in inches or mm; zero or more, but for
            noise.
        law: How the weld's force follows its deformation; "lesik-kennedy", "butler-kulak", or a
            calibrated `ButlerKulak`.
        block: The shape of the bearing stress on the plate or web; "triangular", "parabolic" or
            "rectangular".
        procedure: "converged" follows the text of their report, and "1972" its program.
        tolerance: The relative error allowed in the capacity, from 1e-10 to 1e-2.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A result with `capacity` and `bearing_force` in kips, N or kN, and `neutral_axis` and
        `centre` in inches or mm. It has the other attributes of a `bearing.Solution` too, but for
        `extrapolated`, `iterations` and `element_forces`.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed.
        SolveError: No equilibrium was found.

    Examples:
        >>> import weldic as wd
        >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
        >>> round(wd.reference.solve_bearing(joint, eccentricity=12).capacity, 1)  # kips
        77.1
        >>> round(wd.bearing.solve(joint, eccentricity=12).capacity, 1)
        77.1
    """
    arms, shape = read_eccentricity(joint, eccentricity)
    options = read_options(law, block, procedure, tolerance)
    faults = screen(input_faults(joint, arms, procedure), shape, errors)
    valid = np.flatnonzero(status_of(faults, shape) == Status.OK)
    block_force, block_arm = _BLOCKS[block]
    rule = _graded_rule(*_points_and_grading(joint, options))
    model = BearingModel(element_law(options.law, joint_units(joint)), block_arm, *rule)

    answers = np.full((5, math.prod(shape)), np.nan)
    with np.errstate(all="ignore"):
        joints = _as_rows(joint, arms, block_force, shape)
        answers[:, valid] = equilibrium(model, joints.take(valid), options.tolerance)
        if procedure == "1972":
            longest = 0.5 * joint_units(joint).inch
            for rows in chunks(model, valid):
                answers[:, rows] = _follow_listing(
                    model, joints.take(rows), answers[:, rows], longest
                )
        capacity, axis, centre, bearing_force, share = answers.reshape(5, *shape)
        concentric = (arms < _LEAST_ECCENTRICITY * joint.depth) & np.isfinite(capacity)

    why = "has no equilibrium that the solver could find"
    unsolved = require("joint", None, np.isfinite(capacity), why, Status.NOT_CONVERGED)
    return JointStrength(
        shape=shape,
        _faults=screen((*faults, *unsolved), shape, errors),
        capacity=capacity,
        neutral_axis=np.where(concentric, 0.0, axis),
        centre=np.where(concentric, np.inf, centre),
        bearing_force=np.where(concentric, 0.0, bearing_force),
        weld_share=share,
        joint=joint,
        eccentricity=np.broadcast_to(arms, shape),
        _options=options,
    )


def _points_and_grading(joint: Joint, options: BearingOptions) -> tuple[int, int]:
    if options.tolerance < 1e-4:
        return 80, 4
    usual = 6 if joint.kind == "plate" else 7
    # These are within 5e-5, unless coupons have moved the law's knee a long way.
    return usual if 0.5 <= getattr(options.law, "deformation_factor", 1) <= 1.5 else 16, 2


@cache
def _graded_rule(points: int, grading: int) -> tuple[Floats, Floats]:
    """Gauss points on [0, 1], crowded towards the neutral axis, where the forces turn quickly."""
    x, weights = np.polynomial.legendre.leggauss(points)
    t = (1 + x) / 2
    return t**grading, weights / 2 * grading * t ** (grading - 1)


def _as_rows(joint: Joint, eccentricity: Floats, block_force: float, shape: Shape) -> Joints:
    lower, web, _ = layers_of(joint)
    (compression_weld, _), _, (tension_weld, flange_leg) = welds_of(joint)
    flanges = flanges_of(joint)
    per_stress = joint_units(joint).force_per_stress_area
    columns = (
        np.maximum(eccentricity, _LEAST_ECCENTRICITY * joint.depth),
        lower.top,
        joint.length,
        flanges.thickness if flanges else 0.0,
        block_force * web.yield_stress * web.width * per_stress,
        lower.yield_stress * lower.width * per_stress,
        joint.leg,
        flange_leg,
        tension_weld,
        compression_weld,
        joint.fexx,
        0.0,
    )
    return Joints(*(np.broadcast_to(column, shape).reshape(-1) for column in columns))


def _follow_listing(model: BearingModel, joints: Joints, answers: Floats, longest: float) -> Floats:
    """With the fewest equal elements that are no longer than `longest` at their own equilibrium."""

    def needed() -> Floats:
        return np.ceil(stretched_web(joints, answers[1]) / longest - 1e-9)

    joints = joints._replace(elements=np.fmax(needed() - 3, 0))
    too_long = np.ones(len(joints.web), dtype=bool)
    while too_long.any():
        joints = joints._replace(elements=joints.elements + too_long)
        answers[:, too_long] = equilibrium(model, joints.take(too_long), 1e-10)
        too_long = needed() > joints.elements
    return answers
