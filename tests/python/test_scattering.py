"""Scattering from Python, C and Fortran, against SciPy's Bessel functions and dense solver."""

import ctypes

import numpy as np
import pytest
from scipy import linalg, special
from test_programs import numbers_after_colons

import swallowtail
from tools.arrays import relative_error
from tools.checkout import ROOT
from tools.library import Plan, RefusedError, buffer, sizes, swt
from tools.scattering import dense_rows

CURVES = [np.exp(1j * np.linspace(0.5, 5, 40)), np.array([2 - 1j, 3, 2 + 1j])]


def mie_pattern(ka, angles):
    """Of a circle about the origin, at `angles` from where the wave comes."""
    n = np.arange(-40, 41)[:, None]
    terms = (-1.0) ** n * special.jv(n, ka) / special.hankel2(n, ka)
    return -(terms * np.exp(1j * n * angles)).sum(0)


def test_products_solves_and_fields_match_the_dense_matrix():
    plan = swallowtail.Scattering(
        CURVES, wavelength=0.25, segments_per_wavelength=20, tolerance=1e-9
    )
    n, k = plan.summary.segments, 2 * np.pi / 0.25
    assert n == 39 * 10 + 2 * 114
    assert 0 < plan.summary.measured_error < plan.summary.matrix_tolerance == 1e-9
    matrix, x = dense_rows(plan, 0.25, np.arange(n)), np.random.default_rng(0).random((2, 2 * n))
    x = x.view(complex)
    assert relative_error(plan.apply(x), x @ matrix.T) < 1e-9
    assert relative_error(plan.apply_adjoint(x), x @ matrix.conj()) < 1e-9

    incident, midpoints = plan.plane_wave(2), plan.midpoints @ [1, 1j]
    assert relative_error(incident, np.exp(1j * k * (midpoints / np.exp(2j)).real)) < 1e-13
    currents, (report,) = plan.solve_with_report(incident)
    assert report.converged
    assert relative_error(currents, linalg.solve(matrix, incident)) < 1e-7
    points = np.array([0, 5j, 2.5, -100])
    waves = special.hankel2(0, k * abs(points[:, None] - midpoints))
    expected = waves @ (-k / 4 * plan.lengths * currents)
    assert relative_error(plan.near_field(currents, points), expected) < 1e-11


def test_curves_may_be_pairs_of_coordinates_and_waves_may_be_many():
    pairs = [np.c_[curve.real, curve.imag] for curve in CURVES]
    plan = swallowtail.Scattering(pairs, wavelength=8, tolerance=1e-10)
    middles = np.concatenate([(curve[1:] + curve[:-1]) / 2 for curve in pairs])
    assert relative_error(plan.midpoints, middles) < 1e-15
    incident, angles = plan.plane_wave([0, 1, 2]), np.arange(3.0)
    currents = plan.solve(incident)
    assert (
        relative_error(currents.T, linalg.solve(dense_rows(plan, 8, np.arange(41)), incident.T))
        < 1e-8
    )
    patterns = -np.pi / 16 * (currents * plan.lengths) @ incident.T
    assert relative_error(plan.far_field(currents, angles), patterns) < 1e-12


def test_a_circle_converges_to_the_mie_series():
    angles, errors = np.linspace(0, 7, 50), []
    exact = mie_pattern(2 * np.pi, angles - 1)
    for n in 250, 500, 1000:
        plan = swallowtail.Scattering(np.exp(2j * np.pi * np.arange(n + 1) / n), wavelength=1)
        currents = plan.solve(plan.plane_wave(1))
        pattern = plan.far_field(currents, angles)
        widths = plan.cross_section(currents, angles)
        assert relative_error(widths, 2 / np.pi * abs(pattern) ** 2) < 1e-14
        errors.append(relative_error(pattern, exact))
    assert errors[2] < 0.6 * errors[1] < 0.6**2 * errors[0] < 0.6**2 * 0.005


def test_a_solve_cut_short_gives_its_best_currents_and_their_residual():
    plan = swallowtail.Scattering(CURVES, wavelength=1, segments_per_wavelength=20, iterations=2)
    incident = plan.plane_wave(0)
    with pytest.raises(swallowtail.ConvergenceError, match="ran out after 2"):
        plan.solve(incident)
    currents, (report,) = plan.solve_with_report(incident)
    residual = relative_error(dense_rows(plan, 1, np.arange(len(currents))) @ currents, incident)
    assert (report.converged, report.iterations) == (False, 2)
    assert 1e-3 < residual == pytest.approx(report.residual, abs=1e-5)
    assert residual < 1


def test_a_refused_call_of_c_names_the_cause_and_writes_nothing():
    def create(curve, **settings):
        vertices, counts = curve.astype(complex), np.array([len(curve)], np.uintp)
        settings |= {"vertices": vertices.ctypes.data, "nvertices": len(vertices)}
        return Plan("scattering", curves=counts.ctypes.data, ncurves=1, wavelength=1, **settings)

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
        with pytest.raises(RefusedError) as refusal:
            create(curve, **settings)
        assert refusal.value.status == status

    plan, out, report = create(line), np.ones(2, complex), swt.convergence(iterations=77)
    scratch = np.full(sizes(swt.scattering_solve_scratch_bytes, plan.handle), 0xFF, np.uint8)

    def solve(incident, currents):
        data = *buffer(incident), *buffer(currents), ctypes.byref(report)
        return swt.scattering_solve_c64(plan.handle, *data, *buffer(scratch))

    assert solve(out * np.nan, out) == swt.ERROR_INVALID_ARGUMENT
    assert solve(out, out) == swt.ERROR_OVERLAP
    assert solve(out + 1, out[:1]) == swt.ERROR_BUFFER_TOO_SHORT
    angle, pattern = np.array([np.inf]), np.ones(1, complex)
    data = *buffer(out), 1, *buffer(angle), *buffer(pattern)
    assert swt.scattering_far_field_c64(plan.handle, *data) == swt.ERROR_OUTSIDE_DOMAIN
    places = *buffer(out.view(float)), None, 2
    assert swt.scattering_segments_f64(plan.handle, *places) == swt.ERROR_NULL_POINTER
    assert (out == 1).all()
    assert report.iterations == 77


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
