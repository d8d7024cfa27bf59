"""Calls that call back into Python, or take long enough to be interrupted.

Python raises KeyboardInterrupt in the main thread alone, and only between its own instructions. So
the main thread hands such a call to another and waits. An exception, there or in a callback, makes
every later callback fail, which stops the library.
"""

import contextvars
import ctypes
import sys
import threading
from collections.abc import Callable
from typing import Any, Literal, TypeVar

import numpy as np

from swallowtail import _header as h
from swallowtail._support.arrays import has_masked
from swallowtail._support.hints import Array, Dtype, Progress, Shape

T = TypeVar("T")

# On Windows an untimed wait cannot be interrupted.
_WAIT_SECONDS = 0.1
# Neither 0 nor a kind of tile.
_FAILURE = -1
# One type for any length, since ctypes is slow to make another. Only the start is ever touched.
_Memory = ctypes.c_char * sys.maxsize
_running = threading.local()


class Job:
    """One call of the library, with its callbacks."""

    def __init__(self) -> None:
        self._error: BaseException | None = None
        # Such as NumPy's error state, for the threads that run callbacks.
        self._context = contextvars.copy_context()
        self._kept: list[object] = []

    def keep(self, owner: object) -> None:
        """Keeps memory that the library reads alive until the call ends."""
        self._kept.append(owner)

    def callback(self, prototype: Any, function: Callable[..., int | None]) -> int:
        """The address of a C function that lasts through `run`. `function` is not given `user`."""
        pointer = prototype(lambda _user, *arguments: self._guard(function, arguments))
        self.keep(pointer)
        return address(pointer)

    def progress(self, listener: Progress | None) -> int:
        """The option `progress`, through which an interrupt reaches the build."""

        def tell(done: float) -> None:
            if listener is not None:
                listener(done)

        return self.callback(h.progress, tell)

    def run(self, call: Callable[[], T]) -> T:
        """The result of `call`, unless it, a callback or an interrupt raises."""
        results: list[T] = []
        finished = threading.Event()

        def work() -> None:
            outer, _running.job = getattr(_running, "job", None), self
            try:
                results.append(call())
            except BaseException as error:
                self._fail(error)
            finally:
                _running.job = outer
                self._kept.clear()
                finished.set()

        if threading.current_thread() is threading.main_thread():
            self._await(threading.Thread(target=work, name="swallowtail", daemon=True), finished)
        else:
            work()
        if self._error is not None:
            raise self._error
        return results.pop()

    def _await(self, thread: threading.Thread, finished: threading.Event) -> None:
        try:
            thread.start()
            _wait(finished)
        except BaseException as interrupt:
            self._error = interrupt
            # A second interrupt ends this wait, and leaves the thread to finish by itself.
            if thread.is_alive():
                _wait(finished)

    def _fail(self, error: BaseException) -> None:
        if self._error is None:
            self._error = error

    def _guard(self, function: Callable[..., int | None], arguments: tuple[Any, ...]) -> int:
        if self._error is None:
            try:
                return self._context.copy().run(function, *arguments) or 0
            except BaseException as error:
                self._fail(error)
        return _FAILURE


def _wait(event: threading.Event) -> None:
    while not event.wait(_WAIT_SECONDS):
        pass


def lasting_callback(prototype: Any, function: Callable[..., None]) -> Any:
    """A C function for a plan to keep. Each call belongs to the job that its thread is running."""
    return prototype(lambda _user, *arguments: _running.job._guard(function, arguments))


def address(callback: Any) -> int:
    return ctypes.cast(callback, ctypes.c_void_p).value or 0


def view(pointer: int | None, shape: Shape, dtype: Dtype, order: Literal["C", "F"] = "C") -> Array:
    """The library's memory, which lasts only as long as the callback. Users get copies."""
    memory: Any = _Memory.from_address(pointer or 0)
    return np.ndarray(shape, dtype, memory, order=order)


def store(
    pointer: int, shape: Shape, dtype: Dtype, values: Any, name: str, order: Literal["C", "F"] = "C"
) -> None:
    """Writes what the user's function `name` returned, which may be broadcast to `shape`."""
    array = np.asarray(values)
    if array is not values and has_masked(values):
        raise ValueError(f"`{name}` returned masked values")
    if array.dtype.kind not in ("biufc" if dtype.kind == "c" else "biuf"):
        raise TypeError(f"`{name}` returned {array.dtype}, where {dtype} is needed")
    if array.shape != shape and array.ndim:
        pairs = zip(array.shape, shape, strict=False)
        if array.ndim != len(shape) or any(own not in (1, wanted) for own, wanted in pairs):
            raise ValueError(f"`{name}` returned the shape {array.shape}, where {shape} is needed")
    view(pointer, shape, dtype, order)[...] = array
