"""Header fields that change what a file means, and files whose headers are wrong."""

import bz2
import gzip
import lzma
import struct

import numpy as np
import pytest
import segyio
from numpy.testing import assert_allclose, assert_array_equal
from seismic import Desk, extension, open_segy, open_su, segy, su, text

DATA = np.random.default_rng(1).standard_normal((4, 100)).astype(np.float32)
ORDERS = pytest.mark.parametrize("order", "><")
EXTENDED = {"major": 2, "extras": 1}


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


@ORDERS
@pytest.mark.parametrize("code", [2, 3, 7])
def test_integers_are_weighted_once(desk, order, code):
    stored = np.outer([1000, 2000, 8000, 250], [1, -1, 3])
    wanted = np.outer([1000] * 4, [1, -1, 3])
    assert "weighting factor 1" in desk.notes(
        "traces in", segy(stored, order, code, trwf=[0, 1, 3, -2])
    )
    assert_array_equal(desk.array("traces in"), wanted)
    assert_array_equal(desk.array("traces in --weighting ignore"), stored)
    desk.run("traces in -o out.sgy")
    assert_array_equal(desk.array("traces out.sgy --weighting apply"), wanted)


def test_floats_are_weighted_only_on_request(desk):
    assert "--weighting apply" in desk.notes("traces in", segy(DATA, trwf=2))
    assert_array_equal(desk.array("traces in"), DATA)
    assert_array_equal(desk.array("traces in --weighting apply"), DATA / 4)
    assert_array_equal(desk.array("traces in", su(DATA, trwf=2)), DATA)
    assert "--weighting ignore" in desk.refusal("traces in", segy([[1]], code=3, trwf=9999))


def offset_range(desk, given, flags="--3d"):
    return [float(end) for end in desk.summary(given, flags)["offsets"].split(" to ")]


def chord(first, second):
    """The straight distance between two (longitude, latitude) on WGS 84, in metres."""

    def place(longitude, latitude):
        lon, lat, squared = np.radians(longitude), np.radians(latitude), 0.00669437999014
        normal = 6378137 / np.sqrt(1 - squared * np.sin(lat) ** 2)
        across = np.cos(lat) * np.array([np.cos(lon), np.sin(lon)])
        return normal * np.array([*across, (1 - squared) * np.sin(lat)])

    return np.linalg.norm(place(*first) - place(*second))


