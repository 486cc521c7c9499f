"""Begins or resumes a study in a store."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from weldic._base.arrays import Shape
from weldic._sweep.grid import Chunk, Region
from weldic._sweep.header import Identity, reserved
from weldic._sweep.outputs import ChunkOutputs
from weldic._sweep.place import Place
from weldic._sweep.resume import identify, require_same_inputs, require_same_results
from weldic._sweep.run import Run
from weldic._sweep.runners import OnCluster
from weldic._sweep.store import Store
from weldic._sweep.study import Study
from weldic._sweep.writer import Writer

if TYPE_CHECKING:
    import xarray as xr


def to_store(run: Run, place: Place, chunk_shape: Shape) -> xr.Dataset:
    """Compute and write the chunks that the place lacks."""
    # Taken before the function runs, since running may change what it refers to.
    identity = identify(run.study, run.grid)
    run.warn_of_pairing()
    if store := Store.find(place):
        require_same_inputs(store, run.study, run.grid, identity)
        pending = _resume(run, store)
    else:
        store, pending = _begin(run, place, chunk_shape, identity)
    writer = Writer.of(store)
    cluster = run.runner if isinstance(run.runner, OnCluster) else None
    is_shared = writer is not None

    def write_here(chunk: Chunk, table: ChunkOutputs) -> None:
        nonlocal is_shared
        is_shared = is_shared and not cluster
        store.write(chunk, table)

    if run.done < run.grid.size:
        job = writer.stamped(store).compute if writer and cluster else Study.evaluate
        run.each(job, pending, write_here)
    store.close(run.grid.regions(store.chunk_shape))
    # Dask would have the workers read the dataset, so they must be able to.
    if is_shared and writer and cluster:
        is_shared = cluster.ask(writer.can_read)
    return store.dataset(with_dask=is_shared)


def _begin(
    run: Run, place: Place, chunk_shape: Shape, identity: Identity
) -> tuple[Store, Iterable[Region]]:
    """A store with its first chunk, which gives the outputs' names and types; and the rest."""
    rest = run.grid.regions(chunk_shape)
    first = next(rest)
    with reserved(place):
        run.count([])
        chunk, table = run.evaluate(first)
    store = Store.create(place, run.grid, run.study.units, chunk_shape, table, identity)
    store.write(chunk, table)
    run.count([first])
    return store, rest


def _resume(run: Run, store: Store) -> Iterable[Region]:
    """The chunks that are left, once the first and last finished ones have been reproduced."""
    regions = list(run.grid.regions(store.chunk_shape))
    finished: list[Region] = []
    pending: list[Region] = []
    for region, whole in zip(regions, store.finished(regions), strict=True):
        (finished if whole else pending).append(region)
    for region in finished[:1] + finished[1:][-1:]:
        require_same_results(store, *run.evaluate(region))
    if pending:
        store.reopen(pending)
    run.count(finished)
    return pending
