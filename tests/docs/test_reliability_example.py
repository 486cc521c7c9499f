"""The Monte Carlo example against the closed form for lognormal variables."""

import runpy
from pathlib import Path
from statistics import NormalDist

import numpy as np
import pytest

from tests.sweep.studies import assert_same_bits

EXAMPLE = runpy.run_path(str(Path(__file__).parents[2] / "examples" / "reliability.py"))


def test_the_probability_of_failure_is_the_lognormal_one():
    # Strength is proportional to the leg and to F_EXX, and is 112.3 kips at their medians.
    samples, spread = 5_000, np.linalg.norm([0.10, 0.06, 0.18])
    study = EXAMPLE["simulate"](samples)
    for load in study.median_load.values:
        p = NormalDist().cdf(-np.log(112.3 / load) / spread)
        found = (study.load_factor.sel(median_load=load) < 1).mean().item()
        assert found == pytest.approx(p, abs=3 * np.sqrt(p * (1 - p) / samples))


def test_the_scatter_is_independent_and_as_stated():
    normal = np.log(EXAMPLE["factors"](np.arange(100_000))) / [[0.10], [0.06], [0.18]]
    # Four standard errors of a variance.
    np.testing.assert_allclose(normal @ normal.T / 100_000, np.eye(3), atol=4 * np.sqrt(2e-5))


def test_the_samples_do_not_depend_on_the_chunks():
    assert_same_bits(EXAMPLE["simulate"](10, chunk_size=3), EXAMPLE["simulate"](10))
