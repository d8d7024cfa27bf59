"""Solves that write their best iterate even if they do not converge."""

from collections.abc import Callable

from swallowtail._errors import ConvergenceError


def attempt(solve: Callable[[], None], is_strict: bool) -> None:
    """Unless it `is_strict`, it leaves it to the solve's report to tell of a failure to
    converge.
    """
    try:
        solve()
    except ConvergenceError:
        if is_strict:
            raise
