"""Names in their usual spellings, and those that must be refused."""

import math
import os
import subprocess
import sys

import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

from tests.fuzzing import often_refused
from weldic import InputError
from weldic._base.units import SYSTEMS
from weldic._sections import find_section

INCHES, MM = SYSTEMS["kip-in"], SYSTEMS["N-mm"]


def lengths(name, units):
    return tuple(find_section(name, units).dimensions.values())


@pytest.mark.parametrize(
    ("name", "units", "kind", "expected"),
    [
        # The AISC Manual's design walls are 0.465 in for 1/2, and 0.116 in for 1/8.
        ("HSS12x8x1/2", INCHES, "rectangular_tube", (12, 8, 0.465, 1.125)),
        ("HSS3x2x1/8", INCHES, "rectangular_tube", (3, 2, 0.116, 0.281)),
        ("HSS203X152X12.7", INCHES, "rectangular_tube", (7.99, 5.98, 0.465, 1.125)),
        ("HSS203x152x13", INCHES, "rectangular_tube", (7.99, 5.98, 0.465, 1.125)),
        ("HSS6.625X0.280", INCHES, "round_tube", (6.625, 0.260)),
        ("Pipe6STD", INCHES, "round_tube", (6.625, 0.260)),
        # The middle of EN 10219-2's ranges: 1.6 to 2.4, 2 to 3, and 2.4 to 3.6 walls.
        ("RHS 200x100x6", MM, "rectangular_tube", (200, 100, 6, 12)),
        ("RHS 100x200x10", MM, "rectangular_tube", (100, 200, 10, 25)),
        ("CFSHS 200x12.5", MM, "rectangular_tube", (200, 200, 12.5, 37.5)),
        ("RHS 200x100x8 HF", MM, "rectangular_tube", (200, 100, 8, 12)),
        ("SHS 30x8", MM, "rectangular_tube", (30, 30, 8, 15)),
        ("CHS 219.1x8", INCHES, "round_tube", (8.626, 0.315)),
        ("L 90x150x10", MM, "angle", (90, 150, 10, 16.5)),
        ("L102X102X13", MM, "angle", (102, 102, 12.7, 12.5)),
        ("L 120x13", MM, "angle", (120, 120, 13, 14)),
        ("PL 20x200", MM, "plate", (20, 200)),
        ("PL 1x12", INCHES, "plate", (1, 12)),
        ("PL1/2x12", MM, "plate", (12.7, 304.8)),
        ("PL 20 mm x 200 mm", INCHES, "plate", (0.787, 7.874)),
        ("IPE 300", MM, "i_shape", (300, 150, 10.7, 7.1, 15)),
        # The Manual has k = 1-1/16 and k1 = 3/4, which reaches further from the web.
        ("W12X26", INCHES, "i_shape", (12.2, 6.49, 0.38, 0.23, 0.6825)),
        ("UPN 200", MM, "channel", (200, 75, 11.5, 8.5, (200 - 151) / 2 - 11.5)),
    ],
)
def test_dimensions(name, units, kind, expected):
    assert find_section(name, units).kind == kind
    assert lengths(name, units) == pytest.approx(expected, rel=4e-3)


def test_a_hot_finished_corner_gives_the_area_in_the_standard():
    side, _, wall, outer = lengths("HFSHS 200x12.5", MM)
    area = 4 * wall * (side - wall) - (4 - math.pi) * (outer**2 - wall**2)
    assert area == pytest.approx(9207, abs=1)


SPELLINGS = {
    "W16X31": "w16x31| W 16 × 31 |W16*31|W16X031|W_16_X_31|W410X46.1|W410x46|W410x46,1",
    "W6X8.5": "W06X8_5|W150X13",
    "WT8X15.5": "WT205X23.05",
    "C10X15.3": "C250X22.8|c 10x15,3",
    "S12X40.8": "S310X60.7",
    "HP14X73": "HP360X108",
    "IPE 80": "IPE080|ipe-80|IPE_80",
    "HEA 200": "HEA200|HE 200 A|HE200A|HE-A 200|HE-200-A",
    "UPN 200": "UNP200",
    "UB 457x191x67": "457x191x67 UB|UKB457X191X67|457 x 191 x 67UKB",
    "UC 203x203x46": "203x203x46 UKC",
    "HSS8X6X1/2": 'HSS 8x6x.500|hss8×6×½|HSS8X6X1_2|HSS8x6x0,5|HSS 8"x6"x1/2"|HSST8X6X0.5',
    "HSS3-1/2X3-1/2X3/16": "HSS3.5X3.5X.188|HSS3 1/2x3½x3/16|HSS3_1_2X3_1_2X3_16",
    "HSS6.625X0.280": "HSS6.625X.28|HSS6_625X0_280|HSS6,625x0,280",
    "Pipe6STD": "PIPE 6 STD|Pipe150STD|Pipe 6 Sch. 40",
    "Pipe3-1/2XS": "Pipe3_1_2XS|Pipe 3½ X-Strong|Pipe90XS",
    "SHS 100x100x5": "SHS100x5|100x100x5 SHS",
    "CFRHS 200x100x8": "CF RHS 200*100*8|RHS 200x100x8 (CF)|200x100x8 CFRHS|RHSCF200x100x8",
    "CHS 219.1x8": "219.1x8 CHS|CHS 219,1 x 8,0|CHS219_1x8|CHS Ø219.1x8mm",
    "L3-1/2X3X1/4": "L3 1/2x3x1/4|L3½×3×¼|L3.5x3x.25",
    "L 100x100x10": "L 100x10|100x100x10 RSA",
    "PL 20x200": "FL 200x20|FLT20*200|PL 2x20 cm|PL20mmx200mm",
}


