"""Holds today's verdicts to those of release 76c37c3: numbers, formulas, terms and messages.

Set WELDIC_CORPUS to run a larger corpus from scripts/record_corpus.py.
"""

import json
import os
import re

import pytest

from tests.design.corpus import RECORDED, answer, differences, recorded, tolerance_of

PROBLEMS = recorded(os.environ.get("WELDIC_CORPUS", RECORDED))
# The peak of (1 + 0.5 sin^1.5 θ) cos θ, over the value that the release took for it.
ALONG_PEAK_RATIO = 1.0339 / 1.0266


@pytest.mark.parametrize("call", sorted({problem["call"] for problem in PROBLEMS}))
def test_the_answers_are_those_of_the_release(call):
    found = [
        f"problem {number}{difference}"
        for number, problem in enumerate(PROBLEMS)
        if problem["call"] == call
        for difference in compare(problem, json.loads(json.dumps(answer(problem))))
    ]
    assert found == []


def test_the_comparison_sees_a_change():
    problem = next(p for p in PROBLEMS if p["answer"].get("utilization", 0) > 0.5)
    for change in (
        {"utilization": problem["answer"]["utilization"] * 0.999},
        {"not_checked": [""]},
    ):
        assert compare(problem, answer(problem) | change)


def compare(problem, new):
    old = json.loads(json.dumps(problem["answer"]))
    shear_along_a_weld(problem, old, new)
    if "error" not in old and "error" not in new:
        for intended in (rows_with_no_answer, ties, seats_share_the_clauses):
            intended(problem, old, new)
    return list(differences(old, new, tolerance_of(problem)))


# Each of these takes one intended difference out of the two answers.


def rows_with_no_answer(problem, old, new):
    """They have no working, and say only which limit states a sound joint would have."""
    if old["status"] and "group" in problem:
        for answered in (old, new):
            answered.pop("not_checked", None)
            states = answered.get("limit_states", [])
            answered["limit_states"] = [state["name"] for state in states if state["checked"]]


def shear_along_a_weld(problem, old, new):
    """The release's bound on a part's shear was too low, by up to 0.7%."""

    def accept_rise(before, after):
        return after if before <= after <= before * ALONG_PEAK_RATIO * (1 + 1e-4) else before

    if not problem["options"].get("parts") or problem["options"].get("method") == "elastic":
        return
    for before, after in zip(
        old.get("limit_states", []), new.get("limit_states", []), strict=False
    ):
        if "shear" in before["name"]:
            before["demand"] = accept_rise(before["demand"], after["demand"])
    if "shear" in old.get("governing", ""):
        old["utilization"] = accept_rise(old["utilization"], new["utilization"])
    pattern = re.compile(r"(?<=shear yield is )[\d.]+|(?<=shear rupture is )[\d.]+")
    before, after = (pattern.search(answered["message"]) for answered in (old, new))
    if before and after:
        old["message"] = pattern.sub(
            str(accept_rise(float(before[0]), float(after[0]))), old["message"]
        )


def ties(problem, old, new):
    """Rounding picks among welds that are equally stressed, and layouts that are equally light."""
    if problem["call"] == "size_layout" and new["volume"] <= old["volume"] * (1 + 1e-8):
        old |= {key: new[key] for key in ("dimensions", "leg", "volume")}
    before, after = (answered.get("limit_states") or [None] for answered in (old, new))
    if isinstance(before[0], dict) and "a" in before[0]["terms"] and "a" in after[0]["terms"]:
        for state in (before[0], after[0]):
            throat = state["terms"].pop("a")
            state["demand"], state["available"] = (
                state["demand"] / throat,
                state["available"] / throat,
            )


def seats_share_the_clauses(problem, old, new):
    """A seat has the symbols, the clauses' names and the limits on legs of a weld group."""
    if not problem["call"].startswith("seat_angle"):
        return
    for state, today in zip(old["limit_states"], new["limit_states"], strict=True):
        state["clause"] = state["clause"].replace("360-22, ", "360-22 ")
        state["formula"] = state["formula"].replace("Fy}", "F_y}").replace("FEXX", "F_EXX")
        if state["name"].endswith(" leg"):
            state["note"] = today["note"]
        if state["name"] == "greatest leg":
            setback = state["terms"]["setback"] = today["terms"]["setback"]
            state["demand"], state["available"] = (
                state["demand"] - setback,
                state["available"] - setback,
            )
            state["formula"] = "{t} − {setback}"
            if old["governing"] == state["name"]:
                old["utilization"] = state["demand"] / state["available"]
