"""Which joint each end takes, and what becomes of bad input."""

import csv
import re
from unittest import mock

import numpy as np
import openpyxl
import pytest

import weldic as wd
from tests.exports.tables import DATA, SAP_HEAD, sample
from tests.members.frames import ETABS, JOINTS, OPTIONS, PLATE, by_end, check, sap_file, save
from weldic._cli import console

HEADER = "member,end,section,leg,fexx\n"


def sections(*rows, forces=ETABS):
    """Each row is a member, an end and the depth of a plate."""
    joints = [{**PLATE, "member": m, "end": e, "section": f"PL 20x{d}"} for m, e, d in rows]
    found = check(forces, joints)
    return {end: name[-3:] for end, name in by_end(found, "section").items()}, found


def test_the_narrowest_row_describes_an_end():
    rows = [
        ("*", "", 300),
        ("L2/*", "", 310),
        ("l2/b1", "", 320),
        ("21", "", 330),
        ("21", "J", 340),
    ]
    for order in (rows, rows[::-1]):
        assert sections(*order)[0] == {
            "21i": "330",
            "21j": "340",
            "22i": "300",
            "22j": "300",
            "23i": "320",
            "23j": "320",
            "24i": "310",
            "24j": "310",
        }


def test_rows_that_only_overlap_are_an_error_until_a_narrower_one_settles_it():
    rows = [("B1", "j", 300), ("L2/*", "", 310)]
    statuses = by_end(sections(*rows)[1], "status")
    assert [end for end, status in statuses.items() if status == "error"] == ["23j"]
    assert sections(*rows, ("23", "j", 320))[0]["23j"] == "320"


def test_a_row_that_others_replace_wholly_is_pointed_out():
    _, found = sections(("B1", "", 300), ("21", "", 310), ("23", "", 320))
    assert "not used, as others describe their ends: 2." in found.warnings[-1]


def test_a_pattern_of_labels_takes_no_storey(tmp_path):
    text = sample("etabs").replace("L1,B2", "Basement,C2")
    found, _ = sections(("B*", "i", 300), forces=save(tmp_path / "forces.csv", text))
    assert list(found) == ["21i", "23i", "24i"]


@pytest.mark.parametrize(
    ("header", "cell", "words"),
    [
        ("Steel Type", "S235", "'steel'"),
        ("material", "S235", "'steel'"),
        ("Chord Section", "SHS 200x5", "'chord'"),
        ("welded faces", "left", "'faces'"),
        ("leg_web", "3 mm", "left out"),
        ("Level", "L2", "Roof/B1"),
        ("Type of weld", "PJP", "'weld_type'"),
    ],
)
def test_a_column_that_seems_to_describe_the_joint_is_not_passed_over(header, cell, words):
    joints = [{"member": 21, **PLATE, header: cell}]
    with pytest.raises(wd.InputError, match=words):
        check(ETABS, joints)
    assert check(ETABS, joints, keep=header).all_passed


@pytest.mark.parametrize("column", [{"chord": "SHS 300x6"}, {"faces": "top"}, {"web_leg": 3}])
def test_a_preset_takes_none_of_a_sections_columns(column):
    box = {"member": 21, "shape": "box", "depth": 200, "width": 200, "leg": 8, "fexx": "E49"}
    assert "it goes with a section" in check(ETABS, [box | column]).message[0]


def test_two_joints_for_one_end_are_an_error():
    _, found = sections(("21", "", 300), ("21", "", 310), ("22", "", 300), ("22", "", 300))
    assert found.status.tolist() == ["error", "error", "pass", "pass"]
    assert "Rows 2 and 3 both describe this end" in found.message[0]


def test_a_joint_with_no_forces_is_an_error_and_a_member_with_no_joint_is_counted():
    _, found = sections(("21", "i", 300), ("B7", "", 300), ("22", "k", 300))
    assert found.status.tolist() == ["pass", "error", "error"]
    assert not found.all_passed
    assert "Row 3, column member: the table of forces has no 'B7'" in found.message[1]
    assert "Row 4, column end" in found.message[2]
    assert len(found.without_joint) == 7
    assert "7 more had no joint" in repr(found)


def test_robots_ends_are_named_by_their_nodes():
    _, whole = sections(("21", "", 300), forces=DATA / "robot.csv")
    _, found = sections(("21", whole.end[1], 300), ("22", "i", 300), forces=DATA / "robot.csv")
    assert found.utilization[0] == whole.utilization[1]
    assert "name the node" in found.message[1]


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ("IPE 305,8,E49", "Row 3, column section: .*IPE 300"),
        ("IPE 300,8-Mar,E49", "Row 3, column leg"),
        ("IPE 300,-8,E49", "Row 3, column leg"),
        ("IPE 300,,E49", "Row 3, column leg"),
        (",8,E49", "Row 3, column section"),
        ("IPE 300,8,E9", "Row 3, column fexx"),
    ],
)
def test_a_bad_joint_leaves_the_others_checked(weldic, tmp_path, cells, words):
    joints = save(tmp_path / "joints.csv", f"{HEADER}21,,PL 20x300,8,E49\n22,,{cells}\n")
    code, out, err = weldic("members", ETABS, joints, *OPTIONS)
    rows = list(csv.DictReader(out.splitlines()))
    assert (code, [row["status"] for row in rows]) == (2, ["pass", "pass", "error", "error"])
    assert rows[2]["utilization"] == ""
    for text in (rows[2]["message"], " ".join(err.split())):
        assert re.search(f"joints.csv: {words}", text)


