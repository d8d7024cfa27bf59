"""The spherical harmonic transform."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._sphere.calls import COEFFS, Calls
from swallowtail._sphere.fields import Fields
from swallowtail._sphere.options import FieldOptions, ShtOptions, field_options, plan_options
from swallowtail._sphere.sides import Extents
from swallowtail._support.hints import Array, Indices, Reals, Shape, Unpack
from swallowtail._support.options import query, report, whole, word
from swallowtail._support.plans import Imaged
from swallowtail.choices import FieldKind, Grid, Simd
from swallowtail.reports import Convergence, OrderChoice, Summary


class Rings(NamedTuple):
    """A grid's circles of latitude, in the order in which a field holds them."""

    colatitudes: Reals
    """Each ring's angle from the north pole, in radians."""
    points: NDArray[np.uint32]
    """The number of its points, which are equally spaced eastward."""
    phi0: Reals
    """The longitude of its first point, in radians."""
    weights: Reals
    """The area of the unit sphere that each of its points stands for."""


def listed_rings(function: Callable[..., None], address: int, count: int) -> Rings:
    rings = Rings(np.empty(count), np.empty(count, np.uint32), np.empty(count), np.empty(count))
    function(address, *rings)
    return rings


class Sht(Imaged):
    """A plan for spherical harmonic transforms up to degree `lmax` on one grid.

    `ShtOptions` describes the keywords. The usual ones are `nlat`, `nlon`, `grid`, `tolerance`,
    `memory_budget` and `threads`.

    The harmonics are orthonormal, with the Condon-Shortley phase. Coefficients are complex and lie
    as in healpy and ducc: order after order, for m ≥ 0. A grid has the shape (nlat, nlon), north
    first, or one axis if its rings differ in length. Leading axes are fields, and a result has the
    precision of its input.

    >>> plan = swallowtail.Sht(63)
    >>> theta, phi = plan.coordinates()
    >>> alm = plan.analysis(np.sin(theta) * np.cos(phi))
    >>> round(float(alm[plan.index(1, 1)].real), 6)  # -sqrt(2π / 3)
    -1.447203
    >>> grids = plan.synthesis(np.stack([alm, 2 * alm]).astype(np.complex64))
    >>> grids.shape, grids.dtype
    ((2, 64, 128), dtype('float32'))
    """

    _family = "sht"

    lmax: int
    mmax: int
    mres: int
    grid: Grid
    nlat: int
    nlon: int
    """The points on the longest ring."""
    phi0: float
    south_first: bool
    coefficient_count: int
    """The coefficients of one real scalar field."""
    grid_shape: Shape
    """The shape of one scalar field on the grid."""
    is_exact: bool
    """Whether the grid has an exact rule of quadrature. If not, analysis iterates."""
    simd: Simd

    def __init__(self, lmax: int, **options: Unpack[ShtOptions]) -> None:
        self._running = {"threads": options.get("threads"), "simd": options.get("simd")}
        self._create(plan_options(lmax, options), options.get("progress"))

    def _describe(self) -> None:
        address = self._handle.address
        self.lmax, self.mmax = c.sht_degrees(address)
        self.mres, south_first = c.sht_arrangement(address)
        self.south_first, self.is_exact = bool(south_first), bool(c.sht_is_exact(address))
        self.grid, self.simd = (
            word("grid", c.sht_grid_kind(address)),
            word("simd", c.sht_simd(address)),
        )
        (self.nlat, self.nlon), self.phi0 = c.sht_grid_shape(address), c.sht_phi0(address)
        self.coefficient_count, points = c.sht_lengths(address, 1)
        is_regular = points == self.nlat * self.nlon and self.grid not in ("healpix", "octahedral")
        self.grid_shape = (self.nlat, self.nlon) if is_regular else (points,)
        orders = self.mmax // self.mres + 1
        self._extents = Extents(
            self.lmax, orders, self.coefficient_count, self.nlat, self.grid_shape, self.is_exact
        )
        self._scalar = self.fields()
        self._calls = self._scalar._calls

    def synthesis(self, coeffs: ArrayLike, *, out: Array | None = None) -> Array:
        """Evaluates real scalar fields on the grid. Imaginary parts at m = 0 are ignored."""
        return self._calls.transform("synthesis", COEFFS, coeffs, out)  # type: ignore[no-any-return]

    def analysis(self, grid: ArrayLike, *, out: Array | None = None) -> Array:
        """Finds the coefficients of real scalar fields.

        Where the grid has no exact rule it iterates, and warns unless that converges.
        """
        return self._calls.analysis(grid, out)  # type: ignore[no-any-return]

    def analysis_with_report(
        self, grid: ArrayLike, *, out: Array | None = None
    ) -> tuple[Array, Convergence]:
        """As `analysis`, with how the iteration ended for the worst field in place of a warning.

        >>> plan = swallowtail.Sht(8, nside=8)
        >>> alm, report = plan.analysis_with_report(np.cos(plan.coordinates()[0]))
        >>> report.converged, report.residual < 1e-13
        (True, True)
        """
        return self._scalar.analysis_with_report(grid, out=out)

    def adjoint_synthesis(self, grid: ArrayLike, *, out: Array | None = None) -> Array:
        """Analysis without the weights. In the inner product, coefficients with m > 0 count
        twice.
        """
        return self._scalar.adjoint_synthesis(grid, out=out)

    def adjoint_analysis(self, coeffs: ArrayLike, *, out: Array | None = None) -> Array:
        """Synthesis, and then the weights. The grid must have an exact rule."""
        return self._scalar.adjoint_analysis(coeffs, out=out)

    def fields(self, kind: FieldKind = "scalar", **options: Unpack[FieldOptions]) -> Fields:
        """The transforms of winds, gradients, spin or complex fields, or of another convention.

        `FieldOptions` describes the keywords.

        ====================  =========================  =================================
        `kind`                coefficients               grids
        ====================  =========================  =================================
        "scalar"              a                          f
        "complex-scalar"      a, at l (l + 1) + m        complex f
        "gradient"            a                          southward, eastward
        "value-and-gradient"  a                          f, southward, eastward
        "winds"               vorticity, divergence      u, v
        "potentials"          spheroidal S, toroidal T   southward, eastward
        "vector"              radial Q, S, T             outward, southward, eastward
        "spin"                E, B                       Q, U
        ====================  =========================  =================================

        >>> swallowtail.Sht(7, nside=4).fields("spin", spin=2).grid_shape
        (2, 192)
        """
        return Fields(Calls(self._handle, self._extents, field_options(kind, options)))

    def index(self, l: int, m: int) -> int:
        """The place of the coefficient of degree `l` and order `m`."""
        return c.sht_locate(self._handle.address, whole(l, "l"), whole(m, "m"))

    def degrees_and_orders(self) -> tuple[Indices, Indices]:
        """The l and the m of each coefficient.

        >>> swallowtail.Sht(2).degrees_and_orders()
        (array([0, 1, 2, 1, 2, 2]), array([0, 0, 0, 1, 1, 2]))
        """
        stored = np.arange(0, self.mmax + 1, self.mres)
        rows, degrees = np.nonzero(np.arange(self.lmax + 1) >= stored[:, None])
        return degrees, stored[rows]

    def rings(self) -> Rings:
        """Each ring's colatitude, points, first longitude and weight."""
        return listed_rings(c.sht_rings, self._handle.address, self.nlat)

    def coordinates(self) -> tuple[Reals, Reals]:
        """The colatitude and the longitude of each point, in radians, with the shape of the
        grid.
        """
        rings = self.rings()
        points = rings.points.astype(np.intp)
        ring = np.repeat(np.arange(self.nlat), points)
        place = np.arange(len(ring)) - (np.cumsum(points) - points)[ring]
        longitudes = rings.phi0[ring] + 2 * np.pi / self.mres * place / points[ring]
        return rings.colatitudes[ring].reshape(self.grid_shape), longitudes.reshape(self.grid_shape)

    @property
    def summary(self) -> Summary:
        """The blocks, ranks and errors of the stored matrices."""
        return query(Summary, h.summary, c.sht_summary, self._handle.address)

    @staticmethod
    def explain(lmax: int, **options: Unpack[ShtOptions]) -> list[OrderChoice]:
        """How a plan with these arguments would apply each order. It builds nothing.

        >>> swallowtail.Sht.explain(31)[0].kernel
        'recurrence'
        """
        wanted = plan_options(lmax, options)
        choices: Any = (h.order_choice * (min(wanted.lmax, wanted.mmax, h.SHT_MAX_DEGREE) + 1))()
        c.sht_explain(wanted, choices)
        # With `mres`, the orders that are not stored leave places at the end.
        return [report(OrderChoice, each) for i, each in enumerate(choices) if each.m or not i]

    def __repr__(self) -> str:
        return f"<Sht lmax={self.lmax} mmax={self.mmax} grid={self.grid!r} shape={self.grid_shape}>"
