"""Checked member ends, and their output."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, NoReturn

import numpy as np
from numpy.typing import NDArray

from weldic._base.arrays import Bools, Floats
from weldic._base.errors import InputError, require_pandas
from weldic._base.stored import Stored, store_as
from weldic._base.units import UnitsName
from weldic._design.names import CodeName
from weldic._design.problem import CODES
from weldic._exports.end_forces import MemberEnd
from weldic._files.atomic import atomic_write
from weldic._files.limits import MOST_SHEETS
from weldic._files.numbers import quoted
from weldic._files.progress import Progress
from weldic._files.tables import csv_text, require_table_path, write_table
from weldic.connection import Calculation
from weldic.members._matching import EndIndex
from weldic.members._rows import Workings
from weldic.members._sheet import calculation_of
from weldic.report._members import Summary, render_members
from weldic.report._render import require_report_path
from weldic.schedule._result import counted

if TYPE_CHECKING:
    import pandas as pd

_COLUMNS = (
    *("member", "end", "utilization", "combination", "governing", "required_leg", "status"),
    *("message", "label", "section", "required_web_leg"),
)
_MOST_NAMED = 12


class Origin(NamedTuple):
    """What was checked, and how."""

    forces: str
    joints: str
    paths: tuple[Path, ...]
    units: UnitsName
    code: CodeName


store_as("members origin", Origin)


@dataclass(frozen=True, eq=False, repr=False)
class CheckedMembers(Stored):
    """The result of `members.check`. Each array has one value for each end that has a joint.

    The ends are in the order of the table of forces. After them comes a row with the status "error"
    for each joint that has no forces, and for each bad row that names no end.

    Attributes:
        member: The member's name in the table of forces.
        end: "i" or "j", or its node where the table does not say which it is.
        utilization: The greatest under any case; an end passes up to 1.
        combination: The case with that utilization.
        governing: The limit state with that utilization.
        required_leg: The exact least leg, in inches or mm; NaN if none passes. It is for every
            weld, unless the joint has a `web_leg`, when it is the flanges'. For a PJP it is the
            throat, and a CJP has none.
        required_web_leg: The same for the web, if the joint gives that its own; otherwise NaN.
        status: "pass", "fail", or "error" for an end that could not be checked.
        message: Why, and what was unknown.
        label: The member's storey and label in ETABS.
        section: The name of its section.
        program: Whose table it was taken for.
        cases: The names of the cases that were used.
        left_out: For each other case, why it was not.
        without_joint: The member and the end of each that no joint describes. These were not
            checked, and do not count in `all_passed`.
        not_checked: The limit states that were left unchecked at any end. The output has each end's
            own, in a column of that name.
        warnings: What was assumed about the tables, and what in them was not read.

    Examples:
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
        >>> ends.program, ends.cases, ends.without_joint
        ('sap2000', ('ULS1',), ())
        >>> ends.required_leg.round(2).tolist()  # in
        [0.31, 0.19]
    """

    member: NDArray[np.object_]
    end: NDArray[np.object_]
    utilization: Floats
    combination: NDArray[np.object_]
    governing: NDArray[np.object_]
    required_leg: Floats
    status: NDArray[np.object_]
    message: NDArray[np.object_]
    label: NDArray[np.object_]
    section: NDArray[np.object_]
    required_web_leg: Floats
    program: str
    cases: tuple[str, ...]
    left_out: Mapping[str, str]
    without_joint: tuple[tuple[str, str], ...]
    not_checked: tuple[str, ...]
    warnings: tuple[str, ...]
    _unchecked: NDArray[np.object_]
    _workings: Workings
    _origin: Origin

    @property
    def passed(self) -> Bools:
        """Whether each end passes."""
        return np.asarray(self.status == "pass")

    @property
    def sources(self) -> str:
        """A sentence on which of the code's provisions were not read in its own text, or ""."""
        return CODES[self._origin.code].sources

    @property
    def all_passed(self) -> bool:
        """Whether every end that has a joint passes, as when the command's exit code is 0."""
        return bool(self.passed.all())

    def calculation(self, member: str | int, end: str | int) -> Calculation:
        """One end under its most severe cases, up to eight, with every limit state.

        Args:
            member: Its name, exactly as in this result's `member`.
            end: "i", "j" or a node, as in this result's `end`.

        Returns:
            A `weldic.connection.Calculation`, which `weldic.report` takes. Its loads are in the
            section's axes, with y along the web and z into the member.

        Raises:
            InputError: No such end has a joint, or it could not be checked.

        Examples:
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
            >>> calculation = ends.calculation("B1", "i")
            >>> calculation.combination, calculation.governing, round(calculation.utilization, 2)
            ('ULS1', 'weld metal', 0.98)
        """
        rows = np.flatnonzero((self.member == str(member)) & (self.end == str(end))).tolist()
        found = self._calculation(rows[0]) if rows else None
        if found is None:
            why = self.message[rows[0]] if rows else "No such end has a joint."
            raise InputError(f"End {end} of member {quoted(str(member))} was not checked. {why}")
        return found

    def write(self, path: str | os.PathLike[str]) -> None:
        """Write a row for each end, with the columns of `to_dict`, whole or not at all.

        Args:
            path: A name that ends in ".csv", ".xlsx" or ".json". A file that is there is replaced,
                unless it is one of the two tables.

        Raises:
            InputError: The path has another ending, is in no folder that exists, is read-only, or
                is an input.
            OSError: The file could not be written.
            ImportError: A workbook is asked for, and the `cli` extra is not installed.

        Examples:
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
            >>> ends.write("ends.csv")
            >>> print(Path("ends.csv").read_text(encoding="utf-8-sig"))
            member,end,utilization,combination,governing,required_leg,status,message,...
            B1,i,...,ULS1,...,pass,...
            B1,j,...,ULS1,...,pass,...
        """
        require_table_path(Path(path), *self._origin.paths)
        columns = self.to_dict()
        write_table(Path(path), list(columns), [list(columns.values())])

    def report(
        self,
        path: str | os.PathLike[str],
        *,
        show: str | Iterable[str] = (),
        most_sheets: int = MOST_SHEETS,
        progress: Progress | None = None,
    ) -> None:
        """Write one HTML page: a summary, and the calculation sheet of each end that fails.

        Args:
            path: A name that ends in ".html" or ".htm". A file that is there is replaced.
            show: Members that get their sheets too, as names or patterns. "21:i" is one end.
            most_sheets: Beyond this many, the least severe failures get none, and the page says so.
            progress: Called now and then with two whole numbers, the work done and the work in all.

        Raises:
            InputError: The path has another ending, is in no folder that exists, or is read-only;
                or `show` names no end that has a joint.
            OSError: The file could not be written.
            ImportError: The `plot` extra is not installed.

        Examples:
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
            >>> ends.report("ends.html", show="B1:i")
            >>> "Member B1, end i" in Path("ends.html").read_text(encoding="utf-8")
            True
        """
        require_report_path(Path(path), *self._origin.paths)
        page = page_of(self, [show] if isinstance(show, str) else show, most_sheets, progress)
        with atomic_write(Path(path)) as file:
            file.write(page)

    def to_dict(self) -> dict[str, list[object]]:
        """The output's columns by name.

        Returns:
            A list, with one value an end, for each of "member", "end", "utilization",
            "combination", "governing", "required_leg", "status", "message", "label", "section",
            "required_web_leg" and "not_checked". The legs are in inches or mm.

        Examples:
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
            >>> columns = ends.to_dict()
            >>> columns["end"], columns["status"]
            (['i', 'j'], ['pass', 'pass'])
        """
        columns = {name: getattr(self, name).tolist() for name in _COLUMNS}
        return columns | {"not_checked": self._unchecked.tolist()}

    def to_dataframe(self) -> pd.DataFrame:
        """`to_dict` as a pandas table.

        Returns:
            A DataFrame with a row for each end, numbered from zero.

        Raises:
            ImportError: pandas is not installed.

        Examples:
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
            >>> ends.to_dataframe()[["member", "end", "utilization", "status"]].round(2)
              member end  utilization status
            0     B1   i         0.98   pass
            1     B1   j         0.05   pass
        """
        require_pandas()
        import pandas as pd

        return pd.DataFrame(self.to_dict())

    def _calculation(self, row: int) -> Calculation | None:
        origin, joint = self._origin, self._workings.joints[row]
        if joint is None or self.status[row] == "error":
            return None
        cases, loads = self._workings.cases[row], self._workings.loads[row]
        worst = [
            (self.cases[case], load) for case, load in zip(cases, loads, strict=True) if case >= 0
        ]
        notes = list(self._workings.notes[row])
        if len(worst) < len(self.cases):
            notes.append(f"These are the {len(worst)} most severe of {len(self.cases):,} cases.")
        end = self.end[row] if self.end[row] in ("i", "j") else f"at node {self.end[row]}"
        label = f" ({self.label[row]})" * bool(self.label[row])
        head = {
            "name": f"Member {self.member[row]}{label}, end {end}",
            "units": origin.units,
            "code": origin.code,
        }
        return calculation_of(Path(origin.forces), head, joint, worst, notes)

    def __len__(self) -> int:
        return len(self.member)

    def __bool__(self) -> NoReturn:
        # `if members.check(...)` would otherwise read as a pass.
        raise TypeError("A CheckedMembers is neither true nor false; test all_passed.")

    def __repr__(self) -> str:
        left = f"; not checked: {', '.join(self.not_checked)}" if self.not_checked else ""
        return f"CheckedMembers({tally(self)}{left})"


