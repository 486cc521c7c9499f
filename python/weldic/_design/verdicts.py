"""A case's limit states, and the utilization that follows from them."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property, reduce
from typing import Any

import numpy as np

from weldic._base.arrays import Values
from weldic._base.result import masked
from weldic._design.case import Case
from weldic._design.limit_states import LimitState, Verdict, is_checked
from weldic._design.names import DETAILING


class FilletVerdict(Verdict):
    """A verdict on fillet welds, whose limits on legs and lengths count only once broken."""

    @cached_property
    def utilization(self) -> Values:
        """The greatest demand over available strength."""
        strengths = [state for state in self.limit_states if state.name not in DETAILING]
        limits = [state for state in self.limit_states if state.name in DETAILING]
        return masked(utilization(strengths, limits), self._faults, self.shape)


def limit_states(case: Case) -> tuple[tuple[LimitState, ...], ...]:
    """The limit states of the weld metal, of the base metal, and of detailing."""
    code = case.options.code
    with np.errstate(all="ignore"):
        weld_metal = code.weld_metal(case, code.long_weld_factor(case))
        return weld_metal, code.base_metal(case), code.detailing(case)


def checked(states: Iterable[LimitState]) -> list[LimitState]:
    """The limit states that have numbers. A weld group's are checked in all rows or in none."""
    return [state for state in states if is_checked(state)]


def greatest(states: Iterable[LimitState]) -> Any:
    """The greatest utilization among the limit states; zero if none was checked."""
    return reduce(np.maximum, (state.utilization for state in checked(states)), np.float64(0.0))


def utilization(strengths: Iterable[LimitState], detailing: Iterable[LimitState]) -> Any:
    """The greatest utilization. A detailing limit counts only once it is broken."""
    strength = greatest(strengths)
    limits = greatest(detailing)
    return np.maximum(strength, np.where(limits > 1, limits, 0.0))


def utilization_of(case: Case) -> Any:
    """Analyse a case, and give each row's utilization; NaN for a bad row."""
    weld_metal, base_metal, detailing = limit_states(case.analysed())
    return utilization(weld_metal + base_metal, detailing)
