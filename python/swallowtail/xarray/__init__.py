"""Spectral operations on xarray's global fields.

The grid is found from the latitudes and longitudes, in any order: Gaussian or regular, with or
without poles; a list of points on a reduced Gaussian or HEALPix grid; or any other rings, by
iteration. Results keep that order, the other dimensions and the precision, though the arithmetic is
in double precision. `lmax` is the highest degree that counts, by default the highest that the grid
resolves. A `radius` is in metres.

On Dask arrays nothing is computed until it is asked for, and then one chunk of whole spheres at a
time.
"""

from collections.abc import Callable, Hashable
from functools import partial
from typing import TypeVar

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from swallowtail._support.options import real, whole
from swallowtail.xarray import _kernels
from swallowtail.xarray._axes import Axes, find_axes
from swallowtail.xarray._grids import Layout
from swallowtail.xarray._labels import carried, decoded, described, labelled, squared, times_metres
from swallowtail.xarray._sphere import Kernel, Sphere, layout_of
from swallowtail.xarray._transforms import Transforms

__all__ = [
    "EARTH_RADIUS",
    "gradient",
    "regrid",
    "spectrum",
    "streamfunction_potential",
    "truncate",
    "vorticity_divergence",
]

EARTH_RADIUS = 6.3712e6
"""In metres, as NCEP's models have it."""

# New points count as a global grid if they resolve this degree and order, and neither is so many
# times the other.
_LEAST_GLOBAL_DEGREE = 3
_MOST_ANISOTROPY = 4

_Data = TypeVar("_Data", xr.DataArray, xr.Dataset)


def truncate(data: _Data, lmax: int | None, *, lmin: int = 0) -> _Data:
    """Keeps the degrees from `lmin` to `lmax` of a scalar field, or of each in a data set.

    >>> lat, lon = np.linspace(-90, 90, 19), np.arange(0, 360, 10)
    >>> x = np.sin(np.radians(lat))[:, None] + 0 * lon
    >>> field = xr.DataArray(x**2, {"lat": lat, "lon": lon})
    >>> np.allclose(swallowtail.xarray.truncate(field, 1), 1 / 3)
    True
    """
    sphere = Sphere(data)
    kernel = partial(_kernels.truncate, sphere.transforms(lmax), whole(lmin, "lmin"))

    def one(field: xr.DataArray) -> xr.DataArray:
        return sphere.map(kernel, [field])[0].assign_attrs(carried(field)).rename(field.name)

    return _each(data, sphere.axes, one, keeps_points=True)


def regrid(
    data: _Data,
    like: xr.DataArray | xr.Dataset | None = None,
    *,
    lat: ArrayLike | None = None,
    lon: ArrayLike | None = None,
    lmax: int | None = None,
) -> _Data:
    """A scalar field, or each in a data set, on the points of `like`, or at `lat` and `lon` in
    degrees.

    Onto a global grid, it keeps by default the degrees that both grids resolve, so that none
    aliases. The new points may also be a region, or any list, where it keeps all.

    >>> lat, lon = np.linspace(-90, 90, 19), np.arange(0, 360, 10)
    >>> field = xr.DataArray(np.sin(np.radians(lat))[:, None] + 0 * lon, {"lat": lat, "lon": lon})
    >>> swallowtail.xarray.regrid(field, lat=[30.0], lon=[5.0, 6.0]).values.round(10)
    array([[0.5, 0.5]])
    """
    sphere = Sphere(data)
    new, transforms = _new_axes(sphere.axes, like, lat, lon), sphere.transforms(lmax)
    kernel: Kernel
    layout = _global_layout(new)
    if layout is not None and (lmax is None or lmax <= min(layout.grid.most, layout.grid.mmax)):
        degree = min(transforms.lmax, layout.grid.most)
        transforms = Transforms(
            transforms.grid, degree, min(degree, transforms.mmax, layout.grid.mmax)
        )
        kernel = partial(_kernels.regrid, transforms, layout)
    else:
        latitudes, longitudes = new.degrees()
        if np.abs(latitudes).max(initial=0) > 90:
            raise ValueError("the new latitudes must lie from -90 to 90 degrees")
        colatitudes = np.radians(90 - (latitudes[:, None] if len(new.dims) == 2 else latitudes))
        kernel = partial(_kernels.sample, transforms, colatitudes, np.radians(longitudes))
    sizes = {**new.latitude.sizes, **new.longitude.sizes}
    coordinates = {axis.name: axis.variable for axis in (new.latitude, new.longitude)}

    def one(field: xr.DataArray) -> xr.DataArray:
        result = sphere.apply(kernel, [field], sizes)[0]
        return result.assign_coords(coordinates).assign_attrs(carried(field)).rename(field.name)

    return _each(data, sphere.axes, one)


