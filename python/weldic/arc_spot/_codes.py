"""Turns nominal strengths into available ones, by a standard's factors or by the user's."""

from __future__ import annotations

from numpy.typing import ArrayLike

from weldic._base.arrays import Floats
from weldic._base.errors import InputError, choose
from weldic._model.inputs import SAFETY_FACTOR, Inputs
from weldic.arc_spot import _s100
from weldic.arc_spot._modes import Resistance
from weldic.arc_spot._names import SPOT_CODES, SpotCode
from weldic.arc_spot._strength import RESEARCH_METHODS
from weldic.arc_spot._weld import Weld

_ASD, _LRFD = "aisi-s100-16-asd", "aisi-s100-16-lrfd"


class SpotRules:
    """AISI S100-16, or a research method with a safety factor."""

    def __init__(
        self,
        inputs: Inputs,
        name: SpotCode,
        safety_factor: ArrayLike | None,
        deck: ArrayLike,
        allowed: tuple[SpotCode, ...] = SPOT_CODES,
    ) -> None:
        self.name = choose("code", name, allowed)
        self.deck = inputs.flag("deck", deck)
        self.safety_factor: Floats | None = None
        if self.name not in RESEARCH_METHODS:
            if safety_factor is not None:
                raise InputError(
                    f"safety_factor is given, but {name!r} has its own factors.",
                    argument="safety_factor",
                )
        elif safety_factor is None:
            raise InputError(f"{name!r} gives nominal strength only; give a safety_factor.")
        else:
            factor = inputs.number("safety_factor", safety_factor, "ratio", SAFETY_FACTOR)
            self.safety_factor = factor

    def tension(self, weld: Weld) -> Resistance:
        """The available strengths in tension."""
        if self.name in RESEARCH_METHODS:
            return self._available(RESEARCH_METHODS[self.name](weld))
        return self._available(_s100.tension(weld, self.deck))

    def shear(self, weld: Weld) -> Resistance:
        """The available strengths in shear."""
        if self.name in RESEARCH_METHODS:
            raise InputError(f"{self.name!r} has no rule for shear; use {_ASD!r} or {_LRFD!r}.")
        return self._available(_s100.shear(weld))

    def _available(self, nominal: Resistance) -> Resistance:
        if self.safety_factor is not None:
            modes = [mode.over(self.safety_factor) for mode in nominal.modes]
        elif self.name == _LRFD:
            modes = [mode.factored() for mode in nominal.modes]
        else:
            modes = [mode.over(mode.omega) for mode in nominal.modes]
        return nominal._replace(modes=modes)
