"""Imports the packages of the `sweep` extra."""

from __future__ import annotations

import importlib
from types import ModuleType

from weldic._base.errors import missing_extra


def extra(name: str) -> ModuleType:
    """The module of that name, or an error with the install command."""
    try:
        return importlib.import_module(name)
    except ImportError as error:
        raise missing_extra("sweep", error) from error
