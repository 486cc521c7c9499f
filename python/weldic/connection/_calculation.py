"""What checking or sizing a connection gives."""

from __future__ import annotations

import html
import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NoReturn

from weldic._base.errors import Status
from weldic._design.limit_states import LimitState, Verdict
from weldic.connection import _text
from weldic.connection._value import Value

if TYPE_CHECKING:
    from weldic.connection._connection import Connection


@dataclass(frozen=True, eq=False, repr=False)
class Calculation:
    """A connection's verdict under all its loads. `str` gives what the command line prints.

    Attributes:
        connection: What was checked.
        sizes: What `size` found, which the results use in place of the file's; empty after `check`.
        results: By load, the result of the type's own check, such as a `weldic.Check`. It is empty
            if no size passes.
        figures: By load, the main numbers, such as the nominal and the available strength.
        message: Why there is no utilization: no size passes, or a load cannot be resisted at all.
    """

    connection: Connection
    sizes: tuple[Value, ...]
    results: dict[str, Verdict]
    figures: dict[str, tuple[Value, ...]]
    message: str

    @cached_property
    def combination(self) -> str | None:
        """The name of the load that governs; None if no size passes."""
        return max(self.results, key=self._severity, default=None)

    @property
    def utilization(self) -> float:
        """The greatest utilization under any load; NaN if there is a `message`."""
        name = self.combination
        return math.nan if name is None else float(self.results[name].utilization)

    @property
    def governing(self) -> str:
        """The limit state with that utilization; "" if there is a `message`."""
        return "" if self.combination is None else str(self.results[self.combination].governing)

    @property
    def passed(self) -> bool:
        """Whether every limit state that was checked holds under every load."""
        return bool(self.results) and all(result.passed for result in self.results.values())

    @cached_property
    def limit_states(self) -> tuple[tuple[str, LimitState], ...]:
        """Each limit state that was checked, under its own worst load: (load, limit state)."""
        worst: dict[str, tuple[str, LimitState]] = {}
        for load, result in self.results.items():
            for state in result.limit_states if result.status == Status.OK else ():
                known = worst.get(state.name)
                if state.checked and not (known and state.utilization <= known[1].utilization):
                    worst[state.name] = load, state
        return tuple(worst.values())

    @cached_property
    def not_checked(self) -> dict[str, str]:
        """The limit states that were left unchecked, each with the reason."""
        states = (state for result in self.results.values() for state in result.limit_states)
        return {state.name: state.note for state in states if not state.checked}

    def to_dict(self) -> dict[str, Any]:
        """All but the formulas, as JSON can hold it: a number that is not finite is None."""
        connection = self.connection
        return {
            **{key: getattr(connection, key) for key in ("name", "type", "code", "units")},
            "passed": self.passed,
            "utilization": _finite(self.utilization),
            "governing": self.governing,
            "combination": self.combination,
            "message": self.message,
            "sizes": _by_name(self.sizes),
            "loads": [
                {
                    "name": name,
                    "passed": bool(result.passed),
                    "utilization": _finite(result.utilization),
                    "governing": result.governing,
                    **_by_name(self.figures[name]),
                }
                for name, result in self.results.items()
            ],
            "limit_states": [
                {
                    "name": state.name,
                    "clause": state.clause,
                    "load": load,
                    "demand": _finite(state.demand),
                    "available": _finite(state.available),
                    "unit": state.unit,
                    "utilization": _finite(state.utilization),
                }
                for load, state in self.limit_states
            ],
            "not_checked": dict(self.not_checked),
            "notes": list(connection.notes),
        }

    def _severity(self, load: str) -> tuple[bool, float]:
        utilization = float(self.results[load].utilization)
        return math.isnan(utilization), utilization

    def __bool__(self) -> NoReturn:
        raise TypeError("A Calculation is neither true nor false; test its `passed`.")

    def __str__(self) -> str:
        return _text.sheet(self)

    def __repr__(self) -> str:
        return f"<Calculation of {self.connection.name!r}: {_text.verdict(self)}>"

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"


def _finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _by_name(values: tuple[Value, ...]) -> dict[str, float | None]:
    return {value.name: _finite(value.value) for value in values}
