"""The tarballs of `make dist`: for an old glibc, for musl and for Windows."""

import functools
import os
import re
import shutil
import subprocess
import sys

import cross
import numpy as np
import pytest
import wine
from conftest import require, run
from test_programs import check_example

from tools.arrays import relative_error
from tools.checkout import HEADER, RELEASE, ROOT

pytestmark = pytest.mark.long

GLIBC = (2, 17)
ZIG = [sys.executable, "-m", "ziglang", "cc", "-target"]
WINDOWS = "x86_64-pc-windows-gnu"


@functools.cache
def unpacked(base, target=None):
    """The tarball for this machine, or for a `target`. That for Windows has overflow checks."""
    variables = [f"TARGET={target}"] * bool(target) + ["CROSS_PROFILE=emulated"] * (
        target == WINDOWS
    )
    tarball = run("make", "dist", *variables, timeout=None).split("wrote ")[-1].splitlines()[0]
    folder = base / f"unpacked-{target}"
    folder.mkdir()
    run("tar", "xf", ROOT / tarball, "--strip-components=1", cwd=folder)
    return folder


@pytest.fixture
def unpack(tmp_path_factory):
    return functools.partial(unpacked, tmp_path_factory.getbasetemp())


def check_library(system):
    for name in cross.PROGRAMS:
        cross.check_program(system, name)
    for path in cross.FIXTURES:
        cross.check_saved_plan(system, path)


def check_command(folder, *command, **environment):
    """Text, arrays, plans, threads and pipes give what the command gives on this machine."""
    (folder / "modèle 1.csv").write_bytes(b"l,m,C,S\r\n0,0,1,0\r\n3,2,0.5,-2\r\n40,7,1,3\r\n")
    np.save(folder / "matrix.npy", np.cos(np.outer(np.arange(300), np.arange(200)) / 100))
    for name, program in [("theirs", command), ("ours", [RELEASE / "swallowtail"])]:
        call = functools.partial(run, *program, cwd=folder, **environment)
        # The second time, the output replaces a file.
        for _ in range(2):
            call("sht", "synth", "modèle 1.csv", "--threads", "2", "-o", f"{name}.npy")
        call("plan", "build", "matrix.npy", "--tol", "1e-8", "-o", f"{name}.plan")
    assert relative_error(np.load(folder / "theirs.npy"), np.load(folder / "ours.npy")) < 1e-13
    verify = ["plan", "verify", "--matrix", "matrix.npy"]
    run(*command, *verify, "ours.plan", cwd=folder, **environment)
    run(RELEASE / "swallowtail", *verify, "theirs.plan", cwd=folder)
    run(
        RELEASE / "swallowtail",
        "traces",
        "matrix.npy",
        "--dt",
        "0.004",
        "-o",
        "traces.su",
        cwd=folder,
    )
    # Bytes pass through the standard streams unchanged, line feeds among them.
    theirs, ours = (
        subprocess.run(
            [*program, "traces", "-", "--format", "su"],
            input=(folder / "traces.su").read_bytes(),
            env=os.environ | environment,
            capture_output=True,
            check=True,
        ).stdout
        for program in [command, [RELEASE / "swallowtail"]]
    )
    assert theirs == ours
    assert b"\n" in ours
    with pytest.raises(AssertionError, match="error: "):
        run(
            *command,
            "sht",
            "synth",
            "modèle 1.csv",
            "-o",
            "modèle 1.csv",
            cwd=folder,
            **environment,
        )


def test_the_tarball_serves_c_and_fortran_without_rust(unpack, tmp_path):
    top = unpack()
    assert "DejaVu" in (top / "THIRD-PARTY-LICENSES").read_text()
    for name in ["cc", "gfortran", "as", "ld", "pkg-config"]:
        (tmp_path / name).symlink_to(shutil.which(name))
    flags = f"$(pkg-config --libs swallowtail) -Wl,-rpath,{top}/lib"
    for script in [
        f"cc c_examples/sphere.c $(pkg-config --cflags swallowtail) {flags} -lm",
        "cc -static c_examples/sphere.c $(pkg-config --static --cflags --libs swallowtail)",
        f"gfortran include/swallowtail.f90 c_examples/sphere.f90 {flags}",
    ]:
        bare = {"PATH": str(tmp_path), "PKG_CONFIG_PATH": str(top / "lib/pkgconfig")}
        check_example(run("/bin/sh", "-ec", f"{script}; ./a.out", cwd=top, **bare))
    assert str(RELEASE) not in run("ldd", "a.out", cwd=top)


