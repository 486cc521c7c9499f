"""Opens the pickles of release 76c37c3, and reproduces the digests in its sweep stores.

Both hold the private modules and the attributes of that release's objects. Nothing outside this
file knows them. Modules are named here as they are under `weldic`.
"""

from __future__ import annotations

import copyreg
import sys
from collections.abc import Callable, Iterator
from functools import partial
from types import ModuleType
from typing import ClassVar, Self

import numpy as np

from weldic._analysis.arguments import thread_count
from weldic._analysis.elastic import ElasticSolution
from weldic._analysis.solution import Solution
from weldic._base.arrays import Floats, Shape, Truths, Values
from weldic._base.batch import Batch
from weldic._base.faults import Fault
from weldic._base.public import public_part
from weldic._base.result import masked
from weldic._base.stored import (
    UNNUMBERED,
    Fields,
    Packed,
    Stored,
    attributes,
    pack,
    upgrade_from,
    without_cached,
)
from weldic._design.analysis import numbers_of
from weldic._design.check import Check, Envelope
from weldic._design.layout import Layout, LengthSizing
from weldic._design.limit_states import LimitState, unchecked_names
from weldic._design.names import DETAILING, LEAST_LEG, WELD_METAL, CodeName, MethodName
from weldic._design.problem import Choices, Problem
from weldic._design.size import Sizing
from weldic._model.group import WeldGroup, units_of
from weldic._model.group_arrays import GroupArrays
from weldic._model.load import Load
from weldic._model.parts import Part, read_parts


class _Code:
    name: CodeName


class _Aisc1989(_Code):
    name = "aisc-asd-1989"


class _CsaS16(_Code):
    name = "csa-s16-14"


class _En1993(_Code):
    name = "en1993-1-8"


class _Options:
    code: _Code
    method: MethodName
    directional: bool
    end_loaded: bool | None
    tolerance: float
    threads: int | None


class _Case:
    """What a `Check` kept of its inputs and its analysis."""

    shape: Shape
    group: WeldGroup
    load: Load
    parts: tuple[Fields, ...]
    options: _Options
    analysis: Solution | ElasticSolution


class _Cached(tuple[()]):
    """A named tuple that was only ever a cached value, and is dropped."""

    __slots__: ClassVar[tuple[str, ...]] = ()

    def __new__(cls, *_: object) -> Self:
        return super().__new__(cls)


_MOVED_MODULES = {
    "_batch": "_base.batch",
    "_build_config": "_base.build_config",
    "_errors": "_base.errors",
    "_faults": "_base.faults",
    "_result": "_base.result",
    "_units": "_base.units",
    "_group": "_model.group",
    "_group_arrays": "_model.group_arrays",
    "_load": "_model.load",
    "_design.parts": "_model.parts",
    "_presets": "_model.presets",
    "_section": "_model.section",
    "_welds": "_model.welds",
    "_elastic": "_analysis.elastic",
    "_gradient": "_analysis.gradient",
    "_solution": "_analysis.solution",
    "_solve": "_analysis.solve",
    "_limit_states": "_design.limit_states",
}
_RENAMED_CLASSES = {
    ("_solution", "Strength"): ("_analysis.solution", "GroupStrength"),
    ("_sweep.run", "sweep"): ("_sweep.call", "sweep"),
    ("bearing._problem", "Options"): ("bearing._problem", "BearingOptions"),
    ("bearing._solution", "Strength"): ("bearing._solution", "JointStrength"),
    ("connection._calculation", "Calculation"): ("connection._connection", "Calculation"),
    ("schedule._layout", "Layout"): ("schedule._layout", "ColumnLayout"),
    ("schedule._options", "Options"): ("schedule._options", "ScheduleOptions"),
    ("schedule._table", "Table"): ("schedule._table", "ScheduleTable"),
}
_STAND_INS: dict[tuple[str, str], type] = {
    ("_design.aisc360", "Aisc360"): _Code,
    ("_design.aisc1989", "Aisc1989"): _Aisc1989,
    ("_design.csa_s16", "CsaS16"): _CsaS16,
    ("_design.en1993", "En1993"): _En1993,
    ("_design.case", "Case"): _Case,
    ("_design.case", "Options"): _Options,
    ("_design.lengths", "Straights"): _Cached,
    ("_field", "Field"): _Cached,
    ("_weld_arrays", "Arcs"): _Cached,
    ("_weld_arrays", "Lines"): _Cached,
}
_OLD_MODULES = {new: old for old, new in _MOVED_MODULES.items()}
_OLD_CLASSES = {new: old for old, new in _RENAMED_CLASSES.items()}


def serve_old_names(package: str) -> None:
    """Let pickle find what the release had in a public package, which has just been imported."""
    for module in {*_MOVED_MODULES, *(old for old, _ in (*_RENAMED_CLASSES, *_STAND_INS))}:
        path = f"weldic.{module}"
        if public_part(path) == package:
            served = sys.modules.setdefault(path, ModuleType(path))
            vars(served)["__getattr__"] = partial(_find, module)


