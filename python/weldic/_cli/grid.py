"""A table of one result over a grid of inputs, as text or as rows for a file."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from weldic._base.arrays import Floats
from weldic._base.errors import InputError
from weldic._files.aligned import aligned
from weldic._files.limits import MAX_COLUMNS

MAX_CELLS = 1_000_000


@dataclass(frozen=True)
class PrintedTable:
    """`values` has one axis for each of `axes`. The last two are a page's rows and columns."""

    title: str
    axes: dict[str, Floats]
    name: str
    values: Floats

    def text(self) -> str:
        """The pages, to three figures or the nearest whole, as the printed tables have them."""
        *outer, rows, columns = self.axes
        pages = [self.title]
        for page in np.ndindex(self.values.shape[:-2]):
            lines = [f"{n} = {_label(self.axes[n][i])}" for n, i in zip(outer, page, strict=True)]
            cells = [[f"{rows} \\ {columns}", *map(_label, self.axes[columns])]]
            for label, row in zip(self.axes[rows], self.values[page].tolist(), strict=True):
                cells.append([_label(label), *map(_rounded, row)])
            pages.append("\n".join(lines + aligned(cells, "r" * len(cells[0]))))
        return "\n\n".join(pages)

    def long(self) -> dict[str, list[float]]:
        """Columns with one value a row."""
        inputs = dict(zip(self.axes, _combinations(list(self.axes.values())), strict=True))
        return {**inputs, self.name: self.values.ravel().tolist()}

    def wide(self) -> dict[str, list[float]]:
        """Columns laid out as on the page, with the pages one below another."""
        *leading, last = self.axes
        if len(self.axes[last]) + len(leading) > MAX_COLUMNS:
            raise InputError(f"{last} makes more than {MAX_COLUMNS} columns; add --long.")
        inputs = dict(zip(leading, _combinations([self.axes[n] for n in leading]), strict=True))
        results = self.values.reshape(-1, self.values.shape[-1]).T.tolist()
        names = (f"{last} = {_label(value)}" for value in self.axes[last])
        return {**inputs, **dict(zip(names, results, strict=True))}


def crossed(axes: dict[str, Floats]) -> tuple[Floats, ...]:
    """The axes, shaped so that they broadcast to the grid."""
    cells = math.prod(map(len, axes.values()))
    if cells > MAX_CELLS:
        raise InputError(f"The table would have {cells:,} cells; the limit is {MAX_CELLS:,}.")
    return tuple(np.meshgrid(*axes.values(), indexing="ij", sparse=True))


def _combinations(axes: list[Floats]) -> Iterator[list[float]]:
    return (column.ravel().tolist() for column in np.meshgrid(*axes, indexing="ij"))


def _label(value: float) -> str:
    return f"{value:.12g}"


def _rounded(value: float) -> str:
    return f"{value:.0f}" if value >= 99.95 else f"{value:#.3g}"
