"""Fourier integral operators from Python, C and Fortran."""

import ctypes

import numpy as np
import pytest
from test_programs import numbers_after_colons

import swallowtail
from tools.arrays import relative_error
from tools.checkout import ROOT
from tools.library import Plan, RefusedError, buffer, options, sizes, swt, view


def phase(x, k):
    return x.T @ k + np.outer(0.2 + 0.1 * x[0] * x[-1], np.linalg.norm(k, axis=0))


def amplitude(x, k):
    return 1 + 0.1j * np.outer(x[1], k[0])


def matrix(dim, n):
    indices = np.indices(dim * [n])[::-1].reshape(dim, -1)
    x, k = indices / n, indices - n // 2
    return amplitude(x, k) * np.exp(2j * np.pi * phase(x, k))


def on_arrays(function):
    """C has coordinates first, from the fastest axis on. The package has them last, reversed."""
    return lambda x, k: function(x[:, 0].T[::-1], k[0].T[::-1])


def operator(n, dim, **settings):
    return swallowtail.Fio(on_arrays(phase), n, dim, amplitude=on_arrays(amplitude), **settings)


def callback(kind, function, dtype):
    """Fails where `function` gives None."""

    def answer(_, dim, x, nx, k, nk, block):
        x, k = (view(at, dim * count, float).reshape(dim, -1) for at, count in [(x, nx), (k, nk)])
        values = function(x, k)
        if values is not None:
            view(block, nx * nk, dtype)[:] = values.ravel()
        return int(values is None)

    return kind(answer)


def make(memory=None, phase=phase, amplitude=amplitude, **settings):
    callbacks = {
        "phase": callback(swt.fio_phase, phase, float),
        "amplitude": callback(swt.fio_amplitude, amplitude, complex),
    }
    addresses = {name: ctypes.cast(each, ctypes.c_void_p) for name, each in callbacks.items()}
    plan = Plan("fio", memory, **{"dim": 2, "n": 16} | addresses | settings)
    plan.callbacks = callbacks
    return plan


def status(work, *arguments, **settings):
    with pytest.raises(RefusedError) as refusal:
        work(*arguments, **settings)
    return refusal.value.status


def random_fields(count, length):
    return np.random.default_rng(0).standard_normal((count, 2 * length)).view(complex)


@pytest.mark.parametrize("dtype", ["c16", "c8"])
def test_the_butterfly_applies_the_matrix_and_its_adjoint(dtype):
    plan, dense = operator(17, 2, tolerance=1e-4, method="butterfly", dtype=dtype), matrix(2, 17)
    f = random_fields(2, len(dense)).astype(dtype)
    images = f.reshape(2, 17, 17)
    u = plan.apply(images)
    error = relative_error(u.reshape(2, -1), f @ dense.T)
    assert error < 1e-4
    assert relative_error(plan.apply_adjoint(images).reshape(2, -1), f @ dense.conj()) < 1e-4

    measured, info = plan.measure_error(images, u, len(dense)), plan.summary
    assert measured == pytest.approx(error, rel=0.05)
    assert (info.terms, info.tolerance) == (2, 1e-4)
    assert info.measured_error == pytest.approx(measured, rel=0.7)


def test_three_dimensions_follow_the_arrays_axes():
    f = random_fields(1, 125)[0]
    found = operator(5, 3).apply(f.reshape(5, 5, 5))
    assert relative_error(found.ravel(), matrix(3, 5) @ f) < 1e-13


@pytest.mark.parametrize(("kind", "dtype"), [("c64", "c16"), ("c32", "c8")])
def test_a_butterfly_in_the_callers_memory(kind, dtype):
    settings = {"dim": 2, "n": 17, "tolerance": 1e-4, "method": swt.FIO_BUTTERFLY}
    settings["data_type"] = getattr(swt, f"TYPE_{kind.upper()}")
    (size,) = sizes(swt.fio_plan_bytes, ctypes.byref(options("fio", **settings)))
    plan, dense = make(np.full(size, 0xFF, np.uint8), **settings), matrix(2, 17)
    f = random_fields(2, len(dense)).astype(dtype)
    assert relative_error(plan.run(f"apply_{kind}", f, len(dense)), f @ dense.T) < 1e-4
    other = {"c64": "apply_c32", "c32": "apply_c64"}[kind]
    assert status(plan.run, other, f, len(dense)) == swt.ERROR_WRONG_PLAN


def test_three_dimensions_have_the_documented_layout():
    plan, f = make(dim=3, n=5), random_fields(1, 125)
    assert sizes(swt.fio_shape, plan.handle, count=2) == [125, 125]
    assert relative_error(plan.run("apply_c64", f, 125), f @ matrix(3, 5).T) < 1e-13


def test_a_refused_plan_names_the_cause():
    def rough(x, k):
        return np.outer(9 * np.sin(1e4 * x[0]), k[1])

    assert status(make, phase=rough, n=128) == swt.ERROR_TOO_ROUGH
    assert b"too rough" in swt.status_message(swt.ERROR_TOO_ROUGH)
    assert status(make, phase=lambda x, k: None) == swt.ERROR_CALLBACK_FAILED
    assert status(make, amplitude=lambda x, k: np.nan * amplitude(x, k)) == swt.ERROR_NOT_FINITE
    assert status(make, phase=lambda x, k: phase(x, k) ** 2) == swt.ERROR_INVALID_ARGUMENT
    assert status(Plan, "fio", dim=2, n=16) == swt.ERROR_NULL_POINTER
    assert status(make, order=-1) == swt.ERROR_INVALID_ARGUMENT
    assert status(make, method=3) == swt.ERROR_UNKNOWN_ENUM
    assert status(make, data_type=swt.TYPE_F64) == swt.ERROR_UNKNOWN_ENUM
    assert status(make, dim=3, n=646) == swt.ERROR_LIMIT_EXCEEDED
    assert status(make, tolerance=1e-16) == swt.ERROR_TOLERANCE_UNREACHABLE


def test_a_refused_product_writes_nothing():
    broken = []
    plan = make(phase=lambda x, k: None if broken else phase(x, k))
    f, u, scratch = random_fields(1, 256), np.ones(256, complex), plan.scratch(1)

    def apply(x, y):
        return swt.fio_apply_c64(plan.handle, 1, *buffer(x), *buffer(y), *buffer(scratch))

    assert apply(u, u) == swt.ERROR_OVERLAP
    assert apply(f, u[1:]) == swt.ERROR_BUFFER_TOO_SHORT
    broken.append(True)
    assert apply(f, u) == swt.ERROR_CALLBACK_FAILED
    assert (u == 1).all()


def test_the_example_finds_both_fronts(workshop):
    direct = workshop.run("c", ROOT / "c_examples/wavefront.c")
    fast = workshop.execute(workshop.folder / "program", "128")
    for output, least in [(direct, 0), (fast, 1e-7)]:
        *fronts, error = numbers_after_colons(output)
        assert fronts == [0.25, 0.875]
        assert least <= error < 1e-4


def test_fortran(fortran):
    terms, measured, *errors = map(float, fortran(ROOT / "tests/fortran/fio.f90").split())
    assert (terms, measured) == (2, pytest.approx(errors[0], rel=1e-2))
    assert max(errors) < 1e-5
