"""`swallowtail.xarray`, against closed forms and ducc."""

import tracemalloc

import dask
import dask.array
import ducc0
import numpy as np
import pytest
import xarray as xr
from conftest import data_file
from distributed import Client, LocalCluster

import swallowtail
import swallowtail.xarray as sx
from tools.arrays import relative_error

GAUSS = np.degrees(np.arcsin(np.polynomial.legendre.leggauss(16)[0]))
LONGITUDES = np.arange(0, 360, 12.0)
AXES = {
    "poles": (np.linspace(90, -90, 19), LONGITUDES),
    "cells": (np.arange(-85, 90, 10), LONGITUDES - 174),
    "no poles": (np.arange(-80, 90, 10), LONGITUDES[::-1]),
    "north pole": (np.arange(90, -90, -10), LONGITUDES),
    "south pole": (np.arange(-90, 90, 10), LONGITUDES + 5),
    "half a step from the south": (90 - np.arange(12) * 360 / 23, LONGITUDES),
    "gauss": (GAUSS, np.linspace(-180, 180, 31)),
    "shuffled": tuple(np.random.default_rng(0).permutation(each) for each in (GAUSS, LONGITUDES)),
    "uneven": (88 * np.sin(np.linspace(-1.4, 1.5, 40)), LONGITUDES),
}
LISTS = {
    "healpix": {"nside": 4},
    "octahedral": {"grid": "octahedral", "nlat": 16},
    "reduced": {"ring_points": [12, 16, 20, 24, 24, 20, 16, 12]},
    "stacked": {"grid": "fejer1", "nlat": 9, "nlon": 14, "phi0": 0.1},
}


def points(name):
    """A data set that has only coordinates."""
    if name in AXES:
        return xr.Dataset(coords=dict(zip(("lat", "lon"), AXES[name], strict=True)))
    theta, phi = (each.ravel() for each in swallowtail.Sht(3, **LISTS[name]).coordinates())
    order = np.random.default_rng(0).permutation(len(theta))
    return xr.Dataset(
        coords={
            "lat": ("cell", 90 - np.degrees(theta[order])),
            "lon": ("cell", np.degrees(phi[order])),
        }
    )


def harmonics(where):
    """Fields of degrees 1 and 2, each with its eastward and northward derivative."""
    lat, lon = np.radians(where.lat), np.radians(where.lon)
    first = (
        np.sin(lat) + np.cos(lat) * np.sin(lon),
        np.cos(lon) + 0 * lat,
        np.cos(lat) - np.sin(lat) * np.sin(lon),
    )
    second = (
        np.sin(2 * lat) * np.cos(lon),
        -2 * np.sin(lat) * np.sin(lon),
        2 * np.cos(2 * lat) * np.cos(lon),
    )
    return first, second


def assert_near(found, wanted, tolerance=1e-11):
    xr.testing.assert_allclose(found, wanted.transpose(*found.dims), rtol=0, atol=tolerance)


@pytest.mark.parametrize("name", [*AXES, *LISTS])
def test_closed_forms_on_every_grid(name):
    (psi, psi_east, psi_north), (chi, chi_east, chi_north) = harmonics(points(name))
    u, v, lmax = (chi_east - psi_north) / 2, (chi_north + psi_east) / 2, None if name in AXES else 3
    for found, wanted in [
        (sx.vorticity_divergence(u, v, 2, lmax=lmax), (-2 * psi / 4, -6 * chi / 4)),
        (sx.streamfunction_potential(u, v, 2, lmax=lmax), (psi, chi)),
        (
            sx.gradient(psi + chi, 2, lmax=lmax),
            ((psi_east + chi_east) / 2, (psi_north + chi_north) / 2),
        ),
        ((sx.truncate(psi + chi + 1, 1, lmin=1), sx.truncate(psi + chi, lmax)), (psi, psi + chi)),
    ]:
        for pair in zip(found, wanted, strict=True):
            assert_near(*pair, 1e-9)
    power = sx.spectrum(2 + psi + chi)
    assert power[:4].values == pytest.approx([4, 2 / 3, 4 / 15, 0], abs=1e-10)


@pytest.mark.parametrize(("old", "new"), list(zip([*AXES, *LISTS], [*LISTS, *AXES], strict=True)))
def test_regridding(old, new):
    given, wanted = (sum(each[0] for each in harmonics(points(name))) for name in (old, new))
    assert_near(sx.regrid(given, wanted), wanted, 1e-9)


