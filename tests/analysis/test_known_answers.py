"""Both solvers against closed forms, adaptive quadrature, and a separate implementation."""

import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

import weldic as wd
from tests.analysis.connections import (
    BRACKET_LOAD,
    CHANNEL,
    E70,
    both_laws,
    both_solvers,
    mixed_cases,
    plane_and_space,
    solved_cases,
)

LEG = 5 / 16
both_files = pytest.mark.parametrize("name", ["in_plane_cases.jsonl", "spatial_cases.jsonl"])


def limit(law, theta):
    if law == "butler-kulak":
        return 0.225 * (theta + 5) ** -0.47
    return min(1.087 * (theta + 6) ** -0.65, 0.17) * LEG


def force(law, theta, share=1.0):
    """Kips per inch of E70 weld, at that share of the ultimate deformation."""
    slip = share * limit(law, theta)
    if law == "butler-kulak":
        ultimate = (10 + theta) / (0.92 + 0.0603 * theta) * (LEG / 0.25) * (70 / 60)
        rise = 1 - math.exp(-75 * math.exp(0.0114 * theta) * slip)
        return ultimate * rise ** (0.4 * math.exp(0.0146 * theta))
    p = slip / (0.209 * (theta + 2) ** -0.32 * LEG)
    direction = 1 + 0.5 * math.sin(math.radians(theta)) ** 1.5
    return 0.6 * 70 * LEG / math.sqrt(2) * direction * (p * (1.9 - 0.9 * p)) ** 0.3


def eccentric_line(law, half, eccentricity):
    """A line loaded parallel to itself. By symmetry the centre lies on its bisector."""

    def resultant(distance):
        def angle(s):
            return math.degrees(math.atan2(s, distance))

        turn = limit(law, angle(half)) / math.hypot(half, distance)

        def integral(power):
            def element(s):
                r = math.hypot(s, distance)
                return force(law, angle(s), turn * r / limit(law, angle(s))) * r**power

            return 2 * quad(element, 0, half, epsabs=0, epsrel=1e-11)[0]

        return distance * integral(-1), integral(1)

    def imbalance(distance):
        shear, moment = resultant(distance)
        return moment - shear * (distance + eccentricity)

    return resultant(brentq(imbalance, 0.01 * half, 3 * half, xtol=1e-12))[0]


@both_laws
def test_the_laws_follow_their_equations(law):
    element = wd.ButlerKulak() if law == "butler-kulak" else wd.LesikKennedy()
    for theta in (0, 1, 11, 12, 45, 89, 90):
        ultimate = element.ultimate_deformation(theta, LEG, units="kip-in")
        assert ultimate == pytest.approx(limit(law, theta), rel=1e-12)
        shares = np.array([0, 1e-4, 0.3, 0.999])
        found = element.force(theta, shares * ultimate, LEG, **E70)
        np.testing.assert_allclose(found, [force(law, theta, s) for s in shares], rtol=1e-10)
        assert element.force(theta, 1.001 * ultimate, LEG, **E70) == 0
        metric = element.force(theta, 25.4 * 0.3 * ultimate, 25.4 * LEG, fexx="E70", units="N-mm")
        assert metric == pytest.approx(force(law, theta, 0.3) * 175.126835)


@both_solvers
def test_the_converged_values_for_the_channel(solve):
    # From a separate implementation. The strength is C times 6 sixteenths times 10 in.
    assert solve(CHANNEL, BRACKET_LOAD).capacity == pytest.approx(60 * 1.87186, rel=1e-4)
    assert solve(CHANNEL, wd.Load.inclined(1, 75, 27)).capacity == pytest.approx(
        60 * 1.98425, rel=1e-4
    )
    assert solve(CHANNEL, wd.Load(mz=-3)).capacity == pytest.approx(1072.34, rel=1e-4)
    older = wd.WeldGroup.channel(10, 5, 1 / 4, fexx="E60", units="kip-in")
    assert solve(older, BRACKET_LOAD, law="butler-kulak").capacity == pytest.approx(
        113.99, rel=1e-4
    )


