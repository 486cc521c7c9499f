"""Every row of the packages resolves by its own name, and the rules are safe beside the rows."""

import math

import pytest
from efficalc import sections as aisc
from structuralcodes.geometry import profiles

from weldic import InputError
from weldic._base.units import SYSTEMS
from weldic._sections import find_section
from weldic._sections.designation import designation_of
from weldic._sections.rolled import Rolled, require_consistent

INCHES, MM = SYSTEMS["kip-in"], SYSTEMS["N-mm"]


def lengths(name, units):
    return tuple(find_section(name, units).dimensions.values())


@pytest.mark.parametrize(
    ("names", "get", "kind"),
    [
        (aisc.ALL_AISC_WIDE_FLANGE_NAMES, aisc.get_aisc_wide_flange, "i_shape"),
        (aisc.ALL_AISC_CHANNEL_NAMES, aisc.get_aisc_channel, "channel"),
        (aisc.ALL_AISC_TEE_NAMES, aisc.get_aisc_tee, "tee"),
    ],
)
def test_american_shapes(names, get, kind):
    for name in names:
        row, (*plates, root) = get(name), lengths(name, INCHES)
        assert find_section(name, INCHES)[:2] == (name, kind)
        assert plates == [row.d, row.bf, row.tf, row.tw]
        assert row.tf + root >= row.kdet - 1e-9
        assert row.tw / 2 + root >= (getattr(row, "k1", 0) or 0) - 1e-9


def test_american_angles():
    for row in map(aisc.get_aisc_angle, aisc.ALL_AISC_ANGLE_NAMES):
        *plates, root = lengths(row.AISC_name, INCHES)
        assert find_section(row.AISC_name, INCHES).name == row.AISC_name
        assert plates == pytest.approx([row.b, row.d, row.t], abs=6e-3)
        assert root >= row.kdet - row.t


def test_european_angles():
    for name, row in {**profiles.L.parameters, **profiles.LI.parameters}.items():
        *plates, root = lengths(name, MM)
        # This one is the American L8X8X1-1/8, whose thickness the table rounds.
        thickness = 1.125 * 25.4 if name == "L203x203x28.6" else row["t"]
        assert plates == pytest.approx([row["h"], row["b"], thickness])
        assert root >= row["r1"]


def test_rectangular_hss():
    for row in map(aisc.get_aisc_rectangular, aisc.ALL_AISC_RECTANGULAR_NAMES):
        if row.AISC_name.endswith("Ga"):
            with pytest.raises(InputError, match="gauge"):
                find_section(row.AISC_name, INCHES)
            continue
        *sizes, corner = lengths(row.AISC_name, INCHES)
        assert find_section(row.AISC_name, INCHES).name == row.AISC_name
        assert sizes == pytest.approx([row.Ht, row.Bout, row.tdes], abs=1e-3), row.AISC_name
        assert corner >= 2 * row.tdes


def test_round_hss_and_pipes():
    for row in map(aisc.get_aisc_circular, aisc.ALL_AISC_CIRCULAR_NAMES):
        diameter, wall = lengths(row.AISC_name, INCHES)
        assert math.isclose(diameter, row.OD, rel_tol=5e-3)  # some rows have three digits
        assert 0.99 * row.tdes <= wall <= row.tdes + 1e-3, row.AISC_name


@pytest.mark.parametrize(
    "family", ["IPE", "IPN", "HE", "HD", "HP", "UB", "UC", "UBP", "UPN", "UPE"]
)
def test_european_shapes(family):
    for name, row in getattr(profiles, family).parameters.items():
        if name == "UBP305x305x186" and row["r"] == 2:
            with pytest.raises(InputError, match="faulty row"):
                find_section(name, MM)
            continue
        *plates, root = lengths(name, MM)
        # Some HP are American shapes, which come from the table in inches.
        tolerance = 0.01 if family == "HP" else 1e-12
        assert plates == pytest.approx([row["h"], row["b"], row["tf"], row["tw"]], rel=tolerance)
        assert root >= row.get("r", row.get("r1"))


# Mostly shapes that are newer than its table.
NOT_IN_EFFICALC = {
    *("W1100x400x607", "W1100x400x548", "W920x310x576", "W920x310x521", "W920x310x474"),
    *("W920x310x425", "W460x190x67#", "W410x140x53.3#", "W360x410x1488", "W360x410x1384"),
    "W360x170x58",
}


def test_metric_names_lead_to_the_shapes_of_an_independent_table():
    unknown = []
    for name, row in profiles.W.parameters.items():
        depth, _, mass = name.rstrip("#").split("x")
        try:
            found = lengths(f"{depth}x{mass}", MM)
        except InputError:
            unknown.append(name)
            continue
        assert found[:4] == pytest.approx([row["h"], row["b"], row["tf"], row["tw"]], rel=0.02), (
            name
        )
    assert set(unknown) <= NOT_IN_EFFICALC


def test_a_row_whose_dimensions_do_not_give_its_area_is_refused():
    with pytest.raises(InputError, match="mass"):
        require_consistent(designation_of("IPE 300"), Rolled(300, 150, 17.0, 7.1, 15), 5381, "any")
