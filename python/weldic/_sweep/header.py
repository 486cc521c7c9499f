"""The attributes at the top of a store, which say whose it is and how far it has got.

A bucket cannot rename a finished folder into place, but it replaces one object whole. So the header
is written first as a draft, which names the arrays to come, and again once they are all there.
"""

from __future__ import annotations

import json
import re
import uuid
from collections.abc import AsyncIterator, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import TypedDict

from zarr.abc.store import ByteRequest
from zarr.core.buffer import Buffer, BufferPrototype
from zarr.core.sync import sync

from weldic._base.errors import InputError
from weldic._core import version
from weldic._sweep.grid import COMPUTED
from weldic._sweep.place import METADATA, MissingChunkError, Place

FORMAT = 1
# What Zarr leaves in a folder if it is killed while it writes the header.
_PARTIAL = re.compile(r"zarr\.[0-9a-f]{32}\.partial")


class Identity(TypedDict):
    """What a store keeps of its inputs, beside the coordinates."""

    dimensions: list[str]
    constants: dict[str, str]
    function: dict[str, str]
    digest_format: int  # absent from the stores that release 76c37c3 began
    python: str
    weldic_versions: list[str]


class Record(Identity):
    """What a store says of its study."""

    token: str
    chunk_shape: list[int]
    outputs: dict[str, str]
    stamp: str  # new for each run on a cluster; absent from the stores of release 76c37c3


class Draft(TypedDict):
    """A store that is being laid out, and has no results yet."""

    token: str
    arrays: list[str]


class Header(TypedDict, total=False):
    """The attributes that weldic reads. It has a draft or a study."""

    weldic_format: int
    weldic_version: str
    weldic_draft: Draft
    weldic_study: Record
    complete: bool


async def read_header(place: Place) -> Header:
    """The header; empty if there is none."""
    document = await place.fetch(METADATA)
    try:
        header: Header = json.loads(document.to_bytes())["attributes"] if document else {}
    except (ValueError, KeyError, TypeError):
        return {}
    return header if isinstance(header, dict) else {}


def write_header(place: Place, header: Mapping[str, object]) -> None:
    """Replace the header."""
    group = {"attributes": header, "zarr_format": 3, "node_type": "group"}
    place.put(METADATA, json.dumps(group, indent=2).encode())


async def require_token(place: Place, token: str) -> Header:
    """The header, if it is still that of the study with this token."""
    header = await read_header(place)
    _compare_token(place, header, token)
    return header


def _compare_token(place: Place, header: Header, token: str) -> None:
    if "weldic_study" not in header or header["weldic_study"]["token"] != token:
        raise OSError(
            f"{place} is not the store that this sweep began with. It was removed or replaced, or "
            "this process sees another one under that name, as a Dask worker or a cache may."
        )


def find_record(place: Place) -> Record | None:
    """The study in a place, or None if it is free. Anything else there is refused."""
    header = sync(read_header(place))
    found = header.get("weldic_format")
    if isinstance(found, int) and found > FORMAT:
        raise InputError(
            f"{place} has format {found}, from weldic {header.get('weldic_version')}; "
            f"weldic {version} reads formats up to {FORMAT}. Use a newer weldic."
        )
    if found == FORMAT and "weldic_study" in header:
        return header["weldic_study"]
    _leftovers(place, header)
    return None


def claim(place: Place, arrays: list[str]) -> Header:
    """Make a free place a draft of these arrays, in place of any earlier draft."""
    place.require_writable()
    for name in _leftovers(place, sync(read_header(place))):
        sync(place.delete_dir(name))
    draft: Draft = {"token": uuid.uuid4().hex, "arrays": arrays}
    header: Header = {"weldic_format": FORMAT, "weldic_draft": draft, "complete": False}
    write_header(place, header)
    return header


@contextmanager
def reserved(place: Place) -> Iterator[None]:
    """Find a missing bucket or right before the first chunk is computed, which may take long."""
    if place.folder:
        yield
        return
    draft = claim(place, [])
    try:
        yield
    except BaseException:
        with suppress(OSError):
            if sync(read_header(place)) == draft:
                sync(place.delete(METADATA))
        raise


def _leftovers(place: Place, header: Header) -> set[str]:
    """The arrays of an unfinished draft, in a place that must hold nothing else."""
    entries = {name for name in place.entries() if name and not _PARTIAL.fullmatch(name)}
    own = {METADATA, *header["weldic_draft"]["arrays"]} if "weldic_draft" in header else set()
    has_results = COMPUTED in entries and any(n.startswith("c.") for n in place.entries(COMPUTED))
    if entries - own or has_results or (not entries and place.is_file()):
        raise InputError(
            f"{place} exists and is not a sweep's store; it was left as it is.", argument="store"
        )
    return entries - {METADATA}


class Results(Place):
    """A finished study, for its dataset to read: much later perhaps, or in another process."""

    def __init__(self, place: Place, token: str, arrays: list[str]) -> None:
        super().__init__(place.root, place.name, place.folder, read_only=True)
        self._token, self._arrays = token, arrays

    async def list_dir(self, prefix: str) -> AsyncIterator[str]:
        # A real listing may be a cached one, or have stray files, of which Zarr would warn.
        for name in () if prefix else self._arrays:
            yield name

    async def get(
        self, key: str, prototype: BufferPrototype, byte_range: ByteRequest | None = None
    ) -> Buffer | None:
        try:
            found = await super().get(key, prototype, byte_range)
        except MissingChunkError:
            await require_token(self, self._token)
            raise
        # A lack of our header is no sign of another study: xarray replaces it when it appends.
        if not key.endswith(METADATA) and "weldic_format" in (header := await read_header(self)):
            _compare_token(self, header, self._token)
        return found
