"""The elastic vector method: stresses in the throat area, taken as an elastic section."""

from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from weldic import _core
from weldic._analysis.arguments import pair, thread_count
from weldic._analysis.field import Field
from weldic._analysis.solve import core_faults
from weldic._base.arrays import Floats, Shape, Values, as_floats, common_shape, plain
from weldic._base.errors import choose
from weldic._base.faults import ERROR_MODES, screen
from weldic._base.result import Result, masked
from weldic._model.group import WeldGroup
from weldic._model.load import Load


class Measure(NamedTuple):
    """√(along s² + across t² + normal n² + product |t n|), as weldic::StressMeasure."""

    along: float = 1.0
    across: float = 1.0
    normal: float = 1.0
    product: float = 0.0


class Peak(NamedTuple):
    """The greatest value of a measure, and the state where it acts: the core's first columns."""

    stress: Floats
    force: Floats
    weld: Floats
    x: Floats
    y: Floats
    leg: Floats
    tau_parallel: Floats
    tau_perpendicular: Floats
    sigma_perpendicular: Floats


_PEAK_COLUMNS = len(Peak._fields)


class ElasticSolution(Result):
    """The result of `elastic`.

    Attributes:
        peak_stress: The greatest resultant stress on a throat.
        peak_force: The greatest force per unit length. With mixed legs it can lie on another weld.
        critical_point, critical_weld: Where the peak stress acts: (x, y), and the weld's index,
            lines first and then arcs (-1 in a failed row).
        tau_parallel, tau_perpendicular, sigma_perpendicular: The magnitudes of the stresses on the
            throat there: shear along the weld, shear across it, and normal stress. A group does
            not say on which side of its line a fillet lies, and the other side swaps the last
            two. This is the worse side, with the greater shear.
        group, load: What was analysed.
    """

    peak_stress: Values
    peak_force: Values
    critical_point: tuple[Values, Values]
    critical_weld: Values
    tau_parallel: Values
    tau_perpendicular: Values
    sigma_perpendicular: Values
    group: WeldGroup
    load: Load
    _critical_leg: Values
    _threads: int

    _columns = ("peak_force", "peak_stress", "critical_point", "status")

    def stress_at(self, x: ArrayLike, y: ArrayLike) -> tuple[Values, Values, Values]:
        """The x, y and z stresses that the load puts on a weld at that point."""
        units = self.group._units
        x, y = as_floats("x", x, "length", units), as_floats("y", y, "length", units)
        shape = common_shape({"result": self.shape, "x": x.shape, "y": y.shape})
        sx, sy, sz = (masked(s, self._faults, shape) for s in self._field.at(x, y))
        return sx, sy, sz

    @cached_property
    def _field(self) -> Field:
        return Field(*self._again(Measure(), _PEAK_COLUMNS + len(Field._fields))[_PEAK_COLUMNS:])

    def _peak(self, measure: Measure) -> Peak:
        return Peak(*self._again(measure, _PEAK_COLUMNS))

    def _peak_force(self, measure: Measure) -> Values:
        return self.peak_force if measure == Measure() else self._again(measure, 2)[1]

    def _again(self, measure: Measure, count: int) -> Any:
        return _analyse(self.group, self.load, self.shape, measure, count, self._threads)[0]


def elastic(
    group: WeldGroup, load: Load, *, threads: int | None = None, errors: str = "raise"
) -> ElasticSolution:
    """The peak stress by the elastic vector method, for all six load components.

    Each force spreads evenly over the throat area, and each moment in proportion to the distance
    from the centroid (AISC Manual, Eqs. 8-5 to 8-11; Dawe and Kulak 1972, Eqs. 2.1 to 2.3).

    Args:
        threads: How many threads to use; by default one for each core.
        errors: "raise", or "mask" to give each bad row NaN and a status.
    """
    load, shape = pair(group, load)
    workers = thread_count(threads)
    choose("errors", errors, ERROR_MODES)
    columns, status = _analyse(group, load, shape, Measure(), _PEAK_COLUMNS, workers)
    peak = Peak(*map(plain, columns))
    return ElasticSolution._of(
        shape=shape,
        _faults=() if status is None else screen(core_faults(group, load, status), shape, errors),
        peak_stress=peak.stress,
        peak_force=peak.force,
        critical_point=(peak.x, peak.y),
        critical_weld=plain(np.asarray(peak.weld, np.intp)),
        tau_parallel=peak.tau_parallel,
        tau_perpendicular=peak.tau_perpendicular,
        sigma_perpendicular=peak.sigma_perpendicular,
        group=group,
        load=load,
        _critical_leg=peak.leg,
        _threads=workers,
    )


def _analyse(
    group: WeldGroup, load: Load, shape: Shape, measure: Measure, count: int, threads: int
) -> tuple[Floats, Any]:
    return _core.elastic(
        shape,
        group._arrays,
        group._units.code,
        load._arrays,
        load._absolute,
        measure,
        count,
        threads,
    )
