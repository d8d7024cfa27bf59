"""A real model of speeds, for tests and benchmarks of first arrivals."""

from pathlib import Path

import numpy as np

from tools.arrays import Array

# Its name among the outside data.
MARMOUSI = "velocity/marmousi_II_marine.vp"


def marmousi(file: Path) -> Array:
    """The P speed of Marmousi-II, in m/s: 500 columns of 174 depths, 20 m apart."""
    return np.fromfile(file, "<f4").reshape(500, 174).astype(float)
