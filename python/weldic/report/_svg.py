"""A Matplotlib drawing as SVG that can stand inside a page."""

from __future__ import annotations

import html
import io
import re
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from weldic._base.errors import missing_extra

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_INCHES = (7.0, 3.5)
# Text stays text, and the same calculation gives the same bytes.
_SETTINGS: Any = {"svg.fonttype": "none", "svg.hashsalt": "weldic", "font.size": 9}
_NO_METADATA = dict.fromkeys(("Creator", "Date", "Format", "Type"))


class Picture(NamedTuple):
    """Markup that is safe to show, and the words under it."""

    svg: str
    caption: str


def drawing(draw: Callable[[Axes], str], title: str, prefix: str) -> Picture:
    """What `draw` puts on new axes. `prefix` keeps its ids apart from those of other drawings."""
    try:
        from matplotlib import style
        from matplotlib.figure import Figure
    except ImportError as error:
        raise missing_extra("plot", error) from error

    text = io.StringIO()
    with style.context(["default", _SETTINGS]):
        figure = Figure(figsize=_INCHES, layout="constrained")
        caption = draw(figure.add_subplot())
        figure.savefig(text, format="svg", metadata=_NO_METADATA)
    body = text.getvalue().partition("<svg ")[2].partition(">")[2]
    body = re.sub(r'( id="|href="#|url\(#)', rf"\1{prefix}", body)
    box = " ".join(f"{72 * side:g}" for side in (0, 0, *figure.get_size_inches()))
    start = f'<svg viewBox="{box}" role="img"><title>{html.escape(title)}</title>'
    return Picture(start + body, caption)
