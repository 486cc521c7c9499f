"""How this copy of weldic was built."""

from __future__ import annotations

from weldic import _core

__version__ = _core.version


def build_config() -> dict[str, object]:
    """The version, the compiler, the instruction sets in use and available, and the threads.

    Set the environment variable WELDIC_ISA, before the first call, to force an instruction set:
    "avx512", "avx2", "neon" or "scalar".
    """
    return _core.build_config()
