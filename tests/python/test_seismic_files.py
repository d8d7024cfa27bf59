"""`swallowtail traces` against segyio, and against files built from the standard."""

import io

import numpy as np
import pytest
import segyio
from conftest import data_file
from numpy.testing import assert_allclose, assert_array_equal
from seismic import TYPES, Desk, extension, open_segy, open_su, segy, su, text

DATA = np.random.default_rng(1).standard_normal((5, 30)).astype(np.float32)
ORDERS = pytest.mark.parametrize("order", "><")
PUBLISHED = {
    "1.sgy_first_trace": (open_segy, "big"),
    "1.su_first_trace": (open_su, "little"),
    "Format1msb.sgy": (open_segy, "big"),
    "Format5lsb.sgy": (open_segy, "little"),
    "Format5msb.sgy": (open_segy, "big"),
    "f3.sgy": (open_segy, "big"),
    "gom_cdp_nmo.su": (open_su, "big"),
    "ld0042_file_00018.sgy_first_trace": (open_segy, "big"),
    "ozdata.16": (open_su, "big"),
    "small.sgy": (open_segy, "big"),
    "syn_cmp_mult.su": (open_su, "big"),
}


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def shared_fields(file):
    """What SEG-Y and SU have in common, but for the sampling, which a writer corrects."""
    keys = [key for key in segyio.tracefield.keys.values() if key < 181 and key not in (115, 117)]
    return [[header[key] for key in keys] for header in file.header]


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_files_read_and_convert_as_segyio_reads_them(desk, name):
    opener, endian = PUBLISHED[name]
    with opener(data_file(f"seismic/{name}"), endian) as file:
        samples, fields = file.trace.raw[:], shared_fields(file)
    assert_array_equal(desk.array("traces in", data_file(f"seismic/{name}").read_bytes()), samples)
    desk.run("traces in -o out.sgy")
    desk.run("traces out.sgy --endian little -o out.su")
    for file in [open_segy(desk / "out.sgy"), open_su(desk / "out.su")]:
        with file:
            assert_array_equal(file.trace.raw[:], samples)
            assert shared_fields(file) == fields
            # These files' time scalars are absent or are something else.
            assert file.samples[0] == file.header[0][segyio.su.delrt]


@pytest.mark.parametrize(
    ("name", "interval", "start", "offsets"),
    [
        ("ozdata.16", "0.004 s", "0.004 s", "all zero; --offsets can supply them"),
        ("gom_cdp_nmo.su", "0.004 s", "0 s", "-15993 to -68"),
        ("1.su_first_trace", "0.00025 s", "-0.1 s", "all zero; --offsets can supply them"),
        ("small.sgy", "0.004 s", "0 s", "1"),
    ],
)
def test_published_files_are_described(desk, name, interval, start, offsets):
    summary = desk.summary(data_file(f"seismic/{name}").read_bytes())
    assert (summary["interval"], summary["start"], summary["offsets"]) == (interval, start, offsets)


@ORDERS
def test_ibm_floats_need_not_be_normalised(desk, order):
    words = [[0xC276A000, 0x42010000, 0, 0x7FFFFFFF, 0x00100000]]
    values = [[-118.625, 1, 0, (1 - 16.0**-6) * 16.0**63, 16.0**-65]]
    assert_array_equal(desk.array("traces in", segy(words, order, code=1)), values)


@ORDERS
@pytest.mark.parametrize("code", [*TYPES, 7, 15])
def test_sample_formats_reach_their_extremes(desk, order, code):
    if code in (7, 15):
        data = np.array([[0, 1, 2**24 - 1]] * 2) - (2**23 if code == 7 else 0)
    else:
        limits = (np.finfo if code in (5, 6) else np.iinfo)(TYPES[code])
        data = np.array([[limits.min, 1, limits.max]] * 2, TYPES[code])
    assert_array_equal(desk.array("traces in", segy(data, order, code)), data.astype(float))


