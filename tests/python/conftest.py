import os
import shutil
import subprocess

import pytest

from tools.library import RELEASE, ROOT, swt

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


class Workshop:
    """Builds and runs programs in a folder of their own, with warnings as errors."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, name, text):
        (self.folder / name).write_text(text)
        return name

    def compile(self, language, *arguments):
        compiler, standard = COMPILERS[language]
        if shutil.which(compiler) is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {compiler}")
        self.execute(compiler, standard, *STRICT, *arguments)

    def run(self, language, *arguments, linkage="shared"):
        """The output of the program made from `arguments`, which may print no error."""
        self.compile(language, *arguments, *LINKAGES[linkage], "-o", "program")
        return self.execute(self.folder / "program")

    def execute(self, *command):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, timeout=300)
        assert (done.returncode, done.stderr) == (0, ""), done.stdout + done.stderr
        return done.stdout


@pytest.fixture
def workshop(tmp_path):
    return Workshop(tmp_path)


@pytest.fixture(
    params=[level for level in range(1, 64) if swt.simd_available(level)],
    ids=lambda level: swt.simd_name(level).decode(),
)
def simd(request):
    """Each instruction set that this processor has."""
    return request.param
