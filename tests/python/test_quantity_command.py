"""`swallowtail sht synth --quantity`, against `field`, closed forms, pyshtools and ICGEM."""

import importlib
import subprocess

import numpy as np
import pytest
from conftest import data_file

from tools.checkout import RELEASE

LMAX, RADIUS, GM = 12, 6378136.3, 3.986004415e14
TEN_DEGREES = "--grid clenshaw-curtis --nlat 19 --nlon 36"
MAGNETIC = "magnetic.txt --kind magnetic --radius 6371.2 --norm schmidt"
MARS = "--ellipsoid 3396.19,3376.2 --rotation-rate 7.088218e-5"


def random_cube(size):
    """C and S by degree and order, which fall from `size` as the degree's square."""
    cube = np.tril(np.random.default_rng(1).standard_normal((2, LMAX + 1, LMAX + 1)))
    cube[1, :, 0] = cube[:, 0] = 0
    return cube * size / np.maximum(np.arange(LMAX + 1), 1)[:, None] ** 2


def planet(size, c20):
    cube = random_cube(size)
    cube[0, 0, 0], cube[0, 2, 0], cube[:, 1] = 1, c20, 0
    return cube


EARTH_CUBE, MARS_CUBE = planet(1e-5, -4.8417e-4), planet(1e-4, -8.75e-4)
MAGNETIC_CUBE = random_cube(2e4)


class Folder:
    def __init__(self, path):
        self.path, self.notes = path, ""
        self.write_gfc("earth.gfc", EARTH_CUBE, RADIUS, GM)
        self.write_gfc("mars.gfc", MARS_CUBE, 3396e3, 4.282837e13)
        (path / "magnetic.txt").write_text("".join(self.rows(MAGNETIC_CUBE)))

    @staticmethod
    def rows(cube):
        for l, m in zip(*np.tril_indices(cube.shape[1]), strict=True):
            yield f"{l} {m} {cube[0, l, m]:.17e} {cube[1, l, m]:.17e}\n"

    def write_gfc(self, name, cube, radius, gm, first=0):
        head = f"earth_gravity_constant {gm}\nradius {radius}\nmax_degree {cube.shape[1] - 1}\n"
        rows = [f"gfc {row}" for row in self.rows(cube)][first:]
        (self.path / name).write_text("".join([head, "end_of_head\n", *rows]))

    def run(self, arguments):
        command = [RELEASE / "swallowtail", *arguments.split()]
        done = subprocess.run(command, cwd=self.path, capture_output=True, text=True)
        self.notes = done.stderr
        return done.returncode

    def result(self, arguments):
        assert self.run(f"{arguments} -o out.npy") == 0, self.notes
        return np.load(self.path / "out.npy")

    def synth(self, model, quantity, flags=TEN_DEGREES):
        return self.result(f"sht synth {model} --quantity {quantity} {flags}")

    def on_geocentric_grid(self, flattening, lmax):
        """Flags for pyshtools's grid, whose latitudes are geocentric; and the normals' tilts."""
        rings = 2 * lmax + 2
        central = np.radians(90 - 180 * np.arange(rings) / rings)
        geodetic = np.arctan2(np.sin(central), (1 - flattening) ** 2 * np.cos(central))
        table = np.c_[np.degrees(geodetic), np.full(rings, 2 * rings)]
        np.savetxt(self.path / "rings.txt", table, "%.17g", header="latitude points")
        return "--rings rings.txt", (geodetic - central)[:, None]


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)


@pytest.mark.parametrize(
    "grid",
    [
        "",
        TEN_DEGREES,
        "--grid driscoll-healy --south-first --first-longitude -180",
        "--grid fejer1 --nlat 3 --nlon 5 --first-longitude 36",
        "--grid mcewen-wiaux",
        "--grid octahedral",
        "--grid healpix --nside 2",
    ],
)
@pytest.mark.parametrize(
    ("model", "names"),
    [
        (f"{MAGNETIC} --height 450", "X y down horizontal F declination i"),
        ("mars.gfc --ellipsoid 3396.19,3376.2 --height -3 --lmin 2", "potential north east z"),
        ("earth.gfc --ellipsoid grs80 --lmax 9", "potential"),
    ],
)
def test_a_grid_has_the_values_that_field_gives(folder, model, names, grid):
    for column, name in enumerate(names.split()):
        flags = f"--quantity {name} {grid} --coordinates -o map.csv"
        assert folder.run(f"sht synth {model} {flags}") == 0, folder.notes
        table = np.loadtxt(folder.path / "map.csv", delimiter=",", skiprows=1)
        if column == 0:
            np.save(folder.path / "places.npy", table[:, :2])
            expected = folder.result(f"field {model} --positions places.npy")[:, 3:].T
        assert abs(table[:, 2] - expected[column]).max() < 1e-12 * abs(expected[column]).max()


