import numpy as np
import pytest

import weldic as wd
from tests.aisc_tables import printed_cells
from weldic import manual

CURRENT = [name for name in manual.TABLES if name.startswith("8-")]
US = {"fexx": 70, "units": "kip-in"}
# (table, a, k, angle): what weldic gives where the print is more than 1% away.
EXCEPTIONS = {
    # There are three equilibria, and the Manual prints the highest.
    ("8-5", 0.1, 2.0, 75): pytest.approx(3.530, abs=1e-3),
    # The Manual prints 7.10. This is the NumPy reference's value.
    ("8-10", 0.1, 2.0, 0): pytest.approx(7.193, abs=1e-3),
}


def printed(table):
    return printed_cells(table, "a", "k", "angle_deg", "C").T


@pytest.mark.parametrize("table", CURRENT)
def test_every_printed_coefficient(table):
    rows = printed(table)
    found = manual.coefficient(table, *rows.T[:3])
    for (a, k, angle, c), value in zip(rows, found, strict=True):
        expected = pytest.approx(c, rel=0.01 if a else 0.005)
        assert value == EXCEPTIONS.get((table, a, k, angle), expected)


@pytest.mark.parametrize(
    ("table", "group"),
    [
        ("8-4", lambda k: wd.WeldGroup.vertical_pair(10, 10 * k, 0.25, **US)),
        ("8-5", lambda k: wd.WeldGroup.horizontal_pair(10 * k, 10, 0.25, **US)),
        ("8-7", lambda k: wd.WeldGroup.box(10 * k, 10, 0.25, **US)),
        ("8-8", lambda k: wd.WeldGroup.channel(10, 10 * k, 0.25, **US)),
        ("8-10", lambda k: wd.WeldGroup.angle(10, 10 * k, 0.25, **US)),
    ],
)
def test_check_gives_the_concentric_rows_that_the_specification_has_a_rule_for(table, group):
    rows = printed(table)
    _, k, angle, c = rows[rows[:, 0] == 0].T
    found = wd.check(group(k), wd.Load.inclined(1, angle), code="aisc360-22-lrfd").available
    ratio = found / (0.75 * c * 4 * 10)
    by_rule = (angle == 0) | (table in ("8-4", "8-5"))
    assert by_rule.any()
    assert ratio[by_rule] == pytest.approx(1, abs=0.005)
    # The other rows are printed by a rule of the Manual's own; `check` solves for equilibrium.
    skew = ~by_rule & (k > 0)
    nominal = wd.reference.solve(group(k[skew]), wd.Load.inclined(1, angle[skew])).capacity
    assert found[skew] == pytest.approx(0.75 * nominal, rel=2e-4)


@pytest.mark.parametrize(
    ("table", "k", "angle", "c"),
    [
        ("8-4", 0.3, 0, 3.71),  # parallel welds
        ("8-8", 0.0, 60, 2.60),
        ("8-8", 0.1, 0, 2.23),  # the plain sum
        ("8-8", 0.5, 0, 4.36),  # 0.85 Rwl + 1.5 Rwt
        ("8-6", 0.5, 15, 6.57),  # skew to both directions
        ("8-9", 1.2, 60, 7.82),
        ("8-11", 0.7, 60, 4.10),
    ],
)
def test_concentric_rows(table, k, angle, c):
    assert manual.coefficient(table, 0, k, [angle, -angle, 180 - angle]) == pytest.approx(
        c, rel=0.005
    )


def test_the_1989_tables_allow_the_same_force_in_any_direction_at_a_0():
    tables = manual.TABLES[len(CURRENT) :]
    lengths = [2, 2, 3, 3, 2, 2, 1.5, 1.5]  # for k = 0.5
    for table, length in zip(tables, lengths, strict=True):
        assert manual.coefficient(table, 0, 0.5, [0, 40]) == pytest.approx(0.928 * length, rel=1e-4)


def test_broadcasting_and_scalars():
    a, k = np.array([[0], [0.3], [7]]), [0, 0.45, 11]
    table = manual.coefficient("8-11a", a, k, 22.5)
    assert table.shape == (3, 3)
    for i, j in np.ndindex(3, 3):
        one = manual.coefficient("8-11a", a[i, 0], k[j], 22.5)
        assert (type(one), one) == (float, table[i, j])
    assert manual.coefficient("8-6", [], 1).shape == (0,)


@pytest.mark.parametrize("table", ["8-8", "XXIII"])
def test_bad_input(table):
    with pytest.raises(wd.InputError, match=r"one of '8-4'.*'XXVI'"):
        manual.coefficient("8-12", 1, 1)
    with pytest.raises(wd.InputError, match=r"a\[1\] is -1"):
        manual.coefficient(table, [1, -1], 1)
    found = manual.coefficient(
        table, [0, -1, 0, 0, 0], [1, 1, -1, np.inf, 1], [30, 0, 30, 30, np.inf], errors="mask"
    )
    assert np.isnan(found).tolist() == [False, True, True, True, True]


def test_alternate_method_2_runs_from_the_vertical_to_the_concentric_coefficient():
    # At 10° the formula dips below Co, which the Manual makes its floor.
    assert manual.alternate_method_2(1, 2, [0, 10, 90]) == pytest.approx([1, 1, 2])
    assert manual.alternate_method_2(2, 1, 90) == 2
    with pytest.raises(wd.InputError, match="from 0 to 90"):
        manual.alternate_method_2(1, 2, 120)
    assert np.isnan(manual.alternate_method_2([1, 0], 2, 30, errors="mask")).tolist() == [0, 1]
