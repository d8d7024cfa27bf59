"""Interpolative decompositions against NumPy and SciPy, and their buffers in C."""

import ctypes

import numpy as np
import pytest
from scipy.linalg import interpolative

from swallowtail import Decomposition, interp_decomp
from tools.arrays import relative_error
from tools.decomposition import column_error
from tools.library import RefusedError, buffer, check, options, sizes, swt

SIZE, ADDRESS = ctypes.c_size_t, ctypes.c_void_p
INDICES = ctypes.POINTER(SIZE)
FILL = ctypes.CFUNCTYPE(ctypes.c_int, ADDRESS, INDICES, SIZE, INDICES, SIZE, ADDRESS)
METHODS = [swt.ID_DETERMINISTIC, swt.ID_RANDOMISED, swt.ID_SAMPLED]


def wave(dtype=np.float64, rows=330, cols=290):
    values = np.exp(30j * np.outer(np.linspace(0, 1, rows), np.linspace(0, 1, cols) ** 2))
    return np.asfortranarray(values if np.dtype(dtype).kind == "c" else values.real, dtype)


def true_error(matrix, found):
    return column_error(matrix, found.order, found.interpolation)


@pytest.mark.parametrize("dtype", [np.float32, np.float64, np.complex64, np.complex128])
@pytest.mark.parametrize("side", ["columns", "rows"])
@pytest.mark.parametrize("method", ["deterministic", "randomised", "sampled"])
def test_rank_is_near_that_of_the_svd(dtype, side, method):
    matrix, tolerance = wave(dtype), 1e-4 if np.finfo(dtype).bits == 32 else 1e-11
    settings = {"tolerance": tolerance, "side": side, "method": method}
    stored = Decomposition.of_matrix(matrix, **settings)
    called = Decomposition.of_function(lambda i, j: matrix[i, j], *matrix.shape, **settings)
    strided = Decomposition.of_matrix(np.repeat(matrix, 2, axis=1)[:, ::2], **settings)
    assert all(map(np.array_equal, called, stored))
    assert all(map(np.array_equal, strided, stored))
    assert np.array_equal(matrix, wave(dtype))
    tails = np.sqrt(np.cumsum(np.linalg.svd(matrix, compute_uv=False)[::-1] ** 2))
    for found in stored, Decomposition.of_matrix(matrix.copy("C"), **settings):
        assert true_error(matrix.T if side == "rows" else matrix, found) <= tolerance
        assert 0 <= found.rank - np.sum(tails > tolerance * tails[-1]) <= 3


def test_fixed_rank_reports_its_error(simd):
    found = Decomposition.of_matrix(wave(), max_rank=12, simd=simd)
    assert found.rank == 12
    assert found.error == pytest.approx(true_error(wave(), found), rel=1e-9)


@pytest.mark.parametrize("rand", [False, True])
@pytest.mark.parametrize("dtype", [np.float64, np.complex128])
def test_scipy_rebuilds_the_matrix_from_interp_decomp(dtype, rand):
    matrix = wave(dtype, 60, 50).copy("C")

    def error(idx, proj):
        skeleton = interpolative.reconstruct_skel_matrix(matrix, len(proj), idx)
        return relative_error(interpolative.reconstruct_matrix_from_id(skeleton, idx, proj), matrix)

    k, idx, proj = interp_decomp(matrix, 1e-8, rand, rng=1)
    assert error(idx, proj) <= 1e-8
    assert abs(k - interpolative.interp_decomp(matrix, 1e-8, rand=False)[0]) <= 2
    # The second rank is past the matrix's own.
    for k in 10, 40:
        ours, theirs = interp_decomp(matrix, k, rand), interpolative.interp_decomp(matrix, k, False)
        assert [part.shape for part in ours] == [part.shape for part in theirs]
        assert error(*ours) < max(3 * error(*theirs), 1e-13)


class Task:
    """The arguments and results of `swt_id_of_matrix_f64` for one column-major matrix."""

    def __init__(self, matrix, **settings):
        self.matrix, self.options, self.outcome = (
            matrix,
            options("id", **settings),
            swt.id_outcome(),
        )
        query = *matrix.shape, swt.TYPE_F64, ctypes.byref(self.options)
        entries, scratch = sizes(swt.id_sizes, *query, count=2)
        self.order = np.zeros(matrix.shape[1], np.uintp)
        self.interpolation = np.full(entries, np.nan)
        self.scratch = np.full(scratch, 0xFF, np.uint8)

    def tail(self):
        """The arguments from `options` on."""
        arrays = self.order, self.interpolation, self.scratch
        singles = ctypes.byref(self.options), ctypes.byref(self.outcome)
        return [*singles, *(part for array in arrays for part in buffer(array))]


