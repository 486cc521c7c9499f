"""Lines, arcs, parts and beams never change."""

import contextlib
import dataclasses
import pickle

import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr

import weldic as wd
from tests.analysis.connections import BRACKET_LOAD, CHANNEL, E70
from tests.model.calls import LRFD

UNITS = pint.UnitRegistry()
HOLDERS = {
    "line": (lambda size: wd.Line((0, 0), (0, 9), size), lambda line: line.leg),
    "point": (lambda size: wd.Line((0, 0), [size, 9], 1), lambda line: line.end[0]),
    "arc": (lambda size: wd.Arc((0, 0), size, 0, 90, 1), lambda arc: arc.radius),
    "part": (wd.Part, lambda part: part.thickness),
    "beam": (lambda k: wd.seat_angle.Beam(web_thickness=1, k=k, yield_stress=50), lambda b: b.k),
}
CONTAINERS = {
    "list": list,
    "array": np.array,
    "masked": np.ma.array,
    "column": pd.Series,
    "xarray": xr.DataArray,
    "quantity": lambda values: np.array(values) * UNITS.dimensionless,
}


@pytest.mark.parametrize("contain", CONTAINERS.values(), ids=CONTAINERS)
@pytest.mark.parametrize(("hold", "read"), HOLDERS.values(), ids=HOLDERS)
def test_neither_what_went_in_nor_what_comes_out_changes_it(hold, read, contain):
    given = contain([0.5, 0.75])
    holder = hold(given)
    given[0] = 9.0
    taken = read(holder)
    with contextlib.suppress(ValueError):  # An array is locked.
        taken[1] = 9.0
    assert type(read(holder)) is type(given)
    assert [float(value) for value in read(holder)] == [0.5, 0.75]


def test_lines_made_from_one_reused_array_stay_where_they_were_drawn():
    end, lines = np.array([0.0, 9.0]), []
    for x in (0, 4):
        end[0] = x
        lines.append(wd.Line((x, 0), end, 0.25))
    assert wd.WeldGroup(lines, **E70).segments.tolist() == [[0, 0, 0, 9], [4, 0, 4, 9]]


def test_a_thin_part_still_fails_after_its_array_is_thickened():
    thickness = np.array([0.125])
    part = wd.Part(thickness, tensile_strength=58, joint="face")
    thickness[0] = 0.75
    assert not wd.check(CHANNEL, BRACKET_LOAD, parts=part, **LRFD).passed[0]


def test_they_are_still_frozen_dataclasses():
    part = wd.Part(0.5, joint="edge")
    assert dataclasses.replace(part, thickness=1) == wd.Part(1, joint="edge")
    assert hash(pickle.loads(pickle.dumps(part))) == hash(part)
    assert repr(wd.Line([0, 0], (0, 9), 1)) == "Line(start=[0, 0], end=(0, 9), leg=1)"
    with pytest.raises(dataclasses.FrozenInstanceError, match="thickness"):
        part.thickness = 1
