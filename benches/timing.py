"""Timing rivals in turns."""

import time
from collections.abc import Callable, Mapping
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")

LEAST_TURNS = 3
# A call longer than this, in seconds, gains nothing from the caches that the last one left.
LONG_CALL = 0.03


def timed(work: Callable[[], Value]) -> tuple[Value, float]:
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def best_times(
    rivals: Mapping[Key, Callable[[], object]], seconds: float, least_turns: int = LEAST_TURNS
) -> dict[Key, float]:
    """Each rival's shortest time over about `seconds` in all.

    Rivals take turns, so that a busy spell of the machine slows them alike. A short call is made
    twice in a turn, and the second finds the caches as repeated use leaves them.
    """
    best = dict.fromkeys(rivals, float("inf"))
    deadline, turns = time.perf_counter() + seconds, 0
    while turns < least_turns or time.perf_counter() < deadline:
        for key, run in rivals.items():
            best[key] = min(best[key], timed(run)[1])
            if best[key] < LONG_CALL:
                best[key] = min(best[key], timed(run)[1])
        turns += 1
    return best
