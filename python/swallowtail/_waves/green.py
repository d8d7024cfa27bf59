"""Green's functions at high frequency."""

import warnings
from typing import Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._errors import ConvergenceWarning
from swallowtail._support.arrays import C64, F64, dense, leading, vector
from swallowtail._support.hints import Array, PathLike, Progress, Reals, Self, Shape, Unpack
from swallowtail._support.options import keywords, query, report
from swallowtail._support.options import options as c_options
from swallowtail._support.plans import Saved
from swallowtail._waves.media import axis_number, extents, medium, property_members
from swallowtail.choices import Simd
from swallowtail.reports import GreenInfo, GreenReport

# The share of a field outside its mask from which `Green.field` warns.
_MOST_UNTRUSTED = 0.05


class GreenOptions(TypedDict, total=False):
    """The keywords of `Green`. None means the default."""

    sweep_axis: int | None
    """The axis along which layers follow one another; by default the first."""
    planes: ArrayLike | None
    """The planes of secondary sources, as rising indices along it; by default rays choose them."""
    gap: float | None
    """The points between a plane and the layer that it serves."""
    table_step: float | None
    """The step of the tables' grids, in points of the medium."""
    threads: int | None
    """Threads that compute the tables and each field; by default 1."""
    simd: Simd | None
    """The instruction set; by default the best."""
    progress: Progress | None
    """Is told how much of the build is done, from 0 to 1."""
    quality: ArrayLike | None
    """For sound, the quality factor Q, from 1: a number, or an array of the speed's shape whose
    reciprocal is smooth. The wavenumber is then (ω/c)(1 + i/(2Q)).
    """


