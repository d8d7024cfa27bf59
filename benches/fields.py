"""Times winds, spin and other grids beside the peers that offer them."""

from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from typing import Any

import ducc0
import numpy as np
import shtns

from benches import machine, peers
from benches.race import AGREEMENT, Entrant, Race, aligned, copies
from benches.report import Report, Scale, milliseconds, ratio
from swallowtail import Sht
from swallowtail.choices import FieldKind
from tools.arrays import Array, random_coefficients

OURS = "Swallowtail"
DEGREE = 1023
# Untuned, SHTns agrees with ducc0 and with us to 1e-12. Once tuned, it may be off by 5e-9.
TUNED_AGREEMENT = 1e-7
SINGLE_AGREEMENT = 1e-6


class FieldRace(Race):
    """One random field of any kind. Its second transform is `back`."""

    def __init__(
        self, plan: Sht, back: str = "analysis", kind: FieldKind = "scalar", spin: int = 0
    ) -> None:
        self.lmax, self.plan, self.back, self.kind, self.spin = plan.lmax, plan, back, kind, spin
        fields, (self.degrees, _) = plan.fields(kind, spin=spin), plan.degrees_and_orders()
        self.source = random_coefficients(plan, 1 if kind == "scalar" else 2) * (self.degrees >= 2)
        self.grid = fields.synthesis(self.source)
        self.coeffs = getattr(fields, back)(self.grid)

    def buffers(self, *, single: bool = False) -> list[Array]:
        """Coefficients and a grid to read, then a grid and coefficients to write."""
        complex_kind, real_kind = (np.complex64, np.float32) if single else (None, None)
        source, coeffs = (copies(each, 1, complex_kind)[0] for each in (self.source, self.coeffs))
        return [source, *(copies(self.grid, 1, real_kind)[0] for _ in range(2)), coeffs]

    def entrant(self, plan: Sht | None = None, *, single: bool = False) -> Entrant:
        """By the race's own plan, unless another is given; in f32 if `single`."""
        source, data, grid, coeffs = self.buffers(single=single)
        fields = (plan or self.plan).fields(self.kind, spin=self.spin)
        back = getattr(fields, self.back)
        runs = partial(fields.synthesis, source, out=grid), partial(back, data, out=coeffs)
        return Entrant(1, runs, (grid, coeffs), SINGLE_AGREEMENT if single else AGREEMENT)


def ducc_on_rows(
    race: FieldRace, geometry: str, spin: int, scale: Array | int = 1
) -> dict[str, Entrant]:
    """Its coefficients are ours times `scale`, which is not timed."""
    found, settings = {}, {"spin": spin, "lmax": race.lmax, "geometry": geometry}
    expected = race.grid, race.coeffs * scale
    for padded in (True, False):
        source, coeffs = (copies(expected[1], 1)[0] for _ in range(2))
        data, grid = (copies(expected[0], 1)[0] for _ in range(2))
        if padded:
            data, grid = map(ducc0.misc.make_noncritical, (data, grid))
        runs = (
            partial(ducc0.sht.synthesis_2d, alm=source, map=grid, **settings),
            partial(ducc0.sht.analysis_2d, map=data, alm=coeffs, **settings),
        )
        found[f"ducc0/{padded}"] = Entrant(1, runs, (grid, coeffs), expected=expected)
    return found


def shtns_on_rows(race: FieldRace, grid: int, layout: str, given: tuple[Array, Array]) -> Entrant:
    """`given` are the grids and the coefficients of a scalar, or of a vector's two components."""
    nlat, nlon, is_vector = race.plan.nlat, race.plan.nlon, len(given[0]) == 2
    peer = shtns.sht(race.lmax, nthreads=1)
    peer.set_grid(nlat, nlon, grid | peers.LAYOUTS[layout], peers.FULL_ACCURACY)

    def rings(array: Array) -> Array:
        return (array if layout == "by ring" else array.transpose(0, 2, 1))[:, :nlat]

    shape = len(given[0]), peer.spat_shape[0], peer.nspat // peer.spat_shape[0]
    (data, grids), (source, coeffs) = (aligned(shape) for _ in range(2)), copies(given[1], 2)
    rings(data)[...] = given[0]
    runs = (
        partial(peer.SHsphtor_to_spat if is_vector else peer.SH_to_spat, *source, *grids),
        partial(peer.spat_to_SHsphtor if is_vector else peer.spat_to_SH, *data, *coeffs),
    )
    return Entrant(1, runs, (rings(grids), coeffs), TUNED_AGREEMENT, given)


Contest = tuple[FieldRace, dict[str, Entrant]]


