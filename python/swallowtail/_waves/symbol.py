"""The calculus of pseudodifferential operators, by their symbols."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import C64, F64, dense, shaped
from swallowtail._support.hints import Array, Self, Shape, Unpack
from swallowtail._support.jobs import Job, store, view
from swallowtail._support.options import keywords, query
from swallowtail._support.options import options as c_options
from swallowtail._support.plans import Plan, recipe, snapshot
from swallowtail._waves.media import medium
from swallowtail.choices import Simd
from swallowtail.reports import Ellipticity, SymbolInfo

if TYPE_CHECKING:
    from swallowtail._waves.symbol_operator import SymbolOperator


class SymbolOptions(TypedDict, total=False):
    """The keywords of a `Symbol`, which hold for all that is derived from it. None means the
    default.
    """

    tolerance: float | None
    """The relative error that each operation may add; by default 1e-5."""
    threads: int | None
    """Threads for each operation; by default 1."""
    simd: Simd | None
    """The instruction set; by default the best."""


class _Origin:
    """How a symbol was made. It pickles as the symbol, without keeping any operand's memory
    alive.
    """

    def __init__(self, maker: str | None, *arguments: object, **settings: object) -> None:
        kept = [each._origin if isinstance(each, Symbol) else snapshot(each) for each in arguments]
        self._recipe = recipe(Symbol, maker, *kept, **settings)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._recipe


class Symbol(Plan):
    """The symbol a(x, ξ) of an operator on the periodic unit interval or square, for frequencies up
    to `band`.

    `function(x, xi)` gets points of shape (n, dim) and one frequency of `dim` whole numbers, and
    gives n values. It is periodic and smooth in x, and grows like |ξ| to the power `order`.
    `SymbolOptions` describes the keywords.

    Symbols add, scale and compose with `@`, as their operators do. A number stands for a multiple
    of the identity.

    >>> def elliptic(x, xi):
    ...     return (2 + np.sin(2 * np.pi * x[:, 0])) * (1 + xi[0] ** 2)
    >>> a = swallowtail.Symbol(elliptic, order=2, band=64)
    >>> round((a @ a.inverse())(0.3, 10).real, 3)
    1.0
    """

    _family = "symbol"
    # So that a NumPy scalar on the left leaves the arithmetic to this class.
    __array_ufunc__ = None

    _origin: _Origin

    def __init__(
        self,
        function: Callable[[Array, Array], ArrayLike],
        order: float,
        band: int,
        dim: int = 1,
        **options: Unpack[SymbolOptions],
    ) -> None:
        def fill(dim: int, x: int, count: int, xi: int, values: int) -> None:
            # The library's first coordinate belongs to an array's last axis.
            points, frequency = (
                view(x, (dim, count), F64)[::-1].copy().T,
                view(xi, (dim,), F64)[::-1].copy(),
            )
            store(values, (count,), C64, function(points, frequency), "function")

        job, wanted = Job(), _options(dim, band, options)
        callback = job.callback(h.symbol_function, fill)
        job.run(lambda: self._adopt(c.symbol_from_function(wanted, order, callback, None)))
        self._origin = _Origin(None, function, order, band, dim, **options)

    @classmethod
    def _made(cls, origin: _Origin, function: Callable[..., int], *arguments: object) -> Self:
        symbol = cls.__new__(cls)
        symbol._adopt(
            function(
                *[each._handle.address if isinstance(each, Symbol) else each for each in arguments]
            )
        )
        symbol._origin = origin
        return symbol

    @classmethod
    def from_coefficients(
        cls,
        diffusion: ArrayLike | None,
        potential: ArrayLike | None,
        band: int,
        **options: Unpack[SymbolOptions],
    ) -> Self:
        """The symbol of -div(diffusion grad) + potential, from values on a periodic grid of one or
        two axes.
        """
        shape = np.broadcast_shapes(
            *(np.shape(each) for each in (diffusion, potential) if each is not None)
        )
        arrays = [
            None
            if values is None
            else dense(np.broadcast_to(dense(values, dtype, name), shape), dtype, name)
            for values, dtype, name in [
                (diffusion, F64, "diffusion"),
                (potential, C64, "potential"),
            ]
        ]
        origin = _Origin("from_coefficients", diffusion, potential, band, **options)
        return cls._made(
            origin,
            c.symbol_from_coefficients,
            _options(len(shape), band, options),
            *grid_extents(shape),
            *arrays,
        )

    @classmethod
    def helmholtz_preconditioner(
        cls, speed: ArrayLike, omega: float, band: int, **options: Unpack[SymbolOptions]
    ) -> Self:
        """The inverse of -Δ + (1 + i) (omega / c)², which preconditions -Δ - (omega / c)²."""
        return cls._of_speed("helmholtz_preconditioner", speed, (omega,), band, options)

    @classmethod
    def damped_helmholtz_preconditioner(
        cls,
        speed: ArrayLike,
        omega: float,
        damping: float,
        band: int,
        **options: Unpack[SymbolOptions],
    ) -> Self:
        """The inverse of -Δ - (1 + i damping) (omega / c)². With a damping of 0.5 it takes several
        times fewer iterations than `helmholtz_preconditioner`.
        """
        numbers = (omega, damping)
        return cls._of_speed("damped_helmholtz_preconditioner", speed, numbers, band, options)

    @classmethod
    def polariser(cls, speed: ArrayLike, band: int, **options: Unpack[SymbolOptions]) -> Self:
        """The inverse square root Q of -div(c² grad). Then (u ∓ i Q u_t) / 2 are a wave's one-way
        parts.
        """
        return cls._of_speed("polariser", speed, (), band, options)

    @classmethod
    def depth_step(
        cls,
        speed: ArrayLike,
        omega: float,
        depth: float,
        band: int,
        **options: Unpack[SymbolOptions],
    ) -> Self:
        """Takes a field down through a layer, a wavelength deep or less, by the one-way wave
        equation.
        """
        return cls._of_speed("depth_step", speed, (omega, depth), band, options)

    @classmethod
    def _of_speed(
        cls,
        name: str,
        speed: ArrayLike,
        numbers: tuple[float, ...],
        band: int,
        given: SymbolOptions,
    ) -> Self:
        values = medium(speed, "speed", (1, 2))
        arguments = (
            _options(values.ndim, band, given),
            *grid_extents(values.shape),
            values,
            *numbers,
        )
        return cls._made(
            _Origin(name, values, *numbers, band, **given), getattr(c, f"symbol_{name}"), *arguments
        )

    @property
    def summary(self) -> SymbolInfo:
        """The symbol's order, sizes and measured error."""
        return query(SymbolInfo, h.symbol_info, c.symbol_summary, self._handle.address)

    @property
    def ellipticity(self) -> Ellipticity:
        """Whether the symbol has an inverse and a square root, and what shift would give it
        them.
        """
        return query(Ellipticity, h.ellipticity, c.symbol_ellipticity, self._handle.address)

    def __call__(self, x: float | Sequence[float], xi: int | Sequence[int]) -> complex:
        """The value at one point and one frequency."""
        shape, value = (self.summary.dim,), h.c64()
        x1, x2 = [*shaped(np.atleast_1d(x), F64, shape, "x")[::-1], 0.0][:2]
        shaped(np.atleast_1d(xi), F64, shape, "xi")
        xi1, xi2 = [*np.atleast_1d(xi)[::-1], 0][:2]
        c.symbol_value(self._handle.address, x1, x2, xi1, xi2, value)
        return complex(value.re, value.im)

    def operator(
        self, shape: int | Sequence[int], tolerance: float | None = None
    ) -> "SymbolOperator":
        """The operator on a periodic grid. A `tolerance` above the symbol's takes fewer terms."""
        from swallowtail._waves.symbol_operator import SymbolOperator

        return SymbolOperator(self, shape, tolerance)

    def adjoint(self) -> Self:
        """The symbol of the adjoint."""
        return self._made(_Origin("adjoint", self), c.symbol_adjoint, self)

    def inverse(self) -> Self:
        """The symbol of the inverse, if this one is elliptic."""
        return self._made(_Origin("inverse", self), c.symbol_inverse, self)

    def sqrt(self) -> Self:
        """The principal square root, if it is elliptic with values within 135° of the positive
        axis.
        """
        return self._made(_Origin("sqrt", self), c.symbol_sqrt, self)

    def inverse_sqrt(self) -> Self:
        """The inverse of `sqrt`."""
        return self._made(_Origin("inverse_sqrt", self), c.symbol_inverse_sqrt, self)

    def exp(self, time: complex = 1) -> Self:
        """The symbol of exp(time A). It must decay, or the time must be short."""
        return self._made(_Origin("exp", self, time), c.symbol_exp, self, *_parts(time))

    def _combined(self, factor: complex, other: "Symbol | complex", weight: complex) -> Self:
        """`factor` times this, and `weight` times the `other`."""
        origin = _Origin("_combined", self, factor, other, weight)
        if isinstance(other, Symbol):
            return self._made(origin, c.symbol_sum, self, *_parts(factor), other, *_parts(weight))
        return self._made(origin, c.symbol_affine, self, *_parts(factor), *_parts(weight * other))

    def __add__(self, other: "Symbol | complex") -> Self:
        return self._combined(1, other, 1)

    __radd__ = __add__

    def __sub__(self, other: "Symbol | complex") -> Self:
        return self._combined(1, other, -1)

    def __rsub__(self, other: complex) -> Self:
        return self._combined(-1, other, 1)

    def __neg__(self) -> Self:
        return self._combined(-1, 0, 0)

    def __mul__(self, factor: complex) -> Self:
        if isinstance(factor, Symbol):
            raise TypeError("symbols compose with `@`")
        return self._combined(factor, 0, 0)

    __rmul__ = __mul__

    def __matmul__(self, other: "Symbol") -> Self:
        if not isinstance(other, Symbol):
            raise TypeError("a symbol composes with another; its `operator` applies it to data")
        return self._made(_Origin("__matmul__", self, other), c.symbol_product, self, other)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._origin.__reduce__()


def _options(dim: int, band: int, given: SymbolOptions) -> h.symbol_options:
    return c_options(h.symbol_options, dim=dim, band=band, **keywords(given, SymbolOptions))


def _parts(number: complex) -> tuple[float, float]:
    return complex(number).real, complex(number).imag


def grid_extents(shape: Shape) -> tuple[int, int]:
    """C's `nx` and `ny`."""
    if len(shape) not in (1, 2):
        raise ValueError(f"the grid has the shape {shape}, but needs one or two axes")
    return shape[-1], shape[0] if len(shape) == 2 else 0
