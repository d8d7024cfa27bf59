"""Limits, failing outputs, every type of array, and what the fuzzer has found."""

import os
import resource
import signal
import subprocess
import sys

import numpy as np
import pytest
from examples import furnish
from numpy.testing import assert_array_equal
from seismic import PROGRAM, Desk

from tools.checkout import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


@pytest.fixture
def desk(tmp_path):
    furnish(tmp_path)
    return Desk(tmp_path)


def confined():
    resource.setrlimit(resource.RLIMIT_CPU, (1, 1))
    resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9,) * 2)


def run(desk, words, **keywords):
    keywords = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | keywords
    environment = os.environ | {"RUST_BACKTRACE": "1"}
    return subprocess.run([PROGRAM, *words.split()], cwd=desk.folder, env=environment, **keywords)


def test_the_library_refuses_each_limit_quickly(workshop):
    assert workshop.run("c", ROOT / "tests/c/limits.c") == "25 refusals\n"
    subprocess.run([workshop.folder / "program"], preexec_fn=confined, check=True)


@pytest.mark.parametrize(
    "words",
    [
        "demo --lmax 65536",
        "demo --lmax 65535",
        "demo --threads 1025",
        "sht synth mars.txt --nlat 524289",
        "sht synth mars.txt --nlat 500000 --nlon 500000",
        "sht synth mars.txt --grid healpix --nside 131073",
        "sht synth sparse.txt",
        "sht synth high.txt --normalisation unnormalised",
        "sht analyse vast.npy",
        "sht analyse long.npy",
        "traces vast.sgy",
        "radon scan cmp.su --pmin 0 --pmax 1e-3 --np 16777217",
        "radon scan cmp.su --pmin 0 --pmax 1e-3 --np 16777216 --apexes 1,2,3,4,5,6,7,8",
        "scatter dish.csv --wavelength 1e-7",
        "scatter dish.csv --wavelength 1 --segments-per-wavelength 1e9",
        "scatter dish.csv --wavelength 1 --rcs r.csv --directions 5898241",
        "helmholtz --speed c.npy --spacing 1 --omega 1 --source 1,1 --pml-points 1025",
        "helmholtz --speed rho.npy --spacing 1 --omega 1 --source 1,1,1 --pml-points 1000",
        "green --speed c.npy --spacing 1 --omega 1 --source 1,1 --refinement 4096",
        "green --speed c.npy --spacing 1 --omega 1e6 --source 1,1 --planes 30",
        "wave --speed c.npy --u0 a.npy --time 1e9",
        "wave --speed c.npy --u0 a.npy --time 1 --band 1537",
        "schrodinger --u0 a.npy --spacing 1e-9 --hbar 1 --time 1 --step 1e-8",
        "plan build --lmax 1048576 --m 0",
    ],
)
def test_a_command_refuses_each_limit_quickly(desk, words):
    (desk / "sparse.txt").write_text("60000 0 1 0\n")
    (desk / "high.txt").write_text("141 141 1 0\n")
    header = b"{'descr': '<f8', 'fortran_order': False, 'shape': (99999, 99999)}"
    (desk / "vast.npy").write_bytes(b"\x93NUMPY\1\0" + bytes([len(header), 0]) + header)
    (desk / "long.npy").write_bytes(b"\x93NUMPY\2\0\xff\xff\xff\x7f")
    seismic = bytearray((desk / "line.sgy").read_bytes())
    seismic[3268:3272], seismic[3500] = (2**24 + 1).to_bytes(4, "big"), 2
    (desk / "vast.sgy").write_bytes(seismic)
    done = run(desk, f"{words} -o out.npy", preexec_fn=confined)
    assert done.returncode in (1, 2)
    assert done.stderr.splitlines()[-1 if done.returncode == 1 else 0].startswith(b"error: ")
    assert not (desk / "out.npy").exists()


