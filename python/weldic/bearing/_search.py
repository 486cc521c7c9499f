"""A search for the least value that passes, over a whole batch at once."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from weldic._base.arrays import Floats, Truths

_SCAN = 24
_BISECTIONS = 24


def least_that_passes(passes: Callable[[Floats], Truths], low: Floats, high: Floats) -> Floats:
    """For each row, the least value from `low` to `high` that passes; NaN if none is found.

    More is not always better, so the range is scanned upwards, more closely near `low`, before the
    first step that passes is bisected.
    """
    below, found = low, np.full(np.shape(low), np.nan)
    for i in range(_SCAN + 1):
        trial = high if i == _SCAN else low + (high - low) * (i / _SCAN) ** 2
        found = np.where(np.isnan(found) & passes(trial), trial, found)
        searching = np.isnan(found)
        below = np.where(searching, trial, below)
        if not searching.any():
            break
    if not np.any(found > below):
        return found
    for _ in range(_BISECTIONS):
        trial = np.where(np.isnan(found), high, (below + found) / 2)
        good = passes(trial) & ~np.isnan(found)
        below, found = np.where(good, below, trial), np.where(good, trial, found)
    return found
