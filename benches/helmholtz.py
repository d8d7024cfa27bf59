"""Times the Helmholtz solvers, beside SciPy's sparse LU and on two threads."""

import multiprocessing
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version

import numpy as np
from scipy.sparse.linalg import splu
from threadpoolctl import threadpool_limits

from benches.machine import resident
from benches.report import Report, Scale, ratio
from benches.timing import best_times, timed
from swallowtail import Helmholtz, HelmholtzOptions
from swallowtail.choices import HelmholtzMethod
from tools.arrays import Array, relative_error
from tools.helmholtz import matrix

TOLERANCE = 1e-6
FINITE_DIFFERENCES: list[HelmholtzMethod] = [
    "direct",
    "sweep",
    "additive-sweep",
    "additive-ddm",
    "polarized-traces",
]
METHODS: list[HelmholtzMethod] = [*FINITE_DIFFERENCES, "lippmann-schwinger"]
# The default C at the edge's speed.
STRENGTH = 25 * 1.25
# SuperLU's defaults, and what suits a symmetric pattern.
PEER_SETTINGS: dict[str, dict[str, object]] = {
    "defaults": {},
    "symmetric mode": {
        "permc_spec": "MMD_AT_PLUS_A",
        "diag_pivot_thresh": 0.0,
        "options": {"SymmetricMode": True},
    },
}


@dataclass
class Run:
    """Seconds, and megabytes."""

    build: float
    solve: float
    iterations: int
    memory: float
    field: Array
    pml_points: int = 0

    @property
    def time(self) -> float:
        return self.build + self.solve

    def cells(self) -> list[object]:
        return [f"{self.build:.2f}", f"{self.solve:.2f}", self.iterations, f"{self.memory:.0f}"]


class Lens:
    """Liu and Ying's lens and shot on the unit square or cube; 8 points a wavelength at c = 1."""

    def __init__(self, n: int, dim: int) -> None:
        self.spacing, self.omega = 1 / (n + 1), 2 * np.pi * (n + 1) / 8
        x = (np.indices((n,) * dim) + 1) * self.spacing - 0.5
        self.speed = 1.25 * (1 - 0.4 * np.exp(-32 * (x**2).sum(0)))
        x[0] += 3 / 8
        self.source = np.exp(-((4 * self.omega / np.pi) ** 2) * (x**2).sum(0)).astype(complex)


def ours(method: HelmholtzMethod, n: int, dim: int = 2, compression: float | None = None) -> Run:
    lens = Lens(n, dim)
    settings = HelmholtzOptions(
        method=method, tolerance=TOLERANCE, pml_strength=STRENGTH, compression=compression
    )
    baseline = resident("VmRSS")
    plan, build = timed(lambda: Helmholtz(lens.speed, lens.spacing, lens.omega, **settings))
    (field, (ended,), _), solve = timed(partial(plan.solve_with_report, lens.source))
    if not ended.converged:
        raise RuntimeError(f"{method} did not converge at n = {n}")
    memory = resident("VmHWM") - baseline
    return Run(build, solve, ended.iterations, memory, field, plan.summary.pml_points)


def peer(name: str, n: int, points: int) -> Run:
    lens = Lens(n, 2)
    system = matrix(lens.speed, lens.spacing, lens.omega, points, STRENGTH)
    given, baseline = np.pad(lens.source, points), resident("VmRSS")
    with threadpool_limits(1):
        factors, build = timed(partial(splu, system, **PEER_SETTINGS[name]))
        field, solve = timed(partial(factors.solve, given.ravel()))
    field = field.reshape(given.shape)[points:-points, points:-points]
    return Run(build, solve, 1, resident("VmHWM") - baseline, field)


def apart(work: Callable[[], Run], runs: int = 1) -> Run:
    """The fastest of some runs, each in a new process."""
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        return min((pool.apply(work) for _ in range(runs)), key=lambda run: run.time)


def require_agreement(runs: Iterable[Run], exact: Run) -> None:
    worst = max(relative_error(run.field, exact.field) for run in runs)
    if not worst < 10 * TOLERANCE:
        sys.exit(f"A field differs from the direct one by {worst}.")


