"""Rewrites sections of a performance page, and draws the plot of the sphere's page."""

import re
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path

import matplotlib as mpl
from matplotlib.figure import Figure

from benches.report import Report

WIDTH = 100
# The sections whose curves, of the ratio to the peers against L, are in the plot.
PLOTTED = {"single", "stored", "8191"}
# A curve's label is its transform and its plan.
STYLES = {"synthesis": "o-", "analysis": "s--"}
COLOURS = {"with a budget": "tab:red", "nothing stored": "tab:blue"}


def plot(reports: Mapping[str, Report], file: Path) -> None:
    """`reports` has one for each of the `PLOTTED` sections."""
    figure = Figure(figsize=(6.4, 3.4), layout="constrained")
    axes, degrees = figure.subplots(), set[int]()
    curves: dict[str, list[tuple[float, float]]] = {}
    for report in reports.values():
        for label, points in report.curves.items():
            curves.setdefault(label, []).extend(points)
    for label, points in curves.items():
        transform, plan = label.split(", ")
        colour, style = COLOURS[plan], STYLES[transform]
        axes.plot(*zip(*sorted(points), strict=True), style, color=colour, label=label)
        degrees |= {int(degree) for degree, _ in points if int(degree + 1).bit_count() == 1}
    axes.axhline(1, color="grey", linewidth=0.8)
    axes.set(xlabel="highest degree L", ylabel="faster peer's time / ours")
    axes.set(
        title="One field on one core, beside SHTns and ducc0", ylim=(0, 1.1 * axes.get_ylim()[1])
    )
    axes.set_xscale("log")
    axes.set_xticks(sorted(degrees), map(str, sorted(degrees)))
    axes.minorticks_off()
    axes.legend(loc="upper left")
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
