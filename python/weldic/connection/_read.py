"""Reads a connection file of any type."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from weldic._base.errors import Complaint, InputError, complaint_of, refusal
from weldic._base.units import UNITS_NAMES, Units, unit_system
from weldic._files.numbers import marks_shown, quoted
from weldic._files.service_loads import SERVICE_LOADS
from weldic._files.text import decode, read_bytes
from weldic.connection import _toml
from weldic.connection._arc_spot import DeckUplift, SpotWeld
from weldic.connection._bare_numbers import notes_on_units, require_plain_units
from weldic.connection._bearing import BearingJoint
from weldic.connection._connection import Connection, naming
from weldic.connection._fields import Choice, Context, Number, Text, describe, match_name
from weldic.connection._member import Profiles
from weldic.connection._model import Model, load_name
from weldic.connection._seat import AiscSeat, LyseSchreinerSeat
from weldic.connection._tables import Entries, Keys, Reader, suggest
from weldic.connection._value import Value
from weldic.connection._weld_group import Group

FORMAT = 1
MODELS: tuple[type[Model], ...] = (
    Group,
    BearingJoint,
    AiscSeat,
    LyseSchreinerSeat,
    SpotWeld,
    DeckUplift,
)
TYPES = tuple(dict.fromkeys(model.type for model in MODELS))

_HEAD: Keys = {
    "format": Number("ratio"),
    "name": Text(required=False),
    "type": Choice(TYPES),
    "units": Choice(UNITS_NAMES),
    "code": Choice([code for model in MODELS for code in model.codes]),
}


def read(path: str | os.PathLike[str]) -> Connection:
    """Read a connection file.

    The file's `type` is "weld-group", "bearing-joint", "seat-angle", "arc-spot-weld" or
    "deck-uplift". Bare numbers are in its `units`, and text such as "45 kN" carries its own. Each
    load is one combination, already factored as the code needs. The manual's page
    "Connection files" lists the keys.

    Args:
        path: The TOML file. A drawing or a table of sections that it names is looked for from the
            file's own folder.

    Returns:
        A `Connection`, ready for its `check` or `size`. Read its `notes`.

    Raises:
        InputError: The file is not valid, or leaves a unit in doubt. The message names the file,
            the table, the key and the cause.
        OSError: The file cannot be opened.
        ImportError: The file needs an extra that is not installed, such as `cli` for a drawing or
            `sections` for a rolled section.

    Examples:
        >>> import weldic as wd
        >>> from pathlib import Path
        >>> _ = Path("bracket.toml").write_text('''
        ... format = 1
        ... type = "weld-group"
        ... units = "kip-in"
        ... code = "aisc360-22-lrfd"
        ...
        ... [weld]
        ... shape = "channel"
        ... depth = 10
        ... width = 5
        ... leg = "3/8"
        ... fexx = "E70"
        ...
        ... [[load]]
        ... name = "1.2D + 1.6L"
        ... fy = -60
        ... offset = [8.75, 0]
        ... ''')
        >>> calculation = wd.connection.read("bracket.toml").check()
        >>> calculation.passed, round(calculation.utilization, 2)
        (True, 0.71)
    """
    path = Path(path)
    with naming(path):
        text, guessed = decode(read_bytes(path, _toml.MAX_BYTES))
        document = _toml.parse(text)
        kind = _model_of(document)
        units = _units_of(document)
        # Where the file writes 0,5 its author may well mean 1250 by "1.250".
        context = Context(units, None if "," in marks_shown(_numbers_in(document)) else ".")
        keys = {**_HEAD, **kind.keys}
        entries = Reader(keys, context).read(document)
        loads = _loads(entries)
        model = kind(entries, path.parent)
        require_plain_units(text, document, keys, units, model.drawn_sizes)
    guess = f"The file was read as {guessed}. If a name looks wrong, save it as UTF-8."
    notes = [guess] if guessed else []
    notes += _notes_on_basis(entries, [*loads, *(each.text for each in _toml.comments(text))])
    return _connection(path, model, loads, [*notes, *notes_on_units(document, keys, units)])


def of_member_end(
    path: Path, document: dict[str, object], profiles: Profiles, notes: Sequence[str]
) -> Connection:
    """A weld group that comes from another file, whose units are known and sections found."""
    units = _units_of(document)
    entries = Reader({**_HEAD, **Group.keys}, Context(units)).read(document)
    return _connection(path, Group(entries, Path(), profiles=profiles), _loads(entries), notes)


def _connection(
    path: Path, model: Model, loads: dict[str, tuple[Value, ...]], notes: Sequence[str]
) -> Connection:
    entries = model.entries
    tables = (table for table in entries.walk() if not table.title.startswith("load "))
    inputs = {table.title: _values(table, entries) for table in tables}
    return Connection(
        name=entries.given["name"].text if "name" in entries else path.stem,
        type=model.type,
        code=entries["code"],
        units=model.units.name,
        path=path,
        inputs={title: values for title, values in inputs.items() if values},
        loads=loads,
        notes=(*notes, *model.notes),
        _model=model,
    )


def _notes_on_basis(entries: Entries, words: list[str]) -> list[str]:
    """A note if names or comments speak of service loads, where the code wants factored ones."""
    code = entries["code"]
    if "asd" in code or "safety_factor" in entries:
        return []
    found = next(filter(None, map(SERVICE_LOADS.search, [entries.get("name", ""), *words])), None)
    if not found:
        return []
    return [f"The file says {quoted(found[0])}, but {code} takes every load as already factored."]


def _model_of(document: dict[str, object]) -> type[Model]:
    version = _head_value(document, "format", f"format = {FORMAT}")
    if isinstance(version, bool) or version not in (FORMAT, str(FORMAT)):
        raise InputError(
            f"format is {describe(version)}, and this version of weldic reads format {FORMAT}. "
            "A later format needs a later weldic."
        )
    name = _head_choice(document, "type", TYPES)
    by_code = {code: model for model in MODELS if model.type == name for code in model.codes}
    return by_code[_head_choice(document, "code", tuple(by_code))]


def _units_of(document: dict[str, object]) -> Units:
    try:
        return unit_system(_head_choice(document, "units", UNITS_NAMES))
    except InputError as error:
        if not error.hint or error.argument != "units":
            raise
        # Taking the nearest name, as "kN-mm" for "kN-m", would change what every number means.
        hint = 'Bare numbers are read in these units; any other needs its own, as in "45 kN-m".'
        raise refusal(complaint_of(error), hint) from None


def _head_choice(document: dict[str, object], key: str, names: tuple[str, ...]) -> str:
    given = _head_value(document, key, f"{key}, one of {', '.join(map(repr, names))}")
    return match_name(key, given, names)


def _head_value(document: dict[str, object], key: str, needed: str) -> object:
    """A key that decides how the others are read."""
    if key in document:
        return document[key]
    for other, value in document.items():
        if (
            other not in _HEAD
            and not isinstance(value, dict | list)
            and suggest(other, _HEAD) == key
        ):
            raise refusal(Complaint(quoted(other), "is not a known key."), f"Did you mean {key!r}?")
    raise InputError(f"{key} is missing. Before its first table, the file needs {needed}.")


def _numbers_in(given: object) -> Iterator[str]:
    if isinstance(given, str):
        yield given
    elif isinstance(given, list):
        for item in given:
            yield from _numbers_in(item)
    elif isinstance(given, dict):
        yield from _numbers_in([value for key, value in given.items() if key != "name"])


def _loads(entries: Entries) -> dict[str, tuple[Value, ...]]:
    loads = {}
    for load in entries.each("load"):
        name = load_name(load)
        if name in loads:
            raise InputError(f"Two loads are named {name!r}; give each its own name.")
        loads[name] = tuple(value for value in load.given.values() if value.name != "name")
    return loads


def _values(table: Entries, top: Entries) -> tuple[Value, ...]:
    return tuple(v for v in table.given.values() if table is not top or v.name not in _HEAD)
