"""Fourier transforms along up to three axes, with NumPy's signs and scaling.

A result has the precision of its input. Plans are made as they are needed, and the latest are kept.
"""

import math
import operator
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail._support.arrays import COMPLEX, REAL, check_out, deliver, floats
from swallowtail._support.hints import Array, Dtype, Shape
from swallowtail.fft._plans import ArrayPlan, array_plan, element_strides, sequence_plan

__all__ = ["fft", "ifft", "irfft", "rfft"]

_MOST_AXES = 3


def fft(x: ArrayLike, axes: int | Sequence[int] = -1, *, out: Array | None = None) -> Array:
    """As `numpy.fft.fftn` along these `axes`. With `out=x` it works in place.

    >>> swallowtail.fft.fft(np.ones((2, 2)), axes=(0, 1)).real
    array([[4., 0.],
           [0., 0.]])
    """
    return _complex(h.FORWARD, floats(x, "x"), axes, out)


def ifft(x: ArrayLike, axes: int | Sequence[int] = -1, *, out: Array | None = None) -> Array:
    """The inverse of `fft`.

    >>> swallowtail.fft.ifft([2, 0]).real
    array([1., 1.])
    """
    source = floats(x, "x")
    return _scaled(_complex(h.BACKWARD, source, axes, out), _checked(axes, source))


def rfft(x: ArrayLike, axes: int | Sequence[int] = -1, *, out: Array | None = None) -> Array:
    """As `numpy.fft.rfftn`, for real data. The last of the `axes` gets n // 2 + 1 frequencies.

    >>> swallowtail.fft.rfft(np.ones((6, 2), np.float32), axes=0).shape
    (4, 2)
    """
    signal = floats(x, "x")
    if signal.dtype.kind == "c":
        raise TypeError(f"`x` must be real, not {signal.dtype}")
    own = _checked(axes, signal)
    if _is_sequence(own, signal, out):
        return sequence_plan(signal.shape[-1], signal.dtype).forward(signal, out=out)
    shape = _resized(signal.shape, own[-1], signal.shape[own[-1]] // 2 + 1)
    spectrum = _result(out, shape, COMPLEX[signal.dtype], signal)
    _run("forward", own, signal, spectrum)
    return deliver(spectrum, out)


def irfft(
    x: ArrayLike, n: int | None = None, axes: int | Sequence[int] = -1, *, out: Array | None = None
) -> Array:
    """The inverse of `rfft`. The last of the `axes` gets `n` points: by default an even number.

    >>> swallowtail.fft.irfft([3, 0], 3)
    array([1., 1., 1.])
    """
    spectrum = floats(x, "x")
    own, dtype = _checked(axes, spectrum), REAL[spectrum.dtype]
    bins = spectrum.shape[own[-1]]
    n = max(2 * bins - 2, 1) if n is None else n
    if n // 2 + 1 != bins:
        raise ValueError(f"{n} points have {n // 2 + 1} frequencies, but `x` has {bins}")
    if _is_sequence(own, spectrum, out):
        return _scaled(sequence_plan(n, dtype).backward(spectrum, out=out), own)
    # Along several axes the library overwrites the spectrum.
    spectrum = spectrum.astype(COMPLEX[dtype], copy=len(own) > 1)
    signal = _result(out, _resized(spectrum.shape, own[-1], n), dtype, spectrum)
    _run("backward", own, signal, spectrum if spectrum.flags.writeable else spectrum.copy())
    return _scaled(deliver(signal, out), own)


def _complex(direction: int, source: Array, axes: int | Sequence[int], out: Array | None) -> Array:
    own, dtype = _checked(axes, source), COMPLEX[source.dtype]
    if _is_sequence(own, source, out):
        plan = sequence_plan(source.shape[-1], dtype)
        return (plan.forward if direction == h.FORWARD else plan.backward)(source, out=out)
    data = _result(out, source.shape, dtype, None if out is source else source)
    if data is not source:
        data[...] = source
    _run("transform", own, data, data, direction)
    return deliver(data, out)


def _checked(axes: int | Sequence[int], array: Array) -> Shape:
    """The axes from 0."""
    if type(axes) is int and -array.ndim <= axes < array.ndim:
        return (axes % array.ndim,)
    given, ndim = (tuple(map(operator.index, np.atleast_1d(axes)))), array.ndim
    own = tuple([axis % ndim for axis in given if -ndim <= axis < ndim])
    if not 0 < len(set(own)) == len(given) <= _MOST_AXES:
        raise ValueError(
            f"`axes` is {axes}, but must name 1 to {_MOST_AXES} different ones of {ndim}"
        )
    return own


def _is_sequence(axes: Shape, source: Array, out: Array | None) -> bool:
    """Whether the transform is of lines that lie end to end."""
    if out is not None and not (isinstance(out, np.ndarray) and out.flags.c_contiguous):
        return False
    return axes == (source.ndim - 1,) and source.flags.c_contiguous


def _resized(shape: Shape, axis: int, extent: int) -> Shape:
    return (*shape[:axis], extent, *shape[axis + 1 :])


def _scaled(result: Array, axes: Shape) -> Array:
    result *= 1 / math.prod([result.shape[axis] for axis in axes])
    return result


def _result(out: Array | None, shape: Shape, dtype: Dtype, source: Array | None) -> Array:
    """`out`, with any strides, unless it is missing or may overlap the `source`."""
    if out is not None:
        check_out(out, shape, dtype)
        if out.flags.aligned and (source is None or not np.may_share_memory(out, source)):
            return out
    return np.empty(shape, dtype)


def _run(name: str, axes: Shape, signal: Array, spectrum: Array, *direction: int) -> None:
    """Transforms where the arrays lie, or else through packed copies. Complex data are both
    arrays.
    """
    order = [axis for axis in range(signal.ndim) if axis not in axes] + list(axes)
    views = [signal.transpose(order)] + ([] if direction else [spectrum.transpose(order)])
    if 0 in views[0].shape[: -len(axes)]:
        return
    plan, arrays = _plan(views, len(axes)), views
    if plan is None:
        arrays = [each.copy("C") for each in views]
        plan = _plan(arrays, len(axes), is_packed=True)
    assert plan is not None
    step = -1 if name == "backward" else 1
    plan.run(name, *direction, *arrays[::step])
    deliver(arrays[::step][-1], views[::step][-1])


def _plan(arrays: list[Array], axes: int, is_packed: bool = False) -> ArrayPlan | None:
    signal, packed = arrays[0], (0, 0, 0, 0)
    strides = [packed if is_packed else element_strides(array, axes) for array in arrays]
    if None in strides:
        return None
    shape, count = signal.shape[-axes:], math.prod(signal.shape[:-axes])
    try:
        return array_plan(shape, count, signal.dtype, *[*strides, packed][:2])
    except ValueError:
        if is_packed:
            raise
        return None
