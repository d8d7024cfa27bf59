"""The Radon transforms through the C ABI and FORTRAN 77, against sums of sincs."""

import ctypes

import numpy as np
import pytest
from test_fortran77 import ask, call, each_width, make, run  # noqa: F401
from test_radon import (
    APEXES,
    CROSS,
    GATHER,
    INTERVAL,
    OFFSETS,
    PANEL,
    PRECISIONS,
    RANGES,
    SAMPLES,
    SLOWNESSES,
    START,
    noise,
    radon,
    scan_matrix,
    shares,
)

from tools.arrays import relative_error
from tools.library import Plan, buffer, check, options, sizes, suffix, swt


def settings(moveout="hyperbolic", dtype="f8", **others):
    return {
        "moveout": getattr(swt, f"MOVEOUT_{moveout.upper()}"),
        "data_type": swt.TYPE_F32 if dtype == "f4" else swt.TYPE_F64,
        "offsets": OFFSETS.ctypes.data,
        "traces": OFFSETS.size,
        "samples": SAMPLES,
        "interval": INTERVAL,
        "start": START,
        "slownesses": SLOWNESSES,
        "min_slowness": RANGES[moveout][0],
        "max_slowness": RANGES[moveout][1],
    } | others


def solve(plan, name, gather, **wanted):
    """The status, the outputs and the report of `invert` or `demultiple`. Outputs start as 7."""
    inversion = ctypes.byref(options("radon_inversion", **wanted))
    size, report = ctypes.c_size_t(), swt.convergence(7, 7, 7)
    swt.radon_inversion_scratch_bytes(plan.handle, inversion, ctypes.byref(size))
    lengths = [GATHER, PANEL] if name == "demultiple" else [PANEL]
    outputs = [np.full(length, 7, gather.dtype) for length in lengths]
    arrays = [part for array in [gather, *outputs] for part in buffer(array)]
    scratch = np.full(size.value, 0xFF, np.uint8)
    function = plan.function(f"{name}_{suffix(gather)}")
    status = function(plan.handle, inversion, *arrays, ctypes.byref(report), *buffer(scratch))
    return status, outputs, report


@PRECISIONS
@pytest.mark.parametrize("moveout", RANGES)
def test_a_plan_in_the_callers_memory(moveout, dtype, error):
    arrays = {"cross_offsets": CROSS.ctypes.data, "apexes": APEXES.ctypes.data, "apexes_len": 2}
    wanted = settings(moveout, dtype, **arrays)
    (size,) = sizes(swt.radon_plan_bytes, ctypes.byref(options("radon", **wanted)))
    matrix = scan_matrix(moveout, np.hypot(OFFSETS - APEXES[:, None], CROSS))
    gathers, panels = noise((3, GATHER), dtype), noise((3, 2 * PANEL), dtype)
    plan = Plan("radon", np.full(size + 1, 0xFF, np.uint8)[1:], **wanted)
    assert sizes(swt.radon_gather_shape, plan.handle, count=2) == [6, SAMPLES]
    assert sizes(swt.radon_panel_shape, plan.handle, count=2) == [8, SAMPLES]
    assert sizes(swt.radon_lengths, plan.handle, 3, count=2) == [gathers.size, panels.size]
    scanned = plan.run(f"scan_{suffix(gathers)}", gathers, 2 * PANEL)
    assert relative_error(scanned, gathers @ matrix.T) < error
    modelled = plan.run(f"model_{suffix(panels)}", panels, GATHER)
    assert relative_error(modelled, panels @ matrix) < error
    info = swt.radon_info()
    check(swt.radon_summary(plan.handle, ctypes.byref(info), ctypes.sizeof(info)))
    assert info.data_type == wanted["data_type"]


@pytest.mark.parametrize(
    ("wanted", "status"),
    [
        ({"traces": 0}, "INVALID_ARGUMENT"),
        ({"offsets": None}, "NULL_POINTER"),
        ({"apexes_len": 1}, "NULL_POINTER"),
        ({"cross_offsets": CROSS.ctypes.data + 2}, "MISALIGNED"),
        ({"traces": ctypes.c_size_t(-1).value}, "SIZE_OVERFLOW"),
        ({"samples": swt.RADON_MAX_SAMPLES + 1}, "LIMIT_EXCEEDED"),
        ({"interval": 0}, "INVALID_ARGUMENT"),
        ({"max_slowness": np.nan}, "INVALID_ARGUMENT"),
        ({"min_frequency": 50, "max_frequency": 40}, "INVALID_ARGUMENT"),
        ({"depth": 3}, "INVALID_ARGUMENT"),
        ({"data_type": swt.TYPE_F32, "tolerance": 1e-9}, "TOLERANCE_UNREACHABLE"),
        *(({name: 99}, "UNKNOWN_ENUM") for name in ("moveout", "method", "simd")),
        ({"data_type": swt.TYPE_C64}, "UNKNOWN_ENUM"),
    ],
)
def test_bad_options(wanted, status):
    wanted = ctypes.byref(options("radon", **settings() | wanted))
    memory, result = np.full(1 << 20, 7, np.uint8), ctypes.c_size_t(7)
    statuses = [
        swt.radon_create(wanted, ctypes.byref(result)),
        swt.radon_plan_bytes(wanted, ctypes.byref(result)),
        swt.radon_init(wanted, *buffer(memory), ctypes.byref(result)),
    ]
    assert statuses == 3 * [getattr(swt, f"ERROR_{status}")]
    assert result.value == 7
    assert (memory == 7).all()


