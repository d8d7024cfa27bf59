"""Arrays for tests and benchmarks."""

from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

import swallowtail

Array = NDArray[Any]


def random_coefficients(
    plan: swallowtail.Sht, *lead: int, seed: int = 0, dtype: DTypeLike = np.complex128
) -> Array:
    """Of real fields with a flat spectrum, of shape (*lead, count)."""
    parts = np.random.default_rng(seed).standard_normal((*lead, plan.coefficient_count, 2))
    parts[..., : plan.lmax + 1, 1] = 0
    return parts.view(complex)[..., 0].astype(dtype)


def relative_error(actual: Array, expected: Array) -> float:
    """In the l2 norm."""
    if actual.shape != expected.shape:
        raise ValueError(f"shapes {actual.shape} and {expected.shape} differ")
    return float(np.linalg.norm(actual - expected) / np.linalg.norm(expected))
