"""Dawe and Kulak's method: independent answers, the whole range, batches and bad input."""

import os
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq, fsolve

import weldic as wd
from tests.bearing.joints import BLOCKS, KINDS, LAWS, random_joints
from weldic import bearing, reference

STEEL = {"yield_stress": 50, "fexx": "E70", "units": "kip-in"}
FLANGES = {"flange_width": 6, "flange_thickness": 0.6}
STATE = ("capacity", "neutral_axis", "centre", "bearing_force", "weld_share")
PLATE = bearing.plate(10, 0.75, 0.25, **STEEL)


def joint_of(kind, length=10, thickness=0.4, leg=0.25, **changes):
    flanges = {} if kind == "plate" else FLANGES
    return getattr(bearing, kind)(length, thickness, leg, **(STEEL | flanges | changes))


def butler_kulak(theta, deformation):
    """Eqs. 3.1 and 3.6 to 3.8."""
    rise = 1 - np.exp(-75 * np.exp(0.0114 * theta) * deformation)
    return (10 + theta) / (0.92 + 0.0603 * theta) * rise ** (0.4 * np.exp(0.0146 * theta))


def web_sum(r0, top, rotation, weight):
    def element(y):
        r = np.hypot(r0, y)
        return butler_kulak(np.degrees(np.arctan2(y, r0)), rotation * r) * weight(y) / r

    return quad(element, 0, top, epsabs=1e-11)[0]


def test_a_plate_solves_the_reports_equations_as_printed():
    length, e, half_plate = 9, 5, 36 * 0.8 / 2

    def equations(unknowns):
        r0, y0 = unknowns
        top = length - y0
        rotation = 0.225 * (np.degrees(np.arctan2(top, r0)) + 5) ** -0.47 / np.hypot(r0, top)
        rv, rh, rr = (
            web_sum(r0, top, rotation, weight)
            for weight in (lambda _: r0, lambda y: y, lambda y: r0**2 + y**2)
        )
        vb, hb = y0 / top * rv, y0 * half_plate / 2
        return rv + vb - (rr + r0 * vb + 2 / 3 * y0 * hb) / (e + r0), hb - rh, rv + vb

    r0, y0 = fsolve(lambda x: equations(x)[:2], (1, 4), xtol=1e-12)
    joint = bearing.plate(length, 0.8, 0.25, yield_stress=36, fexx=60, units="kip-in")
    result = bearing.solve(joint, e, tolerance=1e-9)
    expected = 2 * equations((r0, y0))[2], y0, r0, y0 * half_plate, 1
    assert [getattr(result, name) for name in STATE] == pytest.approx(expected, rel=1e-8)


def test_a_tee_solves_appendix_d_as_printed():
    w1, w, t1, t, e, stress, flange_leg = 7, 0.4, 4, 0.5, 12, 40, 0.3

    def equations(unknowns):
        r0, y0 = unknowns
        top, arm = w1 - y0, w1 - y0 + t
        rn = np.hypot(r0, arm)
        rotation = 0.225 * 95**-0.47 / rn
        flange = t1 / 2 * flange_leg / 0.25 * butler_kulak(90, rotation * rn)
        rv, rh, turning = (
            web_sum(r0, top, rotation, weight)
            for weight in (lambda _: r0, lambda y: y, lambda y: y * (arm - y))
        )
        hb, hbb = stress * y0 * w / 4, stress * t1 * t / 2
        p = flange * r0 / rn + rv + y0 / top * rv
        moments = p * e + turning - hb * (w1 - y0 / 3 + t) - hbb * (w1 + 1.5 * t)
        return moments, hb + hbb - flange * arm / rn - rh, p

    r0, y0 = fsolve(lambda x: equations(x)[:2], (0.5, 4), xtol=1e-12)
    sizes = {"flange_width": t1, "flange_thickness": t, "flange_leg": flange_leg}
    joint = bearing.tee(w1, w, 0.25, **sizes, yield_stress=stress, fexx=60, units="kip-in")
    result = bearing.solve(joint, e, tolerance=1e-9)
    expected = 2 * equations((r0, y0))[2], y0 + t, r0
    assert [getattr(result, name) for name in STATE[:3]] == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("kind", KINDS)
