"""Python's names for C's, and source text as ruff would format it."""

import textwrap
from collections.abc import Iterable

WIDTH = 100
NOTICE = "Generated from include/swallowtail.h by `make bindings`; do not edit."


def bare(name: str) -> str:
    """Without the prefix `swt_` or `SWT_`."""
    return name[len("swt_") :]


def class_name(name: str) -> str:
    return bare(name).title().replace("_", "")


def bracketed(head: str, items: Iterable[str], tail: str, indent: str = "") -> str:
    """On one line if that fits, and else an item to a line."""
    items = list(items)
    line = f"{indent}{head}{', '.join(items)}{tail}"
    if len(line) <= WIDTH and "\n" not in line:
        return line
    lines = [textwrap.indent(f"{item},", f"{indent}    ") for item in items]
    return "\n".join([indent + head, *lines, indent + tail])


def docstring(text: str) -> str:
    """For the body of a class."""
    lines = textwrap.wrap(f'"""{text}', WIDTH - len('    """'))
    return textwrap.indent("\n".join(lines) + ('"""' if len(lines) == 1 else '\n"""'), "    ")
