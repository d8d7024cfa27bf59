"""Published media with caustics, for tests and benchmarks of Green's functions."""

import numpy as np
from scipy.linalg import solve_banded

from tools.arrays import Array


def sinusoid(parts: int = 1) -> Array:
    """Luo, Qian and Burridge's example 1, with a spacing of 0.01 / `parts`. Depth comes first."""
    z, x = np.indices((200 * parts + 1, 100 * parts + 1)) * 0.01 / parts
    return np.asarray(1 + 0.2 * np.sin(3 * np.pi * (x + 0.05)) * np.sin(np.pi * z / 2))


def _vinje(radii: Array) -> Array:
    """The speed at these distances from the centre of Vinje's lens."""
    return np.asarray(3 - 1.75 * np.exp(-(radii**2) / 0.64))


def vinje(points: int) -> Array:
    """Their example 3, on so many `points` along each side of a cube of 2 km."""
    return _vinje(np.linalg.norm(np.indices((points,) * 3) * 2 / (points - 1) - 1, axis=0))


def vinje_field(source: Array, targets: Array, omega: float) -> Array:
    """The Green's function in Vinje's model, between places in km, by finite differences.

    The lens is a sphere, so each Legendre degree l has its own equation along the radius,
    -g'' + (l (l + 1) / r² - k²) g = δ. That allows hundreds of points a wavelength.
    """
    start, ends = source - 1, targets - 1
    own, radii = np.linalg.norm(start), np.linalg.norm(ends, axis=-1).clip(1e-9)
    cosines = ends @ start / (own * radii)
    at = round(own * omega * 40)
    step = own / at
    r = step * np.arange(1, 3.5 / step)
    # Past 2.5 km the wave is absorbed.
    k = omega / _vinje(r) + 30j * (r - 2.5).clip(0) ** 3
    bands = np.full((3, len(r)), -1 / step**2, complex)
    field = np.zeros(radii.shape, complex)
    force = (np.arange(1, len(r) + 1) == at) / step
    before, legendre = np.zeros_like(cosines), np.ones_like(cosines)
    # Degrees past k r only sharpen the source, and are filtered out smoothly.
    degrees = round(2 * omega) + 60
    for n in range(degrees):
        bands[1] = 2 / step**2 + n * (n + 1) / r**2 - k**2
        radial = np.interp(radii, r, solve_banded((1, 1), bands, force) / r)
        field += (2 * n + 1) * np.exp(-20 * (n / degrees) ** 8) * radial * legendre
        before, legendre = legendre, ((2 * n + 1) * cosines * legendre - n * before) / (n + 1)
    return np.asarray(field / (4 * np.pi * own))
