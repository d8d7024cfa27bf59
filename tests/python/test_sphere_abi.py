"""What only C sees of a sphere plan: its memory, scratch, strides, structs and statuses."""

import ctypes

import numpy as np
import pytest
from conftest import simd_constant
from test_sphere_grids import (
    EXACT,
    INEXACT,
    TOLERANCE,
    TRANSFORMS,
    apply,
    every_kind,
    kind_of,
    noise,
    on,
    rounded,
)

import swallowtail
from tools.arrays import random_coefficients, relative_error
from tools.library import Fields, Plan, RefusedError, buffer, check, options, sizes, swt


def constant(prefix, word):
    return getattr(swt, f"{prefix}_{word.upper().replace('-', '_')}")


def plan_for(grid, memory=None, **settings):
    """The same as the package's plan for this `grid`."""
    for name, value in grid.settings.items():
        if isinstance(value, np.ndarray):
            settings |= {name: value.ctypes.data, "listed_rings": len(value)}
        elif name != "simd":
            settings[name] = constant("GRID", value) if name == "grid" else value
    return Plan("sht", memory, lmax=grid.plan.lmax, **settings)


def reals(array):
    return np.ascontiguousarray(array).view(array.real.dtype).ravel()


def rings_of(plan):
    nlat, _ = sizes(swt.sht_grid_shape, plan.handle, count=2)
    arrays = [np.zeros(nlat, dtype) for dtype in ["f8", "u4", "f8", "f8"]]
    check(swt.sht_rings(plan.handle, *(part for array in arrays for part in buffer(array))))
    return arrays


def answer(query, plan):
    value = ctypes.c_int(-1)
    check(query(plan.handle, ctypes.byref(value)))
    return value.value


@pytest.mark.parametrize("offset", [0, 1, 7, 8, 33, 63])
def test_plan_in_caller_memory_at_any_address(offset):
    (size,) = sizes(swt.sht_plan_bytes, ctypes.byref(options("sht", lmax=33)))
    memory, usual = np.full(size + 128, 0xA5, np.uint8), swallowtail.Sht(33)
    plan = Plan("sht", memory[offset : offset + size], lmax=33)
    check(swt.sht_destroy(plan.handle))  # leaves it usable
    coeffs = random_coefficients(usual, 1)
    found = plan.run("synthesis_f64", coeffs, 34 * 68, "f8")
    assert np.array_equal(found.ravel(), usual.synthesis(coeffs).ravel())
    assert set(memory[:offset]) | set(memory[offset + size :]) == {0xA5}


def test_lengths_and_indices():
    plan = Plan("sht", lmax=10, mmax=4)
    assert sizes(swt.sht_lengths, plan.handle, 3, count=2) == [3 * 45, 3 * 110]
    assert sizes(swt.sht_coefficient_index, 10, 10, 4) == [44]


def test_no_threads_and_no_budget_mean_the_defaults():
    plan, usual = Plan("sht", lmax=100, threads=0, memory_budget=0), swallowtail.Sht(100)
    coeffs = random_coefficients(usual, 2)
    grid = plan.run("synthesis_f64", coeffs, 101 * 202, "f8").reshape(2, 101, 202)
    assert np.array_equal(grid, usual.synthesis(coeffs))
    assert np.array_equal(plan.run("analysis_f64", grid, 5151, "c16"), usual.analysis(grid))


@pytest.mark.parametrize("lmax", [255, 1023, 2047])
def test_plan_and_scratch_take_at_most_two_grids(lmax):
    plan = Plan("sht", lmax=lmax)
    (stored,) = sizes(swt.sht_stored_bytes, plan.handle)
    assert stored > 0
    assert stored + plan.scratch(1).size <= 2 * 8 * (lmax + 1) * (2 * lmax + 2)


@pytest.mark.parametrize(("lmax", "count"), [(24575, 302_002_176), (65535, 2_147_516_416)])
def test_sizes_past_32_bits_do_not_wrap(lmax, count):
    assert sizes(swt.sht_coefficient_count, lmax, swt.ALL_ORDERS) == [count]
    assert sizes(swt.sht_coefficient_index, lmax, lmax, lmax) == [count - 1]
    (size,) = sizes(swt.sht_plan_bytes, ctypes.byref(options("sht", lmax=lmax)))
    assert 8 * lmax < size < 16 * (lmax + 1) * (2 * lmax + 2)


