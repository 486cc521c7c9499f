"""The kinds of weld, and how their arguments are read."""

from __future__ import annotations

import reprlib
from dataclasses import KW_ONLY, dataclass
from typing import Literal, NamedTuple, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import Bools, Floats, Shape, common_shape, read_only
from weldic._base.errors import Complaint, choose, refusal
from weldic._base.faults import NON_NEGATIVE, POSITIVE, Range
from weldic._base.holders import owns_arguments
from weldic._base.stored import Stored
from weldic._base.units import Units
from weldic._model.weld_types import PLAIN, Kind, weld_type

# Each is in the order of the core's enumeration, which begins with "unknown".
GrooveName: TypeAlias = Literal["J", "U", "V60", "bevel60", "bevel45"]
ProcessName: TypeAlias = Literal["SMAW", "GMAW", "FCAW-G", "FCAW-S", "SAW"]
PositionName: TypeAlias = Literal["flat", "horizontal", "vertical", "overhead"]
FlareShape: TypeAlias = Literal["bevel", "V"]
BaseMetalArea: TypeAlias = Literal["lower", "thickness"]

GROOVES: tuple[GrooveName, ...] = get_args(GrooveName)
PROCESSES: tuple[ProcessName, ...] = get_args(ProcessName)
POSITIONS: tuple[PositionName, ...] = get_args(PositionName)
BASE_METAL_AREAS: tuple[BaseMetalArea, ...] = get_args(BaseMetalArea)

SKEW = Range(60.0, 135.0, "from 60 to 135 degrees")
# Not a number, so that nothing can give a strength for a weld that has no leg.
NO_LEG = read_only(np.array(np.nan))
# The size of a groove whose throat follows from something else.
_DERIVED = read_only(np.array(0.0))


def is_square(angle: Floats) -> Bools:
    """To within its rounding, as of an angle that was given in radians."""
    return np.isclose(angle, 90, rtol=0, atol=0.01)


def are_equal(leg: Floats, other: Floats) -> Bools:
    """To within their rounding, as of legs that were given in different units."""
    return np.isclose(other, leg, rtol=1e-3, atol=0)


class WeldNumbers(NamedTuple):
    """A weld in its group's units. Its size is `NO_LEG` if that is to be found."""

    size: Floats
    type: Floats | None = None  # `[..., 12]`; None for an equal fillet
    stitching: tuple[Floats, Floats] | None = None  # the length and the pitch
    shape: Shape = ()


class ArgumentReader:
    """Reads one weld's arguments, under the name that the weld has in the call."""

    def __init__(self, name: str, units: Units, trailing: int = 0) -> None:
        self.name, self.units, self._trailing = name, units, trailing
        self._shapes: dict[str, Shape] = {}

    def number(self, key: str, value: object, allowed: Range = POSITIVE) -> Floats:
        """A length, or the angle."""
        name, kind = f"{self.name}.{key}", "angle" if allowed is SKEW else "length"
        values = allowed.argument(name, value, kind, self.units, self._trailing)  # type: ignore[arg-type]
        self._shapes[name] = values.shape
        # To the core zero means "not given", so one among an array's values is made bad outright.
        return np.where(values == 0, -1.0, values) if allowed is POSITIVE else np.asarray(values)

    def optional(self, key: str, value: object, otherwise: Floats = _DERIVED) -> Floats:
        """A length that may be left out."""
        return otherwise if value is None else self.number(key, value)

    def choice(self, key: str, value: str | None, names: tuple[str, ...]) -> int:
        """A name's number, which is 0 if it is left out."""
        return 0 if value is None else 1 + names.index(choose(f"{self.name}.{key}", value, names))

    def require(self, holds: bool, rest: str) -> None:
        """Refuse arguments that do not go together."""
        if not holds:
            raise refusal(Complaint(self.name, rest))

    def weld(
        self, size: Floats, stitching: tuple[Floats, Floats] | None = None, **columns: ArrayLike
    ) -> WeldNumbers:
        """What was read, with those columns of its type."""
        shape = common_shape(self._shapes)
        made = weld_type(**columns)
        is_plain = stitching is None and (made == PLAIN).all()
        return WeldNumbers(size, None if is_plain else made, stitching, shape)


