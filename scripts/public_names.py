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


def member_names(kind: type) -> list[str]:
    """The public methods, properties and fields that weldic gives a class, in order of name."""
    bases = [base for base in kind.__mro__ if base.__module__.startswith("weldic")]
    names = {name for base in bases for name in (*vars(base), *inspect.get_annotations(base))}
    return sorted(name for name in names if not name.startswith("_"))
