"""Hosts that trap floating-point exceptions, change the rounding, fork, or have small stacks."""

import subprocess
import sys

import numpy as np
import pytest
from conftest import COMPILERS, LINKAGES

import swallowtail
from tools.checkout import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")

FORTRAN_TRAPS = "-ffpe-trap=invalid,zero,overflow"


def examples(*patterns):
    paths = sorted(path for pattern in patterns for path in ROOT.glob(f"c_examples/{pattern}"))
    return pytest.mark.parametrize("example", paths, ids=lambda path: path.name)


def strict_host(workshop, *defines):
    """The arguments that link a program to run with traps, on a stack of 128 KiB."""
    workshop.compile("c", "-c", *defines, ROOT / "tests/c/strict_host.c")
    return ["strict_host.o", "-Wl,--wrap=main"]


@examples("*.c", "*.cpp")
def test_c_examples_run_with_traps_on_a_small_stack(workshop, example):
    language = "c" if example.suffix == ".c" else "c++"
    assert workshop.run(language, example, *strict_host(workshop))


@examples("*.f90")
@pytest.mark.parametrize("module", ["plain"], indirect=True)
def test_fortran_examples_run_with_traps(fortran, example):
    """Their own temporary arrays would fill a small stack."""
    assert fortran(FORTRAN_TRAPS, example)


@examples("*.f")
def test_fortran_77_examples_run_with_traps_on_a_small_stack(workshop, example):
    plan = swallowtail.Butterfly(
        np.cos(np.outer(np.arange(90), np.arange(70)) / 50), tolerance=1e-12
    )
    plan.save(workshop.folder / "matrix.plan")
    inputs = example, *strict_host(workshop), *LINKAGES["shared"]
    workshop.execute(COMPILERS["fortran"][0], "-std=legacy", FORTRAN_TRAPS, *inputs, "-o", "old")
    assert workshop.execute(workshop.folder / "old")


@pytest.mark.parametrize(
    "body",
    ["volatile char large[130 << 10]; large[0] = 0; return large[0];", "return 1 / zero < 0;"],
    ids=["stack", "traps"],
)
def test_the_strict_host_ends_a_program_that_breaks_its_rules(workshop, body):
    source = workshop.write("main.c", f"volatile double zero; int main(void) {{ {body} }}")
    assert workshop.run("c", source) == ""
    with pytest.raises(AssertionError):
        workshop.run("c", source, *strict_host(workshop))


def test_seeded_calls_of_the_whole_c_abi_on_a_small_stack(workshop):
    """The driver's own arithmetic would trap; it checks the flags and the message of each call."""
    command = [sys.executable, "-m", "fuzz.c_abi.calls", workshop.folder / "calls.c"]
    subprocess.run(command, cwd=ROOT, check=True)
    sources = "calls.c", ROOT / "fuzz/c_abi/seeded.c", f"-I{ROOT / 'fuzz/c_abi'}"
    host = strict_host(workshop, "-DTRAPS=0")
    assert workshop.run("c", "-O0", *sources, *host) == "1500 inputs\n"


def test_modes_and_flags_come_back_and_callbacks_run_under_them(workshop):
    """It also plans a Fourier integral operator, which takes more stack than any other call."""
    inputs = ROOT / "tests/c/float_modes.c", *strict_host(workshop, "-DTRAPS=0")
    assert workshop.run("c", "-frounding-math", *inputs) == "4 modes\n"


def test_a_plan_keeps_its_threads_after_fork(workshop):
    assert workshop.run("c", ROOT / "tests/c/fork.c").split() == 4 * ["3"]