def variants(order):
    def file(binary=(), **others):
        return segy(DATA, order, binary=binary, **others)

    two = {"major": 2, "mark": 0x01020304}
    more, end = text("((SEG: Location Data ver 1.0))"), "((SEG: EndText))"
    noise = np.random.default_rng(6).bytes(3200)
    stanza = (b"((MADE-UP: Binary data))" + noise)[:3200]
    return {
        "text like a SEED record": file(start=text("000001D ", "ascii")),
        "ascii": file(start=text("C 1 PLAIN", "ascii")),
        "blank text": file(start=bytes(3200)),
        "extended text": file({"texts": 2}, texts=more * 2),
        "extended text in revision 0": file({"major": 0, "texts": 1}, texts=bytes(3200)),
        "variable text": file({"texts": -1}, texts=more + text(end)),
        "variable ascii text": file({"texts": -1}, texts=text(end.upper(), "ascii")),
        "rubbish in revision 0": file(
            {"major": 0, "texts": 7, "long_ns": 9, "extras": 3, "trailers": 1}, time_scalar=20
        ),
        "binary counts only": file(ns=0, dt=0),
        "trace counts only": file({"ns": 0, "dt": 0}),
        "wrong trace counts": file(ns=462),
        "wrong binary counts": file({"ns": 75, "dt": 2000}),
        "fixed length": file({"fixed": 1}, ns=[30, 1, 2, 3, 4]),
        "long counts": file(two | {"ns": 7, "dt": 9, "long_ns": 30, "long_dt": 4e3}, ns=0, dt=0),
        "extra headers": file(two | {"extras": 2}, extra=bytes(480)),
        "fewer extra headers": file(
            two | {"extras": 3}, extra=extension(order, offset=12.5, count=1)
        ),
        "revision 2.1": file(two | {"minor": 1, "extras_2_1": 1, "survey": 9}, extra=bytes(240)),
        "a short count of headers": file(two | {"extras_2_1": 1}, extra=extension(order)),
        "the same in revision 0": file({"major": 0, "extras_2_1": 1}, extra=extension(order)),
        "a survey's type in revision 2.0": file(two | {"survey": 2}),
        "a long count of headers in 2.1": file(two | {"minor": 1, "extras": 1}, extra=bytes(240)),
        "the extension's count": file(
            two | {"extras": 1, "ns": 0}, ns=7, extra=extension(order, ns=30)
        ),
        "a stale count of whole traces": file({"ns": 120}),
        "the same, declared fixed": file({"ns": 120, "fixed": 1}),
        "a stale long count": file(two | {"long_ns": 120}),
        "trace counts of whole traces": file(ns=120),
        "one wrong trace count": file(ns=[30, 30, 9, 30, 120]),
        "a long count in revision 1": file({"ns": 0, "long_ns": 30}, ns=0),
        "a binary stanza in revision 0": file({"major": 0, "texts": 2}, texts=stanza + more),
        "unnamed binary text in revision 0": file({"major": 0, "texts": 1}, texts=noise),
        "variable text in revision 0": file({"major": 0, "texts": -1}, texts=stanza + text(end)),
        "a stale count of text": file({"texts": 1}),
        "gap": file(two | {"first_trace": 3700}, texts=bytes(100)),
        "counted trailers": file(two | {"trailers": 2}) + bytes(6400),
        "counted traces": file(two | {"trailers": -1, "traces": 5}) + bytes(3200),
        "uncounted trailers": file(two | {"trailers": -1}) + more + text(end),
        "su": su(DATA, order),
    }


@ORDERS
@pytest.mark.parametrize("name", variants(">"))
def test_variants_read_alike_from_a_pipe_and_then_open_in_segyio(desk, order, name):
    given = variants(order)[name]
    assert_array_equal(
        np.load(io.BytesIO(desk.run("traces --format npy", piped=given).stdout)), DATA
    )
    desk.run("traces in -o out.segy", given)
    with open_segy(desk / "out.segy") as file:
        assert_array_equal(file.trace.raw[:], DATA)
        assert_allclose(file.samples, 4 * np.arange(30))


@ORDERS
def test_an_extension_gives_the_offset(desk, order):
    assert desk.summary(variants(order)["fewer extra headers"])["offsets"] == "12.5"


@ORDERS
@pytest.mark.parametrize("samples", [1, 8, 256, 257, 1028, 2048, 16448, 40000, 65535])
@pytest.mark.parametrize("traces", [1, 31])
def test_su_shows_its_byte_order_whatever_its_length(desk, order, samples, traces):
    data = np.random.default_rng(samples).standard_normal((traces, samples)).astype(np.float32)
    assert_array_equal(desk.array("traces in", su(data, order, tracl=0, dt=10000)), data)


def test_counts_are_unsigned_and_longer_ones_make_revision_2(desk):
    summary = desk.summary(segy(np.ones((2, 40000)), binary={"dt": 50000}, dt=50000))
    assert (summary["samples"], summary["interval"]) == ("40000", "0.05 s")
    np.save(desk / "long.npy", np.ones((2, 70000)))
    desk.run("traces long.npy --dt 6.25e-5 -o long.sgy")
    with open_segy(desk / "long.sgy") as file:
        assert_array_equal(file.trace.raw[:], np.ones((2, 70000)))
    assert desk.summary((desk / "long.sgy").read_bytes())["interval"] == "0.0000625 s"
    assert "at most 65535 samples" in desk.refusal("traces long.sgy", output="old.su")


