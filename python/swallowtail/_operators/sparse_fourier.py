"""Fourier sums between points on curves or surfaces."""

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._operators.base import EitherPrecision
from swallowtail._operators.entries import coordinates
from swallowtail._support.arrays import C32, C64, TYPE_CODE, one_of
from swallowtail._support.options import options, query
from swallowtail.choices import Simd
from swallowtail.reports import SparseFourierInfo


class SparseFourier(EitherPrecision):
    """The operator u_i = Σ_j exp(2πi x_i · k_j / n) f_j, from `sources` k to `targets` x.

    Each has the shape (points, dim), with up to three coordinates from 0 to `n`. `tolerance` is the
    relative l2 error, by default the least, and `order` is for experts.

    >>> k = np.arange(64.0)
    >>> plan = swallowtail.SparseFourier(k, k, 64)
    >>> np.allclose(plan @ np.sin(k), np.fft.ifft(np.sin(k), norm="forward"))
    True
    """

    _family = "sparse_fourier"

    def __init__(
        self,
        targets: ArrayLike,
        sources: ArrayLike,
        n: int,
        *,
        tolerance: float | None = None,
        order: int | None = None,
        dtype: DTypeLike | None = None,
        simd: Simd | None = None,
    ) -> None:
        x = coordinates(targets, len(np.atleast_1d(targets)), "targets")
        k = coordinates(sources, len(np.atleast_1d(sources)), "sources")
        if x.shape[1] != k.shape[1]:
            raise ValueError(
                f"`targets` have {x.shape[1]} coordinates, but `sources` have {k.shape[1]}"
            )
        own = one_of(dtype, [C64, C32])
        points = {
            "targets": x,
            "ntargets": len(x),
            "sources": k,
            "nsources": len(k),
            "dim": x.shape[1],
        }
        method = {"tolerance": tolerance, "order": order, "data_type": TYPE_CODE[own], "simd": simd}
        self._create(options(h.sparse_fourier_options, n=n, **points, **method))
        self._span(own, (len(x),), (len(k),))

    @property
    def summary(self) -> SparseFourierInfo:
        """The method that the plan chose, and its measured error."""
        return query(
            SparseFourierInfo, h.sparse_fourier_info, c.sparse_fourier_summary, self._handle.address
        )
