"""Calls the C API through ctypes, to compare its bits with Python's.

Set WELDIC_LIBRARY to a shared library that was built like the Python module, as .ci/native does.
"""

import ctypes
import os
from functools import cache

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import weldic as wd
from tests.analysis.hard_cases import hard_cases
from tests.c_api import structs

needs_library = pytest.mark.skipif(
    "WELDIC_LIBRARY" not in os.environ, reason="needs the shared library, which .ci/native builds"
)

ROWS = 1500
KIP_IN = 1
KINDS = ("in-plane", "six-component", "arcs")


@cache
def _library():
    return ctypes.CDLL(os.environ["WELDIC_LIBRARY"])


def _to_c(argument):
    if isinstance(argument, int):
        return ctypes.c_int64(argument)
    return argument.ctypes if isinstance(argument, np.ndarray) else argument


def call(name, *arguments, gives=ctypes.c_int32):
    """An array goes as a pointer and an int as an int64_t. Give any other number its C type."""
    function = _library()[f"weldic_{name}"]
    function.restype = gives
    return function(*map(_to_c, arguments))


def text(pointer):
    return ctypes.string_at(int(pointer)).decode()


def filled(dtype, rows=ROWS, **fields):
    array = np.zeros(rows, dtype)
    for name, value in fields.items():
        array[name] = value
    return array


def options(**changes):
    chosen = filled(structs.OPTIONS, 1)
    assert call("default_options", chosen, ctypes.c_uint32(structs.OPTIONS.itemsize)) == 0
    for name, value in changes.items():
        chosen[name] = value
    return chosen


def pointing_to(dtype, lines, arcs, **fields):
    """One struct for each row of the arrays, which the caller keeps alive."""
    for name, welds in (("line", lines), ("arc", arcs)):
        assert welds.flags.c_contiguous
        fields[f"{name}s"] = welds.ctypes.data + welds[0].nbytes * np.arange(len(welds))
        fields[f"{name}_count"] = welds.shape[1]
    return filled(dtype, len(lines), **fields)


class Connections:
    """The same groups and loads for Python and for C."""

    def __init__(self, kind, rows=ROWS):
        self.group, load = hard_cases(rows, seed=5, spatial=kind != "in-plane")
        self.lines = np.concatenate([self.group.segments, self.group.legs[..., None]], axis=-1)
        self.arcs = np.zeros((rows, 0, 6))
        components = {name: getattr(load, name) for name in ("fx", "fy", "fz", "mx", "my", "mz")}
        point, place = (0.0, 0.0, 0.0), "offset"
        if kind == "arcs":
            welds = [wd.Line((0, 0), (0, 9), 0.25), wd.Arc((1, 4), 5, -60, 130, 0.375)]
            self.group = wd.WeldGroup(welds, fexx=70, units="kip-in")
            self.lines = np.array([[[0, 0, 0, 9, 0.25]]])
            self.arcs = np.array([[[1, 4, 5, -60, 130, 0.375]]])
            point, place = (7.0, -2.0, 1.0), "at"
        self._components, self._place = components, {place: point}
        self.load = self.load_times(1.0)
        groups = pointing_to(structs.GROUP, self.lines, self.arcs, fexx=70, units=KIP_IN)
        wrenches = np.stack(list(components.values()), axis=-1)
        loads = filled(structs.LOAD, rows, components=wrenches, point=point, origin=place == "at")
        self.arguments = groups, len(groups), loads, rows

    def load_times(self, factor):
        scaled = {name: factor * value for name, value in self._components.items()}
        return wd.Load(**scaled, **self._place)

    def row(self, i):
        """Pointers to that row's group and load."""
        groups, count, loads, _ = self.arguments
        return groups[i % count :], loads[i:]


class Gradients:
    """Room for the derivatives of each row of some connections."""

    def __init__(self, given):
        rows = given.arguments[-1]
        self.lines, self.arcs = (np.zeros((rows, *w.shape[1:])) for w in (given.lines, given.arcs))
        self.structs = pointing_to(structs.GRADIENT, self.lines, self.arcs)

    def assert_same_bits(self, expected):
        assert_same_bits(self.structs, expected, "load point")
        by_welds = {
            "segments": self.lines[..., :4],
            "legs": self.lines[..., 4],
            "arcs": self.arcs[..., :5],
            "arc_legs": self.arcs[..., 5],
        }
        assert_same_bits(by_welds, expected, " ".join(by_welds))


def listed_elements(name, dtype, *arguments):
    """Asks a function how many elements there are, and then for them."""
    count = filled(structs.ELEMENT_COUNT, 1)
    assert call(name, *arguments, count, None, ctypes.c_int32(0)) == 0
    elements = filled(dtype, count["needed"][0])
    assert call(name, *arguments, count, elements, ctypes.c_int32(len(elements))) == 0
    assert count["count"][0] == len(elements) > 0
    return elements


def _bits(values):
    """One NaN stands for all."""
    if values.dtype.kind != "f":
        return values
    return np.where(np.isnan(values), np.nan, values).view(np.uint64)


def assert_same_bits(records, result, names):
    for name in names.split():
        ours = np.asarray(records[name])
        theirs = np.asarray(getattr(result, name), ours.dtype)
        assert_array_equal(_bits(ours), _bits(theirs), name)
