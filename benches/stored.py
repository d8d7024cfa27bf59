"""The sections that time one field by stored butterflies."""

import resource
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from benches import fields, peers
from benches.peers import PEERS
from benches.race import TRANSFORMS, Race, speedups
from benches.report import Report, Scale, joined, milliseconds, ratio
from benches.sphere import GB, MB, TITLES, TOLERANCE, planned, reopened, rows
from benches.timing import timed
from swallowtail import Sht
from swallowtail.choices import FieldKind, Grid
from tools.arrays import random_coefficients, relative_error

# Each degree, and its memory budget.
BUDGETS = {1023: 100 * MB, 1535: 150 * MB, 2047: 200 * MB, 3071: 400 * MB, 4095: 600 * MB}
TOLERANCES = {"1e-10": TOLERANCE, "rounding": None}
PLAN_TITLES = ["Budget, MB", "Plan, MB", "Orders to a matrix", "Build, s", "Round trip's error"]
# So many transforms are set against the build of a plan.
REPEATS = 10


def most_sharing(lmax: int, **settings: Any) -> int:
    """The most orders that share a matrix."""
    return max(choice.sharing_orders for choice in Sht.explain(lmax, **settings))


def race_budgets(
    scale: Scale,
    report: Report,
    budgets: dict[int, int],
    tolerances: Mapping[str, float | None],
    *,
    build_threads: int,
    turns: int,
) -> tuple[float, dict[str, list[float]]]:
    """Writes the tables of times and of plans. Returns the last build at 1e-10, and its times."""
    timings, plans, builds = [], [], {}
    for degree, budget in budgets.items():
        race, entrants = Race(scale.degree(degree)), {}
        for name, tolerance in tolerances.items():
            settings = {"tolerance": tolerance, "memory_budget": budget}
            plan, builds[name] = planned(race.lmax, build_threads, **settings)
            entrants[name] = race.ours(plan)
            for run in entrants[name].runs:
                run()
            error = relative_error(entrants[name].outputs[1], race.coeffs)
            sharing = most_sharing(race.lmax, **settings)
            sizes = budget // MB, round(plan.stored_bytes / MB)
            plans.append([race.lmax, name, *sizes, sharing, f"{builds[name]:.1f}", f"{error:.0e}"])
        rivals = peers.entrants(scale, race, polar=TOLERANCE)
        times = race.run(entrants | rivals, scale.seconds(1.5), turns)
        timings += [[race.lmax, name, *row] for name in entrants for row in rows(times, name)]
        for transform, gain in zip(TRANSFORMS, speedups(times, "1e-10", *PEERS), strict=True):
            report.point(f"{transform}, with a budget", race.lmax, gain)
    report.table(["L", "Tolerance", *TITLES], timings)
    report.table(["L", "Tolerance", *PLAN_TITLES], plans)
    return builds["1e-10"], times


def one_field(scale: Scale, report: Report) -> None:
    """One field, with a memory budget"""
    report.say(
        "`AUTO` with a budget stores butterflies that neighbouring orders share. The plans are "
        f"built on two threads and run on one. SHTns has a polar threshold of {TOLERANCE} in "
        "every row, which favours it in those at rounding level."
    )
    race_budgets(scale, report, BUDGETS, TOLERANCES, build_threads=2, turns=3)


def degree_8191(scale: Scale, report: Report) -> None:
    """One field at L = 8191"""
    report.say(
        "As in the last section, but the plan is built on one thread too, and each time is that "
        "of a single run, after the one that checks the result."
    )
    build, times = race_budgets(
        scale, report, {8191: 2 * GB}, {"1e-10": TOLERANCE}, build_threads=1, turns=1
    )
    gains = [
        REPEATS * min(times[peer][i] for peer in PEERS) / (build + REPEATS * own)
        for i, own in enumerate(times["1e-10"])
    ]
    report.say(
        f"At 1e-10, building the plan and running {REPEATS} transforms is {joined(gains)} times as "
        f"fast as the faster peer's {REPEATS} transforms alone."
    )


