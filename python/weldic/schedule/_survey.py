"""Watches a schedule's columns for values that the check would leave out or take wrongly."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator

from weldic._base.errors import InputError
from weldic._base.units import Kind
from weldic._files.cells import Cell, Measured, Unreadable, is_blank
from weldic._files.numbers import kind_shown, quoted, starts_as_number
from weldic.schedule._layout import Column
from weldic.schedule._names import LOADS, NUMBERS, is_label, resembles_input
from weldic.schedule._table import Rows, ScheduleTable

_BARE = re.compile(r"[\s\d.,/+-]*")


class Survey:
    """What the blocks seen so far hold, by the columns' indices."""

    def __init__(self, table: ScheduleTable) -> None:
        self._layout, self._units = table.layout, table.options.units
        self._empty = {c.index for c in self._layout.columns if not c.header}
        self._watched = [c for c in self._layout.unread() if not is_label(c.header)]
        self._unread_numbers: list[Column] = []
        self._foreign = [
            column
            for column in self._layout.numbers
            if column.unit and not math.isclose(column.unit.into(self._units), 1)
        ]
        self._title_units = table.title_units
        # Looking for bare numbers takes time, so it is done only where they are in doubt.
        self._doubtful = [
            column
            for column in self._layout.numbers
            if not column.unit
            if self._foreign or _kind(column) in ("moment", *self._title_units)
        ]
        self._bare: set[int] = set()

    def add(self, rows: Rows) -> None:
        """Look at a block, and refuse a column of numbers that seems meant to be read."""
        self._empty = {index for index in self._empty if is_blank(rows.columns[index])}
        for column in self._watched:
            if column in self._unread_numbers:
                continue
            cells = rows.columns[column.index]
            sound = {cell for i, cell in enumerate(cells) if i not in rows.ragged}
            # Under a name like an input's, even a number with an unknown unit counts.
            is_number = _is_number if resembles_input(column.header) is None else _may_be_number
            if any(map(is_number, sound)):
                _require_harmless(column, sound)
                self._unread_numbers.append(column)
        for column in self._doubtful:
            if column.index in self._bare or not any(
                map(_is_bare, set(rows.columns[column.index]))
            ):
                continue
            self._bare.add(column.index)
            if stated := self._title_units.get(_kind(column)):
                raise InputError(
                    f"The title says {quoted(stated)}, but the column {quoted(column.header)} "
                    f"would be read in {self._units.label(_kind(column))}. Put its unit in its "
                    "header, or choose other units."
                )

    def copied(self) -> tuple[Column, ...]:
        """The columns that the output keeps: all but earlier results and unnamed empty ones."""
        return tuple(c for c in self._layout.columns if not (c.earlier or c.index in self._empty))

    def warnings(self) -> Iterator[str]:
        """What the user should know, although it stops nothing."""
        if self._unread_numbers:
            names = ", ".join(quoted(column.name) for column in self._unread_numbers)
            yield f"These columns hold numbers, which were copied but not read: {names}."
        assumed = [
            f"{column.header} [{label}]"
            for column in self._layout.numbers
            if column.index in self._bare
            if (label := self._units.label(_kind(column)))
        ]
        if assumed and self._foreign:
            yield (
                f"{self._foreign[0].name!r} was converted, but columns without a unit were read "
                f"as {self._units.name}: {', '.join(assumed)}."
            )

    def has_bare_moments(self) -> bool:
        """Whether a moment came without a unit: few engineers write theirs in kN·mm."""
        return any(c.index in self._bare and _kind(c) == "moment" for c in self._doubtful)


def _kind(column: Column) -> Kind:
    return NUMBERS[column.field or ""]


def _is_number(cell: Cell) -> bool:
    if isinstance(cell, str):
        return kind_shown(cell) is not None
    return isinstance(cell, int | float | Measured | Unreadable)


def _may_be_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or starts_as_number(cell)


def _is_bare(cell: Cell) -> bool:
    """Whether a cell is a number, other than zero, without a unit."""
    text = str(cell)
    return bool(_BARE.fullmatch(text) and re.search("[1-9]", text))


def _is_load(cell: Cell) -> bool:
    return isinstance(cell, str | Measured) and kind_shown(str(cell)) in ("force", "moment")


def _require_harmless(column: Column, cells: Iterable[Cell]) -> None:
    meant = resembles_input(column.header)
    if meant is not None or any(map(_is_load, cells)):
        hint = f"Did you mean {meant!r}?" if meant else f"The loads are {', '.join(LOADS)}."
        raise InputError(
            f"The column {quoted(column.name)} holds numbers that would be left out of the "
            f"check. {hint} Rename it, or set keep to its name to copy it unread.",
            hint=hint,
        )
