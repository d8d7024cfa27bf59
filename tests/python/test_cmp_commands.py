"""The commands semblance, nmo and stack, their velocity files, and the tutorial's pipe."""

import re

import marine_line
import numpy as np
import pytest
import segyio
from conftest import data_file
from seismic import DT, Desk, error, events, open_segy, open_su, segy, su
from test_manual import snippets

from swallowtail import cmp
from tools.checkout import ROOT

OFFSETS = np.array([-900, -410, -35, 120, 120, 700, 1300])
PICKS = [(3, 0.4, 1600), (3, 1.0, 2400), (9, 0.5, 2000)]
GATHER = events("hyperbolic", OFFSETS, 300, [(0.5, 1 / 1800), (0.9, 1 / 2200)])
LINE = {"offset": np.tile(OFFSETS, 3), "cdp": np.repeat([2, 5, 9], 7)}
DATA = np.concatenate([GATHER, 2 * GATHER, GATHER[::-1]])


@pytest.fixture
def desk(tmp_path):
    np.savetxt(tmp_path / "picks", PICKS)
    return Desk(tmp_path)


def corrected(function=cmp.nmo, start=0.0, **options):
    velocities = cmp.velocity_function(PICKS, [2, 5, 9], 300, DT, start=start)
    gathers = DATA.reshape(3, 7, 300).astype(float)
    return function(gathers, OFFSETS, DT, velocities, start=start, **options).reshape(21, 300)


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("", {}),
        ("--inverse --stretch-mute 1.2", {"function": cmp.inverse_nmo, "stretch_mute": 1.2}),
        ("--taper 0.05 --start 0.1 --threads 3", {"taper": 0.05, "start": 0.1}),
        ("--stretch-mute none --zeros-are-data", {"stretch_mute": np.inf, "keep_mutes": False}),
        ("--key none", {}),
    ],
)
def test_each_trace_takes_the_velocities_of_its_cdp(desk, flags, options):
    found = desk.array(f"nmo in --velocity picks {flags}", su(DATA, **LINE))
    assert np.array_equal(found, corrected(**options))


def test_a_stack_through_a_pipe_has_its_fold_and_midpoint(desk):
    kinds, data = np.ones(21), DATA.copy()
    kinds[0] = kinds[14:] = 2
    data[0] = 9
    places = {"sx": 10_000 - 5 * LINE["offset"], "gx": 10_000 + 5 * LINE["offset"], "scalco": -10}
    given = segy(data, trid=kinds, mute=40, sy=70, gy=90, **places, **LINE)
    flat = desk.run("nmo --velocity picks", piped=given).stdout
    assert flat[3600:][:1440] == given[3600:][:1440]
    desk.run("stack -o stack.sgy", piped=flat)
    wanted = corrected().astype("f4")
    with open_segy(desk / "stack.sgy") as file:
        wanted = np.array([cmp.stack(wanted[1:7]), cmp.stack(wanted[7:14]), np.zeros(300)])
        assert error(file.trace.raw[:], wanted) < 1e-6
        headers = {"cdp": [2, 5, 9], "nhs": [6, 7, 0], "trid": [1, 1, 2], "tracl": [1, 2, 3]}
        for name, values in (headers | {"offset": [0] * 3, "mute": [0] * 3}).items():
            assert file.attributes(getattr(segyio.su, name))[:].tolist() == values, name
        for name, value in {"sx": 10_000, "gx": 10_000, "sy": 80, "gy": 80}.items():
            assert file.header[0][getattr(segyio.su, name)] == value
        assert (file.bin[segyio.BinField.SortingCode], file.bin[segyio.BinField.Traces]) == (4, 1)


def test_traces_of_several_cdps_are_stacked_on_request(desk):
    found = desk.array("stack in --key shot --zeros-are-data", su(GATHER, cdp=range(7)))
    assert error(found[0], GATHER.mean(axis=0)) < 1e-6


def test_arrays_keep_their_gathers(desk):
    np.save(desk / "line.npy", DATA.reshape(3, 7, 300))
    flags = f"line.npy --dt {DT} --offsets={','.join(map(str, OFFSETS))}"
    assert desk.array(f"nmo {flags} --velocity 2000").shape == (3, 7, 300)
    assert desk.array(f"semblance {flags} --vmin 1500 --vmax 2500 --nv 4").shape == (3, 4, 300)
    assert error(desk.array(f"stack {flags} --fold-power 0")[1], 2 * GATHER.sum(axis=0)) < 1e-6


