"""Data at receivers, Born modelling, its adjoint and the misfit."""

import numpy as np
import pytest
from conftest import data_file
from test_helmholtz_physics import TAU, green, rough

import swallowtail
from swallowtail import Helmholtz, Survey
from tools.arrays import relative_error
from tools.checkout import ROOT
from tools.traveltime import MARMOUSI, marmousi


def under_a_surface(k, sources, receivers):
    """The closed form, of shape (shots, receivers)."""
    sources, receivers = np.asarray(sources, float), np.asarray(receivers, float)
    images = sources * [*[1] * (sources.shape[1] - 1), -1]
    return np.subtract(
        *(green(k, np.moveaxis(receivers - each[:, None], -1, 0)) for each in (sources, images))
    )


@pytest.mark.parametrize("is_moving", [False, True])
def test_positions_between_the_points_and_near_the_surface(is_moving):
    rng = np.random.default_rng(0)
    sources = rng.uniform([0, 0.02], [2, 0.6], (5, 2))
    receivers = rng.uniform([4, 0], [9.8, 4.875], (5, 40, 2) if is_moving else (40, 2))
    receivers[..., :3, :] = [[9.8, 4.875], [5, 0], [6.13, 0.01]]
    strengths = rng.standard_normal((5, 2)) @ [1, 1j]
    plan = Helmholtz(
        np.ones((50, 40)), (0.2, 0.125), TAU, stencil="compact", free_surface=True, quality=40
    )
    wanted = under_a_surface(TAU * (1 + 0.5j / 40), sources, receivers) * strengths[:, None]
    for found, own in zip(plan.record(Survey(sources, receivers, strengths)), wanted, strict=True):
        assert relative_error(found, own) < 0.02
        assert found[1] == 0


@pytest.mark.parametrize("depth", [580, 582, 585, 589, 591, 595])
def test_a_source_beside_a_jump_in_density(depth):
    k, reflection = TAU * 5 / 1500, 1.5 / 3.5
    density = np.where(np.arange(60) < 30, 1000.0, 2500.0) * np.ones((60, 1))
    plan = Helmholtz(np.full((60, 60), 1500.0), 20.0, TAU * 5, stencil="compact", density=density)
    direct, image = (green(k, np.array([[300.0], [z - 300.0]])) for z in (depth, 1180 - depth))
    wanted = direct + reflection * image if depth < 590 else (1 - reflection) * direct
    assert relative_error(plan.record(Survey([[400, depth]], [[700, 300]]))[0], wanted) < 0.04


def test_long_offsets_that_graze_the_absorbing_layer():
    offsets = np.array([900.0, 4900, 9800])
    plan = Helmholtz(np.full((500, 30), 1500.0), 20.0, TAU * 6, stencil="compact")
    found = plan.record(Survey([[100, 40]], [[100 + x, 40] for x in offsets]))[0]
    assert np.abs(found / green(TAU * 6 / 1500, np.array([offsets, 0 * offsets])) - 1).max() < 0.005


def test_positions_in_three_dimensions():
    rng = np.random.default_rng(0)
    sources, receivers = rng.uniform(0.2, 0.6, (3, 3)) * 10, rng.uniform(1.2, 2.2, (20, 3)) * 10
    plan = Helmholtz(
        np.full((14, 15, 16), 10.0),
        (2.0, 1.8, 1.6),
        TAU,
        stencil="compact",
        free_surface=True,
        pml_points=6,
    )
    assert (
        relative_error(
            plan.record(Survey(sources, receivers)), under_a_surface(TAU / 10, sources, receivers)
        )
        < 0.02
    )


@pytest.mark.parametrize("stencil", ["standard", "compact"])
def test_data_on_points_are_the_fields_there_and_reciprocal(stencil):
    medium, physics = rough((30, 26), 1)
    plan, places = (
        Helmholtz(*medium, stencil=stencil, **physics),
        [(0, 1), (7, 9), (29, 25), (20, 2)],
    )
    data = plan.record(Survey(*[np.multiply(places, plan.spacing)] * 2))
    fields = plan.solve([plan.point_source(place) for place in places])
    assert relative_error(data, fields[(slice(None), *np.transpose(places))]) < 1e-11
    scaled = data * physics["density"][tuple(np.transpose(places))][:, None]
    assert relative_error(scaled, scaled.T) < 1e-11


def scattered_survey(shape, spacing, shots):
    rng, ends = np.random.default_rng(shots), (np.array(shape) - 1) * spacing
    places = rng.random((shots, 8, len(shape))) * ends
    return Survey(places[:, 0], places[:, 1:], rng.standard_normal((shots, 2)) @ [1, 1j])


CASES = [
    ((30, 26), 19, {"stencil": "compact"}),
    ((30, 26), 2, {"stencil": "standard"}),
    ((30, 26), 3, {"stencil": "compact", "method": "sweep", "parts": (1, 2), "sweep_axis": 1}),
    ((7, 9, 8), 4, {"stencil": "compact", "pml_points": 3}),
]


