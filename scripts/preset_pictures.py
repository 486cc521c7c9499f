"""The pictures of weldic's axes and of its preset shapes, for draw_pictures.py."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon
from numpy.typing import ArrayLike

import weldic as wd

RED, BLUE, GREY = "#b2182b", "#2166ac", "0.4"
DEPTH, WIDTH = 10, 6


def arrow(ax: Axes, start: ArrayLike, tip: ArrayLike, colour: str, style: str = "-|>") -> None:
    shaft = {"arrowstyle": style, "color": colour, "linewidth": 1.3, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", tip, start, arrowprops=shaft, annotation_clip=False)


def draw_welds(ax: Axes, group: wd.WeldGroup) -> None:
    for x1, y1, x2, y2 in group.segments:
        ax.plot([x1, x2], [y1, y2], color="black", linewidth=3.5, solid_capstyle="butt")
    for x, y, radius, *_ in group.arcs:
        ax.add_patch(Circle((x, y), radius, fill=False, linewidth=3.5))
    ax.plot(*group.centroid, "+", color=BLUE, markersize=9, markeredgewidth=1.5)
    ax.set_aspect("equal")
    ax.set_axis_off()


def _placing_a_load(ax: Axes) -> None:
    group = wd.WeldGroup.channel(DEPTH, WIDTH, fexx=70, units="kip-in")
    draw_welds(ax, group)
    point = np.array([12, 7.5])
    for tip, name in (((15, 0), " x"), ((0, 12.5), " y")):
        arrow(ax, (0, 0), tip, GREY)
        ax.text(*tip, name, color=GREY, va="center")
    arrow(ax, (0, 0), point, GREY)
    arrow(ax, group.centroid, point, BLUE)
    arrow(ax, point, point - [0, 4.5], RED)
    ax.text(7, 3.2, "at", color=GREY, family="monospace")
    ax.text(4.5, 6.7, "offset", color=BLUE, family="monospace")
    ax.text(12.3, 4.5, "fy < 0", color=RED, family="monospace")
    ax.text(0.5, 3.8, "centroid", color=BLUE, fontsize=9)
    ax.text(0, -0.5, "origin", color=GREY, fontsize=9, ha="center", va="top")
    ax.set(xlim=(-2, 16.5), ylim=(-2, 13.5), title="Where a force acts")


def _six_components(ax: Axes) -> None:
    # Seen from above and to the right, so z comes down and to the left.
    view = np.array([[1, -0.12], [0, 1], [-0.62, -0.5]])
    plane = np.array([[-4, -5, 0], [4.5, -5, 0], [4.5, 5, 0], [-4, 5, 0]])
    ax.add_patch(Polygon(plane @ view, facecolor="0.93", edgecolor="0.75"))
    channel = np.array([[3, 3.5, 0], [-1.2, 3.5, 0], [-1.2, -3.5, 0], [3, -3.5, 0]])
    ax.plot(*(channel @ view).T, color="black", linewidth=3.5)
    turn = np.radians(np.linspace(-120, 170, 60))
    for axis, name in enumerate("xyz"):
        along, first, second = np.roll(view, -axis, axis=0)
        reach = 10 if name == "z" else 8.5
        arrow(ax, (0, 0), reach * along, RED)
        label = {"family": "monospace", "ha": "center", "va": "center"}
        ax.text(*(reach + 1.1) * along, f"f{name}", color=RED, **label)
        centre = (reach - 2.2) * along
        ring = centre + 1.1 * (np.outer(np.cos(turn), first) + np.outer(np.sin(turn), second))
        ax.plot(*ring[:-3].T, color=BLUE, linewidth=1.3)
        arrow(ax, ring[-6], ring[-1], BLUE)
        beside = {"x": (0, 2), "y": (2.4, 0), "z": (-2, 1.3)}[name]
        ax.text(*centre + beside, f"m{name}", color=BLUE, **label)
    ax.set(xlim=(-9, 11), ylim=(-6.7, 10.3), title="Positive forces and moments", aspect="equal")
    ax.set_axis_off()


def axes(figure: Figure) -> None:
    left, right = figure.subplots(1, 2)
    _six_components(left)
    _placing_a_load(right)


def _dimension(ax: Axes, start: ArrayLike, end: ArrayLike, name: str) -> None:
    arrow(ax, start, end, GREY, "<->")
    middle = np.mean([start, end], axis=0)
    upright = np.subtract(end, start)[0] == 0
    place = middle - ([1, 0] if upright else [0, 1])
    ax.text(*place, name, color=GREY, fontsize=8, ha="center", va="center", rotation=90 * upright)


def presets(figure: Figure) -> None:
    both = {"depth": DEPTH, "width": WIDTH}
    names = ("vertical_pair", "horizontal_pair", "channel", "angle", "box", "tee", "i_shape")
    shapes = {"line": {"depth": DEPTH}, **dict.fromkeys(names, both), "circle": {"diameter": 8}}
    *panels, key = figure.subplots(2, 5).flat
    for ax, (name, sizes) in zip(panels, shapes.items(), strict=True):
        group = getattr(wd.WeldGroup, name)(**sizes, fexx=70, units="kip-in")
        draw_welds(ax, group)
        ax.plot(0, 0, "o", color=RED, markersize=5)
        for index, (x1, y1, x2, y2) in enumerate(group.segments):
            beside = (x1 + 0.9, 0.75 * y2) if x1 == x2 else (0.8 * x2, y1 + (-1 if y1 else 1))
            ax.text(*beside, str(index), fontsize=8, ha="center", va="center")
        for dimension, size in sizes.items():
            ends = ((-1.3, 0), (-1.3, size)) if dimension == "depth" else ((0, -1.3), (size, -1.3))
            _dimension(ax, *ends, dimension)
        ax.set(xlim=(-3, 9), ylim=(-3.2, 11))
        ax.set_title(name, family="monospace", fontsize=9.5)
    key.plot([], [], "o", color=RED, markersize=5, label="Origin")
    key.plot([], [], "+", color=BLUE, markersize=9, markeredgewidth=1.5, label="Centroid")
    key.plot([], [], color="black", linewidth=3.5, label="Weld, with\nits index")
    key.legend(loc="center", frameon=False, fontsize=9)
    key.set_axis_off()
