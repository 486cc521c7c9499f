"""A vector that varies over the weld plane as a rigid movement does.

Elastic stresses have this form, and so has the movement of the instantaneous centre method.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from weldic._base.arrays import Floats, Values
from weldic._model.weld_arrays import Arcs


class Field(NamedTuple):
    """The vector u + r × (x - x0, y - y0, 0)."""

    x0: Floats
    y0: Floats
    ux: Floats
    uy: Floats
    uz: Floats
    rx: Floats
    ry: Floats
    rz: Floats

    def at(self, x: Values, y: Values) -> tuple[Floats, Floats, Floats]:
        """The x, y and z components at a point."""
        x, y = x - self.x0, y - self.y0
        return self.ux - self.rz * y, self.uy + self.rz * x, self.uz + (self.rx * y - self.ry * x)

    def in_plane(self, x: Values, y: Values, cos: Values, sin: Values) -> tuple[Floats, Floats]:
        """The components along a weld in the direction (cos, sin), and across it."""
        vx, vy = self.ux - self.rz * (y - self.y0), self.uy + self.rz * (x - self.x0)
        return vx * cos + vy * sin, vy * cos - vx * sin

    def on_arcs(self, arcs: Arcs, angle: Values) -> tuple[Floats, Floats, Floats]:
        """The components along, across and normal to each arc's circle, at an angle on it."""
        cos, sin = np.cos(angle), np.sin(angle)
        x, y = arcs.x + arcs.radius * cos, arcs.y + arcs.radius * sin
        return *self.in_plane(x, y, -sin, cos), self.at(x, y)[2]
