"""Times scattering from a semicircle beside a dense LU factorization: one thread, f64."""

import multiprocessing
import sys
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version

import numpy as np
from scipy import linalg

from benches.machine import resident
from benches.report import Report, Scale, ratio
from benches.timing import timed
from swallowtail import Scattering
from tools.arrays import Array, relative_error
from tools.scattering import dense_rows

TOLERANCE = 1e-5
WAVELENGTH, ANGLE = 1.0, 1.0
RUNS = 3
SIZES, DENSE_SIZE = (12_500, 25_000, 50_000), 10_000


@dataclass
class Run:
    """Seconds, and megabytes."""

    build: float
    solve: float
    iterations: int
    residual: float
    stored: float
    # The process's peak, and how much of that it held before.
    peak: float
    baseline: float

    @property
    def time(self) -> float:
        return self.build + self.solve

    @property
    def memory(self) -> float:
        return self.peak - self.baseline


def semicircle(n: int) -> Scattering:
    """Liu and Yang's, with 20 segments a wavelength."""
    vertices = n / (20 * np.pi) * np.exp(1j * np.linspace(0, np.pi, n + 1))
    return Scattering(vertices, WAVELENGTH, tolerance=TOLERANCE)


def run(n: int) -> Run:
    baseline = resident("VmRSS")
    plan, build = timed(partial(semicircle, n))
    incident = plan.plane_wave(ANGLE)
    (currents, (ended,)), solve = timed(partial(plan.solve_with_report, incident))
    peak, rows = resident("VmHWM"), np.random.default_rng(0).integers(n, size=32)
    residual = relative_error(dense_rows(plan, WAVELENGTH, rows) @ currents, incident[rows])
    stored = plan.summary.stored_bytes / 1e6
    return Run(build, solve, ended.iterations, residual, stored, peak, baseline)


def fastest_runs(sizes: tuple[int, ...]) -> list[Run]:
    """The sizes take turns, each time in a new process."""
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        runs = pool.map(run, RUNS * sizes, 1)
    if not all(each.residual < 3 * TOLERANCE for each in runs):
        sys.exit(f"A residual misses {TOLERANCE}: {runs}")
    return [min(runs[i :: len(sizes)], key=lambda each: each.time) for i in range(len(sizes))]


def dense(n: int) -> tuple[float, float]:
    """The time of LAPACK's factorization and solve, and how far our currents are from its."""
    plan = semicircle(n)
    incident, row = plan.plane_wave(ANGLE), dense_rows(plan, WAVELENGTH, np.arange(1))[0]
    # Equal segments on a circle make a symmetric Toeplitz matrix; neither solver makes use of that.
    matrix = linalg.toeplitz(row, row).T

    def solve() -> Array:
        factors = linalg.lu_factor(matrix, overwrite_a=True, check_finite=False)
        return np.asarray(linalg.lu_solve(factors, incident, check_finite=False))

    currents, seconds = timed(solve)
    return seconds, relative_error(plan.solve(incident), currents)


def compare(scale: Scale, report: Report) -> None:
    """Scattering from curves"""
    sizes, dense_size = ((300, 600, 1200), 1000) if scale.quick else (SIZES, DENSE_SIZE)
    *runs, beside = fastest_runs((*sizes, dense_size))
    report.say(f"SciPy {version('scipy')}.")
    report.say(
        f"A plane wave on a semicircle of N segments, 20 to a wavelength, at tolerance {TOLERANCE} "
        f"on one thread. The shortest of {RUNS} runs counts. Peak memory is a whole Python "
        "process's; its growth leaves out what that held before. The residual is that of 32 exact "
        "rows."
    )
    rows = []
    for n, now, before in zip(sizes, runs, [None, *runs], strict=False):
        growth = (now.time / before.time, now.memory / before.memory) if before else ()
        time, memory = [f"{factor:.2f}" for factor in growth] or ["", ""]
        times = f"{now.build:.2f}", f"{now.solve:.2f}", now.iterations, time
        rows.append(
            [n, *times, f"{now.stored:.0f}", f"{now.peak:.0f}", memory, f"{now.residual:.0e}"]
        )
    titles = ["N", "Build, s", "Solve, s", "Iterations", "Growth of time", "Matrix, MB", "Peak, MB"]
    report.table([*titles, "Growth of memory", "Residual"], rows)

    seconds, difference = dense(dense_size)
    if not difference < 100 * TOLERANCE:
        sys.exit(f"The currents differ from the dense solution by {difference}.")
    report.say(
        "Dense LU is LAPACK's `zgetrf` and `zgetrs` through SciPy, in place and run once. Its time "
        "leaves out filling the matrix, and ours includes it."
    )
    cells = f"{beside.time:.2f}", f"{seconds:.1f}", ratio(seconds / beside.time)
    titles = ["N", "Build and solve, s", "Dense LU, s", "Ratio", "Difference of the currents"]
    report.table(titles, [[dense_size, *cells, f"{difference:.0e}"]])