@pytest.mark.parametrize(
    ("ellipsoid", "gm", "j2", "equator", "pole"),
    [
        ("wgs84", 3.986004418e14, 1.082629821313e-3, 9.7803253359, 9.8321849378),
        ("grs80", 3.986005e14, 1.08263e-3, 9.7803267715, 9.8321863685),
    ],
)
def test_a_level_ellipsoid_has_no_anomalies(folder, ellipsoid, gm, j2, equator, pole):
    """Its model has another GM and radius, and lacks nothing but the degrees above 10."""
    e2 = {"wgs84": 6.69437999014e-3, "grs80": 6.69438002290e-3}[ellipsoid]
    n, cube = np.arange(6), np.zeros((2, 11, 11))
    zonals = 3 * (-e2) ** n * (1 - n + 5 * n * j2 / e2) / ((2 * n + 1) * (2 * n + 3))
    cube[0, ::2, 0] = zonals / np.sqrt(4 * n + 1) * gm / 4e14 * (6378137 / 6.4e6) ** (2 * n)
    folder.write_gfc("level.gfc", cube, 6.4e6, 4e14)
    model = f"level.gfc --ellipsoid {ellipsoid}"
    for name in ["geoid", "height-anomaly", "anomaly", "disturbance", "spherical-anomaly"]:
        assert abs(folder.synth(model, name)).max() < 1e-6
    gravity = folder.synth(model, "gravity")
    assert abs(gravity[[0, 9, 18]].T - [pole, equator, pole]).max() < 1e-10


def test_a_mass_in_excess_raises_the_geoid_in_metres_and_gravity_in_milligals(folder):
    cube = np.ones((2, 1, 1)) * [[[1 + 1e-6]], [[0]]]
    folder.write_gfc("ball.gfc", cube, 1e6, 2e12)
    for name, expected in [
        ("geoid", 1),
        ("disturbing-potential", 2),
        ("gravity-disturbance", 0.2),
        ("gravity-anomaly", -0.2),
        ("spherical-anomaly", -0.2),
    ]:
        assert np.allclose(folder.synth("ball.gfc --omega 0", name), expected, rtol=1e-5)


def test_the_assumptions_are_stated(folder):
    whole = folder.synth("earth.gfc", "geoid")
    for words in ["geoid height, in m", "WGS84", "degree 0 is included", "tide system"]:
        assert words in folder.notes
    assert "warning" not in folder.notes
    # The two GM differ by 3e5 m³/s², which over the radius and gravity is 4.8 mm.
    assert np.allclose(folder.synth("earth.gfc --lmin 1", "geoid") - whole, 4.8e-3, atol=2e-5)
    folder.write_gfc("bare.gfc", EARTH_CUBE, RADIUS, GM, first=3)
    assert np.allclose(folder.synth("bare.gfc", "geoid"), whole, rtol=0, atol=1e-8)
    assert "C00 is taken as 1" in folder.notes


def test_a_model_that_does_not_fit_its_ellipsoid_is_warned_of(folder):
    folder.write_gfc("differences.gfc", random_cube(1e-9), RADIUS, GM)
    folder.synth("differences.gfc", "height-anomaly")
    assert "warning: C00 is 0" in folder.notes
    folder.synth("mars.gfc --ellipsoid 3200,3180 --omega 7e-5 --gm 4e13", "geoid")
    assert "warning" not in folder.notes
    folder.synth("mars.gfc --ellipsoid 3600,3100 --omega 7e-5", "geoid")
    assert "too far for its highest degrees" in folder.notes


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("earth.gfc --height 1", "--quantity"),
        ("earth.gfc --ellipsoid sphere", "--quantity"),
        ("earth.gfc --quantity slope", "geoid"),
        ("earth.gfc --quantity geoid --height 1", "height-anomaly"),
        ("earth.gfc --quantity geoid --plan earth.gfc", "cannot be used with"),
        ("earth.gfc --quantity declination", "needs a magnetic model"),
        ("earth.gfc --quantity down --height -7000", "centres of curvature"),
        ("earth.gfc --quantity down --height 1e300", "height"),
        ("earth.gfc --quantity down --ellipsoid 6378,100", "too flat"),
        ("earth.gfc --quantity anomaly --height 40000", "outweighs"),
        ("mars.gfc --quantity geoid", "--rotation-rate"),
        ("magnetic.txt --quantity total", "--kind"),
        (f"{MAGNETIC} --quantity geoid", "needs a gravity model"),
    ],
)
def test_a_refusal_names_its_cause(folder, arguments, cause):
    assert folder.run(f"sht synth {arguments} -o out.npy") in (1, 2)
    assert cause in folder.notes.partition("error")[2]
    assert not (folder.path / "out.npy").exists()


def test_a_file_says_what_it_holds(folder):
    assert folder.run("sht synth earth.gfc --quantity anomaly --height 2.5 -o map.nc") == 0
    written = (folder.path / "map.nc").read_bytes()
    assert all(words in written for words in [b"gravity_anomaly", b"at 2.5 km", b"mGal"])


def test_icgems_grid_of_the_potential(folder):
    # The grid is free of tides; the model is not.
    c20, text = "-0.484169548456e-03", data_file("sphere/JGM3.gfc").read_text()
    (folder.path / "jgm3.gfc").write_text(text.replace(c20, repr(float(c20) + 4.17e-9)))
    lines = data_file("sphere/JGM3_potential.gdf").read_text().partition("end_of_head")[2]
    expected = np.loadtxt(lines.splitlines()[1:])[:, 2].reshape(19, 37)
    flags = f"{TEN_DEGREES} --first-longitude -180"
    assert abs(folder.synth("jgm3.gfc", "potential", flags) - expected[:, :36]).max() < 1e-6


