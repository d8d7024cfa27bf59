"""Maps in NetCDF and FITS, beside the libraries that users write and read them with."""

import gzip
import struct

import ducc0
import healpy
import netCDF4
import numpy as np
import pytest
import xarray
from astropy.io import fits
from conftest import data_file
from maps import CUBE, LATITUDES, LMAX, LONGITUDES, alm, analyse, at, axes, on, save
from numpy.testing import assert_allclose, assert_array_equal
from seismic import Desk

FORMATS = ["NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET", "NETCDF3_64BIT_DATA", "NETCDF4"]
SKY = healpy.alm2map(alm(CUBE), 8)
WMAP = "maps/wmap_band_iqumap_r9_7yr_W_v4_udgraded32{}.fits"


@pytest.fixture
def desk(tmp_path):
    np.save(tmp_path / "model.npy", CUBE)
    return Desk(tmp_path)


@pytest.mark.parametrize("format", FORMATS)
def test_an_index_picks_along_the_other_axes(desk, format):
    stack = np.zeros((3, 1, 2, 19, 36))
    stack[2, 0, 1] = on()
    bounds = {"lat_bnds": ("lat two", np.zeros((19, 2)))}
    field = {"t": ("time one level lat lon", stack)}
    save(desk / "in", axes() | bounds | field, format, zlib=format == "NETCDF4")
    assert "19 x 36 Clenshaw-Curtis" in analyse(desk, "in --index 2,1")
    analyse(desk, "in --index 2,0,1 --variable T")
    assert "`time` (3) and `level` (2); pick one with --index" in desk.refusal("sht analyse in")
    assert "runs from 0 to 2" in desk.refusal("sht analyse in --index 3,0")
    (desk / "in.gz").write_bytes(gzip.compress((desk / "in").read_bytes()))
    analyse(desk, "in.gz --index 2,1")


def test_several_maps_need_a_name(desk):
    u = ("lat lon", on(), {"cell_measures": "area: area"})
    save(desk / "in", axes() | {"u": u, "area": ("lat lon", on() ** 2)})
    analyse(desk, "in")
    save(desk / "in", axes() | {"u": u, "forecast/v": ("lat lon", 2 * on())})
    assert "`u`, `forecast/v`; pick one with --variable" in desk.refusal("sht analyse in")
    analyse(desk, "in --variable v", cube=2 * CUBE)
    assert "--variable takes `u`" in desk.refusal("sht analyse in --variable w")


def test_coordinates_are_found_as_programs_write_them(desk):
    grid = np.broadcast_arrays(LATITUDES[:, None], LONGITUDES)
    north, east = {"units": "degree_N"}, {"standard_name": "longitude", "units": "degrees"}
    for variables in [
        axes() | {"f": ("lon lat", on().T)},
        axes() | {"f": ("lat member lon", on()[:, None])},
        {"a": ("j", LATITUDES, north), "b": ("i", LONGITUDES, east), "f": ("j i", on())},
        {"a": ("j i", grid[0], north), "b": ("j i", grid[1], east), "f": ("j i", on())},
        {"y": ("y", LATITUDES), "x": ("x", LONGITUDES), "z": ("y x", on())},
        {
            "colatitude": ("colatitude", np.radians(90 - LATITUDES), {"units": "radians"}),
            "lon": ("lon", -LONGITUDES, {"units": "degrees_west"}),
            "f": ("colatitude lon", on()),
        },
    ]:
        save(desk / "in", variables)
        assert "iteration" not in analyse(desk, "in")
    rotated = {"standard_name": "grid_latitude", "units": "degrees"}
    field = ("y x", on(), {"grid_mapping": "rotated_pole"})
    save(desk / "in", {"y": ("y", LATITUDES, rotated), "x": ("x", LONGITUDES), "f": field})
    assert "pole is rotated" in desk.refusal("sht analyse in")
    save(desk / "in", {"f": ("j i", on())})
    assert "no latitudes" in analyse(desk, "in --grid latlon")


def test_healpix_as_a_grid_mapping(desk):
    crs = ("", 0, {"grid_mapping_name": "healpix", "healpix_order": "nest"})
    field = ("time cell", healpy.reorder(SKY, r2n=True)[None], {"grid_mapping": "crs"})
    save(desk / "in", {"crs": crs, "f": field})
    assert "nside 8" in analyse(desk, "in")


