"""Semblance, moveout and stack against closed forms and direct sums."""

import math

import numpy as np
import pytest
from seismic import DT

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail import cmp

RANDOM = np.random.default_rng(25)
SPREADS = {
    "even": np.arange(0, 1200, 100.0),
    "irregular": RANDOM.uniform(30, 1500, 13),
    "gappy": np.array([68, 93, 93, 118, 1100, 1125, 1400, 9000.0]),
    "split": np.arange(-1050, 1100, 150.0),
}
LEVELS = [word for word, code in h.CODES["simd"].items() if c.simd_available(code)]
spreads = pytest.mark.parametrize("offsets", SPREADS.values(), ids=SPREADS)
precisions = pytest.mark.parametrize("dtype", ["f4", "f8"])


def wavelets(times):
    """Three bursts of 40 Hz, whose spectra end well below 0.8 of the Nyquist frequency."""
    delays = times - np.reshape([0.5, 0.8, 1.1], (3, *[1] * times.ndim))
    return (np.exp(-((25 * delays) ** 2)) * np.cos(80 * np.pi * delays)).sum(axis=0)


@precisions
@pytest.mark.parametrize("share", [0, 0.1, 0.4, 0.7, 0.76, 0.8])
def test_a_sinusoid_is_interpolated_as_the_manual_says(share, dtype):
    times, omega = DT * np.arange(400), share * np.pi / DT
    offsets = np.linspace(0, 900, 20)
    gather = np.tile(np.cos(omega * times + 1), (20, 1)).astype(dtype)
    found = cmp.nmo(gather, offsets, DT, 2000, stretch_mute=math.inf)
    wanted = np.cos(omega * np.hypot(times, offsets[:, None] / 2000) + 1)
    assert found.dtype == dtype
    assert np.abs(found - wanted)[:, 16:360].max() < 5e-5
    assert np.array_equal(found[0], gather[0])


@spreads
@pytest.mark.parametrize("start", [0, -0.1, 0.202])
def test_moveout_and_its_mute_follow_a_rising_velocity(offsets, start):
    tau, h = start + DT * np.arange(350), offsets[:, None]
    velocities = 1500 + 600 * tau
    times = np.hypot(tau, h / velocities)
    # The stretch is 1 / slope, and the limit 1.3.
    slope = (tau - 600 * h**2 / velocities**3) / np.maximum(times, 1e-30)
    kept, muted = slope > 1.01 / 1.3, (slope < 0.99 / 1.3) | (times > tau[-1] + DT)
    gather = np.tile(wavelets(tau), (len(offsets), 1))
    options = {"start": start, "stretch_mute": 1.3}
    flat = cmp.nmo(gather, offsets, DT, velocities, **options)
    assert np.abs(flat - wavelets(times))[kept].max() < 5e-5
    assert not flat[muted & (h != 0)].any()

    # What was flat comes back at t, which a finer grid of τ gives.
    restored = cmp.inverse_nmo(gather, offsets, DT, velocities, **options)
    fine = np.linspace(tau[0], tau[-1], 100_000)
    for offset, trace, live in zip(offsets, restored, kept, strict=True):
        if not live.any():
            assert not trace.any()
            continue
        own = fine[fine >= tau[live][0]]
        curve = np.hypot(own, offset / (1500 + 600 * own))
        wanted = wavelets(np.interp(tau, curve, own))
        assert np.abs(trace - wanted)[tau >= curve[0]].max(initial=0) < 2e-4
        assert not trace[tau < curve[0] - 0.05].any()


@spreads
@precisions
def test_inverse_moveout_undoes_moveout(offsets, dtype):
    offsets = offsets[abs(offsets) < 2000]
    gather = wavelets(DT * np.arange(500) - offsets[:, None] ** 2 / 5e6).astype(dtype)
    velocities = cmp.velocity_function([(1, 0, 2500), (1, 2, 3000)], 1, 500, DT)
    flat = cmp.nmo(gather, offsets, DT, velocities, stretch_mute=3)
    back = cmp.inverse_nmo(flat, offsets, DT, velocities, stretch_mute=3)
    assert np.abs(back - gather).max() < 2e-4


