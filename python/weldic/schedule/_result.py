"""A checked schedule, and its output."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import numpy as np
from numpy.typing import NDArray

from weldic._base.arrays import Bools, Floats
from weldic._base.errors import require_pandas
from weldic._base.stored import Stored
from weldic._design.problem import CODES
from weldic._files.cells import Cell, Measured, Unreadable
from weldic._files.numbers import with_decimal_point
from weldic._files.pickles import store_with_defaults
from weldic._files.progress import Progress
from weldic._files.tables import (
    Block,
    csv_text,
    require_table_path,
    require_xlsx_rows,
    write_table,
)
from weldic._files.unit_names import find_unit
from weldic.schedule._layout import Column
from weldic.schedule._names import ADDED, NUMBERS, RESULTS, SKIPPED
from weldic.schedule._table import ScheduleTable

if TYPE_CHECKING:
    import pandas as pd


_PLAIN = re.compile(r"\s*[+-]?(?:\d{1,15}(\.\d*)?|(\.\d+))([eE][+-]?\d\d?)?\s*", re.ASCII)
_THREE_DECIMALS = re.compile(r"^[+-]?[1-9]\d{0,2}\.\d{3}(?= ?[^\d\seE])")
_MAY_GROUP = re.compile(r"(?<![\d.])[1-9]\d{0,2}\.\d{3}(?!\d)")


@dataclass(frozen=True, eq=False, repr=False)
class CheckedSchedule(Stored):
    """The result of `schedule.check`. Each array has one value a row, in the file's order.

    Attributes:
        load_factor: The load times this is the nominal strength that `weldic.solve` gives, whatever
            the code and the method. NaN unless the welds are equal fillets.
        utilization: From `weldic.check`; a row passes up to 1. NaN where there is none.
        required_leg: The exact least leg from `weldic.size`, in inches or mm; for a groove, its
            throat. NaN where there is none.
        status: "pass", "fail", "error" for a row that could not be checked, or "skipped" for one
            that is no connection, such as a row of totals.
        message: Why a row fails or could not be checked.
        row: Each row's number in the file, as a spreadsheet shows it.
        not_checked: The limit states that were left unchecked in any row. The output has each row's
            own, in a column of that name.
        warnings: What was assumed about the file, and what in it was not read.

    Examples:
        >>> import weldic as wd
        >>> from pathlib import Path
        >>> _ = Path("welds.csv").write_text('''id,shape,depth,width,leg,fexx,fy,ex
        ... B1,channel,10,5,3/8,E70,-60,8.75
        ... B2,channel,10,5,1/4,E70,-60,8.75
        ... ''')
        >>> checked = wd.schedule.check("welds.csv", units="kip-in", code="aisc360-22-lrfd")
        >>> checked.row[~checked.passed].tolist()
        [3]
        >>> checked.required_leg.round(2).tolist()  # in
        [0.27, 0.27]
    """

    load_factor: Floats
    utilization: Floats
    required_leg: Floats
    status: NDArray[np.object_]
    message: NDArray[np.object_]
    row: NDArray[np.int64]
    not_checked: tuple[str, ...]
    warnings: tuple[str, ...]
    _path: Path
    _table: ScheduleTable
    _copied: tuple[Column, ...]
    _has_bare_moments: bool
    _unchecked: NDArray[np.object_] | None = None  # None in a pickle of the first release

    @property
    def passed(self) -> Bools:
        """Whether each row passes."""
        return np.asarray(self.status == "pass")

    @property
    def sources(self) -> str:
        """A sentence on which of the code's provisions were not read in its own text, or ""."""
        return CODES[self._table.options.code].sources

    @property
    def all_passed(self) -> bool:
        """Whether every connection passes, as when the command's exit code is 0."""
        return bool(np.all(self.passed | (self.status == SKIPPED)))

    def write(self, path: str | os.PathLike[str], *, progress: Progress | None = None) -> None:
        """Write the rows and their results to a file, whole or not at all.

        The columns are those of `to_dict`. A CSV or XLSX output can be edited and checked again.

        Args:
            path: A name that ends in ".csv", ".xlsx" or ".json". A file that is there is replaced,
                unless it is the schedule itself.
            progress: Called now and then with the rows done and the rows in all.

        Raises:
            InputError: The path has another ending, is in no folder that exists, is read-only, or
                is the input; or there are too many rows for a workbook.
            OSError: The file could not be written.
            ImportError: A workbook is asked for, and the `cli` extra is not installed.

        Examples:
            >>> import weldic as wd
            >>> from pathlib import Path
            >>> _ = Path("welds.csv").write_text('''id,shape,depth,width,leg,fexx,fy,ex
            ... B1,channel,10,5,3/8,E70,-60,8.75
            ... B2,channel,10,5,1/4,E70,-60,8.75
            ... ''')
            >>> checked = wd.schedule.check("welds.csv", units="kip-in", code="aisc360-22-lrfd")
            >>> checked.write("checked.csv")
            >>> print(Path("checked.csv").read_text(encoding="utf-8-sig"))
            id,shape,depth,width,leg,fexx,fy,ex,load_factor,utilization,required_leg,status,...
            B1,channel,10,5,3/8,E70,-60,8.75,1.87...,0.71...,0.26...,pass,...
            B2,channel,10,5,1/4,E70,-60,8.75,1.24...,1.06...,0.26...,fail,...
        """
        path = Path(path)
        require_table_path(path, self._path)
        if path.suffix.lower() == ".xlsx":
            require_xlsx_rows(len(self))
        write_table(path, self._names, self._blocks(path.suffix.lower() != ".csv", progress))

    def to_dict(self) -> dict[str, list[object]]:
        """The output's columns by name.

        Returns:
            A list for each of the file's own columns, and then for "load_factor", "utilization",
            "required_leg" (in inches or mm), "status", "message" and "not_checked". The file's
            values are not converted to the results' units.

        Examples:
            >>> import weldic as wd
            >>> from pathlib import Path
            >>> _ = Path("welds.csv").write_text('''id,shape,depth,width,leg,fexx,fy,ex
            ... B1,channel,10,5,3/8,E70,-60,8.75
            ... B2,channel,10,5,1/4,E70,-60,8.75
            ... ''')
            >>> checked = wd.schedule.check("welds.csv", units="kip-in", code="aisc360-22-lrfd")
            >>> columns = checked.to_dict()
            >>> dict(zip(columns["id"], columns["status"]))
            {'B1': 'pass', 'B2': 'fail'}
        """
        columns: dict[str, list[object]] = {name: [] for name in self._names}
        for block in self._blocks(typed=True):
            for column, cells in zip(columns.values(), block, strict=True):
                column.extend(str(c) if isinstance(c, Measured | Unreadable) else c for c in cells)
        return columns

    def to_dataframe(self) -> pd.DataFrame:
        """`to_dict` as a pandas table.

        Returns:
            A DataFrame with a row for each of the schedule's, numbered from zero.

        Raises:
            ImportError: pandas is not installed.

        Examples:
            >>> import weldic as wd
            >>> from pathlib import Path
            >>> _ = Path("welds.csv").write_text('''id,shape,depth,width,leg,fexx,fy,ex
            ... B1,channel,10,5,3/8,E70,-60,8.75
            ... B2,channel,10,5,1/4,E70,-60,8.75
            ... ''')
            >>> checked = wd.schedule.check("welds.csv", units="kip-in", code="aisc360-22-lrfd")
            >>> checked.to_dataframe()[["id", "utilization", "status"]].round(2)
               id  utilization status
            0  B1         0.71   pass
            1  B2         1.07   fail
        """
        require_pandas()
        import pandas as pd

        return pd.DataFrame(self.to_dict())

    @property
    def _names(self) -> list[str]:
        return [*(column.name for column in self._copied), *ADDED]

    def _blocks(self, typed: bool, progress: Progress | None = None) -> Iterator[Block]:
        """The output. With `typed`, the plain numbers that were read are numbers and not text."""
        start, unchecked = 0, self._unchecked
        if unchecked is None:
            unchecked = np.where(self.status == "error", "", "; ".join(self.not_checked))
        results = [*(getattr(self, name) for name in RESULTS), unchecked]
        for rows in self._table.blocks():
            end = start + len(rows.numbers)
            block: list[Sequence[object]] = []
            for column in self._copied:
                cells = rows.columns[column.index]
                block.append(
                    self._numbers(cells, typed) if column.field in NUMBERS else _copied(cells)
                )
            yield block + [column[start:end].tolist() for column in results]
            start = end
            if progress:
                progress(end, len(self))

    def _numbers(self, cells: Sequence[Cell], typed: bool) -> Sequence[object]:
        """A column of numbers, with the decimal point that the results have."""
        if not typed and self._table.source.delimiter == ",":
            joined = "".join(cells)  # type: ignore[arg-type]
            if "," not in joined and self._table.options.decimal != ",":
                return cells
        respelt = {cell: self._number(cell, typed) for cell in set(cells) if isinstance(cell, str)}
        return [respelt.get(cell, cell) for cell in cells]  # type: ignore[arg-type]

    def _number(self, text: str, typed: bool) -> str | float | None:
        if "," in text or _MAY_GROUP.search(text) or text.count(".") > 1:
            decimal = self._table.decimal_for(text)
            if decimal is None:
                return text
            text = with_decimal_point(text, decimal)
            if typed:  # In a workbook, nothing would show that the point groups no thousands.
                text = _THREE_DECIMALS.sub(r"\g<0>0", text)
        if typed and (plain := _PLAIN.fullmatch(text)):
            return float(text) if any(plain.groups()) else int(text)
        return None if typed and not text.strip() else text

    def __len__(self) -> int:
        return len(self.row)

    def __bool__(self) -> NoReturn:
        # `if schedule.check(...)` would otherwise read as a pass.
        raise TypeError("A CheckedSchedule is neither true nor false; test all_passed.")

    def __repr__(self) -> str:
        left = f"; not checked: {', '.join(self.not_checked)}" if self.not_checked else ""
        return f"CheckedSchedule({tally(self)}{left})"


