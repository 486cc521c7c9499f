"""How far the solver is from the time that its last evaluations of the law would take alone."""

import importlib.util
import shutil
import subprocess
from pathlib import Path

import pytest

import weldic as wd
from tests.analysis.hard_cases import channels

ROOT = Path(__file__).resolve().parents[1]
ROWS = 100_000
POINTS = 3 * 2 * 8  # lines, sides and points a side
FLAGS = {
    "avx512": "-DWELDIC_XSIMD_ARCH=avx512dq -mavx512cd -mavx512dq -mavx512bw -mavx512vl -mfma",
    "avx2": "-DWELDIC_XSIMD_ARCH=avx2 -mavx2 -mfma",
    "neon": "-DWELDIC_XSIMD_ARCH=neon64",
    "scalar": "",
}


def test_distance_from_the_limit(race, report, tmp_path):
    pythran = importlib.util.find_spec("pythran")
    if pythran is None or shutil.which("c++") is None:
        pytest.skip("needs a C++ compiler, and pythran for its xsimd headers")
    (tmp_path / "xsimd").symlink_to(Path(pythran.origin).parent / "xsimd")
    flags = FLAGS[wd.build_config()["instruction_set"]].split()
    includes = [f"-I{path}" for path in (tmp_path, ROOT / "cpp/src", ROOT / "cpp/include")]
    program, source = tmp_path / "law_alone", ROOT / "benchmarks/law_alone.cpp"
    optimised = ["-std=c++20", "-O3", "-ffp-contract=fast", "-fno-math-errno", "-w"]
    subprocess.run(["c++", *optimised, *flags, *includes, source, "-o", program], check=True)

    group, load = channels(ROWS)
    (solve,) = race(lambda: wd.solve(group, load, threads=1), rounds=20)
    limit = POINTS * float(subprocess.check_output(program).split()[0])
    report("the converged law evaluations alone: microseconds a solve", limit * 1e6)
    report("channels: times that limit", solve / ROWS / limit)
