"""The instantaneous centre method in NumPy: checks the arguments, and deals out the rows."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from weldic._analysis.arguments import pair
from weldic._analysis.solution import GroupStrength
from weldic._analysis.solve import core_faults
from weldic._base.arrays import Floats, Integers
from weldic._base.batch import take_rows
from weldic._base.errors import Status, choose
from weldic._base.faults import ERROR_MODES, ErrorMode, screen, status_of
from weldic._model.group import WeldGroup, group_faults, units_of
from weldic._model.load import Load, action_of, load_faults
from weldic.laws import Law, LawName, resolve_law
from weldic.reference._balance import Balance, Geometry
from weldic.reference._equilibrium import equilibrium
from weldic.reference._laws import ElementLaw, element_law

_WELDS_AT_ONCE = 16_384


def solve(
    group: WeldGroup,
    load: Load,
    *,
    law: LawName | Law = "lesik-kennedy",
    errors: ErrorMode = "raise",
) -> GroupStrength:
    """`weldic.solve` in plain NumPy, to the same 1e-4 in the load factor.

    It gives the nominal strength at first fracture, by the instantaneous centre method. Groups and
    loads broadcast together.

    Args:
        group: A `WeldGroup` of equal fillets, or a batch of them. Its units are those of the whole
            call.
        load: A `Load`, or a batch of them.
        law: How the weld's force follows its deformation; "lesik-kennedy", "butler-kulak", or a
            calibrated `ButlerKulak`.
        errors: "raise", or "mask" to give each bad row NaN, a `status` and a `message`, and answer
            the rest.

    Returns:
        A result with `load_factor`, which times the load is the nominal strength, and `capacity`,
        the size of that force in kips, N or kN (or of the moment, for a load with no force). It
        also has the `residual`, `iterations`, `converged`, `status` and `message` of a
        `weldic.Solution`, but no centre, movement or element forces.

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed.
        SolveError: A group cannot resist its load, or no equilibrium was found.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(depth=10, width=5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> load = wd.Load(fy=-60, offset=(8.75, 0))
        >>> round(wd.reference.solve(group, load).capacity, 1)  # kips
        112.3
        >>> round(wd.solve(group, load).capacity, 1)
        112.3
    """
    load, shape = pair(group, load)
    law = resolve_law(law)
    choose("errors", errors, ERROR_MODES)
    status = status_of(screen((*group_faults(group), *load_faults(load)), shape, errors), shape)
    load_factor, residual = np.full((2, *shape), np.nan).reshape(2, -1)
    iterations = np.zeros(math.prod(shape), np.int32)

    valid = np.flatnonzero(status == Status.OK)
    count = max(1, _WELDS_AT_ONCE // (group.legs.shape[-1] + group.arc_legs.shape[-1]))
    for first in range(0, len(valid), count):
        rows = valid[first : first + count]
        index = np.unravel_index(rows, shape or (1,))
        groups, loads = (
            take_rows(group, shape or (1,), index),
            take_rows(load, shape or (1,), index),
        )
        with np.errstate(all="ignore"):
            answers = _solve_rows(groups, loads, element_law(law, units_of(group)))
        load_factor[rows], residual[rows], iterations[rows], status.flat[rows] = answers

    return GroupStrength(
        shape=shape,
        _faults=screen(core_faults(group, load, status), shape, errors) if status.any() else (),
        load_factor=load_factor.reshape(shape),
        residual=residual.reshape(shape),
        iterations=iterations.reshape(shape),
        group=group,
        load=load,
        law=law,
    )


def _solve_rows(
    group: WeldGroup, load: Load, law: ElementLaw
) -> tuple[Floats, Floats, NDArray[np.int32], Integers]:
    """The load factor, residual, iterations and status of a one-dimensional batch."""
    section = group.section
    fx, fy, fz, mx, my, mz = action_of(load).about(section.centroid)
    wrench = np.array([np.broadcast_to(part, group.shape) for part in (fx, fy, mz, fz, mx, my)])
    computable = np.isfinite(wrench).all(axis=0) & np.isfinite(section.polar) & (section.polar > 0)
    is_zero = computable & ~wrench.any(axis=0)
    out_of_plane = wrench[3:].any(axis=0)

    load_factor, residual = np.where(is_zero, [[np.inf], [0.0]], np.nan)
    iterations = np.zeros(group.shape, np.int32)
    status = np.where(computable, Status.OK, Status.INVALID_INPUT)
    for components, kind in ((3, ~out_of_plane), (6, out_of_plane)):
        rows = np.flatnonzero(kind & computable & ~is_zero)
        if not rows.size:
            continue
        welds = (group.segments, group.legs, group.arcs, group.arc_legs)
        drawing = Geometry(*(np.ascontiguousarray(array[rows].T) for array in welds))
        balance = Balance(drawing, np.asarray(group.fexx)[rows], wrench[:components, rows], law)
        status[rows] = Status.CANNOT_RESIST
        able = np.flatnonzero(balance.can_resist)
        if not able.size:
            continue
        roots = equilibrium(balance, able)
        load_factor[rows[able]] = roots.strength / balance.size[able]
        residual[rows[able]], iterations[rows] = roots.residual, balance.evaluations
        status[rows[able]] = np.where(np.isnan(roots.strength), Status.NOT_CONVERGED, Status.OK)
    return load_factor, residual, iterations, status
