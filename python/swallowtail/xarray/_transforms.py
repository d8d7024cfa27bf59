"""A grid's transforms of blocks of an array, in whichever process holds them."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from swallowtail._sphere.plan import Sht
from swallowtail._support.arrays import F64, dense
from swallowtail._support.hints import Array, Self, Shape

_KEPT_PLANS = 8


@dataclass(frozen=True)
class Grid:
    """What a plan is built from. It is small to send to a worker, which builds the plan once."""

    # Keywords of `Sht`.
    settings: tuple[tuple[str, Any], ...]
    # The degree that analysis takes by default; the highest that the rings can tell, if need be by
    # iteration; and the highest order.
    lmax: int
    most: int
    mmax: int = 0
    # Of one field in the caller's arrays, without repeated points.
    shape: Shape = ()
    # Whether the points are the mirror image in the equator of the plan's, whose grid has one pole.
    is_mirrored: bool = False

    def completed(self, shape: Shape, longest_ring: int, **settings: object) -> Self:
        """With its longitudes."""
        return replace(
            self,
            settings=(*self.settings, *settings.items()),
            mmax=(longest_ring - 1) // 2,
            shape=shape,
        )

    def plan(self, lmax: int, mmax: int) -> Sht:
        return _plan(self.settings, lmax, mmax)


@lru_cache(_KEPT_PLANS)
def _plan(settings: tuple[tuple[str, Any], ...], lmax: int, mmax: int) -> Sht:
    return Sht(lmax, mmax=mmax, **dict(settings))


@dataclass(frozen=True)
class Transforms:
    """In double precision, up to a degree and an order."""

    grid: Grid
    lmax: int
    mmax: int

    @property
    def plan(self) -> Sht:
        return self.grid.plan(self.lmax, self.mmax)

    @property
    def _fitting(self) -> Sht:
        """The plan for analysis. Where weights are rough, a fit of few degrees would take up some
        of the others.
        """
        if self.plan.grid not in ("rings", "healpix") or self.lmax >= self.grid.lmax:
            return self.plan
        return self.grid.plan(self.grid.lmax, min(self.grid.lmax, self.grid.mmax))

    def _kept(self, fitted: Array) -> Array:
        """The field's coefficients, from those of that plan."""
        if fitted.shape[-1] > self.plan.coefficient_count:
            degrees, orders = self._fitting.degrees_and_orders()
            fitted = fitted[..., (degrees <= self.lmax) & (orders <= self.mmax)]
        return self._reflected(fitted)

    def analysis(self, values: Array) -> Array:
        return self._kept(self._fitting.analysis(self._given(values)))

    def synthesis(self, coeffs: Array) -> Array:
        return self._made(self.plan.synthesis(self._reflected(coeffs)), coeffs)

    def wind_analysis(self, u: Array, v: Array, radius: float) -> tuple[Array, Array]:
        """The coefficients of vorticity and divergence."""
        u, v = np.broadcast_arrays(u, v)
        vorticity, divergence = self._fitting.fields("winds", radius=radius).analysis(
            (self._given(u), self._odd(self._given(v)))
        )
        return self._odd(self._kept(vorticity)), self._kept(divergence)

    def wind_synthesis(
        self, vorticity: Array, divergence: Array, radius: float
    ) -> tuple[Array, Array]:
        coeffs = self._odd(self._reflected(vorticity)), self._reflected(divergence)
        u, v = self.plan.fields("winds", radius=radius).synthesis(coeffs)
        return self._made(u, vorticity), self._odd(self._made(v, vorticity))

    def _given(self, values: Array) -> Array:
        doubles = dense(values, F64, "the data")
        if not np.isfinite(doubles).all():
            raise ValueError(
                "the data hold NaN or infinity, but a transform needs every point; see `fillna`"
            )
        return doubles.reshape(
            values.shape[: values.ndim - len(self.grid.shape)] + self.plan.grid_shape
        )

    def _made(self, values: Array, coeffs: Array) -> Array:
        return values.reshape(coeffs.shape[:-1] + self.grid.shape)

    def _reflected(self, coeffs: Array) -> Array:
        """Between a field and what the plan sees of it. A harmonic has the parity of l + m about
        the equator.
        """
        if not self.grid.is_mirrored:
            return coeffs
        degrees, orders = self.plan.degrees_and_orders()
        return np.where((degrees + orders) % 2, -coeffs, coeffs)

    def _odd(self, values: Array) -> Array:
        """The same for what changes its sign in a mirror: v and vorticity."""
        return -values if self.grid.is_mirrored else values
