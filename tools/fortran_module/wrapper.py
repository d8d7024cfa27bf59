"""One specific procedure behind a generic name."""

from dataclasses import dataclass

from tools.c_header import Function, Variable
from tools.fortran_module.interfaces import dummy, element_type
from tools.fortran_module.layout import indent, statement
from tools.fortran_module.patterns import (
    COORDINATES,
    NPOINTS,
    Pattern,
    answers,
    is_answer,
    is_count,
    literal,
)

MATRIX_SHAPE = {"rows": 1, "cols": 2, "leading": 1}


@dataclass(frozen=True)
class Form:
    """Fortran 2003 needs a procedure for each combination of these."""

    several_fields: bool
    other_kind: bool
    open_options: bool
    # Of the arrays whose extents are not known.
    rank: int = 1


class Wrapper:
    """Gathers declarations and steps. Each step gives a status, and runs unless one has failed."""

    def __init__(self, pattern: Pattern, form: Form) -> None:
        self.pattern, self.form = pattern, form
        self.dummies: dict[str, str] = {}
        self.locals: list[str] = []
        self.counts: list[str] = []
        # Statements that come before the steps, and cannot fail.
        self.opening: list[str] = []
        self.steps: list[str] = []
        # What the C function is given for each parameter.
        self.actuals: dict[str, str] = {}
        # The answers that need converting to the caller's kind.
        self.converted: list[str] = []

        self._arrays()
        scratch = ["scratch", "scratch_bytes"] if "scratch" in pattern.parameters else []
        for parameter in pattern.function.parameters:
            if parameter.name not in [*self.actuals, *scratch]:
                self.actuals[parameter.name] = self._scalar(parameter)
        if pattern.extents:
            self._check_shapes()
        if scratch:
            self._scratch()
        self.steps.append(self._call(pattern.function, self.actuals))

    @property
    def signature(self) -> tuple[str, ...]:
        return tuple(self.dummies[name] for name in self.pattern.parameters if name in self.dummies)

    @property
    def changes_nothing(self) -> bool:
        return all(name == actual for name, actual in self.actuals.items())

    def source(self, name: str) -> list[str]:
        names = ", ".join(name for name in self.pattern.parameters if name in self.dummies)
        counts = [f"integer(c_size_t) :: {', '.join(self.counts)}"] if self.counts else []
        first, *rest = self.steps
        body = [*self.signature, "integer(c_int) :: status", *counts, *self.locals, *self.opening]
        body += [f"status = {first}", *(f"if (status == SWT_OK) status = {step}" for step in rest)]
        if self.pattern.is_collective:
            family = self.pattern.parameters["plan"].base
            withdrawal = f"status = {family}_withdraw(plan, status)"
            body[-1:] = ["if (status == SWT_OK) then", f"  status = {rest[-1]}"]
            body += ["else", f"  {withdrawal}", "end if"]
        if self.converted:
            wide = ", ".join(f"c_{name}" for name in self.converted)
            body.append(f"if (status == SWT_OK) status = counts_fit([{wide}])")
            body += [f"if (status == SWT_OK) {n} = int(c_{n}, other_kind)" for n in self.converted]
        lines = indent([line for text in body for line in statement(text)])
        return [*statement(f"function {name}({names}) result(status)"), *lines, "end function"]

    def _arrays(self) -> None:
        pattern, several = self.pattern, self.form.several_fields
        ranks = {array: len(extents) + several for array, extents in pattern.extents.items()}
        if ranks and pattern.batch:
            array, rank = next(iter(ranks.items()))
            self.actuals[pattern.batch] = size(array, rank) if several else "1_c_size_t"
        if "matrix" in pattern.arrays and MATRIX_SHAPE.keys() <= pattern.parameters.keys():
            ranks["matrix"] = 2
            self.actuals |= {name: size("matrix", axis) for name, axis in MATRIX_SHAPE.items()}
        if "npoints" in pattern.parameters:
            self.actuals["npoints"] = NPOINTS
            other = COORDINATES[1]
            self.steps.append(f"shapes_match('{other}', [{size(other)}], [{NPOINTS}])")
        for array, length in pattern.arrays.items():
            parameter = pattern.parameters[array]
            element = element_type(pattern.header, parameter.base)
            intent = "in" if parameter.const else "inout"
            colons = ", ".join(":" * ranks.get(array, self.form.rank))
            self.dummies[array] = f"{element}, intent({intent}) :: {array}({colons})"
            self.actuals |= {array: array, length: size(array)}

    def _scalar(self, parameter: Variable) -> str:
        name, header, parameters = parameter.name, self.pattern.header, self.pattern.parameters
        structs = [p.base for p in parameters.values() if p.base in header.structs]
        if name == "size" and structs:
            # Fortran 2003 has no c_sizeof.
            self.locals.append(f"type({structs[-1]}) :: mold")
            return size("transfer(mold, [0_c_int8_t])")
        if parameter.base == "swt_open_options" and parameter.const and not self.form.open_options:
            self.locals.append("type(swt_open_options) :: defaults")
            self.steps.append("swt_open_options_init(defaults)")
            return "defaults"
        if parameter.base == "char" and parameter.const:
            self.dummies[name] = f"character(len=*, kind=c_char), intent(in) :: {name}"
            return f"transfer(trim({name}) // c_null_char, [c_null_char])"
        if self.form.other_kind and is_count(parameter):
            self.dummies[name] = f"integer(other_kind), intent(in) :: {name}"
            return f"as_size({name})"
        if self.form.other_kind and is_answer(parameter):
            self.dummies[name] = f"integer(other_kind), intent(inout) :: {name}"
            self.counts.append(f"c_{name}")
            self.converted.append(name)
            return f"c_{name}"
        self.dummies[name] = dummy(header, parameter, list(parameters))
        return name

    def _check_shapes(self) -> None:
        """C lets a buffer be too long, but here that would shift every field after the first."""
        pattern = self.pattern
        batch = pattern.batch or ""
        needed = []
        for extents in pattern.extents.values():
            for extent in extents:
                query = pattern.query_for(extent)
                if query and f"c_{extent}" not in self.counts:
                    self._ask(query, {batch: "1_c_size_t"})
                needed.append(literal(extent) or f"c_{extent}")
            if self.form.several_fields:
                needed.append(self.actuals[batch])
        found = ", ".join(f"shape({array}, c_size_t)" for array in pattern.extents)
        arrays = ",".join(pattern.extents)
        self.steps.append(f"shapes_match('{arrays}', [{found}], [{', '.join(needed)}])")

    def _scratch(self) -> None:
        query = self.pattern.scratch_query()
        attributes = ", optional, target" if query else ""
        self.dummies["scratch"] = f"integer(c_int8_t), intent(inout){attributes} :: scratch(:)"
        work = "work" if query else "scratch"
        self.actuals |= {"scratch": work, "scratch_bytes": size(work)}
        if query:
            self._ask(query, {"data_type": f"SWT_TYPE_{self.pattern.suffix.upper()}"})
            self.locals.append("integer(c_int8_t), allocatable, target :: own(:)")
            self.locals.append("integer(c_int8_t), pointer :: work(:)")
            self.steps.append(f"find_scratch(c_{answers(query)[-1]}, scratch, own, work)")

    def _ask(self, query: Function, inputs: dict[str, str]) -> None:
        places = {name: f"c_{name}" for name in answers(query)}
        self.counts += [place for place in places.values() if place not in self.counts]
        self.steps.append(self._call(query, self.actuals | inputs | places))

    @staticmethod
    def _call(function: Function, actuals: dict[str, str]) -> str:
        return f"{function.name}({', '.join(actuals[p.name] for p in function.parameters)})"


def size(array: str, axis: int | None = None) -> str:
    return f"size({array}, {axis}, c_size_t)" if axis else f"size({array}, kind=c_size_t)"
