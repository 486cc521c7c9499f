"""An error says in its attributes which argument is at fault, and what might mend it."""

import pickle

import numpy as np
import pytest

import weldic as wd
from weldic._base.errors import complaint_of
from weldic._base.result import complaint_at

US = {"fexx": 70, "units": "kip-in"}
GROUP, LOAD = wd.WeldGroup.channel(10, 5, 0.375, **US), wd.Load(fy=-60, offset=(8, 0))
LRFD = {"code": "aisc360-22-lrfd"}


def tees():
    flange = {"flange_width": 6, "flange_thickness": 0.5}
    return wd.bearing.tee([8, -1], 0.4, 0.25, **flange, yield_stress=36, **US)


@pytest.mark.parametrize(
    ("call", "argument", "hint"),
    [
        (lambda: wd.WeldGroup.line(8, -1, **US), "leg", ""),
        (lambda: wd.WeldGroup.line(8, 1, fexx="E7", units="kip-in"), "fexx", ""),
        (
            lambda: wd.WeldGroup.line(8, 1, fexx=70, units="kipin"),
            "units",
            "Did you mean 'kip-in'?",
        ),
        (lambda: wd.Load(fy="down"), "fy", ""),
        (lambda: wd.Load(at=(0, 0), offset=(0, 0)), "", ""),
        (lambda: wd.solve(GROUP, LOAD, threads=0), "threads", ""),
        (
            lambda: wd.solve(GROUP, wd.Load(fy=[1, np.nan])),
            "fy",
            'With errors="mask" the others are still computed.',
        ),
        (lambda: wd.check(GROUP, LOAD, **LRFD, parts=[wd.Part(-1)]), "parts[0].thickness", ""),
        (lambda: wd.check(GROUP, LOAD, code="en1993-1-8", method="ic"), "method", ""),
        (
            lambda: wd.check(GROUP, LOAD, code="en1993-1-8"),
            "parts",
            'For example, parts=Part(tensile_strength=490, grade="S355").',
        ),
    ],
)
def test_an_error_and_its_pickle_name_the_argument_and_the_hint(call, argument, hint):
    with pytest.raises(wd.InputError) as caught:
        call()
    assert b"weldic._" not in pickle.dumps(vars(caught.value))
    for error in (caught.value, pickle.loads(pickle.dumps(caught.value))):
        assert (error.argument, error.hint) == (argument, hint)
        assert str(error) == str(caught.value) == f"{complaint_of(error).text} {hint}".strip()


def test_an_error_can_be_made_from_text_alone():
    error = wd.InputError("text")
    assert (str(error), error.argument, error.hint) == ("text", "", "")


def test_a_failed_row_has_its_message_in_parts():
    result = wd.solve(wd.WeldGroup.line([8, -1], 0.25, **US), LOAD, errors="mask")
    complaint = complaint_at(result, (1,))
    assert (complaint.argument, complaint.position) == ("depth", (1,))
    assert complaint.rest == "is -1; it must be finite and zero or more."
    assert complaint.text == result.message[1]


@pytest.mark.parametrize(
    "analyse",
    [
        lambda joint: wd.reference.solve_bearing(joint, 9),
        lambda joint: wd.bearing.working_stress(joint, 9, method=1),
        lambda joint: wd.bearing.check(joint, 10, 9, safety_factor=2),
    ],
)
def test_a_row_taken_from_a_batch_answers_for_its_own_faults_alone(analyse):
    assert analyse(tees()[0]).status == wd.Status.OK
    with pytest.raises(wd.InputError, match=r"^length is -1; it must be from 1e-6 to 1e9\.$"):
        analyse(tees()[1])
    with pytest.raises(wd.InputError, match=r"^length\[0\] is -1; .* That is row \[0\]; 1 of 2"):
        analyse(tees()[::-1])
