"""Writes a C function that turns bytes into calls of every function in the header."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

from tools.c_header import Function, Header, Struct, Variable, parse

HEADER = Path(__file__).parents[2] / "include/swallowtail.h"
SKIPPED = ("swt_set_panic_hook", "swt_mpi_")
# Values that make a small valid plan, from which the bytes then stray.
USUAL: dict[str, float] = {
    **dict.fromkeys(["lmax", "mmax", "band", "nx", "ny", "n", "len", "rows", "cols"], 8),
    **dict.fromkeys(["traces", "samples", "slownesses", "nsources", "ntargets", "nvertices"], 8),
    **dict.fromkeys(["fields", "count", "frames", "spacing", "omega", "hbar", "wavelength"], 1),
    **{"dim": 2, "interval": 0.1, "max_slowness": 0.5, "radius": 1, "npoints": 3, "min_size": 2},
}
# Those that differ in one struct, mostly to keep its plan quick.
OWN: dict[str, dict[str, float]] = {
    "swt_geodetic_options": {"gm": 1, "semi_major_axis": 1, "normal_gm": 1},
    "swt_schrodinger_options": {"step": 2},
    "swt_survey_options": {"nreceivers": 2},
    "swt_symbol_options": {"dim": 1, "tolerance": 0.01},
    "swt_wave_options": {"n": 4, "band": 2, "step": 0.01, "tolerance": 0.1},
}
NEEDED = {"speed", "offsets", "vertices", "sources", "receivers", "targets", "phase"}
# However many of these there are, the call is valid, and takes as long.
REPETITIONS = {"steps", "iterations", "reweightings", "samples", "threads"}
REALS = {"double": (1, 8), "float": (1, 4), "swt_c64": (2, 8), "swt_c32": (2, 4)}
# How many values each callback writes.
WRITTEN = {"block": "nrows * ncols", "y": "y_len", "turns": "nx * nk", "values": "nx"}


def declared(variable: Variable) -> str:
    return f"{'const ' * variable.const}{variable.declared} {'*' * variable.pointers}"


def callback(function: Function) -> str:
    """It writes a constant, and fails at last, since a valid call may use it without end."""
    parameters = ", ".join(declared(p) + p.name for p in function.parameters)
    lines = [f"(void){p.name};" for p in function.parameters]
    last = function.parameters[-1]
    if last.pointers and last.name in WRITTEN:
        count = "nx * nk" if function.name == "swt_fio_amplitude" else WRITTEN[last.name]
        lines.append(f"memset({last.name}, filler, {count} * sizeof *{last.name});")
    body = " ".join([*lines, "return patience-- > 0 ? answer : -1;"])
    return f"static int any_{function.name}({parameters}) {{ {body} }}"


def array(base: str, length: str) -> str:
    if base in REALS:
        return f"reals({length} * {REALS[base][0]}, {REALS[base][1]})"
    return f"integers({length}, sizeof({base}))"


def scalar(header: Header, variable: Variable, values: dict[str, float] = USUAL) -> str:
    name, base, usual = variable.name, variable.base, values.get(variable.name, 0)
    if base in header.callbacks:
        return f"draw() < 250 ? any_{base} : NULL"
    if variable.pointers:
        return "NULL" if base == "void" else array(base, "AMPLE")
    if base == "double":
        return f"any_real({usual})"
    if base == "size_t":
        return f"{'small' if name in REPETITIONS else 'any'}_count({int(usual)})"
    return "any_code()"


def options(header: Header, struct: Struct) -> Iterator[str]:
    name, fields, usual = struct.name, struct.fields[1:], USUAL | OWN.get(struct.name, {})
    yield f"static {name} *any_{name}(void) {{"
    yield f"    {name} *own = buffer(sizeof *own);"
    yield "    forget_earlier_calls();"
    yield f"    check({name}_init(own, sizeof *own));"
    for field in fields:
        if field.name in NEEDED or (field.name in usual and field.name != "mmax"):
            yield f"    own->{field.name} = {scalar(header, field, usual)};"
    yield f"    for (int left = draw() % 8; left; left--) switch (draw() % {len(fields) + 1}) {{"
    for number, field in enumerate(fields):
        yield f"        case {number}: own->{field.name} = {scalar(header, field, usual)}; break;"
    yield "        default: own->struct_size = (size_t)draw() % sizeof *own;"
    yield "    }\n    return draw() < 254 ? own : NULL;\n}"


def argument(header: Header, function: Function, parameter: Variable) -> str:
    """The statements that declare it. A length is declared with its array."""
    name, base, kind = parameter.name, parameter.base, declared(parameter)
    names = [p.name for p in function.parameters]
    length = next((n for n in (f"{name}_len", f"{name}_bytes") if n in names), None)
    if name == "data" and "len" in names:
        length = "len"
    if base in header.opaque:
        if parameter.pointers == 2:
            return f"{base} *made = NULL, **{name} = draw() < 254 ? &made : NULL;"
        return f"struct plan *{name}_entry = plan_of({base}_family); " + (
            f"{kind}{name} = {name}_entry ? {name}_entry->handle : NULL;"
        )
    if name == "image":
        if parameter.pointers == 2:
            return "const void *found = NULL, **image = &found; size_t n, *image_bytes = &n;"
        return "size_t image_bytes; const void *image = any_image(&image_bytes);"
    if base == "char":
        return f"{kind}{name} = any_path();"
    if base == "void" and length:
        source = f"keep({length})" if name == "memory" else f"spoil(buffer({length}))"
        return f"size_t {length} = any_length(SLOT_BYTES); void *{name} = {source};"
    if length and parameter.pointers:
        ample = 2 if name.endswith(("extents", "omegas")) else "AMPLE"
        plain = base in header.structs and base not in REALS
        source = f"spoil(buffer({length} * sizeof({base})))" if plain else array(base, length)
        return f"size_t {length} = any_length({ample}); {kind}{name} = {source};"
    if base in header.structs and parameter.const and base not in REALS:
        return f"{kind}{name} = any_{base}();"
    if name == "size":
        struct = [p for p in function.parameters if p.base in header.structs][-1]
        return f"size_t size = any_length(sizeof({struct.base})) % (sizeof({struct.base}) + 1);"
    if parameter.pointers and not parameter.const and base != "void":
        count = "AMPLE" if name == "u" else "1"
        return f"{kind}{name} = spoil(buffer({count} * sizeof({base})));"
    return f"{kind}{name} = {scalar(header, parameter)};"


def call(header: Header, function: Function) -> Iterator[str]:
    yield f"static void call_{function.name}(void) {{"
    text = ""
    for parameter in function.parameters:
        if not re.search(rf"[ *]{parameter.name}( =|;)", text):
            text += f"    {argument(header, function, parameter)}\n"
    invocation = f"{function.name}({', '.join(p.name for p in function.parameters)})"
    if function.result.declared != "swt_status":
        yield f"{text}    (void){invocation};\n}}"
        return
    yield f"{text}    forget_earlier_calls();"
    yield f"    const swt_status status = {invocation};\n    check(status);"
    last = function.parameters[-1]
    if last.base in header.opaque and last.pointers == 2:
        yield "    if ((status == SWT_OK) != (made != NULL)) abort();"
        yield f"    if (made) plans[plan_count++] = (struct plan){{made, {last.base}_family}};"
    elif function.name.endswith("_destroy"):
        yield f"    if (status == SWT_OK && {last.name}) {last.name}_entry->handle = NULL;"
    elif "**image" in text:
        yield "    if (status == SWT_OK) remember_image(found, n);"
    yield "}"


def maker(functions: list[Function], family: str) -> Function:
    """The first function that makes the family's plan from nothing."""
    for function in functions:
        names = {p.name for p in function.parameters}
        is_plain = not names & {"path", "image", "memory", "a"}
        if is_plain and any(p.base == family and p.pointers == 2 for p in function.parameters):
            return function
    raise ValueError(f"nothing makes a {family}")


