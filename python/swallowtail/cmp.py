"""Common-midpoint gathers: velocity analysis by semblance, normal moveout and stack.

A gather has the shape (traces, samples), and leading axes count gathers with the same offsets.
Results have the gather's precision. Times are in seconds, and velocities in the offsets' unit per
second.

>>> offsets, t = np.arange(0, 1500, 50.0), 0.004 * np.arange(400)
>>> gather = np.exp(-((60 * (t - np.hypot(1, offsets[:, None] / 2000))) ** 2))
>>> trials = np.arange(1500, 2600, 100.0)
>>> float(trials[swallowtail.cmp.semblance(gather, offsets, 0.004, trials)[:, 250].argmax()])
2000.0
>>> trace = swallowtail.cmp.stack(swallowtail.cmp.nmo(gather, offsets, 0.004, 2000))
>>> int(trace.argmax()), round(float(trace.max()), 3)
(250, 1.0)
"""

from typing import Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import (
    F64,
    REAL,
    SUFFIX,
    TYPE_CODE,
    deliver,
    dense,
    floats,
    target,
    vector,
)
from swallowtail._support.hints import Array, Unpack
from swallowtail._support.options import keywords
from swallowtail._support.options import options as c_options
from swallowtail.choices import Simd

__all__ = ["MoveoutOptions", "inverse_nmo", "nmo", "semblance", "stack", "velocity_function"]


class MoveoutOptions(TypedDict, total=False):
    """The keywords of `semblance`, `nmo` and `inverse_nmo`. None means the default."""

    start: float | None
    """The time of the first sample; by default 0."""
    stretch_mute: float | None
    """Samples that moveout stretches by a greater factor are muted; by default 1.5. With
    `math.inf`, none is.
    """
    keep_mutes: bool | None
    """Whether zeros at either end of a trace are a mute, and not data; by default they are."""
    simd: Simd | None
    """The instruction set; by default the best."""


def velocity_function(
    picks: ArrayLike, cdp: ArrayLike, samples: int, interval: float, *, start: float = 0.0
) -> Array:
    """The velocity of each sample at each `cdp`, from rows of (CDP, time, velocity) in any order.

    It is linear in time and between CDPs, and constant past the first pick and the last.

    >>> picks = [(10, 1.0, 1500), (10, 3.0, 2500), (30, 0.0, 1700)]
    >>> swallowtail.cmp.velocity_function(picks, [10, 20], 4, 1.0)
    array([[1500., 1500., 2000., 2500.],
           [1600., 1600., 1850., 2100.]])
    """
    rows, places = dense(picks, F64, "picks"), dense(cdp, F64, "cdp")
    if rows.ndim != 2 or rows.shape[1] != 3:
        raise ValueError(f"`picks` has the shape {rows.shape}, but the call needs (picks, 3)")
    rows = np.ascontiguousarray(np.unique(rows, axis=0))
    wanted = c_options(h.cmp_options, samples=samples, interval=interval, start=start)
    velocities = np.empty((*places.shape, wanted.samples))
    for place in np.ndindex(places.shape):
        c.cmp_velocity_function_f64(wanted, rows, float(places[place]), velocities[place])
    return velocities


def semblance(
    gather: ArrayLike,
    offsets: ArrayLike,
    interval: float,
    velocities: ArrayLike,
    *,
    window: float | None = None,
    min_fold: int | None = None,
    out: Array | None = None,
    **options: Unpack[MoveoutOptions],
) -> Array:
    """The velocity spectrum, from 0 to 1, with a row for each of the trial `velocities`.

    It is measured over a `window` of 0.04 s by default. A fold below `min_fold`, by default 4,
    counts as that.
    """
    source, trials = _gathers(gather), vector(velocities, "velocities")
    settings = keywords(options, MoveoutOptions) | {"window": window, "min_fold": min_fold}
    wanted = _describe(source, offsets, interval, settings)
    return _along_curves("semblance", wanted, source, trials, len(trials), out)


def nmo(
    gather: ArrayLike,
    offsets: ArrayLike,
    interval: float,
    velocities: ArrayLike,
    *,
    taper: float | None = None,
    out: Array | None = None,
    **options: Unpack[MoveoutOptions],
) -> Array:
    """The gather corrected for normal moveout. Muted samples are exactly zero.

    `velocities` is one number, one for each sample, or that for each gather. After its stretch mute
    a trace rises over `taper` seconds, by default 0.
    """
    settings = keywords(options, MoveoutOptions) | {"taper": taper}
    return _move("nmo", gather, offsets, interval, velocities, settings, out)


