"""The least leg with which a bearing joint passes its check."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import reduce

import numpy as np
from numpy.typing import ArrayLike, NDArray

from weldic._base.arrays import (
    Bools,
    Floats,
    Indices,
    Names,
    Scalar,
    Truths,
    Values,
    plain_names,
    varies_along,
)
from weldic._base.batch import take_rows
from weldic._base.errors import Status, choose
from weldic._base.faults import ERROR_MODES, ErrorMode, Fault, require, screen
from weldic._base.result import Result, faults_of, masked
from weldic._design.combinations import pick, read_axis, warn_of_joints_along
from weldic._design.limit_states import LimitState, is_checked, unchecked_names
from weldic._design.names import LEAST_LEG, WELD_METAL
from weldic._design.shop import shop_size, shop_step
from weldic._model.inputs import at_most
from weldic.bearing._check import left_unchecked, leg_limits
from weldic.bearing._demand import read_demand
from weldic.bearing._joint import LEAST_PROPORTION, Joint, joint_for_core, joint_units, with_leg
from weldic.bearing._problem import BlockName, Procedure
from weldic.bearing._search import least_that_passes
from weldic.bearing._solution import Solution
from weldic.bearing._solve import solve
from weldic.bearing._steel import steel_states
from weldic.laws import Law, LawName


class Sizing(Result):
    """The least leg for a bearing joint, from `bearing.size`.

    With `errors="mask"`, a row in which no leg passes has NaN and the status `NOTHING_PASSES`.

    Attributes:
        required_leg: The exact least leg, for strength and for the least leg of AISC 360-22, in
            inches or mm.
        leg: The least shop size that passes, which is a multiple of 1/16 in or of 1 mm.
        combination: With `axis`, the index of the load combination that needs the most; otherwise
            None.
        extrapolated: Whether the sized joint, under that combination, is unlike Dawe and Kulak's
            tests.
        joint: The joint with `leg` on every weld.
        not_checked: The names of the limit states that the leg takes no account of.
        shape: The shape that the arguments broadcast to, less `axis`.

    Examples:
        >>> import weldic as wd
        >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
        >>> least = wd.bearing.size(joint, load=20, eccentricity=12, resistance_factor=0.7)
        >>> least.leg, least.governing  # in
        (0.3125, 'least leg')
        >>> wd.bearing.check(least.joint, 20, 12, resistance_factor=0.7).passed
        True
    """

    required_leg: Values
    leg: Values
    combination: Indices | None
    extrapolated: Truths
    joint: Joint
    not_checked: tuple[str, ...]
    _by_least_leg: Truths

    _columns = ("required_leg", "leg", "governing", "extrapolated", "status")

    @property
    def governing(self) -> Names:
        """What sets the leg, "weld metal" or "least leg"; "" if there is no answer."""
        names = np.array([WELD_METAL, LEAST_LEG, ""], dtype=object)
        return plain_names(names[np.where(np.isnan(self.leg), 2, self._by_least_leg)])


def size(
    joint: Joint,
    load: ArrayLike,
    eccentricity: ArrayLike,
    *,
    resistance_factor: ArrayLike | None = None,
    safety_factor: ArrayLike | None = None,
    axis: int | None = None,
    tensile_strength: ArrayLike | None = None,
    support_thickness: ArrayLike | None = None,
    law: LawName | Law = "lesik-kennedy",
    block: BlockName = "triangular",
    procedure: Procedure = "converged",
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> Sizing:
    """The least leg, the same on every weld, that passes `bearing.check`.

    The joint's own legs are ignored. A larger weld moves the neutral axis, so strength is not
    proportional to the leg, and the leg is found by a bracketed search. The joint, the load and the
    other quantities broadcast together.

    Args:
        joint: From `bearing.plate`, `tee` or `i_shape`. Its units are those of the whole call.
        load: The size of the required force, which runs along the web's welds, in kips, N or kN. It
            is factored with `resistance_factor`, and at service level with `safety_factor`.
        eccentricity: From the support's face to the load, in inches or mm; zero or more, but for
            noise.
        resistance_factor: φ for the weld metal, from 0.01 to 1. Give this or `safety_factor`.
        safety_factor: Ω for the weld metal, 1 or more.
        axis: The axis of the batch along which the load combinations run. One leg then serves them
            all, and the result lacks that axis. Without it each row is sized alone.
        tensile_strength: Of the plate or web, in ksi or MPa. Without it, rupture is not checked.
        support_thickness: In inches or mm. It lowers the least leg, where the support is the
            thinner part.
        law: "lesik-kennedy", "butler-kulak" or a calibrated `ButlerKulak`. The default gives about
            the strength of AISC 360-22 J2.4 with no eccentricity. Most of Dawe and Kulak's plates
            broke below Butler and Kulak's law, unless coupons scale it.
        block: The shape of the bearing stress on the plate or web, which peaks at yield;
            "triangular", "parabolic" or "rectangular".
        procedure: "converged" follows the text of Dawe and Kulak's report, and "1972" its program,
            with elements up to 0.5 in long. Use the second to reproduce its tables.
        tolerance: The relative error allowed in the capacity, from 1e-10 to 1e-2.
        threads: How many threads to use; by default one for each core.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A `bearing.Sizing`, with the shop size `leg` and the exact `required_leg` in inches or mm,
        the sized `joint`, and `not_checked`.

    Raises:
        InputError: An argument is not allowed, or both factors are given, or neither.
        SolveError: No leg passes, as when the steel itself is too weak, or no equilibrium was
            found. The message says why.

    Examples:
        One leg for two load combinations. The factor of 0.7 is only an example.

        >>> import weldic as wd
        >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
        >>> least = wd.bearing.size(joint, [50, 120], [12, 3], resistance_factor=0.7, axis=0)
        >>> round(least.required_leg, 2), least.leg  # in
        (0.42, 0.4375)
        >>> least.combination
        0
    """
    demand = read_demand(
        joint,
        load,
        eccentricity,
        resistance_factor,
        safety_factor,
        tensile_strength,
        support_thickness,
    )
    choose("errors", errors, ERROR_MODES)
    shape = demand.shape
    unchecked = tuple(left_unchecked(joint, shape))
    if axis is not None:
        axis = read_axis(axis, shape)
        _, sizes, _ = joint_for_core(joint)
        if any(varies_along(each, axis) for each in sizes):
            warn_of_joints_along(axis, (demand.load, demand.eccentricity))

    def analyse(leg: Values) -> Solution:
        return solve(
            with_leg(joint, leg),
            demand.eccentricity,
            law=law,
            block=block,
            procedure=procedure,
            tolerance=tolerance,
            threads=threads,
            errors="mask",
        )

    def utilization(leg: Values) -> Values:
        return demand.load / (analyse(leg).capacity * demand.factor.multiplier)

    with np.errstate(all="ignore"):
        limits = leg_limits(joint, demand)
        least = reduce(np.maximum, (limit[0] for limit in limits))
        greatest = np.broadcast_to(reduce(np.minimum, (limit[2] for limit in limits)), shape)
        tiny = np.broadcast_to(LEAST_PROPORTION * joint.length, shape)
        faults = (*demand.faults, *faults_of(analyse(tiny)))
        steel = steel_states(joint, demand, faults)
        strength = least_that_passes(lambda leg: utilization(leg) <= 1, tiny, greatest)
        leg, fits = _shop_size(utilization, strength, least, greatest, joint, axis)
        faults += (*_overloaded(steel), *_too_weak(utilization(greatest), strength))
        why = "at most a quarter of the shortest weld (AISC 360-22 J2.2b), so no leg passes"
        faults += tuple(require("The shop size needed", leg, fits, why, Status.NOTHING_PASSES))
        extrapolated = np.broadcast_to(analyse(leg).extrapolated, shape)

    needed = np.maximum(strength, least)
    combination = None
    if axis is not None:
        # argmax takes the first NaN, so a combination that failed is never passed over.
        combination = np.argmax(masked(strength, faults, shape), axis=axis)
        index = pick(combination, axis, shape)
        needed, strength = needed.max(axis), strength[index]
        leg, extrapolated = np.broadcast_to(leg, shape)[index], extrapolated[index]
        joint, faults = take_rows(joint, shape, index), tuple(f.take(shape, index) for f in faults)
        shape = np.shape(combination)
    faults = screen(faults, shape, errors)
    shop_leg = masked(leg, faults, shape)
    return Sizing(
        shape=shape,
        _faults=faults,
        required_leg=masked(np.minimum(needed, leg), faults, shape),
        leg=shop_leg,
        combination=combination,
        extrapolated=extrapolated,
        joint=with_leg(joint, shop_leg, shape if axis is None else joint.shape),
        not_checked=unchecked_names((*steel, *unchecked)),
        _by_least_leg=needed > strength,
    )


def _shop_size(
    utilization: Callable[[Values], Values],
    strength: Floats,
    least: Values,
    greatest: Floats,
    joint: Joint,
    axis: int | None,
) -> tuple[Floats, Bools]:
    """The least shop size that is strong enough, and whether the welds are long enough for it."""

    def for_all(values: NDArray[Scalar]) -> NDArray[Scalar]:
        # Rows with no answer are left out, so that their own faults are the ones reported.
        return values if axis is None else np.fmax.reduce(values, axis=axis, keepdims=True)

    units = joint_units(joint)
    step = shop_step(units)
    # From one size lower: near a shop size, only the strength at that size can tell.
    leg = for_all(np.maximum(shop_size(strength, units) - step, shop_size(least, units)))
    while True:
        fits = at_most(leg, greatest)
        weak = for_all(fits & np.isfinite(strength) & ~(utilization(leg) <= 1))
        if not weak.any():
            return leg, fits | np.isnan(strength)
        leg = leg + step * weak


def _overloaded(steel: list[LimitState]) -> Iterator[Fault]:
    for state in filter(is_checked, steel):
        ratio = np.asarray(state.utilization)
        why = f"at most 1 ({state.clause}), and no leg changes it"
        name = f"The utilization of {state.name}"
        yield from require(name, ratio, ~(ratio > 1), why, Status.NOTHING_PASSES)


def _too_weak(at_greatest: Values, strength: Floats) -> Iterator[Fault]:
    name = "With a leg of a quarter of the shortest weld's length, the weld metal's utilization"
    why = "at most 1, and no larger leg counts (AISC 360-22 J2.2b)"
    return require(name, at_greatest, np.isfinite(strength), why, Status.NOTHING_PASSES)
