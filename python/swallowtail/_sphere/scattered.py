"""Values at any points on the sphere."""

import math

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import (
    COMPLEX,
    F64,
    REAL,
    SUFFIX,
    deliver,
    dense,
    floats,
    leading,
    target,
)
from swallowtail._support.hints import Array
from swallowtail._support.options import options
from swallowtail._support.plans import Rebuilt
from swallowtail.choices import Simd


class Scattered(Rebuilt):
    """A plan for real fields up to degree `lmax` at any points, to a relative `tolerance`.

    Coefficients are those of `Sht`. Colatitudes and longitudes are in radians, and are broadcast
    together.

    >>> plan = swallowtail.Scattered(1)
    >>> plan.synthesis([0, np.sqrt(4 * np.pi / 3), 0], [0.0, np.pi / 3], 2.0).round(10)  # cos θ
    array([1. , 0.5])
    """

    _family = "scattered"

    coefficient_count: int

    def __init__(
        self,
        lmax: int,
        *,
        mmax: int | None = None,
        tolerance: float | None = None,
        simd: Simd | None = None,
    ) -> None:
        self._create(
            options(h.scattered_options, lmax=lmax, mmax=mmax, tolerance=tolerance, simd=simd)
        )

    def _describe(self) -> None:
        self.coefficient_count = c.scattered_lengths(self._handle.address, 1)
        self._bytes = c.scattered_scratch_bytes(self._handle.address)

    def synthesis(
        self,
        coeffs: ArrayLike,
        colatitudes: ArrayLike,
        longitudes: ArrayLike,
        *,
        out: Array | None = None,
    ) -> Array:
        """The values: the leading axes of `coeffs`, and then those of the points."""
        theta, phi = _points(colatitudes, longitudes)
        source = floats(coeffs, "coeffs")
        source = dense(source, COMPLEX[source.dtype], "coeffs")
        lead = leading(source, (self.coefficient_count,), "coeffs")
        result = target(out, lead + theta.shape, REAL[source.dtype], source, theta, phi)
        function = self._function(f"synthesis_{SUFFIX[result.dtype]}")
        self._handle.run(
            function, self._bytes, math.prod(lead), theta.size, source, theta, phi, result
        )
        return deliver(result, out)

    def adjoint_synthesis(
        self,
        values: ArrayLike,
        colatitudes: ArrayLike,
        longitudes: ArrayLike,
        *,
        out: Array | None = None,
    ) -> Array:
        """Sums each field's values times the conjugate of each harmonic over the points."""
        theta, phi = _points(colatitudes, longitudes)
        source = floats(values, "values")
        source = dense(source, REAL[source.dtype], "values")
        lead = leading(source, theta.shape, "values")
        result = target(
            out, (*lead, self.coefficient_count), COMPLEX[source.dtype], source, theta, phi
        )
        function = self._function(f"adjoint_synthesis_{SUFFIX[source.dtype]}")
        self._handle.run(
            function, self._bytes, math.prod(lead), theta.size, source, theta, phi, result
        )
        return deliver(result, out)


def _points(colatitudes: ArrayLike, longitudes: ArrayLike) -> tuple[Array, Array]:
    theta, phi = dense(colatitudes, F64, "colatitudes"), dense(longitudes, F64, "longitudes")
    if theta.shape != phi.shape:
        theta, phi = (np.array(each, order="C") for each in np.broadcast_arrays(theta, phi))
    return theta, phi
