"""What weather and dynamo codes call, from C and Fortran, beside other libraries."""

import ducc0
import numpy as np
import pytest
from conftest import LINKAGES
from test_programs import numbers_after_colons

import swallowtail
from tools.arrays import random_coefficients, relative_error
from tools.checkout import ROOT

LMAX, NLAT, NLON = 85, 128, 256
RADIUS, ROTATION, GRAVITY, STEP = 6.37122e6, 7.292e-5, 9.80616, 150
DEGREES = np.concatenate([np.arange(m, LMAX + 1) for m in range(LMAX + 1)])
LAPLACIAN = -DEGREES * (DEGREES + 1) / RADIUS**2
INVERSE = np.divide(1, LAPLACIAN, out=np.zeros(len(DEGREES)), where=DEGREES > 0)
LATITUDE = np.arcsin(np.polynomial.legendre.leggauss(NLAT)[0])[::-1, None]


class Ducc:
    """SHTns's four calls on the example's grid, by ducc0."""

    slopes = np.sqrt(np.maximum(DEGREES * (DEGREES + 1), 1))

    def synth(self, *coeffs):
        spin, given = len(coeffs) - 1, np.array(coeffs)
        given = given * self.slopes * [[1], [-1]] if spin else given
        shape = {"ntheta": NLAT, "nphi": NLON}
        grids = ducc0.sht.synthesis_2d(alm=given, spin=spin, lmax=LMAX, geometry="GL", **shape)
        return grids if spin else grids[0]

    def analys(self, *grids):
        spin = len(grids) - 1
        found = ducc0.sht.analysis_2d(map=np.array(grids), spin=spin, lmax=LMAX, geometry="GL")
        return found / self.slopes * [[1], [-1]] if spin else found[0]


def shtns_peer():
    import shtns

    peer = shtns.sht(LMAX, nthreads=1)
    peer.set_grid(NLAT, NLON, shtns.sht_quick_init | shtns.SHT_PHI_CONTIGUOUS, 0)
    return peer


