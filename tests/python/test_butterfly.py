"""Butterflies of each data type, against NumPy's dense products."""

import subprocess

import numpy as np
import pytest
from scipy.sparse.linalg import aslinearoperator

from swallowtail import Butterfly, TensorButterfly
from tools.arrays import relative_error
from tools.checkout import RELEASE

ALGORITHMS = ["interpolative", "low-rank", "singular-values"]
ROWS, COLS = 300, 210
each_type = pytest.mark.parametrize("dtype", ["f4", "f8", "c8", "c16"])


def kernel(dtype, x=None):
    x = np.linspace(0, 1, ROWS) if x is None else x
    waves = np.exp(100j * np.outer(x, np.linspace(0, 1, COLS)))
    return (waves if np.dtype(dtype).kind == "c" else waves.real).astype(dtype)


def noise(length, dtype):
    parts = np.random.default_rng(0).standard_normal((2, 3, length))
    return (parts[0] + 1j * parts[1] if np.dtype(dtype).kind == "c" else parts[0]).astype(dtype)


def check_products(plan, matrix, tolerance):
    assert (plan.shape, plan.dtype) == (matrix.shape, matrix.dtype)
    y, x = (noise(length, matrix.dtype) for length in matrix.shape)
    assert relative_error(plan.apply(x), x @ matrix.T) < 10 * tolerance
    assert relative_error(plan.T @ y.T, matrix.T @ y.T) < 10 * tolerance
    assert relative_error(plan.apply_adjoint(y), y @ matrix.conj()) < 10 * tolerance


def saved(plan, folder):
    plan.save(folder / "plan")
    return (folder / "plan").read_bytes()


@each_type
@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_from_entries(tmp_path, dtype, algorithm):
    matrix = kernel(dtype)
    plan = Butterfly(matrix, tolerance=1e-4, algorithm=algorithm)
    check_products(plan, matrix, 1e-4)
    assert plan.stored_bytes == len(saved(plan, tmp_path))
    summary = plan.summary
    assert 0 < summary.entries < matrix.size
    assert 0 < summary.measured_error < 10 * summary.tolerance == 1e-3


@each_type
def test_from_products(dtype):
    matrix = kernel(dtype)
    check_products(Butterfly.from_products(aslinearoperator(matrix), tolerance=1e-4), matrix, 1e-4)


def test_points_order_shuffled_rows(tmp_path):
    x = np.random.default_rng(1).random(ROWS)
    matrix = kernel("c16", x)
    plan = Butterfly(matrix, row_points=x)
    check_products(plan, matrix, 1e-12)
    ordered = Butterfly(kernel("c16", np.sort(x)))
    assert saved(plan, tmp_path)[68] == 1  # the flag for reordered rows
    assert plan.summary.entries < 1.2 * ordered.summary.entries


def test_from_a_function_of_points_in_the_plane():
    x, k = np.split(np.random.default_rng(1).random((ROWS + COLS, 2)), [ROWS])
    plan = Butterfly.from_function(
        lambda x, k: np.exp(9j * x[..., 0] * k[..., 1]), x, k, tolerance=1e-8
    )
    check_products(plan, np.exp(9j * np.outer(x[:, 0], k[:, 1])), 1e-8)


@pytest.mark.parametrize("is_tensor", [False, True])
@pytest.mark.parametrize(
    ("verification", "on_all"), [("auto", True), ("all-entries", True), ("sample", False)]
)
def test_the_summary_says_what_was_measured(tmp_path, is_tensor, verification, on_all):
    matrix, settings = kernel("c16"), {"tolerance": 1e-6, "verification": verification}
    if is_tensor:
        shapes = (10, 30), (15, 14)
        plan = TensorButterfly(lambda i, j: matrix[i @ [30, 1], j @ [14, 1]], *shapes, **settings)
    else:
        plan = Butterfly(matrix, **settings)
    assert plan.summary.measured_on_all_entries == saved(plan, tmp_path)[36] == on_all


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
    plan = Butterfly.load(tmp_path / "p")
    assert plan.summary.entries < matrix.size / 100
    check_products(plan, matrix, 1e-8)