@pytest.mark.parametrize("name", ["bin/swallowtail", "lib/libswallowtail.so"])
def test_it_asks_for_an_old_glibc_and_nothing_else(unpack, name):
    require("readelf")
    text = run("readelf", "-W", "--dynamic", "--version-info", unpack() / name)
    versions = set(re.findall(r"Name: (\S+)\s+Flags", text))
    assert all(re.fullmatch(r"GLIBC_[\d.]+", version) for version in versions), versions
    assert max(tuple(map(int, version[6:].split("."))) for version in versions) <= GLIBC
    needed = set(re.findall(r"Shared library: \[(\w+)", text))
    assert needed <= {"ld", "libc", "libdl", "libm", "libpthread", "librt", "libutil"}


def test_it_runs_on_that_glibc(unpack, tmp_path):
    top, old = unpack(), RELEASE.parent / "old-glibc"
    version = ".".join(map(str, GLIBC))
    if not old.exists():
        require("micromamba")
        run(
            "micromamba",
            "create",
            "-y",
            "-p",
            old,
            "-c",
            "conda-forge",
            f"sysroot_linux-64={version}",
        )
    libraries = old / "x86_64-conda-linux-gnu/sysroot/lib64"
    loader = [str(libraries / f"ld-{version}.so"), "--library-path", f"{libraries}:{top / 'lib'}"]
    compiler = [*ZIG, f"x86_64-linux-gnu.{version}"]
    check_library(cross.System(compiler, [f"-L{top}/lib", "-lswallowtail", "-lm"], loader))
    static = cross.System(compiler, [top / "lib/libswallowtail.a", "-lunwind", "-lm"], loader)
    cross.check_program(static, "transforms")
    check_command(tmp_path, *loader, top / "bin/swallowtail")


def test_musl(unpack, tmp_path):
    top = unpack("x86_64-unknown-linux-musl")
    compiler = [*ZIG, "x86_64-linux-musl"]
    check_library(cross.System(compiler, [top / "lib/libswallowtail.a", "-lunwind"]))
    shared = [f"-L{top}/lib", f"-Wl,-rpath,{top}/lib", "-lswallowtail"]
    cross.check_program(cross.System(["musl-gcc"], shared), "transforms")
    assert "no dynamic section" in run("readelf", "--dynamic", top / "bin/swallowtail")
    check_command(tmp_path, top / "bin/swallowtail")


@pytest.mark.parametrize("linkage", ["DLL", "static"])
def test_the_libraries_for_windows(unpack, linkage):
    require(wine.COMPILER, "pkg-config")
    top = unpack(WINDOWS)
    ask = functools.partial(
        run, "pkg-config", "swallowtail", PKG_CONFIG_LIBDIR=f"{top}/lib/pkgconfig"
    )
    link = ask("--libs") if linkage == "DLL" else "-static " + ask("--static", "--libs")
    system = cross.System(
        [wine.COMPILER], link.split(), ["wine"], ".exe", wine.environment(top / "bin")
    )
    check_library(system)
    cross.check_plans_travel(system, cross.host())
    imports = run("x86_64-w64-mingw32-objdump", "-p", system.folder / "transforms.exe")
    assert ("swallowtail.dll" in imports) == (linkage == "DLL")


def test_the_dll_exports_only_our_names(unpack):
    text = run("x86_64-w64-mingw32-objdump", "-p", unpack(WINDOWS) / "bin/swallowtail.dll")
    names = set(re.findall(r"^\t\[ *\d+\] (\w+)$", text, re.MULTILINE))
    assert names >= {function.name for function in HEADER.functions}
    assert all(name.startswith("swt_") for name in names)


def test_the_command_for_windows(unpack, tmp_path):
    top = unpack(WINDOWS)
    check_command(tmp_path, "wine", top / "bin/swallowtail.exe", **wine.environment(top / "bin"))


@pytest.mark.parametrize(
    ("target", "compiler", "archiver"),
    [
        ("x86_64-pc-windows-msvc", wine.COMPILER, "llvm-lib-19"),
        ("aarch64-apple-darwin", "clang-19", "llvm-ar-19"),
    ],
)
def test_the_systems_that_cannot_be_linked_here_compile(target, compiler, archiver):
    """One of the command's dependencies has a little assembly and C."""
    require(compiler, archiver)
    variables = [f"TARGET={target}", "CROSS_PROFILE=emulated"]
    run("make", "cross-check", *variables, timeout=None, TARGET_CC=compiler, TARGET_AR=archiver)
