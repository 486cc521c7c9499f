"""The result of the instantaneous centre method."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from weldic import _core
from weldic._analysis.gradient import Gradient
from weldic._base.arrays import (
    Counts,
    FieldValues,
    Floats,
    Indices,
    Integers,
    Shape,
    Truths,
    Values,
    plain,
    plain_counts,
    plain_indices,
    plain_truths,
)
from weldic._base.batch import assemble
from weldic._base.errors import InputError, Status
from weldic._base.faults import Fault
from weldic._base.result import Record, Result
from weldic._base.stored import store_as
from weldic._model.group import WeldGroup, group_for_core
from weldic._model.group_arrays import GroupArrays
from weldic._model.load import Load, action_of
from weldic.laws import Law, law_for_core

_MAX_ELEMENT_WELDS = 200_000


class ElementForces(Record):
    """The forces along the welds at the nominal strength, in order along each weld.

    `Solution.element_forces` makes it. The k elements are integration points, so
    `(force * length[..., None]).sum(-2)` is the load times the load factor. Elements of no length
    pad the rows that have fewer than others.

    Attributes:
        weld: `[..., k]`, the index of each element's weld, with the lines first and then the arcs.
        x: `[..., k]`, where it is along x (in or mm).
        y: `[..., k]`, where it is along y (in or mm).
        length: `[..., k]`, how much weld it stands for (in or mm).
        angle: `[..., k]`, θ, between its movement and the weld's axis (degrees).
        deformation: `[..., k]`, how far it moves (in or mm).
        force: `[..., k, 3]`, per unit length along x, y and z (kip/in, kN/mm or N/mm), in the sense
            in which the load acts on the weld.
        shape: That of the batch; `()` for one connection.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> elements = wd.solve(group, wd.Load(fy=-60, offset=(8.75, 0))).element_forces()
        >>> shears = elements.length * elements.force[:, 1]
        >>> [round(float(shears[elements.weld == weld].sum())) for weld in range(3)]  # kips
        [-44, -34, -34]
    """

    weld: Integers
    x: Floats
    y: Floats
    length: Floats
    angle: Floats
    deformation: Floats
    force: Floats

    def to_dict(self) -> dict[str, FieldValues]:
        """The elements as the columns of a table.

        Returns:
            A dict of `[..., k]` arrays, one for each attribute, with `force` as "fx", "fy" and
            "fz".

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.line(10, leg=1 / 4, fexx="E70", units="kip-in")
            >>> list(wd.solve(group, wd.Load(fx=50)).element_forces().to_dict())
            ['weld', 'x', 'y', 'length', 'angle', 'deformation', 'fx', 'fy', 'fz']
        """
        names = ("weld", "x", "y", "length", "angle", "deformation")
        forces = zip(("fx", "fy", "fz"), np.moveaxis(self.force, -1, 0), strict=True)
        return {**{name: getattr(self, name) for name in names}, **dict(forces)}


class GroupStrength(Result):
    """A load factor on a group and a load.

    Attributes:
        load_factor: The load times this is the nominal strength. Infinite for a zero load.
        residual: An estimate, from above, of the force out of balance over the whole resultant.
        iterations: How many times the group's forces were added up.
        group, load, law: What was solved.
    """

    load_factor: Values
    residual: Values
    iterations: Counts
    group: WeldGroup
    load: Load
    law: Law

    _columns = ("load_factor", "capacity", "status")

    @cached_property
    def capacity(self) -> Values:
        """The size of the force at the nominal strength (kips, kN or N).

        For a load with no force it is the size of the moment (kip·in, kN·mm or N·mm).
        """
        (fx, fy, fz), (mx, my, mz), *_ = action_of(self.load)
        size = np.hypot(np.hypot(fx, fy), fz)
        if not size.all():
            size = np.where(size == 0, np.hypot(np.hypot(mx, my), mz), size)
            size = np.where(size == 0, 1.0, size)
        return plain(self.load_factor * size)

    @property
    def converged(self) -> Truths:
        """Whether the row has an answer."""
        return plain_truths(self.status == Status.OK)


class Solution(GroupStrength):
    """The result of `solve`: the state of weld groups at first fracture.

    Read `capacity` or `load_factor` first. They are nominal, with no resistance factor. For a batch
    each number is an array, and indexing the result gives some of its rows.

    Attributes:
        load_factor: The load times this is the nominal strength. Infinite for a zero load.
        residual: An estimate, from above, of the force out of balance over the whole resultant.
        iterations: How many times the group's forces were added up.
        movement: `[..., 6]`, the connected part's translation at the centroid along x, y and z
            (in or mm), then its rotation about them (radians). NaN for a zero load, which has no
            direction.
        gradient: The load factor's derivatives if they were asked for, and otherwise None.
        group: The welds that were solved.
        load: The load, in the group's units.
        law: The element law that was used.
        shape: That of the batch; `()` for one connection.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> result = wd.solve(group, wd.Load(fy=-60, offset=(8.75, 0)))
        >>> round(result.capacity, 1)  # kips
        112.3
        >>> [round(coordinate, 1) for coordinate in result.centre]  # in
        [-0.7, 5.0]
        >>> round(result.critical_angle)  # degrees
        49
    """

    movement: Floats
    gradient: Gradient | None
    _threads: int

    @cached_property
    def centre(self) -> tuple[Values, Values]:
        """(x, y) of the instantaneous centre (in or mm), which does not move within the plane.

        In a translation it is infinite, or very far away.
        """
        ux, uy, *_, turn = np.moveaxis(self.movement, -1, 0)
        x, y = self.group.centroid
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            return (
                plain(x - np.where(uy == 0, 0.0, uy / turn)),
                plain(y + np.where(ux == 0, 0.0, ux / turn)),
            )

    @property
    def critical_point(self) -> tuple[Values, Values]:
        """(x, y) of the element that fractures first (in or mm)."""
        return plain(self._critical[..., 1]), plain(self._critical[..., 2])

    @property
    def critical_weld(self) -> Indices:
        """The index of the weld that fractures first, lines before arcs; -1 if there is none."""
        return plain_indices(self._critical[..., 0].astype(np.intp))

    @property
    def critical_angle(self) -> Values:
        """θ at the critical point, between its movement and the weld's axis (degrees)."""
        return plain(self._critical[..., 4])

    @property
    def critical_force(self) -> Values:
        """The force per unit length at the critical point (kip/in, kN/mm or N/mm)."""
        return plain(np.linalg.norm(self._critical[..., 6:], axis=-1))

    def element_forces(self) -> ElementForces:
        """The force on each element of weld, at the nominal strength.

        Returns:
            An `ElementForces`, with each element's `x`, `y`, `length`, `angle`, `deformation` and
            `force` per unit length.

        Raises:
            InputError: The batch has over 200,000 welds in all. Index the result first.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
            >>> elements = wd.solve(group, wd.Load(fy=-60, offset=(8.75, 0))).element_forces()
            >>> print(f"{elements.length @ elements.force[:, 1]:.1f}")  # kips along y, in all
            -112.3
        """
        welds = self.group.legs.shape[-1] + self.group.arc_legs.shape[-1]
        if math.prod(self.shape) * welds > _MAX_ELEMENT_WELDS:
            raise InputError(
                f"Element forces are limited to {_MAX_ELEMENT_WELDS:,} welds at a time; index the "
                f"result, whose shape is {self.shape}, to take fewer rows."
            )
        columns = _core.elements(*self._core_arguments())
        weld, x, y, length, angle, deformation = np.moveaxis(columns[..., :6], -1, 0)
        return ElementForces(
            shape=self.shape,
            weld=weld.astype(np.intp),
            x=x,
            y=y,
            length=length,
            angle=angle,
            deformation=deformation,
            force=columns[..., 6:],
        )

    @cached_property
    def _critical(self) -> Floats:
        return _core.critical_elements(*self._core_arguments())

    def _core_arguments(
        self,
    ) -> tuple[Shape, GroupArrays, int, Floats, tuple[int, float, float], int]:
        law = law_for_core(self.law)
        return self.shape, *group_for_core(self.group), self.movement, law, self._threads


store_as("group strength", GroupStrength, carrier=Solution)


def solution_from_core(
    group: WeldGroup,
    load: Load,
    law: Law,
    threads: int,
    shape: Shape,
    faults: tuple[Fault, ...],
    load_factor: Values,
    residual: Values,
    iterations: Counts,
    movement: Floats,
    gradient: Gradient | None = None,
) -> Solution:
    """A solution from what the core gave, which for one connection has Python scalars."""
    movement.setflags(write=False)
    if shape:
        load_factor, residual = plain(load_factor), plain(residual)
        iterations = plain_counts(iterations)
    return assemble(
        Solution,
        shape=shape,
        _faults=faults,
        load_factor=load_factor,
        residual=residual,
        iterations=iterations,
        movement=movement,
        gradient=gradient,
        group=group,
        load=load,
        law=law,
        _threads=threads,
    )
