"""Prints the licences of the crates that the binaries hold, as those ask of whoever ships them.

Any arguments are cargo's for choosing the packages and features; by default all of the workspace.
"""

import json
import subprocess
import sys
from pathlib import Path


def cargo(*arguments: str) -> str:
    return subprocess.check_output(["cargo", *arguments, "--locked"], text=True)


def main() -> None:
    tree = cargo(
        "tree", *sys.argv[1:] or ["--workspace"], "--edges=normal,no-proc-macro", "--prefix=none"
    )
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    for crate in json.loads(cargo("metadata", "--format-version=1", "--all-features"))["packages"]:
        if crate["source"] and (crate["name"], f"v{crate['version']}") in linked:
            print(f"==== {crate['name']} {crate['version']}: {crate['license']}\n")
            for file in sorted(Path(crate["manifest_path"]).parent.rglob("*")):
                if file.is_file() and file.name.upper().startswith(("LICEN", "COPY", "NOTICE")):
                    print(file.read_text(errors="replace"))


if __name__ == "__main__":
    main()
