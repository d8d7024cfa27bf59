"""Rewrites sections of a performance page, and draws the plot of the sphere's page."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path

import matplotlib as mpl
from matplotlib.figure import Figure

from benches.report import Report

WIDTH = 100
# For each section with curves: the title of its panel, and the labels of the axes.
PANELS = {
    "single": ("One field", "L", "faster peer's time / ours"),
    "methods": ("Where the butterfly pays", "fields", "recurrence's time / butterfly's"),
}


def plot(reports: Mapping[str, Report], file: Path) -> None:
    """`reports` has one for each of the `PANELS`."""
    figure = Figure(figsize=(9, 3.4), layout="constrained")
    for axes, (name, (title, x, y)) in zip(figure.subplots(1, 2), PANELS.items(), strict=True):
        curves = reports[name].curves
        for (label, points), marker in zip(curves.items(), "os", strict=False):
            axes.plot(*zip(*points, strict=True), marker=marker, label=label)
        axes.axhline(1, color="grey", linewidth=0.8)
        axes.set(title=title, xlabel=x, ylabel=y, ylim=(0, 1.1 * axes.get_ylim()[1]))
        ticks = sorted({int(x) for points in curves.values() for x, _ in points})
        axes.set_xscale("log")
        axes.set_xticks(ticks, map(str, ticks), fontsize=8)
        axes.minorticks_off()
        axes.legend(loc="lower right")
    # Text stays text, and equal figures give an equal file.
    with mpl.rc_context({"svg.fonttype": "none", "svg.hashsalt": "swallowtail"}):
        figure.savefig(file, metadata={"Date": None})


def markdown(title: str, report: Report) -> str:
    wrapper = textwrap.TextWrapper(WIDTH, break_long_words=False, break_on_hyphens=False)
    wrapped = (block if block.startswith("|") else wrapper.fill(block) for block in report.blocks)
    return "\n\n".join([f"## {title}", *wrapped])


def rewrite(file: Path, titles: Sequence[str], reports: Mapping[str, Report]) -> None:
    """Replaces the sections whose titles are in `reports`, and keeps the opening and the others.

    `titles` are those of all the page's sections, in order. Any other section is dropped.
    """
    text = file.read_text(encoding="utf-8") if file.exists() else f"# {file.stem}"
    opening, *existing = re.split(r"\n\n(?=## )", text.strip())
    sections = {section.partition("\n")[0].removeprefix("## "): section for section in existing}
    sections |= {title: markdown(title, report) for title, report in reports.items()}
    blocks = [opening, *(sections[title] for title in titles if title in sections)]
    file.write_text("\n\n".join(blocks) + "\n", encoding="utf-8")