@pytest.mark.parametrize("standard", SPELLINGS)
def test_spellings(standard):
    for name in (standard, *SPELLINGS[standard].split("|")):
        assert find_section(name, MM).name == standard
        assert lengths(name, MM) == pytest.approx(lengths(standard, MM))


@pytest.mark.parametrize(
    ("name", "units", "words"),
    [
        ("2L4x4x3/8", INCHES, "double angles"),
        ("L4X3X1/4LLBB", INCHES, "double angles"),
        ("2 x UPN 200", MM, "built-up"),
        ("HSS6x1/4", INCHES, "square tube or a round one"),
        ("HSS30x30x1", MM, "inches or millimetres"),
        ("HSS200x100x1/2", MM, "not usual"),
        ("HSS8x6", INCHES, "not usual"),
        ("RHS 8x6x1/2", INCHES, "HSS8X6X1/2"),
        ("RHS 8x6x0.25", INCHES, "millimetres"),
        ("RHS 200x50", MM, "sizes of an RHS"),
        ("SHS 100x50x5", MM, "equal sides"),
        ("SHS 60x60", MM, "too large for the wall"),
        ("L31/2x3x1/4", INCHES, "no section"),
        ("L 60x30", MM, "too large for the thickness"),
        ("PL 20x200", INCHES, "look like millimetres"),
        ("PL 0.5x12", MM, "look like inches"),
        ("PL 200x20", MM, "more than its depth"),
        ("PL 1/2x200 mm", MM, "mixes units"),
        ("FL 20x1,200 mm", MM, "thousands"),
        ("PL1_2x12", INCHES, "no section"),
        ("PL 0x200", MM, "no section"),
        ("Pipe20STD", MM, "DN 20"),
        ("Pipe12 Sch 40", INCHES, "no section"),
        ("HE 200 AA", MM, "no section"),
        ("IPE 300 A", MM, "no section"),
        ("PFC 200x90x30", MM, "table of your own"),
        ("UC 356x406x235", MM, "table of your own"),
        ("", MM, "W16X31"),
        (None, MM, "must be text"),
    ],
)
def test_refusals(name, units, words):
    with pytest.raises(InputError, match=words) as caught:
        find_section(name, units)
    assert caught.value.argument == "name"


@pytest.mark.parametrize(
    ("name", "nearest"),
    [
        ("W16X32", "W16X31"),
        ("W410X48", "W16X31"),
        ("W410x53.3", "W16X36"),
        ("W400X46.1", "W16X31"),
        ("IPE 310", "IPE 300"),
        ("IEP 300", "IPE 300"),
        ("UB 457x67", "UB 457x191x67"),
        ("Pipe6", "Pipe6STD"),
    ],
)
def test_a_near_name_is_offered_and_not_taken(name, nearest):
    with pytest.raises(InputError) as caught:
        find_section(name, MM)
    assert repr(nearest) in caught.value.hint


def test_a_caller_cannot_spoil_the_cache():
    find_section("PL 20x200", MM).dimensions["depth"] = 1
    assert lengths("PL 20x200", MM) == (20, 200)


REAL_NAMES = (
    *("W16x31", "HSS8x6x1/2", "L4x4x3/8", "L 100x75x10", "PL 20x200", "RHS 200x100x8"),
    *("CHS 219.1x8", "Pipe 6 STD", "HP12x53", "UB 457x191x67", "IPE 300", "WT8x20"),
)


@often_refused
@given(st.sampled_from(REAL_NAMES), st.text("0123456789./_ -x", max_size=4), st.data())
def test_a_mistyped_name_gives_real_lengths_or_a_refusal(name, typed, data):
    start, end = sorted(data.draw(st.tuples(*[st.integers(1, len(name))] * 2)))
    try:
        found = lengths(name[:start] + typed + name[end:], MM)
    except InputError:
        reject()
    assert found
    assert all(0 < length < math.inf for length in found)


@given(
    st.sampled_from(["W", "HSS", "L", "PL", "RHS", "CHS", "Pipe", "HP", "UB", "IPE", "WT"]),
    st.lists(st.text("0123456789./_ -", min_size=1, max_size=4), min_size=1, max_size=4),
)
def test_any_sizes_give_real_lengths_or_a_refusal_that_quotes_the_name(family, sizes):
    try:
        found = lengths(family + "x".join(sizes), MM)
    except InputError as error:
        found = str(error)
    if isinstance(found, str):
        assert found.startswith(f"name is '{family}")
    else:
        assert all(0 < length < math.inf for length in found)


WITHOUT_THE_EXTRA = """
import sys
sys.modules.update(efficalc=None, structuralcodes=None)
from weldic._base.units import SYSTEMS
from weldic._sections import find_section, read_section_table
units = SYSTEMS["N-mm"]
table = read_section_table({"IPE 300": dict(kind="I", h=300, b=150, tf=11, tw=7, r=15)}, units)
for name in "L4x4x3/8", "HSS8x6x1/2", "RHS 200x100x8", "PL 20x200", "ipe300":
    find_section(name, units, table)
for name in "W16X31", "IPE 330":
    try:
        find_section(name, units, table)
    except ImportError as error:
        print(error)
"""


def test_only_rolled_shapes_need_the_extra():
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    said = subprocess.check_output(
        [sys.executable, "-c", WITHOUT_THE_EXTRA], text=True, env=environment
    )
    assert said.count('pip install ".[sections]"') == 2
    assert "Did you mean 'IPE 300'?" in said
