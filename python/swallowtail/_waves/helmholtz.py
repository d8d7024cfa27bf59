"""Waves of one frequency in any medium."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import C64, F64, deliver, dense, leading, shaped, target, vector
from swallowtail._support.hints import Array, Progress, Reals, Shape, Unpack
from swallowtail._support.options import keywords, query, report
from swallowtail._support.options import options as c_options
from swallowtail._support.plans import Rebuilt
from swallowtail._waves.media import axis_number, extents, medium, property_members
from swallowtail._waves.solves import attempt
from swallowtail._waves.survey import Survey, survey_options
from swallowtail.choices import HelmholtzMethod, Simd, Stencil, SweepForm, Transmission
from swallowtail.reports import Convergence, HelmholtzInfo

# The most iterations whose residuals are reported.
_HISTORY = 4096


class HelmholtzOptions(TypedDict, total=False):
    """The keywords of `Helmholtz`. None means the default, and docs/helmholtz.md has the
    details.
    """

    stencil: Stencil | None
    """The finite differences. "compact" needs 4 to 6 points a wavelength, and "standard", the
    default, 20 or more.
    """
    free_surface: bool | None
    """Whether the field is zero at index 0 of the last axis, as pressure is at the surface of the
    sea.
    """
    quality: ArrayLike | None
    """The quality factor Q, from 1: a number, or an array of the speed's shape. By default nothing
    attenuates.
    """
    density: ArrayLike | None
    """The density in any unit, likewise."""
    squared_index: ArrayLike | None
    """The squared refractive index n², of the speed's shape, which makes the squared wavenumber
    n² (omega / c)². It may be zero or negative, as past a plasma's cut-off. Only the
    Lippmann-Schwinger method takes it.
    """
    method: HelmholtzMethod | None
    """By default the direct method, unless the grid is large or that is over budget; then a
    sweep.
    """
    tolerance: float | None
    """The relative l2 residual at which a solve stops; by default 1e-6."""
    iterations: int | None
    """The most iterations of a solve; by default 500."""
    restart: int | None
    """The iterations after which GMRES restarts."""
    memory_budget: int | None
    """The most bytes for building the plan and solving a `batch`."""
    batch: int | None
    """The fields of one call that the budget allows for. Any number may be solved."""
    threads: int | None
    """Threads that factor and solve, even one field; by default 1."""
    pml_points: int | None
    """The points of the absorbing layer that are added on each side."""
    pml_strength: float | None
    """That layer's strength, in the speed's unit."""
    background_speed: float | None
    """The speed of incident fields; by default that on the grid's edge."""
    parts: Sequence[int | None] | None
    """The slabs, boxes or cells along each axis. None leaves an axis to the library."""
    sweep_axis: int | None
    """The axis along which slabs or layers follow one another."""
    form: SweepForm | None
    """How a sweep passes waves from slab to slab."""
    transmission: Transmission | None
    """The condition on the open sides of its slabs."""
    inner_pml_points: int | None
    """The points of the absorbing layers between subdomains."""
    damping: float | None
    """Slabs are built for omega + i damping."""
    compression: float | None
    """The relative error allowed in compressed fronts or Green's matrices; 0 keeps them dense."""
    overlap: int | None
    """The points by which the boxes of "additive-ddm" overlap."""
    steps: int | None
    """Its steps in one preconditioning."""
    without_gmres: bool | None
    """Whether it is a solver by itself."""
    inner_traces: bool | None
    """Whether "polarized-traces" iterates between a layer's cells too, instead of factoring."""
    simd: Simd | None
    """The instruction set; by default the best."""
    progress: Progress | None
    """Is told how much of the factoring is done, from 0 to 1."""


class HelmholtzSolution(NamedTuple):
    """Fields, and for each in C order how its solve went."""

    u: Array
    reports: list[Convergence]
    histories: list[Reals]
    """The relative residual after each iteration."""


