"""Published test results, with credit to the people who measured them.

`names` lists the data sets, and `load` reads one. They cover fillet weld coupons, brackets that
bear, seat angles and arc spot welds. The manual's page "Validation" sets them beside weldic's
predictions.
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
    """A published table of results, as a read-only mapping from each column's name to its array.

    It comes from `datasets.load`. Numbers are in kips, inches and ksi, and angles in degrees,
    unless the `notes` say otherwise. A number that the source does not give is NaN.
    `pandas.DataFrame(dict(data))` makes a table of it.

    Args:
        text: The text of a CSV file. Its leading `# key: value` lines give the `title`, the
            `source` and any number of `note` lines. An empty cell is a value that the source does
            not give.

    Attributes:
        title: What was tested.
        source: The publication and its tables, which are the ones to cite.
        notes: What the columns mean, and what was assumed or could not be read.

    Examples:
        >>> import weldic as wd
        >>> data = wd.datasets.load("coupons_dawe_kulak")
        >>> data.title
        'Longitudinal fillet weld coupons made with the bearing specimens'
        >>> list(data)
        ['specimen', 'series', 'length', 'leg', 'strength', 'deformation']
    """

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
    """The names that `load` accepts.

    Returns:
        The name of each data set, in alphabetical order.

    Examples:
        >>> import weldic as wd
        >>> print(*wd.datasets.names())
        arc_spot_eccentric bearing_specimens coupons_butler_kulak coupons_dawe_kulak
        seat_angles_photoelastic seat_angles_series_a seat_angles_series_b
        seat_angles_stress_factors
    """
    files = (file.name for file in resources.files(__name__).iterdir())
    return tuple(sorted(name.removesuffix(".csv") for name in files if name.endswith(".csv")))


def load(name: str) -> DataSet:
    """Read one of the data sets that come with weldic.

    Args:
        name: One of `datasets.names()`, such as "bearing_specimens".

    Returns:
        A `DataSet`, which maps each column's name to an array in kips, inches and ksi. Read its
        `notes` before you use the numbers, and cite its `source`.

    Raises:
        InputError: No data set has that name. The message lists them.

    Examples:
        >>> import weldic as wd
        >>> coupons = wd.datasets.load("coupons_butler_kulak")
        >>> coupons["angle"].tolist()  # degrees
        [0.0, 30.0, 60.0, 90.0]
        >>> coupons["strength"].tolist()  # kips/in
        [10.9, 14.6, 14.1, 15.5]
    """
    file = resources.files(__name__) / f"{choose('name', name, names())}.csv"
    return DataSet(file.read_text(encoding="utf-8"))
