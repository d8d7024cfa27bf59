"""Traveltimes and Green's functions from Python, C, Fortran and the command line."""

import ctypes

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.special import hankel1
from seismic import Desk, su
from test_programs import numbers_after_colons

import swallowtail
from tools.arrays import relative_error
from tools.checkout import ROOT
from tools.green import sinusoid
from tools.library import Plan, RefusedError, buffer, options, swt

GREEN = "green --speed c.npy --spacing 0.05"
SOLID = "green --density rho.npy --lambda lambda.npy --mu mu.npy --spacing 0.1"


def mild():
    z, x = np.indices((25, 21)) * 0.05
    return 1 + 0.1 * np.sin(2 * x) + 0.1 * z


@pytest.fixture
def desk(tmp_path):
    desk = Desk(tmp_path)
    np.save(desk / "c.npy", mild())
    return desk


def offsets(shape, source, spacing):
    return spacing * (np.moveaxis(np.indices(shape), 0, -1) - source)


def test_a_constant_plane_gives_the_hankel_function(desk):
    np.save(desk / "c.npy", np.full((30, 44), 2, np.float32))
    found = desk.array(f"{GREEN} --source 4,30 --omega 50")
    r = np.linalg.norm(offsets((30, 44), [4, 30], 0.05), axis=-1)
    assert_allclose(found[r > 0], 0.25j * hankel1(0, 25 * r[r > 0]), 1e-10)
    # The source's own point has the mean over its cell.
    cell = np.linalg.norm(offsets((400, 400), 199.5, 0.05 / 400), axis=-1)
    slow = desk.array(f"{GREEN} --source 4,30 --omega 5")
    assert slow[4, 30] == pytest.approx(np.mean(0.25j * hankel1(0, 2.5 * cell)), rel=1e-2)


@pytest.mark.parametrize("flags", ["", "--sweep-axis 1 --planes 5"])
def test_a_solid_has_its_entries_in_the_order_of_the_arrays_axes(desk, flags):
    shape, source, omega = (13, 15, 14), [6, 0, 7.5], 40
    for name, value in {"rho": 2, "lambda": 3, "mu": 1.5}.items():
        np.save(desk / f"{name}.npy", np.full(shape, value))
    found = desk.array(f"{SOLID} --source 6,0,7.5 --omega {omega} {flags}")
    assert found.shape == (3, 3, *shape)
    x = offsets(shape, source, 0.1)[8, 11, 6]
    r = np.linalg.norm(x)
    dyad, (s, p) = np.outer(x, x) / r**2, omega * np.sqrt(2 / np.array([1.5, 6]))

    def hessian(k):
        return np.exp(1j * k * r) * ((1 - 1j * k * r) * (3 * dyad - np.eye(3)) / r**2 - k**2 * dyad)

    stokes = s**2 * np.exp(1j * s * r) * np.eye(3) + hessian(s) - hessian(p)
    error = relative_error(found[..., 8, 11, 6], stokes / (8 * np.pi * r * omega**2))
    assert error < (2e-2 if flags else 1e-10)


@pytest.mark.parametrize("axis", [0, 1, 2])
def test_the_command_and_the_package_agree_on_a_solid(desk, axis):
    z, y, x = np.indices((9, 10, 11)) * 0.1
    arrays = {"rho": 1 + 0.2 * x, "lambda": 2 - 0.3 * y, "mu": 1 + 0.2 * z}
    for name, array in arrays.items():
        np.save(desk / f"{name}.npy", array)
    plan = swallowtail.Green.elastic(*arrays.values(), 0.1, sweep_axis=axis)
    found = desk.array(f"{SOLID} --source 2,3,4 --omega 30 --sweep-axis {axis}")
    assert_array_equal(found, plan.field([2, 3, 4], 30))


@pytest.mark.parametrize("axis", [0, 1])
def test_the_command_and_the_package_agree_on_layers_and_share_their_tables(desk, axis):
    words = f"--source 2,9 --source 22,3.5 --omega 40,60,90 --refinement 2 --sweep-axis {axis}"
    expected = desk.array(f"{GREEN} --planes 8,16 {words} --save-plan t.plan")
    built = swallowtail.Green(mild(), 0.05, planes=[8, 16], sweep_axis=axis)
    for plan in built, swallowtail.Green.load(desk / "t.plan", sweep_axis=axis):
        assert plan.planes.tolist() == [8, 16]
        assert_array_equal(plan.field([[2, 9], [22, 3.5]], [40, 60, 90], refinement=2), expected)


