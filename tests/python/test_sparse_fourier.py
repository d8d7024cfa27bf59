"""The sparse Fourier transform from Python, C and Fortran."""

import math

import numpy as np
import pytest
from test_programs import numbers_after_colons

import swallowtail
from tools.arrays import relative_error
from tools.checkout import ROOT
from tools.library import Plan, RefusedError, swt


def problem(dim, n, count=1500):
    rng = np.random.default_rng(dim)
    k, x = n * rng.random((count, dim)), n * rng.random((count - 9, dim))
    return k, x, rng.standard_normal(2 * count).view(complex), np.exp(2j * np.pi / n * x @ k.T)


def one_call(n, k, f, x, tolerance, u):
    sources, targets = (len(k), k.ctypes.data, f.ctypes.data), (len(x), x.ctypes.data)
    return swt.sparse_fourier_c64(k.shape[1], n, *sources, *targets, tolerance, u.ctypes.data)


@pytest.mark.parametrize("tolerance", [1e-3, 1e-9, 0])
@pytest.mark.parametrize(("dim", "n"), [(1, 300), (2, 20), (2, 1), (3, 3), (3, 100)])
def test_a_plan_and_the_one_call_of_c_match_the_matrix(dim, n, tolerance):
    k, x, f, matrix = problem(dim, n)
    u = np.full(len(x), np.nan, complex)
    assert one_call(n, k, f, x, tolerance, u) == swt.OK
    assert relative_error(u, matrix @ f) < (tolerance or 1e-12)
    plan = swallowtail.SparseFourier(x, k, n, tolerance=tolerance or None)
    assert relative_error(plan @ f, matrix @ f) < (tolerance or 1e-12)


@pytest.mark.parametrize("dtype", ["c16", "c8"])
def test_a_plan_applies_the_matrix_and_its_adjoint(dtype):
    k, x, f, matrix = problem(2, 20)
    plan = swallowtail.SparseFourier(x, k, 20, tolerance=1e-5, dtype=dtype)
    k[:] = x[:1] = np.nan
    fields = np.array([f, f[::-1]], dtype)
    u = plan.apply(fields)
    assert u.dtype == dtype
    assert relative_error(u, fields @ matrix.T) < 1e-5
    assert relative_error(plan.apply_adjoint(u), u @ matrix.conj()) < 1e-5


@pytest.mark.parametrize(("data_type", "other"), [(swt.TYPE_C64, "c32"), (swt.TYPE_C32, "c64")])
def test_a_plan_of_c_has_one_precision(data_type, other):
    k, x, f, _ = problem(2, 20, 20)
    settings = {"sources": k.ctypes.data, "nsources": len(k), "dim": 2, "n": 20}
    settings |= {"targets": x.ctypes.data, "ntargets": len(x), "tolerance": 1e-5}
    plan = Plan("sparse_fourier", data_type=data_type, **settings)
    with pytest.raises(RefusedError) as refusal:
        plan.run(f"apply_{other}", f[None], len(x))
    assert refusal.value.status == swt.ERROR_WRONG_PLAN


def test_a_refused_call_names_the_cause_and_writes_nothing():
    k, x, f, _ = problem(2, 8, 20)
    u = np.ones(len(x), complex)
    assert one_call(7, k, f, x, 1e-6, u) == swt.ERROR_OUTSIDE_DOMAIN
    assert b"outside the domain" in swt.status_message(swt.ERROR_OUTSIDE_DOMAIN)
    assert one_call(8, k, f, x * np.nan, 1e-6, u) == swt.ERROR_OUTSIDE_DOMAIN
    assert one_call(8, k, f, x, 1e-17, u) == swt.ERROR_TOLERANCE_UNREACHABLE
    assert one_call(8, k, f, x, -1, u) == swt.ERROR_INVALID_ARGUMENT
    assert one_call(8, k.reshape(-1, 4), f, x, 1e-6, u) == swt.ERROR_INVALID_ARGUMENT
    assert one_call(2**20 + 1, k, f, x, 1e-6, u) == swt.ERROR_LIMIT_EXCEEDED
    assert one_call(8, k, f, x, 1e-6, f) == swt.ERROR_OVERLAP
    assert swt.sparse_fourier_c64(2, 8, 1, None, None, 0, None, 0, None) == swt.ERROR_NULL_POINTER
    assert swt.sparse_fourier_c64(2, 8, 0, None, None, 0, None, 0, None) == swt.OK
    assert (u == 1).all()


def test_the_example_gives_a_bessel_function(workshop):
    z = 128 * math.pi
    j_0 = (math.cos(z - math.pi / 4) + math.sin(z - math.pi / 4) / (8 * z)) / (
        64 * math.pi**2
    ) ** 0.5
    found = numbers_after_colons(workshop.run("c", ROOT / "c_examples/far_field.c"))
    assert found == pytest.approx([j_0, j_0], rel=1e-6)


def test_fortran(fortran):
    order, *errors = map(float, fortran(ROOT / "tests/fortran/sparse_fourier.f90").split())
    assert order == 9
    assert max(errors) < 1e-7
