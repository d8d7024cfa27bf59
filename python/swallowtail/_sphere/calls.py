"""From the arrays of a call on the sphere to C's description of them.

All that depends only on their layouts is worked out once and remembered, so that a call adds little
time.
"""

import math
import operator
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._errors import ConvergenceWarning
from swallowtail._sphere.sides import Extents, sides
from swallowtail._support.arrays import REAL, SUFFIX, check_out, deliver, floats
from swallowtail._support.hints import Array, Dtype
from swallowtail._support.options import assign, options, word
from swallowtail._support.plans import Handle, remember

# An array for each component.
Components = tuple[Array, ...]

# The side that a transform starts from.
COEFFS, GRID = 0, 1

_layout = operator.attrgetter("__class__", "shape", "strides", "dtype")
# C's split transforms take three arrays on each side.
_PADDING = {1: (None, None), 2: (None,), 3: ()}
# The library refuses these before it writes, which is quicker than looking for them here.
_MISPLACED = (h.ERROR_OVERLAP, h.ERROR_MISALIGNED)


class _Call(NamedTuple):
    function: Callable[..., None]
    # C's description, or the count alone for the functions of packed real scalars.
    fields: h.sht_fields | int
    scratch_bytes: int
    # Whether the function takes a report.
    reports: bool
    # The type to copy the input to, unless the library takes it as it lies.
    copied: Dtype | None
    writes_to_out: bool
    # Otherwise this makes the result.
    allocate: Callable[[], Any]


