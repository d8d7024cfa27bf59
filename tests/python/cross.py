"""Runs the programs of tests/cross on another system, and compares them with this one's.

Describe the other as a `System`, and give it to `check_program` for each of `PROGRAMS`, to
`check_saved_plan` for each of `FIXTURES`, and to `check_plans_travel`.
"""

import functools
import tempfile
from pathlib import Path

import numpy as np
from conftest import COMPILERS, LINKAGES, STRICT, require, run

from tools.checkout import RELEASE, ROOT

SOURCES = ROOT / "tests/cross"
# Together these cover every family.
PROGRAMS = ["transforms", "solvers", "build_plans"]
# The name of a plan's file starts with its kind and a hyphen.
FIXTURES = sorted((ROOT / "tests/fixtures").glob("*.plan"))


@functools.cache
def build(target, compiler, *variables):
    """The folder of the libraries and the command for a Rust `target`, lightly optimised. The
    `variables` are those of make/cross.mk."""
    require("make", compiler)
    own = [f"TARGET={target}", f"CROSS_CC={compiler}", "CROSS_PROFILE=emulated"]
    run("make", "cross", *own, *variables, timeout=3600)
    return RELEASE.parent / target / "emulated"


class System:
    """Builds C programs with a `compiler` command and `link` flags, and runs them under a `runner`
    command. `suffix` ends a program's name, and `environment` is added to the runner's."""

    def __init__(self, compiler, link, runner=(), suffix="", environment=None):
        require(compiler[0], *runner[:1])
        self.compiler, self.link, self.runner = compiler, link, runner
        self.suffix, self.environment = suffix, environment or {}
        self._temporary = tempfile.TemporaryDirectory(prefix="swallowtail-")
        self.folder = Path(self._temporary.name)
        self._outputs = {}

    def compile(self, main, *others):
        """The program made of these sources, which is built once."""
        program = self.folder / (main.stem + self.suffix)
        if not program.exists():
            run(*self.compiler, "-std=c99", *STRICT, main, *others, *self.link, "-o", program)
        return program

    def execute(self, program, *arguments, cwd=None):
        return run(*self.runner, program, *arguments, cwd=cwd or self.folder, **self.environment)

    def run(self, name, *arguments):
        """The output of a program of tests/cross, and the folder of its own in which it ran. It
        runs once for the same arguments."""
        if (name, arguments) not in self._outputs:
            sources = [SOURCES / f"{stem}.c" for stem in [name, "harness", "kinds"]]
            folder = Path(tempfile.mkdtemp(dir=self.folder))
            output = self.execute(self.compile(*sources), *arguments, cwd=folder)
            self._outputs[name, arguments] = output, folder
        return self._outputs[name, arguments]

    def open_plan(self, *paths):
        """`run` of open_plan.c, on files of one kind."""
        return self.run("open_plan", paths[0].name.split("-")[0], *paths)


@functools.cache
def host():
    return System([COMPILERS["c"][0]], LINKAGES["shared"])


def records(output):
    """The name, the allowed difference and the values of each line."""
    lines = map(str.split, output.splitlines())
    return [(name, float(allowed), np.array(values, float)) for name, allowed, *values in lines]


def compare(found, expected):
    """Requires two outputs to have the same records, each within its relative l2 difference."""
    found, expected = records(found), records(expected)
    assert expected
    assert [(name, len(v)) for name, _, v in found] == [(name, len(v)) for name, _, v in expected]
    misses = []
    for line, ((name, _, ours), (_, allowed, theirs)) in enumerate(
        zip(found, expected, strict=True), 1
    ):
        size, difference = np.linalg.norm(theirs), np.linalg.norm(ours - theirs)
        assert size > 0 or allowed == 0, f"line {line}, {name}, has nothing to compare"
        if not difference <= allowed * size:
            misses.append(f"line {line}, {name}: {difference:.1e} of {size:.1e}, past {allowed}")
    assert not misses, "\n".join(misses)


def check_program(system, name):
    compare(system.run(name)[0], host().run(name)[0])


def check_saved_plan(system, path):
    """The plan opens in every way, gives the host's results, and is saved as the host saves it."""
    (found, folder), (expected, host_folder) = system.open_plan(path), host().open_plan(path)
    compare(found, expected)
    assert (folder / "again.plan").read_bytes() == (host_folder / "again.plan").read_bytes()


def check_plans_travel(maker, user):
    """The plans that one system builds open on the other, and do what they did when new."""
    output, folder = maker.run("build_plans")
    paths = sorted(folder.glob("*.plan"))
    assert {path.name.split("-")[0] for path in paths} == {f.name.split("-")[0] for f in FIXTURES}
    when_new = records(output)
    for path in paths:
        found = user.open_plan(path)[0]
        compare(found, maker.open_plan(path)[0])
        name, allowed, values = records(found)[-1]
        differences = [
            np.linalg.norm(values - new)
            for other, _, new in when_new
            if (other, len(new)) == (name, len(values))
        ]
        assert min(differences) <= allowed * np.linalg.norm(values), path.name
