"""Symbols, the wave propagator and the Schrödinger solver, from each language and the command."""

import math
import re

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.integrate import solve_ivp
from seismic import Desk
from test_programs import numbers_after_colons

from swallowtail import Schrodinger, Symbol, Wave
from tools.arrays import relative_error
from tools.checkout import ROOT
from tools.library import Plan, RefusedError, swt
from tools.steps import checkerboard, noise, points

N = 48
WAVE = "wave --speed c.npy --u0 a.npy --u1 b.npy"
PARTICLE = "schrodinger --u0 s.npy --spacing 0.01 --hbar 0.1"


def diffuse(alpha, u):
    k = 2j * np.pi * np.fft.fftfreq(len(u), 1 / len(u))

    def slope(v, axis):
        return np.fft.ifft(np.fft.fft(v, axis=axis) * (k if axis else k[:, None]), axis=axis)

    return sum(slope(alpha * slope(u, axis), axis) for axis in (0, 1))


def by_scipy(speed, u0, u1, times):
    """u and its rate at each of the times."""

    def rate(_, y):
        u, ut = y.reshape(2, *u0.shape)
        return np.ravel([ut, diffuse(speed**2, u)])

    start = np.ravel([u0, u1]).astype(complex)
    found = solve_ivp(rate, (0, times[-1]), start, "DOP853", times, rtol=1e-9, atol=1e-11)
    return found.y.T.reshape(len(times), 2, *u0.shape).swapaxes(0, 1)


def medium():
    """It is not symmetric in its axes."""
    x, y = 2 * np.pi * points(N)
    return 1.5 + 0.15 * np.sin(x + 1) + 0.1 * np.cos(x - y)


def packet():
    return np.exp(-(np.linspace(-3, 3, 601) ** 2) / 0.09)


@pytest.fixture
def desk(tmp_path):
    desk = Desk(tmp_path)
    arrays = {"c": medium(), "a": noise(N, 6, 1), "b": 20 * noise(N, 6, 2), "s": packet()}
    for name, array in arrays.items():
        np.save(desk / f"{name}.npy", array)
    return desk


def given(desk):
    return [np.load(desk / f"{name}.npy") for name in "cab"]


def applied(a, f):
    return a.operator(f.shape).apply(f)


def test_each_operation_on_symbols():
    alpha, f, band = medium(), noise(N, 10, 1), N // 2
    a, af = Symbol.from_coefficients(alpha, 1, band), f - diffuse(alpha, f)
    root, q = a.sqrt(), Symbol.polariser(np.sqrt(alpha), band)
    m = Symbol.helmholtz_preconditioner(alpha, 30, band)
    damped = Symbol.damped_helmholtz_preconditioner(alpha, 10, 0.5, band)
    level = Symbol.depth_step(np.ones((N, N)), 200, 0.01, band)
    wave, lopsided = np.exp(6j * np.pi * points(N)[0]), (1 + 2j) * a + (3 + 4j)
    small = a.inverse().exp(0.01j)
    for found, expected in [
        (applied(a @ a, f), af - diffuse(alpha, af)),
        (applied((1 + 2j) * a + a * (3 + 5j), f), (4 + 7j) * af),
        (applied(lopsided, f), (1 + 2j) * af + (3 + 4j) * f),
        (applied(lopsided - a, f), 2j * af + (3 + 4j) * f),
        (applied(900 - a, f), 900 * f - af),
        (applied(np.float64(2) * -a - 900, f), -2 * af - 900 * f),
        (applied(lopsided.adjoint(), f), (1 - 2j) * af + (3 - 4j) * f),
        (lopsided.operator(f.shape).apply_adjoint(f), (1 - 2j) * af + (3 - 4j) * f),
        (applied(root, applied(root, f)), af),
        (applied(a.inverse_sqrt(), applied(root, f)), f),
        (applied(small, np.ones((N, N))), np.full((N, N), np.exp(0.01j))),
        (applied(q, applied(q, af - f)), f - f.mean()),
        (applied(m, (1 + 1j) * (30 / alpha) ** 2 * f - diffuse(1, f)), f),
        (applied(damped, -(1 + 0.5j) * (10 / alpha) ** 2 * f - diffuse(1, f)), f),
        (applied(level, wave), np.exp(0.01j * np.sqrt(200**2 - 36 * np.pi**2)) * wave),
        (a.operator(f.shape).solve(af, a.inverse().operator(f.shape)), f),
    ]:
        assert relative_error(found, expected) < 5e-5
    info = root.summary
    assert (info.dim, info.band, info.order, info.tolerance) == (2, band, 1, 1e-5)
    assert 1 < a.operator((N, N)).terms <= 6


