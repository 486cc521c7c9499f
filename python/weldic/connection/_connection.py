"""A connection as its file gives it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from weldic._base.errors import InputError, SolveError, Status
from weldic.connection._calculation import Calculation
from weldic.connection._model import Model, NothingPassesError, load_name, require_answer
from weldic.connection._value import Value


@dataclass(frozen=True, eq=False)
class Connection:
    """One connection and its load combinations.

    Attributes:
        name: The file's `name`, or else the stem of its path.
        type, code, units: As in the file, in their standard spelling.
        path: The file.
        inputs: The values of each table but the loads, by title: "weld", "part 1". Options at the
            top of the file come under "connection".
        loads: The values of each load combination, by its name.
        notes: What the reader must know, such as the entities skipped in a drawing.
    """

    name: str
    type: str
    code: str
    units: str
    path: Path = field(repr=False)
    inputs: dict[str, tuple[Value, ...]] = field(repr=False)
    loads: dict[str, tuple[Value, ...]] = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)
    _model: Model = field(repr=False)

    def check(self) -> Calculation:
        """Check the connection, at the file's sizes, under every load."""
        with naming(self.path):
            return self._calculate(())

    def size(self) -> Calculation:
        """Find the sizes that pass under every load, and check them. The file's are ignored."""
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


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Starts an error's message with the file that it is about."""
    try:
        yield
    except (InputError, SolveError) as error:
        raise type(error)(f"{path}: {error}") from None
