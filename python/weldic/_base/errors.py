"""The exceptions, and the status of one row."""

from __future__ import annotations

import enum
import importlib
import inspect
import re
import warnings
from collections.abc import Iterable
from typing import NamedTuple, TypeVar

from weldic._base.suggestions import letters_of, nearest_name, units_remedy

Name = TypeVar("Name", bound=str)

_ARGUMENT = re.compile(r"[a-z_]\w*(?:\[\d+\])?(?:\.\w+)*")
# The arguments that name a standard, which people write as its cover does.
_CITATIONS = ("code", "method")


class InputError(ValueError):
    """An argument is not allowed. The message names it, its value and what is allowed.

    It is a `ValueError`.

    Attributes:
        argument: The name at fault, such as "parts[0].thickness"; "" if no one argument is.
        hint: The sentence of the message that suggests a remedy; "" if it has none.

    Examples:
        >>> import weldic as wd
        >>> try:
        ...     wd.WeldGroup.line(10, leg=-0.25, fexx="E70", units="kip-in")
        ... except wd.InputError as error:
        ...     print(error.argument)
        ...     print(error)
        leg
        leg is -0.25; it must be finite and greater than zero.
    """

    argument: str = ""
    hint: str = ""
    # The fields of a `Complaint`, as a plain tuple so that a pickle names no private class.
    _complaint: tuple[str, str, tuple[int, ...], str, str] | None = None

    def __init__(self, *args: object, argument: str = "", hint: str = "") -> None:
        super().__init__(*args)
        self.argument, self.hint = argument, hint


class SolveError(RuntimeError):
    """The input is valid, but has no answer.

    The group cannot resist the load, no equilibrium was found, or no size passes. It is a
    `RuntimeError`. With `errors="mask"` the row gets a `Status` instead.

    Examples:
        >>> import weldic as wd
        >>> one_line = wd.WeldGroup.line(10, leg=1 / 4, fexx="E70", units="kip-in")
        >>> try:
        ...     wd.solve(one_line, wd.Load(my=50))
        ... except wd.SolveError as error:
        ...     print(error)
        The group cannot resist the load: its welds lie on one line, and the load has a moment
        about it.
    """


class Status(enum.IntEnum):
    """What became of one row of a batch. Every status but `OK` comes with NaN results.

    `OK` does not mean that a connection passes: that is a check's `passed`. Without
    `errors="mask"`, a row with any other status raises `InputError` or `SolveError`.

    Attributes:
        OK: The row has an answer.
        INVALID_INPUT: A value is not allowed, or is too large or too small to compute with.
        CANNOT_RESIST: The welds lie on one line and the load has a moment about it; or they are all
            plugs and slots, and the load pulls on them.
        NOT_CONVERGED: No equilibrium was found.
        OUT_OF_SCOPE: The method or the code does not cover the row.
        NOTHING_PASSES: No size within the bounds passes.

    Examples:
        >>> import weldic as wd
        >>> groups = wd.WeldGroup.line(10, leg=[1 / 4, 0], fexx="E70", units="kip-in")
        >>> result = wd.solve(groups, wd.Load(fy=-50), errors="mask")
        >>> (result.status == wd.Status.OK).tolist()
        [True, False]
        >>> result[1].status.name
        'INVALID_INPUT'
    """

    OK = 0
    INVALID_INPUT = 1
    CANNOT_RESIST = 2
    NOT_CONVERGED = 3
    OUT_OF_SCOPE = 4
    NOTHING_PASSES = 5


class Complaint(NamedTuple):
    """What is wrong, in parts, so that a file or a schedule can say it with names of its own.

    Attributes:
        subject: An argument, such as "parts[0].thickness", or words such as "The group".
        rest: What follows the subject, such as "is -1; it must be finite."
        position: Of the value at fault, within the subject's array.
        lead: What comes before the subject.
        about: The argument at fault, where the subject is more than its name.
    """

    subject: str
    rest: str
    position: tuple[int, ...] = ()
    lead: str = ""
    about: str = ""

    @property
    def argument(self) -> str:
        """The name of the argument at fault; "" if no one argument is."""
        return self.about or argument_named(self.subject)

    @property
    def text(self) -> str:
        """The whole message."""
        subject = f"{self.subject}{subscript(self.position)} " if self.subject else ""
        return f"{self.lead}{subject}{self.rest}"


def argument_named(subject: str) -> str:
    """The subject of a message if it is an argument's name, and "" if it is words."""
    return subject if _ARGUMENT.fullmatch(subject) else ""


def subscript(index: tuple[int, ...]) -> str:
    """An index as it is written after a name; nothing for a scalar."""
    return f"[{', '.join(map(str, index))}]" if index else ""


def refusal(complaint: Complaint, hint: str = "") -> InputError:
    """The error that makes a complaint, and then gives a hint."""
    text = f"{complaint.text} {hint}" if hint else complaint.text
    error = InputError(text, argument=complaint.argument, hint=hint)
    error._complaint = (*complaint,)
    return error


def complaint_of(error: InputError) -> Complaint:
    """What `refusal` was given. For any other error, its whole message with no subject."""
    return Complaint(*error._complaint) if error._complaint else Complaint("", str(error))


def located(place: str, error: InputError) -> InputError:
    """The same error, with a message that starts by saying where it is."""
    return InputError(f"{place}{error}", argument=error.argument, hint=error.hint)


def choose(name: str, value: object, allowed: Iterable[Name], argument: str = "") -> Name:
    """Return `value` if it is one of the allowed names; otherwise list them in an error.

    Give `argument` where `name` is more than the argument's name. A code or a method may differ
    in case, spaces and punctuation, so use the name that is returned.
    """
    if isinstance(value, str):
        for option in allowed:
            if option == value:
                return option
    options = list(allowed)
    if isinstance(value, str) and (argument or name) in _CITATIONS:
        for option in options:
            if letters_of(option) == letters_of(value):
                return option
    rest = f"is {value!r}; it must be one of {', '.join(map(repr, options))}."
    remedy = units_remedy if name == "units" else nearest_name
    raise refusal(Complaint(name, rest, about=argument), remedy(value, options))


def warn(message: str) -> None:
    """Warn of an argument that may not mean what it is read as, at the line that called weldic."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("weldic."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, UserWarning, stacklevel=level)


def require_pandas() -> None:
    """For `to_dataframe`. No extra of weldic's is needed for it, only pandas."""
    try:
        importlib.import_module("pandas")
    except ImportError:
        raise ImportError("to_dataframe needs pandas. Run: pip install pandas") from None


def missing_extra(extra: str, error: ImportError) -> ImportError:
    """The error to raise when an optional dependency is absent."""
    return ImportError(
        f"This needs {error.name}, which comes with weldic's '{extra}' extra. "
        f'In the weldic checkout, run: pip install ".[{extra}]"'
    )
