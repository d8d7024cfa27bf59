"""Where shots and receivers lie."""

import numpy as np
from numpy.typing import ArrayLike

from swallowtail import _header as h
from swallowtail._support.arrays import C64, F64, dense, shaped
from swallowtail._support.hints import Array, Reals
from swallowtail._support.options import options


class Survey:
    """Point sources, and the receivers that record them.

    A position has a coordinate for each axis of the medium: the distance from its first point, in
    the unit of the spacing. `sources` has the shape (shots, axes). `receivers` has the shape
    (receivers, axes), or (shots, receivers, axes) if each shot has its own. `strengths` multiply
    the unit sources, as a wavelet's spectrum does.

    >>> swallowtail.Survey([[100.0, 10.0]], [[x, 12.5] for x in range(0, 500, 50)]).shape
    (1, 10)
    """

    sources: Reals
    receivers: Reals
    strengths: Array
    shape: tuple[int, int]
    """That of the data: the shots, and the receivers of each."""

    def __init__(
        self, sources: ArrayLike, receivers: ArrayLike, strengths: ArrayLike = 1.0
    ) -> None:
        self.sources = np.array(dense(sources, F64, "sources"), ndmin=2)
        self.receivers = np.array(dense(receivers, F64, "receivers"), ndmin=2)
        given = dense(strengths, C64, "strengths")
        if given.shape not in ((), (len(self.sources),)):
            raise ValueError(
                f"`strengths` has the shape {given.shape}, for {len(self.sources)} shots"
            )
        self.strengths = np.full(len(self.sources), given)
        self.shape = len(self.sources), self.receivers.shape[-2]


def survey_options(survey: Survey, axes: int) -> h.survey_options:
    """For a medium with so many `axes`, whose last is the library's first."""
    shots, count = survey.shape
    sources, receivers = survey.sources, survey.receivers
    if sources.shape != (shots, axes) or receivers.shape not in (
        (count, axes),
        (shots, count, axes),
    ):
        shapes = f"the shapes {sources.shape} and {receivers.shape}"
        raise ValueError(f"sources and receivers have {shapes}, in a medium of {axes} axes")
    return options(
        h.survey_options,
        sources=dense(sources[..., ::-1], F64, "sources"),
        nsources=shots,
        receivers=dense(receivers[..., ::-1], F64, "receivers"),
        nreceivers=count,
        receivers_move=receivers.ndim == 3,
        strengths=shaped(survey.strengths, C64, (shots,), "strengths"),
    )
