"""Calculation sheets: one HTML file that another engineer can check by hand.

Jinja2 and Matplotlib are imported by the first sheet, so `help(weldic)` works without them.
"""

from weldic._base.public import publish as _publish
from weldic.report._render import render, write

__all__ = ["render", "write"]

_publish(__name__)
