"""Times a Fourier integral operator beside direct sums: one thread, callbacks in C."""

import ctypes
import sys
from functools import partial
from pathlib import Path

import numpy as np

from benches.compiled import compile_library
from benches.report import Report, Scale
from benches.timing import timed
from tools.arrays import relative_error
from tools.library import Plan, buffer, check, swt

TOLERANCE = 1e-3
ROWS = 400


def compile_kernel(folder: Path) -> ctypes.CDLL:
    kernel = compile_library(Path(__file__).with_suffix(".c"), folder / "fio.so")
    count, pointer = ctypes.c_int, ctypes.c_void_p
    kernel.direct.argtypes = [count, pointer, count, pointer, pointer]
    kernel.direct.restype = None
    return kernel


class Case:
    """The ellipses on a grid of n by n.

    By the C ABI, which takes the compiled phase; every product calls it.
    """

    def __init__(self, kernel: ctypes.CDLL, n: int) -> None:
        rng = np.random.default_rng(0)
        self.kernel, self.n = kernel, n
        self.f, self.u = rng.standard_normal(2 * n * n).view(complex), np.zeros(n * n, complex)
        self.parts = np.array([self.f.real, self.f.imag])
        self.rows = rng.integers(n * n, size=ROWS).astype(np.uintp)
        phase = ctypes.cast(kernel.ellipses, ctypes.c_void_p).value or 0
        settings = {"phase": phase, "dim": 2, "n": n, "tolerance": TOLERANCE}
        self.plan, self.planning = timed(partial(Plan, "fio", None, **settings))
        self.scratch = self.plan.scratch(1)
        self.error, self.sums = ctypes.c_double(), np.zeros(ROWS, complex)

    def butterfly(self) -> None:
        data = *buffer(self.f), *buffer(self.u), *buffer(self.scratch)
        check(swt.fio_apply_c64(self.plan.handle, 1, *data))

    def library_rows(self) -> None:
        """Measures the butterfly's error by the library's own direct sums."""
        data = *buffer(self.f), *buffer(self.u), ctypes.byref(self.error), *buffer(self.scratch)
        check(swt.fio_measure_error_c64(self.plan.handle, 1, ROWS, *data))

    def fused_rows(self) -> None:
        parts, rows = self.parts.ctypes.data, self.rows.ctypes.data
        self.kernel.direct(self.n, parts, ROWS, rows, self.sums.ctypes.data)


def compare(scale: Scale, report: Report) -> None:
    """Fourier integral operators"""
    report.say(
        f"The [integrals over ellipses](fio.md#method) at tolerance {TOLERANCE}, in f64 on one "
        "thread, with the phase compiled from C. Both direct sums are vectorised, and extrapolated "
        f"from {ROWS} rows. The library's is exact to rounding and calls the same phase. The fused "
        "one is a single C loop with the phase inlined and sines cut down to the tolerance. The "
        "shorter of two times counts."
    )
    kernel = compile_kernel(scale.folder)
    cases = [Case(kernel, n) for n in ((32, 64) if scale.quick else (256, 512, 1024))]
    times: dict[tuple[int, int], float] = {}
    for case in 2 * cases:
        for index, run in enumerate([case.butterfly, case.library_rows, case.fused_rows]):
            times[case.n, index] = min(timed(run)[1], times.get((case.n, index), float("inf")))
    rows = []
    for case in cases:
        n, error = case.n, case.error.value
        apart = relative_error(case.sums, case.u[case.rows])
        if not (error < TOLERANCE and apart < 2 * TOLERANCE):
            sys.exit(f"n = {n}: the errors {error} and {apart} miss {TOLERANCE}.")
        own, before = times[n, 0], times.get((n // 2, 0))
        cells = [n, f"{case.planning:.2f}", f"{own:.2f}", f"{own / before:.2f}" if before else ""]
        for direct in (times[n, index] * n * n / ROWS for index in (1, 2)):
            cells += [f"{direct:.1f}", f"{direct / own:.1f}"]
        rows.append([*cells, f"{1e-6 * case.scratch.size:.0f}", f"{error:.1e}"])
    titles = ["n", "Plan, s", "Apply, s", "Growth", "Library's direct sum, s", "Ratio"]
    report.table([*titles, "Fused direct sum, s", "Ratio", "Scratch, MB", "Error"], rows)
