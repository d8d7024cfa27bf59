import fcntl
import os
import shutil
import subprocess
import sys
from typing import get_args

import numpy as np
import pytest
from system_packages import PACKAGES

from swallowtail.choices import Simd
from tools import outside_data
from tools.checkout import RELEASE, ROOT
from tools.library import swt

STRICT = ["-Wall", "-Wextra", "-pedantic", "-Werror", "-O2", f"-I{ROOT / 'include'}"]
COMPILERS = {
    "c": (os.environ.get("CC", "cc"), "-std=c99"),
    "c++": (os.environ.get("CXX", "c++"), "-std=c++11"),
    "fortran": (os.environ.get("FC", "gfortran"), "-std=f2008"),
}
LINKAGES = {
    "static": [RELEASE / "libswallowtail.a", "-lpthread", "-ldl", "-lm"],
    "shared": [f"-L{RELEASE}", f"-Wl,-rpath,{RELEASE}", "-lswallowtail", "-lpthread", "-lm"],
}
C89 = ["-std=c89", "-pedantic-errors"]
FLANG = ["flang-new-19", "-Werror"]
FORTRAN_KINDS = {"plain": [], "wide": ["-fdefault-integer-8", "-fdefault-real-8"]}


def require(*tools):
    """Skips the test if a tool is missing, but fails it in CI. Either names the tool's package."""
    for tool in tools:
        if shutil.which(tool) is None:
            package = f" (Debian: {PACKAGES[tool]})" if tool in PACKAGES else ""
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {tool}{package}")


def data_file(name):
    """The path of a published file that is not part of the project. Skips the test without it."""
    if not outside_data.present(name):
        pytest.skip(f"needs {name} under {outside_data.VARIABLE}")
    return outside_data.path(name)


def run(*command, cwd=ROOT, timeout=900, **environment):
    """The output of a command that must succeed, with these variables added to its environment."""
    done = subprocess.run(
        command,
        cwd=cwd,
        env=os.environ | environment,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=timeout,
    )
    assert done.returncode == 0, done.stdout[-500:] + done.stderr[-4000:]
    return done.stdout


class Workshop:
    """Builds and runs programs in a folder of their own, with warnings as errors."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, name, text):
        (self.folder / name).write_text(text)
        return name

    def compile(self, language, *arguments):
        compiler, standard = COMPILERS[language]
        self.execute(compiler, standard, *STRICT, *arguments)

    def run(self, language, *arguments, linkage="shared"):
        """The output of the program made from `arguments`, which may print no error."""
        self.compile(language, *arguments, *LINKAGES[linkage], "-o", "program")
        return self.execute(self.folder / "program")

    def execute(self, *command, seconds=300):
        if isinstance(command[0], str) and "/" not in command[0]:
            require(command[0])
        done = subprocess.run(
            command, cwd=self.folder, capture_output=True, text=True, timeout=seconds
        )
        assert (done.returncode, done.stderr) == (0, ""), done.stdout + done.stderr
        return done.stdout


class Make:
    """Runs make on a target folder of its own, which holds what cargo has already built.

    Cargo is replaced by a script that only notes the call, so nothing is compiled again.
    """

    def __init__(self, folder, archive=RELEASE / "libswallowtail.a"):
        if sys.platform != "linux":
            pytest.skip("needs Linux")
        require("make", COMPILERS["c"][0])
        self.release = folder / "a target" / "release"
        self.release.mkdir(parents=True)
        shutil.copy(archive, self.release / "libswallowtail.a")
        shutil.copy(RELEASE / "swallowtail", self.release)
        cargo = self.release / "cargo"
        cargo.write_text('#!/bin/sh\ntouch "$0.called"\n')
        cargo.chmod(0o755)

    def __call__(self, *arguments, check=True):
        """The finished process. `called_cargo` then tells whether it would have built."""
        mark = self.release / "cargo.called"
        mark.unlink(missing_ok=True)
        # Nothing else is inherited: a DESTDIR or LIBDIR might send files anywhere.
        environment = {name: os.environ[name] for name in ["CC", "HOME"] if name in os.environ}
        environment["CARGO_TARGET_DIR"] = str(self.release.parent)
        environment["PATH"] = f"{self.release}:{os.environ['PATH']}"
        done = subprocess.run(
            ["make", *arguments], cwd=ROOT, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0 or not check, done.stdout + done.stderr
        self.called_cargo = mark.exists()
        return done


@pytest.fixture
def workshop(tmp_path):
    return Workshop(tmp_path)


def family_sources(*families):
    """The Fortran sources of these families, after that of the base."""
    return [ROOT / f"include/swallowtail/{name}.f90" for name in ["base", *families]]


def compiled_module(kind, base):
    """The first worker that needs it compiles it for all."""
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / f"module-{kind}"
    folder.mkdir(exist_ok=True)
    flags = ["-std=f2003", "-O0", "-fcheck=bounds,pointer", *FORTRAN_KINDS[kind]]
    with (folder / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (folder / "swallowtail.o").exists():
            Workshop(folder).compile("fortran", *flags, "-c", ROOT / "include/swallowtail.f90")
    return [*flags, f"-I{folder}", folder / "swallowtail.o"]


@pytest.fixture(params=FORTRAN_KINDS)
def module(request, tmp_path_factory):
    """The arguments that build a program with the module, which is compiled once for each kind."""
    return compiled_module(request.param, tmp_path_factory.getbasetemp())


@pytest.fixture
def fortran(workshop, module):
    return lambda *arguments, **keywords: workshop.run("fortran", *module, *arguments, **keywords)


@pytest.fixture(scope="session")
def make(tmp_path_factory):
    make = Make(tmp_path_factory.mktemp("make"))
    make()
    return make


@pytest.fixture(scope="session")
def prefix(make, tmp_path_factory):
    """An installation."""
    prefix = tmp_path_factory.mktemp("installed") / "a prefix"
    make("install", f"PREFIX={prefix}")
    return prefix


@pytest.fixture(scope="session")
def archive(prefix):
    """The installed static library."""
    return prefix / "lib/libswallowtail.a"


def simd_constant(name):
    return getattr(swt, f"SIMD_{name.upper()}")


@pytest.fixture(
    params=[name for name in get_args(Simd)[1:] if swt.simd_available(simd_constant(name))]
)
def simd(request):
    """The name of each instruction set that this processor has."""
    return request.param


@pytest.fixture(autouse=True)
def _poisoned_memory(monkeypatch):
    """The package's new results and scratch start as NaN, which shows whatever is not written."""
    empty = np.empty

    def poisoned(*arguments, **keywords):
        array = empty(*arguments, **keywords)
        if sys._getframe(1).f_globals.get("__name__", "").startswith("swallowtail."):
            array.ravel("K").view(np.uint8).fill(0xFF)
        return array

    monkeypatch.setattr(np, "empty", poisoned)
