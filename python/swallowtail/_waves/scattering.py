"""Scattering from conducting curves."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._operators.base import Operator
from swallowtail._support.arrays import C64, F64, deliver, dense, floats, leading, target
from swallowtail._support.hints import Array, Dtype, Progress, Reals, Shape
from swallowtail._support.options import options, query, report
from swallowtail._support.plans import Rebuilt
from swallowtail._waves.solves import attempt
from swallowtail.choices import Simd
from swallowtail.reports import Convergence, ScatteringInfo


class Scattering(Rebuilt, Operator):
    """TM waves of one `wavelength` on perfectly conducting curves in the plane. Time goes as exp(i
    omega t).

    `curves` is an array of vertices, or a list of such arrays. Points are complex numbers x + iy,
    or have x and y along their last axis. A closed curve repeats its first vertex.
    `segments_per_wavelength` cuts longer segments. A solve ends at the relative residual
    `tolerance`, by default 1e-5, which is also the default `matrix_tolerance`. As an operator the
    plan is the impedance matrix.

    >>> circle = np.exp(2j * np.pi * np.arange(201) / 200)
    >>> plan = swallowtail.Scattering(circle, wavelength=1.0)
    >>> currents = plan.solve(plan.plane_wave(0.0))
    >>> round(float(plan.cross_section(currents, 0.0)), 1)  # about π times the radius
    3.2
    """

    _family = "scattering"

    midpoints: Reals
    """The x and y of each segment, after any subdivision."""
    lengths: Reals

    def __init__(
        self,
        curves: ArrayLike | Sequence[ArrayLike],
        wavelength: float,
        *,
        segments_per_wavelength: float | None = None,
        tolerance: float | None = None,
        matrix_tolerance: float | None = None,
        iterations: int | None = None,
        memory_budget: int | None = None,
        threads: int | None = None,
        simd: Simd | None = None,
        progress: Progress | None = None,
    ) -> None:
        listed = _curves(curves)
        vertices = np.concatenate(listed)
        wanted = options(
            h.scattering_options,
            vertices=vertices,
            nvertices=len(vertices),
            curves=np.array([len(curve) for curve in listed], np.uintp),
            ncurves=len(listed),
            wavelength=wavelength,
            segments_per_wavelength=segments_per_wavelength,
            tolerance=tolerance,
            matrix_tolerance=matrix_tolerance,
            iterations=iterations,
            memory_budget=memory_budget,
            threads=threads,
            simd=simd,
        )
        self._create(wanted, progress)

    def _describe(self) -> None:
        segments, _ = c.scattering_shape(self._handle.address)
        self._span(C64, (segments,), (segments,))
        self.midpoints, self.lengths = np.empty((segments, 2)), np.empty(segments)
        c.scattering_segments_f64(self._handle.address, self.midpoints, self.lengths)

    @property
    def summary(self) -> ScatteringInfo:
        """The size and the accuracy of the compressed matrix."""
        return query(ScatteringInfo, h.scattering_info, c.scattering_summary, self._handle.address)

    def plane_wave(self, angle: ArrayLike) -> Array:
        """At each segment, the wave that comes from each `angle`, in radians anticlockwise from the
        x axis.
        """
        angles = dense(angle, F64, "angle")
        incident = np.empty(angles.shape + self.input_shape, C64)
        for place, own in np.ndenumerate(angles):
            c.scattering_plane_wave_c64(self._handle.address, own, incident[place])
        return incident

    def solve(self, incident: ArrayLike, *, out: Array | None = None) -> Array:
        """The currents that each `incident` field drives. It raises `ConvergenceError` if a solve
        fails.
        """
        return self._solve(incident, out, True)[0]

    def solve_with_report(
        self, incident: ArrayLike, *, out: Array | None = None
    ) -> tuple[Array, list[Convergence]]:
        """As `solve`, with a report for each field in place of that error."""
        return self._solve(incident, out, False)

    def _solve(
        self, incident: ArrayLike, out: Array | None, is_strict: bool
    ) -> tuple[Array, list[Convergence]]:
        source = dense(incident, C64, "incident")
        lead = leading(source, self.input_shape, "incident")
        currents, ended, reports = target(out, source.shape, C64, source), h.convergence(), []
        solve = partial(
            self._handle.run,
            c.scattering_solve_c64,
            c.scattering_solve_scratch_bytes(self._handle.address),
        )
        for place in np.ndindex(lead):
            attempt(partial(solve, source[place], currents[place], ended), is_strict)
            reports.append(report(Convergence, ended))
        return deliver(currents, out), reports

    def far_field(self, currents: ArrayLike, angles: ArrayLike) -> Array:
        """The pattern F at these `angles`. Far away, the field is F sqrt(2i / (π k r))
        exp(-i k r).
        """
        places = dense(angles, F64, "angles")
        return self._radiate("far_field", currents, places, places.shape, C64)

    def cross_section(self, currents: ArrayLike, angles: ArrayLike) -> Reals:
        """The radar cross-section 4 |F|² / k at these `angles`, which in the plane is a width."""
        places = dense(angles, F64, "angles")
        return self._radiate("cross_section", currents, places, places.shape, F64)

    def near_field(self, currents: ArrayLike, points: ArrayLike) -> Array:
        """The scattered field at any `points`, by a direct sum."""
        places = _planar(points, "points")
        return self._radiate("near_field", currents, places, places.shape[:-1], C64)

    def _radiate(
        self, name: str, currents: ArrayLike, places: Array, shape: Shape, dtype: Dtype
    ) -> Array:
        source = dense(currents, C64, "currents")
        lead = leading(source, self.input_shape, "currents")
        values, function = np.empty(lead + shape, dtype), self._function(f"{name}_c64")
        for place in np.ndindex(lead):
            own = values[(*place, ...)]
            function(self._handle.address, source[place], own.size, places, own)
        return values


def _planar(points: ArrayLike, name: str) -> Array:
    """With x and y along the last axis."""
    array = floats(points, name)
    if array.dtype.kind == "c":
        array = np.stack([array.real, array.imag], axis=-1)
    leading(array, (2,), name)
    return dense(array, F64, name)


def _curves(curves: Any) -> list[Array]:
    """The vertices of each curve, with the shape (n, 2)."""
    if not len(curves):
        raise ValueError("`curves` is empty")
    is_one = _planar(curves[0], "curves").ndim == 1 if np.ndim(curves[0]) else True
    listed = [_planar(curve, "curves") for curve in ([curves] if is_one else curves)]
    if any(curve.ndim != 2 for curve in listed):
        raise ValueError("each of the `curves` needs the shape (vertices, 2), or complex vertices")
    return listed
