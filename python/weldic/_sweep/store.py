"""A study in a Zarr store. docs/studies.md describes the format."""

from __future__ import annotations

import asyncio
import itertools
import uuid
from collections.abc import Awaitable, Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Self, TypeVar

import numpy as np
import zarr
from numpy.typing import NDArray
from zarr.codecs import Crc32cCodec, ZstdCodec
from zarr.core.buffer import Buffer
from zarr.core.sync import sync
from zarr.storage import StorePath

from weldic._base.arrays import Shape
from weldic._base.errors import InputError
from weldic._core import version
from weldic._sweep.dataset import axis_attributes, study_attributes
from weldic._sweep.extras import extra
from weldic._sweep.grid import COMPUTED, Chunk, Grid, Region, shape_of
from weldic._sweep.header import (
    FORMAT,
    Header,
    Identity,
    Record,
    Results,
    claim,
    find_record,
    read_header,
    require_token,
    write_header,
)
from weldic._sweep.outputs import NOT_COMPUTED, ChunkOutputs, type_name
from weldic._sweep.place import METADATA, MissingChunkError, Place

if TYPE_CHECKING:
    import xarray as xr
    from zarr.types import AnyAsyncArray

Item = TypeVar("Item")
Answer = TypeVar("Answer")

# Enough requests to hide a bucket's delay, and few enough chunks in memory.
_AT_ONCE = 8
# With its token, this names a file among a study's marks. A copy over it leaves that file there.
_SIGNATURE = "study-"
_UNFINISHED: dict[str, float | str] = {
    "float64": np.nan,
    "int64": np.iinfo(np.int64).min,
    "uint8": NOT_COMPUTED,
    "bool": False,
    "str": "",
}


