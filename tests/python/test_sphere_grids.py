"""Every grid and kind of field against ducc0, which is told of the rings by its own means."""

import pickle

import ducc0
import numpy as np
import pytest

import swallowtail
from tools.arrays import random_coefficients, relative_error

TOLERANCE = 1e-11
# ducc0's name for each grid with an exact rule, and the fewest rings as a lmax + b.
EXACT = {
    "gauss": ("GL", 1, 1),
    "clenshaw-curtis": ("CC", 1, 2),
    "fejer1": ("F1", 1, 1),
    "fejer2": ("F2", 2, 1),
    "driscoll-healy": ("DH", 2, 2),
    "mcewen-wiaux": ("MW", 1, 1),
}
INEXACT = ["octahedral", "healpix", "reduced", "rings"]
ONTO_GRID = ["synthesis", "adjoint_analysis"]
TRANSFORMS = [*ONTO_GRID, "analysis", "adjoint_synthesis"]


def noise(*shape, seed=0):
    return np.random.default_rng(seed).standard_normal(shape)


class Rectangle:
    """A plan on an exact grid, and ducc0's transforms there."""

    def __init__(self, name, lmax, extra_rings=0, **settings):
        geometry, slope, offset = EXACT[name]
        self.shape = nlat, nlon = slope * lmax + offset + extra_rings, 2 * lmax + 1 + lmax // 100
        self.shared = {"lmax": lmax, "geometry": geometry, "phi0": 0.3}
        settings |= {"nlat": nlat} if extra_rings else {}
        self.settings = settings | {"grid": name, "nlon": nlon, "phi0": 0.3}
        self.plan = swallowtail.Sht(lmax, **self.settings)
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

    def __init__(self, name, lmax, **settings):
        self.lmax, random = lmax, np.random.default_rng(lmax)
        if name == "healpix":
            nside = (lmax + 1) // 2
            base = ducc0.healpix.Healpix_Base(nside, "RING")
            theta, nphi, phi0 = (base.sht_info()[key] for key in ["theta", "nphi", "phi0"])
            weights = np.full(len(theta), 4 * np.pi / base.npix())
            settings |= {"grid": "healpix", "nside": nside}
        elif name == "rings":
            # South first, from pole to pole, and without symmetry.
            steps = np.cumsum(random.uniform(0.7, 1.3, 2 * lmax))
            theta = np.pi * (1 - np.append(0, steps / steps[-1]))
            nphi = np.ceil(np.sin(theta) * random.uniform(2, 3, len(theta)) * lmax + 1)
            phi0 = random.uniform(-7, 7, len(theta))
            weights = (np.sin(theta) + 0.5 / lmax) / nphi * np.pi**2 / lmax
            settings |= {"colatitudes": theta, "ring_phi0": phi0, "ring_weights": weights}
            settings |= {"grid": "rings"}
        else:
            nlat = lmax + 1 + (lmax + 1) % 2 if name == "octahedral" else lmax + 2
            theta, phi0 = ducc0.misc.GL_thetas(nlat), np.zeros(nlat)
            nphi = np.ceil(2 * lmax * np.sin(theta) + 6)
            if name == "octahedral":
                nphi = 20 + 4 * np.minimum(np.arange(nlat), np.arange(nlat)[::-1])
                settings |= {"grid": "octahedral", "nlat": nlat}
            weights = ducc0.misc.GL_weights(nlat, 1) / nphi
        nphi = nphi.astype(np.uint32)
        if name in ("rings", "reduced"):
            settings |= {"ring_points": nphi}
        self.settings, self.plan = settings, swallowtail.Sht(lmax, **settings)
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
            self.spin, self.settings = name, {"kind": "spin", "spin": name}
            self.mix = self.turn = np.eye(2 if name else 1)
            return
        self.settings = {"kind": name, "radius": 3.0}
        if name == "winds":
            # E comes from the divergence and B from the vorticity; u is V_phi and v is -V_theta.
            self.factor, self.mix = -3 / slope, np.array([[0, 1], [1, 0]])
            self.turn = np.array([[0, 1], [-1, 0]])
        else:
            self.factor = slope / 3
            self.mix = np.diag([1, -1]) if name == "potentials" else np.array([[1], [0]])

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
        self.settings, self.lmax = {"kind": "complex-scalar"}, lmax
        m, l = orders_and_degrees(lmax)
        self.plus, self.minus, self.sign = l * (l + 1) + m, l * (l + 1) - m, (-1.0) ** m

    def coefficients(self):
        return noise(2 * (self.lmax + 1) ** 2).view(complex)

    def grids(self, grid):
        return noise(grid.points, 2, seed=1) @ [1, 1j]

    def expected(self, grid, transform, source):
        if transform in ONTO_GRID:
            own, mirrored = source[self.plus], self.sign * source[self.minus].conj()
            parts = (own + mirrored) / 2, (own - mirrored) / 2j
            real, imaginary = (grid.ducc(transform, alm[None], spin=0)[0] for alm in parts)
            return real + 1j * imaginary
        parts = source.real, source.imag
        real, imaginary = (grid.ducc(transform, part[None], spin=0)[0] for part in parts)
        coeffs = np.empty((self.lmax + 1) ** 2, complex)
        coeffs[self.minus] = self.sign * (real.conj() + 1j * imaginary.conj())
        coeffs[self.plus] = real + 1j * imaginary
        return coeffs


