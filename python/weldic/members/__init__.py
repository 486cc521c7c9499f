"""Checks the welded ends of a frame's members, from an analysis program's own table of forces.

`check` does what the command `weldic members` does. The manual's page
"Member ends from an analysis program" says which table to export, and gives each program's axes and
signs.
"""

from weldic._base.public import publish as _publish
from weldic.members._check import check
from weldic.members._result import CheckedMembers

__all__ = ["CheckedMembers", "check"]

_publish(__name__)
