"""The base of every result: status, indexing, and conversion to a dict, a table or HTML."""

from __future__ import annotations

import html
import inspect
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar, NoReturn, Self

import numpy as np
from numpy.typing import ArrayLike

from weldic._base.arrays import (
    FieldValues,
    Names,
    Shape,
    Statuses,
    Values,
    describe,
    plain,
    plain_field,
    plain_names,
    read_only,
    shape_after,
    take,
)
from weldic._base.batch import Batch, assemble, take_rows
from weldic._base.errors import Complaint, Status, require_pandas
from weldic._base.faults import Fault, explain, status_of
from weldic._base.labels import LabelledShape

if TYPE_CHECKING:
    import pandas as pd


class Record(Batch):
    """A batch whose fields are the annotations of its class, given as keywords.

    An array field has the batch's shape, and any further axes after it; a 0-d one is stored as a
    Python scalar. A field may also be a batch, or a tuple or dict of fields. Anything else is the
    same for every row.
    """

    # The attributes, with one value a row, that `repr`, `to_dict` and `to_dataframe` show.
    _columns: ClassVar[tuple[str, ...]] = ()
    _field_names: ClassVar[frozenset[str]]

    def __init_subclass__(cls) -> None:
        names = {name for base in cls.__mro__ for name in inspect.get_annotations(base)}
        cls._field_names = frozenset(names - {"_columns", "_field_names"})

    def __init__(self, **fields: object) -> None:
        names = self._field_names
        missing = {name for name in names - fields.keys() if not hasattr(type(self), name)}
        if wrong := missing | fields.keys() - names:
            raise TypeError(f"{type(self).__name__}: missing or unknown fields {sorted(wrong)}")
        self._fill(**{name: _stored(value) for name, value in fields.items()})

    def _take(self, shape: Shape, index: object) -> Self:
        return self._take_fields(shape, index, self._field_names - {"shape"})

    def _take_fields(
        self, shape: Shape, index: object, names: Iterable[str], **others: object
    ) -> Self:
        """A record with the rows `index` of the named fields, and with `others` as they are."""

        def rows(value: object) -> object:
            if isinstance(value, Batch):
                return take_rows(value, shape, index)
            if isinstance(value, Fault):
                return value.take(shape, index)
            if isinstance(value, tuple):
                return tuple(map(rows, value))
            if isinstance(value, dict):
                return {key: rows(item) for key, item in value.items()}
            if isinstance(value, np.ndarray):
                return plain_field(take(value, shape, index, value.ndim - len(self.shape)))
            if isinstance(value, float) and not self.shape:
                return plain(take(value, shape, index))
            return value

        fields = {name: rows(getattr(self, name)) for name in names}
        return assemble(type(self), shape=shape_after(shape, index), **fields, **others)

    def to_dict(self) -> dict[str, FieldValues]:
        """The main values by name, which are those that the result shows when it is printed.

        Returns:
            A dict from each attribute's name to its value, which for a batch is an array. A point
            gives one entry a coordinate, such as "centroid_x" and "centroid_y".

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
            >>> values = wd.solve(group, wd.Load(fy=-60, offset=(8.75, 0))).to_dict()
            >>> list(values)
            ['load_factor', 'capacity', 'status']
            >>> round(values["capacity"], 1)  # kips
            112.3
        """
        values = {}
        for name in self._columns:
            value = getattr(self, name)
            if isinstance(value, tuple):
                values.update({f"{name}_{axis}": v for axis, v in zip("xyz", value, strict=False)})
            else:
                values[name] = value
        return values

    def to_dataframe(self) -> pd.DataFrame:
        """The values of `to_dict` as a pandas table.

        Returns:
            A `pandas.DataFrame` with one row a connection, or a point of it where the values run
            along a weld or a curve. Rows are numbered from zero, with one level of the index for
            each axis.

        Raises:
            ImportError: pandas is not installed.

        Examples:
            >>> import weldic as wd
            >>> group = wd.WeldGroup.channel(10, 5, leg=3 / 8, fexx="E70", units="kip-in")
            >>> loads = wd.Load(fy=[-60, -90], offset=(8.75, 0))
            >>> table = wd.check(group, loads, code="aisc360-22-lrfd").to_dataframe()
            >>> table.round({"utilization": 2, "available": 1})
               utilization   governing  passed  available  status
            0         0.71  weld metal    True       84.2       0
            1         1.07  weld metal   False       84.2       0
        """
        require_pandas()
        import pandas as pd

        values = self.to_dict()
        shape = max(self.shape, *map(np.shape, values.values()), key=len)
        axes = [range(length) for length in shape]
        index = pd.MultiIndex.from_product(axes) if len(axes) > 1 else None
        columns = {k: np.broadcast_to(v, shape).ravel() for k, v in values.items()}
        return pd.DataFrame(columns, index=index)

    def _summary(self) -> dict[str, str]:
        summary = {"shape": str(self.shape)} if self.shape else {}
        for name, value in self.to_dict().items():
            summary[name] = value.name if isinstance(value, Status) else describe(value)
        return summary

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={text}" for name, text in self._summary().items())
        return f"{type(self).__name__}({fields})"

    def _repr_html_(self) -> str:
        summary = self._summary()
        for name, value in self.to_dict().items():
            if name in summary and np.ndim(value) and np.size(value):
                summary[name] = _overview(name, value)
        rows = "".join(
            f"<tr><th>{html.escape(name)}</th><td>{html.escape(text)}</td></tr>"
            for name, text in summary.items()
        )
        return f"<table><caption>{type(self).__name__}</caption>{rows}</table>"


