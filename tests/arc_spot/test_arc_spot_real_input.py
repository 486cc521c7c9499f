"""An arc spot weld's verdict with every option at its default, on input as it really comes."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from weldic import InputError, Status, arc_spot, connection

MPA, KN = 6.894757293168361, 4.4482216152605
LRFD = "aisi-s100-16-lrfd"
STEEL = {"tensile_strength": 45, "yield_stress": 33, "fexx": "E60", "units": "kip-in"}
DESIGN = {**STEEL, "code": LRFD}
DECK = {"spans": 2, "thickness": 0.03, "diameter": 0.75, **DESIGN}
# Too strong a sheet for the rules on tension, but not for those on shear.
HARD = {**DESIGN, "tensile_strength": 90, "yield_stress": 89.5}
NOISE = [0, 1e-6, -1e-6, 1e-300]
FILE = """
format = 1
type = "deck-uplift"
units = "kip-in"
code = "aisi-s100-16-lrfd"
[sheet]
thickness = 0.03
tensile_strength = 45
yield_stress = 33
span = 60
spans = 2
[weld]
diameter = 0.75
fexx = "E60"
[[load]]
pressure = {pressure}
"""


def test_welds_need_a_clear_gap_of_one_diameter():
    roof = arc_spot.uplift(1e-4, 60, [0.75, 1.4, 1.5], errors="mask", **DECK)
    assert roof.status.tolist() == [Status.OUT_OF_SCOPE, Status.OUT_OF_SCOPE, Status.OK]
    assert "spacing" not in roof.not_checked
    with pytest.raises(InputError, match=r"spacing is 0\.75; .* clear gap of one"):
        arc_spot.check(0.03, 0.75, shear=0.1, spacing=0.75, **DESIGN)
    assert "spacing" in arc_spot.check(0.03, 0.75, shear=0.1, **DESIGN).not_checked


@pytest.mark.parametrize(("widest", "spacing"), [(1.2, None), (1.8, 1.5), (2.4, 2)])
def test_a_files_spacing_keeps_that_gap(tmp_path, widest, spacing):
    pressure = 0.6 * 0.7 * 1.44595 / (1.25 * 60 * widest)
    (path := tmp_path / "deck.toml").write_text(FILE.format(pressure=pressure), "utf-8")
    sized = connection.read(path).size()
    assert sized.passed == (spacing is not None)
    assert sized.to_dict()["sizes"].get("spacing") == spacing
    assert arc_spot.uplift(pressure, 60, **DECK).passed == sized.passed


@pytest.mark.parametrize(("t", "de"), [(0.03, 0.55 * 0.625), (0.1, 0.7 * 0.625 - 0.15)])
def test_a_five_eighths_weld_takes_the_formulas_de(t, de):
    result = arc_spot.check(t, 0.625, shear=0.5, **DESIGN)
    expected = 0.60 * math.pi / 4 * de**2 * 0.75 * 60
    assert result.limit_state("weld shear").available == pytest.approx(expected)
    assert result.passed
    assert "0.375 in" in result.limit_state("effective diameter").note
    shown = arc_spot.check(t, 0.625, shear=0.5, effective_diameter=0.375, **DESIGN)
    assert set(result.not_checked) - set(shown.not_checked) == {"effective diameter"}
    assert arc_spot.check(t, 0.875, shear=0.5, **DESIGN).not_checked == shown.not_checked


@pytest.mark.parametrize("tension", NOISE)
@pytest.mark.parametrize("changes", [{}, {"yield_stress": None}], ids=str)
@pytest.mark.parametrize(("t", "d", "design"), [(0.03, 0.75, HARD), (0.1, 1.25, DESIGN)])
def test_no_tension_brings_in_no_limits_of_its_own(t, d, design, changes, tension):
    alone = arc_spot.check(t, d, shear=1, **design)
    result = arc_spot.check(t, d, shear=1, tension=tension, **design | changes)
    assert (result.utilization, result.governing) == (alone.utilization, alone.governing)
    assert result.not_checked == alone.not_checked
    assert math.isnan(result.available_tension)


def test_only_the_rows_in_tension_take_its_limits():
    tension = [*NOISE, 0.01, -0.01, np.nan]
    result = arc_spot.check(0.03, 0.75, shear=1, tension=tension, errors="mask", **HARD)
    assert result.status[4:].tolist() == [Status.OUT_OF_SCOPE, *[Status.INVALID_INPUT] * 2]
    assert result.passed.tolist() == [True] * 4 + [False] * 3
    assert np.isnan(result.available_tension).all()
    assert (result.utilization[:4] == arc_spot.check(0.03, 0.75, shear=1, **HARD).utilization).all()
    assert arc_spot.size(0.03, shear=1, tension=0, **HARD).passed


@pytest.mark.parametrize("shear", NOISE)
def test_no_shear_needs_no_rule_for_it(shear):
    research = {**STEEL, "code": "laboube-yu", "safety_factor": 2}
    result = arc_spot.check(0.03, 0.75, tension=0.5, shear=shear, **research)
    assert result.utilization == pytest.approx(2 * 0.5 / (1.46 * 0.972))
    # Fu / Fy is too low for shear with tension.
    assert arc_spot.check(
        0.03, 0.75, tension=0.2, shear=shear, **DESIGN | {"yield_stress": 45}
    ).passed


@pytest.mark.parametrize("shear", [0.05, 0.8, 3])
def test_the_utilization_grows_smoothly_from_no_tension_and_with_the_loads(shear):
    tension = shear * np.append(0, np.geomspace(1e-9, 1, 600))
    found = arc_spot.check(0.03, 0.75, shear=shear, tension=tension, **DESIGN).utilization
    # Pav and Pat are by hand.
    expected = ((shear / 1.04236) ** 1.5 + (tension / 0.72298) ** 1.5) ** (2 / 3)
    np.testing.assert_allclose(found, expected, rtol=2e-4)


def test_a_pressure_just_below_zero_is_none():
    roof = arc_spot.uplift(-1e-9, 60, 12, **DECK)
    assert (roof.utilization, roof.passed) == (0, True)


@pytest.mark.parametrize(
    "weld",
    [
        {"thickness": 0.71},
        {"thickness": 1.91, "sheets": 2},
        {"washer_thickness": 1.27, "washer_hole": 9.52},
        {"diameter": 22.23, "edge_distance": 33.34, "spacing": 44.45},
        {"effective_diameter": 9.52},
        {"fexx": 413.6},
        {"fexx": 620, "tensile_strength": 565.4},
    ],
    ids=str,
)
def test_a_weld_on_a_limit_is_not_refused_once_rounded(weld):
    usual = {"thickness": 0.8, "diameter": 16, "tensile_strength": 200, "fexx": "E60"}
    design = {"yield_stress": 180, "code": LRFD, "units": "kN-mm"}
    if "sheets" in weld:
        assert arc_spot.check(**usual | weld, **design, shear=0.1).passed
    else:
        assert arc_spot.check(**usual | weld, **design, tension=0.1).passed


def test_a_sheet_as_strong_as_its_electrode_is_refused_however_it_is_rounded():
    design = {"yield_stress": 300, "fexx": "E60", "code": LRFD, "units": "kN-mm"}
    with pytest.raises(InputError, match="more than the sheet's tensile strength"):
        arc_spot.check(0.8, 19, tension=1, tensile_strength=413.6, **design)


def test_every_verdict_lists_what_it_leaves_out():
    given = {"edge_distance": 2, "spacing": 12, "tension": 0.8, "deck": True, **DESIGN}
    for result in (arc_spot.check(0.03, 0.75, **given), arc_spot.size(0.03, **given)):
        assert result.not_checked == ("eccentric load", "side lap", "support")
    stated = arc_spot.check(0.03, 0.75, eccentric=False, side_lap=False, **given)
    assert stated.not_checked == ("support",)
    roof = arc_spot.uplift(1e-4, 60, edge_distance=2, **DECK)
    assert roof.not_checked == ("shear and tension", "support")


LOADS = st.just(0) | st.floats(0.05, 2)


# A sheet's thickness is quoted to 0.001 in. Rounding a thinner one in millimetres alters it by more
# than the utilization may move.
@given(st.integers(45, 70), st.floats(0.6, 1), LOADS, LOADS, st.floats(-1e-5, 1e-5))
def test_rounding_units_and_noise_leave_the_utilization(mils, d, tension, shear, noise):
    assume(tension or shear)
    t = mils / 1000
    # The code's factors on sheet shear step at this slenderness.
    assume(abs((d - t) / t / math.sqrt(29_500 / 45) / 0.815 - 1) > 0.01)

    def utilization(length=lambda x: x, force=lambda x: x, ksi=1, units="kip-in"):
        steel = {"tensile_strength": 45 * ksi, "yield_stress": 33 * ksi, "units": units}
        loads = {"tension": force(tension), "shear": force(shear)}
        return arc_spot.check(length(t), length(d), **loads, **DESIGN | steel).utilization

    changed = [
        utilization(lambda x: round(x, 3)),
        utilization(lambda x: round(25.4 * x, 2), lambda x: KN * x, MPA, "kN-mm"),
        utilization(lambda x: 25.4 * x, lambda x: 1000 * KN * x, MPA, "N-mm"),
        utilization(force=lambda x: x + noise * math.hypot(tension, shear)),
    ]
    assert changed == pytest.approx([utilization()] * 4, rel=0.005)


@given(st.integers(45, 70), st.floats(0.7, 1), st.floats(2, 36), st.floats(-1e-5, 1e-5))
def test_they_leave_a_decks_too(mils, d, spacing, noise):
    def utilization(length=lambda x: x, pressure=3e-4, ksi=1, units="kip-in"):
        steel = {"tensile_strength": 45 * ksi, "yield_stress": 33 * ksi, "units": units}
        deck = DECK | steel | {"thickness": length(mils / 1000), "diameter": length(d)}
        return arc_spot.uplift(pressure * ksi, length(60), length(spacing), **deck).utilization

    changed = [
        utilization(lambda x: round(x, 3)),
        utilization(lambda x: round(25.4 * x, 2), ksi=MPA, units="kN-mm"),
        utilization(pressure=3e-4 * (1 + noise)),
    ]
    assert changed == pytest.approx([utilization()] * 3, rel=0.005)


def test_a_file_may_hold_noise_below_zero_but_no_more(tmp_path):
    def read(second):
        (path := tmp_path / "deck.toml").write_text(
            FILE.format(pressure=f"2e-4\n[[load]]\npressure = {second}"), "utf-8"
        )
        return connection.read(path)

    assert read(-1e-9).size().utilization == read(0).size().utilization
    with pytest.raises(InputError, match="pressure is -1e-05; it must be zero or more"):
        read(-1e-5)


@pytest.mark.parametrize(("units", "span", "inch"), [("kip-in", 5, 1), ("kN-mm", 1.8, 25.4)])
def test_a_span_in_feet_or_metres_gets_a_warning(units, span, inch):
    sheet = {"thickness": 0.03 * inch, "diameter": 0.75 * inch, "fexx": "E60", "spans": 2}
    design = {
        "tensile_strength": 45 if inch == 1 else 310,
        "code": "laboube-yu",
        "safety_factor": 2.5,
    }
    with pytest.warns(UserWarning, match=f"span is {span} .*feet or metres"):
        arc_spot.uplift(1e-4, [60 * inch, span], **sheet, **design, units=units)