def kind_of(name, lmax):
    return ComplexKind(lmax) if name == "complex-scalar" else RealKind(name, lmax)


def every_kind(lmax):
    return [0, 1, 2, 3, lmax // 2 + 2, "gradient", "winds", "potentials", "complex-scalar"]


def rounded(array, real):
    return array.astype(np.result_type(real, np.complex64) if np.iscomplexobj(array) else real)


def apply(fields, transform, source):
    """On one field of any shape. The result is flat."""
    shape = fields.coefficient_shape if transform in ONTO_GRID else fields.grid_shape
    return getattr(fields, transform)(source.reshape(shape)).ravel()


def check_against_ducc(grid, names, real=np.float64, tolerance=TOLERANCE):
    """The grids are noise, which is not band-limited."""
    errors = {}
    for name in names:
        kind = kind_of(name, grid.plan.lmax)
        fields = grid.plan.fields(iterations=0, **kind.settings)
        sources = 2 * [kind.coefficients()] + 2 * [kind.grids(grid)]
        for transform, source in zip(TRANSFORMS, sources, strict=True):
            found = apply(fields, transform, rounded(source, real))
            assert found.real.dtype == real
            expected = kind.expected(grid, transform, source).ravel()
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
@pytest.mark.parametrize("name", ["clenshaw-curtis", "healpix"])
def test_winds_and_spin_2_at_degree_1023(name):
    check_against_ducc(on(name, 1023), ["winds", 2])


@pytest.mark.parametrize("name", ["clenshaw-curtis", "healpix"])
def test_the_gradient_is_duccs_first_derivative(name):
    grid = on(name, 255)
    coeffs = random_coefficients(grid.plan, 1)
    found = grid.plan.fields("gradient").synthesis(coeffs)
    expected = grid.ducc("synthesis", coeffs, spin=1, mode="DERIV1")
    assert relative_error(found.ravel(), expected.ravel()) < TOLERANCE


@pytest.mark.parametrize(("lmax", "extra_rings"), [(9, 1), (9, 8), (9, 12), (21, 5), (255, 44)])
@pytest.mark.parametrize("name", EXACT)
def test_more_rings_than_needed(name, lmax, extra_rings):
    """Exact rules differ beyond the band, so only what lies within it is compared."""
    grid = Rectangle(name, lmax, extra_rings)
    for kind in (kind_of(name, lmax) for name in [0, 2, "winds", "complex-scalar"]):
        fields, coeffs = grid.plan.fields(**kind.settings), kind.coefficients()
        maps = kind.expected(grid, "synthesis", coeffs).ravel()
        adjoint = apply(fields, "adjoint_analysis", coeffs)
        back, report = fields.analysis_with_report(maps.reshape(fields.grid_shape))
        errors = [
            relative_error(apply(fields, "synthesis", coeffs), maps),
            relative_error(back.ravel(), kind.expected(grid, "analysis", maps).ravel()),
            relative_error(kind.expected(grid, "adjoint_synthesis", adjoint), coeffs),
        ]
        assert all(error < TOLERANCE for error in errors), (kind.settings, errors)
        assert (report.iterations, report.converged) == (0, 1)


@pytest.mark.parametrize("spin", [0, 2])
@pytest.mark.parametrize(("name", "lmax"), [*((name, 21) for name in INEXACT), ("healpix", 255)])
def test_iteration_agrees_with_pseudo_analysis(name, lmax, spin):
    """ducc0 gives all points one weight, so noise has the same best fit only on HEALPix."""
    grid, kind = Rings(name, lmax), RealKind(spin, lmax)
    fields = grid.plan.fields(**kind.settings)
    clean = kind.expected(grid, "synthesis", kind.coefficients())
    for maps in [clean, clean + kind.grids(grid)] if name == "healpix" else [clean]:
        expected, stop, _, residual, _ = ducc0.sht.pseudo_analysis(
            map=maps, lmax=lmax, spin=spin, maxiter=300, epsilon=1e-14, **grid.rings
        )
        assert stop in (1, 2)
        found, report = fields.analysis_with_report(maps)
        assert relative_error(found, expected) < TOLERANCE
        assert report.converged
        assert report.iterations > 0
        assert report.residual == pytest.approx(residual, rel=1e-9, abs=TOLERANCE)


@pytest.mark.parametrize("kind", [0, 2, "winds", "complex-scalar"])
@pytest.mark.parametrize("name", INEXACT)
def test_the_misfit_of_noise_is_orthogonal_to_every_harmonic(name, kind):
    grid, kind = Rings(name, 21), kind_of(kind, 21)
    maps, fields = kind.grids(grid), grid.plan.fields(**kind.settings)
    fitted = kind.expected(grid, "synthesis", fields.analysis(maps))
    found, expected = (kind.expected(grid, "analysis", each) for each in (fitted, maps))
    assert relative_error(found, expected) < TOLERANCE


@pytest.mark.parametrize(
    ("settings", "lmax"),
    [({"grid": "healpix", "nside": 8}, 23), ({"grid": "octahedral", "nlat": 32}, 31)],
)
def test_an_unfinished_iteration_reports_its_true_residual(settings, lmax):
    plan = swallowtail.Sht(lmax, **settings)
    maps, rings = plan.synthesis(random_coefficients(plan)), plan.rings()
    coeffs, report = plan.fields(iterations=1).analysis_with_report(maps)
    fitted, roots = plan.synthesis(coeffs), np.repeat(np.sqrt(rings.weights), rings.points)
    assert (report.iterations, report.converged) == (1, False)
    assert report.residual == pytest.approx(relative_error(roots * fitted, roots * maps))


@pytest.mark.parametrize("name", INEXACT)
def test_a_plan_reports_its_rings(name):
    grid = Rings(name, 11)
    expected = [*(grid.rings[key] for key in ["theta", "nphi", "phi0"]), grid.weights]
    for plan in grid.plan, pickle.loads(pickle.dumps(grid.plan)):
        assert np.abs(np.array(plan.rings()) - expected).max() < 1e-14
        assert (plan.grid, plan.is_exact) == ("gauss" if name == "reduced" else name, False)
        assert (plan.coefficient_count, plan.grid_shape) == (78, (grid.points,))


@pytest.mark.parametrize("name", [name for name in EXACT if name != "mcewen-wiaux"])
def test_the_weights_of_enough_rings_are_duccs(name):
    """It gives none for McEwen and Wiaux's grid."""
    plan = swallowtail.Sht(9, grid=name, nlat=23)
    _, points, _, weights = plan.rings()
    assert relative_error(weights * points, ducc0.sht.get_gridweights(EXACT[name][0], 23)) < 1e-14
    assert (plan.grid, plan.is_exact) == (name, True)


def test_the_planner_reads_the_lists_too():
    theta = np.linspace(0.1, 3, 400)
    few, many = (swallowtail.Sht.explain(99, colatitudes=theta[:count])[0] for count in (4, 400))
    assert few.recurrence_cost < many.recurrence_cost


@pytest.mark.parametrize("lmax", [15, 16])
@pytest.mark.parametrize("name", [*EXACT, *INEXACT])
def test_the_last_coefficient_survives_alone(name, lmax):
    plan = on(name, lmax).plan
    coeffs = np.zeros(plan.coefficient_count, complex)
    coeffs[-1] = 1 + 2j
    assert relative_error(plan.analysis(plan.synthesis(coeffs)), coeffs) < 1e-13


@pytest.mark.parametrize(
    ("spin", "l", "closed_form"),
    [
        (0, 1, lambda theta: np.sqrt(3 / (4 * np.pi)) * np.cos(theta)),
        (1, 1, lambda theta: -np.sqrt(3 / (8 * np.pi)) * np.sin(theta)),
        (2, 2, lambda theta: -np.sqrt(15 / (32 * np.pi)) * np.sin(theta) ** 2),
    ],
)
def test_signs_are_those_of_the_closed_forms(spin, l, closed_form):
    fields = swallowtail.Sht(3, grid="clenshaw-curtis").fields("spin", spin=spin)
    coeffs = np.zeros(fields.coefficient_shape, complex)
    coeffs.flat[l] = 1
    maps = fields.synthesis(coeffs).reshape(-1, 5, 8)
    maps[0] -= closed_form(np.linspace(0, np.pi, 5))[:, None]
    assert np.abs(maps).max() < 1e-15


@pytest.mark.parametrize(("real", "tolerance"), [(np.float64, 1e-14), (np.float32, 1e-6)])
@pytest.mark.parametrize("normalisation", ["4pi", "schmidt"])
def test_conversion_from_a_real_cube(normalisation, real, tolerance):
    plan, (m, l) = swallowtail.Sht(9), orders_and_degrees(9)
    theirs = plan.fields(normalisation=normalisation, condon_shortley=False, real_coefficients=True)
    cube = noise(2, 10, 10).astype(real)
    cosines, sines = cube[:, l, m].astype(float)
    expected = np.where(m, (-1.0) ** m * (cosines - 1j * sines), np.sqrt(2) * cosines)
    expected *= np.sqrt(2 * np.pi / (2 * l + 1 if normalisation == "schmidt" else 1))
    assert relative_error(theirs.convert(cube, plan.fields()), expected) < tolerance