def peers():
    """Imported late, since only `make test-long` installs them."""
    return map(importlib.import_module, ["pyshtools", "boule"])


def to_geodetic(grids, tilt):
    """North, east and down from pyshtools's components. It has no horizontal ones at the pole."""
    up, south, east = grids.rad.data, grids.theta.data, grids.phi.data
    cos, sin = np.cos(tilt), np.sin(tilt)
    return {"north": -south * cos - up * sin, "east": east, "down": south * sin - up * cos}


def gravity_case(name):
    """The model for the command and for pyshtools, and the level ellipsoid."""
    pyshtools, boule = peers()
    if name == "JGM-3":
        path = data_file("sphere/JGM3.gfc")
        return str(path), pyshtools.SHGravCoeffs.from_file(path, format="icgem"), boule.WGS84
    if name == "Earth":
        return "earth.gfc", pyshtools.SHGravCoeffs.from_array(EARTH_CUBE, GM, RADIUS), boule.WGS84
    mars = boule.Ellipsoid(
        name="Mars",
        semimajor_axis=3396190,
        flattening=19990 / 3396190,
        geocentric_grav_const=4.282837e13,
        angular_velocity=7.088218e-5,
    )
    model = pyshtools.SHGravCoeffs.from_array(MARS_CUBE, 4.282837e13, 3396e3)
    return f"mars.gfc {MARS}", model, mars


@pytest.mark.long
@pytest.mark.parametrize("name", ["Earth", "Mars", "JGM-3"])
def test_gravity_beside_pyshtools(folder, name):
    own, model, body = gravity_case(name)
    flags, tilt = folder.on_geocentric_grid(body.flattening, model.lmax)
    shape = {"a": body.semimajor_axis, "f": body.flattening, "extend": False}
    resting = model.expand(**shape, omega=0, normal_gravity=False)
    for quantity, expected in to_geodetic(resting, tilt).items():
        assert abs(folder.synth(own, quantity, flags) - expected)[1:].max() < 1e-12
    assert abs(folder.synth(own, "potential", flags) / resting.pot.data - 1).max() < 1e-13
    disturbance = 1e5 * model.expand(ellipsoid=body, extend=False).total.data
    assert abs(folder.synth(own, "disturbance", flags) - disturbance)[1:].max() < 1e-6


@pytest.mark.long
@pytest.mark.parametrize(("name", "metres"), [("Earth", 1e-3), ("Mars", 0.1), ("JGM-3", 1e-3)])
def test_the_geoid_beside_pyshtools(folder, name, metres):
    """pyshtools measures along the radius, and expands about a sphere: here that of each ring."""
    own, model, body = gravity_case(name)
    flags, _ = folder.on_geocentric_grid(body.flattening, model.lmax)
    found = folder.synth(own, "geoid", flags)
    for row in range(0, len(found), 5):
        radius = body.geocentric_radius(90 - 180 * row / len(found), coordinate_system="spherical")
        expected = model.geoid(body, r=radius, order=2, extend=False).geoid.data[row]
        assert abs(found[row] - expected).max() < metres


@pytest.mark.long
def test_gravity_aloft_beside_boule(folder):
    _, boule = peers()
    flags, latitudes = f"{TEN_DEGREES} --height 400", np.linspace(90, -90, 19)
    gravity, disturbance = (folder.synth("earth.gfc", q, flags) for q in ["gravity", "disturbance"])
    disturbing, height = (
        folder.synth("earth.gfc", q, flags) for q in ["disturbing-potential", "height-anomaly"]
    )
    normal = 1e5 * gravity - disturbance
    assert np.allclose(1e5 * disturbing / height, normal, rtol=1e-12)
    # Above the ellipsoid boule has only one component of gravity, which at the poles and on the
    # equator is all of it.
    places = None, latitudes, 400e3
    assert abs(normal.T - boule.WGS84.normal_gravity(places))[:, ::9].max() < 1e-4
    attraction = folder.synth("earth.gfc", "potential", flags) - disturbing
    assert abs(attraction.T - boule.WGS84.normal_gravitational_potential(places)).max() < 1e-4


@pytest.mark.long
def test_a_magnetic_field_beside_pyshtools(folder):
    pyshtools, boule = peers()
    grids = pyshtools.SHMagCoeffs.from_array(MAGNETIC_CUBE, 6371.2e3).expand(
        boule.WGS84, extend=False
    )
    flags, tilt = folder.on_geocentric_grid(boule.WGS84.flattening, LMAX)
    for quantity, expected in (to_geodetic(grids, tilt) | {"total": grids.total.data}).items():
        assert abs(folder.synth(MAGNETIC, quantity, flags) - expected)[1:].max() < 1e-8
    assert abs(folder.synth(MAGNETIC, "potential", flags) - grids.pot.data).max() < 0.01
