"""The manual's links and snippets. Those in Rust run as documentation tests."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from conftest import data_file, require, run
from examples import furnish

from tools.checkout import RELEASE, ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def snippets(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)


def pages(language):
    found = [page for page in PAGES if snippets(page, language)]
    return pytest.mark.parametrize("page", found, ids=lambda page: page.name)


def test_every_snippet_is_of_a_language_that_is_tested():
    included = (ROOT / "src/lib.rs").read_text()
    for page in PAGES:
        languages = set(re.findall(r"^```(.*)\n(?:.*\n)*?```", page.read_text(), re.M))
        assert languages <= {"rust", "c", "cpp", "fortran", "python", "cmake", "sh", "text"}, page
        assert "rust" not in languages or f'"../{page.relative_to(ROOT)}"' in included, page


def test_every_link_leads_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
            file = page.parent / target if target else page
            assert file.exists(), (page.name, target)
            if anchor:
                headings = re.findall(r"^#+ (.*)", file.read_text().lower(), re.M)
                anchors = [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]
                assert anchors.count(anchor) == 1, (page.name, target, anchor)
    listed = (ROOT / "README.md").read_text()
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in listed] == []


# What the fragments take as given.
C_NAMES = """
#include <stdio.h>
#include "swallowtail.h"
extern swt_sht_options o;
extern size_t fields, levels, rows, cols, m, n, bytes, *order;
extern size_t coeffs_len, grid_len, gather_len, panel_len;
extern double *grid, *theta, *offsets, *interpolation;
extern float *gather, *panel;
extern uint32_t *points;
extern void *scratch, *user, *coeffs, *plan;
extern swt_product_c64 apply, apply_adjoint;
void NVIC_SystemReset(void);
"""


@pages("c")
def test_c(workshop, page):
    furnish(workshop.folder)
    for line in [
        "plan build matrix.npy --precision single -o filter.plan",
        "plan emit filter.plan -o filter.h",
        "plan build --fft 1024 --real --precision single -o spectrum.plan",
        "plan emit spectrum.plan -o spectrum.h",
    ]:
        command = [RELEASE / "swallowtail", *line.split()]
        subprocess.run(command, cwd=workshop.folder, check=True, capture_output=True)
    for code in snippets(page, "c"):
        if "int main" in code:
            assert workshop.run("c", workshop.write("main.c", code)) == "0.28209479\n"
            continue
        outer = re.findall(r"^(?:#include|static void|int visit).*\n", code, re.M)
        body = "".join(line for line in code.splitlines(keepends=True) if line not in outer)
        names = C_NAMES + f"extern swt_fill_{'f64' if '_entries_f64' in code else 'c64'} fill;\n"
        if family := re.search(r"(swt_[a-z]+)_.*&plan", code):
            names = names.replace(", *plan;", f"; extern {family[1]} *plan;")
        if "swt_set_panic_hook" in code:
            names = "#define SWT_BARE_METAL\n" + re.sub("extern .*", "", names)
        source = f"{names}{''.join(outer)}void fragment(void) {{\n{body}}}\n"
        workshop.compile("c", "-fsyntax-only", "-Wno-unused", workshop.write("fragment.c", source))


@pages("cpp")
def test_cpp(workshop, page):
    for code in snippets(page, "cpp"):
        source = f'#include "swallowtail.hpp"\nint main() {{\nsize_t bytes;\n{code}}}\n'
        workshop.run("c++", workshop.write("main.cpp", source))


FORTRAN_NAMES = {
    "status": "integer :: status",
    "plan": "type(c_ptr) :: plan",
    "levels": "integer, parameter :: levels = 2",
    "lmax, mmax": "integer :: lmax, mmax",
    "psi": "real(c_double) :: psi, theta, phi, spectrum(9)",
    "colatitudes": "real(c_double) :: colatitudes(9), longitudes(9), values(9)",
    "rotated": "complex(c_double_complex) :: coeffs(9), rotated(9)",
}


def test_fortran(workshop, module):
    for code in (code for page in PAGES for code in snippets(page, "fortran")):
        given = [line for name, line in FORTRAN_NAMES.items() if name in code and line not in code]
        source = "\n".join(["use swallowtail", "implicit none", *given, code, "end\n"])
        workshop.compile("fortran", *module[:-1], "-fsyntax-only", workshop.write("f.f90", source))


# The published files that each tutorial reads from its folder, if they are there.
TUTORIAL_FILES = {
    "python-winds.md": ["maps/uwnd_mean.nc", "maps/vwnd_mean.nc"],
    "python-sky.md": ["maps/wmap_band_iqumap_r9_7yr_W_v4_udgraded32_masked.fits"],
    "python-inversion.md": ["velocity/marmousi_II_marine.vp", "velocity/marmousi_II_smooth2.vp"],
}


def check_python(page, folder):
    """The snippets run as one script, without a warning, and draw the page's pictures."""
    (folder / "page.py").write_text("".join(snippets(page, "python")))
    run(sys.executable, "-Werror::UserWarning", "page.py", cwd=folder, MPLBACKEND="agg")
    for name in re.findall(r"\]\((python-\w+\.png)\)", page.read_text()):
        assert (folder / name.removeprefix("python-")).stat().st_size > 20_000


