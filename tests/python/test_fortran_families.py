"""The Fortran module's families, each compiled after the base alone, and the module under flang."""

import re
import resource
import subprocess

import pytest
from conftest import FLANG, LINKAGES, Workshop, family_sources
from test_programs import check_example, linux_only

from tools.checkout import RELEASE, ROOT

SPHERE = ROOT / "c_examples/sphere.f90"
FAMILIES = sorted(path.stem for path in (ROOT / "include/swallowtail").iterdir())
WAVES = ["green", "helmholtz", "scattering", "schrodinger", "symbol", "traveltime", "wave"]


def test_a_family_needs_only_the_base():
    for name, source in zip(FAMILIES, family_sources(*FAMILIES[1:]), strict=True):
        used = set(re.findall(r"^ *use (\w+)", source.read_text(), re.M))
        assert "swallowtail_base" in used
        assert used <= {"swallowtail_base", "swallowtail_internal"}, name


@linux_only
def test_a_sphere_program_compiles_soon_and_holds_no_other_family(workshop):
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    workshop.compile("fortran", "-c", *family_sources("sphere"))
    assert resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before < 5
    inputs = SPHERE, "base.o", "sphere.o", "-Wl,--gc-sections"
    check_example(workshop.run("fortran", *inputs, linkage="static"))
    kept = workshop.execute("nm", "program").lower()
    assert "swt_sht_synthesis_f64" in kept
    assert [name for name in ["radon", "helmholtz", "swt_fio", "swt_tensor"] if name in kept] == []


@pytest.mark.long
def test_the_other_families_link_without_the_wave_solvers(workshop):
    # Its own folder, or it would replace the whole libraries.
    target = RELEASE.parent / "without-waves"
    build = ["cargo", "build", "-p", "swallowtail-ffi", "--no-default-features", "--features=std"]
    build += ["--profile=emulated", "--config=profile.emulated.opt-level=0", "--target-dir", target]
    subprocess.run(build, cwd=ROOT, check=True)
    library = [target / "emulated/libswallowtail.a", *LINKAGES["static"][1:]]
    others = [name for name in FAMILIES if name not in WAVES]
    workshop.compile("fortran", "-O0", "-c", *family_sources(*others[1:], "wave"))
    inputs = [SPHERE, *(f"{name}.o" for name in others)]
    workshop.compile("fortran", *inputs, *library, "-o", "program")
    check_example(workshop.execute("./program"))
    with pytest.raises(AssertionError, match=r"undefined reference to .swt_wave_"):
        workshop.compile("fortran", *inputs, "wave.o", *library, "-o", "program")


@pytest.fixture(scope="module")
def flang(tmp_path_factory):
    """Gives a program's output, with the single file compiled by flang."""
    shop = Workshop(tmp_path_factory.mktemp("flang"))
    shop.execute(*FLANG, "-c", ROOT / "include/swallowtail.f90", seconds=1800)

    def run(source):
        shop.execute(*FLANG, source, "swallowtail.o", *LINKAGES["shared"], "-o", "program")
        return shop.execute("./program")

    return run


@pytest.mark.long
def test_flang_runs_the_sphere_example(flang):
    check_example(flang(SPHERE))


@pytest.mark.long
@pytest.mark.parametrize("name", ["short_forms", "models"])
def test_flang_runs_the_short_forms(flang, name):
    assert flang(ROOT / f"tests/fortran/{name}.f90") == "done\n"