def of_entries(task, code=0):
    """The status of decomposing through a callback that returns `code`."""

    @FILL
    def fill(user, rows, nrows, cols, ncols, block):
        values = task.matrix[np.ix_(rows[:nrows], cols[:ncols])].tobytes("F")
        ctypes.memmove(block, values, len(values))
        return code if user == 42 else 1

    return swt.id_of_entries_f64(*task.matrix.shape, fill, 42, *task.tail())


def outputs(task):
    return bytes(task.outcome), task.order.tobytes(), task.interpolation.tobytes()


def test_leading_dimension():
    whole = wave()
    compact, strided = (Task(np.asfortranarray(whole[:50]), max_rank=5) for _ in range(2))
    check(swt.id_of_matrix_f64(50, 290, *buffer(compact.matrix.T), 50, *compact.tail()))
    check(swt.id_of_matrix_f64(50, 290, *buffer(whole.T), 330, *strided.tail()))
    assert outputs(strided) == outputs(compact)


@pytest.mark.parametrize("method", METHODS)
def test_failures_write_nothing(method):
    task = Task(wave(), tolerance=1e-9, max_rank=3, method=method)
    before = outputs(task)
    assert of_entries(task) == swt.ERROR_TOLERANCE_UNREACHABLE
    assert of_entries(task, code=-1) == swt.ERROR_CALLBACK_FAILED
    assert swt.id_of_entries_f64(330, 290, None, None, *task.tail()) == swt.ERROR_NULL_POINTER
    task.matrix[0, 5] = np.nan
    assert of_entries(task) == swt.ERROR_NOT_FINITE
    assert outputs(task) == before


def test_bad_buffers_write_nothing():
    task = Task(wave(rows=9, cols=8))
    before, good = outputs(task), [9, 8, *buffer(task.matrix.T), 9, *task.tail()]

    def status(position, value):
        return swt.id_of_matrix_f64(*good[:position], value, *good[position + 1 :])

    for pointer in (2, 5, 6, 7, 9, 11):
        assert status(pointer, None) == swt.ERROR_NULL_POINTER
    for length in (3, 8, 10, 12):
        assert status(length, good[length] - 1) == swt.ERROR_BUFFER_TOO_SHORT
    assert status(9, good[2]) == swt.ERROR_OVERLAP
    assert status(7, good[7] + 1) == swt.ERROR_MISALIGNED
    assert status(4, 8) == swt.ERROR_INVALID_ARGUMENT
    assert status(4, SIZE(-1).value) == swt.ERROR_SIZE_OVERFLOW
    assert status(0, 2**31) == swt.ERROR_LIMIT_EXCEEDED
    assert outputs(task) == before


@pytest.mark.parametrize(
    ("settings", "status"),
    [
        ({"side": 2}, swt.ERROR_UNKNOWN_ENUM),
        ({"method": -1}, swt.ERROR_UNKNOWN_ENUM),
        ({"reserved": 1}, swt.ERROR_UNKNOWN_OPTION),
        ({"tolerance": np.nan}, swt.ERROR_INVALID_ARGUMENT),
        ({"tolerance": 1e-20}, swt.ERROR_TOLERANCE_UNREACHABLE),
    ],
)
def test_bad_options(settings, status):
    with pytest.raises(RefusedError) as refusal:
        Task(wave(), **settings)
    assert refusal.value.status == status


def test_fortran(workshop, fortran):
    program = """
        program main
          use, intrinsic :: iso_c_binding, only: c_sizeof
          use swallowtail
          implicit none
          integer(c_size_t), parameter :: m = 2, n = 3
          real(c_double) :: a(m, n) = reshape([1, 2, 4, 8, 2, 4], [m, n]), t(2)
          integer(c_size_t) :: order(n), entries, bytes
          integer(c_int8_t), allocatable :: scratch(:)
          type(swt_id_options) :: o
          type(swt_id_outcome) :: found
          if (swt_id_options_init(o, c_sizeof(o)) /= SWT_OK) stop 1
          o%tolerance = 1e-12_c_double
          if (swt_id_sizes(m, n, SWT_TYPE_F64, o, entries, bytes) /= SWT_OK) stop 2
          allocate(scratch(bytes))
          if (swt_id_of_matrix_f64(m, n, a, m * n, m, o, found, order, n, &
                                   t, entries, scratch, bytes) /= SWT_OK) stop 3
          print '(4i2, 2f6.3)', found%rank, order, t
        end program
    """
    printed = fortran("-std=f2008", workshop.write("main.f90", program))
    assert printed.split() == ["1", "1", "0", "2", "0.250", "0.500"]