def test_packing_is_undone_and_fill_values_are_gaps(desk):
    packing = {"scale_factor": 0.002, "add_offset": 1.5}
    packed = np.round((on() - 1.5) / 0.002).astype("i2")
    # NCEP gives the valid range in the field's own unit.
    for more in [{}, {"valid_range": np.float32([-60, 60])}, {"scale_factor": "0.002"}]:
        save(desk / "in", axes() | {"f": ("lat lon", packed, packing | more)}, FORMATS[0])
        analyse(desk, "in", 1e-3)
    unsigned = (packed.astype(int) + 32768).astype("u2").view("i2")
    more = {"_Unsigned": "true", "add_offset": 1.5 - 0.002 * 32768}
    save(desk / "in", axes() | {"f": ("lat lon", unsigned, packing | more)}, FORMATS[0])
    analyse(desk, "in", 1e-3)

    holed = on()
    holed[4, 5:8] = 2.5
    np.save(desk / "filled.npy", holed)
    expected = desk.array("sht analyse filled.npy --grid latlon")
    for mark, more in [
        (30000, {"_FillValue": 30000}),
        (-31000, {"missing_value": np.int16([-31001, -31000])}),
        (31000, {"valid_max": np.int16(30000)}),
        (-32767, {}),
    ]:
        packed[4, 5:8] = mark
        save(desk / "in", axes() | {"f": ("lat lon", packed, packing | more)})
        assert "3 of 684 values are missing" in desk.refusal("sht analyse in")
        analyse(desk, "in --fill 2.5", 1e-3, expected)


