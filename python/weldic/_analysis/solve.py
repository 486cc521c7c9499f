"""The instantaneous centre method."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from weldic import _core
from weldic._analysis.arguments import TOLERANCE, pair, thread_count
from weldic._analysis.gradient import gradient_from_core
from weldic._analysis.solution import Solution, solution_from_core
from weldic._base.errors import Status, choose
from weldic._base.faults import ERROR_MODES, ErrorMode, Fault, require, screen
from weldic._model.group import (
    WeldGroup,
    arrays_of,
    group_faults,
    group_for_core,
    has_welds_of,
    types_of,
)
from weldic._model.load import Load, load_faults, load_for_core
from weldic._model.typed_arrays import sizes_of
from weldic._model.weld_types import HOLES, Kind, is_of
from weldic.laws import Law, LawName, law_for_core, resolve_law

_LINEAR = [kind for kind in Kind if kind not in HOLES]
_FAILURES = {
    Status.INVALID_INPUT: "has numbers too large or too small to compute with",
    Status.CANNOT_RESIST: (
        "cannot resist the load: its welds lie on one line, and the load has a moment about it"
    ),
    Status.NOT_CONVERGED: "has no equilibrium that the solver could find",
}


def solve(
    group: WeldGroup,
    load: Load,
    *,
    law: LawName | Law = "lesik-kennedy",
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: ErrorMode = "raise",
    gradient: bool = False,
) -> Solution:
    """The nominal strength of weld groups at first fracture, by the instantaneous centre method.

    No resistance factor is applied, nor any clause of a code: for a design strength, use `check`.
    Groups and loads broadcast together. All six components of the load are resisted by the welds
    alone; for a plate that bears in its compression zone, see `weldic.bearing`. Where there are
    several equilibria, the lowest is sought.

    Args:
        group: The welds, which must be fillets with equal legs between square faces, and no root
            gap. Its units are those of the load and the result.
        load: The forces and moments. They grow in proportion until a weld fractures.
        law: The elements' load-deformation law: "lesik-kennedy", which is behind the current AISC
            Manual; "butler-kulak"; or a calibrated `ButlerKulak`.
        tolerance: The relative error allowed in the load factor, from 1e-10 to 1e-2.
        threads: How many threads to use, from 1 to 1,024; by default one for each core.
        errors: "raise" stops at the first bad row. "mask" gives each bad row NaN, a `status` and a
            `message`, and works out the rest.
        gradient: Whether to give the load factor's derivatives too.

    Returns:
        A `Solution`. The load times its `load_factor` is the nominal strength, and `capacity` is
        the size of that force (kips, kN or N). `centre` and `critical_point` say how the group
        turns and where it fractures.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed; or the group has
            no leg, or another kind of weld.
        SolveError: A group cannot resist its load, or no equilibrium was found.

    Examples:
        The bracket of AISC's Design Example II.A-26, and then the same load at three arms:

        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> result = wd.solve(group, wd.Load(fy=-60, offset=(8.75, 0)))
        >>> round(result.capacity, 1), round(result.load_factor, 2)  # kips, and a ratio
        (112.3, 1.87)
        >>> loads = wd.Load(fy=-60, offset=([5, 10, 15], 0))
        >>> wd.solve(group, loads).capacity.round().tolist()  # kips
        [171.0, 100.0, 69.0]
    """
    load, shape = pair(group, load)
    element_law, workers = resolve_law(law), thread_count(threads)
    choose("errors", errors, ERROR_MODES)
    load_factor, residual, iterations, movement, status, derivatives = _core.solve(
        shape,
        *group_for_core(group),
        *load_for_core(load),
        law_for_core(element_law),
        TOLERANCE.scalar("tolerance", tolerance),
        workers,
        bool(gradient),
    )
    faults = () if status is None else screen(core_faults(group, load, status), shape, errors)
    slopes = None if derivatives is None else gradient_from_core(shape, group, derivatives)
    return solution_from_core(
        group,
        load,
        element_law,
        workers,
        shape,
        faults,
        load_factor,
        residual,
        iterations,
        movement,
        slopes,
    )


def core_faults(group: WeldGroup, load: Load, status: ArrayLike) -> Iterator[Fault]:
    """The causes of the rows that the core refused or could not solve."""
    yield from group_faults(group)
    yield from load_faults(load)
    if (types := types_of(group)) is not None:
        lacks = (is_of(types, Kind.CJP) & (sizes_of(arrays_of(group)) == 0)).any(axis=-1)
        yield from require(
            "group", None, ~lacks, "has a CJP with no thickness; give Cjp(thickness)"
        )
    yield from failures(status, group)


def failures(status: ArrayLike, group: WeldGroup | None = None) -> Iterator[Fault]:
    """What the core's statuses say of each row, where no value is known to be at fault."""
    if group is not None and types_of(group) is not None:
        is_pulled = np.equal(status, Status.CANNOT_RESIST) & ~has_welds_of(group, *_LINEAR)
        why = "cannot resist the load: plugs and slots take no tension, and the load pulls on them"
        yield from require("The group", None, ~is_pulled, why, Status.CANNOT_RESIST)
    for code, sentence in _FAILURES.items():
        # Bad input is named as the argument; a failure of valid input is told as a sentence.
        subject = "group" if code == Status.INVALID_INPUT else "The group"
        yield from require(subject, None, np.not_equal(status, code), sentence, code)
