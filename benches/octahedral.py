"""Octahedral grids beside ecTrans, by the benchmark that Debian's ectrans-utils has."""

import ctypes
import os
import re
import shutil
import subprocess
import sys

import numpy as np

from benches.race import aligned, copies
from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times
from swallowtail import Sht
from tools.arrays import random_coefficients, relative_error
from tools.library import Plan, buffer, check, sizes, swt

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


def ours(truncation: int, block: int, seconds: float) -> float:
    """In ecTrans's convention and layout, with the fields innermost among the coefficients."""
    # By the C ABI: no array's strides describe complex numbers whose parts lie apart, or blocks.
    plan, fields = Plan("sht", lmax=truncation, grid=swt.GRID_OCTAHEDRAL), swt.sht_fields()
    check(swt.sht_fields_init(ctypes.byref(fields), ctypes.sizeof(fields)))
    fields.count, fields.iterations = FIELDS, 0
    fields.normalisation, fields.condon_shortley = swt.NORMALISATION_FOUR_PI, 0
    fields.coeffs_field_stride, fields.coeffs_part_stride = 1, FIELDS
    fields.grid_block_points = block
    head, ended = (plan.handle, ctypes.byref(fields)), ctypes.byref(swt.convergence())
    _, points = sizes(swt.sht_fields_lengths, *head, count=2)
    scratch = np.empty(sizes(swt.sht_fields_scratch_bytes, *head), np.uint8)
    source = copies(random_coefficients(Sht(truncation), FIELDS).view(float).T.ravel(), 1)[0]
    grid, coeffs = aligned((points,)), aligned(source.shape)
    synthesis = *head, *buffer(source), *buffer(grid), *buffer(scratch)
    analysis = (
        *head,
        *buffer(grid),
        *buffer(coeffs),
        ended,
        *buffer(scratch),
    )
    runs = {
        "synthesis": lambda: check(swt.sht_fields_synthesis_f64(*synthesis)),
        "analysis": lambda: check(swt.sht_fields_analysis_f64(*analysis)),
    }
    times = best_times(runs, seconds)
    if not (error := relative_error(coeffs, source)) < ROUND_TRIP:
        sys.exit(f"the round trip at T{truncation} is off by {error:.1e}")
    return sum(times.values())


def compare(scale: Scale, report: Report) -> None:
    """Octahedral grids and ecTrans"""
    if not shutil.which(PROGRAM):
        sys.exit(f"{PROGRAM} is needed (Debian: ectrans-utils libopenblas0-pthread).")
    rows, kernel = [], ""
    for truncation, steps in [(31, 2)] if scale.quick else [(159, 30), (639, 5)]:
        own, theirs = [], []
        for block in BLOCKS:
            own.append(ours(truncation, block, scale.seconds(4)))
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
