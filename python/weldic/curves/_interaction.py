"""Interaction diagrams: the nominal strength of a group over a family of loads."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import ArrayLike

from weldic._analysis.arguments import pair
from weldic._analysis.solution import Solution
from weldic._analysis.solve import core_faults, solve
from weldic._base.arrays import FieldValues, Floats, Shape, Values, common_shape
from weldic._base.errors import Status, choose
from weldic._base.faults import ERROR_MODES, FINITE, ErrorMode, Fault, screen
from weldic._base.result import Result, faults_of, masked
from weldic._model.group import WeldGroup
from weldic._model.load import Load
from weldic._model.points import Point
from weldic.curves._points import evenly, is_list, listed, with_points
from weldic.laws import Law, LawName

MomentAxis: TypeAlias = Literal["x", "y", "z"]
_AXES: tuple[MomentAxis, ...] = get_args(MomentAxis)


class _Diagram(Result):
    """A result with a curve for each row, which `to_dataframe` lists point by point."""

    group: WeldGroup
    law: Law

    def to_dict(self) -> dict[str, FieldValues]:
        """The curve's values by name, with the points along the last axis.

        Returns:
            The arrays "shear" and "moment" of a `ShearMoment`, or "angle" and "capacity" of a
            `LoadDirection`, in the units of those attributes.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.channel(10, 5, 3 / 8, fexx="E70", units="kip-in")
            >>> values = wd.curves.shear_moment(group, points=5).to_dict()
            >>> {name: array.shape for name, array in values.items()}
            {'shear': (5,), 'moment': (5,)}
        """
        return {name: getattr(self, name) for name in self._columns}

    def _summary(self) -> dict[str, str]:
        summary = {"shape": str(self.shape)} if self.shape else {}
        for name in self._columns:
            values: Floats = getattr(self, name)
            known = values[np.isfinite(values)]
            summary[name] = f"{known.min():.6g} to {known.max():.6g}" if known.size else "nan"
        return summary if self.shape else {**summary, "status": Status(int(self.status)).name}


class ShearMoment(_Diagram):
    """Pairs of shear and moment that together bring a group to its nominal strength.

    It comes from `curves.shear_moment`. The curve runs from a pure positive moment to a pure
    negative one. Reversing both signs gives the other half. For a group that goes `around` a
    profile, the member's axis takes the centroid's place.

    Attributes:
        shear: An array `[..., points]` of the force through the centroid, in kips, N or kN.
        moment: An array `[..., points]` of the moment about the centroid, in kip·in, N·mm or kN·mm.
            It is positive by the right-hand rule, so anticlockwise about z.
        angle: The shear's direction in degrees; 0 is straight down and 90 is towards +x.
        axis: The moment's axis, "x", "y" or "z".
        group: The `WeldGroup` that was solved.
        law: The element law.
        shape: The shape that the group and the angle broadcast to, without the points.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> diagram = wd.curves.shear_moment(group)
        >>> print(f"{diagram.moment[0]:.0f} kip·in alone, {diagram.shear[45]:.0f} kips alone")
        1072 kip·in alone, 265 kips alone
    """

    shear: Floats
    moment: Floats
    angle: Values
    axis: MomentAxis

    _columns = ("shear", "moment")


class LoadDirection(_Diagram):
    """The nominal strength of a group under a force that turns about one point.

    It comes from `curves.load_direction`.

    Attributes:
        angle: An array `[..., points]` of the force's direction in degrees; 0 is straight down and
            90 is towards +x.
        capacity: An array `[..., points]` of the force at the nominal strength, in kips, N or kN.
        group: The `WeldGroup` that was solved.
        law: The element law.
        shape: The shape that the group and the point broadcast to, without the directions.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> diagram = wd.curves.load_direction(group, offset=(8.75, 0))
        >>> diagram.angle[:3].tolist()  # degrees
        [0.0, 2.0, 4.0]
        >>> print(f"{diagram.capacity.min():.0f}")  # kips, in the weakest direction
        112
    """

    angle: Floats
    capacity: Floats

    _columns = ("angle", "capacity")


def shear_moment(
    group: WeldGroup,
    *,
    angle: ArrayLike = 0.0,
    axis: MomentAxis = "z",
    points: int = 91,
    law: LawName | Law = "lesik-kennedy",
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> ShearMoment:
    """The interaction of a shear through the centroid with a moment about it.

    The strengths are nominal, and the welds carry the whole moment, with no bearing. For a group
    that goes `around` a profile, the shear passes through the member's axis. The diagram need not
    be convex, so a straight line between far-apart points can overstate the strength.

    Args:
        group: A `WeldGroup` of equal fillets, or a batch of them. Its units are those of the whole
            call.
        angle: The shear's direction in degrees; 0 is straight down and 90 is towards +x. It
            broadcasts with the group.
        axis: The moment's axis; "z" for a twist in the plane of the welds, or "x" or "y" for
            bending out of it.
        points: How many points the curve has, from 2 to 1,001. An odd number puts one at pure
            shear.
        law: How the weld's force follows its deformation; "lesik-kennedy", "butler-kulak", or a
            calibrated `ButlerKulak`.
        tolerance: The relative error allowed in each load factor, from 1e-10 to 1e-2.
        threads: How many threads to use; by default one for each core.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest. A row that fails at any point loses them all.

    Returns:
        A `ShearMoment`, with `shear` in kips, N or kN and `moment` in kip·in, N·mm or kN·mm. The
        points run from a pure positive moment to a pure negative one.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed.
        SolveError: A group cannot resist its load, or no equilibrium was found.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> diagram = wd.curves.shear_moment(group, points=5)
        >>> diagram.shear.round().tolist()  # kips
        [0.0, 188.0, 265.0, 193.0, 0.0]
        >>> diagram.moment.round().tolist()  # kip·in
        [1072.0, 760.0, 0.0, -782.0, -1072.0]
    """
    choose("errors", errors, ERROR_MODES)
    name = "m" + choose("axis", axis, _AXES)
    degrees = FINITE.argument("angle", angle, "angle")
    shape = common_shape({"group": pair(group, Load())[1], "angle": degrees.shape})
    mixes = evenly(points, 180)
    with_points(shape, mixes)
    fx, fy = _direction(degrees[..., None])

    def strength(shear: Floats, moment: Floats) -> Solution:
        load = Load(fx=shear * fx, fy=shear * fy, **{name: moment})
        return solve(
            group[..., None], load, law=law, tolerance=tolerance, threads=threads, errors="mask"
        )

    # Scaling each action by its strength alone spreads the points evenly along the curve.
    alone = strength(np.array([1.0, 0.0]), np.array([0.0, 1.0]))
    scales = np.nan_to_num(np.asarray(alone.load_factor), nan=1.0)
    sine, minus_cosine = _direction(mixes)
    shear, moment = scales[..., :1] * sine, scales[..., 1:] * (0.0 - minus_cosine)
    solution = strength(shear, moment)
    causes = chain(FINITE.faults("angle", degrees), _failures(group, Load(), solution))
    faults = screen(causes, shape, errors)
    factor = _whole_rows(solution.load_factor, faults, shape)
    return ShearMoment(
        shape=shape,
        _faults=faults,
        shear=factor * shear,
        moment=factor * moment,
        angle=np.broadcast_to(degrees, shape),
        axis=axis,
        group=group,
        law=solution.law,
    )


def load_direction(
    group: WeldGroup,
    *,
    at: Point | None = None,
    offset: Point | None = None,
    points: int | ArrayLike = 181,
    law: LawName | Law = "lesik-kennedy",
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> LoadDirection:
    """Nominal strength against the direction of a force that is parallel to the welds' plane.

    The force turns about one point, which is the centroid unless `at` or `offset` is given. The
    point's coordinates may be arrays, which broadcast with the group.

    Args:
        group: A `WeldGroup` of equal fillets, or a batch of them. Its units are those of the whole
            call.
        at: The point `(x, y)` or `(x, y, z)` that the force passes through, in the group's
            coordinates, in inches or mm.
        offset: In place of `at`, that point measured from the centroid, as in `Load`.
        points: How many directions there are, from 2 to 1,001, spread from 0° to 360° inclusive. Or
            a list of angles in degrees, where 0 is straight down and 90 is towards +x.
        law: How the weld's force follows its deformation; "lesik-kennedy", "butler-kulak", or a
            calibrated `ButlerKulak`.
        tolerance: The relative error allowed in each load factor, from 1e-10 to 1e-2.
        threads: How many threads to use; by default one for each core.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest. A row that fails at any point loses them all.

    Returns:
        A `LoadDirection`, with `capacity` in kips, N or kN at each `angle`.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed.
        SolveError: A group cannot resist its load, or no equilibrium was found.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> diagram = wd.curves.load_direction(group, offset=(8.75, 0), points=[0, 45, 75])
        >>> diagram.capacity.round().tolist()  # kips
        [112.0, 137.0, 207.0]
    """
    choose("errors", errors, ERROR_MODES)
    place, shape = pair(group, Load(at=at, offset=offset))
    angles = listed(points, "angle") if is_list(points) else evenly(points, 360)
    screen(FINITE.faults("points", angles), angles.shape, "raise", can_mask=False)
    full = with_points(shape, angles)
    fx, fy = _direction(angles)
    each = place[..., None]
    load = Load(fx=fx, fy=fy, at=each.at, offset=each.offset)
    solution = solve(
        group[..., None], load, law=law, tolerance=tolerance, threads=threads, errors="mask"
    )
    faults = screen(_failures(group, place, solution), shape, errors)
    return LoadDirection(
        shape=shape,
        _faults=faults,
        angle=np.broadcast_to(angles, full),
        capacity=_whole_rows(solution.load_factor, faults, shape),
        group=group,
        law=solution.law,
    )


def _direction(degrees: Floats) -> tuple[Floats, Floats]:
    """(fx, fy) of a unit force, with exact zeros along the axes."""
    with np.errstate(invalid="ignore"):
        radians, quarter = np.radians(degrees), degrees % 180
        return (
            np.where(quarter == 0, 0.0, np.sin(radians)),
            np.where(quarter == 90, 0.0, -np.cos(radians)),
        )


def _failures(group: WeldGroup, load: Load, solution: Solution) -> Iterable[Fault]:
    """The faults of the rows that failed at any of their points."""
    return core_faults(group, load, np.max(solution.status, axis=-1)) if faults_of(solution) else ()


def _whole_rows(values: Values, faults: tuple[Fault, ...], shape: Shape) -> Floats:
    """A curve with a gap would be drawn as if it had none, so a failed row loses every point."""
    kept: Floats = np.asarray(masked(1.0, faults, shape))
    return values * kept[..., None]
