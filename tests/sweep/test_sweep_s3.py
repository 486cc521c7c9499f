"""Studies in a bucket of a real S3 server."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import psutil
import pytest
import xarray as xr
from zarr.storage import FsspecStore, ObjectStore, StorePath

import weldic as wd
from tests.sweep import release_study, s3
from tests.sweep.s3 import KEY, SECRET
from tests.sweep.studies import (
    LINE,
    RANGES,
    Watched,
    assert_same_bits,
    bracket,
    finish,
    interrupt,
    powers,
    refusal,
)

SAMPLE = Path(__file__).with_name("data") / "76c37c3.zarr"
KILLED = """
import json, sys, psutil
from zarr.storage import FsspecStore
from tests.sweep.studies import Watched, finish

url, options, fatal = sys.argv[1:]
store = FsspecStore.from_url(url, json.loads(options))
finish(Watched(store, lambda key: key == fatal and psutil.Process().kill()))
"""


def chunks_of(contents):
    return {key: content for key, content in contents.items() if "/c." in key}


def test_the_server_listens_on_loopback_alone(server):
    assert {each.laddr.ip for each in psutil.Process(server.pid).net_connections()} == {"127.0.0.1"}


def test_an_interrupted_study_resumes_to_the_local_bits_and_holds_no_secret(server, url):
    where, seen = {"store": url, "storage_options": server.options()}, []
    interrupt(bracket, RANGES, 6, chunk_size=6, **where)
    part = xr.open_zarr(**where, consolidated=False)
    assert part.computed.all("ex").values.tolist() == [True] * 3 + [False] * 3
    study = wd.sweep(bracket, RANGES, progress=lambda done, _: seen.append(done), **where)
    assert seen == [6, 12]
    assert_same_bits(study, wd.sweep(bracket, RANGES))
    everything = f"{server.contents(url)} {study} {study.encoding}"
    assert "weldic_study" in everything
    assert [word for word in (KEY, SECRET, "127.0.0.1") if word in everything] == []


STORES = {
    "FsspecStore": lambda server, url: FsspecStore.from_url(url, server.options()),
    "mapper": lambda server, url: server.files().get_mapper(url),
    "ObjectStore": lambda server, url: ObjectStore(server.obstore(url)),
    "StorePath": lambda server, url: StorePath(
        ObjectStore(server.obstore("s3://studies")), url.removeprefix("s3://studies/")
    ),
}


@pytest.mark.parametrize("kind", STORES)
def test_a_study_begun_in_a_store_object_is_finished_by_its_url(server, url, kind):
    interrupt(powers, LINE["parameters"], 2, store=STORES[kind](server, url), chunk_size=2)
    assert finish(url, storage_options=server.options()) == 2
    assert finish(STORES[kind](server, url)) == 5


def test_a_killed_process_loses_only_the_chunk_that_it_was_writing(server, url):
    done_before = {"half/zarr.json": 0, "computed/c.2": 4}
    runs = [
        subprocess.Popen(
            [sys.executable, "-c", KILLED, f"{url}{done}", json.dumps(server.options()), fatal],
            cwd=Path(__file__).parents[2],
        )
        for fatal, done in done_before.items()
    ]
    assert {run.wait() for run in runs} == {15 if sys.platform == "win32" else -9}
    assert "/square/zarr.json" in server.contents(f"{url}0")
    assert {"/square/c.2", "/half/c.2"} < set(server.contents(f"{url}4"))
    for done in done_before.values():
        assert finish(f"{url}{done}", storage_options=server.options()) == done


def test_a_server_that_goes_away_is_named_and_the_study_resumes_when_it_is_back(tmp_path, url):
    with s3.serving(tmp_path) as server:

        def stop_server(key):
            if key == "computed/c.1":
                psutil.Process(server.pid).kill()
                psutil.Process(server.pid).wait()

        store = Watched(FsspecStore.from_url(url, server.options()), stop_server)
        assert "Cannot write to" in refusal(OSError, store)
    with s3.serving(tmp_path) as server:
        assert finish(url, storage_options=server.options()) == 2


def test_a_store_of_the_release_resumes_in_a_bucket_and_keeps_its_chunks(server, url):
    for file in filter(Path.is_file, SAMPLE.rglob("*")):
        server.files().pipe_file(f"{url}/{file.relative_to(SAMPLE).as_posix()}", file.read_bytes())
    before, seen = server.contents(url), []
    python = json.loads(before["/zarr.json"])["attributes"]["weldic_study"]["python"]
    study = wd.sweep(
        release_study.strengths,
        release_study.PARAMETERS,
        store=url,
        storage_options=server.options(),
        progress=lambda done, _: seen.append(done),
        trust_function=python != "{} {}.{}".format(sys.implementation.name, *sys.version_info),
    )
    assert seen == [2, 4]
    expected = wd.sweep(release_study.strengths, release_study.PARAMETERS)
    np.testing.assert_allclose(study.available, expected.available, rtol=1e-6)
    after = server.contents(url)
    assert chunks_of(before).items() < chunks_of(after).items()
    assert json.loads(after["/zarr.json"])["attributes"]["weldic_format"] == 1


@pytest.mark.parametrize("key", ["", "/notes.txt", "/deep/down/notes.txt", "/zarr.json"])
def test_other_objects_are_never_overwritten(server, url, key):
    options, folder = server.options(), url.rpartition("/")[0]
    finish(f"{folder}/neighbour", storage_options=options)
    server.files().pipe_file(url + key, b"mine")
    before = server.contents(folder)
    assert "not a sweep's store" in refusal(wd.InputError, url, storage_options=options)
    assert server.contents(folder) == before


def test_a_place_that_was_refused_is_free_once_it_has_been_emptied(server, url):
    server.files().pipe_file(f"{url}/notes.txt", b"mine")
    refusal(wd.InputError, url, storage_options=server.options())
    # The sweep's driver still has its listing.
    server.files().rm_file(f"{url}/notes.txt")
    assert finish(url, storage_options=server.options()) == 0


def test_a_store_made_with_other_inputs_is_refused_and_left_alone(server, url):
    where = {"store": url, "storage_options": server.options()}
    interrupt(lambda x: powers(x + 1), LINE["parameters"], 2, chunk_size=2, **where)
    before = server.contents(url)
    assert f"{url} was made with other inputs" in refusal(wd.InputError, **where)
    assert server.contents(url) == before


def test_a_missing_bucket_is_found_before_any_work_and_is_not_made(server):
    calls = []
    with pytest.raises(FileNotFoundError, match=r"s3://absent/study: its bucket .* not exist"):
        wd.sweep(
            calls.append, {"x": [1]}, store="s3://absent/study", storage_options=server.options()
        )
    assert "Check that the bucket exists" in refusal(OSError, server.obstore("s3://absent/study"))
    assert calls == []
    assert "absent" not in server.files().ls("")


@pytest.mark.parametrize("kind", ["FsspecStore", "ObjectStore"])
def test_a_study_may_have_a_whole_bucket(server, kind):
    server.files().mkdir(kind.lower())
    assert finish(STORES[kind](server, f"s3://{kind.lower()}")) == 0


@pytest.mark.parametrize(
    "change", [{"secret": f"wrong-{SECRET}"}, {"key": f"wrong-{KEY}"}, {"secret": None}]
)
def test_refused_credentials_are_named_and_not_shown(server, url, change):
    printed = refusal(PermissionError, url, storage_options=server.options(**change))
    assert f"{url}: the credentials are missing, wrong" in printed
    assert [word for word in (KEY, SECRET) if word in printed] == []


def test_obstores_refusal_is_a_permission_error_too(server, url):
    printed = refusal(PermissionError, server.obstore(url, secret=f"wrong-{SECRET}"))
    assert [word for word in (KEY, SECRET) if word in printed] == []


def test_a_driver_that_quotes_its_url_does_not_show_the_password(server):
    store = f"s3://{KEY}:{SECRET}@studies/study"
    printed = refusal(OSError, store, storage_options=server.options())
    assert "s3://***@studies/study" in printed
    assert SECRET not in printed
