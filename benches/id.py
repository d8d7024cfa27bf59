"""Times interpolative decompositions beside SciPy's: one thread, f64."""

import argparse
import sys
from collections.abc import Callable
from functools import partial
from importlib.metadata import version

import numpy as np
from scipy.linalg.interpolative import interp_decomp
from threadpoolctl import threadpool_limits

from benches.timing import best_times, hardware, table_head, table_row
from tools.decomposition import Decomposition, column_error
from tools.library import Array, swt

SIZE = 1024
TOLERANCE = 1e-10
# SciPy bounds pivots rather than the residual, so its error may be somewhat past the tolerance.
PEER_SLACK = 10
TARGET = 3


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
        f"{ratio:.1f}" + ("" if ratio >= TARGET else f" (below {TARGET})"),
        f"{ours.outcome.rank}, {rank}",
        f"{errors[0]:.1e}, {errors[1]:.1e}",
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=3, help="least time spent on each row")
    seconds = parser.parse_args().seconds

    libraries = f"Swallowtail {swt.version().decode()} beside SciPy {version('scipy')}"
    print(f"{libraries}, on {hardware()}, with {swt.simd_name(swt.simd_best()).decode()}.")
    print(f"The {SIZE} x {SIZE} matrix cos(200 x_i x_j), x on [0, 1], at {TOLERANCE}; one thread.")
    print("Shortest times, taken in turns, of SciPy's better layout. Our buffers are reused, while")
    print("SciPy allocates its own. Ranks and Frobenius errors are ours, then SciPy's.\n")
    print(table_head(["x", "Method", "Swallowtail, ms", "SciPy, ms", "Ratio", "Ranks", "Errors"]))
    grids = {"equispaced": np.linspace(0, 1, SIZE), "random": np.random.default_rng(0).random(SIZE)}
    with threadpool_limits(1):
        for points, x in grids.items():
            for randomised in (False, True):
                print(table_row(row(points, x, randomised, seconds)), flush=True)


if __name__ == "__main__":
    main()
