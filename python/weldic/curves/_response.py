"""The load-deformation and moment-rotation curves of a group."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from weldic import _core
from weldic._analysis.arguments import TOLERANCE, pair, thread_count
from weldic._analysis.solve import core_faults
from weldic._base.arrays import Floats, Values, plain
from weldic._base.errors import choose
from weldic._base.faults import ERROR_MODES, ErrorMode, require, screen
from weldic._base.result import Record, Result
from weldic._base.units import Units
from weldic._model.group import WeldGroup, group_for_core, units_of
from weldic._model.load import Load, action_of, load_for_core
from weldic.curves._points import evenly, is_list, listed, with_points
from weldic.laws import Law, LawName, law_for_core, resolve_law

_LEAST_FRACTION = 1e-6
# A moment is taken as none when its lever arm is this share of the coordinates that gave it.
_ROUNDING = 1e-14


class State(Record):
    """Equilibria of a group under a multiple of its load, as a `Response` gives them.

    A load with no force has no `displacement`, and one with no moment about the centroid has no
    `rotation`. Those are NaN, and so are their stiffnesses.

    Attributes:
        fraction: The critical element's deformation, over its ultimate deformation.
        load_factor: The multiple of the load.
        movement: An array `[..., 6]` of the connected part's translation at the centroid along x, y
            and z, in inches or mm, and then its rotation about them, in radians.
        force: The size of the force, in kips, N or kN.
        displacement: How far the load's point moves along the force, in inches or mm.
        moment: The size of the moment about the centroid, in kip·in, N·mm or kN·mm.
        rotation: The rotation about that moment's axis, in radians.
        shape: The response's shape. In its `curve`, the points add a last axis.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> result = wd.curves.response(group, wd.Load(fy=-60, offset=(8.75, 0)))
        >>> state = result.applied
        >>> round(state.force), round(state.moment)  # kips, kip·in
        (60, 525)
        >>> round(state.displacement, 3)  # in
        0.003
    """

    fraction: Values
    load_factor: Values
    movement: Floats
    force: Values
    displacement: Values
    moment: Values
    rotation: Values
    _units: Units

    _columns = (
        *("fraction", "load_factor"),
        *("force", "displacement", "stiffness"),
        *("moment", "rotation", "rotational_stiffness"),
    )

    @property
    def stiffness(self) -> Values:
        """The secant stiffness, force over displacement, in kips/in, N/mm or kN/mm.

        It is NaN at the origin.
        """
        return _ratio(self.force, self.displacement)

    @property
    def rotational_stiffness(self) -> Values:
        """The secant stiffness in rotation, in kip·in, N·mm or kN·mm per radian.

        It is moment over rotation, and NaN at the origin.
        """
        return _ratio(self.moment, self.rotation)


class Response(Result):
    """How groups deform as their loads grow in proportion, from `curves.response`.

    `curve`, `applied`, `peak` and `fracture` are each a `State`, with forces and movements.

    Attributes:
        group: The `WeldGroup` that was solved.
        load: Its `Load`.
        law: The element law.
        shape: The shape that the arguments broadcast to; `()` if none is an array.

    Examples:
        Lesik and Kennedy's law softens, so the peak can come before first fracture:

        >>> import weldic as wd
        >>> line = wd.WeldGroup.line(depth=10, leg=1 / 4, fexx="E70", units="kip-in")
        >>> result = wd.curves.response(line, wd.Load.inclined(1, angle=15))
        >>> round(result.peak_load, 1), round(result.capacity, 1)  # kips
        (79.2, 65.4)
    """

    group: WeldGroup
    load: Load
    law: Law
    _curve: Floats
    _landmarks: Floats

    _columns = ("peak_load", "capacity", "secant_stiffness", "status")

    @cached_property
    def curve(self) -> State:
        """The `State` at each point of the curve, along a last axis."""
        return self._state(self._curve, self.group[..., None], self.load[..., None])

    @cached_property
    def applied(self) -> State:
        """The `State` under the load as given.

        It is NaN if the curve has no such point. The load is then above the peak, within a jump of
        the curve, or very small (under about 2% of the strength, with the default law).
        """
        return self._state(self._landmarks[..., 0, :], self.group, self.load)

    @cached_property
    def peak(self) -> State:
        """The `State` at the greatest load, which may lie between the curve's points."""
        return self._state(self._landmarks[..., 1, :], self.group, self.load)

    @cached_property
    def fracture(self) -> State:
        """The `State` at first fracture, which is the one that `weldic.solve` reports."""
        return self._state(self._landmarks[..., 2, :], self.group, self.load)

    @property
    def peak_load(self) -> Values:
        """The greatest force, in kips, N or kN; for a load with no force, the greatest moment."""
        return _size(self.peak)

    @property
    def capacity(self) -> Values:
        """The nominal strength, which is the force at first fracture, in kips, N or kN.

        For a load with no force it is the moment.
        """
        return _size(self.fracture)

    @property
    def secant_stiffness(self) -> Values:
        """Force over displacement at the peak, in kips/in, N/mm or kN/mm.

        For a load with no force it is moment over rotation, per radian.
        """
        peak = self.peak
        return plain(np.where(peak.force > 0, peak.stiffness, peak.rotational_stiffness))

    @staticmethod
    def _state(points: Floats, group: WeldGroup, load: Load) -> State:
        load_factor, movement = points[..., 1], points[..., 2:]
        with np.errstate(all="ignore"):
            centroid, action = group.centroid, action_of(load)
            wrench = _vectors(*action.about(centroid))
            arm = _vectors(*action.point)
            if action.absolute:
                arm = arm - _vectors(*centroid, 0.0)
            force, moment = _length(wrench[..., :3]), _length(wrench[..., 3:])
            reach = np.hypot(*centroid) + group.length
            moment = np.where(moment <= _ROUNDING * reach * force, 0.0, moment)
            shift = movement[..., :3] + np.cross(movement[..., 3:], arm)
            return State(
                shape=load_factor.shape,
                fraction=points[..., 0],
                load_factor=load_factor,
                movement=movement,
                force=load_factor * force,
                displacement=_along(shift, wrench[..., :3], force),
                moment=load_factor * moment,
                rotation=_along(movement[..., 3:], wrench[..., 3:], moment),
                _units=units_of(group),
            )


