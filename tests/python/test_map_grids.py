"""Finding a map's grid, from its coordinates or from flags; its gaps; and regridding."""

import ducc0
import healpy
import numpy as np
import pytest
import xarray
from maps import CUBE, LATITUDES, LMAX, LONGITUDES, alm, analyse, at, axes, on, save
from numpy.testing import assert_allclose, assert_array_equal
from seismic import Desk

N = 18
STEPS = np.arange(N)
# The latitudes of each kind of grid, from the north.
KINDS = {
    "Gauss": 90 - np.degrees(ducc0.misc.GL_thetas(N)),
    "Clenshaw-Curtis": 90 - 180 * STEPS / (N - 1),
    "Fejer-1": 90 - 180 * (STEPS + 0.5) / N,
    "Fejer-2": 90 - 180 * (STEPS + 1) / (N + 1),
    "Driscoll-Healy": 90 - 180 * STEPS / N,
    "McEwen-Wiaux": 90 - 180 * (2 * STEPS + 1) / (2 * N - 1),
}


@pytest.fixture
def desk(tmp_path):
    np.save(tmp_path / "model.npy", CUBE)
    return Desk(tmp_path)


def table(path, latitudes, longitudes, values, digits="%.17g"):
    columns = np.column_stack([np.ravel(part) for part in (longitudes, latitudes, values)])
    np.savetxt(path, columns, [digits, digits, "%.17g"], ",", header="lon,lat,f", comments="")


@pytest.mark.parametrize("kind", KINDS)
def test_any_orientation_is_analysed_exactly(desk, kind):
    random = np.random.default_rng(len(kind))
    for draw in range(8):
        count = random.integers(2 * LMAX + 1, 50)
        first = random.choice([0, -180, 180 / count, random.uniform(-360, 360)])
        longitudes = first + 360 * np.arange(count + random.integers(2)) / count
        latitudes = KINDS[kind][:: 1 if draw & 1 else -1] * (1 if draw & 2 else -1)
        longitudes = longitudes[::-1] if draw & 4 else longitudes
        save(
            desk / "in", axes(latitudes, longitudes) | {"f": ("lat lon", on(latitudes, longitudes))}
        )
        said = analyse(desk, "in")
        assert f"{N} x {count} {kind}" in said
        assert "iteration" not in said
        assert ("repeats" in said) == (len(longitudes) > count)

        desk.run(f"sht regrid in --lmax {LMAX} -o same.nc")
        same = xarray.load_dataarray(desk / "same.nc")
        assert_allclose(same.lat, latitudes, atol=1e-12)
        assert_allclose(same.lon, np.sort(longitudes), atol=1e-11)
        assert_allclose(same, on(same.lat, same.lon), atol=1e-11)


@pytest.mark.parametrize("kind", KINDS)
def test_rounded_coordinates_in_any_order_give_the_true_grid(desk, kind):
    places = np.broadcast_arrays(KINDS[kind][:, None], (np.arange(35) + 0.5) * 360 / 35)
    order = np.random.default_rng(0).permutation(N * 35)
    latitudes, longitudes = (part.ravel()[order] for part in places)
    table(desk / "in", latitudes, longitudes, at(latitudes, longitudes), "%.2f")
    said = analyse(desk, "in")
    assert kind in said
    assert "taken for rounding" in said
    field = {"f": ("lat lon", at(*places))}
    save(desk / "in", axes(KINDS[kind], places[1][0], "f4") | field)
    assert "note" not in analyse(desk, "in")


@pytest.mark.parametrize("kind", ["Gauss", "Clenshaw-Curtis", "Fejer-1", "McEwen-Wiaux"])
def test_high_degrees_do_not_alias_onto_a_low_lmax(desk, kind):
    rough = np.tril(np.random.default_rng(2).standard_normal((2, N - 1, N - 1)))
    rough[1, :, 0] = 0
    longitudes = LONGITUDES - 5
    field = {"f": ("lat lon", on(KINDS[kind], longitudes, rough))}
    save(desk / "in", axes(KINDS[kind], longitudes) | field)
    for lmax in [0, 3, 8, 15]:
        analyse(desk, f"in --lmax {lmax}", cube=rough[:, : lmax + 1, : lmax + 1])


