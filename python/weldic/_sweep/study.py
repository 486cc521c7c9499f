"""What is done to one chunk, in this process or on a worker."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from weldic._sweep.fingerprint import fingerprint
from weldic._sweep.grid import Chunk
from weldic._sweep.outputs import ChunkOutputs, tabulate


@dataclass(frozen=True, eq=False)
class Study:
    """A function, and how to call it and read its answer."""

    function: Callable[..., object]
    constants: Mapping[str, object]
    dimensions: tuple[str, ...]
    outputs: tuple[str, ...] | None
    units: Mapping[str, str]
    trusted: bool

    def evaluate(self, chunk: Chunk) -> ChunkOutputs:
        """The outputs over a chunk."""
        try:
            returned = self.function(**self.constants, **chunk.arguments)
        except Exception as error:
            error.add_note(f"In the sweep's chunk with {chunk.description}.")
            raise
        return tabulate(returned, chunk, self.outputs, self.units, self.dimensions)

    def outline(self) -> dict[str, str]:
        """The part of the function's fingerprint that a worker must be able to reproduce."""
        return {} if self.trusted else fingerprint(self.function, self.constants, objects=False)
