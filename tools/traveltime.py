"""First arrivals through the C ABI, and a real model, for tests and benchmarks."""

import ctypes
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from tools.arrays import Array
from tools.library import buffer, check, options, swt

# Its name among the outside data.
MARMOUSI = "velocity/marmousi_II_marine.vp"


def marmousi(file: Path) -> Array:
    """The P speed of Marmousi-II, in m/s: 500 columns of 174 depths, 20 m apart."""
    return np.fromfile(file, "<f4").reshape(500, 174).astype(float)


def first_arrivals(
    speed: Array, source: Sequence[float], spacing: float, second_order: bool = False
) -> tuple[Array, Any]:
    """The times from the source at these array indices, and the report."""
    extents = dict(zip(("nx", "ny", "nz"), speed.shape[::-1], strict=False))
    settings = {"speed": buffer(speed)[0], "spacing": spacing, "second_order": second_order}
    given, report = options("traveltime", **extents | settings), swt.traveltime_report()
    place, times = np.array(source[::-1], float), np.empty(speed.shape)
    data = *buffer(place), *buffer(times), None, 0, None, 0
    sized = ctypes.byref(report), ctypes.sizeof(report)
    check(swt.traveltime_with_report_f64(ctypes.byref(given), *data, *sized))
    return times, report
