"""`swallowtail sht spectrum` of HEALPix maps with detail above the degree, against healpy."""

from pathlib import Path

import ducc0
import numpy as np
import pytest
from conftest import data_file
from numpy.testing import assert_allclose
from numpy.typing import NDArray
from seismic import Desk

WMAP = "maps/wmap_band_iqumap_r9_7yr_W_v4_udgraded32.fits"
NSIDE = 32
LMAX = 3 * NSIDE - 1
RINGS = ducc0.healpix.Healpix_Base(NSIDE, "RING").sht_info() | {"spin": 0}
Reals = NDArray[np.float64]


def spectrum(folder: Path, sky: Reals, flags: str = "") -> tuple[Reals, str]:
    """The command's C_l, and what it said."""
    np.save(folder / "sky.npy", sky)
    words = f"sht spectrum sky.npy --grid healpix --lmax {LMAX} {flags} -o power.npy"
    said = Desk(folder).run(words).stderr
    return np.load(folder / "power.npy") * 4 * np.pi / (2 * np.arange(LMAX + 1) + 1), said


def by_jacobi(sky: Reals) -> Reals:
    """C_l from quadrature and three of Jacobi's corrections, as HEALPix's own analysis has it."""
    orders, degrees = np.triu_indices(LMAX + 1)
    alm = np.zeros((1, len(degrees)), complex)
    for _ in range(4):
        misfit = sky - ducc0.sht.synthesis(alm=alm, lmax=LMAX, **RINGS)
        alm += ducc0.sht.adjoint_synthesis(map=misfit, lmax=LMAX, **RINGS) * 4 * np.pi / sky.size
    power = np.bincount(degrees, np.abs(alm[0]) ** 2 * np.where(orders, 2, 1))
    return power / (2 * np.arange(LMAX + 1) + 1)


@pytest.mark.parametrize("slope", [0, 2, 3])
def test_iteration_stops_before_it_magnifies_the_top_degrees(tmp_path: Path, slope: int) -> None:
    _, degrees = np.triu_indices(2 * LMAX + 1)
    alm = np.random.default_rng(slope).standard_normal((1, len(degrees), 2)) @ [1, 1j]
    sky = ducc0.sht.synthesis(alm=alm / (1 + degrees) ** (slope / 2), lmax=2 * LMAX, **RINGS)[0]
    found, said = spectrum(tmp_path, sky)
    assert_allclose(found, by_jacobi(sky), rtol=0.05)
    assert "iterating no longer helps" in said
    fitted, said = spectrum(tmp_path, sky, "--fit-tol 1e-10")
    assert "did not converge" in said
    assert fitted[-1] > 1.3 * found[-1]


def test_the_spectrum_of_wmap_is_that_of_healpy(tmp_path: Path) -> None:
    healpy = pytest.importorskip("healpy")
    sky = healpy.read_map(data_file(WMAP), dtype=float)
    found, said = spectrum(tmp_path, sky)
    assert_allclose(found, healpy.anafast(sky, lmax=LMAX), rtol=0.015)
    assert "after 3 iterations" in said
    assert "iterating no longer helps" in said
