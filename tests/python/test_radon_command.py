"""`swallowtail radon` against exact sums of sinc functions, and on real gathers."""

import subprocess
import sys

import numpy as np
import pytest
import segyio
from conftest import data_file
from numpy.linalg import norm
from numpy.testing import assert_allclose, assert_array_equal
from seismic import DT, PROGRAM, Desk, curve, error, events, open_segy, open_su, segy, su
from test_radon import shares

OFFSETS = np.array([68, 243, 418, 593])
NOISE = np.random.default_rng(1).standard_normal((4, 120)).astype(np.float32)
RANGES = {"hyperbolic": (0, 6e-4), "parabolic": (-2e-7, 5e-7), "linear": (-3e-4, 2e-4)}
SLOW = "--pmin 0 --pmax 6e-4 --np 9"


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def exact_scan(data, offsets, kind, slownesses, start=0.0):
    times = start + DT * np.arange(data.shape[1])

    def values(trace, p, h):
        return np.sinc((curve(kind, times, p, h)[:, None] - times) / DT) @ trace

    pairs = list(zip(data, offsets, strict=True))
    return np.array([sum(values(trace, p, h) for trace, h in pairs) for p in slownesses])


@pytest.mark.parametrize("kind", RANGES)
@pytest.mark.parametrize("offsets", [OFFSETS, -OFFSETS, [400, -31, 400, 7]], ids=str)
@pytest.mark.parametrize("tolerance", [1e-2, 1e-7])
def test_a_scan_uses_offsets_as_given(desk, kind, offsets, tolerance):
    data = events(kind, offsets, 160, [(0.15, 0), (0.3, RANGES[kind][1] / 2)], frequency=25)
    least, greatest = RANGES[kind]
    found = desk.array(
        f"radon scan in --kind {kind} --pmin {least} --pmax {greatest} --np 9 --tol {tolerance}",
        su(data, offset=offsets, scalco=-100, delay=40),
    )
    wanted = exact_scan(data, offsets, kind, np.linspace(least, greatest, 9), start=0.04)
    assert error(found, wanted) < tolerance


@pytest.mark.parametrize("method", ["direct", "butterfly"])
@pytest.mark.parametrize("size", [1e-60, 1e60])
def test_arrays_of_any_size_by_either_method(desk, method, size):
    data = events("hyperbolic", OFFSETS, 160, [(0.3, 4e-4)]).astype(float) * size
    np.save(desk / "gather.npy", data)
    words = f"radon scan gather.npy --dt {DT} --offsets 68:175 {SLOW} --method {method}"
    wanted = exact_scan(data, OFFSETS, "hyperbolic", np.linspace(0, 6e-4, 9))
    assert error(desk.array(words), wanted) < 1e-3


def test_slowness_is_in_seconds_per_unit_of_offset(desk):
    offsets = np.arange(0, 2001, 50)
    given = su(events("hyperbolic", offsets, 500, [(1, 1 / 2000)]), offset=offsets)
    panel = desk.array("radon scan in --pmin 0 --pmax 0.001 --np 101", given)
    assert np.unravel_index(panel.argmax(), panel.shape) == (50, 250)
    by_velocity = desk.array("radon scan in --vmin 1000 --vmax 4000 --np 76")
    assert error(by_velocity, panel[25:]) < 2e-3
    assert "share a unit" in desk.run("radon scan in --pmin 0 --pmax 0.6 --np 3 -o out.npy").stderr


def test_moveouts_apexes_vectors_and_bands(desk):
    data = events("linear", OFFSETS, 160, [(0.3, 1e-4)])
    found = desk.array(
        "radon scan in --kind parabolic --qmin -0.1 --qmax 0.2 --np 4", su(data, offset=OFFSETS)
    )
    slownesses = np.linspace(-0.1, 0.2, 4) / 593**2
    assert error(found, exact_scan(data, OFFSETS, "parabolic", slownesses)) < 1e-3

    def exact(offsets):
        return exact_scan(data, offsets, "hyperbolic", np.linspace(0, 6e-4, 9))

    found = desk.array(f"radon scan in {SLOW} --apexes -100,300")
    assert error(found, np.array([exact(OFFSETS + 100), exact(OFFSETS - 300)])) < 1e-3
    assert norm(desk.array(f"radon scan in {SLOW} --band 100:125")) < 1e-3 * norm(found)
    given = su(data, scalco=-10, sx=500, sy=-70, gx=500 + 6 * OFFSETS, gy=-70 - 8 * OFFSETS)
    assert error(desk.array(f"radon scan in {SLOW} --3d", given), exact(OFFSETS)) < 1e-3


