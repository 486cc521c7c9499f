"""How a store knows a function and what it uses, today and in release 76c37c3."""

import json
import os
import pickle
import shutil
import subprocess
import sys
from pathlib import Path
from types import FunctionType

import numpy as np
import pandas as pd
import pytest
import zarr

import weldic as wd
from tests.sweep import release_study
from tests.sweep.edits import EDITS, HOMES
from tests.sweep.release_study import PARAMETERS, SPARE, US, strengths
from tests.sweep.studies import files_of, interrupt
from weldic._base import public
from weldic._sweep.fingerprint import UNREADABLE, fingerprint

SAMPLE = Path(__file__).with_name("data") / "76c37c3.zarr"


@pytest.fixture(params=["by the release", "today"])
def begun(request, tmp_path):
    store = tmp_path / "study.zarr"
    if request.param == "today":
        interrupt(strengths, PARAMETERS, 1, store=store)
        return store
    python = json.loads((SAMPLE / "zarr.json").read_text())["attributes"]["weldic_study"]["python"]
    if python != "{} {}.{}".format(sys.implementation.name, *sys.version_info):
        pytest.skip(f"Code from {python} cannot be compared in this Python.")
    return shutil.copytree(SAMPLE, store)


def test_the_same_study_resumes_and_reopens_without_trust(begun):
    stored = zarr.open_array(begun / "available", mode="r")[...]
    assert np.isnan(stored).sum() == 2
    expected = np.where(np.isnan(stored), wd.sweep(strengths, PARAMETERS).available, stored)
    for done_before in (2, 4):
        seen = []
        study = wd.sweep(
            strengths, PARAMETERS, store=begun, progress=lambda done, _, to=seen: to.append(done)
        )
        assert seen[0] == done_before
        np.testing.assert_array_equal(study.available, expected)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("PLATE", wd.Part(0.5, yield_stress=50, tensile_strength=65, joint="edge")),
        ("LAW", wd.ButlerKulak(strength_factor=0.8)),
        ("CHANNEL", wd.WeldGroup.box),
        ("solve", wd.reference.solve),
        ("SPARE", {**SPARE, "drawn": wd.WeldGroup([wd.Line((0, 0), (0, 9), 0.25)], **US)}),
        ("SPARE", {**SPARE, "loads": wd.Load.inclined([60, np.nan], 31, 8.75)}),
        ("SPARE", {**SPARE, "names": (*SPARE["names"][:-2], wd.Check, wd.bearing.size)}),
        ("SPARE", {**SPARE, "names": (*SPARE["names"][:-1], wd.size)}),
    ],
)
def test_a_changed_global_is_refused(begun, monkeypatch, name, value):
    before = files_of(begun)
    monkeypatch.setattr(release_study, name, value)
    with pytest.raises(wd.InputError, match=rf"these have changed: {name}\."):
        wd.sweep(strengths, PARAMETERS, store=begun)
    assert files_of(begun) == before


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("load", wd.Load(fy=-20, at=(4, 0))),
        ("group", {**PARAMETERS["group"], "tee": wd.WeldGroup.angle(10, 5, 0.25, **US)}),
    ],
)
def test_a_changed_parameter_is_refused(begun, name, value):
    with pytest.raises(wd.InputError, match=rf"these have changed: {name}\."):
        wd.sweep(strengths, {**PARAMETERS, name: value}, store=begun)


def test_digests_do_not_depend_on_private_modules(monkeypatch):
    group = PARAMETERS["group"]["box"]
    before = fingerprint(wd.check, {"group": group})
    moved = FunctionType(wd.check.__code__, {"__name__": "weldic._elsewhere.verdict"})
    monkeypatch.setitem(public._homes, wd.WeldGroup, "weldic._elsewhere.group")
    monkeypatch.setattr(type(group._arrays), "__module__", "weldic._elsewhere.arrays")
    assert fingerprint(moved, {"group": group}) == before


def test_a_result_has_one_digest_whether_it_is_new_used_or_reopened():
    groups = wd.WeldGroup.channel([8, -1], 5, 0.25, **US)
    arguments = {"code": "aisc360-22-lrfd", "errors": "mask"}
    checks = wd.check(groups[:, None], wd.Load(fy=[-20, -30]), **arguments)
    results = {"checks": checks, "envelope": checks.envelope(), "size": checks.size(errors="mask")}
    new = fingerprint(len, results)
    assert UNREADABLE not in new.values()
    assert (
        fingerprint(
            len, {"checks": wd.check(groups[:, None], wd.Load(fy=[-20, -31]), **arguments)}
        )["checks"]
        != new["checks"]
    )
    for result in results.values():
        result.to_dict()
    assert fingerprint(len, results) == new
    assert fingerprint(len, pickle.loads(pickle.dumps(results))) == new


@pytest.mark.parametrize("as_release", [False, True])
def test_the_labels_of_a_column_leave_a_digest_as_it_was(as_release):
    def digests(column):
        objects = {
            "group": wd.WeldGroup.channel(column, 5, column / 32, **US),
            "load": wd.Load(fy=column),
            "joint": wd.bearing.plate(column, 1, 0.25, yield_stress=36, **US),
        }
        return fingerprint(strengths, objects, as_release=as_release)

    depths = pd.Series([8.0, 10.0], index=["a", "b"])
    assert digests(depths) == digests(depths.to_numpy()) != digests(depths + 1)
    assert UNREADABLE not in digests(depths).values()


@pytest.fixture(scope="module")
def in_new_processes(tmp_path_factory):
    """The digests of each study: as written, moved to other files and lines, and edited."""
    code = (
        "import sys; from tests.sweep.edits import show; "
        "from weldic._sweep.fingerprint import fingerprint; "
        "show(lambda f: fingerprint(f, {}), *sys.argv[1:])"
    )
    runs = [
        subprocess.Popen(
            [sys.executable, "-c", code, tmp_path_factory.mktemp("edits") / seed, number, lines],
            env={**os.environ, "PYTHONHASHSEED": seed},
            cwd=Path(__file__).parents[2],
            stdout=subprocess.PIPE,
        )
        for seed, number, lines in (("1", "5", "0"), ("2", "5", "3"), ("1", "6", "0"))
    ]
    return [json.loads(run.communicate()[0]) for run in runs]


@pytest.mark.parametrize("name", EDITS)
def test_an_edit_is_noticed_and_a_move_is_not(in_new_processes, name):
    for home in HOMES:
        written, moved, edited = (digests[f"{name}, {home}"] for digests in in_new_processes)
        assert UNREADABLE not in written.values()
        assert written == moved != edited, home
