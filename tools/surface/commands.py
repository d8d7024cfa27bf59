"""The commands, their arguments, their flags and the words that those take."""

import re
import subprocess
from collections.abc import Iterator

from tools.checkout import RELEASE


def listed(label: str, text: str) -> list[str]:
    found = re.search(rf"\[{label}: ([^]]*)\]", text)
    return found[1].split(", ") if found else []


def lines(*words: str) -> Iterator[str]:
    """The usage line holds what is required, so a new requirement changes it."""
    command = [str(RELEASE / "swallowtail"), *words, "-h"]
    text = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    name = " ".join(["swallowtail", *words])
    usage = re.findall(r"Usage: (.*)", text)[0].replace(" [OPTIONS]", "")
    yield re.sub(r"<[^|]*?>|<--.*?>(?= |$)", lambda m: "<>" if "|" not in m[0] else m[0], usage)
    commands = text.partition("Commands:\n")[2].split("\n\n")[0]
    for own, rest in re.findall(r"^  (\w+)(.*)", commands, re.M):
        if own != "help":
            yield from (f"{name} {alias} = {own}" for alias in listed("alias(?:es)?", rest))
            yield from lines(*words, own)
    for entry in re.split(r"\n +(?=(?:-\w, )?--\w)", text)[1:]:
        found = re.match(r"(?:(-\w), )?(--[\w-]+)( <)?", entry)
        assert found
        spellings = [found[2], *filter(None, [found[1]]), *listed("alias(?:es)?", entry)]
        yield from (f"{name} {flag}{' VALUE' * bool(found[3])}" for flag in spellings)
        yield from (f"{name} {found[2]} {word}" for word in listed("possible values", entry))
