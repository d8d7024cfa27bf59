"""`swallowtail.healpix` against healpy."""

import healpy
import numpy as np
import pytest
from conftest import data_file
from numpy.testing import assert_allclose

import swallowtail
from swallowtail import healpix
from tools.arrays import relative_error

WMAP = "maps/wmap_band_iqumap_r9_7yr_W_v4_udgraded32{}.fits"


def gappy_sky(seed, nside=8):
    """I, Q and U, of which each lacks a belt and pixels of its own."""
    rng = np.random.default_rng(seed)
    sky = rng.standard_normal((3, 12 * nside**2))
    sky[:, 5 * nside**2 : 6 * nside**2] = healpy.UNSEEN
    return np.where(rng.random(sky.shape) < 0.1, healpy.UNSEEN, sky)


@pytest.mark.parametrize("variant", ["", "_masked"])
@pytest.mark.parametrize(("lmax", "iterations"), [(64, 3), (None, 3), (64, 0), (80, 7)])
def test_the_spectra_of_wmap(variant, lmax, iterations):
    sky = healpy.read_map(data_file(WMAP.format(variant)), field=None)
    wanted = healpy.anafast(sky, lmax=lmax, iter=iterations)
    assert_allclose(
        swallowtail.healpix_spectra(sky, lmax=lmax, iterations=iterations), wanted, rtol=1e-6
    )


@pytest.mark.parametrize("dtype", ["f8", ">f4"])
def test_every_form_of_a_gappy_sky(dtype):
    sky = gappy_sky(0).astype(dtype)
    wanted, nested = healpy.anafast(sky), healpy.reorder(sky, r2n=True)
    hidden = np.ma.array(np.where(sky < -1e30, np.nan, sky), mask=sky < -1e30)
    for form in sky, tuple(sky), healpy.ma(sky), hidden, list(hidden):
        assert_allclose(healpix.spectra(form), wanted, rtol=1e-9)
    assert_allclose(healpix.spectra([list(hidden)] * 2)[1], wanted, rtol=1e-9)
    assert_allclose(healpix.spectra(healpix.to_nested(list(hidden)), nest=True), wanted, rtol=1e-9)
    assert_allclose(healpix.spectra(nested, nest=True), wanted, rtol=1e-9)
    assert_allclose(healpix.spectra(sky[0]), wanted[0], rtol=1e-9)
    assert_allclose(
        healpix.spectra(sky, pol=False), [healpy.anafast(each) for each in sky], rtol=1e-9
    )
    assert_allclose(healpix.spectra([gappy_sky(1), sky])[1], wanted, rtol=1e-9)
    assert_allclose(
        healpix.spectra(sky, gappy_sky(1)), healpy.anafast(sky, gappy_sky(1)), rtol=1e-9
    )


@pytest.mark.parametrize(("nside", "mmax"), [(8, None), (8, 5), (6, None)])
def test_maps_to_coefficients_and_back(nside, mmax):
    sky = gappy_sky(2, nside)
    alm = healpix.map2alm(sky, 14, mmax=mmax)
    assert relative_error(alm, healpy.map2alm(sky, 14, mmax)) < 1e-12
    wanted = np.array(healpy.alm2map(alm, nside, 14, mmax))
    assert relative_error(healpix.alm2map(alm, nside, mmax=mmax), wanted) < 1e-12
    assert healpix.map2alm(sky.astype("f"), 14).dtype == np.complex64


def test_a_sky_without_the_wanted_degrees_has_not_diverged():
    skies = np.random.default_rng(340).standard_normal((400, 192))
    assert (
        abs(healpix.map2alm(skies - skies.mean(axis=1, keepdims=True), np.array(0))).max() < 1e-15
    )


def test_smoothing():
    sky = gappy_sky(3)
    wanted = np.array(healpy.smoothing(sky, 0.4))
    assert_allclose(healpix.smoothing(sky, 0.4), wanted, atol=1e-12)
    assert_allclose(healpix.smoothing(sky[1], 0.4), healpy.smoothing(sky[1], 0.4), atol=1e-12)
    nested = healpix.smoothing(healpy.ma(healpy.reorder(sky, r2n=True)), 0.4, nest=True)
    assert_allclose(healpix.to_ring(nested).filled(), wanted, atol=1e-12)


@pytest.mark.parametrize("nside", [1, 2, 64])
def test_the_two_orders(nside):
    pixels = np.arange(12 * nside**2)
    assert np.array_equal(healpix.to_nested(pixels), healpy.nest2ring(nside, pixels))
    assert np.array_equal(healpix.to_ring(pixels), healpy.ring2nest(nside, pixels))


@pytest.mark.parametrize(
    ("call", "text"),
    [
        (lambda: healpix.spectra(np.ones(50)), "12 nside²"),
        (lambda: healpix.spectra(np.ones(108), nest=True), "power of two; nside is 3"),
        (lambda: healpix.spectra(np.ones((2, 48)), pol=True), "polarisation needs"),
        (lambda: healpix.spectra(np.full(48, np.nan)), "UNSEEN"),
        (lambda: healpix.spectra(np.arange(48.0) % 5, lmax=30), "diverges"),
        (lambda: healpix.smoothing(np.ones(48), 60), "radians"),
        (lambda: healpix.alm2map(np.ones(4), 2), "fits no degree"),
    ],
)
def test_bad_input_is_named(call, text):
    with pytest.raises(ValueError, match=text):
        call()
