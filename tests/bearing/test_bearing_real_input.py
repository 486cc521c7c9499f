"""A bearing joint's verdict with every option at its default, on input as it really comes."""

import pickle

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy.optimize import brentq

import weldic as wd
from tests.bearing.joints import KINDS, LAWS
from weldic import _core, bearing, connection, reference
from weldic.bearing._joint import joint_for_core
from weldic.bearing._problem import read_options

MPA, KN = 6.894757293168361, 4.4482216152605
STEEL = {"yield_stress": 50, "fexx": "E70", "units": "kip-in"}
PLATE = bearing.plate(10, 1, 5 / 16, **STEEL)
FLANGES = {"flange_width": 6, "flange_thickness": 0.6}
LRFD = {"resistance_factor": 0.75}
J2_4 = 0.75 * 0.60 * 70 * 5 / 16 * np.sqrt(0.5) * 20
FILE = """
format = 1
type = "bearing-joint"
units = "kip-in"
code = "dawe-kulak"
resistance_factor = 0.75
{top}
[joint]
shape = "plate"
length = 10
thickness = 1
yield_stress = 50
[weld]
leg = "5/16"
fexx = "E70"
[[load]]
name = "shear"
force = 230
eccentricity = {e}
"""


def test_with_no_eccentricity_the_default_law_gives_the_specifications_strength():
    result = bearing.check(PLATE, 230, 0, **LRFD)
    assert result.available == pytest.approx(J2_4, rel=1e-3)
    assert not result.passed
    assert bearing.size(PLATE, 230, 0, **LRFD).leg == np.ceil(5 * 230 / J2_4) / 16
    assert bearing.solve(PLATE, 0).law.name == "butler-kulak"


def test_a_file_has_the_same_default_unless_it_calibrates_the_law(tmp_path):
    def result(top="", e=0):
        (path := tmp_path / "joint.toml").write_text(FILE.format(top=top, e=e), "utf-8")
        return connection.read(path).check().results["shear"]

    assert result().available == pytest.approx(J2_4, rel=1e-3)
    assert result(e=-1e-9).available == result().available
    assert result("strength_factor = 0.9").analysis.law == wd.ButlerKulak(strength_factor=0.9)


@pytest.mark.parametrize("e", [0, 1e-9, 0.5, 3.75, 20, 1e6])
def test_the_steel_takes_shear_and_flexure_together(e):
    expected = brentq(lambda p: p * e / 1125 + (p / 300) ** 4 - 1, 0, 301, xtol=1e-16)
    state = bearing.check(PLATE, [1, 2], e, **LRFD).limit_state("shear with flexure")
    assert state.utilization == pytest.approx([1 / expected, 2 / expected], rel=1e-10)


def test_a_plate_that_passes_each_action_alone_fails_under_both():
    joint = bearing.plate(10, 0.5, 1, **STEEL)
    result = bearing.check(joint, 135, 2, **LRFD)  # 0.48 + 0.9⁴ = 1.14
    failed = [state.name for state in result.limit_states if state.utilization > 1]
    assert failed == ["shear with flexure"]
    with pytest.raises(wd.SolveError, match="shear with flexure"):
        bearing.size(joint, 135, 2, **LRFD)


def test_the_actions_combine_in_rupture_too():
    joint = bearing.plate(10, 3 / 8, 3 / 8, yield_stress=65, fexx=80, units="kip-in")
    result = bearing.check(joint, 128, 1.5, tensile_strength=[80, 100], resistance_factor=0.75)
    # Mc and Vc in rupture at Fu = 80, and in yield.
    expected = [
        brentq(lambda p, m=m, v=v: p * 1.5 / m + (p / v) ** 4 - 1, 0, 200)
        for m, v in ((562.5, 135), (548.4375, 146.25))
    ]
    assert result.limit_state("shear with flexure").available == pytest.approx(expected)
    assert result.passed.tolist() == [False, True]


@pytest.mark.parametrize("law", ["lesik-kennedy", "butler-kulak"])
def test_the_elements_carry_the_capacity_at_the_default_tolerance(law):
    result = bearing.solve(bearing.plate(10, [[0.375], [1]], 3 / 8, **STEEL), [2, 12, 200], law=law)
    forces = result.element_forces()
    assert (forces.shear * forces.length).sum(-1) == pytest.approx(result.capacity, rel=1e-4)


@pytest.mark.parametrize(("flange_yield", "flange_strength"), [(40, 44), (52, 55), (70, 70)])
def test_flexural_rupture_of_a_section(flange_yield, flange_strength):
    joint = bearing.i_shape(10, 0.4, 0.25, flange_yield_stress=flange_yield, **FLANGES, **STEEL)
    state = bearing.check(joint, 10, 10, tensile_strength=55, **LRFD).limit_state(
        "flexural rupture"
    )
    assert state.available == pytest.approx(0.75 * (flange_strength * 3.6 * 10.6 + 55 * 10))


@pytest.mark.parametrize(("call", "figure"), [(bearing.check, "available"), (bearing.size, "leg")])
def test_a_tee_owns_up_to_a_compression_flange_that_it_was_not_given(call, figure):
    def result(**width):
        joints = bearing.tee([10, 12], 0.8, 0.25, **FLANGES, **width, **STEEL)
        return call(pickle.loads(pickle.dumps(joints))[0], 40, 20, support_thickness=0.25, **LRFD)

    unstated, without, flanged = result(), result(compression_width=0), result(compression_width=6)
    assert getattr(unstated, figure) == getattr(flanged, figure) != getattr(without, figure)
    assert set(unstated.not_checked) - set(without.not_checked) == {"compression flange"}
    assert flanged.not_checked == without.not_checked


