"""What groups, loads and results share: a shape, indexing and immutability."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NoReturn, Self, TypeVar

from weldic._base.arrays import Shape
from weldic._base.stored import Stored


class Batch(Stored):
    """An immutable array of things. Subclasses fill their fields and say how to take rows."""

    shape: Shape

    def _take(self, shape: Shape, index: object) -> Self:
        """The rows `index` of this batch once broadcast to `shape`."""
        raise NotImplementedError

    def _fill(self, **fields: object) -> None:
        """Set the fields of a new batch."""
        self.__dict__.update(fields)

    def __getitem__(self, index: object) -> Self:
        return self._take(self.shape, index)

    def __len__(self) -> int:
        if not self.shape:
            raise TypeError(f"A single {type(self).__name__} has no length.")
        return self.shape[0]

    def __iter__(self) -> Iterator[Self]:
        return (self[row] for row in range(len(self)))

    def __bool__(self) -> bool:
        return True

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"{type(self).__name__} is immutable.")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError(f"{type(self).__name__} is immutable.")


SomeBatch = TypeVar("SomeBatch", bound=Batch)


def assemble(kind: type[SomeBatch], /, **fields: object) -> SomeBatch:
    """A batch from fields that are already checked, and stored just as they are given."""
    batch = object.__new__(kind)
    object.__setattr__(batch, "__dict__", fields)
    return batch


def take_rows(batch: SomeBatch, shape: Shape, index: object) -> SomeBatch:
    """The rows `index` of a batch once it is broadcast to `shape`."""
    return batch._take(shape, index)
