"""Rows that share a vector cannot affect one another, however unlike or invalid they are."""

import numpy as np
import pytest

import weldic as wd
from tests.analysis.connections import E70, LAWS

ROWS, PLACES = 160, 20
# The lanes take groups of up to 16 lines.
LINE_COUNTS = (1, 2, 3, 4, 9, 16, 17)


def ragged_rows():
    """Lines scattered among padding, under plane, spatial, extreme and invalid loads."""
    rng = np.random.default_rng(0)
    counts = rng.choice(LINE_COUNTS, (ROWS, 1))
    is_weld = rng.permuted(np.arange(PLACES) < counts, axis=1)
    ends = rng.normal(0, 3, (ROWS, PLACES, 4))
    segments = np.where(is_weld[..., None], ends, ends[..., :1])
    legs = np.where(rng.random((ROWS, 1)) < 0.5, 0.25, rng.uniform(0.2, 0.5, (ROWS, PLACES)))
    loads = rng.normal(size=(ROWS, 6)) * rng.choice([1, 1, 1e-50, 1e50, 1e200], (ROWS, 1))
    loads[rng.random(ROWS) < 0.5, 2:5] = 0
    loads[5::31] = 0
    loads[::11, 1] = np.nan
    segments[::13, :, 1] = np.inf
    legs[::17] = -1
    return segments, legs, loads, is_weld


def solve(segments, legs, loads, **options):
    group = wd.WeldGroup.from_segments(segments, legs, **E70)
    load = wd.Load(**dict(zip(("fx", "fy", "fz", "mx", "my", "mz"), loads.T, strict=True)))
    return wd.solve(group, load, errors="mask", **options)


def bits(*arrays):
    return [np.asarray(array).tobytes() for array in arrays]


def answers(result):
    return bits(result.load_factor, result.movement, result.residual, result.iterations)


def derivatives(gradient, welds):
    by_weld = gradient.segments[welds], gradient.legs[welds]
    return bits(*by_weld, gradient.load, gradient.point)


@pytest.mark.parametrize("tolerance", [1e-2, 1e-4, 1e-7])
@pytest.mark.parametrize("law", LAWS)
def test_a_padded_row_among_strangers_has_the_bits_that_it_has_alone(law, tolerance):
    segments, legs, loads, is_weld = ragged_rows()
    options = {"law": law, "tolerance": tolerance}
    whole = solve(segments, legs, loads, gradient=True, **options)
    assert answers(whole) == answers(solve(segments, legs, loads, **options))
    for i, welds in enumerate(is_weld):
        row = slice(i, i + 1)
        alone = solve(segments[row, welds], legs[row, welds], loads[row], gradient=True, **options)
        assert answers(whole[i]) == answers(alone[0])
        assert derivatives(whole.gradient[i], welds) == derivatives(alone.gradient[0], ...)


def test_only_rows_with_a_strength_have_derivatives_and_padding_has_none():
    segments, legs, loads, is_weld = ragged_rows()
    loads[np.abs(loads) > 1e100] = 1
    result = solve(segments, legs, loads, gradient=True)
    has_strength = np.isfinite(result.load_factor)
    assert {*result.status} == {wd.Status.OK, wd.Status.INVALID_INPUT, wd.Status.CANNOT_RESIST}
    gradient = result.gradient
    for part in (gradient.segments, gradient.legs, gradient.load, gradient.point):
        assert np.isfinite(part[has_strength]).all()
        assert np.isnan(part[~has_strength]).all()
    padding = has_strength[:, None] & ~is_weld
    assert not gradient.segments[padding].any()
    assert not gradient.legs[padding].any()
