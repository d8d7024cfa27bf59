"""The names, units and other attributes of results."""

import re
from collections.abc import Hashable
from typing import Any

import xarray as xr

_METRES_PER_SECOND = re.compile(
    r"(m|met(er|re)s?)( ?/ ?|[ _]per[ _])(s|sec|second)|m[ .*]?s(ec)?(\*\*|\^)?-1", re.IGNORECASE
)
# They describe the values as they were.
_OUTDATED = ("actual_range", "valid_range", "valid_min", "valid_max")


def decoded(data: xr.DataArray) -> xr.DataArray:
    """The values that packed integers and marks of gaps stand for, if the file was opened without
    decoding.
    """
    if not data.attrs.keys() & {
        "scale_factor",
        "add_offset",
        "_FillValue",
        "missing_value",
        "_Unsigned",
    }:
        return data
    bare = xr.Dataset({"values": (data.dims, data.data, data.attrs)})
    found = xr.decode_cf(bare, decode_times=False, decode_coords=False, decode_timedelta=False)[
        "values"
    ]
    return xr.DataArray(found.data, data.coords, data.dims, data.name, found.attrs)


def carried(data: xr.DataArray) -> dict[Hashable, Any]:
    """The attributes that still hold once the field is filtered."""
    return {key: value for key, value in data.attrs.items() if key not in _OUTDATED}


def times_metres(data: xr.DataArray, power: int) -> str | None:
    """The array's units times metres to a `power` of 1 or -1, if it has any."""
    units = data.attrs.get("units")
    if units is None:
        return None
    if _METRES_PER_SECOND.fullmatch(str(units).strip()):
        return "m2 s-1" if power == 1 else "s-1"
    return f"{_grouped(units)} {'m' if power == 1 else 'm-1'}"


def squared(data: xr.DataArray) -> str | None:
    units = data.attrs.get("units")
    return None if units is None else f"{_grouped(units)}^2"


def _grouped(units: object) -> str:
    return str(units) if str(units).isalpha() else f"({units})"


def labelled(result: xr.DataArray, name: Hashable, **attrs: str | None) -> xr.DataArray:
    result.name, result.attrs = (
        name,
        {key: value for key, value in attrs.items() if value is not None},
    )
    return result


def described(data: xr.DataArray) -> str:
    return str(data.attrs.get("long_name", data.name or "the field"))
