"""Checks a schedule: a CSV or XLSX table with one connection and load a row.

`check` does what the command `weldic batch` does. The manual's page "Schedules" lists the columns,
and says how units and numbers are read. For an analysis program's table of member forces, use
`weldic.members`.
"""

from weldic._base.public import publish as _publish
from weldic._migration.release import serve_old_names as _serve_old_names
from weldic.schedule._check import check
from weldic.schedule._result import CheckedSchedule

__all__ = ["CheckedSchedule", "check"]

_publish(__name__)
_serve_old_names(__name__)
