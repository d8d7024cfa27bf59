"""`make install`, and programs outside the checkout that find what it installs."""

import os
import re
import shlex
import shutil
from pathlib import Path

import pytest
from cmake_project import PROGRAMS, Project
from conftest import COMPILERS, Make, require, run
from test_programs import check_example

import swallowtail
from tools.checkout import ROOT

VERSION = swallowtail.__version__
MAJOR, MINOR, _ = map(int, VERSION.split("."))
SONAME = f"libswallowtail.so.{MAJOR}"
EXAMPLES = {"c": "sphere.c", "c++": "sphere.cpp", "fortran": "sphere.f90"}


def files(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir()}


def pkg_config(workshop, libdir, *arguments):
    require("pkg-config")
    path = f"PKG_CONFIG_LIBDIR={libdir / 'pkgconfig'}"
    return shlex.split(workshop.execute("env", path, "pkg-config", *arguments, "swallowtail"))


def needs_shared_library(workshop, program):
    return f"Shared library: [{SONAME}]" in workshop.execute("readelf", "-d", program)


def test_a_packager_stages_every_file_and_can_remove_them(make, workshop):
    stage, lib = workshop.folder / "it's staged", "opt/R&D #1/lib/x86"
    places = [f"DESTDIR={stage}", "PREFIX=/opt/R&D #1", f"LIBDIR=/{lib}", "INCLUDEDIR=/inc"]
    (stage / lib).mkdir(parents=True)
    (stage / lib / "libother.a").touch()
    umask = os.umask(0o077)
    try:
        make("install", *places)
        make("install", *places)
    finally:
        os.umask(umask)

    libraries = ["libswallowtail.a", "libswallowtail.so", SONAME, f"libswallowtail.so.{VERSION}"]
    cmake = [
        "config.cmake",
        "config-version.cmake",
        "processor.c",
        "processor.cmake",
        "targets.cmake",
    ]
    packages = [f"cmake/swallowtail/swallowtail-{name}" for name in cmake]
    ours = {
        "opt/R&D #1/bin/swallowtail",
        *(f"inc/{name}" for name in files(ROOT / "include")),
        *(f"{lib}/{name}" for name in [*libraries, *packages, "pkgconfig/swallowtail.pc"]),
    }
    assert files(stage) == ours | {f"{lib}/libother.a"}
    assert all((stage / name).stat().st_mode & 0o044 == 0o044 for name in ours)
    assert str((stage / lib / "libswallowtail.so").readlink()) == SONAME
    assert str((stage / lib / SONAME).readlink()) == f"libswallowtail.so.{VERSION}"
    assert not any(b"staged" in (stage / name).read_bytes() for name in ours if "/bin/" not in name)
    flags = pkg_config(workshop, stage / lib, "--cflags", "--libs")
    assert flags == ["-I/inc", f"-L/{lib}", "-lswallowtail"]

    make("uninstall", *places)
    assert files(stage) == {f"{lib}/libother.a"}


def test_cargo_runs_only_if_something_has_changed(tmp_path):
    make, prefix = Make(tmp_path), f"PREFIX={tmp_path / 'prefix'}"
    make("install", prefix)
    assert make.called_cargo

    def times():
        return {path: path.stat().st_mtime_ns for path in make.release.glob("install/*")}

    before = times()
    make("install", prefix)
    assert not make.called_cargo
    assert times() == before

    for path in [*before, make.release / "libswallowtail.a"]:
        os.utime(path, (0, 0))
    make("install", prefix)
    assert make.called_cargo


def test_a_relative_prefix_is_refused(make, tmp_path):
    done = make("install", f"DESTDIR={tmp_path}/", "PREFIX=here", check=False)
    assert done.returncode != 0
    assert "'here' is not an absolute path" in done.stderr
    assert not files(tmp_path)


@pytest.mark.long
def test_installing_needs_no_gnu_tools(prefix, workshop):
    """BusyBox's utilities and LLVM's binutils stand in for another system's."""
    names = {
        "ld": "ld.lld-19",
        "nm": "llvm-nm-19",
        "objcopy": "llvm-objcopy-19",
        "ar": "llvm-ar-19",
    }
    require("busybox", "ld.lld-19", "llvm-nm-19")
    tools, make = workshop.folder / "tools", Make(workshop.folder)
    tools.mkdir()
    for name in [
        "cat",
        "chmod",
        "cp",
        "find",
        "grep",
        "ln",
        "mkdir",
        "mktemp",
        "mv",
        "rm",
        "rmdir",
        "sed",
    ]:
        (tools / name).symlink_to(shutil.which("busybox"))
    for name, program in [*names.items(), ("rustc", "rustc")]:
        (tools / name).write_text(f'#!/bin/sh\nexec {shutil.which(program)} "$@"\n')
        (tools / name).chmod(0o755)
    place = workshop.folder / "prefix"
    folders = {"PREFIX": "", "BINDIR": "/bin", "LIBDIR": "/lib", "INCLUDEDIR": "/include"}
    folders |= {"PKGCONFIGDIR": "/lib/pkgconfig", "CMAKEDIR": "/lib/../lib//cmake/swallowtail"}
    variables = {name: f"{place}{folder}" for name, folder in folders.items()}
    variables |= {"PATH": str(tools), "BUILT": str(make.release), "CC": shutil.which("cc")}
    for step in [["packaging/prepare.sh"], ["packaging/install.sh", "install"]]:
        run(shutil.which("busybox"), "sh", *step, **variables)
    assert files(place) == files(prefix)
    project = Project(workshop.folder, "find_package(swallowtail REQUIRED)" + PROGRAMS)
    project.build(CMAKE_PREFIX_PATH=place.rename(workshop.folder / "moved"))
    for program in ["shared", "static"]:
        check_example(run(project.built / program))


