"""The Helmholtz solvers from Python, C, Fortran and the command line, against SciPy."""

import ctypes

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special
from scipy.sparse.linalg import spsolve
from seismic import Desk, segy, su
from test_programs import numbers_after_colons

import swallowtail
from tools.arrays import relative_error
from tools.checkout import ROOT
from tools.helmholtz import matrix
from tools.library import Plan, RefusedError, buffer, options, swt

METHODS = ["direct", "sweep", "additive-sweep", "additive-ddm", "polarized-traces"]
POINTS, STRENGTH = 5, 30000.0
SETTINGS = {"spacing": 10, "omega": 90, "pml_points": POINTS, "pml_strength": STRENGTH}
FLAGS = f"--spacing 10 --omega 90 --pml-points {POINTS} --pml-strength {STRENGTH}"


def medium(*shape):
    """Whole numbers, which every format holds exactly."""
    indices = np.indices(shape)
    speed = 1500.0 + 250 * (indices[-1] // 8) + 5 * indices[0]
    return np.where(((indices.T - np.array(shape) / 2).T ** 2).sum(0) < 20, 4500, speed)


def noise(*shape):
    return np.random.default_rng(1).standard_normal((*shape, 2)) @ [1, 1j]


def by_scipy(speed, f):
    padded = np.pad(f, POINTS).astype(complex)
    u = spsolve(matrix(speed, 10, 90, POINTS, STRENGTH), padded.ravel()).reshape(padded.shape)
    return u[(slice(POINTS, -POINTS),) * f.ndim]


@pytest.fixture
def desk(tmp_path):
    desk = Desk(tmp_path)
    np.save(desk / "c.npy", medium(31, 44))
    np.save(desk / "f.npy", noise(31, 44))
    return desk


def field(desk, words, status=0):
    desk.run(f"helmholtz {words} -o u.npy", status=status)
    return np.load(desk / "u.npy")


@pytest.mark.parametrize("shape", [(37, 26), (4, 13, 3)])
def test_every_method_solves_the_manuals_equation(shape):
    speed, f = medium(*shape), noise(2, *shape)
    exact = np.array([by_scipy(speed, each) for each in f])
    parts = (2, 2) if len(shape) == 2 else (None, 2, None)
    for method in METHODS:
        plan = swallowtail.Helmholtz(speed, method=method, tolerance=1e-10, parts=parts, **SETTINGS)
        u, reports, histories = plan.solve_with_report(f)
        assert relative_error(u, exact) < 1e-9
        assert plan.summary.method == method
        for report, history in zip(reports, histories, strict=True):
            assert (report.converged, len(history)) == (True, report.iterations)
            assert history[-1] == report.residual <= 1e-10


@pytest.mark.parametrize(("axis", "slabs"), [(0, 2), (1, 3), (-1, 3)])
def test_parts_and_the_sweep_follow_the_arrays_axes_as_in_the_command(desk, axis, slabs):
    settings = {"method": "sweep", "parts": (2, 3), "sweep_axis": axis, "tolerance": 1e-3}
    plan = swallowtail.Helmholtz(medium(31, 44), **SETTINGS, **settings)
    assert plan.summary.subdomains == slabs
    flags = f"{FLAGS} --method sweep --parts 2,3 --sweep-axis {axis % 2} --tol 1e-3"
    expected = field(desk, f"--speed c.npy --source 7,30 {flags}")
    assert relative_error(plan.solve(plan.point_source((7, 30))), expected) < 1e-12


def test_a_stopped_solve_reports_its_true_residual():
    # With the source far from the edge, the rows of the inner points tell nearly all of it.
    speed, f = medium(60, 50), np.pad(noise(20, 10), 20)
    settings = {"transmission": "impedance", "parts": (4, None), "iterations": 2}
    plan = swallowtail.Helmholtz(speed, method="sweep", **SETTINGS, **settings)
    with pytest.raises(swallowtail.ConvergenceError, match="ran out after 2"):
        plan.solve(f)
    u, (report,), _ = plan.solve_with_report(f)
    assert (report.iterations, report.converged) == (2, False)
    product = matrix(speed, 10, 90, POINTS, STRENGTH) @ np.pad(u, POINTS).ravel()
    inner = product.reshape(70, 60)[POINTS + 1 : -POINTS - 1, POINTS + 1 : -POINTS - 1]
    assert 0.9 < relative_error(inner, f[1:-1, 1:-1]) / report.residual <= 1


def c_settings(speed):
    return {"speed": buffer(speed)[0], "nx": speed.shape[1], "ny": speed.shape[0], **SETTINGS}


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({"speed": None}, swt.ERROR_NULL_POINTER),
        ({"ny": 0}, swt.ERROR_INVALID_ARGUMENT),
        ({"nx": 1 << 40}, swt.ERROR_LIMIT_EXCEEDED),
        ({"nx": 1 << 63}, swt.ERROR_SIZE_OVERFLOW),
        ({"omega": 240}, swt.ERROR_UNRESOLVED),
        ({"memory_budget": 1000}, swt.ERROR_BUDGET_EXCEEDED),
        ({"method": 7}, swt.ERROR_UNKNOWN_ENUM),
        ({"form": -1}, swt.ERROR_UNKNOWN_ENUM),
        ({"transmission": 3}, swt.ERROR_UNKNOWN_ENUM),
        ({"sweep_axis": 3}, swt.ERROR_INVALID_ARGUMENT),
        ({"damping": -2}, swt.ERROR_INVALID_ARGUMENT),
        ({"reserved": 1}, swt.ERROR_UNKNOWN_OPTION),
    ],
)
def test_bad_options(change, status):
    speed = medium(9, 8)
    with pytest.raises(RefusedError) as refusal:
        Plan("helmholtz", **c_settings(speed) | change)
    assert refusal.value.status == status


