"""The files in segyio's and ObsPy's test data, read as they read them.

ObsPy installs its files. segyio does not, so each kind of its files is rebuilt here, and a copy of
its folder is compared too if there is one.
"""

import importlib
import warnings
from pathlib import Path

import numpy as np
import pytest
import segyio
from conftest import data_file
from numpy.testing import assert_allclose, assert_array_equal
from seismic import Desk, open_segy, open_su, segy, su, text

DATA = np.random.default_rng(1).standard_normal((5, 4)).astype(np.float32)


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def check_alike(desk, path, samples, interval, start, offsets):
    """Times are in seconds. An `interval` of `None` is one that the peer could not settle."""
    summary = desk.summary(path.read_bytes())
    assert (int(summary["traces"]), int(summary["samples"])) == samples.shape, path
    assert_array_equal(desk.array("traces in").astype(samples.dtype), samples, str(path))
    if interval is not None:
        assert float(summary["interval"].split()[0]) == pytest.approx(interval), path
    desk.run("traces in -o out.sgy")
    with open_segy(desk / "out.sgy") as file:
        assert_array_equal(file.attributes(segyio.su.offset)[:], offsets, str(path))
        assert start is None or 1e-3 * file.samples[0] == pytest.approx(start), path


def check_as_segyio(desk, path, endian):
    is_su = path.suffix == ".su"
    with (open_su if is_su else open_segy)(path, endian) as file:
        microseconds = file.header[0][segyio.su.dt] if is_su else segyio.tools.dt(file, 0)
        times = (1e-6 * microseconds or None, 1e-3 * file.samples[0])
        check_alike(desk, path, file.trace.raw[:], *times, file.attributes(segyio.su.offset)[:])


@pytest.mark.parametrize("endian", ["big", "little"])
@pytest.mark.parametrize(
    ("code", "shape", "texts"),
    [
        *[(code, (6, 10), 0) for code in [1, 2, 3, 5, 6, 8, 9, 10, 11, 12, 16]],
        (1, (1, 1), 4),
        (1, (3, 60000), 0),
        (5, (2, 65536), 0),
        (5, (2, 70000), 0),
    ],
    ids=str,
)
def test_files_that_segyio_writes(desk, endian, code, shape, texts):
    spec = segyio.spec()
    spec.format, spec.endian, spec.ext_headers = code, endian, texts
    spec.tracecount, spec.samples = shape[0], 2 * np.arange(shape[1])
    random = np.random.default_rng(code)
    with segyio.create(desk / "made.sgy", spec) as file:
        for index in range(shape[0]):
            file.header[index] = {segyio.su.offset: 25 * index - 50}
            file.trace[index] = random.uniform(0, 127, shape[1]).astype(file.dtype)
    check_as_segyio(desk, desk / "made.sgy", endian)


def extreme_fields(order, extreme, step):
    """Every field near a limit of its type, but for the format and revision 2's count."""
    counts = extreme + step * np.arange(1, 6)
    binary = {"ns": (extreme + 7 * step) % 65536, "dt": (extreme + 5 * step) % 65536, "long_ns": 4}
    binary |= {"major": 200, "minor": 201, "fixed": extreme, "extras_2_1": extreme}
    binary |= {"mark": 0x01020304, "traces": 2**64 - 9, "trailers": 2**31 - 9}
    fields = dict.fromkeys(["trid", "trwf", "counit", "scalco"], counts)
    fields |= {"ns": counts % 65536, "dt": counts % 65536, "offset": 65535 * counts}
    return segy(DATA, order, binary=binary, start=bytes(3200), **fields)


def headerless():
    """Samples have run over where the later trace headers should be."""
    values = np.random.default_rng(2).uniform(1, 9, 3 * 60060 - 60).astype(">f4")
    return segy(np.zeros((1, 60000)), binary={"major": 0})[:3840] + values.tobytes()


def odd_files():
    def intervals(binary, trace):
        return segy(DATA[:1, :1], binary={"dt": binary % 65536, "major": 0}, dt=trace % 65536)

    stanzas = b"((SEGYIO:BINARY: application/octet-stream:666))".ljust(3200, b"\x91")
    stanzas += text("((SEGYIO:EBCDIC data))") + text("((SEGYIO: ASCII data))", "ascii")
    return {
        "negative-intervals.sgy": intervals(-2000, -25000),
        "negative-binary-interval.sgy": intervals(-2, 4000),
        "negative-trace-interval.sgy": intervals(2000, -25000),
        "delay-scalar.sgy": segy(DATA, delay=10000, time_scalar=-10, start=text("C 1", "ascii")),
        "null-in-text.sgy": segy(DATA, start=text("C 1 A\0B")),
        "stanzas.sgy": segy(DATA, binary={"major": 0, "texts": 3}, texts=stanzas, ns=0, dt=0),
        "increment.sgy": extreme_fields(">", -32768, 1),
        "decrement.sgy": extreme_fields(">", 32767, -1),
        "headerless.sgy": headerless(),
        "no-interval.su": su(DATA, ">", dt=0, offset=1),
        "no-interval-lsb.su": su(DATA, "<", dt=0, offset=1),
    }