def test_other_latitudes_are_fitted_where_they_lie(desk):
    latitudes = np.r_[-87, np.arange(-80, 81, 10), 87]
    save(desk / "in", axes(latitudes) | {"f": ("lat lon", on(latitudes))})
    assert "listed" in analyse(desk, "in", 1e-10)
    nearly = KINDS["Fejer-1"] + np.random.default_rng(0).uniform(-0.01, 0.01, N)
    save(desk / "in", axes(nearly) | {"f": ("lat lon", on(nearly))})
    assert "listed" in analyse(desk, "in", 1e-10)


def test_tables_may_list_a_pole_once_or_leave_out_gaps(desk):
    latitudes, longitudes = np.broadcast_arrays(LATITUDES[:, None], LONGITUDES)
    kept = (np.abs(latitudes) < 90) | (longitudes == 0)
    table(desk / "in", latitudes[kept], longitudes[kept], on()[kept])
    assert "19 x 36 Clenshaw-Curtis" in analyse(desk, "in")

    kept = on() > -9
    table(desk / "in", latitudes[kept], longitudes[kept], on()[kept])
    assert f"{np.sum(~kept)} of 684 values are missing" in desk.refusal("sht analyse in")
    np.save(desk / "filled.npy", np.maximum(on(), -9))
    analyse(desk, "in --fill -9", cube=desk.array("sht analyse filled.npy --grid latlon"))


def test_what_is_not_one_global_grid_is_refused(desk):
    for latitudes, longitudes, cause in [
        (LATITUDES, LONGITUDES[:20], "not equally spaced around the whole circle"),
        (LATITUDES, LONGITUDES + (LONGITUDES == 50), "not equally spaced"),
        (LATITUDES[5:-5], LONGITUDES, "stop far short of a pole"),
        (LATITUDES + 90, LONGITUDES, "past a pole"),
        (np.r_[LATITUDES, 0], LONGITUDES, "the latitude 0 occurs twice"),
        (LATITUDES, 1000 * LONGITUDES, "not degrees"),
    ]:
        field = {"f": ("lat lon", np.ones((len(latitudes), len(longitudes))))}
        save(desk / "in", axes(latitudes, longitudes) | field)
        assert cause in desk.refusal("sht analyse in")
    places = np.broadcast_arrays(LATITUDES[:, None], LONGITUDES)
    table(desk / "in", *(np.tile(part, (2, 1)) for part in (*places, on())))
    assert "occurs twice" in desk.refusal("sht analyse in")


def test_a_seam_that_does_not_close_is_reported(desk):
    longitudes = np.linspace(-180, 180, 37)
    values = on(longitudes=longitudes)
    values[:, 0] += 0.25
    values[:, -1] -= 0.25
    save(desk / "in", axes(longitudes=longitudes) | {"f": ("lat lon", values)})
    assert "differ by up to 5.000e-1" in analyse(desk, "in")


def test_a_saved_plan_serves_any_orientation(desk):
    desk.run(f"plan build --lmax {LMAX} --grid latlon --spacing 10 -o p")
    latitudes, longitudes = LATITUDES[::-1], LONGITUDES - 175
    save(desk / "in", axes(latitudes, longitudes) | {"f": ("lat lon", on(latitudes, longitudes))})
    analyse(desk, "in --plan p")
    save(desk / "in", axes(KINDS["Gauss"]) | {"f": ("lat lon", on(KINDS["Gauss"]))})
    assert "lie on a 18 x 36 Gauss grid" in desk.refusal("sht analyse in --plan p")


@pytest.mark.parametrize(
    ("flags", "latitudes", "longitudes"),
    [
        ("--grid latlon", LATITUDES, LONGITUDES),
        ("--grid latlon --south-first --first-longitude -175", -KINDS["Fejer-1"], LONGITUDES - 175),
        ("--grid latlon", KINDS["Clenshaw-Curtis"], np.arange(34) * 360 / 34),
        ("--grid gauss --south-first", -KINDS["Gauss"], LONGITUDES),
        ("--grid driscoll-healy --south-first", -KINDS["Driscoll-Healy"], LONGITUDES),
        ("--grid mcewen-wiaux --south-first", KINDS["McEwen-Wiaux"][::-1], LONGITUDES),
    ],
)
def test_flags_place_a_bare_array(desk, flags, latitudes, longitudes):
    closed = np.r_[longitudes, longitudes[0] + 360]
    sizes = f"--nlat {len(latitudes)} --nlon {len(longitudes)}"
    for own, more in [(longitudes, ""), (closed, "--repeated-meridian")]:
        np.save(desk / "in.npy", on(latitudes, own))
        assert ("repeats" in analyse(desk, f"in.npy {flags}")) == bool(more)
        written = desk.array(f"sht synth model.npy {flags} {sizes} {more}")
        assert_allclose(written, on(latitudes, own), atol=1e-12)


