"""How this copy of weldic was built."""

from __future__ import annotations

from weldic import _core

__version__ = _core.version


def build_config() -> dict[str, object]:
    """How this copy of weldic was built, and what it uses on this machine.

    Set the environment variable WELDIC_ISA, before the first call to weldic, to force an
    instruction set: "avx512", "avx2", "neon" or "scalar".

    Returns:
        A dict with weldic's "version", the "compiler", the version of "xsimd", the
        "instruction_set" in use, the "available_instruction_sets", and how many "threads" a batch
        uses by default.

    Examples:
        >>> import weldic as wd
        >>> list(wd.build_config())
        ['version', 'compiler', 'xsimd', 'instruction_set', 'available_instruction_sets', 'threads']
    """
    return _core.build_config()