def test_a_symbols_coordinates_follow_the_arrays_axes():
    def drift(x, xi):
        return (2 + np.sin(2 * np.pi * x[:, 0])) * 1j * xi[1]

    a, x = Symbol(drift, order=1, band=16, dim=2), np.indices((20, 32)) / [[[20]], [[32]]]
    assert a((0.25, 0.1), (3, 7)) == pytest.approx(21j, rel=1e-4)
    f, factor = np.exp(2j * np.pi * (3 * x[0] + 7 * x[1])), 2 + np.sin(2 * np.pi * x[0])
    assert relative_error(applied(a, f), 7j * factor * f) < 5e-5
    assert relative_error(applied(Symbol.from_coefficients(None, factor, 16), f), factor * f) < 5e-5
    after = Symbol(lambda x, xi: np.full(len(x), xi[0]), order=1, band=16, dim=2) @ a
    assert (
        relative_error(applied(after, f), 7j * (3 * factor - 1j * np.cos(2 * np.pi * x[0])) * f)
        < 5e-5
    )


def test_frames_of_several_waves_and_their_rates():
    u0, u1 = np.array([[noise(N, 6, seed) for seed in pair] for pair in [(1, 2), (3, 4)]])
    plan = Wave(medium(), step=0.05)
    u, rate = plan.advance_with_rate(u0, 20 * u1, steps=2, frames=3)
    assert (u.shape, u.dtype) == ((2, 3, N, N), float)
    expected = by_scipy(medium(), u0[1], 20 * u1[1], [0.1, 0.2, 0.3]).real
    assert relative_error(u[1], expected[0]) < 6e-4
    assert relative_error(rate[1], expected[1]) < 6e-4
    assert_allclose(plan.advance(u0[0], 20 * u1[0], steps=2), u[0, 0], atol=1e-12)


def test_a_caller_is_told_each_cause_and_can_ask_what_would_work():
    def refused(cause, work, *arguments, **settings):
        with pytest.raises(ValueError, match=cause) as refusal:
            work(*arguments, **settings)
        return refusal.value.status

    speed, step = checkerboard(32), np.where(points(128)[0] < 0.5, 1.0, 2.0)
    assert refused("rough", Wave, step) == swt.ERROR_ROUGH_MEDIUM
    assert refused("rough", Symbol.from_coefficients, step, 1, band=9) == swt.ERROR_ROUGH_MEDIUM
    assert refused("caustic", Wave, speed, step=0.5) == swt.ERROR_PAST_CAUSTIC
    limits = Wave.limits(speed, tolerance=0.01)
    assert 0.1 < limits.usual_step < limits.longest_step < limits.caustic < 0.5

    u0 = noise(32, 14, 1) + 0j
    assert refused("band", Wave(speed, tolerance=0.01).advance, u0) == swt.ERROR_BEYOND_BAND
    band = Wave.data_band(speed, u0, tolerance=0.01).one_step
    assert np.isfinite(Wave(speed, tolerance=0.01, band=band).advance(u0)).all()

    narrow = refused("kernel", Schrodinger, 9, spacing=0.1, step=1, kernel_width=0.2)
    assert narrow == swt.ERROR_BELOW_RESOLUTION