def test_a_bad_force_spoils_only_its_own_end(tmp_path):
    forces = save(tmp_path / "forces.csv", sample("etabs").replace("-70.8", "#REF!"))
    found = check(forces, JOINTS)
    assert by_end(found, "status")["21i"] == "error"
    assert "forces.csv: Row 9, column P" in found.message[0]
    assert found.utilization[1:].tolist() == check(ETABS, JOINTS).utilization[1:].tolist()
    with pytest.raises(wd.InputError, match="Row 9, column P"):
        found.calculation(21, "i")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (",,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n", "", "units"),
        ("kN,kN,kN,", "kN,kN,stone,", "stone"),
        ("P,V2,V3,T,M2,M3", "A,B,C,D,E,F", "column map"),
    ],
)
def test_unknown_units_or_axes_stop_the_run(weldic, tmp_path, old, new, words):
    forces = save(tmp_path / "forces.csv", sample("etabs").replace(old, new))
    output, page = save(tmp_path / "ends.csv", "earlier"), tmp_path / "ends.html"
    code, out, err = weldic("members", forces, JOINTS, *OPTIONS, "-o", output, "--report", page)
    assert (code, out, output.read_text("utf-8"), page.exists()) == (2, "", "earlier", False)
    assert words in " ".join(err.split())


@pytest.mark.parametrize("broken", ["members._result.page_of", "members._result.write_table"])
def test_a_failure_of_either_file_leaves_both_as_they_were(weldic, tmp_path, broken):
    output, page = (save(tmp_path / name, "earlier") for name in ("ends.csv", "ends.html"))
    with mock.patch(f"weldic.{broken}", side_effect=OSError(28, "No space left on device")):
        code, _, _ = weldic("members", ETABS, JOINTS, *OPTIONS, "-o", output, "--report", page)
    assert code == 2
    assert [path.read_text("utf-8") for path in tmp_path.iterdir()] == ["earlier"] * 2


def test_an_input_is_never_written_over(weldic, tmp_path):
    joints = save(tmp_path / "joints.csv", JOINTS.read_text("utf-8"))
    assert weldic("members", ETABS, joints, *OPTIONS, "-o", joints)[0] == 2
    with pytest.raises(wd.InputError, match="it is the input"):
        check(ETABS, joints).write(joints)
    assert joints.read_text("utf-8") == JOINTS.read_text("utf-8")


def test_the_command_says_which_cases_it_took(weldic):
    code, out, err = weldic("members", ETABS, JOINTS, *OPTIONS, "--exclude", "ULS2")
    assert {row["combination"] for row in csv.DictReader(out.splitlines())} == {"ULS1"}
    assert code == 0
    assert "Cases used: ULS1." in err
    assert all(f"): {case}." in err for case in ("Modal", "ULS2"))


def test_a_column_that_is_not_read_is_pointed_out():
    joints = [{"member": 21, **PLATE, "Detail no": "7"}]
    with pytest.warns(UserWarning, match="Detail no"):
        wd.members.check(ETABS, joints, units="kN-mm", code="aisc360-22-lrfd")


def test_a_load_in_the_joints_is_refused():
    with pytest.raises(wd.InputError, match="The column 'fy' gives a load"):
        check(ETABS, [{"member": 21, **PLATE, "fy": -50}])


def test_a_name_like_a_formula_stays_text(tmp_path):
    forces = sap_file(tmp_path, (1, 0, 0, 0, 0, 0), members=("=1+1",))
    check(forces, [{"member": "*", **PLATE}]).write(tmp_path / "ends.xlsx")
    cell = openpyxl.load_workbook(tmp_path / "ends.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_a_bar_appears_on_a_terminal_in_a_long_run(weldic, monkeypatch):
    monkeypatch.setenv("TTY_COMPATIBLE", "1")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(console, "_SECONDS_BEFORE_A_BAR", -1)
    assert "Checking" in weldic("members", ETABS, JOINTS, *OPTIONS)[2]


def test_progress_only_advances():
    shares = []
    check(ETABS, JOINTS, progress=lambda done, total: shares.append(done / total))
    assert len(shares) > 8
    assert (np.diff(shares) >= 0).all()
    assert shares[-1] == 1


def test_a_table_of_one_case_that_is_cut_at_midspan_is_pointed_out(tmp_path):
    stations = [(1, 0), (1, 6), (2, 0), (2, 3), (2, 6), (3, 0), (3, 3), (3, 6)]
    rows = [f"{member},{at},ULS,Combination,,,10,0,0,0,0,0\n" for member, at in stations]
    for kept, is_cut in ((rows, False), (rows[:-1], True)):
        forces = save(tmp_path / "forces.csv", SAP_HEAD + "".join(kept))
        found = check(forces, [{"member": "*", **PLATE}])
        assert any("cut short" in warning for warning in found.warnings) == is_cut


def test_a_member_that_was_saved_as_a_float_is_found():
    assert list(sections(("21.0", "", 300))[0]) == ["21i", "21j"]