def shallow_water(peer, bump, hours):
    """The example's scheme for one level, and the extremes that it prints."""

    def curl_and_divergence(u, v):
        spheroidal, toroidal = peer.analys(-v, u)
        return -LAPLACIAN * RADIUS * toroidal, LAPLACIAN * RADIUS * spheroidal

    def on_grid(state):
        southward, u = peer.synth(INVERSE * state[1] / RADIUS, -INVERSE * state[0] / RADIUS)
        return u, -southward, peer.synth(state[0]), peer.synth(state[2])

    def tendency(state):
        u, v, zeta, phi = on_grid(state)
        absolute = zeta + 2 * ROTATION * np.sin(LATITUDE)
        curl, divergence = curl_and_divergence(u * absolute, v * absolute)
        energy = peer.analys(phi + (u**2 + v**2) / 2)
        flux = curl_and_divergence(u * phi, v * phi)[1]
        return np.array([-divergence, curl - LAPLACIAN * energy, -flux])

    south, north = np.pi / 7, np.pi / 2 - np.pi / 7
    within = np.minimum((LATITUDE - south) * (LATITUDE - north), -1e-9)
    u = 80 * np.exp(4 / (north - south) ** 2 + 1 / within) * np.ones(NLON)
    state = np.array([*curl_and_divergence(u, 0 * u), 0 * INVERSE])
    longitude = (2 * np.pi * np.arange(NLON) / NLON + np.pi) % (2 * np.pi) - np.pi
    shape = np.cos(LATITUDE) * np.exp(-((3 * longitude) ** 2) - (15 * (np.pi / 4 - LATITUDE)) ** 2)
    state[2] = INVERSE * tendency(state)[1] + peer.analys(GRAVITY * (1e4 + bump * shape))

    latest = []
    for _ in range(hours * 3600 // STEP):
        latest = [tendency(state), *latest[:2]]
        formula = [[12], [18, -6], [23, -16, 5]][len(latest) - 1]
        state += STEP / 12 * np.tensordot(formula, latest, 1)
        state[:2] *= np.exp(-STEP / (3 * 3600) * (LAPLACIAN / LAPLACIAN[-1]) ** 4)
    _, v, zeta, phi = on_grid(state)
    return [extreme(grid) for grid in (zeta, v, phi / GRAVITY) for extreme in (np.min, np.max)]


@pytest.mark.parametrize("module", ["plain"], indirect=True)
@pytest.mark.parametrize(
    ("peer", "hours"), [(Ducc, 4), pytest.param(shtns_peer, 144, marks=pytest.mark.long)]
)
def test_galewskys_jet_follows_the_same_scheme_on_a_peer(workshop, module, peer, hours):
    source = ROOT / "c_examples/shallow_water.f90"
    flags = "-fopenmp", "-O2"
    workshop.compile("fortran", *module, *flags, source, *LINKAGES["shared"], "-o", "jet")
    output = workshop.execute(workshop.folder / "jet", str(hours), seconds=900)
    levels = np.reshape(numbers_after_colons(output), (8, 6))
    for level in (4, 7):
        assert levels[level] == pytest.approx(shallow_water(peer(), 30 * level, hours), rel=1e-7)
    # Without a bump the jet stays as it is, and with the paper's it breaks.
    assert np.abs(levels[0, 2:4]).max() < 0.05
    assert hours < 144 or np.abs(levels[4, 2:4]).min() > 30


def test_short_forms_for_models(fortran):
    assert fortran(ROOT / "tests/fortran/models.f90") == "done\n"


@pytest.mark.parametrize("dtype", [np.complex128, np.complex64])
def test_components_in_a_tuple_are_the_joined_ones(dtype):
    plan = swallowtail.Sht(12, mres=2, south_first=True)
    vector, coeffs = plan.fields("vector"), random_coefficients(plan, 5, 3, dtype=dtype)
    grids = vector.synthesis(tuple(coeffs.swapaxes(0, 1)))
    assert np.array_equal(np.stack(grids, 1), vector.synthesis(coeffs))
    assert np.array_equal(np.stack(vector.analysis(grids), 1), vector.analysis(np.stack(grids, 1)))


def test_a_plan_tells_its_symmetry_and_direction():
    plan = swallowtail.Sht(10, mres=3, south_first=True)
    assert (plan.mres, plan.south_first) == (3, True)
    assert (plan.mmax, plan.coefficient_count, plan.nlon) == (9, 11 + 8 + 5 + 2, 8)
    assert plan.index(7, 6) == 11 + 8 + 1
    with pytest.raises(ValueError, match="multiple of 3"):
        plan.index(7, 4)


@pytest.mark.long
def test_the_calls_of_a_dynamo_code_match_shtns():
    import shtns

    lmax, mres, nlat, nlon, m = 30, 3, 48, 32, 6
    peer = shtns.sht(lmax, lmax // mres, mres, nthreads=1)
    layout = shtns.SHT_THETA_CONTIGUOUS | shtns.SHT_SOUTH_POLE_FIRST | shtns.SHT_ROBERT_FORM
    peer.set_grid(nlat, nlon, shtns.sht_quick_init | layout, 0)
    plan = swallowtail.Sht(lmax, mres=mres, nlat=nlat, nlon=nlon, south_first=True)
    coeffs, whole = random_coefficients(plan, 3), np.full((3, nlon, nlat), np.nan)
    plan.fields("vector", robert_form=True, truncation=20).synthesis(
        coeffs, out=whole.swapaxes(1, 2)
    )
    assert relative_error(whole, np.array(peer.synth(*(coeffs * (peer.l <= 20))))) < 1e-13

    order = np.ascontiguousarray(coeffs[:, peer.m == m])
    alone = plan.fields("vector", robert_form=True, stage="legendre-order", order=m)
    expected = np.zeros((3, nlat), complex)
    peer.SHqst_to_spat_m(*order, *expected, m // mres)
    assert relative_error(alone.synthesis(order), expected) < 1e-13
    back = alone.analysis(expected)
    peer.spat_to_SHqst_m(*expected, *order, m // mres)
    assert relative_error(back, order) < 1e-13