class Result(Record):
    """A record whose rows can fail. A failed row has NaN values, a `status` and a `message`."""

    _faults: tuple[Fault, ...] = ()

    @cached_property
    def status(self) -> Statuses:
        """Whether each row has an answer, as a `Status` or an array of their values.

        `Status.OK` does not mean that the connection passes.
        """
        if not (self._faults or self.shape):
            return Status.OK
        status = status_of(self._faults, self.shape)
        return read_only(status) if self.shape else Status(status.item())

    @cached_property
    def message(self) -> Names:
        """Why each row that has no answer has none; "" for the others."""
        messages = np.full(self.shape, "", dtype=object)
        for row in map(tuple, np.argwhere(np.asarray(self.status) != Status.OK).tolist()):
            messages[row] = explain(self._faults, row).text
        return plain_names(messages)

    def __bool__(self) -> NoReturn:
        # `if check(...)` would otherwise read as a pass.
        raise TypeError(
            f"A {type(self).__name__} is neither true nor false; test one of its values."
        )


def faults_of(result: Result) -> tuple[Fault, ...]:
    """The faults of a result's failed rows."""
    return result._faults


def complaint_at(result: Result, row: Shape = ()) -> Complaint:
    """The `message` of one row, in its parts."""
    return explain(result._faults, row)


def _overview(name: str, column: FieldValues) -> str:
    """A column in a few words: the range of its numbers, or how many rows have each value."""
    values = np.asarray(column)
    if name == "status":
        counts = np.bincount(values.ravel())
        return ", ".join(f"{n:,} {Status(code).name}" for code, n in enumerate(counts) if n)
    if values.dtype.kind == "b":
        return f"{np.count_nonzero(values):,} of {values.size:,}"
    if values.dtype.kind in "fiu":
        low, high = np.fmin.reduce(values, axis=None), np.fmax.reduce(values, axis=None)
        return f"{describe(low)} to {describe(high)}"
    return describe(values)


def _stored(value: object) -> object:
    if isinstance(value, np.ndarray | np.generic):
        return plain_field(value)
    if isinstance(value, tuple) and not isinstance(value, LabelledShape):
        return tuple(map(_stored, value))
    if isinstance(value, dict):
        return {key: _stored(item) for key, item in value.items()}
    return value


def masked(values: ArrayLike, faults: tuple[Fault, ...], shape: Shape) -> Values:
    """A result field: `values` at the batch's shape, with NaN in the rows at fault."""
    if faults:
        values = np.where(status_of(faults, shape) == Status.OK, values, np.nan)
    return plain(np.broadcast_to(values, shape))
