"""Arc spot (puddle) welds between steel sheet and a supporting member.

The tension rules of LaBoube and Yu (1991), Tensile Strength of Welded Connections, are research.
AISI S100-16, J2.2, is the design standard.
"""

from weldic._base.public import publish as _publish
from weldic.arc_spot._design import ArcSpotCheck, ArcSpotSize, check, size
from weldic.arc_spot._strength import Strength, shear, tension
from weldic.arc_spot._uplift import Uplift, uplift

__all__ = [
    "ArcSpotCheck",
    "ArcSpotSize",
    "Strength",
    "Uplift",
    "check",
    "shear",
    "size",
    "tension",
    "uplift",
]

_publish(__name__)
