"""Studies in a Zarr store: resuming, and refusing other inputs."""

import json
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
import xarray as xr
from zarr.storage import LocalStore

import weldic as wd
from tests.sweep.studies import RANGES, Watched, assert_same_bits, bracket, files_of, interrupt
from weldic._sweep.fingerprint import fingerprint

SAMPLE = Path(__file__).with_name("data") / "sweep-1.zarr"
GRID = {"x": range(10), "y": [0.5, 1.5], "scale": 2}


def product(x, y, scale):
    return x * y * scale


@pytest.fixture
def store(tmp_path):
    return tmp_path / "study.zarr"


@pytest.fixture
def begun(store):
    interrupt(product, GRID, 8, store=store, chunk_size=4)
    return store


def resume(store, function=product, parameters=GRID, **options):
    """The cases that were found done, once the finished study is seen to be right."""
    seen = []
    study = wd.sweep(
        function, parameters, store=store, progress=lambda done, _: seen.append(done), **options
    )
    np.testing.assert_array_equal(study.value, np.outer(range(10), [1, 3]))
    return seen[0]


def define(source):
    names = {"__name__": "__main__", "np": np}
    exec(source, names)
    return names["f"]


def edit_attributes(store, edit):
    document = json.loads((store / "zarr.json").read_text())
    edit(document["attributes"])
    (store / "zarr.json").write_text(json.dumps(document))


def test_a_resumed_study_equals_an_unbroken_one_and_keeps_its_files(store):
    interrupt(bracket, RANGES, 8, store=store, chunk_size=4)
    part = xr.open_zarr(store, consolidated=False)
    assert not part.complete
    assert part.computed.all("ex").values.tolist() == [True] * 4 + [False] * 2
    assert part.utilization[4:].isnull().all()
    assert (part.status[4:] == 255).all()
    written = {path: path.stat().st_mtime_ns for path in store.glob("*/c.*")}
    assert store / "utilization" / "c.1.0" in written

    assert_same_bits(wd.sweep(bracket, RANGES, store=store), wd.sweep(bracket, RANGES))
    assert {path: path.stat().st_mtime_ns for path in written} == written
    whole = xr.open_zarr(store, consolidated=False)
    assert (whole.complete, whole.weldic_format, whole.unit_system) == (True, 1, "kip-in")
    assert (whole.weldic_version, whole.available.units) == (wd.__version__, "kip")


def test_a_study_resumes_in_a_new_process_after_a_crash(store, tmp_path):
    script = tmp_path / "study.py"
    script.write_text(
        "import os, sys, weldic\n"
        "NAMES = {'a', 'b', 'c', 'd'}\n"
        "def show(done, total):\n"
        "    print(done, flush=True)\n"
        "    if done == int(sys.argv[2]): os._exit(9)\n"
        "f = lambda x: x * len(NAMES)\n"
        "weldic.sweep(f, {'x': range(8)}, store=sys.argv[1], chunk_size=2, progress=show)\n"
    )
    runs = [
        subprocess.run([sys.executable, script, store, stop], capture_output=True, check=False)
        for stop in ("4", "-1")
    ]
    assert [(run.returncode, *map(int, run.stdout.split())) for run in runs] == [
        (9, 0, 2, 4),
        (0, 4, 6, 8),
    ]
    np.testing.assert_array_equal(xr.open_zarr(store, consolidated=False).value, range(0, 32, 4))


def test_a_finished_store_is_only_read(begun):
    assert resume(begun) == 8
    # The bytes would not show it, since a chunk that is written again has the same.
    written = []
    assert resume(Watched(LocalStore(begun), written.append)) == 20
    assert written == []


@pytest.mark.parametrize("name", ["value", "computed"])
@pytest.mark.parametrize("keep", [None, 0, 10])
def test_a_lost_or_torn_chunk_is_computed_again(begun, name, keep):
    file = begun / name / "c.1.0"
    if keep is None:
        file.unlink()
    else:
        file.write_bytes(file.read_bytes()[:keep])
    assert resume(begun) == 4


