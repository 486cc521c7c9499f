"""Where there are several equilibria, none that is over 2.5% lower may be overlooked.

An equilibrium is planted by choosing a movement and adding up its forces here, with the laws as
printed. That resultant has a load factor of 1, so the lowest load factor is at most 1.
"""

import numpy as np
import pytest

import weldic as wd

COUNT = 12_000
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


def lesik_kennedy(theta, leg):
    def force(delta):
        p = delta / (0.209 * (theta + 2) ** -0.32 * leg)
        direction = 1 + 0.5 * np.sin(np.radians(theta)) ** 1.5
        return 0.6 * 70 * leg * 0.5**0.5 * direction * (p * (1.9 - 0.9 * p)) ** 0.3

    return np.minimum(1.087 * (theta + 6) ** -0.65, 0.17) * leg, force


def butler_kulak(theta, leg):
    def force(delta):
        ultimate = (10 + theta) / (0.92 + 0.0603 * theta) * (leg / 0.25) * (70 / 60)
        rise = -np.expm1(-75 * np.exp(0.0114 * theta) * delta)
        return ultimate * rise ** (0.4 * np.exp(0.0146 * theta))

    return 0.225 * (theta + 5) ** -0.47, force


def resultant(segments, legs, shift, turn, law):
    """The force and moment about the origin, when the movement has grown to first fracture."""
    start = np.pad(segments[..., None, :2], [(0, 0)] * 3 + [(0, 1)])
    along = np.pad(segments[..., None, 2:], [(0, 0)] * 3 + [(0, 1)]) - start
    length = np.linalg.norm(along, axis=-1)
    points = start + along * np.r_[0, 1, (_NODES + 1) / 2][:, None]  # the ends come first
    movement = shift[:, None, None] + np.cross(turn[:, None, None], points)
    size = np.linalg.norm(movement, axis=-1)
    cosine = np.minimum(np.abs((movement * along).sum(-1)) / size / length, 1)
    limit, force = law(np.degrees(np.arccos(cosine)), legs[..., None])
    scale = (limit / size)[..., :2].min(axis=(1, 2), keepdims=True)
    forces = (force(scale * size) / size * length * np.r_[0, 0, _WEIGHTS / 2])[..., None] * movement
    return forces.sum((1, 2)), np.cross(points, forces).sum((1, 2))


@pytest.mark.parametrize("spatial", [False, True], ids=["plane", "space"])
@pytest.mark.parametrize("law", [lesik_kennedy, butler_kulak])
def test_a_planted_equilibrium_is_not_overlooked(law, spatial):
    # Two short welds far apart, parallel or not, are where several equilibria are commonest.
    rng = np.random.default_rng(7)
    angle = np.where(rng.random((COUNT, 1)) < 0.5, 0, rng.uniform(0, np.pi, (COUNT, 2)))
    start = rng.uniform(-5, 5, (COUNT, 2, 2))
    reach = rng.uniform(0.2, 3, (COUNT, 2, 1)) * np.stack([np.cos(angle), np.sin(angle)], -1)
    segments = np.concatenate([start, start + reach], -1)
    legs = np.where(rng.random((COUNT, 1)) < 0.6, 0.25, rng.integers(2, 13, (COUNT, 2)) / 16)
    shift = rng.normal(size=(COUNT, 3)) * [1, 1, spatial]
    turn = (
        rng.normal(size=(COUNT, 3)) * [spatial, spatial, 1] * 10 ** rng.uniform(-2, 0, (COUNT, 1))
    )
    force, moment = resultant(segments, legs, shift, turn, law)

    group = wd.WeldGroup.from_segments(segments, legs, fexx=70, units="kip-in")
    components = dict(zip(["fx", "fy", "fz", "mx", "my", "mz"], [*force.T, *moment.T], strict=True))
    result = wd.solve(group, wd.Load(**components, at=(0, 0)), law=law.__name__.replace("_", "-"))
    assert result.load_factor.max() < 1.025
    # The sample must hold cases with a rival, or it tests nothing.
    assert (result.load_factor < 0.99).any()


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


def test_a_concentric_load_on_a_line_keeps_its_translation():
    # Beyond 75° the line also has equilibria that turn a little, up to 0.25% higher.
    theta = np.arange(0, 90.1, 0.25)
    limit, force = lesik_kennedy(theta, 0.25)
    group = wd.WeldGroup.from_segments([[0, 0, 1, 0]], 0.25, fexx=70, units="kip-in")
    load = wd.Load(fx=np.cos(np.radians(theta)), fy=np.sin(np.radians(theta)))
    np.testing.assert_allclose(wd.solve(group, load).load_factor, force(limit), rtol=1e-4)
