"""The true error of an interpolative decomposition, for tests and benchmarks."""

import numpy as np

from tools.arrays import Array


def column_error(matrix: Array, order: Array, interpolation: Array) -> float:
    """The relative error of a decomposition by columns, in the Frobenius norm."""
    skeleton, rest = np.split(matrix[:, order], [len(interpolation)], axis=1)
    return float(np.linalg.norm(rest - skeleton @ interpolation) / np.linalg.norm(matrix))
