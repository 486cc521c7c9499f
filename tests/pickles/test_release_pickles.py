"""The pickles of release 76c37c3 open, show what they showed then, and still work."""

import math
import subprocess
import sys

import numpy as np
import pytest

import weldic as wd
from tests.design.since_release import most_wall_shear, without_new_limits
from tests.pickles.samples import CODES, LRFD, US
from tests.pickles.stored import ABSENT, Sample, differences, reopened, samples_in, shown
from weldic._migration import release

SAMPLES = samples_in("76c37c3", "76c37c3-edge-cases")
BY_NAME = {sample.name: sample for sample in reversed(SAMPLES)}
NEW_ATTRIBUTES = {
    *((kind, "second_hand") for kind in ("Calculation", "Check", "Envelope", "LimitState")),
    *((kind, "weld") for kind in ("Arc", "Line")),
    ("Check", "deduct_ends"),
    ("Check", "gradient"),
    ("CheckedSchedule", "sources"),
    ("LimitState", "derivations"),
    ("Sizing", "required_throat"),
    ("Sizing", "throat"),
    ("WeldGroup", "throats"),
    ("CheckedSchedule", "all_passed"),
    ("Drawing", "notes"),
    ("LimitState", "rule"),
    ("Layout", "not_checked"),
    ("LengthSizing", "not_checked"),
    ("Sizing", "required_web_leg"),
    ("Sizing", "web_leg"),
    ("WeldGroup", "profile"),
}
# The constant in a part's shear demand by the IC method was corrected.
SHEAR_RISE = 1.00712


def is_term(found):
    return len(found.owners) > 1 and found.owners[-2].get("terms") is found.owners[-1]


def is_new(found):
    attribute = found.owners[-1].get("type"), found.key
    return found.old == ABSENT and (is_term(found) or attribute in NEW_ATTRIBUTES)


def is_renamed_class(found):
    renamed = found.old == "Strength" and found.new in ("GroupStrength", "JointStrength")
    return found.key == "type" and renamed


def is_higher_shear(found):
    owner = found.owners[-1]
    name = owner.get("name") or np.array(owner.get("governing", ""))[found.index]
    is_shear = name.startswith("part ") and " shear " in name
    return is_shear and found.old < found.new <= found.old * SHEAR_RISE


def is_shear_in_the_walls(found, opened):
    """The release let every weld's steel share a standing part's shear."""
    if found.owners[-1].get("name") not in ("part 2 shear yield", "part 2 shear rupture"):
        return False
    demand = opened.limit_state("part 2 shear yield").demand[found.index]
    most = most_wall_shear(opened.group, opened.load)[found.index]
    return found.new > found.old and demand <= most * (1 + 1e-9)


def is_of_a_failed_row(found):
    """Its terms have no values."""
    check = next((each for each in found.owners[::-1] if each.get("type") == "Check"), None)
    if check is None or np.array(check["status"])[found.index] in (0, "OK"):
        return False
    return math.isnan(found.new)


def lists_its_rules(found):
    state = found.owners[-2] if is_term(found) else found.owners[-1]
    return state.get("formula") == "{R}" and found.key in ("formula", "note", "clause", "R")


def is_1989_rounding(found):
    is_1989 = found.owners[0].get("code") == "aisc-asd-1989"
    return is_1989 and found.new == pytest.approx(found.old, rel=1e-8)


def is_worse_under_combined_actions(found):
    """The release checked a part for one action at a time."""
    if found.key == "governing":
        return " combined " in found.new
    is_verdict = found.owners[-1].get("type") in ("Check", "Envelope")
    is_worse = {"utilization": lambda: found.new > found.old, "passed": lambda: not found.new}
    return is_verdict and found.key in is_worse and is_worse[found.key]()


def is_intended(found):
    if is_new(found) or is_renamed_class(found) or lists_its_rules(found):
        return True
    if found.key in ("demand", "utilization") and is_higher_shear(found):
        return True
    if found.key in ("available", "utilization") and is_1989_rounding(found):
        return True
    return is_term(found) and is_of_a_failed_row(found)


def is_within_tolerance_in_the_second_row(found):
    row = found.index[-1 if found.key == "centre" else 0]
    return row == 1 and found.new == pytest.approx(found.old, rel=1e-4, abs=1e-7)


def is_the_mirrored_critical_point(found):
    """A circle of diameter 8 under a vertical load has one above its middle, and one below."""
    return found.key == "critical_point" and found.new == pytest.approx(8 - found.old, abs=1e-6)


def governed_by_combined_actions(now):
    return any(" combined " in name for name in np.ravel(now.get("governing", "")))


@pytest.mark.parametrize("age", ["new", "used"])
@pytest.mark.parametrize("sample", [s for s in SAMPLES if s.name != "check-short-weld"], ids=str)
def test_it_shows_what_it_showed_and_pickles_again(sample, age):
    opened, then = sample.open(age), sample.shown_then()
    now = shown(opened)
    found = [f for f in differences(then, without_new_limits(now, then)) if not is_intended(f)]
    if isinstance(now, dict) and governed_by_combined_actions(now):
        found = [each for each in found if not is_worse_under_combined_actions(each)]
    found = [each for each in found if not is_shear_in_the_walls(each, opened)]
    # Its second circle is a short weld, so it is solved again, to the solver's default tolerance.
    if str(sample) == "76c37c3-edge-cases/circle":
        found = [each for each in found if not is_within_tolerance_in_the_second_row(each)]
        found = [each for each in found if not is_the_mirrored_critical_point(each)]
    assert found == []
    assert list(differences(now, shown(reopened(opened)))) == []


