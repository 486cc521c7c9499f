"""Load-deformation curves and interaction diagrams, by the instantaneous centre method.

`response` follows a weld group from no load to first fracture. `shear_moment` and `load_direction`
map its strength over a family of loads. All strengths are nominal, the points of a curve lie along
a last axis, and `weldic.plot` draws them.
"""

from weldic._base.public import publish as _publish
from weldic.curves._interaction import LoadDirection, ShearMoment, load_direction, shear_moment
from weldic.curves._response import Response, State, response

__all__ = [
    "LoadDirection",
    "Response",
    "ShearMoment",
    "State",
    "load_direction",
    "response",
    "shear_moment",
]

_publish(__name__)
