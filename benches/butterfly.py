"""The costs of a matrix butterfly: building it, storing it, and its products."""

import ctypes
import sys
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benches.compiled import compile_library
from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times, timed
from swallowtail import Butterfly
from tools.arrays import Array, relative_error
from tools.library import Plan, check, options, swt

TOLERANCE = 1e-5
SAMPLED_ROWS = 64
MANY_VECTORS = 16
# A matrix of this size is beyond single precision, so its factors stay in double.
HUGE = 2.0**140


class Wave(ctypes.Structure):
    """The `wave` of `butterfly.c`."""

    _fields_ = (
        ("n", ctypes.c_size_t),
        ("read", ctypes.c_size_t),
        ("c", ctypes.c_void_p),
        ("amplitude", ctypes.c_double),
    )


def speeds(n: int) -> Array:
    return np.asarray((2 + np.sin(2 * np.pi * np.arange(n) / n)) / 8)


def build(library: ctypes.CDLL, n: int, amplitude: float, file: Path) -> tuple[int, float]:
    """Saves the plan. Returns the entries that were read for it, and the seconds to build it."""
    # By the C ABI, which takes the compiled kernel, so that Python adds no time to the build.
    c = speeds(n)
    wave = Wave(n, 0, c.ctypes.data, amplitude)
    wanted = options("butterfly", tolerance=TOLERANCE, verification=swt.VERIFICATION_SAMPLE)
    arguments = swt.fill_c64(("fill_wave", library)), ctypes.byref(wave), ctypes.byref(wanted)
    plan, seconds = timed(partial(Plan.adopt, "butterfly", "from_entries_c64", n, n, *arguments))
    check(swt.butterfly_save(plan.handle, bytes(file)))
    return wave.read, seconds


def error(x: Array, y: Array) -> float:
    """That of the product `y` with one vector `x`, against direct sums."""
    n = len(x)
    rows, k = np.random.default_rng(1).integers(n, size=SAMPLED_ROWS), np.arange(n) - n // 2
    turns = np.outer(rows / n, k) + np.outer(speeds(n)[rows], abs(k))
    return relative_error(y[rows], np.exp(2j * np.pi * turns) @ x)


def compare(scale: Scale, report: Report) -> None:
    """Matrix butterflies"""
    source = Path(__file__).with_name("butterfly.c")
    library = compile_library(source, scale.folder / "butterfly.so", optimisation=["-O2"])
    report.say(
        "The N by N matrix exp(2πi (xk + c(x) |k|)), with c = (2 + sin 2πx)/8, in double complex "
        f"at tolerance {TOLERANCE:g}. It is built on one thread and compared with a sample, whose "
        f"entries are among those read. Errors are at {SAMPLED_ROWS} rows, for a random vector."
    )
    builds, products = [], []
    for n in (1024,) if scale.quick else (4096, 16384, 65536):
        with TemporaryDirectory() as folder:
            file, huge = Path(folder, "plan"), Path(folder, "huge")
            read, seconds = build(library, n, 1, file)
            build(library, n, HUGE, huge)
            plans = Butterfly.load(file), Butterfly.load(huge), Butterfly.load(file, threads=2)
        x = np.random.default_rng(0).standard_normal((MANY_VECTORS, 2 * n)).view(complex)
        found = error(x[0], plans[0] @ x[0])
        if not found < TOLERANCE:
            sys.exit(f"N = {n}: the error {found} misses {TOLERANCE}.")
        megabytes = [f"{own.stored_bytes / 1e6:.1f}" for own in plans[:2]]
        builds.append([n, read // n, f"{seconds:.2f}", *megabytes, f"{found:.0e}"])
        for vectors in 1, MANY_VECTORS:
            runs = {
                index: partial(own.apply, x[:vectors], out=np.empty_like(x[:vectors]))
                for index, own in enumerate(plans)
            }
            single, double, threaded = best_times(runs, scale.seconds(2)).values()
            if not np.array_equal(runs[0](), runs[2]()):
                sys.exit(f"N = {n}: threads change the product.")
            gains = ratio(double / single), ratio(single / threaded)
            products.append([n, vectors, milliseconds(single), *gains])
    report.table(["N", "Entries read for a row", "Build, s", "MB", "MB in double", "Error"], builds)
    report.say(
        "The factors are stored in single precision. Their peer is the plan of the same matrix "
        "times 2¹⁴⁰, whose factors stay in double."
    )
    report.table(
        ["N", "Vectors", "Product, ms", "Gain over double", "Gain of two threads"], products
    )
