"""Interpolative decompositions."""

from typing import Any, NamedTuple, TypedDict, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from swallowtail import _header as h
from swallowtail import _native as c
from swallowtail._operators.entries import ComputedEntries, Kernel, StoredEntries, labels
from swallowtail._support.arrays import SUFFIX, TYPE_CODE
from swallowtail._support.hints import Array, Indices, Self, Unpack
from swallowtail._support.jobs import Job
from swallowtail._support.options import code, keywords
from swallowtail._support.options import options as c_options
from swallowtail.choices import IdMethod, IdSide, Simd


class DecompositionOptions(TypedDict, total=False):
    """The keywords of `Decomposition`. With neither of the first two, it is exact to rounding."""

    tolerance: float | None
    """The error allowed, in the Frobenius norm and relative to the matrix."""
    max_rank: int | None
    """Without a tolerance, the rank to stop at. With one, the rank past which it counts as
    unreachable.
    """
    side: IdSide | None
    """Whether the skeleton is of "columns", as by default, or of "rows"."""
    method: IdMethod | None
    """How the skeleton is found; by default "deterministic"."""
    seed: int | None
    """Fixes every random choice."""
    simd: Simd | None
    """The instruction set; by default the best."""


class Decomposition(NamedTuple):
    """A few columns that give the others: `A[:, order[rank:]]` is nearly `A[:, order[:rank]] @
    interpolation`.

    By rows, the same holds for the transpose of A.

    >>> matrix = np.cos(np.arange(50)[:, None] + np.arange(40))
    >>> found = swallowtail.Decomposition.of_matrix(matrix, tolerance=1e-10)
    >>> found.rank, found.interpolation.shape
    (2, (2, 38))
    """

    rank: int
    order: Indices
    interpolation: Array
    error: float
    """Relative, in the Frobenius norm; computed or estimated, as the method has it."""

    @classmethod
    def of_matrix(cls, matrix: ArrayLike, **options: Unpack[DecompositionOptions]) -> Self:
        """Decomposes an array, which is not copied whatever its strides."""
        return cls(*_decompose(StoredEntries(matrix), options))

    @classmethod
    def of_function(
        cls,
        kernel: Kernel,
        rows: int | ArrayLike,
        cols: int | ArrayLike,
        *,
        dtype: DTypeLike | None = None,
        **options: Unpack[DecompositionOptions],
    ) -> Self:
        """Takes the arguments of `Butterfly.from_function`. The method "sampled" reads the fewest
        entries.
        """
        entries = ComputedEntries(kernel, labels(rows, "rows"), labels(cols, "cols"), dtype)
        return cls(*_decompose(entries, options))


def _decompose(
    entries: StoredEntries | ComputedEntries, given: DecompositionOptions
) -> tuple[int, Indices, Array, float]:
    wanted, outcome = (
        c_options(h.id_options, **keywords(given, DecompositionOptions)),
        h.id_outcome(),
    )
    by_rows = wanted.side == code("id_side", "rows", "side")
    count = entries.shape[0 if by_rows else 1]
    job, shape = Job(), entries.shape
    source: tuple[object, ...]
    if isinstance(entries, StoredEntries) and entries.array.flags.forc:
        name, stored = "matrix", entries.array
        if not stored.flags.f_contiguous:
            # In C order it is the transpose in Fortran's, whose other side is wanted.
            shape, wanted.side = (
                shape[::-1],
                code("id_side", "columns" if by_rows else "rows", "side"),
            )
        source = stored, shape[0]
    else:
        name, source = "entries", entries.fill(job)
    length, scratch_bytes = c.id_sizes(*shape, TYPE_CODE[entries.dtype], wanted)
    order, buffer = np.empty(count, np.intp), np.empty(length, entries.dtype)
    arguments = *shape, *source, wanted, outcome, order, buffer, np.empty(scratch_bytes, np.uint8)
    function = getattr(c, f"id_of_{name}_{SUFFIX[entries.dtype]}")
    if isinstance(entries, StoredEntries):
        function(*arguments)
    else:
        job.run(lambda: function(*arguments))
    rank = outcome.rank
    interpolation = buffer[: rank * (count - rank)].reshape(count - rank, rank).T.copy("F")
    return rank, order, interpolation, outcome.error


@overload
def interp_decomp(
    A: ArrayLike, eps_or_k: int, rand: bool = False, rng: int | np.random.Generator | None = None
) -> tuple[Indices, Array]: ...
@overload
def interp_decomp(
    A: ArrayLike, eps_or_k: float, rand: bool = False, rng: int | np.random.Generator | None = None
) -> tuple[int, Indices, Array]: ...
def interp_decomp(A: ArrayLike, eps_or_k: float, rand: bool = False, rng: Any = None) -> Any:
    """As `scipy.linalg.interpolative.interp_decomp`, for an array.

    Below 1, `eps_or_k` is the relative error in the Frobenius norm, and the result is (k, idx,
    proj). Otherwise it is the rank k, and the result is (idx, proj). `rand` chooses the randomised
    method.

    >>> A = 1 / (1.0 + np.arange(30) + np.arange(40)[:, None])
    >>> k, idx, proj = swallowtail.interp_decomp(A, 1e-9)
    >>> np.allclose(A[:, idx[:k]] @ proj, A[:, idx[k:]], atol=1e-8)
    True
    """
    options = DecompositionOptions(method="randomised" if rand else "deterministic")
    if rng is not None:
        options["seed"] = int(np.random.default_rng(rng).integers(2**63))
    if eps_or_k < 1:
        return tuple(
            Decomposition.of_matrix(A, **options | DecompositionOptions(tolerance=eps_or_k))[:3]
        )
    k = int(eps_or_k)
    if k > min(np.shape(A), default=k):
        raise ValueError(f"the rank is {k}, but the matrix has the shape {np.shape(A)}")
    rank, order, found, _ = Decomposition.of_matrix(A, **options | DecompositionOptions(max_rank=k))
    # Past the matrix's own rank, further columns of the skeleton contribute nothing.
    return order, np.pad(found[:, k - rank :], [(0, k - rank), (0, 0)])
