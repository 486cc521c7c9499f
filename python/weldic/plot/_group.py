"""A weld group seen from the front, with its load and what an analysis found."""

from __future__ import annotations

from itertools import chain
from typing import TYPE_CHECKING, Any

import numpy as np

from weldic._analysis.arguments import pair
from weldic._analysis.elastic import ElasticSolution
from weldic._analysis.solution import Solution
from weldic._base.arrays import Floats, Values
from weldic._base.errors import Complaint, InputError, refusal
from weldic._base.faults import screen
from weldic._base.units import Units
from weldic._design.check import Check
from weldic._model.group import WeldGroup, end_of, group_faults, types_of, units_of
from weldic._model.load import COMPONENTS, Load, action_of, load_faults
from weldic._model.weld_types import HOLES, Kind, are_equal_fillets
from weldic.plot import _canvas as canvas
from weldic.plot._stations import (
    are_holes,
    forces_at,
    outlines,
    spread,
    weld_kinds,
    weld_legs,
    weld_lengths,
)
from weldic.plot._steel import draw_steel

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ARROWS = 36
_GROOVES = "#8a5a2b", "#6a3d9a"  # the colours of partial and of complete penetration
# Shares of the group's size.
_LONGEST_FORCE, _LOAD_ARROW, _COUPLE_RADIUS = 0.16, 0.35, 0.13


def group(
    subject: WeldGroup | Solution | ElasticSolution | Check,
    load: Load | None = None,
    *,
    ax: Axes | None = None,
    title: str | None = None,
    forces: bool = True,
) -> Axes:
    """Draw a group to scale with its load, and a result's centre, forces and critical point.

    The view is from the front, with x right and y up. The arrows are the forces that the load puts
    on the welds. A force along z is a dot if it pulls towards the viewer, and a cross if it pushes.
    The instantaneous centre is drawn only for a load in the plane.

    Args:
        subject: One `WeldGroup`, or one result of `solve`, `elastic` or `check`.
        load: For a group alone, a `Load` to draw with it.
        ax: The Matplotlib axes to draw on; by default those of a new pyplot figure.
        title: A title, shown as written; by default none.
        forces: Whether to draw the forces on the welds. They are those at the nominal strength for
            the instantaneous centre method, and under the load itself for the elastic method.

    Returns:
        The Matplotlib `Axes`. Save the picture with `ax.figure.savefig`.

    Raises:
        InputError: The subject is something else, is a batch or has no answer; or `load` is given
            with a result, which has its own.
        ImportError: The `plot` extra is not installed.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> ax = wd.plot.group(wd.solve(group, wd.Load(fy=-60, offset=(8.75, 0))), title="B1")
        >>> ax.figure.savefig("bracket.png")
        >>> ax.get_title(), ax.get_xlabel()
        ('B1', 'x (in)')
    """
    welds, load, result = _read(subject, load)
    ax = canvas.axes(ax, title, (7.2, 4.2))
    if end := end_of(welds):
        draw_steel(ax, end)
    size = _draw_welds(ax, welds)
    if np.isnan(welds.centroid[0]):  # The parts give a CJP its throat.
        if result is None:
            rest = "has a CJP with no thickness, and so no centroid. Give it one, or draw a check."
            raise refusal(Complaint("subject", rest))
        welds = result.group
    label = f"Centroid {canvas.coordinates(welds.centroid, size)}"
    canvas.mark(ax, welds.centroid, label, "+", canvas.INK)
    if load is not None and any(_components(load)):
        _draw_load(ax, welds, load, size)
        if result is not None:
            if forces:
                _draw_forces(ax, result, size)
            if isinstance(result, Solution) and not any(action_of(load).about(welds.centroid)[2:5]):
                _draw_centre(ax, result, size)
            _draw_critical_point(ax, result, size)
    canvas.to_scale(ax, "x", "y", units_of(welds))
    return ax


