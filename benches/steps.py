"""Times symbols, Schrödinger steps, and the wave propagator beside pseudospectral stepping."""

import ctypes
import operator
import sys
from bisect import bisect_left
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from math import ceil, prod
from pathlib import Path

import numpy as np
from numpy.polynomial.chebyshev import chebinterpolate

from benches.compiled import compile_library
from benches.report import Report, Scale, joined, milliseconds, ratio
from benches.timing import best_times, timed
from swallowtail import Schrodinger, Symbol, Wave
from tools.arrays import Array, relative_error
from tools.library import Plan
from tools.steps import checkerboard, noise

STEP, TOLERANCE = 0.125, 1e-4


def symbols(scale: Scale, report: Report) -> None:
    """Symbol calculus"""
    bands = (18, 54) if scale.quick else (486, 1458, 4374, 13122)
    report.say(
        "Milliseconds on one thread for A = 1 - div(m grad) of the "
        "[manual](wave.md#accuracy-of-symbols), at the default tolerance. The exponential is "
        "exp(-A/1000). When the band triples, a grid has 9 times the points."
    )
    times: dict[str, list[float]] = {}
    for band in bands:
        build = partial(Symbol.from_coefficients, checkerboard(8), 1, band)
        a = build()
        rivals: dict[str, Callable[[], object]] = {
            "from coefficients": build,
            "sum": partial(operator.add, a, a),
            "product": partial(operator.matmul, a, a),
            "adjoint": a.adjoint,
            "inverse": a.inverse,
            "square root": a.sqrt,
            "exponential": partial(a.exp, -1e-3),
        }
        for name, seconds in best_times(rivals, scale.seconds(3)).items():
            times.setdefault(name, []).append(seconds)
    rows = [[name, *map(milliseconds, each), growth(each)] for name, each in times.items()]
    report.table(["Operation", *(f"Band {band}" for band in bands), "Growth"], rows)


def growth(figures: list[float]) -> str:
    return joined(later / earlier for earlier, later in pairwise(figures))


class Stepping:
    """The peers of steps.c, for one medium and one shot."""

    def __init__(self, folder: Path, speed: Array, data: list[Array], is_single: bool) -> None:
        flags = ["-DSINGLE", "-lfftw3f"] if is_single else ["-lfftw3"]
        library = folder / f"steps-{len(speed)}-{int(is_single)}.so"
        self.c = compile_library(Path(__file__).with_suffix(".c"), library, *flags)
        self.c.prepare(len(speed), ctypes.c_void_p(speed.ctypes.data))
        self.u = np.empty_like(speed)
        self.pointers = [ctypes.c_void_p(array.ctypes.data) for array in (*data, self.u)]
        self.top = 2 * (np.pi * len(speed) * speed.max()) ** 2

        def series(function: Callable[[Array], Array]) -> Array:
            return chebinterpolate(
                lambda s: function(STEP * np.sqrt(self.top * (s + 1) / 2)), terms
            )

        terms = len(speed) // 2 + 40
        both = [series(np.cos), series(lambda angle: STEP * np.sinc(angle / np.pi))]
        self.series = np.column_stack(both)

    def runge_kutta(self, steps: int) -> Array:
        self.c.runge_kutta(steps, ctypes.c_double(STEP), *self.pointers)
        return self.u

    def chebyshev(self, terms: int) -> Array:
        series = ctypes.c_void_p(self.series.ctypes.data)
        self.c.chebyshev(terms, series, ctypes.c_double(self.top), *self.pointers)
        return self.u


def fewest(method: Callable[[int], Array], most: int, exact: Array, error: float) -> int:
    """The least count with which a `method` is as accurate. An unstable one overflows."""
    with np.errstate(all="ignore"):
        found = bisect_left(
            range(most), True, 1, key=lambda k: relative_error(method(k), exact) <= error
        )
    if found == most:
        sys.exit(f"A peer does not reach an error of {error}.")
    return found


