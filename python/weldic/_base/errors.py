"""The exceptions, and the status of one row."""

from __future__ import annotations

import difflib
import enum
from collections.abc import Iterable


class InputError(ValueError):
    """An argument is not allowed. The message names it, its value and what is allowed."""

    __module__ = "weldic"


class SolveError(RuntimeError):
    """Valid input has no answer: the group cannot resist the load, or no equilibrium was found."""

    __module__ = "weldic"


class Status(enum.IntEnum):
    """What became of one row. Every status but `OK` comes with NaN results."""

    OK = 0
    INVALID_INPUT = 1
    CANNOT_RESIST = 2
    NOT_CONVERGED = 3
    OUT_OF_SCOPE = 4
    NOTHING_PASSES = 5


def choose(name: str, value: object, allowed: Iterable[str]) -> str:
    """Return `value` if it is one of the allowed names; otherwise list them in an error."""
    if isinstance(value, str) and value in allowed:
        return str(value)
    options = list(allowed)
    close = difflib.get_close_matches(str(value).lower(), options, n=1)
    hint = f" Did you mean {close[0]!r}?" if close else ""
    listed = ", ".join(map(repr, options))
    raise InputError(f"{name} is {value!r}; it must be one of {listed}.{hint}")


def missing_extra(extra: str, error: ImportError) -> ImportError:
    """The error to raise when an optional dependency is absent."""
    return ImportError(
        f"This needs {error.name}, which comes with weldic's '{extra}' extra. "
        f'In the weldic checkout, run: pip install ".[{extra}]"'
    )