def in_unit(seconds, unit):
    """Whole seconds of arc, as SEG-Y's coordinate `unit` has them."""
    degrees, rest = divmod(abs(seconds), 3600)
    packed = np.sign(seconds) * (10000 * degrees + 100 * (rest // 60) + rest % 60)
    return {2: seconds, 3: seconds / 3600, 4: packed}[unit]


@pytest.mark.parametrize("unit", [2, 3, 4])
@pytest.mark.parametrize("source", [(2, 60), (-70, -33), (179.99, 0), (-0.01, -0.01)], ids=str)
def test_angles_become_distances(desk, unit, source):
    source = np.round(3600 * np.array(source))
    receiver = source + np.array([108, 72])
    receiver[0] = (receiver[0] + 648000) % 1296000 - 648000
    wanted = chord(source / 3600, receiver / 3600)
    scalar = {2: 100, 3: 10000, 4: 100}[unit]
    places = np.round(scalar * in_unit(np.concatenate([source, receiver]), unit))
    fields = dict(zip(["sx", "sy", "gx", "gy"], places, strict=True)) | {"scalco": -scalar}
    for build in [segy, su]:
        assert_allclose(offset_range(desk, build(DATA, counit=unit, **fields)), wanted, rtol=1e-6)
    in_feet = segy(DATA, binary={"length_unit": 2}, counit=unit, **fields)
    assert_allclose(offset_range(desk, in_feet), wanted / 0.3048, rtol=1e-6)
    flags = f"--3d --coordinate-unit {['arcseconds', 'degrees', 'dms'][unit - 2]}"
    assert_allclose(offset_range(desk, segy(DATA, **fields), flags), wanted, rtol=1e-6)


def test_the_header_s_offset_settles_the_datum(desk):
    places = {"counit": 2, "sy": 216000, "gy": 216000 + 10 * np.arange(1, 5)}
    assert offset_range(desk, segy(DATA, offset=[309, 618, 927, 1235], **places)) == [309, 1235]
    assert_allclose(offset_range(desk, segy(DATA, offset=5, **places)), [309.48, 1237.91], 1e-5)


@pytest.mark.parametrize("unit", [2, 9])
def test_impossible_angles_name_the_flag(desk, unit):
    given = segy(DATA, counit=unit, sy=6_000_000, gy=6_000_100)
    assert "trace 1" in desk.refusal("traces in --3d", given)
    assert "--coordinate-unit" in desk.refusal("traces in --3d")
    assert offset_range(desk, given, "--3d --coordinate-unit length") == [100]


@ORDERS
@pytest.mark.parametrize("key", ["cdp", "shot"])
def test_an_extension_numbers_the_gathers(desk, order, key):
    extra = [extension(order, **{key: 5_000_000_000 + index // 2}) for index in range(4)]
    given = segy(DATA, order, binary=EXTENDED, extra=extra, offset=[10, 20] * 2)
    runs = desk.summary(given)[{"cdp": "CDPs", "shot": "shots"}[key]]
    assert runs == "5000000000 to 5000000001, in 2 runs"
    scan = f"--pmin 0 --pmax 1e-3 --np 3 --key {key}"
    assert desk.array(f"radon scan in {scan}").shape == (2, 3, 100)
    assert "low 32 bits" in desk.run("traces in -o out.su").stderr
    assert desk.array(f"radon scan out.su {scan}").shape == (2, 3, 100)


@ORDERS
def test_an_extension_gives_the_interval(desk, order):
    def file(*intervals):
        extra = [extension(order, dt=interval) for interval in intervals]
        return segy(DATA, order, binary=EXTENDED | {"dt": 63, "fixed": 1}, extra=extra, dt=63)

    assert desk.summary(file(*[62.5] * 4))["interval"] == "0.0000625 s"
    assert desk.summary(file(*[250] * 4))["interval"] == "0.00025 s"
    assert "interval of 62.6 µs" in desk.refusal("traces in", file(62.5, 62.5, 62.6, 62.5))
    assert_array_equal(desk.array("traces in --dt 6e-5"), DATA)


@ORDERS
@pytest.mark.parametrize("before", [b"", b"\x01" * 232 + b"PRIVATE1"], ids=["first", "second"])
def test_an_extension_s_coordinates_survive_conversion(desk, order, before):
    places = {"sx": 5e5, "sy": 6e6, "gy": 6e6, "elevation": 12.25}
    extra = [before + extension(order, gx=5e5 + 100.5 * n, **places) for n in range(1, 5)]
    given = segy(DATA, order, binary={"major": 2, "extras": 1 + bool(before)}, extra=extra)
    assert offset_range(desk, given) == [100.5, 402]
    assert "--3d" in desk.refusal("radon scan in --pmin 0 --pmax 1e-3")
    desk.run("traces in -o out.sgy")
    with open_segy(desk / "out.sgy") as file:
        header = file.header[0]
        assert header[segyio.su.gx] / -header[segyio.su.scalco] == 500100.5
        assert header[segyio.su.gelev] / -header[segyio.su.scalel] == 12.25


def ibm_words(values):
    fractions, exponents = np.frexp(abs(values.astype(float)))
    sixteens = -(-exponents // 4)
    digits = np.ldexp(fractions, exponents - 4 * sixteens + 24).astype(np.uint32)
    return (values < 0).astype(np.uint32) << 31 | (sixteens + 64).astype(np.uint32) << 24 | digits


@ORDERS
@pytest.mark.parametrize("scale", [1e-9, 1, 1000.5])
def test_floats_under_the_other_code_are_noticed(desk, order, scale):
    data = scale * DATA
    assert "--sample-format ieee" in desk.notes("traces in", segy(data, order, 5, {"format": 1}))
    assert "warning" not in desk.notes("traces in --sample-format ieee")
    assert_array_equal(np.load(desk / "out.npy"), data)
    words = ibm_words(data)
    assert "--sample-format ibm" in desk.notes("traces in", segy(words, order, 1, {"format": 5}))
    assert_allclose(desk.array("traces in --sample-format 1"), data, rtol=1e-6)
    for honest in [segy(words, order, 1), segy(data, order), segy(1500 + abs(data), order)]:
        assert "warning" not in desk.notes("traces in", honest)


@pytest.mark.parametrize("code", [0, 4])
def test_a_flag_replaces_an_unknown_format(desk, code):
    assert "--sample-format" in desk.refusal("traces in", segy(DATA, binary={"format": code}))
    desk.run("traces in --sample-format ieee -o out.sgy")
    assert (desk / "out.sgy").read_bytes() == segy(DATA)


def test_any_stale_count_is_overruled_by_the_file(desk):
    random = np.random.default_rng(7)
    for _ in range(40):
        data = random.standard_normal(random.integers([2, 1], [9, 90])).astype(np.float32)
        samples, order = data.shape[1], random.choice(["<", ">"])
        # The second makes a trace as long as a whole number of the true ones.
        stale = random.choice(
            [samples + random.integers(1, 99), 2 * samples + 60, 3 * samples + 120]
        )
        stale_binary = segy(data, order, binary={"ns": stale, "fixed": random.integers(2)})
        for given in [stale_binary, segy(data, order, ns=stale)]:
            assert f"reading {samples}," in desk.notes("traces in", given)
            assert_array_equal(np.load(desk / "out.npy"), data)


def test_a_flag_replaces_every_count(desk):
    desk.refusal("traces in", segy(DATA, binary={"ns": 77}, ns=77))
    assert_array_equal(desk.array("traces in --samples 100"), DATA)
    uneven = segy(DATA) + su(DATA[:, :20], ">")
    assert "trace 5, byte 6160: 20 samples" in desk.refusal("traces in", uneven)


@pytest.mark.parametrize(
    ("flags", "output", "warning"),
    [
        ("--dt 0.04", "out.sgy", "segyio will misread it"),
        ("--dt 0.04", "out.su", "segyio will misread it"),
        ("--dt 0.1", "out.sgy", "segyio will misread it"),
        ("--dt 6.25e-5", "out.su", "round the interval"),
        ("--dt 0.004 --start 0.0125", "out.su", "round the start"),
        ("--dt 0.004 --offsets 0.05:0.05", "out.sgy", "offset is rounded"),
    ],
)
def test_what_peers_would_misread_is_said(desk, flags, output, warning):
    np.save(desk / "a.npy", DATA)
    assert warning in desk.run(f"traces a.npy {flags} -o {output}").stderr


@pytest.mark.parametrize(("output", "opener"), [("out.sgy", open_segy), ("out.su", open_su)])
def test_there_is_no_warning_up_to_the_limits(desk, output, opener):
    np.save(desk / "a.npy", np.ones((2, 32767)))
    endian = "--endian little" if output == "out.su" else ""
    assert "warning" not in desk.run(f"traces a.npy --dt 0.032767 {endian} -o {output}").stderr
    with opener(desk / output) as file:
        assert_allclose(file.samples, 32.767 * np.arange(32767))
    np.save(desk / "a.npy", np.ones((2, 32768)))
    assert "ObsPy" in desk.run(f"traces a.npy --dt 0.004 -o {output}").stderr


def test_a_medium_s_flagged_traces_are_reported(desk):
    given = segy(np.full((8, 8), 1500), trid=[1, 2] + [1] * 6)
    assert "1 dead" in desk.notes("traveltime --speed in --spacing 10 --source 0,0", given)


def test_a_layout_of_the_file_s_own_is_reported(desk):
    stanza = text("((SEG:Layout:text/xml))<segy-layout></segy-layout>", "ascii")
    given = segy(DATA, binary={"major": 2, "minor": 1, "texts": 1}, texts=stanza, dt=[1, 2, 3, 4])
    assert "layout of trace headers is not applied" in desk.notes("traces in", given)
    assert_array_equal(np.load(desk / "out.npy"), DATA)


BODY = np.random.default_rng(8).bytes(5000)
SAC_FLOATS = [0.01] + [-12345.0] * 69
OTHER_KINDS = {
    "gzip": gzip.compress(segy(DATA), mtime=0),
    "bzip2": bz2.compress(su(DATA)),
    "xz": lzma.compress(su(DATA)),
    "SEG-2": b"\x55\x3a\x01\x00" + BODY,
    "SEG-2, big-endian": b"\x3a\x55\x00\x01" + BODY,
    "SEG-D": bytes.fromhex("0123 8058 0000 0000 0000 24 12 45 13 59 07") + BODY,
    "SEG-D, with a label": b"   1SD2.1RECORDB2".ljust(128) + BODY,
    "miniSEED": b"000001D ANMO 00BHZIU" + BODY,
    "miniSEED, version 3": b"MS\x03" + BODY,
    "SAC": struct.pack("<70f7i", *SAC_FLOATS, 2020, 1, 0, 0, 0, 0, 6) + BODY,
    "SAC, big-endian": struct.pack(">70f7i", *SAC_FLOATS, 2020, 1, 0, 0, 0, 0, 7) + BODY,
    "SAC, as text": " ".join(map(str, [*SAC_FLOATS, 2020, 1, 0, 0, 0, 0, 6, 0])).encode(),
}


@pytest.mark.parametrize("name", OTHER_KINDS)
def test_other_kinds_are_named(desk, name):
    for words in ["traces in", "radon demultiple in"]:
        assert name.split(",")[0] in desk.refusal(words, OTHER_KINDS[name])


@pytest.mark.parametrize("signature", [b"\x1f\x8b\x08\0", b"\x55\x3a\x01\0", b"MS\x03\0"])
def test_a_trace_s_number_may_spell_a_signature(desk, signature):
    first = int.from_bytes(signature, "little")
    assert_array_equal(desk.array("traces in", su(DATA, tracl=first + np.arange(4))), DATA)
