"""The joints that people weld most, with seeded loads like those of an analysis program."""

import numpy as np

import weldic as wd

METAL = {"fexx": 70, "units": "kip-in"}
LEG = 5 / 16


def beam(depth=16, width=7, flange=0.5, web=0.3, leg=LEG, web_leg=LEG):
    """Welded all round: outside each flange, under each outstand, and on both sides of the web."""
    top, inner, tip, face = depth / 2, depth / 2 - flange, width / 2, web / 2
    lines = []
    for side in (1, -1):
        lines += [
            wd.Line((-tip, side * top), (tip, side * top), leg),
            wd.Line((-tip, side * inner), (-face, side * inner), leg),
            wd.Line((face, side * inner), (tip, side * inner), leg),
            wd.Line((side * face, -inner), (side * face, inner), web_leg),
        ]
    return wd.WeldGroup(lines, **METAL)


def rectangular_tube(depth=8, width=6, corner=0.75, leg=LEG):
    x, y = width / 2 - corner, depth / 2 - corner
    welds = []
    for side in (1, -1):
        welds += [
            wd.Line((-x, side * depth / 2), (x, side * depth / 2), leg),
            wd.Line((side * width / 2, -y), (side * width / 2, y), leg),
            wd.Arc((side * x, side * y), corner, 90 - side * 90, 90, leg),
            wd.Arc((-side * x, side * y), corner, 180 - side * 90, 90, leg),
        ]
    return wd.WeldGroup(welds, **METAL)


def round_tube(diameter=8.625, leg=LEG):
    return wd.WeldGroup.circle(diameter, leg, **METAL)


def stitches(count=8, length=2, pitch=6, gauge=6, leg=1 / 4):
    """Two rows of short welds."""
    starts = [(x, k * pitch) for x in (0, gauge) for k in range(count)]
    return wd.WeldGroup([wd.Line((x, y), (x, y + length), leg) for x, y in starts], **METAL)


def end_forces(count, seed=0, *, in_plane=False):
    """Normal variates, in kips and inches."""
    scales = {"fx": 0.2, "fy": 1, "fz": 1, "mx": 10, "my": 0.3, "mz": 0.3}
    if in_plane:
        scales = {"fx": 1, "fy": 1, "mz": 10}
    rng = np.random.default_rng(seed)
    return wd.Load(**{name: scale * rng.normal(size=count) for name, scale in scales.items()})
