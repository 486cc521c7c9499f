"""Matplotlib drawings. Each function draws on the axes `ax`, or on new ones, and returns them.

A drawing shows one connection, so index a batch first. It needs the `plot` extra. Matplotlib is
imported by the first drawing, so `help(weldic)` works without it.
"""

from weldic._base.public import publish as _publish
from weldic.plot._curves import element_curves, interaction, response
from weldic.plot._group import group
from weldic.plot._joint import joint

__all__ = ["element_curves", "group", "interaction", "joint", "response"]

_publish(__name__)
