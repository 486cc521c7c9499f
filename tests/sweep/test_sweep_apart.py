"""Studies on a Dask cluster whose two worker processes share no folder with this one.

Each worker has a working folder of its own. Where Linux allows it, each also has an empty disk of
its own mounted over the tests' temporary folders, which hold the stores and the server's buckets.
"""

import os
import shutil
import subprocess
import sys
import uuid
from contextlib import ExitStack
from pathlib import Path

import dask
import psutil
import pytest
from distributed import Client, LocalCluster
from zarr.storage import FsspecStore, LocalStore, MemoryStore, ObjectStore, WrapperStore

import weldic as wd
from tests.sweep.s3 import KEY, SECRET
from tests.sweep.studies import (
    LINE,
    RANGES,
    Watched,
    assert_powers,
    assert_same_bits,
    bracket,
    files_of,
    finish,
    interrupt,
    powers,
    refusal,
)

WORKER = [sys.executable, "-m", "distributed.cli.dask_worker", "--no-nanny", "--nthreads", "1"]
WORKER += ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture(scope="module")
def own_disk(tmp_path_factory):
    """What to put before a command to give it its own disk; nothing where that is not allowed."""
    script = 'mount -t tmpfs none "$0" && cd "$0" && exec "$@"'
    prefix = ["unshare", "--map-root-user", "--mount", "sh", "-c", script]
    prefix.append(tmp_path_factory.getbasetemp())
    if not shutil.which("unshare"):
        return []
    return [] if subprocess.run([*prefix, "true"], check=False).returncode else prefix


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    return tmp_path_factory.mktemp("log") / "workers.txt"


@pytest.fixture(scope="module")
def client(tmp_path_factory, own_disk, log, away_from_aws):
    paths = os.pathsep.join([str(Path(__file__).parents[2]), *sys.path])
    with (
        dask.config.set({"temporary-directory": str(tmp_path_factory.mktemp("dask"))}),
        LocalCluster(
            n_workers=0,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        ) as cluster,
        # As the default, it computes whatever is read through Dask.
        Client(cluster, timeout=120) as client,
        log.open("w") as output,
        ExitStack() as workers,
    ):
        for _ in range(2):
            worker = subprocess.Popen(
                [*own_disk, *WORKER, "--local-directory", ".", cluster.scheduler_address],
                cwd=tmp_path_factory.mktemp("worker"),
                env={**os.environ, "PYTHONPATH": paths},
                stderr=output,
            )
            workers.enter_context(worker)
            workers.callback(worker.kill)
        client.wait_for_workers(2, timeout=120)
        yield client


class OnlyWorkersWrite(WrapperStore):
    """Refuses any chunk but the first from the process that made it."""

    def __init__(self, store):
        super().__init__(store)
        self.caller = os.getpid()

    async def set(self, key, value):
        assert os.getpid() != self.caller or "/c." not in key or "/c.0" in key
        await super().set(key, value)


def test_the_workers_are_apart_and_on_loopback(client, own_disk, tmp_path):
    assert set(client.run(tmp_path.exists).values()) == {not own_disk}
    assert os.getcwd() not in client.run(os.getcwd).values()  # noqa: PTH109
    workers = map(psutil.Process, client.run(os.getpid).values())
    assert {each.laddr.ip for worker in workers for each in worker.net_connections()} == {
        "127.0.0.1"
    }


def test_an_interrupted_study_in_a_bucket_resumes_to_the_local_bits(client, server, url):
    where, seen = {"store": url, "storage_options": server.options(), "client": client}, []
    interrupt(bracket, RANGES, 8, chunk_size=4, **where)
    study = wd.sweep(bracket, RANGES, progress=lambda done, _: seen.append(done), **where)
    assert seen[0] >= 8
    assert study.utilization.chunks == ((2, 2, 2), (2,))
    assert_same_bits(study, wd.sweep(bracket, RANGES))


@pytest.mark.parametrize("driver", ["s3fs", "obstore"])
def test_the_workers_write_to_a_bucket_themselves(client, server, url, driver):
    if driver == "s3fs":
        store = FsspecStore.from_url(url, server.options())
    else:
        store = ObjectStore(server.obstore(url))
    assert finish(OnlyWorkersWrite(store), client=client) == 0


UNSEEN = {
    "MemoryStore": lambda folder: MemoryStore(),
    "memory URL": lambda folder: f"memory://{uuid.uuid4().hex}",
    "wrapped MemoryStore": lambda folder: WrapperStore(MemoryStore()),
    "wrapped memory URL": lambda folder: WrapperStore(
        FsspecStore.from_url(f"memory://{folder.name}")
    ),
    "folder": lambda folder: folder,
}


@pytest.mark.parametrize("kind", UNSEEN)
def test_a_store_that_the_workers_do_not_see_is_written_and_read_here(client, kind, tmp_path):
    store = UNSEEN[kind](tmp_path)
    interrupt(powers, LINE["parameters"], 2, store=store, chunk_size=2)
    assert finish(store, client=client) == 2
    assert finish(store, client=client) == 5


def plant(files):
    for path, content in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def test_a_workers_old_copy_of_the_store_is_not_taken_for_it(client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    store = WrapperStore(LocalStore("copied"))
    interrupt(powers, LINE["parameters"], 2, store=store, chunk_size=2, client=client)
    copy = files_of(Path("copied"))
    client.run(plant, copy)
    assert finish(store, client=client) == 2
    assert finish(store, client=client) == 5
    assert {files == copy for files in client.run(files_of, Path("copied")).values()} == {True}


def test_a_cluster_that_was_not_named_never_reads_an_empty_study(client):
    store = FsspecStore.from_url(f"memory://{uuid.uuid4().hex}")
    assert finish(store) == 0
    study = wd.sweep(powers, **LINE, store=WrapperStore(store))
    with pytest.raises(OSError, match="as a Dask worker"):
        study.half.compute()
    assert_powers(wd.sweep(powers, **LINE, store=WrapperStore(store), client=client))


class WrongOnWorkers(WrapperStore):
    """Arrives in another process as that store."""

    def __init__(self, store, there):
        super().__init__(store)
        self.there = there

    def __reduce__(self):
        return self.there


def test_a_workers_refused_credentials_are_named_and_not_shown(client, server, url, log):
    wrong = FsspecStore.from_url, (url, server.options(secret=f"wrong-{SECRET}"))
    store = WrongOnWorkers(FsspecStore.from_url(url, server.options()), wrong)
    printed = refusal(PermissionError, store, client=client)
    assert "on a Dask worker" in printed
    assert "Forbidden" not in printed
    assert "PermissionError" in log.read_text()
    assert [word for word in (KEY, SECRET) if word in printed + log.read_text()] == []
    assert finish(url, storage_options=server.options(), client=client) == 2


def test_a_driver_that_a_worker_lacks_is_named(client):
    store = WrongOnWorkers(MemoryStore(), (__import__, ("absent_driver.core",)))
    assert "Run: pip install absent_driver" in refusal(ImportError, store, client=client)


def test_a_worker_killed_as_it_writes_to_a_bucket_loses_nothing(client, server, url):
    def die_once(key):
        if key == "half/c.1" and not server.files().exists(f"{url}.died"):
            server.files().pipe_file(f"{url}.died", b"yes")
            psutil.Process().kill()

    before = len(client.nthreads())
    store = Watched(FsspecStore.from_url(url, server.options()), die_once)
    assert finish(store, client=client) == 0
    assert len(client.nthreads()) == before - 1
