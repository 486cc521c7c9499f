"""Reads the `store` argument: a path, a URL or one of Zarr's stores."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from pathlib import Path
from urllib.request import url2pathname

from zarr.abc.store import Store as ZarrStore
from zarr.core.sync import sync
from zarr.storage import FsspecStore, LocalStore, MemoryStore, ObjectStore, StorePath

from weldic._base.errors import InputError
from weldic._sweep.extras import extra
from weldic._sweep.place import METADATA, Place, driver_errors, scheme_of

# A scheme has two letters or more, which tells it from a Windows drive. fsspec chains them by "::".
_URL = re.compile(r"(?:\w+::)*[A-Za-z][\w+.-]+://")
_DRIVE = re.compile(r"[A-Za-z]://")
_FILE_URL = re.compile(r"(?:file|local)://(?:localhost(?=/))?", re.IGNORECASE)
_DRIVERS = {
    **dict.fromkeys(("s3", "s3a"), "s3fs"),
    **dict.fromkeys(("gs", "gcs"), "gcsfs"),
    **dict.fromkeys(("az", "abfs", "abfss"), "adlfs"),
    **dict.fromkeys(("http", "https"), "aiohttp"),
    **dict.fromkeys(("sftp", "ssh"), "paramiko"),
}


def locate(store: object, options: Mapping[str, object] | None) -> Place:
    """The place that `store` names. No message quotes either argument: both may hold secrets."""
    if options is not None and not isinstance(options, Mapping):
        raise InputError(
            f"storage_options is a {type(options).__name__}; it must be a dict.",
            argument="storage_options",
        )
    if isinstance(store, str) and _URL.match(store):
        return _from_url(store, dict(options or {}))
    if options:
        raise InputError(
            "storage_options is only for a store that is given as a URL, such as "
            '"s3://bucket/study.zarr".',
            argument="storage_options",
        )
    if isinstance(store, str | os.PathLike):
        _refuse_mangled_url(store)
        return _from_folder(store)
    return _from_object(store)


def _from_folder(path: str | os.PathLike[str]) -> Place:
    # Absolute, so that it means the same to a worker.
    folder = Path(path).expanduser().resolve()
    return Place(StorePath(LocalStore(folder)), str(folder), folder)


def _refuse_mangled_url(path: str | os.PathLike[str]) -> None:
    """`Path("s3://bucket")` is "s3:/bucket", which would make a local folder named "s3:"."""
    text = str(path)
    if not text:
        raise InputError(
            "store is ''; it must be the path of a folder, or a URL.", argument="store"
        )
    schemes = {f"{scheme}:" for scheme in (*_DRIVERS, "file", "memory")}
    has_scheme = not schemes.isdisjoint(re.split(r"[/\\]", text.lower()))
    is_url = has_scheme or ("://" in text and not _DRIVE.match(text))
    if is_url and not (isinstance(path, str | Path) and Path(path, METADATA).is_file()):
        raise InputError(
            "store is a path that looks like a URL. Give a URL as a str that begins with its "
            'scheme and two slashes, as in "s3://bucket/study.zarr", and not as a Path.',
            argument="store",
        )


def _from_url(url: str, options: dict[str, object]) -> Place:
    if local := _FILE_URL.match(url):
        return _from_file_url(url[local.end() :])
    name = _without_secrets(url)
    for scheme in re.findall(r"(?:^|(?<=::))([\w+.-]+)(?=://|::)", name):
        _require_driver(scheme)
    with driver_errors(name, "open"):
        store = FsspecStore.from_url(url, options)
    return _opened(StorePath(store), name)


def _from_file_url(path: str) -> Place:
    # Its first name would be another machine's by the standard, and a folder's to fsspec.
    if not re.match(r"[/.~]|[A-Za-z]:", path):
        raise InputError(
            "store is a file:// URL that does not begin at the root. Write file:///folder/name, "
            "or give the path itself.",
            argument="store",
        )
    return _from_folder(url2pathname(path))


def _require_driver(scheme: str) -> None:
    try:
        kind = extra("fsspec").get_filesystem_class(scheme)
    except ValueError:
        raise InputError(
            f"store begins with {scheme}://, which fsspec does not know. Usual schemes are s3, "
            "gs, az, file and memory.",
            argument="store",
        ) from None
    except ImportError as error:
        missing = getattr(error.__cause__, "name", None) or scheme
        package = _DRIVERS.get(scheme) or missing.partition(".")[0]
        raise ImportError(
            f"A store at {scheme}:// needs {package}. Run: pip install {package}"
        ) from error
    _refuse_cache(kind)


def _refuse_cache(kind: type) -> None:
    if issubclass(kind, extra("fsspec.implementations.cached").CachingFileSystem):
        raise InputError(
            "store goes through one of fsspec's caches, which would show it as it once was. "
            "Give it without the cache.",
            argument="store",
        )


def _from_object(store: object) -> Place:
    if isinstance(store, extra("fsspec").FSMap):
        _refuse_cache(type(store.fs))
        with driver_errors("the mapper", "open"):
            store = FsspecStore.from_mapper(store)
    elif isinstance(store, dict):
        store = MemoryStore(store)
    elif type(store).__module__.startswith("obstore"):
        store = ObjectStore(store)  # type: ignore[type-var]
    root = StorePath(store) if isinstance(store, ZarrStore) else store
    if not isinstance(root, StorePath):
        raise InputError(
            f"store has type {type(store).__name__}; it must be the path of a folder, a URL or a "
            "Zarr store.",
            argument="store",
        )
    inner = root.store
    if type(inner) is LocalStore and not inner.read_only:
        return _from_folder(inner.root / root.path)
    if isinstance(inner, FsspecStore):
        _refuse_cache(type(getattr(inner.fs, "sync_fs", inner.fs)))
        # fsspec's own files are not replaced whole, so a crash could tear the header.
        if scheme_of(inner) == "file" and not inner.read_only:
            return _from_folder(Path(inner.path, root.path))
        name = _without_secrets(f"{scheme_of(inner)}://{inner.path.split('://', 1)[-1]}")
        name = f"{name}/{root.path}".rstrip("/")
    else:
        name = f"the {type(inner).__name__}" + f" at {root.path}" * bool(root.path)
    return _opened(root, name)


def _opened(root: StorePath, name: str) -> Place:
    store = root.store
    # Before it is opened, since that empties a zip file whose mode is "w".
    if not store.supports_listing or not (store.supports_deletes or store.read_only):
        raise InputError(
            f"A study in {name} could not be resumed: the store must be able to list, replace "
            "and delete what it holds. Use a folder or a bucket, and copy the study afterwards.",
            argument="store",
        )
    with driver_errors(name, "open"):
        return Place(sync(StorePath.open(store, root.path)), name)


def _without_secrets(url: str) -> str:
    """A URL without its user, password and query."""
    scheme, _, address = url.partition("://")
    user, at, place = address.rpartition("@")
    # An @ after a ? may end a password or lie within a query.
    place = "" if "?" in user else re.split(r"[?#]", place)[0]
    return f"{scheme}://{'***@' * bool(at)}{place}"
