"""Beams, tubes and stitches, which take the solver's shortest rules and skip most searches."""

import numpy as np
import pytest

import weldic as wd
from tests.analysis import member_ends
from tests.analysis.connections import E70, both_laws, plane_and_space

JOINTS = {
    "beam": member_ends.beam(),
    "beam with a thinner web weld": member_ends.beam(web_leg=3 / 16),
    "rectangular tube": member_ends.rectangular_tube(),
    "round tube": member_ends.round_tube(),
    "16 stitches": member_ends.stitches(),
    "42 stitches": member_ends.stitches(21),
}
each_joint = pytest.mark.parametrize("name", JOINTS)


@both_laws
@plane_and_space
@each_joint
def test_they_agree_with_the_reference(name, law, spatial):
    load = member_ends.end_forces(30, seed=1, in_plane=not spatial)
    expected = wd.reference.solve(JOINTS[name], load, law=law).load_factor
    np.testing.assert_allclose(wd.solve(JOINTS[name], load, law=law).load_factor, expected, 1e-4)


@both_laws
@plane_and_space
@each_joint
def test_the_default_rules_keep_their_tolerance(name, law, spatial):
    load = member_ends.end_forces(1000, seed=2, in_plane=not spatial)
    usual, tight = (wd.solve(JOINTS[name], load, law=law, tolerance=t) for t in (1e-4, 1e-8))
    np.testing.assert_allclose(usual.load_factor, tight.load_factor, rtol=1e-4)


@each_joint
def test_a_row_has_the_bits_that_it_has_alone(name):
    load = member_ends.end_forces(100, seed=3)
    whole = wd.solve(JOINTS[name], load, gradient=True)
    for i in range(len(load)):
        alone = wd.solve(JOINTS[name], load[i], gradient=True)
        assert alone.load_factor == whole.load_factor[i]
        assert np.array_equal(alone.gradient.load, whole.gradient.load[i])


@each_joint
def test_most_loads_need_no_search_for_a_lower_root(name):
    # A search takes ten integrations or more.
    evaluations = wd.solve(JOINTS[name], member_ends.end_forces(1000, seed=4)).iterations
    assert np.median(evaluations) <= 6


@pytest.mark.parametrize("tolerance", [1e-4, 1e-8])
@pytest.mark.parametrize("name", ["rectangular tube", "42 stitches"])
def test_the_derivatives_obey_eulers_theorem_after_a_search_too(name, tolerance):
    load = member_ends.end_forces(1000, seed=5)
    result = wd.solve(JOINTS[name], load, tolerance=tolerance, gradient=True)
    assert result.iterations.max() > 15
    # The load factor is in proportion to the leg.
    np.testing.assert_allclose(result.gradient.leg * JOINTS[name].legs[0], result.load_factor, 1e-3)


@both_laws
def test_a_last_step_across_the_kink_at_0_degrees_keeps_the_tolerance(law):
    # Pulled along their length, the line slides exactly and the arc all but exactly.
    radius = np.logspace(3, 6, 200)
    arc = wd.Arc((0, -radius), radius, 90 - np.degrees(4 / radius), np.degrees(8 / radius), 0.25)
    group = wd.WeldGroup([arc, wd.Line((-4, -3), (4, -3), 0.25)], **E70)
    usual, tight = (
        wd.curves.response(group, wd.Load(fx=1), points=[0.02, 0.2, 1], law=law, tolerance=t)
        for t in (1e-4, 1e-8)
    )
    np.testing.assert_allclose(usual.curve.load_factor, tight.curve.load_factor, rtol=1e-4)


@plane_and_space
@pytest.mark.parametrize("radius", [1e7, 1e9])
def test_an_arc_that_is_all_but_straight_is_a_line(radius, spatial):
    flange = wd.Line((0, 5), (6, 5), 0.25)
    sweep = np.degrees(10 / radius)
    curved = wd.WeldGroup([flange, wd.Arc((-radius, 0), radius, -sweep / 2, sweep, 0.25)], **E70)
    straight = wd.WeldGroup([flange, wd.Line((0, -5), (0, 5), 0.25)], **E70)
    load = member_ends.end_forces(200, seed=6, in_plane=not spatial)
    expected = wd.reference.solve(straight, load).load_factor
    np.testing.assert_allclose(wd.solve(curved, load).load_factor, expected, rtol=1e-4)
