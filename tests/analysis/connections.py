"""Connections that several test files use."""

import json
from pathlib import Path

import numpy as np
import pytest

import weldic as wd

DATA = Path(__file__).with_name("data")
E70 = {"fexx": 70, "units": "kip-in"}
LAWS = ("lesik-kennedy", "butler-kulak")
COMPONENTS = ("fx", "fy", "fz", "mx", "my", "mz")

both_laws = pytest.mark.parametrize("law", LAWS)
both_solvers = pytest.mark.parametrize(
    "solve", [wd.solve, wd.reference.solve], ids=["core", "numpy"]
)
plane_and_space = pytest.mark.parametrize("spatial", [False, True], ids=["plane", "space"])

# AISC Design Example II.A-26.
CHANNEL = wd.WeldGroup.channel(10, 5, 3 / 8, **E70)
BRACKET_LOAD = wd.Load(fy=-60, offset=(8.75, 0))


def wrench_load(wrench):
    """The load whose components about the origin are `wrench[..., 6]`."""
    return wd.Load(**dict(zip(COMPONENTS, np.moveaxis(wrench, -1, 0), strict=True)), at=(0, 0))


def solved_cases(name, law):
    """A ragged batch of groups, their loads, and the lowest load factor of each."""
    cases = [json.loads(line) for line in (DATA / name).read_text("utf-8").splitlines()]
    welds = np.zeros((len(cases), max(len(case["legs"]) for case in cases), 5))
    for row, case in zip(welds, cases, strict=True):
        row[: len(case["legs"])] = np.column_stack([case["segments"], case["legs"]])
    fexx = 70 if law == "lesik-kennedy" else 60
    return (
        wd.WeldGroup.from_segments(welds[..., :4], welds[..., 4], fexx=fexx, units="kip-in"),
        wrench_load(np.array([case["wrench"] for case in cases])),
        np.array([case[law][0] for case in cases]),
    )


def random_numbers(count, seed, spatial):
    """Two lines `[2, 5, count]` and an arc `[1, 6, count]`, legs last, and `[count, 6]` loads."""
    rng = np.random.default_rng(seed)
    lines = rng.uniform([0, 0, 0, 0, 0.25], [10, 10, 10, 10, 0.5], (2, count, 5))
    arcs = rng.uniform([0, 0, 1, -360, -360, 0.25], [10, 10, 5, 360, 360, 0.5], (1, count, 6))
    wrench = rng.normal(size=(count, 6)) * [1, 1, spatial, 8 * spatial, 8 * spatial, 8]
    return lines.transpose(0, 2, 1), arcs.transpose(0, 2, 1), wrench


def mixed_group(lines, arcs, fexx=70, units="kip-in"):
    welds = [wd.Line((x1, y1), (x2, y2), leg) for x1, y1, x2, y2, leg in lines]
    welds += [wd.Arc((x, y), *rest) for x, y, *rest in arcs]
    return wd.WeldGroup(welds, fexx=fexx, units=units)


def mixed_cases(count, seed, spatial=False):
    """Groups of lines and arcs, and their loads."""
    lines, arcs, wrench = random_numbers(count, seed, spatial)
    return mixed_group(lines, arcs), wrench_load(wrench)
