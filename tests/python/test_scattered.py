"""Synthesis at scattered points through the C ABI, against ducc0."""

import ctypes

import ducc0
import numpy as np
import pytest

from tools.arrays import relative_error
from tools.library import RefusedError, Scattered, Sht, buffer, options, sizes, swt


def random_points(count):
    """Uniform on the sphere, but for one on each pole."""
    u, v = np.random.default_rng(1).uniform(-1, 1, (2, count))
    u[:2] = 1, -1
    return np.array([np.arccos(u), np.pi * (1 + v)])


@pytest.mark.parametrize(
    ("dtype", "tolerance", "allowed"),
    [("f8", 0, 1e-12), ("f8", 1e-9, 1e-9), ("f8", 1e-4, 1e-4), ("f4", 0, 1e-6)],
)
@pytest.mark.parametrize(
    ("lmax", "mmax"),
    [(5, 5), (37, 11), (255, 255), pytest.param(2047, 2047, marks=pytest.mark.long)],
)
def test_both_transforms_match_the_peer(lmax, mmax, dtype, tolerance, allowed):
    allowed = max(allowed, 4e-15 * lmax)
    plan, points = Scattered(lmax=lmax, mmax=mmax, tolerance=tolerance), random_points(5000)
    peer = {"lmax": lmax, "mmax": mmax, "spin": 0, "loc": points.T, "epsilon": 3e-13}

    coeffs = Sht(lmax=lmax, mmax=mmax).random_coefficients()
    expected = ducc0.sht.synthesis_general(alm=coeffs, **peer)
    found = plan.apply(coeffs.astype(np.result_type(dtype, "c8")), points)
    assert relative_error(found, expected) < allowed

    values = np.random.default_rng(2).standard_normal(expected.shape)
    expected = ducc0.sht.adjoint_synthesis_general(map=values, **peer)
    assert relative_error(plan.apply(values.astype(dtype), points), expected) < allowed


def test_a_plan_in_the_callers_memory_gives_the_same_bits():
    (size,) = sizes(swt.scattered_plan_bytes, ctypes.byref(options("scattered", lmax=20)))
    memory, points = np.full(size + 1, 0xFF, np.uint8)[1:], random_points(50)
    coeffs = Sht(lmax=20).random_coefficients(2)
    expected = Scattered(lmax=20).apply(coeffs, points)
    assert (Scattered(memory, lmax=20).apply(coeffs, points) == expected).all()
    with pytest.raises(RefusedError) as refusal:
        Scattered(memory[1:], lmax=20)
    assert refusal.value.status == swt.ERROR_BUFFER_TOO_SHORT


def test_a_refused_call_writes_nothing():
    plan, coeffs, angles, values = Scattered(lmax=1), np.ones(3, "c16"), np.ones(2), np.ones(2)

    def status(handle=plan.handle, npoints=2, theta=angles, phi=angles):
        pointers = [part for a in (coeffs, theta, phi, values, plan.work) for part in buffer(a)]
        return swt.scattered_synthesis_f64(handle, 1, npoints, *pointers)

    other = Sht(lmax=1)
    assert status(other.handle) == swt.ERROR_WRONG_PLAN
    assert status(npoints=3) == status(phi=angles[:1]) == swt.ERROR_BUFFER_TOO_SHORT
    assert status(phi=values) == swt.ERROR_OVERLAP
    assert status(theta=np.array([1, 3.2])) == swt.ERROR_INVALID_ARGUMENT
    assert status(npoints=0) == swt.OK
    assert (values == 1).all()