def test_past_a_caustic_the_command_agrees_with_the_helmholtz_command(desk):
    np.save(desk / "c.npy", sinusoid())
    found = desk.array(f"green --speed c.npy --spacing 0.01 --source 20,50 --omega {20 * np.pi}")
    np.save(desk / "c.npy", sinusoid(5))
    fine = desk.array("helmholtz --speed c.npy --spacing 0.002 --source 100,250 --frequency 10")
    assert relative_error(found[110:180, 20:81], fine[::5, ::5][110:180, 20:81]) < 0.15


def test_saved_tables_serve_other_sources_and_frequencies(desk):
    both = desk.array(f"{GREEN} --planes 8,16 --source 2,9 --source 22,3.5 --omega 40,90")
    assert both.shape == (2, 2, 25, 21)
    desk.run(f"{GREEN} --planes 8,16 --source 0,0 --omega 9 --save-plan t.plan -o g.png")
    assert (desk / "g.png").read_bytes().startswith(b"\x89PNG")
    assert_array_equal(desk.array("green --plan t.plan --source 22,3.5 --omega 40"), both[1, 0])
    finer = desk.array("green --plan t.plan --source 2,9 --omega 90 --refinement 3")
    assert finer.shape == (73, 61)
    assert relative_error(finer[9::3, ::3], both[0, 1, 3:]) < 2e-3
    assert "planes: [8.0, 16.0]" in desk.run("plan info t.plan").stdout.decode()
    assert "intact" in desk.run("plan verify t.plan").stdout.decode()
    assert "cannot be emitted" in desk.run("plan emit t.plan -o t.h", status=1).stderr


def test_seismic_traces_are_swept_along_their_samples(desk):
    np.save(desk / "c.npy", mild().astype(np.float32))
    expected = desk.array(f"{GREEN} --planes 8 --source 2,9 --omega 60")
    words = "green --speed in --spacing 0.05 --planes 8 --source 9,2 --omega 60"
    assert_array_equal(desk.array(words, su(mild().T)), expected.T)


def test_traveltime_tables_follow_the_arrays_axes(desk):
    shape, source = (17, 12, 14), np.array([3, 4.5, 9])
    speed = 1 + 0.05 * np.indices(shape)[0]
    np.save(desk / "c.npy", speed)
    words = "traveltime --speed c.npy --spacing 0.1 --source 3,4.5,9 --source 0,0,0"
    times = desk.array(f"{words} --amplitudes a.npy --directions d.npy")
    x = offsets(shape, source, 0.1)
    squares = (x**2).sum(-1)
    arc = np.arccosh(1 + 0.125 * squares / (1.15 * speed))
    assert_allclose(times[0], 2 * arc, atol=1e-6)
    amplitudes = arc / np.sinh(arc) * np.sqrt(1.15 / speed)
    assert_allclose(np.load(desk / "a.npy")[0], amplitudes, 1e-4)
    x[..., 0] += 0.25 * squares / 1.15
    directions = np.moveaxis(np.load(desk / "d.npy")[0], 0, -1)
    assert_allclose(directions, x / np.linalg.norm(x, axis=-1, keepdims=True), atol=1e-3)
    assert times[1, 0, 0, 0] == 0

    sources = [source, [0, 0, 0]]
    found = swallowtail.traveltime_with_report(
        speed, 0.1, sources, amplitudes=True, directions=True
    )
    assert_array_equal(found.times, times)
    assert_array_equal(found.amplitudes, np.load(desk / "a.npy"))
    assert_array_equal(found.directions, np.load(desk / "d.npy"))


@pytest.mark.parametrize("command", [f"{GREEN} --omega 30", GREEN.replace("green", "traveltime")])
def test_refusals_name_their_cause(desk, command):
    assert "the source 25,3 lies outside the grid" in desk.refusal(f"{command} --source 25,3")
    assert "lies outside" in desk.refusal(f"{command} --source -1,3")
    assert "each of the 2 axes" in desk.refusal(f"{command} --source 1,2,3")
    assert "two or three indices" in desk.refusal(f"{command} --source 1", status=2)
    speed = mild()
    speed[12:] += 0.5
    np.save(desk / "c.npy", speed)
    rays = "--amplitudes a.npy" if command.startswith("traveltime") else ""
    assert "is discontinuous" in desk.refusal(f"{command} --source 1,2 {rays}")
    speed[7, 3] = 0
    np.save(desk / "c.npy", speed)
    assert "the speed at [7, 3] is not positive" in desk.refusal(f"{command} --source 1,2")


