"""Files of models and tables, beside the programs that write and read them."""

import gzip
import subprocess

import numpy as np
import pytest
from conftest import data_file

from tools.checkout import RELEASE

RADIUS_KM = 6371.2
COMPONENTS, RATES = slice(4, 7), slice(11, 14)


def swallowtail(folder, *arguments):
    command = [RELEASE / "swallowtail", *arguments, "-o", "out.npy"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return np.load(folder / "out.npy")


def field(folder, model, positions):
    np.save(folder / "at.npy", positions)
    return swallowtail(folder, "field", model, "--positions", "at.npy", "--ellipsoid", "sphere")


def track(years):
    """Random latitudes, longitudes and heights, one for each year."""
    places = np.random.default_rng(0).uniform([-89, -180, 0], [89, 180, 800], (len(years), 3))
    return np.column_stack([places, years])


def test_igrf_is_the_same_in_both_of_its_formats(tmp_path):
    positions = track(np.linspace(1900, 2030, 261))
    spline = field(tmp_path, data_file("sphere/IGRF14.shc"), positions)
    table = field(tmp_path, data_file("sphere/igrf14coeffs.txt"), positions)
    np.testing.assert_allclose(spline, table, rtol=0, atol=1e-7)


def test_a_grid_from_icgem_gives_back_its_model(tmp_path):
    cube = swallowtail(tmp_path, "sht", "analyse", data_file("sphere/JGM3_potential.gdf"))
    # The header's weighted mean, from a coarser rule than ours.
    assert cube[0, 0, 0] == pytest.approx(6.2564466e7, rel=1e-5)


@pytest.mark.long
def test_chaos_is_as_chaosmagpy_has_it(tmp_path):
    from chaosmagpy import chaos, data_utils

    path = data_file("sphere/CHAOS-7.18_core.shc")
    peer = chaos.BaseModel.from_shc(str(path), leap_year=False)
    positions = track(np.random.default_rng(1).uniform(1997.2, 2024.5, 500))
    latitude, longitude, height, year = positions.T
    where = data_utils.dyear_to_mjd(year, leap_year=False), RADIUS_KM + height, 90 - latitude
    (tmp_path / "chaos.gz").write_bytes(gzip.compress(path.read_bytes()))
    ours = field(tmp_path, "chaos.gz", positions)
    # The peer smooths the file's rounding by a least-squares fit, where we interpolate.
    for columns, derivative, tolerance in [(COMPONENTS, 0, 1e-4), (RATES, 1, 1e-3)]:
        up, south, east = peer.synth_values(*where, longitude, deriv=derivative)
        expected = np.column_stack([-south, east, -up])
        np.testing.assert_allclose(ours[:, columns], expected, rtol=0, atol=tolerance)


@pytest.mark.long
def test_models_pass_to_and_from_pyshtools(tmp_path):
    import pyshtools

    cube = 1e-4 * np.tril(np.random.default_rng(0).standard_normal((2, 9, 9)))
    cube[1, :, 0], cube[0, 0, 0] = 0, 1
    gravity = pyshtools.SHGravCoeffs.from_array(cube, gm=4.28e13, r0=3.396e6, omega=7.1e-5)
    for name, kind in [("g.sh", "shtools"), ("g.sh.gz", "shtools"), ("g.gfc", "icgem")]:
        gravity.to_file(str(tmp_path / name), format=kind)
        ours = swallowtail(tmp_path, "field", name, "--lat", "31", "--lon", "77")[0]
        up, south, east = gravity.expand(lat=[31.0], lon=[77.0], omega=0.0)[0]
        np.testing.assert_allclose(ours[4:], [-south, east, -up], rtol=1e-9)

    np.save(tmp_path / "map.npy", swallowtail(tmp_path, "sht", "synth", "g.sh"))
    for flags, radius, gm in [([], 1, 1), (["--radius", "3396", "--gm", "4e13"], 3.396e6, 4e13)]:
        command = [RELEASE / "swallowtail", "sht", "analyse", "map.npy", "-o", "back.gfc", *flags]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
        back = pyshtools.SHGravCoeffs.from_file(str(tmp_path / "back.gfc"), format="icgem")
        assert (back.r0, back.gm) == (radius, gm)
        np.testing.assert_allclose(back.coeffs, cube, rtol=0, atol=1e-14)

    cube[0, 0, 0] = 0
    magnetic = pyshtools.SHMagCoeffs.from_array(cube, r0=3.39e6)
    magnetic.to_file(str(tmp_path / "m.sh"))
    ours = swallowtail(tmp_path, "field", "m.sh", "--lat", "31", "--lon", "77")[0]
    up, south, east = magnetic.expand(lat=[31.0], lon=[77.0])[0]
    np.testing.assert_allclose(ours[3:6], [-south, east, -up], rtol=1e-9)
