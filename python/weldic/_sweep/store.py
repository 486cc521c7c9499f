"""A study in a Zarr folder. docs/studies.md describes the format."""

from __future__ import annotations

import json
import os
import shutil
import uuid
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from weldic._base.arrays import Shape
from weldic._base.errors import InputError
from weldic._core import version
from weldic._sweep.dataset import axis_attributes, study_attributes
from weldic._sweep.extras import extra
from weldic._sweep.grid import COMPUTED, Chunk, Grid, Region, shape_of
from weldic._sweep.outputs import NOT_COMPUTED, ChunkOutputs, type_name
from weldic._sweep.study import Study

FORMAT = 1
_FORMAT, _RECORD, _COMPLETE = "weldic_format", "weldic_study", "complete"
_UNFINISHED = {
    "float64": np.nan,
    "int64": np.iinfo(np.int64).min,
    "uint8": NOT_COMPUTED,
    "bool": False,
    "str": "",
}


def store_path(store: str | os.PathLike[str]) -> Path:
    """The folder's absolute path, which means the same to a worker."""
    if not isinstance(store, str | os.PathLike) or "://" in str(store) or not str(store):
        raise InputError(f"store is {store!r}; it must be the path of a folder.", argument="store")
    return Path(store).expanduser().resolve()


@dataclass(frozen=True)
class Store:
    """A store that exists. It holds no open file, and travels to the workers."""

    path: Path
    token: str
    chunk_shape: Shape
    layout: Mapping[str, str]

    @classmethod
    def find(cls, path: Path) -> Self | None:
        """The store at that path, or None if the place is free."""
        if not path.exists() or (path.is_dir() and not any(path.iterdir())):
            return None
        attributes = _attributes(path)
        found = attributes.get(_FORMAT)
        if isinstance(found, int) and found > FORMAT:
            raise InputError(
                f"{path} has format {found}, from weldic {attributes.get('weldic_version')}; "
                f"weldic {version} reads formats up to {FORMAT}. Use a newer weldic."
            )
        if found != FORMAT or _RECORD not in attributes:
            raise InputError(f"{path} exists and is not a sweep's store; it was left as it is.")
        record = attributes[_RECORD]
        return cls(path, record["token"], tuple(record["chunk_shape"]), record["outputs"])

    @classmethod
    def create(
        cls,
        path: Path,
        grid: Grid,
        units: Mapping[str, str],
        chunk_shape: Shape,
        first: ChunkOutputs,
        identity: Mapping[str, object],
    ) -> Self:
        """An empty store laid out as the first chunk is. It appears whole or not at all."""
        store = cls(path, uuid.uuid4().hex, chunk_shape, first.layout)
        record = {"token": store.token, "chunk_shape": chunk_shape, "outputs": store.layout}
        attributes = {_FORMAT: FORMAT, _COMPLETE: False, _RECORD: {**record, **identity}}
        draft = path.with_name(f".{path.name}.{store.token}")
        try:
            group = extra("zarr").create_group(
                draft, zarr_format=3, attributes={**study_attributes(grid, first), **attributes}
            )
            for name, unit in axis_attributes(grid, units).items():
                labels = grid.axes[name].labels
                length = (min(len(labels), 1 << 20),)
                _create(group, name, type_name(labels), {name: len(labels)}, length, unit)
                _write(group[name], (slice(None),), labels)
            sizes = dict(zip(grid.axes, grid.shape, strict=True))
            for name, array in first.arrays.items():
                _create(group, name, type_name(array), sizes, chunk_shape, first.attributes[name])
            _create(group, COMPUTED, "bool", sizes, chunk_shape, {})
            if path.exists():
                path.rmdir()
            draft.rename(path)
        finally:
            shutil.rmtree(draft, ignore_errors=True)
        return store

    @property
    def record(self) -> dict[str, Any]:
        """What the store says of the study that made it."""
        return dict(_attributes(self.path)[_RECORD])

    @property
    def is_complete(self) -> bool:
        """Whether a run has seen every chunk written."""
        return bool(_attributes(self.path).get(_COMPLETE))

    def coordinate(self, name: str) -> tuple[NDArray[np.generic], dict[str, Any]]:
        """A parameter's labels and attributes."""
        array = self._group("r")[name]
        return _read(array, (slice(None),)), dict(array.attrs)

    def read(self, region: Region) -> dict[str, NDArray[np.generic]]:
        """The outputs over a box."""
        group = self._group("r")
        return {name: _read(group[name], region) for name in self.layout}

    def finished(self, regions: list[Region]) -> list[bool]:
        """Whether each chunk is marked as computed and all of its files pass their checksums."""
        group = self._group("r")
        arrays = {name: group[name] for name in (COMPUTED, *self.layout)}

        def is_whole(name: str, region: Region) -> bool:
            try:
                return self._file(name, region).exists() and arrays[name][region] is not None
            except ValueError:  # The checksum is wrong.
                return False

        return [all(is_whole(name, region) for name in arrays) for region in regions]

    def reopen(self, regions: list[Region]) -> None:
        """Prepare to compute these chunks, and note which weldic does it."""
        group, record = self._group("r+"), self.record
        record["weldic_versions"] = list(dict.fromkeys([*record["weldic_versions"], version]))
        group.update_attributes({_COMPLETE: False, _RECORD: record})
        # A damaged file goes, because Zarr reads a chunk before it writes a part of it.
        for region in regions:
            for name in (COMPUTED, *self.layout):
                self._file(name, region).unlink(missing_ok=True)

    def write(self, chunk: Chunk, table: ChunkOutputs) -> None:
        """Write a chunk's outputs, and only then mark it as computed."""
        table.require_layout(self.layout, chunk)
        group = self._group("r+")
        for name, array in table.arrays.items():
            _write(group[name], chunk.region, array)
        _write(group[COMPUTED], chunk.region, np.ones(shape_of(chunk.region), bool))

    def compute(self, study: Study, chunk: Chunk) -> None:
        """Evaluate a chunk and write it."""
        self.write(chunk, study.evaluate(chunk))

    def close(self, regions: Iterable[Region]) -> None:
        """Mark the store as complete, once its chunks are seen to have arrived."""
        group = self._group("r+")
        if missing := sum(not self._file(COMPUTED, region).exists() for region in regions):
            raise OSError(
                f"{missing} finished chunks are not in {self.path}. Every worker must see the "
                "same folder at that path. Run the sweep again to complete it."
            )
        group.update_attributes({_COMPLETE: True})

    def dataset(self) -> Any:
        """The labelled outputs, which are read when they are used."""
        dataset = extra("xarray").open_zarr(
            self.path, consolidated=False, drop_variables=COMPUTED, decode_timedelta=False
        )
        for name in (_FORMAT, _RECORD, _COMPLETE):
            del dataset.attrs[name]
        return dataset[list(self.layout)]

    def _group(self, mode: str) -> Any:
        # A task of an abandoned run must not write into a store that has since taken this place.
        if _attributes(self.path).get(_RECORD, {}).get("token") != self.token:
            raise OSError(
                f"{self.path} is not the store that this sweep began with. It was removed or "
                "replaced, or a worker does not see the client's folder at that path."
            )
        return extra("zarr").open_group(self.path, mode=mode, zarr_format=3, use_consolidated=False)

    def _file(self, name: str, region: Region) -> Path:
        index = (cut.start // step for cut, step in zip(region, self.chunk_shape, strict=True))
        return self.path / name / ".".join(("c", *map(str, index)))


def _attributes(path: Path) -> dict[str, Any]:
    try:
        return dict(json.loads((path / "zarr.json").read_bytes())["attributes"])
    except (FileNotFoundError, NotADirectoryError, ValueError, KeyError, TypeError):
        return {}


def _create(
    group: Any,
    name: str,
    kind: str,
    sizes: Mapping[str, int],
    chunk_shape: Shape,
    attributes: Mapping[str, object],
) -> None:
    codecs = extra("zarr.codecs")
    # Computed floats hardly compress, and trying would cost a large part of a solve.
    squeeze = [] if kind == "float64" else [codecs.ZstdCodec(level=1)]
    group.create_array(
        name,
        shape=tuple(sizes.values()),
        dimension_names=tuple(sizes),
        dtype=str if kind == "str" else kind,
        chunks=chunk_shape,
        chunk_key_encoding={"name": "default", "separator": "."},
        fill_value=_UNFINISHED[kind],
        compressors=[*squeeze, codecs.Crc32cCodec()],
        attributes=dict(attributes),
    )


def _write(array: Any, region: Region, values: NDArray[np.generic]) -> None:
    # Zarr would otherwise leave out a chunk of failed rows, which would then look unfinished.
    array.with_config({"write_empty_chunks": True})[region] = values


def _read(array: Any, region: Region) -> NDArray[np.generic]:
    values = np.asarray(array[region])
    return values.astype(object) if values.dtype.kind == "T" else values
