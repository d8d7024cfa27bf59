"""The sections that time whole spherical harmonic transforms beside the peers."""

from importlib.metadata import version
from pathlib import Path
from statistics import geometric_mean
from tempfile import TemporaryDirectory
from typing import Any

import ducc0
import numpy as np

from benches import machine, peers
from benches.peers import PEERS
from benches.race import TRANSFORMS, Entrant, Race, speedups
from benches.report import Report, Scale, joined, milliseconds, ratio, rounded_down
from benches.timing import timed
from swallowtail import Sht
from tools.arrays import random_coefficients, relative_error

OURS = "Swallowtail"
DEGREES = (127, 255, 511, 1023, 2047, 4095)
BETWEEN = (200, 383, 700, 1500)
FIELDS = 32
TOLERANCE = 1e-10
MB = 10**6
GB = 10**9
TITLES = ["Transform", *(f"{library}, ms" for library in (OURS, *PEERS)), "Ratio"]


def setup(scale: Scale, report: Report) -> None:
    """Method"""
    others = ", ".join(f"{name} {version(name)}" for name in (*PEERS, "NumPy", "SciPy"))
    report.say(f"{others}. {peers.confirm_simd(machine.simd())}")
    report.say(
        "Unless a section says otherwise, a time is for the whole transform with its FFTs, in f64 "
        "on one thread, on the Gauss grid of (L+1) by (2L+2). Results are first checked against "
        "one another. The libraries then run alternately, at least three times, and each one's "
        "shortest time counts. The peers are SHTns and ducc0, and a ratio is the faster peer's "
        "time over ours. Times drift between runs, so compare them only within a row. Two figures "
        "in a cell are for synthesis and analysis."
    )
    trials = {degree: peers.layout_trial(scale, degree) for degree in peers.TRIAL_DEGREES}
    report.say(
        f"SHTns has a polar threshold of {peers.FULL_ACCURACY} at full accuracy, and else our "
        "tolerance. It is asked to tune its kernels and FFTs, and runs in the layouts that win the "
        "nearer of the trials below, or at even L in all three. Its tuning is kept in "
        "`target/bench`; delete that folder to tune again. ducc0 gets padded rings, and plain ones "
        f"too up to L = {peers.TRIAL_DEGREES[1]}."
    )
    report.table(
        ["SHTns's layout", *(f"L = {scale.degree(degree)}, ms" for degree in trials)],
        (
            [layout, *(", ".join(map(milliseconds, times[layout])) for times in trials.values())]
            for layout in peers.LAYOUTS
        ),
    )


def rows(times: dict[str, list[float]], ours: str, fields: int = 1) -> list[list[str]]:
    """A row under `TITLES` for each transform."""
    return [
        [name, *(milliseconds(fields * times[who][i]) for who in (ours, *PEERS)), ratio(gain)]
        for i, (name, gain) in enumerate(
            zip(TRANSFORMS, speedups(times, ours, *PEERS), strict=True)
        )
    ]


def single(scale: Scale, report: Report) -> None:
    """One field"""
    table, ratios = [], {}
    for degree in sorted(DEGREES + BETWEEN):
        race = Race(scale.degree(degree))
        entrants = {OURS: race.ours(race.plan)} | peers.entrants(scale, race)
        times = race.run(entrants, scale.seconds(1.5))
        ratios[degree] = speedups(times, OURS, *PEERS)
        table += [[race.lmax, *row] for row in rows(times, OURS)]
    report.say(
        "Full accuracy, with the default plan. The even degrees here have an odd number of rings, "
        "whose length has a large prime factor. SHTns is much slower on such grids, and its users "
        "would choose a slightly larger one."
    )
    report.table(["L", *TITLES], table)
    for degree in DEGREES:
        for transform, gain in zip(TRANSFORMS, ratios[degree], strict=True):
            report.point(f"{transform}, nothing stored", scale.degree(degree), gain)
    means = [geometric_mean(ratios[degree][i] for degree in DEGREES) for i in (0, 1)]
    report.say(
        f"Over L = {joined(DEGREES, 'd')}, the geometric mean of the ratio is "
        f"{rounded_down(means)}."
    )


def many_fields(
    scale: Scale, report: Report, degree: int, budgets: list[int], peer_fields: int
) -> None:
    race, entrants, notes = Race(scale.degree(degree)), {}, []
    for budget in budgets:
        name = f"a budget of {budget} MB" if budget else "no budget"
        plan, seconds = planned(race.lmax, batch=FIELDS, memory_budget=budget * MB or None)
        entrants[name] = race.ours(plan, FIELDS)
        size = plan.stored_bytes / MB
        notes.append(f"With {name} the plan takes {size:.0f} MB and builds in {seconds:.1f} s.")
    rivals = peers.entrants(scale, race, fields=peer_fields, polar=TOLERANCE)
    times = race.run(entrants | rivals, scale.seconds(2))
    report.say(
        f"{FIELDS} fields at tolerance {TOLERANCE}, planned by `AUTO` on two threads and run on "
        f"one. {' '.join(notes)} The peers loop over fields, so their times are scaled up from "
        f"{peer_fields}. SHTns's Python module has no batch mode; that of its C interface is not "
        "timed."
    )
    report.table(
        ["Plan", *TITLES], ([name, *row] for name in entrants for row in rows(times, name, FIELDS))
    )


