"""The choices that hold for a whole schedule."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, Self, TypeAlias

from weldic._analysis.arguments import thread_count
from weldic._base.errors import choose
from weldic._base.stored import store_as
from weldic._base.units import Units, unit_system
from weldic._design.names import CODE_NAMES, CodeName, MethodName
from weldic._design.problem import read_method
from weldic._files.numbers import Mark

DecimalName: TypeAlias = Literal["point", "comma"]
_MARKS: dict[DecimalName, Mark] = {"point": ".", "comma": ","}


@dataclass(frozen=True)
class ScheduleOptions:
    """The arguments of `schedule.check`."""

    units: Units
    code: CodeName
    method: MethodName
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
        directional: bool,
        end_loaded: bool | None,
        sheet: str | None,
        decimal: str | None,
        encoding: str | None,
        threads: int | None,
    ) -> Self:
        """Judge the arguments before any file is read."""
        code_name = choose("code", code, CODE_NAMES)
        thread_count(threads)
        return cls(
            units=unit_system(units),
            code=code_name,
            method=read_method(code_name, method),
            keep=(keep,) if isinstance(keep, str) else tuple(keep),
            decimal=None if decimal is None else _MARKS[choose("decimal", decimal, _MARKS)],
            directional=directional,
            end_loaded=end_loaded,
            sheet=sheet,
            encoding=encoding,
            threads=threads,
        )


store_as("schedule options", ScheduleOptions)