@pytest.mark.parametrize("kind", RANGES)
@pytest.mark.parametrize(("tolerance", "limit"), [(1e-2, 1e-6), (1e-8, 1e-13)])
def test_model_is_the_adjoint_of_scan(desk, kind, tolerance, limit):
    flags = "--kind {} --pmin {} --pmax {} --tol {}".format(kind, *RANGES[kind], tolerance)
    panel = desk.array(f"radon scan in {flags} --np 9", su(NOISE, offset=OFFSETS, delay=100))
    np.save(desk / "panel.npy", panel)
    gather = desk.array(f"radon model panel.npy --like in {flags}")
    assert np.vdot(gather, NOISE) == pytest.approx(np.vdot(panel, panel), rel=limit)
    geometry = f"--dt {DT} --start 0.1 --offsets 68:175 --traces 4"
    assert_array_equal(desk.array(f"radon model panel.npy {geometry} {flags}"), gather)


def line(folds, build=su, **fields):
    """Gathers of noise with so many traces each, and the file that holds them."""
    random = np.random.default_rng(3)
    gathers = [random.standard_normal((fold, 120)).astype(np.float32) for fold in folds]
    offsets = np.concatenate([OFFSETS[:fold] for fold in folds])
    fields = {"cdp": np.repeat(np.arange(len(folds)) + 10, folds)} | fields
    return gathers, build(np.concatenate(gathers), offset=offsets, **fields)


def test_a_line_is_its_gathers_in_order_on_any_threads(desk):
    gathers, given = line([1, 1, 2, 4, 4, 3, 4, 4, 1] * 3)
    alone = [
        desk.array(f"radon scan in {SLOW}", su(data, offset=OFFSETS[: len(data)]))
        for data in gathers
    ]
    for threads in [1, 5]:
        assert_array_equal(desk.array(f"radon scan in {SLOW} --threads {threads}", given), alone)
    primaries = desk.array("radon demultiple in --far-offset 593 --np 9")
    assert primaries.shape == (72, 120)
    assert_array_equal(desk.array("radon demultiple in --np 9"), primaries)


def test_gathers_go_by_shot_if_no_cdp_number_repeats(desk):
    _, given = line([4, 4], cdp=range(8), shot=[1] * 4 + [2] * 4)
    assert desk.array(f"radon scan in {SLOW}", given).shape == (2, 9, 120)
    assert desk.array(f"radon scan in {SLOW} --key cdp").shape == (8, 9, 120)
    assert desk.array(f"radon scan in {SLOW} --key none").shape == (9, 120)


@pytest.mark.parametrize(
    ("key", "first", "width"),
    [
        ("EP", segyio.su.ep, 4),
        ("gy", segyio.su.gy, 4),
        ("igi", segyio.su.igi, 2),
        ("otrav", segyio.su.otrav, 2),
        ("xline", segyio.su.xline, 4),
        ("sp", segyio.su.sp, 4),
        ("189", 189, 4),
        ("238:3", 238, 3),
    ],
)
def test_gathers_go_by_any_header_field(desk, key, first, width):
    _, given = line([4, 4], segy, cdp=[1] * 6 + [2] * 2)
    expected = desk.array(f"radon scan in {SLOW}", line([4, 4], segy)[1])
    marked = bytearray(given)
    for trace in range(4, 8):
        marked[3600 + 720 * trace + first + width - 2] = 1
    assert_array_equal(desk.array(f"radon scan in {SLOW} --key {key}", bytes(marked)), expected)
    assert len(desk.array(f"radon scan in {SLOW} --key {key},cdp")) == 3