def test_an_estimate_needs_no_budget_and_a_refused_solve_writes_nothing():
    speed, info = medium(9, 8), swt.helmholtz_info()
    wanted = options("helmholtz", **c_settings(speed), memory_budget=1)
    estimate = ctypes.byref(wanted), ctypes.byref(info), ctypes.sizeof(info)
    assert swt.helmholtz_estimate(*estimate) == swt.OK
    plan = Plan("helmholtz", **c_settings(speed), memory_budget=info.estimated_bytes)
    speed[3, 3] = 0
    assert swt.helmholtz_estimate(*estimate) == swt.ERROR_NOT_POSITIVE

    f, u, report, scratch = noise(72), np.ones(72, complex), swt.convergence(), plan.scratch(1)
    valid = [*buffer(f), *buffer(u), ctypes.byref(report), 1, None, 0, *buffer(scratch)]
    for index, value, status in [
        (2, f.ctypes.data, swt.ERROR_OVERLAP),
        (3, 71, swt.ERROR_BUFFER_TOO_SHORT),
        (4, None, swt.ERROR_NULL_POINTER),
        (5, 0, swt.ERROR_BUFFER_TOO_SHORT),
        (7, 5, swt.ERROR_NULL_POINTER),
    ]:
        arguments = [*valid[:index], value, *valid[index + 1 :]]
        assert swt.helmholtz_solve_c64(plan.handle, 1, *arguments) == status
    assert swt.helmholtz_scatter_c64(plan.handle, 1, *valid) == swt.ERROR_INVALID_ARGUMENT
    assert (u == 1).all()
    assert (report.iterations, swt.helmholtz_solve_c64(plan.handle, 1, *valid)) == (0, swt.OK)


def test_the_example_gives_reciprocal_shots(workshop):
    output = workshop.run("c", ROOT / "c_examples/helmholtz.c")
    *history, there, back = numbers_after_colons(output)
    assert history == sorted(history, reverse=True)
    assert history[-1] <= 1e-6 < history[0]
    assert there == pytest.approx(back, rel=1e-4)
    assert 0.001 < there < 0.1


