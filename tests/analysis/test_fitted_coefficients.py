"""The coefficients in the core's headers still fit their functions and laws."""

import runpy
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
pytestmark = pytest.mark.skipif(shutil.which("c++") is None, reason="the laws are sampled in C++")


@pytest.fixture(scope="module")
def script():
    return runpy.run_path(str(ROOT / "scripts/fit_polynomials.py"))


def test_every_polynomial_meets_its_bound(script):
    for name, (*_, tables) in script["HEADERS"].items():
        assert list(script["faults"]((ROOT / name).read_text("utf-8"), tables)) == []


def test_one_laws_coefficients_do_not_pass_for_the_others(script):
    name = "cpp/src/laws/fitted_terms.hpp"
    *_, tables = script["HEADERS"][name]
    found = script["faults"]((ROOT / name).read_text("utf-8"), tables[::-1])
    assert "::strength is out by" in next(found)
