"""The sections that time our own methods and precisions against one another."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from benches.race import TRANSFORMS, Race, speedups
from benches.report import Report, Scale, joined, milliseconds, rounded_down
from benches.sphere import FIELDS, GB, MB, TOLERANCE, planned
from benches.timing import best_times
from swallowtail import Sht

SINGLE_TOLERANCE = 1e-5
# Matrices are stored in f32 from a tolerance of so many of its epsilons, times sqrt(L + 1).
SINGLE_EPSILONS = 1.5


def precision(scale: Scale, report: Report) -> None:
    """Single precision"""
    race = Race(scale.degree(1023))
    plan = Sht(race.lmax, batch=FIELDS, tolerance=SINGLE_TOLERANCE)
    entrants = {
        name: replace(race.ours(plan, FIELDS, single=name == "f32"), agreement=2 * SINGLE_TOLERANCE)
        for name in ("f32", "f64")
    }
    times = race.run(entrants, scale.seconds(2))
    report.say(
        f"{FIELDS} fields at L = {race.lmax} and tolerance {SINGLE_TOLERANCE}. Both types use the "
        "same plan, which has no budget. The time in f64 over that in f32 is "
        f"{rounded_down(speedups(times, 'f32', 'f64'))}."
    )
    report.table(
        ["Type", *(f"{transform.capitalize()}, ms" for transform in TRANSFORMS)],
        ([name, *(milliseconds(FIELDS * time) for time in pair)] for name, pair in times.items()),
    )


def stored_precision(scale: Scale, report: Report) -> None:
    """Stored matrices in single precision"""
    table = []
    for lmax in map(scale.degree, (1023, 2047, 4095)):
        race, least = Race(lmax), SINGLE_EPSILONS * 2**-23 * (lmax + 1) ** 0.5
        entrants, megabytes = {}, {}
        for name, tolerance in {"f32": 2 * least, "f64": 0.99 * least}.items():
            plan, _ = planned(lmax, tolerance=tolerance, memory_budget=2 * GB)
            entrants[name] = replace(race.ours(plan, single=True), agreement=4 * least)
            megabytes[name] = plan.stored_bytes / MB
        times = race.run(entrants, scale.seconds(2))
        table.append(
            [
                lmax,
                f"{2 * least:.1e}",
                ", ".join(f"{size:.0f}" for size in megabytes.values()),
                ", ".join(map(milliseconds, times["f32"])),
                rounded_down(speedups(times, "f32", "f64")),
            ]
        )
    report.say(
        "One field of f32 data, with a budget of 2 GB. The peer is our plan at half the tolerance, "
        "which is just too little for matrices in f32, and so stores and multiplies them in f64."
    )
    report.table(["L", "Tolerance", "Plan and peer, MB", "Time, ms", "Ratio"], table)


def methods(scale: Scale, report: Report) -> None:
    """Where the butterfly pays"""
    table, verdicts, budget = [], [], 2 * GB
    for lmax in map(scale.degree, (511, 1023)):
        race, pays = Race(lmax), []
        forced = {
            "recurrence": Sht(lmax, tolerance=TOLERANCE, method="recurrence"),
            "butterfly": planned(lmax, method="butterfly")[0],
        }
        for fields in (1, 4, 16):
            plans = forced | {"auto": planned(lmax, batch=fields, memory_budget=budget)[0]}
            entrants = {name: race.ours(plan, fields) for name, plan in plans.items()}
            times = race.run(entrants, scale.seconds(0.5))
            choices = Sht.explain(lmax, tolerance=TOLERANCE, batch=fields, memory_budget=budget)
            stored = sum(choice.kernel == "butterfly" for choice in choices)
            lags = [1 / gain for gain in speedups(times, "auto", *forced)]
            cells = [", ".join(milliseconds(fields * t) for t in pair) for pair in times.values()]
            table.append([lmax, fields, *cells, stored, joined(lags)])
            gain = sum(times["recurrence"]) / sum(times["butterfly"])
            pays += [fields] if gain > 1 else []
            del plans, entrants  # before the next plan is built
        counts = (
            f"{joined(pays, 'd')} fields, and at none of the other" if pays else "none of these"
        )
        verdicts.append(f"At L = {lmax} it is the faster at {counts} counts.")
    report.say(
        f"Tolerance {TOLERANCE}. `RECURRENCE` stores nothing, and multiplies panels where they "
        "pay. `BUTTERFLY` stores matrices for all orders, in runs planned for one field. `AUTO` is "
        f"planned for the row's fields, with a budget of {budget // GB} GB."
    )
    times_titles = [f"{name}, ms" for name in ("Recurrence", "Butterfly", "Auto")]
    report.table(["L", "Fields", *times_titles, "Orders by butterfly", "Auto over the best"], table)
    report.say(f"The forced butterfly is judged by both transforms together. {' '.join(verdicts)}")


def planning(scale: Scale, report: Report) -> None:
    """Building a plan"""
    table = []
    for lmax in map(scale.degree, (127, 255, 511, 1023, 2047)):
        race = Race(lmax)
        runs: list[Callable[[], object]] = [partial(Sht, lmax), race.ours(race.plan).runs[0]]
        build, synthesis = best_times(dict(enumerate(runs)), scale.seconds(0.3)).values()
        size = race.plan.stored_bytes / 1e6
        table.append([lmax, milliseconds(build), f"{build / synthesis:.1f}", f"{size:.1f}"])
    report.say("The default plan, which has no budget, beside a synthesis of one field.")
    report.table(["L", "Build, ms", "In transforms", "Plan, MB"], table)
