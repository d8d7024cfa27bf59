"""The release library through ctypes, declared from the committed header.

It is for tests of the C ABI itself, and for the few benchmarks of what only C can do. All else uses
the package `swallowtail`.

A C function `swt_x` is `swt.x`, a struct or callback `swt_x` is `swt.x`, and a constant `SWT_X` is
`swt.X`.
"""

import ctypes
import weakref
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

import numpy as np
from numpy.typing import DTypeLike

from tools import c_header
from tools.arrays import Array
from tools.checkout import HEADER, SHARED

SCALARS: dict[str, Any] = {
    "double": ctypes.c_double,
    "float": ctypes.c_float,
    "int": ctypes.c_int,
    "size_t": ctypes.c_size_t,
    "uint32_t": ctypes.c_uint32,
    "uint64_t": ctypes.c_uint64,
    "void": None,
}


def _ctype(variable: c_header.Variable) -> Any:
    if variable.base == "char":
        return ctypes.c_char_p
    if variable.pointers or variable.base in HEADER.callbacks:
        return ctypes.c_void_p
    return SCALARS[variable.base]


def _load() -> SimpleNamespace:
    library = ctypes.CDLL(str(SHARED))
    items: dict[str, Any] = {constant.name: constant.value for constant in HEADER.constants}
    for name, struct in HEADER.structs.items():
        fields = [(field.name, _ctype(field)) for field in struct.fields]
        # Empty slots make a misspelt field an error.
        items[name] = type(name, (ctypes.Structure,), {"_fields_": fields, "__slots__": ()})
    for declared in HEADER.functions:
        function = items[declared.name] = library[declared.name]
        function.restype = _ctype(declared.result)
        function.argtypes = [_ctype(parameter) for parameter in declared.parameters]
    for name, callback in HEADER.callbacks.items():
        items[name] = ctypes.CFUNCTYPE(*map(_ctype, [callback.result, *callback.parameters]))
    return SimpleNamespace(**{name[len("swt_") :]: item for name, item in items.items()})


swt = _load()


class RefusedError(Exception):
    def __init__(self, status: int) -> None:
        super().__init__(swt.status_message(status).decode())
        self.status = status


def check(status: int) -> None:
    if status != swt.OK:
        raise RefusedError(status)


def buffer(array: Array) -> tuple[int, int]:
    """The pointer and length that stand for `array` in a call."""
    if not array.flags.c_contiguous:
        raise ValueError("the array must be contiguous")
    return array.ctypes.data, array.size


def view(address: int, count: int, dtype: DTypeLike) -> Array:
    """The array that a pointer from the library stands for."""
    size = count * np.dtype(dtype).itemsize
    return np.frombuffer(memoryview((ctypes.c_char * size).from_address(address)), dtype)


def suffix(array: Array) -> str:
    """`f32`, `f64`, `c32` or `c64`, as in the names of C functions."""
    return f"{array.dtype.kind}{np.finfo(array.dtype).bits}"


def sizes(function: Callable[..., int], *arguments: Any, count: int = 1) -> list[int]:
    """Calls a query that ends in `count` pointers to `size_t`."""
    results = [ctypes.c_size_t() for _ in range(count)]
    check(function(*arguments, *map(ctypes.byref, results)))
    return [result.value for result in results]


def options(family: str, **settings: float) -> Any:
    """Initialised options of a family such as `sht`, with `settings` applied."""
    struct = getattr(swt, f"{family}_options")()
    check(getattr(swt, f"{family}_options_init")(ctypes.byref(struct), ctypes.sizeof(struct)))
    for name, value in settings.items():
        setattr(struct, name, value)
    return struct


