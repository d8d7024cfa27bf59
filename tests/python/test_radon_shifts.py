"""Gridded sums and Toeplitz inversions, which serve parabolas and lines, against dense algebra."""

import numpy as np
import pytest
from test_radon import INTERVAL, noise

import swallowtail
from tools.arrays import relative_error

OFFSETS = np.r_[np.random.default_rng(2).uniform(-300, 900, 17), 0, 900]
POWERS = {"linear": 1, "parabolic": 2}
LEVELS = pytest.mark.parametrize("simd", [None, "scalar"])


def geometry(moveout, samples, rows, reach=0.12, apexes=None, **settings):
    """A plan, and its shifts in samples, as [row][trace]."""
    p = np.linspace(-0.3 * reach, reach, rows) / 900 ** POWERS[moveout]
    plan = swallowtail.Radon(
        OFFSETS, samples, INTERVAL, p, moveout=moveout, apexes=apexes, **settings
    )
    factors = (OFFSETS - np.array(apexes or [0])[:, None, None]) ** POWERS[moveout]
    return plan, (p[:, None] * factors).reshape(-1, OFFSETS.size) / INTERVAL


def sincs(shifts, samples):
    times = np.arange(samples)
    kernels = np.sinc(shifts[:, :, None] + np.arange(1 - samples, samples))
    matrix = kernels[:, :, times[:, None] - times + samples - 1]
    return matrix.transpose(0, 2, 1, 3).reshape(len(shifts) * samples, -1)


@LEVELS
@pytest.mark.parametrize(("dtype", "tolerance"), [("f4", 2e-2), ("f4", 2e-4), ("f8", 1e-11)])
@pytest.mark.parametrize(
    ("moveout", "samples", "rows", "reach", "apexes"),
    [
        ("parabolic", 61, 37, 0.12, None),
        ("linear", 24, 32, 0.2, [-40, 100]),
        ("linear", 3, 49, 0, None),
    ],
)
def test_gridded_sums_of_white_noise(moveout, samples, rows, reach, apexes, dtype, tolerance, simd):
    settings = {"dtype": dtype, "tolerance": tolerance, "simd": simd}
    plan, shifts = geometry(moveout, samples, rows, reach, apexes, **settings)
    matrix = sincs(shifts, samples)
    gathers, panels = noise((2, *plan.output_shape), dtype), noise((2, *plan.input_shape), dtype)
    scanned, modelled = plan.scan(gathers).reshape(2, -1), plan.model(panels).reshape(2, -1)
    assert relative_error(scanned, gathers.reshape(2, -1) @ matrix.T) < tolerance
    assert relative_error(modelled, panels.reshape(2, -1) @ matrix) < tolerance
    gap = np.vdot(scanned, panels.astype(float)) - np.vdot(gathers.astype(float), modelled)
    assert abs(gap) < 100 * np.finfo(dtype).eps * np.linalg.norm(scanned)


def wavelets(samples, frequency, shifts):
    times = INTERVAL * (np.arange(samples) - samples / 2 - shifts[:, None])
    return np.exp(-((times / 0.03) ** 2)) * np.cos(2 * np.pi * frequency * times)


@pytest.mark.parametrize(("band", "kept"), [((0, 60), 20), ((60, None), 95)])
def test_gridded_sums_keep_only_their_band(band, kept):
    plan, shifts = geometry("parabolic", 64, 33, band=band, tolerance=1e-4)
    waves = {f: wavelets(64, f, np.zeros(OFFSETS.size)) for f in (20, 95)}
    expected = sincs(shifts, 64) @ waves[kept].ravel()
    assert relative_error(plan.scan(sum(waves.values())).ravel(), expected) < 1e-3


@LEVELS
@pytest.mark.parametrize("dtype", ["f4", "f8"])
@pytest.mark.parametrize(("moveout", "rows"), [("parabolic", 41), ("linear", 6), ("linear", 1)])
def test_a_toeplitz_inversion_solves_each_frequency(moveout, rows, dtype, simd):
    """The panel dies away within the traces' times, so the period does not matter."""
    plan, shifts = geometry(moveout, 400, rows, dtype=dtype, simd=simd)
    gather = wavelets(400, 40, shifts[rows // 3]) - wavelets(400, 30, shifts[-1] + 9)
    matrices = np.exp(-2j * np.pi * np.fft.rfftfreq(600)[:, None, None] * shifts.T)
    adjoints = matrices.conj().transpose(0, 2, 1)
    normal = adjoints @ matrices + 0.2**2 * shifts.size * np.eye(rows)
    spectra = np.linalg.solve(normal, adjoints @ np.fft.rfft(gather, 600).T[:, :, None])
    expected = np.fft.irfft(spectra[:, :, 0].T)[:, :400]

    wanted = {"kind": "toeplitz", "damping": 0.2, "keep_mutes": False}
    primaries, panel, (report,) = plan.demultiple_with_report(gather.astype(dtype), -1, **wanted)
    assert relative_error(panel, expected) < 1e-3
    assert (report.iterations, report.converged) == (0, True)
    assert report.residual == pytest.approx(relative_error(plan.model(panel), gather), rel=1e-3)
    assert relative_error(gather - primaries, plan.model(panel)) < 1e-4


def test_single_precision_suffices_for_the_least_damping():
    gather, wanted = noise((OFFSETS.size, 100)), {"kind": "toeplitz", "damping": 0.004}
    plans = [geometry("parabolic", 100, 500, dtype=t, tolerance=1e-3)[0] for t in ("f4", "f8")]
    single, double = (plan.invert(gather.astype(plan.dtype), **wanted) for plan in plans)
    assert relative_error(single, double) < 0.02


@pytest.mark.parametrize(
    ("settings", "damping", "cause"),
    [
        ({"apexes": [0, 1]}, 0.1, "several apexes"),
        ({"reach": 9}, 0.1, "far past the traces"),
        ({}, 0, "more damping"),
    ],
)
def test_what_a_toeplitz_inversion_refuses(settings, damping, cause):
    plan, _ = geometry("linear", 20, 5, **settings)
    with pytest.raises((ValueError, NotImplementedError), match=cause):
        plan.invert(noise(plan.output_shape), kind="toeplitz", damping=damping)