@pytest.mark.parametrize(
    ("delay", "scalar", "start"),
    [(-100, 0, "-0.1 s"), (25, 10, "0.25 s"), (125, -10, "0.0125 s"), (-7, 1, "-0.007 s")],
)
def test_the_start_survives_su_which_has_no_time_scalar(desk, delay, scalar, start):
    given = segy(DATA, delay=delay, mute=4 * delay, time_scalar=scalar)
    assert desk.summary(given)["start"] == start
    desk.run("traces in --endian little -o out.su")
    desk.run("traces out.su -o back.sgy")
    milliseconds = 1000 * float(start.split()[0])
    with open_su(desk / "out.su") as file:
        assert file.header[0][segyio.su.mute] == 4 * milliseconds
    with open_segy(desk / "back.sgy") as file:
        assert file.samples[0] == pytest.approx(milliseconds)


@ORDERS
def test_output_keeps_every_header(desk, order):
    headers = {"binary": {"job": 77, "texts": 1}, "texts": text("MORE"), "inline": range(5)}
    given = segy(DATA, order, **headers)
    assert desk.run("traces -o -", piped=given).stdout == segy(DATA, ">", **headers)
    assert (
        desk.run(f"traces -o - --endian {'big' if order == '>' else 'little'}", piped=given).stdout
        == given
    )
    given = su(DATA, order, cdp=9, offset=range(-2, 3), time_scalar=10016)
    assert desk.run("traces - -o -", piped=given).stdout == given


def test_text_and_pictures(desk):
    desk.run("traces in -o out.csv", su(DATA))
    assert_array_equal(np.loadtxt(desk / "out.csv", delimiter=","), DATA)
    for data in [DATA, np.zeros((1, 1)), np.ones((5000, 2))]:
        assert desk.run("traces in --format png", su(data)).stdout.startswith(b"\x89PNG")


@pytest.mark.parametrize("offsets", ["-50:25", "-50,-25,0,25,50", "list.txt", "list.npy"])
def test_offsets_are_supplied_for_each_gather(desk, offsets):
    (desk / "list.txt").write_text("offset (m)\r\n-50\r\n-25\r\n0\r\n25\r\n50\r\n")
    np.save(desk / "list.npy", np.arange(-50, 51, 25))
    desk.run(f"traces in --offsets {offsets} -o out.su", su(DATA, cdp=1) + su(DATA, cdp=2))
    with open_su(desk / "out.su") as file:
        assert list(file.attributes(segyio.su.offset)[:]) == [-50, -25, 0, 25, 50] * 2


def spoilt(value):
    data = DATA.copy()
    data[2, 7] = value
    return data


DAMAGED = {
    "cut in a trace": (segy(DATA)[:-1], "ends at byte 5399, within trace 5"),
    "cut in a trace header": (su(DATA)[:800], "ends at byte 800, within trace 3"),
    "cut in the first trace": (su(DATA)[:300], "cut short at byte 300, within trace 1"),
    "cut in the file header": (segy(DATA)[:3300], "ends at byte 3300, within SEG-Y's file header"),
    "cut between counted traces": (segy(DATA, binary={"major": 2, "traces": 6}), "trace 6 of 6"),
    "no traces": (segy(DATA)[:3600], "no traces"),
    "empty": (b"", "empty"),
    "format 99": (segy(DATA, binary={"format": 99}), "byte 3224: unknown sample format 99"),
    "format 0": (segy(DATA, binary={"format": 0}, start=bytes(3200)), "unknown sample format 0"),
    "nan": (segy(spoilt(np.nan)), f"trace 3, byte {3600 + 720 + 240 + 28}: the sample NaN"),
    "infinity": (su(spoilt(-np.inf)), f"trace 3, byte {720 + 240 + 28}: the sample -inf"),
    "two lengths": (su(DATA) + su(DATA[:, :9]), "trace 6, byte 1800: 9 samples"),
    "two intervals": (su(DATA) + su(DATA, dt=2000), "trace 6, byte 1800: an interval of 2000"),
    "no count": (segy(DATA, binary={"ns": 0}, ns=0), "number of samples"),
    "huge count": (segy(DATA, binary={"major": 2, "long_ns": 2**32 - 1}), "past the limit"),
    "endless text": (segy(DATA, binary={"texts": -1}), "extended textual headers"),
    "pairs": (segy(DATA, binary={"major": 2, "mark": 0x02010403}), "swapped in pairs"),
    "prose": (b"Not seismic at all.\n" * 400, "this is text"),
}


@pytest.mark.parametrize("name", DAMAGED)
def test_damage_is_refused_with_its_place(desk, name):
    given, cause = DAMAGED[name]
    for output in ["old.npy", "old.sgy"]:
        assert cause in desk.refusal("traces in", given, output=output)


def test_damaged_headers_never_crash(desk):
    random = np.random.default_rng(2)
    for given in variants("<").values():
        for _ in range(5):
            damaged = np.frombuffer(given, np.uint8).copy()
            damaged[random.integers(3200, 3840, 40) % len(given)] = random.integers(0, 256, 40)
            desk.run("traces in -o out.su", damaged.tobytes(), status=(0, 1))
