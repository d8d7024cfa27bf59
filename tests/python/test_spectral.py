"""Spectral tools, against ducc0 and the formulas of healpy."""

import ducc0
import numpy as np
import pytest

import swallowtail
from swallowtail import spectral
from tools.arrays import random_coefficients, relative_error
from tools.library import buffer, check, swt

PRECISIONS = pytest.mark.parametrize(("dtype", "allowed"), [("c16", 1e-14), ("c8", 1e-6)])


def degrees_and_orders(lmax, mmax):
    return np.array([(l, m) for m in range(mmax + 1) for l in range(m, lmax + 1)]).T


@PRECISIONS
def test_spectra_follow_alm2cl(dtype, allowed):
    lmax, mmax = 41, 30
    a, b = random_coefficients(swallowtail.Sht(lmax, mmax=mmax), 2, 2, dtype=dtype)
    l, m = degrees_and_orders(lmax, mmax)

    def alm2cl(a, b):
        terms = np.where(m, 2, 1) * (a * b.conj()).real / (2 * l + 1)
        return np.array([np.bincount(l, row) for row in terms])

    assert relative_error(spectral.power(a, mmax=mmax), alm2cl(a, a)) < allowed
    assert relative_error(spectral.cross(a, b, mmax=mmax), alm2cl(a, b)) < allowed


@PRECISIONS
def test_windows_filters_and_the_laplacian(dtype, allowed):
    lmax, radius = 40, 6371e3
    a = random_coefficients(swallowtail.Sht(lmax), 2, dtype=dtype)
    l, _ = degrees_and_orders(lmax, lmax)

    def changed(function, argument):
        return function(a, argument).astype("c16")

    windows = {
        ("gaussian", 0.1): np.exp(-l * (l + 1) * (0.1 / np.sqrt(8 * np.log(2))) ** 2 / 2),
        ("cosine", 10, 30): (1 + np.cos(np.pi * np.clip((l - 10) / 20, 0, 1))) / 2,
        ("exponential", 36, 8): np.exp(-36 * (l / lmax) ** 8),
    }
    for (name, *parameters), expected in windows.items():
        factors = getattr(spectral, f"{name}_window")(lmax, *parameters)
        assert relative_error(changed(spectral.apply_window, factors), a * expected) < allowed
    eigenvalues = -l * (l + 1) / radius**2
    assert relative_error(changed(spectral.laplacian, radius), a * eigenvalues) < allowed
    inverses = np.append(0, 1 / eigenvalues[1:])
    assert relative_error(changed(spectral.inverse_laplacian, radius), a * inverses) < allowed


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
    coeffs = random_coefficients(swallowtail.Sht(lmax, mmax=mmax), 2, dtype=dtype)
    for angles in [(0.3, 1.1, -2.5), (1, 0, 2), (4, -3, 0)]:
        expected = ducc0.sht.rotate_alm(coeffs.astype("c16"), lmax, *angles, mmax_in=mmax)
        assert relative_error(spectral.rotate(coeffs, *angles, mmax=mmax), expected) < allowed


@pytest.mark.parametrize(
    ("name", "parameters"), [("gaussian", [0.1]), ("cosine", [10, 30]), ("exponential", [36, 8])]
)
def test_c_has_the_windows_in_single_precision(name, parameters):
    factors = np.full(41, np.nan, "f4")
    check(getattr(swt, f"window_{name}_f32")(40, *parameters, *buffer(factors)))
    assert relative_error(factors, getattr(spectral, f"{name}_window")(40, *parameters)) < 1e-6


def test_c_takes_a_constant_for_all_orders():
    a = random_coefficients(swallowtail.Sht(40))
    expected = spectral.laplacian(a)
    check(swt.spectral_laplacian_f64(40, swt.ALL_ORDERS, 1, 1, *buffer(a)))
    assert np.array_equal(a, expected)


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
