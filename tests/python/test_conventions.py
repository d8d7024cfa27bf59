"""Each recipe of docs/fields.md, against the library that it imitates."""

import importlib

import ducc0
import numpy as np
import pytest

import swallowtail
from tools.arrays import relative_error
from tools.checkout import ROOT

L = 15
COUNT = (L + 1) * (L + 2) // 2
DEGREES = np.triu_indices(L + 1)[1]
PAGE = "".join((ROOT / "docs" / name).read_text() for name in ("fields.md", "moving.md"))


def peer(name):
    """Imported late, since only `make test-long` installs all of these."""
    return importlib.import_module(name)


def random(*shape):
    return np.random.default_rng(0).standard_normal(shape)


def random_alm(sets=1, lowest=0):
    alm = random(sets, 2 * COUNT).view(complex)
    alm[:, : L + 1].imag = 0
    alm[:, lowest > DEGREES] = 0
    return alm


def agree(plan, coefficients, grid, **settings):
    """Requires that each of the peer's two arrays gives the other, in the same layout."""
    fields = plan.fields(**settings)
    found = fields.synthesis(coefficients, out=np.full_like(grid, np.nan))
    assert relative_error(found, grid) < 1e-12
    found = fields.analysis(grid, out=np.full_like(coefficients, np.nan))
    assert relative_error(found, coefficients) < 1e-12


def require_on_page(*values):
    for value in values:
        assert abs(value) > 0.01
        assert f"{value:.12f}" in PAGE


@pytest.mark.parametrize("spin", [0, 1, 2])
@pytest.mark.parametrize(
    ("geometry", "grid"),
    [
        ("GL", "gauss"),
        ("CC", "clenshaw-curtis"),
        ("F1", "fejer1"),
        ("F2", "fejer2"),
        ("DH", "driscoll-healy"),
        ("MW", "mcewen-wiaux"),
    ],
)
def test_ducc(geometry, grid, spin):
    plan, alm = swallowtail.Sht(L, grid=grid, phi0=0.3), random_alm(2 if spin else 1, spin)
    shape = {"geometry": geometry, "ntheta": plan.nlat, "nphi": plan.nlon, "phi0": 0.3}
    maps = ducc0.sht.synthesis_2d(alm=alm, lmax=L, spin=spin, **shape)
    agree(plan, alm, maps, kind="spin", spin=spin)


def test_ducc_gradient():
    plan, alm = swallowtail.Sht(L), random_alm(lowest=1)
    shape = {"geometry": "GL", "ntheta": plan.nlat, "nphi": plan.nlon}
    maps = ducc0.sht.synthesis_2d(alm=alm, lmax=L, spin=1, mode="DERIV1", **shape)
    agree(plan, alm[0], maps, kind="gradient")


def test_fields_innermost():
    plan, alm = swallowtail.Sht(L), random_alm(3)
    shape = {"geometry": "GL", "ntheta": plan.nlat, "nphi": plan.nlon}
    maps = np.stack([ducc0.sht.synthesis_2d(alm=a[None], lmax=L, spin=0, **shape)[0] for a in alm])
    # Fortran's coeffs(fields, count) and grid(fields, nlon, nlat).
    coefficients, grid = np.asfortranarray(alm), np.asfortranarray(maps.transpose(0, 2, 1))
    agree(plan, coefficients, grid.transpose(0, 2, 1))
    agree(plan, coefficients, np.asfortranarray(maps))


@pytest.mark.long
def test_healpy():
    healpy, plan = peer("healpy"), swallowtail.Sht(L, grid="healpix", nside=8)
    alm = random_alm(3, lowest=2)
    maps = healpy.alm2map(alm, 8, pol=True)
    agree(plan, alm[0], maps[0])
    agree(plan, alm[1:], maps[1:], kind="spin", spin=2)
    slopes = healpy.alm2map_der1(alm[0], 8)[1:]
    agree(plan, alm[0], slopes, kind="gradient")
    for spin in (1, 3):
        pair = random_alm(2, lowest=spin)
        maps = np.array(healpy.alm2map_spin(pair, 8, spin, L))
        agree(plan, pair, maps, kind="spin", spin=spin)

    noise = random(768)
    for theirs, ours in [(0, 0), (30, 100)]:
        expected = healpy.map2alm(noise, lmax=L, iter=theirs)
        found = plan.fields(iterations=ours).analysis(noise)
        assert relative_error(found, expected) < 1e-12


@pytest.mark.long
def test_healpy_snippet():
    healpy, alm = peer("healpy"), np.zeros((3, 10), complex)
    alm[1, healpy.Alm.getidx(3, 3, 1)] = 1
    require_on_page(*healpy.alm2map(alm, 2, pol=True)[1:, 5])


SHTNS_NORMS = {
    "sht_orthonormal": "orthonormal",
    "sht_fourpi": "4pi",
    "sht_schmidt": "schmidt",
}


