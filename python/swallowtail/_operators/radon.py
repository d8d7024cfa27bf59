"""Radon transforms of seismic gathers."""

import math
from typing import Any, NamedTuple, TypedDict

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._operators.base import EitherPrecision
from swallowtail._support.arrays import (
    F32,
    F64,
    REAL,
    SUFFIX,
    TYPE_CODE,
    deliver,
    dense,
    floats,
    leading,
    one_of,
    target,
    vector,
)
from swallowtail._support.hints import Array, Unpack
from swallowtail._support.options import keywords, query, report
from swallowtail._support.options import options as c_options
from swallowtail.choices import Inversion, Moveout, RadonMethod, Simd
from swallowtail.reports import Convergence, RadonInfo

# Slownesses count as evenly spaced within so many roundings of the largest.
_ROUNDINGS = 16


class InversionOptions(TypedDict, total=False):
    """The keywords of `Radon.invert` and `Radon.demultiple`. None means the default."""

    kind: Inversion | None
    """Which panel is sought: "sparse", the default, "least-squares", or for parabolas and
    lines "toeplitz", which solves each frequency by itself and is the fastest.
    """
    iterations: int | None
    """The most iterations of each least-squares solution; by default 20."""
    reweightings: int | None
    """The weighted solutions after the first in a sparse inversion; by default 3."""
    damping: float | None
    """As a multiple of sqrt(traces * rows of the panel); by default 0.01. Noisier data want
    more.
    """
    tolerance: float | None
    """The relative residual or gradient at which a solution ends early; by default 1e-3."""
    keep_mutes: bool | None
    """Whether zeros at either end of a trace are a mute, which is not fitted; by default
    they are.
    """


class Demultipled(NamedTuple):
    """What `Radon.demultiple_with_report` finds."""

    primaries: Array
    panel: Array
    """The whole inversion."""
    reports: list[Convergence]
    """One for each gather, in C order."""


