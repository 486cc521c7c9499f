"""The page of `--report`, as a browser runs it."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

import weldic as wd
from tests.members.frames import ETABS, JOINTS, OPTIONS, PLATE, check, sap_file, save

needs_chromium = pytest.mark.skipif(not shutil.which("chromium"), reason="it needs Chromium")

# The page's policy allows no script but its own, so this works it from outside, in a frame.
DRIVER = """<!DOCTYPE html><iframe src="ends.html" width="900"></iframe><pre></pre><script>
addEventListener("load", () => {
  const page = frames[0].document;
  const rows = () => [...page.querySelectorAll("#ends tbody tr")];
  const column = (i) => rows().map((row) => row.cells[i].textContent);
  const press = (i) => page.querySelectorAll("#ends th button")[i].click();
  document.querySelector("pre").textContent = JSON.stringify((() => { STEPS })());
});
</script>"""


def in_chromium(folder, steps):
    """What some JavaScript returns of ends.html."""
    driver = save(folder / "driver.html", DRIVER.replace("STEPS", steps))
    is_root = os.name == "posix" and os.geteuid() == 0
    command = [
        *("chromium", "--headless", "--disable-gpu", "--disable-background-networking"),
        *["--no-sandbox"] * is_root,  # Chromium has no sandbox for root
        *("--allow-file-access-from-files", "--host-resolver-rules=MAP * ~NOTFOUND"),
        *(f"--user-data-dir={folder / 'profile'}", "--dump-dom", driver.as_uri()),
    ]
    done = subprocess.run(command, capture_output=True, check=True, encoding="utf-8", timeout=120)
    return json.loads(html.unescape(re.search("<pre>(.*)</pre>", done.stdout)[1]))


def titles(path):
    return re.findall(r"<h1>(?:<bdi>)?Member (.*?)<", path.read_text("utf-8"))


@needs_chromium
def test_the_summary_sorts_and_links_to_its_sheets(weldic, tmp_path):
    page = tmp_path / "ends.html"
    assert weldic("members", ETABS, JOINTS, *OPTIONS, "--report", page, "--show", "21:j")[0] == 1
    seen = in_chromium(
        tmp_path,
        """const seen = { first: column(3) };
        press(3); seen.pressed = column(3);
        press(0); seen.members = column(0);
        press(3); seen.again = column(3);
        seen.sheets = [...page.querySelectorAll("#ends a")].map((a) => {
          const sheet = page.querySelector(a.getAttribute("href"));
          const drawing = sheet.querySelector("svg").getBoundingClientRect();
          return [sheet.querySelector("h1").textContent, drawing.height > 100];
        });
        const ids = [...page.querySelectorAll("[id]")].map((each) => each.id);
        seen.repeats = ids.length - new Set(ids).size;
        seen.fetched = frames[0].performance.getEntriesByType("resource").length;
        seen.overflow = page.documentElement.scrollWidth - page.documentElement.clientWidth;
        seen.verdict = page.querySelector(".verdict strong").textContent;
        return seen;""",
    )
    expected = [1.0051, 0.8698, 0.8120, 0.7908, 0.7320, 0.3121, 0.2861, 0.2717]
    assert list(map(float, seen["first"])) == pytest.approx(expected, abs=1.1e-3)
    assert seen["again"] == seen["first"] == seen["pressed"][::-1]
    assert [name[:2] for name in seen["members"]] == sorted(["21", "22", "23", "24"] * 2)
    assert seen["sheets"] == [
        ["Member 23 (L2/B1), end i", True],
        ["Member 21 (L1/B1), end j", True],
    ]
    assert [seen[key] for key in ("repeats", "fetched", "overflow", "verdict")] == [0, 0, 0, "FAIL"]


@needs_chromium
def test_a_users_text_stays_text(tmp_path):
    name = "<img src=x onerror=alert(1)></td>{{ 1 + 1 }}$x$"
    forces = sap_file(tmp_path, (9000, 0, 0, 0, 0, 0), members=(name,))
    forces.write_text(forces.read_text("utf-8").replace("C1", "</script><i>C1"), "utf-8")
    check(forces, [{"member": "*", **PLATE}]).report(tmp_path / "ends.html")
    steps = """return [column(0), column(4), page.querySelector("article h1").textContent,
        page.images.length, page.scripts.length];"""
    expected = [[name] * 2, ["</script><i>C1"] * 2, f"Member {name}, end i", 0, 1]
    assert in_chromium(tmp_path, steps) == expected


@pytest.mark.parametrize("code", ["aisc360-22-lrfd", "aisc-asd-1989", "csa-s16-14", "en1993-1-8"])
def test_a_sheet_gives_its_rows_utilization(tmp_path, code):
    wrenches = [(20 * i, 60, -9, 1, 2, 30 - 5 * i) for i in range(12)]
    sections = ("IPE 300", "UPN 200", "L150x90x10", "RHS 200x100x8", "CHS 168.3x10", "PL 20x300")
    forces = sap_file(tmp_path, *wrenches, members=range(len(sections)))
    steel = {"steel": "S355", "support_steel": "S235", "part2_thickness": 20}
    joints = [{**PLATE, **steel, "member": i, "section": s} for i, s in enumerate(sections)]
    found = check(forces, joints, code=code)
    for member, end, used in zip(found.member, found.end, found.utilization, strict=True):
        assert found.calculation(member, end).utilization == pytest.approx(used, rel=2e-4)
    found.report(tmp_path / "ends.html", show="*:i", most_sheets=0)
    assert len(titles(tmp_path / "ends.html")) == len(sections)


def test_failures_beyond_the_most_sheets_are_owned_up_to(tmp_path):
    forces = sap_file(tmp_path, (9000, 0, 0, 0, 0, 0), members=("1", "2"))
    joints = [{**PLATE, "member": 1}, {**PLATE, "member": 2, "end": "j", "leg": 7}]
    check(forces, joints).report(page := tmp_path / "ends.html", most_sheets=1)
    assert titles(page) == ["2, end j"]
    assert "The 2 least severe of the failing ends have no sheet" in page.read_text("utf-8")


def test_a_page_with_an_error_is_no_pass(tmp_path):
    joints = [{**PLATE, "member": 21}, {**PLATE, "member": 99}]
    check(ETABS, joints).report(page := tmp_path / "ends.html")
    assert "<strong>INCOMPLETE</strong>" in page.read_text("utf-8")


def test_a_sheet_of_no_end_is_refused(tmp_path):
    with pytest.raises(wd.InputError, match="show is 'B9'"):
        check(ETABS, JOINTS).report(tmp_path / "ends.html", show="B9")
    assert not list(tmp_path.iterdir())