def test_c_checks_sizes_and_pointers_before_it_reads_an_array():
    huge = dict.fromkeys(["nx", "ny", "nz"], 1 << 20) | {"spacing": 0.1, "hbar": 1, "step": 1}
    for family, settings, status in [
        ("schrodinger", huge | {"potential": 8, "kernel_width": 0.2}, swt.ERROR_LIMIT_EXCEEDED),
        ("wave", {"speed": 8, "n": 1 << 40}, swt.ERROR_LIMIT_EXCEEDED),
        ("wave", {"n": 4}, swt.ERROR_NULL_POINTER),
    ]:
        with pytest.raises(RefusedError) as refusal:
            Plan(family, **settings)
        assert refusal.value.status == status


def test_the_examples(workshop):
    def numbers(name):
        output = workshop.run("c", ROOT / f"c_examples/{name}.c")
        return numbers_after_colons(output)

    value, error = numbers("symbol")
    assert value == pytest.approx(2000 * np.pi * np.sqrt(1.25), rel=1e-4)
    assert error < 1e-4
    caustic, step, start, there, back = numbers("wave")
    assert step < caustic == pytest.approx(0.25 / np.sqrt(0.09), rel=0.02)
    assert abs(there) < 0.5
    assert back == pytest.approx(start, abs=2e-3)
    centre, before, after = numbers("schrodinger")
    assert centre == pytest.approx(-1, abs=1e-3)
    assert after == pytest.approx(before, rel=1e-8)


def test_fortran(fortran):
    errors = [float(word) for word in fortran(ROOT / "tests/fortran/steps.f90").split()]
    assert np.less(errors, [3e-5, 3e-5, 1e-7, 6e-4, 1e-10, 1e-10]).all(), errors


@pytest.mark.parametrize("time", [1e-7, 0.9, -0.2])
def test_the_command_reaches_any_time_within_its_tolerance(desk, time):
    u = desk.array(f"{WAVE} --time {time} --tol 1e-4 --rate ut.npy")
    expected, rate = by_scipy(*given(desk), [time])
    assert u.dtype == float
    assert relative_error(u, expected[0].real) < 1e-4
    assert relative_error(np.load(desk / "ut.npy"), rate[0].real) < 1e-4


def test_no_time_and_no_data_are_no_special_cases(desk):
    assert_array_equal(desk.array(f"{WAVE} --time 0"), given(desk)[1])
    np.save(desk / "a.npy", np.zeros((N, N), np.int32))
    assert not desk.array("wave --speed c.npy --u1 a.npy --time 0.01").any()


def test_frames_and_snapshots_of_complex_data_in_files_as_people_save_them(desk):
    speed, u0, u1 = given(desk)
    np.savetxt(desk / "c.csv", speed, delimiter=",", newline="\r\n", encoding="utf-8-sig")
    np.save(desk / "a.npy", np.asfortranarray(u0 + 1j * u1).astype(">c8"))
    words = "wave --speed c.csv --u0 a.npy --time 0.4 --tol 1e-3"
    u = desk.array(f"{words} --frames 2 --snapshots shot.png")
    expected, _ = by_scipy(speed, u0 + 1j * u1, 0 * u0, [0.2, 0.4])
    assert relative_error(u, expected) < 1e-3
    shots = [path.read_bytes() for path in sorted(desk.folder.glob("shot-000[12].png"))]
    assert len(set(shots)) == len(list(desk.folder.glob("*.png"))) == 2

    said = desk.run(f"{words} --step 0.1 --snapshots each.png -o last.png").stderr
    assert said.startswith("4 step(s)")
    assert (desk / "last.png").read_bytes() == (desk / "each-0004.png").read_bytes()
    assert (desk / "last.png").read_bytes().startswith(b"\x89PNG")


