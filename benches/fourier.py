"""Times single FFTs beside FFTW and RustFFT, with the program in benches/fft."""

import math
import subprocess
from collections.abc import Sequence
from statistics import geometric_mean, median

from benches.report import Report, Scale, rounded_down
from tools.checkout import RELEASE, ROOT

KINDS = ("c64", "f64", "c32", "f32")
POWERS = [2**power for power in (*range(6, 15), 16, 18, 20)]
SMOOTH = [96, 100, 120, 192, 360, 500, 729, 1000, 1440, 3125, 6000, 10_000, 44_100, 100_000]
ARRAYS = [(64, 64), (360, 180), (1024, 1024), (32, 32, 32), (100, 100, 100)]
PROCESSES = 3
FOLDER = RELEASE.parent / "bench-fft"

Times = dict[tuple[str, str], float]


def measure(extents: Sequence[int]) -> Times:
    """The median of some processes. The place of its buffers moves any rival by up to a third."""
    runs = [measure_once(extents) for _ in range(PROCESSES)]
    return {key: median(run[key] for run in runs) for key in runs[0]}


def measure_once(extents: Sequence[int]) -> Times:
    """The best nanoseconds of each kind of data and each rival."""
    program = FOLDER / "release" / "swallowtail-fft-bench"
    times: Times = {}
    for line in subprocess.check_output([program, *map(str, extents)], text=True).splitlines():
        kind, rival, time = line.split()
        times[kind, rival] = min(float(time), times.get((kind, rival), math.inf))
    return times


def ratios(times: Times, peer: str, ours: str = "planned") -> list[float]:
    return [times[kind, peer] / times[kind, ours] for kind in KINDS if (kind, ours) in times]


def microseconds(times: Times) -> str:
    return f"{float(format(times['c64', 'planned'] / 1e3, '.3g')):g}"


def summary(values: list[float]) -> str:
    mean, least = rounded_down([geometric_mean(values)]), rounded_down([min(values)])
    return f"a geometric mean of {mean}, and at least {least}"


def compare(scale: Scale, report: Report) -> None:
    """Fast Fourier transforms"""
    manifest = ROOT / "benches/fft/Cargo.toml"
    build = ["cargo", "build", "--release", "--locked", "--manifest-path", str(manifest)]
    subprocess.run([*build, "--target-dir", str(FOLDER)], check=True)
    lengths = [64, 100] if scale.quick else sorted(POWERS + SMOOTH)
    single = {length: measure([length]) for length in lengths}
    pairs = [("fftw", "planned"), ("fftw", "fixed"), ("rustfft", "planned")]
    planned, fixed, rust = (
        summary([ratio for times in single.values() for ratio in ratios(times, *pair)])
        for pair in pairs
    )
    report.say(
        "One forward transform in each call, from Rust, on one core and aligned buffers. Each "
        f"time is the median of the best times in {PROCESSES} processes. The "
        "system's FFTW plans with `FFTW_MEASURE`, and for complex data its better time counts, in "
        "place or not. Real data go to RustFFT through RealFFT. Each cell has the ratios for "
        "complex and real f64, then complex and real f32; below 1 is a loss."
    )
    report.say(
        f"Beside FFTW, plans have {planned}. The fixed sizes have {fixed}. Beside RustFFT, plans "
        f"have {rust}."
    )
    report.table(
        ["Length", "Complex f64, µs", "FFTW", "FFTW, fixed size", "RustFFT"],
        (
            [length, microseconds(times), *(rounded_down(ratios(times, *pair)) for pair in pairs)]
            for length, times in single.items()
        ),
    )
    arrays = {extents: measure(extents) for extents in ARRAYS[: 1 if scale.quick else None]}
    report.table(
        ["Array", "Complex f64, µs", "FFTW"],
        (
            [" by ".join(map(str, shape)), microseconds(times), rounded_down(ratios(times, "fftw"))]
            for shape, times in arrays.items()
        ),
    )