def test_mutes_move_with_a_trace_and_a_taper_rises_from_the_stretch_mute():
    tau, gather = DT * np.arange(300), np.ones((2, 300))
    gather[0, :200] = gather[0, 260:] = 0
    flat = cmp.nmo(gather, [1000, 1000], DT, 2000)
    positions = np.hypot(tau, 0.5) / DT
    assert np.array_equal(flat[0] != 0, (positions >= 199.5) & (positions <= 259.5))
    assert cmp.nmo(gather, [1000, 1000], DT, 2000, keep_mutes=False)[0, 150] != 0
    first = math.ceil(0.5 / math.sqrt(1.5**2 - 1) / DT)
    ramp = np.sin(np.pi / 2 * np.clip((np.arange(300) - first + 1) / 10, 0, 1)) ** 2
    tapered = cmp.nmo(gather, [1000, 1000], DT, 2000, taper=10 * DT)
    assert tapered[1, :250] == pytest.approx(ramp[:250], abs=5e-5)


def direct_semblance(values, live, half, min_fold):
    """From each velocity's corrected traces, and where they are not muted."""
    values = values * live
    power = values.sum(axis=1) ** 2
    energy = np.maximum(live.sum(axis=1), min_fold) * (values**2).sum(axis=1)
    power, energy = (
        np.array([np.convolve(row, np.ones(2 * half + 1), "same") for row in rows])
        for rows in (power, energy)
    )
    return power / np.where(energy > 0, energy, 1)


@spreads
@precisions
@pytest.mark.parametrize("simd", LEVELS)
@pytest.mark.parametrize(("start", "stretch"), [(0, 1.5), (-0.101, math.inf), (0.3, 1.2)])
def test_semblance_is_the_direct_sum(offsets, dtype, simd, start, stretch):
    tau, trials = start + DT * np.arange(333), np.linspace(1403, 4001, 37)
    shifts = RANDOM.uniform(0, 0.01, (len(offsets), 1))

    def signal(times):
        return np.cos(200 * (times - shifts)) * np.exp(-4 * times)

    times = np.hypot(tau, offsets[:, None] / trials[:, None, None])
    live = (tau >= 0) & (times <= tau[-1] + DT / 2)
    live &= True if stretch == math.inf else times <= stretch * tau
    options = {"start": start, "stretch_mute": stretch, "min_fold": 3, "simd": simd}
    found = cmp.semblance(signal(tau).astype(dtype), offsets, DT, trials, **options)
    wanted = direct_semblance(signal(times), live, 5, 3)
    # A trace's ends ring.
    rings = live & ((times < tau[16]) | (times > tau[-17]))
    clear = [np.convolve(row, np.ones(11), "same") == 0 for row in rings.any(axis=1)]
    assert np.mean(clear) > 0.5
    assert np.abs(found - wanted)[np.array(clear)].max() < 2e-4


@spreads
def test_semblance_is_that_of_the_corrected_gather_with_its_mutes(offsets):
    gather, trials = RANDOM.normal(size=(len(offsets), 203)), [1501, 3003, 2002]
    gather[1] = gather[2, :90] = gather[3, 150:] = 0
    flat = np.array([cmp.nmo(gather, offsets, DT, velocity) for velocity in trials])
    wanted = direct_semblance(flat, flat != 0, 2, 4)
    for scale in (1, 1e300, 1e-300):
        found = cmp.semblance(scale * gather, offsets, DT, trials, window=4 * DT)
        assert np.abs(found - wanted).max() < 1e-11


def test_semblance_of_equal_traces_is_one_and_of_none_zero():
    trace = RANDOM.normal(size=50)
    assert cmp.semblance([trace, 0 * trace, trace], [0, 0, 0], DT, [1]) == pytest.approx(1)
    for keep_mutes in (False, True):
        assert not cmp.semblance(np.zeros((2, 1)), [0, 9], DT, [1], keep_mutes=keep_mutes).any()


