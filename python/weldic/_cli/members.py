"""`weldic members`: checks member ends from an analysis program's table."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

import typer

from weldic._cli.console import conclude, progress_bar, say, send
from weldic._cli.options import (
    CodeOption,
    DecimalOption,
    DeductEndsOption,
    DirectionalOption,
    EncodingOption,
    EndLoadedOption,
    MethodOption,
    PartialFactorOption,
    SectionsOption,
    TableOutputOption,
    ThreadsOption,
    UnitsOption,
)
from weldic._exports.programs import PROGRAMS
from weldic._files.atomic import atomic_write
from weldic._files.limits import MOST_SHEETS
from weldic._files.tables import require_table_path
from weldic.schedule._options import ScheduleOptions


def members(
    forces: Annotated[
        Path, typer.Argument(metavar="FORCES", help="The program's table of member forces.")
    ],
    joints: Annotated[
        Path, typer.Argument(metavar="JOINTS", help="A CSV or XLSX file: sections and welds.")
    ],
    units: UnitsOption,
    code: CodeOption,
    program: Annotated[
        str | None,
        typer.Option(metavar="NAME", help=f"{', '.join(PROGRAMS)}. By default the header tells."),
    ] = None,
    output: TableOutputOption = None,
    report: Annotated[
        Path | None,
        typer.Option(
            metavar="OUT.html",
            readable=False,
            help="Also write a page with a summary, and the calculation sheet of each failing end.",
        ),
    ] = None,
    show: Annotated[
        list[str] | None,
        typer.Option(metavar="MEMBER[:END]", help="Give it a sheet too. May be repeated."),
    ] = None,
    most_sheets: Annotated[
        int, typer.Option(metavar="N", min=0, help="How many failing ends get a sheet, at most.")
    ] = MOST_SHEETS,
    case: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            help="Use this case, or these, as in 'ULS*'. May be repeated. By default the table's "
            "combinations are used.",
        ),
    ] = None,
    exclude: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Leave it out. May be repeated.")
    ] = None,
    columns: Annotated[
        Path | None, typer.Option(metavar="MAP.toml", help="A column map, for another program.")
    ] = None,
    table_units: Annotated[
        str | None,
        typer.Option(metavar="FORCE,LENGTH", help="Such as kN,m, for a table that states none."),
    ] = None,
    sections: SectionsOption = None,
    method: MethodOption = None,
    directional: DirectionalOption = None,
    end_loaded: EndLoadedOption = None,
    deduct_ends: DeductEndsOption = None,
    partial_factor: PartialFactorOption = None,
    keep: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN", help="Pass over this column of JOINTS. May be repeated."),
    ] = None,
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help="The one sheet of FORCES to read.")
    ] = None,
    joints_sheet: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The sheet of JOINTS, if several hold joints."),
    ] = None,
    decimal: DecimalOption = None,
    encoding: EncodingOption = None,
    threads: ThreadsOption = None,
) -> None:
    """Check the welded member ends of a frame, from its analysis program's table of forces.

    The output has a row for each end, with its utilization, governing combination and least leg.
    An end with bad input is reported in its own row, and the others are checked. Unknown units or
    axes stop the run.

    \b
    Columns of JOINTS, in any order:
      member     its name in the program, or a pattern such as B*
      end        i or j; blank for both
      section    such as W16X31, IPE 300, HSS8x6x1/2 or PL 20x200
      leg, fexx  such as 5/16 and E70; web_leg if the web's differs
      weld_type  pjp with a throat, or cjp, in place of a fillet's leg
      steel      such as A992 or S355; AISC 360 then checks the base metal

    \b
    Example:
      weldic members forces.xlsx joints.csv --units kN-mm --code en1993-1-8 \\
          -o ends.xlsx --report ends.html

    The exit code is 0 when every end that has a joint passes, 1 when one fails its check, and 2 on
    bad input.
    """
    # Here, so that the other commands start without them.
    from weldic.members._check import ForcesOptions, check_quietly
    from weldic.members._result import as_csv, page_of, sentences_on_input, tally
    from weldic.report._render import require_report_path

    options = ScheduleOptions.of(
        units=units,
        code=code,
        method=method,
        directional=directional,
        end_loaded=end_loaded,
        keep=keep or (),
        sheet=joints_sheet,
        decimal=decimal,
        encoding=encoding,
        threads=threads,
        weld_axes=False,
        sections=sections,
        deduct_ends=deduct_ends,
        partial_factor=partial_factor,
    )
    inputs = list(filter(None, (forces, joints, columns, sections)))
    if output:
        require_table_path(output, *inputs)
    if report:
        require_report_path(report, *inputs)
    elif show:
        raise typer.BadParameter("it needs --report.", param_hint="--show")
    reading = ForcesOptions(
        program, columns, table_units, (*(case or ()),), (*(exclude or ()),), sheet
    )
    with progress_bar("Checking") as advance:
        checked = check_quietly(forces, joints, reading, options, advance)
    # The page takes its place last, so that a failure of either file leaves both as they were.
    with ExitStack() as pending:
        if report:
            with progress_bar("Reporting") as advance:
                page = page_of(checked, show or (), most_sheets, advance)
            pending.enter_context(atomic_write(report)).write(page)
        if output:
            checked.write(output)
    if not output:
        send(as_csv(checked))
    for warning in checked.warnings:
        say(f"Warning: {warning}")
    for sentence in sentences_on_input(checked):
        say(sentence)
    errors = list(dict.fromkeys(checked.message[checked.status == "error"]))
    raise typer.Exit(
        conclude(errors, checked.not_checked, checked.sources, tally(checked), checked.all_passed)
    )