class Calls:
    """The transforms of one description of fields."""

    # What the names of C's functions start with.
    prefix = "sht_fields"

    def __init__(self, handle: Handle, extents: Extents, fields: h.sht_fields) -> None:
        self.handle, self.fields = handle, fields
        getattr(c, f"{self.prefix}_lengths")(handle.address, fields)
        self.sides = sides(extents, fields)
        self._iterates = (
            bool(fields.iterations)
            and not extents.is_exact
            and word("stage", fields.stage) != "fourier"
        )
        # Real scalars in the default convention have functions of their own, which check less.
        self._is_plain = extents.is_exact and bytes(fields) == bytes(options(h.sht_fields))
        self._prepared: dict[object, _Call] = {}

    def analysis(self, grid: Any, out: Any) -> Any:
        """It warns the caller's caller, if an iteration does not converge."""
        if not self._iterates:
            return self.transform("analysis", GRID, grid, out)
        ended = h.convergence()
        coeffs = self.transform("analysis", GRID, grid, out, ended)
        if not ended.converged:
            how = "stalled" if ended.iterations < self.fields.iterations else "has not converged"
            text = f"analysis {how} after {ended.iterations} iterations, at a relative residual of"
            warnings.warn(f"{text} {ended.residual:.2g}", ConvergenceWarning, stacklevel=3)
        return coeffs

    def transform(
        self, name: str, start: int, data: Any, out: Any, ended: h.convergence | None = None
    ) -> Any:
        """From the side `start` to the other. Analysis reports in `ended`."""
        given = self.sides[start]
        if type(out) is tuple or (type(data) is tuple and given.components > 1):
            return self.split_transform(name, start, data, out, ended)
        source = floats(data, given.name)
        if out is not None and not isinstance(out, np.ndarray):
            check_out(out, (), source.dtype)
        key = name, ended is None, _layout(source), out is None or _layout(out)
        call = self._prepared.get(key)
        if call is None:
            prefix = "sht" if self._is_plain and ended is None else self.prefix
            call = self._prepare(prefix, name, start, (source,), () if out is None else (out,), 1)
            remember(self._prepared, key, call)
        function, fields, scratch_bytes, reports, copied, writes_to_out, allocate = call
        if copied is not None:
            source = source.astype(copied, order="C")
        result = out if writes_to_out else allocate()
        try:
            if reports:
                self.handle.run(
                    function, scratch_bytes, fields, source, result, ended or h.convergence()
                )
            else:
                self.handle.run(function, scratch_bytes, fields, source, result)
        except ValueError as error:
            if not writes_to_out or getattr(error, "status", None) not in _MISPLACED:
                raise
            return deliver(self.transform(name, start, source, None, ended), out)
        return result if writes_to_out else deliver(result, out)

    def split_transform(
        self, name: str, start: int, data: Any, out: Any, ended: h.convergence | None
    ) -> Any:
        """The same where the input or `out` has an array for each component."""
        is_split = type(data) is tuple and self.sides[start].components > 1
        sources = data if is_split else (data,)
        outs = () if out is None else out if type(out) is tuple else (out,)
        try:
            key = name, len(sources), type(out), is_split, *map(_layout, sources + outs)
        except AttributeError:
            key = None
        call = self._prepared.get(key)
        if call is None:
            sources, call = self._prepare_split(name, start, data, out, key)
        function, fields, scratch_bytes, reports, copied, writes_to_out, allocate = call
        if copied is not None:
            sources = tuple([source.astype(copied, order="C") for source in sources])
        results = outs if writes_to_out else allocate()
        arguments = sources + _PADDING[len(sources)] + results + _PADDING[len(results)]
        if reports:
            arguments += (ended or h.convergence(),)
        try:
            self.handle.run(function, scratch_bytes, fields, *arguments)
        except ValueError as error:
            if getattr(error, "status", None) not in _MISPLACED:
                raise
            # New arrays are aligned, and overlap nothing.
            copies, results = tuple(map(np.array, sources)), allocate()
            given, made = (
                copies if is_split else copies[0],
                results if len(results) > 1 else results[0],
            )
            self.split_transform(name, start, given, made, ended)
        if not outs:
            return results if len(results) > 1 else results[0]
        if results is not outs:
            for result, each in zip(results, outs, strict=True):
                deliver(result, each)
        return out

    def _prepare_split(
        self, name: str, start: int, data: Any, out: Any, key: object
    ) -> tuple[Components, _Call]:
        """The input as arrays, and a call that allocates a tuple."""
        given, made = self.sides[start], self.sides[1 - start]
        arrays = data if type(data) is tuple and given.components > 1 else (data,)
        sources = given.split(data) if arrays is data else (floats(data, given.name),)
        if type(out) is tuple and len(out) != made.components:
            raise ValueError(f"`out` needs {made.components} arrays, not {len(out)}")
        outs = () if out is None else out if type(out) is tuple else (out,)
        count = len(outs) or made.components
        call = self._prepare("sht_split", name, start, sources, outs, count)
        one = call.allocate
        # A loop would take as long as the allocations.
        makers = lambda: (one(),), lambda: (one(), one()), lambda: (one(), one(), one())
        call = call._replace(allocate=makers[count - 1])
        # Arrays that had to be converted are not what the key describes.
        if key is not None and all(map(operator.is_, sources, arrays)):
            remember(self._prepared, key, call)
        return sources, call

    def _prepare(
        self, prefix: str, name: str, start: int, sources: Components, outs: Components, count: int
    ) -> _Call:
        """For a result in `count` arrays, which are the `outs` if the library takes those."""
        given, made = self.sides[start], self.sides[1 - start]
        source, is_split = sources[0], len(sources) > 1
        lead = given.leading(source, is_split)
        shape, dtype = lead + made.tail(count > 1), made.dtype(source.dtype)
        for out in outs:
            check_out(out, shape, dtype)
        fields, own, theirs = math.prod(lead), None, None
        if source.dtype == given.dtype(source.dtype):
            own = self._taken(fields, given.strided(source, is_split))
        if len({out.strides for out in outs}) == 1 and not made.has_gaps:
            theirs = self._taken(fields, made.strided(outs[0], count > 1))
        members = (own or given.packed(is_split)) | (theirs or made.packed(count > 1))
        if prefix == "sht" and any(members.values()):
            prefix = self.prefix
        described = fields if prefix == "sht" else self.described(fields, members)
        sizes = getattr(c, f"{prefix if prefix == 'sht' else self.prefix}_scratch_bytes")
        return _Call(
            function=self.function(prefix, name, SUFFIX[REAL[dtype]]),
            fields=described,
            scratch_bytes=sizes(self.handle.address, described),
            reports=name == "analysis" and prefix != "sht",
            copied=None if own else given.dtype(source.dtype),
            writes_to_out=theirs is not None,
            allocate=partial(np.zeros if made.has_gaps else np.empty, shape, dtype),
        )

    def function(self, prefix: str, name: str, suffix: str) -> Any:
        return getattr(c, f"{prefix}_{name}_{suffix}")

    def described(self, count: int, members: dict[str, int]) -> h.sht_fields:
        """C's description of so many fields, with these `members` for their strides."""
        fields = h.sht_fields.from_buffer_copy(self.fields)
        assign(fields, members | {"count": count})
        return fields

    def _taken(self, count: int, members: dict[str, int] | None) -> dict[str, int] | None:
        """The `members` for one side, if the library accepts those strides."""
        try:
            getattr(c, f"{self.prefix}_lengths")(
                self.handle.address, self.described(count, members or {})
            )
        except ValueError:
            return None
        return members
