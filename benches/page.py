"""Assembles a performance page, and the main one's plot, from the sections' reports."""

import math
import textwrap
from collections.abc import Mapping
from pathlib import Path

import matplotlib as mpl
from matplotlib.figure import Figure

from benches.report import Report

WIDTH = 100
ORIGIN = "`make bench` measures everything here and writes this page."
# For each section with curves: the title, and the labels of the axes.
PANELS = {
    "single": ("One field", "L", "faster peer's time / ours"),
    "methods": ("Where the butterfly pays", "fields", "recurrence's time / butterfly's"),
}


def rounded_down(values: list[float]) -> str:
    """So that no loss is rounded up to a tie."""
    return ", ".join(f"{math.floor(100 * value + 1e-9) / 100:.2f}" for value in values)


def opening(reports: Mapping[str, Report], notes: list[str], picture: str) -> Report:
    page, headlines = Report(), (row for report in reports.values() for row in report.headlines)
    page.say(" ".join([ORIGIN, *notes]))
    page.say(
        "A figure is the faster of SHTns's and ducc0's times over ours, unless its row names "
        "another rival."
    )
    page.table(["Work", "Synthesis, analysis"], ([work, rounded_down(r)] for work, r in headlines))
    page.say(f"![Speed beside the peers, and the butterfly's gain]({picture})")
    return page


def plot(reports: Mapping[str, Report], file: Path) -> None:
    figure = Figure(figsize=(9, 3.4), layout="constrained")
    for axes, (name, (title, x, y)) in zip(figure.subplots(1, 2), PANELS.items(), strict=True):
        curves = reports.get(name, Report()).curves
        for (label, points), marker in zip(curves.items(), "os", strict=False):
            axes.plot(*zip(*points, strict=True), marker=marker, label=label)
        axes.axhline(1, color="grey", linewidth=0.8)
        axes.set(title=title, xlabel=x, ylabel=y, ylim=(0, 1.1 * axes.get_ylim()[1]))
        if curves:
            ticks = sorted({int(x) for points in curves.values() for x, _ in points})
            axes.set_xscale("log")
            axes.set_xticks(ticks, map(str, ticks), fontsize=8)
            axes.minorticks_off()
            axes.legend(loc="lower right")
    # Text stays text, and equal figures give an equal file.
    with mpl.rc_context({"svg.fonttype": "none", "svg.hashsalt": "swallowtail"}):
        figure.savefig(file, metadata={"Date": None})


def write(
    heading: str,
    reports: Mapping[str, Report],
    titles: Mapping[str, str],
    notes: list[str],
    file: Path,
) -> None:
    picture = file.with_suffix(".svg")
    blocks = [f"# {heading}"]
    if PANELS.keys() & titles.keys():
        blocks += opening(reports, notes, picture.name).blocks
        plot(reports, picture)
    else:
        blocks.append(" ".join([ORIGIN, *notes]))
    for name, report in reports.items():
        blocks += [f"## {titles[name]}", *report.blocks]
    wrapper = textwrap.TextWrapper(WIDTH, break_long_words=False, break_on_hyphens=False)
    wrapped = (block if block.startswith("|") else wrapper.fill(block) for block in blocks)
    file.write_text("\n\n".join(wrapped) + "\n", encoding="utf-8")
