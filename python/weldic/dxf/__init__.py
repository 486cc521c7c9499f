"""Weld geometry from a DXF drawing. Reading one needs ezdxf, from the `cli` extra."""

from weldic._base.public import publish as _publish
from weldic.dxf._drawing import Drawing, read
from weldic.dxf._pieces import Skipped

__all__ = ["Drawing", "Skipped", "read"]

_publish(__name__)
