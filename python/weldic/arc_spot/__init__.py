"""Arc spot (puddle) welds between steel sheet and a supporting member.

`tension` and `shear` give one weld's nominal strength, `check` and `size` design it, and `uplift`
checks the welds of a roof deck. AISI S100-16, J2.2, is the design standard. The tension rules of
LaBoube and Yu (1991), Tensile Strength of Welded Connections, are research. The manual's page
"Arc spot welds" lists the formulas and their limits.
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
