"""`swallowtail radon` on lines as they come: with flagged traces, a tapering fold, saved panels."""

import numpy as np
import pytest
import segyio
from numpy.testing import assert_array_equal
from seismic import Desk, error, events, open_segy, open_su, segy, su

OFFSETS = 100 * np.arange(1, 17)
FAR = OFFSETS[-1]
PRIMARIES = events("parabolic", OFFSETS, 150, [(0.15, 0), (0.4, 0)])
MULTIPLES = events("parabolic", OFFSETS, 150, [(0.25, 0.25 / FAR**2)])
GATHER = PRIMARIES + MULTIPLES
RANGE = "--kind parabolic --qmin -0.1 --qmax 0.4 --np 26"


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def with_trace(index, samples):
    data = GATHER.copy()
    data[index] = samples
    return data


def changed(values, index, value):
    return np.where(np.arange(len(OFFSETS)) == index, value, values)


NOISE = 30 * np.random.default_rng(1).standard_normal(150).astype(np.float32)


@pytest.mark.parametrize("code", [2, 3, 4, 6, 9, 21])
@pytest.mark.parametrize("index", [0, 5])
def test_a_flagged_trace_does_not_touch_the_others(desk, code, index):
    zeroed = su(with_trace(index, 0), offset=OFFSETS, cdp=7)
    # Nothing else in its header can be trusted either.
    fields = {"offset": changed(OFFSETS, index, 99999), "delay": changed(0, index, 20)}
    fields |= {"cdp": changed(7, index, 0), "trid": changed(1, index, code)}
    flagged = segy(with_trace(index, NOISE), **fields)
    wanted = desk.array(f"radon demultiple in {RANGE}", zeroed)
    wanted[index] = NOISE
    assert "--all-traces" in desk.notes(f"radon demultiple in {RANGE}", flagged)
    assert_array_equal(np.load(desk / "out.npy"), wanted)
    assert not desk.array(f"radon demultiple in {RANGE} --multiples")[index].any()
    for task in ["scan", "invert"]:
        words = f"radon {task} in {RANGE}"
        assert error(desk.array(words, flagged), desk.array(words, zeroed)) < 1e-3


def test_flags_can_be_disregarded_and_are_kept(desk):
    data = with_trace(5, NOISE)
    wanted = desk.array(f"radon scan in {RANGE}", su(data, offset=OFFSETS))
    given = segy(data, offset=OFFSETS, trid=changed(1, 5, 2))
    assert_array_equal(desk.array(f"radon scan in {RANGE} --all-traces", given), wanted)
    assert desk.summary(given)["flagged"] == "1 dead, 0 auxiliary"
    assert "lose their flags" in desk.notes("traces in")
    assert_array_equal(np.load(desk / "out.npy"), data)
    desk.run(f"radon demultiple in {RANGE} -o out.sgy")
    with open_segy(desk / "out.sgy") as file:
        assert_array_equal(file.attributes(segyio.su.trid)[:], changed(1, 5, 2))


def test_a_dead_trace_is_not_fitted_even_as_zeros(desk):
    words = f"radon demultiple in {RANGE} --fit-mutes"
    wanted = desk.array(words, su(np.delete(GATHER, 5, 0), offset=np.delete(OFFSETS, 5)))
    found = desk.array(words, su(with_trace(5, np.nan), offset=OFFSETS, trid=changed(1, 5, 2)))
    assert_array_equal(np.delete(found, 5, 0), wanted)


def test_model_is_the_adjoint_of_scan_with_dead_traces(desk):
    data, flags = with_trace(5, NOISE), f"{RANGE} --band 0:100"
    panel = desk.array(f"radon scan in {flags}", su(data, offset=OFFSETS, trid=changed(1, 5, 2)))
    np.save(desk / "panel.npy", panel)
    back = desk.array(f"radon model panel.npy --like in {flags}")
    assert np.vdot(back, data) == pytest.approx(np.vdot(panel, panel), rel=1e-5)
    assert desk.array(f"radon model panel.npy --like in {flags} --all-traces")[5].any()


def test_auxiliary_traces_do_not_divide_shot_records(desk):
    def shot(number, auxiliary):
        others = su([NOISE] * 2, trid=[4, 5], shot=number) if auxiliary else b""
        return others + su(number * GATHER, offset=OFFSETS, shot=number, cdp=OFFSETS + number)

    wanted = desk.array(f"radon scan in {RANGE}", shot(1, False) + shot(2, False))
    assert len(wanted) == 2
    assert_array_equal(desk.array(f"radon scan in {RANGE}", shot(1, True) + shot(2, True)), wanted)


