"""What each type of connection adds to the sheet."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, ClassVar

from weldic._base.units import SYSTEMS
from weldic._design.limit_states import SingleState, Verdict
from weldic.connection import Calculation
from weldic.connection._connection import model_of
from weldic.report._blocks import Block, Step

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Working:
    """The working under one load."""

    # What no input would bring into the check.
    beyond_scope: ClassVar[str]

    def __init__(self, calculation: Calculation, load: str) -> None:
        connection = calculation.connection
        self.code, self.units = connection.code, SYSTEMS[connection.units]
        self.result: Verdict = calculation.results[load]
        self.load = {value.name: value.value for value in connection.loads[load]}
        self._tables = {
            title: {value.name: value.value for value in values}
            for title, values in connection.inputs.items()
        }
        for title in model_of(connection).sized_in:
            found = {size.name: size.value for size in calculation.sizes}
            self._tables[title] = self.given(title) | found

    def given(self, table: str) -> dict[str, Any]:
        """One of the file's tables, with the sizes that were found in place of its own."""
        return self._tables.get(table, {})

    def assumptions(self) -> Iterable[str]:
        """What the method takes for granted, and the defaults that it used."""
        raise NotImplementedError

    def draw(self, ax: Axes) -> str:
        """Draw the connection under this load, and return a caption."""
        raise NotImplementedError

    def properties(self) -> Iterable[Block]:
        """The working that is the same under every load."""
        return ()

    def analysis(self) -> Iterable[Block]:
        """From the load to what the limit states need, with the check of equilibrium."""
        raise NotImplementedError

    def steps(self, state: SingleState) -> Iterable[Step]:
        """How the terms and the demand of one limit state follow from the inputs."""
        return ()
