"""Everyday joints and single calls on each instruction set, beside release 76c37c3, NumPy, and the
law's evaluations alone. The release is built here, and all take turns in one run.

Set WELDIC_RELEASE_PYTHON to an interpreter that has that release, to save the build.
"""

import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest

import weldic as wd

RELEASE = "76c37c3"
HERE = Path(__file__).resolve().parent
ROUNDS = 25
# How many times faster than the release each must be, on AVX2.
TARGETS = {
    "channels": 2,
    "channels, Butler-Kulak": None,
    "beam": 3,
    "rectangular tube": 4,
    "round tube": 4,
    "stitches": 4,
    "20 gradients": 2,
    "solve": None,
    "check": 20,
    "check with two parts": 40,
    "limit states with two parts": None,
    "size": 20,
    "envelope of 20": 15,
    "size_length": 5,
    "size_layout": 5,
}
# The points of one converged integration, in single and in double precision: two sides of 8, or of
# 32, for each line and each quarter of a circle.
POINTS = {
    "channels": (3 * 16, 0),
    "beam": (8 * 16, 0),
    "rectangular tube": (8 * 16, 0),
    "round tube": (4 * 16, 0),
    "stitches": (16 * 16, 0),
    "20 gradients": (0, 20 * 3 * 64),
}
IN_NUMPY = {*POINTS, "channels, Butler-Kulak", "solve"}
FLAGS = {
    "avx512": "-DWELDIC_XSIMD_ARCH=avx512dq -mavx512cd -mavx512dq -mavx512bw -mavx512vl -mfma",
    "avx2": "-DWELDIC_XSIMD_ARCH=avx2 -mavx2 -mfma",
    "neon": "-DWELDIC_XSIMD_ARCH=neon64",
    "scalar": "",
}


def build_release(folder):
    archive, python = folder / "release.tar.gz", folder / "bin" / "python"
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    git = ["git", "archive", "--prefix=weldic/", "-o", archive, RELEASE]
    subprocess.run(git, cwd=HERE.parent, check=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", archive], check=True)
    return python


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    given = os.environ.get("WELDIC_RELEASE_PYTHON")
    return given or build_release(tmp_path_factory.mktemp("release"))


@pytest.fixture(scope="module", params=wd.build_config()["available_instruction_sets"])
def instruction_set(request):
    return request.param


@pytest.fixture(scope="module")
def timers(release, instruction_set):
    """A process with this weldic, and one with the release."""
    command = HERE / "timed_calls.py"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    options = {**pipes, "env": os.environ | {"WELDIC_ISA": instruction_set}}
    with (
        subprocess.Popen([sys.executable, command], **options) as today,
        subprocess.Popen([release, command], **options) as before,
    ):
        yield today, before


@pytest.fixture(scope="module")
def law_alone(tmp_path_factory, instruction_set):
    """A program that times the law at one point."""
    pythran = importlib.util.find_spec("pythran")
    if pythran is None:
        pytest.skip("needs pythran for its xsimd headers")
    folder, core = tmp_path_factory.mktemp("law"), HERE.parent / "cpp"
    (folder / "xsimd").symlink_to(Path(pythran.origin).parent / "xsimd")
    flags = f"-std=c++20 -O3 -ffp-contract=fast -fno-math-errno -w {FLAGS[instruction_set]}".split()
    includes = [f"-I{path}" for path in (folder, core / "src", core / "include")]
    sources = [HERE / "law_alone.cpp", core / "src/ic/kernel/springs.cpp"]
    subprocess.run(["c++", *flags, *includes, *sources, "-o", folder / "law_alone"], check=True)
    return folder / "law_alone"


def ask(timer, name):
    print(name, file=timer.stdin, flush=True)
    return [float(word) for word in timer.stdout.readline().split()]


@pytest.mark.parametrize("name", TARGETS)
def test_call(benchmark, report, instruction_set, timers, law_alone, name):
    rounds, in_numpy, limits = [], [], []

    def take_turns():
        rounds.append([ask(timer, name) for timer in timers])
        if len(rounds) % 8 == 1 and name in IN_NUMPY:
            in_numpy.append(ask(timers[0], f"NumPy {name}")[0])
        if len(rounds) % 8 == 1 and name in POINTS:
            each = map(float, subprocess.check_output(law_alone).split())
            limits.append(sum(n * seconds for n, seconds in zip(POINTS[name], each, strict=True)))

    benchmark.pedantic(take_turns, rounds=9 if instruction_set == "scalar" else ROUNDS)
    (today, answer), (before, released) = (min(side) for side in zip(*rounds, strict=True))
    assert answer == pytest.approx(released, rel=0.01)
    label = f"{instruction_set}, {name}"
    target = f"at least {TARGETS[name]}" if TARGETS[name] and instruction_set == "avx2" else ""
    report(f"{label}: µs", today * 1e6)
    report(f"{label}: times faster than the release", before / today, target)
    if in_numpy:
        report(f"{label}: times faster than NumPy", min(in_numpy) / today)
    if limits:
        report(f"{label}: times the law alone", today / min(limits))
