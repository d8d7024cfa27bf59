"""Spherical harmonic transforms that are checked against one another, then timed."""

import math
import sys
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import DTypeLike

from benches.timing import LEAST_TURNS, best_times
from swallowtail import Sht
from tools.arrays import Array, random_coefficients, relative_error

TRANSFORMS = ("synthesis", "analysis")
# The largest relative l2 difference that counts as the same transform, at 1e-10 or better.
AGREEMENT = 1e-9


@dataclass(frozen=True)
class Entrant:
    """One library at one setting: for each transform, a call and a view of its last field."""

    fields: int
    runs: tuple[Callable[[], object], Callable[[], object]]
    outputs: tuple[Array, Array]
    agreement: float = AGREEMENT
    # Its outputs, if they are not in the race's own form.
    expected: tuple[Array, Array] | None = None


def aligned(shape: tuple[int, ...], dtype: DTypeLike = np.float64) -> Array:
    """Zeros that start on a cache line."""
    size = math.prod(shape) * np.dtype(dtype).itemsize
    memory = np.zeros(size + 64, np.uint8)
    start = -memory.ctypes.data % 64
    return memory[start : start + size].view(dtype).reshape(shape)


def copies(field: Array, count: int, dtype: DTypeLike | None = None) -> Array:
    array = aligned((count, *field.shape), dtype or field.dtype)
    array[...] = field
    return array


class Race:
    """One random field, of which every entrant transforms its own copies."""

    def __init__(self, lmax: int) -> None:
        self.lmax, self.plan = lmax, Sht(lmax)
        self.coeffs = random_coefficients(self.plan)
        self.grid = self.plan.synthesis(self.coeffs)

    def ours(self, plan: Sht, fields: int = 1, *, single: bool = False) -> Entrant:
        """Each transform's output is the other's input, which keeps large batches in memory."""
        coeffs = copies(self.coeffs, fields, np.complex64 if single else None)
        grid = copies(self.grid, fields, coeffs.real.dtype)
        synthesis = partial(plan.synthesis, coeffs, out=grid)
        analysis = partial(plan.analysis, grid, out=coeffs)
        return Entrant(fields, (synthesis, analysis), (grid[-1], coeffs[-1]))

    def run(
        self, entrants: Mapping[str, Entrant], seconds: float, turns: int = LEAST_TURNS
    ) -> dict[str, list[float]]:
        """Seconds for a field, by transform. Of `name/a` and `name/b`, `name` gets the better."""
        best = {name.partition("/")[0]: [math.inf, math.inf] for name in entrants}
        for index in range(len(TRANSFORMS)):
            for name, entrant in entrants.items():
                entrant.outputs[index][...] = 0
                entrant.runs[index]()
                expected = (entrant.expected or (self.grid, self.coeffs))[index]
                error = relative_error(entrant.outputs[index], expected)
                if not error <= entrant.agreement:
                    sys.exit(f"{name}, {TRANSFORMS[index]}, L = {self.lmax}: off by {error:.1e}")
            runs = {name: entrant.runs[index] for name, entrant in entrants.items()}
            for name, time in best_times(runs, seconds, turns).items():
                times = best[name.partition("/")[0]]
                times[index] = min(times[index], time / entrants[name].fields)
        return best


def loop(
    transform: Callable[[Array, Array], object], sources: list[Array], targets: list[Array]
) -> Callable[[], object]:
    """A batch for a library that takes one field at a time."""
    calls = [partial(transform, *pair) for pair in zip(sources, targets, strict=True)]
    return lambda: [call() for call in calls]


def speedups(times: Mapping[str, list[float]], subject: str, *rivals: str) -> list[float]:
    """For each transform, the fastest rival's time over the subject's."""
    return [min(times[rival][i] for rival in rivals) / own for i, own in enumerate(times[subject])]