class Green(Saved):
    """The tables that give a smooth medium's Green's function through its caustics, for any source
    and frequency.

    `speed` has two or three axes, with points `spacing` apart. `GreenOptions` describes the
    keywords.

    >>> plan = swallowtail.Green(np.ones((41, 41)), 0.025)
    >>> g = plan.field((20, 20), omega=100.0)
    >>> round(abs(complex(g[20, 40])), 4)  # |H₀(50)| / 4
    0.0282
    """

    _family = "green"

    def __init__(self, speed: ArrayLike, spacing: float, **options: Unpack[GreenOptions]) -> None:
        self._build({"speed": speed}, spacing, options)

    @classmethod
    def elastic(
        cls,
        density: ArrayLike,
        lame_lambda: ArrayLike,
        mu: ArrayLike,
        spacing: float,
        **options: Unpack[GreenOptions],
    ) -> Self:
        """For elastic waves on three axes. In a field, [i, j] is the displacement along axis i for
        a force along j.
        """
        plan = cls.__new__(cls)
        plan._build({"density": density, "lambda": lame_lambda, "mu": mu}, spacing, options)
        return plan

    def _build(self, properties: dict[str, ArrayLike], spacing: float, given: GreenOptions) -> None:
        arrays = {name: medium(values, name) for name, values in properties.items()}
        shapes = [array.shape for array in arrays.values()]
        if len(set(shapes)) > 1:
            raise ValueError(f"the properties have the shapes {shapes}, but need the same")
        settings = keywords(given, GreenOptions) | {"progress": None}
        axis = axis_number(settings.pop("sweep_axis", None) or 0, len(shapes[0]), "sweep_axis")
        quality = property_members(given.get("quality"), shapes[0], "quality")
        settings |= quality
        if quality and quality["quality"].ndim > 1:
            arrays["quality"] = quality["quality"]
        arrays = {
            name: np.ascontiguousarray(np.moveaxis(array, axis, 0))
            for name, array in arrays.items()
        }
        if (listed := given.get("planes")) is not None:
            planes = vector(listed, "planes")
            settings |= {"planes": planes, "nplanes": len(planes)}
        settings |= arrays | extents(next(iter(arrays.values())).shape)
        self._running = {
            "threads": given.get("threads"),
            "simd": given.get("simd"),
            "sweep_axis": axis,
        }
        self._create(c_options(h.green_options, spacing=spacing, **settings), given.get("progress"))

    @classmethod
    def load(
        cls,
        path: PathLike,
        *,
        threads: int | None = None,
        simd: Simd | None = None,
        sweep_axis: int = 0,
    ) -> Self:
        """Reads and validates a saved plan. The file does not record the `sweep_axis` that it was
        made with.
        """
        plan = super().load(path, threads=threads, simd=simd)
        plan._running["sweep_axis"] = axis_number(
            sweep_axis, len(plan._swept_shape()), "sweep_axis"
        )
        return plan

    @property
    def summary(self) -> GreenInfo:
        """The plan's grid, its layers and the error of its tables."""
        return query(GreenInfo, h.green_info, c.green_summary, self._handle.address)

    @property
    def planes(self) -> Reals:
        """The planes of secondary sources, as indices along the sweep's axis."""
        planes = np.empty(self.summary.nplanes)
        c.green_planes(self._handle.address, planes)
        return planes

    def _swept_shape(self) -> Shape:
        """The medium's shape, with the sweep's axis first."""
        info = self.summary
        return tuple(extent for extent in (info.nz, info.ny, info.nx) if extent)

    def field(
        self,
        source: ArrayLike,
        omega: ArrayLike,
        *,
        refinement: int = 1,
        tolerance: float | None = None,
        order: int | None = None,
    ) -> Array:
        """The outgoing wave: the leading axes of `source`, those of `omega`, and then one field.

        `source` holds an index along each axis, which may be a fraction. `refinement` divides each
        step of the medium's grid. `tolerance` is the relative error of each butterfly, by default
        1e-3, and `order` is for experts. It warns if rays have not converged somewhere, or if over
        5% of a field lies outside the mask of `field_with_mask`.
        """
        values, reports = self.field_with_report(
            source, omega, refinement=refinement, tolerance=tolerance, order=order
        )
        if share := max([self.summary.unconverged, *(each.unconverged for each in reports)]):
            text = f"rays have not converged at {share:.2%} of a layer's points"
            warnings.warn(
                f"{text}, where the field is unreliable; a lower `table_step` may help",
                ConvergenceWarning,
                stacklevel=2,
            )
        elif (share := max((each.untrusted for each in reports), default=0)) > _MOST_UNTRUSTED:
            warnings.warn(
                f"{share:.1%} of the field cannot be trusted; `field_with_mask` tells where",
                ConvergenceWarning,
                stacklevel=2,
            )
        return values

    def field_with_report(
        self,
        source: ArrayLike,
        omega: ArrayLike,
        *,
        refinement: int = 1,
        tolerance: float | None = None,
        order: int | None = None,
    ) -> tuple[Array, list[GreenReport]]:
        """As `field`, with a report for each source in place of a warning."""
        values, _, reports = self._evaluate(source, omega, refinement, tolerance, order, False)
        return values, reports

    def field_with_mask(
        self,
        source: ArrayLike,
        omega: ArrayLike,
        *,
        refinement: int = 1,
        tolerance: float | None = None,
        order: int | None = None,
    ) -> tuple[Array, Array, list[GreenReport]]:
        """As `field_with_report`, with a mask between the fields and the reports.

        It is true where the estimated relative error is below a fifth. It has the fields' shape,
        without the two axes of an elastic field's entries.
        """
        return self._evaluate(source, omega, refinement, tolerance, order, True)

    def _evaluate(
        self,
        source: ArrayLike,
        omega: ArrayLike,
        refinement: int,
        tolerance: float | None,
        order: int | None,
        is_masked: bool,
    ) -> tuple[Array, Array, list[GreenReport]]:
        wanted = c_options(
            h.green_field_options, refinement=refinement, tolerance=tolerance, order=order
        )
        sources, omegas = dense(source, F64, "source"), dense(omega, F64, "omega")
        # It refuses a grid that is too fine, before one is allocated.
        c.green_field_len(self._handle.address, wanted.refinement)
        shape = tuple((extent - 1) * wanted.refinement + 1 for extent in self._swept_shape())
        lead, sweep = leading(sources, (len(shape),), "source"), self._running["sweep_axis"]
        # The array's number for each of the library's axes.
        axes = [axis for axis in reversed(range(len(shape))) if axis != sweep] + [sweep]
        entries = (3, 3) if self.summary.entries > 1 else ()
        values: Any = np.empty(lead + omegas.shape + entries + shape, C64)
        mask = np.empty(lead + omegas.shape + (shape if is_masked else (0,) * len(shape)))
        ended, reports = h.green_report(), []
        for place in np.ndindex(lead):
            c.green_fields_with_mask_c64(
                self._handle.address,
                wanted,
                sources[place][axes],
                omegas,
                values[place],
                mask[place],
                ended,
            )
            reports.append(report(GreenReport, ended))
        if entries:
            own = np.argsort(axes)
            # The library has the force's axis before the displacement's.
            for plane in np.moveaxis(values, -3, 0):
                plane[...] = plane[..., own[None, :], own[:, None], :, :]
        back = -len(shape), sweep - len(shape)
        return np.moveaxis(values, *back), np.moveaxis(mask > 0, *back), reports
