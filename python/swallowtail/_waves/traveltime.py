"""First arrivals."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import C64, F64, deliver, dense, leading, target
from swallowtail._support.hints import Array, Reals
from swallowtail._support.options import options, report
from swallowtail._waves.media import extents, medium, property_members
from swallowtail.choices import Attenuation, Simd
from swallowtail.reports import TraveltimeReport


class FirstArrivals(NamedTuple):
    """What `traveltime_with_report` finds. Amplitudes and directions are 0 where they have not
    converged.
    """

    times: Array
    """Complex if there is a `quality`."""
    amplitudes: Reals | None
    """Babich's amplitude, which is 1 at the source."""
    directions: Reals | None
    """The unit vector with which each ray left the source: a table for each axis of the medium."""
    reports: list[TraveltimeReport]
    """For each source in C order, how many points each scheme served."""


def traveltime(
    speed: ArrayLike,
    spacing: float,
    source: ArrayLike,
    *,
    quality: ArrayLike | None = None,
    attenuation: Attenuation | None = None,
    second_order: bool = False,
    simd: Simd | None = None,
    out: Array | None = None,
) -> Array:
    """The time of the first arrival at every point of any positive medium, on two or three axes.

    `source` holds the source's index along each axis, which may be a fraction. Leading axes give
    several. `second_order` leaves out the sweeps of fifth order, which take most of the time in a
    smooth medium.

    With the quality factor `quality`, a number or an array of the speed's shape, the times are
    complex: a wave decays as exp(-ω Im τ). `attenuation` says what it and the speed mean; by
    default the complex slowness is (1 + i/(2Q)) / c.

    >>> times = swallowtail.traveltime(np.full((20, 30), 2.0), 10.0, (0, 0))
    >>> round(float(times[12, 16]), 6)
    100.0
    >>> times = swallowtail.traveltime(np.full((20, 30), 2.0), 10.0, (0, 0), quality=25)
    >>> round(float(times[12, 16].imag), 6)
    2.0
    """
    return traveltime_with_report(
        speed,
        spacing,
        source,
        quality=quality,
        attenuation=attenuation,
        second_order=second_order,
        simd=simd,
        out=out,
    ).times


def traveltime_with_report(
    speed: ArrayLike,
    spacing: float,
    source: ArrayLike,
    *,
    amplitudes: bool = False,
    directions: bool = False,
    quality: ArrayLike | None = None,
    attenuation: Attenuation | None = None,
    second_order: bool = False,
    simd: Simd | None = None,
    out: Array | None = None,
) -> FirstArrivals:
    """As `traveltime`, with reports. A smooth medium also has `amplitudes` and `directions`.

    >>> found = swallowtail.traveltime_with_report(np.ones((20, 30)), 1.0, (0, 0), directions=True)
    >>> found.directions[:, 12, 16].round(6)
    array([0.6, 0.8])
    """
    values, sources = medium(speed, "speed"), dense(source, F64, "source")
    lead = leading(sources, (values.ndim,), "source")
    settings = {"spacing": spacing, "second_order": second_order, "simd": simd}
    members = property_members(quality, values.shape, "quality") | extents(values.shape)
    wanted = options(
        h.traveltime_options, speed=values, attenuation=attenuation, **members, **settings
    )
    solve = c.traveltime_with_report_f64 if quality is None else c.traveltime_complex_c64
    times = target(out, lead + values.shape, F64 if quality is None else C64, values, sources)
    sizes = np.empty(times.shape) if amplitudes else None
    vectors = np.empty((*lead, values.ndim, *values.shape)) if directions else None
    ended, reports = h.traveltime_report(), []
    for place in np.ndindex(lead):
        own = [None if table is None else table[place] for table in (times, sizes, vectors)]
        solve(wanted, sources[place][::-1].copy(), own[0], own[1], own[2], ended)
        reports.append(report(TraveltimeReport, ended))
    vectors = None if vectors is None else np.flip(vectors, len(lead))
    return FirstArrivals(deliver(times, out), sizes, vectors, reports)
