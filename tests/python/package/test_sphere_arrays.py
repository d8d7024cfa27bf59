"""The arrays that the sphere's transforms take: their shapes, types and layouts."""

import itertools
import tracemalloc

import ducc0
import numpy as np
import pytest

import swallowtail
from tools.arrays import random_coefficients, relative_error

LMAX = 12
PLAN = swallowtail.Sht(LMAX, nlat=15, nlon=27)


def by_ducc(alm, spin=0):
    flat = alm.reshape(-1, 2 if spin else 1, alm.shape[-1])
    sizes = {"lmax": LMAX, "ntheta": 15, "nphi": 27, "geometry": "GL", "spin": spin}
    grids = [ducc0.sht.synthesis_2d(alm=each, **sizes) for each in flat]
    return np.reshape(grids, (*alm.shape[:-1], 15, 27))


def scrambled(values, rng):
    """The same values with their axes in any order in memory, and with gaps or backwards."""
    order, steps = rng.permutation(values.ndim), rng.choice([1, 1, 1, 2, 3, -1], values.ndim)
    extents = np.abs(steps) * values.shape + rng.integers(0, 2, values.ndim)
    memory = np.full(extents[order], np.nan, values.dtype).transpose(np.argsort(order))
    view = memory[tuple(slice(None, None, step) for step in steps)][tuple(map(slice, values.shape))]
    view[...] = values
    return view, memory


@pytest.mark.parametrize("seed", range(60))
def test_any_layout_gives_the_same_fields(seed):
    rng = np.random.default_rng(seed)
    lead, spin = [(), (1,), (5,), (9,), (2, 3)][seed % 5], 2 * (seed % 2)
    alm = random_coefficients(PLAN, *lead, *([2] if spin else []), seed=seed)
    alm[..., PLAN.degrees_and_orders()[0] < spin] = 0
    grid, fields = by_ducc(alm, spin), PLAN.fields("spin", spin=spin)
    is_single = seed % 3 == 0
    for transform, given, wanted in [(fields.synthesis, alm, grid), (fields.analysis, grid, alm)]:
        if is_single:
            given, wanted = (a.astype("F" if np.iscomplexobj(a) else "f") for a in (given, wanted))
        source, _ = scrambled(given, rng)
        out, memory = scrambled(np.zeros_like(wanted), rng)
        assert transform(source, out=out) is out
        assert np.count_nonzero(~np.isnan(memory)) == out.size
        for result in out, transform(source):
            assert result.dtype == wanted.dtype
            assert relative_error(result, wanted) < (1e-5 if is_single else 1e-13)
        if spin:
            sources = tuple(np.moveaxis(source, len(lead), 0))
            for outs in None, tuple(np.moveaxis(out, len(lead), 0)), out:
                out[...] = 0
                found = transform(sources, out=outs)
                found = np.stack(found, len(lead)) if type(found) is tuple else found
                assert relative_error(found, wanted) < (1e-5 if is_single else 1e-13)


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_strided_arrays_are_not_copied(order):
    plan = swallowtail.Sht(63)
    extents = np.array([16, 64, 2 * 128])
    u, v = (np.ones(extents[list(order)]).transpose(np.argsort(order))[..., ::2] for _ in "uv")
    alm = tuple(np.empty((plan.coefficient_count, 16), complex).T for _ in "uv")
    winds = plan.fields("winds")

    def run():
        plan.analysis(u, out=alm[0])
        plan.synthesis(alm[0], out=u)
        winds.analysis((u, v), out=alm)
        winds.synthesis(alm, out=(u, v))

    run()
    tracemalloc.start()
    run()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < u.nbytes / 100


