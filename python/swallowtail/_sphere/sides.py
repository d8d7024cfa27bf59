"""The two sides of a transform, coefficients and grids, as the axes of arrays."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from swallowtail import _header as h
from swallowtail._support.arrays import COMPLEX, REAL, floats, leading, merged_stride
from swallowtail._support.hints import Array, Dtype, Shape
from swallowtail._support.options import word

# For each kind of field, its sets of coefficients and its grids.
_COMPONENTS = {
    "scalar": (1, 1),
    "complex-scalar": (1, 1),
    "gradient": (1, 2),
    "winds": (2, 2),
    "potentials": (2, 2),
    "spin": (2, 2),
    "vector": (3, 3),
    "value-and-gradient": (1, 3),
}


@dataclass(frozen=True)
class Extents:
    """The sizes of a plan, or of one rank's part of it."""

    lmax: int
    # The orders that are stored.
    orders: int
    coefficients: int
    rings: int
    grid_shape: Shape
    # Whether analysis needs no iteration.
    is_exact: bool


@dataclass(frozen=True)
class Side:
    """One side of a transform. Its arrays end in an axis of components, if it has several, and
    `shape`.
    """

    # "coeffs" or "grid", as in the members of C's struct.
    name: str
    components: int
    shape: Shape
    # The library's name for the stride of each axis of `shape`.
    axes: tuple[str, ...]
    is_complex: bool

    @property
    def has_gaps(self) -> bool:
        """Whether the library leaves some places alone: those of real coefficients with m > l."""
        return "part" in self.axes

    def tail(self, is_split: bool) -> Shape:
        return self.shape if is_split or self.components == 1 else (self.components, *self.shape)

    def dtype(self, precision: Dtype) -> Dtype:
        return (COMPLEX if self.is_complex else REAL)[precision]

    def split(self, data: tuple[Any, ...]) -> tuple[Array, ...]:
        """An array for each component, all with the same shape, type and strides."""
        arrays = [floats(each, self.name) for each in data]
        if len(arrays) != self.components or len({array.shape for array in arrays}) > 1:
            shapes = [array.shape for array in arrays]
            raise ValueError(
                f"`{self.name}` needs {self.components} arrays of one shape, not {shapes}"
            )
        if len({(array.dtype, array.strides) for array in arrays}) > 1:
            dtype = np.result_type(*arrays)
            arrays = [np.array(array, dtype, order="C") for array in arrays]
        return tuple(arrays)

    def leading(self, array: Array, is_split: bool) -> Shape:
        if array.dtype.kind == "c" and not self.is_complex:
            hint = "; complex grids are of the kind 'complex-scalar'" if self.name == "grid" else ""
            raise TypeError(f"`{self.name}` must be real, not {array.dtype}{hint}")
        return leading(array, self.tail(is_split), self.name)

    def packed(self, is_split: bool) -> dict[str, int]:
        """The members of C's struct for an array in C order."""
        strides = {"split": int(is_split)}
        if self.has_gaps:
            _, degrees, orders = self.shape
            strides |= {"part_stride": degrees * orders, "element_stride": orders, "row_stride": 1}
        return {f"{self.name}_{name}": value for name, value in strides.items()}

    def strided(self, array: Array, is_split: bool) -> dict[str, int] | None:
        """The members of C's struct for this array, unless they cannot describe it."""
        if array.flags.c_contiguous:
            return self.packed(is_split)
        names = ("component", *self.axes)[-len(self.tail(is_split)) :]
        lead = array.ndim - len(names)
        axes = {"field": slice(lead)} | {
            name: slice(i, i + 1) for i, name in enumerate(names, lead)
        }
        members = {f"{self.name}_split": int(is_split)}
        for name, span in axes.items():
            stride = merged_stride(array.shape[span], array.strides[span])
            if stride is None or stride % REAL[array.dtype].itemsize:
                return None
            members[f"{self.name}_{name}_stride"] = stride // REAL[array.dtype].itemsize
        return members


def sides(extents: Extents, fields: h.sht_fields) -> tuple[Side, Side]:
    """The coefficients and the grids of these `fields`."""
    kind, stage = word("field_kind", fields.kind), word("stage", fields.stage)
    sets, grids = _COMPONENTS["scalar" if kind == "spin" and fields.spin == 0 else kind]
    degrees, is_complex = extents.lmax + 1, kind == "complex-scalar"
    flat, rows = ("element",), ("row", "element")

    if stage == "legendre-order":
        coeffs = Side("coeffs", sets, (degrees - fields.order,), flat, True)
        return coeffs, Side("grid", grids, (extents.rings,), flat, True)
    coeffs = Side("coeffs", sets, (degrees**2 if is_complex else extents.coefficients,), flat, True)
    if fields.real_coefficients:
        shape = 2, degrees, extents.orders
        coeffs = Side("coeffs", sets, shape, ("part", "element", "row"), False)
    grid = Side("grid", grids, extents.grid_shape, rows[-len(extents.grid_shape) :], is_complex)
    fourier = extents.orders, extents.rings
    if stage == "legendre":
        grid = Side("grid", grids, fourier, rows, True)
    if stage == "fourier":
        coeffs = Side("coeffs", grids, fourier, rows, True)
    return coeffs, grid
