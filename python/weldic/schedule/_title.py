"""What the rows above a schedule's header say that must not be passed over."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from weldic._base.errors import InputError
from weldic._base.units import Kind, Units
from weldic._files.cells import Cell
from weldic._files.numbers import starts_as_number
from weldic._files.spelling import squeezed
from weldic._files.unit_names import find_unit
from weldic._model.presets import SHAPES
from weldic.schedule._layout import ColumnLayout

_SPEAKS_OF_UNITS = re.compile(r"\b(?:unit|load|force|moment|reaction|dimension)s?\b", re.IGNORECASE)
# A word with a digit before it, as in "50 kN crane", is the unit of that number alone.
_WORD = re.compile(r"(\d ?)?([^\W\d_]+(?:[-·.*][^\W\d_]+)?)")
_ALSO_WORDS = ("in", "In", "IN", "K", "M", "n", "Dan", "km")


def require_no_connection(title: Sequence[Sequence[Cell]], layout: ColumnLayout) -> None:
    """Refuse a connection above the header, where sorting a whole sheet can leave it."""
    shape, leg = (layout.fields[name].index for name in ("shape", "leg"))
    for number, cells in enumerate(title, 1):
        if (
            len(cells) > max(shape, leg)
            and squeezed(cells[shape]) in map(squeezed, SHAPES)
            and starts_as_number(str(cells[leg]))
        ):
            raise InputError(
                f"Row {number} holds a connection, but is above the header in row "
                f"{len(title) + 1}. Move the header up."
            )


def other_units(title: Sequence[Sequence[Cell]], units: Units) -> dict[Kind, str]:
    """The units that a title states, as in "All loads in kN", where they are not the run's."""
    others: dict[Kind, str] = {}
    agreed: set[Kind] = set()
    for cells in title:
        line = " ".join(map(str, cells))
        if not _SPEAKS_OF_UNITS.search(line):
            continue
        for digit, word in _WORD.findall(line):
            unit = None if digit or word in _ALSO_WORDS else find_unit(word)
            if unit and math.isclose(unit.into(units), 1):
                agreed.add(unit.kind)
            elif unit:
                others.setdefault(unit.kind, word)
                # "Units: kN-mm" names a system, and so a force too.
                force = find_unit(word.partition("-")[0])
                if force and force.kind == "force" and not math.isclose(force.into(units), 1):
                    others.setdefault("force", word)
    return {kind: name for kind, name in others.items() if kind not in agreed}