def test_random_joints_all_solve_within_the_tolerance(kind, law):
    block = BLOCKS[(KINDS.index(kind) + LAWS.index(law)) % 3]
    joints, e = random_joints(kind, 3000, seed=1)
    exact = bearing.solve(joints, e, law=law, block=block, tolerance=1e-10)
    for tolerance in (1e-4, 1e-8):
        found = bearing.solve(joints, e, law=law, block=block, tolerance=tolerance)
        np.testing.assert_allclose(found.capacity, exact.capacity, rtol=tolerance)
    assert bearing.solve(joints, e, law=law, block=block, procedure="1972").converged.all()


@pytest.mark.parametrize("procedure", ["converged", "1972"])
@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("kind", KINDS)
def test_the_numpy_reference_agrees(kind, law, procedure):
    joints, e = random_joints(kind, 40 if procedure == "converged" else 12, seed=2)
    options = {"law": law, "procedure": procedure, "block": "parabolic", "tolerance": 1e-10}
    core, plain = bearing.solve(joints, e, **options), reference.solve_bearing(joints, e, **options)
    for name in STATE:
        # Far out, the centre rests on the few elements nearest to it.
        rtol = 1e-5 if name == "centre" else 1e-8
        np.testing.assert_allclose(getattr(core, name), getattr(plain, name), rtol=rtol)


def test_the_default_tolerance_holds_with_the_axis_just_below_the_flange():
    joints, e = random_joints("tee", 11_200, seed=110)
    options = {"law": "lesik-kennedy", "block": "parabolic"}
    found = bearing.solve(joints, e, **options)
    near = joints.depth - joints.flange_thickness - found.neutral_axis < 1e-3 * joints.length
    exact = bearing.solve(joints[near], e[near], tolerance=1e-8, **options)
    np.testing.assert_allclose(found.capacity[near], exact.capacity, rtol=1e-4)


@pytest.mark.parametrize("law", LAWS)
def test_the_default_tolerance_holds_for_flanges_out_of_all_proportion(law):
    thick = {"flange_thickness": 65.7, "flange_width": 1.8e-6, "flange_leg": 2.3e-6}
    narrow = {"flange_thickness": 0.63, "flange_width": 1.6e-5, "flange_leg": 7.9e-6}
    for joint in (
        joint_of("tee", 1, 7.9, 35, **thick, compression_width=4.3e-5),
        joint_of("tee", 1, 130, 2.9e-4, **narrow, compression_width=2.8e-6),
    ):
        e = np.geomspace(0.01, 20, 12)
        found, exact = (
            bearing.solve(joint, e, law=law, tolerance=t, errors="mask") for t in (1e-4, 1e-8)
        )
        assert exact.converged.sum() > 6
        np.testing.assert_allclose(found.capacity, exact.capacity, rtol=1e-4)


