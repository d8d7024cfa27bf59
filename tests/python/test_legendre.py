"""The Legendre transform of one order, against ducc0."""

import ducc0
import numpy as np
import pytest

import swallowtail
from tools.arrays import relative_error
from tools.library import Plan, sizes, swt

SHAPES = [(0, 0), (7, 7), (300, 0), (1023, 301)]


def peer_synthesis(coeffs, lmax, m):
    padded = np.concatenate([np.zeros(m), coeffs]).astype(complex)[None]
    theta, order = ducc0.misc.GL_thetas(lmax + 1), np.array([m], np.uint64)
    values = ducc0.sht.alm2leg(alm=padded, lmax=lmax, theta=theta, mval=order, mstart=0 * order)
    return values.ravel().real


@pytest.mark.parametrize(("dtype", "allowed"), [("f8", 1e-9), ("f4", 1e-6)])
@pytest.mark.parametrize("method", ["auto", "recurrence", "butterfly"])
@pytest.mark.parametrize(("lmax", "m"), SHAPES)
def test_both_ways(lmax, m, method, dtype, allowed):
    plan = swallowtail.Legendre(lmax, m, method=method, tolerance=1e-10)
    assert (plan.lmax, plan.m) == (lmax, m)
    coeffs = np.random.default_rng(0).standard_normal((3, lmax - m + 1)).astype(dtype)
    values = np.array([peer_synthesis(field, lmax, m) for field in coeffs]).astype(dtype)
    assert relative_error(plan.synthesis(coeffs), values) < allowed
    assert relative_error(plan.analysis(values), coeffs) < allowed


@pytest.mark.parametrize(("lmax", "m"), SHAPES)
def test_the_lengths_of_cs_buffers(lmax, m):
    plan = Plan("legendre", lmax=lmax, m=m)
    assert sizes(swt.legendre_lengths, plan.handle, 3, count=2) == [
        3 * (lmax - m + 1),
        3 * (lmax + 1),
    ]


def test_a_plan_in_the_callers_memory():
    plan, coeffs = Plan("legendre", np.empty(1 << 16, np.uint8), lmax=40, m=3), np.ones((1, 38))
    values = plan.run("synthesis_f64", coeffs, 41)
    assert relative_error(values[0], peer_synthesis(coeffs[0], 40, 3)) < 1e-13
    assert 0 < sizes(swt.legendre_stored_bytes, plan.handle)[0] < 1 << 16
