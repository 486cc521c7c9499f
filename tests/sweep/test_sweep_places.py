"""Every kind of store and URL that needs no server."""

import errno
import itertools
import pickle
import shutil
import sys
import uuid
import zipfile
from pathlib import Path
from types import SimpleNamespace

import fsspec
import obstore.store
import pytest
import xarray as xr
import zarr
from zarr.experimental.cache_store import CacheStore
from zarr.storage import FsspecStore, LocalStore, MemoryStore, StorePath, WrapperStore, ZipStore

import weldic as wd
from tests.sweep.s3 import SECRET, Server
from tests.sweep.studies import (
    LINE,
    Watched,
    assert_powers,
    files_of,
    finish,
    interrupt,
    powers,
    refusal,
)
from weldic._sweep.locate import locate
from weldic._sweep.store import Store
from weldic._sweep.writer import Writer

# Nothing listens there, and the tests that name it fail before they connect.
LOOPBACK = Server(port=0).options()


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def memory_url():
    return f"memory://{uuid.uuid4().hex}/study.zarr"


def begin(store):
    interrupt(powers, LINE["parameters"], 2, store=store, chunk_size=2)
    return store


FOLDERS = {
    "LocalStore": lambda: LocalStore("my study"),
    "StorePath": lambda: StorePath(LocalStore("."), "my study"),
    "file URL": lambda: Path("my study").resolve().as_uri(),
    "mapper": lambda: fsspec.get_mapper("my study"),
    "FsspecStore": lambda: FsspecStore.from_url("file://my study"),
    "wrapper": lambda: WrapperStore(LocalStore("my study")),
    "cache": lambda: CacheStore(LocalStore("my study"), cache_store=MemoryStore()),
}
MEMORIES = {
    "MemoryStore": MemoryStore,
    "dict": dict,
    "StorePath": lambda: StorePath(MemoryStore(), "runs/one"),
    "URL": memory_url,
    "mapper": lambda: fsspec.get_mapper(memory_url()),
    "obstore": obstore.store.MemoryStore,
}


@pytest.mark.parametrize("kind", FOLDERS)
def test_each_name_for_a_folder_resumes_the_same_study(kind, tmp_path):
    begin(FOLDERS[kind]())
    assert finish(FOLDERS[kind]()) == 2
    assert finish("my study") == 5
    assert [path.name for path in tmp_path.iterdir()] == ["my study"]


@pytest.mark.parametrize("kind", MEMORIES)
def test_a_store_in_memory_resumes_and_is_never_read_by_dask(kind, tmp_path):
    store = begin(MEMORIES[kind]())
    assert finish(store) == 2
    assert wd.sweep(powers, **LINE, store=store).half.chunks is None
    assert list(tmp_path.iterdir()) == []


def test_nothing_outside_a_store_path_is_touched():
    objects = {}
    zarr.create_group(objects).create_array("runs/one_more", shape=(1,), dtype=int)[0] = 7
    before = dict(objects)
    finish(StorePath(MemoryStore(objects), "runs/one"))
    assert {key: objects[key] for key in objects if not key.startswith("runs/one/")} == before
    assert_powers(xr.open_zarr(objects, group="runs/one", consolidated=False))
    for taken in ("", "runs", "runs/one_more", "runs/one_more/zarr.json"):
        place = StorePath(MemoryStore(objects), taken)
        assert "not a sweep's store" in refusal(wd.InputError, place)


def failing_from(first):
    writes = itertools.count()

    def watch(key):
        if next(writes) >= first:
            raise ConnectionResetError

    return watch


def test_a_study_resumes_whichever_write_is_the_first_to_fail():
    keys = []
    finish(Watched(MemoryStore(), keys.append))
    assert keys[0] == keys[-1] == "zarr.json"
    for count in range(len(keys)):
        store = MemoryStore()
        assert "ConnectionResetError" in refusal(OSError, Watched(store, failing_from(count)))
        marks = sum(key.startswith("computed/c.") for key in keys[:count])
        assert finish(store) == min(2 * marks, 5)


@pytest.mark.parametrize("output", ["square", "half"])
def test_a_chunk_is_not_marked_until_all_of_its_outputs_are_stored(output):
    def watch(key):
        if key == f"{output}/c.1":
            raise ConnectionResetError

    folder = Path("study")
    finish(folder)
    # The mark of a damaged chunk must go too.
    (folder / "half" / "c.1").unlink()
    refusal(OSError, Watched(LocalStore(folder), watch))
    part = xr.open_zarr(folder, consolidated=False)
    assert (part.computed.values.tolist(), part.complete) == (
        [True, True, False, False, True],
        False,
    )
    assert finish(folder) == 3


def test_a_torn_short_chunk_is_replaced():
    grid = {"x": range(2), "y": range(5)}
    wd.sweep(lambda x, y: x + y, grid, store="study", chunk_size=3)
    Path("study/value/c.1.1").write_bytes(b"torn")
    study = wd.sweep(lambda x, y: x + y, grid, store="study")
    assert study.value.values.tolist() == [[0, 1, 2, 3, 4], [1, 2, 3, 4, 5]]