def test_a_saved_step_serves_other_data(desk):
    desk.array(f"{WAVE} --time 0.1 --tol 1e-3 --save-plan step.plan")
    speed, _, _ = given(desk)
    np.save(desk / "a.npy", u0 := noise(N, 9, 5))
    u = desk.array("wave --plan step.plan --u0 a.npy --time 0.3")
    assert relative_error(u, by_scipy(speed, u0, 0 * u0, [0.3])[0, 0].real) < 3e-3
    assert "whole steps, such as 0.2" in desk.refusal(
        "wave --plan step.plan --u0 a.npy --time 0.23"
    )
    assert b"wave propagator, 48 x 48, step 0.1" in desk.run("plan info step.plan").stdout
    assert b"intact" in desk.run("plan verify step.plan").stdout
    assert "cannot be emitted" in desk.run("plan emit step.plan -o step.h", status=1).stderr
    other = (ROOT / "tests/fixtures/sphere-v1.plan").read_bytes()
    assert "not a wave" in desk.refusal("wave --plan in --u0 a.npy --time 0.1", other)
    cut = (desk / "step.plan").read_bytes()[:-64]
    assert "truncated" in desk.refusal("wave --plan in --u0 a.npy --time 0.1", cut)


def test_the_wave_command_names_a_value_that_works(desk):
    def mended(words, cause, pattern):
        message = desk.refusal(words)
        assert cause in message
        return re.search(pattern, message)[1]

    np.save(desk / "c.npy", 1 - 0.1 * np.cos(2 * np.pi * points(N)[0]))
    words = f"{WAVE} --time 2 --tol 0.03"
    step = mended(f"{words} --step 1", "caustic", r"one of (\S+) would do")
    desk.array(f"{words} --step {step}")
    flag = mended(f"{WAVE} --time 1e5 --tol 1e-5", "shorten --time", r"(--tol \S+)")
    assert float(flag.split()[1]) > 1e-3

    np.save(desk / "a.npy", noise(N, 21, 1))
    words = f"{WAVE} --time 0.1 --tol 1e-2"
    desk.array(f"{words} {mended(words, 'usable band of 17', r'(--band [0-9]+)')}")
    desk.array(f"{words} {mended(f'{words} --band 9', 'band of 9', r'(--band [0-9]+)')}")

    x, y = 2 * np.pi * points(64)
    np.save(desk / "c.npy", 1 + 0.05 * np.sin(x) + 1e-4 * np.cos(28 * y))
    np.save(desk / "a.npy", noise(64, 9, 1))
    words = "wave --speed c.npy --u0 a.npy --time 0.3"
    desk.array(f"{words} {mended(words, 'too rough', r'(--tol [0-9e-]+)')}")


@pytest.mark.parametrize(
    ("name", "array", "cause"),
    [
        ("c", np.ones((N, 2)), "must be square"),
        ("c", np.ones((0, 0)), "c.npy"),
        ("c", 1 - np.eye(N, k=3), "speed at [0, 3] is 0"),
        ("c", 1j * np.ones((N, N)), "complex"),
        ("c", 1.0 + (points(N)[0] > 0.5), "too rough"),
        ("a", np.ones((N, 1)), "the grid's is [48, 48]"),
        ("b", np.full((N, N), np.nan), "b.npy"),
    ],
)
def test_the_wave_command_refuses_bad_arrays(desk, name, array, cause):
    np.save(desk / f"{name}.npy", array)
    assert cause in desk.refusal(f"{WAVE} --time 0.1")


@pytest.mark.parametrize(
    "words",
    [f"{WAVE} --time nan", f"{WAVE} --time 1 --rate old.npy", f"{PARTICLE} --time 1 --mass m.png"],
)
def test_senseless_flags_are_usage_errors(desk, words):
    assert desk.refusal(words, status=2).startswith("error: ")


