"""Joins a table of member forces to a table of joints, and checks each end."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from weldic._base.arrays import read_only
from weldic._base.errors import InputError, located
from weldic._base.units import UnitsName
from weldic._design.names import CodeName, MethodName, listed_by_row, names_in, rows_by_member
from weldic._exports.end_forces import EndForces
from weldic._exports.programs import ProgramName
from weldic._exports.read import read_forces
from weldic._files.numbers import quoted
from weldic._files.progress import Progress, part_of
from weldic._files.service_loads import SERVICE_LOADS
from weldic._sections import SectionSource
from weldic.members._joints import read_joints
from weldic.members._matching import match
from weldic.members._result import CheckedMembers, Origin
from weldic.members._rows import OutputRows
from weldic.schedule._options import DecimalName, ScheduleOptions

if TYPE_CHECKING:
    from pandas import DataFrame

    from weldic._exports.pynite import FrameModel
    from weldic.members._joints import JointsSource

_READING, _WHOLE = 1, 4  # shares of the time


class ForcesOptions(NamedTuple):
    """The arguments of `check` that say how to read the forces."""

    program: str | None
    columns: Path | Mapping[str, object] | None
    table_units: str | None
    cases: tuple[str, ...]
    exclude: tuple[str, ...]
    sheet: str | None


def check(
    forces: str | os.PathLike[str] | DataFrame | FrameModel,
    joints: JointsSource,
    *,
    units: UnitsName,
    code: CodeName,
    program: ProgramName | None = None,
    columns: str | os.PathLike[str] | Mapping[str, object] | None = None,
    table_units: str | None = None,
    cases: str | Iterable[str] = (),
    exclude: str | Iterable[str] = (),
    sections: SectionSource | None = None,
    method: MethodName | None = None,
    directional: bool | None = None,
    end_loaded: bool | None = None,
    keep: str | Iterable[str] = (),
    sheet: str | None = None,
    joints_sheet: str | None = None,
    decimal: DecimalName | None = None,
    encoding: str | None = None,
    threads: int | None = None,
    progress: Progress | None = None,
    deduct_ends: bool | None = None,
    partial_factor: float | None = None,
) -> CheckedMembers:
    """Check the welds at each member end that `joints` describes, as `weldic members` does.

    The forces at each member's first and last stations are turned from the program's axes into the
    section's, and checked under every case. weldic applies no load factors. The welds carry all six
    components, with no bearing.

    An end with bad input gets the status "error" and a message, and the others are checked. Each of
    the result's `warnings` is also issued as a `UserWarning`.

    Args:
        forces: An analysis program's table of member forces, with its headings and units as
            exported, as a CSV, text or XLSX file or a DataFrame. Or an analysed PyNite model.
        joints: A CSV or XLSX file, a DataFrame or a list of dicts. Each row has `member` (a name,
            or a pattern such as "B*"), `section` (such as "W16X31"), `leg` and `fexx`. Among the
            optional columns are `end` ("i", "j" or a node; both ends by default), `web_leg`,
            `steel` (a grade) and `orientation`.
        units: "kip-in", "N-mm" or "kN-mm"; the units of the joints' bare numbers and of the
            results. The forces keep their own.
        code: The design code, as for `weldic.check`, such as "aisc360-22-lrfd", "csa-s16-14" or
            "en1993-1-8".
        program: Whose table it is; "etabs", "sap2000", "staad", "robot", "saf" or "midas". By
            default its header tells.
        columns: A column map, for any other program, as a TOML file or the same as a dict. The
            manual's page "Member ends from an analysis program" shows one.
        table_units: The forces' units of force and length, such as "kN,m", if they state none. A
            PyNite model never does.
        cases: The cases to use, as names or patterns such as "ULS*". By default they are the
            table's combinations, less those marked as for service. If the table does not say which
            are combinations, every case is used, with a warning.
        exclude: The cases to leave out, as names or patterns.
        sections: Your own table of sections, as a file or a mapping; see `weldic.profiles.named`.
        method: "ic" (instantaneous centre) or "elastic". By default it is "ic" where the code has
            it and the welds are equal fillets.
        directional: Whether welds that are loaded across their axis count as stronger. By default
            they do where the code allows it.
        end_loaded: Whether the reduction for long end-loaded welds applies. By default the load's
            direction decides, as in `weldic.check`.
        keep: The name or names of columns of the joints to leave unread. A column that looks like a
            load is otherwise refused.
        sheet: The one sheet of the forces' workbook to read; by default every visible sheet of
            member forces.
        joints_sheet: The sheet of the joints' workbook to read.
        decimal: "point" or "comma", to settle 1,250 and 1.250 where a file does not.
        encoding: A text file's code page, such as "cp1250", in place of a guess.
        threads: How many threads to use; by default one for each core.
        progress: Called now and then with two whole numbers, the work done and the work in all.
        deduct_ends: Whether the code's allowance for a fillet's ends comes off its length. By
            default it does under IS 800 and GB 50017, and not under EN 1993-1-8.
        partial_factor: A national annex's γM2 for EN 1993-1-8; by default 1.25.

    Returns:
        A `CheckedMembers`, with a row for each end that has a joint. Read `all_passed`,
        `without_joint` and `not_checked`, and then each end's `utilization`, governing
        `combination` and `required_leg` in inches or mm.

    Raises:
        InputError: An argument is not allowed, a table as a whole cannot be read, or its units or
            its axes are unknown.
        OSError: A file cannot be opened.
        ImportError: An extra is not installed. A workbook, or text whose encoding must be guessed,
            needs `cli`, and a rolled section needs `sections`.

    Examples:
        A cantilever 4 ft long with 10 kips at its tip, in the layout of SAP2000:

        >>> import weldic as wd
        >>> from pathlib import Path
        >>> _ = Path("forces.csv").write_text('''
        ... Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3
        ... Text,ft,Text,Text,kip,kip,kip,kip-ft,kip-ft,kip-ft
        ... B1,0,ULS1,Combination,0,-10,0,0,0,-40
        ... B1,4,ULS1,Combination,0,-10,0,0,0,0
        ... ''')
        >>> joints = [{"member": "B1", "section": "HSS8x6x1/2", "leg": "5/16", "fexx": "E70"}]
        >>> design = dict(units="kip-in", code="aisc360-22-lrfd")
        >>> ends = wd.members.check("forces.csv", joints, **design)
        >>> ends.all_passed, ends.end.tolist(), ends.utilization.round(2).tolist()
        (True, ['i', 'j'], [0.98, 0.05])
    """
    options = ScheduleOptions.of(
        units=units,
        code=code,
        method=method,
        directional=directional,
        end_loaded=end_loaded,
        keep=keep,
        sheet=joints_sheet,
        decimal=decimal,
        encoding=encoding,
        threads=threads,
        weld_axes=False,
        sections=sections,
        deduct_ends=deduct_ends,
        partial_factor=partial_factor,
    )
    mapped = Path(columns) if isinstance(columns, str | os.PathLike) else columns
    reading = ForcesOptions(program, mapped, table_units, _names(cases), _names(exclude), sheet)
    checked = check_quietly(forces, joints, reading, options, progress or (lambda *_: None))
    for warning in checked.warnings:
        warnings.warn(warning, stacklevel=2)
    return checked


def check_quietly(
    source: str | os.PathLike[str] | DataFrame | FrameModel,
    described: JointsSource,
    reading: ForcesOptions,
    options: ScheduleOptions,
    progress: Progress,
) -> CheckedMembers:
    """`check`, for a caller that shows the warnings itself."""
    paths = {
        table: Path(given)
        for table, given in (("forces", source), ("joints", described))
        if isinstance(given, str | os.PathLike)
    }
    joints = read_joints(described, options)
    try:
        forces = read_forces(
            Path(source) if isinstance(source, str | os.PathLike) else source,
            units=options.units,
            **reading._asdict(),
            decimal=options.decimal,
            encoding=options.encoding,
            progress=part_of(progress, 0, _READING, _WHOLE),
        )
    except InputError as error:
        place = f"{paths['forces']}: " if "forces" in paths else ""
        raise located(place, error) from error.__cause__
    matches = match(forces.ends, joints.rows)
    names = {t: paths[t].name if t in paths else f"The {t}" for t in ("forces", "joints")}
    rows = OutputRows(forces, matches, {table: f"{name}: " for table, name in names.items()})
    rows.check(options, part_of(progress, _READING, _WHOLE, _WHOLE))
    progress(1, 1)
    unjoined = [i for i in range(len(forces.ends)) if i not in matches.rows]
    required, required_web = read_only(rows.required_legs).T
    unchecked = {name: np.asarray(has) for name, has in rows_by_member(rows.unchecked).items()}
    doubts = _doubts(forces, unjoined, matches.idle, options.code)
    inputs = tuple(path.absolute() for path in paths.values())
    return CheckedMembers(
        **{name: read_only(column) for name, column in rows.texts.items()},
        utilization=read_only(rows.utilization),
        required_leg=required,
        required_web_leg=required_web,
        program=forces.program,
        cases=forces.cases,
        left_out=forces.left_out,
        without_joint=tuple((forces.ends[i].member, forces.ends[i].end) for i in unjoined),
        not_checked=names_in(rows.unchecked),
        warnings=(*forces.warnings, *joints.warnings, *doubts),
        _unchecked=listed_by_row(unchecked, len(rows.unchecked)),
        _workings=rows.workings(),
        _origin=Origin(names["forces"], names["joints"], inputs, options.units.name, options.code),
    )


def _names(given: str | Iterable[str]) -> tuple[str, ...]:
    return tuple(
        map(str, given if isinstance(given, Iterable) and not isinstance(given, str) else [given])
    )


def _doubts(
    forces: EndForces, unjoined: list[int], idle: list[int], code: CodeName
) -> Iterator[str]:
    if idle:
        numbers = ", ".join(map(str, idle[:20])) + " and more" * (len(idle) > 20)
        yield f"These rows of the joints were not used, as others describe their ends: {numbers}."
    if forces.unsure:
        yield f"Not every sign of {forces.program} is confirmed, so each end took the worst."
    if "asd" not in code and all(SERVICE_LOADS.search(f"{case} ") for case in forces.cases):
        yield (
            f"Every case has a name like {quoted(forces.cases[0])}, which speaks of service loads, "
            f"but {code} takes them as factored."
        )
    if problems := [forces.problems[i] for i in unjoined if i in forces.problems]:
        yield f"{len(problems):,} ends that have no joint have bad forces. {problems[0]}"
