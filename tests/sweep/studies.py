"""What the tests of `sweep` share. A Dask worker can import it too."""

import numpy as np
import psutil
import pytest

import weldic as wd

RANGES = {"depth": [8, 10, 12, 14, 16, 18], "ex": [4.0, 8.75]}


def bracket(depth, ex, leg=3 / 8):
    group = wd.WeldGroup.channel(depth, 5, leg, fexx=70, units="kip-in")
    return wd.check(group, wd.Load(fy=-60, offset=(ex, 0)), code="aisc360-22-lrfd", threads=1)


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
