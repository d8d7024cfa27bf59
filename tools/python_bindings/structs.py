"""C's structs and callbacks for ctypes, and classes for those that report on a plan or a call."""

import re

from tools.c_header import Header, Struct, Variable
from tools.python_bindings.choices import PATTERNS, codes
from tools.python_bindings.layout import NOTICE, bare, bracketed, class_name, docstring

SCALARS = {
    "double": "c.c_double",
    "float": "c.c_float",
    "int": "c.c_int",
    "size_t": "c.c_size_t",
    "uint32_t": "c.c_uint32",
    "uint64_t": "c.c_uint64",
    "void": "None",
}
NOT_REPORTS = re.compile(r".*_options|swt_sht_fields|swt_c32|swt_c64")
# A plan has its data type as an attribute.
NOT_REPORTED = re.compile(r"reserved.*|data_type")


def ctype(header: Header, variable: Variable) -> str:
    is_pointer = variable.pointers or variable.base in header.callbacks
    return "c.c_void_p" if is_pointer else SCALARS[variable.base]


def declarations(header: Header) -> str:
    head = [f'"""The constants, callbacks and structs of the C library.\n\n{NOTICE}\n"""\n']
    head.append("import ctypes as c\n")
    for constant in header.constants:
        if not any(re.fullmatch(each, bare(constant.name)) for each in PATTERNS.values()):
            head.append(f"{bare(constant.name)} = {constant.value}")
    tables = []
    for declared in PATTERNS:
        pairs = [f'"{word}": {code}' for word, code in codes(header, declared).items()]
        tables.append(bracketed(f'"{bare(declared)}": {{', pairs, "},", "    "))
    head.append("\n# For each type of constant, the value of each word.\nCODES = {")
    head += [*tables, "}\n"]
    for name, callback in header.callbacks.items():
        types = [ctype(header, each) for each in [callback.result, *callback.parameters]]
        head.append(bracketed(f"{bare(name)} = c.CFUNCTYPE(", types, ")"))
    base = (
        "class Struct(c.Structure):\n"
        '    """`choices` pairs each member that holds a constant with its key in `CODES`."""\n\n'
        "    choices: tuple[tuple[str, str], ...] = ()"
    )
    classes = [_structure(header, struct) for struct in header.structs.values()]
    return "\n\n\n".join(["\n".join(head), base, *classes]) + "\n"


def _structure(header: Header, struct: Struct) -> str:
    def pairs(name: str, items: list[str]) -> str:
        return bracketed(f"{name} = (", items, ",)" if len(items) == 1 else ")", "    ")

    fields = [f'("{each.name}", {ctype(header, each)})' for each in struct.fields]
    chosen = [
        f'("{f.name}", "{bare(f.declared)}")' for f in struct.fields if f.declared in PATTERNS
    ]
    lines = [f"class {bare(struct.name)}(Struct):", pairs("_fields_", fields)]
    return "\n".join(lines + ([pairs("choices", chosen)] if chosen else []))


def reports(header: Header) -> str:
    head = f'"""What plans and calls report.\n\n{NOTICE}\n"""\n\n'
    head += "from dataclasses import dataclass\n\nfrom swallowtail import choices"
    wanted = [each for each in header.structs.values() if not NOT_REPORTS.fullmatch(each.name)]
    return "\n\n\n".join([head, *map(_report, wanted)]) + "\n"


def _report(struct: Struct) -> str:
    lines = ["@dataclass(frozen=True)", f"class {class_name(struct.name)}:"]
    lines += [docstring(_prose(struct.doc)), ""]
    for field in struct.fields:
        if NOT_REPORTED.fullmatch(field.name):
            continue
        # Any other `int` is a truth value.
        kind = {"int": "bool", "double": "float"}.get(field.declared, "int")
        if field.declared in PATTERNS:
            kind = f"choices.{class_name(field.declared)}"
        lines += [f"    {field.name}: {kind}", docstring(_prose(struct.field_docs[field.name]))]
    return "\n".join(lines)


def _prose(doc: list[str]) -> str:
    """A comment of C's, without the names that Python lacks."""
    text = re.sub(r"`SWT_[A-Z]+_(\w+)`", lambda name: f"`{name[1].lower()}`", " ".join(doc))
    text = re.sub(r"`swt_(\w+?)(_c64|_f64)?`", lambda name: name[1].replace("_", " "), text)
    return " ".join(text.split())
