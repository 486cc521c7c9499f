"""Identifies a function by its code and by every value that the code can reach.

No library's hash guards as well. `dask.tokenize`, cloudpickle, dill and `joblib.hash` all rest on
pickle, which knows an importable function by its name alone and so misses an edit to it. Code that
they do describe comes with its path and line numbers. The source may be missing, or edited since
it was imported. tests/sweep/edits.py has the cases. Stores hold these digests, so keep them stable.
"""

from __future__ import annotations

import contextlib
import copyreg
import functools
import hashlib
import operator
import site
import sys
import sysconfig
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from types import CodeType, FunctionType, MappingProxyType, MethodType, ModuleType

import numpy as np
from numpy.typing import NDArray

from weldic._base.containers import is_quantity
from weldic._base.labels import LabelledArray, LabelledShape
from weldic._base.public import home_of, public_part
from weldic._base.stored import Stored, stored_fields, tag_of
from weldic._migration.release import old_name, old_parts
from weldic._sweep.bytecode import INDIRECT, code_parts, globals_used, is_pythons_own

# Stands in place of the digest of a value that could not be read, such as an open file.
UNREADABLE = "unreadable"

_ATOMS = (type(None), type(...), bool, int, float, complex, str, bytes, range)
_METHODS = (FunctionType, staticmethod, classmethod, property, functools.cached_property)
# What holds a function, and the attributes that decide what it does.
_WRAPPERS: dict[type, tuple[str, ...]] = {
    functools.partial: ("func", "args", "keywords"),
    MethodType: ("__func__", "__self__"),
    property: ("fget",),
    functools.cached_property: ("func",),
    np.vectorize: ("pyfunc", "otypes"),
}


def fingerprint(
    function: object,
    values: Mapping[str, object],
    *,
    objects: bool = True,
    as_release: bool = False,
) -> dict[str, str]:
    """A digest of the function, of each of `values`, and of each variable that they use, by name.

    The user's own functions, classes and modules are followed. An installed library's are known
    by their names and its version. Without `objects`, versions and the insides of other libraries'
    objects are left out, which leaves what is sure to survive a trip to another process.

    Weldic's own are known by their public packages and by what a pickle stores of them, or with
    `as_release` as release 76c37c3 knew them.
    """
    inner = function
    while isinstance(inner, functools.partial):
        inner = inner.func
    own_package = str(getattr(inner, "__module__", "")).partition(".")[0]
    reader = _Reader(own_package, objects, as_release)
    for name, value in {"the function": function, **values}.items():
        reader.variable(name, value)
    return reader.digests


def differences(old: Mapping[str, str], new: Mapping[str, str]) -> list[str]:
    """The names whose digests differ."""
    return sorted(name for name in {*old, *new} if old.get(name) != new.get(name))


