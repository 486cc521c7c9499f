"""The instantaneous centre solver, end to end from Python, at the default accuracy."""

import numpy as np
import pytest

import weldic as wd
from benchmarks.timed_calls import JOINTS
from tests.analysis.hard_cases import channels, hard_cases

ROWS = 100_000


def solver(group, load, **options):
    return lambda: wd.solve(group, load, **{"threads": 1, **options})


def polygon_of(sides):
    corners = 5 * np.exp(2j * np.pi * np.arange(sides + 1) / sides)
    ends = np.stack([corners[:-1], corners[1:]], -1).view(float)
    return wd.WeldGroup.from_segments(ends, 1 / 4, fexx=70, units="kip-in")


@pytest.mark.parametrize("name", JOINTS)
def test_two_threads(race, report, name):
    group, load = JOINTS[name]
    two, one = race(solver(group, load, threads=2), solver(group, load), rounds=100)
    report(f"{name}: two threads over one", one / two, "at least 1.8")


def test_weak_cases(race, report):
    rows = ROWS // 5
    group, load = channels(rows)
    hard_group, hard_load = hard_cases(3 * rows, seed=0)
    has_three = (hard_group.segments[..., :2] != hard_group.segments[..., 2:]).any(-1).all(-1)
    three = np.flatnonzero(has_three)[:rows]
    polygon = polygon_of(100)
    circles = wd.WeldGroup.circle(np.linspace(5, 15, rows), 3 / 8, fexx=70, units="kip-in")
    weak = {
        "hard cases of three lines": solver(hard_group[three], hard_load[three]),
        "hard cases with six components": solver(*hard_cases(rows, seed=0, spatial=True)),
        "circles in the plane": solver(circles, load),
        "a polygon of 100 sides": solver(polygon, load),
        "channels at tolerance=1e-8": solver(group, load, tolerance=1e-8),
    }
    usual, *others = race(solver(group, load), *weak.values())
    for name, seconds in zip(weak, others, strict=True):
        report(f"{name}: µs", seconds / rows * 1e6)
        report(f"{name}: times a channel", seconds / usual, "at most 3" * ("three" in name))


def test_time_is_linear_in_rows(race, report):
    group, _ = channels(ROWS)
    many = wd.Load(fy=-1, offset=(np.linspace(1, 30, 100)[:, None], 0))
    few = wd.Load(fy=-1, offset=(np.linspace(1, 30, 100).repeat(ROWS // 100), 0))
    large, small = race(solver(group, many), solver(group, few), rounds=2)
    report("a row of ten million over a row of 100,000", large / small / 100, "about 1")


def test_time_is_linear_in_segments(race, report):
    def polygon(sides):
        arms = np.linspace(2, 30, 160_000 // sides)
        return solver(polygon_of(sides), wd.Load(fy=-1, offset=(arms, 0)))

    counts = [100, 4, 16, 1000, 10_000]
    hundred, *others = race(*map(polygon, counts), rounds=3)
    for sides, seconds in zip(counts[1:], others, strict=True):
        report(f"a segment of {sides:,} over a segment of 100", seconds / hundred)


def test_memory_of_ten_million_solves(benchmark, report, peak_megabytes):
    rows = 10_000_000
    inputs = (
        "import numpy as np, weldic as wd\n"
        f"width = np.linspace(1, 20, {rows}); width.setflags(write=False)\n"
        "group = wd.WeldGroup.channel(10, width, 3 / 8, fexx=70, units='kip-in')\n"
    )
    solve = "result = wd.solve(group, wd.Load(fy=-1, offset=(8, 0)))\n"
    peak = benchmark.pedantic(peak_megabytes, (inputs + solve,), rounds=1)
    outputs = rows * (8 + 8 + 4 + 6 * 8) / 1e6
    beyond = peak - peak_megabytes(inputs) - outputs
    report("ten million solves: MB beyond the inputs and outputs", beyond, "at most 100")
