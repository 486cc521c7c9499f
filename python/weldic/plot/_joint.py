"""A bearing joint seen from the side, with its stress block."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from weldic._base.arrays import Floats
from weldic.bearing import Joint, Solution
from weldic.bearing._joint import joint_units, layers_of, welds_of
from weldic.plot import _canvas as canvas

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# The stress is σy (distance from the axis / the block's depth)^power. These powers give the forces
# and lever arms of Dawe and Kulak (1972), Section 5.2.4.
_POWERS = {"triangular": 1.0, "parabolic": 0.5, "rectangular": 0.0}
_ARROWS = 12
# Shares of the joint's depth.
_LONGEST_FORCE, _LOAD_ARROW, _BLOCK_WIDTH = 0.2, 0.3, 0.25


def joint(result: Solution, *, ax: Axes | None = None, title: str | None = None) -> Axes:
    """Draw one result of `bearing.solve` from the side, with the support on the left.

    It shows the load, the stress block, the welds' forces, the neutral axis and the centre, all at
    the nominal strength.

    Args:
        result: One `bearing.Solution`. That of a `bearing.check` is its `analysis`.
        ax: The Matplotlib axes to draw on; by default those of a new pyplot figure.
        title: A title, shown as written; by default none.

    Returns:
        The Matplotlib `Axes`. Save the picture with `ax.figure.savefig`.

    Raises:
        InputError: The result is something else, is a batch or has no answer.
        ImportError: The `plot` extra is not installed.

    Examples:
        >>> import weldic as wd
        >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
        >>> ax = wd.plot.joint(wd.bearing.solve(joint, eccentricity=12))
        >>> ax.figure.savefig("joint.png")
        >>> ax.get_xlabel(), ax.get_ylabel()
        ('distance from the support (in)', 'height (in)')
    """
    canvas.require_one("result", result, (Solution,), "a result of bearing.solve")
    ax = canvas.axes(ax, title, (7.2, 4.2))
    depth, units = float(result.joint.depth), joint_units(result.joint)
    is_far = float(result.eccentricity) > canvas.REACH * depth
    arm = 1.5 * depth if is_far else float(result.eccentricity)
    _draw_steel(ax, result.joint, max(arm + 0.1 * depth, 0.5 * depth))

    label = (
        f"Capacity {canvas.amount(result.capacity, units, 'force')}\n"
        f"at {canvas.amount(result.eccentricity, units, 'length')}"
    ) + "\ndrawn nearer than it is" * is_far
    span = _LOAD_ARROW * depth
    canvas.arrows(ax, (arm, depth + span), (0, -span), label, canvas.RED, width=0.028)
    _draw_forces(ax, result)
    _draw_block(ax, result)

    label = f"Neutral axis at {canvas.amount(result.neutral_axis, units, 'length')}"
    ax.axhline(
        float(result.neutral_axis), color=canvas.GREEN, linestyle="-.", linewidth=1, label=label
    )
    centre = (-result.centre, result.neutral_axis)
    is_near = abs(float(result.centre)) <= canvas.REACH * depth
    label = "Centre at infinity"
    if np.isfinite(result.centre):
        label = f"Centre {canvas.coordinates(centre, depth)}" + ",\noff the drawing" * (not is_near)
    canvas.mark(ax, centre if is_near else None, label, "D", canvas.GREEN, markersize=7)
    canvas.to_scale(ax, "distance from the support", "height", units)
    return ax


def _draw_steel(ax: Axes, steel: Joint, reach: float) -> None:
    from matplotlib.patches import Rectangle

    depth = float(steel.depth)
    corner = (-0.08 * depth, -0.12 * depth)
    support = Rectangle(corner, 0.08 * depth, 1.24 * depth, fill=False, hatch="///")
    support.set(edgecolor=canvas.GREY, linewidth=0.8)
    ax.add_patch(support)
    for layer in layers_of(steel):
        if (height := float(layer.top - layer.bottom)) > 0:
            outline = Rectangle((0, float(layer.bottom)), reach, height, linewidth=0.8)
            outline.set(facecolor="#f0f0f0", edgecolor=canvas.GREY)
            ax.add_patch(outline)
    web = layers_of(steel)[1]
    label = f"Weld, {canvas.amount(steel.leg, joint_units(steel), 'length')}"
    ax.plot([0, 0], [float(web.bottom), float(web.top)], color=canvas.INK, linewidth=4, label=label)
    below, _, above = welds_of(steel)
    label = f"Flange weld, {canvas.amount(above.leg, joint_units(steel), 'length')}"
    for height, (length, _) in ((depth, above), (0.0, below)):
        if length > 0:
            canvas.mark(ax, (0, height), label, "s", canvas.INK, markersize=7, zorder=3)
            label = ""


def _draw_forces(ax: Axes, result: Solution) -> None:
    elements, web = result.element_forces(), layers_of(result.joint)[1]
    forces = np.column_stack([elements.tension, -elements.shear])
    on_web = (elements.weld == "web") & (elements.length > 0)
    on_flange = (elements.weld != "web") & (elements.length > 0)
    heights = web.bottom + (np.arange(_ARROWS) + 0.5) / _ARROWS * (web.top - web.bottom)
    along_web = np.zeros((_ARROWS, 2))
    # The force jumps at the neutral axis, so each side is interpolated alone.
    for sense in (1, -1):
        known = on_web & (sense * (elements.height - result.neutral_axis) > 0)
        wanted = sense * (heights - result.neutral_axis) >= 0
        if known.any():
            for axis, values in enumerate(forces[known].T):
                along_web[wanted, axis] = np.interp(heights[wanted], elements.height[known], values)
    heights = np.concatenate([heights, elements.height[on_flange]])
    forces = np.vstack([along_web, forces[on_flange]])
    longest = np.hypot(*forces.T).max()
    units, depth = joint_units(result.joint), float(result.joint.depth)
    label = f"Forces on the welds,\nlongest arrow {canvas.amount(longest, units, 'line_force')}"
    # An arrow of pure shear stands just off the weld, which would hide it.
    tails = np.column_stack([np.where(forces[:, 0] > 0.01 * longest, 0, 0.04 * depth), heights])
    spans = forces * (_LONGEST_FORCE * depth / longest)
    canvas.arrows(ax, tails, spans, label, canvas.BLUE)


def _draw_block(ax: Axes, result: Solution) -> None:
    if not result.bearing_force > 0:
        return
    heights, stresses = bearing_stress(result)
    units = joint_units(result.joint)
    label = (
        f"Bearing, {canvas.amount(result.bearing_force, units, 'force')},\n"
        f"up to {canvas.amount(stresses.max(), units, 'stress')}"
    )
    widths = stresses * (_BLOCK_WIDTH * float(result.joint.depth) / stresses.max())
    ax.fill_betweenx(heights, widths, color=canvas.ORANGE, alpha=0.6, linewidth=0, label=label)


def bearing_stress(result: Solution) -> tuple[Floats, Floats]:
    """Heights up to the neutral axis, and the stress at each. A flange bears evenly."""
    flange, web, _ = layers_of(result.joint)
    base, axis = float(flange.top), float(result.neutral_axis)
    heights, stresses = [], []
    if base > 0:
        heights.append(np.array([0, min(base, axis)]))
        stresses.append(np.full(2, flange.yield_stress))
    if axis > base:
        share = np.linspace(1, 0, 41) ** 2
        heights.append(axis - share * (axis - base))
        stresses.append(web.yield_stress * share ** _POWERS[result.block])
    return np.concatenate(heights), np.concatenate(stresses)
