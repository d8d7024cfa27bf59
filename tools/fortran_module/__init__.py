"""Writes the Fortran modules from the C header, into the frames in `templates`."""

from collections import Counter
from pathlib import Path
from string import Template

from tools.c_header import Function, Header
from tools.fortran_module import generics, interfaces
from tools.fortran_module.families import BASE, families, home
from tools.fortran_module.layout import indent

LONGEST_NAME = 63


def files(header: Header) -> dict[str, str]:
    """The source of each family by its path, and of one file that has them all."""
    check_names(header)
    parts = {name: part(header, name, functions) for name, functions in families(header).items()}
    whole = fill("whole", uses=[f"  use swallowtail_{name}" for name in parts])
    sources = {f"swallowtail/{name}.f90": text for name, text in parts.items()}
    sources["swallowtail.f90"] = "\n".join([*parts.values(), whole])
    return {path: f"{fill('banner')}\n{text}" for path, text in sources.items()}


def part(header: Header, name: str, functions: list[Function]) -> str:
    """A module that mirrors these `functions`, and adds their short forms."""
    blocks, procedures = generics.short_forms(header, functions)
    structs = [item for item in header.structs.values() if home(header, item.name) == name]
    types = interfaces.types(header, structs)
    declarations = [*types, *interfaces.block(header, "interface", functions), *blocks]
    if name == BASE:
        callbacks = interfaces.block(header, "abstract interface", list(header.callbacks.values()))
        declarations = [*interfaces.constants(header), *declarations, *callbacks]
        return fill("base", declarations=indent(declarations), procedures=indent(procedures))
    # Fortran 2003 allows no empty `contains`.
    contains = ["", "contains", *indent(procedures)] if procedures else []
    return fill("family", family=[name], body=[*indent(declarations), *contains])


def fill(template: str, **places: list[str]) -> str:
    text = (Path(__file__).with_name("templates") / f"{template}.f90").read_text()
    return Template(text).substitute({name: "\n".join(lines) for name, lines in places.items()})


def check_names(header: Header) -> None:
    """Fortran ignores case and limits length, so a good C name may be a bad one here."""
    names = [item.name for item in header.constants] + [item.name for item in header.functions]
    counts = Counter(name.lower() for name in [*names, *header.structs, *header.callbacks])
    if bad := [name for name, count in counts.items() if count > 1 or len(name) > LONGEST_NAME]:
        raise ValueError(f"names that Fortran cannot use: {', '.join(bad)}")
