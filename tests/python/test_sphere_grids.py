"""Every grid and kind of field against ducc0, which is told of the rings by its own means."""

import ctypes

import ducc0
import numpy as np
import pytest

from tools.arrays import relative_error
from tools.library import (
    Fields,
    Plan,
    RefusedError,
    Sht,
    buffer,
    check,
    explain,
    options,
    sizes,
    swt,
)

TOLERANCE = 1e-11
# ducc0's name for each grid with an exact rule, and the fewest rings as a lmax + b.
EXACT = {
    "GAUSS": ("GL", 1, 1),
    "CLENSHAW_CURTIS": ("CC", 1, 2),
    "FEJER1": ("F1", 1, 1),
    "FEJER2": ("F2", 2, 1),
    "DRISCOLL_HEALY": ("DH", 2, 2),
    "MCEWEN_WIAUX": ("MW", 1, 1),
}
INEXACT = ["OCTAHEDRAL", "HEALPIX", "REDUCED", "RINGS"]
TRANSFORMS = ["synthesis", "adjoint_analysis", "analysis", "adjoint_synthesis"]


def noise(*shape, seed=0):
    return np.random.default_rng(seed).standard_normal(shape)


class Rectangle:
    """A plan on an exact grid, and ducc0's transforms there."""

    def __init__(self, name, lmax, extra_rings=0, **settings):
        geometry, slope, offset = EXACT[name]
        self.shape = nlat, nlon = slope * lmax + offset + extra_rings, 2 * lmax + 1 + lmax // 100
        self.shared = {"lmax": lmax, "geometry": geometry, "phi0": 0.3}
        settings |= {"nlat": nlat} if extra_rings else {}
        grid = getattr(swt, f"GRID_{name}")
        self.plan = Sht(lmax=lmax, grid=grid, nlon=nlon, phi0=0.3, **settings)
        self.points = nlat * nlon

    def ducc(self, transform, source, **settings):
        function = getattr(ducc0.sht, f"{transform}_2d")
        if not np.iscomplexobj(source):
            return function(map=source.reshape(-1, *self.shape), **self.shared, **settings)
        nlat, nlon = self.shape
        maps = function(alm=source, ntheta=nlat, nphi=nlon, **self.shared, **settings)
        return maps.reshape(len(maps), -1)


class Rings:
    """The same for rings that differ, where analysis is quadrature unless it iterates."""

    def __init__(self, name, lmax, memory=None, **settings):
        self.lmax, random = lmax, np.random.default_rng(lmax)
        if name == "HEALPIX":
            nside = (lmax + 1) // 2
            base = ducc0.healpix.Healpix_Base(nside, "RING")
            theta, nphi, phi0 = (base.sht_info()[key] for key in ["theta", "nphi", "phi0"])
            weights = np.full(len(theta), 4 * np.pi / base.npix())
            settings |= {"grid": swt.GRID_HEALPIX, "nside": nside}
        elif name == "RINGS":
            # South first, from pole to pole, and without symmetry.
            steps = np.cumsum(random.uniform(0.7, 1.3, 2 * lmax))
            theta = np.pi * (1 - np.append(0, steps / steps[-1]))
            nphi = np.ceil(np.sin(theta) * random.uniform(2, 3, len(theta)) * lmax + 1)
            phi0 = random.uniform(-7, 7, len(theta))
            weights = (np.sin(theta) + 0.5 / lmax) / nphi * np.pi**2 / lmax
            lists = {"colatitudes": theta, "ring_phi0": phi0, "ring_weights": weights}
            settings |= {name: values.ctypes.data for name, values in lists.items()}
            settings |= {"grid": swt.GRID_RINGS}
        else:
            nlat = lmax + 1 + (lmax + 1) % 2 if name == "OCTAHEDRAL" else lmax + 2
            theta, phi0 = ducc0.misc.GL_thetas(nlat), np.zeros(nlat)
            nphi = np.ceil(2 * lmax * np.sin(theta) + 6)
            if name == "OCTAHEDRAL":
                nphi = 20 + 4 * np.minimum(np.arange(nlat), np.arange(nlat)[::-1])
                settings |= {"grid": swt.GRID_OCTAHEDRAL, "nlat": nlat}
            weights = ducc0.misc.GL_weights(nlat, 1) / nphi
        nphi = nphi.astype(np.uint32)
        if name in ("RINGS", "REDUCED"):
            settings |= {"listed_rings": len(nphi), "ring_points": nphi.ctypes.data}
        self.plan = Sht(memory, lmax=lmax, **settings)
        self.points, self.weights = int(nphi.sum()), weights
        self.rings = {"theta": theta, "nphi": nphi.astype(np.uint64), "phi0": phi0}
        self.rings["ringstart"] = np.cumsum(self.rings["nphi"]) - self.rings["nphi"]

    def ducc(self, transform, source, **settings):
        weights = np.repeat(self.weights, self.rings["nphi"].astype(int))
        weights = weights if "analysis" in transform else 1
        settings |= self.rings | {"lmax": self.lmax}
        if np.iscomplexobj(source):
            return weights * ducc0.sht.synthesis(alm=source, **settings)
        return ducc0.sht.adjoint_synthesis(map=weights * source, **settings)