def test_what_people_have_reads_as_a_clean_array():
    clean = np.random.default_rng(0).integers(-9, 9, PLAN.grid_shape).astype(float)
    unaligned = np.empty(clean.nbytes + 1, np.uint8)[1:].view(float).reshape(clean.shape)
    unaligned[...] = clean
    frozen = clean.copy()
    frozen.flags.writeable = False
    forms = [
        clean.tolist(),
        clean.astype(">f8"),
        clean.astype(np.int16),
        clean.astype(np.longdouble),
    ]
    for form in [*forms, unaligned, frozen, np.ma.array(clean, mask=False)]:
        assert np.array_equal(PLAN.analysis(form), PLAN.analysis(clean))
    for form in clean.astype(">f4"), clean.astype(np.float16):
        assert np.array_equal(PLAN.analysis(form), PLAN.analysis(clean.astype(np.float32)))
    repeated = PLAN.analysis(np.broadcast_to(clean, (3, *clean.shape)))
    assert relative_error(repeated[2], PLAN.analysis(clean)) < 1e-14
    assert PLAN.analysis(np.empty((0, 4, *clean.shape))).shape == (0, 4, PLAN.coefficient_count)
    assert PLAN.synthesis(PLAN.analysis(clean), out=unaligned) is unaligned
    assert np.array_equal(unaligned, PLAN.synthesis(PLAN.analysis(clean)))


def test_out_may_overlap_the_input():
    alm = random_coefficients(PLAN)
    grid = PLAN.synthesis(alm)
    out = grid.reshape(-1)[: 2 * len(alm)].view(complex)
    assert relative_error(PLAN.analysis(grid, out=out), alm) < 1e-13
    theta, phi = PLAN.coordinates()
    assert (
        relative_error(
            swallowtail.Scattered(LMAX).synthesis(alm, theta, phi, out=phi), by_ducc(alm)
        )
        < 1e-11
    )


def test_real_coefficients_have_the_shape_of_shtools():
    fields = PLAN.fields(real_coefficients=True, normalisation="schmidt", condon_shortley=False)
    theta, phi = PLAN.coordinates()
    wanted = np.zeros((2, LMAX + 1, LMAX + 1))
    wanted[0, 1, 0], wanted[1, 1, 1] = 2, 3
    grid = 2 * np.cos(theta) + 3 * np.sin(theta) * np.sin(phi)
    assert relative_error(fields.analysis(grid, out=np.full_like(wanted, np.nan)), wanted) < 1e-14
    assert relative_error(fields.synthesis(np.asfortranarray(wanted)), grid) < 1e-14


def test_the_stages_make_the_whole():
    alm = random_coefficients(PLAN, 2)
    fourier = PLAN.fields(stage="legendre").synthesis(alm)
    assert relative_error(fourier, np.fft.rfft(by_ducc(alm), norm="forward")[..., :13].mT) < 1e-13
    assert relative_error(PLAN.fields(stage="fourier").synthesis(fourier), by_ducc(alm)) < 1e-13
    order = PLAN.fields(stage="legendre-order", order=3)
    assert (
        relative_error(order.synthesis(alm[:, PLAN.degrees_and_orders()[1] == 3]), fourier[:, 3])
        < 1e-13
    )


@pytest.mark.parametrize(
    "options",
    [{"mres": 3}, {"south_first": True, "phi0": 0.4}, {"nside": 4}, {"grid": "octahedral"}],
)
def test_coordinates_and_indices_describe_the_arrays(options):
    plan = swallowtail.Sht(6, **options)
    theta, phi = plan.coordinates()
    l, m = plan.degrees_and_orders()
    assert [plan.index(*each) for each in zip(l, m, strict=True)] == list(range(len(l)))
    sectoral = -np.sqrt(35 / (16 * np.pi)) * np.sin(theta) ** 3 * np.cos(3 * phi)
    assert relative_error(plan.synthesis((l == 3) & (m == 3)), sectoral) < 1e-14


@pytest.mark.parametrize(
    ("nlat", "nlon", "grid"),
    [
        (73, 144, "clenshaw-curtis"),
        (72, 144, "fejer1"),
        (74, 146, "clenshaw-curtis"),
        (20, 30, "fejer1"),
    ],
)
def test_latlon_is_the_grid_that_the_command_takes(nlat, nlon, grid):
    assert swallowtail.Sht(5, nlat=nlat, nlon=nlon, grid="latlon").grid == grid


