"""The levels of a weather or dynamo model, in the layouts that such codes have, beside SHTns."""

import ctypes
import itertools
import statistics
from collections.abc import Iterable
from functools import cache, partial
from importlib.metadata import version
from pathlib import Path

import _shtns
import numpy as np
import shtns

from benches import machine, peers
from benches.compiled import compile_library
from benches.fields import TUNED_AGREEMENT
from benches.race import AGREEMENT, Entrant, Race, aligned, copies
from benches.report import Report, Scale, joined, ratio, rounded_down
from swallowtail import Sht
from swallowtail.choices import FieldKind
from tools.arrays import Array, random_coefficients

# Each truncation with the rings of its dealiased grid, which has twice as many longitudes.
RINGS = {30: 48, 42: 64, 85: 128, 170: 256, 340: 512}
LEVELS = (8, 25, 64)
KINDS = {"scalars": 1, "winds": 2}
# Where each layout has the axes (field, component, ring, longitude), from the slowest.
LAYOUTS = {"Packed": "fcrl", "Fields innermost": "crlf", "Latitude fastest": "fclr"}
SINGLE_TOLERANCE = 1e-5
# SHTns takes minutes to tune a larger batch, which then leaves the cache and is slower.
LARGEST_BATCH = 8


def laid_out(array: Array, axes: str, order: str, *, single: bool) -> Array:
    """A copy of an `array` with these `axes`, which lie in memory in another `order`."""
    moved = np.einsum(f"{axes}->{order}", array)
    narrow = np.complex64 if np.iscomplexobj(array) else np.float32
    copy: Array = np.einsum(f"{order}->{axes}", copies(moved, 1, narrow if single else None)[0])
    return copy


@cache
def driver(folder: Path) -> ctypes.CDLL:
    return compile_library(Path(__file__).with_suffix(".c"), folder / "levels.so")


