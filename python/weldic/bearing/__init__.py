"""Brackets that bend out of their welds' plane and bear on the support in the compression zone.

Describe the joint with `plate`, `tee` or `i_shape`. Then `solve` gives its welds' nominal strength,
and `check` and `size` design it. The end must be fitted to bear on a stiff support; where it may
not be, use `weldic.check`.

The method is that of Dawe and Kulak (1972),
"Behaviour of Welded Connections under Combined Shear and Moment", University of Alberta, Structural
Engineering Report 40. The manual's page is "Brackets that bear".
"""

from weldic._base.public import publish as _publish
from weldic.bearing._check import Check, check
from weldic.bearing._joint import Joint, i_shape, plate, tee
from weldic.bearing._size import Sizing, size
from weldic.bearing._solution import ElementForces, Solution
from weldic.bearing._solve import solve
from weldic.bearing._working_stress import WorkingStress, working_stress

__all__ = [
    "Check",
    "ElementForces",
    "Joint",
    "Sizing",
    "Solution",
    "WorkingStress",
    "check",
    "i_shape",
    "plate",
    "size",
    "solve",
    "tee",
    "working_stress",
]

_publish(__name__)
