"""Potentials and their gradients at points in space, as for gravity and the magnetic field.

These need no plan. Coefficients lie as in `Sht`, and in the conventions "4pi" and "schmidt" each is
C + iS, or g + ih. Results have the leading axes of the coefficients, and then those of the
coordinates, which are broadcast together.
"""

from typing import NamedTuple, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._sphere.series import series
from swallowtail._support.arrays import dense, floats, shaped
from swallowtail._support.hints import Array, Shape, Unpack
from swallowtail._support.options import keywords
from swallowtail._support.options import options as c_options
from swallowtail.choices import Convention, RadialLaw

__all__ = [
    "MagneticField",
    "PointOptions",
    "geodetic",
    "magnetic_field",
    "model_at_year",
    "spherical",
]


class PointOptions(TypedDict, total=False):
    """The keywords of this module's functions. None means the default."""

    radius: float | None
    """The reference radius R, in the points' unit of length; by default 1."""
    convention: Convention | None
    """What a coefficient means; by default "orthonormal"."""
    radial_law: RadialLaw | None
    """Degree l varies as (R / r)^(l + 1) if "exterior", the default, and as (r / R)^l if
    "interior".
    """
    mmax: int | None
    """The largest order, if the coefficients lack some."""
    lmin: int | None
    """The least degree that counts."""
    semi_major_axis: float | None
    """Of the ellipsoid of geodetic points; by default WGS84's, in metres."""
    flattening: float | None
    """Of the same."""


class MagneticField(NamedTuple):
    """The seven elements. Intensities are in the coefficients' unit, and angles in degrees."""

    north: Array
    east: Array
    down: Array
    horizontal: Array
    total: Array
    declination: Array
    inclination: Array


def spherical(
    coeffs: ArrayLike,
    r: ArrayLike,
    colatitude: ArrayLike,
    longitude: ArrayLike,
    **options: Unpack[PointOptions],
) -> tuple[Array, Array]:
    """A series and its gradient, at angles in radians. The gradient's last axis is up, south and
    east.

    >>> value, gradient = swallowtail.points.spherical([1], 2.0, 1.0, 0.0, convention="4pi")
    >>> round(float(value), 12), round(float(gradient[0]), 12)  # of 1 / r
    (0.5, -0.25)
    """
    values, gradients = _evaluate(
        "point_spherical", coeffs, (r, colatitude, longitude), options, (), (3,)
    )
    return values, gradients


def geodetic(
    coeffs: ArrayLike,
    latitude: ArrayLike,
    longitude: ArrayLike,
    height: ArrayLike,
    **options: Unpack[PointOptions],
) -> tuple[Array, Array]:
    """A series and its gradient, at degrees on an ellipsoid. The gradient's last axis is north,
    east and down.

    >>> model = {"convention": "4pi", "radius": 6378137.0}
    >>> value, _ = swallowtail.points.geodetic([1], 0, [0, 90], 0, **model)
    >>> value.round(12)
    array([1., 1.])
    """
    places = latitude, longitude, height
    values, gradients = _evaluate("point_geodetic", coeffs, places, options, (), (3,))
    return values, gradients


def magnetic_field(
    coeffs: ArrayLike,
    latitude: ArrayLike,
    longitude: ArrayLike,
    height: ArrayLike,
    **options: Unpack[PointOptions],
) -> MagneticField:
    """The field of Gauss coefficients at geodetic points. Published ones are in the convention
    "schmidt".

    >>> dipole, model = [0, -30000, 0], {"convention": "schmidt", "radius": 6378137.0}
    >>> field = swallowtail.points.magnetic_field(dipole, 0, 0, 0, **model)
    >>> round(float(field.north))
    30000
    """
    (elements,) = _evaluate("magnetic_field", coeffs, (latitude, longitude, height), options, (7,))
    return MagneticField(*np.moveaxis(elements, -1, 0))


def model_at_year(
    coeffs: ArrayLike,
    rates: ArrayLike,
    year: float,
    *,
    epoch: float,
    last_year: float,
    mmax: int | None = None,
) -> Array:
    """A model's coefficients at a date from its `epoch` to its `last_year`, given their yearly
    `rates`.

    >>> coeffs, rates = [0, 10, 0], [0, 2, 0]
    >>> swallowtail.points.model_at_year(coeffs, rates, 2027.5, epoch=2025, last_year=2030).real
    array([ 0., 15.,  0.])
    """
    source, lmax, mmax, lead, _, suffix = series(coeffs, mmax)
    changes, result = shaped(rates, source.dtype, source.shape, "rates"), np.empty_like(source)
    wanted, function = (
        c_options(h.point_options, lmax=lmax, mmax=mmax),
        getattr(c, f"model_at_year_{suffix}"),
    )
    for model in np.ndindex(lead):
        function(wanted, epoch, last_year, year, source[model], changes[model], result[model])
    return result


def _evaluate(
    name: str,
    coeffs: ArrayLike,
    coordinates: tuple[ArrayLike, ...],
    given: PointOptions,
    *tails: Shape,
) -> list[Array]:
    """The results of a C function, each of which has one of the `tails` for a point."""
    source, lmax, _, lead, real, suffix = series(coeffs, given.get("mmax"))
    wanted = c_options(h.point_options, lmax=lmax, **keywords(given, PointOptions))
    stacked = np.stack(
        np.broadcast_arrays(*(floats(each, "coordinates") for each in coordinates)), -1
    )
    places = dense(stacked, real, "coordinates")
    results = [np.empty(lead + places.shape[:-1] + tail, real) for tail in tails]
    for model in np.ndindex(lead):
        own = [result[(*model, ...)] for result in results]
        getattr(c, f"{name}_{suffix}")(wanted, places.size // 3, source[model], places, *own)
    return results
