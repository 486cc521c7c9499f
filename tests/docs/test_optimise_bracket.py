"""The example that sizes a bracket with SciPy and a check's gradients."""

import runpy
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

import weldic as wd


@pytest.fixture(scope="module")
def example():
    path = Path(__file__).parents[2] / "examples" / "optimise_bracket.py"
    return SimpleNamespace(**runpy.run_path(str(path)))


def test_the_optimiser_agrees_with_a_brute_force_search(example):
    best, (searched, _) = example.optimise(example.STARTS[0]), example.brute_force()
    # No point of the grid is better, and the best of them is within the grid's coarseness.
    assert best.fun <= example.volume(searched) * (1 + 1e-4)
    assert example.volume(searched) < 1.005 * best.fun
    assert best.x[:2] == pytest.approx(searched[:2], abs=0.5)
    assert best.fun < 0.6 * example.volume(example.STARTS[0])


def test_the_optimum_just_passes_the_code_check(example):
    depth, width, leg = example.optimise(example.STARTS[0]).x
    group = wd.WeldGroup.channel(depth, width, leg, fexx="E70", units="kip-in")
    load = wd.Load(fx=example.FX, fy=example.FY, at=(example.ARM, depth / 2))
    utilization = wd.check(group, load, code="aisc360-22-lrfd").utilization
    assert utilization.shape == (20,)
    assert utilization.max() == pytest.approx(1, abs=2e-4)


def test_the_other_start_finds_the_best_of_the_wide_brackets(example):
    best = example.optimise(example.STARTS[1])
    depth, width = np.meshgrid(np.arange(6, 10, 0.1), np.arange(5, 10, 0.1))
    factors = (
        0.75 * wd.solve(*example.bracket(depth[..., None], width[..., None], 5 / 16)).load_factor
    )
    searched = example.volume((depth, width, 5 / 16))[factors.min(axis=-1) >= 1].min()
    assert best.fun <= searched * (1 + 1e-4) < 1.005 * best.fun
