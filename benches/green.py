"""Times fast Huygens sweeping, beside the library's own finite differences: one thread."""

import resource
from functools import partial

import numpy as np

from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times, timed
from swallowtail import Green, Helmholtz
from swallowtail.choices import HelmholtzMethod
from tools.arrays import Array, relative_error
from tools.green import sinusoid

SOURCE = [20.0, 50.0]
METHODS: list[HelmholtzMethod] = ["direct", "sweep"]


def cuts(field: Array, parts: int) -> Array:
    """Three depths past the caustic, for x from 0.2 to 0.8."""
    return np.asarray(field[::parts, ::parts][[115, 145, 175], 20:81])


def differences(parts: int, omega: float, method: HelmholtzMethod) -> tuple[Array, float, float]:
    """The cuts, and the seconds to factor and to solve."""
    spacing, speed = 0.01 / parts, sinusoid(parts)
    speed *= 1 + 0.9 * (omega * spacing / speed) ** 2 / 24
    plan, factoring = timed(
        partial(Helmholtz, speed, spacing, omega, method=method, tolerance=1e-3)
    )
    field, solving = timed(partial(plan.solve, plan.point_source((20 * parts, 50 * parts))))
    return cuts(field, parts), factoring, solving


def sound(scale: Scale, report: Report) -> None:
    """Green's functions of sound"""
    plan, building = timed(partial(Green, sinusoid(), spacing=0.01))
    report.say(
        "The medium is the sinusoid of [the manual](green.md#accuracy), on one "
        f"thread. Its tables take {building:.1f} s and {plan.summary.stored_bytes / 1e6:.1f} MB, "
        "once for all sources and frequencies. Each time below includes the source's own tables. "
        "Fields have five points in the shortest wavelength."
    )
    sizes = [1, 2] if scale.quick else [1, 2, 4, 8, 16]
    runs = {
        parts: partial(plan.field_with_report, SOURCE, 32 * np.pi * parts, refinement=parts)
        for parts in sizes
    }
    best, rows = best_times(runs, scale.seconds(8)), []
    for parts, run in runs.items():
        field, (work,) = run()
        points, growth = field.size, best[parts] / best.get(parts // 2, np.nan)
        saving = work.direct_terms / work.terms
        shown = f"{growth:.2f}" if parts > 1 else ""
        rows.append([f"{32 * parts}π", points, milliseconds(best[parts]), shown, f"{saving:.1f}"])
    report.table(["ω", "Points", "ms", "Growth", "Work of direct sums over ours"], rows)

    parts, finest = (1, 3) if scale.quick else (2, 14)
    omega, ours = 32 * np.pi * parts, cuts(runs[parts]()[0], parts)
    reference = differences(finest, omega, "sweep")[0]
    error, rows = relative_error(ours, reference), []
    for fine in range(2 * parts, finest):
        results = {method: differences(fine, omega, method) for method in METHODS}
        theirs = relative_error(results["direct"][0], reference)
        if theirs <= error or fine == finest - 1:
            break
    for name, (_, factoring, solving) in results.items():
        figures = [ratio(seconds / best[parts]) for seconds in (factoring + solving, solving)]
        rows.append([name, f"{factoring:.2f}", f"{solving:.2f}", *figures])
    report.say(
        f"At ω = {32 * parts}π the field errs by {error:.3f} on three cuts past the caustic, "
        f"against finite differences on {100 * finest + 1} by {200 * finest + 1} points. The "
        f"coarsest finite differences that do as well have {100 * fine + 1} by {200 * fine + 1} "
        f"points, and err by {theirs:.3f}. Their speed is adjusted to cancel their mean "
        "dispersion, without which they would need a far finer grid. A ratio is their time over "
        "ours."
    )
    titles = ["Method", "Factor, s", "Solve, s", "Ratio", "Ratio for a further source"]
    report.table(titles, rows)


def elastic(scale: Scale, report: Report) -> None:
    """Green's functions of elastic waves"""
    ones, rows = np.ones((31, 31, 31)), []
    plan = Green.elastic(ones, ones, ones, 2 / 30, planes=[18], gap=2.99)
    for parts in [1] if scale.quick else [2, 4]:
        run = partial(plan.field_with_report, [3, 15, 15], 6 * np.pi * parts, refinement=parts)
        (field, (work,)), seconds = timed(run)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
        saving = work.direct_terms / work.terms
        side = f"{field.shape[-1]}³"
        rows.append([f"{6 * parts}π", side, f"{seconds:.1f}", f"{peak:.2f}", f"{saving:.1f}"])
    report.say(
        "Song's constant solid with one plane, as in [the manual](green.md#accuracy): all nine "
        "entries in the whole cube, on one thread. Memory is the peak of the whole process."
    )
    report.table(["ω", "Points", "s", "GB", "Work of direct sums over ours"], rows)
