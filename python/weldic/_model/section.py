"""Section properties of the throat area, in closed form for lines and arcs."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from weldic._base.arrays import Floats, Shape, Values, plain
from weldic._base.result import Record

THROAT_PER_LEG = math.sqrt(0.5)


class Section(Record):
    """Properties of a group's throat area, with each weld a line of no width.

    `WeldGroup.section` gives it. The throat is included: for the values of a weld
    "treated as a line", divide the area and the second moments by it.

    Attributes:
        length: The total length of weld (in or mm). Plugs and slots add none.
        area: The throat area (in² or mm²).
        volume: The weld metal (in³ or mm³), at leg² / 2 for each unit of length. NaN unless every
            weld of the batch is an equal fillet.
        centroid: (x, y), weighted by throat area (in or mm).
        ix: ∫y² dA about the centroid (in⁴ or mm⁴).
        iy: ∫x² dA about the centroid (in⁴ or mm⁴).
        ixy: ∫xy dA about the centroid (in⁴ or mm⁴).
        shape: That of the batch; `()` for one group.

    Examples:
        >>> import weldic as wd
        >>> section = wd.WeldGroup.line(12, leg=1 / 4, fexx="E70", units="kip-in").section
        >>> round(section.area, 2), round(section.ix, 1)  # in², in⁴
        (2.12, 25.5)
    """

    length: Values
    area: Values
    volume: Values
    centroid: tuple[Values, Values]
    ix: Values
    iy: Values
    ixy: Values

    _columns = ("length", "area", "volume", "centroid", "ix", "iy", "ixy", "polar")

    @property
    def polar(self) -> Values:
        """The polar moment about the centroid, `ix + iy` (in⁴ or mm⁴)."""
        return plain(self.ix + self.iy)


class Spread(NamedTuple):
    """Each weld's length and centroid, and the mean squares of its points about that centroid."""

    length: Floats
    x: Floats
    y: Floats
    xx: Floats
    yy: Floats
    xy: Floats


def line_spread(segments: Floats) -> Spread:
    """The spread of straight welds."""
    x1, y1, x2, y2 = np.moveaxis(segments, -1, 0)
    dx, dy = x2 - x1, y2 - y1
    length = np.sqrt(dx * dx + dy * dy)
    return Spread(length, (x1 + x2) / 2, (y1 + y2) / 2, dx * dx / 12, dy * dy / 12, dx * dy / 12)


def arc_spread(arcs: Floats) -> Spread:
    """The spread of circular welds."""
    x, y, radius, start, sweep = np.moveaxis(arcs, -1, 0)
    half, middle = np.radians(np.abs(sweep)) / 2, np.radians(start + sweep / 2)
    mean_cos, mean_cos2 = np.sinc(half / np.pi), np.sinc(2 * half / np.pi)
    # The closed forms cancel for a shallow arc, so it takes their series.
    h2, shallow = half * half, half < 0.05
    along = np.where(shallow, h2 / 3 * (1 - h2 / 5 * (1 - h2 * 2 / 21)), (1 - mean_cos2) / 2)
    across = np.where(
        shallow, h2 * h2 / 45 * (1 - h2 / 7 * (1 - h2 / 15)), (1 + mean_cos2) / 2 - mean_cos**2
    )
    c, s = np.cos(middle), np.sin(middle)
    return Spread(
        2 * half * radius,
        x + radius * mean_cos * c,
        y + radius * mean_cos * s,
        radius**2 * (across * c * c + along * s * s),
        radius**2 * (across * s * s + along * c * c),
        radius**2 * (across - along) * c * s,
    )


def without_area(section: Section) -> Section:
    """What is known of a section when its leg is not."""
    unknown = np.broadcast_to(np.nan, section.shape)
    return Section(
        shape=section.shape,
        length=section.length,
        centroid=section.centroid,
        **dict.fromkeys(("area", "volume", "ix", "iy", "ixy"), unknown),
    )


def section_of(parts: list[tuple[Spread, Floats]], shape: Shape) -> Section:
    """The section of welds given as (spread, legs) pairs. Padding adds nothing."""
    spreads = [spread for spread, _ in parts]
    legs = [np.where(spread.length == 0, 0.0, legs) for spread, legs in parts]
    areas = [THROAT_PER_LEG * leg * s.length for leg, s in zip(legs, spreads, strict=True)]

    def integral(values: list[Floats]) -> Floats:
        sums = (np.einsum("...i,...i", a, v) for a, v in zip(areas, values, strict=True))
        return np.broadcast_to(sum(sums), shape)

    area = integral([np.ones(1)] * len(parts))
    x, y = integral([s.x for s in spreads]) / area, integral([s.y for s in spreads]) / area
    arms = [(s, s.x - x[..., None], s.y - y[..., None]) for s in spreads]
    return Section(
        shape=shape,
        length=np.broadcast_to(sum(s.length.sum(axis=-1) for s in spreads), shape),
        area=area,
        volume=integral(legs) * THROAT_PER_LEG,
        centroid=(x, y),
        ix=integral([s.yy + dy * dy for s, _, dy in arms]),
        iy=integral([s.xx + dx * dx for s, dx, _ in arms]),
        ixy=integral([s.xy + dx * dy for s, dx, dy in arms]),
    )
