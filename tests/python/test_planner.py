"""The planner's explanation, and its structs in C."""

import collections
import ctypes

import numpy as np
import pytest

import swallowtail
from tools.library import check, options, swt

SIZE = ctypes.sizeof(swt.order_choice)


def explain_into(memory, length, size, **settings):
    wanted = options("sht", **settings)
    return swt.sht_explain(ctypes.byref(wanted), memory.ctypes.data, length, size)


@pytest.mark.parametrize(
    ("settings", "kernel"),
    [
        ({"lmax": 60}, "recurrence"),
        ({"lmax": 2047, "batch": 32, "tolerance": 1e-9}, "panels"),
        ({"lmax": 2047, "tolerance": 1e-9}, "panels"),
        ({"lmax": 1023, "method": "butterfly", "tolerance": 1e-9}, "butterfly"),
    ],
)
def test_each_order_has_a_choice(settings, kernel):
    choices = swallowtail.Sht.explain(mmax=47, **settings)
    assert [(choice.m, choice.kernel) for choice in choices] == [(m, kernel) for m in range(48)]
    if kernel != "butterfly":
        panels = kernel == "panels"
        assert all((c.panel_cost < c.recurrence_cost) == panels for c in choices)


def test_orders_that_share_a_matrix_name_it():
    choices = swallowtail.Sht.explain(lmax=2047, tolerance=1e-10, memory_budget=200_000_000)
    served = collections.defaultdict(list)
    for choice in choices:
        if choice.kernel == "butterfly":
            served[choice.base_order].append(choice)
    assert 20 < len(served) < 200
    for base, own in served.items():
        assert {choice.sharing_orders for choice in own} == {len(own)}
        assert all(choice.m >= base and (choice.m - base) % 2 == 0 for choice in own)


def test_the_bytes_are_near_those_of_the_plan():
    settings = {"lmax": 511, "mmax": 7, "method": "butterfly", "tolerance": 1e-10}
    estimate = sum(choice.butterfly_bytes for choice in swallowtail.Sht.explain(**settings))
    assert 1 / 1.3 < estimate / swallowtail.Sht(**settings).stored_bytes < 1.3


@pytest.mark.parametrize("size", [16, SIZE + 16])
def test_other_versions_of_the_struct_get_the_fields_that_both_know(size):
    whole, other = np.zeros((6, SIZE), np.uint8), np.full((7, size), 0x3C, np.uint8)
    check(explain_into(whole, 6, SIZE, lmax=5))
    check(explain_into(other, 7, size, lmax=5))
    assert (other[:6, :SIZE] == whole[:, :size]).all()
    assert (other[:6, SIZE:] == 0).all()
    assert (other[6] == 0x3C).all()


def test_a_refusal_writes_nothing():
    memory = np.full(8 * SIZE, 0x3C, np.uint8)
    assert explain_into(memory, 5, SIZE, lmax=5) == swt.ERROR_BUFFER_TOO_SHORT
    assert explain_into(memory, 6, 8, lmax=5) == swt.ERROR_OPTIONS_SIZE
    assert explain_into(memory[1:], 6, SIZE, lmax=5) == swt.ERROR_MISALIGNED
    assert explain_into(memory, 7, SIZE, lmax=5, mmax=6) == swt.ERROR_INVALID_ARGUMENT
    assert swt.sht_explain(None, memory.ctypes.data, 6, SIZE) == swt.ERROR_NULL_POINTER
    assert (memory == 0x3C).all()
