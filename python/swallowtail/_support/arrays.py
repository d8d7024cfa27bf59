"""From what the caller passes to arrays that the library can take, and back."""

import operator
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from swallowtail import _header as h
from swallowtail._support.hints import Array, Dtype, Shape

F32: Dtype = np.dtype(np.float32)
F64: Dtype = np.dtype(np.float64)
C32: Dtype = np.dtype(np.complex64)
C64: Dtype = np.dtype(np.complex128)
# The endings of C's functions, which name a complex type by its parts.
SUFFIX = {F32: "f32", F64: "f64", C32: "c32", C64: "c64"}
TYPE_CODE = {F32: h.TYPE_F32, F64: h.TYPE_F64, C32: h.TYPE_C32, C64: h.TYPE_C64}
TYPE_OF_CODE = {code: dtype for dtype, code in TYPE_CODE.items()}
REAL = {F32: F32, F64: F64, C32: F32, C64: F64}
COMPLEX = {F32: C32, F64: C64, C32: C32, C64: C64}


def floats(data: ArrayLike, name: str) -> Array:
    """An aligned array of one of the four types, with any strides. It is `data` itself if that is
    one.

    Half precision becomes single, and integers and extended precision become double.
    """
    if type(data) is np.ndarray and data.dtype in SUFFIX and data.flags.aligned:
        return data
    # A variable of netCDF4 shows its mask only as an array.
    array = data if isinstance(data, list | tuple) else np.asanyarray(data)
    if has_masked(array):
        raise ValueError(
            f"`{name}` has masked values; say what they count as with `.filled(value)`"
        )
    array = np.asarray(array)
    if array.dtype.kind not in "biufc":
        raise TypeError(f"`{name}` must hold numbers, not {array.dtype}")
    dtype = C64 if array.dtype.kind == "c" else F64
    if array.dtype.kind in "fc" and array.dtype.itemsize < dtype.itemsize:
        dtype = C32 if array.dtype.kind == "c" else F32
    return array.astype(dtype, copy=array.dtype != dtype or not array.flags.aligned)


def has_masked(data: object) -> bool:
    """NumPy drops the masks of arrays in a list too. A list of numbers is known by its first."""
    if isinstance(data, list | tuple):
        return bool(data) and not np.isscalar(data[0]) and any(map(has_masked, data))
    return isinstance(data, np.ma.MaskedArray) and bool(np.ma.is_masked(data))


def dense(data: ArrayLike, dtype: Dtype, name: str) -> Array:
    """An array of this `dtype` in C order. Imaginary parts are never dropped."""
    array = floats(data, name)
    if array.dtype == dtype and array.flags.c_contiguous:
        return array
    if array.dtype.kind == "c" != dtype.kind:
        raise TypeError(f"`{name}` must be real, not {array.dtype}")
    return array.astype(dtype, order="C")


def one_of(dtype: DTypeLike | None, allowed: Sequence[Dtype]) -> Dtype:
    """The option `dtype`, checked. None means the first that is `allowed`."""
    wanted = allowed[0] if dtype is None else np.dtype(dtype)
    if wanted not in allowed:
        raise TypeError(f"`dtype` is {wanted}, but must be {' or '.join(map(str, allowed))}")
    return wanted


def as_shape(shape: SupportsIndex | Iterable[SupportsIndex]) -> Shape:
    extents = tuple(map(operator.index, shape if isinstance(shape, Iterable) else [shape]))
    if any(extent < 1 for extent in extents):
        raise ValueError(f"the shape is {extents}, but each axis needs a point")
    return extents


def leading(array: Array, tail: Shape, name: str) -> Shape:
    """The axes of `array` that count fields. The others must be `tail`."""
    shape = array.shape
    count = len(shape) - len(tail)
    if count < 0 or shape[count:] != tail:
        wanted = ", ".join(map(str, ("...", *tail)))
        raise ValueError(f"`{name}` has the shape {shape}, but the call needs ({wanted})")
    return shape[:count]


def shaped(data: ArrayLike, dtype: Dtype, shape: Shape, name: str) -> Array:
    """As `dense`, for an array of exactly this `shape`."""
    array = dense(data, dtype, name)
    if array.shape != shape:
        raise ValueError(f"`{name}` has the shape {array.shape}, but the call needs {shape}")
    return array


def vector(data: ArrayLike, name: str) -> Array:
    """Doubles along one axis."""
    array = dense(data, F64, name)
    if array.ndim != 1:
        raise ValueError(f"`{name}` has the shape {array.shape}, but the call needs one axis")
    return array


def check_out(out: Array, shape: Shape, dtype: Dtype) -> None:
    if not isinstance(out, np.ndarray) or (
        type(out) is not np.ndarray and np.ma.isMaskedArray(out)
    ):
        raise TypeError(f"`out` must be a plain NumPy array, not {type(out).__name__}")
    if out.shape != shape:
        raise ValueError(f"`out` has the shape {out.shape}, but the result has {shape}")
    if out.dtype != dtype:
        raise TypeError(f"`out` holds {out.dtype}, but the result is {dtype}")
    if not out.flags.writeable:
        raise ValueError("`out` is read-only")


def target(out: Array | None, shape: Shape, dtype: Dtype, *sources: Array | None) -> Array:
    """Where the library writes a result in C order: `out` if it can, and else a new array."""
    if out is not None:
        check_out(out, shape, dtype)
        for source in sources:
            if source is not None and np.may_share_memory(source, out):
                return np.empty(shape, dtype)
        if out.flags.carray:
            return out
    return np.empty(shape, dtype)


def in_place(source: Array, dtype: Dtype, out: Array | None) -> Array:
    """The `target` of a function that works in place, filled from `source`."""
    result = target(out, source.shape, dtype)
    if result is not source:
        result[...] = source
    return result


def deliver(result: Array, out: Array | None) -> Array:
    """What the caller gets, once the library has written to the `target`."""
    if out is None:
        return result
    if out is not result:
        out[...] = result
    return out


def merged_stride(shape: Shape, strides: Shape) -> int | None:
    """The one stride that walks these axes in C order: 0 if they hold one element, None if none
    does.
    """
    axes = [(extent, stride) for extent, stride in zip(shape, strides, strict=True) if extent > 1]
    for (_, outer), (extent, inner) in pairwise(axes):
        if outer != extent * inner:
            return None
    if not axes:
        return 0
    return axes[-1][1] if axes[-1][1] > 0 else None