def degree_16383(scale: Scale, report: Report) -> None:
    """One field at L = 16383"""
    lmax, budget = scale.degree(16383), 7 * GB
    plan, build = timed(partial(Sht, lmax, tolerance=TOLERANCE, memory_budget=budget, threads=2))
    # These calls touch each page of the results and the scratch, so that the timed ones need not.
    coeffs = random_coefficients(plan)
    grid = plan.synthesis(coeffs)
    back = plan.analysis(grid)
    runs = partial(plan.synthesis, coeffs, out=grid), partial(plan.analysis, grid, out=back)
    times = [timed(run)[1] for run in runs]
    back -= coeffs
    error = np.linalg.norm(back) / np.linalg.norm(coeffs)
    sharing = most_sharing(lmax, tolerance=TOLERANCE, memory_budget=budget)
    memory = 1024 * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    report.say(f"At tolerance {TOLERANCE}, on two threads, run once. No peer is timed.")
    sizes = budget // MB, round(plan.stored_bytes / MB)
    row = [*sizes, sharing, f"{build:.0f}", f"{error:.0e}", joined(times, ".1f")]
    report.table([*PLAN_TITLES, "Transforms, s", "Peak memory, GB"], [[*row, f"{memory / GB:.1f}"]])


def polarisation(scale: Scale, report: Report) -> None:
    """Polarisation on HEALPix"""
    lmax, budget = scale.degree(4095), 2 * GB
    plan, build = planned(lmax, grid="healpix", memory_budget=budget)
    peers.keep_freed_memory()
    race, rivals = fields.on_healpix(plan, spin=2)
    times = race.run({"ours": race.entrant(), **rivals}, 0, turns=1)
    report.say(
        f"One field of spin 2 at nside {(plan.nlat + 1) // 4}, L = {lmax} and tolerance "
        f"{TOLERANCE}. With a budget of {budget // GB} GB the plan takes "
        f"{plan.stored_bytes / MB:.0f} MB, and builds in {build:.0f} s on two threads. ducc0 "
        "interpolates in θ if that is faster. Each time is that of a single run, after the one "
        "that checks the result."
    )
    report.table(
        ["Transform", "Swallowtail, ms", "ducc0, ms", "Ratio"],
        (
            [name, milliseconds(own), milliseconds(peer), ratio(peer / own)]
            for name, own, peer in zip(
                ("synthesis", "adjoint synthesis"), times["ours"], times["ducc0"], strict=True
            )
        ),
    )


@dataclass(frozen=True)
class Work:
    grid: Grid = "gauss"
    threads: int = 1
    single: bool = False
    kind: FieldKind = "scalar"
    spin: int = 0


PATHS = {
    "Gauss": Work(),
    "Gauss, f32": Work(single=True),
    "Gauss, two threads": Work(threads=2),
    "Winds, Gauss": Work(kind="winds"),
    "Spin 2, Gauss": Work(kind="spin", spin=2),
    "Clenshaw-Curtis": Work(grid="clenshaw-curtis"),
    "Octahedral": Work(grid="octahedral"),
    "HEALPix": Work(grid="healpix"),
}


def every_path(scale: Scale, report: Report) -> None:
    """What a budget gains on other work"""
    lmax, budget, table = scale.degree(2047), 400 * MB, []
    built: dict[Grid, Sht] = {}
    for name, work in PATHS.items():
        grid, threads = work.grid, work.threads
        if grid not in built:
            built = {grid: planned(lmax, grid=grid, memory_budget=budget)[0]}
        plans = {
            "none": Sht(lmax, tolerance=TOLERANCE, grid=grid, threads=threads),
            "budget": reopened(built[grid], threads),
        }
        race = fields.FieldRace(plans["none"], "adjoint_synthesis", kind=work.kind, spin=work.spin)
        entrants = {key: race.entrant(plan, single=work.single) for key, plan in plans.items()}
        times = race.run(entrants, scale.seconds(1))
        cells = (", ".join(map(milliseconds, pair)) for pair in times.values())
        table.append([name, *cells, joined(speedups(times, "budget", "none"))])
    report.say(
        f"One field at L = {lmax} and tolerance {TOLERANCE}, on each grid's default size. Two "
        "figures in a cell are for synthesis and its adjoint."
    )
    report.table(["Work", "No budget, ms", f"A budget of {budget // MB} MB, ms", "Gain"], table)
