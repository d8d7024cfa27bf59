"""The Legendre transform of one order."""

from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import F32, F64, REAL, dense, floats
from swallowtail._support.hints import Array, Progress
from swallowtail._support.options import options, query
from swallowtail._support.plans import Imaged
from swallowtail.choices import Method, Simd
from swallowtail.reports import Summary

_SYNTHESIS = {F32: c.legendre_synthesis_f32, F64: c.legendre_synthesis_f64}
_ANALYSIS = {F32: c.legendre_analysis_f32, F64: c.legendre_analysis_f64}


class Legendre(Imaged):
    """A plan for series of the associated Legendre functions of order `m`, up to degree `lmax`.

    It maps the real coefficients of the degrees m to lmax to values at the lmax + 1 Gauss-Legendre
    nodes, north first. The functions are those of `Sht` at longitude 0, and the keywords mean the
    same.

    >>> plan = swallowtail.Legendre(15, 3)
    >>> coeffs = np.arange(13.0)
    >>> np.allclose(plan.analysis(plan.synthesis(coeffs)), coeffs)
    True
    """

    _family = "legendre"

    lmax: int
    m: int

    def __init__(
        self,
        lmax: int,
        m: int = 0,
        *,
        tolerance: float | None = None,
        method: Method | None = None,
        memory_budget: int | None = None,
        threads: int | None = None,
        simd: Simd | None = None,
        progress: Progress | None = None,
    ) -> None:
        self._running = {"threads": threads, "simd": simd}
        accuracy = {"tolerance": tolerance, "method": method, "memory_budget": memory_budget}
        self._create(
            options(h.legendre_options, lmax=lmax, m=m, **accuracy, **self._running), progress
        )

    def _describe(self) -> None:
        self.lmax, self.m = c.legendre_degrees(self._handle.address)
        self._shapes = (self.lmax - self.m + 1,), (self.lmax + 1,)

    def synthesis(self, coeffs: ArrayLike, *, out: Array | None = None) -> Array:
        """Evaluates the series at the nodes."""
        source = floats(coeffs, "coeffs")
        dtype = REAL[source.dtype]
        source = dense(source, dtype, "coeffs")
        return self._batch(_SYNTHESIS[dtype], source, "coeffs", self._shapes, dtype, out)

    def analysis(self, values: ArrayLike, *, out: Array | None = None) -> Array:
        """Finds the coefficients by quadrature, which inverts `synthesis`."""
        source = floats(values, "values")
        dtype = REAL[source.dtype]
        source = dense(source, dtype, "values")
        return self._batch(_ANALYSIS[dtype], source, "values", self._shapes[::-1], dtype, out)

    @property
    def summary(self) -> Summary:
        """The blocks, ranks and errors of the stored matrix."""
        return query(Summary, h.summary, c.legendre_summary, self._handle.address)
