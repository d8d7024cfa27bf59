"""Scattering from C and Fortran, against SciPy's Bessel functions and dense solver."""

import numpy as np
import pytest
from scipy import linalg, special
from test_programs import numbers_after_colons

from tools.arrays import relative_error
from tools.checkout import ROOT
from tools.library import RefusedError, buffer, swt
from tools.scattering import Scattering

CURVES = [np.exp(1j * np.linspace(0.5, 5, 40)), np.array([2 - 1j, 3, 2 + 1j])]


def mie_pattern(ka, angles):
    """Of a circle about the origin, at `angles` from where the wave comes."""
    n = np.arange(-40, 41)[:, None]
    terms = (-1.0) ** n * special.jv(n, ka) / special.hankel2(n, ka)
    return -(terms * np.exp(1j * n * angles)).sum(0)


def refusal(work, *arguments, **settings):
    with pytest.raises(RefusedError) as caught:
        work(*arguments, **settings)
    return caught.value.status


def test_products_solves_and_fields_match_the_dense_matrix():
    plan = Scattering(CURVES, wavelength=0.25, segments_per_wavelength=20, tolerance=1e-9)
    n, k = plan.info.segments, plan.wavenumber
    assert n == 39 * 10 + 2 * 114
    assert 0 < plan.info.measured_error < plan.info.matrix_tolerance == 1e-9
    matrix, x = plan.dense_rows(np.arange(n)), np.random.default_rng(0).random((2, 2 * n))
    x = x.view(complex)
    assert relative_error(plan.run("apply_c64", x, n), x @ matrix.T) < 1e-9
    assert relative_error(plan.run("apply_adjoint_c64", x, n), x @ matrix.conj()) < 1e-9

    incident = plan.plane_wave(2)
    assert relative_error(incident, np.exp(1j * k * (plan.midpoints / np.exp(2j)).real)) < 1e-13
    currents = plan.solve(incident)
    assert plan.report.converged
    assert relative_error(currents, linalg.solve(matrix, incident)) < 1e-7
    points = np.array([0, 5j, 2.5, -100])
    waves = special.hankel2(0, k * abs(points[:, None] - plan.midpoints))
    expected = waves @ (-k / 4 * plan.lengths * currents)
    assert relative_error(plan.radiate("near_field", currents, points), expected) < 1e-11


def test_a_circle_converges_to_the_mie_series():
    angles, errors = np.linspace(0, 7, 50), []
    exact = mie_pattern(2 * np.pi, angles - 1)
    for n in 250, 500, 1000:
        plan = Scattering([np.exp(2j * np.pi * np.arange(n + 1) / n)], wavelength=1)
        currents = plan.solve(plan.plane_wave(1))
        pattern = plan.radiate("far_field", currents, angles)
        widths = plan.radiate("cross_section", currents, angles)
        assert relative_error(widths, 2 / np.pi * abs(pattern) ** 2) < 1e-14
        errors.append(relative_error(pattern, exact))
    assert errors[2] < 0.6 * errors[1] < 0.6**2 * errors[0] < 0.6**2 * 0.005


def test_a_solve_cut_short_gives_its_best_currents_and_their_residual():
    plan = Scattering(CURVES, wavelength=1, segments_per_wavelength=20, iterations=2)
    incident, currents = plan.plane_wave(0), np.ones_like(plan.midpoints)
    assert refusal(plan.solve, incident, currents) == swt.ERROR_NOT_CONVERGED
    residual = relative_error(plan.dense_rows(np.arange(len(currents))) @ currents, incident)
    assert (plan.report.converged, plan.report.iterations) == (0, 2)
    assert 1e-3 < residual == pytest.approx(plan.report.residual, abs=1e-5)
    assert residual < 1


def test_a_refused_call_names_the_cause_and_writes_nothing():
    line = np.array([0, 0.1, 0.2])
    for curve, settings, status in [
        (line[[0, 1, 1]], {}, swt.ERROR_ZERO_LENGTH_SEGMENT),
        (line * np.nan, {}, swt.ERROR_OUTSIDE_DOMAIN),
        (line * 1e9, {}, swt.ERROR_LIMIT_EXCEEDED),
        (line * 10, {}, swt.ERROR_INVALID_ARGUMENT),
        (line, {"tolerance": 1e-16}, swt.ERROR_TOLERANCE_UNREACHABLE),
        (line, {"memory_budget": 1}, swt.ERROR_BUDGET_EXCEEDED),
        (line, {"reserved": 1}, swt.ERROR_UNKNOWN_OPTION),
    ]:
        assert refusal(Scattering, [curve], wavelength=1, **settings) == status

    plan, out = Scattering([line], wavelength=1), np.ones(2, complex)
    plan.report.iterations = 77
    assert refusal(plan.solve, out * np.nan, out) == swt.ERROR_INVALID_ARGUMENT
    assert refusal(plan.solve, out, out) == swt.ERROR_OVERLAP
    assert refusal(plan.solve, out + 1, out[:1]) == swt.ERROR_BUFFER_TOO_SHORT
    assert refusal(plan.radiate, "far_field", out, np.array([np.inf])) == swt.ERROR_OUTSIDE_DOMAIN
    places = *buffer(out.view(float)), None, 2
    assert swt.scattering_segments_f64(plan.handle, *places) == swt.ERROR_NULL_POINTER
    assert (out == 1).all()
    assert plan.report.iterations == 77


def test_the_example_reflects_like_a_mirror(workshop):
    output = workshop.run("c", ROOT / "c_examples/scattering.c")
    iterations, residual, width, optics = numbers_after_colons(output)
    assert 0 < iterations < 30
    assert residual <= 1e-5
    assert optics == pytest.approx(2 * np.pi / 0.03 * 0.24**2, rel=1e-3)
    assert width == pytest.approx(optics, rel=0.01)


def test_fortran(fortran):
    output = fortran(ROOT / "tests/fortran/scattering.f90")
    residual, adjoint, inside, *widths = map(float, output.split())
    assert residual < 1e-8
    assert adjoint < 1e-12
    assert inside < 0.01
    exact = 2 / np.pi * abs(mie_pattern(3 * np.pi, np.arange(3.0))) ** 2
    assert widths == pytest.approx(exact, rel=0.01)
