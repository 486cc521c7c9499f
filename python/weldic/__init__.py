"""The ultimate strength of welded steel connections.

Describe the welds with a `WeldGroup`, and the forces on them with a `Load`. Then:

- `check` judges them by a design code.
- `size`, `size_length` and `size_layout` find welds that pass.
- `solve` gives their nominal strength by the instantaneous centre method.
- `elastic` gives their stresses by the elastic method.

The welds lie in the x-y plane: x is right, y is up and z is towards the viewer. A group names its
units, which are "kip-in", "kN-mm" or "N-mm", and its load and results are in the same ones. Numbers
may be arrays, which broadcast as in NumPy, and then one call works out a batch of connections.

Examples:
    >>> import weldic as wd
    >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
    >>> load = wd.Load(fy=-60, offset=(8.75, 0))  # 60 kips down, 8.75 in from the centroid
    >>> result = wd.check(group, load, code="aisc360-22-lrfd")
    >>> result.passed, round(result.utilization, 2)
    (True, 0.71)
    >>> result.not_checked  # these need the connected parts
    ('base metal', 'least leg', 'greatest leg')
"""

import importlib as _importlib
import typing as _typing

from weldic import arc_spot, bearing, curves, datasets, laws, manual, reference, seat_angle, welds
from weldic._analysis.elastic import ElasticSolution, elastic
from weldic._analysis.gradient import Gradient
from weldic._analysis.solution import ElementForces, Solution
from weldic._analysis.solve import solve
from weldic._base.build_config import build_config
from weldic._base.errors import InputError, SolveError, Status
from weldic._base.public import publish as _publish
from weldic._core import version as __version__
from weldic._design.check import Check, Envelope, check
from weldic._design.layout import Layout, LengthSizing, size_layout, size_length
from weldic._design.limit_states import LimitState
from weldic._design.size import Sizing, size
from weldic._migration.release import serve_old_names as _serve_old_names
from weldic._model.group import WeldGroup
from weldic._model.load import Load
from weldic._model.parts import Part
from weldic._model.section import Section
from weldic._model.welds import Arc, Line, Plug, Slot
from weldic._sweep import sweep
from weldic.laws import ButlerKulak, LesikKennedy

if _typing.TYPE_CHECKING:
    from weldic import connection, dxf, members, plot, profiles, report, schedule

# Modules that are imported on first use, so that `import weldic` stays quick.
_LAZY = ("connection", "dxf", "members", "plot", "profiles", "report", "schedule")

__all__ = [
    "Arc",
    "ButlerKulak",
    "Check",
    "ElasticSolution",
    "ElementForces",
    "Envelope",
    "Gradient",
    "InputError",
    "Layout",
    "LengthSizing",
    "LesikKennedy",
    "LimitState",
    "Line",
    "Load",
    "Part",
    "Plug",
    "Section",
    "Sizing",
    "Slot",
    "Solution",
    "SolveError",
    "Status",
    "WeldGroup",
    "__version__",
    "arc_spot",
    "bearing",
    "build_config",
    "check",
    "connection",
    "curves",
    "datasets",
    "dxf",
    "elastic",
    "laws",
    "manual",
    "members",
    "plot",
    "profiles",
    "reference",
    "report",
    "schedule",
    "seat_angle",
    "size",
    "size_layout",
    "size_length",
    "solve",
    "sweep",
    "welds",
]

_publish(__name__)
_serve_old_names(__name__)
_serve_old_names(bearing.__name__)


def __dir__() -> list[str]:
    return sorted({*globals(), *_LAZY})


if not _typing.TYPE_CHECKING:  # or a type checker would accept any name

    def __getattr__(name):
        if name in _LAZY:
            return _importlib.import_module(f"weldic.{name}")
        raise AttributeError(f"module 'weldic' has no attribute {name!r}")