@pytest.mark.parametrize(
    ("curves", "cut", "knots", "taper"),
    [
        ("--qmin 0 --qmax 0.4", "0.1:0.3,0.4:0.1 --taper 0.2", [(0.1, 0.3), (0.4, 0.1)], 0.2),
        ("--vmin 1000 --vmax 5000", "2000 --taper 800", [(0, 593 / 2000)], 593 * 2e-4),
    ],
)
def test_a_tapered_cut_is_in_the_range_s_unit(desk, curves, cut, knots, taper):
    flags = f"in --kind linear {curves} --np 9 --tol 1e-6"
    panel = desk.array(f"radon invert {flags}", su(NOISE, offset=OFFSETS))
    moveouts = np.linspace(*((0, 0.4) if "qmin" in curves else (593 / 5000, 593 / 1000)), 9)
    np.save(desk / "kept.npy", panel * shares(DT * np.arange(120), moveouts, knots, taper))
    expected = desk.array(f"radon model kept.npy --like {flags}")
    assert error(desk.array(f"radon demultiple {flags} --cut {cut} --multiples"), expected) < 1e-5


@pytest.mark.parametrize(
    ("flags", "warning"),
    [
        ("--after 900", "nothing is removed from it; for 900 ms, give 0.9"),
        ("--cut 3:0.2,10:0.1", "its cut is constant"),
        ("--qmin -10 --qmax 40", "seconds, not milliseconds"),
        ("--after 900.1 --start 900 --cut 900:0.2,901:0.1", ""),
    ],
)
def test_times_past_the_traces_get_a_warning(desk, flags, warning):
    words = f"radon demultiple in --np 9 --iterations 2 {flags}"
    notes = desk.notes(words, su(NOISE, offset=OFFSETS))
    assert warning in notes if warning else "warning" not in notes


