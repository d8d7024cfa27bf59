"""C++, OpenMP, valgrind and a shortage of memory: what host programs bring with them."""

import re

import pytest
from test_programs import check_example, linux_only

from tools.checkout import HEADER, ROOT

SYSTEM = ["-lpthread", "-ldl", "-lm"]
VALGRIND = ["valgrind", "-q", "--error-exitcode=1", "--leak-check=full", "--show-leak-kinds=all"]


@pytest.mark.parametrize("defines", [[], ["-DSWT_BARE_METAL"]], ids=["hosted", "bare metal"])
@pytest.mark.parametrize(
    ("language", "header", "flags"),
    [
        ("c", "swallowtail.h", ["-Wstrict-prototypes"]),
        ("c++", "swallowtail.h", []),
        ("c++", "swallowtail.hpp", ["-Wshadow", "-Wconversion"]),
        ("c++", "swallowtail.hpp", ["-std=c++20", "-ffreestanding", "-fno-exceptions"]),
    ],
)
def test_headers_are_clean(workshop, language, header, flags, defines):
    source = workshop.write("main", 2 * f'#include "{header}"\n')
    workshop.compile(language, "-fsyntax-only", *defines, *flags, "-x", language, source)


def test_cpp_example(workshop):
    check_example(workshop.run("c++", ROOT / "c_examples/sphere.cpp"))


def test_every_family_has_an_owner():
    owners = re.findall(r"owner<\w+, (\w+)>;", (ROOT / "include/swallowtail.hpp").read_text())
    assert set(owners) == {each.name for each in HEADER.functions if each.name.endswith("_destroy")}


@linux_only
@pytest.mark.parametrize("flag", ["-fexceptions", "-fno-exceptions"])
def test_owners_destroy_each_plan_once(workshop, flag):
    assert workshop.run("c++", flag, "-O0", "-fsanitize=leak", ROOT / "tests/c/owners.cpp") == ""


# These take a minute each under valgrind.
SLOW = {"focus.c", "helmholtz.c", "wave.c"}
EXAMPLES = [
    pytest.param(path, id=path.name, marks=[pytest.mark.long] * (path.name in SLOW))
    for path in sorted(ROOT.glob("c_examples/*.c"))
]


@pytest.mark.parametrize("example", EXAMPLES)
@pytest.mark.parametrize("size", [256, pytest.param(1024, marks=pytest.mark.long)])
def test_examples_are_clean_under_valgrind(archive, workshop, example, size):
    """Valgrind is slow at fused multiply-adds, so the quick run has a smaller butterfly."""
    source = workshop.write("main.c", example.read_text().replace("N = 1024", f"N = {size}"))
    workshop.compile("c", source, archive, *SYSTEM, "-Wl,--strip-debug", "-o", "program")
    assert workshop.execute(*VALGRIND, "./program")


def test_valgrind_sees_a_plan_that_is_not_destroyed(archive, workshop):
    source = (ROOT / "c_examples/sphere.c").read_text().replace("swt_sht_destroy(plan);", "")
    leaky = workshop.write("leaky.c", source)
    workshop.compile("c", leaky, archive, *SYSTEM, "-Wl,--strip-debug", "-o", "program")
    with pytest.raises(AssertionError, match="swt_sht_create"):
        workshop.execute(*VALGRIND, "./program")


@linux_only
def test_openmp_threads_share_a_plan(workshop):
    output = workshop.run("c", "-fopenmp", ROOT / "tests/c/openmp.c")
    assert output.splitlines() == 4 * ["64 of 64 match, on 4 threads"]


@pytest.mark.parametrize("trials", [24, pytest.param(1000, marks=pytest.mark.long)])
def test_running_out_of_memory_is_a_status(archive, workshop, trials):
    allocator = ["malloc", "calloc", "realloc", "posix_memalign", "free"]
    wraps = [f"-Wl,--wrap={name}" for name in allocator]
    source = ROOT / "tests/c/out_of_memory.c"
    workshop.compile("c", source, archive, *SYSTEM, *wraps, "-o", "program")
    assert "from_products" in workshop.execute("./program", str(trials), seconds=300 + 2 * trials)
    left = {path.name for path in workshop.folder.iterdir()}
    assert left == {"program", "sht", "legendre", "butterfly"}
