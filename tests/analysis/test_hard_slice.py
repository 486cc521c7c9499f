"""A seeded slice of the random cases that solvers get wrong."""

import numpy as np

import weldic as wd
from tests.analysis.connections import both_laws, plane_and_space
from tests.analysis.hard_cases import hard_cases


@both_laws
@plane_and_space
def test_every_hard_case_has_an_answer(law, spatial):
    result = wd.solve(*hard_cases(3_000 if spatial else 15_000, 11, spatial=spatial), law=law)
    assert (np.isfinite(result.load_factor) & (result.load_factor > 0)).all()


@both_laws
@plane_and_space
def test_hard_cases_agree_with_the_reference(law, spatial):
    group, load = hard_cases(60 if spatial else 200, 12, spatial=spatial)
    found, expected = (s(group, load, law=law).load_factor for s in (wd.solve, wd.reference.solve))
    # Each is within 1e-4 of an equilibrium, and in this slice they find the same ones.
    np.testing.assert_allclose(found, expected, rtol=2e-4)