@pytest.mark.parametrize("points", [4, 6, 10])
def test_the_phase_error_is_reported_as_the_hankel_function_shows_it(
    desk: Desk, points: int
) -> None:
    speed, k = np.ones((21, 10 * points + 1)), 2 * np.pi / points
    np.save(desk / "c.npy", speed)
    words = f"helmholtz --speed c.npy --source 10,0 --spacing 1 --omega {k} -o u.npy"
    said = desk.run(words).stderr
    exact = 0.25j * special.hankel1(0, k * np.arange(1, speed.shape[1]))
    found = np.unwrap(np.angle(np.load(desk / "u.npy")[10, 1:] / exact))[-1]
    assert float(said.split("across the grid: ")[1].split()[0]) == pytest.approx(found, rel=0.05)
    assert "warning: far from its source" in said

    info = swallowtail.Helmholtz.estimate(speed, 1, k)
    assert info.phase_error == pytest.approx(found, rel=0.05)


def test_fortran(fortran):
    re, im, long_form, scattered = map(float, fortran(ROOT / "tests/fortran/helmholtz.f90").split())
    assert re + 1j * im == pytest.approx(0.25j * special.hankel1(0, 0.2 * 15), rel=0.02)
    assert (long_form, scattered) == (0, 0)


@pytest.mark.parametrize("method", METHODS)
def test_the_command_solves_the_same_equation(desk, method):
    words = f"--speed c.npy --source f.npy {FLAGS} --method {method} --tol 1e-10 --parts 2,3"
    assert relative_error(field(desk, words), by_scipy(medium(31, 44), noise(31, 44))) < 1e-9


def test_points_and_stacks_of_sources_in_three_dimensions(desk):
    speed, f = medium(5, 3, 6), np.zeros((2, 5, 3, 6), np.float32)
    f[0, 4, 0, 2] = f[1, 1, 2, 5] = 1
    np.save(desk / "c.npy", np.asfortranarray(speed.astype(">i4")))
    np.save(desk / "f.npy", f)
    stack = field(desk, f"--speed c.npy --source f.npy {FLAGS}")
    assert relative_error(stack[1], by_scipy(speed, f[1])) < 1e-9
    points = field(desk, f"--speed c.npy --source 4,0,2 --source 1,2,5 {FLAGS}")
    assert_allclose(points * 10**3, stack, rtol=1e-9)
    (desk / "c.su").write_bytes(su(speed.reshape(15, 6).astype(np.float32)))
    lines = field(desk, f"--speed c.su --traces-per-line 3 --source 1,2,5 {FLAGS}")
    assert_array_equal(lines, points[1])


def test_seg_y_speed_and_a_frequency_in_hertz(desk):
    (desk / "c.sgy").write_bytes(segy(medium(31, 44).astype(np.float32)))
    words = f"--source f.npy --spacing 10 --frequency {90 / (2 * np.pi)!r}"
    wanted = field(desk, "--speed c.npy --source f.npy --spacing 10 --omega 90")
    assert_allclose(field(desk, f"--speed c.sgy {words}"), wanted, rtol=1e-8)


