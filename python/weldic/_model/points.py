"""Points as arguments: (x, y) or (x, y, z), where each coordinate may be an array."""

from __future__ import annotations

import reprlib
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.errors import InputError

Point: TypeAlias = ArrayLike | Sequence[ArrayLike]


def coordinates(name: str, point: Any, counts: tuple[int, ...]) -> tuple[ArrayLike, ...]:
    """The coordinates of a point that must have one of `counts` of them."""
    form = " or ".join(("(x, y)", "(x, y, z)")[count - 2] for count in counts)
    if isinstance(point, tuple | list):
        if len(point) in counts:
            return tuple(point)
    elif (shape := np.shape(point)) and len(shape) > 1 and shape[-1] in counts:
        raise InputError(
            f"{name} is an array of shape {shape}, whose rows could be points or coordinates; "
            f"it must be {form}. For one point a row, pass tuple({name}.T).",
            argument=name,
        )
    elif shape and shape[0] in counts and not hasattr(point, "columns"):
        return tuple(point)
    raise InputError(f"{name} is {reprlib.repr(point)}; it must be {form}.", argument=name)
