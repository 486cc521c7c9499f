"""The analysis behind a check, which is put together only when someone asks for it."""

from __future__ import annotations

import numpy as np

from weldic import _core
from weldic._analysis.elastic import ElasticSolution, elastic
from weldic._analysis.solution import Solution, solution_from_core
from weldic._analysis.solve import solve
from weldic._base.arrays import Floats, plain, plain_counts, read_only
from weldic._design.problem import CODES, Problem
from weldic._model.group import WeldGroup, drawn_arrays, group_for_core, group_from, units_of
from weldic._model.load import Load, action_of, shifted


def analysis_of(problem: Problem, solutions: Floats | None) -> Solution | ElasticSolution:
    """What `solve` or `elastic` gives for the welds as they count. `solutions` saves solving."""
    choices, code = problem.choices, CODES[problem.choices.code]
    group, load = as_counted(problem.group, problem.load, code.legs_per_length)
    threads = choices.threads or None
    if choices.method == "elastic" or code.law is None:
        return elastic(group, load, threads=threads, errors="mask")
    # Parts may have added axes of their own to the solutions.
    if solutions is None or np.broadcast_shapes(group.shape, load.shape) != problem.shape:
        tolerance = choices.tolerance
        return solve(group, load, law=code.law, tolerance=tolerance, threads=threads, errors="mask")
    return solution_from_core(
        group,
        load,
        code.law,
        choices.threads,
        problem.shape,
        (),
        plain(solutions[..., 0]),
        plain(solutions[..., 1]),
        plain_counts(solutions[..., 2].astype(np.int32)),
        solutions[..., 3:],
    )


def as_counted(group: WeldGroup, load: Load, legs_per_length: float) -> tuple[WeldGroup, Load]:
    """The group with the smaller legs of its short welds, and the load where it was."""
    found = _core.effective_legs(group.shape, *group_for_core(group), legs_per_length)
    if found is None:
        return group, load
    arrays, values = drawn_arrays(group), read_only(found)
    lines = arrays.segments.shape[-2]
    arrays = arrays._replace(legs=values[..., :lines], arc_legs=values[..., lines:-2])
    if not action_of(load).absolute:
        load = shifted(load, values[..., -2], values[..., -1])
    return group_from(arrays, units_of(group), None), load
