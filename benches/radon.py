"""Times Radon scans beside our own direct sum and PyLops: one thread, f32."""

import sys
import tracemalloc
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version

import numba
import numpy as np
from pylops.signalprocessing import Radon2D

from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times, timed
from swallowtail import Radon
from swallowtail.choices import Moveout, RadonMethod
from tools import outside_data
from tools.arrays import Array, relative_error

TOLERANCE = 1e-2
INTERVAL = 0.004
# PyLops interpolates linearly or not at all, so it agrees no better than this.
PEER_AGREEMENT = 0.4
# Each with the samples of a trace.
SAMPLE_FILES: list[tuple[str, int, Moveout]] = [
    ("syn_cmp_mult.su", 1001, "hyperbolic"),
    ("gom_cdp_nmo.su", 1751, "parabolic"),
]


@dataclass(frozen=True)
class Case:
    name: str
    gather: Array
    offsets: Array
    kind: Moveout
    slownesses: Array

    def band(self) -> float:
        return Radon.signal_band(self.gather, INTERVAL, TOLERANCE)[1]

    def error(self, panel: Array) -> float:
        """Against sums of sincs, at random places."""
        rng, times = np.random.default_rng(0), np.arange(self.gather.shape[1])
        rows, taus = (rng.integers(length, size=100) for length in panel.shape)
        exact = []
        for p, tau in zip(self.slownesses[rows] / INTERVAL, taus, strict=True):
            h = self.offsets
            arrivals = np.hypot(tau, p * h) if self.kind == "hyperbolic" else tau + p * h**2
            exact.append(np.vdot(np.sinc(arrivals[:, None] - times), self.gather))
        return relative_error(panel[rows, taus], np.array(exact))


def published_case(size: int) -> Case:
    """That of Hu, Fomel, Demanet and Ying at size 1000. Its wavelet is the same at any size."""
    offsets, times = 0.005 * np.arange(size), INTERVAL * np.arange(size)
    gather = np.zeros((size, size), np.float32)
    for tau, p in [(0.8, 0.5), (1.6, 0.42), (2.4, 0.36), (3.2, 0.3)]:
        square = (10 * np.pi * (times - np.hypot(tau * size / 1000, p * offsets)[:, None])) ** 2
        # Left alone, the wavelet's tails would be slow subnormals.
        gather += (1 - 2 * square) * np.exp(-np.minimum(square, 50))
    return Case("published", gather, offsets, "hyperbolic", np.linspace(0, 0.6, size))


def marine_case(traces: int, step: int) -> Case:
    """8 s of 40 reflections of a Ricker wavelet of 22 Hz, at offsets a `step` of metres apart."""
    rng, times = np.random.default_rng(0), INTERVAL * np.arange(2000)
    offsets = 100.0 + step * np.arange(traces)
    gather = np.zeros((traces, times.size), np.float32)
    for tau in rng.uniform(0.3, 6.5, 40):
        arrivals = np.hypot(tau, offsets / (1500 + 400 * tau))[:, None]
        square = (22 * np.pi * (times - arrivals)) ** 2
        gather += rng.standard_normal() * (1 - 2 * square) * np.exp(-np.minimum(square, 50))
    slownesses = np.linspace(1 / 5000, 1 / 1500, traces)
    return Case(f"marine, {step} m apart", gather, offsets, "hyperbolic", slownesses)


def real_cases() -> Iterator[Case]:
    for name, samples, kind in SAMPLE_FILES:
        file = f"seismic/{name}"
        if not outside_data.present(file):
            print(f"Skipped: needs {file} under {outside_data.VARIABLE}.")
        else:
            words = np.fromfile(outside_data.path(file), ">i4").reshape(-1, 60 + samples)
            offsets, gather = np.abs(words[:, 9], dtype=float), words[:, 60:].view(">f4")
            ends = (2e-4, 8e-4) if kind == "hyperbolic" else [-0.9, 1.2] / offsets.max() ** 2
            slownesses = np.linspace(ends[0], ends[1], 180)
            yield Case(f"`{name}`, {kind}", gather.astype(np.float32), offsets, kind, slownesses)


class Ours:
    def __init__(self, case: Case, method: RadonMethod) -> None:
        geometry = case.offsets, case.gather.shape[1], INTERVAL, case.slownesses
        build = partial(Radon, *geometry, moveout=case.kind, method=method, dtype=np.float32)
        plan, self.planning = timed(partial(build, tolerance=TOLERANCE, band=(0, case.band())))
        self.method, self.panel = plan.summary.method, np.zeros(plan.input_shape, np.float32)
        self.scan: Callable[[], object] = partial(plan.scan, case.gather, out=self.panel)
        # What the plan keeps from its first call is its scratch.
        tracemalloc.start()
        self.scan()
        self.scratch_bytes, _ = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        self.error = case.error(self.panel)
        if not self.error < TOLERANCE:
            sys.exit(f"{case.name}: an error of {self.error:.1e} misses {TOLERANCE}.")