def _find(module: str, name: str) -> object:
    if (module, name) in _STAND_INS:
        return _STAND_INS[module, name]
    home, new_name = _RENAMED_CLASSES.get((module, name), (_MOVED_MODULES.get(module), name))
    if home is None or name.startswith("_"):
        raise AttributeError(f"module 'weldic.{module}' has no attribute {name!r}")
    return getattr(sys.modules[f"weldic.{home}"], new_name)


def _check(shape: Shape, _case: _Case, _faults: tuple[Fault, ...], **_: object) -> Fields:
    options, group = _case.options, _case.group
    choices = Choices(
        options.code.name,
        options.method,
        options.directional,
        options.end_loaded,
        options.tolerance,
        thread_count(options.threads),
    )
    given = [Part(**values) for values in _case.parts]  # type: ignore[arg-type]
    problem = Problem(shape, group, _case.load, read_parts(given, units_of(group))[0], choices)
    analysis = _case.analysis
    solutions = _solutions(problem, analysis) if isinstance(analysis, Solution) else None
    return {"problem": problem, "solutions": solutions, "faults": _faults, "gradient": None}


def _solutions(problem: Problem, solution: Solution) -> Floats:
    """As the core takes them. NaN has it solve a row in which a weld had a smaller leg."""
    now, then = problem.group, solution.group
    is_same = np.isclose(now.legs, then.legs, rtol=1e-9, atol=0).all(axis=-1)
    is_same = is_same & np.isclose(now.arc_legs, then.arc_legs, rtol=1e-9, atol=0).all(axis=-1)
    numbers = np.where(np.asarray(is_same)[..., None], numbers_of(solution), np.nan)
    return np.broadcast_to(numbers, problem.shape + numbers.shape[-1:])


def _envelope(
    shape: Shape,
    _faults: tuple[Fault, ...],
    limit_states: tuple[LimitState, ...],
    combination: object,
    check: Check,
    **_: object,
) -> Fields:
    # The release worked these two out from the limit states, when they were read.
    worst: Values = 0.0
    for state in limit_states:
        ratio = state.utilization
        worst = np.fmax(worst, np.where(ratio > (state.name in DETAILING), ratio, 0.0))
    utilization = masked(worst, _faults, shape)
    governing: dict[str, Truths] = {}
    is_named: Truths = False
    for state in limit_states:
        governing[state.name] = np.equal(state.utilization, utilization) & np.logical_not(is_named)
        is_named = is_named | governing[state.name]
    return {
        "faults": _faults,
        "utilization": utilization,
        "governing": governing,
        "combination": combination,
        "check": check,
        "limit_states": limit_states,
        "not_checked": unchecked_names(limit_states),
    }


def _sizing(_by_least_leg: Truths, _not_checked: tuple[str, ...], **state: object) -> Fields:
    governing = {WELD_METAL: np.logical_not(_by_least_leg), LEAST_LEG: _by_least_leg}
    unchecked = dict.fromkeys(_not_checked, True)
    return without_cached(Sizing, state) | {"_governing": governing, "_unchecked": unchecked}


def _searched(kind: type, /, **state: object) -> Fields:
    """A length or a layout, which did not record what was left unchecked."""
    return without_cached(kind, state) | {"_unchecked": None}


def _elastic(_critical_leg: Values, **state: object) -> Fields:
    return without_cached(ElasticSolution, state)


# Each takes an old object's attributes, and gives the fields that are stored today.
_CHANGED_CLASSES: dict[type, Callable[..., Fields]] = {
    Check: _check,
    ElasticSolution: _elastic,
    Envelope: _envelope,
    Layout: partial(_searched, Layout),
    LengthSizing: partial(_searched, LengthSizing),
    Sizing: _sizing,
}


def _upgrade(kind: type, packed: Packed) -> Packed:
    state = {str(name): value for name, value in packed.items()}
    if isinstance(arrays := state.get("_arrays"), GroupArrays):
        state["_arrays"] = GroupArrays(*arrays)  # The oldest protocols leave it a field short.
    changed = _CHANGED_CLASSES.get(kind)
    return pack(kind, changed(**state) if changed else without_cached(kind, state))


upgrade_from(UNNUMBERED, _upgrade)


def old_name(module: str, qualified_name: str) -> tuple[str, str]:
    """The release's module and name for a class or a function that `module` defines today."""
    if qualified_name in ("InputError", "SolveError"):
        return "weldic", qualified_name
    home, (name, dot, member) = module.removeprefix("weldic."), qualified_name.partition(".")
    old_home, name = _OLD_CLASSES.get((home, name), (_OLD_MODULES.get(home, home), name))
    return f"weldic.{old_home}", name + dot + member


def old_parts(value: object) -> Iterator[object]:
    """The simpler values that the release digested for an object that weldic now stores plainly.

    A result whose attributes are no longer the same, such as a `Check`, counts as changed.
    """
    kind = type(value)
    yield kind
    if isinstance(value, Batch):
        yield from sorted(attributes(value).items())
    elif isinstance(value, Stored):
        # What `object.__reduce_ex__` gave.
        yield from (vars(copyreg)["__newobj__"], (kind,), vars(value) or None, None, None)
    elif isinstance(value, GroupArrays) and value.types is None:
        yield from (vars(copyreg)["__newobj__"], (kind, *value[:-1]), None, None, None)
    else:
        yield from value.__reduce_ex__(4)
