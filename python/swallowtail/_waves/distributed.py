"""One Helmholtz problem across the ranks of an MPI communicator."""

import contextlib
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._sphere.distributed import Communicator
from swallowtail._support.hints import Array, Self, Shape, Unpack
from swallowtail._support.options import options as c_options
from swallowtail._support.options import query
from swallowtail._support.plans import Handle
from swallowtail._waves.helmholtz import (
    HelmholtzOptions,
    HelmholtzSolution,
    SolveCall,
    helmholtz_options,
)
from swallowtail.reports import HelmholtzInfo


class DistributedHelmholtz:
    """This rank's part of a `Helmholtz` plan on an mpi4py communicator.

    It needs a package that was built with MPI; see docs/python.md. Making it, each solve and
    `close` are collective, and one thread at a time may call them. The keywords are those of
    `Helmholtz`, without `progress`, and the method is "sweep" or "additive-ddm".

    Each rank gives its own block of the medium, the sources and the fields. Joined along the first
    axis in the order of the ranks, the blocks make the grid. An error on one rank is raised on all.
    """

    grid_shape: Shape
    """Of this rank's block."""

    def __init__(
        self,
        comm: Communicator,
        speed: ArrayLike,
        spacing: float | Sequence[float],
        omega: float,
        **options: Unpack[HelmholtzOptions],
    ) -> None:
        try:
            if options.get("progress") is not None:
                raise TypeError("a distributed plan takes no `progress`")
            self.grid_shape, wanted = helmholtz_options(speed, spacing, omega, options)
        except Exception:
            # The other ranks would wait for this one for ever. Empty options release them.
            with contextlib.suppress(Exception):
                c.mpi_helmholtz_create_f(c_options(h.helmholtz_options), comm.py2f())
            raise
        # Destroying is collective, so it is not left to the garbage collector.
        self._handle = Handle(c.mpi_helmholtz_create_f(wanted, comm.py2f()), None)

    @property
    def summary(self) -> HelmholtzInfo:
        """The method and this rank's sizes, and a bound on the whole grid's error of phase."""
        return query(HelmholtzInfo, h.helmholtz_info, c.mpi_helmholtz_summary, self._handle.address)

    def solve(self, f: ArrayLike, *, out: Array | None = None) -> Array:
        """The field of each source. It raises `ConvergenceError` unless all meet the tolerance."""
        return self._solve(f, out, True).u

    def solve_with_report(self, f: ArrayLike, *, out: Array | None = None) -> HelmholtzSolution:
        """As `solve`, with reports in place of that error."""
        return self._solve(f, out, False)

    def _solve(self, f: ArrayLike, out: Array | None, is_strict: bool) -> HelmholtzSolution:
        address = self._handle.address
        try:
            call = SolveCall(f, "f", self.grid_shape, out, is_strict)
            scratch = np.empty(c.mpi_helmholtz_scratch_bytes(address, call.fields), np.uint8)
        except Exception:
            if address:
                with contextlib.suppress(ValueError):
                    c.mpi_helmholtz_withdraw(address, h.ERROR_INVALID_ARGUMENT)
            raise
        solve: Callable[..., None] = c.mpi_helmholtz_solve_c64
        return call.run(lambda *arguments: solve(address, *arguments, scratch))

    def close(self) -> None:
        """Frees the plan, as leaving a `with` block does."""
        address, self._handle.address = self._handle.address, 0
        c.mpi_helmholtz_destroy(address)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