@pytest.mark.parametrize("shape", [(40,), (9, 12), (5, 6, 7)])
def test_schrodinger_steps_sum_the_huygens_integral(desk, shape):
    rng, x = np.random.default_rng(1), 0.1 * np.indices(shape).reshape(len(shape), -1)
    u, v = rng.standard_normal((*shape, 2)) @ [1, 1j], rng.standard_normal(shape)
    np.save(desk / "s.npy", u)
    np.save(desk / "v.npy", v)
    flags = "--spacing 0.1 --hbar 0.5 --time 0.8 --step 0.3 --coupling -2 --kernel-width 0.3"
    found = desk.array(
        f"schrodinger --u0 s.npy --potential v.npy {flags} --splitting lie --mass m.csv"
    )
    equation = {"hbar": 0.5, "potential": v, "coupling": -2, "kernel_width": 0.3}
    long, short = (Schrodinger(shape, 0.1, t, splitting="lie", **equation) for t in (0.3, 0.2))
    state, first_masses = long.advance_with_masses(u, steps=2)

    squares, u, dim = ((x[:, None] - x[..., None]) ** 2).sum(0), u.ravel(), len(shape)
    kernel = np.exp(-squares / 0.18) * (0.1 / (0.3 * np.sqrt(2 * np.pi))) ** dim
    masses = [np.vdot(u, u).real]
    for step in (0.3, 0.3, 0.2):
        u = (0.1 / np.sqrt(1j * np.pi * step)) ** dim * np.exp(1j * squares / step) @ u
        u *= np.exp(-2j * step * (v.ravel() - 2 * kernel @ np.abs(u) ** 2))
        masses.append(np.vdot(u, u).real)
    assert relative_error(found.ravel(), u) < 1e-11
    assert relative_error(short.advance(state), u.reshape(shape)) < 1e-11
    assert_allclose(first_masses, 0.1**dim * np.array(masses[:3]), 1e-11)
    table = np.genfromtxt(desk / "m.csv", delimiter=",", names=True)
    assert_allclose(table["time"], [0, 0.3, 0.6, 0.8])
    assert_allclose(table["mass"], 0.1**dim * np.array(masses), 1e-11)


def test_the_default_steps_spread_a_free_packet(desk):
    np.savetxt(desk / "in", packet())
    spread = 1 + 0.1j / 0.045
    expected = packet() ** (1 / spread) / np.sqrt(spread)
    found = desk.array(f"{PARTICLE.replace('s.npy', 'in')} --time 1")
    assert relative_error(found.ravel(), expected) < 1e-9


@pytest.mark.parametrize(
    ("kept", "flag", "cause"),
    [
        ("--time 1", "--step 0.01", "the step is 1.000e-2"),
        ("--time 1", "--steps 11", "the step is 9.091e-2"),
        ("--time 1", "--step 0.33", "the last step is 1.000e-2"),
        ("--time 1 --coupling 1", "--kernel-width 0.02", "kernel is narrower"),
        ("", "--time 0.05", "longer than 9.541e-2"),
    ],
)
def test_the_schrodinger_command_names_a_value_that_works(desk, kept, flag, cause):
    message = desk.refusal(f"{PARTICLE} {kept} {flag}")
    assert cause in message
    desk.array(f"{PARTICLE} {kept} {re.search(r'--[a-z-]+ [0-9.e-]+', message)[0]}")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (PARTICLE, "a run has at most 10000000; stay within --time 1.04"),
        (f"{PARTICLE} --step 1", "takes 1.0e300 steps"),
        (f"{PARTICLE} --steps 2", "all the mass would leave the grid"),
        (WAVE, "allows for 10000 steps; shorten --time to"),
    ],
)
def test_an_endless_time_is_refused(desk: Desk, words: str, cause: str) -> None:
    assert cause in desk.refusal(f"{words} --time=1e300")


def test_mass_that_leaves_the_grid_earns_a_warning(desk: Desk) -> None:
    assert "warning" not in desk.run(f"{PARTICLE} --time 1 -o u.npy").stderr
    said = desk.run(f"{PARTICLE} --time 10 --steps 1 -o u.npy").stderr
    # The density is a Gaussian, of which the grid holds the part within 3.005.
    lost = math.erfc(3.005 / math.sqrt(0.045 + 1 / 0.045))
    assert float(re.search(r"warning: (\S+)% of the mass", said)[1]) == pytest.approx(
        100 * lost, 1e-3
    )