TITLES = ["Set-up, s", "Solve, s", "Iterations", "Peak, MB"]


def plane(scale: Scale, report: Report) -> None:
    """Helmholtz in two dimensions"""
    sizes = (31, 63, 127) if scale.quick else (255, 511, 1023)
    report.say(f"SciPy {version('scipy')}.")
    report.say(
        "The medium is the lens of Liu and Ying's *Additive Sweeping Preconditioner*, on n x n "
        "points with 6 to the shortest wavelength, and the source is their shot. Each method has "
        f"its defaults, one thread and tolerance {TOLERANCE}; the shorter of two runs counts. The "
        "peak is what set-up and one solve add to a process. Growth is from the smallest size."
    )
    rows, largest = [], {}
    for method in METHODS:
        runs = [apart(partial(ours, method, n), 2) for n in sizes]
        largest[method], first = runs[-1], runs[0].time / sizes[0] ** 2
        for n, run in zip(sizes, runs, strict=True):
            rows.append([f"`{method}`", n, *run.cells(), f"{run.time / n**2 / first:.2f}"])
    report.table(["Method", "n", *TITLES, "Growth of time for each point"], rows)

    points = largest["direct"].pml_points
    peers = {name: apart(partial(peer, name, sizes[-1], points)) for name in PEER_SETTINGS}
    require_agreement(
        [*map(largest.__getitem__, FINITE_DIFFERENCES), *peers.values()], largest["direct"]
    )
    report.say(
        f"SciPy's `splu` gets the same matrix at n = {sizes[-1]}, ready made; our times include "
        "making it. Symmetric mode orders by minimum degree and pivots on the diagonal. A ratio is "
        "the faster setting's set-up and solve over ours."
    )
    report.table(["`splu`", *TITLES], [[name, *run.cells()] for name, run in peers.items()])
    best = min(run.time for run in peers.values())
    ratios = [ratio(best / largest[method].time) for method in FINITE_DIFFERENCES]
    report.table([f"`{method}`" for method in FINITE_DIFFERENCES], [ratios])


def space(scale: Scale, report: Report) -> None:
    """Helmholtz in three dimensions"""
    n = 16 if scale.quick else 64
    report.say(f"The same lens as a ball, on {n} x {n} x {n} points, run once.")
    runs = {
        "`direct`": apart(partial(ours, "direct", n, 3)),
        "`sweep`": apart(partial(ours, "sweep", n, 3)),
        "`sweep`, compression 0.01": apart(partial(ours, "sweep", n, 3, compression=0.01)),
        "`additive-sweep`": apart(partial(ours, "additive-sweep", n, 3)),
    }
    direct = runs["`direct`"]
    require_agreement(runs.values(), direct)
    rows = [[name, *run.cells(), f"{run.memory / direct.memory:.2f}"] for name, run in runs.items()]
    report.table(["Method", *TITLES, "Share of the direct method's"], rows)


def threads(scale: Scale, report: Report) -> None:
    """One Helmholtz solve on two threads"""
    sizes = {2: 63, 3: 10} if scale.quick else {2: 767, 3: 32}
    report.say(
        "The same lens and shot, with each method's defaults. One thread and two take turns, and "
        "each one's shortest time counts. Their fields are checked to have the same bits."
    )
    rows = []
    for dim, n in sizes.items():
        lens = Lens(n, dim)
        for method in METHODS if dim == 2 else FINITE_DIFFERENCES:
            build = partial(Helmholtz, lens.speed, lens.spacing, lens.omega, method=method)
            solves = {count: partial(build(threads=count).solve, lens.source) for count in (1, 2)}
            if not np.array_equal(solves[1](), solves[2]()):
                sys.exit(f"Threads change the field of {method}.")
            one, two = best_times(solves, scale.seconds(1.5)).values()
            points = " x ".join([str(n)] * dim)
            rows.append([points, f"`{method}`", f"{one:.3f}", f"{two:.3f}", ratio(one / two)])
    report.table(["Points", "Method", "One thread, s", "Two, s", "Gain"], rows)
