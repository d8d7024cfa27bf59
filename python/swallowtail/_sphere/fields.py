"""The transforms of one kind of field."""

import math
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._sphere.calls import COEFFS, GRID, Calls, Components
from swallowtail._support.arrays import REAL, SUFFIX, dense, floats
from swallowtail._support.hints import Array, Shape
from swallowtail._support.options import report
from swallowtail.reports import Convergence


class Fields:
    """A plan's transforms of one kind of field, in one convention. `Sht.fields` makes it.

    Where a field has several components, they lie along the axis before those of one component. Or
    pass a tuple with an array for each, and the result is a tuple too.

    >>> plan = swallowtail.Sht(21)
    >>> theta, _ = plan.coordinates()
    >>> winds = plan.fields("winds", radius=2.0)
    >>> vorticity, divergence = winds.analysis((np.sin(theta), 0 * theta))  # solid rotation
    >>> np.allclose(plan.synthesis(vorticity), np.cos(theta))
    True
    >>> winds.synthesis(np.stack([vorticity, divergence])).shape
    (2, 22, 44)
    """

    def __init__(self, calls: Calls) -> None:
        self._calls = calls
        self.coefficient_shape: Shape = calls.sides[COEFFS].tail(False)
        """The shape of one field's coefficients, with its components in one array."""
        self.grid_shape: Shape = calls.sides[GRID].tail(False)
        """The shape of one field's grids, likewise."""

    @overload
    def synthesis(self, coeffs: Components, *, out: Components | None = None) -> Components: ...
    @overload
    def synthesis(self, coeffs: ArrayLike, *, out: Array | Components | None = None) -> Array: ...
    def synthesis(self, coeffs: Any, *, out: Any = None) -> Any:
        """Evaluates the series on the grid."""
        return self._calls.transform("synthesis", COEFFS, coeffs, out)

    @overload
    def analysis(self, grid: Components, *, out: Components | None = None) -> Components: ...
    @overload
    def analysis(self, grid: ArrayLike, *, out: Array | Components | None = None) -> Array: ...
    def analysis(self, grid: Any, *, out: Any = None) -> Any:
        """Finds the coefficients. Where the grid has no exact rule it iterates, and may warn."""
        return self._calls.analysis(grid, out)

    def analysis_with_report(
        self, grid: ArrayLike | Components, *, out: Array | Components | None = None
    ) -> tuple[Any, Convergence]:
        """As `analysis`, with how the iteration ended for the worst field in place of a warning."""
        ended = h.convergence()
        return self._calls.transform("analysis", GRID, grid, out, ended), report(Convergence, ended)

    @overload
    def adjoint_synthesis(
        self, grid: Components, *, out: Components | None = None
    ) -> Components: ...
    @overload
    def adjoint_synthesis(
        self, grid: ArrayLike, *, out: Array | Components | None = None
    ) -> Array: ...
    def adjoint_synthesis(self, grid: Any, *, out: Any = None) -> Any:
        """Analysis without the weights. In the inner product, complex a_lm with m > 0 count
        twice.
        """
        return self._calls.transform("adjoint_synthesis", GRID, grid, out)

    @overload
    def adjoint_analysis(
        self, coeffs: Components, *, out: Components | None = None
    ) -> Components: ...
    @overload
    def adjoint_analysis(
        self, coeffs: ArrayLike, *, out: Array | Components | None = None
    ) -> Array: ...
    def adjoint_analysis(self, coeffs: Any, *, out: Any = None) -> Any:
        """Synthesis, and then the weights. Without an exact rule, `iterations` must be 0."""
        return self._calls.transform("adjoint_analysis", COEFFS, coeffs, out)

    def convert(self, coeffs: ArrayLike, other: "Fields") -> Array:
        """The coefficients of the same grids as `other` has them: in its convention, or its kind.

        >>> plan = swallowtail.Sht(2)
        >>> shtools = plan.fields(
        ...     real_coefficients=True, normalisation="4pi", condon_shortley=False
        ... )
        >>> cilm = plan.fields().convert(plan.analysis(np.full(plan.grid_shape, 5.0)), shtools)
        >>> cilm.shape, round(float(cilm[0, 0, 0]), 12)
        ((2, 3, 3), 5.0)
        """
        own, theirs = self._calls, other._calls
        if own.handle is not theirs.handle:
            raise ValueError("`other` must come from the same plan")
        given, made = own.sides[COEFFS], theirs.sides[COEFFS]
        source = floats(coeffs, "coeffs")
        lead = given.leading(source, False)
        source = dense(source, given.dtype(source.dtype), "coeffs")
        result = np.zeros(lead + made.tail(False), made.dtype(source.dtype))
        fields = own.described(math.prod(lead), given.packed(False))
        wanted = theirs.described(math.prod(lead), made.packed(False))
        function = getattr(c, f"sht_fields_convert_{SUFFIX[REAL[source.dtype]]}")
        scratch_bytes = c.sht_fields_scratch_bytes(own.handle.address, fields)
        own.handle.run(function, scratch_bytes, fields, source, wanted, result)
        return result

    def __reduce__(self) -> tuple[Any, ...]:
        raise TypeError("pickle the plan, and call its `fields` again")
