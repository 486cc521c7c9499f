"""Response curves and interaction diagrams, against closed forms and a separate summation."""

import pickle

import numpy as np
import pytest

import weldic as wd
from weldic import curves

STEEL = {"fexx": 70, "units": "kip-in"}
LEG = 0.25
LINE = wd.WeldGroup.line(10, LEG, **STEEL)
RING = wd.WeldGroup.circle(8, LEG, **STEEL)
CHANNEL = wd.WeldGroup.channel(10, 5, 3 / 8, **STEEL)
BRACKET_LOAD = wd.Load(fy=-60, offset=(8.75, 0))

both_laws = pytest.mark.parametrize("law", ["lesik-kennedy", "butler-kulak"])


def ultimate(law, theta, leg=LEG):
    if law == "butler-kulak":
        return 0.225 * (theta + 5) ** -0.47
    return np.minimum(1.087 * (theta + 6) ** -0.65, 0.17) * leg


def at_strength(theta, leg=LEG):
    """Lesik and Kennedy's force and deformation at p = 1."""
    directional = 1 + 0.5 * np.sin(np.radians(theta)) ** 1.5
    return 0.6 * 70 * leg * np.sqrt(0.5) * directional, 0.209 * (theta + 2) ** -0.32 * leg


def element_force(law, theta, deformation, leg=LEG):
    if law == "butler-kulak":
        strength = (10 + theta) / (0.92 + 0.0603 * theta) * (leg / 0.25) * (70 / 60)
        rise = 1 - np.exp(-75 * np.exp(0.0114 * theta) * deformation)
        return strength * rise ** (0.4 * np.exp(0.0146 * theta))
    strength, reach = at_strength(theta, leg)
    p = deformation / reach
    return strength * (p * (1.9 - 0.9 * p)) ** 0.3


@both_laws
@pytest.mark.parametrize("theta", [0, 30, 90])
def test_a_line_under_a_concentric_load_follows_its_element(law, theta):
    curve = curves.response(LINE, wd.Load.inclined(7, theta), law=law, tolerance=1e-7).curve
    assert curve.shape == (51,)
    assert curve.fraction[[0, -1]].tolist() == [0, 1]
    deformation = curve.fraction * ultimate(law, theta)
    assert curve.displacement == pytest.approx(deformation, rel=1e-5)
    assert curve.force == pytest.approx(10 * element_force(law, theta, deformation), rel=1e-5)
    assert curve.force == pytest.approx(7 * curve.load_factor)
    assert np.isnan(curve.rotation).all()
    assert not curve.moment.any()


@both_laws
def test_a_ring_in_torsion_follows_a_longitudinal_element(law):
    result = curves.response(RING, wd.Load(mz=-30), law=law, tolerance=1e-7)
    deformation = result.curve.fraction * ultimate(law, 0.0)
    moment = 2 * np.pi * 4**2 * element_force(law, 0.0, deformation)
    assert result.curve.rotation == pytest.approx(deformation / 4, rel=1e-5)
    assert result.curve.moment == pytest.approx(moment, rel=1e-5)
    assert np.isnan(result.curve.displacement).all()
    assert result.peak_load == result.capacity == pytest.approx(moment[-1], rel=1e-5)
    assert result.secant_stiffness == pytest.approx(moment[-1] * 4 / deformation[-1], rel=1e-5)


@pytest.mark.parametrize("points", [2, 51, [0.3]])
def test_the_peak_of_a_softening_line_is_the_top_of_the_parabola(points):
    theta = np.array([5.0, 15, 30, 60])
    result = curves.response(LINE, wd.Load.inclined(1, theta), points=points, tolerance=1e-8)
    strength, reach = at_strength(theta)
    peak, displacement = 10 * strength * (1.9**2 / 3.6) ** 0.3, reach * 1.9 / 1.8
    assert result.peak_load == pytest.approx(peak, rel=1e-7)
    assert result.peak.displacement == pytest.approx(displacement, rel=1e-3)
    assert result.secant_stiffness == pytest.approx(peak / displacement, rel=1e-3)
    assert (result.capacity < result.peak_load).all()


