"""A connection as its file gives it, and its calculation. Each refers to the other."""

from __future__ import annotations

import html
import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NoReturn

from weldic._base.arrays import Values
from weldic._base.errors import InputError, SolveError, Status, located
from weldic._base.stored import Stored
from weldic._base.units import UnitsName
from weldic._design.limit_states import LimitState, Verdict
from weldic.connection import _text
from weldic.connection._model import Model, NothingPassesError, load_name, require_answer
from weldic.connection._value import Value, ratio


@dataclass(frozen=True, eq=False)
class Connection(Stored):
    """One connection and its load combinations, from `connection.read`.

    Attributes:
        name: The file's `name`, or else the stem of its path.
        type: The type of connection, such as "weld-group", in its standard spelling.
        code: The design code, such as "aisc360-22-lrfd", in its standard spelling.
        units: "kip-in", "N-mm" or "kN-mm"; the units of every value and result.
        path: The file.
        inputs: The `Value` objects of each table but the loads, by title, such as "weld" or
            "part 1". Options at the top of the file come under "connection".
        loads: The `Value` objects of each load combination, by its name.
        notes: What the reader must know, such as the entities skipped in a drawing.

    Examples:
        >>> import weldic as wd
        >>> from pathlib import Path
        >>> _ = Path("bracket.toml").write_text('''
        ... format = 1
        ... type = "weld-group"
        ... units = "kip-in"
        ... code = "aisc360-22-lrfd"
        ... weld = {shape = "channel", depth = 10, width = 5, leg = "3/8", fexx = "E70"}
        ... load = [{name = "1.2D + 1.6L", fy = -60, offset = [8.75, 0]}]
        ... ''')
        >>> bracket = wd.connection.read("bracket.toml")
        >>> bracket.name, list(bracket.loads)
        ('bracket', ['1.2D + 1.6L'])
        >>> [value.text for value in bracket.inputs["weld"]]
        ['channel', '10 in', '5 in', '3/8 in', 'E70']
    """

    name: str
    type: str
    code: str
    units: UnitsName
    path: Path = field(repr=False)
    inputs: dict[str, tuple[Value, ...]] = field(repr=False)
    loads: dict[str, tuple[Value, ...]] = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)
    _model: Model = field(repr=False)

    def check(self) -> Calculation:
        """Check the connection, at the file's sizes, under every load.

        Returns:
            A `Calculation`, with `passed`, `utilization`, `governing`, `combination` and
            `not_checked`. A connection that fails, or cannot resist a load at all, is no error;
            `passed` is then false.

        Raises:
            InputError: The file gives no size to check, or a value is not allowed or is outside the
                method's limits.
            SolveError: No equilibrium was found.

        Examples:
            >>> import weldic as wd
            >>> from pathlib import Path
            >>> _ = Path("bracket.toml").write_text('''
            ... format = 1
            ... type = "weld-group"
            ... units = "kip-in"
            ... code = "aisc360-22-lrfd"
            ... weld = {shape = "channel", depth = 10, width = 5, leg = "3/8", fexx = "E70"}
            ... load = [{name = "1.2D + 1.6L", fy = -60, offset = [8.75, 0]}]
            ... ''')
            >>> calculation = wd.connection.read("bracket.toml").check()
            >>> calculation.passed, round(calculation.utilization, 2), calculation.governing
            (True, 0.71, 'weld metal')
        """
        with naming(self.path):
            return self._calculate(())

    def size(self) -> Calculation:
        """Find the sizes that pass under every load, and check them. The file's are ignored.

        They are the least leg or throat of a weld group or a bearing joint, the least thickness and
        leg of a seat, the least diameter of an arc spot weld, or the greatest spacing of a deck's
        welds.

        Returns:
            A `Calculation` at those sizes, which are in its `sizes`, in inches or mm. If no size
            passes, its `passed` is false and its `message` says why.

        Raises:
            InputError: A value is not allowed, or is outside the method's limits.
            SolveError: No equilibrium was found.

        Examples:
            >>> import weldic as wd
            >>> from pathlib import Path
            >>> _ = Path("bracket.toml").write_text('''
            ... format = 1
            ... type = "weld-group"
            ... units = "kip-in"
            ... code = "aisc360-22-lrfd"
            ... weld = {shape = "channel", depth = 10, width = 5, leg = "3/8", fexx = "E70"}
            ... load = [{name = "1.2D + 1.6L", fy = -60, offset = [8.75, 0]}]
            ... ''')
            >>> sizes = wd.connection.read("bracket.toml").size().sizes
            >>> {size.name: round(size.value, 4) for size in sizes}["leg"]  # in
            0.3125
        """
        with naming(self.path):
            try:
                return self._calculate(self._model.size())
            except NothingPassesError as error:
                return Calculation(self, (), {}, {}, f"No size passes. {error}")

    def _calculate(self, sizes: tuple[Value, ...]) -> Calculation:
        model, chosen = self._model, {size.name: size.value for size in sizes}
        results, figures, messages = {}, {}, []
        for load in model.loads:
            name = load_name(load)
            results[name] = result = model.check(load, chosen)
            require_answer(result)
            figures[name] = model.figures(result) if result.status == Status.OK else ()
            if result.status != Status.OK:
                messages.append(f"Under {name!r}: {result.message}")
        return Calculation(self, sizes, results, figures, next(iter(messages), ""))


