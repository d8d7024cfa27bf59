"""Times parabolic Radon inversion beside the classic method, by Levinson's recursion in C."""

import ctypes
import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from scipy import fft

from benches.compiled import FASTEST, compile_library
from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times, timed
from swallowtail import Radon
from tools import outside_data
from tools.arrays import Array, relative_error

FILE = "seismic/gom_cdp_nmo.su"
SAMPLES = 1751
INTERVAL = 0.004
# The command's defaults. Moveouts are in seconds at the farthest offset.
MOVEOUTS = np.linspace(-0.3, 1.2, 188)
CUT = 0.1
DAMPING = 0.01
TOLERANCE = 1e-3
PLAIN, NATIVE = "classic, plain", "classic, native"

Inverter = Callable[[Array], Array]


class Classic:
    """Damped least squares at each frequency up to `top` hertz, on traces padded by the moveout."""

    def __init__(self, library: ctypes.CDLL, offsets: Array, samples: int, top: float) -> None:
        count, pointer = ctypes.c_int, ctypes.c_void_p
        self.solve = library.least_squares
        self.solve.argtypes = [*3 * [count], pointer, pointer, ctypes.c_double, pointer, pointer]
        self.solve.restype = None
        self.period = fft.next_fast_len(samples + int(np.ptp(MOVEOUTS) / INTERVAL), real=True)
        self.bins = int(top * INTERVAL * self.period) + 1
        turns = (offsets / offsets.max()) ** 2 / (INTERVAL * self.period)
        self.first, self.step = MOVEOUTS[0] * turns, (MOVEOUTS[1] - MOVEOUTS[0]) * turns

    def __call__(self, gather: Array) -> Array:
        traces, rows = len(gather), len(MOVEOUTS)
        data = np.ascontiguousarray(fft.rfft(gather, self.period)[:, : self.bins].T, np.complex64)
        panel = np.empty((self.bins, rows), np.complex64)
        curves = self.first.ctypes.data, self.step.ctypes.data
        damping = DAMPING**2 * traces * rows
        self.solve(self.bins, traces, rows, *curves, damping, data.ctypes.data, panel.ctypes.data)
        return np.asarray(fft.irfft(panel.T, self.period)[:, : gather.shape[1]])


class Quality:
    """Judges a method on a gather, and on known events with its offsets and its mute."""

    def __init__(self, gather: Array, offsets: Array, plan: Radon) -> None:
        self.gather, self.offsets, self.plan = gather, offsets, plan
        self.live = np.maximum.accumulate(gather != 0, axis=1)
        rng = np.random.default_rng(0)
        self.multiples = self.events(rng, 0.18, 0.9)
        noise = 0.02 * rng.standard_normal(gather.shape) * self.live
        self.known = (self.events(rng, -0.02, 0.02) + self.multiples + noise).astype(np.float32)

    def events(self, rng: np.random.Generator, least: float, greatest: float) -> Array:
        """25 Ricker wavelets of 25 Hz, with moveouts in this range."""
        times, events = INTERVAL * np.arange(self.gather.shape[1]), np.zeros(self.gather.shape)
        shape = (self.offsets[:, None] / self.offsets.max()) ** 2
        for _ in range(25):
            arrivals = rng.uniform(0.25, 0.97) * times[-1] + rng.uniform(least, greatest) * shape
            square = (25 * np.pi * (times - arrivals)) ** 2
            events += rng.standard_normal() * (1 - 2 * square) * np.exp(-np.minimum(square, 50))
        return np.asarray(events * self.live)

    def of(self, invert: Inverter) -> tuple[float, float]:
        """The gather's residual, and the decibels by which the known multiples fall."""
        residual = relative_error(self.plan.model(invert(self.gather)) * self.live, self.gather)
        found = self.plan.model(invert(self.known) * (MOVEOUTS[:, None] >= CUT)) * self.live
        return residual, -20 * np.log10(relative_error(found, self.multiples))


def rows(scale: Scale, gather: Array, offsets: Array) -> Iterator[list[object]]:
    build_c = partial(compile_library, Path(__file__).with_suffix(".c"))
    plain = build_c(scale.folder / "demultiple-plain.so", optimisation=["-O2"])
    native = build_c(scale.folder / "demultiple-native.so", optimisation=FASTEST)
    geometry = offsets, gather.shape[1], INTERVAL, MOVEOUTS / offsets.max() ** 2
    build = partial(Radon, *geometry, moveout="parabolic", tolerance=TOLERANCE, dtype=np.float32)
    quality = Quality(gather, offsets, build())
    for top in (90,) if scale.quick else (90, 125):
        plan, planning = timed(partial(build, band=(0, top)))
        methods: dict[str, Inverter] = {
            PLAIN: Classic(plain, offsets, gather.shape[1], top),
            NATIVE: Classic(native, offsets, gather.shape[1], top),
            "Toeplitz": partial(plan.invert, kind="toeplitz"),
            "least squares": partial(plan.invert, kind="least-squares"),
            "sparse": plan.invert,
        }
        results = {name: quality.of(invert) for name, invert in methods.items()}
        if not all(residual < 0.5 for residual, _ in results.values()):
            sys.exit(f"A panel does not fit the gather: {results}.")
        calls = {name: partial(invert, gather) for name, invert in methods.items()}
        times = best_times(calls, scale.seconds(4), least_turns=1 if scale.quick else 3)
        for name, (residual, decibels) in results.items():
            is_ours = name not in (PLAIN, NATIVE)
            spent = milliseconds(planning) if is_ours else "", milliseconds(times[name])
            gains = [ratio(times[own] / times[name]) if is_ours else "" for own in (PLAIN, NATIVE)]
            yield [top, name, *spent, *gains, f"{residual:.3f}", f"{decibels:.1f}"]


def compare(scale: Scale, report: Report) -> None:
    """Radon inversion"""
    if not outside_data.present(FILE):
        report.say(f"This needs `{FILE}` among the [outside data](development.md#outside-data).")
        return
    report.say(
        "One inversion of [`gom_cdp_nmo.su`](development.md#outside-data), 92 traces of 1751 "
        "samples, on 188 parabolas from -0.3 to 1.2 s at the farthest offset, on one thread. Ours "
        f"has its default options, in f32 at tolerance {TOLERANCE}, and a plan serves all gathers "
        "of a geometry. The classic method solves each frequency's Toeplitz system by Levinson's "
        "recursion, with the same damping. It is plain C in double precision, with SciPy's FFTs. "
        f"Its plain build has `-O2`, and its native one `{' '.join(FASTEST)}`. "
        "The residual is over the samples that are not muted. The "
        f"last column is for known events with the gather's offsets and mute, cut at {CUT} s."
    )
    words = np.fromfile(outside_data.path(FILE), ">i4").reshape(-1, 60 + SAMPLES)
    offsets, gather = np.abs(words[:, 9], dtype=float), words[:, 60:].view(">f4").astype(np.float32)
    titles = ["Band, Hz", "Method", "Plan, ms", "Inversion, ms", "Ratio to plain"]
    titles += ["Ratio to native", "Residual", "Multiples removed, dB"]
    report.table(titles, rows(scale, gather, offsets))
