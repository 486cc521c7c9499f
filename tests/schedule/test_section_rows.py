"""Rows that describe their welds by a steel section."""

import csv
import re

import pytest

import weldic as wd
from tests.schedule.files import GOOD, OPTIONS, check, close_to, lines, save, table
from weldic import profiles

HEADER = "id,section,leg,web_leg,faces,fexx,steel,fy,mx,ey"


def by_hand(section, leg, load, parts=None, **options):
    group = wd.WeldGroup.around(profiles.named(section, units="kip-in"), leg, fexx=70, **options)
    return wd.check(group, load, code=OPTIONS["code"], parts=parts)


def test_each_row_is_the_check_of_its_own_section(tmp_path):
    found = check(
        tmp_path,
        lines(
            HEADER,
            "B1,W16X31,5/16,3/16,,E70,A992,-40,1500,",
            "B2,w16 x 31,5/16,,,E70,,-40,1500,",
            "C1,C10X20,1/4,,top bottom left,E70,A36,-12,,",
            "T1,HSS8x6x1/2,3/8,,,E70,A500 Gr. C,-20,400,2",
        ),
    )
    beam = wd.Load(fy=-40, mx=1500)
    outside = ["top", "bottom", "left"]
    expected = [
        by_hand("W16X31", 5 / 16, beam, wd.Part(grade="A992"), web_leg=3 / 16),
        by_hand("W16X31", 5 / 16, beam),
        by_hand("C10X20", 1 / 4, wd.Load(fy=-12, at=(0, 0)), wd.Part(grade="A36"), faces=outside),
        by_hand("HSS8X6X1/2", 3 / 8, wd.Load(fy=-20, mx=400, at=(0, 2)), wd.Part(grade="A500-C")),
    ]
    assert found.utilization == close_to([each.utilization for each in expected])
    assert found.required_leg == close_to([e.size(one_leg=True).required_leg for e in expected])
    assert ["base metal" in each for each in found.to_dict()["not_checked"]] == [0, 1, 0, 0]


def test_sections_and_shapes_share_a_file(tmp_path):
    beam = {"shape": "", "depth": "", "width": "", "section": "W16X31", "ex": "0"}
    found = check(tmp_path, table({}, beam))
    assert found.utilization[0] == check(tmp_path, table({})).utilization[0]
    assert found.utilization[1] == close_to(by_hand("W16X31", 0.375, wd.Load(fy=-37.5)).utilization)


def test_beside_shapes_alone_a_section_is_still_only_a_label(tmp_path):
    labelled = check(tmp_path, table({"section": "A-A", "steel": "galvanised", "faces": "near"}))
    assert labelled.utilization == check(tmp_path, table({})).utilization
    assert labelled.to_dict()["section"] == ["A-A"]
    assert labelled.to_dict()["shape"] == [GOOD["shape"]]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("B,W16X32,1/4,,,E70,,-4,,", "Row 3, column section: .*W16X31"),
        ("B,W16X31,1/4,,,E70,A99,-4,,", "Row 3, column steel"),
        ("B,W16X31,1/4,,back,E70,,-4,,", "Row 3, column faces"),
        ("B,HSS8x6x1/2,1/4,3/16,,E70,,-4,,", "Row 3, column web_leg"),
        ("B,,1/4,,,E70,,-4,,", "Row 3, column section"),
    ],
)
def test_a_bad_row_names_its_column(tmp_path, row, words):
    found = check(tmp_path, lines(HEADER, "A,W16X31,1/4,,,E70,,-4,,", row))
    assert found.status.tolist() == ["pass", "error"]
    assert re.search(words, found.message[1])


def test_the_command_takes_a_table_of_sections(weldic, tmp_path):
    own = tmp_path / "sections.csv"
    own.write_text("name,kind,depth [in],thickness [in]\nTAB,plate,9,0.5\n", "utf-8")
    path = save(tmp_path, lines("section,leg,fexx,fy", "TAB,1/4,E70,-50"))
    options = [f"--{name}={value}" for name, value in OPTIONS.items()]
    code, out, _ = weldic("batch", path, *options, "--sections", own)
    (row,) = csv.DictReader(out.splitlines())
    # 1.392 kips for each inch and sixteenth.
    assert (code, float(row["utilization"])) == (0, pytest.approx(50 / (1.392 * 4 * 18), rel=1e-3))


def test_a_slip_in_the_name_of_a_sections_column_is_refused(tmp_path):
    with pytest.raises(wd.InputError, match="Did you mean 'faces'"):
        check(tmp_path, lines("section,leg,face,fexx,mx", "W16X31,5/16,web,E70,1000"))
