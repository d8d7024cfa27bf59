"""A refusal's message names the argument, its value and what would work."""

import ctypes
import re
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from tools.library import Plan, RefusedError, buffer, options, swt

OFFSETS = np.array([0.0, 1.0, np.nan])
GATHER = {"offsets": OFFSETS.ctypes.data, "traces": 2, "samples": 8, "slownesses": 3, "interval": 1}
RINGS = np.array([0.1, 0.3, 0.2])
LISTED = {"grid": swt.GRID_RINGS, "listed_rings": 3, "colatitudes": RINGS.ctypes.data}


def message():
    return swt.last_error_message().decode()


def refusal(family, **settings):
    with pytest.raises(RefusedError):
        Plan(family, **settings)
    return message()


@pytest.mark.parametrize(
    ("family", "settings", "expected"),
    [
        ("sht", {"lmax": 7, "mmax": 9}, "mmax must not exceed lmax; mmax is 9, lmax is 7"),
        ("sht", {"lmax": 7, "nlat": 5}, "nlat is 5, but must be at least 8"),
        ("sht", {"lmax": 7, "tolerance": -2}, "between 0 and 1; tolerance is -2.0"),
        ("sht", {"lmax": 7, "phi0": 1e300}, "at most 1e15; phi0 is 1e300"),
        ("sht", {"lmax": 7, "threads": 5000}, "threads is past the limit of 1024; it is 5000"),
        ("sht", {"lmax": 7, "grid": 77}, "`grid` is 77, but must be one of SWT_GRID_*"),
        ("sht", {"lmax": 7, "nside": 4}, "nside is 4, grid is Gauss"),
        ("sht", {"lmax": 7, **LISTED}, "they turn at colatitudes[1], which is 0.3"),
        ("sht", {"lmax": 7, "struct_size": 8}, "`struct_size` is 8, but the struct has"),
        ("legendre", {"lmax": 7, "m": 8}, "m is 8, lmax is 7"),
        ("fft", {"len": 0}, "at least 1; len is 0"),
        ("radon", GATHER | {"traces": 3}, "every offset must be finite; offsets[2] is NaN"),
        ("radon", GATHER | {"offsets": None}, "`offsets` is null"),
        ("radon", GATHER | {"min_slowness": 2}, "min_slowness is 2.0, max_slowness is 0.0"),
        ("fio", {"dim": 2, "n": 8}, "`phase` is null"),
        ("sparse_fourier", {"dim": 4, "n": 8}, "dim must be 1, 2 or 3; dim is 4"),
    ],
)
def test_a_bad_option(family, settings, expected):
    assert expected in refusal(family, **settings)


@pytest.mark.parametrize(
    ("family", "settings"),
    [
        ("sht", {"lmax": 100}),
        ("sht", {"lmax": 100, "method": swt.METHOD_BUTTERFLY}),
        ("legendre", {"lmax": 100, "m": 3}),
        ("scattered", {"lmax": 100}),
        ("radon", GATHER),
        ("sparse_fourier", {"dim": 2, "n": 64}),
    ],
)
def test_the_least_tolerance_works(family, settings):
    text = refusal(family, tolerance=1e-18, **settings)
    least = float(re.search(r"tolerance is 1e-18, and the least here is (\S+)", text)[1])
    Plan(family, tolerance=least, **settings)
    assert "the least here" in refusal(family, tolerance=0.9 * least, **settings)


@pytest.mark.parametrize("family", ["sht", "legendre"])
def test_the_least_budget_works(family):
    text = refusal(family, lmax=100, memory_budget=100)
    least = int(re.search(r"is 100 bytes, and the plan needs at least (\d+)", text)[1])
    Plan(family, lmax=100, memory_budget=least)


def test_a_bad_buffer():
    plan = Plan("sht", lmax=3)
    coeffs, grid, scratch = np.ones(10, complex), np.zeros(33), plan.scratch(1)
    valid = {"coeffs": buffer(coeffs), "grid": buffer(grid), "scratch": buffer(scratch)}
    address = grid.ctypes.data
    for change, expected in [
        ({"grid": (address, 31)}, "`grid` holds 31 elements, but the call needs 32"),
        ({"scratch": (scratch.ctypes.data, 5)}, f"5 bytes, but the call needs {scratch.size}"),
        ({"coeffs": (None, 10)}, "`coeffs` is null"),
        ({"grid": (address + 4, 32)}, f"`grid` is {address + 4:#x}, but must be a multiple of 8"),
        ({"coeffs": (address, 10)}, "`grid` and `coeffs` share 160 bytes"),
    ]:
        arguments = [part for pair in (valid | change).values() for part in pair]
        assert swt.sht_synthesis_f64(plan.handle, 1, *arguments) != swt.OK
        assert expected in message()


def test_a_plan_of_another_family():
    plan, bytes_ = Plan("fft", len=8), ctypes.c_size_t()
    assert swt.sht_scratch_bytes(plan.handle, 1, ctypes.byref(bytes_)) == swt.ERROR_WRONG_PLAN
    assert message().endswith("the call takes a `swt_sht`")


def test_a_truncated_image():
    image = Plan("sht", lmax=3).image()
    with pytest.raises(RefusedError):
        Plan.adopt("sht", "create_from_image", image.ctypes.data, image.size - 8, None)
    assert message().endswith(f"it has {image.size - 8} of its {image.size} bytes")


def test_a_missing_file(tmp_path):
    with pytest.raises(RefusedError):
        Plan.adopt("sht", "load", bytes(tmp_path / "absent"), None)
    assert message().startswith(f"{tmp_path}/absent: ")


def test_too_many_fields():
    plan, bytes_ = Plan("sht", lmax=3), ctypes.c_size_t()
    assert swt.sht_scratch_bytes(plan.handle, 2**62, ctypes.byref(bytes_)) != swt.OK
    assert f"fields is {2**62}" in message()


def test_each_thread_keeps_its_last_refusal():
    own = refusal("fft", len=0)
    with ThreadPoolExecutor(1) as other:
        assert other.submit(message).result() == ""
        assert "mmax" in other.submit(refusal, "sht", lmax=1, mmax=2).result()
    options("sht")
    assert message() == own


def test_a_binding_sets_its_own_text():
    swt.set_last_error_message(600 * b"x")
    assert message() == 511 * "x"
    swt.set_last_error_message(None)
    assert message() == ""


@pytest.mark.parametrize("module", ["plain"], indirect=True)
def test_fortran_hears_of_the_librarys_refusals_and_the_modules(workshop, fortran):
    source = """
        use swallowtail
        type(swt_sht_options) :: o
        type(c_ptr) :: plan
        complex(c_double_complex) :: coeffs(10) = 0
        real(c_double) :: grid(4, 8)
        if (swt_sht_options_init(o) /= SWT_OK) stop 1
        o%lmax = 3
        if (swt_sht_create(o, plan) /= SWT_OK) stop 2
        if (swt_sht_synthesis(plan, coeffs, grid) /= SWT_OK) print '(a)', swt_last_error_text()
        o%mmax = 4
        if (swt_sht_create(o, plan) /= SWT_OK) print '(a)', swt_last_error_text()
        end
    """
    assert fortran(workshop.write("main.f90", source)).splitlines() == [
        "the extents of coeffs,grid are 10, 4, 8, but must be 10, 8, 4",
        "invalid argument: mmax must not exceed lmax; mmax is 4, lmax is 3",
    ]