@pytest.mark.parametrize("real", [np.float64, np.float32])
@pytest.mark.parametrize("name", [*EXACT, *INEXACT])
def test_exact_scratch_full_of_nan_serves_each_call(name, real, simd):
    grid = on(name, 37, simd=simd)
    plan = plan_for(grid, simd=simd_constant(simd))
    for kind in (kind_of(each, 37) for each in every_kind(37)):
        settings = kind.settings | {"iterations": 0}
        sources = 2 * [kind.coefficients()] + 2 * [kind.grids(grid)]
        for transform, source in zip(TRANSFORMS, sources, strict=True):
            fields = Fields(plan, **settings | {"kind": constant("FIELD", settings["kind"])})
            found = fields.apply(transform, reals(rounded(source, real)))
            expected = apply(grid.plan.fields(**settings), transform, rounded(source, real))
            assert np.array_equal(found, reals(expected)), (settings, transform)


@pytest.mark.parametrize(("real", "tolerance"), [(np.float64, TOLERANCE), (np.float32, 1e-5)])
@pytest.mark.parametrize("name", [*EXACT, *INEXACT])
def test_the_plain_calls_serve_every_grid(name, real, tolerance):
    """The package makes none of these."""
    grid = on(name, 21)
    plan, coeffs, maps = plan_for(grid), random_coefficients(grid.plan, 3), noise(3, grid.points)
    for transform, source in zip(TRANSFORMS, 2 * [coeffs] + 2 * [maps], strict=True):
        expected = np.concatenate([grid.ducc(transform, each[None], spin=0) for each in source])
        found = rounded(np.full_like(expected, np.nan), real)
        arrays = rounded(source, real), found, plan.scratch(3)
        function = plan.function(f"{transform}_f{np.finfo(real).bits}")
        status = function(plan.handle, 3, *(part for array in arrays for part in buffer(array)))
        if name in INEXACT and "analysis" in transform:
            assert status == swt.ERROR_NO_EXACT_RULE
            assert np.isnan(found).all()
        else:
            assert status == swt.OK
            assert relative_error(found, expected) < tolerance


@pytest.mark.parametrize("name", INEXACT)
def test_a_plan_in_the_callers_memory_reports_its_rings(name):
    grid = on(name, 11)
    plan = plan_for(grid, np.zeros(1 << 20, np.uint8))
    assert np.array_equal(rings_of(plan), grid.plan.rings())
    assert answer(swt.sht_grid_kind, plan) == constant("GRID", grid.plan.grid)
    assert answer(swt.sht_is_exact, plan) == 0
    assert sizes(swt.sht_lengths, plan.handle, 1, count=2) == [78, grid.points]


def test_fields_innermost():
    """Fortran's coeffs(fields, count), with grid(fields, nlon, nlat) or (fields, nlat, nlon)."""
    usual, plan = swallowtail.Sht(15), Plan("sht", lmax=15)
    alm = random_coefficients(usual, 3)
    maps, coeffs = usual.synthesis(alm), reals(alm.T)
    strides = {"count": 3, "coeffs_field_stride": 2, "grid_field_stride": 1}
    for grid, rows in [(maps.transpose(1, 2, 0), {}), (maps.T, {"grid_row_stride": 3})]:
        fields = Fields(plan, **strides, **rows)
        assert relative_error(fields.apply("synthesis", coeffs), reals(grid)) < 1e-12
        assert relative_error(fields.apply("analysis", reals(grid)), coeffs) < 1e-12


@pytest.mark.parametrize("layout", ["packed", "Fortran's cube"])
def test_real_coefficients_in_layouts_that_the_package_does_not_pass(layout):
    """These are SHTns's and SHTOOLS's."""
    usual, cube = swallowtail.Sht(15), np.tril(noise(2, 16, 16))
    cube[1, :, 0] = 0
    (l, m), grid = usual.degrees_and_orders(), usual.fields(real_coefficients=True).synthesis(cube)
    coeffs, strides = reals(cube[:, l, m].T), {}
    if layout != "packed":
        coeffs, strides = reals(cube.T), {"coeffs_row_stride": 32}
    fields = Fields(Plan("sht", lmax=15), real_coefficients=1, **strides)
    assert relative_error(fields.apply("synthesis", coeffs), reals(grid)) < 1e-12
    found = fields.bind("analysis", reals(grid), np.zeros_like(coeffs))()
    assert relative_error(found, coeffs) < 1e-12


