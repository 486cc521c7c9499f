"""The choices that hold for a whole schedule."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Self

from weldic._analysis.arguments import thread_count
from weldic._base.errors import choose
from weldic._base.units import Units, unit_system
from weldic._design.problem import CODES
from weldic._files.numbers import Mark

_MARKS: dict[str, Mark] = {"point": ".", "comma": ","}


@dataclass(frozen=True)
class Options:
    """The arguments of `schedule.check`."""

    units: Units
    code: str
    method: str
    directional: bool
    end_loaded: bool | None
    keep: tuple[str, ...]
    sheet: str | None
    decimal: Mark | None
    encoding: str | None
    threads: int | None

    @classmethod
    def of(
        cls,
        *,
        units: str,
        code: str,
        method: str | None,
        keep: str | Iterable[str],
        decimal: str | None,
        **others: Any,
    ) -> Self:
        """Judge the arguments before any file is read."""
        methods = CODES[choose("code", code, CODES)].methods
        thread_count(others["threads"])
        return cls(
            units=unit_system(units),
            code=code,
            method=choose(f"method for {code}", methods[0] if method is None else method, methods),
            keep=(keep,) if isinstance(keep, str) else tuple(keep),
            decimal=None if decimal is None else _MARKS[choose("decimal", decimal, _MARKS)],
            **others,
        )
