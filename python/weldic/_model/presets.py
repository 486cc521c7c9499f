"""The preset shapes, drawn in the unit square and stretched by their dimensions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias, get_args

import numpy as np

from weldic._base.arrays import Floats, read_only
from weldic._base.stored import store_as

Corner: TypeAlias = Literal["bottom-left", "top-left", "bottom-right", "top-right"]
Dimension: TypeAlias = Literal["depth", "width", "diameter"]


@dataclass(frozen=True, eq=False)
class Preset:
    """A shape at unit size. `x` and `y` name the dimensions that stretch it along each axis."""

    name: str
    segments: Floats
    arcs: Floats
    x: str
    y: str
    corner: str = ""

    @property
    def lengths(self) -> list[str]:
        """The dimensions that give some weld its length."""
        along_x, along_y = (self.segments[:, :2] != self.segments[:, 2:]).any(axis=0)
        return [self.y] * bool(along_y) + [self.x] * bool(along_x or self.arcs.size)


def _preset(
    name: str,
    *segments: Sequence[float],
    arcs: Sequence[Sequence[float]] = (),
    x: str = "width",
    y: str = "depth",
    corner: str = "",
) -> Preset:
    return Preset(
        name,
        read_only(np.array(segments, dtype=np.float64).reshape(-1, 4)),
        read_only(np.array(arcs, dtype=np.float64).reshape(-1, 5)),
        x,
        y,
        corner,
    )


_LEFT, _MIDDLE, _RIGHT = ((x, 0, x, 1) for x in (0, 0.5, 1))
_BOTTOM, _TOP = ((0, y, 1, y) for y in (0, 1))

LINE = _preset("line", _LEFT, x="depth")
VERTICAL_PAIR = _preset("vertical_pair", _LEFT, _RIGHT)
HORIZONTAL_PAIR = _preset("horizontal_pair", _BOTTOM, _TOP)
CHANNEL = _preset("channel", _LEFT, _BOTTOM, _TOP)
BOX = _preset("box", _LEFT, _RIGHT, _BOTTOM, _TOP)
TEE = _preset("tee", _MIDDLE, _TOP)
I_SHAPE = _preset("i_shape", _MIDDLE, _BOTTOM, _TOP)
CIRCLE = _preset("circle", arcs=[(0.5, 0.5, 0.5, 0, 360)], x="diameter", y="diameter")
_CORNERS = ((_LEFT, _BOTTOM), (_LEFT, _TOP), (_RIGHT, _BOTTOM), (_RIGHT, _TOP))
ANGLES: dict[Corner, Preset] = {
    corner: _preset("angle", *sides, corner=corner)
    for corner, sides in zip(get_args(Corner), _CORNERS, strict=True)
}
_PRESETS = {
    (preset.name, preset.corner): preset
    for preset in (
        *(LINE, VERTICAL_PAIR, HORIZONTAL_PAIR, CHANNEL, *ANGLES.values()),
        *(BOX, TEE, I_SHAPE, CIRCLE),
    )
}
# Each shape's dimensions, in the order that its constructor takes them.
SHAPES = {preset.name: tuple(dict.fromkeys((preset.y, preset.x))) for preset in _PRESETS.values()}

store_as(
    "preset",
    Preset,
    lambda preset: {"name": preset.name, "corner": preset.corner},
    lambda name, corner: _PRESETS[name, corner],
)
