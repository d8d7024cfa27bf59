"""A Helmholtz plan's matrix by SciPy, for tests and benchmarks."""

from functools import reduce
from itertools import combinations
from typing import Any

import numpy as np
from scipy import sparse

from tools.arrays import Array


def matrix(
    speed: Array,
    spacing: float,
    omega: float,
    points: int,
    strength: float,
    is_compact: bool = False,
) -> Any:
    """The manual's standard matrix, on the grid with its layer of so many `points`.

    If it `is_compact`, it also has the compact one's mixed differences, as at long wavelengths.
    """
    width, stretches, differences = (points + 1) * spacing, [], []
    for extent in speed.shape:
        halves = np.arange(-2 * points - 1, 2 * (extent + points)) / 2
        depth = spacing * np.maximum(np.maximum(-halves, halves - (extent - 1)), 0)
        stretch = 1 + 1j * strength / (width * omega) * (depth / width) ** 2
        n = extent + 2 * points
        slope = (sparse.eye(n + 1, n) - sparse.eye(n + 1, n, -1)) / spacing
        stretches.append(sparse.diags(stretch[1::2]))
        differences.append(slope.T @ sparse.diags(1 / stretch[::2]) @ slope)
    squares = (omega / np.pad(speed, points, "edge").ravel()) ** 2
    total = -reduce(sparse.kron, stretches) @ sparse.diags(squares)
    weights = [1, -(spacing**2) / 6, spacing**4 / 30] if is_compact else [1]
    for count, weight in enumerate(weights, 1):
        for axes in combinations(range(speed.ndim), count):
            factors = [
                (differences if axis in axes else stretches)[axis] for axis in range(speed.ndim)
            ]
            total += weight * reduce(sparse.kron, factors)
    total = sparse.csc_matrix(total)
    total.eliminate_zeros()
    return total
