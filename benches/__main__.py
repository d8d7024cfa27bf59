"""Runs sections of the benchmark, then assembles each page from the latest result of each."""

import argparse
import hashlib
import json
import os
import subprocess
import sys
from dataclasses import asdict
from functools import partial

from threadpoolctl import threadpool_limits

from benches import (
    bounds,
    choices,
    commands,
    fields,
    fio,
    green,
    helmholtz,
    legendre,
    page,
    radon,
    scattering,
    sparse_fourier,
    sphere,
    steps,
    tensor,
    traveltime,
)
from benches.id import decompositions
from benches.report import Report, Scale
from benches.timing import timed
from tools.library import RELEASE, ROOT, SHARED

# In the page's order. A section's docstring is its heading.
GAUSS = {
    "setup": sphere.setup,
    "single": sphere.single,
    "batch": sphere.batch,
    "large": sphere.large,
    "threads": sphere.threads,
    "precision": choices.precision,
    "avx2": sphere.avx2,
    "peak": bounds.peak,
    "methods": choices.methods,
    "dgemm": bounds.dgemm,
    "planning": choices.planning,
    "legendre": legendre.one_order,
    "id": decompositions,
    "accuracy": sphere.accuracy,
}
OPERATORS = {
    "fio": fio.compare,
    "sparse": sparse_fourier.compare,
    "tensor": tensor.compare,
    "scattering": scattering.compare,
}
HELMHOLTZ = {"helmholtz": helmholtz.plane, "helmholtz-3d": helmholtz.space}
STEPS = {"symbols": steps.symbols, "wave": steps.propagator, "schrodinger": steps.schrodinger}
GREEN = {"green": green.sound, "green-elastic": green.elastic}
PAGES = {
    "performance": ("Performance", GAUSS),
    "fields-performance": ("Performance of grids and fields", {"fields": fields.kinds}),
    "radon-performance": ("Radon performance", {"radon": radon.scans, "growth": radon.growth}),
    "operators-performance": ("Performance of oscillatory operators", OPERATORS),
    "helmholtz-performance": ("Helmholtz performance", HELMHOLTZ),
    "commands-performance": ("Growth of the commands", {"commands": commands.growth}),
    "traveltime-performance": ("Traveltime performance", {"traveltime": traveltime.compare}),
    "green-performance": ("Performance of Green's functions", GREEN),
    "steps-performance": ("Performance of large time steps", STEPS),
}
SECTIONS = {name: section for _, each in PAGES.values() for name, section in each.items()}


def build() -> str:
    """Tells one build of the library from another."""
    return hashlib.sha256(SHARED.read_bytes()).hexdigest()


def measure(name: str, scale: Scale) -> None:
    report, library = Report(), build()
    os.chdir(scale.folder)
    with threadpool_limits(1, "blas"):
        SECTIONS[name](scale, report)
    (scale.folder / f"{name}.json").write_text(json.dumps([library, asdict(report)]))
    print(*report.blocks, sep="\n\n")


def measure_apart(name: str, scale: Scale) -> bool:
    """A process of its own returns a section's memory, and leaves no threads behind."""
    (scale.folder / f"{name}.json").unlink(missing_ok=True)
    command = [sys.executable, "-m", "benches", "--child", name, *["--quick"] * scale.quick]
    done, seconds = timed(partial(subprocess.run, command, cwd=ROOT))
    print(
        f"\n== {name}: {'failed' if done.returncode else 'done'} in {seconds:.0f} s\n", flush=True
    )
    return done.returncode == 0


def assemble(name: str, scale: Scale) -> None:
    heading, sections = PAGES[name]
    files = {name: scale.folder / f"{name}.json" for name in sections}
    saved = {name: json.loads(file.read_text()) for name, file in files.items() if file.exists()}
    if not saved:
        return
    titles = {name: section.__doc__ or name for name, section in sections.items()}
    caveats = {
        "Not measured": [name for name in sections if name not in saved],
        "Measured with an earlier build": [name for name in saved if saved[name][0] != build()],
    }
    notes = [
        f"{caveat}: {'; '.join(titles[name] for name in names)}."
        for caveat, names in caveats.items()
        if names
    ]
    notes += ["This is a quick run, whose figures mean nothing."] * scale.quick
    file = (scale.folder if scale.quick else ROOT / "docs") / f"{name}.md"
    reports = {name: Report(**report) for name, (_, report) in saved.items()}
    page.write(heading, reports, titles, notes, file)
    print(f"Wrote {file}.", *notes)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benches", description=__doc__)
    parser.add_argument(
        "--sections",
        nargs="*",
        choices=list(SECTIONS),
        help="those to run, by default all; with none, the pages are only assembled",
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
    for name in PAGES:
        assemble(name, scale)
    if failed:
        sys.exit(f"These sections failed: {', '.join(failed)}.")


if __name__ == "__main__":
    main()
