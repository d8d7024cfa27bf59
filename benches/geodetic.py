"""Gravity and the geoid on an ellipsoid, beside pyshtools and beside a plain synthesis."""

import sys
from functools import partial
from typing import Any

import numpy as np
import pyshtools

import swallowtail
from benches.report import Report, Scale, ratio
from benches.timing import best_times, timed
from swallowtail import Geodetic, Sht, ShtOptions
from swallowtail.choices import Quantity
from tools.arrays import Array

RADIUS, GM = 6378136.3, 3.986004415e14
# WGS84's ellipsoid and rotation by pyshtools's names, and its GM.
WGS84, NORMAL_GM = {"a": 6378137.0, "f": 1 / 298.257223563, "omega": 7.292115e-5}, 3.986004418e14
# The potential on its ellipsoid, in m²/s².
LEVEL = 62636851.7146
# The most that the two libraries' gravity disturbances may differ by, in m/s².
AGREEMENT = 1e-9
QUANTITIES: list[Quantity] = [
    "height-anomaly",
    "down",
    "gravity-disturbance",
    "gravity-anomaly",
    "geoid",
]


def kaula_model(lmax: int) -> tuple[Array, Array]:
    """A model like the Earth's, as pyshtools's array and as our list."""
    m, l = np.triu_indices(lmax + 1)
    coeffs = np.random.default_rng(1).standard_normal(2 * len(l)).view(complex)
    coeffs *= 1e-5 / np.maximum(l, 1) ** 2
    coeffs[:3], coeffs[: lmax + 1].imag = (1, 0, -4.8417e-4), 0
    cube = np.zeros((2, lmax + 1, lmax + 1))
    cube[:, l, m] = coeffs.real, coeffs.imag
    return cube, coeffs


def planned(lmax: int, quantity: Quantity, grid: ShtOptions) -> Geodetic:
    return Geodetic(lmax, RADIUS, quantity, gm=GM, convention="4pi", **grid)


def planned_and_applied(lmax: int, quantity: Quantity, grid: ShtOptions, coeffs: Array) -> Array:
    return planned(lmax, quantity, grid).synthesis(coeffs)


def beside_a_synthesis(scale: Scale, report: Report) -> None:
    lmax, nlat = (40, 37) if scale.quick else (2190, 2161)
    nlon, (_, coeffs) = 2 * nlat - 2, kaula_model(lmax)
    grid = ShtOptions(grid="clenshaw-curtis", nlat=nlat, nlon=nlon)
    plain = partial(Sht(lmax, **grid).synthesis, coeffs)
    rows = []
    for quantity in QUANTITIES:
        name = quantity.replace("-", " ")
        plan, planning = timed(partial(planned, lmax, quantity, grid))
        times = best_times(
            {"plain": plain, name: partial(plan.synthesis, coeffs)}, scale.seconds(4)
        )
        seconds = planning, times[name], times["plain"], times[name] / times["plain"]
        rows.append([name, *(f"{each:.2f}" for each in seconds)])

    points = np.random.default_rng(1).uniform(-90, 90, (256, 3))
    _, sample = timed(lambda: swallowtail.points.geodetic(coeffs, *points.T, radius=RADIUS))
    report.say(
        f"A model of degree {lmax} on the WGS84 ellipsoid, on the {nlat} by {nlon} grid with both "
        "poles, on one thread. The plain synthesis is of the same degree and grid, on a sphere. "
        f"Point evaluation would take {sample / len(points) * nlat * nlon / 3600:.1f} hours, by "
        f"its time for {len(points)} points."
    )
    report.table(["Quantity", "Plan, s", "Synthesis, s", "Plain synthesis, s", "Multiple"], rows)


def beside_pyshtools(lmax: int, seconds: float) -> list[list[object]]:
    cube, coeffs = kaula_model(lmax)
    rings = 2 * lmax + 2
    # Its latitudes are geocentric.
    central = np.pi * np.arange(rings) / rings
    colatitudes = np.arctan2((1 - WGS84["f"]) ** 2 * np.sin(central), np.cos(central))
    grid = ShtOptions(colatitudes=colatitudes, nlon=2 * rings)
    model = pyshtools.SHGravCoeffs.from_array(cube, GM, RADIUS)
    gravity = partial(model.expand, normal_gravity_gm=NORMAL_GM, extend=False, **WGS84)
    geoid = partial(model.geoid, potref=LEVEL, extend=False, **WGS84)
    rows: list[list[object]] = []
    peers: dict[Quantity, partial[Any]] = {"gravity-disturbance": gravity, "geoid": geoid}
    for quantity, peer in peers.items():
        name = quantity.replace("-", " ")
        own = partial(planned_and_applied, lmax, quantity, grid, coeffs)
        result, theirs = timed(peer)
        if peer is gravity:
            # It has no horizontal gravity at the pole.
            error = abs(own() - result.total.data)[1:].max()
            if not error < AGREEMENT:
                sys.exit(f"the disturbances of degree {lmax} differ by {error:.1e} m/s^2")
        del result
        ours = best_times({name: own}, seconds)[name]
        rows.append([lmax, name, f"{ours:.2f}", f"{theirs:.2f}", ratio(theirs / ours)])
    return rows


def compare(scale: Scale, report: Report) -> None:
    """Gravity and the geoid"""
    beside_a_synthesis(scale, report)
    # The first call of pyshtools imports more of it.
    beside_pyshtools(8, 0)
    degrees = [20] if scale.quick else [359, 719, 2159]
    rows = [row for lmax in degrees for row in beside_pyshtools(lmax, scale.seconds(2))]
    report.say(
        f"Beside pyshtools {pyshtools.__version__}, on its grid of 2L + 2 by 4L + 4 points. Our "
        "time includes the plan and all buffers, and pyshtools runs once. Its `expand` also gives "
        "gravity's components and the potential. Its `geoid` is expanded to second order about a "
        "sphere, up to 21 km away, where ours is expanded about the ellipsoid."
    )
    report.table(["L", "Quantity", "Swallowtail, s", "pyshtools, s", "Ratio"], rows)
