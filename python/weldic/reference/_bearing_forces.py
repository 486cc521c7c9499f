"""The forces in a bearing joint at a trial centre: Dawe and Kulak (1972), 3.2.3 and Appendix D.

Heights run up from the extreme compression fibre. A plate is a web whose flanges have no size.
Each array has one value a joint, and the web's elements add a first axis.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from weldic._base.arrays import Bools, Floats, Integers, Values
from weldic.reference._laws import DEGREE, ElementLaw


class Joints(NamedTuple):
    """Valid joints and their eccentricities."""

    eccentricity: Floats
    base: Floats  # the compression flange's thickness
    web: Floats  # W1
    overhang: Floats  # the tension flange's thickness
    web_bearing: Floats  # the bearing force for each unit of depth (Eqs. 3.14 and D.2)
    flange_bearing: Floats  # the same in the compression flange (Eq. D.3)
    leg: Floats
    flange_leg: Floats
    tension_weld: Floats  # its length
    compression_weld: Floats
    fexx: Floats
    elements: Floats  # for the 1972 procedure; otherwise zero

    def take(self, rows: Integers | Bools) -> Joints:
        """Some of the joints."""
        return Joints(*(values[rows] for values in self))


class BearingModel(NamedTuple):
    """What all the joints share."""

    law: ElementLaw
    block_arm: float  # from the neutral axis to the web's bearing force, over the block's depth
    nodes: Floats  # on [0, 1], up the part of the web that is in tension
    weights: Floats


class WeldForces(NamedTuple):
    """The welds' forces at fracture."""

    shear: Floats  # Σ Rv + Vb
    web_pull: Floats  # the mean of Rh over the stretched web, for both fillets
    web_moment: Floats  # the mean of Rh y, over the topmost weld's y
    flange_pull: Floats


def stretched_web(joints: Joints, axis: Floats) -> Floats:
    """The length of web above the neutral axis."""
    return np.minimum(joints.base + joints.web - axis, joints.web)


def top_height(joints: Joints, axis: Floats) -> Floats:
    """From the neutral axis to the topmost weld."""
    return joints.base + joints.web - axis + joints.overhang


def weld_forces(model: BearingModel, joints: Joints, slope: Floats, axis: Floats) -> WeldForces:
    """The forces when the topmost weld moves at `slope`, its y / r0, to the load."""
    law, top, stretched = model.law, top_height(joints, axis), stretched_web(joints, axis)
    r0, foot = top / slope, np.maximum(joints.base - axis, 0)
    nodes, weights = model.nodes[:, None], model.weights[:, None]
    critical: Values = 1.0
    if listing := joints.elements.any():
        # Equal elements, of which the last one's midpoint is critical.
        middles = np.arange(joints.elements.max())[:, None] + 0.5
        weights = (middles < joints.elements) / joints.elements
        critical = 1 - 0.5 / joints.elements
        nodes = np.minimum(middles / joints.elements, critical)

    # The rotation at which the first weld breaks (Eqs. 3.4 and 3.5).
    y_n = foot + critical * stretched
    ultimate = law.fracture(np.arctan(y_n / r0) / DEGREE, joints.leg).deformation
    rotation = ultimate / np.sqrt(r0 * r0 + y_n * y_n)
    if flanged := joints.overhang.any():
        across, r_n = np.array([90.0]), np.sqrt(r0 * r0 + top * top)  # Eq. D.1
        rotation = np.minimum(rotation, law.fracture(across, joints.flange_leg).deformation / r_n)

    y = foot + nodes * stretched
    r = np.sqrt(r0 * r0 + y * y)  # Eq. 3.2
    theta = np.arctan(y / r0) / DEGREE  # Eq. 3.3
    per_radius = law.respond(theta, rotation * r, joints.leg, joints.fexx).force / r  # Eq. 3.1
    weighted = 2 * weights * per_radius
    mean_shear = r0 * weighted.sum(0)  # Eq. 3.9
    pulls = weighted * y  # Eq. 3.10
    # Below the axis the text takes the mean shear (Eq. 3.13), the listing the nearest element's.
    below = 2 * r0 * per_radius[0] if listing else mean_shear
    shear = stretched * mean_shear + (joints.web - stretched) * below

    flange_pull = np.zeros_like(shear)
    if flanged:
        radii = np.array([r_n, r0])
        upper, lower = law.respond(across, rotation * radii, joints.flange_leg, joints.fexx).force
        shear += joints.tension_weld * upper * r0 / r_n + joints.compression_weld * lower  # Eq. D.6
        flange_pull = joints.tension_weld * upper * top / r_n  # Eq. D.7
    return WeldForces(shear, pulls.sum(0), (pulls * y).sum(0) / top, flange_pull)


def tension(joints: Joints, welds: WeldForces, axis: Floats) -> Floats:
    """Σ Rh."""
    return welds.web_pull * stretched_web(joints, axis) + welds.flange_pull


def bearing(model: BearingModel, joints: Joints, axis: Floats) -> tuple[Floats, Floats]:
    """The bearing force, and its distance below the neutral axis."""
    in_flange = np.minimum(axis, joints.base)
    in_web = axis - in_flange
    flange, web = joints.flange_bearing * in_flange, joints.web_bearing * in_web
    moment = flange * (axis - in_flange / 2) + web * model.block_arm * in_web
    return flange + web, moment / (flange + web)


def moment(model: BearingModel, joints: Joints, welds: WeldForces, axis: Floats) -> Floats:
    """The moment of the welds' tension about the bearing force (Eqs. 3.18 and D.5)."""
    about_axis = welds.web_moment * stretched_web(joints, axis) + welds.flange_pull
    arm = bearing(model, joints, axis)[1]
    return about_axis * top_height(joints, axis) + tension(joints, welds, axis) * arm
