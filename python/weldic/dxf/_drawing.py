"""The welds on some layers of a drawing."""

from __future__ import annotations

import difflib
import os
import reprlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Floats, read_only
from weldic._base.errors import InputError, located
from weldic._base.stored import Stored
from weldic._base.units import Units, UnitsName, unit_system
from weldic._files.pickles import store_with_defaults
from weldic._files.unit_names import Unit, find_unit
from weldic._files.weld_keys import LegOrWeld
from weldic._model.group import WeldGroup
from weldic._model.welds import Arc, Line
from weldic.dxf._blocks import Placed, placed_entities
from weldic.dxf._curves import CURVES, NotAWeldError, pieces_of
from weldic.dxf._document import open_document
from weldic.dxf._limits import MAX_WELDS
from weldic.dxf._near_welds import require_apart
from weldic.dxf._overlaps import points_along, without_repeats
from weldic.dxf._pieces import Piece, Skipped
from weldic.dxf._scale import (
    blocks_with_text,
    enlargement,
    is_unlikely_size,
    scaled_blocks,
    stated_scale,
    user_axes,
)

_MOST_LISTED = 30
_SAME_PLACE_MM = 0.05


@dataclass(frozen=True, eq=False, repr=False)
class Drawing(Stored):
    """The welds that `dxf.read` found, at the drawing's own coordinates.

    Lengths are in the inches or mm of `units`, whatever the drawing was in.

    Attributes:
        segments: An array `[n, 4]` with x1, y1, x2 and y2 of each straight weld.
        arcs: An array `[m, 5]` with each arc's centre x and y, its radius, and its start angle and
            sweep in degrees, anticlockwise from +x.
        layers: The layer of each weld; the lines, then the arcs.
        skipped: The entities that might have been welds and were left out, each a `Skipped`.
        drawing_units: The unit that the drawing's numbers were taken to be in, such as "mm".
        units: "kip-in", "N-mm" or "kN-mm".
        notes: What the reader must know, such as the curves that lines and arcs were fitted to.

    Examples:
        >>> import weldic as wd
        >>> import ezdxf
        >>> cad = ezdxf.new(units=ezdxf.units.MM)
        >>> corners = [(125, 0), (0, 0), (0, 250), (125, 250)]
        >>> _ = cad.modelspace().add_lwpolyline(corners, dxfattribs={"layer": "WELDS"})
        >>> cad.saveas("bracket.dxf")
        >>> drawing = wd.dxf.read("bracket.dxf", units="kN-mm", layers="WELDS")
        >>> drawing.segments[1].tolist(), drawing.layers[1]  # mm
        ([0.0, 0.0, 0.0, 250.0], 'WELDS')
    """

    segments: Floats
    arcs: Floats
    layers: tuple[str, ...]
    skipped: tuple[Skipped, ...]
    drawing_units: str
    units: UnitsName
    notes: tuple[str, ...] = ()

    def group(self, leg: LegOrWeld | Mapping[str, LegOrWeld], *, fexx: ArrayLike) -> WeldGroup:
        """The weld group, with one leg for all or a leg for each layer by name.

        The group keeps the drawing's origin and world axes, so a load's `at` is measured from
        there.

        Args:
            leg: The fillets' leg in inches or mm, or a dict from every layer's name to its leg. Any
                of `weldic.welds` may stand in the place of a leg.
            fexx: The weld metal's strength in ksi or MPa, or an electrode's name, such as "E70".

        Returns:
            A `WeldGroup` in the drawing's `units`, with the lines and then the arcs.

        Raises:
            InputError: The dict does not name each layer once, or a value is not allowed.

        Examples:
            >>> import weldic as wd
            >>> import ezdxf
            >>> cad = ezdxf.new(units=ezdxf.units.MM)
            >>> corners = [(125, 0), (0, 0), (0, 250), (125, 250)]
            >>> _ = cad.modelspace().add_lwpolyline(corners, dxfattribs={"layer": "WELDS"})
            >>> cad.saveas("bracket.dxf")
            >>> drawing = wd.dxf.read("bracket.dxf", units="kN-mm", layers="WELDS")
            >>> group = drawing.group({"WELDS": 8}, fexx="E49")
            >>> [round(value, 2) for value in group.centroid]  # mm
            [31.25, 125.0]
        """
        if isinstance(leg, Mapping):
            known = {_key(layer) for layer in self.layers}
            by_layer = {_key(name): value for name, value in leg.items()}
            if by_layer.keys() != known or len(by_layer) != len(leg):
                raise InputError(
                    f"leg is given for layers {_listed(leg)}; it must be given once for each of "
                    f"{_listed(dict.fromkeys(self.layers))}.",
                    argument="leg",
                )
            legs = iter([by_layer[_key(layer)] for layer in self.layers])
        else:
            legs = iter([leg] * len(self.layers))
        lines = [Line(ends[:2], ends[2:], next(legs)) for ends in self.segments.tolist()]
        arcs = [Arc((x, y), r, a, sweep, next(legs)) for x, y, r, a, sweep in self.arcs.tolist()]
        return WeldGroup([*lines, *arcs], fexx=fexx, units=self.units)

    def __repr__(self) -> str:
        return (
            f"Drawing(lines={len(self.segments)}, arcs={len(self.arcs)}, "
            f"skipped={sum(each.count for each in self.skipped)}, units={self.units!r})"
        )