@pytest.mark.parametrize("format", [FORMATS[0], FORMATS[-1]])
def test_a_netcdf_file_that_is_cut_short_is_refused(desk, format):
    save(desk / "whole", axes() | {"f": ("lat lon", on())}, format)
    whole = (desk / "whole").read_bytes()
    for length in [8, 100, len(whole) // 2, len(whole) - 8]:
        assert "cut short" in desk.refusal("sht analyse in", whole[:length])


def test_huge_sizes_in_small_files_are_refused(desk):
    save(desk / "in", axes(np.linspace(90, -90, 20001), np.arange(40000) * 0.009), zlib=True)
    with netCDF4.Dataset(desk / "in", "a") as file:
        file.createVariable("f", "f4", ["lat", "lon"], chunksizes=[100, 100])
    assert "claims 800040000 values" in desk.refusal("sht analyse in")

    columns = [fits.Column("PIXEL", "K", array=[5]), fits.Column("T", "E", array=[1])]
    table = fits.BinTableHDU.from_columns(columns)
    table.header.update(NSIDE=2**29, ORDERING="RING")
    table.writeto(desk / "sky")
    assert "past the limit" in desk.refusal("sht analyse sky")
    rows = b"NAXIS2  = %20d"
    longer = (desk / "sky").read_bytes().replace(rows % 1, rows % 10**15)
    assert "cut short" in desk.refusal("sht analyse in", longer)

    header = b"CDF\x01" + struct.pack(">3I", 0, 10, 2**31 - 1)
    assert "damaged" in desk.refusal("sht analyse in", header + bytes(100))


@pytest.mark.parametrize("engine", ["netcdf4", "scipy"])
def test_xarray_opens_what_is_written(desk, engine):
    flags = "--spacing 2.5 --south-first --first-longitude -180 --repeated-meridian --units m/s"
    desk.run(f"sht synth model.npy {flags} -o map.nc")
    field = xarray.load_dataarray(desk / "map.nc", engine=engine)
    assert_array_equal(field.lat, np.linspace(-90, 90, 73))
    assert_array_equal(field.lon, np.linspace(-180, 180, 145))
    assert (field.units, field.lat.units) == ("m/s", "degrees_north")
    assert_allclose(field, on(field.lat, field.lon), atol=1e-12)

    for grid in ["--grid octahedral", "--nside 8", "--nside 8 --nested", "--grid gauss"]:
        desk.run(f"sht synth model.npy {grid} -o map.nc")
        field = xarray.load_dataarray(desk / "map.nc", engine=engine)
        lat, lon = xarray.broadcast(field.lat, field.lon)
        assert_allclose(field, at(lat.values, lon.values), atol=1e-12)
        assert "listed" not in analyse(desk, "map.nc")


@pytest.mark.parametrize("nest", [False, True])
def test_healpy_opens_what_is_written(desk, nest):
    for nside in [1, 2, 16]:
        desk.run(f"sht synth model.npy --nside {nside} --nested={nest} --units µK' -o sky.fits")
        sky, header = healpy.read_map(desk / "sky.fits", h=True)
        assert_allclose(sky, healpy.alm2map(alm(CUBE), nside), atol=1e-12)
        assert dict(header)["ORDERING"] == ("NESTED" if nest else "RING")
        assert dict(header)["TUNIT1"] == "uK'"
        with fits.open(desk / "sky.fits") as file:
            file.verify("exception")
    assert "HEALPix" in desk.refusal("sht synth model.npy --grid gauss", status=2, output="a.fits")


@pytest.mark.parametrize("nest", [False, True])
def test_healpys_files_are_read(desk, nest):
    sky = healpy.reorder(SKY, r2n=True) if nest else SKY
    healpy.write_map(
        desk / "sky.fits.gz", [sky, 2 * sky, 3 * sky], nest=nest, coord="G", dtype=np.float64
    )
    assert "--variable picks another" in analyse(desk, "sky.fits.gz")
    assert "spin 2" in analyse(desk, "sky.fits.gz --variable q", cube=2 * CUBE)
    analyse(desk, "sky.fits.gz --variable U_POLARISATION", cube=3 * CUBE)
    desk.run(f"sht regrid sky.fits.gz --lmax {LMAX} -o again.fits")
    again, header = healpy.read_map(desk / "again.fits", h=True, nest=None)
    assert_allclose(again, sky, atol=1e-12)
    assert dict(header)["COORDSYS"] == "G"

    np.save(desk / "iqu.npy", [0 * sky, sky])
    analyse(desk, f"iqu.npy --index 1 --nested={nest}")

    masked = np.where(np.arange(sky.size) % 7 == 3, healpy.UNSEEN, sky)
    zeroed = np.where(masked == healpy.UNSEEN, 0, sky)
    np.save(desk / "zeroed.npy", healpy.reorder(zeroed, n2r=True) if nest else zeroed)
    expected = desk.array("sht analyse zeroed.npy --grid healpix")
    for partial in [False, True]:
        healpy.write_map(desk / "in", masked, nest, "f4", partial=partial, overwrite=True)
        assert "110 of 768 values are UNSEEN" in analyse(desk, "in", 1e-6, expected)


def test_a_fits_header_is_understood_or_reported(desk):
    def table(column, **cards):
        hdu = fits.BinTableHDU.from_columns([column])
        hdu.header.update(cards)
        hdu.writeto(desk / "in", overwrite=True)

    plain = fits.Column("SIGNAL", "D", array=SKY)
    table(plain)
    assert "does not state its ORDERING" in desk.refusal("sht analyse in")
    analyse(desk, "in --nested=no")
    table(plain, ORDERING="RING", NSIDE=16)
    assert "768 values, but NSIDE 16 has 3072" in desk.refusal("sht analyse in")
    table(plain, ORDERING="NUNIQ")
    assert "multi-order" in desk.refusal("sht analyse in")
    table(fits.Column("S", "J", array=np.round(1e6 * SKY)), ORDERING="RING", SCALE1=1e-6)
    (desk / "in").write_bytes((desk / "in").read_bytes().replace(b"SCALE1", b"TSCAL1"))
    analyse(desk, "in", 1e-6)
    fits.PrimaryHDU(on()).writeto(desk / "image")
    assert "no readable table of HEALPix maps" in desk.refusal("sht analyse image")


def test_the_monthly_winds_are_truncated_as_by_ducc(desk):
    (desk / "u.nc").symlink_to(data_file("maps/uwnd_mean.nc"))
    wind = xarray.load_dataset(desk / "u.nc", decode_times=False).uwnd[6]
    grid = {"spin": 0, "geometry": "CC"}
    series = ducc0.sht.analysis_2d(map=wind.values[None].astype("f8"), lmax=71, **grid)
    series *= np.triu_indices(72)[1] <= 21
    expected = ducc0.sht.synthesis_2d(alm=series, lmax=71, ntheta=73, nphi=144, **grid)
    desk.run("sht regrid u.nc --index 6 --lmax 21 -o t21.nc")
    found = xarray.load_dataarray(desk / "t21.nc")
    assert (found.name, found.units, found.long_name) == ("uwnd", "m/s", wind.long_name)
    assert_array_equal(found.lat, wind.latitude)
    assert_allclose(found, expected[0], atol=1e-9)


@pytest.mark.parametrize("twin", ["", "_masked"])
def test_wmaps_spectrum_is_healpys(desk, twin):
    (desk / "in").symlink_to(data_file(WMAP.format(twin)))
    power = desk.array("sht spectrum in") * 4 * np.pi / (2 * np.arange(65) + 1)
    assert_allclose(
        power, healpy.anafast(healpy.read_map(desk / "in"), lmax=64, iter=20), rtol=1e-5
    )
