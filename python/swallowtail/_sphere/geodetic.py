"""Gravity and magnetic models on a grid of geodetic latitudes."""

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._sphere.options import ShtOptions, plan_options
from swallowtail._sphere.plan import Sht
from swallowtail._support.arrays import C64, F64, deliver, dense, leading, target
from swallowtail._support.hints import Array, Progress, Reals, Shape, Unpack
from swallowtail._support.jobs import Job
from swallowtail._support.options import options as c_options
from swallowtail._support.plans import Rebuilt
from swallowtail.choices import Convention, ModelKind, Quantity


class Geodetic(Rebuilt):
    """A plan for one `quantity` of a gravity or magnetic model, at a `height` above an ellipsoid.

    `radius` and `gm` are the model's, and degrees below `lmin` do not count. The ellipsoid is
    WGS84's, in metres and seconds, unless its constants are given. The other keywords are those of
    `Sht`, with a ring's colatitude taken as 90° less its geodetic latitude. In the conventions
    "4pi" and "schmidt", a coefficient is C + iS, or g + ih.

    >>> model = {"radius": 6378137.0, "gm": 3.986e14, "convention": "4pi"}
    >>> plan = swallowtail.Geodetic(1, quantity="down", grid="latlon", **model)
    >>> plan.synthesis([1, 0, 0])[:, 0].round(2)  # a point mass, from the poles and the equator
    array([9.86, 9.8 , 9.86])
    """

    _family = "geodetic"

    coefficient_count: int
    grid_shape: Shape

    def __init__(
        self,
        lmax: int,
        radius: float,
        quantity: Quantity = "potential",
        *,
        model_kind: ModelKind = "gravity",
        gm: float | None = None,
        convention: Convention = "orthonormal",
        height: float = 0.0,
        lmin: int = 0,
        semi_major_axis: float | None = None,
        flattening: float | None = None,
        normal_gm: float | None = None,
        rotation_rate: float | None = None,
        **options: Unpack[ShtOptions],
    ) -> None:
        wanted = c_options(
            h.geodetic_options,
            radius=radius,
            quantity=quantity,
            model_kind=model_kind,
            gm=gm,
            convention=convention,
            height=height,
            lmin=lmin,
            semi_major_axis=semi_major_axis,
            flattening=flattening,
            normal_gm=normal_gm,
            rotation_rate=rotation_rate,
        )
        self._build(wanted, plan_options(lmax, options), options.get("progress"))
        # The same grid, with the least work that tells its points.
        bare: ShtOptions = {
            "method": None,
            "memory_budget": None,
            "tolerance": None,
            "threads": None,
        }
        self._grid = Sht(lmax, **(options | bare | ShtOptions(progress=None)))
        self.coefficient_count, self.grid_shape = (
            self._grid.coefficient_count,
            self._grid.grid_shape,
        )

    def _build(
        self, wanted: h.geodetic_options, grid: h.sht_options, progress: Progress | None
    ) -> None:
        job = Job()
        grid.progress = job.progress(progress)
        job.run(lambda: self._adopt(c.geodetic_create(wanted, grid)))
        self._bytes = c.geodetic_scratch_bytes(self._handle.address)

    def synthesis(self, coeffs: ArrayLike, *, out: Array | None = None) -> Reals:
        """The quantity on the grid, in double precision. A gravity model includes its degree 0."""
        source = dense(coeffs, C64, "coeffs")
        lead = leading(source, (self.coefficient_count,), "coeffs")
        result = target(out, lead + self.grid_shape, F64, source)
        for model in np.ndindex(lead):
            self._handle.run(c.geodetic_synthesis_f64, self._bytes, source[model], result[model])
        return deliver(result, out)

    def coordinates(self) -> tuple[Reals, Reals]:
        """The geodetic latitude and the longitude of each point, in degrees."""
        colatitudes, longitudes = self._grid.coordinates()
        return 90 - np.degrees(colatitudes), np.degrees(longitudes)
