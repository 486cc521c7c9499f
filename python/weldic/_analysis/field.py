"""Elastic stresses, which vary over the weld plane as a rigid movement does."""

from __future__ import annotations

from typing import NamedTuple

from weldic._base.arrays import Floats, Values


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
