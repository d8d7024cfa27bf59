"""Times one Legendre order by butterfly beside our recurrence and a stored matrix: one thread."""

import resource
import sys
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from benches.report import Report, Scale
from benches.timing import best_times, timed
from swallowtail import Legendre
from swallowtail.choices import Method
from tools.arrays import Array, relative_error

TOLERANCE = 1e-10
DEGREES = (16383, 32767, 65535)
# The size of the case of Yin, Wu, Song and Yang.
DENSE_LMAX = 4095


def build(lmax: int, m: int, method: Method) -> tuple[Legendre, float]:
    return timed(partial(Legendre, lmax, m, method=method, tolerance=TOLERANCE))


def functions(lmax: int, m: int) -> Array:
    """The matrix of one order, by degree and northern node."""
    return Legendre(lmax, m).synthesis(np.eye(lmax - m + 1))[:, : lmax // 2 + 1]


def measure(lmax: int, m: int, seconds: float) -> tuple[list[float], float]:
    """Build time, bytes, and each method's times for both transforms; then the worse error."""
    butterfly, build_time = build(lmax, m, "butterfly")
    recurrence, _ = build(lmax, m, "recurrence")
    coeffs = np.random.default_rng(0).standard_normal(lmax - m + 1)
    values = recurrence.synthesis(coeffs)
    figures, errors = [build_time, butterfly.stored_bytes], []
    for transform, source, result in (("synthesis", coeffs, values), ("analysis", values, coeffs)):
        runs = {
            plan: partial(getattr(plan, transform), source, out=np.empty_like(result))
            for plan in (butterfly, recurrence)
        }
        errors.append(relative_error(runs[butterfly](), result))
        figures.extend(best_times(runs, seconds).values())
    if not all(error <= 10 * TOLERANCE for error in errors):
        sys.exit(f"lmax {lmax}, m {m}: the methods disagree: {errors}")
    return figures, max(errors)


def rows(degrees: list[int], seconds: float) -> Iterator[list[object]]:
    for quarters, order in enumerate(("0", "N/2", "N", "3N/2")):
        before: list[float] = []
        for lmax in degrees:
            figures, error = measure(lmax, quarters * (lmax + 1) // 4, seconds)
            build_time, size, ours, recurrence, ours_back, recurrence_back = figures
            growth = [f" ({new / old:.2f}x)" for new, old in zip(figures, before, strict=False)]
            cells = f"{build_time:.2f}", f"{size / 1e6:.0f}", f"{1e3 * ours:.2f}"
            grown = [cell + note for cell, note in zip(cells, growth or [""] * 3, strict=False)]
            ratios = f"{recurrence / ours:.2f}, {recurrence_back / ours_back:.2f}"
            yield [order, lmax, *grown, ratios, f"{error:.0e}"]
            before = figures


def dense_ratio(lmax: int, seconds: float) -> float:
    """The time of BLAS on the stored even and odd halves for m = 0, over the butterfly's."""
    nodes, matrix = lmax + 1, functions(lmax, 0)
    coeffs = np.random.default_rng(0).standard_normal(nodes)

    def dense(layout: Callable[[Array], Array]) -> Callable[[], Array]:
        matrices = [layout(matrix[parity::2]) for parity in (0, 1)]

        def run() -> Array:
            even, odd = (coeffs[parity::2].copy() @ matrices[parity] for parity in (0, 1))
            return np.concatenate([even + odd, (even - odd)[::-1]])

        return run

    ours = partial(build(lmax, 0, "butterfly")[0].synthesis, coeffs, out=np.empty(nodes))
    runs: dict[str, Callable[[], Array]] = {
        "ours": ours,
        "rows": dense(np.ascontiguousarray),
        "columns": dense(np.asfortranarray),
    }
    if not all(relative_error(run(), ours()) <= 10 * TOLERANCE for run in runs.values()):
        sys.exit("The butterfly and the stored matrix disagree.")
    times = best_times(runs, seconds)
    return min(times["rows"], times["columns"]) / times["ours"]


def one_order(scale: Scale, report: Report) -> None:
    """One Legendre order"""
    seconds, dense_lmax = scale.seconds(0.6), scale.degree(DENSE_LMAX)
    report.say(
        f"One real vector by butterfly, at tolerance {TOLERANCE}, with N = (lmax + 1)/2. Brackets "
        "give the growth from the row above. Speed-ups are our recurrence's time over the "
        "butterfly's; the error is the worse of the two transforms', over all nodes."
    )
    report.table(
        ["m", "lmax", "Build, s", "Plan, MB", "Synthesis, ms", "Speed-ups", "Error"],
        rows([scale.degree(degree) for degree in DEGREES], seconds),
    )
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024
    report.say(f"The process that builds these plans holds at most {peak / 1e9:.1f} GB.")
    report.say(
        f"For m = 0 and lmax {dense_lmax}, the butterfly is {dense_ratio(dense_lmax, seconds):.1f} "
        "times as fast as OpenBLAS on the stored matrix, split by parity."
    )
