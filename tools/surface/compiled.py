"""What C, C++ and Fortran programs are built against."""

import re
import subprocess
from collections.abc import Iterator

from tools.c_header import Variable
from tools.checkout import HEADER, ROOT, SHARED
from tools.library import swt


def declaration(variable: Variable) -> str:
    return f"{'const ' * variable.const}{variable.base} {'*' * variable.pointers}{variable.name}"


def c() -> Iterator[str]:
    """Offsets are those of a 64-bit target. A struct whose size is never passed cannot grow."""
    yield from (f"#define {constant.name} {constant.value}" for constant in HEADER.constants)
    yield from (f"typedef {base} {name}" for name, base in HEADER.aliases.items())
    functions = [*HEADER.functions, *HEADER.callbacks.values()]
    for function in functions:
        yield f"{declaration(function.result)}({', '.join(map(declaration, function.parameters))})"
    unsized = [f for f in functions if all(p.name != "size" for p in f.parameters)]
    fixed = {p.base for function in unsized for p in function.parameters}
    for name, struct in HEADER.structs.items():
        layout = getattr(swt, name.removeprefix("swt_"))
        for field in struct.fields:
            if not field.name.startswith("reserved"):
                yield f"struct {name} at {getattr(layout, field.name).offset}: {declaration(field)}"
        if name in fixed and struct.fields[0].name != "struct_size":
            yield f"struct {name} has {len(bytes(layout()))} bytes"
    command = ["nm", "-D", "--defined-only", "--format=posix", str(SHARED)]
    symbols = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    yield from (f"symbol {line.split()[0]}" for line in symbols.splitlines())
    owners = (ROOT / "include/swallowtail.hpp").read_text()
    yield from (f"c++ {line}" for line in re.findall(r"^using \w+ = owner<.*>", owners, re.M))


def fortran() -> Iterator[str]:
    """Each form of each public name: its arguments' names, types and ranks."""
    text = re.sub(r"&\n *", "", (ROOT / "include/swallowtail.f90").read_text())
    procedures = {}
    heading = r"^ *(?:pure )?(?:function|subroutine) (\w+)\(([^)]*)\).*\n"
    for name, arguments, body in re.findall(heading + r"((?:.*(?:::|import).*\n)*)", text, re.M):
        kinds = {}
        for kind, names in re.findall(r"^ *(\S+?(?:\([^)]*\))?(?:, .*)?) :: (.*)", body, re.M):
            short = kind.split(", ")[0] + "?" * ("optional" in kind)
            for own, shape in re.findall(r"(\w+)(\([^)]*\))?", names):
                kinds[own] = f"{own}{shape.replace(' ', '')} {short}"
        procedures[name] = ", ".join(kinds[each] for each in re.findall(r"\w+", arguments))
    generics = re.findall(r"^  interface (\w+)\n +(?:module )?procedure (.*)", text, re.M)
    for name, members in [*generics, *((n, n) for n in procedures if n.startswith("swt_"))]:
        yield from (f"{name}({procedures[member]})" for member in members.split(", "))
    manual = (ROOT / "docs/fortran.md").read_text().split("### Subroutines")[1]
    yield from re.findall(r"^SWT_[\w|]+\([^)]*\)", re.sub(r",\n +", ", ", manual), re.M)
