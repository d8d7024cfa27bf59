"""How each command's time and memory grow with its input: whole processes, on one thread."""

import subprocess
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from benches.report import Report, Scale
from tools.arrays import Array
from tools.checkout import RELEASE

# A child's peak memory starts from its parent's, so a small process stands between.
METER = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss / 1e3)"""

# Writes the input for a factor of size, and gives the command's remaining arguments.
Maker = Callable[[float], str]


def model(size: float) -> str:
    l, m = np.tril_indices(int(256 * size**0.5))
    np.savetxt("model.txt", np.c_[l, m, 1 / (1 + l), 1 / (2 + l)], "%d %d %.16e %.16e")
    return "model.txt"


def world(size: float) -> str:
    rings = int(512 * size**0.5)
    np.save("map.npy", np.random.default_rng(1).normal(size=(rings, 2 * rings)))
    return "map.npy"


def positions(size: float) -> str:
    places = np.random.default_rng(1).uniform(-80, 80, (int(20_000 * size), 2))
    np.savetxt("track.csv", places, "%.5f", ",", header="lat,lon", comments="")
    return f"{model(0.003)} --kind gravity --radius 6378 --gm 4e14 --positions track.csv"


def line(size: float, gathers: int) -> str:
    """Gathers of 48 traces, as SU."""
    traces = np.zeros((48 * max(1, int(gathers * size)), 560), np.float32)
    traces[:, 60:] = np.random.default_rng(1).normal(size=traces[:, 60:].shape)
    header, numbers = traces.view(np.int32), np.arange(len(traces))
    header[:, 5], header[:, 9] = 1 + numbers // 48, 50 * (1 + numbers % 48)
    traces.view(np.uint16)[:, 57:59] = 500, 4000
    traces.tofile("line.su")
    return "line.su"


def curve(size: float) -> str:
    turn = np.linspace(0, np.pi, int(1000 * size))
    np.savetxt("curve.csv", 12 * size * np.c_[np.cos(turn), np.sin(turn)], "%.9f", ",")
    return "curve.csv"


def plane(side: int, size: float) -> tuple[Array, int]:
    """The coordinates of the unit square's grid, and its side."""
    n = int(side * size**0.5)
    return np.indices((n, n)) / n, n


def medium(size: float, pitch: float) -> str:
    """With a `pitch`, at so many radians for each point."""
    (z, x), n = plane(200, size)
    np.save("c.npy", 1 + 0.2 * np.sin(3 * np.pi * x) * np.sin(np.pi * z))
    omega = f" --omega {pitch}" if pitch else ""
    return f"--speed c.npy --spacing 1 --source {n // 10},{n // 2}{omega}"


def pulse(size: float) -> str:
    (y, x), n = plane(48, size)
    np.save("c.npy", 1 + 0.1 * np.sin(2 * np.pi * x))
    np.save("u.npy", np.cos(2 * np.pi * (n // 4) * y))
    return "--speed c.npy --u0 u.npy"


def state(size: float) -> str:
    (y, x), n = plane(200, size)
    np.save("u.npy", np.exp(-50 * ((x - 0.5) ** 2 + (y - 0.5) ** 2)))
    return f"--u0 u.npy --spacing {1 / n}"


def matrix(size: float) -> str:
    (y, x), n = plane(512, size)
    np.save("m.npy", np.exp(2j * np.pi * n * x * y))
    return "m.npy"


ONE = "--threads 1 -o out"
RADON = f"--pmin 0 --pmax 6e-4 --np 60 {ONE}.su"
# The command, its input, and the method's growth in time and in memory.
CASES: list[tuple[str, Maker, str, str]] = [
    (f"sht synth {ONE}.npy", model, "32", "10"),
    (f"sht analyse {ONE}.txt", world, "32", "10"),
    (f"sht spectrum {ONE}.csv", model, "10", "10"),
    ("field -o out.csv", positions, "10", "10"),
    ("traces -o out.sgy", partial(line, gathers=200), "10", "1"),
    (f"radon scan {RADON}", partial(line, gathers=20), "10", "1"),
    (f"radon invert {RADON}", partial(line, gathers=1), "10", "1"),
    (f"radon demultiple {ONE}.su", partial(line, gathers=1), "10", "1"),
    (f"scatter --wavelength 1 {ONE}.csv", curve, "18", "18"),
    (f"helmholtz --method direct {ONE}.npy", partial(medium, pitch=0.6), "32", "13"),
    (f"green {ONE}.npy", partial(medium, pitch=1), "10", "10"),
    (f"traveltime {ONE}.npy", partial(medium, pitch=0), "12", "10"),
    (f"wave --time 0.1 --tol 1e-3 {ONE}.npy", pulse, "32", "10"),
    ("schrodinger --hbar 0.1 --time 0.5 --steps 20 -o out.npy", state, "12", "10"),
    (f"plan build --tol 1e-6 {ONE}.plan", matrix, "10", "10"),
]


def growth(scale: Scale, report: Report) -> None:
    """Growth of the commands"""
    rows = []
    for words, make, *expected in CASES:
        figures = []
        for size in [0.2, 0.4] if scale.quick else [1, 10]:
            command = [sys.executable, "-S", "-c", METER, str(RELEASE / "swallowtail")]
            command += [*words.split(), *make(size).split()]
            figures.append(np.array(subprocess.check_output(command).split(), float))
        (seconds, megabytes), (slower, larger) = figures[1], figures[1] / figures[0]
        cells = [f"{seconds:.2f}", f"{slower:.1f}", expected[0]]
        cells += [f"{megabytes:.0f}", f"{larger:.1f}", expected[1]]
        rows.append([f"`{words.split(' -')[0]}`", *cells])
    for file in Path().glob("out.*"):
        file.unlink()
    report.say(
        "Each command reads an input of a usual size, and then one with ten times the numbers. The "
        "table has the second run's processor time and peak memory, their growth over the first, "
        "and the growth that the algorithm's complexity predicts. Memory under 10 MB reads as 10."
    )
    report.table(["Command", "s", "Growth", "Predicted", "MB", "Growth", "Predicted"], rows)
