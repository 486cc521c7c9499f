"""The arguments of `check` that the searches for a length and for a layout pass on."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypedDict

from weldic._design.names import MethodName
from weldic._model.parts import Part


class CheckOptions(TypedDict, total=False):
    """`check` describes them."""

    method: MethodName | None
    parts: Part | Sequence[Part] | None
    directional: bool
    end_loaded: bool | None
    tolerance: float
    threads: int | None