@pytest.mark.parametrize("solve", [bearing.solve, reference.solve_bearing])
@pytest.mark.parametrize("stretch", [0.1, 0.5, 1.5, 4])
def test_the_default_tolerance_holds_for_any_coupons(solve, stretch):
    law = wd.ButlerKulak(deformation_factor=stretch)
    joints = joint_of("plate", thickness=np.geomspace(1e-4, 1e3, 8)[:, None])
    e = np.geomspace(1e-3, 1e4, 30)
    exact = bearing.solve(joints, e, law=law, tolerance=1e-10).capacity
    np.testing.assert_allclose(solve(joints, e, law=law).capacity, exact, rtol=1e-4)


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("kind", KINDS)
def test_capacity_is_continuous_down_to_the_concentric_strength(kind, law):
    # With no eccentricity nothing bears, so this is a weld group that slides in its own plane.
    lines = [(0, 0, 0, 10), (0.4, 0, 0.4, 10), (-3, 10.6, 3, 10.6), (-3, -0.6, 3, -0.6)]
    lines = lines[: 2 + KINDS.index(kind)]
    group = wd.WeldGroup.from_segments(lines, 0.25, fexx=70, units="kip-in")
    element, slip = wd.laws.resolve_law(law), 0 if kind == "plate" else 90
    slip = element.ultimate_deformation(slip, 0.25, units="kip-in")
    along, across = element.force([0, 90], slip, 0.25, fexx=70, units="kip-in")
    expected = 20 * along + (group.length - 20) * across

    e = np.array([0, 1e-300, 1e-12, 1e-10, 1e-8, 1e-6, 1e-4])
    result = bearing.solve(joint_of(kind), e, law=law, tolerance=1e-9)
    assert (np.abs(result.capacity / expected - 1) < 1e-9 + 3 * e).all()
    assert (result.neutral_axis[0], result.bearing_force[0], result.centre[0]) == (0, 0, np.inf)


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("kind", ["tee", "i_shape"])
@pytest.mark.parametrize(("height", "widths"), [(0.6, (6, 100)), (10.6, (0.01, 6))])
def test_capacity_is_continuous_as_the_axis_leaves_the_web(kind, law, height, widths):
    def solve(width):
        joint = joint_of(kind, thickness=0.1, compression_width=width)
        return bearing.solve(joint, 20, law=law, tolerance=1e-10)

    width = brentq(lambda w: solve(w).neutral_axis - (height - 1e-9), *widths, xtol=1e-12)
    steps = np.array([-1e-3, -1e-6, 1e-6, 1e-3])
    near = solve(width * (1 + steps))
    assert near.neutral_axis[0] >= height - 1e-9 > near.neutral_axis[-1]
    assert (np.abs(near.capacity / solve(width).capacity - 1) < 2 * np.abs(steps)).all()


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("kind", KINDS)
def test_the_centre_nears_the_welds_as_the_load_leaves_them(kind, law):
    # Were the solver to pick among several equilibria at random, the tilt would turn back.
    joints = random_joints(kind, 40, seed=3)[0][:, None]
    result = bearing.solve(joints, joints.length * np.geomspace(1e-3, 1e3, 200), law=law)
    tilt = np.log((joints.depth - result.neutral_axis) / result.centre)
    assert (np.diff(tilt) > 0).all()


@pytest.mark.parametrize("solve", [bearing.solve, reference.solve_bearing])
def test_the_lowest_of_a_foils_three_equilibria_is_given(solve):
    length, half_plate = 10, 50 * 0.005 / 2

    def state(slope):
        """Eqs. 3.18 to 3.21 for a chosen y / r0: the eccentricity, and the load."""
        rotation = 0.225 * (np.degrees(np.arctan(slope)) + 5) ** -0.47 / np.hypot(1 / slope, 1)
        rv, rh, turning = (
            web_sum(1 / slope, 1, rotation, weight)
            for weight in (lambda _: 1 / slope, lambda y: y, lambda y: y * y)
        )
        y0 = length * rh / (rh + half_plate / 2)
        top = length - y0
        return (turning * top**2 + 2 / 3 * y0 * rh * top) / (rv * length), 2 * rv * length

    slopes = np.geomspace(0.01, 4, 30)
    eccentricities = np.array([state(slope)[0] for slope in slopes])
    e = 0.03245
    crossings = np.flatnonzero(np.diff(eccentricities > e))
    roots = [brentq(lambda s: state(s)[0] - e, *slopes[i : i + 2]) for i in crossings]
    loads = [state(slope)[1] for slope in roots]
    assert len(loads) == 3
    assert max(loads) > 1.03 * min(loads)
    joint = bearing.plate(length, 0.005, 0.25, yield_stress=50, fexx=60, units="kip-in")
    assert solve(joint, e).capacity == pytest.approx(min(loads), rel=1e-4)


def test_a_small_web_weld_breaks_before_the_whole_web_bears():
    flanges = {"flange_width": 7.87, "flange_thickness": 0.32, "flange_leg": 0.705}
    joint = joint_of(
        "i_shape", 8.055, 0.258, 0.152, **flanges, compression_width=10.01, yield_stress=37.45
    )
    e = np.linspace(2.2, 2.35, 8)
    # The whole web in bearing is an equilibrium too, with this moment about the tension flange.
    crushed = 37.45 * (10.01 * 0.32 * (8.055 + 0.48) + 0.258 * 8.055 / 2 * (2 / 3 * 8.055 + 0.32))
    result = bearing.solve(joint, e, law="lesik-kennedy")
    assert (result.weld_share == 1).all()
    assert (result.capacity * e < 0.98 * crushed).all()


