"""The library's statuses as exceptions. The extension module calls `refusal`."""

import errno
from typing import Any

from swallowtail import _header as h


class ConvergenceError(RuntimeError):
    """A solve ended above its tolerance. The `_with_report` form of the call gives its best
    iterate.
    """


class ConvergenceWarning(UserWarning):
    """A result is returned, but an iteration behind it has not converged."""


# Any other status is a ValueError.
_CLASSES: dict[int, type[Exception]] = {
    h.ERROR_SIZE_OVERFLOW: OverflowError,
    h.ERROR_UNSUPPORTED: NotImplementedError,
    h.ERROR_BUDGET_EXCEEDED: MemoryError,
    h.ERROR_OUT_OF_MEMORY: MemoryError,
    h.ERROR_THREADS_UNAVAILABLE: RuntimeError,
    h.ERROR_INTERNAL: RuntimeError,
    h.ERROR_CALLBACK_FAILED: RuntimeError,
    h.ERROR_CANCELLED: RuntimeError,
    h.ERROR_MPI: RuntimeError,
    h.ERROR_NOT_CONVERGED: ConvergenceError,
    h.ERROR_IO: OSError,
}
# From these numbers OSError picks its own subclass.
_ERRNOS = {
    h.ERROR_DISK_FULL: errno.ENOSPC,
    h.ERROR_FILE_NOT_FOUND: errno.ENOENT,
    h.ERROR_PERMISSION_DENIED: errno.EACCES,
}


def refusal(status: int, message: bytes) -> Exception:
    """The exception for a status of C, which it keeps as the attribute `status`."""
    text = message.decode(errors="replace")
    error: Any = _CLASSES.get(status, ValueError)(text)
    if status in _ERRNOS:
        error = OSError(_ERRNOS[status], text)
    error.status = status
    return error  # type: ignore[no-any-return]
