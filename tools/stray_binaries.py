"""Refuses binary files under version control, but for test data and the manual's pictures.

`make lint` runs it on the repository in the current folder.
"""

import os
import subprocess
from collections.abc import Iterator
from fnmatch import fnmatch
from pathlib import Path

PLACES = ["docs/*.png", "fuzz/inputs/*", "tests/fixtures/*"]
# How compiled code starts: ELF, an archive, Mach-O, Windows and WebAssembly.
COMPILED = (b"\x7fELF", b"!<arch>\n", b"\xcf\xfa\xed\xfe", b"MZ\x90\0", b"\0asm")


def complaints() -> Iterator[str]:
    listing = subprocess.run(["git", "ls-files", "-z"], check=True, stdout=subprocess.PIPE).stdout
    for name in os.fsdecode(listing).split("\0"):
        data = Path(name).read_bytes() if Path(name).is_file() else b""
        if data.startswith(COMPILED):
            yield f"{name} is compiled code: remove it with 'git rm'."
        elif b"\0" in data and not any(fnmatch(name, place) for place in PLACES):
            yield f"{name} is binary: remove it, or move it to one of {', '.join(PLACES)}."


if __name__ == "__main__":
    raise SystemExit("\n".join(complaints()) or None)