class SolveCall:
    """The checked arrays of one solve. If it `is_strict`, it raises unless all fields converge."""

    def __init__(
        self, given: ArrayLike, name: str, shape: Shape, out: Array | None, is_strict: bool
    ) -> None:
        self.source, self.out, self.is_strict = dense(given, C64, name), out, is_strict
        self.fields = math.prod(leading(self.source, shape, name))
        self.u = target(out, self.source.shape, C64, self.source)
        self.history = np.empty((self.fields, 0 if is_strict else _HISTORY))

    def run(self, solve: Callable[..., None]) -> HelmholtzSolution:
        """`solve` takes the C function's arguments between the plan and the scratch."""
        ended = (h.convergence * self.fields)()
        attempt(
            partial(solve, self.fields, self.source, self.u, ended, self.history), self.is_strict
        )
        reports = [report(Convergence, each) for each in ended]
        histories = [
            row[: each.iterations].copy() for row, each in zip(self.history, reports, strict=True)
        ]
        return HelmholtzSolution(deliver(self.u, self.out), reports, histories)


class Helmholtz(Rebuilt):
    """Solves -ρ div(grad u / ρ) - k² u = f with outgoing waves, for any number of sources f.

    The wavenumber k is (omega / c)(1 + i / 2Q). `speed` is c on two or three axes, and `spacing` is
    the distance between points: one, or one for each axis. Time goes as exp(-i omega t).
    `HelmholtzOptions` describes the keywords. The grid's own error is in `summary.phase_error`.

    >>> plan = swallowtail.Helmholtz(np.ones((61, 61)), spacing=0.02, omega=10.0)
    >>> u = plan.solve(plan.point_source((30, 30)))
    >>> round(abs(complex(u[30, 55])), 2)  # |H₀(5)| / 4
    0.09
    """

    _family = "helmholtz"

    grid_shape: Shape
    spacing: tuple[float, ...]
    """Along each axis."""

    def __init__(
        self,
        speed: ArrayLike,
        spacing: float | Sequence[float],
        omega: float,
        **options: Unpack[HelmholtzOptions],
    ) -> None:
        self.grid_shape, wanted = helmholtz_options(speed, spacing, omega, options)
        self.spacing = (wanted.spacing_z, wanted.spacing_y, wanted.spacing_x)[
            -len(self.grid_shape) :
        ]
        self._create(wanted, options.get("progress"))

    @staticmethod
    def estimate(
        speed: ArrayLike,
        spacing: float | Sequence[float],
        omega: float,
        **options: Unpack[HelmholtzOptions],
    ) -> HelmholtzInfo:
        """The `summary` of the plan that these arguments would make, without factoring and whatever
        the budget.
        """
        wanted = helmholtz_options(speed, spacing, omega, options)[1]
        return query(HelmholtzInfo, h.helmholtz_info, c.helmholtz_estimate, wanted)

    @property
    def summary(self) -> HelmholtzInfo:
        """The plan's method and sizes, and the error of phase to expect."""
        return query(HelmholtzInfo, h.helmholtz_info, c.helmholtz_summary, self._handle.address)

    def point_source(self, indices: Sequence[int]) -> Array:
        """The f of a unit source at the point with these `indices`."""
        if len(indices) != len(self.grid_shape):
            raise ValueError(
                f"`indices` is {indices}, but the medium has {len(self.grid_shape)} axes"
            )
        f = np.zeros(self.grid_shape, C64)
        f[tuple(indices)] = 1 / math.prod(self.spacing)
        return f

    def solve(self, f: ArrayLike, *, out: Array | None = None) -> Array:
        """The field of each source. It raises `ConvergenceError` unless all meet the tolerance."""
        return self._solve("solve", f, "f", out, True).u

    def solve_with_report(self, f: ArrayLike, *, out: Array | None = None) -> HelmholtzSolution:
        """As `solve`, with reports in place of that error."""
        return self._solve("solve", f, "f", out, False)

    def scatter(self, incident: ArrayLike, *, out: Array | None = None) -> Array:
        """The field that the medium scatters from each `incident` wave of the background speed."""
        return self._solve("scatter", incident, "incident", out, True).u

    def scatter_with_report(
        self, incident: ArrayLike, *, out: Array | None = None
    ) -> HelmholtzSolution:
        """As `scatter`, with reports in place of a `ConvergenceError`."""
        return self._solve("scatter", incident, "incident", out, False)

    def record(self, survey: Survey) -> Array:
        """The field of each shot at its receivers, in the survey's `shape`.

        Like the other calls for a survey, it raises `ConvergenceError` unless every solve meets the
        tolerance.

        >>> water = np.full((81, 41), 1500.0)
        >>> plan = swallowtail.Helmholtz(water, 25.0, 2 * np.pi * 12, stencil="compact")
        >>> survey = swallowtail.Survey([[210, 490]], [[1460, 490]])  # ten wavelengths apart
        >>> from scipy.special import hankel1
        >>> bool(abs(plan.record(survey)[0, 0] / (0.25j * hankel1(0, 20 * np.pi)) - 1) < 0.01)
        True
        """
        data = np.empty(survey.shape, C64)
        c.helmholtz_record_c64(self._handle.address, self._survey(survey), data, h.convergence())
        return data

    @staticmethod
    def record_frequencies(
        speed: ArrayLike,
        spacing: float | Sequence[float],
        omegas: ArrayLike,
        survey: Survey,
        **options: Unpack[HelmholtzOptions],
    ) -> Array:
        """`record` at each of the `omegas`, along a first axis. It holds one frequency's plan at a
        time.
        """
        listed = vector(omegas, "omegas")
        # Each is checked before any is factored.
        for omega in listed:
            Helmholtz.estimate(speed, spacing, omega, **options)
        data = np.empty((len(listed), *survey.shape), C64)
        for own, omega in zip(data, listed, strict=True):
            own[...] = Helmholtz(speed, spacing, omega, **options).record(survey)
        return data

    def born(self, survey: Survey, change: ArrayLike) -> Array:
        """Born modelling: what a `change` of the speed at each point adds to the data, to first
        order.
        """
        given, data = shaped(change, F64, self.grid_shape, "change"), np.empty(survey.shape, C64)
        c.helmholtz_born_c64(
            self._handle.address, self._survey(survey), given, data, h.convergence()
        )
        return data

    def born_adjoint(self, survey: Survey, data: ArrayLike) -> Reals:
        """The adjoint of `born`, which is migration. In the inner product of data, the real part
        counts.
        """
        given, image = shaped(data, C64, survey.shape, "data"), np.empty(self.grid_shape)
        c.helmholtz_born_adjoint_c64(
            self._handle.address, self._survey(survey), given, image, h.convergence()
        )
        return image

    def misfit(self, survey: Survey, observed: ArrayLike) -> tuple[float, Reals]:
        """Half the sum of |data - `observed`|², and its derivative by the speed at each point."""
        given, gradient = shaped(observed, C64, survey.shape, "observed"), np.empty(self.grid_shape)
        return c.helmholtz_misfit_c64(
            self._handle.address, self._survey(survey), given, gradient, h.convergence()
        ), gradient

    def _survey(self, survey: Survey) -> h.survey_options:
        return survey_options(survey, len(self.grid_shape))

    def _solve(
        self, work: str, given: ArrayLike, name: str, out: Array | None, is_strict: bool
    ) -> HelmholtzSolution:
        call = SolveCall(given, name, self.grid_shape, out, is_strict)
        function, scratch = self._function(f"{work}_c64"), self._scratch_bytes(call.fields)
        return call.run(partial(self._handle.run, function, scratch))


