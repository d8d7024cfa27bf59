"""Series at points through the C ABI, against ducc0."""

import ctypes

import ducc0
import numpy as np
import pytest

from tools.arrays import relative_error
from tools.library import Sht, buffer, check, options, suffix, swt


def call(frame, coeffs, points, results, **settings):
    function = getattr(swt, f"point_{frame}_{suffix(points)}")
    pointers = [part for array in (coeffs, points, *results) for part in buffer(array)]
    return function(ctypes.byref(options("point", **settings)), len(points), *pointers)


def evaluate(frame, coeffs, points, **settings):
    results = np.full_like(points[:, 0], np.nan), np.full_like(points, np.nan)
    check(call(frame, coeffs, points, results, **settings))
    return results


@pytest.mark.parametrize(("dtype", "allowed"), [("f8", 1e-12), ("f4", 3e-5)])
@pytest.mark.parametrize("law", ["EXTERIOR", "INTERIOR"])
def test_values_and_gradients_match_the_peer(law, dtype, allowed):
    lmax, mmax, r, radius = 90, 70, 2.03125, 2.0
    coeffs = Sht(lmax=lmax, mmax=mmax).random_coefficients()
    angles = np.random.default_rng(1).uniform(0, [3.14, 6.28], (37, 2)).astype(dtype)
    degrees = np.concatenate([np.arange(m, lmax + 1) for m in range(mmax + 1)])
    powers = degrees if law == "INTERIOR" else -1.0 - degrees
    scaled = coeffs * (r / radius) ** powers

    def peer(alm, **kind):
        where = angles.astype("f8")
        return ducc0.sht.synthesis_general(
            alm=alm, lmax=lmax, mmax=mmax, loc=where, epsilon=3e-13, **kind
        )

    slopes = np.vstack([peer(scaled * powers, spin=0), peer(scaled, spin=1, mode="DERIV1")])
    points = np.column_stack([np.full(len(angles), r, dtype), angles])
    values, gradients = evaluate(
        "spherical",
        coeffs.astype(np.result_type(dtype, "c8")),
        points,
        lmax=lmax,
        mmax=mmax,
        radius=radius,
        radial_law=getattr(swt, f"RADIAL_{law}"),
    )
    assert relative_error(values, peer(scaled, spin=0)[0]) < allowed
    assert relative_error(gradients, slopes.T / r) < allowed


@pytest.mark.parametrize(("dtype", "allowed"), [("f8", 1e-14), ("f4", 1e-6)])
@pytest.mark.parametrize(("convention", "size"), [("SCHMIDT", 1), ("FOUR_PI", 3**0.5)])
def test_a_dipole_on_the_equator_of_wgs84(convention, size, dtype, allowed):
    coeffs = np.array([9, 1, 2 + 3j], np.result_type(dtype, "c8"))
    settings = {"lmax": 1, "lmin": 1, "convention": getattr(swt, f"CONVENTION_{convention}")}
    radius, point = 6378137 + 863, np.array([[0, 90, 863]], dtype)
    values, gradients = evaluate("geodetic", coeffs, point, radius=radius, **settings)
    found = np.append(values, gradients * radius)
    assert relative_error(found, size * np.array([3, 1, -2, 6])) < allowed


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
