"""The compact stencil, the free surface, attenuation, density and unequal spacings, against closed
forms.
"""

import numpy as np
import pytest
from scipy import special

import swallowtail
from tools.arrays import relative_error

TAU = 2 * np.pi


def green(k, offsets):
    """Of free space, at `offsets` whose first axis holds the coordinates."""
    r = np.maximum(np.linalg.norm(offsets, axis=0), 1e-9)
    return (
        0.25j * special.hankel1(0, k * r)
        if len(offsets) == 2
        else np.exp(1j * k * r) / (2 * TAU * r)
    )


def point_field(shape, spacing, source, **options):
    """The plan, its field in a medium whose wavelength is 1, and each point's offset from the
    source.
    """
    plan = swallowtail.Helmholtz(np.ones(shape), spacing, TAU, **options)
    offsets = ((np.indices(shape).T - source) * plan.spacing).T
    return plan, plan.solve(plan.point_source(source)), offsets


def worst_at(distance, found, wanted, offsets):
    ring = abs(np.linalg.norm(offsets, axis=0) - distance) < 0.25
    return abs(found[ring] / wanted[ring] - 1).max()


@pytest.mark.parametrize(("points", "bound"), [(4, 0.02), (5, 0.008), (6, 0.004)])
def test_ten_wavelengths_away_in_every_direction(points, bound):
    n = 11 * points
    plan, u, offsets = point_field((2 * n + 1,) * 2, 1 / points, (n, n), stencil="compact")
    wanted = green(TAU, offsets)
    assert worst_at(10, u, wanted, offsets) < bound
    ring = abs(np.linalg.norm(offsets, axis=0) - 10) < 0.25
    phase = abs(np.angle(u / wanted)[ring]).max()
    assert phase < plan.summary.phase_error < 4 * phase


@pytest.mark.parametrize(
    ("points", "wavelengths", "bound"),
    [
        (5, 2, 0.012),
        pytest.param(4, 10, 0.03, marks=pytest.mark.long),
        pytest.param(6, 10, 0.01, marks=pytest.mark.long),
    ],
)
def test_in_three_dimensions(points, wavelengths, bound):
    n = (wavelengths + 3) * points
    method = "sweep" if wavelengths > 2 else "direct"
    _, u, offsets = point_field(
        (n,) * 3,
        1 / points,
        (2 * points,) * 3,
        stencil="compact",
        method=method,
        pml_points=None if wavelengths > 2 else 6,
    )
    assert worst_at(wavelengths, u, green(TAU, offsets), offsets) < bound


def test_a_smooth_source_converges_at_fourth_order():
    errors = []
    for n in 40, 80:
        squares = (((np.indices((n + 1, n + 1)) / n - 0.5) * 4) ** 2).sum(0)
        wanted = np.exp(-4 * squares)
        plan = swallowtail.Helmholtz(np.ones(wanted.shape), 4 / n, 5.0, stencil="compact")
        errors.append(relative_error(plan.solve((16 - 64 * squares - 25) * wanted), wanted))
    assert errors[0] < 2e-3
    assert errors[0] / errors[1] > 13


# For each stencil, points in a wavelength, and the error to allow three wavelengths away.
STENCILS = pytest.mark.parametrize(
    ("stencil", "points", "bound"), [("standard", 40, 0.03), ("compact", 6, 0.01)]
)


@STENCILS
def test_a_free_surface_has_a_negative_image(stencil, points, bound):
    source = points, points // 2
    _, u, offsets = point_field(
        (5 * points, 4 * points), 1 / points, source, stencil=stencil, free_surface=True
    )
    wanted = green(TAU, offsets) - green(TAU, (offsets.T + np.array([0, 1.0])).T)
    far = np.linalg.norm(offsets, axis=0) > 1
    assert relative_error(u[far], wanted[far]) < bound
    assert not u[:, 0].any()


@STENCILS
@pytest.mark.parametrize("quality", [2, 30])
def test_attenuation_makes_the_wavenumber_complex(stencil, points, bound, quality):
    shape = 5 * points, 5 * points
    for given in quality, np.full(shape, quality):
        _, u, offsets = point_field(
            shape, 1 / points, (points, points), stencil=stencil, quality=given
        )
        assert worst_at(3, u, green(TAU * (1 + 0.5j / quality), offsets), offsets) < bound


@pytest.mark.parametrize(
    ("stencil", "points", "bound"),
    [("standard", 40, 0.03), ("compact", 6, 0.04), ("compact", 12, 0.01)],
)
@pytest.mark.parametrize("lower", [2500, 100])
def test_a_step_of_density_reflects_alike_at_every_angle(stencil, points, bound, lower):
    shape, reflection = (5 * points, 4 * points), (lower - 1000) / (lower + 1000)
    is_above = np.indices(shape)[1] < 2 * points
    density = np.where(is_above, 1000, lower)
    _, u, offsets = point_field(
        shape, 1 / points, (points, points), stencil=stencil, density=density
    )
    # The interface lies halfway between two points.
    image = green(TAU, (offsets.T - np.array([0, 2 - 1 / points])).T)
    wanted = green(TAU, offsets) + reflection * np.where(is_above, image, green(TAU, offsets))
    far = np.linalg.norm(offsets, axis=0) > 0.7
    assert relative_error(u[far], wanted[far]) < bound


