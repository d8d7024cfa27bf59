"""Plans for Fourier transforms of sequences, and of arrays in any layout."""

import math
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import (
    COMPLEX,
    REAL,
    SUFFIX,
    TYPE_CODE,
    deliver,
    dense,
    in_place,
    leading,
    merged_stride,
    one_of,
)
from swallowtail._support.hints import Array, Dtype, Shape
from swallowtail._support.options import options
from swallowtail._support.plans import Handle, Saved, recipe
from swallowtail.choices import Simd

# How many plans the functions of `swallowtail.fft` keep, of each of the two kinds.
KEPT_PLANS = 32


class Fft(Saved):
    """A plan for Fourier transforms of length `n` along the last axis, for signals of one `dtype`.

    A real signal has n // 2 + 1 frequencies. Neither direction is scaled, so a round trip
    multiplies by n.

    >>> plan = swallowtail.Fft(4, np.float32)
    >>> spectrum = plan.forward([1, 2, 3, 4])
    >>> plan.backward(spectrum) / 4
    array([1., 2., 3., 4.], dtype=float32)
    """

    _family = "fft"

    n: int
    dtype: Dtype

    def __init__(
        self, n: int, dtype: DTypeLike = np.complex128, *, simd: Simd | None = None
    ) -> None:
        self._running = {"simd": simd}
        data_type = TYPE_CODE[one_of(dtype, list(SUFFIX))]
        self._adopt(c.fft_create(options(h.fft_options, len=n, data_type=data_type, simd=simd)))

    def _describe(self) -> None:
        self.n, bins = c.fft_lengths(self._handle.address, 1)
        self._shapes = (self.n,), (bins,)
        self.dtype = next(dtype for dtype in SUFFIX if self._takes(dtype))
        names = ("transform",) * 2 if self.dtype.kind == "c" else ("forward", "backward")
        self._forward, self._backward = (
            self._function(f"{name}_{SUFFIX[self.dtype]}") for name in names
        )

    def _takes(self, dtype: Dtype) -> bool:
        """C has no query for the type of a plan that was loaded, but refuses a call for another."""
        name, arguments = (
            ("transform", (h.FORWARD, 0, None))
            if dtype.kind == "c"
            else ("forward", (0, None, None))
        )
        try:
            self._handle.run(
                self._function(f"{name}_{SUFFIX[dtype]}"), self._scratch_bytes(0), *arguments
            )
        except ValueError as error:
            return bool(getattr(error, "status", None) != h.ERROR_WRONG_PLAN)
        return True

    def forward(self, signal: ArrayLike, *, out: Array | None = None) -> Array:
        """Frequency k is the sum of sample j times exp(-2πi j k / n)."""
        source = dense(signal, self.dtype, "signal")
        if self.dtype.kind == "c":
            return self._transform(h.FORWARD, source, "signal", out)
        return self._batch(self._forward, source, "signal", self._shapes, COMPLEX[self.dtype], out)

    def backward(self, spectrum: ArrayLike, *, out: Array | None = None) -> Array:
        """Sample j is the sum of frequency k times exp(2πi j k / n)."""
        source = dense(spectrum, COMPLEX[self.dtype], "spectrum")
        if self.dtype.kind == "c":
            return self._transform(h.BACKWARD, source, "spectrum", out)
        return self._batch(self._backward, source, "spectrum", self._shapes[::-1], self.dtype, out)

    def _transform(self, direction: int, source: Array, name: str, out: Array | None) -> Array:
        count = math.prod(leading(source, self._shapes[0], name))
        result = in_place(source, self.dtype, out)
        self._handle.run(self._forward, self._scratch_bytes(count), direction, count, result)
        return deliver(result, out)

    def __reduce__(self) -> tuple[Any, ...]:
        # A file holds a microcontroller's tables, which are slower than new ones.
        return recipe(type(self), None, self.n, self.dtype.name, simd=self._running["simd"])


sequence_plan = lru_cache(KEPT_PLANS)(Fft)

# The strides along x, y and z and between arrays, in elements; 0 where C is to choose.
Strides = tuple[int, int, int, int]


def element_strides(array: Array, axes: int) -> Strides | None:
    """For a transform along the last so many `axes`, unless no four strides describe the array."""
    lead = array.ndim - axes
    spans = [slice(axis, axis + 1) for axis in reversed(range(lead, array.ndim))]
    spans += [*[slice(0)] * (3 - axes), slice(lead)]
    found = [merged_stride(array.shape[span], array.strides[span]) for span in spans]
    steps = [
        stride // array.itemsize
        for stride in found
        if stride is not None and not stride % array.itemsize
    ]
    return (steps[0], steps[1], steps[2], steps[3]) if len(steps) == 4 else None


class ArrayPlan:
    """The transforms of `count` arrays of one `shape`, with up to three axes, in one layout."""

    def __init__(
        self, shape: Shape, count: int, dtype: Dtype, signal: Strides, spectrum: Strides
    ) -> None:
        names = "x_stride", "y_stride", "z_stride", "array_stride"
        settings = dict(zip(("nx", "ny", "nz"), shape[::-1], strict=False)) | dict(
            zip(names, signal, strict=True)
        )
        settings |= {
            f"spectrum_{name}": stride for name, stride in zip(names, spectrum, strict=True)
        }
        wanted = options(h.fftn_options, count=count, data_type=TYPE_CODE[dtype], **settings)
        self._handle = Handle(c.fftn_create(wanted), c.fftn_destroy)
        self._bytes, self._dtype = c.fftn_scratch_bytes(self._handle.address), dtype

    def run(self, name: str, *arguments: object) -> None:
        dtype = COMPLEX[self._dtype] if name == "transform" else REAL[self._dtype]
        self._handle.run(getattr(c, f"fftn_{name}_{SUFFIX[dtype]}"), self._bytes, *arguments)


array_plan = lru_cache(KEPT_PLANS)(ArrayPlan)
