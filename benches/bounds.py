"""The sections that set our speed against the processor's peak and against dgemm."""

import ctypes
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_info

from benches import machine
from benches.compiled import compile_library
from benches.legendre import functions
from benches.race import Race
from benches.report import Report, Scale, joined, milliseconds, ratio
from benches.sphere import FIELDS, TOLERANCE
from benches.timing import best_times
from swallowtail import Sht
from tools.arrays import Array

SAMPLED_ORDERS = 16
# OpenBLAS's names for its kernels with each instruction set.
KERNELS = {
    "AVX-512": ("SkylakeX", "Cooperlake", "SapphireRapids"),
    "AVX2": ("Haswell", "Zen"),
}


def sampled_matrices(lmax: int) -> list[Array]:
    """Of the orders in the middle of equal ranges."""
    orders = (np.arange(SAMPLED_ORDERS) + 0.5) * (lmax + 1) / SAMPLED_ORDERS
    return [functions(lmax, int(m)) for m in orders]


def kept(matrix: Array, threshold: float) -> Array:
    """What the polar cut leaves: each ring, from the first degree that reaches the `threshold`."""
    return np.logical_or.accumulate(np.abs(matrix) >= threshold)


def compile_peak(folder: Path) -> Callable[[], int]:
    source, library = Path(__file__).with_name("peak.c"), folder / "peak.so"
    flags = ["-O2", "-march=native", "-ffp-contract=fast"]
    function = compile_library(source, library, optimisation=flags).multiply_add
    function.argtypes, function.restype = [ctypes.c_long], ctypes.c_long
    return partial(function, 250_000)


def peak(scale: Scale, report: Report) -> None:
    """Share of the peak"""
    burn, table = compile_peak(scale.folder), []
    for degree, fields in ((255, 1), (1023, 1), (2047, 1), (1023, FIELDS)):
        race = Race(scale.degree(degree))
        entries = np.mean([kept(matrix, 2.0**-52).sum() for matrix in sampled_matrices(race.lmax)])
        work = entries * (race.lmax + 1) * (2 * fields + 1)
        runs = dict(enumerate([burn, *race.ours(race.plan, fields).runs]))
        burn_time, *times = best_times(runs, scale.seconds(1)).values()
        rate = burn() / burn_time
        shares = joined((work / time / rate for time in times), ".0%")
        table.append([race.lmax, fields, f"{work / 1e9:.3g}", f"{rate / 1e9:.1f}", shares])
    report.say(
        "The peak is that of `benches/peak.c`, which multiplies and adds in registers, timed "
        "alternately with the transforms. The work counts each degree, order and northern ring "
        f"that the polar cut leaves at full accuracy, from {SAMPLED_ORDERS} sampled orders: one "
        "multiply-add for the recurrence, and two for each field. The FFTs count as time, but not "
        "as work. Orders that share panels skip most of the recurrence, which raises the share."
    )
    report.table(["L", "Fields", "Multiply-adds, 10⁹", "Peak, 10⁹ a second", "Our share"], table)


def blas_kernel() -> str:
    """Stops unless NumPy's BLAS is OpenBLAS with a kernel for this processor's vectors."""
    found = [item for item in threadpool_info() if item["internal_api"] == "openblas"]
    suitable = KERNELS.get(machine.simd())
    if not found or any(suitable and item["architecture"] not in suitable for item in found):
        sys.exit(f"Needs OpenBLAS with a kernel among {suitable} (OPENBLAS_CORETYPE): {found}")
    return f"OpenBLAS {found[0]['version']} with its {found[0]['architecture']} kernel"


def products(matrices: list[Array], columns: int, *, by_field: bool) -> Callable[[], object]:
    """Multiplies each matrix by `columns` vectors, which are rows if `by_field`."""
    calls = []
    for matrix in matrices:
        source = np.random.default_rng(0).standard_normal((matrix.shape[1], columns))
        left, right = (source.T.copy(), matrix.T) if by_field else (matrix, source)
        calls.append(partial(np.matmul, left, right, out=left @ right))
    return lambda: [call() for call in calls]


def dgemm(scale: Scale, report: Report) -> None:
    """Stored matrices and dgemm"""
    race, halves, table = Race(scale.degree(1023)), [], []
    for matrix in sampled_matrices(race.lmax):
        rings = kept(matrix, 0.1 * TOLERANCE)[-1]
        halves += [np.ascontiguousarray(matrix[parity::2, rings]) for parity in (0, 1)]
    share = SAMPLED_ORDERS / (race.lmax + 1)
    plan = Sht(race.lmax, tolerance=TOLERANCE)
    for fields in (1, 8, FIELDS):
        times = []
        for ours, matrices in zip(
            race.ours(plan, fields).runs, ([half.T for half in halves], halves), strict=True
        ):
            rivals = [products(matrices, 2 * fields, by_field=order) for order in (False, True)]
            own, *blas = best_times(dict(enumerate([ours, *rivals])), scale.seconds(0.5)).values()
            times.append((own, min(blas) / share))
        cells = (", ".join(map(milliseconds, pair)) for pair in zip(*times, strict=True))
        table.append([fields, *cells, ", ".join(ratio(blas / own) for own, blas in times)])
    size = sum(half.nbytes for half in halves) / share
    report.say(
        f"The method of weather codes, at L = {race.lmax} and tolerance {TOLERANCE}: an even and "
        "an odd matrix for each order, without the rings that the polar cut drops, multiplied by "
        f"{blas_kernel()}, in the better of two layouts. Its time is scaled up from "
        f"{SAMPLED_ORDERS} orders; all would take {size / 1e9:.1f} GB. The comparison favours it: "
        "the sample may stay in cache, and it does only the Legendre stage's products, while our "
        "time is for the whole transform, with nothing stored."
    )
    report.table(["Fields", "Swallowtail, whole, ms", "dgemm alone, ms", "Ratio"], table)