@both_solvers
@both_laws
def test_a_circle_in_torsion_and_in_tension(solve, law):
    circle = wd.WeldGroup.circle(8, LEG, **E70)
    found = solve(circle, wd.Load(mz=[1, 0], fz=[0, 1]), law=law).capacity
    np.testing.assert_allclose(
        found, 8 * math.pi * np.array([4 * force(law, 0), force(law, 90)]), rtol=1e-4
    )


@both_solvers
@both_laws
def test_a_line_under_a_concentric_load(solve, law):
    angles = [0, 45, 60, 90]
    found = solve(wd.WeldGroup.line(7, LEG, **E70), wd.Load.inclined(1, angles), law=law).capacity
    np.testing.assert_allclose(found, [7 * force(law, theta) for theta in angles], rtol=1e-4)


@both_laws
@pytest.mark.parametrize("tolerance", [1e-2, 1e-4, 1e-6, 1e-8, 1e-10])
def test_the_tolerance_covers_the_quadrature(law, tolerance):
    line = wd.WeldGroup.line(10, LEG, **E70)
    # Under a pure moment the centre lies on the weld, where the integrand is least smooth.
    moment = 2 * quad(lambda s: force(law, 90, s / 5) * s, 0, 5, epsabs=0, epsrel=1e-12)[0]
    load = wd.Load(
        mz=[1, 0, 0, 0], mx=[0, 1, 0, 0], fy=[0, 0, 1, 1], offset=([0, 0, 6, 0], 0, [0, 0, 0, 6])
    )
    found = wd.solve(line, load, law=law, tolerance=tolerance).capacity
    np.testing.assert_allclose(
        found, [moment] * 2 + [eccentric_line(law, 5, 6)] * 2, rtol=tolerance
    )


@both_laws
def test_the_tolerance_holds_as_the_centre_passes_the_end_of_a_line(law):
    line = wd.WeldGroup.line(10, LEG, **E70)
    # The centre is at the end where the load acts at the centroid of the forces about that end.
    total, moment = (quad(lambda s, k=k: force(law, 90, s / 10) * s**k, 0, 10)[0] for k in (0, 1))
    load = wd.Load(fx=1, offset=(0, (moment / total - 5) * np.linspace(0.95, 1.05, 401)))
    usual, tight = (wd.solve(line, load, law=law, tolerance=t).capacity for t in (1e-4, 1e-8))
    assert tight[200] == pytest.approx(total, rel=1e-7)
    np.testing.assert_allclose(usual, tight, rtol=1e-4)


@both_solvers
@both_laws
@both_files
def test_independently_solved_cases(solve, law, name):
    group, load, expected = solved_cases(name, law)
    np.testing.assert_allclose(solve(group, load, law=law).load_factor, expected, rtol=1e-4)


@both_laws
@both_files
def test_independently_solved_cases_at_a_tight_tolerance(law, name):
    group, load, expected = solved_cases(name, law)
    result = wd.solve(group, load, law=law, tolerance=1e-8)
    # The cases were solved to about 1e-6, and are stored to seven figures.
    np.testing.assert_allclose(result.load_factor, expected, rtol=3e-6)


@both_laws
@plane_and_space
def test_the_two_solvers_agree_on_lines_and_arcs(law, spatial):
    group, load = mixed_cases(40, 5, spatial)
    expected = wd.solve(group, load, law=law, tolerance=1e-7).load_factor
    for solve in (wd.solve, wd.reference.solve):
        np.testing.assert_allclose(solve(group, load, law=law).load_factor, expected, rtol=1e-4)


def test_an_arc_is_the_limit_of_its_chords():
    angles = np.radians(np.linspace(20, 250, 10_001))
    points = 4 * np.column_stack([np.cos(angles), np.sin(angles)])
    chords = wd.WeldGroup.from_segments(np.hstack([points[:-1], points[1:]]), LEG, **E70)
    arc = wd.WeldGroup([wd.Arc((0, 0), 4, 20, 230, LEG)], **E70)
    load = wd.Load(fx=1, fy=-2, fz=[0, 1], at=(9, 1))
    # The ends of a chord lie at 0.01° to the arc's tangent, which changes Δu by about 1e-4.
    np.testing.assert_allclose(
        wd.solve(chords, load).capacity, wd.solve(arc, load).capacity, rtol=3e-4
    )


