"""Times two MPI ranks against one, and prints the tables of docs/mpi.md."""

import argparse
import subprocess
from pathlib import Path

import numpy as np

from benches.report import Report, joined
from tools import mpi
from tools.checkout import ROOT

FIELDS = 32
BUDGETS = {"no budget": 0, "a budget of 2 GB": 2_000_000_000}


def compiled(source: str) -> Path:
    program = mpi.FOLDER / "bench"
    flags = ["-std=c11", "-O2", "-Wall", "-Wextra", "-Werror", f"-I{ROOT / 'include'}"]
    subprocess.run(["mpicc", *flags, ROOT / source, *mpi.LINKAGE, "-o", program], check=True)
    return program


def helmholtz(n: int) -> Report:
    program, rows = compiled("c_examples/mpi/waveguide.c"), []
    for method, word, shots in [
        ("sweep", "slabs", 1),
        ("sweep", "slabs", 8),
        ("additive DDM", "boxes", 1),
    ]:
        outputs = (
            mpi.run(ranks, program, str(n), str(shots), word, timed=True) for ranks in (1, 2)
        )
        one, two = ([float(line.split()[-1]) for line in each.splitlines()] for each in outputs)
        times = [joined(np.array([one[column], two[column]])) for column in (4, 5)]
        share = f"{two[2] / one[2]:.0%} of {one[2]:.0f} MB"
        rows.append([method, shots, f"{one[1]:.0f}", *times, f"{one[5] / two[5]:.2f}", share])
    report = Report()
    titles = ["Method", "Shots", "Iterations", "Factoring, s", "Solving, s", "One over two"]
    report.table([*titles, "Larger rank's plan"], rows)
    return report


def sphere(lmax: int, rounds: int) -> Report:
    program = compiled("benches/mpi.c")

    def run(ranks: int, budget: int, *words: str) -> list[float]:
        output = mpi.run(ranks, program, *map(str, [lmax, FIELDS, budget, 4]), *words, timed=True)
        return [float(word) for word in output.split()]

    rows = []
    for name, budget in BUDGETS.items():
        turns = [[run(1, budget, "serial"), run(1, budget), run(2, budget)] for _ in range(rounds)]
        serial, one, two = np.min(turns, axis=0)
        gains = one[:2] / two[:2]
        times = [joined(1e3 * each[:2], ".0f") for each in (serial, one, two)]
        share = f"{two[2] / serial[2]:.0%} of {serial[2] / 1e6:.0f} MB"
        rows.append([name, *times, joined(gains), share])
    report = Report()
    times = ["Serial, ms", "One rank, ms", "Two ranks, ms"]
    report.table(["Plan", *times, "One over two", "Larger rank's plan"], rows)
    return report


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benches.mpi", description=__doc__)
    parser.add_argument("--quick", action="store_true", help="a tiny size, which measures nothing")
    quick = parser.parse_args().quick
    if not mpi.FOLDER.exists():
        print("MPI is not measured: install it, and run `make build-both`.")
        return
    print(*(sphere(63, 1) if quick else sphere(1023, 2)).blocks)
    print(*helmholtz(24 if quick else 64).blocks)


if __name__ == "__main__":
    main()
