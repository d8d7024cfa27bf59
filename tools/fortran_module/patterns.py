"""What a C function's names tell about its arguments, and which queries give their sizes."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import pairwise

from tools.c_header import Function, Header, Variable

SUFFIX = re.compile(r"_([fc](?:32|64))$")
BATCHES = ("fields", "count")
# The arrays whose common size is the parameter `npoints`.
COORDINATES = ("colatitudes", "longitudes")
NPOINTS = "size(colatitudes, kind=c_size_t)"
# The families whose `_shape` gives rows and columns, and whose `_apply` takes `x` to `y`.
OPERATORS = ("butterfly", "fio", "scattering", "sparse_fourier", "symbol_operator", "tensor")

# The extents of one field, where a family's `_lengths` and `_ARRAY_shape` do not give them. An
# extent is a number, a query's result or an option. An array marked None serves all fields. The
# first prefix that fits a function's name counts.
EXTENTS: dict[str, dict[str, list[str] | None]] = {
    **{f"swt_{family}_apply_adjoint": {"x": ["rows"], "y": ["cols"]} for family in OPERATORS},
    "swt_butterfly_apply_transpose": {"x": ["rows"], "y": ["cols"]},
    **{f"swt_{family}_apply": {"x": ["cols"], "y": ["rows"]} for family in OPERATORS},
    "swt_cmp": {
        **{
            array: ["options%samples", "options%traces"]
            for array in ("gather", "corrected", "restored")
        },
        "panel": ["options%samples", "size(velocities, kind=c_size_t)"],
        "picks": ["3", "size(picks, 2, c_size_t)"],
        **dict.fromkeys(("trace", "velocities")),
    },
    "swt_fft_transform": {"data": ["signal_len"]},
    "swt_fftn": dict.fromkeys(("data", "signal", "spectrum")),
    "swt_fio_measure_error": {"x": ["cols"], "y": ["rows"]},
    "swt_helmholtz": {
        **{array: ["f_len"] for array in ("incident", "scattered")},
        **dict.fromkeys(("reports", "history")),
    },
    "swt_magnetic_field": {"coeffs": None, "points": ["3"], "elements": ["7"]},
    "swt_mpi_helmholtz": dict.fromkeys(("reports", "history")),
    "swt_point": {"coeffs": None, "points": ["3"], "values": [], "gradients": ["3"]},
    "swt_radon_demultiple": {"primaries": ["samples", "traces"]},
    "swt_radon_signal_band": {"traces": ["options%samples"], "band": None},
    "swt_scattered": {"values": [NPOINTS], **dict.fromkeys(COORDINATES)},
    "swt_scattering_cross_section": {"currents": None, "angles": [], "widths": []},
    "swt_scattering_far_field": {"currents": None, "angles": [], "pattern": []},
    "swt_scattering_near_field": {"currents": None, "points": ["2"], "values": []},
    "swt_scattering_segments": {"midpoints": ["2", "rows"], "lengths": ["rows"]},
    "swt_spectral": {"others": ["coeffs_len"], "factors": None},
}


def is_count(parameter: Variable) -> bool:
    return parameter.base == "size_t" and parameter.pointers == 0


def is_answer(parameter: Variable) -> bool:
    """Unless a length beside it makes it an array."""
    return parameter.base == "size_t" and parameter.pointers == 1 and not parameter.const


def literal(extent: str) -> str | None:
    """The expression for an extent that needs no query."""
    if extent.isdigit():
        return f"{extent}_c_size_t"
    return extent if "%" in extent or extent.startswith("size(") else None


def answers(query: Function) -> list[str]:
    return [parameter.name for parameter in query.parameters if is_answer(parameter)]


@dataclass
class Pattern:
    header: Header
    function: Function

    def __post_init__(self) -> None:
        parameters = self.function.parameters
        self.parameters = {parameter.name: parameter for parameter in parameters}
        # Each array of numbers or structs, and the parameter that holds its length.
        self.arrays = {
            array.name: length.name
            for array, length in pairwise(parameters)
            if array.pointers == 1 and length.name in (f"{array.name}_len", "len")
            if array.base not in self.header.opaque
        }
        self.batch = next((p.name for p in parameters if p.name in BATCHES and is_count(p)), None)
        self.extents = self._extents()

    @property
    def suffix(self) -> str:
        found = SUFFIX.search(self.function.name)
        return found[1] if found else ""

    @property
    def free_ranks(self) -> range:
        """The ranks that its arrays may have where their extents are not known."""
        return range(1, 5 if self.function.name.startswith("swt_fftn_") else 2)

    @property
    def is_collective(self) -> bool:
        """Whether it is a transform that other ranks would wait for."""
        return self.function.name.startswith("swt_mpi_") and "scratch" in self.parameters

    @property
    def borrows(self) -> bool:
        """A plan outlives the copy that Fortran may make of its memory or image."""
        return any(f"{name}_bytes" in self.parameters for name in ("memory", "image"))

    def queries(self, *endings: str, known: Collection[str] = ()) -> Iterator[Function]:
        """The family's functions with these `endings` whose inputs are at hand, or `known`."""
        family = "_".join(self.function.name.split("_")[:2])
        at_hand = {(p.name, p.base) for p in self.function.parameters}
        for query in self.header.functions:
            inputs = [p for p in query.parameters if not is_answer(p) and p.name not in known]
            named = query.name.startswith(f"{family}_") and query.name.endswith(endings)
            if named and all((p.name, p.base) in at_hand for p in inputs):
                yield query

    def query_for(self, extent: str) -> Function | None:
        return next((q for q in self.queries("_shape", "_lengths") if extent in answers(q)), None)

    def scratch_query(self) -> Function | None:
        known = ["data_type"] if self.suffix else []
        found = self.queries("_scratch_bytes", "_sizes", known=known)
        return next((q for q in found if answers(q)[-1].endswith("bytes")), None)

    def _extents(self) -> dict[str, list[str]]:
        """Empty unless every array's are known, since only then is it safe to count the fields."""
        name, extents = self.function.name, {}
        stated = next((arrays for start, arrays in EXTENTS.items() if name.startswith(start)), {})
        for array in self.arrays:
            if array in stated:
                own = stated[array]
            elif query := next(self.queries(f"_{array}_shape"), None):
                own = answers(query)[::-1]
            else:
                own = [f"{array}_len"]
            if own is not None:
                if not all(literal(extent) or self.query_for(extent) for extent in own):
                    return {}
                extents[array] = own
        return extents
