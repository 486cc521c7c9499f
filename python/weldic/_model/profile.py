"""A batch of steel sections."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple, Self, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike, NDArray

from weldic import _core
from weldic._base.arrays import (
    Bools,
    Floats,
    Names,
    Shape,
    Values,
    common_shape,
    describe,
    plain,
    plain_names,
    read_only,
    shape_after,
    take,
)
from weldic._base.batch import Batch, assemble, stacked
from weldic._base.errors import Complaint, refusal, subscript
from weldic._base.faults import NON_NEGATIVE, POSITIVE, screen
from weldic._base.units import Units, UnitsName, unit_system
from weldic._model.inputs import Inputs

ProfileKind: TypeAlias = Literal[
    "i_shape", "channel", "angle", "tee", "rectangular_tube", "round_tube", "plate"
]
# In the order of weldic::Profile::Kind, which starts from 1.
PROFILE_KINDS: tuple[ProfileKind, ...] = get_args(ProfileKind)
WITH_WEB: tuple[ProfileKind, ...] = ("i_shape", "channel", "tee")

_ROLLED = ("depth", "width", "flange_thickness", "web_thickness", "root_radius")
# Which argument gives each of the core's five sizes. None is zero.
SIZES: dict[ProfileKind, tuple[str | None, ...]] = {
    **dict.fromkeys(WITH_WEB, _ROLLED),
    "angle": ("depth", "width", "thickness", "thickness", "root_radius"),
    "rectangular_tube": ("depth", "width", "thickness", "thickness", "corner_radius"),
    "round_tube": ("diameter", "diameter", "thickness", "thickness", None),
    "plate": ("depth", "thickness", "thickness", "thickness", None),
}
# The arguments of the function that makes each kind, in their order.
DIMENSIONS: dict[ProfileKind, tuple[str, ...]] = {
    **{kind: tuple(dict.fromkeys(filter(None, names))) for kind, names in SIZES.items()},
    "plate": ("thickness", "depth"),
}
ALL_FACES = 63  # weldic::faces::all
_ALL_ROUND = read_only(np.array([ALL_FACES, *[0.0] * 7]))


class Profile(Batch):
    """A steel section, or an array of them. The functions of `weldic.profiles` make it.

    Its depth runs along y, and its centroid is the origin. A channel's flanges point to +x, an
    angle's legs to +y and +x, and a tee's flange is at the top.

    Attributes:
        shape: That of the batch; `()` for one section. For the form of the section, see `kind`.

    Examples:
        >>> import weldic as wd
        >>> tube = wd.profiles.named("RHS 200x100x8", units="kN-mm")
        >>> tube.kind, tube.depth, tube.width, tube.web_thickness  # mm
        ('rectangular_tube', 200.0, 100.0, 8.0)
    """

    _numbers: Floats  # [..., 6]: the kind, and then the sizes
    _texts: NDArray[np.str_]  # [..., 2]: the name and the note
    _units: Units

    def __init__(self) -> None:
        raise TypeError("Make a Profile with weldic.profiles.named, or from its dimensions.")

    def _take(self, shape: Shape, index: object) -> Self:
        numbers, texts = (
            each if each.ndim == 1 else take(each, shape, index, 1)
            for each in (self._numbers, self._texts)
        )
        shape = shape_after(shape, index)
        return assemble(type(self), shape=shape, _numbers=numbers, _texts=texts, _units=self._units)

    @property
    def kind(self) -> Names:
        """The name of the function that makes it from its dimensions, such as "i_shape"."""
        return self._per_row(np.array(PROFILE_KINDS)[self._numbers[..., 0].astype(np.intp) - 1])

    @property
    def name(self) -> Names:
        """Its name in the standard spelling; "" if it was made from its dimensions."""
        return self._per_row(self._texts[..., 0])

    @property
    def note(self) -> Names:
        """Where a named section's sizes come from, and what was assumed."""
        return self._per_row(self._texts[..., 1])

    @property
    def units(self) -> UnitsName:
        """The name of the unit system, "kip-in", "kN-mm" or "N-mm"."""
        return self._units.name

    @property
    def depth(self) -> Values:
        """The size along y (in or mm). A round tube's is its diameter."""
        return self._size(1)

    @property
    def width(self) -> Values:
        """The size along x (in or mm). A plate's is its thickness."""
        return self._size(2)

    @property
    def flange_thickness(self) -> Values:
        """That of the flanges or the whole section (in or mm). A tube's is its design thickness."""
        return self._size(3)

    @property
    def web_thickness(self) -> Values:
        """That of the web or the whole section (in or mm). A tube's is its design thickness."""
        return self._size(4)

    @property
    def radius(self) -> Values:
        """That of the roots, or of a rectangular tube's outer corners (in or mm)."""
        return self._size(5)

    def _size(self, column: int) -> Values:
        return plain(np.broadcast_to(self._numbers[..., column], self.shape))

    def _per_row(self, texts: ArrayLike) -> Names:
        return plain_names(np.broadcast_to(texts, self.shape).astype(object))

    def __repr__(self) -> str:
        if self.shape:
            return f"Profile(shape={self.shape}, units={self.units!r})"
        sizes = ", ".join(f"{name}={describe(size)}" for name, size in sizes_of(self).items())
        name = f"{self.name!r}: " * bool(self.name)
        return f"<Profile {name}{self.kind}({sizes}, units={self.units!r})>"


