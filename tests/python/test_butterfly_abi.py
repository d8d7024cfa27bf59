"""Butterflies of each data type through the C ABI, against NumPy's dense products."""

import ctypes
import subprocess

import numpy as np
import pytest

from tools.arrays import relative_error
from tools.checkout import RELEASE
from tools.library import Plan, RefusedError, compress, options, sizes, suffix, swt, view

ROWS, COLS = 300, 210
each_type = pytest.mark.parametrize("dtype", ["f4", "f8", "c8", "c16"])


def kernel(dtype, x=None):
    x = np.linspace(0, 1, ROWS) if x is None else x
    waves = np.exp(100j * np.outer(x, np.linspace(0, 1, COLS)))
    return (waves if np.dtype(dtype).kind == "c" else waves.real).astype(dtype)


def check_products(plan, matrix, tolerance):
    forms = {"apply": matrix, "apply_transpose": matrix.T, "apply_adjoint": matrix.conj().T}
    for name, form in forms.items():
        parts = np.random.default_rng(0).standard_normal((2, 3, form.shape[1]))
        x = (parts[0] + 1j * parts[1] if np.iscomplexobj(form) else parts[0]).astype(form.dtype)
        y = plan.run(f"{name}_{suffix(x)}", x, len(form))
        assert relative_error(y, x @ form.T) < 10 * tolerance


@each_type
@pytest.mark.parametrize("algorithm", ["INTERPOLATIVE", "LOW_RANK", "SINGULAR_VALUES"])
def test_from_entries(dtype, algorithm):
    matrix, data_type = kernel(dtype), ctypes.c_int(-1)
    plan = compress(matrix, tolerance=1e-4, algorithm=getattr(swt, f"ALGORITHM_{algorithm}"))
    check_products(plan, matrix, 1e-4)
    assert sizes(swt.butterfly_shape, plan.handle, count=2) == [ROWS, COLS]
    assert sizes(swt.butterfly_stored_bytes, plan.handle) == [plan.image().size]
    assert swt.butterfly_data_type(plan.handle, ctypes.byref(data_type)) == swt.OK
    assert data_type.value == getattr(swt, f"TYPE_{suffix(matrix).upper()}")
    summary = plan.summary()
    assert 0 < summary.entries < matrix.size
    assert 0 < summary.measured_error < 10 * summary.tolerance == 1e-3


@each_type
def test_from_products(dtype):
    matrix = kernel(dtype)

    def callback(form):
        def product(_, fields, x, x_len, y, y_len):
            view(y, y_len, dtype)[:] = (view(x, x_len, dtype).reshape(fields, -1) @ form.T).ravel()
            return 0

        return getattr(swt, f"product_{suffix(matrix)}")(product)

    callbacks = callback(matrix), callback(matrix.conj().T)
    wanted = ctypes.byref(options("butterfly", tolerance=1e-4))
    maker = f"from_products_{suffix(matrix)}"
    check_products(
        Plan.adopt("butterfly", maker, ROWS, COLS, *callbacks, None, wanted), matrix, 1e-4
    )


def test_points_order_shuffled_rows():
    x = np.random.default_rng(1).random(ROWS)
    matrix = kernel("c16", x)
    plan = compress(matrix, row_dim=1, row_points=x.ctypes.data, row_points_len=ROWS)
    check_products(plan, matrix, 1e-12)
    ordered = compress(kernel("c16", np.sort(x)))
    assert plan.image()[68] == 1  # the flag for reordered rows
    assert plan.summary().entries < 1.2 * ordered.summary().entries


@pytest.mark.parametrize("grids", [(), ([30, 10], [14, 15])])
@pytest.mark.parametrize(
    ("verification", "on_all"), [("AUTO", 1), ("ALL_ENTRIES", 1), ("SAMPLE", 0)]
)
def test_the_summary_says_what_was_measured(grids, verification, on_all):
    wanted = getattr(swt, f"VERIFICATION_{verification}")
    plan = compress(kernel("c16"), grids, tolerance=1e-6, verification=wanted)
    assert plan.summary().measured_on_all_entries == plan.image()[36] == on_all


@pytest.mark.long
@pytest.mark.parametrize("background", [0, 1])
def test_the_command_checks_every_entry_of_a_large_matrix(tmp_path, background):
    x = np.linspace(0, 1, 6000)
    matrix = background / (1 + np.subtract.outer(x, x) ** 2)
    matrix[1234, 4321] += 1000
    np.save(tmp_path / "matrix.npy", matrix)
    command = [RELEASE / "swallowtail", "plan", "build", "matrix.npy", "--tol", "1e-8", "-o", "p"]
    built = subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, text=True)
    assert "on all entries" in built.stderr
    plan = Plan.adopt("butterfly", "load", bytes(tmp_path / "p"), None)
    assert plan.summary().entries < matrix.size / 100
    check_products(plan, matrix, 1e-8)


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
