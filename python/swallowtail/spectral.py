"""Spectra, filters and rotations of spherical harmonic coefficients.

Coefficients lie as in `Sht`, and leading axes are fields. The degree follows from their number, so
give `mmax` if they lack some orders.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _native as c
from swallowtail._sphere.series import series
from swallowtail._support.arrays import deliver, dense, floats, in_place, shaped, target
from swallowtail._support.hints import Array, Reals
from swallowtail._support.options import whole

__all__ = [
    "apply_window",
    "cosine_window",
    "cross",
    "exponential_window",
    "gauss_legendre",
    "gaussian_window",
    "inverse_laplacian",
    "laplacian",
    "power",
    "rotate",
]


def power(coeffs: ArrayLike, *, mmax: int | None = None, out: Array | None = None) -> Array:
    """The power spectrum C_l: in degree l, the mean of |a_lm|² over the orders from -l to l.

    >>> swallowtail.spectral.power([2, 1, 1j])
    array([4., 1.])
    """
    source, lmax, mmax, lead, real, suffix = series(coeffs, mmax)
    result = target(out, (*lead, lmax + 1), real, source)
    getattr(c, f"spectral_power_{suffix}")(lmax, mmax, math.prod(lead), source, result)
    return deliver(result, out)


def cross(
    coeffs: ArrayLike, others: ArrayLike, *, mmax: int | None = None, out: Array | None = None
) -> Array:
    """The cross spectrum: in degree l, the mean of a_lm conj(b_lm). The fields are broadcast.

    >>> swallowtail.spectral.cross([2, 1, 1j], [1, -3, 0])
    array([ 2., -1.])
    """
    first, second = series(coeffs, mmax).coeffs, series(others, mmax, "others").coeffs
    if first.shape[-1] != second.shape[-1]:
        raise ValueError(
            f"`coeffs` and `others` differ in degree: shapes {first.shape}, {second.shape}"
        )
    dtype = np.result_type(first, second)
    first, second = (dense(each, dtype, "coeffs") for each in np.broadcast_arrays(first, second))
    _, lmax, mmax, lead, real, suffix = series(first, mmax)
    result = target(out, (*lead, lmax + 1), real, first, second)
    getattr(c, f"spectral_cross_{suffix}")(lmax, mmax, math.prod(lead), first, second, result)
    return deliver(result, out)


def apply_window(
    coeffs: ArrayLike, factors: ArrayLike, *, mmax: int | None = None, out: Array | None = None
) -> Array:
    """Multiplies each coefficient by the real factor of its degree, of which there are lmax + 1.

    >>> swallowtail.spectral.apply_window([2, 1, 1j], [1.0, 0.5])
    array([2. +0.j , 0.5+0.j , 0. +0.5j])
    """
    source, lmax, mmax, lead, real, suffix = series(coeffs, mmax)
    window = shaped(floats(factors, "factors"), real, (lmax + 1,), "factors")
    result = in_place(source, source.dtype, out)
    getattr(c, f"spectral_filter_{suffix}")(lmax, mmax, window, math.prod(lead), result)
    return deliver(result, out)


def laplacian(
    coeffs: ArrayLike, radius: float = 1.0, *, mmax: int | None = None, out: Array | None = None
) -> Array:
    """The Laplacian on a sphere, which multiplies degree l by -l (l + 1) / radius².

    >>> float(swallowtail.spectral.laplacian([0, 1, 0])[1].real)
    -2.0
    """
    return _on_sphere("laplacian", coeffs, radius, mmax, out)


def inverse_laplacian(
    coeffs: ArrayLike, radius: float = 1.0, *, mmax: int | None = None, out: Array | None = None
) -> Array:
    """Solves Poisson's equation. The source's mean is ignored, and the solution's is zero.

    >>> float(swallowtail.spectral.inverse_laplacian([7, 1, 0])[1].real)
    -0.5
    """
    return _on_sphere("inverse_laplacian", coeffs, radius, mmax, out)


def _on_sphere(
    name: str, coeffs: ArrayLike, radius: float, mmax: int | None, out: Array | None
) -> Array:
    source, lmax, mmax, lead, _, suffix = series(coeffs, mmax)
    result = in_place(source, source.dtype, out)
    getattr(c, f"spectral_{name}_{suffix}")(lmax, mmax, radius, math.prod(lead), result)
    return deliver(result, out)


def rotate(
    coeffs: ArrayLike,
    psi: float,
    theta: float,
    phi: float,
    *,
    mmax: int | None = None,
    out: Array | None = None,
) -> Array:
    """Turns fields about the fixed axes z, then y, then z, by angles in radians. The result has all
    orders.

    >>> turned = swallowtail.spectral.rotate([0, 1, 0], 0, np.pi, 0)  # upside down
    >>> np.allclose(turned, [0, -1, 0])
    True
    """
    source, lmax, mmax, lead, _, suffix = series(coeffs, mmax)
    result = target(out, (*lead, c.sht_coefficient_count(lmax, lmax)), source.dtype, source)
    scratch = np.empty(c.rotation_scratch_bytes(lmax), np.uint8)
    function = getattr(c, f"rotation_apply_{suffix}")
    function(lmax, mmax, psi, theta, phi, math.prod(lead), source, result, scratch)
    return deliver(result, out)


def gaussian_window(lmax: int, fwhm: float) -> Reals:
    """The factors of a Gaussian beam whose full width at half maximum is `fwhm` radians.

    >>> swallowtail.spectral.gaussian_window(2, 1.0).round(3)
    array([1.   , 0.835, 0.582])
    """
    return _window(c.window_gaussian_f64, lmax, fwhm)


def cosine_window(lmax: int, last_kept: int, first_removed: int) -> Reals:
    """Factors that fall from 1 to 0 as a raised cosine, or sharply if the two degrees are equal.

    >>> swallowtail.spectral.cosine_window(4, 1, 3).round(12)
    array([1. , 1. , 0.5, 0. , 0. ])
    """
    degrees = whole(last_kept, "last_kept"), whole(first_removed, "first_removed")
    return _window(c.window_cosine_f64, lmax, *degrees)


def exponential_window(lmax: int, strength: float, order: float) -> Reals:
    """The factors exp(-strength (l / lmax)^order).

    >>> swallowtail.spectral.exponential_window(2, 4.0, 2).round(3)
    array([1.   , 0.368, 0.018])
    """
    return _window(c.window_exponential_f64, lmax, strength, order)


def _window(function: Callable[..., None], lmax: int, *parameters: float) -> Reals:
    factors = np.empty(c.sht_coefficient_count(whole(lmax, "lmax"), 0))
    function(lmax, *parameters, factors)
    return factors


def gauss_legendre(n: int) -> tuple[Reals, Reals]:
    """The `n` nodes of the Gauss-Legendre rule on [-1, 1], falling, and their weights.

    >>> swallowtail.spectral.gauss_legendre(2)
    (array([ 0.57735027, -0.57735027]), array([1., 1.]))
    """
    nodes, weights = np.empty((2, whole(n, "n")))
    c.gauss_legendre(n, nodes, weights)
    return nodes, weights
