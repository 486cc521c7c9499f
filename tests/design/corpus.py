"""A corpus of design problems as plain data, and what a result says about each."""

import json
import lzma
from pathlib import Path

import numpy as np

import weldic as wd

RECORDED = Path(__file__).with_name("data") / "release-corpus.json.xz"

_STATE = ("name", "clause", "demand", "available", "unit", "checked", "formula", "terms", "note")
_FIELDS = (
    "status",
    "message",
    "utilization",
    "governing",
    "passed",
    "available",
    "not_checked",
    "combination",
    "required_leg",
    "leg",
    "required_length",
    "length",
    "required_thickness",
    "thickness",
    "dimensions",
    "volume",
)


def recorded(path=RECORDED):
    """Each problem, with the `answer` that release 76c37c3 gave."""
    return json.loads(lzma.decompress(Path(path).read_bytes()))


def group_of(problem):
    given = dict(problem["group"])
    if preset := given.pop("preset", None):
        return getattr(wd.WeldGroup, preset)(**given)
    lines = [wd.Line(tuple(line[:2]), tuple(line[2:4]), line[4]) for line in given.pop("lines")]
    arcs = [wd.Arc(tuple(arc[:2]), *arc[2:]) for arc in given.pop("arcs")]
    return wd.WeldGroup(lines + arcs, **given)


def options_of(problem):
    parts = [wd.Part(**part) for part in problem["options"].get("parts", [])]
    return problem["options"] | {"parts": parts}


def run(problem):
    call = problem["call"]
    if call.startswith("bearing."):
        joint = dict(problem["joint"])
        joint = getattr(wd.bearing, joint.pop("kind"))(**joint)
        return getattr(wd.bearing, call.removeprefix("bearing."))(joint, **problem["options"])
    if call.startswith("seat_angle."):
        return getattr(wd.seat_angle, call.removeprefix("seat_angle."))(**problem["options"])
    arguments = group_of(problem), wd.Load(**problem["load"])
    if call.startswith("check."):
        checked = wd.check(*arguments, **options_of(problem))
        return checked.envelope() if call == "check.envelope" else checked.size(errors="mask")
    return getattr(wd, call)(*arguments, **options_of(problem))


def answer(problem):
    """All that a user can read in the result, or the error."""
    try:
        result = run(problem)
    except (wd.InputError, wd.SolveError) as error:
        return {"error": type(error).__name__, "message": str(error)}
    said = {name: _plain(getattr(result, name)) for name in _FIELDS if hasattr(result, name)}
    if hasattr(result, "limit_states"):
        said["limit_states"] = [
            {name: _plain(getattr(state, name)) for name in _STATE} for state in result.limit_states
        ]
    return said


def _plain(value):
    if isinstance(value, dict):
        return {name: _plain(item) for name, item in value.items()}
    if isinstance(value, tuple | np.ndarray):
        return [_plain(item) for item in value]
    value = value.item() if isinstance(value, np.generic) else value
    return float(f"{value:.9g}") if isinstance(value, float) else value
