"""Takes a study through the chunks of its grid."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from contextlib import closing
from dataclasses import dataclass
from typing import TYPE_CHECKING

from weldic._base.arrays import Shape
from weldic._base.batch import Batch
from weldic._base.errors import InputError, warn
from weldic._sweep.dataset import InMemory
from weldic._sweep.grid import Chunk, Grid, Region, shape_of
from weldic._sweep.outputs import ChunkOutputs
from weldic._sweep.progress import Report
from weldic._sweep.runners import InProcess, Job, OnCluster
from weldic._sweep.study import Study

if TYPE_CHECKING:
    import xarray as xr


@dataclass
class Run:
    """A study over a grid, with the count of its finished cases."""

    study: Study
    grid: Grid
    runner: InProcess | OnCluster
    report: Report
    done: int = 0

    def warn_of_pairing(self) -> None:
        """A batch that is as long as a range would meet it one to one. A lone case shows that."""
        choices = (axis.choices[0] for axis in self.grid.axes.values() if axis.choices)
        given = (*self.grid.constants.values(), *choices)
        if not any(isinstance(each, Batch) and math.prod(each.shape) > 1 for each in given):
            return
        try:
            self.evaluate((slice(0, 1),) * len(self.grid.shape))
        except InputError as error:
            if error.argument != "function":
                raise
            warn(
                "A parameter is a batch, and the function does not reduce its axis, so each case "
                "meets only one of its rows. Add [..., None] to the ranges, and take an envelope "
                "or a size with axis=-1."
            )

    def to_memory(self, chunk_shape: Shape) -> xr.Dataset:
        """Compute every chunk, and gather the outputs here."""
        self.warn_of_pairing()
        rest = self.grid.regions(chunk_shape)
        first = next(rest)
        self.count([])
        chunk, table = self.evaluate(first)
        memory = InMemory(self.grid, self.study.units, table)
        memory.write(chunk, table)
        self.count([first])
        self.each(Study.evaluate, rest, memory.write)
        dataset: xr.Dataset = memory.dataset()
        return dataset

    def evaluate(self, region: Region) -> tuple[Chunk, ChunkOutputs]:
        """The outputs over one box."""
        [(chunk, table)] = self.runner.run(Study.evaluate, [self.grid.chunk(region)])
        assert table is not None
        return chunk, table

    def each(
        self, job: Job, regions: Iterable[Region], keep: Callable[[Chunk, ChunkOutputs], None]
    ) -> None:
        """Do the job on each box, and hand what it returns to `keep`."""
        with closing(self.runner.run(job, map(self.grid.chunk, regions))) as answers:
            for chunk, answer in answers:
                if answer is not None:
                    keep(chunk, answer)
                self.count([chunk.region])

    def count(self, regions: list[Region]) -> None:
        """Report these boxes as done."""
        self.done += sum(math.prod(shape_of(region)) for region in regions)
        self.report(self.done, self.grid.size)
