"""Times calls with whichever weldic is imported, on one thread.

It reads a call's name from each line of its input. It prints the least seconds that the call took,
or each row of a batch, and the median of its answers.
"""

import sys
import timeit
from functools import partial
from pathlib import Path

import numpy as np

import weldic as wd

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from tests.analysis import member_ends
from tests.analysis.hard_cases import channels

CODE = {"code": "aisc360-22-lrfd"}
GROUP = wd.WeldGroup.channel(10, 5, 0.375, fexx=70, units="kip-in")
LOAD = wd.Load(fy=-60, offset=(8.75, 0))
STEEL = {"yield_stress": 50, "tensile_strength": 65}
PARTS = [wd.Part(0.75, joint="edge", **STEEL), wd.Part(0.5, joint="face", **STEEL)]
COMBINATIONS = wd.Load(fx=np.linspace(-40, 40, 20), fy=np.linspace(-60, -10, 20), offset=(8.75, 0))
BOUNDS = {"depth": (6, 14), "width": (2, 9), "leg": (3 / 16, 1 / 2)}

# Each reads its answer, as a result may leave work until then.
CALLS = {
    "solve": lambda: wd.solve(GROUP, LOAD).load_factor,
    "NumPy solve": lambda: wd.reference.solve(GROUP, LOAD).load_factor,
    "20 gradients": lambda: (
        wd.solve(GROUP, COMBINATIONS, tolerance=1e-8, gradient=True).load_factor
    ),
    # It has neither gradients nor a tighter tolerance, so this flatters it.
    "NumPy 20 gradients": lambda: wd.reference.solve(GROUP, COMBINATIONS).load_factor,
    "check": lambda: wd.check(GROUP, LOAD, **CODE).utilization,
    "check with two parts": lambda: wd.check(GROUP, LOAD, parts=PARTS, **CODE).utilization,
    "size": lambda: wd.size(GROUP, LOAD, **CODE).leg,
    "envelope of 20": lambda: wd.check(GROUP, COMBINATIONS, **CODE).envelope().utilization,
    "size_length": lambda: wd.size_length(GROUP, LOAD, dimension="depth", **CODE).length,
    "size_layout": lambda: wd.size_layout(GROUP, LOAD, bounds=BOUNDS, **CODE).volume,
    "limit states with two parts": lambda: (
        wd.check(GROUP, LOAD, parts=PARTS, **CODE).limit_states[1].utilization
    ),
}

END_FORCES = member_ends.end_forces(10_000)
JOINTS = {
    "channels": channels(100_000),
    "beam": (member_ends.beam(), END_FORCES),
    "rectangular tube": (member_ends.rectangular_tube(), END_FORCES),
    "round tube": (member_ends.round_tube(), END_FORCES),
    "stitches": (member_ends.stitches(), member_ends.end_forces(10_000, in_plane=True)),
}


def load_factors(solve, group, load, **options):
    return solve(group, load, **options).load_factor


def first_tenth(batch):
    return batch[: len(batch) // 10] if batch.shape else batch


BATCHES = {
    name: partial(load_factors, wd.solve, *joint, threads=1) for name, joint in JOINTS.items()
}
BATCHES |= {
    f"NumPy {name}": partial(load_factors, wd.reference.solve, *map(first_tenth, joint))
    for name, joint in JOINTS.items()
}
BATCHES["channels, Butler-Kulak"] = partial(BATCHES["channels"], law="butler-kulak")
BATCHES["NumPy channels, Butler-Kulak"] = partial(BATCHES["NumPy channels"], law="butler-kulak")

if __name__ == "__main__":
    for name in map(str.strip, sys.stdin):
        call = (CALLS | BATCHES)[name]
        answers = call()
        number = max(1, int(0.02 / timeit.timeit(call, number=1)))
        seconds = min(timeit.repeat(call, number=number, repeat=3 if name in CALLS else 1)) / number
        print(
            seconds / (np.size(answers) if name in BATCHES else 1), np.median(answers), flush=True
        )
