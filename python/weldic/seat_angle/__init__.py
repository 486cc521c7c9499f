"""Unstiffened seat angles, welded along both ends of the vertical leg.

For design use `check_aisc` and `size_aisc`, which follow the AISC Manual, Part 10. `check`, `size`,
`yield_load`, `stress_factor` and `critical_angle` follow Lyse and Schreiner (1935), An
Investigation of Welded Seat Angle Connections. They suit first yield, the effect of the angle's
fillet, and old structures. The manual's page is "Seat angles".
"""

from weldic._base.public import publish as _publish
from weldic.seat_angle._aisc import check_aisc, size_aisc
from weldic.seat_angle._beam import Beam
from weldic.seat_angle._fillet import critical_angle, stress_factor
from weldic.seat_angle._lyse_schreiner import check, size, yield_load
from weldic.seat_angle._results import SeatCheck, SeatSize

__all__ = [
    "Beam",
    "SeatCheck",
    "SeatSize",
    "check",
    "check_aisc",
    "critical_angle",
    "size",
    "size_aisc",
    "stress_factor",
    "yield_load",
]

_publish(__name__)
