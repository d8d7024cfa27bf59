"""What all plans share: their memory, their scratch, and how they are saved and pickled."""

import copy
import math
import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar, TypeVar

import numpy as np

import swallowtail
from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import deliver, leading, target
from swallowtail._support.hints import Array, Dtype, PathLike, Progress, Self, Shape
from swallowtail._support.jobs import Job, view
from swallowtail._support.options import options
from swallowtail.choices import Simd

T = TypeVar("T")

BYTE: Dtype = np.dtype(np.uint8)
# The most layouts of data for which a plan remembers the preparation of a call.
MOST_REMEMBERED = 256
# The alignment of an image, in bytes: a cache line.
_IMAGE_ALIGNMENT = 64


class Handle:
    """Owns a plan of the C library, and scratch for as many calls as have run at once."""

    __slots__ = ("_destroy", "_spare", "address", "borrowed")

    def __init__(self, address: int, destroy: Callable[[int], None] | None) -> None:
        self.address, self._destroy = address, destroy
        self._spare: list[Array] = []
        # Whatever the plan points to.
        self.borrowed: object = None

    def __del__(self) -> None:
        if self._destroy is not None:
            self._destroy(self.address)

    def run(self, function: Callable[..., T], scratch_bytes: int, *arguments: object) -> T:
        """Calls a function whose first argument is the plan, and whose last is scratch."""
        spare = self._spare
        try:
            scratch = spare.pop()
            if len(scratch) < scratch_bytes:
                del scratch
                scratch = np.empty(scratch_bytes, BYTE)
        except IndexError:
            scratch = np.empty(scratch_bytes, BYTE)
        try:
            return function(self.address, *arguments, scratch)
        finally:
            spare.append(scratch)


def remember(cache: dict[Any, T], key: object, value: T) -> T:
    if len(cache) >= MOST_REMEMBERED:
        cache.clear()
    cache[key] = value
    return value


class Plan:
    """A plan of one family of the C library. Threads may share it."""

    # The word after `swt_` in the names of the family's functions.
    _family: ClassVar[str]

    def _function(self, name: str) -> Any:
        return getattr(c, f"{self._family}_{name}")

    def _adopt(self, address: int) -> None:
        self._handle = Handle(address, self._function("destroy"))
        self._scratch_sizes: dict[int, int] = {}
        self._describe()

    def _describe(self) -> None:
        """Sets the attributes that follow from the new plan."""

    def _create(self, wanted: h.Struct, progress: Progress | None = None) -> None:
        """Builds the plan, which Ctrl-C or an exception in `progress` cancels."""
        job = Job()
        if hasattr(wanted, "progress"):
            wanted.progress = job.progress(progress)
        job.run(lambda: self._adopt(self._function("create")(wanted)))

    def _scratch_bytes(self, fields: int) -> int:
        size = self._scratch_sizes.get(fields)
        if size is None:
            found = self._function("scratch_bytes")(self._handle.address, fields)
            size = remember(self._scratch_sizes, fields, found)
        return size

    def _batch(
        self,
        function: Callable[..., None],
        source: Array,
        name: str,
        shapes: tuple[Shape, Shape],
        dtype: Dtype,
        out: Array | None,
    ) -> Array:
        """Takes each field of a dense `source` from the first of the `shapes` to the second."""
        lead = leading(source, shapes[0], name)
        fields = math.prod(lead)
        result = target(out, lead + shapes[1], dtype, source)
        self._handle.run(function, self._scratch_bytes(fields), fields, source, result)
        return deliver(result, out)

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, _: object) -> Self:
        return self


def recipe(
    kind: type, maker: str | None, *arguments: object, **settings: object
) -> tuple[Any, ...]:
    """What `__reduce__` returns for an object that the class, or its method `maker`, makes again.

    It names none of the package's private modules, which may move while pickles last.
    """
    is_own = kind.__module__.startswith("swallowtail.") and kind.__name__ in swallowtail.__all__
    return swallowtail._restore, (kind.__name__ if is_own else kind, maker, arguments, settings)


def snapshot(value: T) -> T:
    """An argument as it is now, whatever the caller does to it later."""
    return value if callable(value) else copy.deepcopy(value)


class Rebuilt(Plan):
    """A plan that has no file format. Its pickle holds its arguments, and builds it again."""

    _arguments: tuple[tuple[Any, ...], dict[str, Any]]

    def __new__(cls, *arguments: Any, **settings: Any) -> Self:
        plan = super().__new__(cls)
        kept = {name: snapshot(value) for name, value in settings.items() if name != "progress"}
        plan._arguments = tuple(map(snapshot, arguments)), kept
        return plan

    def __reduce__(self) -> tuple[Any, ...]:
        return recipe(type(self), None, *self._arguments[0], **self._arguments[1])


class Saved(Plan):
    """A plan that has a file format. Its pickle holds the same bytes."""

    # The options with which a pickle opens.
    _running: dict[str, Any]

    def save(self, path: PathLike) -> None:
        """Writes the plan to a file, whole or not at all. C, Fortran and the command read
        it too.
        """
        self._function("save")(self._handle.address, os.fsencode(path))

    @classmethod
    def load(cls, path: PathLike, *, threads: int | None = None, simd: Simd | None = None) -> Self:
        """Reads and validates a saved plan, to run on so many `threads` and this
        instruction set.
        """
        return cls._open("load", os.fsencode(path), threads, simd)

    @classmethod
    def _open(cls, maker: str, source: object, threads: int | None, simd: Simd | None) -> Self:
        plan = cls.__new__(cls)
        plan._running = {"threads": threads, "simd": simd}
        plan._adopt(plan._function(maker)(source, options(h.open_options, **plan._running)))
        plan._handle.borrowed = source
        return plan

    def _to_bytes(self) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            self.save(Path(folder, "plan"))
            return Path(folder, "plan").read_bytes()

    @classmethod
    def _from_bytes(cls, saved: bytes, **running: Any) -> Self:
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "plan").write_bytes(saved)
            return cls.load(Path(folder, "plan"), **running)

    def __reduce__(self) -> tuple[Any, ...]:
        return recipe(type(self), "_from_bytes", self._to_bytes(), **self._running)


class Imaged(Saved):
    """A saved plan that runs from the very bytes of its file."""

    @property
    def stored_bytes(self) -> int:
        """The bytes that the plan stores."""
        return int(self._function("stored_bytes")(self._handle.address))

    def _to_bytes(self) -> bytes:
        pointer, size = self._function("image")(self._handle.address)
        return view(pointer, (size,), BYTE).tobytes()

    @classmethod
    def _from_bytes(cls, saved: bytes, **running: Any) -> Self:
        memory = np.empty(len(saved) + _IMAGE_ALIGNMENT, BYTE)
        image = memory[-memory.ctypes.data % _IMAGE_ALIGNMENT :][: len(saved)]
        image[:] = np.frombuffer(saved, BYTE)
        return cls._open("create_from_image", image, **running)
