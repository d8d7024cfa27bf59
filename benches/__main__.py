"""Runs sections of the benchmark, and rewrites those sections of the performance pages."""

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Iterable
from dataclasses import asdict
from functools import partial

from threadpoolctl import threadpool_limits

from benches import (
    bounds,
    butterfly,
    choices,
    commands,
    demultiple,
    fields,
    fio,
    fourier,
    geodetic,
    green,
    helmholtz,
    legendre,
    levels,
    machine,
    mumps,
    octahedral,
    page,
    python,
    radon,
    scattering,
    sparse_fourier,
    sphere,
    steps,
    stored,
    tensor,
    traveltime,
)
from benches.id import decompositions
from benches.report import Report, Scale
from benches.timing import timed
from tools.checkout import RELEASE, ROOT

# The sections of each page, in order. A section's docstring is its heading.
SPHERE = {
    "setup": sphere.setup,
    "single": sphere.single,
    "stored": stored.one_field,
    "8191": stored.degree_8191,
    "16383": stored.degree_16383,
    "polarisation": stored.polarisation,
    "paths": stored.every_path,
    "batch": sphere.batch,
    "large": sphere.large,
    "fields": fields.kinds,
    "levels": levels.layouts,
    "levels-f32": levels.single_precision,
    "mres": levels.symmetry,
    "octahedral": octahedral.compare,
    "geodetic": geodetic.compare,
    "threads": sphere.threads,
    "precision": choices.precision,
    "stored-f32": choices.stored_precision,
    "avx2": sphere.avx2,
    "peak": bounds.peak,
    "methods": choices.methods,
    "dgemm": bounds.dgemm,
    "planning": choices.planning,
    "legendre": legendre.one_order,
    "accuracy": sphere.accuracy,
    "commands": commands.growth,
    "python": python.overhead,
}
OPERATORS = {
    "radon": radon.scans,
    "growth": radon.growth,
    "demultiple": demultiple.compare,
    "fio": fio.compare,
    "sparse": sparse_fourier.compare,
    "butterfly": butterfly.compare,
    "tensor": tensor.compare,
    "id": decompositions,
    "fft": fourier.compare,
}
WAVES = {
    "scattering": scattering.compare,
    "helmholtz": helmholtz.plane,
    "helmholtz-3d": helmholtz.space,
    "helmholtz-threads": helmholtz.threads,
    "mumps": mumps.compare,
    "traveltime": traveltime.compare,
    "green": green.sound,
    "green-elastic": green.elastic,
    "symbols": steps.symbols,
    "wave": steps.propagator,
    "schrodinger": steps.schrodinger,
}
PAGES = {"performance": SPHERE, "operators-performance": OPERATORS, "waves-performance": WAVES}
SECTIONS = SPHERE | OPERATORS | WAVES


def title(name: str) -> str:
    return SECTIONS[name].__doc__ or name


def measure(name: str, scale: Scale) -> None:
    report = Report()
    os.chdir(scale.folder)
    with threadpool_limits(1, "blas"):
        SECTIONS[name](scale, report)
    report.say(f"*Section `{name}`: {machine.describe()}.*")
    if scale.quick:
        report.say("This is a quick run, whose figures mean nothing.")
    (scale.folder / f"{name}.report.json").write_text(json.dumps(asdict(report)))
    print(*report.blocks, sep="\n\n")


def measure_apart(name: str, scale: Scale) -> bool:
    """A process of its own returns a section's memory, and leaves no threads behind."""
    (scale.folder / f"{name}.report.json").unlink(missing_ok=True)
    command = [sys.executable, "-m", "benches", "--child", name, *["--quick"] * scale.quick]
    done, seconds = timed(partial(subprocess.run, command, cwd=ROOT))
    print(
        f"\n== {name}: {'failed' if done.returncode else 'done'} in {seconds:.0f} s\n", flush=True
    )
    return done.returncode == 0


def saved(names: Iterable[str], scale: Scale) -> dict[str, Report]:
    """The latest report of each of these sections that has one."""
    files = {name: scale.folder / f"{name}.report.json" for name in names}
    texts = {name: file.read_text() for name, file in files.items() if file.exists()}
    return {name: Report(**json.loads(text)) for name, text in texts.items()}


def write(reports: dict[str, Report], scale: Scale) -> None:
    """Puts the `reports` on their pages, and redraws the plot if it shows one of them."""
    folder = scale.folder if scale.quick else ROOT / "docs"
    for stem, sections in PAGES.items():
        if own := {title(name): reports[name] for name in sections if name in reports}:
            page.rewrite(folder / f"{stem}.md", [title(name) for name in sections], own)
            print(f"Wrote {len(own)} of the {len(sections)} sections of {folder / stem}.md.")
    if page.PLOTTED & reports.keys():
        plotted = saved(sorted(page.PLOTTED), scale)
        if missing := page.PLOTTED - plotted.keys():
            print(f"The plot is left as it was, since it also needs: {', '.join(missing)}.")
        else:
            page.plot(plotted, folder / "performance.svg")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benches", description=__doc__)
    parser.add_argument(
        "--sections",
        nargs="*",
        choices=list(SECTIONS),
        help="those to run, by default all; with none, the saved results are written again",
    )
    parser.add_argument("--quick", action="store_true", help="tiny sizes; leaves docs/ alone")
    parser.add_argument("--child", choices=SECTIONS, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    scale = Scale(arguments.quick, RELEASE.parent / ("bench-quick" if arguments.quick else "bench"))
    scale.folder.mkdir(exist_ok=True)
    if arguments.child:
        measure(arguments.child, scale)
        return
    names = SECTIONS if arguments.sections is None else arguments.sections
    failed = [name for name in names if not measure_apart(name, scale)]
    write(saved(names or SECTIONS, scale), scale)
    if failed:
        sys.exit(f"These sections failed: {', '.join(failed)}.")


if __name__ == "__main__":
    main()
