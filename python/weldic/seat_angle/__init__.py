"""Unstiffened seat angles, welded along both ends of the vertical leg.

`check` and `size` follow Lyse and Schreiner (1935), An Investigation of Welded Seat Angle
Connections. `check_aisc` and `size_aisc` follow the AISC Manual, Part 10.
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
