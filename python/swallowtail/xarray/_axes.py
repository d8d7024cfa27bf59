"""Finds the latitudes and longitudes among an array's coordinates."""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np
import xarray as xr

from swallowtail._support.hints import Reals

# As CF spells the units, without blanks and underscores.
_UNITS = {
    "latitude": {"degreesnorth", "degreenorth", "degreesn", "degreen"},
    "longitude": {"degreeseast", "degreeeast", "degreese", "degreee"},
}
_NAMES = {
    "latitude": {"lat", "lats", "latitude"},
    "longitude": {"lon", "lons", "long", "longitude"},
}


@dataclass(frozen=True)
class Axes:
    """The coordinates of an array's points: each along a dimension of its own, or both
    along one.
    """

    latitude: xr.DataArray
    longitude: xr.DataArray

    @property
    def dims(self) -> tuple[Hashable, ...]:
        return tuple(dict.fromkeys([*self.latitude.dims, *self.longitude.dims]))

    def degrees(self) -> tuple[Reals, Reals]:
        return _degrees(self.latitude), _degrees(self.longitude)


def find_axes(data: xr.DataArray | xr.Dataset) -> Axes:
    axes = Axes(_coordinate(data, "latitude"), _coordinate(data, "longitude"))
    for coordinate in axes.latitude, axes.longitude:
        if coordinate.ndim != 1:
            text = f"the coordinate {coordinate.name!r} has the dimensions {coordinate.dims}"
            raise ValueError(f"{text}, but a transform needs it along exactly one")
    return axes


def _coordinate(data: xr.DataArray | xr.Dataset, kind: str) -> xr.DataArray:
    def evidence(coordinate: xr.DataArray) -> tuple[bool, bool, bool]:
        """Of falling weight. The coordinates of a rotated pole have none."""
        attrs = {key: str(value).lower() for key, value in coordinate.attrs.items()}
        units = attrs.get("units", "").replace("_", "").replace(" ", "")
        is_declared = units in _UNITS[kind] or attrs.get("standard_name") == kind
        is_named = str(coordinate.name).lower() in _NAMES[kind] or attrs.get("long_name") == kind
        is_one = is_declared or is_named
        return is_one and coordinate.ndim == 1, is_declared, is_named

    found = {name: evidence(coordinate) for name, coordinate in data.coords.items()}
    best = max(found.values(), default=())
    names = [name for name, own in found.items() if own == best]
    if not any(best):
        text = f"none of the coordinates {list(data.coords)} is a {kind}"
        raise ValueError(f"{text}; name it so, or give it CF's `units` or `standard_name`")
    if len(names) > 1:
        raise ValueError(f"any of the coordinates {names} may be the {kind}; drop all but one")
    coordinate: xr.DataArray = data.coords[names[0]]
    return coordinate


def _degrees(coordinate: xr.DataArray) -> Reals:
    values: Reals = np.asarray(coordinate, float)
    if not np.isfinite(values).all():
        raise ValueError(f"the coordinate {coordinate.name!r} holds NaN or infinity")
    return (
        np.degrees(values)
        if str(coordinate.attrs.get("units")).lower().startswith("rad")
        else values
    )