@precisions
def test_a_stack_leaves_muted_samples_out_of_the_fold(dtype):
    gathers = (RANDOM.normal(size=(2, 7, 70)) * (RANDOM.random((2, 7, 70)) < 0.3)).astype(dtype)
    sums, fold = gathers.sum(axis=1, dtype="f8"), np.count_nonzero(gathers, axis=1)
    assert fold.min() == 0
    for power in (0, 0.5, 1):
        wanted = sums / np.maximum(fold, 1) ** power
        assert cmp.stack(gathers, fold_power=power) == pytest.approx(wanted, rel=1e-6)
    assert cmp.stack(gathers, keep_mutes=False) == pytest.approx(sums / 7, rel=1e-6)


def test_picks_are_interpolated_in_time_and_between_cdps():
    functions = {-5: ([0.2, 0.5, 0.9], [1500, 1900, 1800]), 20: ([0.4], [2500])}
    functions[21] = ([0, 5], [1000, 6000])
    picks = [(cdp, *pick) for cdp, own in functions.items() for pick in zip(*own, strict=True)]
    times, cdps = 0.1 + DT * np.arange(300), [-9, -5, 0, 20, 20.5, 21, 99]
    at_picks = np.array([np.interp(times, *own) for own in functions.values()])
    wanted = np.transpose([np.interp(cdps, list(functions), column) for column in at_picks.T])
    found = cmp.velocity_function(RANDOM.permutation(2 * picks), cdps, 300, DT, start=0.1)
    assert found == pytest.approx(wanted, rel=1e-14)


@pytest.mark.parametrize("function", [cmp.nmo, cmp.inverse_nmo, cmp.semblance])
@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"interval": 0}, "interval must be positive"),
        ({"start": 1e9}, "start must be within"),
        ({"stretch_mute": 1}, "stretch_mute must exceed 1"),
        ({"offsets": [0, math.nan]}, r"offsets\[1\] is NaN"),
        ({"offsets": [0]}, "1 `offsets`, but a gather has 2 traces"),
        ({"velocities": [1500, -1]}, r"velocities\[1\] is -1"),
        ({"gather": [[0, 0], [math.inf, 0]]}, r"gather\[2\] is inf"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(function, changes, message):
    given = {"gather": np.ones((2, 2)), "offsets": [0, 1], "interval": DT, "velocities": [1, 2]}
    out = np.full((2, 2), 7.0)
    with pytest.raises(ValueError, match=message):
        function(**given | changes, out=out)
    assert (out == 7).all()


def test_other_refusals():
    with pytest.raises(ValueError, match="at one CDP in time"):
        cmp.velocity_function([(1, 1, 1500), (1, 1, 1600)], 1, 9, DT)
    with pytest.raises(ValueError, match="fold_power must be from 0 to 1"):
        cmp.stack([[1]], fold_power=2)
    with pytest.raises(ValueError, match=r"gather\[1, 0, 0\]"):
        cmp.stack([[[1]], [[math.nan]]])
    with pytest.raises(ValueError, match=r"needs \(\) or \(3,\)"):
        cmp.nmo(np.ones((2, 3)), [0, 1], DT, [1, 2])


@precisions
def test_extreme_geometry_gives_finite_results(dtype):
    gather = RANDOM.normal(size=(4, 19)).astype(dtype)
    offsets, velocities = [0, 1e-300, 5, 1e300], np.resize([1e-300, 1e300, 1e3], 19)
    for function in (cmp.nmo, cmp.inverse_nmo, cmp.semblance):
        for interval, start in [(1e-300, 0), (DT, -1000), (DT, 1000), (DT, 0), (1e300, 0)]:
            for stretch in (1 + 1e-15, 1e300, math.inf):
                options = {"start": start, "stretch_mute": stretch}
                assert abs(function(gather, offsets, interval, velocities, **options)).max() < 10
