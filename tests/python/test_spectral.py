"""Spectral tools through the C ABI, against ducc0 and the formulas of healpy."""

import ducc0
import numpy as np
import pytest

from tools.arrays import relative_error
from tools.library import Sht, buffer, check, rotate, suffix, swt

PRECISIONS = pytest.mark.parametrize(("dtype", "allowed"), [("c16", 1e-14), ("c8", 1e-6)])


def function(name, array):
    return getattr(swt, f"{name}_{suffix(array.real)}")


def degrees_and_orders(lmax, mmax):
    return np.array([(l, m) for m in range(mmax + 1) for l in range(m, lmax + 1)]).T


@PRECISIONS
def test_spectra_follow_alm2cl(dtype, allowed):
    lmax, mmax = 41, 30
    a, b = Sht(lmax=lmax, mmax=mmax).random_coefficients(4).astype(dtype).reshape(2, 2, -1)
    l, m = degrees_and_orders(lmax, mmax)

    def alm2cl(a, b):
        terms = np.where(m, 2, 1) * (a * b.conj()).real / (2 * l + 1)
        return np.array([np.bincount(l, row) for row in terms])

    found = np.full((2, lmax + 1), np.nan, a.real.dtype)
    check(function("spectral_power", a)(lmax, mmax, 2, *buffer(a), *buffer(found)))
    assert relative_error(found, alm2cl(a, a)) < allowed
    check(function("spectral_cross", a)(lmax, mmax, 2, *buffer(a), *buffer(b), *buffer(found)))
    assert relative_error(found, alm2cl(a, b)) < allowed


@PRECISIONS
def test_windows_filters_and_the_laplacian(dtype, allowed):
    lmax, radius = 40, 6371e3
    a = Sht(lmax=lmax).random_coefficients(2).astype(dtype)
    l, _ = degrees_and_orders(lmax, lmax)

    def changed(name, *arguments):
        b = a.copy()
        check(function(f"spectral_{name}", a)(lmax, swt.ALL_ORDERS, *arguments, 2, *buffer(b)))
        return b.astype("c16")

    windows = {
        ("gaussian", 0.1): np.exp(-l * (l + 1) * (0.1 / np.sqrt(8 * np.log(2))) ** 2 / 2),
        ("cosine", 10, 30): (1 + np.cos(np.pi * np.clip((l - 10) / 20, 0, 1))) / 2,
        ("exponential", 36, 8): np.exp(-36 * (l / lmax) ** 8),
    }
    for (name, *parameters), expected in windows.items():
        factors = np.full(lmax + 1, np.nan, a.real.dtype)
        check(function(f"window_{name}", a)(lmax, *parameters, *buffer(factors)))
        assert relative_error(changed("filter", *buffer(factors)), a * expected) < allowed
    eigenvalues = -l * (l + 1) / radius**2
    assert relative_error(changed("laplacian", radius), a * eigenvalues) < allowed
    inverses = np.append(0, 1 / eigenvalues[1:])
    assert relative_error(changed("inverse_laplacian", radius), a * inverses) < allowed


@pytest.mark.parametrize(("dtype", "allowed"), [("c16", 1e-12), ("c8", 2e-7)])
@pytest.mark.parametrize(
    ("lmax", "mmax"),
    [
        (1, 1),
        (3, 0),
        (7, 7),
        (37, 11),
        (255, 255),
        pytest.param(2047, 2047, marks=pytest.mark.long),
    ],
)
def test_rotation_matches_the_peer(lmax, mmax, dtype, allowed):
    coeffs = Sht(lmax=lmax, mmax=mmax).random_coefficients(2).astype(dtype)
    for angles in [(0.3, 1.1, -2.5), (1, 0, 2), (4, -3, 0)]:
        expected = ducc0.sht.rotate_alm(coeffs.astype("c16"), lmax, *angles, mmax_in=mmax)
        assert relative_error(rotate(coeffs, lmax, mmax, angles), expected) < allowed


def test_a_refused_call_writes_nothing():
    a, b, scratch = np.ones(6, "c16"), np.ones(6, "c16"), np.zeros(4096, "u1")

    def status(lmax=2, mmax=2, theta=1.0, target=b):
        arrays = *buffer(a), *buffer(target), *buffer(scratch)
        return swt.rotation_apply_f64(lmax, mmax, 0, theta, 0, 1, *arrays)

    assert status(target=a) == swt.ERROR_OVERLAP
    assert status(mmax=0, target=b[:3]) == swt.ERROR_BUFFER_TOO_SHORT
    assert status(theta=np.inf) == status(mmax=3) == swt.ERROR_INVALID_ARGUMENT
    assert status(lmax=swt.SHT_MAX_DEGREE + 1) == swt.ERROR_LIMIT_EXCEEDED
    assert swt.spectral_laplacian_f64(2, 2, 0, 1, *buffer(b)) == swt.ERROR_INVALID_ARGUMENT
    assert (np.append(a, b) == 1).all()