def test_equal_end_columns_of_an_even_field_are_told_apart(desk):
    even = CUBE * [[[1]], [[0]]]
    np.save(desk / "in.npy", on(longitudes=np.linspace(0, 360, 37), cube=even))
    assert "repeats" in analyse(desk, "in.npy --grid clenshaw-curtis", cube=even)
    np.save(desk / "in.npy", on(KINDS["Fejer-1"], LONGITUDES + 5, even))
    said = analyse(desk, "in.npy --grid latlon --first-longitude 5", cube=even)
    assert "both are kept" in said


def test_an_array_without_a_grid_is_told_what_was_assumed(desk):
    np.save(desk / "in.npy", np.ones((73, 144)))
    said = desk.run("sht analyse in.npy -o m").stderr
    assert "warning" in said
    assert "assumed to lie on a Gauss grid" in said
    assert "2.5° grid" in said
    assert "assumed" not in desk.run("sht analyse in.npy --grid gauss -o m").stderr


@pytest.mark.parametrize("mark", [1e20, 9.96921e36, -9.99e8, -9999, 1e15, np.nan, healpy.UNSEEN])
def test_fill_values_of_a_bare_array_are_never_data(desk, mark):
    values = np.full((19, 36), 280, "f4") + np.cos(np.radians(LATITUDES))[:, None]
    gaps = on() > 9
    np.save(desk / "in.npy", np.where(gaps, np.float32(mark), values))
    refusal = desk.refusal("sht analyse in.npy --grid latlon")
    assert f"{gaps.sum()} of 684 values" in refusal
    assert "--fill" in refusal
    weights = ducc0.sht.get_gridweights("CC", 19)[:, None] * ~gaps
    mean = desk.array("sht analyse in.npy --grid latlon --fill mean")[0, 0, 0]
    assert_allclose(mean, np.average(values, weights=weights), rtol=1e-5)


def test_a_depth_among_depths_is_data_and_flags_settle_the_rest(desk):
    depths = on() * 9999 / -on().min()
    np.save(desk / "in.npy", depths)
    analyse(desk, "in.npy --grid latlon", 1e-9, CUBE * 9999 / -on().min())
    assert "1 of 684" in desk.refusal("sht analyse in.npy --grid latlon --missing -9999")
    np.save(desk / "in.npy", np.where(depths == depths.min(), 1e20, 0))
    assert desk.array("sht analyse in.npy --grid latlon --missing none")[0, 0, 0] > 1e16


def test_an_unseen_pixel_counts_as_in_healpy(desk):
    sky = 1 + np.cos(healpy.pix2ang(8, np.arange(768))[0])
    sky[100] = healpy.UNSEEN
    np.save(desk / "in.npy", sky)
    found = alm(desk.array("sht analyse in.npy --grid healpix"))
    assert_allclose(found, healpy.map2alm(sky, lmax=16, iter=30), atol=1e-9)


def test_regridding_keeps_the_band_that_is_asked_for_or_that_fits(desk):
    latitudes, longitudes = LATITUDES[::-1], LONGITUDES - 180
    field = ("lat lon", on(latitudes, longitudes), {"units": "K"})
    save(desk / "in", axes(latitudes, longitudes) | {"t": field})
    degrees = np.arange(LMAX + 1)[:, None]
    for flags, shape, low, high in [
        ("--lmin 2 --lmax 5", (19, 36), 2, 5),
        ("--spacing 30", (7, 12), 0, 5),
        ("--spacing 90m", (121, 240), 0, LMAX),
        ("--to gauss --lmax 6", (7, 14), 0, 6),
        ("--nlat 6 --nlon 40", (6, 40), 0, 4),
    ]:
        desk.run(f"sht regrid in {flags} -o new.nc")
        new = xarray.load_dataarray(desk / "new.nc")
        assert (new.name, new.units, new.shape, new.lon[0]) == ("t", "K", shape, -180)
        assert_array_equal(new.lat, np.sort(new.lat))
        band = CUBE * ((low <= degrees) & (degrees <= high))
        assert_allclose(new, on(new.lat, new.lon, band), atol=1e-12)
    assert "in `K` as `C`" in desk.run("sht regrid in --to-nside 8 --units C -o sky.fits").stderr
    assert_allclose(healpy.read_map(desk / "sky.fits"), healpy.alm2map(alm(CUBE), 8), atol=1e-12)
