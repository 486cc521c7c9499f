"""Sketches of the connections that `weldic.plot` does not draw.

Their proportions are fixed, so that no size can make their labels collide.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from weldic._base.units import Units
from weldic.arc_spot import Uplift
from weldic.plot._canvas import BLUE, GREY, INK, RED
from weldic.report._blocks import amount

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Place = tuple[float, float]
_STEEL: dict[str, Any] = {"facecolor": "#e8e8e8", "edgecolor": INK, "linewidth": 0.8}
_SUPPORT: dict[str, Any] = {"fill": False, "hatch": "///", "edgecolor": GREY, "linewidth": 0.8}
_MOST_SHEETS, _MOST_SPANS = 4, 4


class Seat(NamedTuple):
    """A seat's sizes. `reach` is its outstanding leg, if that is known."""

    thickness: float
    length: float
    reach: float | None
    leg: float
    weld_length: float
    arm: float


def seat(ax: Axes, sizes: Seat, reaction: float, units: Units) -> None:
    """The angle from the side and from the front."""
    _frame(ax, 8.6)

    def label(symbol: str, value: float) -> str:
        return f"{symbol} = {amount(value, units.length)}"

    _box(ax, (2.4, 0.6), (3, 7), _SUPPORT)
    ax.fill([3, 3, 7, 7, 3.6, 3.6], [1.2, 5, 5, 4.4, 4.4, 1.2], **_STEEL)
    ax.plot([3, 3], [1.2, 5], color=INK, linewidth=4, solid_capstyle="butt")
    _force(ax, (5.4, 6.8), (5.4, 5))
    ax.text(5.7, 6, f"R = {amount(reaction, units.force)}", color=RED)
    _dimension(ax, (3, 7.4), (5.4, 7.4), label("e" if sizes.reach else "a", sizes.arm))
    if sizes.reach:
        _dimension(ax, (3, 0.3), (7, 0.3), label("leg", sizes.reach))
    ax.text(7.2, 4.7, label("t", sizes.thickness), va="center")

    _box(ax, (11.5, 1.2), (17, 4.4), _STEEL)
    _box(ax, (11.5, 4.4), (17, 5), _STEEL)
    for x in (11.4, 17.1):
        ax.plot([x, x], [1.2, 5], color=INK, linewidth=4, solid_capstyle="butt")
    _force(ax, (14.25, 6.8), (14.25, 5))
    _dimension(ax, (11.5, 0.3), (17, 0.3), label("b", sizes.length))
    _dimension(ax, (18.2, 1.2), (18.2, 5), label("L", sizes.weld_length))
    ax.text(14.25, 2.8, f"two fillets,\n{label('w', sizes.leg)}", ha="center", va="center")


def spot_weld(
    ax: Axes,
    thickness: float,
    sheets: int,
    diameter: float,
    forces: Mapping[str, float],
    units: Units,
) -> None:
    """A section through the sheets, the weld and the support."""
    _frame(ax, 6.0)
    _box(ax, (6, 0.4), (14, 2), _SUPPORT)
    shown = min(sheets, _MOST_SHEETS)
    for i in range(shown):
        _box(ax, (4.5, 2 + 0.8 * i / shown), (15.5, 2 + 0.8 * (i + 1) / shown), _STEEL)
    across = [-2, -1.5, -0.6, 0.6, 1.5, 2, 1.1, 0.6, -0.6, -1.1]
    ax.fill([10 + x for x in across], [2.8, 3.15, 3.35, 3.35, 3.15, 2.8, 2, 1.6, 1.6, 2], color=INK)
    _dimension(ax, (8, 3.9), (12, 3.9), f"d = {amount(diameter, units.length)}")
    count = "one sheet" if sheets == 1 else f"{sheets} sheets"
    ax.text(4.2, 2.4, f"{count} of\n{amount(thickness, units.length)}", ha="right", va="center")
    if "tension" in forces:
        for x in (5.5, 14.5):
            _force(ax, (x, 2.8), (x, 5))
        tension = amount(forces["tension"], units.force)
        ax.text(10, 5.2, f"T = {tension} in all", color=RED, ha="center")
    if "shear" in forces:
        _force(ax, (15.5, 2.4), (18, 2.4))
        ax.text(15.7, 1.5, f"V = {amount(forces['shear'], units.force)}", color=RED)


def deck(ax: Axes, span: float, spans: int, uplift: Uplift, pressure: float, units: Units) -> None:
    """The deck as a continuous beam."""
    _frame(ax, 6.0)
    shown = min(spans, _MOST_SPANS)
    _box(ax, (2, 3), (18, 3.2), _STEEL)
    for i in range(17):
        _force(ax, (2 + i, 3.2), (2 + i, 4.6), width=0.8)
    ax.text(10, 4.9, f"p = {amount(pressure, units.stress)}", color=RED, ha="center")
    for x in (2 + 16 * i / shown for i in range(shown + 1)):
        _box(ax, (x - 0.3, 2.2), (x + 0.3, 3), _SUPPORT)
        ax.plot(x, 3.1, "o", color=INK, markersize=6)
    _dimension(ax, (2, 1.4), (2 + 16 / shown, 1.4), f"L = {amount(span, units.length)}")
    count = "One span" if spans == 1 else f"{spans} spans"
    spacing = amount(uplift.spacing, units.length)
    ax.text(10, 0.3, f"{count}, with a weld every s = {spacing} along each support", ha="center")


def _frame(ax: Axes, height: float) -> None:
    """A bare sheet that is 20 wide, on a figure of the same proportions."""
    figure: Any = ax.figure
    figure.set_figheight(figure.get_figwidth() * height / 20)
    ax.set(xlim=(0, 20), ylim=(0, height), aspect="equal")
    ax.set_axis_off()


def _box(ax: Axes, low: Place, high: Place, style: dict[str, Any]) -> None:
    ax.fill([low[0], high[0], high[0], low[0]], [low[1], low[1], high[1], high[1]], **style)


def _force(ax: Axes, tail: Place, head: Place, width: float = 2.0) -> None:
    style = {"arrowstyle": "-|>", "color": RED, "linewidth": width, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", head, tail, arrowprops=style)


def _dimension(ax: Axes, start: Place, end: Place, text: str) -> None:
    """A level dimension with its text above, or an upright one with its text to the left."""
    style = {"arrowstyle": "<->", "color": BLUE, "linewidth": 0.8, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", end, start, arrowprops=style)
    x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    if start[1] == end[1]:
        ax.text(x, y + 0.15, text, color=BLUE, ha="center", va="bottom")
    else:
        ax.text(x - 0.15, y, text, color=BLUE, ha="right", va="center", rotation=90)
