"""The names of the codes for weld groups, of their methods, and of their limit states."""

from __future__ import annotations

from functools import lru_cache
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from weldic import _core
from weldic._base.arrays import Names, Shape, read_only

Aisc360Name: TypeAlias = Literal["aisc360-22-lrfd", "aisc360-22-asd"]
CodeName: TypeAlias = Literal[Aisc360Name, "aisc-asd-1989", "csa-s16-14", "en1993-1-8"]
MethodName: TypeAlias = Literal["ic", "elastic"]

AISC360_NAMES: tuple[Aisc360Name, ...] = get_args(Aisc360Name)
CODE_NAMES: tuple[CodeName, ...] = get_args(CodeName)
METHOD_NAMES: tuple[MethodName, ...] = get_args(MethodName)

WELD_METAL = "weld metal"
LEAST_LEG = "least leg"
GREATEST_LEG = "greatest leg"
LEAST_LENGTH = "least length"
# The limits that count towards a utilization only where they are broken.
DETAILING = _core.detailing_names

# The rules that a weld group's strength can follow, which reports go by.
BY_CENTRE = "instantaneous centre"
BY_RESULTANT = "elastic resultant"
BY_EQUIVALENT_STRESS = "elastic equivalent stress"

# The core numbers the limit states, and gives a set of them as one bit for each.
LimitNumbers: TypeAlias = int | NDArray[np.uint8]
LimitSets: TypeAlias = int | NDArray[np.uint64]

_NAMES = read_only(np.array(_core.limit_names, dtype=object))


def limit_names(numbers: LimitNumbers, shape: Shape) -> Names:
    """The name of each row's limit state; "" for none."""
    if not shape:
        return _core.limit_names[numbers]
    return read_only(_NAMES[np.broadcast_to(numbers, shape)])


def names_in(sets: LimitSets) -> tuple[str, ...]:
    """The names of the limit states that are in any row's set."""
    return _names_in(sets if isinstance(sets, int) else int(np.bitwise_or.reduce(sets, axis=None)))


@lru_cache(maxsize=256)
def _names_in(bits: int) -> tuple[str, ...]:
    return tuple(name for i, name in enumerate(_core.limit_names) if bits >> i & 1)