class Laid(NamedTuple):
    """The welds round each row of a batch of profiles, before they have legs."""

    segments: Floats
    arcs: Floats
    is_on_web: Bools  # of each segment
    fillets: Floats  # how many welds share a thickness

    def legs(self, leg: Floats, web_leg: Floats) -> Floats:
        """`[..., n]`: the leg of each segment."""
        return read_only(np.where(self.is_on_web, web_leg[..., None], leg[..., None]))


def make_profile(
    kind: ProfileKind,
    sizes: Mapping[str, ArrayLike],
    units: UnitsName,
    name: str = "",
    note: str = "",
) -> Profile:
    """A profile from the arguments that `SIZES` names. Any bad row is refused at once."""
    inputs = Inputs(unit_system(units))
    given = {
        key: inputs.number(key, size, "length", NON_NEGATIVE if "radius" in key else POSITIVE)
        for key, size in sizes.items()
    }
    screen(inputs.faults, inputs.shape, "raise", can_mask=False)
    columns = (1.0 + PROFILE_KINDS.index(kind), *(given[key] if key else 0 for key in SIZES[kind]))
    profile = assemble(
        Profile,
        shape=inputs.shape,
        _numbers=read_only(np.stack(np.broadcast_arrays(*columns), axis=-1)),
        _texts=read_only(np.array([name, note])),
        _units=inputs.units,
    )
    lay(profile)
    return profile


def lay(profile: Profile, joint: Floats = _ALL_ROUND) -> Laid:
    """The core's welds round a profile. `joint` is that of an `EndArrays`."""
    shape = common_shape({"profile": profile._numbers.shape[:-1], "chord": joint.shape[:-1]})
    laid, fault = _core.around(shape, (profile._numbers, joint, False))
    if laid is not None:
        return Laid._make(map(read_only, laid))
    assert fault
    row, why = fault
    place = subscript(tuple(map(int, np.unravel_index(row, shape))))
    raise refusal(
        Complaint("", f"{why[0].upper()}{why[1:]}.{f' That is row {place}.' * bool(shape)}")
    )


def stacked_profiles(profiles: Sequence[Profile], shape: Shape) -> Profile:
    """One batch of that shape, with these along its first axis."""
    numbers = stacked([each._numbers for each in profiles], shape, trailing=(6,))
    texts = read_only(np.stack([np.broadcast_to(p._texts, (*shape[1:], 2)) for p in profiles]))
    return assemble(Profile, shape=shape, _numbers=numbers, _texts=texts, _units=profiles[0]._units)


def profile_numbers(profile: Profile) -> Floats:
    """`[..., 6]`, as the core reads it."""
    return profile._numbers


def is_kind(profile: Profile, *kinds: ProfileKind) -> Bools:
    """Which rows are of one of those kinds."""
    return np.isin(profile._numbers[..., 0], [1 + PROFILE_KINDS.index(kind) for kind in kinds])


def sizes_of(profile: Profile) -> dict[str, float]:
    """The sizes of one profile, by the arguments that would make it."""
    kind, *sizes = profile._numbers.tolist()
    named = zip(SIZES[PROFILE_KINDS[int(kind) - 1]], sizes, strict=True)
    return {name: size for name, size in named if name}
