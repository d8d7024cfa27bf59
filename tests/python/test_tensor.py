"""Tensor butterflies from Python, C and Fortran, and their plans on the command line."""

import ctypes
import subprocess

import numpy as np
import pytest
from test_programs import numbers_after_colons

import swallowtail
from tools.arrays import relative_error
from tools.checkout import RELEASE, ROOT
from tools.library import Plan, RefusedError, buffer, check, options, suffix, swt


def green(grids):
    """Waves between grids in two unit cubes, with the first axis running fastest."""
    padded = [[*grid, 1, 1][:3] for grid in grids]
    x, y = (np.indices(grid).reshape(3, -1, order="F").T / grid for grid in padded)
    rho = np.linalg.norm(x[:, None] - y + [0, 0, 4], axis=2)
    return np.exp(-6j * rho) / rho


def compress(grids, dtype="c16", **settings):
    """`grids` are C's extents, so the arrays' shapes are their reverse."""
    matrix, (rows, cols) = green(grids), (grid[::-1] for grid in grids)
    table = matrix.reshape(*rows, *cols)

    def kernel(i, j):
        return table[(*np.moveaxis(i, -1, 0), *np.moveaxis(j, -1, 0))]

    return swallowtail.TensorButterfly(kernel, rows, cols, dtype=dtype, **settings)


def noise(fields, length, dtype):
    return np.random.default_rng(0).standard_normal((fields, 2 * length)).view("c16").astype(dtype)


@pytest.mark.parametrize(("dtype", "tolerance"), [("c16", 1e-7), ("c8", 1e-3)])
@pytest.mark.parametrize("grids", [([500], [301]), ([31, 24], [20, 33]), ([11, 9, 10], [28, 25])])
def test_a_plan_applies_the_matrix_and_its_adjoint(grids, dtype, tolerance):
    matrix = green(grids)
    plan = compress(grids, dtype, tolerance=tolerance)
    (rows, cols), summary = matrix.shape, plan.summary
    assert 0 < summary.measured_error <= summary.tolerance == tolerance
    assert summary.entries < matrix.size / 4
    x, y = noise(3, cols, dtype), noise(2, rows, dtype)
    assert (plan.dtype, plan.output_shape[::-1], plan.input_shape[::-1]) == (
        dtype,
        *map(tuple, grids),
    )
    found = plan.apply(x.reshape(3, *plan.input_shape))
    assert relative_error(found, (x @ matrix.T).reshape(3, *plan.output_shape)) < 2 * tolerance
    back = plan.apply_adjoint(y.reshape(2, *plan.output_shape))
    assert relative_error(back.reshape(2, cols), y @ matrix.conj()) < 2 * tolerance


@pytest.mark.parametrize("shape", [(8, 16, 8), (4, 6, 2, 8), (2, 4, 2, 4, 2, 4)])
def test_bit_reversal_gives_a_small_plan_of_numpys_fft(tmp_path, shape):
    def fourier(i, j):
        return np.exp(-2j * np.pi * (i * j / shape).sum(axis=-1))

    built = swallowtail.TensorButterfly(fourier, shape, shape, tolerance=1e-9, bit_reversal=True)
    built.save(tmp_path / "p")
    plan, points = swallowtail.TensorButterfly.load(tmp_path / "p"), np.prod(shape)
    x = noise(2, points, "c16").reshape(2, *shape)
    axes = range(1, x.ndim)
    assert plan.input_shape == plan.output_shape == shape
    assert plan.summary.entries < 30 * points
    assert relative_error(plan.apply(x), np.fft.fftn(x, axes=axes)) < 1e-12
    assert relative_error(plan.apply_adjoint(x), points * np.fft.ifftn(x, axes=axes)) < 1e-12
    info = subprocess.check_output([RELEASE / "swallowtail", "plan", "info", tmp_path / "p"])
    assert f"({' x '.join(map(str, shape[::-1]))})" in info.decode()


GRIDS = [12, 10], [5, 6, 4]


