"""Reads the arguments that `check` and the sizing functions share."""

from __future__ import annotations

import reprlib
from typing import Any

import numpy as np

from weldic._analysis.arguments import TOLERANCE, pair, thread_count
from weldic._base.arrays import Shape
from weldic._base.errors import InputError, choose
from weldic._base.faults import ERROR_MODES, ErrorMode
from weldic._design.aisc360 import Aisc360
from weldic._design.aisc1989 import Aisc1989
from weldic._design.case import Case, Options
from weldic._design.csa_s16 import CsaS16
from weldic._design.en1993 import En1993
from weldic._design.names import CodeName, MethodName
from weldic._model.group import WeldGroup, units_of
from weldic._model.inputs import Inputs
from weldic._model.load import Load
from weldic._model.parts import read_parts

CODES = {
    code.name: code
    for code in (Aisc360(lrfd=True), Aisc360(lrfd=False), Aisc1989(), CsaS16(), En1993())
}


def read_case(
    group: WeldGroup,
    load: Load,
    *,
    code: CodeName,
    method: MethodName | None = None,
    parts: Any = None,
    directional: bool = True,
    end_loaded: bool | None = None,
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> Case:
    """The problem, not yet analysed. Its faults are those of the parts."""
    load, _ = pair(group, load)
    tolerance = TOLERANCE.scalar("tolerance", tolerance)
    thread_count(threads)
    choose("errors", errors, ERROR_MODES)
    rules = CODES[choose("code", code, CODES)]
    method = choose(
        f"method for {code}",
        rules.methods[0] if method is None else method,
        rules.methods,
        "method",
    )
    declared = None if end_loaded is None else _flag("end_loaded", end_loaded)
    options = Options(
        rules, method, _flag("directional", directional), declared, tolerance, threads
    )
    inputs = Inputs(units_of(group))
    values = read_parts(parts, inputs)
    rules.require(values)
    return Case.of(group, load, values, options, tuple(inputs.faults))


def read_axis(axis: object, shape: Shape) -> int:
    """The axis of the load combinations, counted from the last so that it survives broadcasting."""
    if not shape:
        raise InputError(
            f"axis is {axis!r}, but one group under one load has no axes.", argument="axis"
        )
    count = len(shape)
    if (
        isinstance(axis, bool)
        or not isinstance(axis, int | np.integer)
        or not -count <= axis < count
    ):
        raise InputError(
            f"axis is {reprlib.repr(axis)}; it must be a whole number from {-count} to "
            f"{count - 1}, as the batch has shape {shape}.",
            argument="axis",
        )
    if not shape[axis]:
        raise InputError(f"axis {axis} of the batch {shape} is empty; it needs a load combination.")
    return int(axis) % count - count


def pick(along: Any, axis: int, shape: Shape) -> tuple[Any, ...]:
    """The index that takes, for each group, the combination `along` from a batch of `shape`."""
    place = len(shape) + axis
    others = list(np.indices(shape[:place] + shape[place + 1 :], sparse=True))
    return (*others[:place], along, *others[place:])


def _flag(name: str, value: object) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise InputError(
            f"{name} is {reprlib.repr(value)}; it must be True or False.", argument=name
        )
    return bool(value)
