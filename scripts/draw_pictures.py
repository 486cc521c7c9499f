"""Draws the pictures in docs/images. Run: python scripts/draw_pictures.py [FOLDER]"""

import io
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from numpy.typing import ArrayLike
from PIL import Image
from preset_pictures import RED, axes, presets

import weldic as wd
from weldic import bearing, curves, plot

STEEL: dict[str, Any] = {"fexx": "E70", "units": "kip-in"}
BRACKET = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, **STEEL)
LOAD = wd.Load(fy=-60, offset=(8.75, 0))


def bracket(figure: Figure) -> None:
    result = wd.solve(BRACKET, wd.Load(fy=-60, at=(10, 5)))
    plot.group(result, ax=figure.subplots(), title="Bracket B1")


def tube(figure: Figure) -> None:
    welds = wd.WeldGroup.circle(diameter=8, leg=1 / 4, **STEEL)
    result = wd.elastic(welds, wd.Load(fy=-20, mx=150, mz=60))
    plot.group(result, ax=figure.subplots(), title="Pipe P1")


def joint(figure: Figure) -> None:
    plate = bearing.plate(8, 0.75, 1 / 4, yield_stress=36, fexx="E60", units="kip-in")
    plot.joint(bearing.solve(plate, 8), ax=figure.subplots())


def element_curves(figure: Figure) -> None:
    left, right = figure.subplots(1, 2, sharey=True)
    plot.element_curves(1 / 4, **STEEL, ax=left, title="Lesik and Kennedy").legend().remove()
    plot.element_curves(1 / 4, **STEEL, law="butler-kulak", ax=right, title="Butler and Kulak")
    right.set_ylabel("")


def response(figure: Figure) -> None:
    result = curves.response(BRACKET, LOAD)
    for ax, kind in zip(figure.subplots(1, 2), ("force", "moment"), strict=True):
        plot.response(result, kind=kind, ax=ax)


def interaction(figure: Figure) -> None:
    left, right = figure.add_subplot(121), figure.add_subplot(122, projection="polar")
    for angle, name in ((0, "vertical shear"), (90, "horizontal shear")):
        plot.interaction(curves.shear_moment(BRACKET, angle=angle), ax=left, label=name)
    plot.interaction(curves.load_direction(BRACKET, offset=(8.75, 0)), ax=right)


def arrow(ax: Axes, start: ArrayLike, step: ArrayLike, text: str, **place: str) -> None:
    tip = np.add(start, step)
    ax.annotate("", tip, start, arrowprops={"arrowstyle": "-|>", "color": RED, "linewidth": 1.6})
    ax.text(*tip, text, color=RED, fontsize=9, **place)


def member_axes(figure: Figure) -> None:
    left, right = figure.subplots(1, 2, width_ratios=(1.45, 1))
    along, web, flange = np.array([[1, 0], [0, 1], [-0.55, -0.4]])
    # The far halves of the flanges lie behind the web, and the near halves in front of it.
    for up, across in (((-1, -1), (-0.7, 0.7)), ((-1, 1), (0, 0)), ((1, 1), (-0.7, 0.7))):
        edge = np.outer(up, web) + np.outer(across, flange)
        corners = np.vstack([edge, edge[::-1] + 6 * along])
        left.add_patch(Polygon(corners, facecolor="0.9", edgecolor="0.35"))
    for x, name in ((0, "End i"), (6, "End j")):
        left.text(x - 0.3, -1.9, name, ha="center")
    arrow(left, (0, 0), 2.6 * along, " 1 or x", va="center")
    arrow(left, (0, 0), 2.3 * web, " 2 or y  (z)", va="center")
    arrow(left, (0, 0), 2.2 * flange, "3 or z\n(−y)", ha="center", va="top")
    left.text(2.5, -3, "Brackets are for Robot, SAF and MIDAS.", ha="center", fontsize=9)
    left.set(xlim=(-2, 7), ylim=(-3.3, 3), title="The program's axes")

    group = wd.WeldGroup.around(wd.profiles.angle(8, 5, 0.8, 0.6, units="kip-in"), 0.3, fexx=70)
    plot.group(group, ax=right, title="The section's own axes, at end i")
    for legend in (*figure.legends, *filter(None, [right.get_legend()])):
        legend.remove()
    arrow(right, (0, 0), (0, 4.5), " y, along +2", va="center")
    arrow(right, (0, 0), (3, 0), " x, along −3", va="center")
    right.text(1.5, -4.3, 'Seen from the member: orientation "+2 -3"', ha="center", fontsize=9)
    right.set(xlim=(-3, 6.5), ylim=(-4.7, 6))
    for ax in (left, right):
        ax.set_aspect("equal", adjustable="box")
        ax.set_axis_off()


def beam_end(figure: Figure) -> None:
    beam = wd.profiles.named("W16X31", units="kip-in")
    group = wd.WeldGroup.around(beam, 5 / 16, web_leg=3 / 16, fexx="E70")
    left, right = figure.subplots(1, 2)
    plot.group(group, ax=left, title="W16X31, welded all round")
    tube = wd.WeldGroup.around(wd.profiles.named("HSS8x6x1/2", units="kip-in"), 3 / 8, fexx="E70")
    plot.group(tube, ax=right, title="HSS8x6x1/2")


def save(draw: Callable[[Figure], None], folder: Path) -> Path:
    figure = Figure(figsize=(7.6, 3.9), layout="constrained")
    draw(figure)
    full_colour = io.BytesIO()
    figure.savefig(full_colour, format="png", dpi=110)
    path = folder / f"{draw.__name__.replace('_', '-')}.png"
    # A palette makes the file a third of the size.
    palette = Image.open(full_colour).convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE)
    palette.save(path, optimize=True)
    return path


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    results = (bracket, tube, joint, element_curves, response, interaction)
    for draw in (axes, presets, *results, member_axes, beam_end):
        print(save(draw, folder))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parents[1] / "docs" / "images")
