"""Writes the parts of the Python package that follow from the C header."""

from tools.c_header import Header
from tools.python_bindings import choices, functions, structs


def files(header: Header) -> dict[str, str]:
    """Each file's text, by its path within `python`."""
    return {
        "src/functions.rs": functions.rust(header),
        "swallowtail/_native.pyi": functions.stub(header),
        "swallowtail/_header.py": structs.declarations(header),
        "swallowtail/choices.py": choices.aliases(header),
        "swallowtail/reports.py": structs.reports(header),
    }
