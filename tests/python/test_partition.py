"""Partitions of matrices, and their callbacks in C."""

import ctypes

import numpy as np

from swallowtail import partition
from tools.library import buffer, swt

TILE = ctypes.c_void_p, *4 * [ctypes.c_size_t]
VISITOR = ctypes.CFUNCTYPE(ctypes.c_int, *TILE, ctypes.c_int)
CLASSIFIER = ctypes.CFUNCTYPE(ctypes.c_int, *TILE)
SINES = np.sin(np.linspace(0.001, np.pi / 2, 500))


def kinds(shape, tiles):
    """The kind of each entry, which exactly one tile must hold."""
    painted, visits = np.full(shape, "", object), np.zeros(shape, int)
    for rows, cols, kind in tiles:
        painted[np.ix_(rows, cols)] = kind
        visits[np.ix_(rows, cols)] += 1
    assert np.all(visits == 1)
    return painted


def test_classifier_finds_the_diagonal():
    def classify(rows, cols):
        if rows.start >= cols.stop:
            return "smooth"
        return "oscillatory" if cols.start >= rows.stop else "crossing"

    row, col = np.indices((64, 128)) // 8
    expected = np.select([row > col, row < col], ["smooth", "oscillatory"], "crossing")
    found = kinds((64, 128), partition.by_classifier((64, 128), classify, 8))
    assert np.array_equal(found, expected)


def test_turning_point():
    found = kinds((500, 300), partition.by_turning_point(400, SINES, range(401, 1001, 2), 16))
    oscillates = np.outer(SINES, 401.5 + 2 * np.arange(300)) >= np.sqrt(400**2 - 0.25)
    assert np.all(oscillates[found == "oscillatory"])
    assert not np.any(oscillates[found == "smooth"])
    assert np.mean(found == "crossing") < 0.1


def test_stieltjes():
    found = kinds((500, 520), partition.by_stieltjes(SINES, range(0, 1040, 2), 16))
    interior = found == "oscillatory"
    assert np.all(np.outer(SINES, 2 * np.arange(520))[interior] >= 50)
    assert np.mean(interior) > 0.7


def test_c_hands_on_the_callers_pointer():
    visit = VISITOR(lambda user, *_: user != 42)
    assert (
        swt.partition_by_classifier(8, 8, 1, CLASSIFIER(lambda *_: swt.TILE_SMOOTH), visit, 42)
        == swt.OK
    )
    assert swt.partition_by_turning_point(4, *buffer(SINES), 4, 1, 9, 1, visit, 42) == swt.OK
    assert swt.partition_by_stieltjes(*buffer(SINES), 0, 1, 9, 1, visit, 42) == swt.OK


def test_a_failing_callback_is_the_last():
    calls = []

    def status(kind, code):
        calls.clear()
        classify = CLASSIFIER(lambda *_: calls.append("classify") or kind)
        visit = VISITOR(lambda *_: calls.append("visit") or code)
        return swt.partition_by_classifier(8, 2**60, 1, classify, visit, None)

    assert (status(-1, 0), calls) == (swt.ERROR_CALLBACK_FAILED, ["classify"])
    assert (status(swt.TILE_SMOOTH, 1), calls) == (swt.ERROR_CALLBACK_FAILED, ["classify", "visit"])


def test_bad_arguments():
    visit = VISITOR(lambda *_: 1)
    assert swt.partition_by_classifier(8, 8, 1, None, visit, None) == swt.ERROR_NULL_POINTER
    stieltjes = swt.partition_by_stieltjes
    assert stieltjes(*buffer(SINES), 0, 1, 9, 1, None, None) == swt.ERROR_NULL_POINTER
    assert stieltjes(None, 5, 0, 1, 9, 1, visit, None) == swt.ERROR_NULL_POINTER
    assert stieltjes(*buffer(SINES), 0, 0, 9, 1, visit, None) == swt.ERROR_INVALID_ARGUMENT
