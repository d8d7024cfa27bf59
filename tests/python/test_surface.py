"""Whatever `api/` promises is still there. Only additions pass."""

import json
import subprocess
import sys

import pytest
from conftest import require

from tools.checkout import ROOT
from tools.surface.snapshot import PARTS, broken, promised


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
@pytest.mark.parametrize("part", PARTS)
def test_every_promise_is_kept(part):
    if part == "rust-mpi":
        require("mpicc")
    present = set(PARTS[part]())
    assert broken(part, present) == []
    taken = min(promised(part))
    assert broken(part, present - {taken} | {"something new"}) == [taken]


def test_the_core_depends_only_on_its_listed_crates():
    command = ["cargo", "metadata", "--no-deps", "--format-version=1"]
    packages = json.loads(subprocess.check_output(command, cwd=ROOT))["packages"]
    core = next(package for package in packages if package["name"] == "swallowtail")
    needed = {d["name"] for d in core["dependencies"] if d["kind"] != "dev" and not d["optional"]}
    listed = {"bytemuck", "heapless", "libm", "microfft", "num-complex", "num-traits", "pulp"}
    assert needed == listed