class LevelRace(Race):
    """Random scalars or winds: coefficients (field, component, count) and their grids."""

    def __init__(self, lmax: int, nlat: int, components: int, levels: int, mres: int = 1) -> None:
        self.lmax, self.components, self.levels, self.mres = lmax, components, levels, mres
        self.planner = partial(Sht, lmax, nlat=nlat, nlon=2 * nlat // mres, mres=mres)
        self.plan = self.planner()
        # To a scalar's transforms, its one component is a further axis of fields.
        self.kind: FieldKind = "winds" if components == 2 else "scalar"
        degrees, _ = self.plan.degrees_and_orders()
        self.laplacian = np.maximum(degrees * (degrees + 1), 1)
        self.coeffs = random_coefficients(self.plan, levels, components) * (degrees > 0)
        self.grid = self.plan.fields(self.kind).synthesis(self.coeffs)

    def in_layout(self, layout: str, *, single: bool = False) -> Entrant:
        """Our transforms. Where a grid has its fields innermost, so have the coefficients."""
        order = LAYOUTS[layout]
        by_degree = "cnf" if order.endswith("f") else "fcn"
        source, coeffs = (laid_out(self.coeffs, "fcn", by_degree, single=single) for _ in range(2))
        data, grid = (laid_out(self.grid, "fcrl", order, single=single) for _ in range(2))
        plan = self.planner(tolerance=SINGLE_TOLERANCE) if single else self.plan
        ours = plan.fields(self.kind)
        runs = partial(ours.synthesis, source, out=grid), partial(ours.analysis, data, out=coeffs)
        return Entrant(self.levels, runs, (grid, coeffs), SINGLE_TOLERANCE if single else AGREEMENT)

    def in_peers_terms(self) -> tuple[Array, Array]:
        """The grids and coefficients; for winds, (V_θ, V_φ) and (S, T)."""
        if self.components == 1:
            return self.grid, self.coeffs
        signs = np.array([[-1], [1]])
        return self.grid[:, ::-1] * signs[..., None], self.coeffs[:, ::-1] * signs / self.laplacian

    def shtns(self, scale: Scale, layout: str, *, batched: bool) -> Entrant:
        """SHTns on one field after another, or in its batch mode, which only C has."""
        library, (nlat, nlon) = ctypes.CDLL(_shtns.__file__), self.grid.shape[2:]
        peer = shtns.sht(self.lmax, self.lmax // self.mres, self.mres, nthreads=1)
        handle = ctypes.c_void_p(int(peer.this))
        batch = (
            max(n for n in range(1, LARGEST_BATCH + 1) if self.levels % n == 0) if batched else 1
        )
        if batched:
            library.shtns_set_many(handle, batch, ctypes.c_long(peer.nlm))
        effort = (
            shtns.sht_quick_init if scale.quick else shtns.sht_gauss_fly | shtns.SHT_LOAD_SAVE_CFG
        )
        effort |= shtns.SHT_SCALAR_ONLY * (self.components == 1)
        peer.set_grid(nlat, nlon, effort | peers.LAYOUTS[layout], peers.FULL_ACCURACY)

        # A call's arrays are one for each component, and hold the fields of its batch.
        calls = self.levels // batch, self.components, batch

        def by_field(array: Array) -> Array:
            return array.swapaxes(1, 2)

        def rings(array: Array) -> Array:
            return by_field(array if layout == "by ring" else array.swapaxes(3, 4))[:, :, :, :nlat]

        rows = peer.spat_shape[0]
        data, grid = (aligned((*calls, rows, peer.nspat // batch // rows)) for _ in range(2))
        source, coeffs = (aligned((*calls, peer.nlm), complex) for _ in range(2))
        grids, series = (each.reshape(-1, batch, *each.shape[1:]) for each in self.in_peers_terms())
        expected = grids, series
        rings(data)[...], by_field(source)[...] = expected

        def bind(name: str, *arrays: Array) -> partial[int]:
            places = [each for array in arrays for each in (array.ctypes.data, array[0, 0].nbytes)]
            numbers = map(ctypes.c_size_t, (*calls[:2], *places))
            transform = library[name.format("SH" if self.components == 1 else "SHsphtor")]
            run = partial(driver(scale.folder).each_field, transform, handle, *numbers)
            run.__dict__["owned"] = peer, arrays
            return run

        runs = bind("{}_to_spat", source, grid), bind("spat_to_{}", data, coeffs)
        outputs = rings(grid), by_field(coeffs)
        return Entrant(self.levels, runs, outputs, TUNED_AGREEMENT, expected)

    def rivals(self, scale: Scale) -> dict[str, Entrant]:
        """SHTns in each layout. Its batch mode needs the latitudes fastest."""
        return {
            f"SHTns/{layout}/{batched}": self.shtns(scale, layout, batched=batched)
            for layout, batched in itertools.product(peers.LAYOUTS, (False, True))
            if not (batched and layout == "by ring")
        }

    def totals(self, scale: Scale, entrants: dict[str, Entrant]) -> dict[str, float]:
        """The seconds of a synthesis and an analysis, for one field."""
        return {name: sum(each) for name, each in self.run(entrants, scale.seconds(0.5)).items()}


def cases(scale: Scale, levels: Iterable[int]) -> Iterable[tuple[int, str, int]]:
    return itertools.product(list(RINGS)[: 1 if scale.quick else None], KINDS, levels)


def microseconds(seconds: float) -> str:
    return f"{1e6 * seconds:.{int(seconds < 1e-4)}f}"


def layouts(scale: Scale, report: Report) -> None:
    """The levels of a model"""
    report.say(f"SHTns {version('shtns')}. {peers.confirm_simd(machine.simd())}")
    report.say(
        "A synthesis and an analysis on a dealiased Gauss grid, in f64 on one thread, at full "
        "accuracy, for one level. For each transform SHTns gets the best of three layouts and of "
        "its batch mode, tunes itself, and is called from C. Our winds start from vorticity and "
        "divergence, while scaling those for SHTns is not counted. Each of our layouts gives its "
        "time, and then SHTns's over that."
    )
    rows, gains, costs = [], dict[str, list[float]](), dict[str, list[float]]()
    for lmax, kind, levels in cases(scale, LEVELS):
        race = LevelRace(lmax, RINGS[lmax], KINDS[kind], levels)
        ours = {layout: race.in_layout(layout) for layout in LAYOUTS}
        times = race.totals(scale, ours | race.rivals(scale))
        for layout in LAYOUTS:
            gains.setdefault(layout, []).append(times["SHTns"] / times[layout])
            costs.setdefault(layout, []).append(times[layout] / times["Packed"])
        cells = [f"{microseconds(times[each])}; {ratio(gains[each][-1])}" for each in LAYOUTS]
        rows.append([f"T{lmax} {kind}", levels, microseconds(times["SHTns"]), *cells])
    report.table(["Work", "Levels", "SHTns, µs", *LAYOUTS], rows)
    summaries = {
        "Geometric mean of the ratios": [
            statistics.geometric_mean(each) for each in gains.values()
        ],
        "Least ratio": [min(each) for each in gains.values()],
    }
    rows = [[name, *(rounded_down([value]) for value in each)] for name, each in summaries.items()]
    rows.append(["Most time over that of packed", *(joined([max(c)]) for c in costs.values())])
    report.table(["", *LAYOUTS], rows)


def single_precision(scale: Scale, report: Report) -> None:
    """Levels in single precision"""
    levels, rows = 32, []
    report.say(
        f"The same work with {levels} levels: our time in f64 at full accuracy, over that in f32 "
        f"at tolerance {SINGLE_TOLERANCE:g}."
    )
    for lmax, kind, _ in cases(scale, [levels]):
        race = LevelRace(lmax, RINGS[lmax], KINDS[kind], levels)
        entrants = {
            f"{layout} {single}": race.in_layout(layout, single=single)
            for layout, single in itertools.product(LAYOUTS, (False, True))
        }
        times = race.totals(scale, entrants)
        gains = [times[f"{layout} False"] / times[f"{layout} True"] for layout in LAYOUTS]
        rows.append([f"T{lmax} {kind}", *map(ratio, gains)])
    report.table(["Work", *LAYOUTS], rows)


def symmetry(scale: Scale, report: Report) -> None:
    """Azimuthal symmetry"""
    (lmax, nlat), mres, rows = (31, 48) if scale.quick else (255, 384), 4, []
    report.say(
        f"Packed fields with `mres` = {mres} at L = {lmax}, on {nlat} rings of {2 * nlat // mres} "
        "points, timed as [the levels of a model](#the-levels-of-a-model) are."
    )
    for kind, levels in itertools.product(KINDS, (1, 32)):
        race = LevelRace(lmax, nlat, KINDS[kind], levels, mres)
        times = race.totals(scale, {"Swallowtail": race.in_layout("Packed"), **race.rivals(scale)})
        ours, theirs = times["Swallowtail"], times["SHTns"]
        rows.append([kind, levels, microseconds(ours), microseconds(theirs), ratio(theirs / ours)])
    report.table(["Work", "Fields", "Swallowtail, µs", "SHTns, µs", "Ratio"], rows)