@pytest.mark.parametrize(("block", "share"), list(zip(BLOCKS, (1 / 3, 2 / 5, 1 / 2), strict=True)))
def test_a_very_thin_plate_bears_over_its_whole_length(block, share):
    result = bearing.solve(joint_of("plate", thickness=1e-5), 30, block=block)
    assert result.capacity * 30 == pytest.approx(share * 50 * 1e-5 * 10**2, rel=1e-4)
    assert result.extrapolated


def test_a_very_thick_plate_turns_about_its_edge():
    result = bearing.solve(joint_of("plate", thickness=1e4), 1e4)
    fracture = 0.225 * 95**-0.47
    moment = quad(lambda y: butler_kulak(90, fracture * y / 10) * y, 0, 10)[0] * 2 * 70 / 60
    assert result.capacity * 1e4 == pytest.approx(moment, rel=1e-3)
    assert result.neutral_axis < 0.002


def test_a_weld_that_the_whole_section_cannot_balance_is_held_to_the_bearing():
    joint = joint_of("tee", thickness=0.1, leg=0.5, compression_width=0)
    result = bearing.solve(joint, 40)
    bearing_force = 50 * 0.1 * 10 / 2
    assert result.capacity == pytest.approx(bearing_force * (2 / 3 * 10 + 0.6) / 40, rel=1e-4)
    assert result.bearing_force == pytest.approx(bearing_force, rel=1e-4)
    assert result.weld_share < 0.2
    assert np.isnan(result.element_forces().deformation).all()


@pytest.mark.parametrize("procedure", ["converged", "1972"])
@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("kind", KINDS)
def test_the_elements_are_in_equilibrium_and_one_is_at_fracture(kind, law, procedure):
    joints, e = random_joints(kind, 200, seed=4)
    options = {"law": law, "block": "rectangular", "procedure": procedure, "tolerance": 1e-10}
    result = bearing.solve(joints, e, **options)
    forces = result.element_forces()
    pulls = forces.tension * forces.length
    np.testing.assert_allclose((forces.shear * forces.length).sum(-1), result.capacity, rtol=1e-4)
    np.testing.assert_allclose(pulls.sum(-1), result.bearing_force, rtol=1e-6)

    axis = result.neutral_axis
    flange, moment = 0, 0
    if kind != "plate":
        flange = np.minimum(
            axis, np.where(joints.compression_width > 0, joints.flange_thickness, 0)
        )
        moment = joints.flange_yield_stress * joints.compression_width * flange**2 / 2
    moment += joints.yield_stress * joints.thickness * (axis**2 - flange**2) / 2
    found = (pulls * forces.height).sum(-1) - moment
    np.testing.assert_allclose(found, result.capacity * e, rtol=1e-6)

    flange_leg = joints.leg if kind == "plate" else joints.flange_leg
    legs = np.where(forces.weld == "web", joints.leg[:, None], flange_leg[:, None])
    ultimate = result.law.ultimate_deformation(forces.angle, legs, units="kip-in")
    most = (forces.deformation / ultimate).max(-1)[result.weld_share == 1]
    # Gauss points stop just short of the web's end.
    assert most.min() > (0.99 if procedure == "converged" else 1 - 1e-6)
    assert most.max() < 1 + 1e-6


def test_the_listing_uses_the_fewest_elements_of_at_most_half_an_inch():
    joints = joint_of("plate", length=np.linspace(0.5, 20, 400))
    result = bearing.solve(joints, 10, procedure="1972")
    depths = result.element_forces().length[:, 1:] / 2
    count = (depths > 0).sum(-1)
    assert depths.max() <= 0.5
    # One fewer would move the axis a little, and need not be exactly this long.
    assert (depths.sum(-1) > 0.49 * (count - 1)).all()