def test_regridding_onto_a_region_and_without_aliasing():
    where = xr.Dataset(coords={"lat": [50.0, 51.5], "lon": [-3.0, 0.0, 1.0]})
    assert_near(
        sx.regrid(harmonics(points("gauss"))[1][0], lat=where.lat, lon=where.lon),
        harmonics(where)[1][0],
    )
    fine = points("poles")
    ripple = np.cos(np.radians(fine.lat)) ** 8 * np.cos(np.radians(8 * fine.lon))
    assert (
        abs(sx.regrid(ripple, lat=np.linspace(-90, 90, 5), lon=np.arange(0, 360, 45))).max() < 1e-14
    )


def noise(seed, lat=AXES["poles"][0]):
    coords = {
        "x": ("x", LONGITUDES, {"units": "degrees_east"}),
        "time": np.arange(3).astype("M8[D]"),
        "y": ("y", lat, {"standard_name": "latitude"}),
        "level": [850, 200],
    }
    values = np.random.default_rng(seed).standard_normal((30, 3, len(lat), 2)).astype(np.float32)
    return xr.DataArray(
        values, coords, list(coords), "wind", {"units": "m s**-1", "actual_range": [0, 1]}
    )


@pytest.mark.parametrize(
    "picked", [{"x": [4]}, {"x": [4], "y": [6, 12]}, {"y": [3, 6, 9, 12, 15]}, {"x": [0, 15]}]
)
def test_regridding_onto_cross_sections_keeps_every_degree(picked):
    fine = {"lat": np.linspace(90, -90, 19), "lon": np.arange(0, 360, 3.0)}
    field = sx.regrid(noise(0), **fine).astype(float)
    wanted = field.isel(picked | ({"x": 4 * np.array(picked["x"])} if "x" in picked else {}))
    assert_near(sx.regrid(field, wanted), wanted, 1e-5)


def test_a_grid_with_one_pole_takes_higher_degrees_by_iteration():
    where = points("north pole")
    lat, lon = np.radians(where.lat), np.radians(where.lon)
    ripple = np.cos(lat) ** 12 * np.cos(12 * lon)
    assert_near(sx.truncate(ripple, 13), ripple, 1e-9)


def test_a_file_that_was_not_decoded():
    packed = ((noise(0) - 20) / 0.01).round().astype(np.int16)
    packed.attrs = {"scale_factor": 0.01, "add_offset": 20.0, "_FillValue": -32767, "units": "K"}
    found = sx.truncate(packed, 5)
    assert found.attrs == {"units": "K"}
    assert_near(found, sx.truncate(noise(0), 5), 0.01)


def test_other_dimensions_and_labels_are_kept():
    u, v = noise(0).assign_coords(member=4), noise(1)
    vorticity, _ = sx.vorticity_divergence(u, v.transpose().isel(y=slice(None, None, -1)))
    assert (vorticity.dims, vorticity.dtype, vorticity.units) == (u.dims, np.float32, "s-1")
    xr.testing.assert_identical(vorticity.coords.to_dataset(), u.coords.to_dataset())
    one = {"time": 2, "level": 1}
    assert_near(vorticity[one], sx.vorticity_divergence(u[one], v[one])[0], 1e-12)
    assert sx.streamfunction_potential(u, v)[0].units == "m2 s-1"
    assert sx.gradient(u.assign_attrs(units="kg/kg"))[0].units == "(kg/kg) m-1"
    assert (sx.truncate(u, 5).name, sx.truncate(u, 5).attrs) == ("wind", {"units": "m s**-1"})
    assert sx.spectrum(u).dims == ("degree", "time", "level")
    assert sx.regrid(u, points("gauss")).dims == ("lon", "time", "lat", "level")

    both = xr.Dataset(
        {"u": u, "zonal": v.mean("x"), "days": ("time", [1, 2, 3])}, attrs={"title": "t"}
    )
    xr.testing.assert_identical(sx.truncate(both, 5), both.assign(u=sx.truncate(u, 5)))
    assert list(sx.regrid(both, points("healpix")).data_vars) == ["days", "u"]
    assert sx.spectrum(both).attrs == both.attrs


def test_rounded_gaussian_latitudes_are_taken_as_such():
    exact = sx.truncate(noise(0, GAUSS), 9)
    for rounded in GAUSS.round(2), GAUSS.astype(np.float32), GAUSS.round(1):
        assert np.array_equal(sx.truncate(noise(0, rounded), 9), exact)


