"""Times interpolative decompositions beside SciPy's: one thread, f64."""

import ctypes
import sys
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.linalg.interpolative import interp_decomp

from benches.report import Report, Scale
from benches.timing import best_times
from tools.arrays import Array
from tools.decomposition import column_error
from tools.library import buffer, check, options, sizes, swt

SIZE = 1024
TOLERANCE = 1e-10
# SciPy bounds pivots rather than the residual, so its error may be somewhat past the tolerance.
PEER_SLACK = 10


def bind(matrix: Array, randomised: bool) -> Callable[[], tuple[int, Array, Array]]:
    """As `peer`, by the C ABI, which alone lets a caller reuse the buffers."""
    method = swt.ID_RANDOMISED if randomised else swt.ID_DETERMINISTIC
    wanted, outcome = (
        ctypes.byref(options("id", tolerance=TOLERANCE, method=method)),
        swt.id_outcome(),
    )
    n = len(matrix)
    length, scratch_bytes = sizes(swt.id_sizes, n, n, swt.TYPE_F64, wanted, count=2)
    arrays = np.empty(n, np.uintp), np.empty(length), np.empty(scratch_bytes, np.uint8)
    pointers = [part for array in arrays for part in buffer(array)]

    def run() -> tuple[int, Array, Array]:
        check(
            swt.id_of_matrix_f64(
                n, n, *buffer(matrix.T), n, wanted, ctypes.byref(outcome), *pointers
            )
        )
        rank = outcome.rank
        return rank, arrays[0], arrays[1][: rank * (n - rank)].reshape(n - rank, rank).T

    return run


def peer(matrix: Array, randomised: bool) -> tuple[int, Array, Array]:
    rank, order, interpolation = interp_decomp(matrix, TOLERANCE, rand=randomised, rng=0)
    return rank, order, interpolation


def row(points: str, x: Array, randomised: bool, seconds: float) -> list[object]:
    matrix = np.asfortranarray(np.cos(200 * np.outer(x, x)))
    ours = bind(matrix, randomised)
    rivals: dict[str, Callable[[], object]] = {
        "ours": ours,
        "by columns": partial(peer, matrix, randomised),
        "by rows": partial(peer, np.ascontiguousarray(matrix), randomised),
    }
    times = best_times(rivals, seconds)
    our_time = times.pop("ours")
    peer_time = min(times.values())

    found = ours(), peer(matrix, randomised)
    errors = [column_error(matrix, order, interpolation) for _, order, interpolation in found]
    if not (errors[0] <= TOLERANCE and errors[1] <= PEER_SLACK * TOLERANCE):
        sys.exit(f"Errors of {errors[0]:.1e} and SciPy's {errors[1]:.1e} miss {TOLERANCE}.")
    ratio = peer_time / our_time
    return [
        points,
        "randomised" if randomised else "deterministic",
        f"{1e3 * our_time:.1f}",
        f"{1e3 * peer_time:.1f}",
        f"{ratio:.1f}",
        f"{found[0][0]}, {found[1][0]}",
        f"{errors[0]:.1e}, {errors[1]:.1e}",
    ]


def decompositions(scale: Scale, report: Report) -> None:
    """Interpolative decompositions"""
    size = 256 if scale.quick else SIZE
    report.say(
        f"The {size} by {size} matrix cos(200 x_i x_j), x on [0, 1], at {TOLERANCE}, beside "
        "SciPy's better layout. Our buffers are reused, while SciPy allocates its own. Ranks and "
        "Frobenius errors are ours, then SciPy's."
    )
    grids = {"equispaced": np.linspace(0, 1, size), "random": np.random.default_rng(0).random(size)}
    report.table(
        ["x", "Method", "Swallowtail, ms", "SciPy, ms", "Ratio", "Ranks", "Errors"],
        (row(*grid, rand, scale.seconds(1)) for grid in grids.items() for rand in (False, True)),
    )
