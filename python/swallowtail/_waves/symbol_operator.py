"""A symbol's operator on a grid."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._operators.base import Operator
from swallowtail._support.arrays import C64, as_shape, deliver, dense, leading, target
from swallowtail._support.hints import Array
from swallowtail._support.options import report, whole
from swallowtail._support.plans import Rebuilt
from swallowtail._waves.solves import attempt
from swallowtail._waves.symbol import Symbol, grid_extents
from swallowtail.reports import Convergence


class SymbolOperator(Rebuilt, Operator):
    """The operator of a `symbol` on a periodic grid of this `shape`, with up to twice its band on
    an axis.

    >>> x = np.arange(32) / 32
    >>> a = swallowtail.Symbol.from_coefficients(np.ones(32), 1, band=16)  # 1 - d²/dx²
    >>> u = a.operator(32).solve(np.sin(2 * np.pi * x), a.inverse().operator(32))
    >>> np.allclose(u * (1 + 4 * np.pi**2), np.sin(2 * np.pi * x), atol=1e-4)
    True
    """

    _family = "symbol_operator"

    terms: int
    """The terms into which the symbol was separated. A product takes an FFT for each."""
    stored_bytes: int

    def __init__(
        self, symbol: Symbol, shape: int | Sequence[int], tolerance: float | None = None
    ) -> None:
        if not isinstance(symbol, Symbol):
            raise TypeError(f"`symbol` must be a Symbol, not {type(symbol).__name__}")
        grid = as_shape(shape)
        self._adopt(
            c.symbol_operator_create(symbol._handle.address, *grid_extents(grid), tolerance or 0.0)
        )
        self.terms, self.stored_bytes = c.symbol_operator_cost(self._handle.address)
        self._span(C64, grid, grid)

    def solve(
        self,
        f: ArrayLike,
        preconditioner: "SymbolOperator | None" = None,
        *,
        tolerance: float = 1e-6,
        iterations: int = 500,
        out: Array | None = None,
    ) -> Array:
        """Solves A u = f by BiCGSTAB. It raises `ConvergenceError` unless the residual meets the
        `tolerance`.
        """
        return self._solve(f, preconditioner, tolerance, iterations, out, True)[0]

    def solve_with_report(
        self,
        f: ArrayLike,
        preconditioner: "SymbolOperator | None" = None,
        *,
        tolerance: float = 1e-6,
        iterations: int = 500,
        out: Array | None = None,
    ) -> tuple[Array, list[Convergence]]:
        """As `solve`, with a report for each field in place of that error."""
        return self._solve(f, preconditioner, tolerance, iterations, out, False)

    def _solve(
        self,
        f: ArrayLike,
        preconditioner: "SymbolOperator | None",
        tolerance: float,
        iterations: int,
        out: Array | None,
        is_strict: bool,
    ) -> tuple[Array, list[Convergence]]:
        if not isinstance(preconditioner, SymbolOperator | None):
            raise TypeError(
                f"`preconditioner` must be a SymbolOperator, not {type(preconditioner).__name__}"
            )
        source = dense(f, C64, "f")
        lead = leading(source, self.input_shape, "f")
        u, ended, reports = target(out, source.shape, C64, source), h.convergence(), []
        inverse = None if preconditioner is None else preconditioner._handle.address
        scratch_bytes = c.symbol_operator_solve_scratch_bytes(self._handle.address)
        solve = partial(
            self._handle.run,
            c.symbol_operator_solve_c64,
            scratch_bytes,
            inverse,
            tolerance,
            whole(iterations, "iterations"),
        )
        for place in np.ndindex(lead):
            attempt(partial(solve, source[place], u[place], ended), is_strict)
            reports.append(report(Convergence, ended))
        return deliver(u, out), reports
