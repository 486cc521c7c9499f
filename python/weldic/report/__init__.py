"""Calculation sheets: one HTML file that another engineer can check by hand.

A sheet shows the inputs, the results, what was not checked, the assumptions and the working of a
`weldic.connection.Calculation`. It needs the `plot` extra. Jinja2 and Matplotlib are imported by
the first sheet, so `help(weldic)` works without them.
"""

from weldic._base.public import publish as _publish
from weldic.report._render import render, write

__all__ = ["render", "write"]

_publish(__name__)