class Weld(Stored):
    """Any of the kinds of weld, for `isinstance` and for type hints.

    Examples:
        >>> import weldic as wd
        >>> isinstance(wd.welds.Pjp(1 / 4), wd.welds.Weld)
        True
    """

    def _read(self, reader: ArgumentReader) -> WeldNumbers:
        raise refusal(Complaint(reader.name, "must be one kind of weld, such as Pjp(0.25)."))


@owns_arguments
@dataclass(frozen=True)
class Fillet(Weld):
    """A fillet weld. `Fillet(leg)` is the same as the leg alone. Any number may be an array.

    Legs are measured along the faces, as they are laid. With unequal legs, a skew or a root gap,
    the group is checked by the elastic method.

    Args:
        leg: The leg (in or mm). Of unequal legs, it is the one on the part that stands or whose
            edge the weld runs along. Leave it out for a weld to be sized.
        other_leg: The one on the support (in or mm); by default the same. `size` keeps the two in
            proportion.
        angle: Between the two faces, from 60 to 135 degrees. The other side of a plate has the
            supplement, so give each line its own, or give them all the obtuse one.
        root_gap: Between the parts (in or mm). The design code says how much of it comes off the
            legs.
        length: That of each stitch of an intermittent weld (in or mm). As many whole stitches as
            fit are centred on the line or the arc. By default the weld is continuous.
        pitch: From the middle of one stitch to that of the next (in or mm). It goes with `length`.

    Examples:
        >>> import weldic as wd
        >>> e70 = dict(fexx="E70", units="kip-in")
        >>> skewed = wd.WeldGroup.line(12, wd.welds.Fillet(1 / 2, angle=120), **e70)
        >>> skewed.throats.round(3).tolist()  # in
        [0.25]
        >>> stitched = wd.WeldGroup.line(12, wd.welds.Fillet(1 / 4, length=2, pitch=4), **e70)
        >>> round(stitched.length, 1)  # in
        6.0
    """

    leg: ArrayLike | None = None
    other_leg: ArrayLike | None = None
    angle: ArrayLike = 90
    _: KW_ONLY
    root_gap: ArrayLike = 0
    length: ArrayLike | None = None
    pitch: ArrayLike | None = None

    def _read(self, reader: ArgumentReader) -> WeldNumbers:
        reader.require(self.leg is not None or self.other_leg is None, "has other_leg but no leg.")
        reader.require(
            (self.length is None) == (self.pitch is None), "needs length and pitch both."
        )
        leg = reader.optional("leg", self.leg, NO_LEG)
        other = reader.optional("other_leg", self.other_leg)
        stitching = None
        if self.length is not None:
            stitching = reader.number("length", self.length), reader.number("pitch", self.pitch)
        angle = reader.number("angle", self.angle, SKEW)
        angle = np.where(is_square(angle), 90.0, angle)
        gap = reader.number("root_gap", self.root_gap, NON_NEGATIVE)
        if self.other_leg is not None:
            reader.weld(leg)  # which names any shapes that do not go together
            other = np.where(are_equal(leg, other), 0.0, other)
        return reader.weld(leg, stitching, other_leg=other, angle=angle, root_gap=gap)


