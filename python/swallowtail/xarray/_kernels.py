"""What each function does to a block of fields on a grid."""

import numpy as np

from swallowtail import spectral
from swallowtail._sphere.scattered import Scattered
from swallowtail._support.hints import Array, Reals
from swallowtail.xarray._grids import Layout
from swallowtail.xarray._transforms import Transforms


def truncate(sphere: Transforms, lmin: int, values: Array) -> tuple[Array]:
    coeffs, kept = sphere.analysis(values), np.arange(sphere.lmax + 1) >= lmin
    return (sphere.synthesis(spectral.apply_window(coeffs, kept, mmax=sphere.mmax, out=coeffs)),)


def regrid(sphere: Transforms, new: Layout, values: Array) -> tuple[Array]:
    return (
        new.from_grid(
            Transforms(new.grid, sphere.lmax, sphere.mmax).synthesis(sphere.analysis(values))
        ),
    )


def sample(
    sphere: Transforms, colatitudes: Reals, longitudes: Reals, values: Array
) -> tuple[Array]:
    return (
        Scattered(sphere.lmax, mmax=sphere.mmax).synthesis(
            sphere.analysis(values), colatitudes, longitudes
        ),
    )


def spectrum(sphere: Transforms, values: Array) -> tuple[Array]:
    orders_per_area = (2 * np.arange(sphere.lmax + 1) + 1) / (4 * np.pi)
    return (spectral.power(sphere.analysis(values), mmax=sphere.mmax) * orders_per_area,)


def gradient(sphere: Transforms, radius: float, values: Array) -> tuple[Array, Array]:
    """It is the wind that has no vorticity, and the Laplacian for its divergence."""
    divergence = spectral.laplacian(sphere.analysis(values), radius, mmax=sphere.mmax)
    return sphere.wind_synthesis(np.zeros_like(divergence), divergence, radius)


def vorticity_divergence(
    sphere: Transforms, radius: float, u: Array, v: Array
) -> tuple[Array, ...]:
    return tuple(map(sphere.synthesis, sphere.wind_analysis(u, v, radius)))


def streamfunction_potential(
    sphere: Transforms, radius: float, u: Array, v: Array
) -> tuple[Array, ...]:
    sources = sphere.wind_analysis(u, v, radius)
    return tuple(
        sphere.synthesis(spectral.inverse_laplacian(each, radius, mmax=sphere.mmax))
        for each in sources
    )
