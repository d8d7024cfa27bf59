"""Plans among threads, in files and pickles, and when a build is stopped."""

import copy
import gc
import pickle
import signal
import subprocess
import sys
import threading
import time
import weakref
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from conftest import run
from scipy.sparse.linalg import LinearOperator, lsqr

import swallowtail
from tools.arrays import random_coefficients, relative_error
from tools.checkout import RELEASE, ROOT
from tools.surface import python

X = np.arange(48.0)
MEDIUM = 1 + 0.002 * np.add.outer(np.arange(24), np.arange(20))


def waves(x, k):
    return np.exp(0.05j * x * k)


def phase(x, k):
    return (x * k).sum(axis=-1)


def waves_on_grid(i, j):
    return np.exp(0.3j * phase(i, j))


def data(shape):
    return np.random.default_rng(0).standard_normal(shape)


def applied(plan):
    return plan.apply(data(plan.input_shape))


def elliptic():
    return swallowtail.Symbol.from_coefficients(2 + np.sin(np.arange(16) * np.pi / 8), 1, band=16)


# For each plan, its arguments and a use of it.
PLANS = {
    "Sht": (
        lambda: swallowtail.Sht(
            40, nlat=45, grid="fejer1", method="butterfly", tolerance=1e-9, threads=2
        ),
        lambda plan: plan.analysis(data(plan.grid_shape)),
    ),
    "Legendre": (
        lambda: swallowtail.Legendre(40, 3, method="butterfly"),
        lambda plan: plan.analysis(data(41)),
    ),
    "Butterfly": (
        lambda: swallowtail.Butterfly.from_function(lambda x, k: waves(x, k), X, X[:30]),
        applied,
    ),
    "TensorButterfly": (
        lambda: swallowtail.TensorButterfly(waves_on_grid, (8, 6), (4, 8)),
        applied,
    ),
    "Fft": (lambda: swallowtail.Fft(48, np.float32), lambda plan: plan.forward(X)),
    "Green": (
        lambda: swallowtail.Green(MEDIUM, 0.1, sweep_axis=1),
        lambda plan: plan.field((4, 7), 9.0),
    ),
    "Wave": (
        lambda: swallowtail.Wave(np.ones((8, 8)), step=0.1),
        lambda plan: plan.advance(np.ones((8, 8))),
    ),
    "Scattered": (
        lambda: swallowtail.Scattered(2),
        lambda plan: plan.synthesis(data(6), X / 20, X),
    ),
    "Geodetic": (
        lambda: swallowtail.Geodetic(2, 6e6, gm=4e14),
        lambda plan: plan.synthesis(data(6)),
    ),
    "Radon": (lambda: swallowtail.Radon(X, 32, 0.004, X[:5] * 1e-4), applied),
    "Fio": (lambda: swallowtail.Fio(phase, 6), applied),
    "SparseFourier": (lambda: swallowtail.SparseFourier(X, X[:9], 48), applied),
    "Scattering": (
        lambda: swallowtail.Scattering(X + 0j, 20.0, progress=lambda done: None),
        applied,
    ),
    "Helmholtz": (lambda: swallowtail.Helmholtz(MEDIUM, 0.1, 5.0), lambda plan: plan.solve(MEDIUM)),
    "Schrodinger": (lambda: swallowtail.Schrodinger(48, 0.1, 1.0), lambda plan: plan.advance(X)),
    "Symbol": (
        lambda: (2 * elliptic() - 1).inverse() @ elliptic(),
        lambda symbol: np.array(symbol(0.2, 3)),
    ),
    "SymbolOperator": (lambda: elliptic().operator(16), applied),
}
SAVED = ["Sht", "Legendre", "Butterfly", "TensorButterfly", "Fft", "Green", "Wave"]


def test_every_plan_is_listed():
    assert {f"swallowtail.{name}" for name in PLANS} == {
        name for name, item in python.items() if python.is_plan(item)
    }


@pytest.mark.parametrize("name", PLANS)
def test_a_plan_pickles_and_serves_threads(name):
    make, use = PLANS[name]
    plan = make()
    pickled, wanted = pickle.dumps(plan), use(plan)
    assert b"swallowtail._" not in pickled
    assert np.linalg.norm(wanted) > 0
    assert copy.deepcopy(plan) is plan
    restored = pickle.loads(pickled)
    assert type(restored) is type(plan)
    with ThreadPoolExecutor(4) as pool:
        assert all(np.array_equal(found, wanted) for found in pool.map(use, [plan, restored] * 4))
    # It is freed at once, without the collector of cycles.
    gc.disable()
    watched = weakref.ref(restored := pickle.loads(pickled))
    del restored
    gc.enable()
    assert watched() is None