def on(name, lmax, **settings):
    return (Rectangle if name in EXACT else Rings)(name, lmax, **settings)


def orders_and_degrees(lmax):
    return np.triu_indices(lmax + 1)


class RealKind:
    """A kind of field as one of ducc0's spins.

    Its coefficients are `factor` times `mix` times ours, and our grids are `turn` times its own.
    """

    def __init__(self, name, lmax):
        self.orders, self.degrees = orders_and_degrees(lmax)
        slope = np.sqrt(np.maximum(self.degrees * (self.degrees + 1), 1))
        self.spin, self.factor, self.mix, self.turn = 1, 1, np.eye(2), np.eye(2)
        if isinstance(name, int):
            self.spin, self.settings = name, {"kind": swt.FIELD_SPIN, "spin": name}
            self.mix = self.turn = np.eye(2 if name else 1)
            return
        self.settings = {"kind": getattr(swt, f"FIELD_{name}"), "radius": 3.0}
        if name == "WINDS":
            # E comes from the divergence and B from the vorticity; u is V_phi and v is -V_theta.
            self.factor, self.mix = -3 / slope, np.array([[0, 1], [1, 0]])
            self.turn = np.array([[0, 1], [-1, 0]])
        else:
            self.factor = slope / 3
            self.mix = np.diag([1, -1]) if name == "POTENTIALS" else np.array([[1], [0]])

    def coefficients(self):
        """Without the parts that no grid shows."""
        coeffs = noise(self.mix.shape[1], 2 * len(self.degrees)).view(complex)
        coeffs.imag[:, self.orders == 0] = 0
        return coeffs * (self.degrees >= self.spin)

    def grids(self, grid):
        return noise(len(self.turn), grid.points, seed=1)

    def expected(self, grid, transform, source):
        factor = 1 / self.factor if "analysis" in transform else self.factor
        if np.iscomplexobj(source):
            return self.turn @ grid.ducc(transform, factor * (self.mix @ source), spin=self.spin)
        maps = self.turn.T @ source.reshape(len(self.turn), -1)
        return factor * (self.mix.T @ grid.ducc(transform, maps, spin=self.spin))


class ComplexKind:
    """A complex scalar, as the two real ones that are its parts."""

    def __init__(self, lmax):
        self.settings, self.lmax = {"kind": swt.FIELD_COMPLEX_SCALAR}, lmax
        m, l = orders_and_degrees(lmax)
        self.plus, self.minus, self.sign = l * (l + 1) + m, l * (l + 1) - m, (-1.0) ** m

    def coefficients(self):
        return noise(2 * (self.lmax + 1) ** 2).view(complex)

    def grids(self, grid):
        return noise(grid.points, 2, seed=1)

    def expected(self, grid, transform, source):
        if np.iscomplexobj(source):
            own, mirrored = source[self.plus], self.sign * source[self.minus].conj()
            parts = (own + mirrored) / 2, (own - mirrored) / 2j
            return np.stack([grid.ducc(transform, alm[None], spin=0)[0] for alm in parts], 1)
        parts = source.reshape(-1, 2).T
        real, imaginary = (grid.ducc(transform, part[None], spin=0)[0] for part in parts)
        coeffs = np.empty((self.lmax + 1) ** 2, complex)
        coeffs[self.minus] = self.sign * (real.conj() + 1j * imaginary.conj())
        coeffs[self.plus] = real + 1j * imaginary
        return coeffs


def kind_of(name, lmax):
    return ComplexKind(lmax) if name == "COMPLEX" else RealKind(name, lmax)


