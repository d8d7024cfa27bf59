"""Times the direct Helmholtz solver beside MUMPS, on a survey's shots: one thread."""

import ctypes
import os
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from scipy import sparse
from threadpoolctl import threadpool_info, threadpool_limits

from benches import machine
from benches.compiled import compile_library
from benches.helmholtz import STRENGTH, Lens
from benches.report import Report, Scale, ratio
from benches.timing import best_times, timed
from swallowtail import Helmholtz
from swallowtail.choices import Stencil
from tools.arrays import Array, relative_error
from tools.helmholtz import matrix

SHOTS = 64
# MUMPS's numbers for its orderings.
ORDERINGS = {"AMF": 2, "Scotch": 3, "PORD": 4, "METIS": 5}


def pointer(array: Array) -> ctypes.c_void_p:
    return ctypes.c_void_p(array.ctypes.data)


class Mumps:
    """Analysed with the ordering that needs the fewest operations."""

    def __init__(self, library: ctypes.CDLL, system: sparse.spmatrix) -> None:
        lower = sparse.tril(system).tocoo()
        self.arrays = (lower.row + 1).astype(np.intc), (lower.col + 1).astype(np.intc), lower.data
        library.start.restype, library.analyse.restype = ctypes.c_void_p, ctypes.c_double
        self.library = library
        self.solver = ctypes.c_void_p(
            library.start(system.shape[0], lower.nnz, *map(pointer, self.arrays))
        )
        work = {name: library.analyse(self.solver, code) for name, code in ORDERINGS.items()}
        self.ordering = min((name for name in work if work[name] > 0), key=work.__getitem__)
        _, self.analysis = timed(partial(library.analyse, self.solver, ORDERINGS[self.ordering]))

    def factor(self) -> None:
        self._check(self.library.factor(self.solver))

    def solve(self, points: Array, strength: float, fields: Array) -> None:
        given = np.arange(1, len(points) + 2, dtype=np.intc), (points + 1).astype(np.intc)
        arrays = *given, np.full(len(points), strength, complex), fields
        self._check(self.library.solve(self.solver, len(points), *map(pointer, arrays)))

    def _check(self, status: int) -> None:
        if status < 0:
            sys.exit(f"MUMPS failed with the status {status}.")


def race(library: ctypes.CDLL, n: int, dim: int, stencil: Stencil) -> list[object]:
    lens = Lens(n, dim)
    build = partial(
        Helmholtz,
        lens.speed,
        lens.spacing,
        lens.omega,
        method="direct",
        stencil=stencil,
        pml_strength=STRENGTH,
    )
    plan = build()
    margin, strength = plan.summary.pml_points, lens.spacing**-dim
    # The shots lie just below the top, spread along the other axes.
    across = np.indices((round(SHOTS ** (1 / (dim - 1))),) * (dim - 1)).reshape(dim - 1, -1)
    places = np.vstack([across * (n - 1) // across.max(), np.full(SHOTS, 2)])
    sources = np.zeros((SHOTS, *lens.speed.shape), complex)
    sources[(np.arange(SHOTS), *places)] = strength
    ours, theirs = np.empty_like(sources), np.empty((SHOTS, *(n + 2 * margin,) * dim), complex)

    system = matrix(lens.speed, lens.spacing, lens.omega, margin, STRENGTH, stencil == "compact")
    peer, points = (
        Mumps(library, system),
        np.ravel_multi_index(tuple(places + margin), theirs.shape[1:]),
    )
    rivals: dict[str, Callable[[], object]] = {
        "factor": build,
        "one": partial(plan.solve, sources[0], out=ours[0]),
        "all": partial(plan.solve, sources, out=ours),
        "peer factor": peer.factor,
        "peer all": partial(peer.solve, points, strength, theirs),
    }
    # The cost of fresh pages varies widely, and weighs most on the short runs.
    times = best_times(rivals, 0, 5 if dim == 2 else 2)
    library.end(peer.solver)
    inner = theirs[(slice(None), *[slice(margin, -margin)] * dim)]
    if stencil == "standard" and not relative_error(ours, inner) < 1e-6:
        sys.exit("The two solvers disagree.")
    own, other = times["factor"] + times["all"], times["peer factor"] + times["peer all"]
    cells = [f"{times[name]:.2f}" for name in ("factor", "all")] + [
        f"{times['all'] / times['one']:.1f}"
    ]
    cells += [
        peer.ordering,
        f"{peer.analysis:.2f}",
        f"{times['peer factor']:.2f}",
        f"{times['peer all']:.2f}",
    ]
    return [" x ".join([str(n)] * dim), f"`{stencil}`", *cells, ratio(other / own)]


def compare(scale: Scale, report: Report) -> None:
    """Many shots, beside MUMPS"""
    source = Path(__file__).with_suffix(".c")
    if machine.simd() == "AVX-512":
        # An inherited setting, or an OpenBLAS older than the processor, would pick AVX2 kernels.
        os.environ["OPENBLAS_CORETYPE"] = "SkylakeX"
    library = compile_library(
        source, scale.folder / "mumps.so", "-lzmumps_seq", optimisation=["-O2"]
    )
    sizes = {2: 63, 3: 8} if scale.quick else {2: 511, 3: 32}
    stencils: list[Stencil] = ["standard", "compact"]
    with threadpool_limits(1):
        rows = [race(library, n, dim, stencil) for dim, n in sizes.items() for stencil in stencils]
    # Python's packages bring copies of their own.
    (blas,) = (
        each
        for each in threadpool_info()
        if each["internal_api"] == "openblas" and "site-packages" not in each["filepath"]
    )
    report.say(
        f"The direct method on the same lens, for the whole fields of {SHOTS} point sources near "
        f"one face. Sequential MUMPS runs on OpenBLAS {blas['version']} with its "
        f"{blas['architecture']} kernels, in its symmetric mode, with sparse sources, and with the "
        "ordering that needs the fewest operations. It gets our standard matrix ready made, or one "
        "of fourth order with the compact pattern. Its analysis serves many frequencies, and so "
        "does not count in the speed; making our matrix and checking each residual do. Times are "
        "in seconds, the shortest of five in 2D and of two in 3D."
    )
    titles = ["Points", "Stencil", "Factor", "Shots", "Shots over one solve", "MUMPS's ordering"]
    report.table([*titles, "Its analysis", "Factor", "Shots", "Our speed"], rows)
