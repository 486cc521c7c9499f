"""The solvers again, in plain NumPy: to read beside the papers, and to check the C++ against.

`solve` mirrors `weldic.solve`, and `solve_bearing` mirrors `weldic.bearing.solve`. They are much
slower, and nothing here calls the compiled core.
"""

from weldic._base.public import publish as _publish
from weldic.reference._bearing import solve_bearing
from weldic.reference._solve import solve

__all__ = ["solve", "solve_bearing"]

_publish(__name__)
