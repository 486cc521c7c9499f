"""The examples in docs/studies.md that need a server or a cluster."""

import doctest
import re
import subprocess
import sys

import pytest
import xarray as xr

from tests.docs.sessions import ROOT
from tests.sweep.s3 import KEY, REGION, SECRET

PAGE = (ROOT / "docs" / "studies.md").read_text("utf-8")
FIRST_STUDY = doctest.script_from_examples(re.search(r"```pycon\n(.*?)```", PAGE, re.DOTALL)[1])
IN_A_BUCKET, ON_A_CLUSTER = re.findall(r"```py\n(.*?)```", PAGE, re.DOTALL)


def assert_example_ii_a_26(study):
    assert study.available.sel(depth=10, ex=8.75).values == pytest.approx([84.6, 56.4], rel=0.005)


def test_the_study_in_a_bucket(server, url, monkeypatch):
    for name, value in {
        "STUDY_KEY": KEY,
        "STUDY_SECRET": SECRET,
        "AWS_DEFAULT_REGION": REGION,
    }.items():
        monkeypatch.setenv(name, value)
    endpoint = server.options()["endpoint_url"]
    example = IN_A_BUCKET.replace("https://storage.example.com", endpoint)
    assert endpoint in example
    names = {"__name__": "__main__"}
    exec(FIRST_STUDY + example.replace("s3://my-bucket/brackets.zarr", url), names)
    assert "/zarr.json" in server.contents(url)
    assert_example_ii_a_26(names["study"])


def test_the_study_on_a_cluster(tmp_path):
    (tmp_path / "study.py").write_text(FIRST_STUDY + ON_A_CLUSTER, "utf-8")
    subprocess.run([sys.executable, "study.py"], cwd=tmp_path, check=True)
    assert_example_ii_a_26(xr.open_zarr(tmp_path / "on-cluster.zarr", consolidated=False))
