"""Load-deformation curves and interaction diagrams, by the instantaneous centre method."""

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
