"""Where there are several equilibria, none that is over 2.5% lower may be overlooked."""

import numpy as np
import pytest

import weldic as wd
from tests.analysis.planted import FAMILIES, LAWS, lesik_kennedy, planted

both_spaces = pytest.mark.parametrize("spatial", [False, True], ids=["plane", "space"])


@both_spaces
@pytest.mark.parametrize("law", LAWS)
def test_a_planted_equilibrium_is_not_overlooked(law, spatial):
    # Two short welds far apart, parallel or not, are where several equilibria are commonest.
    group, load = planted("two short lines", 12_000, law, spatial=spatial, seed=7)
    result = wd.solve(group, load, law=law)
    assert result.load_factor.max() < 1.025
    # The sample must hold cases with a rival, or it tests nothing.
    assert (result.load_factor < 0.99).any()


@both_spaces
@pytest.mark.parametrize("family", FAMILIES)
def test_each_kind_of_group_gives_its_planted_equilibrium_or_a_lower(family, spatial):
    group, load = planted(family, 500, "lesik-kennedy", spatial=spatial, seed=8)
    excess = wd.solve(group, load).load_factor - 1
    assert excess.max() < 0.025
    assert np.median(np.abs(excess)) < 1e-4


@pytest.mark.parametrize(
    ("preset", "dimensions", "angle", "lowest"),
    [("horizontal_pair", (20, 10), 75, 3.530), ("vertical_pair", (10, 20), 15, 3.622)],
    ids=["three roots in Table 8-5", "the root of Table 8-4 that Newton misses"],
)
def test_the_awkward_cells_of_the_manual(preset, dimensions, angle, lowest):
    depth, width = dimensions
    group = getattr(wd.WeldGroup, preset)(
        depth=depth, width=width, leg=1 / 16, fexx=70, units="kip-in"
    )
    result = wd.solve(group, wd.Load.inclined(1, angle, 1))
    assert result.capacity / 10 == pytest.approx(lowest, abs=6e-4)


def uniform_ring(count):
    """Tension and torsion that move every element of a ring of radius 4 alike, at each θ, and that
    it resists with a load factor of 1. Where that is past the peak, lopsided roots are higher."""
    theta = np.linspace(1, 89, count)
    limit, force = lesik_kennedy(theta, 0.25)
    total = force(limit) * 8 * np.pi
    return {"fz": total * np.sin(np.radians(theta)), "mz": 4 * total * np.cos(np.radians(theta))}


@pytest.mark.parametrize("tolerance", [1e-4, 1e-8])
@pytest.mark.parametrize("stray", [0, 1e-5])
@pytest.mark.parametrize(("start", "pieces"), [(0, 1), (45, 1), (13, 1), (0, 2), (0, 4), (10, 3)])
def test_a_ring_in_tension_and_torsion_keeps_its_symmetric_root(start, pieces, stray, tolerance):
    sweep = 360 / pieces
    arcs = [wd.Arc((0, 0), 4, start + k * sweep, sweep, 0.25) for k in range(pieces)]
    ring = wd.WeldGroup(arcs, fexx=70, units="kip-in")
    load = wd.Load(fx=stray, **uniform_ring(353))
    assert wd.solve(ring, load, tolerance=tolerance).load_factor.max() < 1 + 1e-4


@pytest.mark.parametrize("tolerance", [1e-4, 1e-8])
def test_a_concentric_pull_on_an_arc_keeps_its_translation(tolerance):
    sweep = np.arange(10, 361)
    limit, force = lesik_kennedy(90, 0.25)
    arc = wd.WeldGroup([wd.Arc((0, 0), 4, 0, sweep, 0.25)], fexx=70, units="kip-in")
    found = wd.solve(arc, wd.Load(fz=1), tolerance=tolerance).load_factor
    np.testing.assert_allclose(found, force(limit) * 4 * np.radians(sweep), rtol=1e-4)


def test_a_concentric_load_on_a_line_keeps_its_translation():
    # Beyond 75° the line also has equilibria that turn a little, up to 0.25% higher.
    theta = np.arange(0, 90.1, 0.25)
    limit, force = lesik_kennedy(theta, 0.25)
    group = wd.WeldGroup.from_segments([[0, 0, 1, 0]], 0.25, fexx=70, units="kip-in")
    load = wd.Load(fx=np.cos(np.radians(theta)), fy=np.sin(np.radians(theta)))
    np.testing.assert_allclose(wd.solve(group, load).load_factor, force(limit), rtol=1e-4)
