"""From the coordinates of some points to one of the library's grids, and to their order on it."""

import math
from dataclasses import dataclass, replace

import numpy as np

from swallowtail._sphere.plan import Sht
from swallowtail._support.hints import Array, Indices, Reals
from swallowtail.xarray._transforms import Grid

# Coordinates may be off by so many degrees, and by 0.01 if they have two decimals or 0.05 if one;
# but never by this share of a step. The command allows the same.
_SLACK = 1e-3
_ROUNDED_SLACK = {1: 0.0501, 2: 0.01}
_MOST_OF_STEP = 0.1
# Latitudes with a gap of so many usual steps, also across a pole, do not cover the sphere.
_MOST_STEPS_IN_GAP = 3
# Fewer meridians are cross-sections.
_FEWEST_LONGITUDES = 4
# For each grid with an exact rule, its highest exact degree on n rings is (n - a) // b.
_EXACT = {
    "gauss": (1, 1),
    "clenshaw-curtis": (2, 1),
    "fejer1": (1, 1),
    "fejer2": (1, 2),
    "driscoll-healy": (2, 2),
    "mcewen-wiaux": (1, 1),
}


@dataclass(frozen=True)
class Layout:
    """A grid, and for each of the last one or two axes of an array, how its points lie there."""

    grid: Grid
    # For each place on the grid, the caller's; and the reverse. A repeated meridian has one place
    # on the grid.
    gathers: tuple[Indices, ...]
    scatters: tuple[Indices, ...]

    def to_grid(self, values: Array) -> Array:
        return _taken(values, self.gathers)

    def from_grid(self, values: Array) -> Array:
        return _taken(values, self.scatters)


def _taken(values: Array, indices: tuple[Indices, ...]) -> Array:
    for axis, own in enumerate(indices, -len(indices)):
        if not np.array_equal(own, np.arange(values.shape[axis])):
            values = values.take(own, axis)
    return values


def regular_layout(latitudes: Reals, longitudes: Reals) -> Layout:
    """For a dimension of latitudes and one of longitudes, in degrees and in any order."""
    rings = np.argsort(-latitudes)
    if np.any(np.diff(latitudes[rings]) == 0):
        raise ValueError("a latitude occurs twice")
    phi0, gather, scatter = _ring(longitudes, "the longitudes")
    if len(gather) < _FEWEST_LONGITUDES:
        raise ValueError(f"{len(gather)} longitude(s) do not cover the sphere")
    grid = _rings(latitudes[rings], list(_EXACT), may_mirror=True)
    grid = grid.completed((len(rings), len(gather)), len(gather), nlon=len(gather), phi0=phi0)
    rings = rings[::-1] if grid.is_mirrored else rings
    return Layout(grid, (rings, gather), (np.argsort(rings), scatter))


def listed_layout(latitudes: Reals, longitudes: Reals) -> Layout:
    """For a list of points, such as those of a reduced Gaussian or HEALPix grid, in any order."""
    order = np.argsort(-latitudes, kind="stable")
    # Rounding may part the latitudes of one ring.
    members = np.split(order, np.flatnonzero(-np.diff(latitudes[order]) > _SLACK / 100) + 1)
    own = latitudes[[ring[0] for ring in members]]
    gathers, scatter, starts, done = [], np.empty(len(order), np.intp), [], 0
    for latitude, ring in zip(own, members, strict=True):
        phi0, gather, places = _ring(longitudes[ring], f"the longitudes at latitude {latitude:g}")
        scatter[ring], done = done + places, done + len(gather)
        gathers.append(ring[gather])
        starts.append(phi0)
    points = tuple(map(len, gathers))
    if max(points) < _FEWEST_LONGITUDES:
        raise ValueError("the points lie on no rings; `swallowtail.Scattered` takes any points")
    grid = _listed_grid(own, points, np.array(starts))
    return Layout(grid, (np.concatenate(gathers),), (scatter,))