@dataclass(frozen=True, eq=False, repr=False)
class Calculation(Stored):
    """A connection's verdict under all its loads, from `Connection.check` or `Connection.size`.

    Read `passed` and `not_checked` first. `str` gives what the command line prints, and
    `weldic.report.write` a calculation sheet.

    Attributes:
        connection: The `Connection` that was checked.
        sizes: What `size` found, as `Value` objects in inches or mm. The results use them in place
            of the file's. It is empty after `check`.
        results: By load, the result of the type's own check, such as a `weldic.Check`. It is empty
            if no size passes.
        figures: By load, the main numbers as `Value` objects, such as the nominal and the available
            strength.
        message: Why there is no utilization, if no size passes or a load cannot be resisted at all;
            otherwise "".

    Examples:
        >>> import weldic as wd
        >>> from pathlib import Path
        >>> _ = Path("bracket.toml").write_text('''
        ... format = 1
        ... type = "weld-group"
        ... units = "kip-in"
        ... code = "aisc360-22-lrfd"
        ... weld = {shape = "channel", depth = 10, width = 5, leg = "3/8", fexx = "E70"}
        ... load = [{name = "1.2D + 1.6L", fy = -60, offset = [8.75, 0]}]
        ... ''')
        >>> calculation = wd.connection.read("bracket.toml").check()
        >>> calculation.combination, list(calculation.not_checked)
        ('1.2D + 1.6L', ['base metal', 'least leg', 'greatest leg'])
        >>> round(calculation.results["1.2D + 1.6L"].available, 1)  # kips
        84.2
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
        """Each `LimitState` that was checked, under its own worst load.

        Each is a pair of that load's name and the limit state.
        """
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

    @property
    def second_hand(self) -> tuple[str, ...]:
        """The limit states that rest on a provision that was not read in the standard itself."""
        states = (state for result in self.results.values() for state in result.limit_states)
        return tuple(dict.fromkeys(state.name for state in states if state.second_hand))

    def to_dict(self) -> dict[str, Any]:
        """All but the formulas, as JSON can hold it: a number that is not finite is None.

        Returns:
            A dict of the connection's "name", "type", "code" and "units"; the verdict's "passed",
            "utilization", "governing", "combination" and "message"; and "sizes", "loads",
            "limit_states", "not_checked", "second_hand" and "notes". The numbers are in the
            connection's units.

        Examples:
            >>> import weldic as wd
            >>> from pathlib import Path
            >>> _ = Path("bracket.toml").write_text('''
            ... format = 1
            ... type = "weld-group"
            ... units = "kip-in"
            ... code = "aisc360-22-lrfd"
            ... weld = {shape = "channel", depth = 10, width = 5, leg = "3/8", fexx = "E70"}
            ... load = [{name = "1.2D + 1.6L", fy = -60, offset = [8.75, 0]}]
            ... ''')
            >>> summary = wd.connection.read("bracket.toml").check().to_dict()
            >>> state = summary["limit_states"][0]
            >>> state["name"], round(state["available"], 1), state["unit"]
            ('weld metal', 84.2, 'kip')
        """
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
            "second_hand": list(self.second_hand),
            "notes": list(connection.notes),
        }

    def _severity(self, load: str) -> tuple[bool, float]:
        utilization = float(self.results[load].utilization)
        return math.isnan(utilization), utilization

    def _verdict(self) -> str:
        """One line that starts with PASS or FAIL."""
        if self.message:
            return f"FAIL. {self.message}"
        count = len(self.not_checked)
        return (
            f"{'PASS' if self.passed else 'FAIL'}. "
            f"Utilization {ratio(self.utilization)}: "
            f"{self.governing} under {self.combination!r}."
            + (f" {count} not checked." if count else "")
        )

    def __bool__(self) -> NoReturn:
        raise TypeError("A Calculation is neither true nor false; test its `passed`.")

    def __str__(self) -> str:
        connection = self.connection
        method = getattr(next(iter(self.results.values()), None), "method", "")
        basis = connection.type, connection.code, _text.METHODS.get(method), connection.units
        return _text.page(
            [connection.name, ", ".join(filter(None, basis))],
            _text.inputs(inputs_in_force(self), connection.loads),
            connection.notes,
            _text.loads(self.results, self.figures),
            _text.limit_states(self.limit_states, connection._model.detailing, len(self.results)),
            _text.not_checked(self.not_checked),
            _text.second_hand(self.second_hand),
            [*_text.sizes(self.sizes), self._verdict()],
        )

    def __repr__(self) -> str:
        return f"<Calculation of {self.connection.name!r}: {self._verdict()}>"

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"


def _finite(value: Values) -> float | None:
    return float(value) if math.isfinite(value) else None


def _by_name(values: tuple[Value, ...]) -> dict[str, float | None]:
    return {v.name: v.value if isinstance(v.value, bool) else _finite(v.value) for v in values}


def model_of(connection: Connection) -> Model:
    """What turns the connection's tables into calls of the analysis."""
    return connection._model


def inputs_in_force(calculation: Calculation) -> dict[str, list[Value]]:
    """The connection's inputs, without the sizes that the calculation has replaced."""
    found, sized_in = (
        {size.name for size in calculation.sizes},
        calculation.connection._model.sized_in,
    )
    # Sizing keeps only the proportion of unequal legs, and finds a PJP's throat and not its groove.
    found |= {"other_leg"} if "leg" in found else set()
    found |= {"groove_depth"} if "throat" in found else set()
    return {
        title: [v for v in values if v.name not in found or not title.startswith(sized_in)]
        for title, values in calculation.connection.inputs.items()
    }


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Starts an error's message with the file that it is about."""
    try:
        yield
    except InputError as error:
        raise located(f"{path}: ", error) from None
    except SolveError as error:
        raise SolveError(f"{path}: {error}") from None