def peers(case: Case, expected: Array) -> dict[str, Callable[[], object]]:
    """PyLops's scans with a table of curves and without, each compiled by a first call."""
    numba.set_num_threads(1)
    times, step = INTERVAL * np.arange(case.gather.shape[1]), case.offsets[1] - case.offsets[0]
    # Its axis is in units of its own, and for hyperbolas of velocity.
    if case.kind == "hyperbolic":
        axis = (INTERVAL / step) ** 2 / np.maximum(case.slownesses, 1e-12)
    else:
        axis = case.slownesses * step
    scans: dict[str, Callable[[], object]] = {}
    for interp, onthefly in [(True, False), (False, False), (True, True)]:
        settings = {"interp": interp, "onthefly": onthefly, "engine": "numba", "dtype": "float32"}
        peer = Radon2D(times, case.offsets, axis, case.kind, centeredh=False, **settings)
        error = relative_error(peer.rmatvec(case.gather.ravel()).reshape(expected.shape), expected)
        if not error < PEER_AGREEMENT:
            sys.exit(f"{case.name}: PyLops differs by {error:.1e} with {settings}.")
        scans[f"PyLops {settings}"] = partial(peer.rmatvec, case.gather.ravel())
    return scans


def row(case: Case, seconds: float) -> list[object]:
    ours, direct = Ours(case, "auto"), Ours(case, "direct")
    rivals = {"ours": ours.scan, "direct": direct.scan, **peers(case, ours.panel)}
    times = best_times(rivals, seconds)
    own, theirs = times.pop("ours"), {"direct": times.pop("direct"), "PyLops": min(times.values())}
    gains = [ratio(time / own) for time in theirs.values()]
    if ours.method == "direct":
        gains[0] = "the same sum"
    shape = ", ".join(map(str, (*case.gather.shape, case.slownesses.size)))
    every = map(milliseconds, (ours.planning, own, *theirs.values()))
    return [case.name, shape, f"{case.band():.0f}", ours.method, *every, *gains]


def scans(scale: Scale, report: Report) -> None:
    """Radon scans"""
    report.say(f"PyLops {version('pylops')}, Numba {version('numba')}.")
    report.say(
        f"One scan in f32 on one thread, at tolerance {TOLERANCE}, in the band that `signal_band` "
        "finds. Our results are first checked against sums of sincs. The methods then run "
        "alternately, at least three times, and each one's shortest time counts. The direct sum is "
        "our own vectorised one, at the same tolerance and band. PyLops's `Radon2D` is compiled "
        "beforehand, and gets the fastest of a table with linear interpolation, a table of nearest "
        "samples, and no table; making its table is not counted. The published gather is that of "
        "Hu, Fomel, Demanet and Ying. The marine ones are made up, with speeds scanned from 1500 "
        "to 5000 m/s, and the others are [sample files](development.md#outside-data)."
    )
    titles = ["Gather", "Traces, samples, p", "Band, Hz", "Method", "Plan, ms", "Scan, ms"]
    titles += ["Direct, ms", "PyLops, ms", "Ratio to direct", "Ratio to PyLops"]
    cases = [published_case(200 if scale.quick else 1000)]
    sizes = [(30, 25)] if scale.quick else [(120, 25), (240, 12), (240, 25), (240, 50)]
    cases += [*(marine_case(*size) for size in sizes), *real_cases()]
    report.table(titles, (row(case, scale.seconds(2)) for case in cases))


def growth(scale: Scale, report: Report) -> None:
    """Growth of a Radon scan"""
    report.say(
        "The case of Hu, Fomel, Demanet and Ying with n traces, n samples and n slownesses, at the "
        "same sampling. A direct sum takes eight times as long for each doubling."
    )
    rows = []
    for size in (100, 200) if scale.quick else (500, 1000, 2000, 4000):
        ours = Ours(published_case(size), "butterfly")
        time = best_times({"ours": ours.scan}, scale.seconds(1))["ours"]
        megabytes = ours.scratch_bytes / 1e6
        rows.append([size, milliseconds(time), f"{megabytes:.1f}", f"{ours.error:.0e}"])
    report.table(["n", "Butterfly, ms", "Scratch, MB", "Error at 100 places"], rows)