def test_a_fault_in_reading_does_not_pass_for_a_damaged_chunk():
    class Faulty(WrapperStore):
        async def get(self, key, prototype, byte_range=None):
            if key == "half/c.1":
                raise ValueError(f"The token {SECRET} has expired.")
            return await super().get(key, prototype, byte_range)

    finish("study")
    written = []
    printed = refusal(OSError, Watched(Faulty(LocalStore("study")), written.append))
    assert "Cannot read the Watched" in printed
    assert SECRET not in printed
    assert written == []


@pytest.fixture
def draft():
    """A folder in which another study was stopped as it laid out its arrays."""
    store = Watched(LocalStore("study"), failing_from(5))
    with pytest.raises(OSError, match="ConnectionResetError"):
        wd.sweep(lambda y: y, {"y": range(9)}, store=store)
    assert {path.name for path in Path("study").iterdir()} == {"zarr.json", "y", "value"}
    return Path("study")


def test_a_draft_of_another_study_leaves_no_trace(draft):
    assert finish(draft) == 0
    assert {p.name for p in draft.iterdir()} == {"zarr.json", "x", "square", "half", "computed"}


@pytest.mark.parametrize("name", ["notes.txt", "computed/c.0"])
def test_a_draft_with_anything_else_in_it_is_left_alone(draft, name):
    (draft / name).parent.mkdir(exist_ok=True)
    (draft / name).write_text("mine")
    before = files_of(draft)
    assert "not a sweep's store" in refusal(wd.InputError, draft)
    assert files_of(draft) == before


def test_a_kill_within_the_very_first_write_is_survived(tmp_path):
    (tmp_path / f"zarr.{uuid.uuid4().hex}.partial").write_text("{")
    assert finish(tmp_path) == 0


@pytest.mark.parametrize("store", [Path("study"), MemoryStore()], ids=["folder", "memory"])
def test_a_study_that_takes_the_place_during_the_first_chunk_is_kept(store):
    def slow(y):
        finish(store)
        return y

    with pytest.raises(wd.InputError, match="not a sweep's store"):
        wd.sweep(slow, {"y": [1]}, store=store)
    assert finish(store) == 5


def test_a_study_that_fails_at_once_leaves_no_object():
    objects = {}
    with pytest.raises(ZeroDivisionError):
        wd.sweep(lambda x: 1 / 0, {"x": [1]}, store=objects)
    assert objects == {}


@pytest.mark.parametrize("lost", ["half/zarr.json", "x/c.0"])
def test_a_copy_that_lacks_a_file_is_named_and_left_alone(lost):
    folder = begin(Path("study"))
    (folder / lost).unlink()
    before = files_of(folder)
    assert "copy every file" in refusal(wd.InputError, folder)
    assert files_of(folder) == before


def test_a_copy_in_other_chunks_is_refused():
    part = xr.open_zarr(begin("study"), consolidated=False).drop_encoding()
    part.chunk(5).to_zarr("copy", consolidated=False)
    assert "other chunks" in refusal(wd.InputError, "copy")


def test_a_dataset_never_reads_a_lost_chunk_or_another_study():
    study = wd.sweep(powers, **LINE, store="study")
    assert_powers(pickle.loads(pickle.dumps(study)))
    Path("study/half/c.1").unlink()
    with pytest.raises(OSError, match=r"has lost half/c\.1"):
        study.half.load()
    shutil.rmtree("study")
    wd.sweep(lambda x: powers(x + 1), **LINE, store="study")
    with pytest.raises(OSError, match="removed or replaced"):
        study.square.load()


def test_a_copy_over_another_study_is_refused():
    # They differ only in the middle chunk, which resuming does not compute again.
    wd.sweep(lambda x: powers(x + (x == 2)), **LINE, store="shared")
    shutil.copytree(begin("study"), "shared", dirs_exist_ok=True)
    assert "copied over another study" in refusal(wd.InputError, "shared")
    shutil.copytree("study", "empty")
    shutil.copytree("study", "empty", dirs_exist_ok=True)
    assert finish("empty") == 2


def test_a_dataset_is_still_read_once_xarray_has_appended_to_its_store():
    study = wd.sweep(powers, **LINE, store="study")
    study.assign(whole=2 * study.half).to_zarr("study", mode="a", consolidated=False)
    assert_powers(study)
    assert xr.open_zarr("study", consolidated=False).whole.values.tolist() == [0, 1, 2, 3, 4]


class IgnoringCase(WrapperStore):
    """As the usual disks of Windows and macOS do."""

    async def get(self, key, *arguments, **keywords):
        return await super().get(key.lower(), *arguments, **keywords)

    async def set(self, key, value):
        await super().set(key.lower(), value)