@pytest.mark.parametrize(("shape", "shots", "options"), CASES)
def test_born_modelling_by_the_dot_test_and_finite_differences(shape, shots, options):
    (speed, spacing, omega), physics = rough(shape, 2)
    options = physics | {"tolerance": 1e-11, "pml_points": 10, "pml_strength": 5e4} | options
    plan, survey = (
        Helmholtz(speed, spacing, omega, **options),
        scattered_survey(shape, spacing, shots),
    )
    rng = np.random.default_rng(3)
    change, data = rng.standard_normal(shape), rng.standard_normal((*survey.shape, 2)) @ [1, 1j]
    born, image = plan.born(survey, change), plan.born_adjoint(survey, data)
    assert np.vdot(data, born).real == pytest.approx(np.vdot(image, change), rel=1e-8)

    moved = [Helmholtz(speed + step * change, spacing, omega, **options) for step in (0.1, -0.1)]
    assert relative_error(born, np.subtract(*(each.record(survey) for each in moved)) / 0.2) < 1e-6
    observed = 0.01 * data
    misfit, gradient = plan.misfit(survey, observed)
    assert misfit == pytest.approx(
        np.linalg.norm(plan.record(survey) - observed) ** 2 / 2, rel=1e-10
    )
    slope = np.subtract(*(each.misfit(survey, observed)[0] for each in moved)) / 0.2
    assert np.vdot(gradient, change) == pytest.approx(slope, rel=1e-5)

    shared = Helmholtz(speed, spacing, omega, threads=3, **options)
    assert np.array_equal(shared.born(survey, change), born)
    assert np.array_equal(shared.born_adjoint(survey, data), image)


@pytest.mark.long
def test_marmousi_on_its_own_grid_against_a_finer_one():
    speed = marmousi(data_file(MARMOUSI))[150:350]
    survey = Survey([[1010.0, 30.0]], [[x, 25.0] for x in range(1500, 3900, 30)])

    def record(parts, stencil):
        fine = speed.repeat(parts, 0).repeat(parts, 1)[parts // 2 :, parts // 2 :]
        return Helmholtz(fine, 20 / parts, TAU * 12, stencil=stencil, free_surface=True).record(
            survey
        )

    wanted = record(3, "compact")
    errors = [relative_error(record(1, stencil), wanted) for stencil in ("compact", "standard")]
    assert errors[0] < 0.1 < errors[1]


PLAN = Helmholtz(np.ones((8, 9)), 1.0, 1.0)


@pytest.mark.parametrize(
    ("call", "text"),
    [
        (
            lambda: PLAN.record(Survey([1, 1], [[1, 1], [7.1, 1]])),
            "point 1 of `receivers` lies outside",
        ),
        (lambda: PLAN.record(Survey([1, np.nan], [1, 1])), "point 0 of `sources`"),
        (lambda: PLAN.record(Survey([1, 1, 1], [1, 1, 1])), "2 axes"),
        (lambda: PLAN.record(Survey([1, 1], np.ones((0, 2)))), "needs sources and receivers"),
        (lambda: PLAN.record(Survey([1, 1], np.ones((2, 3, 2)))), "shapes"),
        (lambda: PLAN.record(Survey([1, 1], [1, 1], np.inf)), "finite"),
        (lambda: PLAN.born(Survey([1, 1], [1, 1]), np.full((8, 9), np.nan)), "finite"),
        (lambda: PLAN.misfit(Survey([1, 1], [1, 1]), [[np.nan]]), "finite"),
        (
            lambda: Helmholtz.record_frequencies(
                np.ones((8, 9)), 1, [1, 2], Survey([1, 1], [1, 1])
            ),
            "wavelength",
        ),
    ],
)
def test_bad_input_is_named(call, text):
    with pytest.raises(ValueError, match=text):
        call()


def test_the_integral_equation_refuses_a_survey():
    plan = Helmholtz(np.ones((20, 20)), 0.05, 9.0, method="lippmann-schwinger")
    with pytest.raises(NotImplementedError, match="a survey by the Lippmann-Schwinger"):
        plan.record(Survey([0.1, 0.1], [0.5, 0.5]))


def test_a_solve_that_stops_short_is_told():
    medium, _ = rough((30, 26), 1)
    plan = Helmholtz(*medium, method="sweep", parts=(3, 3), iterations=1)
    with pytest.raises(swallowtail.ConvergenceError, match="ran out"):
        plan.record(Survey([100, 100], [200, 200]))


# That of the examples.
SEA = (
    (np.full((70, 40), 1500.0), (25, 20)),
    {"stencil": "compact", "free_surface": True, "quality": 50},
)
SHOT = Survey([250, 60], [[1500, 200], [911, 33]])


def at_the_first_receiver():
    """Its data at the last frequency, and the relative change of the energy by the
    examples' patch.
    """
    plan = Helmholtz(*SEA[0], 60, **SEA[1])
    misfit, gradient = plan.misfit(SHOT, np.zeros((1, 2)))
    data = plan.record(SHOT)[0, 0]
    return data.real, data.imag, 100 * gradient[29, 19] / misfit


def check_survey_example(found):
    real, imaginary, slope = at_the_first_receiver()
    assert found == pytest.approx([real, imaginary, real, slope, slope, slope], rel=1e-6)


def test_the_example_in_c(workshop):
    printed = workshop.run("c", ROOT / "c_examples/survey.c")
    found = np.array([line.split(":")[1].split() for line in printed.splitlines()], float) @ [1, 1j]
    wanted = Helmholtz.record_frequencies(*SEA[0], [20, 40, 60], SHOT, **SEA[1])
    assert relative_error(found, wanted.ravel()) < 1e-6
    assert (
        relative_error(wanted[2], under_a_surface(0.04 * (1 + 0.01j), SHOT.sources, SHOT.receivers))
        < 0.02
    )


def test_fortran(fortran):
    found = fortran(ROOT / "tests/fortran/survey.f90").split()
    assert list(map(float, found)) == pytest.approx(at_the_first_receiver(), rel=1e-9)