def every_kind(lmax):
    return [0, 1, 2, 3, lmax // 2 + 2, "GRADIENT", "WINDS", "POTENTIALS", "COMPLEX"]


def reals(array):
    return np.ascontiguousarray(array).view(array.real.dtype).ravel()


def check_against_ducc(grid, names, real=np.float64, tolerance=TOLERANCE):
    """The grids are noise, which is not band-limited. Outputs and scratch start as NaN."""
    errors = {}
    for name in names:
        kind = kind_of(name, grid.plan.lmax)
        fields = Fields(grid.plan, iterations=0, **kind.settings)
        sources = 2 * [kind.coefficients()] + 2 * [kind.grids(grid)]
        for transform, source in zip(TRANSFORMS, sources, strict=True):
            found = fields.apply(transform, reals(source).astype(real))
            expected = reals(kind.expected(grid, transform, source))
            errors[name, transform] = relative_error(found, expected)
    print(f"worst: {max(errors.values()):.1e}")
    assert {case: error for case, error in errors.items() if not error <= tolerance} == {}


@pytest.mark.parametrize("lmax", [5, 9, 21, 255])
@pytest.mark.parametrize("name", [*EXACT, *INEXACT])
def test_every_grid_kind_and_adjoint(name, lmax):
    check_against_ducc(on(name, lmax), every_kind(lmax))


@pytest.mark.parametrize("name", [*EXACT, *INEXACT])
def test_each_instruction_set_in_both_precisions(name, simd):
    grid = on(name, 37, simd=simd)
    check_against_ducc(grid, every_kind(37))
    check_against_ducc(grid, every_kind(37), np.float32, 1e-5)


@pytest.mark.long
@pytest.mark.parametrize("name", ["CLENSHAW_CURTIS", "HEALPIX"])
def test_winds_and_spin_2_at_degree_1023(name):
    check_against_ducc(on(name, 1023), ["WINDS", 2])


@pytest.mark.parametrize("name", ["CLENSHAW_CURTIS", "HEALPIX"])
def test_the_gradient_is_duccs_first_derivative(name):
    grid = on(name, 255)
    coeffs = grid.plan.random_coefficients()
    found = Fields(grid.plan, kind=swt.FIELD_GRADIENT).apply("synthesis", coeffs)
    expected = grid.ducc("synthesis", coeffs, spin=1, mode="DERIV1")
    assert relative_error(found, reals(expected)) < TOLERANCE


@pytest.mark.parametrize(("lmax", "extra_rings"), [(9, 1), (9, 8), (9, 12), (21, 5), (255, 44)])
@pytest.mark.parametrize("name", EXACT)
def test_more_rings_than_needed(name, lmax, extra_rings):
    """Exact rules differ beyond the band, so only what lies within it is compared."""
    grid = Rectangle(name, lmax, extra_rings)
    for kind in (kind_of(name, lmax) for name in [0, 2, "WINDS", "COMPLEX"]):
        fields, coeffs = Fields(grid.plan, **kind.settings), kind.coefficients()
        maps = reals(kind.expected(grid, "synthesis", coeffs))
        adjoint = fields.apply("adjoint_analysis", reals(coeffs))
        errors = [
            relative_error(fields.apply("synthesis", reals(coeffs)), maps),
            relative_error(
                fields.apply("analysis", maps), reals(kind.expected(grid, "analysis", maps))
            ),
            relative_error(kind.expected(grid, "adjoint_synthesis", adjoint), coeffs),
        ]
        assert all(error < TOLERANCE for error in errors), (kind.settings, errors)
        assert (fields.report.iterations, fields.report.converged) == (0, 1)


@pytest.mark.parametrize("name", [*EXACT, *INEXACT])
def test_the_plain_calls_serve_every_grid(name):
    grid = on(name, 21)
    coeffs, maps = grid.plan.random_coefficients(), noise(1, grid.points)
    for transform, source in zip(TRANSFORMS, 2 * [coeffs] + 2 * [maps], strict=True):
        expected = grid.ducc(transform, source, spin=0)
        found = np.full_like(expected, np.nan)
        run = grid.plan.bind(transform, source, found)
        if name in INEXACT and "analysis" in transform:
            assert status_of(run) == swt.ERROR_NO_EXACT_RULE
            assert np.isnan(found).all()
        else:
            assert relative_error(run(), expected) < TOLERANCE


@pytest.mark.parametrize("spin", [0, 2])
@pytest.mark.parametrize(("name", "lmax"), [*((name, 21) for name in INEXACT), ("HEALPIX", 255)])
def test_iteration_agrees_with_pseudo_analysis(name, lmax, spin):
    """ducc0 gives all points one weight, so noise has the same best fit only on HEALPix."""
    grid, kind = Rings(name, lmax), RealKind(spin, lmax)
    fields = Fields(grid.plan, **kind.settings)
    clean = kind.expected(grid, "synthesis", kind.coefficients())
    for maps in [clean, clean + kind.grids(grid)] if name == "HEALPIX" else [clean]:
        expected, stop, _, residual, _ = ducc0.sht.pseudo_analysis(
            map=maps, lmax=lmax, spin=spin, maxiter=300, epsilon=1e-14, **grid.rings
        )
        assert stop in (1, 2)
        assert relative_error(fields.apply("analysis", maps), reals(expected)) < TOLERANCE
        assert fields.report.converged
        assert fields.report.iterations > 0
        assert fields.report.residual == pytest.approx(residual, rel=1e-9, abs=TOLERANCE)


@pytest.mark.parametrize("kind", [0, 2, "WINDS", "COMPLEX"])
@pytest.mark.parametrize("name", INEXACT)
def test_the_misfit_of_noise_is_orthogonal_to_every_harmonic(name, kind):
    grid, kind = Rings(name, 21), kind_of(kind, 21)
    maps, fields = kind.grids(grid), Fields(grid.plan, **kind.settings)
    shape = kind.coefficients().shape
    fitted = kind.expected(
        grid, "synthesis", fields.apply("analysis", maps).view(complex).reshape(shape)
    )
    found, expected = (kind.expected(grid, "analysis", each) for each in (fitted, maps))
    assert relative_error(found, expected) < TOLERANCE


def rings_of(plan):
    arrays = [np.zeros(plan.nlat, dtype) for dtype in ["f8", "u4", "f8", "f8"]]
    check(swt.sht_rings(plan.handle, *(part for array in arrays for part in buffer(array))))
    return arrays


def answer(query, plan):
    value = ctypes.c_int(-1)
    check(query(plan.handle, ctypes.byref(value)))
    return value.value


@pytest.mark.parametrize(
    ("settings", "lmax"),
    [({"grid": swt.GRID_HEALPIX, "nside": 8}, 23), ({"grid": swt.GRID_OCTAHEDRAL, "nlat": 32}, 31)],
)
def test_an_unfinished_iteration_reports_its_true_residual(settings, lmax):
    plan = Sht(lmax=lmax, **settings)
    fields, (_, points, _, weights) = Fields(plan, iterations=1), rings_of(plan)
    maps = fields.apply("synthesis", plan.random_coefficients())
    fitted = fields.apply("synthesis", fields.apply("analysis", maps))
    roots = np.repeat(np.sqrt(weights), points)
    assert (fields.report.iterations, fields.report.converged) == (1, 0)
    assert fields.report.residual == pytest.approx(relative_error(roots * fitted, roots * maps))


@pytest.mark.parametrize("name", INEXACT)
def test_a_plan_reports_its_rings_wherever_it_lives(name):
    grid = Rings(name, 11)
    for plan in [
        grid.plan,
        grid.plan.reopened(),
        Rings(name, 11, np.zeros(1 << 20, np.uint8)).plan,
    ]:
        expected = [*(grid.rings[key] for key in ["theta", "nphi", "phi0"]), grid.weights]
        assert np.abs(np.array(rings_of(plan)) - expected).max() < 1e-14
        assert answer(swt.sht_grid_kind, plan) == getattr(swt, f"GRID_{name}", swt.GRID_GAUSS)
        assert answer(swt.sht_is_exact, plan) == 0
        assert sizes(swt.sht_lengths, plan.handle, 1, count=2) == [78, grid.points]


@pytest.mark.parametrize("name", [name for name in EXACT if name != "MCEWEN_WIAUX"])
def test_the_weights_of_enough_rings_are_duccs(name):
    """It gives none for McEwen and Wiaux's grid."""
    plan = Sht(lmax=9, grid=getattr(swt, f"GRID_{name}"), nlat=23)
    _, points, _, weights = rings_of(plan)
    assert relative_error(weights * points, ducc0.sht.get_gridweights(EXACT[name][0], 23)) < 1e-14
    assert answer(swt.sht_grid_kind, plan) == getattr(swt, f"GRID_{name}")
    assert answer(swt.sht_is_exact, plan) == 1


def test_the_planner_reads_the_lists_too():
    theta = np.linspace(0.1, 3, 400)
    listed = {"lmax": 99, "grid": swt.GRID_RINGS, "colatitudes": theta.ctypes.data}
    few, many = (explain(listed_rings=count, **listed)[0].recurrence_cost for count in (4, 400))
    assert few < many


@pytest.mark.parametrize("lmax", [15, 16])
@pytest.mark.parametrize("name", [*EXACT, *INEXACT])
def test_the_last_coefficient_survives_alone(name, lmax):
    fields = Fields(on(name, lmax).plan)
    coeffs = np.zeros(fields.coeffs_len)
    coeffs[-2:] = 1, 2
    back = fields.apply("analysis", fields.apply("synthesis", coeffs))
    assert relative_error(back, coeffs) < 1e-13


@pytest.mark.parametrize(
    ("spin", "l", "closed_form"),
    [
        (0, 1, lambda theta: np.sqrt(3 / (4 * np.pi)) * np.cos(theta)),
        (1, 1, lambda theta: -np.sqrt(3 / (8 * np.pi)) * np.sin(theta)),
        (2, 2, lambda theta: -np.sqrt(15 / (32 * np.pi)) * np.sin(theta) ** 2),
    ],
)
def test_signs_are_those_of_the_closed_forms(spin, l, closed_form):
    plan = Sht(lmax=3, grid=swt.GRID_CLENSHAW_CURTIS)
    fields = Fields(plan, kind=swt.FIELD_SPIN, spin=spin)
    coeffs = np.zeros(fields.coeffs_len)
    coeffs[2 * l] = 1
    maps = fields.apply("synthesis", coeffs).reshape(-1, 5, 8)
    maps[0] -= closed_form(np.linspace(0, np.pi, 5))[:, None]
    assert np.abs(maps).max() < 1e-15


@pytest.mark.parametrize(("real", "tolerance"), [(np.float64, 1e-14), (np.float32, 1e-6)])
@pytest.mark.parametrize("normalisation", ["FOUR_PI", "SCHMIDT"])
def test_conversion_from_a_real_cube(normalisation, real, tolerance):
    plan, (m, l) = Sht(lmax=9), orders_and_degrees(9)
    settings = {"normalisation": getattr(swt, f"NORMALISATION_{normalisation}")}
    settings |= {"coeffs_part_stride": 100, "coeffs_element_stride": 10, "coeffs_row_stride": 1}
    theirs = Fields(plan, condon_shortley=0, real_coefficients=1, **settings)
    cube = noise(2, 10, 10).astype(real)
    cosines, sines = cube[:, l, m].astype(float)
    expected = np.where(m, (-1.0) ** m * (cosines - 1j * sines), np.sqrt(2) * cosines)
    expected *= np.sqrt(2 * np.pi / (2 * l + 1 if normalisation == "SCHMIDT" else 1))
    assert relative_error(theirs.convert(cube, Fields(plan)), reals(expected)) < tolerance


def test_each_stride_moves_its_own_axis_and_the_gaps_are_left_alone():
    plan = Sht(lmax=5, grid=swt.GRID_CLENSHAW_CURTIS)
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
    plan = Sht(lmax=5)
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
    assert status_of(Sht, lmax=5, **settings) == expected
    assert status_of(Sht, memory, lmax=5, **settings) == expected
    assert not memory.any()


def test_a_list_may_not_lie_in_the_plans_memory():
    memory = np.zeros(1 << 20, np.uint8)
    memory[:24] = RISING.view(np.uint8)
    settings = LISTED | {"colatitudes": memory.ctypes.data}
    assert status_of(Sht, memory, lmax=5, **settings) == swt.ERROR_OVERLAP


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
    plan = Sht(lmax=5, grid=swt.GRID_HEALPIX)
    assert status_of(Fields, plan, **settings) == getattr(swt, f"ERROR_{status}")


def test_no_fields_is_no_work():
    fields = Fields(Sht(lmax=5, grid=swt.GRID_HEALPIX), count=0, iterations=0)
    assert [fields.apply(transform, np.empty(0)).size for transform in TRANSFORMS] == [0] * 4


def test_the_rings_are_written_whole_or_not_at_all():
    plan = Sht(lmax=5)
    for short in range(4):
        arrays = [np.zeros(6 - (i == short), t) for i, t in enumerate(["f8", "u4", "f8", "f8"])]
        parts = (part for array in arrays for part in buffer(array))
        assert swt.sht_rings(plan.handle, *parts) == swt.ERROR_BUFFER_TOO_SHORT
        assert not any(array.any() for array in arrays)


def test_what_iteration_and_conversion_refuse():
    plan = Sht(lmax=5, grid=swt.GRID_HEALPIX)
    fields = Fields(plan, count=2)
    coeffs, maps = np.ones(fields.coeffs_len), np.ones(fields.grid_len)
    assert status_of(fields.apply, "adjoint_analysis", coeffs) == swt.ERROR_INVALID_ARGUMENT
    assert status_of(fields.convert, coeffs, Fields(plan)) == swt.ERROR_INVALID_ARGUMENT
    maps[-1], fields.report.iterations = np.inf, 77
    assert status_of(fields.bind("analysis", maps, coeffs)) == swt.ERROR_NOT_FINITE
    assert (coeffs == 1).all()
    assert fields.report.iterations == 77
