"""Times spherical harmonic transforms beside ducc0 and SHTns: one thread, one field, f64."""

import argparse
import ctypes
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.metadata import version

import ducc0
import numpy as np

from benches.timing import best_times, hardware, table_head, table_row
from tools.library import Array, Sht, relative_error, swt

OURS = "Swallowtail"
PEERS = ("SHTns", "ducc0")

# SHTns skips polar values below this. Its default, 1e-10, would give away accuracy that we keep.
POLAR_THRESHOLD = 1e-14
# The largest relative l2 difference from our result that counts as the same transform.
AGREEMENT = 1e-10


@contextmanager
def output_to_stderr() -> Iterator[None]:
    """Keeps what SHTns prints, from C, out of the table."""
    sys.stdout.flush()
    saved = os.dup(1)
    os.dup2(2, 1)
    try:
        yield
    finally:
        ctypes.CDLL(None).fflush(None)
        os.dup2(saved, 1)
        os.close(saved)


with output_to_stderr():
    import shtns


@dataclass(frozen=True)
class Entrant:
    """One library at one setting. Each transform reuses its output, and returns a view of it."""

    library: str
    synthesis: Callable[[], Array]
    analysis: Callable[[], Array]


def aligned(like: Array) -> Array:
    """A contiguous copy that starts on a cache line."""
    memory = np.empty(like.nbytes + 64, np.uint8)
    start = -memory.ctypes.data % 64
    copy = memory[start : start + like.nbytes].view(like.dtype).reshape(like.shape)
    copy[...] = like
    return copy


def swallowtail_entrant(plan: Sht, coeffs: Array, grid: Array) -> Entrant:
    synthesis = plan.bind("synthesis", aligned(coeffs), aligned(0 * grid))
    return Entrant(OURS, synthesis, plan.bind("analysis", aligned(grid), aligned(0 * coeffs)))


def ducc_entrant(plan: Sht, coeffs: Array, grid: Array, *, padded: bool) -> Entrant:
    """`padded` has ducc0 lay out the rings so as to avoid strides that collide in the cache."""
    layout = ducc0.misc.make_noncritical if padded else aligned
    coeffs_in, coeffs_out = aligned(coeffs), aligned(0 * coeffs)
    grid_in, grid_out = layout(grid), layout(0 * grid)
    settings = {"spin": 0, "lmax": plan.lmax, "geometry": "GL", "nthreads": 1}
    return Entrant(
        "ducc0",
        lambda: ducc0.sht.synthesis_2d(alm=coeffs_in, map=grid_out, **settings),
        lambda: ducc0.sht.analysis_2d(map=grid_in, alm=coeffs_out, **settings),
    )


def shtns_entrant(plan: Sht, coeffs: Array, grid: Array, layout: int) -> Entrant:
    """SHTns tunes its on-the-fly kernels and its FFTW plans while it sets the grid."""
    with output_to_stderr():
        peer = shtns.sht(plan.lmax, nthreads=1)
        flags = shtns.sht_gauss_fly | shtns.SHT_SCALAR_ONLY | layout
        peer.set_grid(plan.nlat, plan.nlon, flags, POLAR_THRESHOLD)

    def rings(array: Array) -> Array:
        array = array if layout & shtns.SHT_PHI_CONTIGUOUS else array.T
        return array[None, : plan.nlat]

    coeffs_in, coeffs_out = aligned(coeffs[0]), aligned(0 * coeffs[0])
    shape = (peer.spat_shape[0], -1)  # `spat_shape` leaves out the padding
    grid_in, grid_out = (aligned(np.zeros(peer.nspat).reshape(shape)) for _ in range(2))
    rings(grid_in)[...] = grid
    grid_view, coeffs_view = rings(grid_out), coeffs_out[None]

    def synthesis() -> Array:
        peer.SH_to_spat(coeffs_in, grid_out)
        return grid_view

    # This may overwrite `grid_in`, so only its first result is meaningful; the work is the same.
    def analysis() -> Array:
        peer.spat_to_SH(grid_in, coeffs_out)
        return coeffs_view

    return Entrant("SHTns", synthesis, analysis)


def rows(lmax: int, seconds: float) -> Iterator[list[object]]:
    plan = Sht(lmax=lmax)
    coeffs = plan.random_coefficients()
    grid = plan.apply("synthesis", coeffs)
    by_latitude = shtns.SHT_THETA_CONTIGUOUS
    layouts = (shtns.SHT_PHI_CONTIGUOUS, by_latitude, by_latitude | shtns.SHT_ALLOW_PADDING)
    entrants = [
        swallowtail_entrant(plan, coeffs, grid),
        *(shtns_entrant(plan, coeffs, grid, layout) for layout in layouts),
        *(ducc_entrant(plan, coeffs, grid, padded=padded) for padded in (False, True)),
    ]
    for transform, expected in (("synthesis", grid), ("analysis", coeffs)):
        runs = {entrant: getattr(entrant, transform) for entrant in entrants}
        differences = [relative_error(run(), expected) for run in runs.values()]
        if not all(difference <= AGREEMENT for difference in differences):
            sys.exit(f"{transform} at L = {lmax}: the results disagree: {differences}")
        times = best_times(runs, seconds)
        ours, *peers = (
            min(time for entrant, time in times.items() if entrant.library == library)
            for library in (OURS, *PEERS)
        )
        cells = [f"{1e3 * time:.{3 if ours < 0.01 else 1}f}" for time in (ours, *peers)]
        yield [lmax, transform, *cells, f"{min(peers) / ours:.2f}", f"{max(differences):.0e}"]


def check_peers_use(simd: str) -> None:
    """A peer built for narrower vectors than the processor has would flatter us."""
    if simd not in ("AVX2", "AVX-512"):
        return
    lanes, build = {"AVX2": (4, "avx2"), "AVX-512": (8, "avx512")}[simd]
    narrow = {
        "ducc0": ducc0.misc.native_vector_lengths()[1] < lanes,
        "shtns": build not in shtns.build_info(),
    }
    for peer in filter(narrow.get, narrow):
        rebuild = f"-m pip install --force-reinstall --no-deps --no-cache-dir --no-binary {peer}"
        sys.exit(f"{peer} does not use {simd}. Rebuild it: {sys.executable} {rebuild} {peer}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--degrees", type=int, nargs="+", default=[255, 1023, 2047], metavar="L")
    parser.add_argument("--seconds", type=float, default=5, help="least time spent on each row")
    arguments = parser.parse_args()

    simd = swt.simd_name(swt.simd_best()).decode()
    check_peers_use(simd)
    # Otherwise ducc0's work arrays go back to the system, and fault in again, on every call.
    ducc0.misc.preallocate_memory(2)
    peers = " and ".join(f"{peer} {version(peer)}" for peer in PEERS)
    print(f"{OURS} {swt.version().decode()} beside {peers}, on {hardware()}, with {simd}.")
    print(
        "One thread, one f64 field, Gauss grid of (L+1) x (2L+2). Shortest times, taken in turns,"
    )
    print(
        "of each peer's best layout. The ratio is the faster peer's time over ours; the difference"
    )
    print("is the largest among all results, in relative l2.\n")
    times = [f"{library}, ms" for library in (OURS, *PEERS)]
    print(table_head(["L", "Transform", *times, "Ratio", "Difference"]))
    for lmax in arguments.degrees:
        for row in rows(lmax, arguments.seconds):
            print(table_row(row), flush=True)


if __name__ == "__main__":
    main()