WRITERS = [
    "demo --lmax 31 -o old.png",
    "sht synth mars.txt -o old.csv",
    "sht analyse sky.npy --grid healpix -o old.txt",
    "sht spectrum mars.txt -o old.png",
    "field model.gfc --positions track.csv -o old.csv",
    "traces line.sgy -o old.su",
    "traces line.sgy -o old.npy",
    "radon scan cmp.su --pmin 0 --pmax 1e-3 --np 9 -o old.sgy",
    "semblance cmp.su --vmin 1400 --vmax 4000 --nv 9 -o old.su",
    "nmo line.sgy --velocity 9000 -o old.sgy",
    "stack marine.su -o old.su",
    "scatter dish.csv --wavelength 0.03 -o old.csv",
    "helmholtz --speed c.npy --spacing 1 --omega 1 --source 1,1 -o old.npy",
    "green --speed c.npy --spacing 1 --omega 1 --source 1,1 -o old.npy",
    "green --speed c.npy --spacing 1 --omega 1 --source 1,1 -o g.npy --save-plan old.plan",
    "traveltime --speed c.npy --spacing 1 --source 1,1 -o old.npy",
    "wave --speed c.npy --u0 a.npy --time 0.01 --tol 1e-2 -o old.npy",
    "schrodinger --u0 a.npy --spacing 0.01 --hbar 1 --time 0.01 -o old.npy",
    "plan build --lmax 15 -o old.plan",
]


@pytest.mark.parametrize("words", WRITERS)
def test_a_write_that_is_killed_or_finds_no_room_leaves_the_old_file(desk, words):
    """A limit on file size kills the command in mid-write, or else fails the write."""
    old = desk / words.split()[-1]
    old.write_bytes(b"precious")
    for handler, status in [(signal.SIG_IGN, 1), (signal.SIG_DFL, -signal.SIGXFSZ)]:

        def limit(handler=handler):
            signal.signal(signal.SIGXFSZ, handler)
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_FSIZE, (512, 512))

        before = set(desk.folder.iterdir())
        done = run(desk, words, preexec_fn=limit, restore_signals=False)
        assert (done.returncode, old.read_bytes()) == (status, b"precious"), done.stderr
        assert b"backtrace" not in done.stderr
        assert set(desk.folder.iterdir()) == before


@pytest.mark.parametrize(
    "words",
    [
        *WRITERS,
        "--help",
        "traces line.sgy",
        "traces line.sgy --format su",
        "sht spectrum mars.txt",
        "field model.gfc --lat 1 --lon 2",
        "plan explain --lmax 15",
    ],
)
def test_a_closed_pipe_or_a_full_device_is_no_crash(desk, words):
    reader, writer = os.pipe()
    os.close(reader)
    assert run(desk, words, stdout=writer, stderr=writer).returncode == 0
    os.close(writer)
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        done = run(desk, words, stdout=full)
    assert done.returncode == 0 or (done.returncode, b"No space" in done.stderr) == (1, True)


@pytest.mark.parametrize("kind", ["f4", "f8", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8"])
def test_an_array_reads_the_same_in_any_type_and_order(desk, kind):
    speed = np.full((9, 11, 8), 100.0) + np.arange(11)[:, None] + 2 * np.arange(8)
    np.save(desk / "c.npy", speed)
    words = "traveltime --speed c.npy --spacing 1 --source 1,2,3"
    expected = desk.array(words)
    for ends, order in [("<", "F"), (">", "C"), (">", "F")]:
        np.save(desk / "c.npy", np.asarray(speed, ends + kind, order))
        assert_array_equal(desk.array(words), expected)


READERS = {
    "map": ["sht analyse in --index 0", "sht spectrum in --fill 0"],
    "model": ["sht spectrum in", "sht spectrum in --lmax 3 --epoch 2021.5"],
    "npy": ["sht analyse in"],
    "seismic": ["traces in"],
    "table": [
        "sht analyse in",
        "scatter in --wavelength 1e3",
        "field model.gfc --positions in",
        "sht synth mars.txt --rings in",
    ],
}


@pytest.mark.parametrize("target", READERS)
def test_the_fuzzers_inputs_are_read_or_refused(desk, target):
    inputs = sorted(ROOT.glob(f"fuzz/inputs/{target}/*"))
    assert inputs
    for file in inputs:
        (desk / "in").write_bytes(file.read_bytes())
        for words in READERS[target]:
            done = run(desk, f"{words} -o out.{'npy' if 'traces' in words else 'csv'}", timeout=20)
            assert done.returncode in (0, 1), (file.name, done.stderr)
