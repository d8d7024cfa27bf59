"""Lines of free-form Fortran."""

import re
import textwrap

# Leaves room for indentation and an ampersand within 100 columns.
WIDTH = 94


def statement(text: str) -> list[str]:
    """Continued as needed, but never within the arguments of `size` or `shape`."""
    if text.endswith("&"):
        return [text]
    text = re.sub(r"\b(size|shape)\([^()]*\)", lambda call: call[0].replace(" ", "~"), text)
    lines = textwrap.wrap(text, WIDTH, subsequent_indent="    ", break_long_words=False)
    return " &\n".join(lines).replace("~", " ").splitlines()


def comment(doc: list[str]) -> list[str]:
    return [f"! {line}".rstrip() for line in doc]


def indent(lines: list[str]) -> list[str]:
    return [f"  {line}".rstrip() for line in lines]
