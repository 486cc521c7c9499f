"""Studies on a Dask cluster of two worker processes, which listens on loopback alone."""

import functools
import os

import dask
import numpy as np
import psutil
import pytest
from distributed import Client, LocalCluster

import weldic as wd
from tests.sweep import studies
from tests.sweep.studies import RANGES, assert_same_bits, bracket, dying_once, files_of, interrupt


@pytest.fixture(scope="module")
def cluster_client(tmp_path_factory):
    with (
        dask.config.set({"temporary-directory": str(tmp_path_factory.mktemp("dask"))}),
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            processes=True,
            host="127.0.0.1",
            dashboard_address=None,
            # With no dashboard the scheduler still serves its health checks, on a fixed port.
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        ) as cluster,
        Client(cluster, set_as_default=False, timeout=120) as client,
    ):
        yield client


@pytest.fixture
def client(cluster_client):
    cluster_client.wait_for_workers(2, timeout=120)
    return cluster_client


@pytest.fixture(scope="module")
def local():
    return wd.sweep(bracket, RANGES)


@pytest.fixture(params=["memory", "store"])
def store(request, tmp_path):
    return tmp_path / "study.zarr" if request.param == "store" else None


def test_two_other_processes_on_loopback_do_the_work(client):
    study = wd.sweep(
        lambda x: np.full(x.shape, os.getpid()), {"x": range(24)}, chunk_size=1, client=client
    )
    workers = set(client.run(os.getpid).values())
    assert set(study.value.values.tolist()) == workers
    assert len(workers - {os.getpid()}) == 2
    sockets = [s for pid in (*workers, os.getpid()) for s in psutil.Process(pid).net_connections()]
    assert {socket.laddr.ip for socket in sockets} == {"127.0.0.1"}


def test_the_cluster_gives_the_local_bits(client, local, store):
    assert_same_bits(wd.sweep(bracket, RANGES, chunk_size=2, client=client, store=store), local)


@pytest.mark.parametrize("first", ["cluster", "this process"])
def test_an_interrupted_run_resumes_to_the_local_bits(client, local, tmp_path, first):
    store, seen = tmp_path / "study.zarr", []
    begin = {"client": client} if first == "cluster" else {}
    interrupt(bracket, RANGES, 3, store=store, chunk_size=1, **begin)
    study = wd.sweep(
        bracket, RANGES, store=store, client=client, progress=lambda *n: seen.append(n)
    )
    assert 3 <= seen[0][0] < seen[-1][0] == 12
    assert_same_bits(study, local)


def test_a_store_made_with_other_inputs_is_refused(client, tmp_path):
    interrupt(bracket, RANGES, 4, store=tmp_path, chunk_size=2)
    before = files_of(tmp_path)
    for function, ranges in [
        (bracket, {**RANGES, "ex": [4.0, 9.0]}),
        (functools.partial(bracket, leg=0.25), RANGES),
    ]:
        with pytest.raises(wd.InputError, match="made with other inputs"):
            wd.sweep(function, ranges, store=tmp_path, client=client)
    assert files_of(tmp_path) == before


def test_a_workers_error_reaches_the_caller(client):
    with pytest.raises(wd.InputError, match="chunk with depth = -1"):
        wd.sweep(bracket, {"depth": [10, -1], "ex": 4}, chunk_size=1, client=client)


def test_a_worker_with_older_code_is_refused(client, monkeypatch):
    monkeypatch.setattr(studies.bracket, "__defaults__", (0.25,))
    with pytest.raises(wd.InputError, match="worker's copy of the study differs"):
        wd.sweep(bracket, RANGES, client=client)


def test_a_worker_killed_mid_run_changes_no_bit(client, local, store, tmp_path):
    ticket = tmp_path / "ticket"
    ticket.touch()
    before = set(client.run(os.getpid).values())
    function = functools.partial(dying_once, ticket=ticket)
    study = wd.sweep(function, RANGES, chunk_size=2, client=client, store=store)
    client.wait_for_workers(2, timeout=120)
    assert len(before - set(client.run(os.getpid).values())) == 1
    assert_same_bits(study, local)
