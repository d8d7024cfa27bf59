"""A Helmholtz plan through the C ABI, and its matrix by SciPy, for tests and benchmarks."""

import ctypes
from functools import reduce
from typing import Any

import numpy as np
from scipy import sparse

from tools.arrays import Array
from tools.library import Plan, buffer, check, swt

HISTORY = 500


def grid_settings(speed: Array) -> dict[str, float]:
    """An array's last axis is x."""
    extents = zip(("nx", "ny", "nz"), speed.shape[::-1], strict=False)
    return {"speed": buffer(speed)[0], **dict(extents)}


class Helmholtz(Plan):
    def __init__(self, speed: Array, /, **settings: float) -> None:
        super().__init__("helmholtz", None, **grid_settings(speed) | settings)
        self.info = swt.helmholtz_info()
        check(swt.helmholtz_summary(self.handle, ctypes.byref(self.info), ctypes.sizeof(self.info)))

    def solve(self, given: Array, work: str = "solve") -> Array:
        """Leaves the `status`, which may be that of no convergence, `reports` and `history`."""
        given, fields = np.ascontiguousarray(given, complex), given.size // self.info.points
        found, self.history = np.full_like(given, np.nan), np.full((fields, HISTORY), np.nan)
        self.reports = (swt.convergence * fields)()
        # Pages that a solve does not reach then take no memory.
        size = ctypes.c_size_t()
        check(swt.helmholtz_scratch_bytes(self.handle, fields, ctypes.byref(size)))
        scratch = np.empty(size.value, np.uint8)
        data = *buffer(given), *buffer(found), self.reports, fields, *buffer(self.history)
        self.status = self.function(f"{work}_c64")(self.handle, fields, *data, *buffer(scratch))
        if self.status != swt.ERROR_NOT_CONVERGED:
            check(self.status)
        return found


def matrix(speed: Array, spacing: float, omega: float, points: int, strength: float) -> Any:
    """The manual's matrix, on the grid with its layer of so many `points`."""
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
    for axis, difference in enumerate(differences):
        total += reduce(sparse.kron, [*stretches[:axis], difference, *stretches[axis + 1 :]])
    total = sparse.csc_matrix(total)
    total.eliminate_zeros()
    return total
