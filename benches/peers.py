"""SHTns and ducc0, at their best settings."""

import json
import sys
from functools import cache

import ducc0
import shtns

from benches.race import Entrant, Race, aligned, copies, loop
from benches.report import Scale
from tools.arrays import Array

PEERS = ("SHTns", "ducc0")

# SHTns skips polar values below this. Its default, 1e-10, would give away accuracy that we keep.
FULL_ACCURACY = 1e-14
LAYOUTS = {
    "by ring": shtns.SHT_PHI_CONTIGUOUS,
    "by meridian": shtns.SHT_THETA_CONTIGUOUS,
    "by padded meridian": shtns.SHT_THETA_CONTIGUOUS | shtns.SHT_ALLOW_PADDING,
}
# SHTns takes seconds to tune each plan, so it tries all layouts only at these degrees.
TRIAL_DEGREES = (255, 1023)


def shtns_entrant(
    race: Race, layout: str, *, tuned: bool, fields: int = 1, threads: int = 1, polar: float
) -> Entrant:
    """SHTns keeps what it learns by tuning in the working folder, and reuses it."""
    nlat, nlon = race.grid.shape
    peer = shtns.sht(race.lmax, nthreads=threads)
    effort = shtns.sht_gauss_fly | shtns.SHT_LOAD_SAVE_CFG if tuned else shtns.sht_quick_init
    peer.set_grid(nlat, nlon, effort | shtns.SHT_SCALAR_ONLY | LAYOUTS[layout], polar)

    def rings(array: Array) -> Array:
        return (array if layout == "by ring" else array.T)[:nlat]

    shape = peer.spat_shape[0], peer.nspat // peer.spat_shape[0]  # with the padding
    coeffs_in, coeffs_out = ([copies(race.coeffs, 1)[0] for _ in range(fields)] for _ in range(2))
    grids_in, grids_out = ([aligned(shape) for _ in range(fields)] for _ in range(2))
    for grid in grids_in:
        rings(grid)[...] = race.grid
    # Analysis may overwrite its input, so only its first result is right; the work is the same.
    runs = loop(peer.SH_to_spat, coeffs_in, grids_out), loop(peer.spat_to_SH, grids_in, coeffs_out)
    return Entrant(fields, runs, (rings(grids_out[-1]), coeffs_out[-1]))


def layout_trial(scale: Scale, degree: int) -> dict[str, list[float]]:
    """SHTns's times in each layout. They are kept with its tuning."""
    file = scale.folder / f"shtns-layouts-{degree}.json"
    if not file.exists():
        race = Race(scale.degree(degree))
        entrants = {
            layout: shtns_entrant(race, layout, tuned=not scale.quick, polar=FULL_ACCURACY)
            for layout in LAYOUTS
        }
        file.write_text(json.dumps(race.run(entrants, scale.seconds(1))))
    times: dict[str, list[float]] = json.loads(file.read_text())
    return times


def best_layouts(scale: Scale, lmax: int) -> list[str]:
    """The winner of each transform at the nearer trial; at large degrees, that of both together."""
    if lmax % 2 == 0:  # SHTns plans these at once, so all layouts can be tried
        return list(LAYOUTS)
    times = layout_trial(scale, TRIAL_DEGREES[lmax > 511])
    if lmax > TRIAL_DEGREES[1]:
        return [min(times, key=lambda layout: sum(times[layout]))]
    return sorted({min((time[i], layout) for layout, time in times.items())[1] for i in (0, 1)})


@cache
def keep_freed_memory() -> None:
    """Otherwise ducc0's work arrays go back to the system, and fault in again, on every call."""
    ducc0.misc.preallocate_memory(0.5)


def ducc_entrant(race: Race, *, padded: bool, fields: int, threads: int) -> Entrant:
    """`padded` has ducc0 lay out the rings so as to avoid strides that collide in the cache."""
    keep_freed_memory()
    coeffs, grids = (
        [copies(field, 1) for _ in range(fields)] for field in (race.coeffs, race.grid)
    )
    if padded:
        grids = [ducc0.misc.make_noncritical(grid) for grid in grids]
    settings = {"spin": 0, "lmax": race.lmax, "geometry": "GL", "nthreads": threads}
    runs = (
        loop(lambda a, grid: ducc0.sht.synthesis_2d(alm=a, map=grid, **settings), coeffs, grids),
        loop(lambda grid, a: ducc0.sht.analysis_2d(map=grid, alm=a, **settings), grids, coeffs),
    )
    return Entrant(fields, runs, (grids[-1][0], coeffs[-1][0]))


def entrants(
    scale: Scale, race: Race, *, fields: int = 1, threads: int = 1, polar: float = FULL_ACCURACY
) -> dict[str, Entrant]:
    """Both peers, in each layout that may be their best."""
    found = {}
    for layout in best_layouts(scale, race.lmax):
        found[f"SHTns/{layout}"] = shtns_entrant(
            race, layout, tuned=not scale.quick, fields=fields, threads=threads, polar=polar
        )
    for padded in (True, False) if race.lmax <= TRIAL_DEGREES[1] else (True,):
        found[f"ducc0/{padded}"] = ducc_entrant(race, padded=padded, fields=fields, threads=threads)
    return found


def confirm_simd(simd: str) -> str:
    """What the peers say of their vectors. One built for narrower ones would flatter us."""
    lanes, build = ducc0.misc.native_vector_lengths()[1], shtns.build_info().split("id: ")[-1]
    least, name = {"AVX2": (4, "avx2"), "AVX-512": (8, "avx512")}.get(simd, (0, ""))
    for peer, narrow in {"ducc0": lanes < least, "shtns": name not in build}.items():
        if narrow:
            flags = f"--force-reinstall --no-deps --no-cache-dir --no-binary {peer} {peer}"
            sys.exit(f"{peer} lacks {simd}. Rebuild it: {sys.executable} -m pip install {flags}")
    return f"SHTns reports the build `{build.strip()}`, and ducc0 vectors of {lanes} doubles."