def spectrum(data: _Data, *, lmax: int | None = None) -> _Data:
    """The power in each `degree`, whose sum is the mean square over the sphere.

    >>> lat, lon = np.linspace(-90, 90, 19), np.arange(0, 360, 10)
    >>> x = np.sin(np.radians(lat))[:, None] + 0 * lon
    >>> field = xr.DataArray(2 + 3 * x, {"lat": lat, "lon": lon})
    >>> swallowtail.xarray.spectrum(field).sel(degree=[0, 1, 2]).values.round(10)
    array([4., 3., 0.])
    """
    sphere = Sphere(data)
    transforms = sphere.transforms(lmax)
    degrees = np.arange(transforms.lmax + 1)

    def one(field: xr.DataArray) -> xr.DataArray:
        (power,) = sphere.apply(
            partial(_kernels.spectrum, transforms), [field], {"degree": len(degrees)}
        )
        long_name = f"power spectrum of {described(field)}"
        return labelled(
            power.assign_coords(degree=degrees),
            field.name,
            long_name=long_name,
            units=squared(field),
        )

    return _each(data, sphere.axes, one)


def gradient(
    data: xr.DataArray, radius: float = EARTH_RADIUS, *, lmax: int | None = None
) -> tuple[xr.DataArray, xr.DataArray]:
    """The eastward and the northward component of a scalar's gradient.

    >>> lat, lon = np.linspace(-90, 90, 19), np.arange(0, 360, 10)
    >>> field = xr.DataArray(np.sin(np.radians(lat))[:, None] + 0 * lon, {"lat": lat, "lon": lon})
    >>> east, north = swallowtail.xarray.gradient(field.assign_attrs(units="K"), radius=2)
    >>> round(float(north.sel(lat=0, lon=0)), 10), north.units
    (0.5, 'K m-1')
    """
    data = _field(data, "data")
    sphere = Sphere(data)
    kernel = partial(_kernels.gradient, sphere.transforms(lmax), _radius(radius))
    east, north = (
        labelled(
            part,
            f"{way}_gradient",
            long_name=f"{way} gradient of {described(data)}",
            units=times_metres(data, -1),
        )
        for way, part in zip(("eastward", "northward"), sphere.map(kernel, [data], 2), strict=True)
    )
    return east, north


def vorticity_divergence(
    u: xr.DataArray, v: xr.DataArray, radius: float = EARTH_RADIUS, *, lmax: int | None = None
) -> tuple[xr.DataArray, xr.DataArray]:
    """The relative vorticity and the divergence of the eastward wind `u` and the northward wind
    `v`.

    >>> lat, lon = np.linspace(-90, 90, 19), np.arange(0, 360, 10)
    >>> u = xr.DataArray(np.cos(np.radians(lat))[:, None] + 0 * lon, {"lat": lat, "lon": lon})
    >>> vorticity, divergence = swallowtail.xarray.vorticity_divergence(u, 0 * u, radius=1)
    >>> round(float(vorticity.sel(lat=90, lon=0)), 10)
    2.0
    """
    vorticity, divergence = _of_wind(_kernels.vorticity_divergence, u, v, radius, lmax)
    units = times_metres(u, -1)
    return (
        labelled(vorticity, "vorticity", long_name="relative vorticity", units=units),
        labelled(divergence, "divergence", long_name="horizontal divergence", units=units),
    )


