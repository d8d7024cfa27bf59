"""Matrices as the library reads them: a block of entries at a time."""

import ctypes
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import F64, SUFFIX, dense, floats, one_of
from swallowtail._support.hints import Array, Dtype
from swallowtail._support.jobs import Job, store, view
from swallowtail._support.options import whole

# From a column of rows and a row of columns, each given by its index or its point, to their
# entries.
Kernel: TypeAlias = Callable[[Array, Array], ArrayLike]

_INDEX: Dtype = np.dtype(np.intp)


class _Matrix(ctypes.Structure):
    """`Matrix` of python/src/matrix.rs."""

    _fields_ = (
        ("data", ctypes.c_void_p),
        ("row_stride", ctypes.c_ssize_t),
        ("col_stride", ctypes.c_ssize_t),
    )


class StoredEntries:
    """An array with any strides, which the library reads without the interpreter."""

    def __init__(self, matrix: ArrayLike) -> None:
        if hasattr(matrix, "matvec") or hasattr(matrix, "toarray"):
            raise TypeError(f"`matrix` must be a dense array, not {type(matrix).__name__}")
        self.array = floats(matrix, "matrix")
        if self.array.ndim != 2:
            raise ValueError(f"`matrix` has the shape {self.array.shape}, but needs two axes")
        self.dtype: Dtype = self.array.dtype
        self.shape: tuple[int, int] = self.array.shape[0], self.array.shape[1]
        self._place = _Matrix(self.array.ctypes.data, *self.array.strides)

    def fill(self, job: Job) -> tuple[int, int | None]:
        """C's arguments `fill` and `user`, which last as long as the `job`."""
        job.keep(self)
        return getattr(c, f"FILL_{self.dtype.itemsize}_BYTES"), ctypes.addressof(self._place)


class ComputedEntries:
    """A vectorised function of the rows' and the columns' labels, which are indices or points."""

    def __init__(self, kernel: Kernel, rows: Array, cols: Array, dtype: DTypeLike | None) -> None:
        self._kernel, self._rows, self._cols = kernel, rows, cols
        self.shape = len(rows), len(cols)
        if dtype is None:
            dtype = floats(
                kernel(rows[:1, None].copy(), cols[None, :1].copy()), "the result of kernel"
            ).dtype
        self.dtype = one_of(dtype, list(SUFFIX))

    def fill(self, job: Job) -> tuple[int, int | None]:
        """C's arguments `fill` and `user`, which last as long as the `job`."""
        return job.callback(h.fill_f64, self._block), None

    def _block(self, rows: int, nrows: int, cols: int, ncols: int, block: int) -> None:
        own_rows = self._rows[view(rows, (nrows, 1), _INDEX)]
        own_cols = self._cols[view(cols, (1, ncols), _INDEX)]
        entries = self._kernel(own_rows, own_cols)
        store(block, (nrows, ncols), self.dtype, entries, "kernel", order="F")


def labels(given: Any, name: str) -> Array:
    """The indices of so many rows or columns, or else their points."""
    if np.ndim(given) == 0:
        return np.arange(whole(given, name))
    points = floats(given, name)
    if points.ndim > 2:
        raise ValueError(f"`{name}` has the shape {points.shape}, but points need (n,) or (n, dim)")
    # Integers stay so, since a kernel may index by them.
    return np.asarray(given) if np.asarray(given).dtype.kind in "iu" else points


def coordinates(points: ArrayLike, count: int, name: str) -> Array:
    """The points by which the library groups `count` rows or columns, with the shape
    (count, dim).
    """
    array = floats(points, name)
    if array.dtype.kind == "c" and array.ndim == 1:
        array = np.stack([array.real, array.imag], axis=-1)
    if array.ndim not in (1, 2) or len(array) != count:
        raise ValueError(
            f"`{name}` has the shape {array.shape}, but needs ({count},) or ({count}, dim)"
        )
    return dense(array if array.ndim == 2 else array[:, None], F64, name)
