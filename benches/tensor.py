"""Sets the tensor butterfly beside the matrix butterfly: one thread, f64."""

import ctypes
import sys
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from benches.compiled import compile_library
from benches.report import Report, Scale, milliseconds, ratio
from benches.timing import best_times, timed
from swallowtail import Butterfly, TensorButterfly
from tools.arrays import Array, relative_error
from tools.library import Plan, buffer, check, options, swt

BUDGET = 8 << 30
SAMPLED_ROWS = 200
# A plan, and the seconds that it took to build.
Built = tuple[Butterfly | TensorButterfly, float]


@dataclass
class Kernel:
    """An operator between two equal grids; `tensor.c` says what its tables hold."""

    fill: Any
    extents: list[int]
    tables: list[Array]
    tolerance: float

    def __post_init__(self) -> None:
        self.tables = [np.ascontiguousarray(table) for table in self.tables]
        self.user = (ctypes.c_void_p * 2)(*(table.ctypes.data for table in self.tables))
        self.x = np.random.default_rng(0).standard_normal(2 * len(self.tables[0])).view(complex)

    def build(self, family: str, *shape: int, **settings: float) -> Built:
        # By the C ABI, which takes the compiled kernel, so that Python adds no time to the build.
        wanted = options(family, tolerance=self.tolerance, memory_budget=BUDGET, **settings)
        arguments = *shape, self.fill, self.user, ctypes.byref(wanted)
        plan, seconds = timed(partial(Plan.adopt, family, "from_entries_c64", *arguments))
        with TemporaryDirectory() as folder:
            file = Path(folder, "plan")
            check(plan.function("save")(plan.handle, bytes(file)))
            del plan  # before its copy is loaded
            return (TensorButterfly if family == "tensor" else Butterfly).load(file), seconds

    def tensor(self) -> Built:
        extents = np.array(self.extents, np.uintp)
        return self.build("tensor", *2 * buffer(extents))

    def matrix(self) -> Built:
        points = np.ascontiguousarray(indices(self.extents).T)
        given = {"dim": len(self.extents), "points": points.ctypes.data, "points_len": points.size}
        both = {f"{side}_{key}": value for side in ("row", "col") for key, value in given.items()}
        return self.build("butterfly", len(points), len(points), **both)

    def bind(self, plan: Butterfly | TensorButterfly) -> partial[Array]:
        x = self.x.reshape(plan.input_shape)
        return partial(plan.apply, x, out=np.empty_like(x))

    def error(self, y: Array) -> float:
        rows = np.random.default_rng(1).integers(len(y), size=(SAMPLED_ROWS, 1), dtype=np.uintp)
        cols, line, exact = np.arange(len(y), dtype=np.uintp), np.empty_like(y), []
        for row in rows:
            self.fill(self.user, *buffer(row), *buffer(cols), line.ctypes.data)
            exact.append(line @ self.x)
        return relative_error(y[rows.ravel()], np.array(exact))


def indices(extents: list[int]) -> Array:
    """Of each point along each axis, counted from one, with the first axis running fastest."""
    return np.indices(extents).reshape(len(extents), -1, order="F") + 1.0


def plates(library: ctypes.CDLL, n: int) -> Kernel:
    x = indices([n, n]).T / n
    tables = [np.column_stack([x, np.tile([z, np.pi * n / 2], (n * n, 1))]) for z in (0, 1)]
    return Kernel(swt.fill_c64(("fill_green", library)), [n, n], tables, 1e-4)


def radon(library: ctypes.CDLL, n: int) -> Kernel:
    i = indices([n, n])
    c = [(2 + wave(2 * np.pi * i / n).prod(axis=0)) / 16 for wave in (np.sin, np.cos)]
    tables = [np.column_stack([*i / n, *c]), np.column_stack([*i - n / 2, *0 * i])]
    return Kernel(swt.fill_c64(("fill_radon", library)), [n, n], tables, 1e-3)


def compile_kernels(folder: Path) -> ctypes.CDLL:
    source, library = Path(__file__).with_name("tensor.c"), folder / "tensor.so"
    return compile_library(source, library, optimisation=["-O2"])


def measure(kernel: Kernel, with_matrix: bool, seconds: float) -> list[list[float]]:
    """The bytes, the seconds to build and to apply, and the error: ours, then the matrix's."""
    built = [build() for build in [kernel.tensor, kernel.matrix][: 1 + with_matrix]]
    runs = dict(enumerate(kernel.bind(plan) for plan, _ in built))
    times, errors = (
        best_times(runs, seconds),
        [kernel.error(run().ravel()) for run in runs.values()],
    )
    if not max(errors) < 2 * kernel.tolerance:
        sys.exit(f"{kernel.extents}: the errors {errors} miss {kernel.tolerance}.")
    return [[plan.stored_bytes, time, times[i], errors[i]] for i, (plan, time) in enumerate(built)]


def compare(scale: Scale, report: Report) -> None:
    """Tensor butterflies"""
    library = compile_kernels(scale.folder)
    report.say(
        "The plates (tolerance 1e-4) and the Radon transform (1e-3) of Kielstra and others, "
        "between grids of n by n points, in f64 on one thread. The peer is our matrix butterfly, "
        "which gets the points and so orders them as a k-d tree. Both choose their own depth and "
        f"read entries from `benches/tensor.c`. Errors are at {SAMPLED_ROWS} rows, for a random "
        "vector. Memory grows as the fourth power of the ranks, and those of the Radon transform "
        "are still rising at the smallest size."
    )
    own, beside = [], []
    for name, make, sizes, compared in [
        ("plates", partial(plates, library), (64, 128, 256, 512), 128),
        ("Radon", partial(radon, library), (64, 128, 256), 64),
    ]:
        before = 0.0
        for n in (16, 32) if scale.quick else sizes:
            ours, *peer = measure(make(n), n <= compared, scale.seconds(1))
            size, build, apply, error = ours
            growth = f"{size / before:.2f}" if before else ""
            cells = f"{size / 1e6:.1f}", growth, f"{build:.2f}", milliseconds(apply), f"{error:.0e}"
            own.append([name, n, *cells])
            for *costs, error in peer:
                ratios = [ratio(theirs / mine) for theirs, mine in zip(costs, ours, strict=False)]
                beside.append([name, n, *ratios, f"{error:.0e}"])
            before = size
    report.table(["Operator", "n", "MB", "Growth", "Build, s", "Apply, ms", "Error"], own)
    report.say("The matrix butterfly's costs, as multiples of those:")
    report.table(["Operator", "n", "Memory", "Build", "Apply", "Its error"], beside)
