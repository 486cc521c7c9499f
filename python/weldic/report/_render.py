"""Turns a calculation into HTML, and writes it."""

from __future__ import annotations

import os
import re
import reprlib
from collections.abc import Mapping
from functools import cache
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING

from weldic._base.errors import InputError, missing_extra
from weldic._files.atomic import atomic_write, require_writable
from weldic.connection import Calculation
from weldic.report._contents import contents

if TYPE_CHECKING:
    from jinja2 import Environment

# Control characters, halves of characters, and the marks that would reverse the numbers after them.
_HIDDEN = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_SUBSCRIPT = re.compile(r"(?<![^\W\d])([^\W\d_])_([^\W²³]+)")
_POWER = re.compile(r"\^(−?\d+(?:\.\d+)?|\w)")


def render(calculation: Calculation) -> str:
    """The calculation sheet as HTML that needs no other file and runs no script.

    Args:
        calculation: What `check` or `size` of a `weldic.connection.Connection` gave, or
            `calculation` of a `weldic.members.CheckedMembers`. One that fails gets its sheet too.

    Returns:
        The text of the whole page. It has no date, so the same calculation gives the same text.

    Raises:
        InputError: The argument is not a `Calculation`.
        ImportError: The `plot` extra is not installed.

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
        >>> page = wd.report.render(wd.connection.read("bracket.toml").check())
        >>> page.splitlines()[0], "1.2D + 1.6L" in page
        ('<!DOCTYPE html>', True)
    """
    if not isinstance(calculation, Calculation):
        raise InputError(
            f"calculation is {reprlib.repr(calculation)}; it must be a Calculation, such as "
            'weldic.connection.read("bracket.toml").check() gives.',
            argument="calculation",
        )
    return filled("sheet.html", contents(calculation))


def write(calculation: Calculation, path: str | os.PathLike[str]) -> None:
    """Save the calculation sheet as an HTML file, whole or not at all.

    For a PDF, print that file from a browser, on Letter or A4.

    Args:
        calculation: What `check` or `size` of a `weldic.connection.Connection` gave, or
            `calculation` of a `weldic.members.CheckedMembers`. One that fails gets its sheet too.
        path: A name that ends in ".html" or ".htm". A file that is there is replaced.

    Raises:
        InputError: `calculation` is not a `Calculation`, or the path has another ending, is in no
            folder that exists, or is read-only.
        OSError: The file could not be written.
        ImportError: The `plot` extra is not installed.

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
        >>> wd.report.write(wd.connection.read("bracket.toml").check(), "bracket.html")
        >>> Path("bracket.html").exists()
        True
    """
    path = Path(path)
    require_report_path(path)
    page = render(calculation).encode()
    with atomic_write(path) as file:
        file.write(page)


def require_report_path(path: Path, *inputs: Path) -> None:
    """Refuse a path that is not a page's, cannot be written, or is one of the inputs."""
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(
            f"Cannot write {path}: a report's name must end in .html. "
            "For a PDF, print that file from a browser."
        )
    require_writable(path, *inputs)


def filled(template: str, variables: Mapping[str, object]) -> str:
    """One of this package's templates, in which no character of a user's can hide."""
    page = _environment().get_template(template).render(variables)
    return _HIDDEN.sub(lambda match: ascii(match[0])[1:-1], page)


def text_of(name: str) -> str:
    """One of this package's files."""
    return resources.files("weldic.report").joinpath(name).read_text("utf-8")


@cache
def _environment() -> Environment:
    try:
        import jinja2
    except ImportError as error:
        raise missing_extra("plot", error) from error

    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(text_of),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["maths"] = _maths
    return environment


def _maths(text: str) -> str:
    """Sets F_y and x^2 as they are printed. It is for weldic's own text, and not for names."""
    from markupsafe import Markup, escape

    lowered = _SUBSCRIPT.sub(r"\1<sub>\2</sub>", str(escape(text)))
    return Markup(_POWER.sub(r"<sup>\1</sup>", lowered))
