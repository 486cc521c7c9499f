"""Published test results, with credit to the people who measured them.

Each data set is a CSV file in this folder. Its leading `# key: value` lines give the `title`, the
`source` and any number of `note`s. An empty cell is a value that the source does not give.
"""

from __future__ import annotations

import csv
from collections.abc import Iterator, Mapping
from importlib import resources
from typing import Any

import numpy as np
from numpy.typing import NDArray

from weldic._base.arrays import read_only
from weldic._base.errors import choose
from weldic._base.stored import Stored

__all__ = ["DataSet", "load", "names"]


class DataSet(Stored, Mapping[str, NDArray[Any]]):
    """Columns by name, in kips, inches and ksi, with a `title`, a `source` and `notes`."""

    def __init__(self, text: str) -> None:
        lines = text.splitlines()
        header = [line[1:].partition(":") for line in lines if line.startswith("#")]
        about = [(key.strip(), value.strip()) for key, _, value in header]
        self.title, self.source = dict(about)["title"], dict(about)["source"]
        self.notes = tuple(value for key, value in about if key == "note")
        rows = csv.reader(line for line in lines if not line.startswith("#"))
        self._columns = {name: _column(cells) for name, *cells in zip(*rows, strict=True)}

    def __getitem__(self, name: str) -> NDArray[Any]:
        return self._columns[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        return f"DataSet({self.title!r}, columns={list(self)})"


def _column(cells: list[str]) -> NDArray[Any]:
    try:
        return read_only(np.array([float(cell or "nan") for cell in cells]))
    except ValueError:
        return read_only(np.array(cells))


def names() -> tuple[str, ...]:
    """The names that `load` accepts."""
    files = (file.name for file in resources.files(__name__).iterdir())
    return tuple(sorted(name.removesuffix(".csv") for name in files if name.endswith(".csv")))


def load(name: str) -> DataSet:
    """The data set of that name."""
    file = resources.files(__name__) / f"{choose('name', name, names())}.csv"
    return DataSet(file.read_text(encoding="utf-8"))
