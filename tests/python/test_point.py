"""Series at points, against ducc0 and closed forms, and what the C ABI refuses."""

import ctypes

import ducc0
import numpy as np
import pytest

import swallowtail
from tools.arrays import random_coefficients, relative_error
from tools.library import buffer, options, suffix, swt


@pytest.mark.parametrize(("dtype", "allowed"), [("f8", 1e-12), ("f4", 3e-5)])
@pytest.mark.parametrize("law", ["exterior", "interior"])
def test_values_and_gradients_match_the_peer(law, dtype, allowed):
    lmax, mmax, r, radius = 90, 70, 2.03125, 2.0
    coeffs = random_coefficients(swallowtail.Sht(lmax, mmax=mmax), 1)
    angles = np.random.default_rng(1).uniform(0, [3.14, 6.28], (37, 2)).astype(dtype)
    degrees = np.concatenate([np.arange(m, lmax + 1) for m in range(mmax + 1)])
    powers = degrees if law == "interior" else -1.0 - degrees
    scaled = coeffs * (r / radius) ** powers

    def peer(alm, **kind):
        where = angles.astype("f8")
        return ducc0.sht.synthesis_general(
            alm=alm, lmax=lmax, mmax=mmax, loc=where, epsilon=3e-13, **kind
        )

    slopes = np.vstack([peer(scaled * powers, spin=0), peer(scaled, spin=1, mode="DERIV1")])
    source = coeffs[0].astype(np.result_type(dtype, "c8"))
    settings = {"mmax": mmax, "radius": radius, "radial_law": law}
    values, gradients = swallowtail.points.spherical(source, r, *angles.T, **settings)
    assert values.dtype == gradients.dtype == dtype
    assert relative_error(values, peer(scaled, spin=0)[0]) < allowed
    assert relative_error(gradients, slopes.T / r) < allowed


@pytest.mark.parametrize(("dtype", "allowed"), [("f8", 1e-14), ("f4", 1e-6)])
@pytest.mark.parametrize(("convention", "size"), [("schmidt", 1), ("4pi", 3**0.5)])
def test_a_dipole_on_the_equator_of_wgs84(convention, size, dtype, allowed):
    coeffs = np.array([9, 1, 2 + 3j], np.result_type(dtype, "c8"))
    radius, settings = 6378137 + 863, {"lmin": 1, "convention": convention}
    values, gradients = swallowtail.points.geodetic(coeffs, 0, 90, 863, radius=radius, **settings)
    found = np.append(values, gradients * radius)
    assert relative_error(found, size * np.array([3, 1, -2, 6])) < allowed


def test_two_drifting_dipoles_on_a_grid_of_points():
    start, rates = np.array([[0, -3e4, 0], [0, 1e4, 0]]), np.array([[0, 20, 0], [0, -8, 0]])
    coeffs = swallowtail.points.model_at_year(start, rates, 2027.5, epoch=2025, last_year=2030)
    latitudes, sphere = np.array([[-50], [10], [75]]), {"semi_major_axis": 1, "flattening": 0}
    field = swallowtail.points.magnetic_field(
        coeffs, latitudes, [0, 40, 100, 200], 1, convention="schmidt", **sphere
    )
    size, angle = np.array([29950, -9980])[:, None, None] / 8 * np.ones(4), np.radians(latitudes)
    north, down = size * np.cos(angle), 2 * size * np.sin(angle)
    assert relative_error(field.north, north) < 1e-14
    assert relative_error(field.down, down) < 1e-14
    assert relative_error(field.horizontal, abs(north)) < 1e-14
    assert relative_error(field.total, np.hypot(north, down)) < 1e-14
    assert relative_error(field.inclination, np.degrees(np.arctan2(down, abs(north)))) < 1e-14
    assert abs(field.east).max() < 1e-10
    assert abs(field.declination[0]).max() < 1e-12


def call(frame, coeffs, points, results, **settings):
    function = getattr(swt, f"point_{frame}_{suffix(points)}")
    pointers = [part for array in (coeffs, points, *results) for part in buffer(array)]
    return function(ctypes.byref(options("point", **settings)), len(points), *pointers)


@pytest.mark.parametrize("frame", ["spherical", "geodetic"])
@pytest.mark.parametrize("dtype", ["f4", "f8"])
def test_a_refused_call_writes_nothing(frame, dtype):
    coeffs, points = np.ones(3, np.result_type(dtype, "c8")), np.ones((2, 3), dtype)
    values, gradients = np.full(2, 7, dtype), np.full(6, 7, dtype)

    def status(points=points, results=(values, gradients), **settings):
        return call(frame, coeffs, points, results, **{"lmax": 1} | settings)

    assert status(lmax=2) == swt.ERROR_BUFFER_TOO_SHORT
    assert status(results=(values[:1], gradients)) == swt.ERROR_BUFFER_TOO_SHORT
    assert status(results=(values, gradients[:5])) == swt.ERROR_BUFFER_TOO_SHORT
    assert status(results=(values, points)) == swt.ERROR_OVERLAP
    assert status(convention=3) == status(radial_law=2) == swt.ERROR_UNKNOWN_ENUM
    assert status(radius=np.inf) == status(mmax=2) == swt.ERROR_INVALID_ARGUMENT
    assert status(np.array([[1, 1, 1], [1, np.nan, 1]], dtype)) == swt.ERROR_INVALID_ARGUMENT
    assert status(points[:0]) == swt.OK
    assert (np.append(values, gradients) == 7).all()
