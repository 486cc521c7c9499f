"""Connection files: one connection and its named load combinations, in TOML."""

from weldic.connection._connection import Calculation, Connection
from weldic.connection._read import read
from weldic.connection._value import Value

__all__ = ["Calculation", "Connection", "Value", "read"]