@both_solvers
def test_coupons_scale_the_force_and_the_deformation_but_not_the_curve(solve):
    law = wd.ButlerKulak.from_coupons([9.0, 9.86], [0.05, 0.06], 0.25, fexx=60, units="kip-in")
    assert law.strength_factor == pytest.approx(9.43 / 10.87, rel=1e-4)
    assert law.deformation_factor == pytest.approx(0.055 / 0.105)
    found = solve(wd.WeldGroup.line(7, LEG, **E70), wd.Load(fx=1), law=law).capacity
    assert found == pytest.approx(
        7 * 9.43 / 10.87 * force("butler-kulak", 90, 0.055 / 0.105), rel=1e-4
    )


def test_the_reference_never_calls_the_core(monkeypatch):
    for name, value in vars(wd._core).items():
        if callable(value) and not name.startswith("_"):
            monkeypatch.setattr(wd._core, name, None)
    assert wd.reference.solve(CHANNEL, BRACKET_LOAD).capacity == pytest.approx(112.31, abs=0.01)


def test_element_forces_balance_where_a_far_speck_of_arc_holds_a_line_at_rest():
    group = wd.WeldGroup(
        [wd.Line((0, 0), (0, 28), 0.625), wd.Arc((28, 0), 7, 130, 0.018, 0.25)], **E70
    )
    result = wd.solve(group, wd.Load(fy=-1, my=26), tolerance=1e-9)
    elements = result.element_forces()
    total = (elements.force * elements.length[:, None]).sum(0)
    assert total / result.load_factor == pytest.approx([0, -1, 0], abs=1e-4)


def test_element_forces_balance_where_a_line_is_almost_at_rest():
    # A speck of a return takes the moment about the line's axis, and the line hardly moves.
    segments = [[0, 0, 0, 87.88], [0, 0, 0.0748, 0]]
    group = wd.WeldGroup.from_segments(segments, [0.25, 0.3125], fexx=70, units="kip-in")
    result = wd.solve(group, wd.Load(fx=0.3, fy=0.505, mx=-46.24, my=-1.377, mz=187.12))
    elements = result.element_forces()
    forces = elements.force * elements.length[:, None]
    expected = result.load_factor * np.array([0.3, 0.505, 0])
    assert forces.sum(0) == pytest.approx(expected, abs=1e-4 * np.abs(forces).sum())


@pytest.mark.parametrize("tolerance", [1e-2, 1e-3])
@pytest.mark.parametrize(
    ("preset", "width", "angle", "arm"),
    [("horizontal_pair", 0.2, -0.12, 6.917), ("vertical_pair", 11.2, 10, 0.134)],
)
def test_a_loose_tolerance_takes_no_near_miss_for_a_root(preset, width, angle, arm, tolerance):
    group = getattr(wd.WeldGroup, preset)(10, width, 1 / 4, fexx=70, units="kip-in")
    load = wd.Load.inclined(1, angle, arm)
    expected = wd.reference.solve(group, load).load_factor
    assert wd.solve(group, load, tolerance=tolerance).load_factor == pytest.approx(
        expected, rel=tolerance
    )


@pytest.mark.parametrize(
    "law", ["lesik-kennedy", "butler-kulak", wd.ButlerKulak(deformation_factor=0.1)]
)
def test_a_short_weld_far_from_the_rest_keeps_the_tolerance(law):
    segments = [
        [[0, 0, 0, 4], [x, -17, x + short, -17]]
        for x in (8, 33, 90)
        for short in (0.002, 0.01, 0.05)
    ]
    group = wd.WeldGroup.from_segments(segments, 1 / 4, fexx=70, units="kip-in")
    expected = wd.reference.solve(group, wd.Load(mz=1), law=law).load_factor
    assert wd.solve(group, wd.Load(mz=1), law=law).load_factor == pytest.approx(expected, rel=1e-4)