@pytest.mark.parametrize(("build", "opener"), [(su, open_su), (segy, open_segy)])
def test_pipes_carry_the_input_s_format_and_headers(desk, build, opener):
    _, given = line([4, 3, 4], build, shot=range(11))
    np.save(desk / "panels.npy", desk.array(f"radon scan in {SLOW}", given))
    panels = desk.run(f"radon scan {SLOW}", piped=given).stdout
    (desk / "panels").write_bytes(panels)
    with opener(desk / "panels") as file:
        assert_array_equal(file.trace.raw[:], np.load(desk / "panels.npy").reshape(27, 120))
        assert_array_equal(file.attributes(segyio.su.cdp)[:], np.repeat([10, 11, 12], 9))
    (desk / "back").write_bytes(desk.run(f"radon model --like in {SLOW}", piped=panels).stdout)
    wanted = desk.array(f"radon model panels.npy --like in {SLOW}")
    with opener(desk / "back") as file, opener(desk / "in") as original:
        assert_array_equal(file.trace.raw[:], wanted)
        assert list(map(dict, file.header)) == list(map(dict, original.header))


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
@pytest.mark.parametrize("output", ["out.npy", "out.su"])
def test_memory_does_not_grow_with_the_line(desk, output):
    # A child's peak starts from its parent's, so a small parent comes between.
    parent = (
        "import os, sys; child = os.spawnv(os.P_NOWAIT, sys.argv[1], sys.argv[1:]);"
        "_, status, use = os.wait4(child, 0); print(status, use.ru_maxrss)"
    )
    data = np.random.default_rng(4).standard_normal((32, 1000))
    pair = b"".join(su(data, cdp=cdp, offset=range(0, 320, 10)) for cdp in (1, 2))
    words = f"radon scan in --kind linear --pmin 0 --pmax 1e-4 --np 32 --threads 2 -o {output}"

    def peak(gathers):
        (desk / "in").write_bytes(pair * (gathers // 2))
        command = [sys.executable, "-S", "-c", parent, PROGRAM, *words.split()]
        status, kilobytes = subprocess.check_output(command, cwd=desk.folder).split()
        assert int(status) == 0
        assert (desk / output).stat().st_size >= len(pair) * gathers // 2
        return 1024 * int(kilobytes)

    # The longer line adds 49 MB of input.
    assert peak(400) < peak(40) + 4e6


def test_inversion_fits_and_demultiple_separates(desk):
    offsets = np.arange(0, 2001, 50)
    primaries = events("parabolic", offsets, 300, [(0.3, 0), (0.6, 0)])
    multiples = events("parabolic", offsets, 300, [(0.45, 0.3 / 2000**2), (0.6, 0.4 / 2000**2)])
    flags = "--kind parabolic --qmin -0.1 --qmax 0.5"
    given = su(primaries + multiples, offset=offsets)
    for inversion in ["sparse", "least-squares", "toeplitz"]:
        desk.run(f"radon invert in {flags} --inversion {inversion} -o panel.sgy", given)
        fitted = desk.array(f"radon model panel.sgy --like in {flags}")
        assert error(fitted, primaries + multiples) < 0.05
    kept = desk.array(f"radon demultiple in {flags}")
    assert norm(kept - primaries) < 0.1 * norm(multiples)
    removed = desk.array(f"radon demultiple in {flags} --multiples")
    assert_allclose(kept + removed, primaries + multiples, atol=1e-12)
    assert norm(desk.array(f"radon demultiple in {flags} --multiples --after 1")) < 0.02 * norm(
        removed
    )


@pytest.mark.parametrize(
    "words",
    [
        "scan in --vmin 1500 --vmax 3000 --apexes 0,100",
        "scan in --pmin 0 --pmax 0",
        "invert in --kind linear --qmin -0.1 --qmax 0.1",
        "demultiple in --kind hyperbolic --vmin 1500 --vmax 3000 --cut 2000 --after 0.2",
        "demultiple in --cut 0:0.3,0.2:0.1,9:0.2 --taper 0.1 --after 0.1",
        "model in --offsets 0,10,500 --pmin 0 --pmax 6e-4",
    ],
)
def test_pictures(desk, words):
    desk.run(f"radon {words} -o out.png", su(NOISE, offset=OFFSETS))
    assert (desk / "out.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("other", "cause"),
    [
        (su(NOISE, offset=OFFSETS, delay=8), "start at 0 s, but their gather at 0.008 s"),
        (su(NOISE, offset=OFFSETS, dt=2000), "interval of 0.004 s"),
        (su(NOISE[:, :50], offset=OFFSETS), "120 samples a row"),
        (line([4, 4])[1], "fewer panels"),
    ],
    ids=["start", "interval", "samples", "count"],
)
def test_a_panel_must_suit_its_gather(desk, other, cause):
    desk.run(f"radon scan in {SLOW} -o panel.su", su(NOISE, offset=OFFSETS))
    assert cause in desk.refusal(f"radon model panel.su --like in {SLOW}", other)


def test_a_late_fault_in_a_line_spares_the_earlier_result(desk):
    _, given = line([4] * 20)
    for output in ["old.npy", "old.su"]:
        assert "within trace 80" in desk.refusal(f"radon scan in {SLOW}", given[:-5], output=output)


@pytest.mark.parametrize(
    ("words", "fields", "status", "cause"),
    [
        (f"scan in {SLOW}", {"offset": 0}, 1, "all offsets are zero; supply them with --offsets"),
        (f"scan in {SLOW}", {"dt": 0}, 1, "--dt"),
        (f"scan in {SLOW}", {"delay": [0, 0, 4, 0]}, 1, "trace 3 starts at 0.004 s"),
        (f"scan in {SLOW} --offsets 1,2,3", {}, 1, "3 offsets for 4 traces"),
        (f"scan in {SLOW} --tol 1e-18", {}, 1, "tolerance cannot be reached"),
        (
            "scan in --pmin 0 --pmax 1e-3 --np 16000000 --apexes " + "1," * 9999 + "1",
            {},
            1,
            "memory",
        ),
        (f"model in --like in {SLOW}", {}, 1, "has 4 rows"),
        (f"model in {SLOW}", {}, 2, "--like"),
        ("scan in", {}, 2, "--pmin"),
        ("scan in --pmin 2 --pmax 1", {}, 2, "must not exceed"),
        ("scan in --kind parabolic --vmin 1 --vmax 2", {}, 2, "no velocity"),
        (f"demultiple in --kind linear {SLOW}", {}, 2, "--cut"),
        ("demultiple in --cut 5", {}, 2, "outside the panel"),
        ("demultiple in --cut 0:0.1,1:5", {}, 2, "outside the panel"),
        ("demultiple in --cut 1:0.1,1:0.2", {}, 2, "times must rise"),
        ("demultiple in --cut 0.1,0.2", {}, 2, "not pairs"),
        (f"invert in {SLOW} --inversion toeplitz", {}, 1, "along hyperbolas"),
        ("demultiple in --cut 0:0.2,400:0.1", {}, 1, "for 400 ms, give 0.4"),
        ("demultiple in --taper 50", {}, 2, "wider than the panel, from -0.3 to 1.2"),
        ("demultiple in --taper -1", {}, 2, "negative"),
        ("demultiple in --key depth", {}, 2, "no header field is called 'depth'"),
        ("demultiple in --key 22", {}, 2, "give its width"),
        ("demultiple in --key 238:4", {}, 2, "within bytes 1 to 240"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_refusals(desk, words, fields, status, cause):
    given = su(NOISE, **({"offset": OFFSETS} | fields))
    assert cause in desk.refusal(f"radon {words}", given, status)


@pytest.mark.parametrize(
    ("name", "flags", "start"),
    [("syn_cmp_mult.su", "", 0), ("gom_cdp_nmo.su", "", 0), ("ozdata.16", "--offsets 50:25", DT)],
)
def test_real_gathers_meet_the_tolerance(desk, name, flags, start):
    with open_su(data_file(f"seismic/{name}"), "big") as file:
        data, offsets = file.trace.raw[:], file.attributes(segyio.su.offset)[:]
    words = "radon scan in --kind hyperbolic --pmin 1e-4 --pmax 7e-4 --np 61 --tol 1e-2"
    if flags:
        assert "all offsets are zero" in desk.refusal(
            words, data_file(f"seismic/{name}").read_bytes()
        )
        offsets = 50 + 25 * np.arange(48)
    panel = desk.array(f"{words} {flags}", data_file(f"seismic/{name}").read_bytes())
    assert panel.shape == (61, data.shape[1])
    random, times = np.random.default_rng(5), start + DT * np.arange(data.shape[1])
    rows, columns = random.integers(0, panel.shape, (200, 2)).T
    wanted = [
        np.vdot(np.sinc((np.hypot(tau, p * offsets)[:, None] - times) / DT), data)
        for tau, p in zip(times[columns], 1e-4 + 1e-5 * rows, strict=True)
    ]
    assert norm(panel[rows, columns] - wanted) < 1e-2 * np.sqrt(200 * np.mean(panel**2))


def test_four_events_are_four_peaks(desk):
    given = data_file("seismic/syn_cmp_mult.su").read_bytes()
    panel = abs(desk.array("radon scan in --vmin 1200 --vmax 4000 --np 141", given))
    slownesses, peaks, highest = np.linspace(1 / 4000, 1 / 1200, 141), [], panel.max()
    while panel.max() > 0.25 * highest:
        row, column = np.unravel_index(panel.argmax(), panel.shape)
        peaks.append((DT * column, 1 / slownesses[row]))
        panel[max(row - 30, 0) : row + 30, column - 15 : column + 15] = 0
    assert_allclose(sorted(peaks), [(1, 1500), (2, 1500), (2.1, 3000), (3, 1500)], rtol=0.015)


def test_demultiple_of_a_marine_gather_keeps_the_flat_events(desk):
    with open_su(data_file("seismic/gom_cdp_nmo.su"), "big") as file:
        before, offsets = file.trace.raw[:], file.attributes(segyio.su.offset)[:]
    after = desk.array("radon demultiple in", data_file("seismic/gom_cdp_nmo.su").read_bytes())

    def kept(moveout, first, last):
        """The part of the stack along a parabola that is left, between two times."""
        shifts = np.round(moveout * (offsets / 15993) ** 2 / DT).astype(int)
        window = np.arange(int(first / DT), int(last / DT)) + shifts[:, None]
        stacks = [np.take_along_axis(data, window, 1).sum(0) for data in (after, before)]
        return norm(stacks[0]) / norm(stacks[1])

    assert kept(0, 1.8, 3.5) == pytest.approx(1, abs=0.05)
    assert kept(0.48, 3.7, 4.5) < 0.1
    assert not after[:, :250].any()
