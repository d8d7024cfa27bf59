"""Cuts matrices into tiles that oscillate throughout, or not at all."""

from collections.abc import Callable
from typing import NamedTuple

from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._support.arrays import vector
from swallowtail._support.jobs import Job
from swallowtail._support.options import code, word
from swallowtail.choices import TileKind

__all__ = ["Tile", "by_classifier", "by_stieltjes", "by_turning_point"]


class Tile(NamedTuple):
    """A rectangle of a matrix."""

    rows: range
    cols: range
    kind: TileKind


def by_classifier(
    shape: tuple[int, int], classify: Callable[[range, range], TileKind], min_size: int
) -> list[Tile]:
    """Starts from nearly square tiles, and splits each that is "crossing" while its sides exceed
    `min_size`.

    >>> def diagonal(rows, cols):
    ...     return "crossing" if rows == cols else "smooth"
    >>> len(swallowtail.partition.by_classifier((8, 8), diagonal, 2))
    10
    """

    def judge(row: int, rows: int, col: int, cols: int) -> int:
        kind = classify(range(row, row + rows), range(col, col + cols))
        return code("tile_kind", kind, "the result of classify")

    job = Job()
    return _tiles(
        job, c.partition_by_classifier, *shape, min_size, job.callback(h.tile_classifier, judge)
    )


def by_turning_point(m: int, sines: ArrayLike, degrees: range, min_size: int) -> list[Tile]:
    """Cuts the matrix of Legendre functions of order `m` along their turning points.

    Its rows are rings, whose `sines` of colatitude rise or fall throughout, and its columns are
    `degrees`.

    >>> sines = np.linspace(0.01, 1, 64)
    >>> tiles = swallowtail.partition.by_turning_point(40, sines, range(40, 168, 2), 8)
    >>> sorted({tile.kind for tile in tiles})
    ['crossing', 'oscillatory', 'smooth']
    """
    columns = degrees.start, degrees.step, len(degrees)
    return _tiles(
        Job(), c.partition_by_turning_point, m, vector(sines, "sines"), *columns, min_size
    )


def by_stieltjes(sines: ArrayLike, degrees: range, min_size: int) -> list[Tile]:
    """The same for Legendre polynomials, by where Stieltjes's expansion holds.

    >>> tiles = swallowtail.partition.by_stieltjes(np.linspace(0.01, 1, 64), range(64), 8)
    >>> sum(len(tile.rows) * len(tile.cols) for tile in tiles)
    4096
    """
    columns = degrees.start, degrees.step, len(degrees)
    return _tiles(Job(), c.partition_by_stieltjes, vector(sines, "sines"), *columns, min_size)


def _tiles(job: Job, function: Callable[..., None], *arguments: object) -> list[Tile]:
    tiles: list[Tile] = []

    def visit(row: int, rows: int, col: int, cols: int, kind: int) -> None:
        tiles.append(Tile(range(row, row + rows), range(col, col + cols), word("tile_kind", kind)))

    visitor = job.callback(h.tile_visitor, visit)
    job.run(lambda: function(*arguments, visitor, None))
    return tiles
