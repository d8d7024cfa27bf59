"""Fourier integral operators."""

import math
from collections.abc import Callable
from typing import Any

from numpy.typing import ArrayLike, DTypeLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._operators.base import EitherPrecision
from swallowtail._operators.entries import Kernel
from swallowtail._support.arrays import (
    C32,
    C64,
    F64,
    SUFFIX,
    TYPE_CODE,
    dense,
    floats,
    leading,
    one_of,
    shaped,
)
from swallowtail._support.hints import Array, Dtype
from swallowtail._support.jobs import Job, address, lasting_callback, store, view
from swallowtail._support.options import options, query
from swallowtail.choices import FioMethod, Simd
from swallowtail.reports import FioInfo


class Fio(EitherPrecision):
    """The operator u(x) = Σ_k a(x, k) exp(2πi Φ(x, k)) f(k), between grids of `n` points on `dim`
    axes.

    Index i is the target i / n, or the frequency i - n // 2. `phase(x, k)` gives Φ in turns, and
    must be homogeneous of degree one in k. It and `amplitude(x, k)` get arrays of shapes (r, 1,
    dim) and (1, c, dim), and give (r, c) values. Every product calls them again. `tolerance` is the
    relative l2 error, by default 1e-6, and `order` is for experts.

    >>> plan = swallowtail.Fio(lambda x, k: (x * k).sum(axis=-1), 8)
    >>> f = np.eye(8)
    >>> np.allclose(plan.apply(f), np.fft.ifft2(np.fft.ifftshift(f), norm="forward"))
    True
    """

    _family = "fio"

    def __init__(
        self,
        phase: Kernel,
        n: int,
        dim: int = 2,
        *,
        amplitude: Kernel | None = None,
        tolerance: float | None = None,
        method: FioMethod | None = None,
        order: int | None = None,
        dtype: DTypeLike | None = None,
        simd: Simd | None = None,
    ) -> None:
        own = one_of(dtype, [C64, C32])
        callbacks = {"phase": _callback(phase, F64, "phase")}
        if amplitude is not None:
            callbacks["amplitude"] = _callback(amplitude, C64, "amplitude")
        wanted = options(
            h.fio_options,
            n=n,
            dim=dim,
            tolerance=tolerance,
            method=method,
            order=order,
            data_type=TYPE_CODE[own],
            simd=simd,
            **{name: address(callback) for name, callback in callbacks.items()},
        )
        self._callbacks = callbacks
        self._create(wanted)
        self._span(own, (wanted.n,) * dim, (wanted.n,) * dim)

    def _multiply(self, direction: int, x: Array, out: Array | None) -> Array:
        multiply = super()._multiply
        return Job().run(lambda: multiply(direction, x, out))

    def measure_error(self, x: ArrayLike, y: ArrayLike, samples: int = 256) -> float:
        """The relative l2 error of `y` as the product with `x`, against direct sums at random
        targets.
        """
        plan = self._for(floats(y, "y"))
        source = dense(x, plan.dtype, "x")
        fields = math.prod(leading(source, self.input_shape, "x"))
        arguments = fields, samples, source, shaped(y, plan.dtype, source.shape, "y")
        function: Callable[..., float] = self._function(f"measure_error_{SUFFIX[plan.dtype]}")
        return Job().run(
            lambda: plan._handle.run(function, plan._scratch_bytes(fields), *arguments)
        )

    @property
    def summary(self) -> FioInfo:
        """The method that the plan chose, and its measured error."""
        return query(FioInfo, h.fio_info, c.fio_summary, self._handle.address)


def _callback(function: Kernel, dtype: Dtype, name: str) -> Any:
    def fill(dim: int, x: int, nx: int, k: int, nk: int, values: int) -> None:
        # The library's first coordinate runs fastest, and so belongs to an array's last axis.
        targets = view(x, (dim, nx), F64)[::-1].copy().T
        frequencies = view(k, (dim, nk), F64)[::-1].copy().T
        store(values, (nx, nk), dtype, function(targets[:, None], frequencies[None]), name)

    return lasting_callback(h.fio_phase, fill)
