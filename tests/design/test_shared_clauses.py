"""Weld groups, bearing joints and seats say the same of the same clause."""

import numpy as np
import pytest

import weldic as wd

SYSTEMS = [("kip-in", 1 / 16, 1), ("kN-mm", 1, 6.9)]


def three_joints(units, step, ksi, code):
    thickness, leg = np.arange(2, 24) * step, 4 * step
    metal = {"fexx": 70 * ksi, "units": units}
    steel = {"yield_stress": 50 * ksi}
    factor = {"resistance_factor": 0.75} if code.endswith("lrfd") else {"safety_factor": 2}
    part = wd.Part(thickness, joint="edge", **steel)
    plate = wd.bearing.plate(150 * step, thickness, leg, **steel, **metal)
    seat = {"length": 130 * step, "outstanding_leg": 90 * step, "weld_length": 130 * step}
    seat |= {"thickness": thickness, "leg": leg, "bearing_length": 20 * step}
    return (
        wd.check(wd.WeldGroup.line(150 * step, leg, **metal), wd.Load(fy=1), code=code, parts=part),
        wd.bearing.check(plate, 1, 50 * step, **factor),
        wd.seat_angle.check_aisc(1, **seat, **steel, **metal, code=code),
    )


def assert_alike(first, second):
    assert (first.clause, first.formula, first.unit) == (second.clause, second.formula, second.unit)
    np.testing.assert_equal(
        (first.demand, first.available, first.terms),
        (second.demand, second.available, second.terms),
    )


@pytest.mark.parametrize("system", SYSTEMS, ids=str)
def test_the_limits_on_legs(system):
    group, bearing, seat = three_joints(*system, "aisc360-22-lrfd")
    for other in (bearing, seat):
        assert_alike(group.limit_state("least leg"), other.limit_state("least leg"))
    assert_alike(group.limit_state("greatest leg"), seat.limit_state("greatest leg"))


@pytest.mark.parametrize(("code", "factor"), [("lrfd", {"φ": 1.0}), ("asd", {"Ω": 1.5})])
def test_the_factors_and_the_symbols(code, factor):
    results = three_joints(*SYSTEMS[0], f"aisc360-22-{code}")
    names = ("part 1 shear yield", "shear yield", "angle shear")
    for result, name in zip(results, names, strict=True):
        state = result[0].limit_state(name)
        assert "0.60 × {F_y} × " in state.formula
        assert state.terms.items() >= (factor | {"F_y": 50}).items()


def test_a_seat_keeps_its_released_symbols():
    seat = three_joints(*SYSTEMS[0], "aisc360-22-lrfd")[2][0]
    assert seat.limit_state("angle shear").terms["Fy"] == 50
    assert seat.limit_state("weld metal").terms["FEXX"] == 70
