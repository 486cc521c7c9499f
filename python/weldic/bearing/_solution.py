"""The result of Dawe and Kulak's method."""

from __future__ import annotations

import math
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from weldic import _core
from weldic._base.arrays import Counts, Floats, Truths, Values, plain_truths
from weldic._base.errors import InputError, Status
from weldic._base.result import Record, Result
from weldic._base.stored import store_as
from weldic.bearing._joint import Joint, joint_for_core
from weldic.bearing._problem import BearingOptions, BlockName, Procedure
from weldic.laws import Law

_WELDS = np.array(["web", "tension flange", "compression flange"])  # weldic::bearing::Weld
_MAX_ELEMENT_ROWS = 100_000


class ElementForces(Record):
    """The forces on a bearing joint's welds at the nominal strength, from the bottom up.

    It comes from `Solution.element_forces`. Each array is `[..., k]`, for k elements.
    `(shear * length).sum(-1)` is the capacity, and `(tension * length).sum(-1)` the bearing force.
    The web below the neutral axis is one element. Elements of no length pad the shorter rows.

    Attributes:
        weld: "web", "tension flange" or "compression flange".
        height: Above the extreme compression fibre, in inches or mm.
        length: Of weld, in inches or mm. A web element stands for both fillets, so this is twice
            its depth.
        angle: θ, between the element's movement and the weld's axis, in degrees.
        deformation: In inches or mm. NaN where the solution's `weld_share` is below 1.
        shear: The force per unit length along the load, in kips/in, N/mm or kN/mm.
        tension: The force per unit length away from the support, in the same unit.
        shape: The solution's shape, without the axis of the elements.

    Examples:
        >>> import weldic as wd
        >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
        >>> forces = wd.bearing.solve(joint, eccentricity=12).element_forces()
        >>> print(f"{(forces.tension * forces.length).sum():.0f}")  # kips: the bearing force
        146
        >>> print(f"{forces.angle.max():.0f}")  # degrees: the top pulls almost straight out
        85
    """

    weld: NDArray[np.str_]
    height: Floats
    length: Floats
    angle: Floats
    deformation: Floats
    shear: Floats
    tension: Floats

    _columns = ("weld", "height", "length", "angle", "deformation", "shear", "tension")


class JointStrength(Result):
    """The state of bearing joints at their nominal strength.

    Attributes:
        capacity: The load at which the first weld breaks, in kips, N or kN.
        neutral_axis: Its height above the extreme compression fibre, in inches or mm.
        centre: r0, the instantaneous centre's distance behind the welds, along the neutral axis, in
            inches or mm. Infinite for no eccentricity.
        bearing_force: The compression between the joint and the support, in kips, N or kN.
        weld_share: 1, unless the whole web bears before a weld breaks. The capacity is then the
            load at which it does, and the welds carry this share of their forces at fracture.
        joint: The `Joint` that was solved.
        eccentricity: From the support's face to the load, in inches or mm.
    """

    capacity: Values
    neutral_axis: Values
    centre: Values
    bearing_force: Values
    weld_share: Values
    joint: Joint
    eccentricity: Values
    _options: BearingOptions

    _columns: ClassVar[tuple[str, ...]] = (
        "capacity",
        "neutral_axis",
        "centre",
        "bearing_force",
        "status",
    )

    @property
    def law(self) -> Law:
        """The element law."""
        return self._options.law

    @property
    def block(self) -> BlockName:
        """The stress block's name, "triangular", "parabolic" or "rectangular"."""
        return self._options.block

    @property
    def procedure(self) -> Procedure:
        """The procedure's name, "converged" or "1972"."""
        return self._options.procedure

    @property
    def converged(self) -> Truths:
        """Whether the row has an answer."""
        return plain_truths(self.status == Status.OK)


class Solution(JointStrength):
    """The state of bearing joints at their nominal strength, from `bearing.solve`.

    Attributes:
        capacity: The load at which the first weld breaks, in kips, N or kN.
        neutral_axis: Its height above the extreme compression fibre, in inches or mm.
        centre: r0, the instantaneous centre's distance behind the welds, along the neutral axis, in
            inches or mm. Infinite for no eccentricity.
        bearing_force: The compression between the joint and the support, in kips, N or kN.
        weld_share: 1, unless the whole web bears before a weld breaks. The capacity is then the
            load at which it does, and the welds carry this share of their forces at fracture.
        joint: The `Joint` that was solved.
        eccentricity: From the support's face to the load, in inches or mm.
        extrapolated: Whether the joint's proportions are outside those that Dawe and Kulak tested.
        iterations: How many times the welds' forces were added up.
        shape: The shape that the arguments broadcast to; `()` if none is an array.

    Examples:
        >>> import weldic as wd
        >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
        >>> result = wd.bearing.solve(joint, eccentricity=12)
        >>> round(result.capacity, 1), round(result.bearing_force)  # kips
        (77.1, 146)
        >>> round(result.neutral_axis, 1)  # in
        5.8
    """

    extrapolated: Truths
    iterations: Counts
    _listing_elements: Counts

    _columns = (*JointStrength._columns[:-1], "extrapolated", "status")

    def element_forces(self) -> ElementForces:
        """The force on each element of weld, at the nominal strength.

        Returns:
            A `bearing.ElementForces`, with the elements along a last axis. Its `shear` and
            `tension` are in kips/in, N/mm or kN/mm.

        Raises:
            InputError: The result has more than 100,000 joints. Index it to take fewer.

        Examples:
            >>> import weldic as wd
            >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
            >>> forces = wd.bearing.solve(joint, eccentricity=12).element_forces()
            >>> print(f"{(forces.shear * forces.length).sum():.1f}")  # kips: the capacity
            77.1
        """
        if math.prod(self.shape) > _MAX_ELEMENT_ROWS:
            raise InputError(
                f"Element forces are limited to {_MAX_ELEMENT_ROWS:,} joints at a time; index the "
                f"result, whose shape is {self.shape}, to take fewer rows."
            )
        state = self.neutral_axis, self.centre, self.weld_share, self._listing_elements
        solved = tuple(np.asarray(value, np.float64) for value in (*state, self.capacity))
        table = _core.bearing_elements(
            self.shape, *joint_for_core(self.joint), solved, self._options.for_core
        )
        columns = dict(zip(ElementForces._columns, np.moveaxis(table, -1, 0), strict=True))
        columns["weld"] = _WELDS[columns["weld"].astype(np.intp)]
        return ElementForces(shape=self.shape, **columns)


store_as("joint strength", JointStrength, carrier=Solution)