@pytest.mark.parametrize("name", SAVED)
def test_a_plan_saves_and_loads(name, tmp_path):
    make, use = PLANS[name]
    plan, path = make(), tmp_path / "a plan é"
    plan.save(path)
    run(RELEASE / "swallowtail", "plan", "info", path)
    loaded = type(plan).load(path, **({"sweep_axis": 1} if name == "Green" else {}))
    for each in loaded, pickle.loads(pickle.dumps(loaded)):
        assert relative_error(use(each), use(plan)) < (1e-6 if name == "Fft" else 1e-15)
    path.write_bytes(path.read_bytes()[:-8])
    with pytest.raises(ValueError, match="truncated"):
        type(plan).load(path)
    with pytest.raises(FileNotFoundError, match="absent"):
        type(plan).load(tmp_path / "absent")


def test_the_first_pickles_still_open():
    plans = pickle.loads((ROOT / "tests/fixtures/plans.pickle").read_bytes())
    assert len(plans) == 5
    for plan in plans:
        make, use = PLANS[type(plan).__name__]
        assert relative_error(use(plan), use(make())) < 1e-6


def test_a_pickle_has_the_arguments_as_they_were():
    speed = MEDIUM.copy()
    plan = swallowtail.Helmholtz(speed, 0.1, 5.0)
    speed *= 2
    assert np.array_equal(pickle.loads(pickle.dumps(plan)).solve(MEDIUM), plan.solve(MEDIUM))


@pytest.mark.parametrize("name", [name for name, (_, use) in PLANS.items() if use is applied])
def test_an_operator_is_one_of_scipys(name):
    plan = PLANS[name][0]()
    assert isinstance(plan, LinearOperator)
    matrix = plan @ np.eye(plan.shape[1])
    x, y = (data((n, 2)) @ [1, 1j] for n in plan.shape[::-1])
    assert relative_error(plan @ x, matrix @ x) < 1e-12
    assert relative_error(plan.H @ y, matrix.conj().T @ y) < 1e-12
    assert relative_error(plan.T @ y[:, None], matrix.T @ y[:, None]) < 1e-12
    assert relative_error((2 * plan).matvec(x), 2 * matrix @ x) < 1e-12
    assert relative_error(plan.apply(x.reshape(plan.input_shape)).ravel(), matrix @ x) < 1e-12
    damped = [lsqr(each, y, damp=1.0, iter_lim=3)[0] for each in (plan, matrix)]
    assert relative_error(*damped) < 1e-8


def test_an_operator_follows_the_precision_of_its_data_if_its_tolerance_allows():
    gather = data((48, 32)).astype(np.float32)
    found = [
        swallowtail.Radon(X, 32, 0.004, X[:5] * 1e-4, **options).scan(gather)
        for options in [{}, {"tolerance": 1e-10}, {"dtype": float}]
    ]
    assert [each.dtype for each in found] == [np.float32, np.float64, np.float64]
    assert relative_error(found[0], found[2]) < 1e-4


def test_a_call_releases_the_interpreter():
    plan = swallowtail.Sht(511)
    alm, state, seen = random_coefficients(plan, 4), ["before"], set()
    out = plan.synthesis(alm)

    def transform():
        state[0] = "during"
        plan.synthesis(alm, out=out)
        state[0] = "after"

    # No thread now loses the lock unless it gives it up.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        thread = threading.Thread(target=transform)
        thread.start()
        while state[0] != "after":
            seen.add(state[0])
            time.sleep(1e-4)
        thread.join()
    finally:
        sys.setswitchinterval(interval)
    assert "during" in seen


class OwnError(Exception):
    pass


def failing_after(calls, function, error):
    count = iter(range(10**9))

    def failing(*arguments):
        if next(count) >= calls:
            raise error
        return function(*arguments)

    return failing


def products(fail):
    matrix = waves(X[:, None], X)
    return LinearOperator(
        matrix.shape, None, matmat=fail(1, matrix.dot), rmatmat=matrix.conj().T.dot, dtype=complex
    )


