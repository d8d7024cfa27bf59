"""Octahedral grids beside ecTrans, by the benchmark that Debian's ectrans-utils has."""

import os
import re
import shutil
import subprocess
import sys

import numpy as np

from benches.race import copies
from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times
from tools.arrays import relative_error
from tools.library import Fields, Sht, swt

PROGRAM = "ectrans-benchmark-dp"
FIELDS = 32
# The points in a block; 0 leaves the grid whole.
BLOCKS = (0, 32)
# Quadrature on these grids is not exact, but errs by less than this.
ROUND_TRIP = 1e-8


def ectrans(truncation: int, block: int, steps: int) -> tuple[float, str]:
    """The least seconds of an inverse and a direct transform, and OpenBLAS's kernel."""
    # It adds a surface field to the levels.
    flags = ["-t", truncation, "-l", FIELDS - 1, "-n", steps, *["--nproma", block] * (block > 0)]
    settings = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "OPENBLAS_VERBOSE": "2"}
    done = subprocess.run(
        [PROGRAM, *map(str, flags)],
        env=os.environ | settings,
        capture_output=True,
        text=True,
        check=True,
    )
    inverse, direct = map(float, re.findall(r"min +\(s\): +(\S+)", done.stdout)[:2])
    if not (kernel := re.search(r"Core: (\w+)", done.stdout + done.stderr)):
        sys.exit(f"{PROGRAM} does not run on OpenBLAS (Debian: libopenblas0-pthread).")
    return inverse + direct, kernel[1]


def ours(plan: Sht, block: int, seconds: float) -> float:
    """In ecTrans's convention and layout, with the fields innermost among the coefficients."""
    fields = Fields(
        plan,
        count=FIELDS,
        iterations=0,
        normalisation=swt.NORMALISATION_FOUR_PI,
        condon_shortley=0,
        coeffs_field_stride=1,
        coeffs_part_stride=FIELDS,
        grid_block_points=block,
    )
    source = copies(plan.random_coefficients(FIELDS).view(float).T.ravel(), 1)[0]
    grid, coeffs = copies(np.zeros(fields.grid_len), 1)[0], copies(source, 1)[0]
    runs = fields.bind("synthesis", source, grid), fields.bind("analysis", grid, coeffs)
    times = best_times(dict(enumerate(runs)), seconds)
    if not (error := relative_error(coeffs, source)) < ROUND_TRIP:
        sys.exit(f"the round trip at T{plan.lmax} is off by {error:.1e}")
    return sum(times.values())


def compare(scale: Scale, report: Report) -> None:
    """Octahedral grids and ecTrans"""
    if not shutil.which(PROGRAM):
        sys.exit(f"{PROGRAM} is needed (Debian: ectrans-utils libopenblas0-pthread).")
    rows, kernel = [], ""
    for truncation, steps in [(31, 2)] if scale.quick else [(159, 30), (639, 5)]:
        plan = Sht(lmax=truncation, grid=swt.GRID_OCTAHEDRAL)
        own, theirs = [], []
        for block in BLOCKS:
            own.append(ours(plan, block, scale.seconds(4)))
            seconds, kernel = ectrans(truncation, block, steps)
            theirs.append(seconds)
        for block, seconds in zip(BLOCKS, own, strict=True):
            times = map(milliseconds, (seconds, min(theirs)))
            rows.append([f"T{truncation}", block or "one", *times, ratio(min(theirs) / seconds)])
    report.say(
        f"A synthesis and an analysis of {FIELDS} scalar fields on the cubic octahedral grid, in "
        "f64 on one thread, in ecTrans's layout. ecTrans runs its own benchmark, on OpenBLAS's "
        f"{kernel} kernel, and gets the better of the two blockings. It leaves out the highest "
        "orders on short rings, where we sum all that matter to rounding."
    )
    report.table(["Truncation", "Block", "Swallowtail, ms", "ecTrans, ms", "Ratio"], rows)
