"""The instantaneous centre method."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from weldic import _core
from weldic._analysis.arguments import TOLERANCE, pair, thread_count
from weldic._analysis.gradient import Gradient
from weldic._analysis.solution import Solution
from weldic._base.arrays import Values, plain, read_only
from weldic._base.errors import Status, choose
from weldic._base.faults import ERROR_MODES, Fault, require, screen
from weldic._model.group import WeldGroup
from weldic._model.load import Load
from weldic.laws import Law, _resolve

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
    law: str | Law = "lesik-kennedy",
    tolerance: float = 1e-4,
    threads: int | None = None,
    errors: str = "raise",
    gradient: bool = False,
) -> Solution:
    """The nominal strength of weld groups at first fracture, by the instantaneous centre method.

    Groups and loads broadcast together. All six components of the load are resisted by the welds
    alone; for a plate that bears in its compression zone, see `weldic.bearing`. Where there are
    several equilibria, the lowest is sought.

    Args:
        law: "lesik-kennedy", "butler-kulak", or a calibrated `ButlerKulak`.
        tolerance: The relative error allowed in the load factor, from 1e-10 to 1e-2.
        threads: How many threads to use; by default one for each core.
        errors: "raise", or "mask" to give each bad row NaN and a status and solve the rest.
        gradient: Whether to give the load factor's derivatives too.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed.
        SolveError: A group cannot resist its load, or no equilibrium was found.
    """
    load, shape = pair(group, load)
    element_law, workers = _resolve(law), thread_count(threads)
    choose("errors", errors, ERROR_MODES)
    load_factor, residual, iterations, movement, status, derivatives = _core.solve(
        shape,
        group._arrays,
        group._units.code,
        load._arrays,
        load._absolute,
        element_law._parameters,
        TOLERANCE.scalar("tolerance", tolerance),
        workers,
        bool(gradient),
    )
    if shape:
        load_factor, residual, iterations = plain(load_factor), plain(residual), plain(iterations)
    return Solution._of(
        shape=shape,
        _faults=() if status is None else screen(core_faults(group, load, status), shape, errors),
        load_factor=load_factor,
        residual=residual,
        iterations=iterations,
        movement=read_only(movement),
        gradient=derivatives and Gradient._from_core(shape, group, *derivatives),
        group=group,
        load=load,
        law=element_law,
        _threads=workers,
    )


def core_faults(group: WeldGroup, load: Load, status: Values) -> Iterator[Fault]:
    """The causes of the rows that the core refused or could not solve."""
    yield from group._faults()
    yield from load._faults()
    for code, sentence in _FAILURES.items():
        # Bad input is named as the argument; a failure of valid input is told as a sentence.
        subject = "group" if code == Status.INVALID_INPUT else "The group"
        yield from require(subject, None, np.not_equal(status, code), sentence, code)