@pages("python")
def test_python(tmp_path, page):
    check_python(page, tmp_path)


@pytest.mark.parametrize("name", TUTORIAL_FILES)
def test_python_on_published_data(tmp_path, name):
    for file in map(data_file, TUTORIAL_FILES[name]):
        assert file.name in (ROOT / "docs" / name).read_text()
        (tmp_path / file.name).symlink_to(file)
    check_python(ROOT / "docs" / name, tmp_path)


@pages("cmake")
def test_cmake(tmp_path, prefix, page):
    require("cmake")
    shutil.copy(ROOT / "c_examples/sphere.c", tmp_path / "model.c")
    shutil.copy(ROOT / "c_examples/sphere.f90", tmp_path / "legacy.f90")
    for code in snippets(page, "cmake"):
        heading = "cmake_minimum_required(VERSION 3.16)\nproject(manual C Fortran)\n"
        heading += "link_libraries(m)\n"
        (tmp_path / "CMakeLists.txt").write_text(heading + code)
        places = [f"-DCMAKE_PREFIX_PATH={prefix}", f"-DFETCHCONTENT_SOURCE_DIR_SWALLOWTAIL={ROOT}"]
        subprocess.run(["cmake", "-B", "built", *places], cwd=tmp_path, check=True)
        # Building the library from its source is left to test_cmake.py.
        if "FetchContent" not in code:
            subprocess.run(["cmake", "--build", "built"], cwd=tmp_path, check=True)


# Other people's programs pass their input on. Builds are only rehearsed here: make lists its
# work, CMake configures, and cargo checks its arguments. The tests of installing, firmware, MPI and
# packages do them. A rehearsal leaves no firmware library, so make is told to take it as built.
FIRMWARE = "../../target/thumbv7em-none-eabihf/embedded/lib/libswallowtail.a"
STAND_INS = {
    **dict.fromkeys(["suximage", "sunmo", "sustack"], "cat"),
    **dict.fromkeys(["apt-get", "arm-none-eabi-gcc", "mpicc", "mpifort", "mpirun", "pip"], ""),
    "sudo": 'exec "$@"',
    "make": f'PATH=$REAL_PATH exec make -C "{ROOT}" --dry-run -o {FIRMWARE} MAKE=true "$@"',
    "cmake": f'[ "$1" != -B ] || PATH=$REAL_PATH exec cmake -S "{ROOT}" "$@"',
    "cargo": 'task=$1; shift; PATH=$REAL_PATH exec cargo "$task" --help "$@"',
}


@pages("sh")
def test_shell(tmp_path, make, page):
    require("pkg-config", "gfortran")
    furnish(tmp_path)
    for program in (code for code in snippets(page, "c") if "int main" in code):
        (tmp_path / "main.c").write_text(program)
    make("install", f"PREFIX={tmp_path / 'prefix'}")
    for name, link in {"c_examples": ROOT, "include": ROOT, "target": RELEASE.parents[1]}.items():
        (tmp_path / name).symlink_to(link / name)
    for name, script in STAND_INS.items():
        (tmp_path / "prefix/bin" / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / "prefix/bin" / name).chmod(0o755)
    environment = os.environ | {
        "REAL_PATH": os.environ["PATH"],
        "PATH": f"{tmp_path}/prefix/bin:{os.environ['PATH']}",
        "PKG_CONFIG_PATH": f"{tmp_path}/prefix/lib/pkgconfig",
    }
    script = "".join(snippets(page, "sh"))
    command = ["bash", "-exo", "pipefail", "-c", script]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()[-2000:]
