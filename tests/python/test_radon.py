"""The Radon transforms against sums of sincs."""

import numpy as np
import pytest

import swallowtail
from tools.arrays import relative_error

OFFSETS = np.array([120.0, -40, 0, 310, 310, 75])
CROSS = np.array([10.0, 0, -90, 35, 0, 200])
APEXES = np.array([-50.0, 25])
SAMPLES, INTERVAL, START, SLOWNESSES = 40, 0.004, 0.02, 4
RANGES = {"hyperbolic": (1e-4, 5e-4), "parabolic": (-2e-7, 6e-7), "linear": (-2e-4, 3e-4)}
PRECISIONS = pytest.mark.parametrize(("dtype", "error"), [("f4", 2e-4), ("f8", 1e-11)])
GATHER, PANEL = OFFSETS.size * SAMPLES, SLOWNESSES * SAMPLES


def scan_matrix(moveout, offsets=OFFSETS[None]):
    """`offsets` has a row for each apex."""
    times = START + INTERVAL * np.arange(SAMPLES)
    h = offsets[:, None, None, :]
    p, tau = np.linspace(*RANGES[moveout], SLOWNESSES)[:, None, None], times[:, None]
    curves = {"hyperbolic": np.hypot(tau, p * h), "parabolic": tau + p * h**2}
    arrivals = curves.get(moveout, tau + p * h)
    return np.sinc((arrivals[..., None] - times) / INTERVAL).reshape(-1, GATHER)


def noise(shape, dtype="f8"):
    return np.random.default_rng(1).standard_normal(shape).astype(dtype)


def radon(moveout="hyperbolic", offsets=OFFSETS, **settings):
    p = np.linspace(*RANGES[moveout], SLOWNESSES)
    return swallowtail.Radon(
        offsets, SAMPLES, INTERVAL, p, moveout=moveout, start=START, **settings
    )


@PRECISIONS
@pytest.mark.parametrize("moveout", RANGES)
def test_scan_and_model_of_3d_gathers_with_apexes(moveout, dtype, error):
    plan = radon(moveout, np.c_[OFFSETS, CROSS], apexes=APEXES)
    matrix = scan_matrix(moveout, np.hypot(OFFSETS - APEXES[:, None], CROSS))
    gathers, panels = noise((3, 6, SAMPLES), dtype), noise((3, 2, SLOWNESSES, SAMPLES), dtype)
    scanned, modelled = plan.scan(gathers), plan.model(panels)
    assert scanned.dtype == modelled.dtype == dtype
    assert (
        relative_error(scanned, (gathers.reshape(3, -1) @ matrix.T).reshape(panels.shape)) < error
    )
    assert relative_error(modelled, (panels.reshape(3, -1) @ matrix).reshape(gathers.shape)) < error


def test_the_summary_tells_what_was_asked_for():
    info = radon(dtype="f4", method="direct", tolerance=1e-2).summary
    assert (info.method, info.tolerance) == ("direct", 1e-2)
    assert (info.apexes, info.direct_samples, info.depth) == (1, SAMPLES, 0)
    info = radon(depth=2, order=5).summary
    assert (info.method, info.depth, info.order) == ("butterfly", 2, 5)
    assert info.measured_error > 0


@pytest.mark.parametrize("dtype", ["f4", "f8"])
def test_the_band_of_a_gaussian(dtype):
    """erfc(2 pi sigma f) of its energy lies above f, and (0.01 / 4)^2 = erfc(3.1945)."""
    sigma, times = 0.01, INTERVAL * np.arange(-200, 200)
    traces = np.tile(np.exp(-0.5 * (times / sigma) ** 2), (2, 1)).astype(dtype)
    band = swallowtail.Radon.signal_band(traces, INTERVAL, 0.01)
    assert band == pytest.approx((0, 3.1945 / (2 * np.pi * sigma)), abs=1)


