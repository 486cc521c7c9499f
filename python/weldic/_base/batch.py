"""What groups, loads and results share: a shape, indexing and immutability."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NoReturn, Self

import numpy as np

from weldic._base.arrays import Shape, read_only


class Batch:
    """An immutable array of things. Subclasses fill `__dict__` and say how to take rows."""

    shape: Shape

    def _take(self, shape: Shape, index: Any) -> Self:
        """The rows `index` of this batch once broadcast to `shape`."""
        raise NotImplementedError

    @classmethod
    def _of(cls, **fields: Any) -> Self:
        """An instance from fields that are already checked."""
        batch = object.__new__(cls)
        batch.__dict__.update(fields)
        return batch

    def __getitem__(self, index: Any) -> Self:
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

    def __setstate__(self, state: dict[str, Any]) -> None:
        # Pickle does not keep an array's read-only flag.
        for value in state.values():
            for item in value if isinstance(value, tuple) else (value,):
                if isinstance(item, np.ndarray):
                    read_only(item)
        self.__dict__.update(state)
