"""The transforms of one kind of field."""

import math
import warnings
from collections.abc import Callable
from itertools import combinations
from typing import Any, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._errors import ConvergenceWarning
from swallowtail._sphere.options import FieldOptions
from swallowtail._sphere.sides import Extents, sides
from swallowtail._support.arrays import REAL, SUFFIX, check_out, deliver, dense, floats
from swallowtail._support.hints import Array, Dtype, Shape
from swallowtail._support.options import assign, keywords, options, report
from swallowtail._support.plans import Handle, remember
from swallowtail.choices import FieldKind
from swallowtail.reports import Convergence

# An array for each component.
Components = tuple[Array, ...]


class _Call(NamedTuple):
    """What follows from the layout of a call's arrays."""

    function: Callable[..., None]
    fields: h.sht_fields
    scratch_bytes: int
    # The type to copy the input to, unless the library takes it as it lies.
    copied: Dtype | None
    # Of each array of the result.
    shape: Shape
    dtype: Dtype
    allocate: Callable[[Shape, Dtype], Array]
    writes_to_out: bool


class Fields:
    """A plan's transforms of one kind of field, in one convention. `Sht.fields` makes it.

    Where a field has several components, they lie along the axis before those of one component. Or
    pass a tuple with an array for each, and the result is a tuple too.

    >>> plan = swallowtail.Sht(21)
    >>> theta, _ = plan.coordinates()
    >>> winds = plan.fields("winds", radius=2.0)
    >>> vorticity, divergence = winds.analysis((np.sin(theta), 0 * theta))  # solid rotation
    >>> np.allclose(plan.synthesis(vorticity), np.cos(theta))
    True
    >>> winds.synthesis(np.stack([vorticity, divergence])).shape
    (2, 22, 44)
    """

    # What the names of C's functions start with.
    _prefix = "sht_fields"

    def __init__(
        self, handle: Handle, extents: Extents, kind: FieldKind, given: FieldOptions
    ) -> None:
        self._handle = handle
        self._fields = options(h.sht_fields, kind=kind, **keywords(given, FieldOptions))
        getattr(c, f"{self._prefix}_lengths")(handle.address, self._fields)
        self._sides = sides(extents, self._fields)
        self._calls: dict[object, _Call] = {}
        self.coefficient_shape: Shape = self._sides[0].tail(False)
        """The shape of one field's coefficients, with its components in one array."""
        self.grid_shape: Shape = self._sides[1].tail(False)
        """The shape of one field's grids, likewise."""

    @overload
    def synthesis(self, coeffs: Components, *, out: Components | None = None) -> Components: ...
    @overload
    def synthesis(self, coeffs: ArrayLike, *, out: Array | Components | None = None) -> Array: ...
    def synthesis(self, coeffs: Any, *, out: Any = None) -> Any:
        """Evaluates the series on the grid."""
        return self._transform("synthesis", 0, coeffs, out)

    @overload
    def analysis(self, grid: Components, *, out: Components | None = None) -> Components: ...
    @overload
    def analysis(self, grid: ArrayLike, *, out: Array | Components | None = None) -> Array: ...
    def analysis(self, grid: Any, *, out: Any = None) -> Any:
        """Finds the coefficients. Where the grid has no exact rule it iterates, and may warn."""
        return self._analysis(grid, out)

    def analysis_with_report(
        self, grid: ArrayLike | Components, *, out: Array | Components | None = None
    ) -> tuple[Any, Convergence]:
        """As `analysis`, with how the iteration ended for the worst field in place of a warning."""
        ended = h.convergence()
        return self._transform("analysis", 1, grid, out, ended), report(Convergence, ended)

    @overload
    def adjoint_synthesis(
        self, grid: Components, *, out: Components | None = None
    ) -> Components: ...
    @overload
    def adjoint_synthesis(
        self, grid: ArrayLike, *, out: Array | Components | None = None
    ) -> Array: ...
    def adjoint_synthesis(self, grid: Any, *, out: Any = None) -> Any:
        """Analysis without the weights. In the inner product, complex a_lm with m > 0 count
        twice.
        """
        return self._transform("adjoint_synthesis", 1, grid, out)

    @overload
    def adjoint_analysis(
        self, coeffs: Components, *, out: Components | None = None
    ) -> Components: ...
    @overload
    def adjoint_analysis(
        self, coeffs: ArrayLike, *, out: Array | Components | None = None
    ) -> Array: ...
    def adjoint_analysis(self, coeffs: Any, *, out: Any = None) -> Any:
        """Synthesis, and then the weights. Without an exact rule, `iterations` must be 0."""
        return self._transform("adjoint_analysis", 0, coeffs, out)

    def convert(self, coeffs: ArrayLike, other: "Fields") -> Array:
        """The coefficients of the same grids as `other` has them: in its convention, or its kind.

        >>> plan = swallowtail.Sht(2)
        >>> shtools = plan.fields(
        ...     real_coefficients=True, normalisation="4pi", condon_shortley=False
        ... )
        >>> cilm = plan.fields().convert(plan.analysis(np.full(plan.grid_shape, 5.0)), shtools)
        >>> cilm.shape, round(float(cilm[0, 0, 0]), 12)
        ((2, 3, 3), 5.0)
        """
        if other._handle is not self._handle:
            raise ValueError("`other` must come from the same plan")
        given, made = self._sides[0], other._sides[0]
        source = floats(coeffs, "coeffs")
        lead = given.leading(source, False)
        source = dense(source, given.dtype(source.dtype), "coeffs")
        result = np.zeros(lead + made.tail(False), made.dtype(source.dtype))
        own = self._described(math.prod(lead), given.packed(False))
        wanted = other._described(math.prod(lead), made.packed(False))
        function = getattr(c, f"sht_fields_convert_{SUFFIX[REAL[source.dtype]]}")
        scratch_bytes = c.sht_fields_scratch_bytes(self._handle.address, own)
        self._handle.run(function, scratch_bytes, own, source, wanted, result)
        return result

    def _analysis(self, grid: Any, out: Any) -> Any:
        ended = h.convergence()
        coeffs = self._transform("analysis", 1, grid, out, ended)
        if not ended.converged and self._fields.iterations:
            how = "stalled" if ended.iterations < self._fields.iterations else "has not converged"
            text = f"analysis {how} after {ended.iterations} iterations, at a relative residual of"
            warnings.warn(f"{text} {ended.residual:.2g}", ConvergenceWarning, stacklevel=3)
        return coeffs

    def _transform(self, name: str, start: int, data: Any, out: Any, *tail: object) -> Any:
        """From the side with the index `start` to the other. `tail` is any argument before the
        scratch.
        """
        given = self._sides[start]
        if type(out) is tuple or (type(data) is tuple and given.components > 1):
            return self._split_transform(name, start, data, out, tail)
        source = floats(data, given.name)
        layout = None if out is None else _layout((out,), (source,))
        key = name, source.shape, source.strides, source.dtype, layout
        call = self._calls.get(key)
        if call is None:
            outs = (out,) if layout else ()
            call = remember(self._calls, key, self._prepare(name, start, (source,), outs, 1))
        function, fields, scratch_bytes, copied, shape, dtype, allocate, writes_to_out = call
        if out is not None:
            check_out(out, shape, dtype)
        if copied is not None:
            source = source.astype(copied, order="C")
        result = out if writes_to_out else allocate(shape, dtype)
        self._handle.run(function, scratch_bytes, fields, source, result, *tail)
        return deliver(result, out)

    def _split_transform(self, name: str, start: int, data: Any, out: Any, tail: Any) -> Any:
        given, made = self._sides[start], self._sides[1 - start]
        is_split = type(data) is tuple and given.components > 1
        sources = given.split(data) if is_split else (floats(data, given.name),)
        outs = () if out is None else out if type(out) is tuple else (out,)
        if type(out) is tuple and len(out) != made.components:
            raise ValueError(f"`out` needs {made.components} arrays, not {len(out)}")
        count = len(outs) or made.components
        layout, first = _layout(outs, sources), sources[0]
        key = name, first.shape, first.strides, first.dtype, layout, len(sources), count
        call = self._calls.get(key)
        if call is None:
            call = self._prepare(name, start, sources, outs if layout else (), count, "sht_split")
            remember(self._calls, key, call)
        for each in outs:
            check_out(each, call.shape, call.dtype)
        if call.copied is not None:
            sources = tuple(source.astype(call.copied, order="C") for source in sources)
        results = outs
        if not call.writes_to_out:
            results = tuple([call.allocate(call.shape, call.dtype) for _ in range(count)])
        arrays = (*sources, None, None)[:3] + (*results, None, None)[:3]
        self._handle.run(call.function, call.scratch_bytes, call.fields, *arrays, *tail)
        for result, each in zip(results, outs, strict=False):
            deliver(result, each)
        return out if outs else results if count > 1 else results[0]

    def _prepare(
        self,
        name: str,
        start: int,
        sources: Components,
        outs: Components,
        count: int,
        prefix: str = "",
    ) -> _Call:
        """For a result in `count` arrays, which are the `outs` if there are any and the library
        takes them.
        """
        given, made = self._sides[start], self._sides[1 - start]
        source, is_split = sources[0], len(sources) > 1
        lead = given.leading(source, is_split)
        shape, dtype = lead + made.tail(count > 1), made.dtype(source.dtype)
        fields = math.prod(lead)

        own = self._taken(fields, given.strided(source, is_split))
        if source.dtype != given.dtype(source.dtype):
            own = None
        theirs = None
        if outs and not made.has_gaps:
            check_out(outs[0], shape, dtype)
            theirs = self._taken(fields, made.strided(outs[0], count > 1))
        members = (own or given.packed(is_split)) | (theirs or made.packed(count > 1))
        described = self._described(fields, members)
        return _Call(
            function=self._function(prefix or self._prefix, name, SUFFIX[REAL[dtype]]),
            fields=described,
            scratch_bytes=getattr(c, f"{self._prefix}_scratch_bytes")(
                self._handle.address, described
            ),
            copied=None if own else given.dtype(source.dtype),
            shape=shape,
            dtype=dtype,
            allocate=np.zeros if made.has_gaps else np.empty,
            writes_to_out=theirs is not None,
        )

    def _function(self, prefix: str, name: str, suffix: str) -> Any:
        return getattr(c, f"{prefix}_{name}_{suffix}")

    def _described(self, count: int, members: dict[str, int]) -> h.sht_fields:
        fields = h.sht_fields.from_buffer_copy(self._fields)
        assign(fields, members | {"count": count})
        return fields

    def _taken(self, count: int, members: dict[str, int] | None) -> dict[str, int] | None:
        """The `members` for one side, if the library accepts those strides."""
        try:
            fields = self._described(count, members or {})
            getattr(c, f"{self._prefix}_lengths")(self._handle.address, fields)
        except ValueError:
            return None
        return members

    def __reduce__(self) -> tuple[Any, ...]:
        raise TypeError("pickle the plan, and call its `fields` again")


def _layout(outs: Components, sources: Components) -> tuple[Shape] | None:
    """The strides of the `outs`, if they agree and the library could write there."""
    for out in outs:
        if (
            not isinstance(out, np.ndarray)
            or out.strides != outs[0].strides
            or not out.flags.aligned
        ):
            return None
        for source in sources:
            if np.may_share_memory(out, source):
                return None
    if not outs or (
        len(outs) > 1 and any(np.may_share_memory(*two) for two in combinations(outs, 2))
    ):
        return None
    return (outs[0].strides,)
