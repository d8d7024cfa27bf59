"""A scattering plan through the C ABI, for tests and benchmarks."""

import ctypes
from collections.abc import Sequence

import numpy as np
from scipy import special

from tools.arrays import Array
from tools.library import Plan, buffer, check, sizes, swt


class Scattering(Plan):
    """Each of the `curves` holds its vertices as x + i y."""

    def __init__(self, curves: Sequence[Array], **settings: float) -> None:
        vertices = np.concatenate(curves).astype(complex)
        counts = np.array([len(curve) for curve in curves], np.uintp)
        settings |= {"vertices": vertices.ctypes.data, "nvertices": len(vertices)}
        settings |= {"curves": counts.ctypes.data, "ncurves": len(counts)}
        super().__init__("scattering", None, **settings)
        self.wavenumber = 2 * np.pi / settings["wavelength"]
        self.report, self.info = swt.convergence(), swt.scattering_info()
        check(
            swt.scattering_summary(self.handle, ctypes.byref(self.info), ctypes.sizeof(self.info))
        )
        self.midpoints = np.full(self.info.segments, np.nan, complex)
        self.lengths = np.full(self.info.segments, np.nan)
        places = *buffer(self.midpoints.view(float)), *buffer(self.lengths)
        check(swt.scattering_segments_f64(self.handle, *places))

    def plane_wave(self, angle: float) -> Array:
        incident = np.full_like(self.midpoints, np.nan)
        check(swt.scattering_plane_wave_c64(self.handle, angle, *buffer(incident)))
        return incident

    def solve(self, incident: Array, currents: Array | None = None) -> Array:
        """Leaves its convergence in `report`."""
        currents = np.full_like(incident, np.nan) if currents is None else currents
        scratch = np.full(sizes(swt.scattering_solve_scratch_bytes, self.handle), 0xFF, np.uint8)
        data = *buffer(incident), *buffer(currents), ctypes.byref(self.report)
        check(swt.scattering_solve_c64(self.handle, *data, *buffer(scratch)))
        return currents

    def radiate(self, kind: str, currents: Array, places: Array) -> Array:
        """The `far_field` or `cross_section` at angles, or the `near_field` at points x + i y."""
        values = np.full(len(places), np.nan, float if kind == "cross_section" else complex)
        data = *buffer(currents), len(places), *buffer(places.view(float)), *buffer(values)
        check(self.function(f"{kind}_c64")(self.handle, *data))
        return values

    def dense_rows(self, rows: Array) -> Array:
        """Those `rows` of Liu and Yang's matrix (2), over eta_0, by SciPy."""
        k, lengths = self.wavenumber, self.lengths
        kernel: Array = special.hankel2(0, k * abs(self.midpoints[rows, None] - self.midpoints))
        logarithm = np.euler_gamma + np.log(k * lengths[rows] / 4) - 1
        kernel[np.arange(len(rows)), rows] = 1 - 2j / np.pi * logarithm
        kernel *= k * lengths / 4
        return kernel