def inverse_nmo(
    gather: ArrayLike,
    offsets: ArrayLike,
    interval: float,
    velocities: ArrayLike,
    *,
    out: Array | None = None,
    **options: Unpack[MoveoutOptions],
) -> Array:
    """Undoes `nmo` with the same arguments. Times that the stretch mute left out are zero."""
    settings = keywords(options, MoveoutOptions)
    return _move("inverse_nmo", gather, offsets, interval, velocities, settings, out)


def stack(
    gather: ArrayLike,
    *,
    fold_power: float | None = None,
    keep_mutes: bool | None = None,
    out: Array | None = None,
) -> Array:
    """The sum of each gather's traces over its fold, or over a `fold_power` of it from 0 to 1.

    Exact zeros are muted samples, which add nothing to the fold, unless `keep_mutes` is False.

    >>> swallowtail.cmp.stack([[0, 1, 2], [0, 0, 4]])
    array([0., 1., 3.])
    """
    source = _gathers(gather)
    *lead, traces, samples = source.shape
    wanted = c_options(
        h.cmp_options, traces=traces, samples=samples, fold_power=fold_power, keep_mutes=keep_mutes
    )
    result = target(out, (*lead, samples), source.dtype, source)
    for place in np.ndindex(*lead):
        getattr(c, f"cmp_stack_{SUFFIX[source.dtype]}")(wanted, source[place], result[place])
    return deliver(result, out)


def _gathers(gather: ArrayLike) -> Array:
    source = floats(gather, "gather")
    if source.ndim < 2:
        raise ValueError(
            f"`gather` has the shape {source.shape}, but the call needs (..., traces, samples)"
        )
    source = dense(source, REAL[source.dtype], "gather")
    # The library checks one gather at a time, when `out` would hold the results of those before.
    if source.ndim > 2 and not np.isfinite(source).all():
        place = ", ".join(map(str, np.argwhere(~np.isfinite(source))[0]))
        raise ValueError(f"every sample must be finite; gather[{place}] is not")
    return source


def _describe(
    source: Array, offsets: ArrayLike, interval: float, settings: dict[str, Any]
) -> h.cmp_options:
    along, (traces, samples) = vector(offsets, "offsets"), source.shape[-2:]
    if len(along) != traces:
        raise ValueError(f"there are {len(along)} `offsets`, but a gather has {traces} traces")
    return c_options(
        h.cmp_options, offsets=along, traces=traces, samples=samples, interval=interval, **settings
    )


def _move(
    name: str,
    gather: ArrayLike,
    offsets: ArrayLike,
    interval: float,
    velocities: ArrayLike,
    settings: dict[str, Any],
    out: Array | None,
) -> Array:
    source, given = _gathers(gather), dense(velocities, F64, "velocities")
    *lead, traces, samples = source.shape
    shapes = dict.fromkeys([(), (samples,), (*lead, samples)])
    if given.shape not in shapes:
        needed = " or ".join(map(str, shapes))
        raise ValueError(f"`velocities` has the shape {given.shape}, but the call needs {needed}")
    if given.ndim > 1 and not (np.isfinite(given) & (given > 0)).all():
        raise ValueError("every velocity must be positive and finite")
    wanted = _describe(source, offsets, interval, settings)
    rows = np.full(samples, given) if given.ndim == 0 else given
    return _along_curves(name, wanted, source, rows, traces, out)


def _along_curves(
    name: str, wanted: h.cmp_options, source: Array, velocities: Array, rows: int, out: Array | None
) -> Array:
    """Makes so many `rows` of each gather. `velocities` with several axes has a row for each."""
    lead = source.shape[:-2]
    scratch = np.empty(c.cmp_scratch_bytes(wanted, TYPE_CODE[source.dtype]), np.uint8)
    result = target(out, (*lead, rows, wanted.samples), source.dtype, source, velocities)
    function = getattr(c, f"cmp_{name}_{SUFFIX[source.dtype]}")
    for place in np.ndindex(lead):
        own = velocities[place] if velocities.ndim > 1 else velocities
        function(wanted, own, source[place], result[place], scratch)
    return deliver(result, out)