def _listed_grid(latitudes: Reals, points: tuple[int, ...], starts: Reals) -> Grid:
    shape, longest, nside = (sum(points),), max(points), (len(points) + 1) // 4
    slack = np.radians(_slack(latitudes, 180 / len(points)))
    if len(points) == 4 * nside - 1 and sum(points) == 12 * nside**2:
        rings = Sht(0, nside=nside).rings()
        is_alike = points == tuple(rings.points) and np.allclose(starts, rings.phi0, 0, slack)
        if is_alike and _near(latitudes, rings.colatitudes):
            return Grid((), 2 * nside, 3 * nside - 1).completed(shape, longest, nside=nside)
    is_aligned, is_even = bool(np.ptp(starts) <= slack), len(set(points)) == 1
    kinds = [kind for kind in _EXACT if is_aligned and (is_even or kind == "gauss")]
    grid = _rings(latitudes, kinds, may_mirror=False)
    if ("grid", "rings") in grid.settings:
        grid = replace(grid, lmax=min(grid.lmax, (longest - 1) // 2))
        return grid.completed(shape, longest, ring_points=points, ring_phi0=tuple(starts))
    if is_even:
        return grid.completed(shape, longest, nlon=longest, phi0=starts[0])
    # An octahedral grid is cubic: it resolves half as many degrees as it has rings.
    lmax = len(points) // 2 - 1 if points[:2] == (20, 24) else min(grid.lmax, (longest - 1) // 2)
    return replace(grid, lmax=lmax).completed(shape, longest, ring_points=points, phi0=starts[0])


def _rings(latitudes: Reals, kinds: list[str], may_mirror: bool) -> Grid:
    """The first of these `kinds` of grid that has such falling `latitudes`, or else a list of
    rings.
    """
    n = len(latitudes)
    if n < 2 or np.abs(latitudes).max() > 90 + _SLACK:
        raise ValueError("a transform needs at least two latitudes, from -90 to 90 degrees")
    for kind in kinds:
        fewer, step = _EXACT[kind]
        grid = Grid((("grid", kind), ("nlat", n)), (n - fewer) // step, n - fewer)
        colatitudes = grid.plan(0, 0).rings().colatitudes
        if _near(latitudes, colatitudes):
            return grid
        if may_mirror and _near(-latitudes[::-1], colatitudes):
            return replace(grid, is_mirrored=True)
    steps = -np.diff(latitudes)
    widest = max(steps.max(), 180 - 2 * latitudes[0], 180 + 2 * latitudes[-1])
    if widest > _MOST_STEPS_IN_GAP * np.median(steps):
        span = f"from {latitudes[-1]:g} to {latitudes[0]:g}"
        raise ValueError(
            f"the latitudes, {span}, do not cover the sphere: {widest:g} degrees hold none"
        )
    colatitudes = np.radians(np.clip(90 - latitudes, 0, 180))
    # Two samples to a wavelength.
    lmax = max(math.ceil(180 / widest - _SLACK) - 1, 0)
    return Grid((("grid", "rings"), ("colatitudes", tuple(colatitudes))), lmax, lmax)


def _near(latitudes: Reals, colatitudes: Reals) -> bool:
    slack = _slack(latitudes, 180 / len(latitudes))
    return bool(np.abs(90 - np.degrees(colatitudes) - latitudes).max() <= slack)


def _slack(degrees: Reals, step: float) -> float:
    """How far coordinates may lie from those of a grid."""
    rounded = [
        slack
        for digits, slack in _ROUNDED_SLACK.items()
        if np.allclose(degrees, degrees.round(digits), 0, 3e-5)
    ]
    return min(max(rounded, default=_SLACK), _MOST_OF_STEP * step)


def _ring(longitudes: Reals, what: str) -> tuple[float, Indices, Indices]:
    """The first longitude east of Greenwich in radians, and the ring's order as in `Layout`."""
    turned = (longitudes + _SLACK) % 360 - _SLACK
    order = np.argsort(turned, kind="stable")
    is_new = np.diff(turned[order], prepend=-np.inf) > _SLACK / 10
    gather, scatter = order[is_new], np.empty(len(order), np.intp)
    scatter[order] = np.cumsum(is_new) - 1
    step = 360 / len(gather)
    offsets = turned[gather] - step * np.arange(len(gather))
    first = float(offsets.mean())
    if np.abs(offsets - first).max() > _slack(longitudes, step):
        span = f"{len(longitudes)} from {longitudes.min():g} to {longitudes.max():g}"
        raise ValueError(f"{what}, {span}, are not evenly spaced around the whole circle")
    if len(np.unique(longitudes)) < len(longitudes):
        raise ValueError(f"{what} hold a value twice")
    return math.radians(first), gather, scatter