@pytest.mark.parametrize(
    ("stencil", "points", "bound"),
    [
        ("standard", (40, 70), 0.03),
        ("compact", (6, 15), 0.015),
        ("compact", (30, 5), 0.03),
        ("compact", (5, 7, 6), 0.03),
    ],
)
def test_unequal_spacings(stencil, points, bound):
    points, wavelengths = np.array(points), 3 if len(points) == 2 else 1
    _, u, offsets = point_field(
        (wavelengths + 2) * points, 1 / points, tuple(points), stencil=stencil
    )
    assert worst_at(wavelengths, u, green(TAU, offsets), offsets) < bound


def rough(shape, seed):
    """Layers and blocks in every property."""
    rng = np.random.default_rng(seed)

    def blocks(low, high):
        coarse = rng.uniform(low, high, (4, *(8,) * (len(shape) - 1)))
        return coarse[
            np.ix_(*(np.arange(n) * m // n for n, m in zip(shape, coarse.shape, strict=True)))
        ]

    physics = {"quality": blocks(20, 200), "density": blocks(1, 3), "free_surface": True}
    return (blocks(1500, 3000), (20, 15, 18)[: len(shape)], 80.0), physics


METHODS = [
    {"method": "additive-sweep"},
    {"method": "additive-ddm"},
    {"method": "additive-ddm", "without_gmres": True},
    *(
        {"method": "sweep", "form": form}
        for form in ("block-lu", "schwarz", "source-transfer", "single-layer")
    ),
    *({"method": "sweep", "transmission": kind} for kind in ("impedance", "exact")),
    {"method": "polarized-traces"},
    {"method": "polarized-traces", "inner_traces": True},
]


@pytest.mark.parametrize("stencil", ["standard", "compact"])
@pytest.mark.parametrize("sweep_axis", [0, -1])
@pytest.mark.parametrize(
    "options", METHODS, ids=lambda options: "-".join(map(str, options.values()))
)
def test_every_method_solves_the_same_rough_problem(stencil, sweep_axis, options):
    medium, physics = rough((50, 44), 1)
    f = np.random.default_rng(2).standard_normal((50, 44))
    wanted = swallowtail.Helmholtz(*medium, stencil=stencil, **physics).solve(f)
    options = options | physics | {"stencil": stencil, "parts": (3, 3), "sweep_axis": sweep_axis}
    u, (report,), _ = swallowtail.Helmholtz(*medium, tolerance=1e-8, **options).solve_with_report(f)
    assert relative_error(u, wanted) < 1e-6
    assert report.iterations <= (1 if options.get("transmission") == "exact" else 60)


@pytest.mark.parametrize("method", ["sweep", "additive-ddm", "polarized-traces"])
def test_the_same_in_three_dimensions(method):
    medium, physics = rough((12, 13, 12), 3)
    physics |= {"stencil": "compact", "pml_points": 3}
    f = np.random.default_rng(2).standard_normal((12, 13, 12))
    plan = swallowtail.Helmholtz(*medium, method=method, parts=(2, 1, 2), overlap=3, **physics)
    assert relative_error(plan.solve(f), swallowtail.Helmholtz(*medium, **physics).solve(f)) < 1e-4


@pytest.mark.parametrize("fields", [3, 21])
def test_fields_in_blocks_are_those_one_by_one_on_any_threads(fields, simd):
    medium, physics = rough((30, 26), 4)
    f = (
        np.random.default_rng(5).standard_normal((fields, 30, 26))
        * 10.0 ** np.linspace(-200, 200, fields)[:, None, None]
    )
    f[1] = 0
    plans = [
        swallowtail.Helmholtz(*medium, stencil="compact", simd=simd, threads=n, **physics)
        for n in (1, 3)
    ]
    u, reports, histories = plans[0].solve_with_report(f)
    assert np.array_equal(u, plans[1].solve(f))
    for source, own, report, history in zip(f, u, reports, histories, strict=True):
        assert abs(own - plans[0].solve(source)).max() <= 1e-10 * abs(own).max()
        assert report.converged
        assert list(history) == [report.residual] * report.iterations


@pytest.mark.parametrize(
    ("options", "error", "text"),
    [
        ({"quality": 0.5}, ValueError, "at least 1"),
        ({"quality": np.ones((9, 8))}, ValueError, "shape"),
        ({"density": np.eye(8, 9)}, ValueError, "density"),
        ({"spacing": (1, 0.001)}, ValueError, "100 times"),
        ({"spacing": (1, 0)}, ValueError, "spacing must be positive"),
        ({"spacing": (1, 2)}, ValueError, "wavelength"),
        (
            {"method": "lippmann-schwinger", "free_surface": True},
            NotImplementedError,
            "free surface",
        ),
    ],
)
def test_bad_physics_is_named(options, error, text):
    with pytest.raises(error, match=text):
        swallowtail.Helmholtz(np.ones((8, 9)), omega=1.0, **{"spacing": 1} | options)


def test_incident_fields_need_a_plain_medium():
    with pytest.raises(NotImplementedError, match="incident"):
        swallowtail.Helmholtz(np.ones((8, 9)), 1, 1, quality=9).scatter(np.ones((8, 9)))
