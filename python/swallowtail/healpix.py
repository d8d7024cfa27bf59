"""HEALPix maps of intensity and polarisation, in healpy's conventions.

A map has 12 nside² pixels along its last axis, in ring order unless `nest` is set. If the axis
before that has three maps, they are I, Q and U, and their coefficients are T, E and B; `pol=False`
makes them scalars. Further axes are fields. Pixels that are `UNSEEN` or masked count as zero. The
arithmetic is in double precision, and results have the precision of their input, but for spectra,
which are always double.

Analysis is healpy's: quadrature, and then so many `iterations` of Jacobi's method. `Sht` with
`nside` fits by least squares instead, and tells its residual.
"""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from swallowtail import _native as c
from swallowtail import spectral
from swallowtail._sphere.fields import Fields
from swallowtail._sphere.plan import Sht
from swallowtail._sphere.series import series
from swallowtail._support.arrays import C64, COMPLEX, F64, dense, floats, has_masked
from swallowtail._support.hints import Array, Indices, Reals
from swallowtail._support.options import whole

__all__ = ["UNSEEN", "alm2map", "map2alm", "smoothing", "spectra", "to_nested", "to_ring"]

UNSEEN = -1.6375e30
"""HEALPix's mark of a pixel without data."""

# The relative distance within which a value is that mark, as after a file in single precision.
_UNSEEN_TOLERANCE = 1e-5
# The indices into T, E and B of the six spectra: TT, EE, BB, TE, EB and TB.
_PAIRS = [0, 1, 2, 0, 1, 0], [0, 1, 2, 1, 2, 2]
# A relative residual that is worse, beyond rounding, than that of no coefficients at all.
_DIVERGED = 1 + 1e-9
_KEPT_PLANS = 4


def map2alm(
    maps: ArrayLike,
    lmax: int | None = None,
    *,
    mmax: int | None = None,
    iterations: int = 3,
    pol: bool | None = None,
    nest: bool = False,
    threads: int = 1,
) -> Array:
    """The coefficients up to `lmax`, by default 3 nside - 1.

    >>> alm = swallowtail.healpix.map2alm(np.ones((3, 12 * 8**2)), lmax=4)
    >>> alm.shape, round(float(alm[0, 0].real), 6)  # sqrt(4π)
    ((3, 15), 3.544908)
    """
    sky = _Sky(maps, pol, nest)
    return sky.analysis(lmax, mmax, iterations, threads).astype(COMPLEX[sky.dtype], copy=False)


def alm2map(
    alm: ArrayLike,
    nside: int,
    *,
    mmax: int | None = None,
    pol: bool | None = None,
    nest: bool = False,
    threads: int = 1,
) -> Array:
    """The maps of some coefficients, whose degree follows from their number.

    >>> swallowtail.healpix.alm2map([np.sqrt(4 * np.pi)], nside=1).round(12)
    array([1., 1., 1., 1., 1., 1., 1., 1., 1., 1., 1., 1.])
    """
    coeffs, lmax, mmax, lead, real, _ = series(alm, mmax, "alm")
    plan, source = _plan(nside, lmax, mmax, threads), dense(coeffs, C64, "alm")
    if _is_polarised(pol, coeffs):
        maps = np.zeros(lead + plan.grid_shape)
        plan.synthesis(source[..., 0, :], out=maps[..., 0, :])
        if lmax >= 2:
            plan.fields("spin", spin=2).synthesis(source[..., 1:, :], out=maps[..., 1:, :])
    else:
        maps = plan.synthesis(source)
    return (to_nested(maps) if nest else maps).astype(real, copy=False)


def spectra(
    maps: ArrayLike,
    others: ArrayLike | None = None,
    *,
    lmax: int | None = None,
    mmax: int | None = None,
    iterations: int = 3,
    pol: bool | None = None,
    nest: bool = False,
    threads: int = 1,
) -> Reals:
    """The angular power spectra C_l, as `healpy.anafast` gives them; or the cross spectra with
    `others`.

    For I, Q and U they are TT, EE, BB, TE, EB and TB, along the axis before the degrees. They are
    not corrected for a mask or for the pixels' window.

    >>> iqu = np.random.default_rng(0).standard_normal((3, 12 * 16**2))
    >>> swallowtail.healpix_spectra(iqu, lmax=32).shape
    (6, 33)
    """
    sky = _Sky(maps, pol, nest)
    first = second = sky.analysis(lmax, mmax, iterations, threads)
    if others is not None:
        degree = series(first, mmax).lmax
        second = _Sky(others, sky.is_polarised, nest).analysis(degree, mmax, iterations, threads)
    if not sky.is_polarised:
        return spectral.cross(first, second, mmax=mmax)
    pairs = zip(*_PAIRS, strict=True)
    return np.stack(
        [spectral.cross(first[..., i, :], second[..., j, :], mmax=mmax) for i, j in pairs], -2
    )


