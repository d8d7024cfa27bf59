"""What only C sees of butterflies: transposes, callbacks, structs, scratch and statuses."""

import ctypes

import numpy as np
import pytest
from test_butterfly import ALGORITHMS, ROWS, each_type, kernel, noise

from tools.arrays import relative_error
from tools.library import Plan, RefusedError, compress, options, suffix, swt


@each_type
@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_each_product_with_exact_scratch(dtype, algorithm):
    matrix, constant = kernel(dtype), f"ALGORITHM_{algorithm.upper().replace('-', '_')}"
    plan = compress(matrix, tolerance=1e-4, algorithm=getattr(swt, constant))
    forms = {"apply": matrix, "apply_transpose": matrix.T, "apply_adjoint": matrix.conj().T}
    for name, form in forms.items():
        x = noise(form.shape[1], dtype)
        assert relative_error(plan.run(f"{name}_{suffix(x)}", x, len(form)), x @ form.T) < 1e-3


def test_threads_and_progress_leave_the_plan_unchanged():
    heard = []
    listener = swt.progress(lambda user, done: heard.append((user, done)) or 0)
    address = ctypes.cast(listener, ctypes.c_void_p).value
    plan = compress(kernel("f8"), threads=3, progress=address, progress_user=77)
    assert np.array_equal(plan.image(), compress(kernel("f8")).image())
    assert heard == sorted(heard)
    assert heard[-1] == (77, 1)


POINTS = np.zeros(4 * ROWS)


@pytest.mark.parametrize(
    ("settings", "status"),
    [
        ({"tolerance": -1}, "INVALID_ARGUMENT"),
        ({"tolerance": 1e-30}, "TOLERANCE_UNREACHABLE"),
        ({"tolerance": 1e-6, "rank": 5}, "INVALID_ARGUMENT"),
        ({"algorithm": 3}, "UNKNOWN_ENUM"),
        ({"verification": 3}, "UNKNOWN_ENUM"),
        ({"struct_size": 0}, "OPTIONS_SIZE"),
        ({"row_dim": 1}, "NULL_POINTER"),
        ({"col_points": POINTS.ctypes.data}, "INVALID_ARGUMENT"),
        (
            {"row_dim": 2, "row_points": POINTS.ctypes.data, "row_points_len": ROWS},
            "BUFFER_TOO_SHORT",
        ),
        (
            {"row_dim": 4, "row_points": POINTS.ctypes.data, "row_points_len": 4 * ROWS},
            "INVALID_ARGUMENT",
        ),
    ],
)
def test_bad_options(settings, status):
    with pytest.raises(RefusedError) as refusal:
        compress(kernel("f8"), **settings)
    assert refusal.value.status == getattr(swt, f"ERROR_{status}")


def test_null_callbacks():
    rest = None, ctypes.byref(options("butterfly")), ctypes.byref(ctypes.c_void_p())
    assert swt.butterfly_from_entries_c64(3, 3, None, *rest) == swt.ERROR_NULL_POINTER
    assert swt.butterfly_from_products_f32(3, 3, None, None, *rest) == swt.ERROR_NULL_POINTER


def test_summary_of_an_older_or_newer_program():
    plan, words = compress(np.eye(3)), np.full(12, 7, np.uintp)
    assert swt.butterfly_summary(plan.handle, words.ctypes.data, 4 * words.itemsize) == swt.OK
    assert list(words[3:]) == [plan.summary().entries] + 8 * [7]
    assert swt.butterfly_summary(plan.handle, words.ctypes.data, words.nbytes) == swt.OK
    assert not words[-2:].any()


def test_a_loaded_plan_takes_threads_and_gives_the_same_bits(tmp_path):
    matrix = np.exp(2j * np.pi * np.outer(np.arange(900), np.arange(900)) / 900)
    plan, path = compress(matrix, tolerance=1e-5), bytes(tmp_path / "plan")
    assert swt.butterfly_save(plan.handle, path) == swt.OK
    threaded = Plan.adopt("butterfly", "load", path, ctypes.byref(options("open", threads=3)))
    x = np.random.default_rng(0).standard_normal((64, 1800)).view(complex)
    y = threaded.run("apply_c64", x, 900)
    assert np.array_equal(y, plan.run("apply_c64", x, 900))
    assert np.linalg.norm(y - x @ matrix.T) < 1e-5 * np.linalg.norm(y)
    assert threaded.scratch(64).size > plan.scratch(64).size
