"""Interpolative decompositions through the C ABI; for tests and benchmarks."""

import ctypes

import numpy as np

from tools.arrays import Array
from tools.library import buffer, check, options, sizes, suffix, swt


class Decomposition:
    """The arguments and results of `swt_id_of_matrix` for one column-major matrix."""

    def __init__(self, matrix: Array, **settings: float) -> None:
        self.matrix, self.options = matrix, options("id", **settings)
        self.by_rows = self.options.side == swt.ID_ROWS
        data_type = getattr(swt, f"TYPE_{suffix(matrix).upper()}")
        query = *matrix.shape, data_type, ctypes.byref(self.options)
        entries, scratch = sizes(swt.id_sizes, *query, count=2)
        self.outcome = swt.id_outcome()
        self.order = np.zeros(matrix.shape[0 if self.by_rows else 1], np.uintp)
        self.interpolation = np.full(entries, np.nan, matrix.dtype)
        self.scratch = np.full(scratch, 0xFF, np.uint8)

    def tail(self) -> list[object]:
        """The arguments from `options` on."""
        arrays = self.order, self.interpolation, self.scratch
        singles = ctypes.byref(self.options), ctypes.byref(self.outcome)
        return [*singles, *(part for array in arrays for part in buffer(array))]

    def run(self) -> None:
        function = getattr(swt, f"id_of_matrix_{suffix(self.matrix)}")
        rows, cols = self.matrix.shape
        check(function(rows, cols, *buffer(self.matrix.T), rows, *self.tail()))

    def true_error(self) -> float:
        rank, rest = self.outcome.rank, len(self.order) - self.outcome.rank
        interpolation = self.interpolation[: rank * rest].reshape(rest, rank).T
        return column_error(
            self.matrix.T if self.by_rows else self.matrix, self.order, interpolation
        )


def column_error(matrix: Array, order: Array, interpolation: Array) -> float:
    """The relative error of a decomposition by columns, in the Frobenius norm."""
    skeleton, rest = np.split(matrix[:, order], [len(interpolation)], axis=1)
    return float(np.linalg.norm(rest - skeleton @ interpolation) / np.linalg.norm(matrix))
