"""Shop sizes, by the core's rounding, for the joints that are sized in Python."""

from __future__ import annotations

import numpy as np

from weldic import _core
from weldic._base.arrays import Floats, Values
from weldic._base.units import Units


def shop_size(required: Values, units: Units) -> Floats:
    """The least multiple of 1/16 in or 1 mm that is no less than `required`, to within rounding."""
    return np.asarray(_core.shop_size(required, units.code))


def shop_step(units: Units) -> float:
    """1/16 in or 1 mm."""
    return float(shop_size(0.0, units))


def passing_size(exact: Values, units: Units) -> Floats:
    """The shop size for an exact one, with the margin that keeps its check from reading 1 + ε."""
    return shop_size(exact * _core.sizing_margin, units)