store_with_defaults("drawing", Drawing)


def read(
    path: str | os.PathLike[str],
    *,
    units: UnitsName,
    layers: str | Iterable[str] | None = None,
    drawing_units: str | None = None,
) -> Drawing:
    """Read the lines, arcs, polylines and other curves of a drawing's model space as welds.

    Draw the root line of each weld once, at full size, on a layer that holds nothing else. A wrong
    unit or an enlarged detail can go unnoticed, so compare the group's `length` with the drawing's.

    Args:
        path: The DXF file, ASCII or binary.
        units: The unit system of the result; "kip-in", "N-mm" or "kN-mm". The drawing's lengths are
            converted to it.
        layers: The name or names of the layers that hold welds, in any letter case. It may be left
            out only if a single layer has any lines or arcs, and all of them then count as welds.
        drawing_units: "mm", "cm", "m", "in" or "ft", in place of the unit that the file declares.
            It also confirms that the welds are drawn at full size.

    Returns:
        A `Drawing`, whose `group` method gives the `WeldGroup`. Read its `skipped` and `notes`.

    Raises:
        InputError: The file is damaged or is not DXF; its layer, its unit or its scale is in doubt;
            or its welds overlap in part or are not in one plane.
        OSError: The file cannot be opened.
        ImportError: The `cli` extra is not installed.

    Examples:
        >>> import weldic as wd
        >>> import ezdxf
        >>> cad = ezdxf.new(units=ezdxf.units.MM)
        >>> corners = [(125, 0), (0, 0), (0, 250), (125, 250)]
        >>> _ = cad.modelspace().add_lwpolyline(corners, dxfattribs={"layer": "WELDS"})
        >>> cad.saveas("bracket.dxf")
        >>> drawing = wd.dxf.read("bracket.dxf", units="kN-mm", layers="WELDS")
        >>> drawing
        Drawing(lines=3, arcs=0, skipped=0, units='kN-mm')
        >>> round(drawing.group(8, fexx="E49").length)  # mm
        500
    """
    system, file = unit_system(units), Path(path)
    gap = _SAME_PLACE_MM * system.mm
    try:
        document, declared = open_document(file)
        unit = declared if drawing_units is None else drawing_units
        scale, skipped = _scale(unit, system), Counter[tuple[str, str, str]]()
        try:
            entities = list(placed_entities(document))
            wanted = _choose_layers(entities, layers)
            pieces, read_from = _welds(entities, wanted, scale, gap, skipped)
            enlarged = enlargement(entities, Unit("length", scale / system.mm))
            notes = [
                *(_unnamed_layer(wanted) if layers is None else ()),
                *stated_scale(entities),
                *scaled_blocks(read_from),
                *blocks_with_text(entities, read_from),
                *user_axes(document),
                *filter(None, [enlarged]),
            ]
        except InputError:
            raise
        except Exception as error:  # ezdxf finds some damage only when the geometry is asked for
            raise InputError(f"It is damaged: {type(error).__name__}: {error}.") from error
        _require_one_plane(pieces, system)
        pieces = without_repeats(pieces, gap, skipped)
        require_apart(pieces, system)
        drawing = Drawing(
            segments=_array([piece for piece in pieces if not piece.is_arc], 4),
            arcs=_array([piece for piece in pieces if piece.is_arc], 5),
            layers=tuple(piece.layer for piece in pieces),
            skipped=tuple(Skipped(*kind, count) for kind, count in skipped.items()),
            drawing_units=str(unit),
            units=system.name,
            notes=(*_fits(pieces), *notes),
        )
        _require_welds(drawing, wanted)
        if drawing_units is None:
            _require_likely_size(drawing, scale, system)
            if enlarged:
                raise InputError(
                    f"{enlarged} Draw the welds at full size, or give drawing_units to confirm "
                    "that they are."
                )
    except InputError as error:
        raise located(f"{file}: ", error) from error.__cause__
    return drawing


def _scale(name: object, units: Units) -> float:
    choices = "'mm', 'cm', 'm', 'in' or 'ft'"
    if name is None:
        raise InputError(f"It declares none of the usual units; give drawing_units: {choices}.")
    unit = find_unit(name) if isinstance(name, str) else None
    if unit is None or unit.kind != "length":
        raise InputError(
            f"drawing_units is {reprlib.repr(name)}; it must be {choices}.",
            argument="drawing_units",
        )
    return unit.into(units)


