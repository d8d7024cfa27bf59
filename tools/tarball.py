"""Packs a folder as FOLDER.tar.gz, sorted and owned by root, which only GNU's tar could do."""

import sys
import tarfile
from pathlib import Path


def owned_by_root(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = "root"
    return member


def main(folder: Path) -> None:
    partial = folder.with_name(f"{folder.name}.tar.gz.part")
    with tarfile.open(partial, "w:gz", format=tarfile.USTAR_FORMAT) as archive:
        archive.add(folder, folder.name, filter=owned_by_root)
    partial.replace(partial.with_suffix(""))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
