"""Any oscillatory matrix, compressed."""

from collections.abc import Callable
from typing import Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._operators.base import Operator
from swallowtail._operators.entries import (
    ComputedEntries,
    Kernel,
    StoredEntries,
    coordinates,
    labels,
)
from swallowtail._support.arrays import SUFFIX, TYPE_OF_CODE, as_shape, one_of
from swallowtail._support.hints import Array, Progress, Self, Unpack
from swallowtail._support.jobs import Job, store, view
from swallowtail._support.options import keywords, query
from swallowtail._support.options import options as c_options
from swallowtail._support.plans import Imaged
from swallowtail.choices import Algorithm, Simd, Verification
from swallowtail.reports import Summary


class CompressionOptions(TypedDict, total=False):
    """The keywords that butterflies and tensor butterflies share. None means the default."""

    tolerance: float | None
    """The relative l2 error of a product with a random vector; by default 1e-12, or 1e-5 in single
    precision.
    """
    memory_budget: int | None
    """The most bytes that the plan may store."""
    verification: Verification | None
    """Which entries the new plan is compared with."""
    seed: int | None
    """Fixes the random samples: the same seed gives the same plan."""
    threads: int | None
    """Threads of the plan; by default 1. With more, several call a kernel at once."""
    simd: Simd | None
    """The instruction set; by default the best."""
    progress: Progress | None
    """Is told how much of the build is done, from 0 to 1."""


class ButterflyOptions(CompressionOptions, total=False):
    """The keywords of `Butterfly`, with those of `CompressionOptions`."""

    rank: int | None
    """A fixed rank in place of a tolerance. The error is then only reported."""
    algorithm: Algorithm | None
    """How the matrix is factored; by default "interpolative"."""
    row_points: ArrayLike | None
    """Up to three coordinates for each row, by which neighbours are grouped. By default rows are in
    order.
    """
    col_points: ArrayLike | None
    """The same for the columns."""


class Butterfly(Imaged, Operator):
    """A compressed `matrix`, whose products take O(n log n) time if it is oscillatory or smooth.

    It has the matrix's type. `ButterflyOptions` describes the keywords. Before it is returned, a
    plan is compared with the matrix, and `summary` tells the error.

    >>> k = np.arange(256)
    >>> matrix = np.exp(2j * np.pi * np.outer(k, k) / 256)
    >>> butterfly = swallowtail.Butterfly(matrix, tolerance=1e-9)
    >>> np.allclose(butterfly @ np.cos(k), matrix @ np.cos(k), atol=1e-6)
    True
    """

    _family = "butterfly"

    def __init__(self, matrix: ArrayLike, **options: Unpack[ButterflyOptions]) -> None:
        self._from_entries(StoredEntries(matrix), options)

    @classmethod
    def from_function(
        cls,
        kernel: Kernel,
        rows: int | ArrayLike,
        cols: int | ArrayLike,
        *,
        dtype: DTypeLike | None = None,
        **options: Unpack[ButterflyOptions],
    ) -> Self:
        """Compresses the matrix of a vectorised function, and reads few of its entries if it is
        large.

        `rows` and `cols` are counts or points. For counts, `kernel(i, j)` gets indices of shapes
        (r, 1) and (1, c). For points, it gets those in their place, with any axis of coordinates
        last, and they may be in any order. The `dtype` is by default that of one entry.

        >>> x, k = np.random.default_rng(0).random(500), np.arange(400.0)
        >>> waves = swallowtail.Butterfly.from_function(lambda x, k: np.cos(x * k), x, k)
        >>> waves.shape, waves.dtype
        ((500, 400), dtype('float64'))
        """
        row_labels, col_labels = labels(rows, "rows"), labels(cols, "cols")
        points = ButterflyOptions()
        if np.ndim(rows):
            points["row_points"] = row_labels
        if np.ndim(cols):
            points["col_points"] = col_labels
        plan = cls.__new__(cls)
        plan._from_entries(ComputedEntries(kernel, row_labels, col_labels, dtype), points | options)
        return plan

    @classmethod
    def from_products(cls, operator: Any, **options: Unpack[ButterflyOptions]) -> Self:
        """Compresses a `LinearOperator`, or anything with its `shape`, `dtype`, `matmat` and
        `rmatmat`.

        >>> from scipy.sparse.linalg import aslinearoperator
        >>> hilbert = 1 / (1.0 + np.arange(64) + np.arange(64)[:, None])
        >>> swallowtail.Butterfly.from_products(aslinearoperator(hilbert), tolerance=1e-6).shape
        (64, 64)
        """
        rows, cols = as_shape(operator.shape)
        dtype = one_of(np.result_type(operator.dtype, np.float32), list(SUFFIX))
        job = Job()

        def callback(name: str, given: int, made: int) -> int:
            def multiply(fields: int, x: int, _x_len: int, y: int, _y_len: int) -> None:
                columns: Array = view(x, (given, fields), dtype, "F").copy("F")
                store(y, (made, fields), dtype, getattr(operator, name)(columns), name, "F")

            return job.callback(h.product_f64, multiply)

        products = callback("matmat", cols, rows), callback("rmatmat", rows, cols), None
        plan = cls.__new__(cls)
        plan._build(
            job, plan._function(f"from_products_{SUFFIX[dtype]}"), (rows, cols), products, options
        )
        return plan

    def _from_entries(
        self, entries: StoredEntries | ComputedEntries, given: ButterflyOptions
    ) -> None:
        job, function = Job(), self._function(f"from_entries_{SUFFIX[entries.dtype]}")
        self._build(job, function, entries.shape, entries.fill(job), given)

    def _build(
        self,
        job: Job,
        function: Callable[..., int],
        shape: tuple[int, int],
        callbacks: tuple[int | None, ...],
        given: ButterflyOptions,
    ) -> None:
        settings = keywords(given, ButterflyOptions) | {
            "progress": job.progress(given.get("progress"))
        }
        for side, count in zip(("row", "col"), shape, strict=True):
            if (points := settings.get(f"{side}_points")) is not None:
                points = settings[f"{side}_points"] = coordinates(points, count, f"{side}_points")
                settings |= {f"{side}_dim": points.shape[1], f"{side}_points_len": points.size}
        wanted = c_options(h.butterfly_options, **settings)
        self._running = {"threads": given.get("threads"), "simd": given.get("simd")}
        job.run(lambda: self._adopt(function(*shape, *callbacks, wanted)))

    def _describe(self) -> None:
        rows, cols = c.butterfly_shape(self._handle.address)
        self._span(TYPE_OF_CODE[c.butterfly_data_type(self._handle.address)], (rows,), (cols,))

    @property
    def summary(self) -> Summary:
        """The blocks and ranks, and the error that was measured."""
        return query(Summary, h.summary, c.butterfly_summary, self._handle.address)
