"""Media and data on the periodic unit square, for tests and benchmarks of time steps."""

import numpy as np

from tools.arrays import Array


def points(n: int) -> Array:
    """The coordinates of the periodic unit square's grid; an array's last axis is x."""
    return np.indices((n, n))[::-1] / n


def checkerboard(n: int) -> Array:
    """The medium of the published cases."""
    x, y = 2 * np.pi * points(n)
    return np.asarray(1 + 0.25 * np.sin(x) * np.sin(y))


def noise(n: int, band: int, seed: int) -> Array:
    """Real, and white up to `band` along each axis."""
    within = np.abs(np.fft.fftfreq(n, 1 / n)) <= band
    white = np.fft.fft2(np.random.default_rng(seed).standard_normal((n, n)))
    return np.ascontiguousarray(np.fft.ifft2(white * np.outer(within, within)).real)
