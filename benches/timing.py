"""Timing rivals in turns, and reporting the result."""

import platform
import re
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

Key = TypeVar("Key")

LEAST_TURNS = 5


def best_times(rivals: Mapping[Key, Callable[[], object]], seconds: float) -> dict[Key, float]:
    """Each rival's shortest time over about `seconds` in all.

    Rivals take turns, so that a busy spell of the machine slows them alike. A turn is two calls,
    the second of which finds the caches as repeated use leaves them.
    """
    best = dict.fromkeys(rivals, float("inf"))
    deadline, turns = time.perf_counter() + seconds, 0
    while turns < LEAST_TURNS or time.perf_counter() < deadline:
        for key, run in rivals.items():
            for _ in range(2):
                start = time.perf_counter()
                run()
                best[key] = min(best[key], time.perf_counter() - start)
        turns += 1
    return best


def hardware() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text()) if cpuinfo.exists() else None
    name = model[1] if model else platform.processor() or "unknown processor"
    return f"{name}, {platform.system()} {platform.machine()}"


def table_row(cells: Iterable[object]) -> str:
    """One row of a Markdown table."""
    return f"| {' | '.join(map(str, cells))} |"


def table_head(titles: Sequence[str]) -> str:
    return f"{table_row(titles)}\n{'|---' * len(titles)}|"
