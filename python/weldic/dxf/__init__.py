"""Weld geometry from a DXF drawing. Reading one needs ezdxf, from the `cli` extra.

`read` gives a `Drawing`, and its `group` a `WeldGroup`. The manual's page
"Welds from a DXF drawing" says what is read, skipped and refused.
"""

from weldic._base.public import publish as _publish
from weldic.dxf._drawing import Drawing, read
from weldic.dxf._pieces import Skipped

__all__ = ["Drawing", "Skipped", "read"]

_publish(__name__)
