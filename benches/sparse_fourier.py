"""Times the sparse Fourier transform beside FINUFFT's type 3: one thread, f64."""

import multiprocessing
import sys
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path

import finufft
import numpy as np

from benches.machine import resident
from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times, timed
from swallowtail import SparseFourier
from tools.arrays import Array, relative_error

TOLERANCE = 1e-5
FFTW_MEASURE = 0
# With 0, FINUFFT chooses.
UPSAMPLING = (0.0, 1.25, 2.0)
Transform = Callable[[], Array]


class Case:
    """Ying's two ellipses, with 16 n points on each."""

    def __init__(self, n: int) -> None:
        angles = np.linspace(0, 2 * np.pi, 16 * n, endpoint=False)
        circle = np.column_stack([np.cos(angles), np.sin(angles)])
        self.n, self.k, self.x = (
            n,
            n * (0.5 + circle * [0.3, 0.45]),
            n * (0.5 + circle * [0.45, 0.3]),
        )
        self.f = np.random.default_rng(0).standard_normal(32 * n).view(complex)

    def error(self, u: Array) -> float:
        rows = np.random.default_rng(1).integers(len(u), size=200)
        exact = [np.exp(2j * np.pi / self.n * (self.k @ x)) @ self.f for x in self.x[rows]]
        return relative_error(u[rows], np.array(exact))

    def ours(self) -> Transform:
        plan = SparseFourier(self.x, self.k, self.n, tolerance=TOLERANCE)
        return partial(plan.apply, self.f, out=np.empty_like(self.f))

    def peer(self, **settings: float) -> Transform:
        plan = finufft.Plan(3, 2, eps=TOLERANCE, isign=1, nthreads=1, **settings)
        k, x = self.k.T.copy(), (2 * np.pi / self.n * self.x).T.copy()
        plan.setpts(x=k[0], y=k[1], s=x[0], t=x[1])
        return partial(plan.execute, self.f, np.empty_like(self.f))


def footprint(n: int, settings: dict[str, float] | None) -> float:
    """The megabytes by which planning and one transform raise a new process's resident memory."""
    case = Case(n)
    Path("/proc/self/clear_refs").write_text("5")
    before = resident("VmRSS")
    (case.ours() if settings is None else case.peer(**settings))()
    return resident("VmHWM") - before


def row(n: int, seconds: float) -> tuple[float, list[object]]:
    case = Case(n)
    choices = [{"upsampfac": factor, "fftw": FFTW_MEASURE} for factor in UPSAMPLING]
    ours, planning = timed(case.ours)
    rivals = dict(enumerate([ours, *(case.peer(**settings) for settings in choices)]))
    errors = [case.error(run()) for run in rivals.values()]
    if not (errors[0] < TOLERANCE and max(errors) < 10 * TOLERANCE):
        sys.exit(f"n = {n}: the errors {errors} miss {TOLERANCE}.")
    own, *others = best_times(rivals, seconds).values()
    best = int(np.argmin(others))
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool:
        small, *large = pool.starmap(footprint, [(n, each) for each in (None, *choices)], 1)
    times = map(milliseconds, (planning, own, others[best]))
    sizes = f"{small:.1f}", f"{min(large):.0f}", f"1/{min(large) / small:.0f}"
    return own, [
        *times,
        ratio(others[best] / own),
        *sizes,
        f"{errors[0]:.0e}, {errors[1 + best]:.0e}",
    ]


def compare(scale: Scale, report: Report) -> None:
    """Sparse Fourier transforms"""
    report.say(f"FINUFFT {version('finufft')}.")
    report.say(
        f"Two ellipses with 16 n points on each, at tolerance {TOLERANCE}, in f64 on one thread. "
        "Both libraries plan beforehand, and each one's shortest time counts. FINUFFT's type 3 "
        "gets measured FFT plans, and the best of the upsampling factors 1.25, 2 and its own. "
        "Memory is what planning and one transform add to a process at their peak. Errors "
        "are at 200 targets."
    )
    rows, before = [], 0.0
    for n in (64, 128) if scale.quick else (1024, 2048, 4096):
        time, cells = row(n, scale.seconds(3))
        rows.append([n, f"{time / before:.2f}" if before else "", *cells])
        before = time
    titles = ["n", "Growth", "Plan, ms", "Apply, ms", "FINUFFT, ms", "Ratio"]
    report.table([*titles, "MB", "FINUFFT, MB", "Share", "Error, and FINUFFT's"], rows)