def helmholtz_options(
    speed: ArrayLike, spacing: float | Sequence[float], omega: float, given: HelmholtzOptions
) -> tuple[Shape, h.helmholtz_options]:
    """The medium's shape, and the C options."""
    values = medium(speed, "speed")
    settings = keywords(given, HelmholtzOptions)
    settings |= {"progress": None, **extents(values.shape)}
    if (parts := settings.pop("parts", None)) is not None:
        if len(parts) != values.ndim:
            raise ValueError(f"`parts` is {parts}, but the medium has {values.ndim} axes")
        if 0 in parts:
            raise ValueError(
                f"`parts` is {parts}, but each must be positive, or None for the default"
            )
        settings |= extents(tuple(parts), ("parts_x", "parts_y", "parts_z"))
    if (axis := settings.get("sweep_axis")) is not None:
        settings["sweep_axis"] = values.ndim - axis_number(axis, values.ndim, "sweep_axis")
    for name in "quality", "density", "squared_index":
        settings |= property_members(settings.get(name), values.shape, name)
    spacings = shaped(spacing, F64, (values.ndim,) if np.ndim(spacing) else (), "spacing")
    settings |= dict(
        zip(
            ("spacing_x", "spacing_y", "spacing_z"),
            np.broadcast_to(spacings, values.ndim)[::-1],
            strict=False,
        )
    )
    return values.shape, c_options(h.helmholtz_options, speed=values, omega=omega, **settings)