class Plan:
    """A plan of any family, on the heap or else in `memory`."""

    def __init__(self, family: str, memory: Array | None = None, **settings: float) -> None:
        self.family, self.memory = family, memory
        self.handle = ctypes.c_void_p()
        wanted, result = ctypes.byref(options(family, **settings)), ctypes.byref(self.handle)
        if memory is None:
            check(self.function("create")(wanted, result))
            weakref.finalize(self, self.function("destroy"), self.handle)
        else:
            check(self.function("init")(wanted, *buffer(memory), result))

    @staticmethod
    def adopt(family: str, maker: str, *arguments: Any) -> "Plan":
        """The plan that the family's function `maker`, such as `load`, makes from `arguments`."""
        plan = Plan.__new__(Plan)
        plan.family, plan.memory, plan.handle = family, None, ctypes.c_void_p()
        check(plan.function(maker)(*arguments, ctypes.byref(plan.handle)))
        if not maker.startswith("init"):
            weakref.finalize(plan, plan.function("destroy"), plan.handle)
        return plan

    def summary(self) -> Any:
        summary = swt.summary()
        check(self.function("summary")(self.handle, ctypes.byref(summary), ctypes.sizeof(summary)))
        return summary

    def image(self) -> Array:
        """A copy of the plan's image."""
        address, size = sizes(self.function("image"), self.handle, count=2)
        return view(address, size, np.uint8).copy()

    def run(self, transform: str, source: Array, length: int, dtype: str = "") -> Array:
        """Takes each row of `source` to `length` values; `transform` is a name with its suffix."""
        target = np.full((len(source), length), np.nan, dtype or source.dtype)
        arrays = source, target, self.scratch(len(source))
        pointers = [part for array in arrays for part in buffer(array)]
        check(self.function(transform)(self.handle, len(source), *pointers))
        return target

    def function(self, name: str) -> Any:
        return getattr(swt, f"{self.family}_{name}")

    def scratch(self, fields: int) -> Array:
        """Scratch of exactly the size needed, full of NaN in either precision."""
        (size,) = sizes(self.function("scratch_bytes"), self.handle, fields)
        return np.full(size, 0xFF, np.uint8)


class Fields:
    """A sphere plan's transforms of the fields that `settings` describe. Results are flat reals."""

    def __init__(self, plan: Plan, **settings: float) -> None:
        self.plan, self.struct, self.report = plan, swt.sht_fields(), swt.convergence()
        check(swt.sht_fields_init(ctypes.byref(self.struct), ctypes.sizeof(self.struct)))
        for name, value in settings.items():
            setattr(self.struct, name, value)
        self.head = plan.handle, ctypes.byref(self.struct)
        self.coeffs_len, self.grid_len = sizes(swt.sht_fields_lengths, *self.head, count=2)
        self.scratch = np.full(sizes(swt.sht_fields_scratch_bytes, *self.head), 0xFF, np.uint8)

    def bind(self, transform: str, source: Array, target: Array) -> Callable[[], Array]:
        """A function that runs `transform` into `target`. Analysis leaves a `report`."""
        source, reals = source.view(source.real.dtype), target.view(target.real.dtype)
        function = getattr(swt, f"sht_fields_{transform}_{suffix(source)}")
        report = [ctypes.byref(self.report)] if transform == "analysis" else []
        arrays = source, target, self.scratch
        arguments = *self.head, *buffer(source), *buffer(reals), *report, *buffer(self.scratch)

        def run(_owners: object = (self, arrays)) -> Array:
            check(function(*arguments))
            return target

        return run

    def apply(self, transform: str, source: Array) -> Array:
        """Runs `transform` into a new array, which starts out as NaN."""
        onto_grid = transform in ("synthesis", "adjoint_analysis")
        target = np.full(self.grid_len if onto_grid else self.coeffs_len, np.nan, source.real.dtype)
        return self.bind(transform, source, target)()

    def convert(self, coeffs: Array, other: "Fields") -> Array:
        source = coeffs.view(coeffs.real.dtype)
        target = np.full(other.coeffs_len, np.nan, source.dtype)
        function = getattr(swt, f"sht_fields_convert_{suffix(source)}")
        data = *buffer(source), other.head[1], *buffer(target)
        check(function(*self.head, *data, *buffer(self.scratch)))
        return target


def compress(matrix: Array, **settings: float) -> Plan:
    """A butterfly from the entries of `matrix`."""

    def fill(_: int, rows: int, nrows: int, cols: int, ncols: int, block: int) -> int:
        entries = matrix[np.ix_(view(rows, nrows, np.uintp), view(cols, ncols, np.uintp))]
        view(block, entries.size, matrix.dtype)[:] = entries.ravel("F")
        return 0

    kind, wanted = suffix(matrix), ctypes.byref(options("butterfly", **settings))
    callback = getattr(swt, f"fill_{kind}")(fill)
    return Plan.adopt("butterfly", f"from_entries_{kind}", *matrix.shape, callback, None, wanted)
