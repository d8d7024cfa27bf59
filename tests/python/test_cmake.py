"""The top-level CMakeLists.txt, and the packages' refusal of another processor."""

import re

import pytest
import wine
from board import QEMU
from cmake_project import FIRMWARE, M4F, PROGRAMS, Project
from conftest import require, run
from test_programs import check_example

from tools import mpi
from tools.checkout import RELEASE, ROOT

ARM, RISCV = "arm-none-eabi-gcc", "riscv64-unknown-elf-gcc"
M7 = "-mcpu=cortex-m7 -mthumb -mfloat-abi=hard -mfpu=fpv5-d16"
SUBDIRECTORY = f'add_subdirectory("{ROOT}" swallowtail)\n'
FETCHED = f"""
    include(FetchContent)
    FetchContent_Declare(swallowtail GIT_REPOSITORY "{ROOT.as_uri()}" GIT_TAG @COMMIT@)
    FetchContent_MakeAvailable(swallowtail)
"""
long = pytest.mark.long


def kept_in(folder):
    """Keeps cargo's work from one run of the tests to the next, apart from the release build."""
    return {
        "SWALLOWTAIL_PROFILE": "emulated",
        "SWALLOWTAIL_CARGO_TARGET_DIR": RELEASE.parent / folder,
    }


def defined(file):
    return set(re.findall(r" T (\w+)", run("nm", "--defined-only", file)))


@pytest.mark.parametrize(
    ("system", "compiler", "flags", "expected"),
    [
        ("Generic", ARM, f"{M4F} -flto", "thumbv7em-none-eabihf,"),
        ("Generic", ARM, M7, "thumbv7em-none-eabihf,cortex-m7"),
        ("Generic", ARM, "-mcpu=cortex-m0plus", "thumbv6m-none-eabi,"),
        *(
            pytest.param(*case, marks=long)
            for case in [
                ("Generic", ARM, "-mcpu=cortex-m3", "thumbv7m-none-eabi,"),
                ("Generic", ARM, "-mcpu=cortex-m4 -mfloat-abi=softfp", "thumbv7em-none-eabi,"),
                ("Generic", ARM, "-mcpu=cortex-m33 -mfloat-abi=hard", "thumbv8m.main-none-eabihf,"),
                ("Generic", RISCV, "-march=rv32imac -mabi=ilp32", "riscv32imac-unknown-none-elf,"),
                (
                    "Generic",
                    RISCV,
                    "-march=rv32imafc -mabi=ilp32f",
                    "riscv32imafc-unknown-none-elf,",
                ),
                ("Windows", "x86_64-w64-mingw32-gcc", "", "x86_64-pc-windows-gnu,"),
                ("Linux", "i686-linux-gnu-gcc", "", "i686-unknown-linux-gnu,"),
                ("Linux", "powerpc64-linux-gnu-gcc", "", "powerpc64-unknown-linux-gnu,"),
                ("Linux", "musl-gcc", "", "x86_64-unknown-linux-musl,"),
            ]
        ),
    ],
)
def test_the_compiler_tells_the_target(tmp_path, system, compiler, flags, expected):
    lines = f"""
        include("{ROOT}/packaging/cmake/swallowtail-processor.cmake")
        _swallowtail_project_target(target cpu)
        message(STATUS "for ${{target}},${{cpu}}")
    """
    project = Project(tmp_path, lines)
    assert f"for {expected}\n" in project.configure(**project.toolchain(system, compiler, flags))


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"CMAKE_C_FLAGS": ""}, "set SWALLOWTAIL_RUST_TARGET"),
        ({"SWALLOWTAIL_MPI": "ON"}, "needs SWALLOWTAIL_STD"),
    ],
)
def test_a_build_that_cannot_work_is_refused(tmp_path, variables, cause):
    project = Project(tmp_path, SUBDIRECTORY)
    with pytest.raises(AssertionError, match=cause.replace(" ", r"\s+")):
        project.configure(**project.toolchain("Generic", ARM, M4F) | variables)