def test_a_plane_wave_on_a_disc_gives_the_mie_series(desk):
    n, k, radius, index = 120, 12, 0.3, 1.2
    x, y = (np.indices((8 * n, 8 * n)) + 0.5) / (8 * n) - 0.5
    covered = (np.hypot(x, y) < radius).reshape(n, 8, n, 8).mean(axis=(1, 3))
    np.save(desk / "c.npy", (1 + (index**2 - 1) * covered) ** -0.5)

    # The wave travels along the second axis, and its phase is zero at the first point.
    x, y = (np.indices((n, n)) + 0.5) / n - 0.5
    r, angle, m = np.hypot(x[0], y[0]), np.arctan2(x[0], y[0]), np.arange(-20, 21)[:, None]
    a, b = k * radius, k * radius * index
    inner = index * special.jvp(m, b) / special.jv(m, b)
    weights = (special.jvp(m, a) - inner * special.jv(m, a)) / (
        inner * special.hankel1(m, a) - special.h1vp(m, a)
    )
    series = (1j**m * weights * special.hankel1(m, k * r) * np.exp(1j * m * angle)).sum(0)
    incident = np.exp(1j * k * (y - y[0, 0]))
    np.save(desk / "wave.npy", incident)

    words = f"--speed c.npy --spacing {1 / n!r} --omega {k}"
    for method, most in [("lippmann-schwinger", 2e-3), ("direct", 1e-2)]:
        scattered = field(desk, f"{words} --method {method} --angle 90")
        assert relative_error(scattered[0], series * np.exp(-1j * k * y[0, 0])) < most
    total = field(desk, f"{words} --incident wave.npy --total")
    assert_allclose(total, scattered + incident, atol=1e-9)
    plan = swallowtail.Helmholtz(np.load(desk / "c.npy"), 1 / n, k)
    assert_allclose(plan.scatter(incident), scattered, atol=1e-9)


def test_a_picture_and_a_history(desk):
    words = (
        f"helmholtz --speed c.npy --source 3,4 --source f.npy {FLAGS} --method sweep --parts 0,4"
    )
    done = desk.run(f"{words} -o u.png --history h.csv")
    assert (desk / "u.png").read_bytes().startswith(b"\x89PNG")
    fields, iterations, residuals = np.loadtxt(desk / "h.csv", delimiter=",", skiprows=1).T
    assert f"after {iterations[np.argmax(residuals * (residuals <= 1e-6))]:.0f} it" in done.stderr
    assert list(fields[residuals <= 1e-6]) == [0, 1]

    stopped = desk.run(f"{words} -o u.npy --iterations 1", status=1)
    assert "did not converge" in stopped.stderr
    assert f"true residual is {max(residuals):.1e}".replace("e-0", "e-") in stopped.stderr
    assert np.load(desk / "u.npy").shape == (2, 31, 44)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--speed zero.npy --source 1,1 --omega 90", "the speed at [2, 7] is 0"),
        ("--speed nan.npy --source 1,1 --omega 90", "not a finite number"),
        ("--speed line.npy --source 1,1 --omega 90", "2 or 3 axes"),
        ("--speed f.npy --source 1,1 --omega 90", "complex"),
        ("--speed c.npy --source turned.npy --omega 90", "[44, 31], but the speed's shape"),
        ("--speed c.npy --source 31,0 --omega 90", "outside the grid"),
        ("--speed c.npy --source -1,0 --omega 90", "outside the grid"),
        ("--speed c.npy --source 1.5,2 --omega 90", "a whole index"),
        ("--speed c.npy --source 1,1 --omega 240", "3.92 points per wavelength"),
        ("--speed c.npy --source 1,1 --omega 90 --memory-budget 1M", "past the budget"),
        ("--speed c.npy --angle 0 --omega 90", "--background-speed"),
        ("--speed c.npy --source 1,1 --omega 90 --method lippmann-schwinger", "background speed"),
        ("--speed c.npy --source 1,1 --omega 90 --method sweep --parts 0,40", "too many parts"),
        ("--speed c.npy --source 1,1 --omega 90 --traces-per-line 4", "whole lines"),
    ],
)
def test_refusals_name_their_cause_and_write_nothing(desk, words, cause):
    speed = medium(31, 44)
    np.save(desk / "turned.npy", speed.T)
    np.save(desk / "line.npy", speed[0])
    for name, value in [("zero", 0), ("nan", np.nan)]:
        speed[2, 7] = value
        np.save(desk / f"{name}.npy", speed)
    assert cause in desk.run(f"helmholtz {words} --spacing 10 -o u.npy", status=1).stderr
    assert not (desk / "u.npy").exists()
