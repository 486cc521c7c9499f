"""The element law beside Butler and Kulak's coupons, and `solve` beside the Manual's tables."""

import numpy as np

import weldic as wd
from validation import manual_cells
from validation.markdown import table

# Butler and Kulak's Table 1: θ, then the tested mean and the prediction of the strength (kips/in),
# and the same for the deformation (in).
TABLE_1 = [
    (0, 10.9, 10.9, 0.101, 0.105),
    (30, 14.6, 14.6, 0.049, 0.042),
    (60, 14.1, 15.4, 0.031, 0.031),
    (90, 15.5, 15.7, 0.026, 0.026),
]
# Far finer than the digits shown, so that every machine writes the same page.
_TOLERANCE = 1e-7


def section() -> str:
    """The page's section on weld groups."""
    return "\n\n".join(("## Weld groups", _coupons(), _in_plane(), _out_of_plane()))


def _coupons() -> str:
    law, rows = wd.ButlerKulak(), []
    for angle, tested, printed, tested_slip, printed_slip in TABLE_1:
        strength = law.ultimate_strength(angle, 0.25, fexx=60, units="kip-in")
        slip = law.ultimate_deformation(angle, 0.25, units="kip-in")
        rows.append(
            (angle, tested, printed, f"{strength:.2f}", tested_slip, printed_slip, f"{slip:.4f}")
        )
    header = ["θ", "R tested", "R printed", "R", "Δ tested", "Δ printed", "Δ"]
    return f"""### Butler and Kulak's law

Table 1 of Butler and Kulak (1971) gives the mean ultimate load R (kips/in) and deformation Δ (in)
of 23 coupons with 1/4 in E60 welds, and prints what their equations predict. The law was fitted to
these coupons, so this checks the code and not the law.

{table(header, rows)}"""


def _in_plane() -> str:
    rows, ratios = [], []
    for name, cells in manual_cells.PRINTED.items():
        angle, a, k, printed = np.transpose(cells)
        found = _coefficient(*manual_cells.connection(name, angle, a, k))
        ratios += list(found / printed)
        rows += [
            (name, *cell, f"{c:.3f}", f"{c / cell[-1]:.3f}")
            for cell, c in zip(cells, found, strict=True)
        ]
    lowest = _coefficient(*manual_cells.connection("8-5", 75, 0.1, 2.0))
    return f"""### The AISC Manual's coefficients

In these {len(rows)} cells of Tables 8-4 to 8-11a (16th edition), `solve` gives {min(ratios):.3f} to
{max(ratios):.3f} times the printed C. The printed numbers are AISC's, from
[two public transcriptions](sources.md#the-reports).

{table(["Table", "Angle", "a", "k", "C printed", "C", "C / printed"], rows)}

`solve` differs from the tables in three known ways:

- Table 8-5 at 75°, a = 0.1 and k = 2.0 has three equilibria. The Manual prints 3.76, one of the
  higher two; `solve` gives {lowest:.3f}.
- In a larger sample of 1,460 cells, only one other is more than 1% off: in Table 8-10 at a = 0.1,
  `solve` gives 1.3% more than the print.
- The rows for a = 0 follow the Specification's rules for concentric loads, and are not results of
  the instantaneous centre method."""


def _out_of_plane() -> str:
    a, printed = np.transpose(manual_cells.OUT_OF_PLANE)
    found = _coefficient(*manual_cells.bent_pair(0, a))
    rows = [(x, p, f"{c:.3f}", f"{c / p:.3f}") for x, p, c in zip(a, printed, found, strict=True)]
    return f"""### A load out of the plane

Table 8-4's column for k = 0 also serves for two lines that are bent out of their plane. Here they
are solved that way, with all six components and no bearing.

{table(["a", "C printed", "C", "C / printed"], rows)}"""


def _coefficient(group: wd.WeldGroup, load: wd.Load):
    return wd.solve(group, load, tolerance=_TOLERANCE).load_factor
