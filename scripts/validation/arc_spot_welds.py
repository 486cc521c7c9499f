"""Arc spot welds beside AISI's example and LaBoube and Yu's surviving tests."""

import numpy as np

from validation.markdown import table
from weldic import arc_spot, datasets

# GC sheet's measured strength is lost, so it is bracketed by the two ends of Eq. 13's slope.
STRENGTHS = {"GC": (48.0, 55.2), "GE": (82.0, 82.0)}


def section() -> str:
    """The page's section on arc spot welds."""
    return "\n\n".join(("## Arc spot welds", _example(), _tests()))


def _example() -> str:
    rows = []
    for load, design, published in (
        ("tension", "ASD", 1.51),
        ("tension", "LRFD", 2.27),
        ("shear", "ASD", 3.05),
    ):
        result = arc_spot.check(
            0.060,
            0.625,
            effective_diameter=0.375,
            yield_stress=33,
            tensile_strength=45,
            fexx="E60",
            tension=0,
            shear=0,
            code=f"aisi-s100-16-{design.lower()}",
            units="kip-in",
        )
        available = result.available_tension if load == "tension" else result.available_shear
        rows.append((load.capitalize(), design, published, f"{2 * available:.3f}"))
    return f"""### AISI S100-16

Example IV-2 of AISI's Design Manual has two 5/8 in welds through a 0.060 in sheet. The published
values are second-hand.

{table(["Load", "Design", "Published (kips)", "weldic"], rows)}"""


def _tests() -> str:
    tests = datasets.load("arc_spot_eccentric")
    predicted = arc_spot.tension(
        tests["thickness"],
        tests["diameter"],
        tensile_strength=np.transpose([STRENGTHS[name] for name in tests["material"]]),
        fexx="E70",
        eccentric=True,
        washer_thickness=tests["washer_thickness"],
        units="kip-in",
    ).nominal
    ratio = tests["failure_load"] / predicted
    bare, washered = ratio[:, tests["washer"] == "none"], ratio[0, tests["washer"] != "none"]
    rows = [
        (name, diameter, washer, f"{load:.3f}", _span(predicted[:, i], 3), _span(ratio[:, i], 2))
        for i, (name, diameter, washer, load) in enumerate(
            zip(*map(tests.get, ("specimen", "diameter", "washer", "failure_load")), strict=True)
        )
    ]
    header = ["Specimen", "d (in)", "Washer", "Test (kips)", "Predicted", "Test / predicted"]
    low, high = STRENGTHS["GC"]
    return f"""### Eccentric tension

These are two of LaBoube and Yu's (1991) tables, both of 0.029 in sheet under eccentric load: GC is
ASTM A446 Grade C, and GE is Grade E. The predictions include the 50% reduction. This comparison is
weak, because the sheets' measured strengths are [mostly missing](sources.md#gaps-in-the-scans).

- GC sheet is **assumed** to have a tensile strength of {low:g} to {high:g} ksi, over which the \
prediction falls by {1 - predicted[1, 0] / predicted[0, 0]:.0%}. The mean ratio is then \
{_span(bare.mean(axis=1), 2)}, and the least {_span(bare.min(axis=1), 2)}. The report's mean, of \
0.59 to 0.66 before the reduction, is 1.18 to 1.32 on this scale.
- GE sheet measured 99.83 ksi, and is taken at the rules' limit of 82 ksi. With washers, the ratio \
is {_span(washered, 2)}. Had the washers lifted the reduction, it would be \
{_span(washered / 2, 2)}; the two lowest welds were too small for their washers' holes.

{table(header, rows)}"""


def _span(values, digits: int) -> str:
    low, high = (f"{value:.{digits}f}" for value in (values.min(), values.max()))
    return low if low == high else f"{low} to {high}"