@pytest.fixture(scope="module")
def mixed(make, tmp_path_factory):
    """A prefix with the hosted library, and stand-ins for the archives of two processors."""
    prefix = tmp_path_factory.mktemp("mixed") / "a prefix"
    make("install", f"PREFIX={prefix}")
    for target, cpu in [("thumbv7m-none-eabi", ""), ("thumbv7em-none-eabihf", "cortex-m7")]:
        archive = make.release.parent / cpu / target / "embedded/lib/libswallowtail.a"
        archive.parent.mkdir(parents=True)
        archive.touch()
        make("install-embedded", f"PREFIX={prefix}", f"TARGET={target}", f"CPU={cpu}")
    return prefix


@pytest.mark.parametrize(
    ("flags", "folder"),
    [
        (None, ""),
        ("-mcpu=cortex-m3", "/swallowtail/thumbv7m-none-eabi"),
        (M7, "/swallowtail/thumbv7em-none-eabihf-cortex-m7"),
        (M4F, None),
        ("", None),
    ],
    ids=["host", "M3", "M7", "M4F", "unknown"],
)
def test_a_project_gets_its_own_processors_package_or_none(mixed, tmp_path, flags, folder):
    lines = f"""
        add_compile_options({flags or ""} $<$<CONFIG:Debug>:-g>)
        find_package(swallowtail REQUIRED)
        get_target_property(archive swallowtail::static IMPORTED_LOCATION)
        message(STATUS "${{archive}}")
    """
    project = Project(tmp_path, lines)
    variables = {} if flags is None else project.toolchain("Generic", ARM)
    if folder is None:
        with pytest.raises(AssertionError, match=r"for thumbv7m-none-eabi, but the project is for"):
            project.configure(CMAKE_PREFIX_PATH=mixed, **variables)
    else:
        output = project.configure(CMAKE_PREFIX_PATH=mixed, **variables)
        assert f"{mixed}/lib{folder}/libswallowtail.a\n" in output


def test_a_project_without_c_is_judged_by_its_processors_name(mixed, tmp_path):
    project = Project(tmp_path, "find_package(swallowtail REQUIRED)", "NONE")
    names = {"CMAKE_SYSTEM_NAME": "Linux", "CMAKE_SYSTEM_PROCESSOR": "s390x"}
    with pytest.raises(AssertionError, match="the project is for s390x"):
        project.configure(CMAKE_PREFIX_PATH=mixed, **names)


def test_the_static_target_drops_what_is_not_called(prefix, tmp_path):
    lines = """
        find_package(swallowtail REQUIRED)
        add_executable(one fft.c)
        target_link_libraries(one swallowtail::static)
        target_link_options(one PRIVATE -s)
    """
    (tmp_path / "fft.c").write_text("""
        #include "swallowtail.h"
        static swt_c64 x[64] = {{1, 0}};
        int main(void) { return swt_fft_fixed_c64(SWT_FORWARD, x, 64) || x[5].re != 1; }
    """)
    project = Project(tmp_path, lines)
    project.build(CMAKE_PREFIX_PATH=prefix)
    run(project.built / "one")
    assert (project.built / "one").stat().st_size < 700_000


def run_firmware(project, **variables):
    require(QEMU[0])
    project.build(**project.toolchain("Generic", ARM, M4F), **variables)
    run(*QEMU, "-kernel", project.built / "firmware")
    assert "swt_fft_fixed_c32" not in run("arm-none-eabi-nm", project.built / "firmware")


@long
def test_the_installed_archive_serves_a_firmware(tmp_path):
    places = [f"PREFIX={tmp_path / 'a prefix'}"]
    run("make", "install-embedded", *places, timeout=None)
    project = Project(tmp_path, "find_package(swallowtail REQUIRED)" + FIRMWARE)
    run_firmware(project, CMAKE_PREFIX_PATH=tmp_path / "a prefix")
    run("make", "uninstall-embedded", *places)
    assert [path.name for path in (tmp_path / "a prefix").rglob("*")] == ["lib", "cmake"]


