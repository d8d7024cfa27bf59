"""The release library through ctypes, declared from the committed header; for tests and benchmarks.

A C function `swt_x` is `swt.x`, a struct or callback `swt_x` is `swt.x`, and a constant `SWT_X` is
`swt.X`.
"""

import copy
import ctypes
import weakref
from collections.abc import Callable, Sequence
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

    def stored_bytes(self) -> int:
        return sizes(self.function("stored_bytes"), self.handle)[0]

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


class Sht(Plan):
    """Coefficients have the shape (fields, count) and grids (fields, nlat, nlon)."""

    # Plans that must outlive this one.
    owners: tuple[Plan, ...] = ()

    def __init__(self, memory: Array | None = None, **settings: float) -> None:
        super().__init__("sht", memory, **settings)
        self.lmax, self.mmax = sizes(swt.sht_degrees, self.handle, count=2)
        self.nlat, self.nlon = sizes(swt.sht_grid_shape, self.handle, count=2)
        self.count, _ = sizes(swt.sht_lengths, self.handle, 1, count=2)

    def random_coefficients(self, fields: int = 1, seed: int = 0) -> Array:
        """Of real fields with a white spectrum."""
        parts = np.random.default_rng(seed).standard_normal((fields, 2 * self.count))
        coefficients = parts.view(np.complex128)
        coefficients[:, : self.lmax + 1].imag = 0
        return coefficients

    def reopened(self, **settings: float) -> "Sht":
        """A plan that borrows this one's image, with other `threads` or `simd`."""
        image = sizes(swt.sht_image, self.handle, count=2)
        wanted = ctypes.byref(options("open", **settings))
        plan = copy.copy(self)
        opened = Plan.adopt("sht", "create_from_image", *image, wanted)
        plan.handle, plan.owners = opened.handle, (self, opened)
        return plan

    def bind(
        self, transform: str, source: Array, target: Array, scratch: Array | None = None
    ) -> Callable[[], Array]:
        """A function that runs `transform` from `source` into `target`, and allocates nothing."""
        function = self.function(f"{transform}_{suffix(source.real)}")
        arrays = source, target, self.scratch(len(source)) if scratch is None else scratch
        pointers = [part for array in arrays for part in buffer(array)]

        def run() -> Array:
            check(function(self.handle, len(source), *pointers))
            return arrays[1]

        return run

    def apply(self, transform: str, source: Array) -> Array:
        """Runs `transform` into a new array, which starts out as NaN."""
        if np.iscomplexobj(source):
            target = np.full((len(source), self.nlat, self.nlon), np.nan, source.real.dtype)
        else:
            kind = np.result_type(source, np.complex64)
            target = np.full((len(source), self.count), complex(np.nan, np.nan), kind)
        return self.bind(transform, source, target)()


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
        """As `Sht.bind`. Analysis leaves its convergence in `report`."""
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


class Geodetic:
    """A quantity on a geodetic grid. `grid` has the settings of a sphere plan."""

    def __init__(self, grid: dict[str, float], **settings: float) -> None:
        wanted = options("geodetic", **settings), options("sht", **grid)
        self.plan = Plan.adopt("geodetic", "create", *map(ctypes.byref, wanted))
        _, self.grid_len = sizes(swt.geodetic_lengths, self.plan.handle, count=2)
        self.work = np.full(sizes(swt.geodetic_scratch_bytes, self.plan.handle), 0xFF, np.uint8)

    def apply(self, coeffs: Array) -> Array:
        """The values, ring after ring, in a new array that starts out as NaN."""
        values = np.full(self.grid_len, np.nan)
        pointers = [part for array in (coeffs, values, self.work) for part in buffer(array)]
        check(swt.geodetic_synthesis_f64(self.plan.handle, *pointers))
        return values


class Scattered(Plan):
    """Coefficients have the shape (fields, count), values (fields, n) and points (2, n)."""

    def __init__(self, memory: Array | None = None, **settings: float) -> None:
        super().__init__("scattered", memory, **settings)
        (self.count,) = sizes(swt.scattered_lengths, self.handle, 1)
        self.work = np.full(sizes(swt.scattered_scratch_bytes, self.handle), 0xFF, np.uint8)

    def apply(self, source: Array, points: Array) -> Array:
        """Synthesis of coefficients, or its adjoint on values, at colatitudes and longitudes."""
        fields, npoints = len(source), points.shape[1]
        if np.iscomplexobj(source):
            name, target = "synthesis", np.full((fields, npoints), np.nan, source.real.dtype)
        else:
            kind = np.result_type(source, np.complex64)
            name, target = "adjoint_synthesis", np.full((fields, self.count), np.nan, kind)
        arrays = source, *points, target, self.work
        pointers = [part for array in arrays for part in buffer(array)]
        function = self.function(f"{name}_{suffix(source.real)}")
        check(function(self.handle, fields, npoints, *pointers))
        return target


def rotate(coeffs: Array, lmax: int, mmax: int, angles: tuple[float, float, float]) -> Array:
    """Each row of `coeffs`, turned by the Euler angles psi, theta and phi."""
    _, count = sizes(swt.rotation_lengths, lmax, mmax, 1, count=2)
    rotated = np.full((len(coeffs), count), complex(np.nan, np.nan), coeffs.dtype)
    scratch = np.full(sizes(swt.rotation_scratch_bytes, lmax), 0xFF, np.uint8)
    pointers = [part for array in (coeffs, rotated, scratch) for part in buffer(array)]
    function = getattr(swt, f"rotation_apply_{suffix(coeffs.real)}")
    check(function(lmax, mmax, *angles, len(coeffs), *pointers))
    return rotated


def explain(**settings: float) -> Any:
    """The planner's choice for each order of a sphere plan with these `settings`."""
    wanted = options("sht", **settings)
    choices = (swt.order_choice * (min(wanted.lmax, wanted.mmax) + 1))()
    size = ctypes.sizeof(swt.order_choice)
    check(swt.sht_explain(ctypes.byref(wanted), choices, len(choices), size))
    return choices


def compress(matrix: Array, grids: Sequence[Sequence[int]] = (), **settings: float) -> Plan:
    """A butterfly from the entries of `matrix`; with the extents of two `grids`, a tensor one."""

    def fill(_: int, rows: int, nrows: int, cols: int, ncols: int, block: int) -> int:
        entries = matrix[np.ix_(view(rows, nrows, np.uintp), view(cols, ncols, np.uintp))]
        view(block, entries.size, matrix.dtype)[:] = entries.ravel("F")
        return 0

    family, extents = "tensor" if grids else "butterfly", [np.array(n, np.uintp) for n in grids]
    shape = [part for array in extents for part in buffer(array)] or matrix.shape
    kind, wanted = suffix(matrix), ctypes.byref(options(family, **settings))
    callback = getattr(swt, f"fill_{kind}")(fill)
    return Plan.adopt(family, f"from_entries_{kind}", *shape, callback, None, wanted)