def state_units(state: State) -> Units:
    """The unit system of a state."""
    return state._units


def response(
    group: WeldGroup,
    load: Load,
    *,
    points: int | ArrayLike = 51,
    law: LawName | Law = "lesik-kennedy",
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> Response:
    """The load-deformation and moment-rotation curves, with the peak and the secant stiffness.

    The curves are those of the welds alone, between rigid parts, as the whole load grows in
    proportion up to first fracture. They can leave the origin vertically, so for a spring use a
    secant. Groups and loads broadcast together.

    Args:
        group: A `WeldGroup` of equal fillets, or a batch of them. Its units are those of the whole
            call.
        load: A `Load`, or a batch of them. Its size matters only to the result's `applied` and to
            the load factors.
        points: How many points a curve has, from 2 to 1,001, crowded towards the origin. Or a list
            of the fractions of its ultimate deformation that the critical element is to have, each
            0 or from 1e-6 to 1.
        law: How the weld's force follows its deformation; "lesik-kennedy", "butler-kulak", or a
            calibrated `ButlerKulak`.
        tolerance: The relative error allowed in each load factor, from 1e-10 to 1e-2.
        threads: How many threads to use; by default one for each core.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest. A row that fails at any point loses them all.

    Returns:
        A `Response`. Its `curve` has `force` in kips, N or kN against `displacement` in inches or
        mm, and `moment` against `rotation` in radians. `peak_load` and `secant_stiffness` sum it
        up.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed.
        SolveError: A group cannot resist its load, or no equilibrium was found.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> result = wd.curves.response(group, wd.Load(fy=-60, offset=(8.75, 0)))
        >>> result.curve.force.shape
        (51,)
        >>> round(result.peak_load, 1), round(result.secant_stiffness, -2)  # kips, kips/in
        (112.3, 2600.0)
    """
    load, shape = pair(group, load)
    element_law, workers = resolve_law(law), thread_count(threads)
    choose("errors", errors, ERROR_MODES)
    fractions = _fractions(points)
    with_points(shape, fractions)
    (curve, landmarks), status = _core.response(
        shape,
        *group_for_core(group),
        *load_for_core(load),
        law_for_core(element_law),
        TOLERANCE.scalar("tolerance", tolerance),
        workers,
        fractions,
    )
    return Response(
        shape=shape,
        _faults=() if status is None else screen(core_faults(group, load, status), shape, errors),
        group=group,
        load=load,
        law=element_law,
        _curve=curve,
        _landmarks=landmarks,
    )


def _fractions(points: ArrayLike) -> Floats:
    if not is_list(points):
        steps = evenly(points, 1)
        # The curve leaves the origin vertically, so the points crowd towards it.
        return np.where(steps > 0, np.maximum(steps**2, _LEAST_FRACTION), 0.0)
    fractions = listed(points, "ratio")
    holds = (fractions == 0) | ((fractions >= _LEAST_FRACTION) & (fractions <= 1))
    faults = require("points", fractions, holds, "0, or from 1e-6 to 1")
    screen(faults, fractions.shape, "raise", can_mask=False)
    return fractions


def _vectors(*components: Values) -> Floats:
    return np.stack(np.broadcast_arrays(*components), axis=-1)


def _length(vectors: Floats) -> Floats:
    return np.asarray(np.hypot.reduce(vectors, axis=-1))


def _along(vectors: Floats, direction: Floats, length: Floats) -> Floats:
    work: Floats = np.einsum("...i,...i", vectors, direction)
    return work / np.where(length > 0, length, np.nan)


def _ratio(above: Values, below: Values) -> Values:
    with np.errstate(divide="ignore", invalid="ignore"):
        return plain(np.divide(above, below))


def _size(state: State) -> Values:
    """As `Solution.capacity`: the force, or failing that the moment; infinite for a zero load."""
    size = np.where(state.force > 0, state.force, state.moment)
    return plain(np.where(np.isinf(state.load_factor), np.inf, size))
