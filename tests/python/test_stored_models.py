"""Media as raw float32 and as RSF, in and out of every command that takes one."""

import gzip

import numpy as np
import pytest
import rsf
from conftest import data_file
from matplotlib.image import imread
from numpy.testing import assert_allclose, assert_array_equal
from seismic import Desk, segy

from tools.checkout import ROOT

X, Z = np.indices((24, 16))
SPEED = 1500.0 + 3 * X + 7 * Z
TIMES = "traveltime --source 3,2 --second-order"
STEPS = {"d1": 10, "d2": 10}
HEADER = rsf.header(SPEED.shape, **STEPS) + 'in="c.bin"\n'

U, V = 2 * np.pi * np.indices((32, 32)) / 32
PERIODIC = np.float32(1 + 0.004 * np.sin(U))
BUMP = np.float32(np.exp(np.cos(U) + 2 * np.cos(V) - 3))


@pytest.fixture
def desk(tmp_path):
    np.save(tmp_path / "c.npy", SPEED)
    SPEED.astype("f4").tofile(tmp_path / "c.bin")
    return Desk(tmp_path)


@pytest.fixture
def times(desk):
    return desk.array(f"{TIMES} --speed c.npy --spacing 10")


@pytest.mark.parametrize(
    ("words", "array", "spacing"),
    [
        ("helmholtz --source 3,2 --source 9,9 --frequency 9 --speed", SPEED, 10),
        ("green --source 3,2 --frequency 20 --sweep-axis 1 --speed", SPEED, 10),
        ("traveltime --source 3,2 --speed", SPEED, 10),
        ("wave --u0 a.npy --time 0.02 --tol 1e-3 --speed", PERIODIC, None),
        ("schrodinger --time 1 --u0", BUMP, 0.1),
    ],
    ids=lambda value: value.split()[0] if isinstance(value, str) else "",
)
def test_every_command_reads_and_writes_both(desk, words, array, spacing):
    np.save(desk / "a.npy", BUMP)
    np.save(desk / "c.npy", array)
    array.astype(">f4").tofile(desk / "c.bin")
    step, flag = spacing or 1 / 32, f"--spacing {spacing}" if spacing else ""
    (desk / "c.rsf").write_bytes(rsf.stream(array, d1=step, d2=step, o2=-50, label1='"Depth"'))
    expected = desk.array(f"{words} c.npy {flag}")
    single = expected.astype("c8" if np.iscomplexobj(expected) else "f4")

    desk.run(f"{words} c.rsf -o out.rsf")
    found, keys = rsf.load(desk / "out.rsf")
    assert_array_equal(found, single)
    assert [float(keys[key]) for key in ["d1", "d2", "o1", "o2"]] == [step, step, 0, -50]
    assert keys["label1"] == "Depth"

    shape = ",".join(map(str, array.shape))
    desk.run(f"{words} c.bin {flag} --shape {shape} --endian big -o out.bin")
    assert (desk / "out.bin").read_bytes() == single.byteswap().tobytes()


@pytest.mark.parametrize(
    "given",
    [
        HEADER.encode(),
        b"\xef\xbb\xbf" + HEADER.lstrip().replace("\n", "\r\n").encode(),
        HEADER.replace("\n", " ").replace('"', "").encode(),
        f'sfspike\tdata:\tme@here\n\tn1=9 d1=4 in="gone"\n\nsfput\n{HEADER}n3=1 d3=?\n'.encode(),
        f'{HEADER}title="vit\xe9sse n1=3" # d1=4\n'.encode("latin-1"),
        HEADER.replace("c.bin", "/gone/with/c.bin").encode(),
        gzip.compress(rsf.stream(SPEED, **STEPS)),
        *(
            (rsf.header(SPEED.shape, name, **STEPS).encode() + rsf.SEPARATOR + data)
            for name, data in {
                "xdr_float": SPEED.astype(">f4").tobytes(),
                "native_double": SPEED.tobytes(),
                "xdr_int": SPEED.astype(">i4").tobytes(),
                "native_short": SPEED.astype("i2").tobytes(),
                "ascii_float": " \n".join(map(str, SPEED.flat)).encode(),
            }.items()
        ),
    ],
    ids=lambda _: "",
)
def test_headers_as_people_have_them(desk, times, given):
    assert_array_equal(desk.array(f"{TIMES} --speed in", given), times)


def test_data_are_sought_beside_their_header_first(desk, times):
    (desk / "models").mkdir()
    (desk / "models/c.rsf").write_text(HEADER)
    (2 * SPEED).astype("f4").tofile(desk / "models/c.bin")
    assert_allclose(desk.array(f"{TIMES} --speed models/c.rsf"), times / 2)


def test_unequal_steps_complex_sources_and_mixed_forms(desk):
    source = np.complex64((X == 5) * (Z == 4) * (1 + 2j))
    np.save(desk / "f.npy", source)
    words = "helmholtz --frequency 9 --density"
    expected = desk.array(f"{words} c.npy --speed c.npy --spacing 12,8 --source f.npy")
    (desk / "c.rsf").write_bytes(rsf.stream(SPEED, d1=8, d2=12))
    (desk / "c.sgy").write_bytes(segy(SPEED))
    text = rsf.header(SPEED.shape, "xdr_complex").encode()
    (desk / "f.rsf").write_bytes(text + rsf.SEPARATOR + source.astype(">c8").tobytes())
    for media in ["c.bin --speed c.rsf", "c.bin --speed c.sgy --spacing 12,8"]:
        assert_array_equal(desk.array(f"{words} {media} --shape 24,16 --source f.rsf"), expected)


