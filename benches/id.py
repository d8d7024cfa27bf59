"""Times interpolative decompositions beside SciPy's: one thread, f64."""

import sys
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.linalg.interpolative import interp_decomp

from benches.report import Report, Scale
from benches.timing import best_times
from tools.arrays import Array
from tools.decomposition import Decomposition, column_error
from tools.library import swt

SIZE = 1024
TOLERANCE = 1e-10
# SciPy bounds pivots rather than the residual, so its error may be somewhat past the tolerance.
PEER_SLACK = 10


def peer(matrix: Array, randomised: bool) -> tuple[int, Array, Array]:
    rank, order, interpolation = interp_decomp(matrix, TOLERANCE, rand=randomised, rng=0)
    return rank, order, interpolation


def row(points: str, x: Array, randomised: bool, seconds: float) -> list[object]:
    matrix = np.asfortranarray(np.cos(200 * np.outer(x, x)))
    method = swt.ID_RANDOMISED if randomised else swt.ID_DETERMINISTIC
    ours = Decomposition(matrix, tolerance=TOLERANCE, method=method)
    rivals: dict[str, Callable[[], object]] = {
        "ours": ours.run,
        "by columns": partial(peer, matrix, randomised),
        "by rows": partial(peer, np.ascontiguousarray(matrix), randomised),
    }
    times = best_times(rivals, seconds)
    our_time = times.pop("ours")
    peer_time = min(times.values())

    rank, order, interpolation = peer(matrix, randomised)
    errors = ours.true_error(), column_error(matrix, order, interpolation)
    if not (errors[0] <= TOLERANCE and errors[1] <= PEER_SLACK * TOLERANCE):
        sys.exit(f"Errors of {errors[0]:.1e} and SciPy's {errors[1]:.1e} miss {TOLERANCE}.")
    ratio = peer_time / our_time
    return [
        points,
        "randomised" if randomised else "deterministic",
        f"{1e3 * our_time:.1f}",
        f"{1e3 * peer_time:.1f}",
        f"{ratio:.1f}",
        f"{ours.outcome.rank}, {rank}",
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
