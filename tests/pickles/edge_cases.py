"""Rarer things that users pickle: rows, failures, empty batches and workbooks.

They are stored as `samples` are:

    python -m tests.pickles.edge_cases tests/pickles/data/COMMIT-edge-cases.zip
"""

import sys
import tempfile
from pathlib import Path

import numpy as np
import openpyxl

import weldic as wd
from tests.pickles.samples import LRFD, US, store
from weldic import bearing

MASK = {"errors": "mask"}
STEEL = {"yield_stress": 50, "tensile_strength": 65}


def checks():
    group, load = wd.WeldGroup.channel(10, 5, 0.375, **US), wd.Load(fy=-60, offset=(8.75, 0))
    groups = wd.WeldGroup.channel([[8], [12], [-1]], 5, 5 / 16, **US)
    loads = wd.Load(fx=[0, 45], fy=[-60, -20], offset=([8.75, 0], 0))
    batch = wd.check(groups, loads, **LRFD, parts=wd.Part([0.5, -1], **STEEL), **MASK)
    yield "good-row", batch[0, 0]
    yield "bad-part-row", batch[0, 1]
    yield "bad-group-rows", batch[2]
    line = wd.WeldGroup.line(10, 0.25, **US)
    yield "cannot-resist", wd.check(line, wd.Load(my=5), **LRFD, **MASK)
    yield "no-load", wd.check(group, wd.Load(), **LRFD, threads=1)
    yield "empty", wd.check(group, wd.Load(fy=np.zeros(0)), **LRFD)
    yield "parts-add-an-axis", wd.check(group, load, **LRFD, parts=wd.Part([0.25, 1], **STEEL))
    yield "circle", wd.check(wd.WeldGroup.circle([8, 0.2], 0.25, **US), load, **LRFD)
    thin = wd.Part([[0.25], [2]], joint="face", **STEEL)
    envelopes = wd.check(group, loads, **LRFD, parts=thin).envelope()
    yield "envelopes", envelopes
    yield "envelope-row", envelopes[0]
    yield "one-envelope", wd.check(group, loads, **LRFD).envelope()


def others():
    group, load = wd.WeldGroup.channel(10, 5, 0.375, **US), wd.Load(fy=-60, offset=(8.75, 0))
    light = wd.Load(fy=[-1, -60, -6000], offset=(8.75, 0))
    sizings = wd.size(group, light, **LRFD, parts=wd.Part(1, **STEEL), **MASK)
    yield "sizings", sizings
    yield "least-leg-row", sizings[0]
    yield "nothing-passes-row", sizings[2]
    yield (
        "eurocode-sizing",
        wd.size(
            group,
            load,
            code="en1993-1-8",
            parts=wd.Part(tensile_strength=99, correlation_factor=0.9),
        ),
    )
    yield "solution-row", wd.solve(group, light, gradient=True)[1]
    stresses = wd.elastic(group, load)
    stresses.stress_at(0, 0)
    yield "elastic-with-its-field", stresses
    plate = bearing.plate(8, 0.5, 0.3, yield_stress=50, **US)
    yield "bearing-reference-row", wd.reference.solve_bearing(plate, [4, 9])[0]
    yield "sized-calculation", wd.connection.read(Path("examples", "gusset.toml")).size()
    yield "public-names", (wd.elastic, wd.build_config, wd.WeldGroup.channel, wd.Load, wd.sweep)


def workbook_schedule():
    book = openpyxl.Workbook()
    book.active.append(["shape", "depth (in)", "width", "leg", "fexx", "fy (kips)", "ex"])
    book.active.append(["channel", 10, 5, 0.375, 70, -60, 8.75])
    book.active.append(["channel", "#REF!", 5, 0.375, 70, -60, 8.75])
    book.active["C2"].number_format = '0.0 "in"'
    with tempfile.TemporaryDirectory() as folder:
        book.save(Path(folder, "schedule.xlsx"))
        checked = wd.schedule.check(Path(folder, "schedule.xlsx"), units="kip-in", **LRFD)
    for name, value in vars(checked).items():
        if isinstance(value, Path):  # A stored sample must not name this machine's folders.
            object.__setattr__(checked, name, Path(value.name))
    return checked


def edge_cases():
    """By name. Call it from the top of the repository."""
    return dict((*checks(), *others(), ("workbook", workbook_schedule())))


if __name__ == "__main__":
    store(sys.argv[1], edge_cases(), protocols=(2, 0))
