"""The four spherical harmonic transforms against ducc0."""

import ducc0
import numpy as np
import pytest
from direct_rings import DirectRings

import swallowtail
from tools.arrays import random_coefficients, relative_error

PRECISIONS = [pytest.param(np.float64, 1e-12, id="f64"), pytest.param(np.float32, 1e-5, id="f32")]


def thin(n):
    """The grid of 2N by 4N - 1 points, each half a step from longitude 0."""
    return {"lmax": 2 * n - 1, "nlat": 2 * n, "nlon": 4 * n - 1, "phi0": np.pi / (4 * n - 1)}


SHAPES = [
    *({"lmax": lmax} for lmax in (0, 1, 2, 3, 15, 16, 31, 64, 100, 255)),
    {"lmax": 40, "mmax": 17},
    {"lmax": 41, "mmax": 1, "nlon": 3},
    {"lmax": 20, "mmax": 0, "nlat": 21, "nlon": 1},
    {"lmax": 30, "nlat": 47, "nlon": 61},
    {"lmax": 30, "nlat": 90, "nlon": 257, "phi0": -2.5},
    {"lmax": 77, "mmax": 50, "nlat": 79, "nlon": 202, "phi0": 0.3},
    *map(thin, (1, 8, 33, 128)),
]


def reference(plan, transform, source, phi0):
    """ducc0's result, in double precision."""
    shared = {"spin": 0, "lmax": plan.lmax, "mmax": plan.mmax, "geometry": "GL", "phi0": phi0}
    function = getattr(ducc0.sht, f"{transform}_2d")
    if np.iscomplexobj(source):
        shape = {"ntheta": plan.nlat, "nphi": plan.nlon}
        fields = [function(alm=alm[None].astype(complex), **shape, **shared) for alm in source]
    else:
        fields = [function(map=grid[None].astype(float), **shared) for grid in source]
    return np.concatenate(fields)


def reference_with_exact_caps(plan, transform, source, phi0):
    """The same for one field, with direct sums on the 16 rings at each pole.

    The other two transforms weight those rings so lightly that ducc0 serves as it is.
    """
    caps = DirectRings(plan, phi0, np.arange(16))
    if transform == "adjoint_synthesis":
        rest = source.copy()
        rest[0, caps.rows] = 0
        from_caps = caps.adjoint_synthesis(source[0, caps.rows].astype(float))
        return reference(plan, transform, rest, phi0) + from_caps
    result = reference(plan, transform, source, phi0)
    if transform == "synthesis":
        result[0, caps.rows] = caps.synthesis(source[0])
    return result


def check_against_ducc(settings, real, tolerance, fields=1, reference=reference):
    plan = swallowtail.Sht(**settings)
    coeffs = random_coefficients(plan, fields, dtype=np.result_type(real, np.complex64))
    # Noise is not band-limited, so it also shows that we alias as ducc0 does.
    noise = np.random.default_rng(1).standard_normal((fields, plan.nlat, plan.nlon), real)
    sources = {
        "synthesis": coeffs,
        "adjoint_analysis": coeffs,
        "analysis": noise,
        "adjoint_synthesis": noise,
    }
    errors = {}
    for transform, source in sources.items():
        result = getattr(plan, transform)(source)
        expected = reference(plan, transform, source, settings.get("phi0", 0))
        errors[transform] = relative_error(result, expected)
        if transform == "synthesis":
            errors["round trip"] = relative_error(plan.analysis(result), coeffs)
    print(errors)
    assert all(error <= tolerance for error in errors.values()), errors


@pytest.mark.parametrize(("real", "tolerance"), PRECISIONS)
@pytest.mark.parametrize("shape", SHAPES, ids=lambda shape: "-".join(map(str, shape.values())))
def test_every_shape(shape, real, tolerance, simd):
    check_against_ducc(shape | {"simd": simd}, real, tolerance)


