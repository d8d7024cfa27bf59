"""A published medium with a caustic, for tests and benchmarks of Green's functions."""

import numpy as np

from tools.arrays import Array


def sinusoid(parts: int = 1) -> Array:
    """Luo, Qian and Burridge's example 1, with a spacing of 0.01 / `parts`. Depth comes first."""
    z, x = np.indices((200 * parts + 1, 100 * parts + 1)) * 0.01 / parts
    return np.asarray(1 + 0.2 * np.sin(3 * np.pi * (x + 0.05)) * np.sin(np.pi * z / 2))
