"""Turns an entity into lines and arcs in the drawing's x-y plane."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from weldic._base.errors import InputError
from weldic.dxf._blocks import Placed
from weldic.dxf._limits import MAX_COORDINATE
from weldic.dxf._pieces import Piece

if TYPE_CHECKING:
    from ezdxf.math import Matrix44, Vec3

# What each entity must state. ezdxf would put the origin, or a radius of 1, in its place.
CURVES = {
    "LINE": ("start", "end"),
    "ARC": ("center", "radius", "start_angle", "end_angle"),
    "CIRCLE": ("center", "radius"),
    "ELLIPSE": ("center", "major_axis", "ratio"),
    "LWPOLYLINE": (),
    "POLYLINE": (),
}
_ROUNDING = 1e-6
# A flatter arc strays from its chord by under 1/20,000 of it, and its centre is ill defined.
_STRAIGHT_BULGE = 1e-4
_SPLINE_FRAME = 16  # a vertex's flag: it steers the curve, and is not on it


class NotAWeldError(Exception):
    """An entity cannot be a weld. The message says why."""


class _Straight(NamedTuple):
    start: Vec3
    end: Vec3


class _Curved(NamedTuple):
    """centre + u cos t + v sin t, for t from 0 to `sweep` degrees."""

    centre: Vec3
    u: Vec3
    v: Vec3
    sweep: float


def pieces_of(placed: Placed, scale: float) -> list[Piece]:
    """An entity's lines and arcs, with lengths times `scale`."""
    if placed.unseen:
        raise NotAWeldError(placed.unseen)
    if placed.kind not in CURVES:
        raise NotAWeldError("not a line, arc, circle or polyline")
    name = f"A {placed.kind} on layer {placed.layer!r}"
    for key in CURVES[placed.kind]:
        if not placed.entity.dxf.hasattr(key):
            raise InputError(f"{name} has no {key.replace('_', ' ')}; the file is damaged.")
    pieces = []
    for curve in _curves(placed.entity, placed.kind):
        flatten = _flat_line if isinstance(curve, _Straight) else _flat_arc
        if flat := flatten(_moved(curve, placed.matrix, scale, name)):
            pieces.append(Piece(*flat, placed.kind, placed.layer))
    if not pieces:
        raise NotAWeldError("no length")
    return pieces


def _curves(entity: Any, kind: str) -> Iterator[_Straight | _Curved]:
    """An entity in the coordinates of its block, out of those of its own extrusion."""
    from ezdxf.math import Vec3, arc_angle_span_deg

    given = entity.dxf
    if kind == "LINE":
        yield _Straight(given.start, given.end)
    elif kind == "ELLIPSE":
        start, end = math.degrees(given.start_param), math.degrees(given.end_param)
        u, v = given.major_axis, entity.minor_axis
        yield _Curved(given.center, *_turned(u, v, start), arc_angle_span_deg(start, end))
    elif kind in ("ARC", "CIRCLE"):
        start, end = (given.start_angle, given.end_angle) if kind == "ARC" else (0.0, 360.0)
        ocs = entity.ocs()
        u, v = (ocs.to_wcs(axis * abs(given.radius)) for axis in (Vec3(1, 0), Vec3(0, 1)))
        sweep = arc_angle_span_deg(start, end)
        yield _Curved(ocs.to_wcs(given.center), *_turned(u, v, start), sweep)
    else:
        vertices = _vertices(entity, kind)
        vertices += vertices[:1] if entity.is_closed else []
        for (start, bulge), (end, _) in itertools.pairwise(vertices):
            yield _span(start, end, bulge, entity.ocs().uz)


def _vertices(polyline: Any, kind: str) -> list[tuple[Vec3, float]]:
    """Each vertex, and the bulge of the span after it."""
    if kind == "LWPOLYLINE":
        bulges = [float(bulge) for (bulge,) in polyline.get_points("b")]
        return list(zip(polyline.vertices_in_wcs(), bulges, strict=True))
    if not (polyline.is_2d_polyline or polyline.is_3d_polyline):
        raise NotAWeldError("a mesh")
    given = [v.dxf for v in polyline.vertices if not v.dxf.flags & _SPLINE_FRAME]
    if not all(vertex.hasattr("location") for vertex in given):
        raise InputError("A vertex of a POLYLINE has no location; the file is damaged.")
    if polyline.is_3d_polyline:
        return [(vertex.location, 0.0) for vertex in given]
    ocs, z = polyline.ocs(), polyline.dxf.elevation.z
    return [(ocs.to_wcs(vertex.location.replace(z=z)), vertex.bulge) for vertex in given]


def _span(start: Vec3, end: Vec3, bulge: float, normal: Vec3) -> _Straight | _Curved:
    """A bulge is the tangent of a quarter of the sweep, anticlockwise about the normal."""
    if abs(bulge) < _STRAIGHT_BULGE:
        return _Straight(start, end)
    centre = start.lerp(end) + normal.cross(end - start) * ((1 / bulge - bulge) / 4)
    u = start - centre
    return _Curved(centre, u, normal.cross(u), math.degrees(4 * math.atan(bulge)))


def _turned(u: Vec3, v: Vec3, degrees: float) -> tuple[Vec3, Vec3]:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return u * cos + v * sin, v * cos - u * sin


def _moved(curve: _Straight | _Curved, matrix: Matrix44, scale: float, name: str) -> Any:
    moved: tuple[Any, ...]
    if isinstance(curve, _Straight):
        moved = vectors = tuple(matrix.transform(point) * scale for point in curve)
    else:
        u, v = (matrix.transform_direction(axis) * scale for axis in (curve.u, curve.v))
        vectors = matrix.transform(curve.centre) * scale, u, v
        moved = (*vectors, curve.sweep)
    if not all(abs(value) <= MAX_COORDINATE for vector in vectors for value in vector):
        raise InputError(f"{name} has a coordinate that is not a number, or is beyond 1e12.")
    return type(curve)(*moved)


def _flat_line(line: _Straight) -> tuple[tuple[float, ...], float] | None:
    start, end = line
    length = start.distance(end)
    if abs(end.z - start.z) > _ROUNDING * length:
        raise NotAWeldError("not parallel to the x-y plane")
    return ((start.x, start.y, end.x, end.y), start.z) if length else None


def _flat_arc(arc: _Curved) -> tuple[tuple[float, ...], float] | None:
    centre, u, v, sweep = arc
    radius = u.magnitude
    if not radius or not sweep:
        return None
    if math.hypot(u.z, v.z) > _ROUNDING * radius:
        raise NotAWeldError("not parallel to the x-y plane")
    if math.hypot(v.magnitude - radius, u.dot(v) / radius) > _ROUNDING * radius:
        raise NotAWeldError("elliptical")
    # A mirrored insert, or an extrusion towards -z, runs the other way round.
    sense = math.copysign(1.0, u.cross(v).z)
    return (centre.x, centre.y, radius, u.angle_deg, sense * sweep), centre.z