store_with_defaults("checked schedule", CheckedSchedule)


def _copied(cells: Sequence[Cell]) -> Sequence[object]:
    """In a column that is not read, a number stays one unless its format shows a known unit."""
    if Measured not in set(map(type, cells)):
        return cells
    return [c.value if isinstance(c, Measured) and not find_unit(c.unit) else c for c in cells]


def as_csv(checked: CheckedSchedule) -> Iterator[str]:
    """The output as CSV, a piece at a time."""
    return csv_text(checked._names, checked._blocks(typed=False))


def has_bare_moments(checked: CheckedSchedule) -> bool:
    """Whether a moment came without a unit."""
    return checked._has_bare_moments


def tally(checked: CheckedSchedule) -> str:
    """How many rows there are, and what became of them."""
    skipped = np.sum(checked.status == SKIPPED)
    return counted(checked.status, "row") + (f", {skipped:,} skipped" if skipped else "")


def counted(statuses: NDArray[np.object_], noun: str) -> str:
    """How many there are, and how many of them passed, failed and had bad input."""
    passed, failed, bad = (np.sum(statuses == each) for each in ("pass", "fail", "error"))
    every = f"{len(statuses):,} {noun}{'s' * (len(statuses) != 1)}"
    return f"{every}: {passed:,} passed, {failed:,} failed, {bad:,} could not be checked"
