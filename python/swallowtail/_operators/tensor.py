"""Operators between grids, compressed one axis at a time."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import DTypeLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._operators.base import Operator
from swallowtail._operators.butterfly import CompressionOptions
from swallowtail._operators.entries import ComputedEntries, Kernel
from swallowtail._support.arrays import C32, C64, SUFFIX, TYPE_OF_CODE, as_shape, one_of
from swallowtail._support.hints import Array, Shape, Unpack
from swallowtail._support.jobs import Job
from swallowtail._support.options import keywords, query
from swallowtail._support.options import options as c_options
from swallowtail._support.plans import Imaged
from swallowtail.reports import Summary

_MAX_AXES = 6


class TensorButterfly(Imaged, Operator):
    """A complex operator from a grid of `input_shape` to one of `output_shape`, each with up to
    six axes.

    `kernel(i, j)` gets array indices of shapes (r, 1, axes) and (1, c, axes), and gives the (r, c)
    entries. `CompressionOptions` describes the keywords; `leaf_size` and `proxies` are for experts.
    `bit_reversal` groups each axis's indices by their lowest bits, which gives a discrete Fourier
    transform ranks of 1; arrays and `kernel` keep their order.
    The plan's own shapes leave out leading axes of length 1.

    >>> def fourier(i, j):
    ...     return np.exp(-2j * np.pi * (i * j).sum(axis=-1) / 16)
    >>> plan = swallowtail.TensorButterfly(fourier, (16, 16), (16, 16), tolerance=1e-8)
    >>> image = np.eye(16)
    >>> np.allclose(plan.apply(image), np.fft.fft2(image), atol=1e-6)
    True
    """

    _family = "tensor"

    def __init__(
        self,
        kernel: Kernel,
        output_shape: Sequence[int],
        input_shape: Sequence[int],
        *,
        dtype: DTypeLike = np.complex128,
        leaf_size: int | None = None,
        proxies: int | None = None,
        bit_reversal: bool = False,
        **options: Unpack[CompressionOptions],
    ) -> None:
        job, shapes = Job(), (as_shape(output_shape), as_shape(input_shape))
        entries = ComputedEntries(
            kernel, _indices(shapes[0]), _indices(shapes[1]), one_of(dtype, [C64, C32])
        )
        settings = keywords(options, CompressionOptions) | {
            "progress": job.progress(options.get("progress"))
        }
        wanted = c_options(
            h.tensor_options,
            leaf_size=leaf_size,
            proxies=proxies,
            bit_reversal=bit_reversal,
            **settings,
        )
        arguments = (
            *(np.array(shape[::-1], np.uintp) for shape in shapes),
            *entries.fill(job),
            wanted,
        )
        self._running = {"threads": options.get("threads"), "simd": options.get("simd")}
        job.run(
            lambda: self._adopt(self._function(f"from_entries_{SUFFIX[entries.dtype]}")(*arguments))
        )

    def _describe(self) -> None:
        rows, cols = np.empty((2, _MAX_AXES), np.uintp)
        c.tensor_all_extents(self._handle.address, rows, cols)
        self._span(
            TYPE_OF_CODE[c.tensor_data_type(self._handle.address)], _shape(rows), _shape(cols)
        )

    @property
    def summary(self) -> Summary:
        """The entries, the largest rank along any axis, and the error that was measured."""
        return query(Summary, h.summary, c.tensor_summary, self._handle.address)


def _indices(shape: Shape) -> Array:
    """Those of each point of a grid, with the shape (points, axes)."""
    return np.indices(shape).reshape(len(shape), -1).T.copy()


def _shape(extents: Array) -> Shape:
    shape = tuple(map(int, extents[::-1]))
    while len(shape) > 1 and shape[0] == 1:
        shape = shape[1:]
    return shape