def endian_of(path):
    return "little" if "lsb" in path.name else "big"


@pytest.mark.parametrize("name", odd_files())
def test_the_kinds_of_segyio_s_odd_files(desk, name):
    (desk / name).write_bytes(odd_files()[name])
    check_as_segyio(desk, desk / name, endian_of(desk / name))


@pytest.mark.parametrize("limit", [(-32768, 1), (32767, -1)], ids=str)
def test_extreme_fields_in_little_endian_which_only_segyio_2_reads(desk, limit):
    assert_array_equal(desk.array("traces in", extreme_fields("<", *limit)), DATA)


def test_intervals_that_are_both_negative_are_not_believed(desk):
    assert "--dt" in desk.summary(odd_files()["negative-intervals.sgy"])["interval"]


def test_segyio_s_own_files(desk):
    folder, compared = data_file("seismic/segyio/small.sgy").parent, 0
    for path in [*folder.rglob("*.sgy"), *folder.rglob("*.su")]:
        try:
            # segyio warns where it only guesses the sample format.
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                (open_su if path.suffix == ".su" else open_segy)(path, endian_of(path)).close()
        except (RuntimeError, OSError, IndexError, UserWarning):
            desk.run("traces in", path.read_bytes(), status=(0, 1))
        else:
            check_as_segyio(desk, path, endian_of(path))
            compared += 1
    assert compared >= 20


@pytest.fixture
def obspy():
    """Imported late, since only `make test-long` installs it."""
    return importlib.import_module("obspy")


def obspy_files(obspy, module):
    return sorted((Path(obspy.__file__).parent / "io" / module / "tests" / "data").glob("*"))


@pytest.mark.long
def test_obspy_s_own_files(desk, obspy):
    paths = [path for path in obspy_files(obspy, "segy") if path.suffix not in (".npy", ".txt")]
    assert len(paths) >= 10
    for path in paths:
        stream = obspy.read(path)
        headers = [trace.stats[trace.stats._format.lower()].trace_header for trace in stream]
        name = "distance_from_center_of_the_source_point_to_the_center_of_the_receiver_group"
        samples, offsets = np.array([trace.data for trace in stream]), [h[name] for h in headers]
        start = 1e-3 * headers[0].delay_recording_time
        check_alike(desk, path, samples, stream[0].stats.delta, start, offsets)


@pytest.mark.long
@pytest.mark.parametrize(
    ("module", "formats", "kind"),
    [
        ("seg2", ["SEG2"], "SEG-2"),
        ("mseed", ["MSEED"], "SEED"),
        ("sac", ["SAC", "SACXY"], "SAC"),
        ("rg16", ["RG16"], "SEG-D"),
    ],
)
def test_obspy_s_files_of_other_kinds_are_named(desk, obspy, module, formats, kind):
    load = importlib.import_module("obspy.core.util.misc").buffered_load_entry_point
    tests = [load("obspy", f"obspy.plugin.waveform.{name}", "isFormat") for name in formats]
    paths = [path for path in obspy_files(obspy, module) if path.is_file()]
    paths = [path for path in paths if any(is_format(str(path)) for is_format in tests)]
    assert paths
    for path in paths:
        assert kind in desk.refusal("traces in", path.read_bytes()), path


@pytest.mark.long
@pytest.mark.parametrize("output", ["out.sgy", "out.su"])
@pytest.mark.parametrize("samples", [100, 32767, 32768, 70000])
@pytest.mark.parametrize("interval", [6.25e-5, 0.004, 0.032767, 0.04, 0.1])
def test_obspy_reads_what_we_write_unless_we_warn(desk, obspy, output, samples, interval):
    data = np.random.default_rng(3).standard_normal((3, samples)).astype(np.float32)
    np.save(desk / "a.npy", data)
    is_too_long = output == "out.su" and samples > 65535
    notes = desk.run(f"traces a.npy --dt {interval} -o {output}", status=int(is_too_long)).stderr
    if samples <= 32767 and interval in (0.004, 0.032767):
        assert "warning" not in notes
        stream = obspy.read(desk / output)
        assert_array_equal([trace.data for trace in stream], data)
        assert_allclose(stream[0].stats.delta, interval)
    else:
        assert is_too_long or "ObsPy" in notes
