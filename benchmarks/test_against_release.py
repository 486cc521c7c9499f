"""Single calls beside those of release 76c37c3, which is built here and timed in the same run.

Set WELDIC_RELEASE_PYTHON to an interpreter that has that release, to save the build.
"""

import os
import subprocess
import sys
from pathlib import Path

import pytest

RELEASE = "76c37c3"
HERE = Path(__file__).resolve().parent
ROUNDS = 25
TARGETS = {
    "solve": "",
    "check": "at least 20",
    "check with two parts": "at least 40",
    "size": "at least 20",
    "envelope of 20": "at least 15",
    "size_length": "at least 5",
    "size_layout": "at least 5",
    "limit states with two parts": "",
}


def build_release(folder):
    archive, python = folder / "release.tar.gz", folder / "bin" / "python"
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    git = ["git", "archive", "--prefix=weldic/", "-o", archive, RELEASE]
    subprocess.run(git, cwd=HERE.parent, check=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", archive], check=True)
    return python


@pytest.fixture(scope="module")
def timers(tmp_path_factory):
    """A process with this weldic, and one with the release."""
    release = os.environ.get("WELDIC_RELEASE_PYTHON") or build_release(
        tmp_path_factory.mktemp("release")
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with (
        subprocess.Popen([sys.executable, HERE / "single_calls.py"], **pipes) as today,
        subprocess.Popen([release, HERE / "single_calls.py"], **pipes) as before,
    ):
        yield today, before


def ask(timer, name):
    print(name, file=timer.stdin, flush=True)
    return [float(word) for word in timer.stdout.readline().split()]


@pytest.mark.parametrize("name", TARGETS)
def test_one_call(benchmark, report, timers, name):
    rounds = []
    benchmark.pedantic(lambda: rounds.append([ask(t, name) for t in timers]), rounds=ROUNDS)
    (today, answer), (before, released) = (min(side) for side in zip(*rounds, strict=True))
    assert answer == pytest.approx(released, rel=0.01)
    report(f"{name}, µs", today * 1e6)
    report(f"{name}, times faster than the release", before / today, TARGETS[name])