def split_call(fields, transform, inputs, outputs):
    """Calls a split transform, with null in the place of the arrays that are left out."""
    arrays = [
        part
        for given in (inputs, outputs)
        for pair in [*map(buffer, given), *[(None, 0)] * (3 - len(given))]
        for part in pair
    ]
    report = [ctypes.byref(fields.report)] * (transform == "analysis")
    function = getattr(swt, f"sht_split_{transform}_f{8 * inputs[0].itemsize}")
    check(function(*fields.head, *arrays, *report, *buffer(fields.scratch)))


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
@pytest.mark.parametrize(
    "transform", ["synthesis", "analysis", "adjoint_synthesis", "adjoint_analysis"]
)
def test_split_components_are_the_joined_ones(transform, dtype):
    plan, kind = Plan("sht", lmax=12, mres=2, south_first=1), {"kind": swt.FIELD_VECTOR, "count": 5}
    joined, split = Fields(plan, **kind), Fields(plan, **kind, coeffs_split=1, grid_split=1)
    onto_grid = transform in ("synthesis", "adjoint_analysis")
    length = joined.coeffs_len if onto_grid else joined.grid_len
    source = np.random.default_rng(1).standard_normal(length).astype(dtype)
    expected = joined.apply(transform, source).reshape(5, 3, -1).swapaxes(0, 1)
    inputs, outputs = (
        source.reshape(5, 3, -1).swapaxes(0, 1).copy(),
        np.zeros(expected.shape, dtype),
    )
    split_call(split, transform, inputs, outputs)
    assert np.array_equal(outputs, expected)

    mistakes = [
        (split, inputs[:2], outputs, swt.ERROR_NULL_POINTER),
        (split, inputs, [outputs[0], outputs[1], outputs[0]], swt.ERROR_OVERLAP),
        (joined, [source, source], [expected.copy()], swt.ERROR_INVALID_ARGUMENT),
    ]
    for fields, given, written, status in mistakes:
        with pytest.raises(RefusedError) as refusal:
            split_call(fields, transform, given, written)
        assert refusal.value.status == status


