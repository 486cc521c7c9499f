"""What a function's compiled code does, and which variables it reads."""

from __future__ import annotations

import contextlib
import dis
import importlib
from collections.abc import Iterator
from types import CodeType

# These can reach a variable that the code does not name.
INDIRECT = {"globals": globals, "eval": eval, "exec": exec}


def code_parts(code: CodeType) -> Iterator[object]:
    """What the code does, without its name, file, lines or docstring."""
    yield from (code.co_argcount, code.co_kwonlyargcount, code.co_varnames, code.co_exceptiontable)
    for step in dis.get_instructions(code):
        if step.opcode in dis.hasconst and step.arg is not None:
            yield from (step.opname, code.co_consts[step.arg])
        else:
            yield f"{step.opname} {step.arg} {step.argrepr}"


def globals_used(code: CodeType, namespace: dict[str, object]) -> Iterator[tuple[str, object]]:
    """The global variables that the code reads, and the modules that it imports."""
    steps = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]
    for i, step in enumerate(steps):
        name = step.argval
        if step.opname in ("LOAD_GLOBAL", "LOAD_NAME") and not is_pythons_own(name):
            if name in namespace or name in INDIRECT:
                yield name, namespace.get(name, INDIRECT.get(name))
        elif step.opname == "IMPORT_NAME":
            level, names = steps[i - 2].argval, steps[i - 1].argval or ("__name__",)
            with contextlib.suppress(ImportError):
                yield name, importlib.__import__(name, namespace, None, names, level)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from globals_used(constant, namespace)


def is_pythons_own(name: str) -> bool:
    """Whether it is a name such as `__file__`, which may change when the code does not."""
    return name.startswith("__") and name.endswith("__")
