"""Fields on geodetic grids, from Python and Fortran."""

import ctypes

import numpy as np
import pytest

import swallowtail
from tools.checkout import ROOT
from tools.library import Plan, RefusedError, options, swt

EARTH = {"radius": 6378136.3, "gm": 3.986004415e14, "convention": "4pi"}
MARS = EARTH | {"radius": 3396e3, "gm": 4.282837e13}
MARS |= {"semi_major_axis": 3396190, "flattening": 1 / 169.894}
# What point evaluation takes of a body.
SHARED = ("radius", "convention", "semi_major_axis", "flattening", "lmin")


def kaula_model(lmax):
    """C + iS with the sizes of Kaula's rule, by order and then by degree."""
    _, l = np.triu_indices(lmax + 1)
    coeffs = np.random.default_rng(lmax).standard_normal(2 * len(l)).view(complex)
    return coeffs * 1e-5 / np.maximum(l, 1) ** 2


def check_at_samples(body, lmax, nlat, height, allowed):
    """Compares a grid with both poles with point evaluation: at those, the equator and between."""
    nlon, rng = 2 * nlat - 2, np.random.default_rng(1)
    rows = np.r_[0, 1, nlat // 2, nlat - 2, nlat - 1, rng.integers(nlat, size=59)]
    columns = rng.integers(nlon, size=len(rows))
    places = 90 - 180 * rows / (nlat - 1), 360 * columns / nlon
    coeffs, series = kaula_model(lmax), {name: body[name] for name in SHARED if name in body}
    values, gradients = swallowtail.points.geodetic(coeffs, *places, height, **series)

    grid = {"grid": "clenshaw-curtis", "nlat": nlat, "nlon": nlon}
    names = ["potential", "north", "east", "down"]
    for name, expected in zip(names, [values, *gradients.T], strict=True):
        plan = swallowtail.Geodetic(lmax, quantity=name, height=height, **body, **grid)
        found = plan.synthesis(coeffs)
        error = abs(found[rows, columns] - body["gm"] / body["radius"] * expected).max()
        assert error < allowed * abs(found).max()
    assert abs(np.array(plan.coordinates())[:, rows, columns] - places).max() < 1e-12


@pytest.mark.parametrize("body", [EARTH, MARS], ids=["Earth", "Mars"])
def test_a_grid_has_the_values_of_its_points(body):
    check_at_samples(body | {"lmin": 2}, 200, 181, 3e3, 1e-12)


@pytest.mark.long
@pytest.mark.parametrize("height", [0, 250e3])
@pytest.mark.parametrize("body", [EARTH, MARS], ids=["Earth", "Mars"])
def test_degree_2190_on_a_grid_of_five_minutes(body, height):
    check_at_samples(body | {"lmin": 2}, 2190, 2161, height, 1e-12)


def test_each_constant_gives_its_quantity():
    """On the equator of a resting sphere, with a mass of 1 where the normal field has 0.9."""
    body = {"radius": 1, "gm": 1, "normal_gm": 0.9, "semi_major_axis": 1, "flattening": 0}
    body |= {"rotation_rate": 0, "convention": "schmidt"}
    grid = {"lmax": 1, "grid": "fejer1", "nlat": 1, "nlon": 1}
    coeffs, total = np.array([1, 0.03, 0.04j]), np.hypot(1, 0.05)
    for name, expected, allowed in [
        ("potential", 1, 0),
        ("north", 0.03, 0),
        ("east", 0.04, 0),
        ("down", 1, 0),
        ("horizontal", 0.05, 0),
        ("total", total, 0),
        ("declination", np.degrees(np.arctan2(4, 3)), 0),
        ("inclination", np.degrees(np.arctan(20)), 0),
        ("gravity", total, 0),
        ("disturbing-potential", 0.1, 0),
        ("height-anomaly", 1 / 9, 0),
        ("gravity-disturbance", total - 0.9, 0),
        ("spherical-anomaly", -0.1, 0),
        # These two are of second order in a height of about 0.1.
        ("geoid", 1 / 9, 5e-4),
        ("gravity-anomaly", total - 1 / 0.9, 5e-3),
    ]:
        found = swallowtail.Geodetic(quantity=name, **body, **grid).synthesis(coeffs).item()
        assert abs(found - expected) < allowed + 1e-12, name


@pytest.mark.parametrize(
    ("settings", "status"),
    [
        ({"quantity": 15}, swt.ERROR_UNKNOWN_ENUM),
        ({"model_kind": 2}, swt.ERROR_UNKNOWN_ENUM),
        ({"convention": 3}, swt.ERROR_UNKNOWN_ENUM),
        ({"gm": 0}, swt.ERROR_INVALID_ARGUMENT),
        ({"flattening": 0.9}, swt.ERROR_INVALID_ARGUMENT),
    ],
)
def test_c_refuses_wrong_options(settings, status):
    earth = EARTH | {"convention": swt.CONVENTION_FOUR_PI}
    wanted = options("geodetic", **earth | settings), options("sht", lmax=20)
    with pytest.raises(RefusedError) as refusal:
        Plan.adopt("geodetic", "create", *map(ctypes.byref, wanted))
    assert refusal.value.status == status


def test_fortran(fortran):
    assert float(fortran(ROOT / "tests/fortran/geodetic.f90")) < 1e-9
