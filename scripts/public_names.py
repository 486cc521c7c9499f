"""Finds what the reference must show, and the docstrings must teach."""

import inspect
from collections.abc import Iterator
from types import ModuleType


def exported(module: ModuleType) -> Iterator[tuple[str, object]]:
    """Every public function and class, by its full name."""
    for name in module.__all__:
        value = getattr(module, name)
        if inspect.ismodule(value):
            yield from exported(value)
        elif inspect.isfunction(value) or inspect.isclass(value):
            yield f"{module.__name__}.{name}", value
