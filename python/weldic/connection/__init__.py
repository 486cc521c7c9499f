"""Connection files: one connection and its named load combinations, in TOML.

`read` gives a `Connection`, whose `check` and `size` do what the commands `weldic check` and
`weldic size` do. Each gives a `Calculation`, which `weldic.report` turns into a sheet. The manual's
page "Connection files" lists the keys.
"""

from weldic._base.public import publish as _publish
from weldic._migration.release import serve_old_names as _serve_old_names
from weldic.connection._connection import Calculation, Connection
from weldic.connection._read import read
from weldic.connection._value import Value

__all__ = ["Calculation", "Connection", "Value", "read"]

_publish(__name__)
_serve_old_names(__name__)
