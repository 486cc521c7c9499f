"""What the tests of `sweep` share. A Dask worker can import it too."""

import traceback

import numpy as np
import psutil
import pytest
from zarr.storage import WrapperStore

import weldic as wd

RANGES = {"depth": [8, 10, 12, 14, 16, 18], "ex": [4.0, 8.75]}
# Three chunks, of which the last is short.
LINE = {"parameters": {"x": range(5)}, "chunk_size": 2}


def bracket(depth, ex, leg=3 / 8):
    group = wd.WeldGroup.channel(depth, 5, leg, fexx=70, units="kip-in")
    return wd.check(group, wd.Load(fy=-60, offset=(ex, 0)), code="aisc360-22-lrfd", threads=1)


def powers(x):
    return {"square": x**2, "half": x / 2}


def finish(store, **options):
    """The cases of `powers` that were found done, once the finished study is seen to be right."""
    seen = []
    study = wd.sweep(powers, **LINE, store=store, progress=lambda n, _: seen.append(n), **options)
    assert_powers(study)
    return seen[0]


def assert_powers(study):
    assert study.square.values.tolist() == [0, 1, 4, 9, 16]
    assert study.half.values.tolist() == [0, 0.5, 1, 1.5, 2]


def refusal(kind, store, **options):
    """All that Python prints when a sweep to that store raises that kind of error."""
    with pytest.raises(kind) as caught:
        finish(store, **options)
    return "".join(traceback.format_exception(caught.value))


class Watched(WrapperStore):
    """A store that calls `watch(key)` before each write."""

    def __init__(self, store, watch):
        super().__init__(store)
        self.watch = watch

    async def set(self, key, value):
        self.watch(key)
        await super().set(key, value)


def dying_once(depth, ex, ticket):
    """`bracket`, but the first process to reach the middle of the grid dies on the spot."""
    if 12 in depth:
        try:
            ticket.unlink()
        except FileNotFoundError:
            pass
        else:
            psutil.Process().kill()
    return bracket(depth, ex)


def interrupt(function, parameters, after, **options):
    """Run a sweep, and press Ctrl-C once that many cases are done."""

    def progress(done, total):
        if done >= after:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        wd.sweep(function, parameters, progress=progress, **options)


def assert_same_bits(found, expected):
    assert list(found) == list(expected)
    for name, variable in expected.variables.items():
        values, other = variable.values, found[name].values
        assert (found[name].dims, found[name].attrs) == (variable.dims, variable.attrs)
        if values.dtype.kind == "f":
            values, other = values.view(np.uint64), other.view(np.uint64)
        assert other.tolist() == values.tolist(), name


def files_of(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
