"""The options that several commands take."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from weldic._base.units import SYSTEMS
from weldic._design.names import CODE_NAMES

UnitsOption = Annotated[
    str,
    typer.Option(
        "--units",
        metavar="UNITS",
        help=f"The units of bare numbers and of the results: {', '.join(SYSTEMS)}.",
    ),
]
CodeOption = Annotated[
    str, typer.Option("--code", metavar="CODE", help=f"The design code: {', '.join(CODE_NAMES)}.")
]
TableOutputOption = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        readable=False,
        help="Write a .csv, .xlsx or .json file. Without it, CSV goes to standard output.",
    ),
]
ThreadsOption = Annotated[
    int | None,
    typer.Option("--threads", metavar="N", help="How many threads to use; by default one a core."),
]
