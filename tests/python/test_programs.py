"""The header and the C examples, as compilers see them."""

import math
import os
import re
import shutil
import subprocess
import sys

import pytest
from conftest import C89

from tools.checkout import HEADER, ROOT, SHARED
from tools.library import swt

INCLUDE = '#include "swallowtail.h"\n'
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


def check_example(output):
    banner, value, error = output.splitlines()
    version = re.search(r'^version = "(.*)"', (ROOT / "Cargo.toml").read_text(), re.MULTILINE)[1]
    assert banner == f"Swallowtail {version} on {swt.simd_name(swt.simd_best()).decode()}"
    assert value.endswith(": -0.69098830")  # -sqrt(3 / (2 pi))
    assert float(error.split()[-1]) < 1e-13


@pytest.mark.parametrize("linkage", ["static", "shared"])
def test_c_example(workshop, linkage):
    check_example(workshop.run("c", ROOT / "c_examples/sphere.c", linkage=linkage))


def check_butterfly_example(output):
    share, error = (float(line.split()[-1]) for line in output.splitlines())
    assert share < 0.7
    assert error < 1e-7


def test_butterfly_example(workshop):
    check_butterfly_example(workshop.run("c", ROOT / "c_examples/butterfly.c"))


def check_radon_example(numbers):
    """The multiple has unit height on 30 traces; the primary adds a little where they cross."""
    tau, p, height, residual, decibels = numbers
    assert (tau, p, height) == (0.4, 0.1, pytest.approx(30, abs=0.2))
    assert 0 < residual < 0.02
    assert decibels > 20


def numbers_after_colons(output):
    return [float(word) for line in output.splitlines() for word in line.split(":")[1].split()]


def test_healpix_example(workshop):
    output = workshop.run("c", ROOT / "c_examples/healpix.c")
    pixels, q, e, iterations, residual = numbers_after_colons(output)
    assert (pixels, e) == (12 * 32**2, 1)
    assert q == pytest.approx(-math.sqrt(15 / (32 * math.pi)), abs=1e-8)
    assert iterations > 0
    assert residual < 1e-13


def test_radon_example(workshop):
    check_radon_example(numbers_after_colons(workshop.run("c", ROOT / "c_examples/radon.c")))


@linux_only
def test_failed_builds_and_saves_leave_nothing_behind(workshop):
    """LeakSanitizer fails the program if a byte is lost."""
    assert workshop.run("c", "-fsanitize=leak", ROOT / "tests/c/failed_builds.c") == ""
    assert {path.name for path in workshop.folder.iterdir()} == {"kept.plan", "program"}


@pytest.mark.parametrize(("language", "name"), [("c", "main.c"), ("c++", "main.cpp")])
def test_header_is_clean_and_links(workshop, language, name):
    main = """
        int main(void) {
            swt_sht_options o;
            return swt_sht_options_init(&o, sizeof o) != SWT_OK || o.mmax != SWT_ALL_ORDERS;
        }
    """
    assert workshop.run(language, workshop.write(name, 2 * INCLUDE + main)) == ""


@pytest.mark.parametrize("flags", [[], ["-DSWT_BARE_METAL", "-ffreestanding"]])
def test_header_is_c89(workshop, flags):
    """A macro is checked only where it is used."""
    uses = "".join(f"#ifdef {c.name}\n{c.name},\n#endif\n" for c in HEADER.constants)
    source = workshop.write("main.c", f"{INCLUDE}const double constants[] = {{\n{uses}}};\n")
    workshop.compile("c", *C89, *flags, "-fsyntax-only", source)


def test_bare_metal_hides_the_hosted_declarations(workshop):
    source = workshop.write("main.c", "#define SWT_BARE_METAL\n" + INCLUDE)
    workshop.compile("c", "-fsyntax-only", "-ffreestanding", source)
    workshop.compile("c", "-E", source, "-o", "main.i")
    declared = (workshop.folder / "main.i").read_text()
    assert "swt_sht_init(" in declared
    assert "swt_butterfly_init_from_image(" in declared
    assert not re.search(
        r"swt_\w+_(create\w*|destroy|save|load|explain)\(|butterfly_from_", declared
    )


def documented_subroutines():
    """The symbols in the manual's reference for FORTRAN 77, where `_A|B` stands for two names."""
    manual = (ROOT / "docs/fortran.md").read_text().split("### Subroutines")[1]
    manual += (ROOT / "docs/cmp.md").read_text()
    names = re.findall(r"^SWT_(\w+)_([\w|]+)\(", manual, re.MULTILINE)
    stems = [f"{stem}_{end}".lower() for stem, ends in names for end in ends.split("|")]
    forms = [f"swt_{kind}{{}}{'_' * n}" for kind in ("", "f77_", "f77_i8_") for n in range(3)]
    return {form.format(stem) for stem in stems for form in forms if form != "swt_{}"}


@linux_only
def test_shared_library_exports_the_documented_names_and_nothing_else(workshop):
    symbols = workshop.execute("nm", "-D", "--defined-only", "--format=posix", SHARED)
    exported = {line.split()[0] for line in symbols.splitlines()}
    assert exported == {function.name for function in HEADER.functions} | documented_subroutines()


@linux_only
def test_threads_get_the_serial_bits(workshop):
    assert workshop.run("c", ROOT / "tests/c/threads.c") == "800 of 800 match\n"


@pytest.mark.long
def test_checkout_with_a_space_builds_and_stays_unchanged(tmp_path):
    checkout = tmp_path / "a checkout"
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns("target", ".*", "__pycache__"))

    def sources():
        files = (path for path in checkout.rglob("*") if path.is_file())
        return {f: f.read_bytes() for f in files if f.relative_to(checkout).parts[0] != "target"}

    before = sources()
    environment = os.environ | {"CARGO_TARGET_DIR": "target", "PYTHONDONTWRITEBYTECODE": "1"}
    goals = ["install", "bindings", f"DESTDIR={tmp_path / 'staged'}", "PREFIX=/usr"]
    subprocess.run(["make", *goals], cwd=checkout, env=environment, check=True)
    assert (tmp_path / "staged/usr/bin/swallowtail").exists()
    assert (checkout / "target/release" / SHARED.name).exists()
    assert sources() == before
