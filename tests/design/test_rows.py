"""A row says the same alone, in a batch and in an envelope."""

import numpy as np
import pytest

import weldic as wd
from tests.design.formula_text import evaluate

US = {"fexx": [[70], [90], [70], [70]], "units": "kip-in"}
CODES = ("aisc360-22-lrfd", "aisc360-22-asd", "aisc-asd-1989", "csa-s16-14", "en1993-1-8")
PART = wd.Part(0.5, yield_stress=50, tensile_strength=75, grade="S355", joint="edge")
# An ordinary group, a long one, one with short welds, and a line.
GROUPS = wd.WeldGroup.channel([[10], [60], [0.5], [10]], [[5], [5], [0.2], [0]], 0.25, **US)
# Eccentric, concentric, skew, a couple and none.
LOADS = wd.Load(fx=[0, 0, 5, 0, 0], fy=[-9, -9, -9, 0, 0], mz=[90, 0, 0, 50, 0])


def said(state):
    words = state.name, state.clause, state.rule, state.unit, state.formula, state.note
    return words, repr((state.checked, state.demand, state.available, sorted(state.terms.items())))


@pytest.fixture(params=[None, "elastic"])
def design(request, code):
    return {"code": code, "method": request.param, "parts": PART}


@pytest.mark.parametrize("code", CODES)
def test_a_row_says_what_it_would_say_alone(design):
    batch = wd.check(GROUPS, LOADS, **design)
    for i, j in np.ndindex(batch.shape):
        alone = wd.check(GROUPS[i, 0], LOADS[j], **design)
        expected = [said(state) for state in alone.limit_states]
        assert [said(state) for state in batch[i, j].limit_states] == expected
        assert [said(batch.limit_state(s.name)[i][j]) for s in alone.limit_states] == expected
        assert batch[i, j].to_dict() == alone.to_dict()
        assert batch[i, j].not_checked == alone.not_checked


@pytest.mark.parametrize("code", CODES)
def test_an_envelope_shows_each_limit_states_own_formula(design):
    batch = wd.check(GROUPS, LOADS, **design)
    for i, worst in enumerate(batch.envelope()):
        alone = wd.check(GROUPS[i], LOADS, **design).envelope()
        assert [said(s) for s in worst.limit_states] == [said(s) for s in alone.limit_states]
        assert worst.not_checked == alone.not_checked
        assert (worst.to_dict(), type(worst)) == (alone.to_dict(), wd.Envelope)
        for state in worst.limit_states:
            if state.checked:
                assert evaluate(state) == pytest.approx(state.available, rel=1e-12)
                assert state.utilization == batch[i].limit_state(state.name).utilization.max()


def test_an_empty_slice_of_an_envelope_keeps_its_limit_states():
    worst = wd.check(GROUPS, LOADS, code="aisc360-22-lrfd").envelope()
    assert worst[:0].limit_state("weld metal").utilization.shape == (0,)


def test_a_batch_lists_the_formulas_of_its_rows():
    state = wd.check(GROUPS[0], LOADS[:2], code="aisc360-22-lrfd").limit_state("weld metal")
    assert state.formula == f"{state[0].formula}; or {state[1].formula}"
    assert state.rule == "instantaneous centre; or concentric, longitudinal and transverse welds"
    assert np.isnan(state.terms["Rn"]).tolist() == [False, True]


def test_a_row_with_no_answer_adds_nothing_to_the_others_words():
    groups = wd.WeldGroup.line([10, -1], 0.25, fexx=70, units="kip-in")
    batch = wd.check(groups, wd.Load(fy=9), code="aisc360-22-lrfd", errors="mask")
    assert batch.limit_states[0].formula == "{φ} × 0.60 × {F_EXX} × {A_we}"
    assert np.isnan(batch[1].limit_state("weld metal").utilization)
    assert batch[1].not_checked == batch[0].not_checked


@pytest.mark.parametrize("function", [wd.check, wd.size])
def test_the_bits_do_not_depend_on_the_batch_or_the_threads(function):
    rng = np.random.default_rng(0)
    depth, width, leg, force, arm = np.exp(rng.uniform(-1, 3, (5, 3000)))
    groups = wd.WeldGroup.channel(depth, width, leg / 20, fexx=70, units="kip-in")
    loads = wd.Load(fy=force, offset=(arm * (arm > 1), 0))
    design = {"code": "aisc360-22-lrfd", "parts": PART, "errors": "mask"}
    whole = function(groups, loads, **design, threads=2).to_dict()
    order = rng.permutation(3000)[:500]
    for name, values in (
        function(groups[order], loads[order], **design, threads=1).to_dict().items()
    ):
        np.testing.assert_array_equal(values, whole[name][order])


def test_a_presets_derivatives_have_the_same_bits_in_any_batch():
    groups = wd.WeldGroup.i_shape(np.linspace(6, 14, 40), 5, 0.25, fexx=70, units="kip-in")
    load, design = wd.Load(fy=-60, offset=(8.75, 0)), {"code": "csa-s16-14", "gradient": True}
    whole = wd.check(groups, load, **design).gradient
    for row, group in enumerate(groups):
        alone = wd.check(group, load, **design).gradient.to_dict()
        assert alone == whole[row].to_dict()
        assert alone == {name: values[row] for name, values in whole.to_dict().items()}


@pytest.mark.parametrize("depth", [10, [-1], [10], [10, 12], [10, -1]], ids=str)
@pytest.mark.parametrize(
    "thickness", [[-1], [0.5, 0.75], [-1, 0.5], [[-1], [0.5]], [[-1]], np.ones((0, 1))], ids=str
)
def test_parts_change_nothing_in_the_analysis(depth, thickness):
    group = wd.WeldGroup.channel(depth, 5, 0.25, fexx=70, units="kip-in")
    load, part = wd.Load(fy=-60, offset=(8.75, 0)), wd.Part(thickness)
    found = wd.check(group, load, code="aisc360-22-lrfd", parts=part, errors="mask").analysis
    solved = wd.solve(group, load, errors="mask")
    for name in ("load_factor", "residual", "iterations", "movement", "status", "message"):
        np.testing.assert_array_equal(getattr(found, name), getattr(solved, name), strict=True)
