"""The Legendre transform of one order through the C ABI, against ducc0."""

import ducc0
import numpy as np
import pytest

from tools.arrays import relative_error
from tools.library import Plan, sizes, suffix, swt


def peer_synthesis(coeffs, lmax, m):
    padded = np.concatenate([np.zeros(m), coeffs]).astype(complex)[None]
    theta, order = ducc0.misc.GL_thetas(lmax + 1), np.array([m], np.uint64)
    values = ducc0.sht.alm2leg(alm=padded, lmax=lmax, theta=theta, mval=order, mstart=0 * order)
    return values.ravel().real


@pytest.mark.parametrize(("dtype", "allowed"), [("f8", 1e-9), ("f4", 1e-6)])
@pytest.mark.parametrize("method", ["AUTO", "RECURRENCE", "BUTTERFLY"])
@pytest.mark.parametrize(("lmax", "m"), [(0, 0), (7, 7), (300, 0), (1023, 301)])
def test_both_ways(lmax, m, method, dtype, allowed):
    plan = Plan(
        "legendre", lmax=lmax, m=m, method=getattr(swt, f"METHOD_{method}"), tolerance=1e-10
    )
    assert sizes(swt.legendre_degrees, plan.handle, count=2) == [lmax, m]
    coeffs = np.random.default_rng(0).standard_normal((3, lmax - m + 1)).astype(dtype)
    values = np.array([peer_synthesis(field, lmax, m) for field in coeffs]).astype(dtype)
    assert sizes(swt.legendre_lengths, plan.handle, 3, count=2) == [coeffs.size, values.size]
    kind = suffix(coeffs)
    assert relative_error(plan.run(f"synthesis_{kind}", coeffs, lmax + 1), values) < allowed
    assert relative_error(plan.run(f"analysis_{kind}", values, lmax - m + 1), coeffs) < allowed


def test_a_plan_in_the_callers_memory():
    plan, coeffs = Plan("legendre", np.empty(1 << 16, np.uint8), lmax=40, m=3), np.ones((1, 38))
    values = plan.run("synthesis_f64", coeffs, 41)
    assert relative_error(values[0], peer_synthesis(coeffs[0], 40, 3)) < 1e-13
    assert 0 < sizes(swt.legendre_stored_bytes, plan.handle)[0] < 1 << 16