@pytest.mark.parametrize(("flags", "cdps"), [("--every 2", [2, 9]), ("--cdp 5,2", [2, 5])])
def test_a_spectrum_names_its_velocities_and_peaks_at_the_events(desk, flags, cdps):
    noisy = DATA + 0.01 * np.random.default_rng(1).normal(size=DATA.shape)
    words = f"semblance in --vmin 1500 --vmax 2500 --nv 11 --window 0.02 {flags} -o out.su"
    desk.run(words, su(noisy, **LINE))
    trials = np.linspace(1500, 2500, 11)
    with open_su(desk / "out.su") as file:
        assert file.attributes(segyio.su.cdp)[:].tolist() == np.repeat(cdps, 11).tolist()
        assert file.attributes(segyio.su.offset)[:].tolist() == 2 * trials.tolist()
        panel = file.trace.raw[:11]
    assert np.frombuffer((desk / "out.su").read_bytes()[188:196], "<f4").tolist() == [100, 1500]
    assert np.abs(panel - cmp.semblance(noisy[:7], OFFSETS, DT, trials, window=0.02)).max() < 1e-3
    assert trials[panel[:, [125, 225]].argmax(axis=0)].tolist() == [1800, 2200]


@pytest.mark.parametrize(
    "text",
    [
        "# Picks\r\n9,0.5,2000\r\n3,1.0,2400\r\n3,0.4,1600\r\n3,0.4,1600\r\n",
        "Line 7\nVrms (km/s);TWT (ms);CDP_X;CMP\n1,6;400;5;3\n2,4;1000;5;3\n2;500;6;9\n",
        ",cdp,t0,vnmo\n0,3,0.4,1600\n1,3,1,2400\n2,9,0.5,2000\n",
        "cdp time velocity\n# ms\n3 0.4 1600\n3 1 2400\n\n9 0.5 2000\n",
        "cdp time vint vrms\n3 0.4 1600 1600\n3 1 2800 2400\n9 0.5 2100 2000\n",
        "cdp,owt,velocity\n3,0.2,1600\n3,0.5,2400\n9,0.25,2000\n",
        "cdpno TimeMs StackingVelocity\n3 400 1600\n3 1000 2400\n9 500 2000\n",
        "CDP No  One-way Time  RMS Velocity\n3 0.2 1600\n3 0.5 2400\n9 0.25 2000\n",
    ],
)
def test_velocity_files_as_people_write_them(desk, text):
    (desk / "picks").write_text(text)
    assert error(desk.array("nmo in --velocity picks", su(DATA, **LINE)), corrected()) < 1e-12


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("cdp,time,velocity\n", "no rows of numbers"),
        ("3 400 1600\n3 1000 2400\n", "picks: line 2: a pick at 1000 s"),
        ("3 0.4 1600\n3 0.4 1700\n", "line 2: the velocity at 0.4 s is 1700, but line 1 gives"),
        ("3 0.4 0\n", "line 1: the velocity `0` is not positive"),
        ("0.4 1600 3\n", "the CDP number 0.4 is not whole"),
        ("1 3 0.4 1600\n", "4 columns"),
        ("inline,time,vel\n1,0.9,2000\n2,0.4,1600\n", "several functions need a column `cdp`"),
        ("cdp,time,vint\n3,0.4,1600\n", "interval velocity"),
        ("CDP TWT IntervalVelocity\n3 0.4 1600\n", "interval velocity"),
        ("CDP TWT Interval Velocity\n3 0.4 1600\n", "interval velocity"),
        ("cdp twt intvel\n3 0.4 1600\n", "interval velocity"),
        ("cdp twt vinterval\n3 0.4 1600\n", "interval velocity"),
        ("cdp twt vavg\n3 0.4 1600\n", "an average one"),
        ("station time vel\n1 0.4 1600\n2 0.9 2000\n", "the column `station` changes"),
        ("cdp,time,vrms,vnmo\n3,0.4,1600,1700\n", "both name the velocity"),
        ("cdp,depth,velocity\n3,0.4,1600\n", "depth"),
    ],
)
def test_a_doubtful_velocity_file_is_refused(desk, text, message):
    (desk / "picks").write_text(text)
    assert message in desk.refusal("nmo in --velocity picks", su(DATA, **LINE))


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("5003 0.4 1600\n5009 0.5 2000\n", "CDPs 5003 to 5009, but the traces are at 2 to 9"),
        ("cdp,time,vi\n3,0.4,1600\n", "`vi` is read as the stacking velocity"),
        ("# Interval velocities\n3 0.4 1600\n", "line 1 is read as a title"),
        ("time vel station\n0.4 1600 1\n0.9 2000 2\n", "all picks are one function"),
        ("3 0.4 1600\n9 0.5 2000\n", ""),
        ("5003 0.4 1600\n", ""),
    ],
)
def test_a_velocity_file_that_may_be_misread_gets_a_note(desk, text, note):
    (desk / "picks").write_text(text)
    notes = desk.notes("nmo in --velocity picks", su(DATA, **LINE))
    assert note in notes if note else not notes


