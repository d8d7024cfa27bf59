"""A scattering plan's matrix by SciPy, for tests and benchmarks."""

import numpy as np
from scipy import special

import swallowtail
from tools.arrays import Array


def dense_rows(plan: swallowtail.Scattering, wavelength: float, rows: Array) -> Array:
    """Those `rows` of Liu and Yang's matrix (2), over eta_0."""
    k, lengths, midpoints = 2 * np.pi / wavelength, plan.lengths, plan.midpoints @ [1, 1j]
    kernel: Array = special.hankel2(0, k * abs(midpoints[rows, None] - midpoints))
    logarithm = np.euler_gamma + np.log(k * lengths[rows] / 4) - 1
    kernel[np.arange(len(rows)), rows] = 1 - 2j / np.pi * logarithm
    kernel *= k * lengths / 4
    return kernel