@pytest.mark.parametrize("procedure", ["converged", "1972"])
@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize(("units", "kip"), [("N-mm", 4448.2216152605), ("kN-mm", 4.4482216152605)])
def test_units_change_nothing(units, kip, law, procedure):
    options = {"law": law, "procedure": procedure, "tolerance": 1e-9}
    flanges = {name: 25.4 * value for name, value in FLANGES.items()}
    metric = joint_of(
        "i_shape", 254, 10.16, 6.35, **flanges, yield_stress=344.73786466, units=units
    )
    found, expected = (
        bearing.solve(metric, 508, **options),
        bearing.solve(joint_of("i_shape"), 20, **options),
    )
    assert found.capacity == pytest.approx(kip * expected.capacity, rel=1e-8)
    assert found.centre == pytest.approx(25.4 * expected.centre, rel=1e-8)
    shears = found.element_forces().shear, expected.element_forces().shear
    np.testing.assert_allclose(shears[0], kip / 25.4 * shears[1], rtol=1e-7)


@pytest.mark.parametrize("options", [{}, {"tolerance": 1e-8}, {"procedure": "1972"}], ids=str)
@pytest.mark.parametrize("kind", ["plate", "i_shape"])
def test_a_row_has_the_same_bits_in_any_batch(kind, options):
    joints, e = random_joints(kind, 1700, seed=5)
    whole = bearing.solve(joints, e, threads=1, **options)
    order = np.random.default_rng(0).permutation(len(e))
    shuffled = bearing.solve(joints[order], e[order], threads=2, **options)
    for name in (*STATE, "iterations"):
        np.testing.assert_array_equal(getattr(shuffled, name), getattr(whole, name)[order])
    for row in range(20):
        assert bearing.solve(joints[row], e[row], **options).capacity == whole.capacity[row]


@pytest.mark.parametrize("shape", [(600,), (600, 1), (200, 3), (2, 300), (2, 1, 150, 2)], ids=str)
def test_the_layout_of_the_arrays_changes_nothing(shape):
    lengths = np.linspace(6, 24, 1200)[::-2].reshape(shape)
    e = np.asfortranarray(np.geomspace(1, 50, 600).reshape(shape))
    legs = np.linspace(0.2, 0.4, shape[-1])
    found = bearing.solve(joint_of("tee", lengths, leg=legs), e)
    lengths, e, legs = (x.flatten() for x in np.broadcast_arrays(lengths, e, legs))
    expected = bearing.solve(joint_of("tee", lengths, leg=legs), e)
    for name in (*STATE, "iterations", "extrapolated"):
        np.testing.assert_array_equal(getattr(found, name).ravel(), getattr(expected, name))


@pytest.mark.parametrize("block", BLOCKS)
@pytest.mark.parametrize("law", LAWS)
def test_ordinary_plates_mostly_need_one_evaluation(law, block):
    joints = joint_of("plate", thickness=np.linspace(0.3, 1.25, 20)[:, None])
    options = {"eccentricity": np.geomspace(1, 30, 50), "law": law, "block": block}
    found = bearing.solve(joints, **options)
    assert found.iterations.mean() < 1.2
    exact = bearing.solve(joints, **options, tolerance=1e-8)
    np.testing.assert_allclose(found.capacity, exact.capacity, rtol=1e-4)


@pytest.mark.parametrize("isa", wd.build_config()["available_instruction_sets"])
def test_every_instruction_set_agrees(isa, tmp_path):
    code = (
        "import sys, numpy, weldic, tests.bearing.joints as c\n"
        "numpy.save(sys.argv[1], [weldic.bearing.solve(*c.random_joints(kind, 300, 6), law=law)"
        ".capacity for kind in c.KINDS for law in c.LAWS])"
    )
    path = os.pathsep.join([str(Path(__file__).parents[2]), *sys.path])
    environment = os.environ | {"WELDIC_ISA": isa, "PYTHONPATH": path}
    subprocess.run([sys.executable, "-c", code, tmp_path / "out.npy"], env=environment, check=True)
    exact = [
        bearing.solve(*random_joints(kind, 300, 6), law=law, tolerance=1e-9).capacity
        for kind in KINDS
        for law in LAWS
    ]
    np.testing.assert_allclose(np.load(tmp_path / "out.npy"), exact, rtol=1e-4)


