"""What the plots share: axes, colours, arrows, the legend, and text that is shown as written."""

from __future__ import annotations

import math
import reprlib
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, Values
from weldic._base.errors import InputError, Status, missing_extra
from weldic._base.result import Result
from weldic._base.units import Kind, Units

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Told apart with any common colour blindness.
INK, GREY, BLUE, RED, ORANGE, GREEN = (
    "#222222",
    "#888888",
    "#0072b2",
    "#d55e00",
    "#e69f00",
    "#009e73",
)
# A point farther away than this many times a connection's size would shrink it to a speck.
REACH = 4.0


def require_one(name: str, value: object, kinds: tuple[type, ...], allowed: str) -> None:
    """Refuse anything but a single, solved thing of one of these kinds."""
    shown = reprlib.repr(value)
    if not isinstance(value, kinds):
        raise InputError(f"{name} is {shown}; it must be {allowed}.", argument=name)
    if shape := getattr(value, "shape", ()):
        first = ", ".join("0" * len(shape))
        raise InputError(
            f"{name} has shape {shape}; a plot shows one, such as {name}[{first}].", argument=name
        )
    if isinstance(value, Result) and value.status != Status.OK:
        raise InputError(f"{name} has no answer to draw: {value.message}", argument=name)


def axes(ax: Axes | None, title: str | None, size: tuple[float, float] = (6.4, 4.0)) -> Axes:
    """The caller's axes, or new ones. Only new ones need pyplot, which keeps global state."""
    try:
        from matplotlib.axes import Axes
    except ImportError as error:
        raise missing_extra("plot", error) from error

    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure(figsize=size, layout="constrained").add_subplot()
    if not isinstance(ax, Axes):
        raise InputError(
            f"ax is {reprlib.repr(ax)}; it must be one Matplotlib Axes, or None.", argument="ax"
        )
    if title is not None:
        ax.set_title(str(title), parse_math=False, usetex=False, wrap=False)
    return ax


def literal(label: object) -> str:
    """A legend entry that shows as written, even if the caller draws the legend again."""
    from matplotlib import rcParams

    text = str(label).replace("$", r"\$") if rcParams["text.parse_math"] else str(label)
    # Matplotlib hides an entry that starts with an underscore.
    return "\N{ZERO WIDTH SPACE}" + text if text.startswith("_") else text


def legend(ax: Axes, *, beside: bool = False, title: str | None = None) -> None:
    """List what has a label, if anything has."""
    if not ax.get_legend_handles_labels()[0]:
        return
    place: dict[str, Any] = {"loc": "upper left", "bbox_to_anchor": (1.02, 1)} if beside else {}
    key = ax.legend(frameon=not beside, fontsize="small", title=title, **place)
    for text in (*key.get_texts(), key.get_title()):
        text.set_usetex(False)


def number(figure: Values) -> str:
    """Four figures, with no exponent for the sizes that connections have."""
    value = float(figure)
    text = f"{value:,.0f}" if 1e3 <= abs(value) < 1e12 else f"{value + 0.0:.4g}"
    return text.replace("-", "−")


def amount(value: Values, units: Units, kind: Kind) -> str:
    """A number with its unit."""
    return f"{number(value)} {units.label(kind)}"


def coordinates(point: Iterable[Values], size: Values) -> str:
    """A point, without the digits that are only rounding in a connection of that size."""
    digits = 3 - math.floor(math.log10(size))
    return f"({', '.join(number(round(float(value), digits)) for value in point)})"


def mark(
    ax: Axes,
    point: Sequence[Values] | Floats | None,
    label: str,
    marker: str,
    colour: str,
    **style: Any,
) -> None:
    """A labelled point; with None for the point, its legend entry alone."""
    x, y = ([], []) if point is None else point[:2]
    style = {"markersize": 8, "zorder": 5, **style}
    ax.plot(x, y, linestyle="none", marker=marker, color=colour, label=label, **style)


def arrows(
    ax: Axes,
    tails: ArrayLike,
    spans: ArrayLike,
    label: str,
    colour: str,
    width: float = 0.014,
) -> None:
    """Arrows `[n, 2]` in the data's own units, whose shafts are `width` inches wide."""
    tails, spans = np.atleast_2d(tails), np.atleast_2d(spans)
    style: dict[str, Any] = {"angles": "xy", "scale_units": "xy", "scale": 1, "units": "inches"}
    ax.quiver(*tails.T, *spans.T, color=colour, width=width, headwidth=4, zorder=4, **style)
    ax.update_datalim(np.vstack([tails, tails + spans]))
    # A quiver has no legend entry of its own.
    ax.plot([], [], color=colour, linewidth=72 * width, marker=">", markersize=4, label=label)


def to_scale(ax: Axes, x_label: str, y_label: str, units: Units) -> None:
    """Finish a drawing: one scale on both axes, and the legend beside it."""
    ax.set(xlabel=f"{x_label} ({units.length})", ylabel=f"{y_label} ({units.length})")
    ax.set_aspect("equal", adjustable="datalim")
    ax.margins(0.08)
    ax.autoscale_view()
    legend(ax, beside=True)
