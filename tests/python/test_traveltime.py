"""Traveltimes in rough media, from Python and the command line, beside eikonalfm."""

import numpy as np
import pytest
from conftest import data_file
from numpy.testing import assert_allclose, assert_array_equal
from scipy.ndimage import gaussian_filter
from seismic import Desk

import swallowtail
from tools.traveltime import MARMOUSI, marmousi

WORDS = "traveltime --speed c.npy --spacing 25"
WIDTHS = [0, 2, 5, *(pytest.param(n, marks=pytest.mark.long) for n in [1, 3, 4, 6, 7, 8, 9, 10])]


def ramp():
    return np.tile(1750 + 250 * np.tanh((np.arange(41) - 12) / 4), (81, 1))


def difference_from_the_peer(speed, source):
    """The greatest, over the latest time."""
    peer = pytest.importorskip("eikonalfm")
    steps = (20.0,) * speed.ndim
    expected = peer.factored_fast_marching(speed, source, steps, 2)
    expected *= peer.distance(speed.shape, steps, source, indexing="ij")
    return abs(swallowtail.traveltime(speed, 20, source) - expected).max() / expected.max()


@pytest.mark.parametrize("width", WIDTHS)
def test_marmousi_agrees_with_eikonalfm_at_every_node(width):
    speed = gaussian_filter(marmousi(data_file(MARMOUSI)), width)
    for source in [(250, 0), (499, 173)]:
        assert difference_from_the_peer(speed, source) < 0.01


def test_blocks_in_space_agree_with_eikonalfm():
    speed = np.kron(np.random.default_rng(1).uniform(1500, 4500, (4, 3, 4)), np.ones((9, 10, 8)))
    assert difference_from_the_peer(speed, (4, 15, 0)) < 0.01


def test_the_report_says_which_scheme_was_used():
    times, _, _, (report,) = swallowtail.traveltime_with_report(ramp(), 25, (0, 0))
    assert times[80, 0] == pytest.approx(1.2891, abs=2e-4)
    assert report.fifth_order_points > report.second_order_points > 0
    for speed, second_order in [(ramp(), True), (np.round(ramp(), -2), False)]:
        found = swallowtail.traveltime_with_report(speed, 25, (0, 0), second_order=second_order)
        (report,) = found.reports
        assert (report.second_order_points, report.sweeps) == (speed.size, 0)


def test_the_command_says_which_scheme_was_used(tmp_path):
    desk = Desk(tmp_path)

    def notes(speed, flags=""):
        np.save(desk / "c.npy", speed)
        return desk.run(f"{WORDS} --source 0,0 -o t.npy {flags}").stderr

    assert "converged at every point" in notes(np.full((9, 9), 1500.0))
    assert "too rough for fifth" in notes(np.round(ramp(), -2))
    assert "fifth" not in notes(ramp(), "--second-order")
    said = notes(ramp(), "--amplitudes a.npy")
    unknown = np.count_nonzero(np.load(desk / "a.npy") == 0)
    assert "where the sweeps did not converge" in said
    assert f"amplitudes have not converged at {unknown} points" in said


def test_threads_change_nothing(tmp_path):
    desk = Desk(tmp_path)
    np.save(desk / "c.npy", ramp())
    words = f"{WORDS} --source 0,0 --source 40.5,7 --source 80,40"
    one, two = (desk.array(f"{words} --threads {count}") for count in (1, 2))
    assert_array_equal(one, two)
    assert_array_equal(two[1], swallowtail.traveltime(ramp(), 25, (40.5, 7)))


@pytest.mark.parametrize("model", ["viscoacoustic", "viscoelastic", "elastic"])
def test_each_model_of_attenuation_has_its_closed_form(model, tmp_path):
    speed = 1500 * np.sqrt(1 - 1j / 4)
    slowness = {
        "viscoacoustic": (1 + 1j / 8) / 1500,
        "viscoelastic": 1 / speed,
        "elastic": (1 + 1j / 8) / speed.real,
    }[model]
    medium = np.full((9, 12), 1500.0)
    times = swallowtail.traveltime(medium, 25, (0, 0), quality=4, attenuation=model)
    assert_allclose(times, 25 * np.hypot(*np.indices(medium.shape)) * slowness, rtol=1e-12)
    desk = Desk(tmp_path)
    np.save(desk / "c.npy", medium)
    assert_array_equal(desk.array(f"{WORDS} --source 0,0 --quality 4 --attenuation {model}"), times)


def test_the_command_reads_a_quality_factor_and_refuses_a_bad_one(tmp_path):
    desk = Desk(tmp_path)
    quality = np.where(np.indices(ramp().shape)[0] < 30, 1e12, 20)
    np.save(desk / "c.npy", ramp())
    np.save(desk / "q.npy", quality)
    words = f"{WORDS} --source 0,0 --source 70,9 --quality"
    assert "imaginary times are of second order" in desk.notes(f"{words} q.npy")
    times = swallowtail.traveltime(ramp(), 25, [(0, 0), (70, 9)], quality=quality)
    assert_array_equal(np.load(desk / "out.npy"), times)
    assert times[0, :30].imag.max() < 1e-12
    assert_allclose(times[1, 30:].imag, times[1, 30:].real / 40)
    quality[3, 5] = 0
    np.save(desk / "q.npy", quality)
    assert "the quality at [3, 5] is 0" in desk.refusal(f"{words} q.npy")
    with pytest.raises(ValueError, match="shape"):
        swallowtail.traveltime(ramp(), 25, (0, 0), quality=quality.T)


def test_imaginary_times_in_marmousi_are_the_delays_of_eikonalfm():
    """By Fermat's principle, the slowness (1 + η/(2Q)) / c delays an arrival by η Im τ."""
    peer = pytest.importorskip("eikonalfm")
    speed, source, steps = marmousi(data_file(MARMOUSI)), (250, 0), (20.0, 20.0)
    quality = 14 * (speed / 1000) ** 2.2
    # A smaller η would magnify the jumps of the peer's times where its stencils switch.
    early, late = (
        peer.factored_fast_marching(speed / (1 + eta / (2 * quality)), source, steps, 2)
        for eta in (-1, 1)
    )
    delays = (late - early) / 2 * peer.distance(speed.shape, steps, source, indexing="ij")
    found = swallowtail.traveltime(speed, 20, source, quality=quality).imag
    error = np.linalg.norm(found - delays) / np.linalg.norm(delays)
    print(f"Marmousi-II: {error:.1e}")
    assert error < 0.01
