"""The options of a plan on the sphere, and of the fields of a call."""

from typing import Any, Literal, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail._support.arrays import vector
from swallowtail._support.hints import Progress
from swallowtail._support.options import keywords, options, whole
from swallowtail.choices import FieldKind, Grid, Method, Normalisation, Simd, Stage


class ShtOptions(TypedDict, total=False):
    """The keywords of `Sht`. None means the default."""

    nlat: int | None
    """The rings; by default the fewest for which analysis is exact."""
    nlon: int | None
    """The points on each ring; by default 2 mmax + 2."""
    grid: Grid | Literal["latlon"] | None
    """Where the rings lie; by default "gauss", unless `nside` or `colatitudes` implies another."""
    mmax: int | None
    """The largest order; by default lmax."""
    mres: int | None
    """Only the orders that are multiples of this are stored, and a ring covers 2π / mres."""
    phi0: float | None
    """The longitude of each ring's first point, in radians."""
    south_first: bool | None
    """Whether the rings run from south to north."""
    nside: int | None
    """The resolution of a HEALPix grid."""
    colatitudes: ArrayLike | None
    """For the grid "rings", each ring's angle from the north pole, in radians."""
    ring_points: ArrayLike | None
    """For "rings" and "gauss", the points on each ring."""
    ring_phi0: ArrayLike | None
    """For "rings", what each ring adds to `phi0`."""
    ring_weights: ArrayLike | None
    """For "rings", the area of the unit sphere that a point of each ring stands for."""
    tolerance: float | None
    """The relative l2 error allowed; by default rounding."""
    memory_budget: int | None
    """The most bytes to store. It allows stored matrices, which make transforms faster."""
    method: Method | None
    """How the Legendre sums are computed."""
    batch: int | None
    """The number of fields to plan for. Any number may be passed."""
    threads: int | None
    """Threads that the build and each transform use; by default 1."""
    simd: Simd | None
    """The instruction set; by default the best."""
    progress: Progress | None
    """Is told how much of the build is done, from 0 to 1."""


class FieldOptions(TypedDict, total=False):
    """The keywords of `Sht.fields`. None means the default."""

    spin: int | None
    """The spin of the kind "spin"."""
    radius: float | None
    """The radius of the sphere, for gradients, winds and potentials; by default 1."""
    normalisation: Normalisation | None
    """How the harmonics are scaled; by default "orthonormal"."""
    condon_shortley: bool | None
    """Whether the harmonics have the factor (-1)^m, as they do by default."""
    real_coefficients: bool | None
    """Whether the coefficients are C and S of real harmonics, in SHTOOLS's shape (2, l, m)."""
    truncation: int | None
    """The highest degree that counts. Higher ones are ignored on input, and zero on output."""
    robert_form: bool | None
    """Whether the grids hold a vector's horizontal components times sin θ."""
    stage: Stage | None
    """One stage alone. Fourier coefficients of shape (orders, nlat) then replace one side."""
    order: int | None
    """The order m of the stage "legendre-order"."""
    iterations: int | None
    """Without an exact rule, the most iterations of analysis; by default 100. With 0,
    quadrature.
    """
    tolerance: float | None
    """The relative residual at which that iteration ends; by default the plan's."""
    jacobi: bool | None
    """Whether it iterates as HEALPix's own analysis does, and not by LSQR."""


def plan_options(lmax: int, given: ShtOptions) -> h.sht_options:
    """C's options, without `progress`."""
    settings: dict[str, Any] = keywords(given, ShtOptions) | {"progress": None}
    names = ("colatitudes", "ring_points", "ring_phi0", "ring_weights")
    lists = {name: vector(settings[name], name) for name in names if settings.get(name) is not None}
    lengths = {name: len(values) for name, values in lists.items()}
    if len(set(lengths.values())) > 1 or 0 in lengths.values():
        raise ValueError(f"each list needs a value for every ring, but their lengths are {lengths}")
    if (points := lists.get("ring_points")) is not None:
        if not np.all((points >= 1) & (points < 2**32) & (np.floor(points) == points)):
            raise ValueError("`ring_points` must hold positive integers")
        lists["ring_points"] = points.astype(np.uint32)
    settings |= lists | {"grid": _grid(settings), "listed_rings": max(lengths.values(), default=0)}
    return options(h.sht_options, lmax=whole(lmax, "lmax"), **settings)


def field_options(kind: FieldKind, given: FieldOptions) -> h.sht_fields:
    return options(h.sht_fields, kind=kind, **keywords(given, FieldOptions))


def _grid(settings: dict[str, Any]) -> Any:
    grid, nlat, nlon = map(settings.get, ("grid", "nlat", "nlon"))
    if grid is None and settings.get("nside") is not None:
        return "healpix"
    if grid is None and settings.get("colatitudes") is not None:
        return "rings"
    if grid != "latlon":
        return grid
    # As the command decides: see docs/maps.md.
    has_poles = nlat is None or nlon == 2 * nlat - 2 or (nlon != 2 * nlat and nlat % 2 == 1)
    return "clenshaw-curtis" if has_poles else "fejer1"
