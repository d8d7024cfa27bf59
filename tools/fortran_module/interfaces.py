"""The header's constants, structs and functions, declared in Fortran as they are in C."""

from tools.c_header import Constant, Function, Header, Struct, Variable
from tools.fortran_module.layout import comment, indent, statement

INTEGERS = {
    "int": "integer(c_int)",
    "int32_t": "integer(c_int32_t)",
    "int64_t": "integer(c_int64_t)",
    "size_t": "integer(c_size_t)",
    "uint32_t": "integer(c_int32_t)",
    "uint64_t": "integer(c_int64_t)",
}
INTRINSICS = INTEGERS | {
    "char": "character(kind=c_char)",
    "double": "real(c_double)",
    "float": "real(c_float)",
    "swt_c32": "complex(c_float_complex)",
    "swt_c64": "complex(c_double_complex)",
    "uint8_t": "integer(c_int8_t)",
}
# The pointers to real or complex numbers that are one result, and no array.
SINGLE = ("error", "least", "misfit", "value")


def constants(header: Header) -> list[str]:
    return [line for item in header.constants for line in constant(item)]


def types(header: Header, structs: list[Struct]) -> list[str]:
    own = (item for item in structs if item.name not in INTRINSICS)
    return [line for item in own for line in ["", *derived_type(header, item)]]


def block(header: Header, opening: str, functions: list[Function]) -> list[str]:
    bodies = [line for item in functions for line in ["", *procedure(header, item)]]
    return ["", opening, *indent(bodies[1:]), "end interface"] if functions else []


def constant(item: Constant) -> list[str]:
    """A limit is compared with or assigned to counts, so it has their kind."""
    kind = "c_size_t" if item.is_size or "_MAX_" in item.name else "c_int"
    return [*comment(item.doc), f"integer({kind}), parameter :: {item.name} = {item.value}_{kind}"]


def derived_type(header: Header, item: Struct) -> list[str]:
    fields = [f"{value_type(header, field)} :: {field.name}" for field in item.fields]
    return [*comment(item.doc), f"type, bind(c) :: {item.name}", *indent(fields), "end type"]


def procedure(header: Header, function: Function) -> list[str]:
    returns = function.result.base != "void" or function.result.pointers > 0
    keyword = "function" if returns else "subroutine"
    names = [parameter.name for parameter in function.parameters]
    opening = statement(f"{keyword} {function.name}({', '.join(names)}) bind(c)")
    body = ["import", *(dummy(header, parameter, names) for parameter in function.parameters)]
    if returns:
        body.append(f"{value_type(header, function.result)} :: {function.name}")
    return [*comment(function.doc), *opening, *indent(body), f"end {keyword}"]


def dummy(header: Header, parameter: Variable, names: list[str]) -> str:
    """Declares one parameter. Outputs are `inout`, since a refused call leaves them as they were.

    A `void *x` beside `x_bytes` is an array of bytes, and any other is a `c_ptr`. A pointer to a
    struct is one value, and so are those in `SINGLE` and a writable pointer to an integer, unless
    `x_len` stands beside it.
    """
    name, base = parameter.name, parameter.base
    sized = f"{name}_len" in names or f"{name}_bytes" in names
    untyped = base in header.opaque or (base == "void" and not sized)
    if parameter.pointers == int(untyped):
        return f"{value_type(header, parameter)}, value :: {name}"
    intent = "intent(in)" if parameter.const else "intent(inout)"
    if untyped or parameter.pointers > 1:
        return f"type(c_ptr), intent(inout) :: {name}"
    if base == "void":
        return f"integer(c_int8_t), {intent}, target :: {name}(*)"
    single = base not in INTRINSICS or (base in INTEGERS and not parameter.const) or name in SINGLE
    shape = "" if single and not sized else "(*)"
    return f"{element_type(header, base)}, {intent} :: {name}{shape}"


def value_type(header: Header, variable: Variable) -> str:
    return "type(c_ptr)" if variable.pointers else element_type(header, variable.base)


def element_type(header: Header, base: str) -> str:
    if base in INTRINSICS:
        return INTRINSICS[base]
    if base in header.structs:
        return f"type({base})"
    if base in header.callbacks:
        return "type(c_funptr)"
    raise ValueError(f"no Fortran type for {base}")
