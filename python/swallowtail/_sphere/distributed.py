"""One transform across the ranks of an MPI communicator."""

from collections.abc import Callable
from typing import Any, Protocol

import numpy as np

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._sphere.calls import Calls
from swallowtail._sphere.fields import Fields
from swallowtail._sphere.options import FieldOptions, ShtOptions, field_options, plan_options
from swallowtail._sphere.plan import Rings, listed_rings
from swallowtail._sphere.sides import Extents
from swallowtail._support.arrays import check_out, deliver
from swallowtail._support.hints import Indices, Self, Unpack
from swallowtail._support.options import options as c_options
from swallowtail._support.plans import Handle
from swallowtail.choices import FieldKind


class Communicator(Protocol):
    """What is needed of mpi4py's `Comm`."""

    def py2f(self) -> int: ...


class _CollectiveCalls(Calls):
    prefix = "mpi_sht"

    def function(self, prefix: str, name: str, suffix: str) -> Callable[..., None]:
        transform = super().function(prefix, name, suffix)

        def call(plan: int, fields: h.sht_fields, source: Any, result: Any, *rest: Any) -> None:
            self._has_joined = True
            transform(plan, fields, source, result, rest[-1])
            # C gives no report. It allows iterations only where the grid is exact.
            for ended in rest[:-1]:
                ended.converged, ended.residual = bool(fields.iterations), np.nan

        return call

    def split_transform(self, *_: Any) -> Any:
        raise NotImplementedError("a distributed plan takes its components in one array")

    def transform(
        self, name: str, start: int, data: Any, out: Any, ended: h.convergence | None = None
    ) -> Any:
        self._has_joined = False
        try:
            # An `out` that the library refused on one rank could not be replaced on that rank
            # alone.
            result = super().transform(name, start, data, None, ended)
        except Exception:
            # The other ranks would wait for this one for ever.
            if not self._has_joined and self.handle.address:
                c.mpi_sht_withdraw(self.handle.address, h.ERROR_INVALID_ARGUMENT)
            raise
        if out is not None:
            check_out(out, result.shape, result.dtype)
        return deliver(result, out)


class DistributedSht:
    """This rank's part of a spherical harmonic plan on an mpi4py communicator.

    It needs a package that was built with MPI; see docs/python.md. Making it, each transform and
    `close` are collective, and one thread at a time may call them. The keywords are those of `Sht`,
    without `progress`.

    A rank holds the coefficients of its `orders`, each from degree m to lmax, and the points of its
    rings, each along one axis. An error on one rank is raised on all.
    """

    def __init__(self, comm: Communicator, lmax: int, **options: Unpack[ShtOptions]) -> None:
        if options.get("progress") is not None:
            raise TypeError("a distributed plan takes no `progress`")
        address = c.mpi_sht_create_f(plan_options(lmax, options), comm.py2f())
        # Destroying is collective, so it is not left to the garbage collector.
        self._handle = Handle(address, None)
        orders, rings = (np.empty(count, np.uint32) for count in c.mpi_sht_counts(address))
        c.mpi_sht_orders(address, orders)
        c.mpi_sht_ring_numbers(address, rings)
        reals, points = c.mpi_sht_lengths(address, c_options(h.sht_fields))
        self._extents = Extents(lmax, len(orders), reals // 2, len(rings), (points,), False)
        self.lmax: int = lmax
        self.orders: Indices = orders.astype(np.intp)
        """This rank's orders m, rising."""
        self.ring_numbers: Indices = rings.astype(np.intp)
        """Where this rank's rings lie among those of the whole grid."""
        self.stored_bytes: int = c.mpi_sht_stored_bytes(address)

    def fields(self, kind: FieldKind = "scalar", **options: Unpack[FieldOptions]) -> Fields:
        """The transforms of this rank's arrays, as for `Sht.fields`. They do not iterate or
        convert.
        """
        return Fields(_CollectiveCalls(self._handle, self._extents, field_options(kind, options)))

    def rings(self) -> Rings:
        """This rank's rings."""
        return listed_rings(c.mpi_sht_rings, self._handle.address, len(self.ring_numbers))

    def close(self) -> None:
        """Frees the plan, as leaving a `with` block does."""
        address, self._handle.address = self._handle.address, 0
        c.mpi_sht_destroy(address)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