@pytest.mark.parametrize(
    ("call", "text"),
    [
        (lambda u: sx.truncate(u, 18), "resolves degrees up to 17"),
        (lambda u: sx.truncate(u.isel(x=slice(20)), 3), "around the whole circle"),
        (lambda u: sx.truncate(u.isel(y=slice(9)), 3), "do not cover the sphere"),
        (lambda u: sx.truncate(u.where(abs(u.y) > 25, drop=True), 3), "60 degrees hold none"),
        (lambda u: sx.truncate(u.isel(x=[4]), 3), "1 longitude"),
        (lambda u: sx.truncate(u.where(u > -3, -999).assign_attrs(_FillValue=-999), 3), "NaN"),
        (lambda u: sx.vorticity_divergence(u.isel(time=0), u.isel(time=1)), "same coordinates"),
        (lambda u: sx.truncate(u.isel(y=[0, *range(19)]), 3), "latitude occurs twice"),
        (lambda u: sx.truncate(u.isel(y=3), 3), "along exactly one"),
        (lambda u: sx.truncate(u.drop_vars("y"), 3), "is a latitude"),
        (lambda u: sx.truncate(u.where(u > -3), 3), "NaN"),
        (lambda u: sx.gradient(u, radius=0), "`radius` is 0"),
        (lambda u: sx.vorticity_divergence(u, u.assign_coords(x=u.x + 6)), "same coordinates"),
        (lambda u: sx.vorticity_divergence(u, u.assign_attrs(units="knots")), "knots"),
    ],
)
def test_bad_input_is_named(call, text):
    with pytest.raises(ValueError, match=text):
        call(noise(0))


@pytest.fixture
def monthly_winds():
    return [xr.load_dataset(data_file(f"maps/{name}_mean.nc"))[name] for name in ("uwnd", "vwnd")]


@pytest.mark.parametrize("lmax", [None, 42])
def test_the_monthly_winds_agree_with_ducc(monthly_winds, lmax):
    u, v = (each.astype(float) for each in monthly_winds)
    found = np.stack(sx.vorticity_divergence(u, v, radius=6.3712e6, lmax=lmax), axis=1)
    degrees, grid = np.triu_indices(72)[1], {"lmax": 71, "geometry": "CC"}
    factors = -np.sqrt(degrees * (degrees + 1)) / 6.3712e6 * (degrees <= (lmax or 71))
    for month, own in enumerate(found):
        spin = ducc0.sht.analysis_2d(map=np.stack([-v[month], u[month]]), spin=1, **grid)
        for field, alm in zip(own, spin[::-1] * factors, strict=True):
            wanted = ducc0.sht.synthesis_2d(alm=alm[None], spin=0, ntheta=73, nphi=144, **grid)
            assert relative_error(field, wanted[0]) < 1e-12


def test_flipping_or_shifting_the_monthly_winds_changes_nothing_else(monthly_winds):
    def centred(field):
        return field.assign_coords(longitude=(field.longitude + 180) % 360 - 180).sortby(
            "longitude"
        )

    plain = sx.vorticity_divergence(*monthly_winds)
    for move in (
        (lambda field: field.sortby("latitude")),
        (lambda field: field.roll(longitude=31, roll_coords=True)),
        centred,
    ):
        for found, wanted in zip(
            sx.vorticity_divergence(*map(move, monthly_winds)), plain, strict=True
        ):
            xr.testing.assert_equal(found, move(wanted))
    turned = sx.vorticity_divergence(
        *(each.assign_coords(longitude=each.longitude + 33.3) for each in monthly_winds)
    )
    assert relative_error(turned[0].values, plain[0].values) < 1e-7


def everything(u, v):
    return [
        *sx.vorticity_divergence(u, v),
        *sx.streamfunction_potential(u, v),
        *sx.gradient(u),
        sx.truncate(u, 5),
        sx.spectrum(u),
        sx.regrid(u, points("gauss")),
        sx.regrid(u, lat=[1, 2], lon=[3]),
    ]


def test_dask_arrays_wait_and_then_run_on_a_cluster():
    def refuse(*_, **__):
        raise AssertionError("something was computed")

    with dask.config.set(scheduler=refuse):
        lazy = everything(noise(0).chunk(time=1, y=7), noise(1).chunk(level=1))
    assert all(each.chunks for each in lazy)
    sizes = {"n_workers": 1, "threads_per_worker": 2, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", processes=True, **sizes) as cluster, Client(cluster):
        found = dask.compute(*lazy)
    for own, wanted in zip(found, everything(noise(0), noise(1)), strict=True):
        assert (own.dtype, own.attrs) == (wanted.dtype, wanted.attrs)
        assert_near(own, wanted, 1e-6 * float(abs(wanted).max()))


def test_a_long_series_streams():
    shape = 4000, 37, 72
    coords = {"time": np.arange(4000), "lat": np.linspace(-90, 90, 37), "lon": np.arange(0, 360, 5)}
    u, v = (
        xr.DataArray(dask.array.random.default_rng(seed).random(shape, chunks=(20, -1, -1)), coords)
        for seed in (0, 1)
    )
    enstrophy = (sx.vorticity_divergence(u, v)[0] ** 2).mean("time")
    tracemalloc.start()
    assert enstrophy.compute(scheduler="synchronous").min() > 0
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < u.nbytes / 4
