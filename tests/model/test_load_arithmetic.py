"""Sums and multiples of loads, against the statics of their terms."""

import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr

import weldic as wd
from tests.analysis.connections import CHANNEL, COMPONENTS
from tests.model.calls import LRFD

U = pint.UnitRegistry()
DEAD, LIVE = wd.Load(fy=-10, offset=(8.75, 0)), wd.Load(fy=-30, offset=(8.75, 0))


def wrench(load):
    """About the origin or the centroid, whichever the load's point is measured from."""
    values = np.stack([getattr(load, name) for name in COMPONENTS], axis=-1)
    point = np.stack(load.at or load.offset, axis=-1)
    force = values[..., :3]
    return np.concatenate([force, values[..., 3:] + np.cross(point, force)], axis=-1)


def as_met(load):
    return wd.solve(CHANNEL, load).load


def test_the_factored_load_of_design_example_ii_a_26():
    load = 1.2 * DEAD + 1.6 * LIVE
    assert repr(load) == "Load(fy=-60, offset=(8.75, 0))"
    assert wd.check(CHANNEL, load, **LRFD).available == pytest.approx(84.6, rel=0.01)


@pytest.mark.parametrize("placed", ["at", "offset"])
@pytest.mark.parametrize("seed", range(5))
def test_any_combination_is_that_of_the_wrenches(placed, seed):
    random = np.random.default_rng(seed)

    def any_load(shape):
        values = random.normal(size=(9, *shape)) * 10
        point = {placed: tuple(values[6:])}
        return wd.Load(**dict(zip(COMPONENTS, values[:6], strict=True)), **point)

    a, b, c = any_load(()), any_load((4,)), any_load((5, 1))
    k = random.normal(size=4)
    expected = k[:, None] * wrench(a) - wrench(b) / 3 - wrench(c)
    assert wrench(k * a - b / 3 + -c) == pytest.approx(expected)
    assert wrench(sum([-c, +a * k, b / -3])) == pytest.approx(expected)


def test_equal_and_opposite_forces_leave_a_couple():
    couple = wd.Load(fy=10, at=(7, 1)) - wd.Load(fy=10, at=(2, 3))
    expected = wd.check(CHANNEL, wd.Load(mz=50), **LRFD).utilization
    assert wd.check(CHANNEL, couple, **LRFD).utilization == pytest.approx(expected)


@pytest.mark.parametrize(
    "factors",
    [
        [1.2, 0.9],
        (1.2, 0.9),
        np.array([1.2, 0.9]),
        np.ma.array([1.2, 0.9]),
        pd.Series([1.2, 0.9]),
        np.float64(1.2),
        np.float32(0.5),
        np.int64(2),
        np.array(1.2),
    ],
    ids=repr,
)
def test_a_factor_may_stand_on_either_side(factors):
    for load in (factors * DEAD, DEAD * factors):
        assert type(load) is wd.Load
        assert load.fy == pytest.approx(-10 * np.asarray(factors))


def test_a_dimension_of_factors_is_not_paired_with_another():
    loads = wd.Load(fy=xr.DataArray([1, 2], dims="beam"))
    with pytest.raises(wd.InputError, match="factor runs along 'combo'"):
        loads * xr.DataArray([1.2, 0.9], dims="combo")


def test_xarray_on_the_left_gives_an_array_of_loads_that_can_be_stacked():
    loads = xr.DataArray([1.2, 0.9], dims="combo") * DEAD
    with pytest.raises(wd.InputError, match=r"Load.stack\(loads\)"):
        wd.solve(CHANNEL, loads)
    assert wd.Load.stack(loads).fy.tolist() == [-12, -9]


@pytest.mark.parametrize("combine", [sum, wd.Load.stack])
def test_forces_from_the_origin_and_from_the_centroid_are_refused(combine):
    with pytest.raises(wd.InputError, match=r"depends on the group.*at=group.centroid"):
        combine([wd.Load(fy=-60, at=(10, 5)), wd.Load(fx=5)])


def test_a_couple_joins_a_force_however_that_is_placed():
    force, couple = wd.Load(fy=-60, at=(10, 5)), wd.Load(mz=25, offset=(1, 2))
    for load in (force + couple, couple + force, wd.Load() + couple + force):
        assert repr(load) == "Load(fy=-60, mz=25, at=(10, 5))"
    both = wd.Load.stack([couple, force])
    assert both.offset is None
    assert wrench(both)[:, 5].tolist() == [25, -600]


def test_quantities_add_up_in_the_units_of_the_group():
    first = wd.Load(fy=-10 * U.kip, offset=(1 * U.ft, 0))
    second = wd.Load(fx=2000 * U.lbf, mz=1 * U.kip * U.ft, offset=(0, 127 * U.mm))
    assert wrench(as_met(2 * first + second)) == pytest.approx([2, -20, 0, 0, 0, -240 + 12 - 10])


def test_quantities_and_plain_numbers_add_up_where_they_do_not_meet():
    first, second = wd.Load(fy=-10 * U.kip, offset=(3, 0)), wd.Load(fx=2, offset=(3, 0))
    assert wrench(as_met(first + second)) == pytest.approx([2, -10, 0, 0, 0, -30])


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (wd.Load(fy=1 * U.kip), wd.Load(fy=1)),
        (wd.Load(fy=1, at=(3 * U.mm, 0)), wd.Load(fy=1, at=(3, 0))),
        (wd.Load(fy=1 * U.kip, at=(3, 0)), wd.Load(fy=1 * U.kip, at=(4, 0))),
        (wd.Load(fy=1, at=(3 * U.mm, 0)), wd.Load(fy=1, at=(4 * U.mm, 0))),
    ],
)
def test_a_quantity_is_never_added_to_a_plain_number(first, second):
    with pytest.raises(wd.InputError, match="mix Pint quantities with plain numbers"):
        first + second


@pytest.mark.parametrize(
    ("load", "message"),
    [
        ([1, np.nan] * wd.Load() + DEAD, "factor[1] is nan"),
        (DEAD / [1, 0], "divisor[1] is 0"),
        (DEAD / [1, np.inf], "divisor[1] is inf"),
        (DEAD + wd.Load.inclined(1, [0, np.nan]), "angle[1] is nan"),
        (0 * wd.Load(fy=[1, np.nan]) + DEAD, "fy[1] is nan"),
        (DEAD + wd.Load(mz=1, offset=([0, np.nan], 0)), "my[1] is nan"),
    ],
)
def test_a_bad_row_of_a_term_is_a_bad_row_of_the_whole(load, message):
    result = wd.check(CHANNEL, load, **LRFD, errors="mask")
    assert result.passed.tolist() == [True, False]
    assert result.message[1].startswith(message)


@pytest.mark.parametrize(
    ("work", "error", "cause"),
    [
        (lambda: DEAD + 5, TypeError, "'Load' and 'int'"),
        (lambda: 5 + DEAD, TypeError, "'int' and 'Load'"),
        (lambda: DEAD * LIVE, TypeError, "'Load' and 'Load'"),
        (lambda: 1 / DEAD, TypeError, "'int' and 'Load'"),
        (lambda: DEAD / 0, wd.InputError, "divisor is 0"),
        (lambda: DEAD * np.nan, wd.InputError, "factor is nan"),
        (lambda: DEAD * "2", wd.InputError, "factor is '2'"),
        (lambda: DEAD * (2 * U.kip), wd.InputError, "factor is in kip"),
    ],
)
def test_what_is_no_load_is_refused(work, error, cause):
    with pytest.raises(error, match=cause):
        work()
