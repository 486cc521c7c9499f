"""Turns arguments into immutable float arrays, and broadcasts their shapes."""

from __future__ import annotations

import math
import numbers
import reprlib
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from weldic._base.errors import InputError, Status, argument_named
from weldic._base.units import Kind, Units

Floats: TypeAlias = NDArray[np.float64]
Bools: TypeAlias = NDArray[np.bool_]
Shape: TypeAlias = tuple[int, ...]
Integers: TypeAlias = NDArray[np.intp]

# A Python scalar for one connection, and an array for a batch.
Values: TypeAlias = float | Floats
Truths: TypeAlias = bool | Bools
Names: TypeAlias = str | NDArray[np.object_]
Indices: TypeAlias = int | Integers
Counts: TypeAlias = int | NDArray[np.int16 | np.int32]
Statuses: TypeAlias = Status | NDArray[np.uint8]
FieldValues: TypeAlias = Values | Truths | Names | Indices | Counts | Statuses | NDArray[np.str_]

Scalar = TypeVar("Scalar", bound=np.generic)

MAX_ROWS = 100_000_000


def is_quantity(value: object) -> bool:
    """Whether this is a Pint quantity, found without importing Pint."""
    return hasattr(type(value), "m_as")


def as_floats(
    name: str, value: Any, kind: Kind = "ratio", units: Units | None = None, trailing: int = 0
) -> Floats:
    """A read-only float64 array of `value` that no later write by the caller can change.

    Pint quantities are converted to `units`; missing values become NaN. The last `trailing` axes
    lie within a row, and so do not count towards the batch limit.
    """
    if type(value) is float:
        return read_only(np.array(value))
    shape = (len(value),) if isinstance(value, range) else tuple(getattr(value, "shape", ()))
    _check_rows(name, shape[: len(shape) - trailing])
    if is_quantity(value):
        value = _magnitude(name, value, kind, units)
    elif _hides_units(value):
        raise InputError(
            f"{name} holds values with units; it must be plain numbers, or one Pint quantity for "
            "the whole array.",
            argument=name,
        )
    try:
        array = np.asarray(value)
        if value is None or not _holds_numbers(array):
            raise TypeError
        if np.ndarray is not type(value) and hasattr(value, "filled"):
            array = value.astype(np.float64).filled(np.nan)
        return _snapshot(array)
    except (TypeError, ValueError, OverflowError):
        raise InputError(
            f"{name} is {reprlib.repr(value)}; it must be a real number or a regular array "
            "of them.",
            argument=name,
        ) from None


def _hides_units(value: object) -> bool:
    """Whether NumPy would drop some units, and read millimetres as inches."""
    if isinstance(value, list | tuple):
        is_flat = set(map(type, value)) <= {float, int}
        return not is_flat and any(is_quantity(item) or _hides_units(item) for item in value)
    if isinstance(value, np.ndarray):  # as Astropy's and unyt's quantities are
        return hasattr(value, "unit") or hasattr(value, "units")
    if hasattr(value, "dims"):  # xarray
        return is_quantity(getattr(value, "data", None))
    return hasattr(getattr(value, "dtype", None), "units")  # pint-pandas


def _holds_numbers(array: NDArray[np.generic]) -> bool:
    if array.dtype.kind != "O":
        return array.dtype.kind in "fiu"
    # Text, and other libraries' quantities, would convert to floats too.
    kinds = set(map(type, array.flat)) - {type(None)}
    return bool not in kinds and all(issubclass(kind, numbers.Number) for kind in kinds)


def _magnitude(name: str, quantity: Any, kind: Kind, units: Units | None) -> object:
    if units is None and kind not in ("ratio", "angle"):
        raise InputError(f"{name} has units, but this function takes plain numbers.", argument=name)
    label = (units.label(kind) if units else "deg" if kind == "angle" else "") or "dimensionless"
    try:
        return quantity.m_as(label)
    except TypeError:
        raise InputError(
            f"{name} is in {quantity.units}; it must convert to {label}.", argument=name
        ) from None


def _snapshot(array: NDArray[Any]) -> Floats:
    if array.ndim == 0:
        return read_only(array.astype(np.float64))
    if array.dtype == np.float64 and array.flags.aligned and _cannot_change(array):
        return array
    stored = read_only(compact(array).astype(np.float64))
    return stored if stored.shape == array.shape else np.broadcast_to(stored, array.shape)


def _cannot_change(array: object) -> bool:
    while isinstance(array, np.ndarray) and not array.flags.writeable:
        array = array.base
    return array is None


def read_only(array: NDArray[Scalar]) -> NDArray[Scalar]:
    """The same array, locked."""
    array.setflags(write=False)
    return array


def compact(array: NDArray[Scalar]) -> NDArray[Scalar]:
    """A view with each broadcast axis cut to length one, so that work on it is not repeated."""
    if 0 not in array.strides:
        return array
    return array[tuple(slice(None) if stride else slice(1) for stride in array.strides)]


def common_shape(shapes: Mapping[str, Shape]) -> Shape:
    """The shape that these named shapes broadcast to, if it is within the batch limit."""
    distinct = set(shapes.values()) - {()}
    if len(distinct) < 2:
        return _check_rows("The batch", distinct.pop()) if distinct else ()
    padded = [(1,) * (max(map(len, distinct)) - len(shape)) + shape for shape in distinct]
    lengths = [set(axis) - {1} for axis in zip(*padded, strict=True)]
    if any(len(axis) > 1 for axis in lengths):
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items() if shape)
        raise InputError(f"These shapes do not broadcast together: {listed}.")
    return _check_rows("The batch", tuple(max(axis, default=1) for axis in lengths))


def _check_rows(name: str, shape: Shape) -> Shape:
    if math.prod(shape) > MAX_ROWS:
        raise InputError(
            f"{name} has shape {shape}, which is {math.prod(shape):,} rows; the limit for "
            f"one call is {MAX_ROWS:,}. Split it, or use weldic.sweep.",
            argument=argument_named(name),
        )
    return shape


def _plain(values: ArrayLike) -> Any:
    """A Python scalar for a 0-d array, and any other array read-only."""
    array = np.asarray(values)
    return array.item() if array.ndim == 0 else read_only(array.view())


# One function under a name for each kind of value, as NumPy's own types lose track of the kind.
plain: Callable[[ArrayLike], Values] = _plain
plain_truths: Callable[[ArrayLike], Truths] = _plain
plain_names: Callable[[ArrayLike], Names] = _plain
plain_indices: Callable[[ArrayLike], Indices] = _plain
plain_counts: Callable[[ArrayLike], Counts] = _plain
plain_field: Callable[[ArrayLike], FieldValues] = _plain


def take(values: ArrayLike, shape: Shape, index: object, trailing: int = 0) -> NDArray[Any]:
    """The rows `index` of an array broadcast to `shape`, keeping its last `trailing` axes."""
    array = np.asarray(values)
    full = np.broadcast_to(array, shape + array.shape[array.ndim - trailing :])
    rows: tuple[Any, ...] = index if isinstance(index, tuple) else (index,)
    return read_only(np.asarray(full[rows + (slice(None),) * trailing]))


def shape_after(shape: Shape, index: object) -> Shape:
    """The shape of a batch after indexing."""
    return take(False, shape, index).shape


def describe(array: ArrayLike) -> str:
    """A value for a `repr`: the number itself, or the shape of an array."""
    array = np.asarray(array)
    if array.ndim:
        return f"<array {array.shape}>"
    return f"{array.item():.6g}" if array.dtype.kind == "f" else repr(array.item())
