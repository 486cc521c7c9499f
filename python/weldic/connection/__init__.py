"""Connection files: one connection and its named load combinations, in TOML."""

from weldic._base.public import publish as _publish
from weldic._migration.release import serve_old_names as _serve_old_names
from weldic.connection._connection import Calculation, Connection
from weldic.connection._read import read
from weldic.connection._value import Value

__all__ = ["Calculation", "Connection", "Value", "read"]

_publish(__name__)
_serve_old_names(__name__)
