"""Fourier transforms against NumPy's. Only C has plans in given memory, and fixed lengths."""

import ctypes

import numpy as np
import pytest

import swallowtail
from tools.arrays import relative_error
from tools.library import Plan, buffer, check, options, sizes, suffix, swt

LENGTHS = [*range(1, 36), 64, 97, 210, 256, 511, 1000, 1009, 2 * 1021, 4095, 4096, 37 * 41, 65537]
COUNTS = [1, 3, 19]
FIXED_LENGTHS = [2**k for k in range(1, 13)]
complex_types = pytest.mark.parametrize("kind", [np.complex128, np.complex64])
real_types = pytest.mark.parametrize("kind", [np.float64, np.float32])


def noise(kind, *shape):
    values = np.random.default_rng(shape).standard_normal((*shape, 2)).view(complex)[..., 0]
    return (values if np.issubdtype(kind, np.complexfloating) else values.real).astype(kind)


def assert_close(actual, expected):
    assert relative_error(actual, expected) <= 10 * np.finfo(actual.dtype).eps, actual.shape


def numpy_transform(direction, signals):
    signals = signals.astype(complex)
    return np.fft.fft(signals) if direction == swt.FORWARD else np.fft.ifft(signals, norm="forward")


@complex_types
@pytest.mark.parametrize("count", COUNTS)
def test_complex(kind, count, simd):
    for length in LENGTHS:
        signals, plan = noise(kind, count, length), swallowtail.Fft(length, kind, simd=simd)
        assert_close(plan.forward(signals), np.fft.fft(signals.astype(complex)))
        assert_close(plan.backward(signals), np.fft.ifft(signals.astype(complex), norm="forward"))


@real_types
@pytest.mark.parametrize("count", COUNTS)
def test_real(kind, count, simd):
    for length in LENGTHS:
        signals, plan = noise(kind, count, length), swallowtail.Fft(length, kind, simd=simd)
        spectra = plan.forward(signals)
        assert_close(spectra, np.fft.rfft(signals.astype(float)))

        spectra = noise(spectra.dtype, *spectra.shape)
        expected = np.fft.irfft(spectra.astype(complex), length, norm="forward")
        assert_close(plan.backward(spectra), expected)


def test_plan_in_caller_memory():
    signals = noise(np.complex128, 2, 101)
    (size,) = sizes(swt.fft_plan_bytes, ctypes.byref(options("fft", len=101)))
    plan = Plan("fft", np.full(size + 1, 0xFF, np.uint8)[1:], len=101, data_type=swt.TYPE_C64)
    data, scratch = signals.copy(), plan.scratch(2)
    check(swt.fft_transform_c64(plan.handle, swt.FORWARD, 2, *buffer(data), *buffer(scratch)))
    assert_close(data, np.fft.fft(signals))


@complex_types
@pytest.mark.parametrize("direction", [swt.FORWARD, swt.BACKWARD])
def test_fixed_complex(kind, direction):
    for length in FIXED_LENGTHS:
        data = noise(kind, length)
        expected = numpy_transform(direction, data)
        check(getattr(swt, f"fft_fixed_{suffix(data)}")(direction, *buffer(data)))
        assert_close(data, expected)


@real_types
def test_fixed_real(kind):
    for length in FIXED_LENGTHS:
        signal = noise(kind, length)
        spectrum = np.fft.rfft(signal.astype(float))
        packed = np.concatenate([spectrum[[0, -1]].real, spectrum[1:-1].view(float)])
        data, function = signal.copy(), getattr(swt, f"fft_fixed_{suffix(signal)}")
        check(function(swt.FORWARD, *buffer(data)))
        assert_close(data, packed)
        check(function(swt.BACKWARD, *buffer(data)))
        assert_close(data, length * signal)