def test_a_chunk_of_failed_rows_counts_as_finished(store):
    seen = []
    for _ in range(2):
        wd.sweep(
            lambda x: x * np.nan, {"x": [1]}, store=store, progress=lambda n, _: seen.append(n)
        )
    assert seen == [0, 1, 1]


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        ({"parameters": {**GRID, "x": range(11)}}, "values of x differ"),
        ({"parameters": {**GRID, "y": [0.5, 1.5 + 1e-15]}}, "values of y differ"),
        ({"parameters": {"y": GRID["y"], **GRID}}, "its ranges are"),
        ({"parameters": {**GRID, "scale": 3}}, "its scale is 2"),
        ({"parameters": {**GRID, "scale": 3}, "trust_function": True}, "its scale is 2"),
        ({"units": {"x": "mm"}}, "unit of x"),
        ({"units": {"value": "mm"}}, "its outputs are"),
        ({"function": lambda x, y, scale: np.minimum(x, 8) * y * scale}, "changed: np, the f"),
        ({"function": lambda x, y, scale: x * y, "trust_function": True}, "now gives"),
    ],
)
def test_a_store_made_with_other_inputs_is_refused_and_left_alone(begun, changes, why):
    before = files_of(begun)
    with pytest.raises(wd.InputError, match=f"made with other inputs.*{why}"):
        wd.sweep(**{"function": product, "parameters": GRID, "store": begun, **changes})
    assert files_of(begun) == before


# Each change leaves the finished chunks as they are, so only reading the function can find it.
@pytest.mark.parametrize(
    "source",
    [
        "CAP = {}\ndef f(x): return np.minimum(x, CAP)",
        "CAPS = np.array([{}])\ndef f(x): return np.minimum(x, CAPS[0])",
        "def cap(): return {}\ndef f(x): return np.minimum(x, cap())",
        "def f(x, cap={}): return np.minimum(x, cap)",
        "f = (lambda cap: lambda x: np.minimum(x, cap))({})",
        "import functools\nf = functools.partial(lambda x, cap: np.minimum(x, cap), cap={})",
        "class F:\n cap = {}\n def __call__(self, x): return np.minimum(x, self.cap)\nf = F()",
        "import weldic\nLOAD = weldic.Load(fx={})\ndef f(x): return np.minimum(x, LOAD.fx)",
    ],
)
def test_a_change_to_anything_that_the_function_uses_is_seen(store, source):
    grid = {"x": range(8)}
    interrupt(define(source.format(5)), grid, 2, store=store, chunk_size=4)
    with pytest.raises(wd.InputError, match="these have changed"):
        wd.sweep(define(source.format(6)), grid, store=store)
    moved = define("# A comment changes nothing.\n\n" + source.format(5))
    assert wd.sweep(moved, grid, store=store).value.values.tolist() == [0, 1, 2, 3, 4, 5, 5, 5]


def test_a_changed_data_file_is_seen_in_the_results(store, tmp_path):
    file = tmp_path / "scale.txt"

    def scaled(x):
        return x * float(file.read_text())

    file.write_text("2")
    interrupt(scaled, {"x": range(8)}, 2, store=store, chunk_size=2)
    file.write_text("3")
    with pytest.raises(wd.InputError, match=r"value = 2\.0 where the function now gives 3\.0"):
        wd.sweep(scaled, {"x": range(8)}, store=store)


def test_what_cannot_be_read_needs_trust(store):
    lock = threading.Lock()

    def locked(x, y, scale):
        with lock:
            return x * y * scale

    interrupt(locked, GRID, 8, store=store, chunk_size=4)
    with pytest.raises(wd.InputError, match="may have changed: lock"):
        resume(store, locked)
    assert resume(store, locked, trust_function=True) == 8


