"""Coefficients that come without a plan."""

import math
from typing import NamedTuple

from numpy.typing import ArrayLike

from swallowtail import _native as c
from swallowtail._support.arrays import COMPLEX, REAL, SUFFIX, dense, floats
from swallowtail._support.hints import Array, Dtype, Shape
from swallowtail._support.options import whole


class Series(NamedTuple):
    """Complex coefficients in C order, with what their shape and type tell."""

    coeffs: Array
    lmax: int
    mmax: int
    # The axes that count fields.
    lead: Shape
    real: Dtype
    suffix: str


def series(coeffs: ArrayLike, mmax: int | None, name: str = "coeffs") -> Series:
    """Without `mmax`, the coefficients have all orders."""
    array = floats(coeffs, name)
    array = dense(array, COMPLEX[array.dtype], name)
    count = array.shape[-1] if array.ndim else 0
    if mmax is None:
        lmax = orders = (math.isqrt(8 * count + 1) - 3) // 2
    else:
        orders = whole(mmax, "mmax")
        lmax = (count + orders * (orders + 1) // 2) // (orders + 1) - 1
    if not 0 <= orders <= lmax or c.sht_coefficient_count(lmax, orders) != count:
        having = "all orders; give `mmax` if it has fewer" if mmax is None else f"mmax {mmax}"
        raise ValueError(
            f"`{name}` has the shape {array.shape}, which fits no degree with {having}"
        )
    real = REAL[array.dtype]
    return Series(array, lmax, orders, array.shape[:-1], real, SUFFIX[real])