def test_the_state_under_the_applied_load_is_on_the_rising_branch():
    strength, reach = at_strength(15.0)
    # 0.95 lies between first fracture and the peak; the last two are out of reach.
    share = np.array([0.03, 0.2, 0.6, 0.95, 1.0005, 1.01, 1e-4])
    load = wd.Load.inclined(10 * strength * share, 15)
    applied = curves.response(LINE, load, tolerance=1e-8).applied
    p = (1.9 - np.sqrt(1.9**2 - 3.6 * share[:-2] ** (1 / 0.3))) / 1.8
    assert applied.displacement[:-2] == pytest.approx(p * reach, rel=1e-5)
    assert applied.stiffness[:-2] == pytest.approx(10 * strength * share[:-2] / (p * reach), 1e-5)
    assert np.isnan(applied.displacement[-2:]).all()


def test_a_curve_that_jumps_over_the_applied_load_gives_no_other_load_in_its_place():
    # Past θ = 63°, Butler and Kulak's curve starts flat, so small loads have several equilibria.
    segments = [[-0.9, 0.2, -1.2, -0.2], [1.7, 2.9, -4.5, -1.2]]
    group = wd.WeldGroup.from_segments(segments, [0.46, 0.48], **STEEL)
    scale = np.geomspace(0.2, 5, 25)
    load = wd.Load(fx=-3.9 * scale, fy=-9.2 * scale)
    found = curves.response(group, load, points=2, law="butler-kulak").applied.load_factor
    assert 0 < np.isnan(found).sum() < 15
    assert found[np.isfinite(found)] == pytest.approx(1, abs=2e-4)


def summed(law, segments, legs, centroid, movement):
    """The welds' resultant about the centroid by the midpoint rule, and the greatest Δ / Δu."""
    count = 2000
    share = np.r_[0, (np.arange(count) + 0.5) / count, 1][:, None, None]
    spans = segments[:, 2:] - segments[:, :2]
    lengths = np.hypot(*spans.T)
    arms = np.pad(segments[:, :2] + share * spans - centroid, ((0, 0), (0, 0), (0, 1)))
    slips = movement[:3] + np.cross(movement[3:], arms)
    size = np.linalg.norm(slips, axis=-1)
    theta = np.degrees(np.arccos(np.abs((slips[..., :2] * spans).sum(-1)) / (size * lengths)))
    forces = (element_force(law, theta, size, legs) * lengths / count / size)[..., None] * slips
    wrench = np.concatenate([forces, np.cross(arms, forces)], axis=-1)[1:-1].sum((0, 1))
    return wrench, (size / ultimate(law, theta, legs)).max()