@pytest.mark.parametrize("call", [bearing.check, bearing.size])
def test_what_is_left_out_is_listed(call):
    always = ("buckling", "support", "contact")
    assert call(PLATE, 10, 5, **LRFD).not_checked == ("shear rupture", "flexural rupture", *always)
    joint = bearing.i_shape(10, 0.4, 0.25, **FLANGES, **STEEL | {"fexx": "E80"})
    listed = call(joint, 10, 5, tensile_strength=65, **LRFD).not_checked
    assert listed == (*always, "single-sided weld", "electrode coefficient")


def test_a_leg_in_sixteenths_gets_a_warning_at_the_callers_line():
    with pytest.warns(UserWarning, match="leg is 5 in.*sixteenths") as caught:
        bearing.check(bearing.plate(30, 1, [0.25, 5], **STEEL), 10, 5, **LRFD)
    assert [warning.filename for warning in caught] == [__file__]
    with pytest.warns(UserWarning, match="flange_leg is 6 in"):
        bearing.working_stress(bearing.tee(30, 1, 1, flange_leg=6, **FLANGES, **STEEL), 5, method=1)
    metric = bearing.plate(300, 20, 8, yield_stress=350, fexx=490, units="kN-mm")
    assert bearing.check(metric, 10, 5, **LRFD).passed


@pytest.mark.parametrize("solve", [bearing.solve, reference.solve_bearing])
def test_an_eccentricity_just_below_zero_is_none(solve):
    found = solve(PLATE, [0, -1e-9, -0.005, -0.02], errors="mask")
    assert found.capacity[:3].tolist() == [found.capacity[0]] * 3
    assert found.message[3].startswith("eccentricity[3] is -0.02")
    assert solve(PLATE, -1e-9).capacity == found.capacity[0]
    assert bearing.working_stress(PLATE, -1e-9, method=2).bearing_stress == 0


def test_the_core_allows_the_same_noise_to_c_and_cpp():
    arms = np.array([0, -1e-9, -0.005, -0.02])
    options = read_options("butler-kulak", "triangular", "converged", 1e-4).for_core
    state, *_, status = _core.solve_bearing(arms.shape, *joint_for_core(PLATE), arms, options, 1)
    assert status.tolist() == [wd.Status.OK] * 3 + [wd.Status.INVALID_INPUT]
    assert (state[:, :3] == state[:, :1]).all()


def test_a_load_just_below_zero_is_none():
    result = bearing.check(PLATE, [-1e-6, -1], 5, errors="mask", **LRFD)
    assert (result.utilization[0], result.passed.tolist()) == (0, [True, False])
    assert result.message[1].startswith("load[1] is -1; it must be finite and zero or more")
    assert bearing.size(PLATE, [50, -1e-6], 5, axis=0, **LRFD).combination == 0
    with pytest.raises(wd.InputError, match="load is -1;"):
        bearing.check(PLATE, -1, 5, errors="mask", **LRFD)


@st.composite
def brackets(draw):
    """A kind of joint, and its lengths in inches. Its legs are clear of the code's limits."""
    kind = draw(st.sampled_from(KINDS))
    sizes = {
        "length": draw(st.floats(4, 30)),
        "thickness": draw(st.floats(0.3, 1.5)),
        "leg": draw(st.floats(0.33, 0.75)),
    }
    if kind != "plate":
        sizes |= {
            "flange_width": draw(st.floats(4, 14)),
            "flange_thickness": draw(st.floats(0.3, 1.5)),
            "flange_leg": draw(st.floats(0.33, 0.95)),
            "compression_width": draw(st.floats(4, 14) | st.just(0 if kind == "tee" else 6)),
        }
    return kind, sizes


@given(brackets(), st.just(0) | st.floats(0, 60), st.sampled_from(LAWS), st.floats(-1e-5, 1e-5))
def test_rounding_units_and_noise_leave_the_utilization(bracket, e, law, noise):
    kind, sizes = bracket

    def check(length=lambda x: x, load=50, arm=e, ksi=1, units="kip-in"):
        lengths = {name: length(size) for name, size in sizes.items()}
        joint = getattr(bearing, kind)(**lengths, yield_stress=50 * ksi, fexx="E70", units=units)
        return bearing.check(joint, load, length(arm), tensile_strength=65 * ksi, law=law, **LRFD)

    exact = check()
    near = check(arm=np.array([0.99, 1.01]) * e).available
    assume(abs(near[0] / near[1] - 1) < 0.025)  # no jump between equilibria
    for changed in (
        check(lambda x: round(x, 3)),
        check(lambda x: round(25.4 * x, 2), 50 * KN, ksi=MPA, units="kN-mm"),
        check(lambda x: 25.4 * x, 50_000 * KN, ksi=MPA, units="N-mm"),
        check(load=50 * (1 + noise), arm=e + noise * sizes["length"]),
    ):
        assert changed.utilization == pytest.approx(exact.utilization, rel=0.005)
        assert changed.available / changed.load == pytest.approx(exact.available / 50, rel=0.005)
        assert changed.not_checked == exact.not_checked
