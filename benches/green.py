"""Times fast Huygens sweeping, beside the library's own finite differences: one thread."""

import resource
from functools import partial

import numpy as np

from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times, timed
from tools.arrays import Array, relative_error
from tools.green import Green, sinusoid
from tools.helmholtz import Helmholtz
from tools.library import buffer, swt

SOURCE = [20.0, 50.0]
METHODS = {"direct": swt.HELMHOLTZ_DIRECT, "sweep": swt.HELMHOLTZ_SWEEP}


def cuts(field: Array, parts: int) -> Array:
    """Three depths past the caustic, for x from 0.2 to 0.8."""
    return np.asarray(field[::parts, ::parts][[115, 145, 175], 20:81])


def differences(parts: int, omega: float, method: int) -> tuple[Array, float, float]:
    """The cuts, and the seconds to factor and to solve."""
    spacing, speed = 0.01 / parts, sinusoid(parts)
    speed *= 1 + 0.9 * (omega * spacing / speed) ** 2 / 24
    force = np.zeros(speed.shape, complex)
    force[20 * parts, 50 * parts] = spacing**-2
    settings = {"spacing": spacing, "omega": omega, "method": method, "tolerance": 1e-3}
    plan, factoring = timed(partial(Helmholtz, speed, **settings))
    field, solving = timed(partial(plan.solve, force))
    return cuts(field, parts), factoring, solving


def sound(scale: Scale, report: Report) -> None:
    """Green's functions of sound"""
    plan, building = timed(partial(Green, {"speed": sinusoid()}, spacing=0.01))
    report.say(
        "The medium is the sinusoid of [the manual](green.md#accuracy), on one "
        f"thread. Its tables take {building:.1f} s and {plan.info.stored_bytes / 1e6:.1f} MB, once "
        "for all sources and frequencies. Each time below includes the source's own tables. Fields "
        "have five points in the shortest wavelength."
    )
    sizes = [1, 2] if scale.quick else [1, 2, 4, 8, 16]
    runs = {parts: partial(plan.field, SOURCE, 32 * np.pi * parts, parts) for parts in sizes}
    best, rows = best_times(runs, scale.seconds(8)), []
    for parts, run in runs.items():
        points, growth = run().size, best[parts] / best.get(parts // 2, np.nan)
        saving = plan.report.direct_terms / plan.report.terms
        shown = f"{growth:.2f}" if parts > 1 else ""
        rows.append([f"{32 * parts}π", points, milliseconds(best[parts]), shown, f"{saving:.1f}"])
    report.table(["ω", "Points", "ms", "Growth", "Work of direct sums over ours"], rows)

    parts, finest = (1, 3) if scale.quick else (2, 14)
    omega, ours = 32 * np.pi * parts, cuts(runs[parts]()[0], parts)
    reference = differences(finest, omega, METHODS["sweep"])[0]
    error, rows = relative_error(ours, reference), []
    for fine in range(2 * parts, finest):
        results = {name: differences(fine, omega, method) for name, method in METHODS.items()}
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
    ones, planes, rows = np.ones((31, 31, 31)), np.array([18.0]), []
    layers = {"planes": buffer(planes)[0], "nplanes": 1, "gap": 2.99, "spacing": 2 / 30}
    plan = Green(dict.fromkeys(["density", "lambda", "mu"], ones), **layers)
    for parts in [1] if scale.quick else [2, 4]:
        field, seconds = timed(partial(plan.field, [3, 15, 15], 6 * np.pi * parts, parts))
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
        saving = plan.report.direct_terms / plan.report.terms
        side = f"{field.shape[1]}³"
        rows.append([f"{6 * parts}π", side, f"{seconds:.1f}", f"{peak:.2f}", f"{saving:.1f}"])
    report.say(
        "Song's constant solid with one plane, as in [the manual](green.md#accuracy): all nine "
        "entries in the whole cube, on one thread. Memory is the peak of the whole process."
    )
    report.table(["ω", "Points", "s", "GB", "Work of direct sums over ours"], rows)