def test_layers_and_sizes_are_refused_before_the_work(desk):
    np.save(desk / "c.npy", sinusoid())
    words = "green --speed c.npy --spacing 0.01 --source 20,50 --omega 100"
    assert "a caustic lies inside the layer" in desk.refusal(f"{words} --planes 50,170")
    assert "past the limit" in desk.refusal(f"{words} --refinement 4000")
    assert "--sweep-axis" in desk.refusal(f"{words} --sweep-axis 2")
    desk.refusal(f"{words} --save-plan old.npy", status=2)


def test_the_c_library_refuses_with_a_status():
    def create(arrays, **settings):
        ny, nx = next(iter(arrays.values())).shape
        pointers = {name: buffer(array)[0] for name, array in arrays.items()}
        return Plan("green", nx=nx, ny=ny, **pointers, **settings)

    def status(arrays, **settings):
        with pytest.raises(RefusedError) as refusal:
            create(arrays, spacing=0.01, **settings)
        return refusal.value.status

    speed, planes = sinusoid(), np.array([50.0, 170.0])
    forced = {"planes": buffer(planes)[0], "nplanes": 2}
    assert status({"speed": speed}, **forced) == swt.ERROR_CAUSTIC_IN_LAYER
    assert status({"speed": np.round(speed, 1)}) == swt.ERROR_DISCONTINUOUS
    assert status({"speed": speed - 1}) == swt.ERROR_NOT_POSITIVE
    assert status({"speed": speed, "mu": speed}) == swt.ERROR_INVALID_ARGUMENT
    assert status({"density": speed, "mu": speed}) == swt.ERROR_NULL_POINTER
    assert status({"speed": speed}, nz=2**40) == swt.ERROR_LIMIT_EXCEEDED

    plan, values = create({"speed": mild()}, spacing=0.05), np.zeros(mild().size, complex)
    wanted, given = ctypes.byref(options("green_field")), np.array([3.0, 4.0])
    data = [part for array in (given, given, values) for part in buffer(array)]
    assert swt.green_fields_c64(plan.handle, wanted, *data, None, 0) == swt.ERROR_BUFFER_TOO_SHORT
    assert not values.any()


def test_the_example(workshop):
    time, layers, *gains = numbers_after_colons(workshop.run("c", ROOT / "c_examples/green.c"))
    assert 1.6 < time < 1.77
    assert layers >= 2
    assert all(gain > 1.5 for gain in gains)


def test_fortran(fortran):
    errors = [float(word) for word in fortran(ROOT / "tests/fortran/green.f90").split()]
    assert np.less(errors, [1e-12, 5e-3]).all(), errors


def test_a_quality_factor_follows_the_axes_and_is_saved(tmp_path):
    desk = Desk(tmp_path)
    x, z = np.indices((21, 31)) * 0.05
    speed, quality = np.ones(x.shape), 1 / (0.02 + 0.03 * x + 0.05 * z)
    plan = swallowtail.Green(speed, 0.05, quality=quality, sweep_axis=1, planes=[12])
    field = plan.field((10, 2), 100.0)
    # Along a straight ray, the mean of a linear loss is that of its ends.
    k = 100 * (1 + 0.25j * (1 / quality + 1 / quality[10, 2]))
    exact = 0.25j * hankel1(0, (k * np.hypot(x - 0.5, z - 0.1))[7:14, 8:])
    assert abs(field[7:14, 8:] / exact - 1).max() < 0.03

    np.save(desk / "c.npy", speed)
    np.save(desk / "q.npy", quality)
    shot = "green --sweep-axis 1 --source 10,2 --omega 100"
    words = f"{shot} --speed c.npy --spacing 0.05 --planes 12 --quality"
    assert np.array_equal(desk.array(f"{words} q.npy --save-plan q.plan"), field)
    assert np.array_equal(desk.array(f"{shot} --plan q.plan"), field)
    constant = swallowtail.Green(speed, 0.05, quality=20, sweep_axis=1, planes=[12])
    assert np.array_equal(desk.array(f"{words} 20"), constant.field((10, 2), 100.0))
    assert "must be at least 1" in desk.refusal(f"{words} 0.5", status=2)
    np.save(desk / "q.npy", np.where(z < 0.7, 20, 100.0))
    assert "q.npy: the quality is discontinuous" in desk.refusal(f"{words} q.npy")