def winds(scale: Scale, lmax: int) -> Contest:
    race = FieldRace(Sht(lmax), kind="winds")
    slopes = np.sqrt(np.maximum(race.degrees * (race.degrees + 1), 1))
    rivals = ducc_on_rows(race, "GL", 1, np.array([[-1], [1]]) / slopes)
    (u, v), (vorticity, divergence) = race.grid, race.coeffs / slopes**2
    given = np.array([-v, u]), np.array([-divergence, vorticity])
    effort = shtns.sht_quick_init if scale.quick else shtns.sht_gauss_fly
    for layout in peers.LAYOUTS:
        rivals[f"SHTns/{layout}"] = shtns_on_rows(race, effort, layout, given)
    return race, rivals


def spin_two(_: Scale, lmax: int) -> Contest:
    race = FieldRace(Sht(lmax), kind="spin", spin=2)
    return race, ducc_on_rows(race, "GL", 2)


def clenshaw_curtis(_: Scale, lmax: int) -> Contest:
    race = FieldRace(Sht(lmax, grid="clenshaw-curtis"))
    return race, ducc_on_rows(race, "CC", 0)


def fine_clenshaw_curtis(_: Scale, lmax: int) -> Contest:
    race = FieldRace(Sht(lmax, grid="clenshaw-curtis", nlat=2 * lmax + 2))
    rivals = ducc_on_rows(race, "CC", 0)
    for layout in peers.LAYOUTS:
        given = race.grid, race.coeffs
        rivals[f"SHTns/{layout}"] = shtns_on_rows(race, shtns.sht_reg_poles, layout, given)
    return race, rivals


def healpix(_: Scale, lmax: int) -> Contest:
    return on_healpix(Sht(lmax, grid="healpix"), spin=0)


def on_healpix(plan: Sht, spin: int) -> Contest:
    race = FieldRace(plan, "adjoint_synthesis", "spin" if spin else "scalar", spin)
    rings: dict[str, Any] = ducc0.healpix.Healpix_Base((race.plan.nlat + 1) // 4, "RING").sht_info()
    rivals = {}
    for interpolated in (True, False):
        settings = {"spin": spin, "lmax": plan.lmax, "theta_interpol": interpolated, **rings}
        source, data, grid, coeffs = race.buffers()
        runs = (
            partial(ducc0.sht.synthesis, alm=source, map=grid, **settings),
            partial(ducc0.sht.adjoint_synthesis, map=data, alm=coeffs, **settings),
        )
        rivals[f"ducc0/{interpolated}"] = Entrant(1, runs, (grid, coeffs))
    return race, rivals


CONTESTS: dict[str, Callable[[Scale, int], Contest]] = {
    "Winds, Gauss": winds,
    "Spin 2, Gauss": spin_two,
    "Clenshaw-Curtis, L + 2 rings": clenshaw_curtis,
    "Clenshaw-Curtis, 2L + 2 rings": fine_clenshaw_curtis,
    "HEALPix, nside (L + 1)/2": healpix,
}


def kinds(scale: Scale, report: Report) -> None:
    """Winds, spin and other grids"""
    lmax, others = scale.degree(DEGREE), ", ".join(f"{p} {version(p)}" for p in peers.PEERS)
    report.say(f"{others}. {peers.confirm_simd(machine.simd())}")
    report.say(
        f"One field at L = {lmax}, in f64 on one thread, at full accuracy, timed by [the same "
        "method](#method). A ratio is the faster peer's time over ours. SHTns gets the best of "
        "three layouts, and tunes itself on the Gauss grid. It has no spin 2 or HEALPix, and needs "
        "over 2L equiangular rings. ducc0 gets padded rings or plain ones, and on HEALPix may "
        "interpolate in θ. Our winds start from vorticity and divergence, while scaling those for "
        "the peers is not counted."
    )
    peers.keep_freed_memory()
    rows = []
    for name, contest in CONTESTS.items():
        race, rivals = contest(scale, lmax)
        times = race.run({OURS: race.entrant(), **rivals}, scale.seconds(2))
        for i, transform in enumerate(["synthesis", race.back.replace("_", " ")]):
            each = [milliseconds(times[p][i]) if p in times else "" for p in (OURS, *peers.PEERS)]
            best = min(times[peer][i] for peer in peers.PEERS if peer in times)
            rows.append([name, transform, *each, ratio(best / times[OURS][i])])
    titles = [f"{library}, ms" for library in (OURS, *peers.PEERS)]
    report.table(["Work", "Transform", *titles, "Ratio"], rows)