def _read(
    subject: WeldGroup | Solution | ElasticSolution | Check, load: Load | None
) -> tuple[WeldGroup, Load | None, Solution | ElasticSolution | None]:
    kinds = (WeldGroup, Solution, ElasticSolution, Check)
    canvas.require_one(
        "subject", subject, kinds, "a WeldGroup, or a result of solve, elastic or check"
    )
    if isinstance(subject, WeldGroup):
        welds, result = subject, None
    elif load is not None:
        raise InputError(
            "load is given with a result, which is drawn with its own; leave it out.",
            argument="load",
        )
    else:
        welds, load = subject.group, subject.load
        result = subject.analysis if isinstance(subject, Check) else subject
    if load is not None:
        canvas.require_one("load", load, (Load,), "a Load")
        load = pair(welds, load, any_kind=True)[0]
    screen(
        chain(group_faults(welds), load_faults(load) if load else ()), (), "raise", can_mask=False
    )
    return welds, load, result


def _draw_welds(ax: Axes, welds: WeldGroup) -> float:
    """Returns the longer side of their bounding box."""
    from matplotlib.collections import LineCollection, PolyCollection

    every, kinds, units = outlines(welds), weld_kinds(welds), units_of(welds)
    is_weld, legs = weld_lengths(welds) > 0, weld_legs(welds)
    thickest = np.nan_to_num(legs[is_weld]).max(initial=0) or 1.0
    chains = []
    for kind in map(Kind, np.unique(kinds[is_weld | are_holes(welds)]).astype(int)):
        own = np.flatnonzero((kinds == kind) & (is_weld | (kind in HOLES)))
        shapes, name = [every[i] for i in own], kind.words[0].upper() + kind.words[1:]
        chains += shapes
        if kind in HOLES:
            ax.add_collection(
                PolyCollection(shapes, facecolors=canvas.GREY, edgecolors=canvas.INK, label=name)
            )
            continue
        label = f"Weld, {_range(legs[own], units)}"
        if not are_equal_fillets(types_of(welds)):
            throats = welds.throats[own]
            label = name if np.isnan(throats).any() else f"{name}, throat {_range(throats, units)}"
        widths = 1 + 3 * np.nan_to_num(legs[own] / thickest, nan=1)
        colour = canvas.INK if kind == Kind.FILLET else _GROOVES[kind == Kind.CJP]
        ax.add_collection(
            LineCollection(shapes, colors=colour, linewidths=widths, capstyle="round", label=label)
        )
    return float(np.ptp(np.vstack(chains), axis=0).max())


def _range(sizes: Floats, units: Units) -> str:
    most = canvas.amount(sizes.max(), units, "length")
    return (
        f"{canvas.number(sizes.min())} to {most}"
        if sizes.min() < sizes.max() * (1 - 1e-9)
        else most
    )


def _draw_load(ax: Axes, welds: WeldGroup, load: Load, size: float) -> None:
    action = action_of(load)
    fx, fy, fz, mx, my, mz, x, y, z = map(float, (*action.force, *action.moment, *action.point))
    centroid = np.array(welds.centroid)
    point = np.array([x, y]) + (0 if action.absolute else centroid)
    lines = _describe(load, units_of(welds))
    if fx or fy or fz:
        lines.append(f"at {canvas.coordinates([*point, z] if z else point, size)}")
    else:
        point = centroid
    distance = np.hypot(*(point - centroid))
    if distance > canvas.REACH * size:
        point = centroid + (point - centroid) * 1.5 * size / distance
        lines.append("drawn nearer than it is")
    label = "\n".join(["Load", *lines])
    ax.plot(*np.column_stack([centroid, point]), color=canvas.GREY, linestyle=":", linewidth=1)
    if fx or fy:
        span = _LOAD_ARROW * size * np.array([fx, fy]) / np.hypot(fx, fy)
        canvas.arrows(ax, point - span, span, label, canvas.RED, width=0.028)
        label = ""
    if fz:
        canvas.mark(ax, point, label, "o", canvas.RED, fillstyle="none", markersize=12)
        canvas.mark(ax, point, "", "." if fz > 0 else "x", canvas.RED)
        label = ""
    for axis, couple in enumerate((mx, my)):
        if couple:
            _draw_vector_couple(ax, point, np.sign(couple) * size * np.eye(2)[axis], label)
            label = ""
    if mz:
        _draw_couple(ax, point, _COUPLE_RADIUS * size, np.sign(mz), label)


