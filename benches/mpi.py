"""Times two MPI ranks against one, and prints the table of docs/mpi.md."""

import argparse
import subprocess

import numpy as np

from benches.report import Report, joined
from tools import mpi
from tools.checkout import ROOT

FIELDS = 32
BUDGETS = {"no budget": 0, "a budget of 2 GB": 2_000_000_000}


def measure(lmax: int, rounds: int) -> Report:
    program = mpi.FOLDER / "bench"
    source = [f"-I{ROOT / 'include'}", str(ROOT / "benches/mpi.c")]
    flags = ["-std=c11", "-O2", "-Wall", "-Wextra", "-Werror"]
    subprocess.run(["mpicc", *flags, *source, *mpi.LINKAGE, "-o", str(program)], check=True)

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
    print(*(measure(63, 1) if quick else measure(1023, 2)).blocks)


if __name__ == "__main__":
    main()
