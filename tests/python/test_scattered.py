"""Synthesis at scattered points against ducc0, and its memory and statuses in C."""

import ctypes

import ducc0
import numpy as np
import pytest

import swallowtail
from tools.arrays import random_coefficients, relative_error
from tools.library import Plan, RefusedError, buffer, check, options, sizes, swt


def random_points(count):
    """Uniform on the sphere, but for one on each pole."""
    u, v = np.random.default_rng(1).uniform(-1, 1, (2, count))
    u[:2] = 1, -1
    return np.array([np.arccos(u), np.pi * (1 + v)])


@pytest.mark.parametrize(
    ("dtype", "tolerance", "allowed"),
    [("f8", None, 1e-12), ("f8", 1e-9, 1e-9), ("f8", 1e-4, 1e-4), ("f4", None, 1e-6)],
)
@pytest.mark.parametrize(
    ("lmax", "mmax"),
    [(5, 5), (37, 11), (255, 255), pytest.param(2047, 2047, marks=pytest.mark.long)],
)
def test_both_transforms_match_the_peer(lmax, mmax, dtype, tolerance, allowed):
    allowed = max(allowed, 4e-15 * lmax)
    plan, points = swallowtail.Scattered(lmax, mmax=mmax, tolerance=tolerance), random_points(5000)
    peer = {"lmax": lmax, "mmax": mmax, "spin": 0, "loc": points.T, "epsilon": 3e-13}

    coeffs = random_coefficients(swallowtail.Sht(lmax, mmax=mmax), 1)
    expected = ducc0.sht.synthesis_general(alm=coeffs, **peer)
    found = plan.synthesis(coeffs.astype(np.result_type(dtype, "c8")), *points)
    assert relative_error(found, expected) < allowed

    values = np.random.default_rng(2).standard_normal(expected.shape)
    expected = ducc0.sht.adjoint_synthesis_general(map=values, **peer)
    assert relative_error(plan.adjoint_synthesis(values.astype(dtype), *points), expected) < allowed


def test_broadcast_points_give_a_grid():
    sphere, plan = swallowtail.Sht(9), swallowtail.Scattered(9)
    coeffs, (theta, phi) = random_coefficients(sphere, 2), sphere.coordinates()
    grids = plan.synthesis(coeffs, theta[:, :1], phi[0])
    assert relative_error(grids, sphere.synthesis(coeffs)) < 1e-12
    back = plan.adjoint_synthesis(grids, theta[:, :1], phi[0])
    assert relative_error(back, sphere.adjoint_synthesis(grids)) < 1e-12


def scratch_for(plan):
    return np.full(sizes(swt.scattered_scratch_bytes, plan.handle), 0xFF, np.uint8)


def test_a_plan_in_the_callers_memory_gives_the_same_bits():
    (size,) = sizes(swt.scattered_plan_bytes, ctypes.byref(options("scattered", lmax=20)))
    memory, points = np.full(size + 1, 0xFF, np.uint8)[1:], random_points(50)
    plan, coeffs = Plan("scattered", memory, lmax=20), random_coefficients(swallowtail.Sht(20), 2)
    values, scratch = np.full((2, 50), np.nan), scratch_for(plan)
    pointers = [part for array in (coeffs, *points, values, scratch) for part in buffer(array)]
    check(swt.scattered_synthesis_f64(plan.handle, 2, 50, *pointers))
    assert (values == swallowtail.Scattered(20).synthesis(coeffs, *points)).all()
    with pytest.raises(RefusedError) as refusal:
        Plan("scattered", memory[1:], lmax=20)
    assert refusal.value.status == swt.ERROR_BUFFER_TOO_SHORT


def test_a_refused_call_writes_nothing():
    plan, coeffs = Plan("scattered", lmax=1), np.ones(3, "c16")
    angles, values, scratch = np.ones(2), np.ones(2), scratch_for(plan)

    def status(handle=plan.handle, npoints=2, theta=angles, phi=angles):
        pointers = [part for a in (coeffs, theta, phi, values, scratch) for part in buffer(a)]
        return swt.scattered_synthesis_f64(handle, 1, npoints, *pointers)

    other = Plan("sht", lmax=1)
    assert status(other.handle) == swt.ERROR_WRONG_PLAN
    assert status(npoints=3) == status(phi=angles[:1]) == swt.ERROR_BUFFER_TOO_SHORT
    assert status(phi=values) == swt.ERROR_OVERLAP
    assert status(theta=np.array([1, 3.2])) == swt.ERROR_INVALID_ARGUMENT
    assert status(npoints=0) == swt.OK
    assert (values == 1).all()