def test_the_installed_command_runs(prefix, workshop):
    assert workshop.execute(prefix / "bin/swallowtail", "--version").split()[-1] == VERSION
    assert pkg_config(workshop, prefix / "lib", "--modversion") == [VERSION]


@pytest.mark.parametrize(
    ("language", "linkage"),
    [*((each, how) for each in EXAMPLES for how in ["shared", "archive"]), ("c", "all static")],
)
def test_pkg_config(prefix, workshop, language, linkage):
    def ask(*arguments):
        return pkg_config(workshop, prefix / "lib", *arguments)

    sources = [shutil.copy(ROOT / "c_examples" / EXAMPLES[language], workshop.folder)]
    if language == "fortran":
        assert Path(*ask("--variable=fortran_module")) == prefix / "include/swallowtail.f90"
        parts = [Path(*ask("--variable=fortran_dir"), name) for name in ["base.f90", "sphere.f90"]]
        sources = parts + sources
    libraries = {
        "shared": [*ask("--libs"), f"-Wl,-rpath,{prefix / 'lib'}", "-lm"],
        "archive": [*ask("--variable=archive"), "-Wl,--as-needed", *ask("--static", "--libs")],
        "all static": ["-static", *ask("--static", "--libs")],
    }[linkage]
    workshop.execute(COMPILERS[language][0], *ask("--cflags"), *sources, *libraries, "-o", "sphere")
    check_example(workshop.execute("./sphere"))
    assert needs_shared_library(workshop, "sphere") == (linkage == "shared")


@pytest.fixture(scope="module")
def moved(make, tmp_path_factory):
    """An installation that is no longer where it was meant to be."""
    stage = tmp_path_factory.mktemp("moved")
    make("install", f"DESTDIR={stage}", "PREFIX=/meant/for/here")
    return (stage / "meant/for/here").rename(stage / "now elsewhere")


@pytest.mark.parametrize(("language", "name"), [("c", "C"), ("c++", "CXX"), ("fortran", "Fortran")])
def test_find_package(moved, workshop, language, name):
    require(COMPILERS[language][0])
    shutil.copy(ROOT / "c_examples" / EXAMPLES[language], workshop.folder)
    parts = ["base", "sphere"] if language == "fortran" else []
    module = " ".join(f'"${{swallowtail_FORTRAN_DIR}}/{part}.f90"' for part in parts)
    project = f"""
        cmake_minimum_required(VERSION 3.13)
        project(consumer {name})
        find_package(swallowtail {MAJOR}.{MINOR} REQUIRED)
        find_package(swallowtail REQUIRED)
        if(NOT EXISTS "${{swallowtail_FORTRAN_MODULE}}")
          message(FATAL_ERROR "no module")
        endif()
        add_library(objects OBJECT {EXAMPLES[language]} {module})
        target_link_libraries(objects swallowtail::swallowtail)
        add_executable(shared $<TARGET_OBJECTS:objects>)
        target_link_libraries(shared swallowtail::swallowtail m)
        add_executable(static $<TARGET_OBJECTS:objects>)
        target_link_libraries(static swallowtail::static)
    """
    workshop.write("CMakeLists.txt", project)
    workshop.execute("cmake", "-S.", "-Bbuild", f"-DCMAKE_PREFIX_PATH={moved}")
    workshop.execute("env", "MAKEFLAGS=", "cmake", "--build", "build")
    for program in ["build/shared", "build/static"]:
        check_example(workshop.execute(program))
        assert needs_shared_library(workshop, program) == (program == "build/shared")


def test_find_package_compares_versions(prefix, workshop):
    requests = {
        f"{MAJOR}": True,
        f"{VERSION} EXACT": True,
        f"{MAJOR}.{MINOR + 1}": False,
        f"{MAJOR + 1}": False,
        f"0...{VERSION}": True,
        f"0...<{VERSION}": False,
    }
    lines = ["cmake_minimum_required(VERSION 3.19)", "project(consumer NONE)"]
    for request in requests:
        lines.append(f'find_package(swallowtail {request} QUIET PATHS "{prefix}" NO_DEFAULT_PATH)')
        lines.append('message(STATUS "found ${swallowtail_FOUND}")')
    workshop.write("CMakeLists.txt", "\n".join(lines))
    found = re.findall(r"found (\d)", workshop.execute("cmake", "-S.", "-Bbuild"))
    assert [answer == "1" for answer in found] == list(requests.values())
