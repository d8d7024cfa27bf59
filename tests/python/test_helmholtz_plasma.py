"""Scatterers past their cut-off, against the series for a radial one."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.special import h1vp, hankel1, jv, jvp
from seismic import Desk

import swallowtail
from tools.arrays import relative_error

K, RADIUS = 40.0, 0.45
METHOD = "lippmann-schwinger"


def column(r, core):
    """n², which is `core` at the centre and 1 from `RADIUS` on."""
    return 1 + (core - 1) * np.exp(-((r / 0.2) ** 4))


def series(x, y, core):
    """The total field of exp(iKx). Order m goes as r^m w(r), where w(0) = 1 and
    w'' + (2m + 1) w' / r + K² n² w = 0, until it meets Bessel functions at `RADIUS`.
    """
    m, angle = np.arange(60)[:, None], np.arctan2(y, x)
    r, ka = np.hypot(x, y), K * RADIUS

    def rate(r, state):
        w, slope = state.reshape(2, -1, 1)
        return np.ravel([slope, -(2 * m + 1) * slope / r - K**2 * column(r, core) * w])

    start = np.repeat([1.0, 0.0], len(m))
    radial = solve_ivp(
        rate, (1e-7, RADIUS), start, "DOP853", dense_output=True, rtol=1e-9, atol=1e-12
    ).sol
    w, slope = radial(RADIUS).reshape(2, -1, 1)
    ratio = (slope / w + m / RADIUS) / K
    outgoing = (ratio * jv(m, ka) - jvp(m, ka)) / (h1vp(m, ka) - ratio * hankel1(m, ka))
    radii, places = np.unique(r, return_inverse=True)
    outer, inner = np.maximum(radii, RADIUS), np.minimum(radii, RADIUS)
    modes = jv(m, K * outer) + outgoing * hankel1(m, K * outer)
    modes *= (inner / RADIUS) ** m * radial(inner)[: len(m)] / w
    return (np.where(m, 2, 1) * 1j**m * np.cos(m * angle) * modes[:, places]).sum(0)


@pytest.mark.parametrize("core", [0, -1.5])
def test_a_column_of_plasma_converges_to_its_series_at_fourth_order(core):
    errors = []
    for n in 50, 100:
        x, y = (np.indices((n, n + 6)) + 0.5) / n - 0.5
        index, speed = column(np.hypot(x, y), core), np.full(x.shape, 3.0)
        plan = swallowtail.Helmholtz(
            speed, 1 / n, 3 * K, method=METHOD, squared_index=index, parts=(2, 3), tolerance=1e-9
        )
        incident = np.exp(1j * K * x)
        total = (incident + plan.scatter(incident)).ravel()[::7]
        errors.append(relative_error(total, series(x.ravel()[::7], y.ravel()[::7], core)))
        print(f"core {core}, n = {n}: {errors[-1]:.2e}, {plan.summary.phase_error:.2e} expected")
        assert errors[-1] < plan.summary.phase_error
    assert errors[1] < 5e-4
    assert errors[0] > 12 * errors[1]


def test_the_command_takes_a_squared_index(tmp_path):
    x, y = (np.indices((80, 76)) - np.reshape([39.5, 37.5], (2, 1, 1))) / 80
    np.save(tmp_path / "c.npy", np.ones(x.shape))
    np.save(tmp_path / "n.npy", column(np.hypot(x, y), -1))
    words = f"helmholtz --speed c.npy --squared-index n.npy --spacing 0.0125 --omega {K}"
    found = Desk(tmp_path).array(f"{words} --method {METHOD} --angle 0 --total")
    found *= np.exp(1j * K * x[0, 0])
    assert relative_error(found.ravel(), series(x.ravel(), y.ravel(), -1)) < 2e-3