def test_pictures_have_depth_downward_and_true_distances(desk):
    def size(flags):
        desk.run(f"helmholtz --frequency 9 --source 3,2 {flags} -o u.png")
        return imread(desk / "u.png").shape[:2]

    margins = np.array([176, 310])
    assert_array_equal(size("--speed c.bin --shape 24,16 --spacing 15,11.5") - margins, [450, 900])
    assert_array_equal(size("--speed c.npy --spacing 15,18.4") - margins, [900, 720])


def test_a_label_stays_text(desk):
    given = rsf.stream(SPEED, **STEPS, label1='"a n1=7 in=x"', label2='b"n2=3"\x04c')
    desk.run(f"{TIMES} --speed in -o t.rsf", given)
    found, keys = rsf.load(desk / "t.rsf")
    assert found.shape == SPEED.shape
    assert (keys["label1"], keys["label2"]) == ("a n1=7 in=x", "b'n2=3' c")


def test_a_given_spacing_replaces_the_headers(desk, times):
    notes = desk.notes(f"{TIMES} --speed in --spacing 10", rsf.stream(SPEED, d1=0.01, d2=0.01))
    assert "in place of the header's d1=0.01" in notes
    assert_array_equal(np.load(desk / "out.npy"), times)


@pytest.mark.parametrize(
    ("added", "warning"),
    [
        ('unit1=km unit2=km unit="m/s"', "the values are in `m/s`, but the axes in km"),
        ('unit1=m unit="ft/sec"', "the values are in `ft/sec`, but the axes in m"),
        ("label1=Distance label2=Depth", "label2=`Depth`, but axis 1 is taken for depth"),
        ("label1=x", "label1=`x`, but axis 1 is taken for depth"),
        ("label1=Time", "axis 1 is a time"),
        ('label1=Depth label2=Distance unit1=meters unit="m/s"', ""),
    ],
)
def test_a_header_that_contradicts_its_use_gets_a_warning(desk, times, added, warning):
    notes = desk.notes(f"{TIMES} --speed in", (HEADER + added).encode())
    assert warning in notes if warning else "warning" not in notes
    assert_array_equal(np.load(desk / "out.npy"), times)


def test_labels_guard_the_free_surface_and_further_properties(desk):
    words = "helmholtz --frequency 9 --source 3,2 --speed in"
    given = (HEADER + "label1=Distance label2=Depth").encode()
    assert "on the model's side" in desk.refusal(f"{words} --free-surface", given)
    (desk / "rho.rsf").write_text(HEADER + "label1=Depth")
    assert "units or labels than the grid" in desk.notes(f"{words} --density rho.rsf")


@pytest.mark.parametrize(
    ("added", "cause"),
    [
        ("n2=25", "1536 bytes, but the header's shape [25, 16] takes 1600"),
        ("n2=23", "takes 1472"),
        (f"n2={2**40} n3={2**40}", "larger than any file"),
        ("n1=0", "line 7: n1 is `0`"),
        ("d1=1,5", "d1 is `1,5`"),
        ("o1 = 5", "without spaces"),
        ("d1=-10", "d1 is -10"),
        ("d1=5", "needs the same along every axis"),
        ("unit1=km unit2=m", "in one unit"),
        ("in=gone.bin", "`gone.bin` is not there"),
        ("in=stdin", "none do"),
        ("in=old.npy", "old.npy holds its data"),
        ("data_format=native_uchar", "`native_uchar` is not read"),
        ("data_format=native_complex n2=12", "complex"),
    ],
)
def test_faults_of_a_header(desk, added, cause):
    assert cause in desk.refusal(f"{TIMES} --speed in", (HEADER + added).encode())


@pytest.mark.parametrize(
    ("flags", "values", "status", "cause"),
    [
        ("--spacing 1", SPEED.astype("<f4"), 1, "raw float32 needs --shape"),
        ("--shape 24,16", SPEED.astype("<f4"), 2, "--spacing is required"),
        ("--spacing 1 --shape 24,16", SPEED, 1, "3072 bytes, but float32 of --shape [24, 16]"),
        ("--spacing 1 --shape 24,16", SPEED.astype(">f4"), 1, "--endian big"),
        ("--spacing 1 --shape 24,16", np.float32(SPEED * np.nan), 1, "not a finite number"),
        (f"--spacing 1 --shape {2**30},{2**30},{2**30}", SPEED, 1, "more than any file"),
    ],
)
def test_faults_of_a_raw_file(desk, flags, values, status, cause):
    assert cause in desk.refusal(f"{TIMES} --speed in {flags}", values.tobytes(), status)


def test_what_float32_cannot_hold_is_not_written(desk):
    np.save(desk / "f.npy", SPEED * 1e60)
    words = "helmholtz --speed c.npy --spacing 10 --frequency 9 --source f.npy"
    assert "do not fit float32" in desk.refusal(words, output="old.rsf")


@pytest.mark.parametrize("name", ["ascii", "complex", "stream"])
def test_the_fuzzers_inputs_are_read(desk, name):
    desk.array(
        "schrodinger --u0 in --time 2000 --steps 1",
        (ROOT / f"fuzz/inputs/rsf/{name}.rsf").read_bytes(),
    )


def test_marmousi_is_read_with_depth_fastest(desk):
    (desk / "vp").symlink_to(data_file("velocity/marmousi_II_marine.vp"))
    times = desk.array("traveltime --speed vp --shape 500,174 --spacing 20 --source 250,0")
    assert_allclose(times[250, :15], 20 * np.arange(15) / 1500, rtol=1e-3)
