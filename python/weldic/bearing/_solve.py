"""Dawe and Kulak's method."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from weldic import _core
from weldic._analysis.arguments import thread_count
from weldic._base.arrays import plain, plain_counts, plain_truths
from weldic._base.batch import assemble
from weldic._base.errors import Status, choose
from weldic._base.faults import ERROR_MODES, ErrorMode, Fault, require, screen
from weldic.bearing._joint import Joint, joint_for_core
from weldic.bearing._problem import (
    BlockName,
    Procedure,
    input_faults,
    read_eccentricity,
    read_options,
)
from weldic.bearing._solution import Solution
from weldic.laws import Law, LawName

_FAILURES = {
    Status.INVALID_INPUT: "has numbers too large or too small to compute with",
    Status.NOT_CONVERGED: "has no equilibrium that the solver could find",
}


def solve(
    joint: Joint,
    eccentricity: ArrayLike,
    *,
    law: LawName | Law = "butler-kulak",
    block: BlockName = "triangular",
    procedure: Procedure = "converged",
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
) -> Solution:
    """The nominal strength of the welds of joints that bear in their compression zone.

    The load runs along the web's welds. This is Dawe and Kulak's (1972) prediction, and no lower
    bound: with the default law their plates broke at a mean of 0.87 of it. The steel's own strength
    is left to `bearing.check`. The joint and the eccentricity broadcast together.

    Args:
        joint: From `bearing.plate`, `tee` or `i_shape`. Its units are those of the whole call.
        eccentricity: From the support's face to the load, in inches or mm; zero or more, but for
            noise.
        law: How the weld's force follows its deformation; "butler-kulak" (Dawe and Kulak's choice),
            "lesik-kennedy", or a `ButlerKulak` calibrated to your own coupons.
        block: The shape of the bearing stress on the plate or web, which peaks at yield;
            "triangular", "parabolic" or "rectangular".
        procedure: "converged" follows the text of Dawe and Kulak's report, and "1972" its program,
            with elements up to 0.5 in long. Use the second to reproduce its tables.
        tolerance: The relative error allowed in the capacity, from 1e-10 to 1e-2.
        threads: How many threads to use; by default one for each core.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A `bearing.Solution`, with `capacity` in kips, N or kN. Its `extrapolated` says whether the
        joint's proportions are outside those tested.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed.
        SolveError: No equilibrium was found.

    Examples:
        >>> import weldic as wd
        >>> joint = wd.bearing.plate(10, 1, 5 / 16, yield_stress=50, fexx="E70", units="kip-in")
        >>> result = wd.bearing.solve(joint, eccentricity=[6, 12, 24])
        >>> result.capacity.round(1).tolist()  # kips
        [151.3, 77.1, 38.7]
        >>> result.extrapolated.tolist()
        [True, False, False]
    """
    arms, shape = read_eccentricity(joint, eccentricity)
    options = read_options(law, block, procedure, tolerance)
    choose("errors", errors, ERROR_MODES)
    state, counts, extrapolated, status = _core.solve_bearing(
        shape, *joint_for_core(joint), arms, options.for_core, thread_count(threads)
    )
    faults: list[Fault] = []
    if status is not None:
        faults += input_faults(joint, arms, procedure)
        for code, sentence in _FAILURES.items():
            faults += require("joint", None, status != code, sentence, code)
    return assemble(
        Solution,
        shape=shape,
        _faults=screen(faults, shape, errors),
        capacity=plain(state[0, ...]),
        neutral_axis=plain(state[1, ...]),
        centre=plain(state[2, ...]),
        bearing_force=plain(state[3, ...]),
        weld_share=plain(state[4, ...]),
        extrapolated=plain_truths(extrapolated),
        iterations=plain_counts(counts[0, ...]),
        _listing_elements=plain_counts(counts[1, ...]),
        joint=joint,
        eccentricity=plain(np.broadcast_to(arms, shape) if shape else arms),
        _options=options,
    )
