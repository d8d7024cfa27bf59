"""Short forms of functions whose buffers a struct of strides describes.

Their arrays may be real or complex, and of any usual rank. Fortran 2003 needs a procedure for each
combination, so each of these only passes its arrays on, whole and with their extents, to one that
ignores their rank.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from tools.fortran_module.families import family
from tools.fortran_module.interfaces import block, element_type
from tools.fortran_module.layout import indent, statement
from tools.fortran_module.patterns import Pattern
from tools.fortran_module.wrapper import Form, Wrapper, size

COMPLEX = {"float": "swt_c32", "double": "swt_c64"}
# The real and the imaginary part may take an axis.
REAL_RANKS, COMPLEX_RANKS = range(1, 5), range(1, 4)
# What ends the name of a split field's further components. These arrays are optional.
FURTHER = "23"
NO_EXTENTS = "[integer(c_size_t) ::]"


def is_strided(pattern: Pattern) -> bool:
    name = pattern.function.name
    is_described = name.startswith(("swt_sht_fields_", "swt_sht_split_"))
    is_distributed = pattern.is_collective and name.startswith("swt_mpi_sht_")
    return (is_described or is_distributed) and bool(pattern.arrays)


def first_component(array: str) -> str:
    return array.rstrip(FURTHER)


def is_further(array: str) -> bool:
    return array != first_component(array)


def specifics(pattern: Pattern) -> Iterator[tuple[str, list[str], bool]]:
    """Each procedure's name and source, and whether the generic name stands for it."""
    firsts = [array for array in pattern.arrays if not is_further(array)]
    is_split = len(firsts) < len(pattern.arrays)
    for choice in product([False, True], repeat=len(firsts)):
        is_complex = dict(zip(firsts, choice, strict=True))
        if is_complex.get("grid") and pattern.is_collective:
            continue
        if (is_complex.get("grid") or is_split) and not is_complex["coeffs"]:
            continue
        flat = Flat(pattern, is_complex)
        letters = "".join("c" if chosen else "r" for chosen in choice)
        name = f"{pattern.function.name.removeprefix('swt_')}_{letters}"
        yield name, flat.source(name), False
        for ranks in product(*(COMPLEX_RANKS if chosen else REAL_RANKS for chosen in choice)):
            ranked = name + "".join(map(str, ranks))
            yield ranked, flat.caller(ranked, name, dict(zip(firsts, ranks, strict=True))), True


class Flat(Wrapper):
    """Takes arrays of assumed size, and gives C the reals in them.

    In the place of each array's length it takes its extents, which are zeros if it is absent.
    """

    def __init__(self, pattern: Pattern, is_complex: dict[str, bool]) -> None:
        self.is_complex = {array: is_complex[first_component(array)] for array in pattern.arrays}
        super().__init__(pattern, Form(several_fields=False, other_kind=False, open_options=True))
        self._declare_borrowed()

    def caller(self, name: str, callee: str, ranks: dict[str, int]) -> list[str]:
        """A procedure whose arrays have these `ranks`, and which calls this one."""
        arrays = self.pattern.arrays
        passed = [name for name in self.pattern.parameters if name in self.dummies]
        own = [name for name in passed if name not in arrays.values()]
        own.sort(key=lambda name: (name == "scratch", is_further(name)))
        dummies = {name: self.dummies[name] for name in own}
        actuals: dict[str, str] = {}
        declarations, steps = [], []
        for array, length in arrays.items():
            rank = ranks[first_component(array)]
            axes = ", ".join(":" * rank)
            target = "" if is_further(array) else ", target"
            dummies[array] = f"{self._declared(array)}{target} :: {array}({axes})"
            shape = f"shape({array}, c_size_t)"
            if is_further(array):
                declarations.append(f"integer(c_size_t) :: {length}({rank})")
                steps += [f"{length} = 0", f"if (present({array})) {length} = {shape}"]
            else:
                # gfortran packs a pointer by a call. For other arrays it optimises loops of its
                # own in every procedure, which doubles the time to compile.
                element = self._declared(array).partition(", ")[0]
                declarations.append(f"{element}, pointer :: {array}_view({axes})")
                steps.append(f"{array}_view => {array}")
                actuals |= {array: f"{array}_view", length: shape}
        steps.append(f"status = {callee}({', '.join(actuals.get(name, name) for name in passed)})")
        body = [*dummies.values(), "integer(c_int) :: status", *declarations, *steps]
        opening = statement(f"function {name}({', '.join(dummies)}) result(status)")
        lines = indent([line for text in body for line in statement(text)])
        return [*opening, *lines, "end function"]

    def _declare_borrowed(self) -> None:
        """Declares what it calls of another family, whose module is then not needed."""
        header, own = self.pattern.header, family(self.pattern.function)
        called = {step.partition("(")[0] for step in self.steps}
        others = [f for f in header.functions if f.name in called and family(f) != own]
        self.locals += block(header, "interface", [replace(f, doc=[]) for f in others])[1:]

    def _declared(self, array: str) -> str:
        parameter = self.pattern.parameters[array]
        base = COMPLEX[parameter.base] if self.is_complex[array] else parameter.base
        intent = "in" if parameter.const else "inout"
        optional = ", optional" * is_further(array)
        return f"{element_type(self.pattern.header, base)}, intent({intent}){optional}"

    def _arrays(self) -> None:
        shapes = {}
        for array, length in self.pattern.arrays.items():
            self.dummies[array] = f"{self._declared(array)}, target :: {array}(*)"
            self.dummies[length] = f"integer(c_size_t), intent(in) :: {length}(:)"
            shapes[array] = f"[2_c_size_t, {length}]" if self.is_complex[array] else length
            self.actuals |= {array: array, length: f"product({shapes[array]})"}
            if self.is_complex[array] or is_further(array):
                self._point_to_reals(array, self.actuals[length])
        prefix = "swt_mpi_sht" if self.pattern.is_collective else "swt_sht"
        for array, shape in shapes.items():
            if not array.startswith("grid"):
                fields = "other" if array == "converted" else "fields"
                grid = shapes.get(array.replace("coeffs", "grid")) if fields == "fields" else None
                lists = ", ".join(f"{each}, {size(each)}" for each in (shape, grid or NO_EXTENTS))
                self.steps.append(f"{prefix}_check_shapes(plan, {fields}, {lists})")

    def _point_to_reals(self, array: str, count: str) -> None:
        """C gets a pointer to the reals in the `array`, or to none if that is absent."""
        real = element_type(self.pattern.header, self.pattern.parameters[array].base)
        parts = self.actuals[array] = f"{array}_parts"
        self.locals.append(f"{real}, pointer :: {parts}(:)")
        pointing = f"call c_f_pointer(c_loc({array}), {parts}, [{count}])"
        if is_further(array):
            self.locals.append(f"{real}, target :: no_{array}(0)")
            self.opening.append(f"{parts} => no_{array}")
            pointing = f"if (present({array})) {pointing}"
        self.opening.append(pointing)

    def _check_shapes(self) -> None:
        """The library does that, since it knows the strides."""