def test_an_analysis_that_does_not_converge_says_so():
    plan = swallowtail.Sht(23, nside=8)
    noise = np.random.default_rng(0).standard_normal(plan.grid_shape)
    with pytest.warns(swallowtail.ConvergenceWarning, match="stalled after") as caught:
        plan.analysis(noise)
    assert caught[0].filename == __file__
    alm, report = plan.analysis_with_report(noise)
    assert not report.converged
    assert report.residual == pytest.approx(relative_error(plan.synthesis(alm), noise))


class Variable:
    """As netCDF4's."""

    def __array__(self, dtype=None, copy=None):
        return np.ma.masked_equal(GRID, 0)


GRID = np.zeros(PLAN.grid_shape)
ALM = np.zeros(PLAN.coefficient_count, complex)


@pytest.mark.parametrize(
    ("call", "error", "text"),
    [
        (lambda: swallowtail.Sht(7, mmax=9), ValueError, "mmax is 9, lmax is 7"),
        (lambda: swallowtail.Sht(7, nlat=3), ValueError, "nlat"),
        (lambda: swallowtail.Sht(70000), ValueError, "65535"),
        (lambda: swallowtail.Sht(-1), ValueError, "`lmax` is -1"),
        (lambda: swallowtail.Sht(2**64 + 3), ValueError, "too large"),
        (lambda: swallowtail.Sht(7.5), TypeError, "`lmax` must be an integer"),
        (lambda: swallowtail.Sht(7, nlat=0), ValueError, "`nlat` is 0"),
        (lambda: swallowtail.Sht(7, grid="gaus"), ValueError, "'gauss', 'clenshaw-curtis'"),
        (lambda: swallowtail.Sht(7, nlats=9), TypeError, "'nlats'; the options are nlat"),
        (lambda: swallowtail.Sht(7, tolerance="1e-3"), TypeError, "real number"),
        (lambda: swallowtail.Sht(7, tolerance=1e-30), ValueError, "the least here is"),
        (lambda: swallowtail.Sht(7, colatitudes=[1, 2], ring_phi0=[0]), ValueError, "lengths"),
        (lambda: swallowtail.Sht(99, method="butterfly", memory_budget=9), MemoryError, "budget"),
        (lambda: PLAN.fields(truncation=0), ValueError, "`truncation` is 0"),
        (lambda: PLAN.fields("winds", radius=0), ValueError, "`radius` is 0"),
        (lambda: PLAN.analysis(GRID.T), ValueError, r"\(27, 15\), but .* \(\.\.\., 15, 27\)"),
        (lambda: PLAN.analysis(GRID + 1j), TypeError, "complex-scalar"),
        (lambda: PLAN.analysis(np.ma.masked_equal(GRID, 0)), ValueError, "masked"),
        (lambda: PLAN.analysis([np.ma.masked_equal(GRID, 0)] * 2), ValueError, "masked"),
        (lambda: PLAN.analysis(Variable()), ValueError, "masked"),
        (lambda: PLAN.synthesis(ALM, out=np.ma.masked_all(GRID.shape)), TypeError, "plain"),
        (lambda: PLAN.analysis("map.nc"), TypeError, "must hold numbers"),
        (lambda: PLAN.synthesis(ALM, out=GRID[1:]), ValueError, "`out` has the shape"),
        (lambda: PLAN.synthesis(ALM, out=GRID.astype("f")), TypeError, "float32"),
        (lambda: PLAN.synthesis(ALM, out=GRID.tolist()), TypeError, "NumPy array"),
        (
            lambda: PLAN.synthesis(ALM, out=np.broadcast_to(GRID, GRID.shape)),
            ValueError,
            "read-only",
        ),
        (lambda: PLAN.fields("winds").analysis((GRID, GRID, GRID)), ValueError, "needs 2 arrays"),
        (lambda: PLAN.fields("winds").analysis((GRID, GRID), out=(ALM,)), ValueError, "2 arrays"),
    ],
)
def test_bad_input_is_named(call, error, text):
    with pytest.raises(error, match=text):
        call()