@pytest.mark.parametrize("dtype", ["c16", "c8"])
def test_every_way_of_opening_gives_the_same_bits(tmp_path, dtype):
    built = compress(GRIDS, dtype, tolerance=1e-3, leaf_size=3)
    built.save(tmp_path / "p")
    path, memory = bytes(tmp_path / "p"), np.empty(1000, np.uint8)
    image = np.fromfile(tmp_path / "p", np.uint8)
    x = noise(1, 120, dtype)
    expected = built.apply(x.reshape(1, 4, 6, 5)).reshape(1, 120)
    for plan in [
        Plan.adopt("tensor", "load", path, None),
        Plan.adopt("tensor", "create_from_image", *buffer(image), None),
        Plan.adopt("tensor", "init_from_image", *buffer(image), None, *buffer(memory)),
    ]:
        extents, data_type = np.zeros((2, 3), np.uintp), ctypes.c_int()
        check(swt.tensor_extents(plan.handle, *buffer(extents[0]), *buffer(extents[1])))
        check(swt.tensor_data_type(plan.handle, ctypes.byref(data_type)))
        assert extents.tolist() == [[12, 10, 1], [5, 6, 4]]
        assert data_type.value == getattr(swt, f"TYPE_{suffix(x).upper()}")
        assert np.array_equal(plan.run(f"apply_{suffix(x)}", x, 120), expected)
        with pytest.raises(RefusedError) as refusal:
            plan.run({"c16": "apply_c32", "c8": "apply_c64"}[dtype], x, 120)
        assert refusal.value.status == swt.ERROR_WRONG_PLAN
    assert swt.butterfly_load(path, None, ctypes.byref(ctypes.c_void_p())) == swt.ERROR_WRONG_PLAN


def test_a_refused_build_names_the_cause_and_writes_nothing():
    plan, failing = ctypes.c_void_p(), swt.fill_c64(lambda *_: 1)

    def status(grid, fill=failing, **settings):
        extents, wanted = np.array(grid, np.uintp), ctypes.byref(options("tensor", **settings))
        grids = 2 * buffer(extents)
        return swt.tensor_from_entries_c64(*grids, fill, None, wanted, ctypes.byref(plan))

    cancel = swt.progress(lambda *_: 1)
    assert status([4]) == swt.ERROR_CALLBACK_FAILED
    assert status([4], progress=ctypes.cast(cancel, ctypes.c_void_p)) == swt.ERROR_CANCELLED
    assert status([4], fill=None) == swt.ERROR_NULL_POINTER
    assert status([]) == status([4, 0]) == status([2] * 7) == swt.ERROR_INVALID_ARGUMENT
    assert status([1 << 16, 1 << 15]) == swt.ERROR_LIMIT_EXCEEDED
    assert status([4], tolerance=1e-17) == swt.ERROR_TOLERANCE_UNREACHABLE
    assert status([4], reserved=1) == status([4], reserved_code=1) == swt.ERROR_UNKNOWN_OPTION
    assert status([4], reserved_flag=1) == swt.ERROR_UNKNOWN_OPTION
    assert plan.value is None
    with pytest.raises(MemoryError, match="budget") as refusal:
        compress(GRIDS, memory_budget=1000)
    assert refusal.value.status == swt.ERROR_BUDGET_EXCEEDED


@pytest.mark.parametrize(("dtype", "precision"), [("c16", "double"), ("c8", "single")])
def test_the_command_describes_and_verifies_a_plan(tmp_path, dtype, precision):
    def plan(*arguments):
        command = [RELEASE / "swallowtail", "plan", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)

    matrix = green(GRIDS)
    compress(GRIDS, dtype, tolerance=1e-3).save(tmp_path / "p")
    np.save(tmp_path / "right.npy", matrix)
    np.save(tmp_path / "wrong.npy", matrix.conj())
    title = f"tensor, (12 x 10) x (5 x 6 x 4), complex, {precision} precision"
    assert f"plan: {title}\n" in plan("info", "p").stdout
    assert "intact" in plan("verify", "p").stdout
    assert 0 < float(plan("verify", "p", "--matrix", "right.npy").stdout.split()[-1]) < 2e-3
    assert "the error against the matrix is" in plan("verify", "p", "--matrix", "wrong.npy").stderr


def test_the_example_focuses_where_it_aims(workshop):
    share, *peak, field = numbers_after_colons(workshop.run("c", ROOT / "c_examples/focus.c"))
    i, j = np.indices((64, 64))
    assert share < 0.03
    assert peak == [20, 40]
    assert field == pytest.approx(np.sum(1 / (1 + ((i - 20) ** 2 + (j - 40) ** 2) / 64**2)), 1e-4)


def test_fortran(fortran):
    entries, *errors = map(float, fortran(ROOT / "tests/fortran/tensor.f90").split())
    assert entries < 600 * 504 / 4
    assert max(errors) < 3e-6
