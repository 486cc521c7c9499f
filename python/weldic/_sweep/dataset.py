"""Labels a study's results, and gathers them in memory when there is no store."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from weldic._core import version
from weldic._sweep.extras import extra
from weldic._sweep.grid import Chunk, Grid
from weldic._sweep.outputs import ChunkOutputs


def axis_attributes(grid: Grid, units: Mapping[str, str]) -> dict[str, dict[str, object]]:
    """The attributes of each coordinate."""
    labels = {
        name: units.get(name) if axis.pint_unit is None else f"{axis.pint_unit:~P}"
        for name, axis in grid.axes.items()
    }
    return {name: {"units": label} if label else {} for name, label in labels.items()}


def plain_constants(grid: Grid) -> dict[str, str]:
    """The constants that text describes in full."""
    return {
        name: repr(value)
        for name, value in grid.constants.items()
        if type(value) in (str, int, float, bool, type(None))
    }


def study_attributes(grid: Grid, first: ChunkOutputs) -> dict[str, str]:
    """The attributes of the dataset."""
    attributes = {
        "weldic_version": version,
        "unit_system": first.unit_system,
        "constants": ", ".join(f"{name}={text}" for name, text in plain_constants(grid).items()),
    }
    return {name: text for name, text in attributes.items() if text}


class InMemory:
    """The whole of every output, laid out as the first chunk is."""

    def __init__(self, grid: Grid, units: Mapping[str, str], first: ChunkOutputs) -> None:
        self._grid, self._units, self._first = grid, units, first
        self._arrays = {name: np.empty(grid.shape, a.dtype) for name, a in first.arrays.items()}

    def write(self, chunk: Chunk, table: ChunkOutputs) -> None:
        """Put a chunk's outputs in their place."""
        table.require_layout(self._first.layout, chunk)
        for name, array in table.arrays.items():
            self._arrays[name][chunk.region] = array

    def dataset(self) -> Any:
        """The labelled outputs."""
        grid, attributes = self._grid, axis_attributes(self._grid, self._units)
        return extra("xarray").Dataset(
            {
                name: (tuple(grid.axes), array, self._first.attributes[name])
                for name, array in self._arrays.items()
            },
            {name: (name, axis.labels, attributes[name]) for name, axis in grid.axes.items()},
            study_attributes(grid, self._first),
        )
