"""Bearing joints beside Dawe and Kulak's 16 tests."""

import numpy as np

import weldic as wd
from validation.markdown import table
from weldic import bearing, datasets

BLOCKS = ("triangular", "parabolic", "rectangular")
E60 = {"fexx": "E60", "units": "kip-in"}


def section() -> str:
    """The page's section on bearing joints."""
    tests = datasets.load("bearing_specimens")
    rows = [dict(zip(tests, row, strict=True)) for row in zip(*tests.values(), strict=True)]
    each = [_predictions(row) for row in rows]
    predicted = {name: np.array([row[name] for row in each]) for name in each[0]}
    parts = (_against_tests(tests, predicted), _against_report(tests, predicted))
    return "\n\n".join(("## Bearing joints", *parts))


def _predictions(row: dict) -> dict[str, float]:
    flanges = ("flange_width", "flange_thickness", "compression_width")
    names = ("length", "thickness", "leg", "yield_stress", *flanges * (row["kind"] != "plate"))
    joint = getattr(bearing, row["kind"])(**{name: row[name] for name in names}, **E60)
    law = wd.ButlerKulak.from_coupons(
        row["coupon_strength"], row["coupon_deformation"], 0.25, **E60
    )
    e = row["eccentricity"]

    def capacity(**options) -> float:
        return bearing.solve(joint, e, **options).capacity

    return {
        **{block: capacity(law=law, block=block) for block in BLOCKS},
        **{f"{block}, 1972": capacity(law=law, block=block, procedure="1972") for block in BLOCKS},
        "no coupons": capacity(),
        "Lesik-Kennedy": capacity(law="lesik-kennedy"),
        "no bearing": wd.solve(_welds(row), wd.Load(fy=-1, offset=(0, 0, e))).capacity,
        "Method 1": bearing.working_stress(joint, e, method=1).allowable_load,
        "Method 2": bearing.working_stress(joint, e, method=2).allowable_load,
    }


def _welds(row: dict) -> wd.WeldGroup:
    x, top, flange = row["thickness"] / 2, row["length"], row["flange_thickness"]
    upper, lower = row["flange_width"] / 2, row["compression_width"] / 2
    lines = [
        (-x, 0, -x, top),
        (x, 0, x, top),
        (-upper, top + flange, upper, top + flange),
        (-lower, -flange, lower, -flange),
    ]
    count = {"plate": 2, "tee": 3, "i_shape": 4}[row["kind"]]
    return wd.WeldGroup.from_segments(lines[:count], row["leg"], **E60)


def _against_tests(tests, predicted: dict) -> str:
    loads = [
        [name, f"{load:.1f}", *(f"{column[i]:.1f}" for column in predicted.values())]
        for i, (name, load) in enumerate(zip(tests["specimen"], tests["test_load"], strict=True))
    ]
    plates = tests["series"] == 1
    ratios = {name: tests["test_load"] / column for name, column in predicted.items()}

    def summary(r) -> list[str]:
        spread = r.std(ddof=1) / r.mean()
        values = r.mean(), spread, r.min(), r.max(), r[plates].mean(), r[~plates].mean()
        return [f"{value:.2f}" for value in values]

    scatter = [[name, *summary(r)] for name, r in ratios.items()]
    header = ["Method", "Mean", "CoV", "Least", "Greatest", "Mean, plates", "Mean, T and I"]
    return f"""### Test loads

Dawe and Kulak (1972) broke eight plates (A), four T welds (B) and four I welds (C). The
thicknesses and most of the legs of B and C are [assumed](sources.md#gaps-in-the-scans).
Loads are in kips.

- The columns named for a stress block use Butler and Kulak's law, scaled to each series' coupons.
- "no coupons" is `bearing.solve` with its defaults, and "Lesik-Kennedy" changes only the law.
- "no bearing" is `weldic.solve` with its defaults.
- [Methods 1 and 2](bearing.md#working-stress) give allowable loads, so their ratios are
  factors of safety.

{table(["Specimen", "Test", *predicted], loads)}

Test over prediction, with its coefficient of variation (CoV):

{table(header, scatter)}

The method is a prediction, not a lower bound. With the defaults, \
{np.count_nonzero(ratios["no coupons"] < 1)} of the 16 specimens broke below it, the worst at \
{ratios["no coupons"].min():.2f} of it."""


def _against_report(tests, predicted: dict) -> str:
    plates, rows = tests["series"] == 1, []
    for label, which in (("5.1(a), plates", plates), ("5.1(b), T and I", ~plates)):
        row = [label]
        for suffix in (", 1972", ""):
            gaps = np.array([predicted[b + suffix] / tests[b] - 1 for b in BLOCKS])[:, which]
            row.append(f"{gaps.min():+.1%} to {gaps.max():+.1%}")
        rows.append(row)
    return f"""### The report's own predictions

Each row covers 24 printed values: eight specimens with three stress blocks.

{table(["Table", '`procedure="1972"`', '`procedure="converged"`'], rows)}"""
