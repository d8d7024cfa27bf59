"""`swallowtail sht` on each grid, against ducc."""

import subprocess

import ducc0
import numpy as np
import pytest

from tools.arrays import relative_error
from tools.checkout import RELEASE

LMAX = 32
# ducc's name, and the rings from which its analysis is exact.
EQUAL_RINGS = {
    "gauss": ("GL", LMAX + 1),
    "clenshaw-curtis": ("CC", LMAX + 2),
    "fejer1": ("F1", LMAX + 1),
    "fejer2": ("F2", 2 * LMAX + 1),
    "driscoll-healy": ("DH", 2 * LMAX + 2),
    "mcewen-wiaux": ("MW", LMAX + 1),
}
CUBE = np.tril(np.random.default_rng(0).standard_normal((2, LMAX + 1, LMAX + 1)))
CUBE[1, :, 0] = 0
M, L = np.triu_indices(LMAX + 1)
ALM = (CUBE[0, L, M] - 1j * CUBE[1, L, M]) * (-1.0) ** M * np.sqrt(np.where(M, 2, 4) * np.pi)


def sht(folder, verb, array, *flags):
    np.save(folder / "in.npy", array)
    command = [RELEASE / "swallowtail", "sht", verb, "in.npy", "-o", "out.npy", *flags]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "warning" not in done.stderr
    return np.load(folder / "out.npy")


def on_rings(theta, nphi, phi0):
    nphi = nphi.astype(np.uint64)
    rings = {"theta": theta, "nphi": nphi, "phi0": phi0, "ringstart": np.cumsum(nphi) - nphi}
    return ducc0.sht.synthesis(alm=ALM[None], lmax=LMAX, spin=0, **rings)[0]


def check_both_ways(folder, expected, *flags):
    assert relative_error(sht(folder, "synth", CUBE, *flags), expected) < 1e-13
    found = sht(folder, "analyse", expected, *flags)
    assert relative_error(found[:, : LMAX + 1, : LMAX + 1], CUBE) < 1e-12
    return found.shape[1] - 1


@pytest.mark.parametrize("grid", EQUAL_RINGS)
def test_equal_rings(tmp_path, grid):
    geometry, nlat = EQUAL_RINGS[grid]
    shape = {"geometry": geometry, "ntheta": nlat, "nphi": 2 * LMAX + 2}
    expected = ducc0.sht.synthesis_2d(alm=ALM[None], lmax=LMAX, spin=0, **shape)[0]
    assert check_both_ways(tmp_path, expected, "--grid", grid) == LMAX


def test_healpix(tmp_path):
    rings = ducc0.healpix.Healpix_Base(LMAX // 2, "RING").sht_info()
    expected = on_rings(rings["theta"], rings["nphi"], rings["phi0"])
    assert check_both_ways(tmp_path, expected, "--grid", "healpix") == LMAX


def test_octahedral_by_name_and_as_a_list(tmp_path):
    north = 20 + 4 * np.arange(LMAX + 1)
    nphi = np.concatenate([north, north[::-1]])
    expected = on_rings(ducc0.misc.GL_thetas(len(nphi)), nphi, np.zeros(len(nphi)))
    assert check_both_ways(tmp_path, expected, "--grid", "octahedral") == LMAX
    np.savetxt(tmp_path / "rings.txt", nphi)
    assert check_both_ways(tmp_path, expected, "--rings", "rings.txt") > LMAX


def test_scattered_rings(tmp_path):
    random = np.random.default_rng(1)
    theta = np.pi * (np.arange(60) + random.uniform(0.2, 0.8, 60)) / 60
    nphi, phi0 = random.integers(70, 90, 60), random.uniform(-3, 3, 60)
    np.savetxt(tmp_path / "rings.txt", np.c_[theta, nphi, phi0], header="theta_rad nphi phi0")
    assert check_both_ways(tmp_path, on_rings(theta, nphi, phi0), "--rings", "rings.txt") > LMAX