def as_csv(checked: CheckedMembers) -> Iterator[str]:
    """The output as CSV, a piece at a time."""
    columns = checked.to_dict()
    return csv_text(list(columns), [list(columns.values())])


def tally(checked: CheckedMembers) -> str:
    """How many ends there are, and what became of them."""
    others = f"; {len(checked.without_joint):,} more had no joint" * bool(checked.without_joint)
    return counted(checked.status, "end") + others


def sentences_on_input(checked: CheckedMembers, most: int = _MOST_NAMED) -> Iterator[str]:
    """Which cases were used and left out, and which members have no joint."""

    def listed(names: Iterable[str]) -> str:
        each = list(names)
        return ", ".join(each[:most]) + f" and {len(each) - most:,} more" * (len(each) > most)

    yield f"The table was read as {checked.program}. Cases used: {listed(checked.cases)}."
    for why in dict.fromkeys(checked.left_out.values()):
        names = (case for case, own in checked.left_out.items() if own == why)
        yield f"Left out ({why}): {listed(names)}."
    if checked.without_joint:
        ends = listed(f"{member}:{end}" for member, end in checked.without_joint)
        yield f"No joint, so not checked: {ends}."


def page_of(
    checked: CheckedMembers, show: Iterable[str], most_sheets: int, progress: Progress | None
) -> bytes:
    """What `CheckedMembers.report` writes."""
    named = zip(checked.member, checked.end, checked.label, strict=True)
    ends = [MemberEnd(m, e, "", (label, label.rpartition("/")[2])) for m, e, label in named]
    index, chosen = EndIndex(ends), set[int]()
    for name in map(str, show):
        member, _, end = name.rpartition(":")
        rows = list(index.find(name)[1]) or [i for i in index.find(member)[1] if ends[i].end == end]
        if not rows:
            raise InputError(
                f"show is {quoted(name)}, but no such end has a joint.", argument="show"
            )
        chosen.update(rows)
    origin = checked._origin
    summary = Summary(
        origin.forces,
        origin.joints,
        origin.units,
        origin.code,
        checked.to_dict(),
        tally(checked),
        list(sentences_on_input(checked, most=1000)),
        checked.warnings,
        checked.not_checked,
    )
    return render_members(summary, checked._calculation, chosen, most_sheets, progress).encode()
