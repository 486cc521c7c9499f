"""Steel sections, by name or from their dimensions. `WeldGroup.around` lays fillets round them.

`named` finds a rolled or hollow section such as "W16X31" or "RHS 200x100x8". The other functions
make one from its dimensions, any of which may be an array. A section's depth runs along y.
"""

from weldic._base.public import publish as _publish
from weldic._model.profile import Profile
from weldic.profiles._named import named
from weldic.profiles._shapes import (
    angle,
    channel,
    i_shape,
    plate,
    rectangular_tube,
    round_tube,
    tee,
)

__all__ = [
    "Profile",
    "angle",
    "channel",
    "i_shape",
    "named",
    "plate",
    "rectangular_tube",
    "round_tube",
    "tee",
]

_publish(__name__)