class _Reader:
    def __init__(self, own_package: str, objects: bool, as_release: bool) -> None:
        self.digests: dict[str, str] = {}
        self._own_package, self._objects, self._as_release = own_package, objects, as_release
        self._definitions: dict[int, tuple[str, object]] = {}
        self._open: list[int] = []

    def variable(self, name: str, value: object) -> None:
        """Record a value under its own name, so that a refusal can say what changed."""
        depth = len(self._open)
        try:
            digest = self._digest(value)
        except Exception:  # Any object's pickling hooks may raise anything.
            digest = UNREADABLE
            del self._open[depth:]
        earlier = self.digests.get(name, "")
        unreadable = UNREADABLE in (earlier, digest) or any(value is f for f in INDIRECT.values())
        self.digests[name] = UNREADABLE if unreadable else _hash(earlier, digest)

    def _digest(self, value: object) -> str:
        if type(value) in _ATOMS:
            return _hash(repr(value))
        if id(value) in self._open:
            return f"cycle {self._open[::-1].index(id(value))}"
        if id(value) in self._definitions:
            return self._definitions[id(value)][0]
        self._open.append(id(value))
        digest = _hash(*map(self._digest, self._parts(value)))
        self._open.pop()
        if isinstance(value, FunctionType | ModuleType | type):
            self._definitions[id(value)] = digest, value
        return digest

    def _parts(self, value: object) -> Iterable[object]:
        """The simpler values that make up this one."""
        # Labels can only refuse a call, so they change no result that a store holds.
        kind = {LabelledShape: tuple, LabelledArray: np.ndarray}.get(type(value), type(value))
        # A subclass of a container may hold more than its items, so it counts as an object.
        match value:
            case tuple() | list() if kind in (tuple, list):
                return kind.__name__, *value
            case Mapping() if kind in (dict, MappingProxyType):
                return "dict", *value.keys(), *value.values()
            case set() | frozenset() if kind in (set, frozenset):
                return "set", *sorted(map(self._digest, value))
            case _ if kind is np.ndarray or isinstance(value, np.generic):
                return _array_parts(np.asarray(value))
            case CodeType():
                return code_parts(value)
            case FunctionType():
                return self._function_parts(value)
            case ModuleType():
                return self._module_parts(value)
            case type():
                return self._class_parts(value)
        return self._object_parts(value)

    def _function_parts(self, function: FunctionType) -> Iterator[object]:
        code, module = function.__code__, function.__globals__.get("__name__", "")
        if self._is_library(module):
            home, name = self._known_as(module, code.co_qualname)
            yield from (self._library(home), name)
            # What a library's decorator returns may hold a function of the user's.
            if "<locals>" not in code.co_qualname:
                return
        else:
            yield from (code, function.__defaults__, function.__kwdefaults__, vars(function))
            for name, value in globals_used(code, function.__globals__):
                self.variable(name, value)
        for name, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
            with contextlib.suppress(ValueError):  # The cell is empty.
                self.variable(name, cell.cell_contents)

    def _module_parts(self, module: ModuleType) -> Iterator[object]:
        if self._is_library(module.__name__):
            yield self._library(module.__name__)
            return
        yield "module"
        for name, value in sorted(vars(module).items()):
            if not is_pythons_own(name):
                self.variable(f"{module.__name__}.{name}", value)

    def _class_parts(self, kind: type) -> Iterator[object]:
        if self._is_library(kind.__module__):
            home, name = self._known_as(home_of(kind), kind.__name__)
            yield from (name, self._library(home))
            return
        yield from (kind.__name__, kind.__bases__)
        for name, value in sorted(vars(kind).items()):
            bookkeeping = is_pythons_own(name) or name == "_abc_impl"
            if isinstance(value, _METHODS) or not bookkeeping:
                self.variable(f"{kind.__name__}.{name}", value)

    def _object_parts(self, value: object) -> Iterable[object]:
        kind = type(value)
        package, is_foreign = kind.__module__.partition(".")[0], self._is_library(kind.__module__)
        if is_quantity(value):
            magnitude, units = operator.attrgetter("magnitude", "units")(value)
            return magnitude, f"{units:D}"
        if package == "pint":
            return [f"{value:D}" if kind.__name__ == "Unit" else kind.__name__]
        if isinstance(value, Stored) or tag_of(kind):
            if self._as_release:
                return old_parts(value)
            return tag_of(kind) or kind, *sorted(stored_fields(value).items())
        for wrapper, names in _WRAPPERS.items():
            if isinstance(value, wrapper):
                return [getattr(value, name) for name in names]
        if is_foreign and hasattr(value, "__wrapped__"):
            return kind, value.__wrapped__
        if is_foreign and package != "weldic" and not self._objects:
            return [kind]
        return kind, *_pickled_parts(value)

    def _known_as(self, module: str, name: str) -> tuple[str, str]:
        """The module and the name of a library's class or function, in a digest."""
        if not module.startswith("weldic."):
            return module, name
        return old_name(module, name) if self._as_release else (public_part(module), name)

    def _is_library(self, module: str) -> bool:
        package = module.partition(".")[0]
        file = getattr(sys.modules.get(module), "__file__", None)
        if package in sys.stdlib_module_names:
            return file is None or _is_installed(file)
        if package in (self._own_package, "__main__", "weldic"):
            return package == "weldic"
        return _is_installed(file)

    def _library(self, module: str) -> str:
        package = sys.modules.get(module.partition(".")[0])
        version = vars(package).get("__version__") if package and self._objects else None
        return f"{module} {version}"


def _hash(*texts: str) -> str:
    return hashlib.sha256(repr(texts).encode()).hexdigest()[:32]


@functools.cache
def _is_installed(file: str | None) -> bool:
    standard = sysconfig.get_path("stdlib"), str(Path(sys.base_prefix, "DLLs"))
    folders = [*standard, *site.getsitepackages(), site.getusersitepackages()]
    # Windows lists the environment's root, which may hold the user's files too.
    folders = [folder for folder in folders if folder != sys.prefix]
    return file is not None and any(Path(file).is_relative_to(folder) for folder in folders)


def _array_parts(array: NDArray[np.generic]) -> Iterator[object]:
    yield from (str(array.dtype), array.shape)
    if array.dtype.hasobject:
        yield array.tolist()
    else:
        yield hashlib.sha256(np.ascontiguousarray(array).reshape(-1).view(np.uint8).data).digest()


def _pickled_parts(value: object) -> Iterator[object]:
    """What pickle would rebuild an object from."""
    if hasattr(type(value), "__get__") and not callable(value) and not hasattr(value, "__dict__"):
        return  # A slot or a named tuple's field, which holds nothing itself.
    reducer = copyreg.dispatch_table.get(type(value))
    recipe = reducer(value) if reducer else value.__reduce_ex__(4)
    for part in (recipe,) if isinstance(recipe, str) else recipe:
        yield list(part) if isinstance(part, Iterator) else part
