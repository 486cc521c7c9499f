"""Checks the arguments that every analysis of a weld group takes."""

from __future__ import annotations

import operator
import reprlib

from weldic._base.arrays import Shape, common_shape
from weldic._base.errors import InputError
from weldic._base.faults import Range
from weldic._model.group import WeldGroup, units_of
from weldic._model.load import Load, in_units

TOLERANCE = Range(1e-10, 1e-2, "from 1e-10 to 1e-2")
_MAX_THREADS = 1024


def pair(group: WeldGroup, load: Load) -> tuple[Load, Shape]:
    """The load in the group's units, and the shape that the two broadcast to."""
    if not isinstance(group, WeldGroup):
        raise InputError(
            f"group is {reprlib.repr(group)}; it must be a WeldGroup.", argument="group"
        )
    if not isinstance(load, Load):
        raise InputError(f"load is {reprlib.repr(load)}; it must be a Load.", argument="load")
    load = in_units(load, units_of(group))
    if not (group.shape or load.shape):  # the case of an optimisation loop
        return load, ()
    return load, common_shape({"group": group.shape, "load": load.shape})


def thread_count(threads: int | None) -> int:
    """The `threads` argument as the core takes it, where 0 means every core."""
    if threads is None:
        return 0
    if hasattr(threads, "__index__") and threads is not True and 1 <= threads <= _MAX_THREADS:
        return operator.index(threads)
    raise InputError(
        f"threads is {threads!r}; it must be None or a whole number from 1 to {_MAX_THREADS}.",
        argument="threads",
    )