@pytest.mark.parametrize(
    ("lookup", "name"), [("globals()['CAP']", "globals"), ("eval('CAP')", "eval")]
)
def test_a_variable_that_is_looked_up_by_its_name_needs_trust(store, lookup, name):
    source, grid = "CAP = {}\ndef f(x): return np.minimum(x, {})", {"x": range(8)}
    interrupt(define(source.format(5, lookup)), grid, 2, store=store, chunk_size=4)
    with pytest.raises(wd.InputError, match=f"may have changed: {name}"):
        wd.sweep(define(source.format(6, lookup)), grid, store=store)


def test_another_version_needs_trust_and_a_newer_format_is_refused(begun):
    edit_attributes(begun, lambda found: found["weldic_study"].update(weldic_versions=["0.0.1"]))
    with pytest.raises(wd.InputError, match=r"weldic 0\.0\.1 wrote it"):
        resume(begun)
    assert resume(begun, trust_function=True) == 8
    edit_attributes(begun, lambda found: found.update(weldic_format=2))
    with pytest.raises(wd.InputError, match="Use a newer weldic"):
        resume(begun, trust_function=True)


def test_other_files_are_never_overwritten(tmp_path):
    notes = tmp_path / "notes.txt"
    notes.write_text("mine")
    for path in (notes, tmp_path):
        with pytest.raises(wd.InputError, match="not a sweep's store"):
            resume(path)
    assert files_of(tmp_path) == {notes: b"mine"}


def test_a_study_that_fails_at_once_leaves_nothing(store, tmp_path):
    with pytest.raises(wd.InputError, match="depth"):
        wd.sweep(bracket, {**RANGES, "depth": [-1]}, store=store)
    assert list(tmp_path.iterdir()) == []


def concentric(shape, depth):
    """The study in the stored sample, which was interrupted after its first chunk."""
    return wd.check(
        getattr(wd.WeldGroup, shape)(depth, 5, 0.25, fexx=70, units="kip-in"),
        wd.Load(fy=-120),
        code="aisc360-22-lrfd",
        method="elastic",
        directional=False,
    )


def test_the_stored_sample_of_format_1_opens_and_resumes(store):
    per_inch = 0.75 * 0.6 * 70 * 0.25 * np.sqrt(0.5)
    expected = 120 / per_inch / np.array([[30, 50], [20, 30]])
    part = xr.open_zarr(SAMPLE, consolidated=False)
    assert (part.weldic_format, part.weldic_version, part.unit_system) == (1, "0.1.0", "kip-in")
    assert (part.depth.units, part.utilization.units, part.complete) == ("in", "1", False)
    np.testing.assert_allclose(part.utilization, [expected[0], [np.nan] * 2])

    study = wd.sweep(
        concentric,
        {"shape": ["box", "channel"], "depth": [10, 20]},
        outputs=["utilization", "governing"],
        units={"depth": "in"},
        store=shutil.copytree(SAMPLE, store),
        trust_function=True,
    )
    np.testing.assert_allclose(study.utilization, expected)
    assert (study.governing == "weld metal").all()


def test_a_study_with_a_batch_is_identified_before_its_function_first_runs(tmp_path):
    calls = []

    def worst(depth, load):
        calls.append(1)
        group = wd.WeldGroup.channel(depth[..., None], 5, 3 / 8, fexx=70, units="kip-in")
        return wd.check(group, load, code="aisc360-22-lrfd").envelope()

    parameters = {"depth": [8, 10], "load": wd.Load(fy=[-60, -80, -120])}
    unrun = fingerprint(worst, {"load": parameters["load"]})
    wd.sweep(worst, parameters, store=tmp_path / "study.zarr")
    attributes = json.loads((tmp_path / "study.zarr" / "zarr.json").read_text())["attributes"]
    assert attributes["weldic_study"]["function"] == unrun
    assert fingerprint(worst, {"load": parameters["load"]}) != unrun
