"""Sections by name."""

from __future__ import annotations

from weldic._base.errors import InputError, located
from weldic._base.units import Units, UnitsName, unit_system
from weldic._model.profile import Profile, make_profile
from weldic._sections import SectionSource, SectionTable, find_section, read_section_table


def named(
    name: str,
    *,
    units: UnitsName,
    table: SectionSource | None = None,
) -> Profile:
    """A section by its name, in any of the usual spellings.

    Tubes, angles and plates carry their sizes in their names. Rolled shapes need the `sections`
    extra, or a `table`. The result's `note` says what was assumed.

    Args:
        name: Such as "W16X31", "IPE 300", "HSS8x6x1/2", "RHS 200x100x8", "CHS 219.1x8", "L4x4x3/8"
            or "PL 20x200". Case and spaces do not matter. The manual's page "Steel sections" lists
            the families.
        units: "kip-in", "kN-mm" or "N-mm", which the result's sizes are in.
        table: Your own sections, which are looked in first: a CSV or XLSX file, or a mapping from
            each name to its kind and dimensions. These are named as the functions of
            `weldic.profiles` and their arguments are.

    Returns:
        The `Profile`, with its `depth`, `width`, `flange_thickness` and `web_thickness` (in or mm).

    Raises:
        InputError: The name is unknown, and its hint has the nearest ones; it is ambiguous; or the
            table has a bad row.
        ImportError: The name is a rolled shape's, and the `sections` extra is not installed.
        OSError: The table's file cannot be read.

    Examples:
        >>> import weldic as wd
        >>> tube = wd.profiles.named("HSS8x6x1/2", units="kip-in")
        >>> tube.depth, tube.width, round(tube.web_thickness, 3)  # in; the design thickness
        (8.0, 6.0, 0.465)
        >>> own = {"Tab": {"kind": "plate", "thickness": 12, "depth": 220}}
        >>> wd.profiles.named("Tab", units="kN-mm", table=own).depth  # mm
        220.0
    """
    system = unit_system(units)
    return named_in(name, system, None if table is None else read_section_table(table, system))


def named_in(name: str, units: Units, table: SectionTable | None) -> Profile:
    """`named`, with a table that has been read."""
    found = find_section(name, units, table)
    try:
        return make_profile(found.kind, found.dimensions, units.name, found.name, found.note)
    except InputError as error:
        raise located(f"{found.name}: ", error) from None