@pytest.mark.parametrize("words", ["stack in", "semblance in --vmin 1500 --vmax 2000 --nv 2"])
def test_a_cdp_may_not_return_unless_a_key_is_given(desk, words):
    given = su(DATA, **LINE | {"cdp": np.repeat([5, 2, 5], 7)})
    for output in ["old.npy", "old.png"]:
        assert "trace 15 returns to CDP 5" in desk.refusal(words, given, output=output)
    assert len(desk.array(f"{words} --key cdp")) == 3
    assert len(desk.array(words, su(DATA, **LINE | {"cdp": np.repeat([5, 2, 9], 7)}))) == 3


@pytest.mark.parametrize("flag", ["--taper 1", "--dt 4", "--start 900"])
def test_times_that_may_be_milliseconds_get_a_note(desk, flag):
    assert flag.split()[0] in desk.notes(f"nmo in --velocity 2000 {flag}", su(DATA, **LINE))


@pytest.mark.parametrize(
    ("words", "fields", "status", "message"),
    [
        ("nmo in --velocity 2000", {"offset": 0}, 1, "all offsets are zero"),
        ("nmo in --velocity -1", {}, 2, "not above zero"),
        ("nmo in --velocity 2000 --stretch-mute 0.3", {}, 2, "1.3 for 30%"),
        ("nmo in --velocity 2000 --taper 40", {}, 1, "for 40 ms, give 0.04"),
        ("semblance in --vmin 1500 --vmax 2000 --window 20", {}, 1, "for 20 ms, give 0.02"),
        ("stack in", {"delay": range(21)}, 1, "traces 1 to 7: traces start at 0 s and at 0.001 s"),
        ("stack in", {"cdp": range(21)}, 1, "would mix CDPs 0 and 1"),
        ("semblance in --vmin 2000 --vmax 1500", {}, 2, "less than --vmax"),
        ("semblance in --vmin 1500 --vmax 2000 --cdp 2,4", {}, 1, "the CDP number 4"),
    ],
)
def test_refusals(desk, words, fields, status, message):
    assert message in desk.refusal(words, su(DATA, **LINE | fields), status)


@pytest.mark.parametrize("words", ["nmo in --velocity 2", "semblance in --vmin 1.5 --vmax 4"])
def test_velocities_in_the_wrong_unit_get_a_warning(desk, words):
    assert "offsets' unit per second" in desk.notes(words, su(DATA, **LINE))


def test_the_tutorials_pipe_leaves_the_stack_of_the_primaries(desk):
    script = "".join(snippets(ROOT / "docs/cmp-tutorial.md", "sh"))
    assert script.index("set -o pipefail") < script.index("|")
    (desk / "picks").write_text(script.split("END")[1])
    three_gathers = slice(3 * 24 * (240 + 4 * marine_line.SAMPLES))
    flat, clean = (
        desk.run("nmo --velocity picks", piped=marine_line.line(kind)[three_gathers]).stdout
        for kind in (True, False)
    )
    primaries = desk.run(re.findall(r"radon demultiple .*(?=\|)", script)[0], piped=flat).stdout
    plain, found, wanted = (desk.array("stack in", given) for given in (flat, primaries, clean))
    assert error(found, wanted) < 0.2 * error(plain, wanted)
    for tau, _, amplitude in marine_line.primaries(101):
        peak = np.interp(tau, DT * np.arange(marine_line.SAMPLES), found[0])
        assert peak == pytest.approx(amplitude, rel=0.1)


def test_a_real_gather_survives_inverse_moveout_and_moveout(desk):
    """It comes corrected, with its offsets in feet."""
    given = data_file("seismic/gom_cdp_nmo.su")
    (desk / "picks").write_text("time velocity\n1.8 4900\n7 7000\n")
    flags = "--velocity picks --stretch-mute 2"
    raw = desk.run(f"nmo {flags} --inverse", piped=given.read_bytes()).stdout
    back = desk.array(f"nmo in {flags}", raw)
    with open_su(given, "big") as file:
        before = file.trace.raw[:]
    kept = (back != 0) & (np.arange(1751) < 1500)
    assert kept.sum() > 0.99 * np.count_nonzero(before[:, :1500])
    assert error(back[kept], before[kept]) < 0.005
