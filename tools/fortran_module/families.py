"""Which module holds each C function and struct."""

import re

from tools.c_header import Function, Header

BASE = "base"
# A function's family is the word after `swt_`, unless that word is listed here.
GROUPS = {
    BASE: ["last", "open", "set", "simd", "status", "version"],
    "fft": ["fftn"],
    "helmholtz": ["survey"],
    "point": ["magnetic", "model"],
    "sparse_fourier": ["sparse"],
    "spectral": ["rotation", "window"],
    "sphere": ["gauss", "sht"],
}
# These have hundreds of short forms, which the sphere's other users need not compile.
STRIDED = {
    "sphere_fields": "swt_sht_fields_(synthesis|analysis)_f(32|64)",
    "sphere_adjoints": "swt_sht_fields_adjoint_.*_f(32|64)",
    "sphere_convert": "swt_sht_fields_convert_f(32|64)",
    "sphere_split": "swt_sht_split_.*_f(32|64)",
}


def family(function: Function) -> str:
    for name, pattern in STRIDED.items():
        if re.fullmatch(pattern, function.name):
            return name
    # The sphere's users must not need the wave solvers.
    word = function.name.replace("_mpi_helmholtz_", "_helmholtz_").split("_")[1]
    return next((name for name, words in GROUPS.items() if word in words), word)


def home(header: Header, struct: str) -> str:
    """The one family that uses a struct, or else the base. gfortran emits code for each type."""
    users = {family(f) for f in header.functions if any(p.base == struct for p in f.parameters)}
    parts = [field for item in header.structs.values() for field in item.fields]
    parts += [parameter for item in header.callbacks.values() for parameter in item.parameters]
    return users.pop() if len(users) == 1 and all(p.base != struct for p in parts) else BASE


def families(header: Header) -> dict[str, list[Function]]:
    """Each family's functions, with the base first."""
    names = sorted({family(function) for function in header.functions} - {BASE})
    return {name: [f for f in header.functions if family(f) == name] for name in [BASE, *names]}