def checked_again(old):
    options = {name: getattr(old, name) for name in ("code", "method", "directional", "end_loaded")}
    return wd.check(old.group, old.load, parts=old.parts, errors="mask", **options)


@pytest.mark.filterwarnings("ignore:The joints differ")
@pytest.mark.parametrize("code", CODES)
def test_an_old_check_is_todays_row_by_row_and_sizes_and_envelopes(code, monkeypatch):
    # Solved here, because processors agree only within the solver's tolerance.
    original = release._solutions
    monkeypatch.setattr(release, "_solutions", lambda *given: np.nan * original(*given))
    old = BY_NAME[f"checks-{code}"].open("used")
    new = checked_again(old)
    for row in np.ndindex(old.shape):
        assert list(differences(shown(old[row]), shown(new[row]))) == []
    assert list(differences(shown(old.envelope()), shown(new.envelope()))) == []
    sizes = [shown(each.size(axis=1, errors="mask")) for each in (old, new)]
    assert list(differences(*sizes)) == []


@pytest.mark.parametrize("name", ["checks-csa-s16-14", "bad-part-row", "parts-add-an-axis"])
def test_an_old_check_shows_its_stored_analysis(name, monkeypatch):
    original = release._solutions
    monkeypatch.setattr(release, "_solutions", lambda *given: 2 * original(*given))
    old = BY_NAME[name].open()
    stored = np.array(BY_NAME[name].shown_then()["analysis"]["load_factor"])
    np.testing.assert_array_equal(old.analysis.load_factor, 2 * stored)


@pytest.mark.parametrize("age", ["new", "used"])
def test_an_old_check_of_a_short_weld_is_solved_again(age, monkeypatch):
    """The release took its ductility as well as its strength."""
    sample, original = BY_NAME["check-short-weld"], release._solutions
    monkeypatch.setattr(release, "_solutions", lambda *given: 2 * original(*given))
    old, then = sample.open(age), sample.shown_then()
    gained = {"profile": None, "throats": pytest.approx([0.5 * math.sqrt(0.5)] * 2)}
    assert [shown(old.group), shown(old.load)] == [then["group"] | gained, then["load"]]
    assert list(differences(shown(old), shown(checked_again(old)))) == []
    assert old.available == pytest.approx(then["available"], rel=0.005)


def test_an_old_envelope_agrees_with_its_check_and_its_limit_states():
    sample = BY_NAME["envelopes"]
    envelope = sample.open()
    assert envelope.utilization[0] > sample.shown_then()["utilization"][0] * 1.007
    for row in envelope:
        worst = row.limit_state(row.governing)
        assert row.utilization == pytest.approx(row.check.utilization, rel=1e-12)
        assert row.utilization == pytest.approx(worst.utilization, rel=1e-12)


@pytest.mark.parametrize("name", ["length", "layout"])
def test_an_old_search_says_that_it_does_not_know_what_was_unchecked(name):
    old = BY_NAME[name].open()
    for each in (old, old[...], reopened(old)):
        [entry] = each.not_checked
        assert "did not record" in entry


def test_old_inputs_are_solved_and_checked():
    group, load, part, law = (
        BY_NAME[name].open() for name in ("circle", "load", "part", "butler-kulak")
    )
    new = wd.WeldGroup.circle(8, 0.25, **US), wd.Load(fy=[-60, -30], mx=4, at=(10, 5, 1))
    new_law = wd.ButlerKulak(strength_factor=0.9, deformation_factor=0.6)
    assert shown(wd.solve(group, load, law=law)) == shown(wd.solve(*new, law=new_law))
    new_part = wd.Part([0.5, 0.75], yield_stress=50, tensile_strength=65, joint="edge")
    checks = wd.check(group, load, parts=part, **LRFD), wd.check(*new, parts=new_part, **LRFD)
    assert list(differences(*map(shown, checks))) == []


def test_old_results_do_their_further_work():
    assert "weld metal" in wd.report.render(BY_NAME["calculation-lug"].open("used"))
    stresses = BY_NAME["elastic-with-its-field"].open()
    assert stresses.stress_at(1, 2) == wd.elastic(stresses.group, stresses.load).stress_at(1, 2)
    sized = BY_NAME["connection"].open().size(), BY_NAME["sized-calculation"].open()
    assert list(differences(*(shown(each.sizes) for each in sized))) == []
    assert BY_NAME["workbook"].open().to_dict()["width"] == ["5 in", 5]


@pytest.mark.parametrize("name", ["check", "bearing-reference", "calculation-gusset", "schedule"])
def test_it_opens_in_a_process_that_has_not_imported_weldic(name):
    code = "import pickle, sys; print(ascii(repr(pickle.load(sys.stdin.buffer))))"
    data = Sample("76c37c3", name).read("used.pickle")
    if sys.platform == "win32" and b"PosixPath" in data:
        pytest.skip("Windows cannot open the path in a pickle that was made on Linux")
    done = subprocess.run([sys.executable, "-c", code], input=data, capture_output=True, check=True)
    assert done.stdout.decode().strip() == ascii(repr(BY_NAME[name].open()))


def test_serving_old_names_imports_no_lazy_package():
    code = "import sys, weldic; print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    lazy = tuple(f"weldic.{name}" for name in ("connection", "dxf", "plot", "report", "schedule"))
    assert [name for name in done.stdout.split() if name.startswith(lazy)] == []
