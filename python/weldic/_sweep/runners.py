"""Runs a job on each chunk: in this process, or on a Dask cluster."""

from __future__ import annotations

import itertools
import pickle
from collections.abc import Callable, Generator, Iterable
from typing import Any

from weldic._base.errors import InputError
from weldic._core import version
from weldic._sweep.extras import extra
from weldic._sweep.fingerprint import differences
from weldic._sweep.grid import Chunk
from weldic._sweep.outputs import ChunkOutputs
from weldic._sweep.study import Study

Job = Callable[[Study, Chunk], ChunkOutputs | None]
Answers = Generator[tuple[Chunk, ChunkOutputs | None], None, None]

# Enough to keep every thread busy, while the scheduler holds few chunks however many there are.
_CHUNKS_A_THREAD = 3


class InProcess:
    """One chunk after another."""

    def __init__(self, study: Study) -> None:
        self._study = study

    def run(self, job: Job, chunks: Iterable[Chunk]) -> Answers:
        """Each chunk with the job's answer."""
        return ((chunk, job(self._study, chunk)) for chunk in chunks)


class OnCluster:
    """A few chunks for each of the workers' threads at a time."""

    def __init__(self, study: Study, client: Any) -> None:
        if not isinstance(client, extra("distributed").Client):
            raise InputError(
                f"client is {client!r}; it must be a dask.distributed.Client.", argument="client"
            )
        self._client = client
        self._parcel = extra("cloudpickle").dumps((study, version, study.outline()))

    def run(self, job: Job, chunks: Iterable[Chunk]) -> Answers:
        """Each chunk with the job's answer, in the order that they finish."""
        client, waiting = self._client, iter(chunks)
        # A task, unlike scattered data, is made again when the worker that holds it dies.
        parcel = client.submit(bytes, self._parcel, pure=False)
        finished = extra("distributed").as_completed(loop=client.loop)
        running: dict[Any, Chunk] = {}
        try:
            while True:
                room = _CHUNKS_A_THREAD * max(sum(client.nthreads().values()), 1) - len(running)
                for chunk in itertools.islice(waiting, max(room, 0)):
                    future = client.submit(_Task(job, chunk), parcel, pure=False)
                    running[future] = chunk
                    finished.add(future)
                if not running:
                    return
                future = next(finished)
                yield running.pop(future), future.result()
        finally:
            if running and client.status == "running":
                client.cancel(list(running))

    def ask(self, question: Callable[[], bool]) -> bool:
        """A worker's answer."""
        return bool(self._client.submit(question, pure=False).result())


class _Task:
    """A job on one chunk, in a form that Dask does not look inside."""

    def __init__(self, job: Job, chunk: Chunk) -> None:
        self.__name__ = "weldic-sweep"
        self._job, self._chunk = job, chunk

    def __call__(self, parcel: bytes) -> ChunkOutputs | None:
        study, client_version, outline = pickle.loads(parcel)
        if client_version != version:
            raise InputError(f"A worker has weldic {version}, but the client has {client_version}.")
        # An importable function travels by name, and a worker may have imported an older one.
        if changed := differences(outline, study.outline()):
            raise InputError(
                f"A worker's copy of the study differs from the client's in: {', '.join(changed)}. "
                "Restart the workers with the same code. If the difference cannot change the "
                "results, pass trust_function=True."
            )
        return self._job(study, self._chunk)