@pytest.mark.parametrize("name", ["invert", "demultiple"])
def test_a_refused_inversion_writes_nothing(name):
    plan, good = Plan("radon", **settings()), noise(GATHER)

    def refusal(gather=good, **wanted):
        wanted = {"multiples_min_slowness": 3e-4} | wanted
        status, outputs, report = solve(plan, name, gather, **wanted)
        assert (np.concatenate(outputs) == 7).all()
        assert (report.residual, report.iterations, report.converged) == (7, 7, 7)
        return status

    assert refusal(np.append(good[1:], np.nan)) == swt.ERROR_INVALID_ARGUMENT
    assert refusal(damping=-1) == refusal(iterations=0) == swt.ERROR_INVALID_ARGUMENT
    assert refusal(good[1:]) == swt.ERROR_BUFFER_TOO_SHORT
    assert refusal(good.astype("f4")) == swt.ERROR_WRONG_PLAN
    assert refusal(kind=3) == swt.ERROR_UNKNOWN_ENUM
    assert refusal(reserved=1) == swt.ERROR_UNKNOWN_OPTION
    if name == "demultiple":
        for least in options("radon_inversion").multiples_min_slowness, 1:
            assert refusal(multiples_min_slowness=least) == swt.ERROR_INVALID_ARGUMENT


@PRECISIONS
@pytest.mark.usefixtures("each_width")
def test_fortran_77(dtype, error):
    def reals(*values):
        return [np.array(value, dtype) for value in values]

    def creation(crossed=6):
        h, cross, apexes = reals(OFFSETS, CROSS, APEXES)
        sampling = [swt.MOVEOUT_LINEAR, SAMPLES, *reals(INTERVAL, START)]
        rest = reals(*RANGES["linear"], [0, 0], 0)
        return [f"radon_create_{end}", *sampling, 6, h, crossed, cross, 2, apexes, 4, *rest]

    gathers, panels = noise((2, GATHER), dtype), noise((2, 2 * PANEL), dtype)
    end = suffix(gathers)
    assert call(*creation(crossed=5), np.zeros(1, "i8")) == swt.ERROR_INVALID_ARGUMENT
    plan = make(*creation())
    matrix = scan_matrix("linear", np.hypot(OFFSETS - APEXES[:, None], CROSS))
    assert ask("radon_lengths", plan, 2) == [gathers.size, panels.size]
    scanned = run(f"radon_scan_{end}", plan, gathers, 2 * PANEL, dtype)
    assert relative_error(scanned, gathers @ matrix.T) < error
    modelled = run(f"radon_model_{end}", plan, panels, GATHER, dtype)
    assert relative_error(modelled, panels @ matrix) < error

    # These subroutines solve to the default tolerance.
    gather, panel, primaries = gathers[0], panels[0], gathers[1]
    expected = np.linalg.solve(matrix @ matrix.T + 0.25 * 48 * np.eye(2 * PANEL), matrix @ gather)
    (lwork,) = ask("radon_inversion_work", plan, 0, count=1)
    damping, residual = reals(0.5, 7)
    how, rest = [0, 100, damping, 1], [panel, panel.size, residual, np.full(lwork, np.nan), lwork]
    check(call(f"radon_invert_{end}", plan, *how, gather, GATHER, *rest))
    assert relative_error(panel, expected) < 0.01
    assert residual == pytest.approx(relative_error(panel @ matrix, gather), rel=error)

    arguments = [*reals(0, 2e-4, START + 5 * INTERVAL), gather, GATHER, primaries, GATHER, *rest]
    check(call(f"radon_demultiple_{end}", plan, *how, *arguments))
    multiples = np.zeros((2, SLOWNESSES, SAMPLES))
    multiples[:, 2, 5:] = panel.reshape(multiples.shape)[:, 2, 5:]
    assert relative_error(primaries, gather - multiples.ravel() @ matrix) < error
    cut, taper, *bounds = reals([(0.05, 2e-4), (0.15, -1e-4)], 2e-4, 1, 0)
    tapered = [cut, taper, *bounds, *arguments[3:]]
    check(call(f"radon_demultiple_cut_{end}", plan, *how, 2, *tapered))
    axes = START + INTERVAL * np.arange(SAMPLES), np.linspace(*RANGES["linear"], SLOWNESSES)
    multiples = panel.reshape(multiples.shape) * shares(*axes, cut, taper)
    assert relative_error(primaries, gather - multiples.ravel() @ matrix) < error
    assert (
        call(f"radon_demultiple_cut_{end}", plan, *how, 0, *tapered) == swt.ERROR_INVALID_ARGUMENT
    )
    sparse = call(f"radon_demultiple_{end}", plan, 1, *how[1:], *arguments)
    assert sparse == swt.ERROR_BUFFER_TOO_SHORT
    check(call("radon_destroy", plan))


@pytest.mark.usefixtures("each_width")
def test_a_toeplitz_inversion_in_fortran_77():
    interval, start, least, greatest, zero, damping, residual = map(
        np.array, [INTERVAL, START, *RANGES["linear"], 0.0, 0.1, 7.0]
    )
    sampling = swt.MOVEOUT_LINEAR, SAMPLES, interval, start
    curves = 6, OFFSETS, 0, CROSS, 0, APEXES, SLOWNESSES, least, greatest
    plan = make("radon_create_f64", *sampling, *curves, np.zeros(2), zero)
    (lwork,) = ask("radon_toeplitz_work", plan, count=1)
    gather, panel = noise((6, SAMPLES)), np.empty((SLOWNESSES, SAMPLES))
    buffers = gather, GATHER, panel, PANEL, residual, np.full(lwork, np.nan), lwork
    check(call("radon_invert_f64", plan, 0, 0, damping, 1, *buffers))
    assert np.array_equal(panel, radon("linear").invert(gather, kind="toeplitz", damping=0.1))
    check(call("radon_destroy", plan))