def test_a_wholly_dead_gather_keeps_its_place(desk):
    given = b"".join(su(GATHER, offset=OFFSETS, cdp=n, trid=2 - n // 2 % 2) for n in (1, 2, 4))
    panels = desk.array(f"radon invert in {RANGE}", given)
    assert [panel.any() for panel in panels] == [False, True, False]
    assert "--all-traces" in desk.refusal("radon demultiple in", su(GATHER, offset=OFFSETS, trid=2))


@pytest.mark.parametrize(("codes", "words"), [([12, 13] * 8, "components"), (130, "code 130")])
def test_other_identification_codes_are_reported(desk, codes, words):
    assert words in desk.notes(f"radon scan in {RANGE}", su(GATHER, offset=OFFSETS, trid=codes))


def tapered(folds):
    return b"".join(su(GATHER[:n], offset=OFFSETS[:n], cdp=cdp) for cdp, n in enumerate(folds, 1))


@pytest.mark.parametrize("flags", ["", f"--far-offset {FAR}"])
def test_demultiple_passes_a_line_s_narrow_ends_through(desk, flags):
    folds = [1] * 20 + [2, 3, 4, 5, 12, 16, 16, 3]
    assert "25 of 28 gathers" in desk.notes(f"radon demultiple in --np 61 {flags}", tapered(folds))
    gathers = np.split(np.load(desk / "out.npy"), np.cumsum(folds)[:-1])
    for fold, found in zip(folds, gathers, strict=True):
        if fold <= 5:
            assert_array_equal(found, GATHER[:fold])
        else:
            assert error(found, PRIMARIES[:fold]) < 0.1
    assert not desk.array(f"radon demultiple in --np 61 {flags} --multiples")[:34].any()


def test_the_least_fold_can_be_set(desk):
    words = f"radon demultiple in {RANGE} --far-offset {FAR} --min-fold"
    assert error(desk.array(f"{words} 3", tapered([3])), GATHER[:3]) > 0.1
    assert_array_equal(desk.array(f"{words} 17", tapered([16])), GATHER)


def test_a_far_offset_that_comes_too_late_is_refused(desk):
    assert "--far-offset" in desk.refusal("radon demultiple in --np 9", tapered([4] * 20 + [16]))


def test_a_pipe_gets_the_gathers_before_a_fault(desk):
    done = desk.run(f"radon demultiple {RANGE}", piped=tapered([16] * 3)[:-5], status=1)
    assert len(done.stdout) == len(tapered([16] * 2))


CURVES = [
    "--kind parabolic",
    "--kind linear --qmin -0.1 --qmax 0.2",
    "--vmin 1500 --vmax 9000",
    "--kind parabolic --pmin 0 --pmax 2e-7 --apexes -150.3,0,400",
    "--kind linear --pmin 1e-4 --pmax 1e-4",
]


@pytest.mark.parametrize("curves", CURVES)
@pytest.mark.parametrize("name", ["panel.su", "panel.sgy", "panel.sgy --endian little"])
def test_a_panel_names_its_own_curves(desk, curves, name):
    given, others = su(GATHER, offset=OFFSETS), "--offsets 30,170,420,555"
    np.save(desk / "panel.npy", desk.array(f"radon scan in {curves} --np 7", given))
    wanted = desk.array(f"radon model panel.npy {curves} --dt 0.004 --far-offset {FAR} {others}")
    desk.run(f"radon scan in {curves} --np 7 -o {name}")
    name = name.split()[0]
    desk.run(f"traces {name} -o copy.su")
    desk.run("traces copy.su -o copy.sgy")
    for words in [name, f"{name} {curves}", "copy.sgy"]:
        assert "warning" not in desk.notes(f"radon model {words} {others}")
        assert error(np.load(desk / "out.npy"), wanted) < 1e-5


def test_an_inverted_panel_predicts_other_offsets(desk):
    desk.run(f"radon invert in {RANGE} -o panel.su", su(GATHER, offset=OFFSETS))
    assert desk.summary((desk / "panel.su").read_bytes())["panel"].startswith("parabolic, p from")
    desk.run("radon model panel.su --offsets 150:100 --traces 8 --endian little -o out.su")
    places = [(0.15, 0), (0.4, 0), (0.25, 0.25 / FAR**2)]
    with open_su(desk / "out.su") as file:
        assert error(file.trace.raw[:], events("parabolic", OFFSETS[:8] + 50, 150, places)) < 0.05
    assert "panel" not in desk.summary((desk / "out.su").read_bytes())


def test_what_contradicts_a_panel_is_reported(desk):
    given, model = su(GATHER, offset=OFFSETS), "radon model in --offsets 0,100"
    panel = desk.run(f"radon scan {RANGE}", piped=given).stdout
    other = desk.run(f"radon scan {RANGE} --far-offset 900", piped=given).stdout
    row = len(panel) // 26
    assert "the flags overrule" in desk.notes(f"{model} --qmin 0 --qmax 1", panel)
    assert "--kind is linear" in desk.refusal(f"{model} --kind linear")
    assert "model them apart" in desk.refusal(model, panel + other)
    assert "rise evenly" in desk.refusal(model, panel[: 3 * row] + panel[4 * row :])
    windowed = desk.array(model, panel[10 * row :])
    zeroed = b"".join(panel[n * row :][:240].ljust(row, b"\0") for n in range(10))
    assert error(windowed, desk.array(model, zeroed + panel[10 * row :])) < 2e-3
    np.save(desk / "panel.npy", np.ones((26, 150)))
    assert "--far-offset" in desk.notes(f"radon model panel.npy {RANGE} --dt 0.004 --offsets 0,100")


def test_damaged_rows_and_flags_never_crash(desk):
    random = np.random.default_rng(2)
    gather = su(GATHER[:6, :20], offset=OFFSETS[:6], cdp=1)
    panel = desk.run("radon scan --kind parabolic --np 3 --apexes 0,50", piped=gather).stdout
    cases = [
        ("model in --offsets 0,100", panel, range(216, 240)),
        ("demultiple in --np 5 --3d", gather, [*range(20, 30), *range(70, 90)]),
    ]
    for words, given, places in cases * 20:
        damaged = np.frombuffer(given, np.uint8).reshape(6, -1).copy()
        rows = slice(None) if random.integers(2) else random.integers(6)
        damaged[rows, random.choice(places, 3)] = random.integers(0, 256, 3)
        desk.run(f"radon {words} -o out.su", damaged.tobytes(), status=(0, 1, 2))
