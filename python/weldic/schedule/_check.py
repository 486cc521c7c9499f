"""Reads a schedule and checks each of its rows."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from weldic._base.arrays import read_only
from weldic._base.errors import InputError, located
from weldic._base.units import UnitsName
from weldic._design.names import CodeName, MethodName
from weldic._files import limits
from weldic._files.progress import Progress
from weldic._files.text import read_bytes
from weldic._sections import SectionSource
from weldic.schedule._axes import require_no_other_axes, require_weld_axes, warnings_of_axes
from weldic.schedule._bare_numbers import BareNumbers
from weldic.schedule._basis import BasisWatch
from weldic.schedule._names import ADDED, NOT_CHECKED, SKIPPED
from weldic.schedule._options import DecimalName, ScheduleOptions
from weldic.schedule._other_rows import OtherRows, warnings_of_skipped
from weldic.schedule._result import CheckedSchedule
from weldic.schedule._solve import Outcome
from weldic.schedule._source import open_source
from weldic.schedule._survey import Survey
from weldic.schedule._table import ScheduleTable
from weldic.schedule._values import BlockInputs


def check(
    path: str | os.PathLike[str],
    *,
    units: UnitsName,
    code: CodeName,
    method: MethodName | None = None,
    directional: bool | None = None,
    end_loaded: bool | None = None,
    keep: str | Iterable[str] = (),
    sheet: str | None = None,
    decimal: DecimalName | None = None,
    encoding: str | None = None,
    threads: int | None = None,
    progress: Progress | None = None,
    weld_axes: bool = False,
    sections: SectionSource | None = None,
    deduct_ends: bool | None = None,
    partial_factor: float | None = None,
) -> CheckedSchedule:
    """Check every row of a CSV or XLSX schedule, as `weldic batch` does.

    A row gives a `shape` (a preset of `WeldGroup`) with its `depth`, `width` or `diameter`, or else
    a `section`; the `leg` and `fexx`; any of the loads `fx`, `fy`, `fz`, `mx`, `my` and `mz`; and
    the forces' offset from the centroid, `ex`, `ey` and `ez`. The welds lie in the x-y plane with y
    up, so gravity is a negative `fy`. Loads are factored, or at service level for the ASD codes.
    The manual's page "Schedules" has the other columns.

    A column named `method`, `directional`, `end_loaded`, `deduct_ends` or `partial_factor` takes
    the place of that argument, in the rows that fill it. A bad row gets the status "error" and a
    message, and the others are solved. Each of the result's `warnings` is also issued as a
    `UserWarning`.

    Args:
        path: The CSV or XLSX file.
        units: "kip-in", "N-mm" or "kN-mm"; the units of bare numbers and of the results. A bare
            moment is in kip·in, N·mm or kN·mm. A cell or a header may name its own unit, as in
            "mz [kN·m]".
        code: The design code, as for `weldic.check`, such as "aisc360-22-lrfd", "csa-s16-14" or
            "en1993-1-8".
        method: "ic" (instantaneous centre) or "elastic". By default it is "ic" where the code has
            it and the welds are equal fillets.
        directional: Whether welds that are loaded across their axis count as stronger. By default
            they do where the code allows it.
        end_loaded: Whether the reduction for long end-loaded welds applies. By default the load's
            direction decides, as in `weldic.check`.
        keep: The name or names of columns to copy without reading them. A column that looks like a
            misspelt load is otherwise refused.
        sheet: The workbook's sheet to read, where several hold schedules.
        decimal: "point" or "comma", to settle 1,250 and 1.250 where a file does not.
        encoding: A text file's code page, such as "cp1250", in place of a guess.
        threads: How many threads to use; by default one for each core.
        progress: Called now and then with the rows done and the rows in all.
        weld_axes: True says that the loads are in the weld group's axes, although the header or the
            title is an analysis program's. Without it such a file is refused. It converts nothing.
        sections: Your own table of sections, as a file or a mapping; see `weldic.profiles.named`.
        deduct_ends: Whether the code's allowance for a fillet's ends comes off its length. By
            default it does under IS 800 and GB 50017, and not under EN 1993-1-8.
        partial_factor: A national annex's γM2 for EN 1993-1-8; by default 1.25.

    Returns:
        A `CheckedSchedule`. Read `all_passed` and `not_checked`, and then each row's `status`,
        `utilization` and `required_leg` in inches or mm.

    Raises:
        InputError: An argument is not allowed; or the file as a whole cannot be read safely, leaves
            a unit or an axis in doubt, or is beyond a limit.
        OSError: The file cannot be opened.
        ImportError: An extra is not installed. A workbook, or text whose encoding must be guessed,
            needs `cli`, and a rolled section needs `sections`.

    Examples:
        >>> import weldic as wd
        >>> from pathlib import Path
        >>> _ = Path("welds.csv").write_text('''id,shape,depth,width,leg,fexx,fy,ex
        ... B1,channel,10,5,3/8,E70,-60,8.75
        ... B2,channel,10,5,1/4,E70,-60,8.75
        ... ''')
        >>> checked = wd.schedule.check("welds.csv", units="kip-in", code="aisc360-22-lrfd")
        >>> checked.all_passed, checked.status.tolist()
        (False, ['pass', 'fail'])
        >>> checked.utilization.round(2).tolist()
        [0.71, 1.07]
    """
    options = ScheduleOptions.of(
        units=units,
        code=code,
        method=method,
        directional=directional,
        end_loaded=end_loaded,
        keep=keep,
        sheet=sheet,
        decimal=decimal,
        encoding=encoding,
        threads=threads,
        weld_axes=weld_axes,
        sections=sections,
        deduct_ends=deduct_ends,
        partial_factor=partial_factor,
    )
    checked = check_quietly(Path(path), options, progress)
    for warning in checked.warnings:
        warnings.warn(warning, stacklevel=2)
    return checked


def check_quietly(
    path: Path, options: ScheduleOptions, progress: Progress | None
) -> CheckedSchedule:
    """`check`, for a caller that shows the warnings itself."""
    try:
        source = open_source(
            read_bytes(path, limits.MAX_FILE_BYTES), options.sheet, options.encoding
        )
        return _check_table(path, ScheduleTable(source, options), progress)
    except InputError as error:
        raise located(f"{path}: ", error) from error.__cause__


def _check_table(path: Path, table: ScheduleTable, progress: Progress | None) -> CheckedSchedule:
    survey, bare, other_rows = Survey(table.layout), BareNumbers(table), OtherRows(table)
    basis = BasisWatch(table)
    pieces: dict[str, list[NDArray[Any]]] = {name: [] for name in (*ADDED, "row")}
    unchecked_names: dict[str, None] = {}
    all_skipped: dict[int, str] = {}
    for rows in table.blocks():
        survey.add(rows)
        basis.add(rows)
        inputs = BlockInputs(table, rows)
        skipped = other_rows.find(rows, inputs)
        all_skipped |= {rows.numbers[row]: what for row, what in skipped.items()}
        bare.add(rows, inputs)
        if not table.options.weld_axes:
            # After the first rows, whose faults name the very column to mend.
            if not pieces["row"]:
                require_weld_axes(table.title(), table.layout)
            for row in np.flatnonzero(inputs.choices["shape"] < 0).tolist():
                require_no_other_axes(f"Row {rows.numbers[row]}", rows.cells(row))
        outcome = Outcome(inputs, table.options, skipped)
        for name in ADDED:
            pieces[name].append(getattr(outcome, name))
        pieces["row"].append(np.array(rows.numbers, np.int64))
        unchecked_names |= outcome.unchecked_names
        if progress:
            progress(rows.numbers[-1], table.source.length)
    bare.finish()
    columns = {name: read_only(np.concatenate(arrays)) for name, arrays in pieces.items()}
    if np.all(columns["status"] == SKIPPED):
        raise InputError("There are no connections under the header.")
    if progress:
        progress(table.source.length, table.source.length)
    axes = () if table.options.weld_axes else warnings_of_axes(table.layout)
    notes = table.source.warnings, table.layout.warnings, survey.warnings(), bare.warnings(), axes
    return CheckedSchedule(
        _unchecked=columns.pop(NOT_CHECKED),
        **columns,
        not_checked=tuple(unchecked_names),
        warnings=(*chain(*notes), *basis.warnings(), *warnings_of_skipped(all_skipped)),
        _path=path.absolute(),
        _table=table,
        _copied=survey.copied(),
        _has_bare_moments=bare.has_moments(),
    )
