"""Times calls on one connection, with whichever weldic is imported.

It reads a call's name from each line of its input, and prints the least seconds that the call took.
"""

import sys
import timeit

import numpy as np

import weldic as wd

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

if __name__ == "__main__":
    for line in sys.stdin:
        call = CALLS[line.strip()]
        number = max(1, int(0.02 / timeit.timeit(call, number=1)))
        print(min(timeit.repeat(call, number=number, repeat=3)) / number, call(), flush=True)
