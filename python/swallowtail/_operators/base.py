"""The base of every plan that stands for a matrix."""

import math
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail._support.arrays import C32, F32, REAL, SUFFIX, check_out, deliver, dense, floats
from swallowtail._support.hints import Array, Dtype, Self, Shape
from swallowtail._support.plans import Plan, Rebuilt

if TYPE_CHECKING:
    from scipy.sparse.linalg import LinearOperator
else:
    try:
        from scipy.sparse.linalg import LinearOperator
    except ImportError:

        class LinearOperator:
            """Without SciPy, an operator has its own methods and a product with a vector or a
            matrix.
            """

            def __init__(self, dtype: Dtype, shape: tuple[int, int]) -> None:
                self.dtype, self.shape = dtype, shape

            def __matmul__(self, x: ArrayLike) -> Array:
                if np.shape(x)[:1] != self.shape[1:]:
                    raise ValueError(f"the shapes {self.shape} and {np.shape(x)} do not fit")
                return self._matmat(x) if np.ndim(x) == 2 else self._matvec(x)


class Operator(Plan, LinearOperator):  # type: ignore[misc]
    """A SciPy `LinearOperator`, which also takes arrays in their own shapes, with leading axes as
    fields.
    """

    # The names of C's functions for the matrix and for its adjoint.
    _products: ClassVar[tuple[str, str]] = "apply", "apply_adjoint"

    dtype: Dtype
    shape: tuple[int, int]
    input_shape: Shape
    """The shape of one field that the operator takes. As a vector it is flattened in C order."""
    output_shape: Shape
    """The shape of one field that it gives."""

    def _span(self, dtype: Dtype, output_shape: Shape, input_shape: Shape) -> None:
        LinearOperator.__init__(self, dtype, (math.prod(output_shape), math.prod(input_shape)))
        self.input_shape, self.output_shape = input_shape, output_shape
        forward, adjoint = (self._function(f"{name}_{SUFFIX[dtype]}") for name in self._products)
        self._directions = (
            (forward, (input_shape, output_shape)),
            (adjoint, (output_shape, input_shape)),
        )

    def apply(self, x: ArrayLike, *, out: Array | None = None) -> Array:
        """The operator times each field of `x`."""
        return self._product(0, floats(x, "x"), out)

    def apply_adjoint(self, x: ArrayLike, *, out: Array | None = None) -> Array:
        """Its conjugate transpose times each field of `x`."""
        return self._product(1, floats(x, "x"), out)

    def __matmul__(self, x: Any) -> Any:
        # SciPy's own checks would take longer than a small product.
        if type(x) is np.ndarray and x.shape == self.shape[1:]:
            return self._matvec(x)
        return super().__matmul__(x)

    def _for(self, data: Array) -> Self:
        """The plan that serves this precision of data."""
        return self

    def _product(self, direction: int, x: Array, out: Array | None) -> Array:
        plan = self._for(x)
        if x.dtype.kind == "c" and plan.dtype.kind != "c":
            result = plan._product(direction, x.real, None) + 1j * plan._product(
                direction, x.imag, None
            )
            if out is not None:
                check_out(out, result.shape, result.dtype)
            return deliver(result, out)
        return plan._multiply(direction, dense(x, plan.dtype, "x"), out)

    def _multiply(self, direction: int, x: Array, out: Array | None) -> Array:
        function, shapes = self._directions[direction]
        return self._batch(function, x, "x", shapes, self.dtype, out)

    def _matvec(self, x: ArrayLike) -> Array:
        return self._product(0, floats(x, "x").reshape(self.input_shape), None).reshape(-1)

    def _rmatvec(self, x: ArrayLike) -> Array:
        return self._product(1, floats(x, "x").reshape(self.output_shape), None).reshape(-1)

    def _matmat(self, columns: ArrayLike) -> Array:
        return self._columns(0, floats(columns, "x"))

    def _rmatmat(self, columns: ArrayLike) -> Array:
        return self._columns(1, floats(columns, "x"))

    def _columns(self, direction: int, x: Array) -> Array:
        fields = x.T.reshape(x.shape[1], *self._directions[direction][1][0])
        return self._product(direction, fields, None).reshape(len(fields), self.shape[direction]).T


class EitherPrecision(Rebuilt, Operator):
    """An operator whose plan in C has one precision.

    Made without a `dtype`, it is in double precision. For data in single precision it then builds a
    second plan, unless its tolerance is too small for one.
    """

    def _for(self, data: Array) -> Self:
        return self._single or self if REAL[data.dtype] is F32 else self

    @cached_property
    def _single(self) -> Self | None:
        arguments, settings = self._arguments
        if settings.get("dtype") is not None:
            return None
        single: dict[str, Any] = {"dtype": C32 if self.dtype.kind == "c" else F32}
        try:
            return type(self)(*arguments, **settings | single)
        except ValueError as error:
            if getattr(error, "status", None) != h.ERROR_TOLERANCE_UNREACHABLE:
                raise
            return None
