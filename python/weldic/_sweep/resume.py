"""Decides whether a store holds the study that is being run."""

from __future__ import annotations

import sys
from typing import NoReturn

import numpy as np
from numpy.typing import NDArray

from weldic._base.errors import InputError
from weldic._base.faults import first_true
from weldic._core import version
from weldic._sweep.dataset import axis_attributes, plain_constants
from weldic._sweep.fingerprint import UNREADABLE, differences, fingerprint
from weldic._sweep.grid import Chunk, Grid
from weldic._sweep.header import Identity
from weldic._sweep.outputs import ChunkOutputs
from weldic._sweep.store import Store
from weldic._sweep.study import Study

# Two processors may round differently, and a study may move from one to the other.
_RELATIVE, _ABSOLUTE = 1e-6, 1e-12
_DIGEST_FORMAT = 1
_TRUST = " If that cannot change the results, pass trust_function=True."


def identify(study: Study, grid: Grid) -> Identity:
    """The identity of a study over a grid."""
    return {
        "dimensions": list(grid.axes),
        "constants": plain_constants(grid),
        "function": _digests(study, grid),
        "digest_format": _DIGEST_FORMAT,
        "python": f"{sys.implementation.name} {sys.version_info.major}.{sys.version_info.minor}",
        "weldic_versions": [version],
    }


def _digests(study: Study, grid: Grid, *, as_release: bool = False) -> dict[str, str]:
    choices = {name: axis.choices for name, axis in grid.axes.items() if axis.choices}
    values = {**dict(sorted(grid.constants.items())), **choices}
    return fingerprint(study.function, values, as_release=as_release)


def require_same_inputs(store: Store, study: Study, grid: Grid, new: Identity) -> None:
    """Refuse a store whose parameters, function or software are not this study's."""
    old = store.header["weldic_study"]
    if old["dimensions"] != new["dimensions"]:
        _refuse(store, f"its ranges are {old['dimensions']}, not {new['dimensions']}.")
    for name, attributes in axis_attributes(grid, study.units).items():
        labels, stored_attributes = store.coordinate(name)
        own = grid.axes[name].labels
        numbers = labels.dtype.kind == own.dtype.kind == "f"
        if not np.array_equal(labels, own, equal_nan=numbers):
            _refuse(store, f"its values of {name} differ.")
        if stored_attributes.get("units") != attributes.get("units"):
            _refuse(store, f"its unit of {name} is {stored_attributes.get('units', 'not given')}.")
    for name in differences(old["constants"], new["constants"]):
        _refuse(store, f"its {name} is {old['constants'].get(name, 'not given')}.")
    if study.trusted:
        return
    if old["weldic_versions"] != [version]:
        writers = " and ".join(old["weldic_versions"])
        _refuse(store, f"weldic {writers} wrote it, and this is {version}.{_TRUST}")
    if old["python"] != new["python"]:
        _refuse(store, f"code from {old['python']} cannot be compared in {new['python']}.{_TRUST}")
    digests = new["function"] if "digest_format" in old else _digests(study, grid, as_release=True)
    unread = [name for name, digest in digests.items() if digest == UNREADABLE]
    if changed := [name for name in differences(old["function"], digests) if name not in unread]:
        _refuse(store, f"these have changed: {', '.join(changed)}.{_TRUST}")
    if unread:
        _refuse(store, f"these cannot be read and may have changed: {', '.join(unread)}.{_TRUST}")


def require_same_results(store: Store, chunk: Chunk, table: ChunkOutputs) -> None:
    """Refuse a store in which a chunk is not what the function gives now.

    This catches what no fingerprint can see: a changed file, or random numbers without a seed.
    """
    if table.layout != store.layout:
        _refuse(store, f"its outputs are {dict(store.layout)}, not {table.layout}.")
    for name, stored in store.read(chunk.region).items():
        same = _agree(stored, table.arrays[name])
        if not same.all():
            cell = first_true(~same)
            _refuse(
                store,
                f"it holds {name} = {stored[cell]} where the function now gives "
                f"{table.arrays[name][cell]}, in the chunk with {chunk.description}.",
            )


def _agree(old: NDArray[np.generic], new: NDArray[np.generic]) -> NDArray[np.bool_]:
    if old.dtype.kind == "f":
        return np.asarray(np.isclose(old, new, rtol=_RELATIVE, atol=_ABSOLUTE, equal_nan=True))
    return np.asarray(old == new)


def _refuse(store: Store, why: str) -> NoReturn:
    raise InputError(
        f"{store.place} was made with other inputs: {why} The store was left as it is; "
        "for a new study, give another path."
    )
