"""The promises that have been made, beside those that the tree keeps."""

from collections.abc import Callable, Iterable
from functools import partial

from tools.checkout import ROOT
from tools.surface import commands, compiled, python, rust

PARTS: dict[str, Callable[[], Iterable[str]]] = {
    "rust-core": partial(rust.lines, "swallowtail", ""),
    "rust-std": partial(rust.lines, "swallowtail", "std"),
    "rust-waves": partial(rust.lines, "swallowtail", "waves"),
    "rust-mpi": partial(rust.lines, "swallowtail-mpi", "mpi"),
    "c": compiled.c,
    "fortran": compiled.fortran,
    "python": python.lines,
    "commands": commands.lines,
}
# A feature's file lists only what it adds to these.
BASES = {"rust-std": ["rust-core"], "rust-waves": ["rust-core", "rust-std"]}


def promised(part: str) -> set[str]:
    file = ROOT / f"api/{part}.txt"
    return set(file.read_text().splitlines()) if file.exists() else set()


def broken(part: str, present: set[str]) -> list[str]:
    return sorted(set().union(*map(promised, [part, *BASES.get(part, [])])) - present)


def record(part: str) -> None:
    """Adds what is new, unless a promise is broken."""
    present = set(PARTS[part]())
    if lost := broken(part, present):
        raise SystemExit("\n".join([f"api/{part}.txt promises what is gone:", *lost]))
    own = present.difference(*map(promised, BASES.get(part, [])))
    (ROOT / f"api/{part}.txt").write_text("".join(f"{line}\n" for line in sorted(own)))