@pytest.mark.parametrize(("band", "kept"), [((0, 60), 20), ((60, None), 100)])
def test_frequencies_outside_the_band_are_dropped(band, kept):
    times = INTERVAL * np.arange(-SAMPLES // 2, SAMPLES // 2)
    waves = {f: np.exp(-((times / 0.025) ** 2)) * np.cos(2 * np.pi * f * times) for f in (20, 100)}
    found = radon(band=band).scan(np.tile(sum(waves.values()), (6, 1)))
    assert relative_error(found.ravel(), scan_matrix("hyperbolic") @ np.tile(waves[kept], 6)) < 0.01


@PRECISIONS
@pytest.mark.parametrize("keep_mutes", [False, True])
def test_least_squares_and_demultiple_against_a_dense_solution(dtype, error, keep_mutes):
    plan, gather = radon("parabolic", dtype=dtype), noise((6, SAMPLES), dtype)
    gather[0, :9] = 0
    matrix, flat = scan_matrix("parabolic").T, gather.ravel()
    matrix[: 9 * keep_mutes] = 0
    expected = np.linalg.solve(matrix.T @ matrix + 0.2**2 * 24 * np.eye(PANEL), matrix.T @ flat)
    wanted = {"kind": "least-squares", "keep_mutes": keep_mutes, "damping": 0.2}
    wanted |= {"tolerance": 0, "iterations": 500}

    panel, (report,) = plan.invert_with_report(gather, **wanted)
    assert report.converged
    assert 20 < report.iterations < 500
    assert relative_error(panel.ravel(), expected) < error
    assert report.residual == pytest.approx(relative_error(matrix @ expected, flat), rel=error)

    primaries, same, _ = plan.demultiple_with_report(
        gather, 0, 4e-7, START + 5 * INTERVAL, **wanted
    )
    multiples = np.zeros((SLOWNESSES, SAMPLES))
    multiples[1:3, 5:] = expected.reshape(multiples.shape)[1:3, 5:]
    assert np.array_equal(same, panel)
    assert relative_error(primaries.ravel(), flat - matrix @ multiples.ravel()) < error


def shares(times, slownesses, knots, taper):
    """What demultiple subtracts of each value of a panel."""
    past = slownesses[:, None] - np.interp(times, *np.transpose(knots))
    return (
        np.sin(np.pi / 2 * np.clip(past / taper + 0.5, 0, 1)) ** 2 if taper else 1.0 * (past >= 0)
    )


@PRECISIONS
@pytest.mark.parametrize("taper", [0, 3e-7])
@pytest.mark.parametrize("cut", [1e-7, [(0.05, 4e-7), (0.09, -1e-7), (0.15, 2e-7)], [(9, 1e-7)]])
def test_a_tapered_cut_that_varies_with_time(dtype, error, cut, taper):
    plan, gather = radon("parabolic", dtype=dtype, apexes=APEXES), noise((6, SAMPLES), dtype)
    primaries, panel, _ = plan.demultiple_with_report(gather, cut, 5e-7, 0.03, taper=taper)
    times, p = START + INTERVAL * np.arange(SAMPLES), np.linspace(*RANGES["parabolic"], SLOWNESSES)
    kept = panel * shares(times, p, cut if np.ndim(cut) else [(0, cut)], taper)
    kept *= (p[:, None] <= 5e-7) & (times >= 0.03)
    multiples = kept.ravel() @ scan_matrix("parabolic", OFFSETS - APEXES[:, None])
    assert relative_error((gather - primaries).ravel(), multiples) < 5 * error


@pytest.mark.parametrize(
    ("cut", "taper", "cause"),
    [
        ([(1, 0), (1, 1e-4)], 0, "times must rise"),
        ([(0, np.nan)], 0, "knot 0"),
        ([(0, 1), (1, 2)], 0, "one of the panel's slownesses"),
        ([0, 1e-4], 0, "pairs"),
        (np.zeros((0, 2)), 0, "pairs"),
        (2e-4, -1, "taper"),
        (2e-4, np.inf, "taper"),
    ],
)
def test_bad_cuts(cut, taper, cause):
    with pytest.raises(ValueError, match=cause):
        radon().demultiple(noise((6, SAMPLES)), cut, taper=taper)


def test_a_sparse_inversion_counts_the_iterations_of_all_its_solutions():
    _, reports = radon().invert_with_report(noise((2, 6, SAMPLES)), iterations=4, reweightings=2)
    assert [(report.iterations, report.converged) for report in reports] == 2 * [(12, False)]