def _choose_layers(entities: list[Placed], asked: object) -> dict[str, str]:
    """The names of the layers to read, by their keys."""
    if asked is None:
        drawn = {_key(e.layer): e.layer for e in entities if e.kind in CURVES and not e.unseen}
        if len(drawn) > 1:
            raise InputError(f"Say which layer holds the welds: {_listed(drawn.values())}.")
        if not drawn:
            raise InputError("Its model space has no line, arc, circle, polyline or spline.")
        return drawn
    names = list(asked) if isinstance(asked, Iterable) and not isinstance(asked, str) else [asked]
    if not names or not all(isinstance(name, str) for name in names):
        raise InputError(
            f"layers is {reprlib.repr(asked)}; it must be a name or a list of names.",
            argument="layers",
        )
    used = {_key(entity.layer): entity.layer for entity in entities}
    if not used:
        raise InputError("Nothing is drawn in it.")
    for name in names:
        if _key(name) not in used:
            close = difflib.get_close_matches(_key(name), used, n=1)
            hint = f"Did you mean {used[close[0]]!r}?" if close else ""
            in_use = f"The layers in use are {_listed(used.values())}."
            sentences = f"Nothing is drawn on layer {name!r}.", hint, in_use
            raise InputError(" ".join(filter(None, sentences)), argument="layers", hint=hint)
    return {_key(name): used[_key(name)] for name in names}


def _unnamed_layer(wanted: dict[str, str]) -> Iterator[str]:
    """A sentence if the one layer that has lines may hold the whole drawing."""
    for key, name in wanted.items():
        if "weld" not in key:
            yield (
                f"No layer was named, so every line on layer {name!r} was read as a weld. If some "
                "are a plate's outline, give the welds a layer of their own."
            )


def _welds(
    entities: list[Placed],
    wanted: dict[str, str],
    scale: float,
    gap: float,
    skipped: Counter[tuple[str, str, str]],
) -> tuple[list[Piece], list[Placed]]:
    """The welds, and the entities that they come from."""
    pieces: list[Piece] = []
    read_from = []
    for placed in entities:
        if placed.kind == "INSERT":  # on any layer, since its block could hold welds
            skipped["INSERT", placed.layer, "its block is external or missing"] += 1
        elif _key(placed.layer) in wanted:
            try:
                pieces += pieces_of(placed, scale, gap)
                read_from.append(placed)
            except NotAWeldError as why:
                skipped[placed.kind, placed.layer, str(why)] += 1
        if len(pieces) > MAX_WELDS:
            raise InputError(f"Those layers have more than the limit of {MAX_WELDS:,} welds.")
    return pieces, read_from


def _require_one_plane(pieces: list[Piece], units: Units) -> None:
    heights = [piece.z for piece in pieces] or [0.0]
    if max(heights) - min(heights) > _SAME_PLACE_MM * units.mm:
        raise InputError(
            f"The welds lie at heights from z = {min(heights):.6g} to {max(heights):.6g} "
            f"{units.length}; they must be in one plane. Flatten the drawing."
        )


def _require_welds(drawing: Drawing, wanted: dict[str, str]) -> None:
    filled = {_key(layer) for layer in drawing.layers}
    for key, name in wanted.items():
        if key not in filled:
            skipped = "; ".join(str(each) for each in drawing.skipped if _key(each.layer) == key)
            raise InputError(f"Layer {name!r} holds no weld. Skipped: {skipped}.")


def _require_likely_size(drawing: Drawing, scale: float, units: Units) -> None:
    points = points_along(drawing.segments, drawing.arcs, np.linspace(0, 1, 9))
    extent = max(np.ptp(points.real), np.ptp(points.imag))
    if is_unlikely_size(extent, scale, units):
        raise InputError(
            f"It declares its unit as {drawing.drawing_units}, which makes the welds "
            f"{extent:.6g} {units.length} across. Give drawing_units to confirm or correct that."
        )


def _fits(pieces: list[Piece]) -> Iterator[str]:
    """A sentence for each kind of entity on each layer that lines and arcs stand in for."""
    counts = Counter((p.entity, p.layer, p.is_arc) for p in pieces if p.is_fitted)
    for entity, layer in dict.fromkeys(key[:2] for key in counts):
        lines, arcs = counts[entity, layer, False], counts[entity, layer, True]
        yield (
            f"{entity} curves on layer {layer!r} were read as the {lines} line{'s' * (lines != 1)} "
            f"and {arcs} arc{'s' * (arcs != 1)} that fit them."
        )


def _array(pieces: list[Piece], columns: int) -> Floats:
    return read_only(np.array([piece.numbers for piece in pieces], float).reshape(-1, columns))


def _key(layer: object) -> str:
    return str(layer).strip().casefold()


def _listed(names: Iterable[object]) -> str:
    shown = [repr(name) for name in names]
    more = f" and {len(shown) - _MOST_LISTED:,} more" if len(shown) > _MOST_LISTED else ""
    return ", ".join(shown[:_MOST_LISTED]) + more