@pytest.mark.parametrize(("real", "tolerance"), PRECISIONS)
@pytest.mark.parametrize(("fields", "batch"), [(2, 1), (5, 5), (9, 4)])
def test_several_fields(fields, batch, real, tolerance, simd):
    settings = {"lmax": 45, "mmax": 38, "phi0": 1.0, "batch": batch, "simd": simd}
    check_against_ducc(settings, real, tolerance, fields)


def test_orders_that_underflow(simd):
    check_against_ducc({"lmax": 1023, "simd": simd}, np.float64, 1e-12)


@pytest.mark.parametrize(("real", "tolerance"), PRECISIONS)
@pytest.mark.parametrize("shape", [{"lmax": 2047}, thin(1024)], ids=["default", "thin"])
def test_degree_2047(shape, real, tolerance):
    check_against_ducc(shape, real, tolerance, reference=reference_with_exact_caps)


def test_degree_2047_against_ducc_at_the_poles_too():
    """ducc0's polar rings alone put it up to 1.7e-12 from direct sums."""
    check_against_ducc({"lmax": 2047}, np.float64, 3e-12)


@pytest.mark.long
def test_degree_8191():
    """Direct sums on one ring from each band, weighted by its width, estimate the grid's error."""
    plan = swallowtail.Sht(8191, threads=2)
    edges = [*range(8), *2 ** np.arange(3, 12), 3072, 4064, 4092, 4095, 4096]
    direct, weights = DirectRings.in_bands(plan, edges)

    coeffs = random_coefficients(plan, 1)
    grid = plan.synthesis(coeffs)
    noise = np.zeros_like(grid)
    rings = weights * np.random.default_rng(1).standard_normal((len(weights), plan.nlon))
    noise[0, direct.rows] = rings
    errors = [
        relative_error(plan.analysis(grid), coeffs),
        relative_error(weights * grid[0, direct.rows], weights * direct.synthesis(coeffs[0])),
        relative_error(plan.adjoint_synthesis(noise)[0], direct.adjoint_synthesis(rings)),
    ]
    print(errors)
    assert all(error <= 3e-12 for error in errors), errors


@pytest.mark.long
def test_degree_8191_against_ducc():
    """On every ring, within ducc0's own error, which is 1.8e-11."""
    check_against_ducc({"lmax": 8191, "threads": 2}, np.float64, 2.5e-11)


@pytest.mark.long
def test_degree_8191_in_single_precision():
    check_against_ducc({"lmax": 8191, "threads": 2}, np.float32, 1e-5)


@pytest.mark.parametrize("threads", [None, 2, 3])
def test_threads_do_not_change_the_bits(threads):
    serial, parallel = swallowtail.Sht(100), swallowtail.Sht(100, threads=threads)
    coeffs = random_coefficients(serial, 2)
    grid = serial.synthesis(coeffs)
    assert np.array_equal(parallel.synthesis(coeffs), grid)
    assert np.array_equal(parallel.analysis(grid), serial.analysis(grid))


def test_plan_reports_its_shape(simd):
    plan = swallowtail.Sht(10, mmax=4, phi0=0.25, simd=simd)
    assert (plan.lmax, plan.mmax, plan.nlat, plan.nlon, plan.simd) == (10, 4, 11, 10, simd)
    assert (plan.coefficient_count, plan.grid_shape, plan.phi0) == (45, (11, 10), 0.25)
    assert plan.index(10, 4) == 44


@pytest.mark.parametrize("n", [1, 2, 3, 64, 4097])
def test_gauss_nodes(n):
    nodes, weights = swallowtail.spectral.gauss_legendre(n)
    assert np.abs(nodes - np.cos(ducc0.misc.GL_thetas(n))).max() < 1e-15
    assert np.abs(weights * 2 * np.pi / ducc0.misc.GL_weights(n, 1) - 1).max() < 1e-14
    assert abs(weights.sum() - 2) < 1e-14
