"""The instantaneous centre solver, end to end from Python, at the default accuracy."""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import weldic as wd
from tests.analysis.hard_cases import channels, hard_cases

ROWS = 100_000
ROOT = str(Path(__file__).resolve().parents[1])


def solver(group, load, **options):
    return lambda: wd.solve(group, load, **{"threads": 1, **options})


@pytest.mark.parametrize("law", ["lesik-kennedy", "butler-kulak"])
def test_channels_against_numpy(race, report, law):
    group, load = channels(ROWS)
    core, numpy = race(
        solver(group, load, law=law), lambda: wd.reference.solve(group, load, law=law), rounds=3
    )
    report(f"channels, {law}: microseconds a solve", core / ROWS * 1e6)
    report(f"channels, {law}: microseconds in NumPy", numpy / ROWS * 1e6)
    report(f"channels, {law}: times NumPy", numpy / core, "at least 60")


def test_two_threads(race, report):
    group, load = channels(ROWS)
    two, one = race(solver(group, load, threads=2), solver(group, load), rounds=20)
    report("channels: two threads over one", one / two, "at least 1.8")


@pytest.mark.parametrize("name", wd.build_config()["available_instruction_sets"])
def test_instruction_set(race, report, name):
    # An instruction set is chosen once a process, so a second one takes turns with this.
    script = (
        "import sys, weldic\nfrom tests.analysis import hard_cases\n"
        f"case = hard_cases.channels({ROWS})\n"
        "for _ in sys.stdin: weldic.solve(*case, threads=1); print(flush=True)"
    )
    paths = os.pathsep.join([ROOT, *sys.path])
    environment = {**os.environ, "WELDIC_ISA": name, "PYTHONPATH": paths}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    share = 5
    few = channels(ROWS // share)
    with subprocess.Popen([sys.executable, "-c", script], env=environment, **pipes) as other:

        def ask():
            other.stdin.write(b"\n")
            assert other.stdout.readline()

        core, numpy = race(ask, lambda: wd.reference.solve(*few), rounds=4)
    report(f"channels, {name}: times NumPy", share * numpy / core)


def test_six_components_against_numpy(race, report):
    rows = ROWS // 5
    rng = np.random.default_rng(1)
    group, _ = channels(rows)
    angle = np.radians(rng.uniform(0, 75, rows))
    offset = (rng.uniform(1, 30, rows), 0, rng.uniform(1, 10, rows))
    load = wd.Load(
        fx=np.sin(angle), fy=-np.cos(angle), fz=rng.uniform(-0.5, 0.5, rows), offset=offset
    )
    core, numpy = race(solver(group, load), lambda: wd.reference.solve(group, load), rounds=3)
    report("six components: microseconds a solve", core / rows * 1e6)
    report("six components: times NumPy", numpy / core, "at least 40")


def test_one_call(race, report):
    def build():
        group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx=70, units="kip-in")
        return group, wd.Load(fy=-60, offset=(8.75, 0))

    def repeated(call, *arguments):
        return lambda: [call(*arguments) for _ in range(500)]

    three = np.ones(3)
    prepared, built, add = race(
        repeated(wd.solve, *build()),
        repeated(lambda: wd.solve(*build())),
        repeated(np.add, three, three),
        rounds=40,
    )
    report("one call: np.add calls", prepared / add, "at most 40")
    report("one call with its group and load: np.add calls", built / add, "at most 120")


def test_weak_cases(race, report):
    rows = ROWS // 5
    group, load = channels(rows)
    hard_group, hard_load = hard_cases(3 * rows, seed=0)
    has_three = (hard_group.segments[..., :2] != hard_group.segments[..., 2:]).any(-1).all(-1)
    three = np.flatnonzero(has_three)[:rows]
    circles = wd.WeldGroup.circle(np.linspace(5, 15, rows), 3 / 8, fexx=70, units="kip-in")
    weak = {
        "hard cases of three lines": solver(hard_group[three], hard_load[three]),
        "hard cases with six components": solver(*hard_cases(rows, seed=0, spatial=True)),
        "circles": solver(circles, load),
        "channels at tolerance=1e-8": solver(group, load, tolerance=1e-8),
    }
    usual, *others = race(solver(group, load), *weak.values())
    for name, seconds in zip(weak, others, strict=True):
        report(f"{name}: times a channel", seconds / usual, "at most 3" * ("three" in name))


def test_time_is_linear_in_rows(race, report):
    group, _ = channels(ROWS)
    many = wd.Load(fy=-1, offset=(np.linspace(1, 30, 100)[:, None], 0))
    few = wd.Load(fy=-1, offset=(np.linspace(1, 30, 100).repeat(ROWS // 100), 0))
    large, small = race(solver(group, many), solver(group, few), rounds=2)
    report("a row of ten million over a row of 100,000", large / small / 100, "about 1")


def test_time_is_linear_in_segments(race, report):
    def polygon(sides):
        corners = 5 * np.exp(2j * np.pi * np.arange(sides + 1) / sides)
        ends = np.stack([corners[:-1], corners[1:]], -1).view(float)
        group = wd.WeldGroup.from_segments(ends, 1 / 4, fexx=70, units="kip-in")
        return solver(group, wd.Load(fy=-1, offset=(np.linspace(2, 30, 160_000 // sides), 0)))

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
