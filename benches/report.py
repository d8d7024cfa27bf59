"""What a section of the page hands in, and the sizes that it runs at."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Scale:
    """A quick run shrinks every size, so that it exercises the code and measures nothing."""

    quick: bool
    # Holds the sections' results and the peers' tuning.
    folder: Path

    def degree(self, lmax: int) -> int:
        return 32 + lmax // 32 if self.quick else lmax

    def seconds(self, seconds: float) -> float:
        return 0 if self.quick else seconds


@dataclass
class Report:
    """Paragraphs and tables in Markdown, and curves for the plot."""

    blocks: list[str] = field(default_factory=list)
    curves: dict[str, list[tuple[float, float]]] = field(default_factory=dict)

    def say(self, paragraph: str) -> None:
        self.blocks.append(paragraph)

    def table(self, titles: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
        lines = [f"| {' | '.join(map(str, cells))} |" for cells in (titles, *rows)]
        self.blocks.append("\n".join([lines[0], "|---" * len(titles) + "|", *lines[1:]]))

    def point(self, curve: str, x: float, y: float) -> None:
        self.curves.setdefault(curve, []).append((x, y))


def milliseconds(seconds: float) -> str:
    return f"{1e3 * seconds:.{3 if seconds < 1e-3 else 2 if seconds < 0.1 else 0}f}"


def ratio(value: float) -> str:
    return f"{value:.2f}" + (" (a loss)" if value < 1 else "")


def rounded_down(values: Iterable[float]) -> str:
    """Ratios to two decimals, so that no loss is rounded up to a tie."""
    return joined(math.floor(100 * value + 1e-9) / 100 for value in values)


def joined(values: Iterable[float], form: str = ".2f") -> str:
    return ", ".join(format(value, form) for value in values)
