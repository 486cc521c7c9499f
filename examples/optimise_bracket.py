"""Cuts the weld metal of a channel bracket under 20 load combinations, with a check's gradients.

It needs SciPy. The unknowns are the depth, the width and the leg, in inches.
"""

import numpy as np
from scipy.optimize import minimize

import weldic as wd

CODE = "aisc360-22-lrfd"
ARM = 12.0  # from the web to the load, which acts at mid-depth
# A deep, narrow channel and a shallow, wide one are both local minima, so try a start near each.
STARTS = ((12.0, 4.0, 1 / 2), (8.0, 8.0, 1 / 2))
BOUNDS = ((6.0, 18.0), (2.0, 10.0), (5 / 16, 5 / 8))

# Factored loads in kips: five levels of gravity, each with a horizontal force in four cases.
FY = -np.repeat([10.0, 25.0, 40.0, 50.0, 60.0], 4)
FX = np.outer([165.0, 150.0, 115.0, 70.0, 20.0], [-1.0, -0.5, 0.5, 1.0]).ravel()


def bracket(depth, width, leg):
    group = wd.WeldGroup.channel(depth, width, leg, fexx="E70", units="kip-in")
    return group, wd.Load(fx=FX, fy=FY, at=(ARM, depth / 2))


def volume(x):
    depth, width, leg = x
    return (depth + 2 * width) * leg**2 / 2


def volume_gradient(x):
    depth, width, leg = x
    return np.array([leg**2 / 2, leg**2, (depth + 2 * width) * leg])


def margins(x):
    """One for each combination: a single margin, their least, would have kinks."""
    return 1 - wd.check(*bracket(*x), code=CODE, tolerance=1e-8).utilization


def margin_gradients(x):
    gradient = wd.check(*bracket(*x), code=CODE, tolerance=1e-8, gradient=True).gradient
    # The load stays at mid-depth, so it rises by half of any change in the depth.
    by_depth = gradient.dimensions["depth"] + gradient.point[:, 1] / 2
    return -np.column_stack([by_depth, gradient.dimensions["width"], gradient.leg])


def optimise(start):
    constraint = {"type": "ineq", "fun": margins, "jac": margin_gradients}
    best = minimize(
        volume, start, jac=volume_gradient, bounds=BOUNDS, constraints=constraint, method="SLSQP"
    )
    if not best.success:
        raise RuntimeError(best.message)
    return best


def brute_force(step=0.25):
    """The best of a grid of depths and widths, each with the least leg that it needs."""
    depth, width = np.meshgrid(*(np.arange(low, high + step / 2, step) for low, high in BOUNDS[:2]))
    sized = wd.size(*bracket(depth[..., None], width[..., None], 1.0), code=CODE, axis=-1)
    leg = np.maximum(sized.required_leg, BOUNDS[2][0])
    designs = np.array([depth, width, leg])[:, leg <= BOUNDS[2][1]]
    return designs[:, volume(designs).argmin()], leg.size * len(FY)


if __name__ == "__main__":
    rows = []
    for start in STARTS:
        best = optimise(start)
        rows += [("start", start, ""), ("  optimised", best.x, (best.nfev + best.njev) * len(FY))]
    rows.append(("brute force", *brute_force()))
    print(f"{'':12} depth  width    leg  metal (in^3)  utilization  checks")
    for name, x, count in rows:
        sizes = f"{x[0]:6.2f} {x[1]:6.2f} {x[2]:6.4f}"
        print(f"{name:11} {sizes} {volume(x):13.4f} {1 - margins(x).min():12.4f} {count:>7}")
