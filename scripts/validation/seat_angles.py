"""Seat angles beside Lyse and Schreiner's tables and the AISC Manual's."""

import numpy as np

from validation.markdown import table
from weldic import datasets, seat_angle

# Section IV, 2(c): yield by deflection came at this share of the load that scaled the whitewash.
DEFLECTION_YIELD = 0.833


def section() -> str:
    """The page's section on seat angles."""
    parts = (_stress_factors(), _yield_loads(), _fillet_radius(), _aisc())
    return "\n\n".join(("## Seat angles", *parts))


def _stress_factors() -> str:
    printed = datasets.load("seat_angles_stress_factors")
    sizes = printed["thickness"], printed["fillet_radius"], printed["lever_arm"]
    factor, alpha = seat_angle.stress_factor(*sizes), seat_angle.critical_angle(*sizes)
    ratio = factor / printed["stress_factor"]
    columns = (*sizes, printed["critical_angle"], alpha, printed["stress_factor"], factor, ratio)
    header = ["t (in)", "r (in)", "a (in)", "α printed", "α", "K printed", "K", "K / printed"]
    return f"""### Stress factors

Lyse and Schreiner (1935) found their Table 4 on a coarse grid of angles. weldic finds the true
maximum, which is {ratio.min():.3f} to {ratio.max():.3f} times the printed value.
t is the angle's thickness, r its fillet's radius and a the lever arm;
[Seat angles](seat-angles.md#lyse-and-schreiners-procedure) defines K and α.

{table(header, _rows(columns, "g g g g .1f .3f .3f .3f"))}"""


def _yield_loads() -> str:
    tests = datasets.load("seat_angles_series_a")
    predicted = seat_angle.yield_load(
        tests["thickness"],
        tests["fillet_radius"],
        tests["length"],
        yield_stress=tests["yield_stress"],
        lever_arm=tests["lever_arm"],
        units="kip-in",
    )
    ratio = tests["angle_yield"] / predicted
    known = np.isfinite(ratio)
    spread = tests["roller_length"] == tests["length"]
    full, short = ratio[known & spread], ratio[known & ~spread]
    by_deflection = DEFLECTION_YIELD * full
    names = ("specimen", "thickness", "fillet_radius", "lever_arm", "angle_yield")
    columns = [column[known] for column in (*(tests[name] for name in names), predicted, ratio)]
    header = [
        "Specimen",
        "t (in)",
        "r (in)",
        "a (in)",
        "Test (kips)",
        "Predicted",
        "Test / predicted",
    ]
    return f"""### Yield loads

The test load, from Table 2, is the one at which whitewash scaled on the angle's fillet. It is
[ambiguous](sources.md#gaps-in-the-scans) for {np.count_nonzero(~known)} specimens, which
are left out.

- Loaded along their whole length, {full.size} angles carried {full.min():.2f} to {full.max():.2f} \
times the prediction: {full.mean():.2f} on average, with a coefficient of variation of \
{full.std(ddof=1) / full.mean():.2f}.
- Loaded through short rollers, A 644X-1 and A 644Y-1 scaled early, at {short[0]:.2f} and \
{short[1]:.2f} times the prediction. The method takes the reaction as spread over the whole length.
- Scaling lags yield. The report's load-deflection curves yielded at {DEFLECTION_YIELD:.1%} of the \
scaling load on average. On that basis the mean ratio is {by_deflection.mean():.2f} and the least \
{by_deflection.min():.2f}, so the prediction is not a lower bound. The report puts its own \
predictions about 10% below the tests; these are {1 - 1 / by_deflection.mean():.0%} below.

{table(header, _rows(columns, "s g g g .1f .1f .2f"))}"""


def _fillet_radius() -> str:
    models = datasets.load("seat_angles_photoelastic")
    rows = (models["side"] == "compression") & np.isfinite(models["stress_ratio"])
    names = ("thickness", "fillet_radius", "lever_arm", "stress_ratio")
    t, r, a, measured = (models[name][rows] for name in names)
    predicted = seat_angle.stress_factor(t, r, a) / seat_angle.stress_factor(t, 0.5, a)
    ratio = measured / predicted
    header = ["t (in)", "r (in)", "a (in)", "Measured", "Predicted", "Measured / predicted"]
    return f"""### Fillet radius

Lyse and Stewart measured the fillet's peak stress in photoelastic models, as a share of that with
a 1/2 in fillet. Measured over predicted runs from {ratio.min():.2f} to {ratio.max():.2f}, with a \
mean of {ratio.mean():.2f}. In {np.count_nonzero(ratio > 1)} of the {ratio.size} cases it is above \
1: there the theory credits a larger fillet with more than was measured.

{table(header, _rows((t, r, a, measured, predicted, ratio), "g g g .3f .3f .2f"))}"""


def _aisc() -> str:
    cases = (
        ("Welds 8 in long", "weld metal", 8, (66.7, 44.5)),
        ("Welds 7 in long", "weld metal", 7, (53.4, 35.6)),
        ("Outstanding leg", "angle flexure", 8, (90.0, 59.9)),
    )
    rows = []
    for label, name, weld_length, published in cases:
        for design, value in zip(("LRFD", "ASD"), published, strict=True):
            result = seat_angle.check_aisc(
                0,
                thickness=5 / 8,
                leg=5 / 16,
                length=8,
                outstanding_leg=4,
                weld_length=weld_length,
                yield_stress=36,
                fexx="E70",
                bearing_length=17 / 16,
                code=f"aisc360-22-{design.lower()}",
                units="kip-in",
            )
            rows.append((label, design, value, f"{result.limit_state(name).available:.2f}"))
    return f"""### The AISC Manual's seats

An A36 angle 5/8 in thick and 8 in long, with a 4 in outstanding leg, 5/16 in E70 welds and a
bearing length of 1 1/16 in. The published values are second-hand.

{table(["Part", "Design", "Published (kips)", "weldic"], rows)}"""


def _rows(columns, formats: str) -> list[list[str]]:
    return [list(map(format, row, formats.split())) for row in zip(*columns, strict=True)]