def shtns_plan(norm=0, flags=None, lmax=L, shape=(32, 36)):
    shtns = peer("shtns")
    plan = shtns.sht(lmax, lmax, 1, norm, 1)
    plan.set_grid(
        *shape, shtns.sht_quick_init | shtns.SHT_PHI_CONTIGUOUS if flags is None else flags, 0
    )
    return plan


@pytest.mark.long
@pytest.mark.parametrize("phase", [True, False])
@pytest.mark.parametrize("norm", SHTNS_NORMS)
def test_shtns_norms(norm, phase):
    shtns, plan = peer("shtns"), swallowtail.Sht(L, nlat=32, nlon=36)
    flags = getattr(shtns, norm) | (0 if phase else shtns.SHT_NO_CS_PHASE)
    theirs, settings = (
        shtns_plan(flags),
        {"normalisation": SHTNS_NORMS[norm], "condon_shortley": phase},
    )
    (alm,), pair = random_alm(), random_alm(2, lowest=1)
    agree(plan, alm, theirs.synth(alm), **settings)
    agree(plan, pair, np.array(theirs.synth(*pair)), kind="potentials", **settings)
    agree(plan, pair[0], np.array(theirs.synth_grad(pair[0])), kind="gradient", **settings)
    real = shtns_plan(flags | shtns.SHT_REAL_NORM)
    cilm = np.zeros((2, L + 1, L + 1))
    cilm[:, real.l, real.m] = alm.real, -alm.imag
    agree(plan, cilm, real.synth(alm), real_coefficients=True, **settings)
    zlm = random(2 * (L + 1) ** 2).view(complex)
    agree(plan, zlm, theirs.synth_cplx(zlm), kind="complex-scalar", **settings)


@pytest.mark.long
@pytest.mark.parametrize(
    ("kind", "grid"),
    [
        ("sht_gauss", "gauss"),
        ("sht_reg_fast", "fejer1"),
        ("sht_reg_poles", "clenshaw-curtis"),
    ],
)
def test_shtns_grids_and_layouts(kind, grid):
    shtns, (alm,) = peer("shtns"), random_alm()
    plan = swallowtail.Sht(L, grid=grid, nlat=32, nlon=36)
    rows, columns = (
        shtns_plan(flags=getattr(shtns, kind) | layout).synth(alm)
        for layout in (shtns.SHT_PHI_CONTIGUOUS, shtns.SHT_THETA_CONTIGUOUS)
    )
    agree(plan, alm, rows)
    agree(plan, alm, columns.T)


@pytest.mark.long
def test_shtns_snippet():
    shtns = peer("shtns")
    norm, layout = shtns.sht_schmidt | shtns.SHT_NO_CS_PHASE, shtns.SHT_THETA_CONTIGUOUS
    theirs, pair = (
        shtns_plan(norm, shtns.sht_reg_fast | layout, 3, (32, 8)),
        np.zeros((2, 10), complex),
    )
    pair[1, theirs.idx(2, 1)] = 1
    require_on_page(*np.array(theirs.synth(*pair))[:, 1, 5])


SHTOOLS_NORMS = {
    1: "4pi",
    2: "schmidt",
    4: "orthonormal",
}


@pytest.mark.long
@pytest.mark.parametrize("order", ["F", "C"])
@pytest.mark.parametrize("csphase", [1, -1])
@pytest.mark.parametrize("norm", SHTOOLS_NORMS)
def test_shtools(norm, csphase, order):
    # The Fortran routines, since pyshtools would otherwise call ducc.
    shtools, theirs = peer("pyshtools").backends.shtools, {"norm": norm, "csphase": csphase}
    cilm = np.tril(random(2, L + 1, L + 1))
    cilm[1, :, 0] = 0
    settings = {"normalisation": SHTOOLS_NORMS[norm], "condon_shortley": csphase == -1}
    settings |= {"real_coefficients": True}
    grids = [
        (
            swallowtail.Sht(L, nlon=2 * L + 1),
            shtools.MakeGridGLQ(cilm, shtools.SHGLQ(L)[0], **theirs),
        )
    ]
    for sampling in (1, 2):
        plan = swallowtail.Sht(L, grid="driscoll-healy", nlon=sampling * (2 * L + 2))
        grids.append((plan, shtools.MakeGridDH(cilm, sampling=sampling, **theirs)))
    for plan, grid in grids:
        agree(plan, np.array(cilm, order=order), np.array(grid, order=order), **settings)


@pytest.mark.long
def test_shtools_snippet():
    cilm = np.zeros((2, 4, 4))
    cilm[0, 2, 1], cilm[1, 3, 2] = 1, 2
    require_on_page(peer("pyshtools").backends.shtools.MakeGridDH(cilm, sampling=2)[3, 5])
