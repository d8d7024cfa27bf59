"""Arrays as the library's grids, whose first axis is the fastest, and so an array's last."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from swallowtail._support.arrays import F64, dense, shaped
from swallowtail._support.hints import Array, Shape


def medium(values: ArrayLike, name: str, axes: tuple[int, ...] = (2, 3)) -> Array:
    """Doubles in C order, on one of these numbers of `axes`."""
    array = dense(values, F64, name)
    if array.ndim not in axes or not array.size:
        wanted = " or ".join(map(str, axes))
        raise ValueError(f"`{name}` has the shape {array.shape}, but needs points on {wanted} axes")
    return array


def property_members(values: ArrayLike | None, shape: Shape, name: str) -> dict[str, Any]:
    """C's members for a property that is None, a number, or an array of the medium's `shape`."""
    if values is None:
        return {}
    array = shaped(values, F64, shape if np.ndim(values) else (), name)
    return {name: array, f"{name}_len": array.size}


def extents(shape: Shape, names: tuple[str, ...] = ("nx", "ny", "nz")) -> dict[str, int]:
    """C's members for a number along each axis of an array."""
    return dict(zip(names, shape[::-1], strict=False))


def axis_number(axis: int, ndim: int, name: str) -> int:
    """The axis from 0."""
    if not -ndim <= axis < ndim:
        raise ValueError(f"`{name}` is {axis}, but the medium has {ndim} axes")
    return axis % ndim
