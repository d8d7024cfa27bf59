"""`swallowtail.fft` against NumPy, along any axes of any layout."""

import numpy as np
import pytest
from test_sphere_arrays import scrambled

from swallowtail import fft
from tools.arrays import relative_error


@pytest.mark.parametrize("seed", range(150))
def test_any_axes_of_any_layout(seed):
    rng = np.random.default_rng(seed)
    shape = rng.choice([1, 2, 5, 8, 12], rng.integers(1, 6))
    axes = rng.permutation(len(shape))[: rng.integers(1, 4)].tolist()
    real, complex_ = ("f", "F") if seed % 2 else ("d", "D")
    x, n = rng.standard_normal(shape), int(shape[axes[-1]])
    z, half = x + 1j * rng.standard_normal(shape), np.fft.rfftn(x, axes=axes)
    for function, given, wanted in [
        (fft.fft, z.astype(complex_), np.fft.fftn(z, axes=axes).astype(complex_)),
        (fft.fft, x.astype(real), np.fft.fftn(x, axes=axes).astype(complex_)),
        (fft.ifft, z.astype(complex_), np.fft.ifftn(z, axes=axes).astype(complex_)),
        (fft.rfft, x.astype(real), half.astype(complex_)),
        (lambda x, **rest: fft.irfft(x, n, **rest), half.astype(complex_), x.astype(real)),
    ]:
        source, (out, memory) = scrambled(given, rng)[0], scrambled(np.zeros_like(wanted), rng)
        results = [function(each, axes=axes) for each in (given, source)]
        assert function(source, axes=axes, out=out) is out
        assert np.array_equal(source, given)
        assert np.count_nonzero(~np.isnan(memory)) == out.size
        if given.dtype == wanted.dtype:
            results.append(function(source, axes=axes, out=source))
        for result in [*results, out]:
            assert result.dtype == wanted.dtype
            assert relative_error(result, wanted) < (1e-5 if seed % 2 else 1e-14)


@pytest.mark.parametrize(
    ("call", "text"),
    [
        (lambda: fft.fft(np.ones(4), 1), "`axes` is 1"),
        (lambda: fft.fft(np.ones((4, 4)), (0, -2)), "different"),
        (lambda: fft.fft(np.ones((4, 4)), (0, 0, 1)), "different"),
        (lambda: fft.fft(np.ones((2, 2, 2, 2)), range(4)), "1 to 3"),
        (lambda: fft.fft(np.ones((3, 0))), "len"),
        (lambda: fft.irfft(np.ones(4), 9), "5 frequencies"),
    ],
)
def test_bad_input_is_named(call, text):
    with pytest.raises(ValueError, match=text):
        call()