@both_laws
@pytest.mark.parametrize("spatial", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_every_point_of_a_random_curve_is_an_equilibrium(law, spatial, seed):
    rng = np.random.default_rng(seed)
    segments, legs = rng.uniform(-5, 5, (3, 4)), rng.uniform(0.2, 0.4, 3)
    force, arm = rng.normal(size=(2, 3)) * [[10], [4]] * [1, 1, spatial]
    group = wd.WeldGroup.from_segments(segments, legs, **STEEL)
    point = arm + np.r_[group.centroid, 0]
    load = wd.Load(fx=force[0], fy=force[1], fz=force[2], at=tuple(point))
    result = curves.response(group, load, points=[0.01, 0.2, 0.7], law=law, tolerance=1e-6)
    moment = np.cross(arm, force)
    for state in (*result.curve, result.peak, result.fracture):
        wrench, fraction = summed(law, segments, legs, group.centroid, state.movement)
        expected = state.load_factor * np.r_[force, moment]
        assert wrench == pytest.approx(expected, abs=1e-4 * np.abs(expected).max())
        assert fraction == pytest.approx(state.fraction, rel=1e-5)
        # The force through its displacement does all of the welds' work.
        assert state.force * state.displacement == pytest.approx(wrench @ state.movement, rel=1e-4)
        assert state.moment * state.rotation == pytest.approx(
            wrench[3:] @ state.movement[3:], rel=1e-3
        )


@both_laws
def test_curves_end_at_the_nominal_strength_and_never_pass_their_peak(law):
    rng = np.random.default_rng(3)
    group = wd.WeldGroup.from_segments(rng.uniform(-5, 5, (60, 2, 4)), LEG, **STEEL)
    load = wd.Load.inclined(10, rng.uniform(0, 180, 60), rng.uniform(0, 4, 60))
    result = curves.response(group, load, points=np.linspace(0, 1, 150), law=law)
    assert np.array_equal(result.capacity, wd.solve(group, load, law=law).capacity)
    assert np.array_equal(result.capacity, result.curve.force[:, -1])
    assert (result.curve.force.max(axis=-1) <= result.peak_load * (1 + 1e-4)).all()


def test_a_curve_is_the_same_in_every_unit_system():
    inch, kip = 25.4, 4.4482216152605
    metric = wd.WeldGroup.channel(254, 127, 9.525, fexx=70e3 * kip / inch**2, units="kN-mm")
    load = wd.Load(fy=-60 * kip, offset=(8.75 * inch, 0))
    for law in ("lesik-kennedy", "butler-kulak"):
        ours = curves.response(metric, load, law=law, tolerance=1e-7).applied
        theirs = curves.response(CHANNEL, BRACKET_LOAD, law=law, tolerance=1e-7).applied
        assert ours.stiffness == pytest.approx(theirs.stiffness * kip / inch, rel=1e-5)
        assert ours.rotation == pytest.approx(theirs.rotation, rel=1e-5)


def test_response_curves_broadcast_index_and_pickle():
    group = wd.WeldGroup.channel([[8], [10]], 5, 3 / 8, **STEEL)
    result = curves.response(group, wd.Load(fy=-60, offset=([2, 5, 8.75], 0)), points=7)
    assert (result.shape, result.curve.movement.shape) == ((2, 3), (2, 3, 7, 6))
    alone = curves.response(CHANNEL, BRACKET_LOAD, points=7)
    for row in (result[1, 2], pickle.loads(pickle.dumps(result))[1][2]):
        assert row.to_dict() == alone.to_dict()
        assert np.array_equal(row.curve.rotation, alone.curve.rotation)
    assert type(alone.peak_load) is float
    assert "peak_load=112.3" in repr(alone)
    assert curves.response(group[:0], BRACKET_LOAD).curve.force.shape == (0, 1, 51)


def test_bad_rows_are_masked_and_a_zero_load_never_fails():
    group = wd.WeldGroup.line([10, -1, 10, 10], LEG, **STEEL)
    load = wd.Load(fy=[-5, -5, 0, 0], my=[0, 0, 5, 0])
    result = curves.response(group, load, errors="mask")
    statuses = [wd.Status.OK, wd.Status.INVALID_INPUT, wd.Status.CANNOT_RESIST, wd.Status.OK]
    assert result.status.tolist() == statuses
    assert np.isnan(result.curve.force[1:3]).all()
    assert np.isnan(result.peak_load).tolist() == [False, True, True, False]
    assert result.peak_load[3] == result.capacity[3] == np.inf
    with pytest.raises(wd.InputError, match=r"depth\[1\]"):
        curves.response(group, load)
    with pytest.raises(wd.SolveError, match="cannot resist"):
        curves.response(LINE, wd.Load(my=5))


@pytest.mark.parametrize("points", [1, 0, 2.5, 5000, True, None, "9", [], [1.5], [-0.1], [[0.5]]])
def test_bad_points_are_refused(points):
    with pytest.raises(wd.InputError, match="points"):
        curves.response(CHANNEL, BRACKET_LOAD, points=points)


@both_laws
def test_a_lines_strength_against_direction_is_its_elements(law):
    diagram = curves.load_direction(LINE, points=25, law=law, tolerance=1e-7)
    assert diagram.angle.tolist() == list(range(0, 361, 15))
    theta = 90 - np.abs(90 - diagram.angle % 180)
    expected = 10 * element_force(law, theta, ultimate(law, theta))
    assert diagram.capacity == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("place", [{"offset": (8.75, 0)}, {"at": (10, 5)}])
def test_strength_against_direction_matches_the_reference_solver(place):
    angles = np.array([0, 40, 75, 130, 250])
    diagram = curves.load_direction(CHANNEL, points=angles, **place)
    load = wd.Load(fx=np.sin(np.radians(angles)), fy=-np.cos(np.radians(angles)), **place)
    assert diagram.capacity == pytest.approx(wd.reference.solve(CHANNEL, load).capacity, rel=2e-4)
    assert diagram.capacity[0] == pytest.approx(112.3, abs=0.05)  # Example II.A-26


@both_laws
def test_a_shear_moment_diagram_ends_at_the_closed_forms(law):
    along = element_force(law, 0.0, ultimate(law, 0.0))
    ring = curves.shear_moment(RING, law=law)
    assert ring.moment[[0, -1]] == pytest.approx(np.array([1, -1]) * 32 * np.pi * along, rel=1e-4)
    assert ring.shear[[0, -1]].tolist() == [0, 0]
    line = curves.shear_moment(LINE, law=law)
    assert (line.shear[45], line.moment[45]) == (pytest.approx(10 * along, rel=1e-4), 0)


@pytest.mark.parametrize(("angle", "axis"), [(0, "z"), (60, "z"), (0, "x"), (90, "y")])
def test_every_pair_of_shear_and_moment_just_breaks_the_group(angle, axis):
    diagram = curves.shear_moment(CHANNEL, angle=angle, axis=axis, points=8)
    fx, fy = np.outer([np.sin(np.radians(angle)), -np.cos(np.radians(angle))], diagram.shear)
    load = wd.Load(fx=fx, fy=fy, **{"m" + axis: diagram.moment})
    assert wd.reference.solve(CHANNEL, load).load_factor == pytest.approx(1, abs=2e-4)


def test_diagrams_broadcast_and_lose_only_their_bad_rows():
    group = wd.WeldGroup.channel([[10], [-1]], 5, 3 / 8, **STEEL)
    mixed = curves.shear_moment(group, angle=[0, 30, np.nan], points=5, errors="mask")
    turned = curves.load_direction(group, offset=([1, 8.75, np.nan], 0), points=5, errors="mask")
    for diagram, values in ((mixed, mixed.shear), (turned, turned.capacity)):
        assert values.shape == (2, 3, 5)
        failed = [[False, False, True], [True] * 3]
        assert np.isnan(values).all(-1).tolist() == np.isnan(values).any(-1).tolist() == failed
        assert "depth" in diagram.message[1, 0]
    assert "angle" in mixed.message[0, 2]
    alone = curves.shear_moment(CHANNEL, angle=30, points=5)
    assert np.array_equal(mixed[0, 1].moment, alone.moment)
    assert turned[0, 1].capacity[0] == pytest.approx(112.3, abs=0.05)
    assert repr(alone).startswith("ShearMoment(shear=0 to ")


def test_a_diagram_says_why_it_cannot_be_drawn():
    with pytest.raises(wd.SolveError, match="cannot resist"):
        curves.shear_moment(LINE, axis="y")
    with pytest.raises(wd.InputError, match="'x', 'y', 'z'"):
        curves.shear_moment(LINE, axis="mz")
    with pytest.raises(wd.InputError, match=r"points\[1\]"):
        curves.load_direction(LINE, points=[0, np.nan])
    with pytest.raises(wd.InputError, match="WeldGroup"):
        curves.load_direction("channel")


def test_curves_convert_to_tables():
    table = curves.response(CHANNEL, BRACKET_LOAD, points=6).curve.to_dataframe()
    assert table["force"].iloc[[0, 5]].tolist() == pytest.approx([0, 112.3], abs=0.05)
    table = curves.load_direction(CHANNEL, offset=([0, 8.75], 0), points=5).to_dataframe()
    assert table.loc[(1, 2)].tolist() == pytest.approx([180, 112.3], abs=0.05)
