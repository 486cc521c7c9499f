"""Graphs: the element laws, response curves and interaction diagrams."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal, TypeAlias, get_args
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import as_floats
from weldic._base.errors import InputError, choose
from weldic._base.units import UnitsName, unit_system
from weldic._model.group import units_of
from weldic.curves import LoadDirection, Response, ShearMoment
from weldic.laws import Law, LawName, resolve_law
from weldic.plot import _canvas as canvas

if TYPE_CHECKING:
    from matplotlib.axes import Axes

CurveKind: TypeAlias = Literal["force", "moment"]
_CURVE_KINDS: tuple[CurveKind, ...] = get_args(CurveKind)

# What each graph's axes measure, so that a curve in other units is never laid over it.
_MEASURES: WeakKeyDictionary[Axes, str] = WeakKeyDictionary()


def element_curves(
    leg: ArrayLike,
    *,
    fexx: ArrayLike,
    units: UnitsName,
    law: LawName | Law = "lesik-kennedy",
    angles: ArrayLike = (0, 15, 30, 45, 60, 90),
    ax: Axes | None = None,
    title: str | None = None,
) -> Axes:
    """Draw a fillet's nominal force per unit length against its deformation, up to fracture.

    Args:
        leg: One fillet's leg, in inches or mm.
        fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".
        units: "kip-in" (stresses in ksi), or "N-mm" or "kN-mm" (stresses in MPa).
        law: "lesik-kennedy", "butler-kulak", or a calibrated `ButlerKulak`.
        angles: θ of each curve, in degrees from the weld's axis; 0 is along it and 90 across it.
        ax: The Matplotlib axes to draw on; by default those of a new pyplot figure.
        title: A title, shown as written; by default none.

    Returns:
        The Matplotlib `Axes`. Save the picture with `ax.figure.savefig`.

    Raises:
        InputError: An argument is not allowed, `leg` or `fexx` is an array, or `ax` already shows
            other quantities or units.
        ImportError: The `plot` extra is not installed.

    Examples:
        >>> import weldic as wd
        >>> ax = wd.plot.element_curves(1 / 4, fexx="E70", units="kip-in", angles=[0, 45, 90])
        >>> ax.figure.savefig("element.png")
        >>> ax.get_xlabel(), ax.get_ylabel()
        ('deformation (in)', 'force (kip/in)')
    """
    element, system = resolve_law(law), unit_system(units)
    thetas = np.atleast_1d(as_floats("angles", angles, "angle"))
    if thetas.ndim != 1 or not thetas.size:
        raise InputError(
            f"angles has shape {thetas.shape}; it must be a list of one or more.", argument="angles"
        )
    if np.ndim(element.ultimate_strength(0, leg, fexx=fexx, units=units)):
        raise InputError("leg or fexx is an array; a plot shows one weld, so each is one value.")
    ultimate = np.asarray(element.ultimate_deformation(thetas, leg, units=units))
    deformations = ultimate[:, None] * np.linspace(0, 1, 101) ** 3
    forces = element.force(thetas[:, None], deformations, leg, fexx=fexx, units=units)
    measures = f"deformation ({system.length})", f"force ({system.label('line_force')})"
    ax = _graph(ax, title, *measures)
    from matplotlib import colormaps

    for theta, x, y in zip(thetas, deformations, np.asarray(forces), strict=True):
        colour = colormaps["viridis"](0.85 * (theta / 90) ** 0.7)
        ax.plot(x, y, color=colour, marker="x", markevery=[-1], label=f"θ = {theta:g}°")
    _from_origin(ax)
    canvas.legend(ax, beside=True)
    return ax


def response(
    result: Response,
    *,
    kind: CurveKind | None = None,
    ax: Axes | None = None,
    label: str | None = None,
    title: str | None = None,
) -> Axes:
    """Draw one result of `curves.response`, with its peak, its secant and first fracture.

    Pass the same axes again to compare curves.

    Args:
        result: One `curves.Response`.
        kind: "force" for force against displacement, or "moment" for moment against rotation. By
            default the first, if the load has a force.
        ax: The Matplotlib axes to draw on; by default those of a new pyplot figure.
        label: The curve's name in the legend, in place of the entries for its marks.
        title: A title, shown as written; by default none.

    Returns:
        The Matplotlib `Axes`. Save the picture with `ax.figure.savefig`.

    Raises:
        InputError: The result is something else, is a batch or has no answer; its load has nothing
            of that `kind`; or `ax` already shows other quantities or units.
        ImportError: The `plot` extra is not installed.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> result = wd.curves.response(group, wd.Load(fy=-60, offset=(8.75, 0)))
        >>> ax = wd.plot.response(result, kind="moment")
        >>> ax.figure.savefig("response.png")
        >>> ax.get_xlabel(), ax.get_ylabel()
        ('rotation (rad)', 'moment (kip·in)')
    """
    canvas.require_one("result", result, (Response,), "a result of curves.response")
    units = units_of(result.group)
    if kind is None:
        kind = "force" if result.peak.force > 0 else "moment"
    is_force = choose("kind", kind, _CURVE_KINDS) == "force"
    along, unit = ("displacement", units.length) if is_force else ("rotation", "rad")
    curve, peak, fracture = (
        (getattr(state, along), getattr(state, kind))
        for state in (result.curve, result.peak, result.fracture)
    )
    if not peak[1] > 0:
        about = "" if is_force else " about the centroid"
        raise InputError(f"kind is {kind!r}, but the load has no {kind}{about}.", argument="kind")
    strength = units.label("force" if is_force else "moment")
    ax = _graph(ax, title, f"{along} ({unit})", f"{kind} ({strength})")
    names = [
        f"Peak, {canvas.number(peak[1])} {strength}",
        f"First fracture, {canvas.number(fracture[1])} {strength}",
        f"Secant, {canvas.number(peak[1] / peak[0])} {strength}/{unit}",
    ]
    at_peak, at_fracture, secant = names if label is None else [""] * 3
    order = np.argsort(result.curve.fraction)
    colour: Any = ax.plot(curve[0][order], curve[1][order], label=_entry(label))[0].get_color()
    canvas.mark(ax, peak, at_peak, "o", colour, fillstyle="none")
    canvas.mark(ax, fracture, at_fracture, "x", colour)
    ax.plot([0, peak[0]], [0, peak[1]], color=colour, linestyle=":", linewidth=1, label=secant)
    _from_origin(ax)
    canvas.legend(ax)
    return ax


def interaction(
    diagram: ShearMoment | LoadDirection,
    *,
    ax: Axes | None = None,
    label: str | None = None,
    title: str | None = None,
) -> Axes:
    """Draw one result of `curves.shear_moment` or `curves.load_direction`.

    Pass the same axes again to compare diagrams. On polar axes, a strength against direction points
    the way that its force does.

    Args:
        diagram: One `curves.ShearMoment` or `curves.LoadDirection`.
        ax: The Matplotlib axes to draw on; by default those of a new pyplot figure.
        label: The curve's name in the legend.
        title: A title, shown as written; by default none.

    Returns:
        The Matplotlib `Axes`. Save the picture with `ax.figure.savefig`.

    Raises:
        InputError: The diagram is something else, is a batch or has no answer; or `ax` already
            shows other quantities or units.
        ImportError: The `plot` extra is not installed.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> ax = wd.plot.interaction(wd.curves.shear_moment(group), label="3/8 in fillets")
        >>> ax.figure.savefig("interaction.png")
        >>> ax.get_xlabel(), ax.get_ylabel()
        ('moment about z (kip·in)', 'shear (kip)')
    """
    allowed = "a result of curves.shear_moment or curves.load_direction"
    canvas.require_one("diagram", diagram, (ShearMoment, LoadDirection), allowed)
    units = units_of(diagram.group)
    if isinstance(diagram, ShearMoment):
        moment = f"moment about {diagram.axis} ({units.label('moment')})"
        ax = _graph(ax, title, moment, f"shear ({units.force})")
        ax.plot(diagram.moment, diagram.shear, label=_entry(label))
    else:
        order = np.argsort(diagram.angle)
        angle, capacity = diagram.angle[order], diagram.capacity[order]
        strength = f"nominal strength ({units.force})"
        if getattr(ax, "name", None) == "polar":
            ax = _graph(ax, title, strength, "")
            ax.set(theta_offset=-np.pi / 2, theta_direction=1)
            angle = np.radians(angle)
        else:
            ax = _graph(ax, title, "direction of the force (degrees from straight down)", strength)
            ax.locator_params(axis="x", nbins=9, steps=[1, 1.5, 3, 4.5, 9, 10])
            ax.set_xmargin(0)
        ax.plot(angle, capacity, label=_entry(label))
    _from_origin(ax, x=False)
    canvas.legend(ax)
    return ax


def _graph(ax: Axes | None, title: str | None, x_label: str, y_label: str) -> Axes:
    measures = " against ".join(filter(None, (y_label, x_label)))
    if ax is not None and getattr(ax, "lines", None) and _MEASURES.get(ax, measures) != measures:
        raise InputError(
            f"ax already shows {_MEASURES[ax]}; this is {measures}, so it needs axes of its own."
        )
    ax = canvas.axes(ax, title)
    _MEASURES[ax] = measures
    ax.set(xlabel=x_label, ylabel=y_label)
    ax.grid(visible=True, alpha=0.3)
    return ax


def _entry(label: str | None) -> str:
    return "" if label is None else canvas.literal(label)


def _from_origin(ax: Axes, *, x: bool = True) -> None:
    """Start the scales at zero, and leave them free to grow with the next curve."""
    edges: Any = ax.lines[-1].sticky_edges
    edges.y.append(0)
    if x:
        edges.x.append(0)
    ax.update_datalim([(0, 0)], updatex=x)
    ax.autoscale_view()
