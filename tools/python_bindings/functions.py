"""C's functions, in the types of python/src/signature.rs and as Python sees them."""

import re
from collections.abc import Iterator

from tools.c_header import Function, Header, Variable
from tools.python_bindings.layout import NOTICE, bare, bracketed

# For firmware and for Fortran, or without the length of each array.
LEFT_OUT = re.compile(
    r"swt_(set_.*|last_error_message|fft_fixed_.*|sparse_fourier_c64|.*_check_shapes"
    r"|.*_plan_bytes|.*(?<!_options)(?<!_fields)_init(_from_image)?)"
)
SCALARS = {"size_t": "Size", "int": "Int", "double": "Double"}
ELEMENTS = {
    "double": "f64",
    "float": "f32",
    "size_t": "usize",
    "swt_c32": "[f32; 2]",
    "swt_c64": "[f64; 2]",
    "uint32_t": "u32",
    "void": "u8",
}
PYTHON_TYPES = {"Size": "int", "Int": "int", "Double": "float", "Path": "bytes", "Text": "str"}


def offered(header: Header) -> list[Function]:
    return [function for function in header.functions if not LEFT_OUT.fullmatch(function.name)]


def kinds(header: Header, function: Function) -> Iterator[tuple[Variable, str]]:
    """Each parameter with its type in Rust."""
    parameters, last = function.parameters, ""
    for parameter, following in zip(parameters, [*parameters[1:], None], strict=False):
        lengths = (f"{parameter.name}_len", f"{parameter.name}_bytes")
        has_length = bool(following and following.name in lengths and not following.pointers)
        if last == "counted":
            kind = "Length"
        elif parameter.name == "size":
            kind = "SizeOf"
        else:
            kind = _kind(header, parameter, has_length)
        last = "counted" if has_length else kind
        yield parameter, kind


def _kind(header: Header, parameter: Variable, has_length: bool) -> str:
    base, pointers = parameter.base, parameter.pointers
    if has_length and base in ELEMENTS:
        return f"{'Input' if parameter.const else 'Output'}<{ELEMENTS[base]}>"
    if pointers == 2:
        return "Answer<Address>"
    if base in header.callbacks or base in header.opaque or parameter.name == "user":
        return "Address"
    if base in header.structs:
        return "Struct"
    if base == "char":
        return "Path"
    if pointers and parameter.const:
        raise ValueError(f"the array `{parameter.name}` has no length")
    return f"Answer<{SCALARS[base]}>" if pointers else SCALARS[base]


def result(function: Function) -> str:
    if function.result.declared == "swt_status":
        return "Status"
    return "Text" if function.result.base == "char" else SCALARS[function.result.base]


def rust(header: Header) -> str:
    lines = [f"//! The C functions that Python calls.\n//! {NOTICE}\n"]
    lines.append("use crate::signature::*;\n\nfunctions! {")
    for function in offered(header):
        listed = ", ".join(f"{i}: {kind}" for i, (_, kind) in enumerate(kinds(header, function)))
        lines.append(f"    {function.name}({listed}) -> {result(function)};")
    return "\n".join([*lines, "}\n"])


def stub(header: Header) -> str:
    lines = [f"# {NOTICE}\n", "import ctypes\nfrom typing import Any, TypeAlias\n"]
    lines.append("from numpy.typing import NDArray\n\nfrom swallowtail import _header as h\n")
    lines.append("_Array: TypeAlias = NDArray[Any] | None\n")
    lines += [*(f"FILL_{size}_BYTES: int" for size in (4, 8, 16)), ""]
    for function in offered(header):
        given, answers = [], []
        described = list(kinds(header, function))
        for (parameter, kind), (_, following) in zip(
            described, [*described[1:], (None, "")], strict=False
        ):
            if answer := re.fullmatch(r"Answer<(\w+)>", kind):
                answers.append(PYTHON_TYPES.get(answer[1], "int"))
            elif kind not in ("Length", "SizeOf"):
                given.append(f"{parameter.name}: {_python_type(parameter, kind, following)}")
        returned = answers[0] if len(answers) == 1 else f"tuple[{', '.join(answers)}]"
        if not answers:
            returned = PYTHON_TYPES.get(result(function), "None")
        given += ["/"] if given else []
        lines.append(bracketed(f"def {bare(function.name)}(", given, f") -> {returned}: ..."))
    return "\n".join(lines) + "\n"


def _python_type(parameter: Variable, kind: str, following: str) -> str:
    if kind == "Struct":
        struct = f"h.{bare(parameter.base)}"
        return f"ctypes.Array[{struct}]" if following == "Length" else struct
    return "int | None" if kind == "Address" else PYTHON_TYPES.get(kind, "_Array")