@pytest.mark.parametrize(
    "build",
    [
        lambda fail: swallowtail.Butterfly.from_function(fail(3, waves), 900, 900),
        lambda fail: swallowtail.Butterfly.from_function(fail(3, waves), 900, 900, threads=2),
        lambda fail: swallowtail.Butterfly.from_products(products(fail)),
        lambda fail: swallowtail.Butterfly(waves(X[:, None], X), progress=fail(0, float)),
        lambda fail: swallowtail.TensorButterfly(fail(1, waves_on_grid), (8, 8), (8, 8)),
        lambda fail: swallowtail.Decomposition.of_function(fail(1, waves), 9, 9),
        lambda fail: swallowtail.Fio(phase, 6, amplitude=fail(0, phase)).apply(np.ones((6, 6))),
        lambda fail: swallowtail.Symbol(fail(2, lambda x, xi: 1.0), 0, 8),
        lambda fail: swallowtail.partition.by_classifier((9, 9), fail(1, lambda *_: "crossing"), 1),
        lambda fail: swallowtail.Sht(255, method="butterfly", threads=2, progress=fail(1, float)),
        lambda fail: swallowtail.Helmholtz(MEDIUM, 0.1, 5.0, progress=fail(0, float)),
    ],
)
@pytest.mark.parametrize("error", [OwnError("mine"), SystemExit(3)])
def test_an_exception_in_a_callback_comes_back_as_itself(build, error, capfd):
    with pytest.raises(type(error)) as caught:
        build(lambda calls, function: failing_after(calls, function, error))
    assert caught.value is error
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("kernel", "error", "text"),
    [
        (lambda i, j: (i + j).ravel(), ValueError, "returned the shape"),
        (lambda i, j: np.ma.masked_greater(i + j + 0.0, 5), ValueError, "masked"),
        (lambda i, j: None, TypeError, "must hold numbers"),
        (lambda i, j: np.emath.sqrt(5 - i - j), TypeError, "returned complex128"),
        (lambda i, j: np.where(i + j == 7, np.nan, 1.0), ValueError, "finite|NaN"),
        (lambda i, j: 1 / (i - j + 3), FloatingPointError, "divide"),
    ],
)
def test_a_bad_kernel_is_named(kernel, error, text):
    with np.errstate(divide="raise"), pytest.raises(error, match=text):
        swallowtail.Butterfly.from_function(kernel, 20, 30, threads=2)


def test_a_kernel_may_index_by_integer_points():
    matrix = waves(X[:, None], X)
    plan = swallowtail.Butterfly.from_function(lambda i, j: matrix[i, j], range(0, 48, 2), 48)
    assert relative_error(plan @ X, matrix[::2] @ X) < 1e-11


INTERRUPTED = """
import numpy as np, swallowtail
seen = [0.0]
def tell(done):
    if len(seen) == 1:
        print("started", flush=True)
    seen.append(done)
try:
    swallowtail.{}, progress=tell)
except KeyboardInterrupt:
    print(seen[-1] < 0.5, swallowtail.Sht(3).lmax)
"""


@pytest.mark.parametrize(
    "build",
    [
        "Sht(4095, method='butterfly', tolerance=1e-10, threads=2",
        "Butterfly.from_function(lambda i, j: np.cos(1e-4 * i * j), 10**5, 10**5",
        "Helmholtz(np.ones((1500, 1500)), 1.0, 0.5, method='direct'",
    ],
)
def test_ctrl_c_cancels_a_build(build):
    def default_handler():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [sys.executable, "-c", INTERRUPTED.format(build)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **pipes, preexec_fn=default_handler) as process:
        assert process.stdout.readline() == "started\n"
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=120) == ("True 3\n", "")


WITHOUT_SCIPY = """
import sys
sys.modules["scipy"] = sys.modules["xarray"] = None
import numpy as np, pickle, swallowtail
from swallowtail import *
plan = pickle.loads(pickle.dumps(Butterfly(np.eye(4))))
print(plan.shape, plan @ np.arange(4.0), (plan @ np.ones((4, 2))).shape)
"""


def test_numpy_is_enough_and_scipy_waits_for_an_operator():
    assert run(sys.executable, "-c", WITHOUT_SCIPY) == "(4, 4) [0. 1. 2. 3.] (4, 2)\n"
    assert (
        run(sys.executable, "-c", "import swallowtail, sys; print('scipy' in sys.modules)")
        == "False\n"
    )
