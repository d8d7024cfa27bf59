"""The Schrödinger equation on an unbounded domain."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import (
    C64,
    F64,
    as_shape,
    deliver,
    floats,
    in_place,
    leading,
    shaped,
)
from swallowtail._support.hints import Array, Reals, Shape
from swallowtail._support.options import options, whole
from swallowtail._support.plans import Rebuilt
from swallowtail._waves.media import extents
from swallowtail.choices import Simd, Splitting


class Schrodinger(Rebuilt):
    """Steps of iħ U_t + (ħ²/2) ΔU - V U - g (K * |U|²) U = 0, on up to three axes. Waves leave at
    the edge.

    V is the `potential` and g the `coupling`. K is a Gaussian whose deviation is `kernel_width`;
    with 0 the equation is local. `step` must exceed `least_step`.

    >>> x = np.linspace(-8, 8, 801)
    >>> plan = swallowtail.Schrodinger(x.shape, x[1] - x[0], step=1.0)
    >>> state = plan.advance(np.exp(-(x**2) / 2))
    >>> round(abs(complex(state[400])) ** 2, 6)  # 1 / sqrt(1 + t²)
    0.707107
    """

    _family = "schrodinger"

    grid_shape: Shape

    def __init__(
        self,
        shape: int | Sequence[int],
        spacing: float,
        step: float,
        *,
        hbar: float = 1.0,
        potential: ArrayLike | None = None,
        coupling: float = 0.0,
        kernel_width: float = 0.0,
        splitting: Splitting | None = None,
        simd: Simd | None = None,
    ) -> None:
        self.grid_shape = as_shape(shape)
        values = None if potential is None else shaped(potential, F64, self.grid_shape, "potential")
        equation = {"potential": values, "coupling": coupling, "kernel_width": kernel_width}
        self._create(
            _options(
                self.grid_shape,
                spacing,
                hbar,
                step=step,
                splitting=splitting,
                simd=simd,
                **equation,
            )
        )
        self._bytes = c.schrodinger_scratch_bytes(self._handle.address)

    @staticmethod
    def least_step(shape: int | Sequence[int], spacing: float, hbar: float = 1.0) -> float:
        """The time that a step must exceed, for the grid to resolve the free Green's function."""
        return c.schrodinger_least_step(_options(as_shape(shape), spacing, hbar))

    def advance(self, state: ArrayLike, steps: int = 1, *, out: Array | None = None) -> Array:
        """Each state after so many `steps`. With `out=state` it works in place."""
        return self._advance(state, steps, out, 0)[0]

    def advance_with_masses(
        self, state: ArrayLike, steps: int = 1, *, out: Array | None = None
    ) -> tuple[Array, Reals]:
        """As `advance`, with the integral of |U|² at the start and after each step."""
        return self._advance(state, steps, out, whole(steps, "steps") + 1)

    def _advance(
        self, state: ArrayLike, steps: int, out: Array | None, count: int
    ) -> tuple[Array, Reals]:
        source, steps = floats(state, "state"), whole(steps, "steps")
        lead = leading(source, self.grid_shape, "state")
        result, masses = in_place(source, C64, out), np.empty((*lead, count))
        for place in np.ndindex(lead):
            self._handle.run(
                c.schrodinger_advance_c64, self._bytes, steps, result[place], masses[place]
            )
        return deliver(result, out), masses


def _options(
    shape: Shape, spacing: float, hbar: float, **settings: object
) -> h.schrodinger_options:
    if not 1 <= len(shape) <= 3:
        raise ValueError(f"the shape is {shape}, but needs one to three axes")
    return options(h.schrodinger_options, spacing=spacing, hbar=hbar, **extents(shape), **settings)