def streamfunction_potential(
    u: xr.DataArray, v: xr.DataArray, radius: float = EARTH_RADIUS, *, lmax: int | None = None
) -> tuple[xr.DataArray, xr.DataArray]:
    """The streamfunction and the velocity potential, whose Laplacians are the vorticity and the
    divergence.

    >>> lat, lon = np.linspace(-90, 90, 19), np.arange(0, 360, 10)
    >>> u = xr.DataArray(np.cos(np.radians(lat))[:, None] + 0 * lon, {"lat": lat, "lon": lon})
    >>> psi, chi = swallowtail.xarray.streamfunction_potential(u, 0 * u, radius=1)
    >>> round(float(psi.sel(lat=90, lon=0)), 10)
    -1.0
    """
    psi, chi = _of_wind(_kernels.streamfunction_potential, u, v, radius, lmax)
    units = times_metres(u, 1)
    return (
        labelled(psi, "streamfunction", long_name="streamfunction", units=units),
        labelled(chi, "velocity_potential", long_name="velocity potential", units=units),
    )


def _of_wind(
    kernel: Kernel, u: xr.DataArray, v: xr.DataArray, radius: float, lmax: int | None
) -> list[xr.DataArray]:
    # This puts v in the order of u.
    own_u, own_v = xr.align(_field(u, "u"), _field(v, "v"), join="inner", copy=False)
    is_whole = own_u.shape == u.shape and own_v.shape == v.shape
    is_alike = all(map(np.array_equal, find_axes(own_u).degrees(), find_axes(own_v).degrees()))
    # Such as the time, once one has been selected.
    scalars = [
        name for name in u.coords.keys() & v.coords.keys() if u[name].ndim == v[name].ndim == 0
    ]
    if not (
        is_whole
        and is_alike
        and all(
            u[name].reset_coords(drop=True).equals(v[name].reset_coords(drop=True))
            for name in scalars
        )
    ):
        raise ValueError("`u` and `v` must have the same coordinates, of time and level too")
    units = [times_metres(each, 1) for each in (u, v)]
    if None not in units and units[0] != units[1]:
        raise ValueError(f"`u` is in {u.attrs['units']}, but `v` in {v.attrs['units']}")
    sphere = Sphere(own_u)
    return sphere.map(partial(kernel, sphere.transforms(lmax), _radius(radius)), [own_u, own_v], 2)


def _global_layout(axes: Axes) -> Layout | None:
    """Unless the points are a region, or so few or so unevenly spread that they are meant as
    samples.
    """
    try:
        layout = layout_of(axes)
    except ValueError:
        return None
    fewer, more = sorted((layout.grid.most, layout.grid.mmax))
    return layout if fewer >= _LEAST_GLOBAL_DEGREE and more <= _MOST_ANISOTROPY * fewer else None


def _each(
    data: _Data, axes: Axes, one: Callable[[xr.DataArray], xr.DataArray], keeps_points: bool = False
) -> _Data:
    """Of a data set's other variables, those along the points are dropped, unless it
    `keeps_points`.
    """
    if isinstance(data, xr.DataArray):
        return one(decoded(data))
    fields = {
        name: one(decoded(field))
        for name, field in data.data_vars.items()
        if set(axes.dims) <= set(field.dims)
    }
    return (data if keeps_points else data.drop_dims(axes.dims)).assign(fields)


def _new_axes(
    old: Axes, like: xr.DataArray | xr.Dataset | None, lat: ArrayLike | None, lon: ArrayLike | None
) -> Axes:
    def axis(values: ArrayLike, model: xr.DataArray, units: str) -> xr.DataArray:
        name: Hashable = model.name
        return xr.DataArray(
            np.atleast_1d(np.asarray(values)), dims=[name], name=name, attrs={"units": units}
        )

    if like is not None and lat is None and lon is None:
        return find_axes(like)
    if like is not None or lat is None or lon is None:
        raise TypeError("give either `like`, or both `lat` and `lon`")
    return Axes(axis(lat, old.latitude, "degrees_north"), axis(lon, old.longitude, "degrees_east"))


def _field(data: xr.DataArray, name: str) -> xr.DataArray:
    if not isinstance(data, xr.DataArray):
        raise TypeError(f"`{name}` must be a DataArray, not {type(data).__name__}")
    return decoded(data)


def _radius(radius: float) -> float:
    """Checked at once, though the work may come later."""
    if not 0 < real(radius, "radius") < np.inf:
        raise ValueError(f"`radius` is {radius}, but must be positive and finite")
    return float(radius)
