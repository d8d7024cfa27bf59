"""Runs a function of whole spheres over the other dimensions of labelled arrays, lazily if they are
Dask's.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
import xarray as xr

from swallowtail._support.arrays import F32, F64
from swallowtail._support.hints import Array, Dtype
from swallowtail._support.options import whole
from swallowtail.xarray._axes import Axes, find_axes
from swallowtail.xarray._grids import Layout, listed_layout, regular_layout
from swallowtail.xarray._transforms import Transforms

# From arrays on a grid to any results. It must pickle, to reach the workers of a cluster.
Kernel = Callable[..., tuple[Array, ...]]


def layout_of(axes: Axes) -> Layout:
    return (regular_layout if len(axes.dims) == 2 else listed_layout)(*axes.degrees())


class Sphere:
    """The points of a labelled array."""

    def __init__(self, data: xr.DataArray | xr.Dataset) -> None:
        self.axes = find_axes(data)
        self.layout = layout_of(self.axes)

    def transforms(self, lmax: int | None) -> Transforms:
        """By default up to the highest degree that the grid resolves well."""
        grid = self.layout.grid
        degree = grid.lmax if lmax is None else whole(lmax, "lmax")
        if degree > grid.most:
            raise ValueError(
                f"`lmax` is {degree}, but this grid resolves degrees up to {grid.most}"
            )
        return Transforms(grid, degree, min(degree, grid.mmax))

    def map(
        self, kernel: Kernel, arrays: Sequence[xr.DataArray], results: int = 1
    ) -> list[xr.DataArray]:
        """For a `kernel` whose `results` lie on the same grid."""
        sizes = {dim: arrays[0].sizes[dim] for dim in self.axes.dims}
        return self.apply(
            partial(_back, self.layout, kernel), arrays, sizes, results, keeps_points=True
        )

    def apply(
        self,
        kernel: Kernel,
        arrays: Sequence[xr.DataArray],
        sizes: Mapping[Hashable, int],
        results: int = 1,
        keeps_points: bool = False,
    ) -> list[xr.DataArray]:
        """For a `kernel` whose `results` have dimensions of these `sizes` in the place of the
        sphere's.
        """
        dims = self.axes.dims
        for array in arrays:
            if array.dtype.kind not in "biuf":
                raise TypeError(
                    f"{array.name or 'the array'} must hold real numbers, not {array.dtype}"
                )
        dtype = (
            F32
            if all(array.dtype.kind == "f" and array.dtype.itemsize <= 4 for array in arrays)
            else F64
        )
        found: Any = xr.apply_ufunc(
            partial(_block, self.layout, kernel, dtype),
            *(_whole_spheres(array, dims) for array in arrays),
            input_core_dims=[dims] * len(arrays),
            output_core_dims=[list(sizes)] * results,
            exclude_dims=set() if keeps_points else set(dims),
            dask="parallelized",
            output_dtypes=[dtype] * results,
            dask_gufunc_kwargs={"output_sizes": {} if keeps_points else dict(sizes)},
            keep_attrs=False,
        )
        own = [found] if results == 1 else list(found)
        # Some versions of xarray drop the attributes of coordinates with those of the array.
        for result in own:
            for name in result.coords.keys() & arrays[0].coords.keys():
                result.coords[name].attrs = dict(arrays[0].coords[name].attrs)
        order = _order(arrays[0].dims, dims, tuple(sizes))
        return [result.transpose(..., *order) for result in own]


def _order(
    given: Sequence[Hashable], old: Sequence[Hashable], new: Sequence[Hashable]
) -> list[Hashable]:
    """The dimensions `given`, with the `new` ones where the `old` ones were."""
    if len(old) == len(new):
        return [dict(zip(old, new, strict=True)).get(dim, dim) for dim in given]
    first = min(map(given.index, old))
    return [*given[:first], *new, *(dim for dim in given[first:] if dim not in old)]


def _whole_spheres(array: xr.DataArray, dims: Sequence[Hashable]) -> xr.DataArray:
    """Joins any chunks of the sphere, and cuts the other dimensions so that chunks stay of Dask's
    usual size.
    """
    if array.chunks is None or all(len(array.variable.chunksizes[dim]) == 1 for dim in dims):
        return array
    return array.chunk({dim: -1 if dim in dims else "auto" for dim in array.dims})


def _block(
    layout: Layout, kernel: Kernel, dtype: Dtype, *arrays: Array
) -> Array | tuple[Array, ...]:
    results = [
        result.astype(dtype, copy=False)
        for result in kernel(*[layout.to_grid(np.asarray(each)) for each in arrays])
    ]
    return results[0] if len(results) == 1 else tuple(results)


def _back(layout: Layout, kernel: Kernel, *arrays: Array) -> tuple[Array, ...]:
    return tuple(map(layout.from_grid, kernel(*arrays)))