def test_the_flag_marks_proportions_that_were_not_tested():
    joints = bearing.plate(8, [[1], [0.4], [2]], 0.3, yield_stress=40, fexx=60, units="kip-in")
    flags = bearing.solve(joints, [7, 16, 22]).extrapolated
    assert flags.tolist() == [[True, False, True], [True] * 3, [True] * 3]
    sizes = {"flange_width": 4.5, "flange_thickness": 0.456, "compression_width": [4.5, 0, 12]}
    tees = bearing.tee(5.5, 0.32, 0.3, **sizes, yield_stress=44, fexx=60, units="kip-in")
    assert bearing.solve(tees, 15).extrapolated.tolist() == [False, True, True]


def test_batches_broadcast_index_and_pickle():
    joints = joint_of("tee", length=[[8], [12]], leg=[0.25, 0.3, 0.35])
    result = pickle.loads(pickle.dumps(bearing.solve(joints, np.reshape([5, 9], (2, 1, 1)))))
    assert (joints.shape, result.shape) == ((2, 3), (2, 2, 3))
    row, alone = result[1, 0, 2], bearing.solve(joint_of("tee", 8, leg=0.35), 9)
    assert type(row.capacity) is float
    assert row.to_dict() == alone.to_dict()
    assert (row.joint.to_dict(), row.eccentricity) == (alone.joint.to_dict(), 9)
    np.testing.assert_array_equal(row.element_forces().shear, alone.element_forces().shear)
    assert row.joint.depth == pytest.approx(9.2)
    assert bearing.solve(PLATE, np.empty((0, 3))).element_forces().shear.shape[:2] == (0, 3)
    with pytest.raises(AttributeError, match="immutable"):
        joints.leg = 1


@pytest.mark.parametrize("solve", [bearing.solve, reference.solve_bearing])
@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("length", 0),
        ("length", np.inf),
        ("thickness", np.nan),
        ("thickness", 1e-9),
        ("leg", -0.25),
        ("leg", 1e300),
        ("yield_stress", 350),
        ("fexx", 490),
        ("flange_width", 0),
        ("flange_thickness", 0),
        ("flange_leg", np.nan),
        ("flange_yield_stress", 0),
        ("compression_width", 0),
    ],
)
def test_an_impossible_joint_fails_alone_and_names_its_cause(solve, name, value):
    good = joint_of("i_shape")
    with pytest.raises(wd.InputError, match=f"^{name} is"):
        joint_of("i_shape", **{name: value})
    joints = joint_of("i_shape", **{name: [getattr(good, name), value]})
    with pytest.raises(wd.InputError, match=rf"^{name}\[1\] is"):
        solve(joints, 20)
    result = solve(joints, 20, errors="mask")
    assert result.status.tolist() == [wd.Status.OK, wd.Status.INVALID_INPUT]
    assert result.capacity[0] == pytest.approx(solve(good, 20).capacity, rel=1e-12)
    assert all(np.isnan(getattr(result, field)[1]) for field in STATE)
    assert result[1].message.startswith(name)


def test_a_bad_eccentricity_fails_alone():
    result = bearing.solve(PLATE, [5, -1, np.nan, np.inf, 1e8], errors="mask")
    assert result.converged.tolist() == [True] + [False] * 4
    assert all(message.startswith("eccentricity[") for message in result.message[1:])
    assert np.isnan(result.element_forces().shear[1:]).all()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"joint": "plate"}, "must come from bearing.plate"),
        ({"eccentricity": -1}, "eccentricity is -1"),
        ({"eccentricity": [1, 2], "joint": joint_of("plate", [8, 9, 10])}, "do not broadcast"),
        ({"block": "square"}, "'triangular', 'parabolic', 'rectangular'"),
        ({"procedure": 1972}, "'converged', '1972'"),
        ({"law": "elastic"}, "'lesik-kennedy', 'butler-kulak'"),
        ({"tolerance": 0}, "from 1e-10 to 1e-2"),
        ({"threads": 0}, "threads is 0"),
        ({"errors": "ignore"}, "'raise', 'mask'"),
        ({"joint": joint_of("plate", 501), "procedure": "1972"}, "at most 500 in"),
    ],
)
def test_a_bad_argument_is_refused(arguments, message):
    with pytest.raises(wd.InputError, match=message):
        bearing.solve(**({"joint": PLATE, "eccentricity": 5} | arguments))
