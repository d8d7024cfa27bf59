"""The four spherical harmonic transforms against ducc0."""

import ctypes

import ducc0
import numpy as np
import pytest
from direct_rings import DirectRings

from tools.arrays import relative_error
from tools.library import Sht, buffer, check, options, sizes, swt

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
    plan = Sht(**settings)
    coeffs = plan.random_coefficients(fields).astype(np.result_type(real, np.complex64))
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
        result = plan.apply(transform, source)
        expected = reference(plan, transform, source, settings.get("phi0", 0))
        errors[transform] = relative_error(result, expected)
        if transform == "synthesis":
            errors["round trip"] = relative_error(plan.apply("analysis", result), coeffs)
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
    plan = Sht(lmax=8191, threads=2)
    edges = [*range(8), *2 ** np.arange(3, 12), 3072, 4064, 4092, 4095, 4096]
    direct, weights = DirectRings.in_bands(plan, edges)

    coeffs = plan.random_coefficients()
    grid = plan.apply("synthesis", coeffs)
    noise = np.zeros_like(grid)
    rings = weights * np.random.default_rng(1).standard_normal((len(weights), plan.nlon))
    noise[0, direct.rows] = rings
    errors = [
        relative_error(plan.apply("analysis", grid), coeffs),
        relative_error(weights * grid[0, direct.rows], weights * direct.synthesis(coeffs[0])),
        relative_error(plan.apply("adjoint_synthesis", noise)[0], direct.adjoint_synthesis(rings)),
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


@pytest.mark.parametrize("threads", [0, 2, 3])
def test_threads_do_not_change_the_bits(threads):
    serial, parallel = Sht(lmax=100), Sht(lmax=100, threads=threads)
    coeffs = serial.random_coefficients(2)
    grid = serial.apply("synthesis", coeffs)
    assert np.array_equal(parallel.apply("synthesis", coeffs), grid)
    assert np.array_equal(parallel.apply("analysis", grid), serial.apply("analysis", grid))


@pytest.mark.parametrize("offset", [0, 1, 7, 8, 33, 63])
def test_plan_in_caller_memory_at_any_address(offset):
    (size,) = sizes(swt.sht_plan_bytes, ctypes.byref(options("sht", lmax=33)))
    memory = np.full(size + 128, 0xA5, np.uint8)
    plan = Sht(memory[offset : offset + size], lmax=33)
    check(swt.sht_destroy(plan.handle))  # leaves it usable
    coeffs = plan.random_coefficients()
    assert np.array_equal(plan.apply("synthesis", coeffs), Sht(lmax=33).apply("synthesis", coeffs))
    assert set(memory[:offset]) | set(memory[offset + size :]) == {0xA5}


def test_plan_reports_its_shape(simd):
    plan, level = Sht(lmax=10, mmax=4, simd=simd), ctypes.c_int()
    check(swt.sht_simd(plan.handle, ctypes.byref(level)))
    assert (plan.lmax, plan.mmax, plan.nlat, plan.nlon, level.value) == (10, 4, 11, 10, simd)
    assert sizes(swt.sht_lengths, plan.handle, 3, count=2) == [3 * 45, 3 * 110]
    assert sizes(swt.sht_coefficient_index, 10, 10, 4) == [44]


@pytest.mark.parametrize("lmax", [255, 1023, 2047])
def test_plan_and_scratch_take_at_most_two_grids(lmax):
    plan = Sht(lmax=lmax)
    (stored,) = sizes(swt.sht_stored_bytes, plan.handle)
    assert stored > 0
    assert stored + plan.scratch(1).size <= 2 * 8 * plan.nlat * plan.nlon


@pytest.mark.parametrize(("lmax", "count"), [(24575, 302_002_176), (65535, 2_147_516_416)])
def test_sizes_past_32_bits_do_not_wrap(lmax, count):
    assert sizes(swt.sht_coefficient_count, lmax, swt.ALL_ORDERS) == [count]
    assert sizes(swt.sht_coefficient_index, lmax, lmax, lmax) == [count - 1]
    (size,) = sizes(swt.sht_plan_bytes, ctypes.byref(options("sht", lmax=lmax)))
    assert 8 * lmax < size < 16 * (lmax + 1) * (2 * lmax + 2)


@pytest.mark.parametrize("n", [1, 2, 3, 64, 4097])
def test_gauss_nodes(n):
    nodes, weights = np.empty(n), np.empty(n)
    check(swt.gauss_legendre(n, *buffer(nodes), *buffer(weights)))
    assert np.abs(nodes - np.cos(ducc0.misc.GL_thetas(n))).max() < 1e-15
    assert np.abs(weights * 2 * np.pi / ducc0.misc.GL_weights(n, 1) - 1).max() < 1e-14
    assert abs(weights.sum() - 2) < 1e-14
