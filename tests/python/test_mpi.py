"""Distributed plans under mpirun, from C, Fortran and Rust."""

import ctypes
import os
import re

import pytest
from conftest import C89, STRICT, Make, Workshop, family_sources, require

from tools import mpi
from tools.checkout import ROOT
from tools.library import swt

EXAMPLES = ROOT / "c_examples/mpi"


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    require("mpicc", "mpirun")
    if not mpi.FOLDER.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs `make build-both`")
    return Workshop(tmp_path_factory.mktemp("mpi"))


def build(shop, name, compiler, *arguments, linkage=mpi.LINKAGE):
    shop.execute(compiler, *STRICT, *arguments, *linkage, "-o", name)
    return shop.folder / name


@pytest.fixture(scope="module")
def checks(shop):
    return build(shop, "checks", "mpicc", "-std=c99", ROOT / "tests/c/mpi.c")


@pytest.fixture(scope="module")
def winds(shop):
    sources = [*family_sources("sphere", "sphere_fields", "mpi"), EXAMPLES / "winds.f90"]
    return build(shop, "winds", "mpifort", "-std=f2018", "-O0", *sources)


def test_the_header_is_c89(shop):
    """As a system header, mpi.h may have its `long long`."""
    folders = re.findall(r"(?<!\S)-I(\S+)", shop.execute("mpicc", "-show"))
    source = shop.write("old.c", '#include "swallowtail_mpi.h"\n')
    shop.compile("c", *C89, *(f"-isystem{folder}" for folder in folders), "-c", source)


def last_numbers(output):
    return [float(line.split()[-1]) for line in output.splitlines()]


@pytest.mark.parametrize("ranks", [1, 2, 3, 4])
def test_ranks_match_the_serial_plan_and_share_its_butterflies_and_errors(checks, ranks):
    shares = last_numbers(mpi.run(ranks, checks))
    assert shares == pytest.approx([1 / ranks] * ranks, abs=0.03)


@pytest.mark.parametrize("ranks", [1, 2, 3, 4])
def test_fortran_example(winds, ranks):
    distance, error = last_numbers(mpi.run(ranks, winds))
    assert distance < 1e-12
    assert error < 1e-12


def test_helmholtz_in_fortran_matches_the_serial_plan_and_shares_its_errors(shop):
    sources = [*family_sources("helmholtz"), EXAMPLES / "shots.f90"]
    program = build(shop, "shots", "mpifort", "-std=f2018", "-O0", *sources)
    for ranks in 1, 2, 3, 4:
        sweep, boxes = last_numbers(mpi.run(ranks, program))
        assert max(sweep, boxes) < 1e-7


def test_helmholtz_in_c_and_in_three_dimensions(shop):
    program = build(shop, "waveguide", "mpicc", "-std=c99", EXAMPLES / "waveguide.c")
    one, two, boxes = (
        last_numbers(mpi.run(ranks, program, "16", "3", method))
        for ranks, method in [(1, "slabs"), (2, "slabs"), (3, "boxes")]
    )
    assert one[0] > 0.01
    assert [two[0], boxes[0]] == pytest.approx([one[0]] * 2, rel=1e-4)
    assert two[1] == one[1]
    assert two[2] < 0.6 * one[2]


def test_c_example_with_an_installed_library(shop, tmp_path):
    make, prefix = Make(tmp_path, mpi.FOLDER / "libswallowtail.a"), tmp_path / "installed"
    make("install", "MPI=1", f"PREFIX={prefix}")
    linkage = [f"-L{prefix}/lib", f"-Wl,-rpath,{prefix}/lib", "-lswallowtail", "-lm"]
    program = build(shop, "sphere", "mpicc", "-std=c99", EXAMPLES / "sphere.c", linkage=linkage)
    value, error = last_numbers(mpi.run(3, program))
    assert value == -0.69098830
    assert error < 1e-13


def test_rust_example(shop):
    assert last_numbers(mpi.run(2, mpi.FOLDER / "round_trip")) == [1]


def test_the_ordinary_build_refuses():
    options, plan = swt.sht_options(), ctypes.c_void_p()
    swt.sht_options_init(ctypes.byref(options), ctypes.sizeof(options))
    status = swt.mpi_sht_create_f(ctypes.byref(options), 0, ctypes.byref(plan))
    assert (status, plan.value) == (swt.ERROR_UNSUPPORTED, None)
