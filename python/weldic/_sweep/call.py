"""`sweep`, and the checks of its arguments."""

from __future__ import annotations

import os
import reprlib
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from weldic._base.arrays import MAX_ROWS
from weldic._base.errors import InputError
from weldic._sweep.extras import extra
from weldic._sweep.grid import Grid
from weldic._sweep.progress import reporter
from weldic._sweep.run import Run
from weldic._sweep.runners import InProcess, OnCluster
from weldic._sweep.study import Study

if TYPE_CHECKING:
    import xarray as xr
    from distributed import Client
    from zarr.storage import StoreLike


def sweep(
    function: Callable[..., object],
    parameters: Mapping[str, object],
    *,
    outputs: str | Sequence[str] | None = None,
    units: Mapping[str, str] | None = None,
    store: StoreLike | os.PathLike[str] | None = None,
    storage_options: Mapping[str, object] | None = None,
    client: Client | None = None,
    chunk_size: int = 500_000,
    progress: bool | Callable[[int, int], object] = True,
    trust_function: bool = False,
) -> xr.Dataset:
    """Call a function on every combination of its parameters, and label the results.

    The grid is cut into chunks, and the function is called once a chunk with arrays that broadcast
    together, so millions of cases need little memory. With a `store`, each chunk is saved as it is
    finished, and after an interruption the same call computes only what is missing. This needs the
    `sweep` extra. The manual's page "Parametric studies" says more.

    Args:
        function: Takes the parameters as keywords, and returns one value a case: the result of
            any analysis, check or sizing, an array, or a dict of those. With `errors="mask"` in
            its calls, a failed case gets NaN and a `status`, and the study goes on.
        parameters: The values of each argument, by name, in the units that the function expects.
            A list, range or 1-D array of numbers is a dimension of the dataset, and reaches the
            function as an array. Strings, booleans and the values of a `{label: value}` dict are
            dimensions too, and come one at a time. Anything else is a constant.
        outputs: The attributes of the result to keep; by default those of its `to_dict`. Its
            `status` is always kept. Add `"not_checked"` to see what `passed` does not cover.
        units: Labels for the parameters and for plain arrays, as in `{"depth": "in"}`. They
            convert nothing. A result's own units are filled in.
        store: Where to save the study, in Zarr's format: a folder's path, a URL such as
            `"s3://bucket/study.zarr"`, or one of Zarr's stores. It must be new or empty, or hold
            this same study. By default the results stay in memory, up to 100 million cases.
        storage_options: The settings of a URL's driver, as in xarray. For `s3://` they include
            `key`, `secret` and `endpoint_url`. They are never written to the store or shown.
        client: A `dask.distributed.Client` whose workers compute the chunks. They write to the
            store if they see it, and otherwise send their chunks here. By default this process
            computes them.
        chunk_size: The most cases in one call. A store keeps the chunks that it began with.
        progress: Whether to show a bar in a terminal or a notebook; or a function that is called
            with the number of cases done and the total.
        trust_function: Resumes a store although the function's code, the values that it uses or
            the software have changed. You vouch that its results have not. The ranges and two
            finished chunks are still compared.

    Returns:
        An `xarray.Dataset` with a dimension for each range and a variable for each output, such
        as `utilization` for a check, or `value` for a plain array. A variable's `units` attribute
        gives its unit, where that is known. A stored study is read only when it is used.

    Raises:
        InputError: An argument or an output is not allowed; or the store holds something else,
            was made with other inputs, or is read-only and unfinished. It is left as it is. An
            error of the function's own is raised unchanged, with a note that names the chunk.
        ImportError: The `sweep` extra or a URL's driver is missing. The message says what to
            install.
        OSError: The store cannot be reached. It is a `PermissionError` for refused credentials,
            and a `FileNotFoundError` for a missing bucket. Finished chunks are kept.

    Examples:
        Two vertical 1/4 in fillets carry 100 kips along their length. Each inch of weld gives
        0.75 × 0.6 × 70 × 0.25 / √2 = 5.57 kips.

        >>> import weldic as wd
        >>> def lap(length, force):
        ...     welds = [wd.Line((x, 0), (x, length), leg=1 / 4) for x in (-2, 2)]
        ...     group = wd.WeldGroup(welds, fexx=70, units="kip-in")
        ...     return wd.check(group, wd.Load(fy=-force), code="aisc360-22-lrfd")
        >>> parameters = {"length": [8, 10, 12], "force": 100}
        >>> study = wd.sweep(lap, parameters, units={"length": "in"})
        >>> study.available.values.round(1).tolist()  # kips
        [89.1, 111.4, 133.6]
        >>> bool(study.passed.sel(length=10))
        True

        With a store, a second call finds the work done:

        >>> for _ in range(2):
        ...     study = wd.sweep(lap, parameters, store="laps.zarr", progress=print)
        0 3
        3 3
        3 3
    """
    if not callable(function):
        raise InputError(
            f"function is {reprlib.repr(function)}; it must be callable.", argument="function"
        )
    grid = Grid(parameters)
    if not isinstance(chunk_size, int | np.integer) or not 1 <= chunk_size <= MAX_ROWS:
        raise InputError(
            f"chunk_size is {chunk_size!r}; it must be an int from 1 to {MAX_ROWS:,}.",
            argument="chunk_size",
        )
    if store is None and grid.size > MAX_ROWS:
        raise InputError(
            f"The study has {grid.size:,} cases; the limit in memory is {MAX_ROWS:,}. Give a store."
        )
    if store is None and storage_options:
        raise InputError("storage_options is given without a store.", argument="storage_options")
    # A missing package is found before the work, not after it.
    for package in ("xarray",) if store is None else ("xarray", "zarr", "dask"):
        extra(package)

    names = (outputs,) if isinstance(outputs, str) else None if outputs is None else tuple(outputs)
    labels = _read_units(units, grid)
    study = Study(function, grid.constants, tuple(grid.axes), names, labels, bool(trust_function))
    runner = InProcess(study) if client is None else OnCluster(study, client)
    chunk_shape = grid.chunk_shape(int(chunk_size))
    with reporter(progress) as report:
        run = Run(study, grid, runner, report)
        if store is None:
            return run.to_memory(chunk_shape)
        # These import Zarr.
        from weldic._sweep.locate import locate
        from weldic._sweep.stored_run import to_store

        return to_store(run, locate(store, storage_options), chunk_shape)


def _read_units(units: Mapping[str, str] | None, grid: Grid) -> dict[str, str]:
    if units is None:
        return {}
    if not isinstance(units, Mapping) or not all(isinstance(u, str) for u in units.values()):
        raise InputError(
            f'units is {units!r}; it must map names to units, as in {{"depth": "in"}}. The unit '
            "system belongs in the function's own calls.",
            argument="units",
        )
    for name, axis in grid.axes.items():
        if name in units and axis.pint_unit is not None:
            raise InputError(f"{name} is a Pint quantity, so it must not be in units too.")
    return dict(units)