@owns_arguments
@dataclass(frozen=True)
class Pjp(Weld):
    """A partial-joint-penetration groove weld. Any number may be an array.

    Give its throat, or the depth of its groove, or neither for a weld that is to be sized. From a
    depth, the throat is that of AISC 360-22 Table J2.1. A `groove`, `process` or `position` that is
    left out is taken at its weakest: with no `groove`, 1/8 in (3 mm) comes off the depth. A pairing
    that the table lacks is refused. Only AISC 360 checks it.

    Args:
        throat: The effective throat (in or mm). With a fillet over the groove, it is the shortest
            distance from the root to the face.
        depth: That of the groove (in or mm). The next four arguments go with it.
        groove: "J", "U", "V60", "bevel60" or "bevel45", where the number is its angle in degrees.
        process: "SMAW", "GMAW", "FCAW-G", "FCAW-S" or "SAW".
        position: "flat", "horizontal", "vertical" or "overhead".
        underfill: What comes off the table's throat (in or mm); by default nothing.
        base_metal_area: "lower" checks the base metal on the throat's area, as AISC's Design
            Example J.2B does, and on the parts' thicknesses, as K.1 does. "thickness" is K.1's.

    Examples:
        >>> import weldic as wd
        >>> weld = wd.welds.Pjp(depth=7 / 16, groove="bevel45", process="SMAW")
        >>> group = wd.WeldGroup.line(10, weld, fexx="E70", units="kip-in")
        >>> group.throats.tolist()  # in
        [0.3125]
        >>> round(wd.check(group, wd.Load(fy=80), code="aisc360-22-lrfd").available, 1)  # kips
        98.4
    """

    throat: ArrayLike | None = None
    _: KW_ONLY
    depth: ArrayLike | None = None
    groove: GrooveName | None = None
    process: ProcessName | None = None
    position: PositionName | None = None
    underfill: ArrayLike | None = None
    base_metal_area: BaseMetalArea = "lower"

    def _read(self, reader: ArgumentReader) -> WeldNumbers:
        of_groove = self.groove, self.process, self.position, self.underfill
        reader.require(
            self.depth is not None or all(each is None for each in of_groove),
            "has no depth, which its groove, process, position and underfill go with.",
        )
        return reader.weld(
            reader.optional("throat", self.throat, NO_LEG if self.depth is None else _DERIVED),
            None,
            kind=Kind.PJP,
            depth=reader.optional("depth", self.depth),
            groove=reader.choice("groove", self.groove, GROOVES),
            position=reader.choice("position", self.position, POSITIONS),
            **_of_partial(reader, self),
        )


@owns_arguments
@dataclass(frozen=True)
class Cjp(Weld):
    """A complete-joint-penetration groove weld, or full-penetration butt weld.

    Draw it once, along the middle of the thickness. It is as strong as the parts, so `check` needs
    their steel. AISC 360 and EN 1993-1-8 check it.

    Args:
        thickness: That of the thinner part there, which is the throat (in or mm). By default the
            parts give it. Give it where it differs from weld to weld, as between a beam's flange
            and its web. A part that is thinner still governs. In `WeldGroup.around` leave it out,
            as the profile gives it.

    Examples:
        A 1/2 by 10 in plate in tension:

        >>> import weldic as wd
        >>> group = wd.WeldGroup.line(10, wd.welds.Cjp(), fexx="E70", units="kip-in")
        >>> plate = wd.Part(1 / 2, yield_stress=50, tensile_strength=65, joint="tee")
        >>> result = wd.check(group, wd.Load(fz=180), code="aisc360-22-lrfd", parts=plate)
        >>> round(result.available), round(result.utilization, 2)  # kips, and a ratio
        (225, 0.8)
    """

    thickness: ArrayLike | None = None

    def _read(self, reader: ArgumentReader) -> WeldNumbers:
        return reader.weld(reader.optional("thickness", self.thickness), kind=Kind.CJP)


