"""The elastic vector method: stresses in the throat area, taken as an elastic section."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from weldic import _core
from weldic._analysis.arguments import pair, thread_count
from weldic._analysis.field import Field
from weldic._analysis.solve import core_faults
from weldic._base.arrays import (
    Floats,
    Indices,
    Shape,
    Values,
    as_floats,
    common_shape,
    read_only,
)
from weldic._base.batch import assemble
from weldic._base.errors import choose
from weldic._base.faults import ERROR_MODES, ErrorMode, screen
from weldic._base.result import Result, masked
from weldic._model.group import WeldGroup, group_for_core, units_of
from weldic._model.load import Load, load_for_core

# The core's first columns are the peak's, and those of `Field` follow.
_PEAK_COLUMNS = 8


class ElasticSolution(Result):
    """The result of `elastic`: the greatest stress in the welds, and where it acts.

    The three components are magnitudes at the critical point, on the throat of an equal fillet. A
    group does not say on which side of its line a fillet lies, and the other side swaps τ⊥ and σ⊥.
    These are for the worse side, with the greater shear.

    Attributes:
        peak_stress: The greatest resultant stress on a throat (ksi or MPa).
        peak_force: The greatest force per unit length (kip/in, kN/mm or N/mm). With mixed legs it
            can lie on another weld.
        critical_point: (x, y) of the peak stress (in or mm).
        critical_weld: The index of its weld, lines first and then arcs; -1 with no answer.
        tau_parallel: τ∥, the shear along the weld (ksi or MPa).
        tau_perpendicular: τ⊥, the shear across the weld (ksi or MPa).
        sigma_perpendicular: σ⊥, the stress normal to the throat (ksi or MPa).
        group: The welds that were analysed.
        load: The load, in the group's units.
        shape: That of the batch; `()` for one connection.

    Examples:
        >>> import weldic as wd
        >>> group = wd.WeldGroup.vertical_pair(200, 10, leg=6, fexx="E49", units="kN-mm")
        >>> result = wd.elastic(group, wd.Load(fy=-100, fz=200))
        >>> round(result.peak_stress), round(result.tau_parallel)  # MPa
        (132, 59)
        >>> round(result.tau_perpendicular), round(result.sigma_perpendicular)  # MPa
        (83, 83)
    """

    peak_stress: Values
    peak_force: Values
    critical_point: tuple[Values, Values]
    critical_weld: Indices
    tau_parallel: Values
    tau_perpendicular: Values
    sigma_perpendicular: Values
    group: WeldGroup
    load: Load
    _threads: int

    _columns = ("peak_force", "peak_stress", "critical_point", "status")

    def stress_at(self, x: ArrayLike, y: ArrayLike) -> tuple[Values, Values, Values]:
        """The stresses that the load puts on a weld at a point.

        The point need not lie on a weld. Its coordinates may be arrays, which broadcast with the
        batch.

        Args:
            x: The point's x, in the group's coordinates (in or mm).
            y: The point's y (in or mm).

        Returns:
            The stresses on the throat along x, y and z (ksi or MPa), in the sense in which the load
            acts on the weld.

        Raises:
            InputError: A coordinate is no number, or the shapes do not broadcast.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.vertical_pair(200, 10, leg=6, fexx="E49", units="kN-mm")
            >>> result = wd.elastic(group, wd.Load(fy=-100, mx=5000))
            >>> [round(stress) for stress in result.stress_at(0, 200)]  # MPa, at the top
            [0, -59, 88]
        """
        units = units_of(self.group)
        x, y = as_floats("x", x, "length", units), as_floats("y", y, "length", units)
        shape = common_shape({"result": self.shape, "x": x.shape, "y": y.shape})
        sx, sy, sz = (masked(s, self._faults, shape) for s in self._field.at(x, y))
        return sx, sy, sz

    @cached_property
    def _field(self) -> Field:
        count = _PEAK_COLUMNS + len(Field._fields)
        columns, _ = _analyse(self.group, self.load, self.shape, count, self._threads)
        return Field(*columns[_PEAK_COLUMNS:])


def elastic(
    group: WeldGroup, load: Load, *, threads: int | None = None, errors: ErrorMode = "raise"
) -> ElasticSolution:
    """The peak stress by the elastic vector method, for all six load components.

    Each force spreads evenly over the throat area, and each moment in proportion to the distance
    from the centroid (AISC Manual, Eqs. 8-5 to 8-11; Dawe and Kulak 1972, Eqs. 2.1 to 2.3). The
    stresses are those under the load as given, and are compared with no strength: for that, use
    `check` with `method="elastic"`. Groups and loads broadcast together.

    Args:
        group: The welds, which may be of any kind. Plugs and slots share only the load in the
            plane. Its units are those of the load and the result.
        load: The forces and moments.
        threads: How many threads to use, from 1 to 1,024; by default one for each core.
        errors: "raise" stops at the first bad row. "mask" gives each bad row NaN, a `status` and a
            `message`, and works out the rest.

    Returns:
        An `ElasticSolution`, with the `peak_stress` on a throat (ksi or MPa), its `critical_point`,
        and the `peak_force` per unit length (kip/in, kN/mm or N/mm).

    Raises:
        InputError: An argument, or a value in one of its arrays, is not allowed; or the group has
            no leg, or a `Cjp` with no thickness.
        SolveError: The welds lie on one line and the load has a moment about it; or they are all
            plugs and slots, and the load pulls on them.

    Examples:
        The bracket of AISC's Design Example II.A-27, under 60 kips:

        >>> import weldic as wd
        >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
        >>> result = wd.elastic(group, wd.Load(fy=-60, offset=(8.75, 0)))
        >>> round(result.peak_force, 1), round(result.peak_stress, 1)  # kip/in, ksi
        (10.6, 39.9)
    """
    load, shape = pair(group, load, any_kind=True)
    workers = thread_count(threads)
    choose("errors", errors, ERROR_MODES)
    columns, status = _analyse(group, load, shape, _PEAK_COLUMNS, workers)
    faults = () if status is None else screen(core_faults(group, load, status), shape, errors)
    stress, force, weld, x, y, along, across, normal = (
        read_only(columns) if shape else columns.tolist()
    )
    return assemble(
        ElasticSolution,
        shape=shape,
        _faults=faults,
        peak_stress=stress,
        peak_force=force,
        critical_point=(x, y),
        critical_weld=read_only(columns[2].astype(np.intp)) if shape else int(weld),
        tau_parallel=along,
        tau_perpendicular=across,
        sigma_perpendicular=normal,
        group=group,
        load=load,
        _threads=workers,
    )


def stress_field(solution: ElasticSolution) -> Field:
    """The stresses over the whole plane of the welds."""
    return solution._field


def _analyse(
    group: WeldGroup, load: Load, shape: Shape, count: int, threads: int
) -> tuple[Floats, NDArray[np.uint8] | None]:
    return _core.elastic(
        shape,
        *group_for_core(group),
        *load_for_core(load),
        count,
        threads,
    )
