"""Reads the stored samples, and compares what objects show."""

import io
import json
import math
import pickle
import zipfile
from pathlib import Path
from typing import NamedTuple

from tests.pickles.samples import contents

DATA = Path(__file__).with_name("data")
ROOT = Path(__file__).parents[2]
ABSENT = "<absent>"


class _WithLocalPaths(pickle.Unpickler):
    """The samples were stored on Linux, and Windows cannot make a `PosixPath`."""

    def find_class(self, module, name):
        return Path if name == "PosixPath" else super().find_class(module, name)


class Sample(NamedTuple):
    archive: str
    name: str

    def __str__(self):
        return f"{self.archive}/{self.name}"

    def read(self, suffix):
        with zipfile.ZipFile(DATA / f"{self.archive}.zip") as archive:
            return archive.read(f"{self.name}.{suffix}")

    def open(self, age="new"):
        return _WithLocalPaths(io.BytesIO(self.read(f"{age}.pickle"))).load()

    def shown_then(self):
        return json.loads(self.read("json"))


def samples_in(*archives):
    found = []
    for name in archives:
        with zipfile.ZipFile(DATA / f"{name}.zip") as archive:
            files = map(Path, archive.namelist())
            found += [Sample(name, file.stem) for file in files if file.suffix == ".json"]
    return found


def shown(value):
    return json.loads(json.dumps(contents(value)))


def reopened(value):
    return pickle.loads(pickle.dumps(value))


class Difference(NamedTuple):
    """`owners` are the old dicts that lead to `key`, and `index` is the place in its array."""

    owners: tuple[dict, ...]
    key: str
    index: tuple[int, ...]
    old: object
    new: object

    @property
    def place(self):
        return id(self.owners[-1]) if self.owners else None, self.key, self.index

    def __repr__(self):
        path = "/".join(str(each.get("name", each.get("type", ""))) for each in self.owners)
        return f"{path}/{self.key}{list(self.index)}: {self.old!r} is now {self.new!r}"


def differences(old, new, owners=(), key="", index=()):
    if isinstance(old, dict) and isinstance(new, dict):
        for name in old | new:
            yield from differences(
                old.get(name, ABSENT), new.get(name, ABSENT), (*owners, old), name
            )
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for i, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, owners, key, (*index, i))
    elif isinstance(old, float) and isinstance(new, float):
        # The critical element is searched for when it is read. On an arc it lies at a smooth
        # peak, whose place keeps only half the digits from one instruction set to another.
        floor = 1e-6 if key in ("critical_angle", "critical_force", "critical_point") else 1e-12
        is_close = math.isclose(old, new, rel_tol=1e-9, abs_tol=floor)
        if not (is_close or (math.isnan(old) and math.isnan(new))):
            yield Difference(owners, key, index, old, new)
    elif old != new:
        yield Difference(owners, key, index, old, new)


def globals_in(data):
    """The (module, name) of all that a pickle imports."""
    found = set()

    class Recorder(pickle.Unpickler):
        def find_class(self, module, name):
            found.add((module, name))
            return super().find_class(module, name)

    Recorder(io.BytesIO(data)).load()
    return found
