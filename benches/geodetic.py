"""Gravity and the geoid on an ellipsoid, beside pyshtools and beside a plain synthesis."""

import sys
from functools import partial

import numpy as np
import pyshtools

from benches.report import Report, Scale, ratio
from benches.timing import best_times, timed
from tools.arrays import Array
from tools.library import Geodetic, Sht, buffer, check, options, swt

RADIUS, GM = 6378136.3, 3.986004415e14
EARTH = {"radius": RADIUS, "gm": GM, "convention": swt.CONVENTION_FOUR_PI}
WGS84 = options("geodetic")
# The potential on its ellipsoid, in m²/s².
LEVEL = 62636851.7146
# The most that the two libraries' gravity disturbances may differ by, in m/s².
AGREEMENT = 1e-9


def kaula_model(lmax: int) -> tuple[Array, Array]:
    """A model like the Earth's, as pyshtools's array and as our list."""
    m, l = np.triu_indices(lmax + 1)
    coeffs = np.random.default_rng(1).standard_normal(2 * len(l)).view(complex)
    coeffs *= 1e-5 / np.maximum(l, 1) ** 2
    coeffs[:3], coeffs[: lmax + 1].imag = (1, 0, -4.8417e-4), 0
    cube = np.zeros((2, lmax + 1, lmax + 1))
    cube[:, l, m] = coeffs.real, coeffs.imag
    return cube, coeffs


def planned_and_applied(grid: dict[str, float], quantity: int, coeffs: Array) -> Array:
    return Geodetic(grid, quantity=quantity, **EARTH).apply(coeffs)


def beside_a_synthesis(scale: Scale, report: Report) -> None:
    lmax, nlat = (40, 37) if scale.quick else (2190, 2161)
    nlon, (_, coeffs) = 2 * nlat - 2, kaula_model(lmax)
    grid: dict[str, float] = {"lmax": lmax, "grid": swt.GRID_CLENSHAW_CURTIS}
    grid |= {"nlat": nlat, "nlon": nlon}
    plain = partial(Sht(None, **grid).apply, "synthesis", coeffs[None])
    rows = []
    for name in ["height anomaly", "down", "gravity disturbance", "gravity anomaly", "geoid"]:
        quantity = getattr(swt, f"QUANTITY_{name.upper().replace(' ', '_')}")
        plan, planning = timed(partial(Geodetic, grid, quantity=quantity, **EARTH))
        times = best_times({"plain": plain, name: partial(plan.apply, coeffs)}, scale.seconds(4))
        seconds = planning, times[name], times["plain"], times[name] / times["plain"]
        rows.append([name, *(f"{each:.2f}" for each in seconds)])

    points = np.random.default_rng(1).uniform(-90, 90, (256, 3))
    arrays = coeffs, points, np.empty(len(points)), np.empty_like(points)
    series = np.frombuffer(options("point", lmax=lmax, radius=RADIUS), np.uint8)
    pointers = [part for array in arrays for part in buffer(array)]
    status, sample = timed(
        partial(swt.point_geodetic_f64, series.ctypes.data, len(points), *pointers)
    )
    check(status)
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
    colatitudes = np.arctan2((1 - WGS84.flattening) ** 2 * np.sin(central), np.cos(central))
    grid: dict[str, float] = {"lmax": lmax, "grid": swt.GRID_RINGS, "nlon": 2 * rings}
    grid |= {"colatitudes": colatitudes.ctypes.data, "listed_rings": rings}
    body = {"a": WGS84.semi_major_axis, "f": WGS84.flattening, "omega": WGS84.rotation_rate}
    model = pyshtools.SHGravCoeffs.from_array(cube, GM, RADIUS)
    gravity = partial(model.expand, normal_gravity_gm=WGS84.normal_gm, extend=False, **body)
    geoid = partial(model.geoid, potref=LEVEL, extend=False, **body)
    rows: list[list[object]] = []
    for name, quantity, peer in [
        ("gravity disturbance", swt.QUANTITY_GRAVITY_DISTURBANCE, gravity),
        ("geoid", swt.QUANTITY_GEOID, geoid),
    ]:
        own = partial(planned_and_applied, grid, quantity, coeffs)
        result, theirs = timed(peer)
        if peer is gravity:
            # It has no horizontal gravity at the pole.
            error = abs(own().reshape(rings, -1) - result.total.data)[1:].max()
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