@owns_arguments
@dataclass(frozen=True)
class Flare(Weld):
    """A flare groove weld, against a rounded face. Any number may be an array.

    Its throat is that of AISC 360-22 Table J2.2, and only AISC 360 checks it. Give either `radius`
    or `tube_thickness`.

    Args:
        radius: The outer radius of that face (in or mm). A bevel needs 3/8 in (10 mm) or more.
        shape: "bevel" against a flat part, or "V" between two rounded ones.
        tube_thickness: A tube's design wall thickness (in or mm), which is half of the radius.
        process: "SMAW", "GMAW", "FCAW-G", "FCAW-S" or "SAW". Left out, it is the weakest.
        underfill: What comes off the table's throat (in or mm); by default nothing.
        throat: The effective throat, where less than the table's is specified (in or mm).
        base_metal_area: "lower" checks the base metal on the throat's area, as AISC's Design
            Example J.2B does, and on the parts' thicknesses, as K.1 does. "thickness" is K.1's.

    Examples:
        The welds of AISC's Design Example K.1:

        >>> import weldic as wd
        >>> weld = wd.welds.Flare(tube_thickness=0.233, process="SMAW")
        >>> group = wd.WeldGroup.vertical_pair(11.5, 4, weld, fexx="E70", units="kip-in")
        >>> group.throats.round(3).tolist()  # in
        [0.146, 0.146]
        >>> round(wd.check(group, wd.Load(fy=-40), code="aisc360-22-lrfd").available, 1)  # kips
        105.5
    """

    radius: ArrayLike | None = None
    shape: FlareShape = "bevel"
    _: KW_ONLY
    tube_thickness: ArrayLike | None = None
    process: ProcessName | None = None
    underfill: ArrayLike | None = None
    throat: ArrayLike | None = None
    base_metal_area: BaseMetalArea = "lower"

    def _read(self, reader: ArgumentReader) -> WeldNumbers:
        has_one = (self.radius is None) != (self.tube_thickness is None)
        reader.require(has_one, "needs a radius or a tube_thickness, and not both.")
        wall = reader.optional("tube_thickness", self.tube_thickness)
        return reader.weld(
            reader.optional("throat", self.throat),
            None,
            kind=Kind.CJP + reader.choice("shape", self.shape or "", get_args(FlareShape)),
            radius=reader.optional("radius", self.radius, 2 * wall),
            **_of_partial(reader, self),
        )


@owns_arguments
@dataclass(frozen=True)
class Plugs(Weld):
    """A row of plugs or slots along a line: as many as lie wholly on it, about its middle.

    They take only shear, and only AISC 360 checks them. For a single one, see `weldic.Plug` and
    `weldic.Slot`.

    Args:
        diameter: A plug's, or a slot's width (in or mm).
        pitch: From centre to centre (in or mm).
        length: Makes them slots of that whole length, with round ends (in or mm).
        depth: That of the weld metal (in or mm). By default it fills the hole.

    Examples:
        >>> import weldic as wd
        >>> row = wd.welds.Plugs(diameter=13 / 16, pitch=4)
        >>> group = wd.WeldGroup.line(12, row, fexx="E70", units="kip-in")
        >>> group.segments[:, 1].round(2).tolist()  # in, the y of each plug
        [2.0, 6.0, 10.0]
    """

    diameter: ArrayLike
    pitch: ArrayLike
    _: KW_ONLY
    length: ArrayLike | None = None
    depth: ArrayLike | None = None

    def _read(self, reader: ArgumentReader) -> WeldNumbers:
        size = reader.number("diameter", self.diameter)
        stitching = reader.optional("length", self.length, size), reader.number("pitch", self.pitch)
        kind = Kind.PLUG if self.length is None else Kind.SLOT
        return reader.weld(size, stitching, kind=kind, depth=reader.optional("depth", self.depth))


def _of_partial(reader: ArgumentReader, weld: Pjp | Flare) -> dict[str, ArrayLike]:
    area = reader.choice("base_metal_area", weld.base_metal_area or "", BASE_METAL_AREAS)
    underfill = 0 if weld.underfill is None else weld.underfill
    return {
        "process": reader.choice("process", weld.process, PROCESSES),
        "underfill": reader.number("underfill", underfill, NON_NEGATIVE),
        "base_metal_on_thickness": area - 1,
    }


def read_weld(name: str, given: object, units: Units, trailing: int = 0) -> WeldNumbers:
    """A leg or a `Weld` in those units. None is a fillet that is to be sized."""
    if isinstance(given, Weld):
        return given._read(ArgumentReader(name, units, trailing))
    if given is None:
        return WeldNumbers(NO_LEG)
    if isinstance(given, type) and issubclass(given, Weld):
        raise refusal(Complaint(name, f"is the class {given.__name__}; call it to make a weld."))
    leg = POSITIVE.argument(name, given, "length", units, trailing)
    return WeldNumbers(leg, shape=leg.shape)


def require_weld(name: str, given: object) -> None:
    """Refuse what is given as `weld` and is none."""
    if not isinstance(given, Weld):
        rest = f"is {reprlib.repr(given)}; it must be one of weldic.welds, such as Pjp(0.25)."
        raise refusal(Complaint(name, rest))