@dataclass(frozen=True)
class Store:
    """A study that has been begun in a place."""

    place: Place
    token: str
    chunk_shape: Shape
    layout: Mapping[str, str]

    @classmethod
    def find(cls, place: Place) -> Self | None:
        """The study in that place, or None if the place is free."""
        if (record := find_record(place)) is None:
            return None
        return cls(place, record["token"], tuple(record["chunk_shape"]), record["outputs"])

    @classmethod
    def create(
        cls,
        place: Place,
        grid: Grid,
        units: Mapping[str, str],
        chunk_shape: Shape,
        first: ChunkOutputs,
        identity: Identity,
    ) -> Self:
        """An empty store laid out as the first chunk is. It is a draft until it is all there."""
        draft = claim(place, [*grid.axes, *first.arrays, COMPUTED])
        for name, unit in axis_attributes(grid, units).items():
            labels = grid.axes[name].labels
            length = (min(len(labels), 1 << 20),)
            _create(place, name, type_name(labels), {name: len(labels)}, length, unit)
            sync(_write(place, name, (slice(None),), labels))
        sizes = dict(zip(grid.axes, grid.shape, strict=True))
        for name, array in first.arrays.items():
            _create(place, name, type_name(array), sizes, chunk_shape, first.attributes[name])
        _create(place, COMPUTED, "bool", sizes, chunk_shape, {})
        if sync(read_header(place)) != draft:
            raise OSError(f"Another sweep has begun in {place}. Run one at a time on a store.")
        store = cls(place, uuid.uuid4().hex, chunk_shape, first.layout)
        place.put(f"{COMPUTED}/{_SIGNATURE}{store.token}", b"")
        record: Record = {
            "token": store.token,
            "chunk_shape": list(chunk_shape),
            "outputs": first.layout,
            "stamp": "",
            **identity,
        }
        own: Header = {"weldic_format": FORMAT, "complete": False, "weldic_study": record}
        write_header(place, {**study_attributes(grid, first), **own})
        return store

    @property
    def header(self) -> Header:
        """What the store says of itself now."""
        return sync(require_token(self.place, self.token))

    def coordinate(self, name: str) -> tuple[NDArray[np.generic], Mapping[str, object]]:
        """A parameter's labels and attributes."""
        array = self._array(name)
        try:
            return _read(array, (slice(None),)), array.attrs
        except (MissingChunkError, ValueError):
            raise self._damaged(f"its values of {name} cannot be read") from None

    def read(self, region: Region) -> dict[str, NDArray[np.generic]]:
        """The outputs over a box."""
        return {name: _read(self._array(name), region) for name in self.layout}

    def finished(self, regions: list[Region]) -> list[bool]:
        """Whether each chunk is marked as computed and all of its parts pass their checksums."""
        marks, *outputs = arrays = [self._array(name) for name in (COMPUTED, *self.layout)]
        if any(array.chunks != self.chunk_shape or array.shards for array in arrays):
            raise self._damaged("its arrays have been cut into other chunks")
        signatures = {name for name in self.place.entries(COMPUTED) if name.startswith(_SIGNATURE)}
        if signatures - {_SIGNATURE + self.token}:
            raise self._damaged("it was copied over another study, and holds chunks of both")

        async def is_whole(region: Region) -> bool:
            # A fault of the connection is an OSError, and must not pass for a damaged chunk.
            try:
                if not np.all(await marks.getitem(region)):
                    return False
                for array in outputs:
                    await array.getitem(region)
            except (MissingChunkError, ValueError):  # The checksum is wrong.
                return False
            return True

        # A disk has no delay to hide, and is quicker with one chunk in memory at a time.
        return list(_each(is_whole, regions, 1 if self.place.folder else _AT_ONCE))

    def reopen(self, regions: list[Region]) -> None:
        """Prepare to compute these chunks, and note which weldic does it."""
        self.place.require_writable()
        header = self.header
        record, header["complete"] = header["weldic_study"], False
        record["weldic_versions"] = list(dict.fromkeys([*record["weldic_versions"], version]))
        write_header(self.place, header)
        marks = list(self._marks(regions))
        for key in itertools.compress(marks, _each(self.place.exists, marks)):
            sync(self.place.delete(key))

    def stamp(self) -> str:
        """Write a new word into the store. Whoever reads it sees this store, and not a copy."""
        header = self.header
        header["weldic_study"]["stamp"] = word = uuid.uuid4().hex
        write_header(self.place, header)
        return word

    def write(self, chunk: Chunk, table: ChunkOutputs) -> None:
        """Write a chunk's outputs, and only then mark it as computed."""
        table.require_layout(self.layout, chunk)
        # A task of an abandoned run must not write into a store that has since taken this place.
        sync(require_token(self.place, self.token))
        place, region = self.place, chunk.region
        list(_each(lambda name: _write(place, name, region, table.arrays[name]), table.arrays))
        sync(_write(place, COMPUTED, region, np.ones(shape_of(region), bool)))

    def close(self, regions: Iterable[Region]) -> None:
        """Mark the store as complete, once its chunks are seen to have arrived."""
        header = self.header
        if header["complete"] or self.place.root.read_only:
            return
        if missing := sum(not found for found in _each(self.place.exists, self._marks(regions))):
            raise OSError(
                f"{missing} finished chunks are not in {self.place}. Run the sweep again to "
                "complete it."
            )
        header["complete"] = True
        write_header(self.place, header)

    def dataset(self, *, with_dask: bool) -> xr.Dataset:
        """The labelled outputs, which are read when they are used: by Dask, or by this process."""
        arrays = [*self.header["weldic_study"]["dimensions"], *self.layout]
        dataset: xr.Dataset = extra("xarray").open_zarr(
            Results(self.place, self.token, arrays),
            chunks={} if with_dask else None,
            zarr_format=3,
            consolidated=False,
            decode_timedelta=False,
        )
        for name in ("weldic_format", "weldic_study", "complete"):
            del dataset.attrs[name]
        dataset.encoding["source"] = self.place.name
        return dataset[list(self.layout)]

    def _array(self, name: str) -> AnyAsyncArray:
        if not sync(self.place.exists(f"{name}/{METADATA}")):
            raise self._damaged(f"it has no {name}/{METADATA}")
        return sync(_open(self.place.with_read_only(True), name))

    def _marks(self, regions: Iterable[Region]) -> Iterator[str]:
        """The keys that mark these chunks as computed."""
        metadata = self._array(COMPUTED).metadata
        for region in regions:
            index = (cut.start // step for cut, step in zip(region, self.chunk_shape, strict=True))
            yield f"{COMPUTED}/{metadata.encode_chunk_key(tuple(index))}"

    def _damaged(self, why: str) -> InputError:
        return InputError(
            f"{self.place} cannot be resumed: {why}. It was left as it is; if it is a copy, "
            "copy every file of the original again, to an empty place.",
            argument="store",
        )


def _each(
    job: Callable[[Item], Awaitable[Answer]], items: Iterable[Item], at_once: int = _AT_ONCE
) -> Iterator[Answer]:
    """The job's answers in order, a few at a time. An error waits for the other jobs to end."""

    async def together(batch: list[Item]) -> list[Answer | BaseException]:
        return await asyncio.gather(*map(job, batch), return_exceptions=True)

    rest = iter(items)
    while batch := list(itertools.islice(rest, at_once)):
        for answer in sync(together(batch)):
            if isinstance(answer, BaseException):
                raise answer
            yield answer


def _create(
    place: Place,
    name: str,
    kind: str,
    sizes: Mapping[str, int],
    chunk_shape: Shape,
    attributes: Mapping[str, object],
) -> None:
    if sync(place.exists(f"{name}/{METADATA}")):
        raise InputError(
            f"{place} cannot tell {name} from another of the study's names, as on a disk that "
            "ignores letter case. Rename that parameter or output."
        )
    # Computed floats hardly compress, and trying would cost a large part of a solve.
    squeeze = [] if kind == "float64" else [ZstdCodec(level=1)]
    # Made in memory, since Zarr would ask a bucket half a dozen questions first.
    made: dict[str, Buffer] = {}
    zarr.create_array(
        made,
        shape=tuple(sizes.values()),
        dimension_names=tuple(sizes),
        dtype=str if kind == "str" else kind,
        chunks=chunk_shape,
        chunk_key_encoding={"name": "default", "separator": "."},
        fill_value=_UNFINISHED[kind],
        compressors=[*squeeze, Crc32cCodec()],
        attributes=dict(attributes),  # type: ignore[arg-type]
        zarr_format=3,
    )
    place.put(f"{name}/{METADATA}", made[METADATA].to_bytes())


async def _open(place: Place, name: str) -> AnyAsyncArray:
    return await zarr.AsyncArray.open(StorePath(place, name), zarr_format=3)


async def _write(place: Place, name: str, region: Region, values: NDArray[np.generic]) -> None:
    array = await _open(place, name)
    # Zarr would otherwise leave out a chunk of failed rows, which would then look unfinished.
    await array.with_config({"write_empty_chunks": True}).setitem(region, values)


def _read(array: AnyAsyncArray, region: Region) -> NDArray[np.generic]:
    values = np.asarray(sync(array.getitem(region)))
    return values.astype(object) if values.dtype.kind == "T" else values
