"""Derivatives of a load factor or of a utilization."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from weldic._base.arrays import FieldValues, Floats, Shape, Values, plain, read_only
from weldic._base.batch import assemble
from weldic._base.result import Record
from weldic._model.group import WeldGroup, dimensions_of, preset_of
from weldic._model.load import COMPONENTS


class Gradient(Record):
    """Derivatives of a solve's load factor or of a check's utilization, laid out like the input.

    `solve` and `check` give it with `gradient=True`. Each derivative is per unit of its input, in
    the group's units; the group has n lines and m arcs. A load placed from the centroid moves with
    it, and the derivatives include that. They are NaN with no answer. Under a zero load a solve's
    are NaN, and a check's are zero. The manual's page "Gradients" says what is given at a kink.

    Attributes:
        segments: `[..., n, 4]`, by x1, y1, x2, y2 of each line. Zero for padding.
        legs: `[..., n]`, by each line's leg; for another kind of weld, its throat or its diameter.
        arcs: `[..., m, 5]`, by each arc's centre x and y, radius, start angle and sweep (per
            degree).
        arc_legs: `[..., m]`, by each arc's leg.
        load: `[..., 6]`, by fx, fy, fz, mx, my, mz.
        point: `[..., 3]`, by the coordinates of the load's `at` or `offset`.
        shape: That of the batch; `()` for one connection.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> result = wd.solve(group, wd.Load(fy=-60, offset=(8.75, 0)), gradient=True)
        >>> round(result.gradient.dimensions["depth"], 2)  # load factor per inch
        0.22
        >>> round(result.gradient.leg, 2), round(result.load_factor / (3 / 8), 2)
        (4.99, 4.99)
    """

    segments: Floats
    legs: Floats
    arcs: Floats
    arc_legs: Floats
    load: Floats
    point: Floats
    _group: WeldGroup

    @cached_property
    def leg(self) -> Values:
        """The derivative by a change of the same amount in every leg (per in or mm)."""
        return plain(self.legs.sum(axis=-1) + self.arc_legs.sum(axis=-1))

    @cached_property
    def dimensions(self) -> dict[str, Values]:
        """The derivative by each of a preset's dimensions, such as "depth" (per in or mm).

        It is empty for any other group. A dimension that is zero and takes a weld away with it has
        no derivative, and gives NaN.
        """
        preset = preset_of(self._group)
        if preset is None:
            return {}
        derivatives: dict[str, Values] = dict.fromkeys((preset.y, preset.x), 0.0)
        for axis, name in enumerate((preset.x, preset.y)):
            ends = preset.segments[:, axis::2]
            derivative = _weighted_sum(self.segments[..., axis::2], ends)
            if np.any(ends[:, 0] != ends[:, 1]):
                derivative = np.where(dimensions_of(self._group)[name] == 0, np.nan, derivative)
            derivatives[name] = derivatives[name] + derivative
        derivatives[preset.x] += _weighted_sum(self.arcs[..., :3], preset.arcs[:, :3])
        return {name: plain(value) for name, value in derivatives.items()}

    def to_dict(self) -> dict[str, FieldValues]:
        """The main derivatives, by the names of their inputs.

        Returns:
            A dict of the derivatives by the leg, a preset's dimensions, and the load's components.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.line(10, leg=1 / 4, fexx="E70", units="kip-in")
            >>> list(wd.solve(group, wd.Load(fx=50), gradient=True).gradient.to_dict())
            ['leg', 'depth', 'fx', 'fy', 'fz', 'mx', 'my', 'mz']
        """
        components = zip(COMPONENTS, map(plain, np.moveaxis(self.load, -1, 0)), strict=True)
        return {"leg": self.leg, **self.dimensions, **dict(components)}


def _weighted_sum(derivatives: Floats, weights: Floats) -> Floats:
    """Over the last two axes. Unlike einsum's, its bits do not depend on the layout in memory."""
    with np.errstate(invalid="ignore", over="ignore"):
        total: Floats = np.multiply(derivatives, weights, order="C").sum(axis=(-2, -1))
    return total


def gradient_from_core(shape: Shape, group: WeldGroup, derivatives: tuple[Floats, ...]) -> Gradient:
    """A gradient from the core's three arrays: by the lines, by the arcs and by the load."""
    lines, arcs, load = map(read_only, derivatives)
    return assemble(
        Gradient,
        shape=shape,
        segments=lines[..., :4],
        legs=lines[..., 4],
        arcs=arcs[..., :5],
        arc_legs=arcs[..., 5],
        load=load[..., :6],
        point=load[..., 6:],
        _group=group,
    )


def differentiated_group(gradient: Gradient) -> WeldGroup:
    """The group that the derivatives belong to."""
    return gradient._group