def _components(load: Load) -> tuple[Floats, ...]:
    action = action_of(load)
    return *action.force, *action.moment


def _describe(load: Load, units: Units) -> list[str]:
    return [
        f"{name} = {canvas.amount(float(value), units, 'force' if name < 'm' else 'moment')}"
        for name, value in zip(COMPONENTS, _components(load), strict=True)
        if value
    ]


def _draw_vector_couple(ax: Axes, point: Floats, towards: Floats, label: str) -> None:
    """A double-headed arrow along the couple's axis, by the right-hand rule."""
    spans = np.outer([0.25, 0.2], towards)
    canvas.arrows(ax, [point, point], spans, label, canvas.RED, width=0.022)


def _draw_couple(ax: Axes, point: Floats, radius: float, sense: float, label: str) -> None:
    angles = np.radians(90 + sense * np.linspace(-135, 135, 46))
    curve = point + radius * np.column_stack([np.cos(angles), np.sin(angles)])
    ax.plot(*curve[:-3].T, color=canvas.RED, linewidth=2, zorder=4)
    canvas.arrows(ax, curve[-6], 1.3 * (curve[-1] - curve[-6]), label, canvas.RED, width=0.028)


def _draw_forces(ax: Axes, result: Solution | ElasticSolution, size: float) -> None:
    if not weld_lengths(result.group).any():
        return
    stations = spread(result.group, _ARROWS)
    forces = forces_at(result, stations)
    greatest = np.linalg.norm(forces, axis=1).max()
    if not greatest > 0:
        return
    when = "at nominal strength" if isinstance(result, Solution) else "under the load"
    longest, units = np.hypot(*forces[:, :2].T).max(), units_of(result.group)
    if longest > 0.01 * greatest:
        label = f"Forces {when},\nlongest arrow {canvas.amount(longest, units, 'line_force')}"
        spans = forces[:, :2] * (_LONGEST_FORCE * size / greatest)
        canvas.arrows(ax, stations.points, spans, label, canvas.BLUE)
    for sense, marker, name in ((1, "o", "Pull"), (-1, "X", "Push")):
        lift = sense * forces[:, 2]
        if (shown := lift > 0.01 * greatest).any():
            largest = canvas.amount(lift.max(), units, "line_force")
            style: dict[str, Any] = {"color": canvas.BLUE, "edgecolors": "white", "zorder": 3}
            label = f"{name} along z {when},\nlargest mark {largest}"
            areas = 90 * lift[shown] / greatest
            x, y = stations.points[shown].T
            ax.scatter(x, y, areas, marker=marker, label=label, **style)


def _draw_critical_point(ax: Axes, result: Solution | ElasticSolution, size: float) -> None:
    units = units_of(result.group)
    if isinstance(result, Solution):
        demand = f"force {canvas.amount(result.critical_force, units, 'line_force')}"
    else:
        demand = f"throat stress {canvas.amount(result.peak_stress, units, 'stress')}"
    label = f"Critical point {canvas.coordinates(result.critical_point, size)},\n{demand}"
    ring = {"fillstyle": "none", "markersize": 11, "markeredgewidth": 2}
    canvas.mark(ax, result.critical_point, label, "o", canvas.ORANGE, **ring)


def _draw_centre(ax: Axes, result: Solution, size: float) -> None:
    centre: tuple[Values, Values] | None = result.centre
    distance = np.hypot(*(np.array(result.centre) - np.array(result.group.centroid)))
    # Beyond this, the turn is smaller than the default tolerance.
    if not distance < 1e4 * size:
        label, centre = "Centre at infinity", None
    else:
        label = f"Centre {canvas.coordinates(result.centre, size)}"
        if distance > canvas.REACH * size:
            label, centre = f"{label},\noff the drawing", None
    canvas.mark(ax, centre, label, "D", canvas.GREEN, markersize=7)