@pytest.mark.parametrize(
    ("function", "ranges"),
    [
        (lambda x: {"R": 100 * x, "r": x}, {"x": [1, 2]}),
        (lambda D, d: D * d, {"D": [1, 2], "d": [3, 4]}),
    ],
)
def test_names_that_a_store_cannot_tell_apart_are_refused(function, ranges):
    with pytest.raises(wd.InputError, match="ignores letter case"):
        wd.sweep(function, ranges, store=IgnoringCase(MemoryStore()))
    assert wd.sweep(function, ranges, store=MemoryStore()).equals(wd.sweep(function, ranges))


@pytest.mark.skipif(sys.platform == "win32", reason="A folder's name cannot hold a colon.")
def test_a_file_url_keeps_the_whole_of_its_path(tmp_path):
    finish(f"file://{tmp_path}/a::b")
    assert [path.name for path in tmp_path.iterdir()] == ["a::b"]


def test_a_worker_that_may_not_enter_the_folder_sends_its_chunk_back(monkeypatch):
    writer = Writer.of(Store.find(locate(begin("study"), None)))

    async def closed(*_, **__):
        raise PermissionError(errno.EACCES, "Permission denied")

    monkeypatch.setattr(LocalStore, "get", closed)
    study = SimpleNamespace(evaluate=lambda chunk: f"outputs of {chunk}")
    assert writer.compute(study, "a chunk") == "outputs of a chunk"


def test_a_read_only_store_gives_a_finished_study_and_refuses_any_other():
    Path("study").mkdir()
    for prepare in (str, begin):
        prepare("study")
        before = files_of(Path("study"))
        assert "is read-only" in refusal(wd.InputError, LocalStore("study", read_only=True))
        assert files_of(Path("study")) == before
    finish("study")
    assert finish(LocalStore("study", read_only=True)) == 5
    with ZipStore(shutil.make_archive("study", "zip", "study")) as archive:
        assert finish(archive) == 5


def test_a_zip_file_is_refused_before_it_is_emptied():
    with zipfile.ZipFile("mine.zip", "w") as archive:
        archive.writestr("notes.txt", "mine")
    before = Path("mine.zip").read_bytes()
    assert "could not be resumed" in refusal(wd.InputError, ZipStore("mine.zip", mode="w"))
    assert Path("mine.zip").read_bytes() == before


@pytest.mark.parametrize(
    ("store", "options", "message"),
    [
        (Path(f"s3://key:{SECRET}@bucket/study"), None, "looks like a URL"),
        (Path("results") / "s3://bucket/study", None, "looks like a URL"),
        ("s3:/bucket/study", None, "looks like a URL"),
        ("S3:\\bucket\\study", None, "looks like a URL"),
        ("file://server/share/study", None, "does not begin at the root"),
        (" s3://bucket/study", None, "looks like a URL"),
        (f"s4://key:{SECRET}@bucket/study", None, "s4://, which fsspec does not know"),
        (f"s3://key:{SECRET}@bucket/study".encode(), None, "has type bytes"),
        ("simplecache::memory://study", None, "without the cache"),
        ("memory://study[1]", None, "rename it"),
        ("", None, "path of a folder"),
        ("study", LOOPBACK, "only for a store that is given as a URL"),
        (MemoryStore(), LOOPBACK, "only for a store that is given as a URL"),
        (None, LOOPBACK, "without a store"),
        ("memory://study", SECRET, "must be a dict"),
    ],
)
def test_a_bad_store_is_refused_and_makes_no_folder(store, options, message, tmp_path):
    printed = refusal(wd.InputError, store, storage_options=options)
    assert message in printed
    assert SECRET not in printed
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    "address", ["me:{}@here/a", "me:a/{}@here/a", "me:{}?@here/a", "here/a?t={}", "here/a?t=@{}"]
)
def test_a_secret_within_a_url_is_not_shown(address):
    store = f"memory://{uuid.uuid4().hex}{address.format(SECRET)}"
    fsspec.filesystem("memory").pipe_file(f"{store}/notes.txt", b"mine")
    printed = refusal(wd.InputError, store)
    assert "InputError: memory://" in printed
    assert SECRET not in printed


@pytest.mark.skipif(sys.platform == "win32", reason="These would be at the top of a real drive.")
@pytest.mark.parametrize(
    "name", ["C:\\runs\\a", "C:/runs/a", "C://runs/a", "az:30", "data:/a", "a::b"]
)
def test_a_drive_or_a_colon_does_not_make_a_url(name):
    finish(name)
    assert Path(name, "zarr.json").is_file()


@pytest.mark.skipif(sys.platform == "win32", reason="A folder's name cannot hold a colon.")
def test_a_study_that_is_already_in_a_folder_named_like_a_scheme_opens():
    shutil.copytree(begin("study"), "s3:/bucket")
    assert finish(Path("s3://bucket")) == 2


def test_a_missing_driver_is_named_with_its_install_command(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "s3fs", None)
    monkeypatch.setattr(sys.modules["fsspec.registry"], "_registry", {})
    monkeypatch.setattr(sys.modules["fsspec.registry"], "registry", {})
    printed = refusal(ImportError, "s3://studies/a", storage_options=LOOPBACK)
    assert "Run: pip install s3fs" in printed
    assert list(tmp_path.iterdir()) == []