def reopened(plan: Sht, threads: int) -> Sht:
    """The same plan, to run on so many `threads`."""
    with TemporaryDirectory() as folder:
        plan.save(Path(folder, "plan"))
        return Sht.load(Path(folder, "plan"), threads=threads)


def planned(lmax: int, threads: int = 2, **settings: Any) -> tuple[Sht, float]:
    """A plan for one thread, and the seconds that so many `threads` took to build it."""
    settings = {"tolerance": TOLERANCE} | settings
    plan, seconds = timed(lambda: Sht(lmax, threads=threads, **settings))
    return plan if threads == 1 else reopened(plan, threads=1), seconds


def batch(scale: Scale, report: Report) -> None:
    """Many fields at L = 1023"""
    many_fields(scale, report, 1023, budgets=[0, 200], peer_fields=4)


def large(scale: Scale, report: Report) -> None:
    """Many fields at L = 2047"""
    many_fields(scale, report, 2047, budgets=[800], peer_fields=2)


def threads(scale: Scale, report: Report) -> None:
    """Two threads"""
    table = []
    for lmax in map(scale.degree, (511, 1023, 2047)):
        race = Race(lmax)
        # Threads may spin for a while after a call. A serial turn follows each library's parallel
        # one, so that they take no core from another library's threads.
        entrants: dict[str, dict[str, Entrant]] = {library: {} for library in (OURS, *PEERS)}
        for count in (1, 2):
            ours = {OURS: race.ours(Sht(lmax, threads=count))}
            for name, entrant in (ours | peers.entrants(scale, race, threads=count)).items():
                entrants[name.partition("/")[0]][f"{count} {name}"] = entrant
        turns = {name: entrant for own in entrants.values() for name, entrant in own.items()}
        times = race.run(turns, scale.seconds(2))
        gains = {name: speedups(times, f"2 {name}", f"1 {name}") for name in (OURS, *PEERS)}
        lead = speedups(times, f"2 {OURS}", *(f"2 {peer}" for peer in PEERS))
        table.append([lmax, *map(joined, gains.values()), ", ".join(map(ratio, lead))])
    report.say("Each library's time for one field on one thread, over its time on two.")
    report.table(["L", OURS, *PEERS, "Ratio on two threads"], table)


def avx2(scale: Scale, report: Report) -> None:
    """AVX2"""
    if machine.simd() not in ("AVX2", "AVX-512"):
        report.say("This processor does not have AVX2.")
        return
    table = []
    for degree, fields in ((255, 1), (1023, 1), (1023, 16)):
        race = Race(scale.degree(degree))
        plans = {"AVX2": Sht(race.lmax, simd="avx2"), OURS: race.plan}
        entrants = {name: race.ours(plan, fields) for name, plan in plans.items()}
        times = race.run(entrants | peers.entrants(scale, race), scale.seconds(1))
        for row, share in zip(
            rows(times, "AVX2", fields), speedups(times, "AVX2", OURS), strict=True
        ):
            table.append([race.lmax, fields, *row, f"{share:.0%}"])
    report.say(
        "Our path forced to AVX2, at full accuracy. The peers keep their widest vectors, and their "
        "times are scaled up from one field. The last column compares with our own widest path."
    )
    report.table(["L", "Fields", *TITLES, "Share of our speed"], table)


def accuracy(scale: Scale, report: Report) -> None:
    """Accuracy"""
    table = []
    for lmax in map(scale.degree, (127, 511, 1023, 2047, 4095)):
        plan = Sht(lmax, threads=2)
        coeffs = random_coefficients(plan, 1)
        grid, narrow = plan.synthesis(coeffs), coeffs.astype(np.complex64)
        settings = {"spin": 0, "lmax": lmax, "geometry": "GL", "nthreads": 2}
        theirs = ducc0.sht.synthesis_2d(alm=coeffs, map=np.empty_like(grid), **settings)
        errors = [
            relative_error(plan.analysis(grid), coeffs),
            relative_error(plan.analysis(plan.synthesis(narrow)), coeffs),
            relative_error(ducc0.sht.analysis_2d(map=theirs, **settings), coeffs),
            relative_error(grid, theirs),
        ]
        table.append([lmax, *(f"{error:.1e}" for error in errors)])
    report.say(
        "Relative l2 errors for a white spectrum, with the default plan. From L = 2047 up, the "
        "difference between the two syntheses is ducc0's own error, as "
        "`tests/python/test_sphere.py` shows with direct sums in extended precision."
    )
    report.table(["L", "Round trip, f64", "f32", "ducc0's, f64", "Difference from ducc0"], table)
