"""Long steps of the wave equation."""

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import (
    C64,
    F64,
    SUFFIX,
    deliver,
    dense,
    floats,
    leading,
    shaped,
    target,
)
from swallowtail._support.hints import Array, Progress, Shape
from swallowtail._support.options import options, query, whole
from swallowtail._support.plans import Saved
from swallowtail._waves.media import medium
from swallowtail.choices import Simd
from swallowtail.reports import WaveBands, WaveInfo, WaveSteps


class Wave(Saved):
    """Steps of u_tt = div(c² grad u) on the periodic unit square, far longer than the CFL limit.

    `speed` is a smooth c of shape (n, n). `step` is by default the `usual_step` of `limits`.
    `tolerance` is the relative l2 error of a step, by default 1e-4. `band` is the highest frequency
    along an axis that data may hold before any step, by default just under 3n/8.

    >>> u0 = np.cos(2 * np.pi * np.arange(16) / 16) * np.ones((16, 1))
    >>> plan = swallowtail.Wave(np.ones((16, 16)), step=0.25)
    >>> np.allclose(plan.advance(u0, steps=2), -u0, atol=1e-4)  # half a period
    True
    """

    _family = "wave"

    grid_shape: Shape

    def __init__(
        self,
        speed: ArrayLike,
        *,
        step: float | None = None,
        tolerance: float | None = None,
        band: int | None = None,
        threads: int | None = None,
        simd: Simd | None = None,
        progress: Progress | None = None,
    ) -> None:
        self._running = {"threads": threads, "simd": simd}
        self._create(
            _options(speed, step=step, tolerance=tolerance, band=band, **self._running), progress
        )

    def _describe(self) -> None:
        self.grid_shape, self._bytes = (
            (self.summary.n,) * 2,
            c.wave_scratch_bytes(self._handle.address),
        )

    @property
    def summary(self) -> WaveInfo:
        """The plan's step, band, sizes and measured error."""
        return query(WaveInfo, h.wave_info, c.wave_summary, self._handle.address)

    @staticmethod
    def limits(
        speed: ArrayLike, *, tolerance: float | None = None, band: int | None = None
    ) -> WaveSteps:
        """The steps that a medium allows, which end before its first caustic."""
        return query(
            WaveSteps, h.wave_steps, c.wave_limits, _options(speed, tolerance=tolerance, band=band)
        )

    @staticmethod
    def data_band(
        speed: ArrayLike,
        u0: ArrayLike,
        u1: ArrayLike | None = None,
        *,
        tolerance: float | None = None,
    ) -> WaveBands:
        """The values of `band` that one wave needs."""
        wanted = _options(speed, tolerance=tolerance)
        u, rate = _initial(u0, u1)
        function = getattr(c, f"wave_data_band_{SUFFIX[u.dtype]}")
        return query(
            WaveBands,
            h.wave_bands,
            function,
            wanted,
            shaped(u, u.dtype, (wanted.n,) * 2, "u0"),
            rate,
        )

    def advance(
        self,
        u0: ArrayLike,
        u1: ArrayLike | None = None,
        *,
        steps: int = 1,
        frames: int | None = None,
        out: Array | None = None,
    ) -> Array:
        """The wave after so many `steps`, from u = `u0` and u_t = `u1`, or from rest.

        With `frames`, it takes those steps so many times, and an axis before the grid's has each
        result.
        """
        return self._advance(u0, u1, steps, frames, out, False)[0]

    def advance_with_rate(
        self,
        u0: ArrayLike,
        u1: ArrayLike | None = None,
        *,
        steps: int = 1,
        frames: int | None = None,
    ) -> tuple[Array, Array]:
        """As `advance`, with u_t too."""
        return self._advance(u0, u1, steps, frames, None, True)

    def _advance(
        self,
        u0: ArrayLike,
        u1: ArrayLike | None,
        steps: int,
        frames: int | None,
        out: Array | None,
        has_rate: bool,
    ) -> tuple[Array, Array]:
        start, rate = _initial(u0, u1)
        lead = leading(start, self.grid_shape, "u0")
        shape = (*lead, *(() if frames is None else (whole(frames, "frames"),)), *self.grid_shape)
        u, ut = (
            target(out, shape, start.dtype, start, rate),
            np.empty(shape if has_rate else (*lead, 0), start.dtype),
        )
        function, counts = (
            self._function(f"advance_{SUFFIX[u.dtype]}"),
            (1 if frames is None else frames, whole(steps, "steps")),
        )
        for place in np.ndindex(lead):
            arrays = [None if array is None else array[place] for array in (start, rate, u, ut)]
            self._handle.run(function, self._bytes, *counts, *arrays)
        return deliver(u, out), ut


def _options(speed: ArrayLike, **settings: object) -> h.wave_options:
    values = medium(speed, "speed", (2,))
    square = shaped(values, F64, (len(values),) * 2, "speed")
    return options(h.wave_options, speed=square, n=len(square), **settings)


def _initial(u0: ArrayLike, u1: ArrayLike | None) -> tuple[Array, Array | None]:
    """In double precision, and complex if either is."""
    u, rate = floats(u0, "u0"), None if u1 is None else floats(u1, "u1")
    dtype = C64 if np.iscomplexobj(u) or (rate is not None and np.iscomplexobj(rate)) else F64
    return dense(u, dtype, "u0"), None if rate is None else shaped(rate, dtype, u.shape, "u1")