class Radon(EitherPrecision):
    """A plan for the Radon transforms of gathers with one geometry.

    A gather has the shape (traces, samples). A panel has the shape (slownesses, samples), after an
    axis of `apexes` if they are given. As an operator the plan takes a panel to a gather, as in
    PyLops.

    `offsets` has a value for each trace, or two for a 3D gather. `interval` and `start` are in
    seconds. `slownesses` are evenly spaced. The `moveout` is t = sqrt(tau² + p²h²), tau + p h² or
    tau + p h. `tolerance` is the relative l2 error, by default close to rounding, for data within
    `band`, in hertz, whose top may be None. `depth` and `order` are for experts.

    >>> offsets, p = np.arange(0, 1000, 50.0), np.linspace(0, 4e-4, 5)
    >>> plan = swallowtail.Radon(offsets, 200, 0.004, p, moveout="linear")
    >>> panel = np.zeros(plan.input_shape)
    >>> panel[2, 50] = 1
    >>> scanned = plan.scan(plan.model(panel))
    >>> [int(i) for i in np.unravel_index(scanned.argmax(), scanned.shape)]
    [2, 50]
    """

    _family = "radon"
    _products = "model", "scan"

    def __init__(
        self,
        offsets: ArrayLike,
        samples: int,
        interval: float,
        slownesses: ArrayLike,
        *,
        moveout: Moveout = "hyperbolic",
        tolerance: float | None = None,
        band: tuple[float, float | None] | None = None,
        start: float = 0.0,
        apexes: ArrayLike | None = None,
        method: RadonMethod | None = None,
        depth: int | None = None,
        order: int | None = None,
        dtype: DTypeLike | None = None,
        simd: Simd | None = None,
    ) -> None:
        along, across = dense(offsets, F64, "offsets"), None
        if along.ndim == 2 and along.shape[1] == 2:
            along, across = along.T.copy()
        along, p = vector(along, "offsets"), _evenly_spaced(slownesses)
        shifts = None if apexes is None else vector(apexes, "apexes")
        own, (low, high) = one_of(dtype, [F64, F32]), (None, None) if band is None else band
        wanted = c_options(
            h.radon_options,
            offsets=along,
            cross_offsets=across,
            traces=len(along),
            apexes=shifts,
            apexes_len=None if shifts is None else len(shifts),
            samples=samples,
            interval=interval,
            start=start,
            slownesses=len(p),
            min_slowness=p[0],
            max_slowness=p[-1],
            moveout=moveout,
            tolerance=tolerance,
            min_frequency=low,
            max_frequency=high,
            method=method,
            depth=depth,
            order=order,
            data_type=TYPE_CODE[own],
            simd=simd,
        )
        self._create(wanted)
        rows = (len(p),) if shifts is None else (max(len(shifts), 1), len(p))
        self._span(own, (len(along), wanted.samples), (*rows, wanted.samples))

    def scan(self, gather: ArrayLike, *, out: Array | None = None) -> Array:
        """Sums each gather along every curve, with no weights. It is `apply_adjoint`."""
        return self._product(1, floats(gather, "gather"), out)

    def model(self, panel: ArrayLike, *, out: Array | None = None) -> Array:
        """Spreads each panel along its curves into a gather. It is `apply`."""
        return self._product(0, floats(panel, "panel"), out)

    def invert(
        self, gather: ArrayLike, *, out: Array | None = None, **options: Unpack[InversionOptions]
    ) -> Array:
        """A panel from which `model` gives back the gather, as nearly as so many iterations
        come.
        """
        return self.invert_with_report(gather, out=out, **options)[0]

    def invert_with_report(
        self, gather: ArrayLike, *, out: Array | None = None, **options: Unpack[InversionOptions]
    ) -> tuple[Array, list[Convergence]]:
        """As `invert`, with the iterations and the residual of each gather."""
        (panel,), reports = self._solve("invert", gather, out, keywords(options, InversionOptions))
        return panel, reports

    def demultiple(
        self,
        gather: ArrayLike,
        min_slowness: ArrayLike,
        max_slowness: float = math.inf,
        start: float = -math.inf,
        *,
        taper: float = 0.0,
        out: Array | None = None,
        **options: Unpack[InversionOptions],
    ) -> Array:
        """The gather less its multiples: the events between two slownesses, from the time `start`
        on.

        `min_slowness` is the cut: a number, or knots (tau, p) with rising tau, between which it is
        linear. `taper` is the width in p, centred on the cut, of a raised cosine.
        """
        return self.demultiple_with_report(
            gather, min_slowness, max_slowness, start, taper=taper, out=out, **options
        ).primaries

    def demultiple_with_report(
        self,
        gather: ArrayLike,
        min_slowness: ArrayLike,
        max_slowness: float = math.inf,
        start: float = -math.inf,
        *,
        taper: float = 0.0,
        out: Array | None = None,
        **options: Unpack[InversionOptions],
    ) -> Demultipled:
        """As `demultiple`, with the panel and how its inversion ended."""
        settings = keywords(options, InversionOptions) | {"multiples_start": start}
        settings |= {"multiples_max_slowness": max_slowness, "multiples_taper": taper}
        settings |= _cut(min_slowness)
        (primaries, panel), reports = self._solve("demultiple", gather, out, settings)
        return Demultipled(primaries, panel, reports)

    def _solve(
        self, name: str, gather: ArrayLike, out: Array | None, settings: dict[str, Any]
    ) -> tuple[list[Array], list[Convergence]]:
        source = floats(gather, "gather")
        plan = self._for(source)
        source = dense(source, plan.dtype, "gather")
        lead = leading(source, self.output_shape, "gather")
        first, *rest = (
            [self.input_shape] if name == "invert" else [self.output_shape, self.input_shape]
        )
        results = [target(out, lead + first, plan.dtype, source)]
        results += [np.empty(lead + shape, plan.dtype) for shape in rest]
        wanted, ended, reports = (
            c_options(h.radon_inversion_options, **settings),
            h.convergence(),
            [],
        )
        scratch_bytes = c.radon_inversion_scratch_bytes(plan._handle.address, wanted)
        function = self._function(f"{name}_{SUFFIX[plan.dtype]}")
        for place in np.ndindex(lead):
            arrays = [array[place] for array in (source, *results)]
            plan._handle.run(function, scratch_bytes, wanted, *arrays, ended)
            reports.append(report(Convergence, ended))
        return [deliver(results[0], out), *results[1:]], reports

    @property
    def summary(self) -> RadonInfo:
        """The method that the plan chose, and its accuracy."""
        return query(RadonInfo, h.radon_info, c.radon_summary, self._handle.address)

    @staticmethod
    def signal_band(traces: ArrayLike, interval: float, tolerance: float) -> tuple[float, float]:
        """The `band` in hertz that these traces need at a `tolerance`. Their last axis is time.

        >>> t = 0.004 * np.arange(-250, 250)
        >>> trace = np.exp(-((10 * t) ** 2)) * np.cos(200 * t)
        >>> low, high = swallowtail.Radon.signal_band(trace, 0.004, 1e-2)
        >>> low < 200 / (2 * np.pi) < high < 60
        True
        """
        source = floats(traces, "traces")
        source = dense(np.atleast_1d(source), REAL[source.dtype], "traces")
        wanted = c_options(
            h.radon_options, samples=source.shape[-1], interval=interval, tolerance=tolerance
        )
        band, scratch = (
            np.empty(2),
            np.empty(c.radon_band_scratch_bytes(wanted, TYPE_CODE[source.dtype]), np.uint8),
        )
        function = getattr(c, f"radon_signal_band_{SUFFIX[source.dtype]}")
        function(wanted, math.prod(source.shape[:-1]), source, band, scratch)
        return float(band[0]), float(band[1])


def _cut(min_slowness: ArrayLike) -> dict[str, object]:
    if not np.ndim(min_slowness):
        return {"multiples_min_slowness": min_slowness}
    knots = dense(min_slowness, F64, "min_slowness")
    if knots.shape[1:] != (2,) or not len(knots):
        raise ValueError(
            f"`min_slowness` has the shape {knots.shape}, but must be a number, or pairs (tau, p)"
        )
    return {"multiples_cut": knots, "multiples_cut_knots": len(knots)}


def _evenly_spaced(slownesses: ArrayLike) -> Array:
    given = np.atleast_1d(floats(slownesses, "slownesses"))
    p = vector(given, "slownesses")
    if not len(p):
        raise ValueError("`slownesses` is empty")
    if (
        np.abs(p - np.linspace(p[0], p[-1], len(p))).max()
        > _ROUNDINGS * np.finfo(given.dtype).eps * np.abs(p).max()
    ):
        raise ValueError("`slownesses` must be evenly spaced")
    return p
