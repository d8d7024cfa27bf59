"""The project's own checks notice what they are there for."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

from conftest import require

from tools.checkout import ROOT


def test_the_lint_refuses_stray_binaries(tmp_path: Path) -> None:
    require("git")
    subprocess.run(["git", "init", "-q"], cwd=tmp_path, check=True)

    def refused(files: dict[str, bytes]) -> list[str]:
        for name, data in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(data)
        subprocess.run(["git", "add", *files], cwd=tmp_path, check=True)
        command = [sys.executable, ROOT / "tools/stray_binaries.py"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == (1 if done.stderr else 0)
        return [line.split(" is ")[0] for line in done.stderr.splitlines()]

    program = Path(shutil.which("git") or "").read_bytes()[:4096]
    (tmp_path / "untracked").write_bytes(program)
    data = {"docs/a.png": b"\x89PNG\0", "fuzz/inputs/npy/a": b"\0", "tests/fixtures/a": b"\0"}
    assert refused({"θ.md": "θ".encode(), **data}) == []
    stray = {"a program": program, "src/a.npy": b"\x93NUMPY\1\0", "tests/fixtures/b": program}
    assert refused(stray) == list(stray)


def test_each_name_in_the_list_for_neon_selects_a_test() -> None:
    """Cargo passes a name that matches nothing."""
    names = re.findall(r"\b(\w+)::(\w+)", (ROOT / "make/neon.mk").read_text())
    assert names
    for module, start in names:
        assert f"#[test]\nfn {start}" in (ROOT / f"tests/library/{module}.rs").read_text()
