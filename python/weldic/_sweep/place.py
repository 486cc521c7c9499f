"""Where a study is kept, as a Zarr store whose name and errors never show a secret."""

from __future__ import annotations

from collections.abc import AsyncIterator, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from zarr.abc.store import ByteRequest
from zarr.abc.store import Store as ZarrStore
from zarr.core.buffer import Buffer, BufferPrototype, default_buffer_prototype
from zarr.core.sync import collect_aiterator, sync
from zarr.storage import FsspecStore, MemoryStore, StorePath

from weldic._base.errors import InputError
from weldic._sweep.extras import extra

METADATA = "zarr.json"
# A store that pickles to more than this is carrying its contents, not their address.
_LONGEST_ADDRESS = 1 << 16
# botocore's and obstore's, which are not kinds of PermissionError.
_REFUSALS = {
    *("NoCredentialsError", "PartialCredentialsError"),
    *("PermissionDeniedError", "UnauthenticatedError"),
}


class MissingChunkError(OSError):
    """A chunk that was asked for is not in the store."""


class Place(ZarrStore):
    """One path within the user's store. Nothing outside that path is read or written.

    Zarr would fill a missing chunk with NaN, so a read-only place raises instead.
    """

    supports_writes = supports_deletes = supports_listing = True

    def __init__(
        self, root: StorePath, name: str, folder: Path | None = None, *, read_only: bool = False
    ) -> None:
        super().__init__(read_only=read_only)
        self.root, self.name, self.folder = root, name, folder

    def __str__(self) -> str:
        return self.name

    __repr__ = __str__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Place) and vars(self) == vars(other)

    def with_read_only(self, read_only: bool = False) -> Place:
        """The same place, for reading chunks or for writing them."""
        return Place(self.root, self.name, self.folder, read_only=read_only)

    def require_writable(self) -> None:
        """Refuse a store that cannot take the rest of a study."""
        store = self.root.store
        if store.read_only or not store.supports_writes:
            raise InputError(
                f"{self} is read-only, and does not hold the finished study.", argument="store"
            )
        # fsspec would take the path for a pattern, and delete from other stores that match it.
        if isinstance(store, FsspecStore) and set("*?[") & set(store.path + self.root.path):
            raise InputError(f"{self} has *, ? or [ in its path; rename it.", argument="store")

    def address(self) -> bytes | None:
        """A pickle by which another process may find the place; None if it surely could not."""
        store = self.root.store
        if isinstance(store, MemoryStore) or scheme_of(store) == "memory":
            return None
        try:
            address: bytes = extra("cloudpickle").dumps(self)
        except Exception:  # Any object's pickling hooks may raise anything.
            return None
        return address if len(address) <= _LONGEST_ADDRESS else None

    def entries(self, prefix: str = "") -> set[str]:
        """The names that are at the top of the place now, or in one of its folders."""
        return set(collect_aiterator(self.list_dir(prefix)))

    def is_file(self) -> bool:
        """Whether the place is itself a file, or an object in a bucket."""
        if self.folder:
            return self.folder.is_file()
        store = self.root.store
        # The top of a bucket is no object, but a request for it would be answered with a listing.
        if self.root.path or (isinstance(store, FsspecStore) and "/" in store.path.strip("/")):
            with suppress(OSError):  # Some drivers will not read a folder.
                return sync(self.fetch("")) is not None
        return False

    def put(self, key: str, content: bytes) -> None:
        """Write one object."""
        sync(self.set(key, default_buffer_prototype().buffer.from_bytes(content)))

    async def fetch(self, key: str, byte_range: ByteRequest | None = None) -> Buffer | None:
        """One object, or None if it is not there."""
        if self.folder and not self.folder.is_dir():
            return None  # Zarr would make the folder.
        with driver_errors(self.name, "read", is_folder=bool(self.folder)):
            _forget_listings(self.root.store)
            return await (self.root / key).get(byte_range=byte_range)

    async def get(
        self, key: str, prototype: BufferPrototype, byte_range: ByteRequest | None = None
    ) -> Buffer | None:
        found = await self.fetch(key, byte_range)
        if found is None and self.read_only and not key.endswith(METADATA):
            raise MissingChunkError(f"{self} has lost {key}. Run the sweep again to restore it.")
        return found

    async def get_partial_values(
        self, prototype: BufferPrototype, key_ranges: Iterable[tuple[str, ByteRequest | None]]
    ) -> list[Buffer | None]:
        return [await self.get(key, prototype, byte_range) for key, byte_range in key_ranges]

    async def exists(self, key: str) -> bool:
        # A driver's own answer may come from a listing that it cached.
        return await self.fetch(key) is not None

    async def set(self, key: str, value: Buffer) -> None:
        self._check_writable()
        with driver_errors(self.name, "write to", is_folder=bool(self.folder)):
            await (self.root / key).set(value)

    async def delete(self, key: str) -> None:
        self._check_writable()
        with driver_errors(self.name, "delete from", is_folder=bool(self.folder)):
            await (self.root / key).delete()

    async def delete_dir(self, prefix: str) -> None:
        self._check_writable()
        with driver_errors(self.name, "delete from", is_folder=bool(self.folder)):
            await (self.root / prefix).delete_dir()

    async def list_dir(self, prefix: str) -> AsyncIterator[str]:
        store = self.root.store
        with driver_errors(self.name, "list", is_folder=bool(self.folder)):
            _forget_listings(store)
            names = [name async for name in store.list_dir((self.root / prefix).path)]
        for name in names:
            yield name

    async def list_prefix(self, prefix: str) -> AsyncIterator[str]:
        top = f"{self.root.path}/".lstrip("/")
        with driver_errors(self.name, "list", is_folder=bool(self.folder)):
            keys = [key async for key in self.root.store.list_prefix(top + prefix)]
        for key in keys:
            yield key.removeprefix(top)

    def list(self) -> AsyncIterator[str]:
        return self.list_prefix("")


def _forget_listings(store: ZarrStore) -> None:
    """s3fs answers even a read from an old listing, and so misses what a worker wrote since."""
    if isinstance(store, FsspecStore):
        store.fs.invalidate_cache()


def scheme_of(store: ZarrStore) -> str:
    """The scheme of an fsspec store's URL, such as "s3"; "" for any other store."""
    if not isinstance(store, FsspecStore):
        return ""
    protocol = getattr(store.fs, "sync_fs", store.fs).protocol
    return protocol if isinstance(protocol, str) else str(protocol[0])


@contextmanager
def driver_errors(name: str, action: str, *, is_folder: bool = False) -> Iterator[None]:
    """Raise whatever a store's driver raises as an OSError that says what to check.

    The driver's own words are left out, since they may quote a signed URL, a key or a token.
    """
    try:
        yield
    except Exception as error:
        if is_folder:
            raise
        kind, failed = type(error).__name__, f"Cannot {action} {name}"
        if isinstance(error, PermissionError) or kind in _REFUSALS:
            raise PermissionError(
                f"{failed}: the credentials are missing, wrong or not allowed to ({kind}). "
                "Check them, in storage_options or in the store's own settings."
            ) from None
        if isinstance(error, FileNotFoundError):
            raise FileNotFoundError(
                f"{failed}: its bucket or folder does not exist. Check the name, or create it."
            ) from None
        raise OSError(
            f"{failed}: its driver raised {kind}. Check that the bucket exists, and check the "
            "endpoint, the credentials and the names of the options. The driver's message may hold "
            "a secret, so it is not shown; it is this error's __context__."
        ) from None
