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
    """Equilibria of a group under a multiple of its load.

    A load with no force has no `displacement`, and one with no moment about the centroid has no
    `rotation`. Those are NaN, and so are their stiffnesses.

    Attributes:
        fraction: The critical element's deformation, over its ultimate deformation.
        load_factor: The multiple of the load.
        movement: `[..., 6]`: the translation at the centroid, then the rotation in radians.
        force: The size of the force.
        displacement: How far the load's point moves along the force.
        moment: The size of the moment about the centroid.
        rotation: The rotation about that moment's axis, in radians.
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
        """The secant stiffness: force over displacement. NaN at the origin."""
        return _ratio(self.force, self.displacement)

    @property
    def rotational_stiffness(self) -> Values:
        """The secant stiffness in rotation: moment over rotation. NaN at the origin."""
        return _ratio(self.moment, self.rotation)


class Response(Result):
    """How groups deform as their loads grow in proportion, up to first fracture.

    Attributes:
        group, load, law: What was solved.
    """

    group: WeldGroup
    load: Load
    law: Law
    _curve: Floats
    _landmarks: Floats

    _columns = ("peak_load", "capacity", "secant_stiffness", "status")

    @cached_property
    def curve(self) -> State:
        """The points of the curve, along a last axis."""
        return self._state(self._curve, self.group[..., None], self.load[..., None])

    @cached_property
    def applied(self) -> State:
        """Under the load as given. NaN if the curve has no such point."""
        return self._state(self._landmarks[..., 0, :], self.group, self.load)

    @cached_property
    def peak(self) -> State:
        """At the greatest load, which may lie between the curve's points."""
        return self._state(self._landmarks[..., 1, :], self.group, self.load)

    @cached_property
    def fracture(self) -> State:
        """At first fracture, which is the state that `solve` reports."""
        return self._state(self._landmarks[..., 2, :], self.group, self.load)

    @property
    def peak_load(self) -> Values:
        """The greatest force; for a load with no force, the greatest moment."""
        return _size(self.peak)

    @property
    def capacity(self) -> Values:
        """The same at first fracture: the nominal strength."""
        return _size(self.fracture)

    @property
    def secant_stiffness(self) -> Values:
        """From the origin to the peak; for a load with no force, in rotation."""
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

    Groups and loads broadcast together. The other arguments are those of `weldic.solve`.

    Args:
        points: How many points a curve has, from the origin to first fracture; or a list of the
            fractions of its ultimate deformation that the critical element is to have.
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
