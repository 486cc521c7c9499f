"""Writes a table as CSV, XLSX or JSON, a block of rows at a time."""

from __future__ import annotations

import csv
import datetime
import io
import json
import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO, TypeAlias

from weldic._base.errors import InputError, missing_extra
from weldic._files.atomic import atomic_write, require_writable

# Some rows of a table, as one sequence a column. None, NaN and "" are blank.
Block: TypeAlias = Sequence[Sequence[object]]

XLSX_ROWS = 1_048_575  # under the header
# A spreadsheet runs such a cell of a CSV file. A signed number or quantity is left alone.
_FORMULA = re.compile(r"\s*(?:[=@]|[+-](?:\s*[^\W\d]|.*[(|!=]))", re.DOTALL)
_MAY_HOLD_A_FORMULA = re.compile(r"\n[^\S\n]*(?:[=@]|[+-](?![\d.]*\n))")
_NOT_IN_XML = re.compile("[\0-\x08\x0b-\x1f\ufffe\uffff]")


def require_table_path(path: Path, *inputs: Path) -> None:
    """Refuse a path that `write_table` would refuse, or that is one of the inputs."""
    if path.suffix.lower() not in _WRITERS:
        raise InputError(f"Cannot write {path}: its name must end in .csv, .xlsx or .json.")
    require_writable(path, *inputs)


def write_table(path: Path, names: Sequence[str], blocks: Iterable[Block]) -> None:
    """Write a table atomically, in the format that the path's extension names."""
    require_table_path(path)
    with atomic_write(path) as file:
        _WRITERS[path.suffix.lower()](file, names, blocks)


def csv_text(names: Sequence[str], blocks: Iterable[Block]) -> Iterator[str]:
    """A table as CSV, in pieces. Text that a spreadsheet would run gets an apostrophe."""
    yield _csv_lines([[name] for name in names])
    yield from map(_csv_lines, blocks)


def _csv_lines(block: Block) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(zip(*map(_csv_column, block), strict=True))
    return text.getvalue()


def _csv_column(cells: Sequence[Any]) -> Sequence[str]:
    try:
        joined = "\n".join(cells)
    except TypeError:
        cells = ["" if cell is None or cell != cell else str(cell) for cell in cells]
        joined = "\n".join(cells)
    if "\r" in joined:  # the csv module would leave it unquoted, and so split the row
        cells = [cell.replace("\r\n", "\n").replace("\r", "\n") for cell in cells]
    if joined.count("\n") >= len(cells) or _MAY_HOLD_A_FORMULA.search(f"\n{joined}\n"):
        return [f"'{cell}" if _FORMULA.match(cell) else cell for cell in cells]
    return cells


def _write_csv(file: BinaryIO, names: Sequence[str], blocks: Iterable[Block]) -> None:
    file.writelines(piece.encode() for piece in csv_text(names, blocks))


def _write_json(file: BinaryIO, names: Sequence[str], blocks: Iterable[Block]) -> None:
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, default=str).encode
    separator = b"\n"
    file.write(b"[")
    for block in blocks:
        columns = [
            [None if isinstance(c, float) and not math.isfinite(c) else c for c in cells]
            for cells in block
        ]
        for row in zip(*columns, strict=True):
            file.write(separator + encode(dict(zip(names, row, strict=True))).encode())
            separator = b",\n"
    file.write(b"\n]\n")


def _write_xlsx(file: BinaryIO, names: Sequence[str], blocks: Iterable[Block]) -> None:
    try:
        from openpyxl import Workbook
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Font
        from openpyxl.utils import get_column_letter
    except ImportError as error:
        raise missing_extra("cli", error) from None
    book = Workbook(write_only=True)
    sheet = book.create_sheet("weldic")
    sheet.freeze_panes = "A2"
    for number, name in enumerate(names, 1):
        sheet.column_dimensions[get_column_letter(number)].width = min(max(len(name) + 3, 11), 40)

    def text(value: object) -> Any:
        cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub(lambda m: f"_x{ord(m[0]):04X}_", str(value)))
        cell.data_type = "s"  # not a formula or an error, whatever it starts with
        return cell

    def stored(value: object) -> object:
        if value is None or value == "" or value != value:
            return None
        is_number = isinstance(value, int | float) and math.isfinite(value)
        return value if is_number or isinstance(value, datetime.date) else text(value)

    header = [text(name) for name in names]
    for cell in header:
        cell.font = Font(bold=True)
    count = 0
    try:
        sheet.append(header)
        for block in blocks:
            count += len(block[0])
            require_xlsx_rows(count)
            for row in zip(*block, strict=True):
                sheet.append([stored(value) for value in row])
    except BaseException:
        with suppress(Exception):
            sheet.close()  # or its half-written stream complains when it is collected
        raise
    book.save(file)


def require_xlsx_rows(count: int) -> None:
    """Refuse more rows than a sheet holds."""
    if count > XLSX_ROWS:
        raise InputError(f"An XLSX sheet holds at most {XLSX_ROWS:,} rows; write CSV or JSON.")


_WRITERS: dict[str, Callable[[BinaryIO, Sequence[str], Iterable[Block]], None]] = {
    ".csv": _write_csv,
    ".xlsx": _write_xlsx,
    ".json": _write_json,
}