@long
def test_a_firmware_fetches_the_repository(tmp_path):
    commit = run("git", "rev-parse", "HEAD").strip()
    run_firmware(Project(tmp_path, FETCHED.replace("@COMMIT@", commit) + FIRMWARE))


@long
def test_a_hosted_project_adds_the_folder(tmp_path):
    lines = """
        add_executable(legacy sphere.f90 "${swallowtail_FORTRAN_MODULE}")
        target_link_libraries(legacy swallowtail::static)
    """
    project = Project(tmp_path, SUBDIRECTORY + PROGRAMS + lines, "C Fortran")
    project.build(SWALLOWTAIL_CARGO_TARGET_DIR=RELEASE.parent, SWALLOWTAIL_COMMAND="ON")
    for program in ["shared", "static", "legacy"]:
        check_example(run(project.built / program))
    assert "swt_helmholtz_create" not in defined(project.built / "static")
    linked = (project.built / "static").stat().st_mtime_ns
    project.build()
    assert (project.built / "static").stat().st_mtime_ns == linked


@long
def test_alone_it_installs_what_make_would(prefix, tmp_path):
    built, place = tmp_path / "built", tmp_path / "a prefix"
    variables = [f"-DSWALLOWTAIL_CARGO_TARGET_DIR={RELEASE.parent}", "-DSWALLOWTAIL_COMMAND=ON"]
    run("cmake", "-B", built, "-DCMAKE_INSTALL_LIBDIR=lib", *variables)
    run("cmake", "--build", built, timeout=None, MAKEFLAGS="")
    run("cmake", "--install", built, "--prefix", place)
    ours, expected = ({path.relative_to(top) for path in top.rglob("*")} for top in [place, prefix])
    assert ours == expected
    project = Project(tmp_path, "find_package(swallowtail REQUIRED)" + PROGRAMS)
    project.build(CMAKE_PREFIX_PATH=place)
    check_example(run(project.built / "shared"))


@long
def test_the_options_leave_out_the_wave_solvers_and_add_mpi(tmp_path, monkeypatch):
    require("mpicc", "mpirun")
    lines = f"""
        find_package(MPI REQUIRED COMPONENTS C)
        add_executable(ranks "{ROOT}/c_examples/mpi/sphere.c")
        target_link_libraries(ranks swallowtail::static MPI::MPI_C)
    """
    project = Project(tmp_path, SUBDIRECTORY + PROGRAMS + lines)
    monkeypatch.setenv("CARGO_PROFILE_EMULATED_OPT_LEVEL", "0")
    project.build(SWALLOWTAIL_WAVES="OFF", SWALLOWTAIL_MPI="ON", **kept_in("without-waves"))
    for program in ["shared", "static"]:
        check_example(run(project.built / program))
    names = defined(RELEASE.parent / "without-waves/emulated/install/libswallowtail.a")
    assert "swt_sht_create" in names
    assert "swt_helmholtz_create" not in names
    assert mpi.run(2, project.built / "ranks")


@long
def test_a_hosted_project_may_do_without_std(tmp_path):
    lines = "add_executable(main main.c)\ntarget_link_libraries(main swallowtail::swallowtail)"
    project = Project(tmp_path, SUBDIRECTORY + lines)
    project.build(SWALLOWTAIL_STD="OFF", SWALLOWTAIL_CARGO_TARGET_DIR=RELEASE.parent)
    run(project.built / "main")
    assert "malloc" not in run("nm", project.built / "main")


@long
def test_a_cross_build_for_windows(tmp_path):
    project = Project(tmp_path, SUBDIRECTORY + PROGRAMS)
    toolchain = project.toolchain("Windows", "x86_64-w64-mingw32-gcc")
    project.build(SWALLOWTAIL_COMMAND="ON", **toolchain, **kept_in(""))
    folder = RELEASE.parent / "x86_64-pc-windows-gnu/emulated"
    for program in ["shared.exe", "static.exe"]:
        check_example(run("wine", project.built / program, **wine.environment(folder)))