def smoothing(
    maps: ArrayLike,
    fwhm: float,
    *,
    lmax: int | None = None,
    iterations: int = 3,
    pol: bool | None = None,
    nest: bool = False,
    threads: int = 1,
) -> Array:
    """Convolves maps with a Gaussian beam of `fwhm` radians. Pixels without data stay `UNSEEN`, or
    masked.

    >>> smooth = swallowtail.healpix.smoothing(np.ones(12 * 8**2), np.radians(20), lmax=12)
    >>> np.allclose(smooth, 1, atol=1e-3)
    True
    """
    if not 0 <= fwhm <= 2 * np.pi:
        raise ValueError(f"`fwhm` is {fwhm}, but is in radians and must lie from 0 to 2π")
    sky = _Sky(maps, pol, nest)
    alm = sky.analysis(lmax, None, iterations, threads)
    lmax = series(alm, None).lmax
    spectral.apply_window(alm, spectral.gaussian_window(lmax, fwhm), out=alm)
    if sky.is_polarised:
        # A beam of spin 2 has l (l + 1) - 4 in place of l (l + 1): Challinor et al., "All-sky
        # convolution for polarimetry experiments" (2000). Degree 1 of the scalar window is
        # exp(-σ²).
        alm[..., 1:, :] /= spectral.gaussian_window(1, fwhm)[1] ** 2
    smooth = alm2map(alm, sky.nside, pol=sky.is_polarised, nest=nest, threads=threads).astype(
        sky.dtype, copy=False
    )
    smooth[sky.gaps] = UNSEEN
    return (
        np.ma.MaskedArray(smooth, sky.gaps, fill_value=UNSEEN)
        if np.ma.isMaskedArray(maps)
        else smooth
    )


def to_ring(nested: ArrayLike) -> Array:
    """Maps of any type, from nested order to ring order.

    >>> swallowtail.healpix.to_ring(np.arange(48))[:4]
    array([ 3,  7, 11, 15])
    """
    maps = _stacked(nested)
    rings = maps.copy()
    rings[..., _ring_indices(_nside(maps))] = maps
    return rings


def to_nested(rings: ArrayLike) -> Array:
    """Maps of any type, from ring order to nested order.

    >>> swallowtail.healpix.to_nested(np.arange(48))[:4]
    array([13,  5,  4,  0])
    """
    maps = _stacked(rings)
    return maps.take(_ring_indices(_nside(maps)), axis=-1)


class _Sky:
    """Maps as the transforms take them: doubles in ring order, with zeros for gaps."""

    def __init__(self, maps: ArrayLike, pol: bool | None, nest: bool) -> None:
        masked = _stacked(maps)
        given = floats(np.ma.getdata(masked), "maps")
        self.dtype, self.nside, self.is_polarised = (
            given.dtype,
            _nside(given),
            _is_polarised(pol, given),
        )
        low, high = UNSEEN * (1 + _UNSEEN_TOLERANCE), UNSEEN * (1 - _UNSEEN_TOLERANCE)
        values = dense(given, F64, "maps")
        # In the caller's order.
        self.gaps: NDArray[np.bool_] = (values >= low) & (values <= high) | np.ma.getmask(masked)
        values = np.where(self.gaps, 0.0, values) if self.gaps.any() else values
        if not np.isfinite(values).all():
            raise ValueError("`maps` hold NaN or infinity; mask such pixels, or set them to UNSEEN")
        self._values = to_ring(values) if nest else values

    def analysis(self, lmax: int | None, mmax: int | None, iterations: int, threads: int) -> Array:
        lmax = 3 * self.nside - 1 if lmax is None else lmax
        plan, maps = _plan(self.nside, lmax, lmax if mmax is None else mmax, threads), self._values
        alm = np.zeros((*maps.shape[:-1], plan.coefficient_count), C64)

        def analyse(fields: Fields, part: int | slice | None) -> None:
            place = (...,) if part is None else (..., part, slice(None))
            _, ended = fields.analysis_with_report(maps[place], out=alm[place])
            if ended.residual > _DIVERGED:
                text = f"Jacobi's iteration diverges at lmax {lmax} on nside {self.nside}"
                raise ValueError(f"{text}; lower `lmax`, or set `iterations` to 0")

        analyse(plan.fields(iterations=iterations, jacobi=True), 0 if self.is_polarised else None)
        if self.is_polarised and lmax >= 2:
            analyse(plan.fields("spin", spin=2, iterations=iterations, jacobi=True), slice(1, 3))
        return alm


def _stacked(maps: ArrayLike) -> Array:
    """One array, which keeps the masks of any in a list."""
    if isinstance(maps, list | tuple) and has_masked(maps):
        return np.ma.stack([_stacked(each) for each in maps])
    return np.asanyarray(maps)


def _nside(maps: Array) -> int:
    pixels = maps.shape[-1] if maps.ndim else 0
    nside = math.isqrt(pixels // 12)
    if not pixels or pixels != 12 * nside**2:
        raise ValueError(
            f"the maps have the shape {maps.shape}, but their last axis needs 12 nside² pixels"
        )
    return nside


def _is_polarised(pol: bool | None, array: Array) -> bool:
    has_three = array.ndim > 1 and array.shape[-2] == 3
    # As in healpy, one map is a scalar whatever is asked for.
    if pol and array.ndim > 1 and not has_three:
        raise ValueError(f"the shape is {array.shape}, but polarisation needs (..., 3, n)")
    return has_three and (pol is None or bool(pol))


def _plan(nside: int, lmax: int, mmax: int, threads: int) -> Sht:
    return _kept_plan(
        *map(whole, (nside, lmax, mmax, threads), ("nside", "lmax", "mmax", "threads"))
    )


@lru_cache(_KEPT_PLANS)
def _kept_plan(nside: int, lmax: int, mmax: int, threads: int) -> Sht:
    return Sht(lmax, mmax=mmax, nside=nside, threads=threads)


@lru_cache(1)
def _ring_indices(nside: int) -> Indices:
    indices = np.empty(12 * whole(nside, "nside") ** 2, np.intp)
    c.sht_healpix_ring_indices(nside, indices)
    return indices
