"""A known series, its values anywhere by ducc, and NetCDF files of them."""

import ducc0
import netCDF4
import numpy as np

LMAX = 7
CUBE = np.tril(np.random.default_rng(0).standard_normal((2, LMAX + 1, LMAX + 1)))
CUBE[1, :, 0] = 0
LATITUDES, LONGITUDES = np.linspace(90, -90, 19), np.arange(0, 360, 10.0)


def alm(cube):
    """ducc's and healpy's coefficients of a 4π-normalised cube."""
    m, l = np.triu_indices(cube.shape[1])
    return (cube[0, l, m] - 1j * cube[1, l, m]) * (-1.0) ** m * np.sqrt(np.where(m, 2, 4) * np.pi)


def at(latitudes, longitudes, cube=CUBE):
    """The series at points in degrees, whose arrays broadcast, as rings of one point each."""
    theta, phi = np.broadcast_arrays(np.radians(90 - latitudes), np.radians(longitudes))
    rings = {"theta": theta.ravel().clip(0, np.pi), "phi0": phi.ravel().copy()}
    rings |= {"nphi": np.ones(phi.size, "u8"), "ringstart": np.arange(phi.size, dtype="u8")}
    values = ducc0.sht.synthesis(alm=alm(cube)[None], lmax=cube.shape[1] - 1, spin=0, **rings)
    return values.reshape(phi.shape)


def on(latitudes=LATITUDES, longitudes=LONGITUDES, cube=CUBE):
    return at(np.asarray(latitudes)[:, None], np.asarray(longitudes), cube)


def save(path, variables, format="NETCDF4", **storage):
    """Each variable is its axes, its values as they are stored, and perhaps its attributes."""
    with netCDF4.Dataset(path, "w", format=format) as file:
        for name, (axes, values, *attributes) in variables.items():
            values, attributes = np.asarray(values), dict(*attributes)
            for axis, size in zip(axes.split(), values.shape, strict=True):
                if axis not in file.dimensions:
                    file.createDimension(axis, None if axis == "time" else size)
            fill = attributes.pop("_FillValue", None)
            own = file.createVariable(name, values.dtype, axes.split(), fill_value=fill, **storage)
            own.set_auto_maskandscale(False)
            own.setncatts(attributes)
            own[...] = values


def axes(latitudes=LATITUDES, longitudes=LONGITUDES, kind="f8"):
    return {
        "lat": ("lat", np.asarray(latitudes, kind), {"units": "degrees_north"}),
        "lon": ("lon", np.asarray(longitudes, kind), {"units": "degrees_east"}),
    }


def analyse(desk, words, tolerance=1e-12, cube=CUBE):
    """What the command said, after it has found the series and nothing above it."""
    said = desk.run(f"sht analyse {words} -o out.npy").stderr
    found, size = np.load(desk / "out.npy"), cube.shape[1]
    assert found.shape[1] >= size, said
    found[:, :size, :size] -= cube
    assert np.abs(found).max() < tolerance, said
    return said
