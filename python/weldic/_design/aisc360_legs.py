"""AISC 360-22's limits on the leg of a fillet weld. Its metric values are not conversions."""

from __future__ import annotations

from typing import Any

import numpy as np

from weldic._base.arrays import Floats
from weldic._base.units import Units
from weldic._model.inputs import at_least, at_most

# The greatest thickness of each row, and each row's least leg.
_TABLE_J2_4 = {
    "in": ((1 / 4, 1 / 2, 3 / 4), (1 / 8, 3 / 16, 1 / 4, 5 / 16)),
    "mm": ((6.0, 13.0, 19.0), (3.0, 5.0, 6.0, 8.0)),
}
# From this thickness up, the leg stays this far inside an edge.
_EDGE = {"in": (1 / 4, 1 / 16), "mm": (6.0, 2.0)}


def least_leg(thinner: Any, units: Units) -> Floats:
    """The least leg for the thinner of the parts joined (Table J2.4)."""
    bounds, legs = _TABLE_J2_4[units.length]
    return np.asarray(np.take(legs, sum(np.logical_not(at_most(thinner, t)) for t in bounds)))


def edge_setback(thickness: Any, units: Units) -> Floats:
    """By how much the leg along an edge must be less than the thickness (J2.2b)."""
    thick, setback = _EDGE[units.length]
    return np.where(at_least(thickness, thick), setback, 0.0)