def test_each_stride_moves_its_own_axis_and_the_gaps_are_left_alone():
    plan = Plan("sht", lmax=5, grid=swt.GRID_CLENSHAW_CURTIS)
    packed = Fields(plan, kind=swt.FIELD_WINDS, count=3)
    # In NumPy's order: field, component, coefficient, part; and field, component, ring, point.
    coeffs = packed.convert(noise(packed.coeffs_len), packed).reshape(3, 2, 21, 2)
    maps = packed.apply("synthesis", coeffs).reshape(3, 2, 7, 12)

    def spread(values, axes, buffer_name):
        """With the axes reversed and a gap after each."""
        padded = np.full(np.add(values.shape, 1)[::-1], np.nan)
        padded.T[tuple(map(slice, values.shape))] = values
        names = [f"{buffer_name}_{axis}_stride" for axis in ["field", "component", *axes]]
        return padded.ravel(), dict(zip(names, np.array(padded.T.strides) // 8, strict=True))

    coeffs, own = spread(coeffs, ["element", "part"], "coeffs")
    maps, theirs = spread(maps, ["row", "element"], "grid")
    fields = Fields(plan, kind=swt.FIELD_WINDS, count=3, **own, **theirs)
    for transform, source, expected in [("synthesis", coeffs, maps), ("analysis", maps, coeffs)]:
        found = fields.bind(transform, source, np.full_like(expected, np.nan))()
        np.testing.assert_allclose(found, expected, rtol=0, atol=1e-13, equal_nan=True)


def test_a_complex_grid_may_keep_its_parts_apart():
    plan = Plan("sht", lmax=5)
    packed = Fields(plan, kind=swt.FIELD_COMPLEX_SCALAR)
    apart = Fields(plan, kind=swt.FIELD_COMPLEX_SCALAR, grid_part_stride=72)
    coeffs = noise(packed.coeffs_len)
    expected = packed.apply("synthesis", coeffs).reshape(72, 2).T
    assert relative_error(apart.apply("synthesis", coeffs), reals(expected)) < 1e-15


def status_of(function, *arguments, **settings):
    with pytest.raises(RefusedError) as refusal:
        function(*arguments, **settings)
    return refusal.value.status


RISING, UNSORTED, SHORT = np.array([1.0, 2, 3]), np.array([1.0, 3, 2]), np.array([4, 0, 4], "u4")
LISTED = {"grid": swt.GRID_RINGS, "listed_rings": 3, "colatitudes": RISING.ctypes.data}
BAD_GRIDS = {
    "unknown": ({"grid": 99}, "UNKNOWN_ENUM"),
    "reserved": ({"reserved": 1}, "UNKNOWN_OPTION"),
    "nside elsewhere": ({"nside": 4}, "INVALID_ARGUMENT"),
    "huge nside": ({"grid": swt.GRID_HEALPIX, "nside": 1 << 60}, "LIMIT_EXCEEDED"),
    "odd octahedron": ({"grid": swt.GRID_OCTAHEDRAL, "nlat": 9}, "INVALID_ARGUMENT"),
    "no list": (LISTED | {"colatitudes": None}, "INVALID_ARGUMENT"),
    "no count": ({"ring_points": SHORT.ctypes.data}, "INVALID_ARGUMENT"),
    "another nlat": (LISTED | {"nlat": 4}, "INVALID_ARGUMENT"),
    "huge count": (LISTED | {"listed_rings": 1 << 62}, "SIZE_OVERFLOW"),
    "misaligned": (LISTED | {"colatitudes": RISING.ctypes.data + 1}, "MISALIGNED"),
    "unsorted": (LISTED | {"colatitudes": UNSORTED.ctypes.data}, "INVALID_ARGUMENT"),
    "empty ring": (LISTED | {"ring_points": SHORT.ctypes.data}, "INVALID_ARGUMENT"),
    "list elsewhere": (LISTED | {"grid": swt.GRID_FEJER1}, "INVALID_ARGUMENT"),
}


@pytest.mark.parametrize(("settings", "status"), BAD_GRIDS.values(), ids=BAD_GRIDS)
def test_bad_grids(settings, status):
    memory, expected = np.zeros(1 << 20, np.uint8), getattr(swt, f"ERROR_{status}")
    assert status_of(Plan, "sht", lmax=5, **settings) == expected
    assert status_of(Plan, "sht", memory, lmax=5, **settings) == expected
    assert not memory.any()


def test_a_huge_symmetry_is_refused():
    with pytest.raises(RefusedError):
        Plan("sht", lmax=10, mres=-1)


def test_a_list_may_not_lie_in_the_plans_memory():
    memory = np.zeros(1 << 20, np.uint8)
    memory[:24] = RISING.view(np.uint8)
    settings = LISTED | {"colatitudes": memory.ctypes.data}
    assert status_of(Plan, "sht", memory, lmax=5, **settings) == swt.ERROR_OVERLAP


def test_a_program_from_before_the_grids_gets_gauss():
    wanted = options("sht", lmax=5, grid=99)
    wanted.struct_size = swt.sht_options.grid.offset
    plan = Plan.adopt("sht", "create", ctypes.byref(wanted))
    assert answer(swt.sht_grid_kind, plan) == swt.GRID_GAUSS


@pytest.mark.parametrize(
    ("settings", "status"),
    [
        ({"kind": 99}, "UNKNOWN_ENUM"),
        ({"normalisation": -1}, "UNKNOWN_ENUM"),
        ({"struct_size": 0}, "OPTIONS_SIZE"),
        ({"spin": 2}, "INVALID_ARGUMENT"),
        ({"kind": swt.FIELD_SPIN, "spin": 6}, "INVALID_ARGUMENT"),
        ({"kind": swt.FIELD_COMPLEX_SCALAR, "real_coefficients": 1}, "INVALID_ARGUMENT"),
        ({"radius": -1}, "INVALID_ARGUMENT"),
        ({"tolerance": np.nan}, "INVALID_ARGUMENT"),
        ({"count": 2, "grid_element_stride": 2, "grid_field_stride": 3}, "INVALID_ARGUMENT"),
        ({"grid_row_stride": 99}, "INVALID_ARGUMENT"),
        ({"count": 1 << 62}, "SIZE_OVERFLOW"),
        ({"coeffs_element_stride": 1 << 62}, "SIZE_OVERFLOW"),
    ],
    ids=str,
)
def test_bad_fields(settings, status):
    plan = Plan("sht", lmax=5, grid=swt.GRID_HEALPIX)
    assert status_of(Fields, plan, **settings) == getattr(swt, f"ERROR_{status}")


def test_no_fields_is_no_work():
    fields = Fields(Plan("sht", lmax=5, grid=swt.GRID_HEALPIX), count=0, iterations=0)
    assert [fields.apply(transform, np.empty(0)).size for transform in TRANSFORMS] == [0] * 4


def test_the_rings_are_written_whole_or_not_at_all():
    plan = Plan("sht", lmax=5)
    for short in range(4):
        arrays = [np.zeros(6 - (i == short), t) for i, t in enumerate(["f8", "u4", "f8", "f8"])]
        parts = (part for array in arrays for part in buffer(array))
        assert swt.sht_rings(plan.handle, *parts) == swt.ERROR_BUFFER_TOO_SHORT
        assert not any(array.any() for array in arrays)


def test_what_iteration_and_conversion_refuse():
    plan = Plan("sht", lmax=5, grid=swt.GRID_HEALPIX)
    fields = Fields(plan, count=2)
    coeffs, maps = np.ones(fields.coeffs_len), np.ones(fields.grid_len)
    assert status_of(fields.apply, "adjoint_analysis", coeffs) == swt.ERROR_INVALID_ARGUMENT
    assert status_of(fields.convert, coeffs, Fields(plan)) == swt.ERROR_INVALID_ARGUMENT
    maps[-1], fields.report.iterations = np.inf, 77
    assert status_of(fields.bind("analysis", maps, coeffs)) == swt.ERROR_NOT_FINITE
    assert (coeffs == 1).all()
    assert fields.report.iterations == 77
