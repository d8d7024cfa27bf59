"""The stencil, surface, attenuation, density and spacings of `swallowtail helmholtz`."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.special import hankel1
from seismic import Desk

import swallowtail

WORDS = "helmholtz --speed c.npy --frequency 12"
K = 2 * np.pi * 12 / 1500


@pytest.fixture
def desk(tmp_path):
    np.save(tmp_path / "c.npy", np.full((61, 41), 1500.0))
    return Desk(tmp_path)


@pytest.mark.parametrize(
    ("spacing", "flags", "k", "mirror"),
    [
        ((25, 25), "", K, 0),
        ((25, 15), "", K, 0),
        ((25, 15), "--free-surface --density 1000", K, -1),
        ((20, 25), "--quality 30", K * (1 + 1j / 60), 0),
    ],
)
def test_a_point_source_gives_the_hankel_function(desk, spacing, flags, k, mirror):
    words = f"{WORDS} --stencil compact --source 8,6 --spacing {spacing[0]},{spacing[1]} {flags}"
    x, z = np.indices((61, 41))[:, 16:]
    direct, image = (np.hypot(spacing[0] * (x - 8), spacing[1] * (z - at)) for at in (6, -6))
    exact = 0.25j * (hankel1(0, k * direct) + mirror * hankel1(0, k * image))
    assert np.linalg.norm(desk.array(words)[16:] - exact) < 0.03 * np.linalg.norm(exact)


def test_files_of_properties_give_what_the_package_does(desk):
    speed, quality, density = np.random.default_rng(1).uniform(1, 1.5, (3, 21, 16))
    for name, array in {"c": 1500 * speed, "q": 40 * quality, "rho": density}.items():
        np.save(desk / f"{name}.npy", array)
    found = desk.array(f"{WORDS} --spacing 10,6 --source 5,4 --quality q.npy --density rho.npy")
    plan = swallowtail.Helmholtz(
        1500 * speed, (10, 6), 24 * np.pi, quality=40 * quality, density=density
    )
    source = np.zeros((21, 16))
    source[5, 4] = 1 / 60
    assert_allclose(found, plan.solve(source), atol=1e-9)


def test_a_plane_wave_keeps_true_distances(desk):
    x, z = np.indices((61, 41))
    found = desk.array(f"{WORDS} --spacing 10,4 --angle 30 --total")
    assert_allclose(found, np.exp(1j * K * (10 * x * 0.75**0.5 + 4 * z / 2)), atol=1e-9)


@pytest.mark.parametrize(
    ("flags", "is_named"),
    [
        ("--spacing 25", True),
        ("--spacing 2", False),
        ("--spacing 25 --stencil compact", False),
        ("--spacing 25 --method polarized-traces", True),
        ("--spacing 25 --method lippmann-schwinger", False),
    ],
)
def test_the_compact_stencil_is_named_where_it_would_help(desk, flags, is_named):
    assert ("--stencil compact" in desk.notes(f"{WORDS} --source 8,6 {flags}")) == is_named


@pytest.mark.parametrize(
    ("flags", "status", "cause"),
    [
        ("--spacing 5,5,5 --source 1,1", 1, "3 distances, but the medium has 2 axes"),
        ("--spacing 5,0.01 --source 1,1", 1, "100 times"),
        ("--spacing 5,40 --source 1,1", 1, "3.12 points per wavelength"),
        ("--spacing 5 --source 1,1 --quality 0.5", 2, "--quality is 0.5"),
        ("--spacing 5 --source 1,1 --density -1", 2, "--density is -1"),
        ("--spacing 5 --source 1,1 --density hole.npy", 1, "hole.npy: the density at [2, 7] is 0"),
        ("--spacing 5 --source 1,1 --quality turned.npy", 1, "[41, 61], but the speed's"),
        ("--spacing 5 --source 1,1 --quality old.npy", 1, "also the input"),
        ("--spacing 5 --angle 0 --free-surface", 1, "an incident field takes no"),
        ("--spacing 5 --source 1,1 --stencil compact --method lippmann-schwinger", 1, "a stencil"),
    ],
)
def test_refusals(desk, flags, status, cause):
    values = np.ones((61, 41))
    np.save(desk / "turned.npy", values.T)
    values[2, 7] = 0
    np.save(desk / "hole.npy", values)
    assert cause in desk.refusal(f"{WORDS} {flags}", status=status)
