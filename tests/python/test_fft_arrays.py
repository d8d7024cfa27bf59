"""Fourier transforms of strided arrays through the C ABI, against NumPy's."""

import ctypes

import numpy as np
import pytest
from conftest import simd_constant
from numpy.lib.stride_tricks import as_strided

from tools.arrays import relative_error
from tools.library import Plan, buffer, check, options, sizes, suffix, swt

STRIDES = ("x_stride", "y_stride", "z_stride", "array_stride")
PADDING = 7e30


def draw_strides(random, extents):
    """Packed, or with the axes in any order and gaps after any."""
    order = random.permutation(4) if random.integers(2) else range(4)
    strides, span = [0] * 4, 1
    for axis in order:
        strides[axis] = span + int(random.choice([0, 0, 0, 1, 5]))
        span = strides[axis] * extents[axis]
    return strides


def laid_out(kind, extents, strides):
    """A buffer of padding, and the view of its points."""
    whole = np.full(1 + np.dot(np.subtract(extents, 1), strides), PADDING, kind)
    return whole, as_strided(whole, extents, [whole.itemsize * stride for stride in strides])


def assert_holds(whole, points, expected):
    assert relative_error(points, expected) <= 10 * np.finfo(whole.dtype).eps
    assert np.sum(whole == whole.dtype.type(PADDING)) == whole.size - points.size


def draw_plan(random, kind, simd):
    extents = [int(random.choice([1, 1, 2, 3, 8, 13, 20, 37])) for _ in range(3)]
    extents[random.integers(3)] = int(random.choice([1, 6, 64, 101, 120]))
    extents.append(int(random.choice([1, 1, 3])))
    is_real = np.issubdtype(kind, np.floating)
    mask = int(random.choice([7, random.integers(8)])) | is_real
    halved = [extents[0] // 2 + 1, *extents[1:]]
    strides = draw_strides(random, extents), draw_strides(random, halved)
    settings = dict(zip(("nx", "ny", "nz", "count", *STRIDES), extents + strides[0], strict=True))
    if is_real:
        settings |= {f"spectrum_{name}": own for name, own in zip(STRIDES, strides[1], strict=True)}
    settings |= {"axes": mask, "simd": simd_constant(simd)}
    settings["data_type"] = getattr(swt, f"TYPE_{suffix(np.zeros(0, kind)).upper()}")
    (size,) = sizes(swt.fftn_plan_bytes, ctypes.byref(options("fftn", **settings)))
    memory = np.full(size + 1, 0xFF, np.uint8)[1:] if random.integers(2) else None
    plan = Plan("fftn", memory, **settings)
    scratch = np.full(sizes(swt.fftn_scratch_bytes, plan.handle)[0] + 1, 0xFF, np.uint8)[1:]
    axes = [axis for axis in (2, 1, 0) if mask >> axis & 1]
    return plan, scratch, axes, (extents, strides[0]), (halved, strides[1])


@pytest.mark.parametrize("kind", [np.complex128, np.complex64])
def test_complex_arrays_in_any_layout(kind, simd):
    random = np.random.default_rng(1)
    for _ in range(120):
        plan, scratch, axes, layout, _ = draw_plan(random, kind, simd)
        whole, points = laid_out(kind, *layout)
        assert sizes(swt.fftn_lengths, plan.handle, count=2)[0] == whole.size
        transform = plan.function(f"transform_{suffix(whole)}")
        for direction, peer in [(swt.FORWARD, np.fft.fftn), (swt.BACKWARD, np.fft.ifftn)]:
            points[...] = random.standard_normal((*points.shape, 2)) @ [1, 1j]
            norm = "forward" if direction == swt.BACKWARD else None
            expected = peer(points.astype(complex), axes=axes, norm=norm)
            check(transform(plan.handle, direction, *buffer(whole), *buffer(scratch)))
            assert_holds(whole, points, expected)


@pytest.mark.parametrize("kind", [np.float64, np.float32])
def test_real_arrays_in_any_layout(kind, simd):
    random = np.random.default_rng(2)
    for _ in range(120):
        plan, scratch, axes, layout, halved = draw_plan(random, kind, simd)
        signal, points = laid_out(kind, *layout)
        spectrum, bins = laid_out(np.result_type(kind, np.complex64), *halved)
        assert tuple(sizes(swt.fftn_lengths, plan.handle, count=2)) == (signal.size, spectrum.size)
        points[...] = random.standard_normal(points.shape)
        forward = plan.function(f"forward_{suffix(signal)}")
        check(forward(plan.handle, *buffer(signal), *buffer(spectrum), *buffer(scratch)))
        assert_holds(spectrum, bins, np.fft.rfftn(points.astype(float), axes=axes))

        bins[...] = random.standard_normal((*bins.shape, 2)) @ [1, 1j]
        shape = [points.shape[axis] for axis in axes]
        expected = np.fft.irfftn(bins.astype(complex), shape, axes, norm="forward")
        backward = plan.function(f"backward_{suffix(signal)}")
        check(backward(plan.handle, *buffer(spectrum), *buffer(signal), *buffer(scratch)))
        assert_holds(signal, points, expected)


def test_a_stride_left_out_follows_from_the_one_before():
    plan = Plan("fftn", nx=4, ny=3, nz=2, y_stride=10, data_type=swt.TYPE_F64)
    assert tuple(sizes(swt.fftn_lengths, plan.handle, count=2)) == (30 + 20 + 4, 3 * 3 * 2)


@pytest.mark.parametrize(
    ("settings", "status"),
    [
        ({"nx": 0}, "INVALID_ARGUMENT"),
        ({"nx": 4, "count": 0}, "INVALID_ARGUMENT"),
        ({"nx": 4, "ny": 4, "y_stride": 3}, "INVALID_ARGUMENT"),
        ({"nx": 4, "axes": 8}, "INVALID_ARGUMENT"),
        ({"nx": 4, "spectrum_x_stride": 2}, "INVALID_ARGUMENT"),
        ({"nx": 4, "axes": 6, "data_type": swt.TYPE_F32}, "INVALID_ARGUMENT"),
        ({"nx": 4, "ny": 2**24 + 1}, "LIMIT_EXCEEDED"),
        ({"nx": 2**24, "ny": 2**24, "nz": 2**24}, "SIZE_OVERFLOW"),
        ({"nx": 4, "ny": 2, "x_stride": 2**63}, "SIZE_OVERFLOW"),
    ],
)
def test_impossible_arrays_are_refused(settings, status):
    size = ctypes.c_size_t()
    found = swt.fftn_plan_bytes(ctypes.byref(options("fftn", **settings)), ctypes.byref(size))
    assert found == getattr(swt, f"ERROR_{status}")


def test_short_buffers_are_refused_untouched():
    plan, data = Plan("fftn", nx=8, ny=8), np.ones(64, complex)
    scratch = np.zeros(sizes(swt.fftn_scratch_bytes, plan.handle)[0], np.uint8)
    for parts in [(data[1:], scratch), (data, scratch[1:])]:
        status = swt.fftn_transform_c64(
            plan.handle, swt.FORWARD, *buffer(parts[0]), *buffer(parts[1])
        )
        assert status == swt.ERROR_BUFFER_TOO_SHORT
    assert np.all(data == 1)
