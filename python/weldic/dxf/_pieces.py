"""What a drawing's entities become: welds, or a note that they were skipped."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from weldic._base.stored import Stored


class Piece(NamedTuple):
    """A line or an arc in the x-y plane, and the entity that it comes from."""

    # x1, y1, x2, y2; or the centre's x and y, the radius, the start angle and the sweep.
    numbers: tuple[float, ...]
    z: float
    entity: str
    layer: str
    is_fitted: bool = False  # to a curve that is not drawn as a line or an arc

    @property
    def is_arc(self) -> bool:
        """Whether it is an arc."""
        return len(self.numbers) == 5


@dataclass(frozen=True)
class Skipped(Stored):
    """Entities of one kind that might have been welds, and were left out for one reason.

    `Drawing.skipped` lists them, and `str` gives a sentence.

    Attributes:
        entity: The DXF type, such as "TEXT" or "HATCH".
        layer: The layer that they are on.
        reason: Why they were left out.
        count: How many there are.

    Examples:
        >>> import weldic as wd
        >>> import ezdxf
        >>> cad = ezdxf.new(units=ezdxf.units.MM)
        >>> corners = [(125, 0), (0, 0), (0, 250), (125, 250)]
        >>> _ = cad.modelspace().add_lwpolyline(corners, dxfattribs={"layer": "WELDS"})
        >>> _ = cad.modelspace().add_text("TYP", dxfattribs={"layer": "WELDS"})
        >>> cad.saveas("bracket.dxf")
        >>> drawing = wd.dxf.read("bracket.dxf", units="kN-mm", layers="WELDS")
        >>> print(*drawing.skipped)
        1 TEXT on layer 'WELDS' (not a line, arc, circle or polyline)
    """

    entity: str
    layer: str
    reason: str
    count: int

    def __str__(self) -> str:
        return f"{self.count} {self.entity} on layer {self.layer!r} ({self.reason})"