class Shot:
    """One step on a grid of n by n, by each method at the propagator's error."""

    def __init__(self, n: int, folder: Path) -> None:
        speed, u0, u1 = checkerboard(n), noise(n, 5 * n // 16, 1), n * noise(n, 5 * n // 16, 2)
        self.plan, self.setup = timed(partial(Wave, speed, step=STEP, tolerance=TOLERANCE))
        self.n, self.ours = n, partial(self.plan.advance, u0, u1)
        reference, peer = (Stepping(folder, speed, [u0, u1], single) for single in (False, True))
        exact = reference.chebyshev(len(reference.series))
        self.error = relative_error(self.ours(), exact)
        if not self.error < 2 * TOLERANCE:
            sys.exit(f"The propagator's error is {self.error} at N = {n}.")
        self.steps = fewest(peer.runge_kutta, 8 * n, exact, self.error)
        self.terms = fewest(peer.chebyshev, len(peer.series), exact, self.error)
        self.runge_kutta = partial(peer.runge_kutta, self.steps)
        self.chebyshev = partial(peer.chebyshev, self.terms)

        # By the C ABI, which takes the compiled phase; every product calls it.
        side, phase = 3 * n // 4, ctypes.cast(peer.c.phase, ctypes.c_void_p).value or 0
        plan = Plan("fio", None, phase=phase, dim=2, n=side, tolerance=TOLERANCE)
        self.butterfly = partial(plan.run, "apply_c64", np.ones((1, side**2), complex), side**2)


def propagator(scale: Scale, report: Report) -> None:
    """The wave propagator"""
    report.say(
        f"One step of {STEP} through the speed c = m of the section above, from real u and its "
        "time derivative to u, on one thread. The data are white up to frequency 5N/16. The plan "
        f"has tolerance {TOLERANCE} and the default band. Errors are against a pseudospectral "
        "solution in f64. The butterfly is the [library's](fio.md), on 3N/4 points a side, given "
        "the phase to first order in time and no amplitude at all."
    )
    shots = [Shot(n, scale.folder) for n in ((96, 112) if scale.quick else (128, 256, 512))]
    # All sizes take turns, so that a busy spell cannot pass for growth. The slow methods go apart,
    # or the others would get few turns.
    best: dict[tuple[int, str], float] = {}
    for names in (["ours", "chebyshev"], ["runge_kutta", "butterfly"]):
        rivals = {(shot.n, name): getattr(shot, name) for shot in shots for name in names}
        best |= best_times(rivals, scale.seconds(40))
    own, others, times = [], [], []
    for shot in shots:
        n, info = shot.n, shot.plan.summary
        times.append(ours := best[n, "ours"])
        sizes = [f"{shot.setup:.1f}", info.wedges, f"{info.resident_bytes / 1e6:.0f}"]
        speeds = [milliseconds(ours), growth(times[-2:]), milliseconds(best[n, "butterfly"])]
        own.append([n, *sizes, f"{shot.error:.1e}", *speeds])
        for name, count, theirs in [
            ("Runge-Kutta", shot.steps, best[n, "runge_kutta"]),
            ("Chebyshev", shot.terms, best[n, "chebyshev"]),
        ]:
            repaid = ceil(shot.setup / (theirs - ours)) if theirs > ours else "never"
            others.append([n, name, count, milliseconds(theirs), ratio(theirs / ours), repaid])
    titles = [
        "N",
        "Set-up, s",
        "Wedges",
        "Plan, MB",
        "Error",
        "Step, ms",
        "Growth",
        "Butterfly, ms",
    ]
    report.table(titles, own)
    report.say(
        "Pseudospectral stepping is compiled C on FFTW's patient plans for real data, in f32, with "
        "the fewest steps or terms that match our error. Runge-Kutta is Nyström's method of order "
        "4. Chebyshev expands the whole step in one series, and is the stronger peer. A ratio is "
        "the peer's time over ours. The last column counts shots of one step each, or equally the "
        "steps of one long run, and charges the peers nothing for their planning."
    )
    report.table(
        ["N", "Peer", "Steps or terms", "ms", "Ratio", "Shots that repay the set-up"], others
    )


def schrodinger(scale: Scale, report: Report) -> None:
    """Schrödinger steps"""
    report.say(
        "Nanoseconds for each point of a Strang step, with a potential and a nonlocal interaction, "
        "on one thread. A direct Huygens sum's figure would grow like the number of points."
    )
    rows = []
    for dim, sides in enumerate([(2**12, 2**15, 2**18), (64, 192, 512), (16, 32, 64)], 1):
        times = []
        for side in (8, 12, 16) if scale.quick else sides:
            shape = (side,) * dim
            potential, state = np.ones(shape), np.ones(shape, complex)
            plan = Schrodinger(shape, 1, side, potential=potential, coupling=1, kernel_width=3)

            def run(plan: Schrodinger = plan, state: Array = state) -> None:
                state.fill(1)
                plan.advance_with_masses(state, 8, out=state)

            times.append(best_times({0: run}, scale.seconds(1))[0] / (8 * prod(shape)))
        rows.append([dim, joined(sides, "d"), joined((1e9 * each for each in times), ".0f")])
    report.table(["Axes", "Points a side", "ns for each point"], rows)
