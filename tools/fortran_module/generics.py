"""The generic names, and the procedures that each stands for."""

from collections import defaultdict
from itertools import product

from tools.c_header import Function, Header
from tools.fortran_module import strided
from tools.fortran_module.layout import indent, statement
from tools.fortran_module.patterns import SUFFIX, Pattern
from tools.fortran_module.wrapper import Form, Wrapper

DATA_TYPES = ("float", "double", "swt_c32", "swt_c64")


def short_forms(header: Header, functions: list[Function]) -> tuple[list[str], list[str]]:
    """The interface blocks, and the private procedures that they name."""
    blocks, procedures = [], []
    for generic, patterns in groups(header, functions).items():
        public: list[str] = []
        private: list[str] = []
        helpers: list[str] = []
        for pattern in patterns:
            if strided.is_strided(pattern):
                for name, source, is_member in strided.specifics(pattern):
                    (private if is_member else helpers).append(name)
                    procedures += ["", *source]
                continue
            name = pattern.function.name
            forms = wrappers(pattern)
            if name == generic or any(wrapper.changes_nothing for wrapper in forms):
                public.append(name)
            for number, wrapper in enumerate((w for w in forms if not w.changes_nothing), 1):
                private.append(f"{name.removeprefix('swt_')}_{number}")
                procedures += ["", *wrapper.source(private[-1])]
        if private or public != [generic]:
            members = statement(f"procedure {', '.join(public + private)}")
            blocks += ["", f"interface {generic}", *indent(members), "end interface"]
            blocks += statement(f"private :: {', '.join(private + helpers)}") if private else []
    return blocks, procedures


def groups(header: Header, functions: list[Function]) -> dict[str, list[Pattern]]:
    """A name loses its suffix where the types of the arrays tell its variants apart."""
    taken = {function.name for function in header.functions} | {*header.structs, *header.callbacks}
    found = defaultdict(list)
    for function in functions:
        pattern = Pattern(header, function)
        if function.result.declared == "swt_status" and not pattern.borrows:
            stem = SUFFIX.sub("", function.name)
            typed = any(p.pointers and p.base in DATA_TYPES for p in function.parameters)
            found[stem if typed and stem not in taken else function.name].append(pattern)
    return found


def wrappers(pattern: Pattern) -> list[Wrapper]:
    """One for each form that makes a difference. A field of one number has no form of its own."""
    several = [False, True] if all(pattern.extents.values()) else [True]
    if not pattern.batch:
        several = [False]
    choices = product(several, [False, True], [True, False], pattern.free_ranks)
    forms = (Form(*choice) for choice in choices)
    candidates = (Wrapper(pattern, form) for form in forms)
    return list({wrapper.signature: wrapper for wrapper in candidates}.values())
