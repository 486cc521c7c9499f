"""Lets a Dask worker write its chunks itself, if it sees the very store that the client does."""

from __future__ import annotations

import pickle
from dataclasses import dataclass, replace

from zarr.core.sync import sync

from weldic._sweep.grid import Chunk
from weldic._sweep.header import Header, read_header, require_token
from weldic._sweep.outputs import ChunkOutputs
from weldic._sweep.place import Place
from weldic._sweep.store import Store
from weldic._sweep.study import Study


@dataclass(frozen=True, repr=False)  # Dask logs a task that fails, and an address holds secrets.
class Writer:
    """A store as it is sent to the workers. The scheduler never opens it, so needs no driver."""

    address: bytes
    token: str
    chunk_shape: tuple[int, ...]
    layout: dict[str, str]
    stamp: str = ""

    @classmethod
    def of(cls, store: Store) -> Writer | None:
        """None if no other process could reach the store."""
        address = store.place.address()
        return cls(address, store.token, store.chunk_shape, dict(store.layout)) if address else None

    def stamped(self, store: Store) -> Writer:
        """Ready to write. The address is older than the stamp, so no copy within it can have it."""
        return replace(self, stamp=store.stamp())

    def compute(self, study: Study, chunk: Chunk) -> ChunkOutputs | None:
        """Evaluate a chunk and write it; or return it, for the client to write."""
        try:
            place = self._place()
            header = _header_if_allowed(place)
        except (OSError, ImportError) as error:
            error.add_note("This is on a Dask worker, which needs the driver and credentials too.")
            raise
        table = study.evaluate(chunk)
        if "weldic_study" not in header or header["weldic_study"].get("stamp") != self.stamp:
            return table
        Store(place, self.token, self.chunk_shape, self.layout).write(chunk, table)
        return None

    def can_read(self) -> bool:
        """Whether this process sees the finished study."""
        try:
            return sync(require_token(self._place(), self.token))["complete"]
        except (OSError, ImportError):
            return False

    def _place(self) -> Place:
        try:
            place: Place = pickle.loads(self.address)
        except ImportError as error:
            package = (error.name or "its driver").partition(".")[0]
            raise ImportError(f"The store needs {package}. Run: pip install {package}") from error
        return place


def _header_if_allowed(place: Place) -> Header:
    """A folder that is closed to this worker's user is one that it does not see."""
    try:
        return sync(read_header(place))
    except PermissionError:
        if not place.folder:
            raise
        return {}