def program(header: Header) -> Iterator[str]:
    functions = [f for f in header.functions if not f.name.startswith(SKIPPED)]
    families = sorted(name for name in header.opaque if not name.startswith(SKIPPED))
    yield '#include "arguments.h"\n\nstatic int filler, answer, patience;'
    yield f"enum {{ {', '.join(f'{family}_family' for family in families)} }};"
    yield "static struct plan *plan_of(int family);"
    yield from (callback(each) for each in header.callbacks.values() if each.parameters)
    for struct in header.structs.values():
        if struct.fields[0].name == "struct_size":
            yield from options(header, struct)
    for function in functions:
        yield from call(header, function)
    makers = ", ".join(f"call_{maker(functions, family).name}" for family in families)
    destructions = " ".join(f"{family}_destroy(plans[at].handle) &&" for family in families)
    yield f"""
static void (*const calls[])(void) = {{{", ".join(f"call_{f.name}" for f in functions)}}};
static void (*const makers[])(void) = {{{makers}}};

static struct plan *plan_of(int family) {{
    struct plan *found = find_plan(family);
    if (found) return found;
    makers[family]();
    return find_plan(family);
}}

void make_calls(const uint8_t *bytes, size_t len) {{
    input = bytes, input_end = bytes + len;
    for (int left = 6; left && input < input_end; left--) {{
        const size_t high = (size_t)draw(), low = (size_t)draw();
        const int mood = draw();
        filler = mood < 128 ? 0x3f : mood < 192 ? 0 : mood;
        answer = mood % 16 == 15 ? mood / 16 : 0;
        used_slots = 0, patience = 20000;
        calls[(256 * high + low) % (sizeof calls / sizeof *calls)]();
    }}
    for (int at = 0; at < plan_count; at++) if ({destructions} 1) abort();
    while (kept_count) free(kept[--kept_count]);
    plan_count = 0, last_image = NULL, last_image_bytes = 0;
}}"""


if __name__ == "__main__":
    Path(sys.argv[1]).write_text("\n".join(program(parse(HEADER.read_text()))) + "\n")
