"""Gives public classes and functions their public paths, which pickles and `help` then show."""

from __future__ import annotations

import inspect
import sys
from types import FunctionType

_homes: dict[type, str] = {}


def publish(package: str) -> None:
    """Make a package the module of all that it exports from its private modules."""
    names = vars(sys.modules[package])
    for value in map(names.get, names["__all__"]):
        if isinstance(value, type | FunctionType) and "._" in value.__module__:
            if isinstance(value, type):
                _homes[value] = value.__module__
                # As text, they would be looked up in the package, which lacks their names.
                value.__annotations__ = inspect.get_annotations(value, eval_str=True)
            value.__module__ = package


def home_of(kind: type) -> str:
    """The module that defines a class."""
    return _homes.get(kind, kind.__module__)


def public_part(module: str) -> str:
    """The public package that a module lies in: "weldic.bearing" for "weldic.bearing._check"."""
    return module.partition("._")[0]
