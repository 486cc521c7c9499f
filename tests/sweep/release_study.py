"""A study that holds weldic's own functions and objects, as globals, constants and choices.

Release 76c37c3 began its stored sample, from the top of the repository:

    python -m tests.sweep.release_study tests/sweep/data/76c37c3.zarr
"""

import contextlib
import functools
import sys

import weldic as wd
from weldic import Load, Status, WeldGroup, bearing, check, solve

US = {"fexx": 70, "units": "kip-in"}
CHANNEL = WeldGroup.channel
PLATE = wd.Part(0.75, yield_stress=50, tensile_strength=65, joint="edge")
LAW = wd.ButlerKulak(strength_factor=0.9)
VERDICT = functools.partial(check, code="aisc360-22-lrfd")
# These do not reach the results, so that only their digests can show a change.
SPARE = {
    "drawn": WeldGroup([wd.Line((0, 0), (0, 9), 0.25), wd.Arc((1, 4), 5, -60, 130, 0.25)], **US),
    "welds": (wd.Line((0, 0), (0, 9), 0.25), wd.LesikKennedy()),
    "loads": Load.inclined([60, float("nan")], 30, 8.75),
    "joint": bearing.plate([8, 9], 0.5, 0.3, yield_stress=50, **US),
    "names": (Status.OK, wd.InputError, wd.Check.envelope, wd.elastic, bearing.Check, bearing.size),
}
PARAMETERS = {
    "group": {"box": WeldGroup.box(10, 5, 0.25, **US), "tee": WeldGroup.tee(10, 5, 0.25, **US)},
    "scale": [1.0, 2.0],
    "load": Load(fy=-20, offset=(4, 0)),
}


def strengths(group, scale, load):
    assert SPARE
    return {
        "available": scale * VERDICT(group, load, parts=PLATE).available,
        "factor": scale * solve(CHANNEL(10, 5, 0.25, **US), Load(fy=-1), law=LAW).load_factor,
    }


def stop_after_one_chunk(done, _):
    if done:
        raise KeyboardInterrupt


if __name__ == "__main__":
    with contextlib.suppress(KeyboardInterrupt):
        wd.sweep(strengths, PARAMETERS, store=sys.argv[1], progress=stop_after_one_chunk)
