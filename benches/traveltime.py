"""Times first arrivals beside eikonalfm's factored fast marching of second order: one thread."""

from functools import partial
from importlib.metadata import version

import eikonalfm
import numpy as np
from scipy.ndimage import zoom

from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times
from swallowtail import traveltime_with_report
from tools import outside_data
from tools.arrays import Array
from tools.traveltime import MARMOUSI, marmousi


def blocks(shape: tuple[int, ...]) -> Array:
    """Eight blocks along each axis, of random speeds from 1 to 3."""
    speeds = np.random.default_rng(1).uniform(1, 3, [8] * len(shape))
    return np.ascontiguousarray(speeds[np.ix_(*(8 * np.arange(n) // n for n in shape))])


def sinusoid(side: int) -> Array:
    z, x = np.indices((side, side)) / side
    return np.asarray(1 + 0.2 * np.sin(3 * np.pi * x) * np.sin(np.pi * z))


def compare(scale: Scale, report: Report) -> None:
    """Traveltimes"""
    side, edge = (40, 12) if scale.quick else (200, 44)
    # Each medium, and the same with ten times the points.
    media = {
        "blocks in 3D": [blocks((n, n, n)) for n in (edge, round(edge * 10 ** (1 / 3)))],
        "a smooth sinusoid": [sinusoid(n) for n in (side, round(side * 10**0.5))],
    }
    if not outside_data.present(MARMOUSI):
        print(f"Skipped: needs {MARMOUSI} under {outside_data.VARIABLE}.")
    elif not scale.quick:
        model = marmousi(outside_data.path(MARMOUSI))
        media = {"Marmousi-II": [model, zoom(model, 10**0.5, order=0)]} | media
    rows = []
    for name, sizes in media.items():
        before = None
        for speed in sizes:
            source, steps = (*(n // 2 for n in speed.shape[:-1]), 0), (1.0,) * speed.ndim
            ours = partial(traveltime_with_report, speed, 1.0, source)
            theirs = partial(eikonalfm.factored_fast_marching, speed, source, steps, 2)
            best = best_times({"ours": ours, "theirs": theirs}, scale.seconds(3))
            times, _, _, (schemes,) = ours()
            expected = theirs() * eikonalfm.distance(speed.shape, steps, source, indexing="ij")
            rows.append(
                [
                    name,
                    speed.size,
                    f"{schemes.fifth_order_points / speed.size:.1%}",
                    milliseconds(best["ours"]),
                    f"{best['ours'] / before:.1f}" if before else "",
                    ratio(best["theirs"] / best["ours"]),
                    f"{abs(times - expected).max() / expected.max():.1e}",
                ]
            )
            before = best["ours"]
    report.say(
        f"The peer is eikonalfm {version('eikonalfm')}, factored and of second order. "
        "A ratio is its time over ours, with our default options, and the difference is the "
        "greatest at any point over the latest time. The source is in the middle of a side."
    )
    titles = ["Medium", "Points", "Of fifth order", "ms", "Growth", "Ratio", "Difference"]
    report.table(titles, rows)
