"""The section that times one field by stored butterflies, beside the peers."""

from functools import partial

from benches import peers
from benches.peers import PEERS
from benches.race import TRANSFORMS, Race, speedups
from benches.report import Report, Scale
from benches.sphere import MB, TITLES, TOLERANCE, rows
from benches.timing import timed
from tools.library import Sht, explain, relative_error

# Each degree, and its memory budget.
BUDGETS = {1023: 100 * MB, 2047: 200 * MB, 4095: 600 * MB}
TOLERANCES = {"1e-10": TOLERANCE, "rounding": 0.0}


def one_field(scale: Scale, report: Report) -> None:
    """One field, with a memory budget"""
    timings, plans = [], []
    for degree, budget in BUDGETS.items():
        race, entrants = Race(scale.degree(degree)), {}
        for name, tolerance in TOLERANCES.items():
            settings = {"lmax": race.lmax, "tolerance": tolerance, "memory_budget": budget}
            built, seconds = timed(partial(Sht, None, threads=2, **settings))
            plan = built.reopened(threads=1)
            entrants[name] = race.ours(plan)
            coeffs = race.coeffs[None]
            error = relative_error(
                built.apply("analysis", built.apply("synthesis", coeffs)), coeffs
            )
            sharing = max(choice.sharing_orders for choice in explain(**settings))
            sizes = budget // MB, round(plan.stored_bytes() / MB)
            plans.append([race.lmax, name, *sizes, sharing, f"{seconds:.1f}", f"{error:.0e}"])
        rivals = peers.entrants(scale, race, polar=TOLERANCE)
        times = race.run(entrants | rivals, scale.seconds(1.5))
        timings += [[race.lmax, name, *row] for name in entrants for row in rows(times, name)]
        for transform, gain in zip(TRANSFORMS, speedups(times, "1e-10", *PEERS), strict=True):
            report.point(f"{transform}, with a budget", race.lmax, gain)
    report.say(
        "`AUTO` with a budget stores butterflies that neighbouring orders share. The plans are "
        f"built on two threads and run on one. SHTns has a polar threshold of {TOLERANCE} in "
        "every row, which favours it in those at rounding level."
    )
    report.table(["L", "Tolerance", *TITLES], timings)
    titles = ["Budget, MB", "Plan, MB", "Orders to a matrix", "Build, s", "Round trip's error"]
    report.table(["L", "Tolerance", *titles], plans)
