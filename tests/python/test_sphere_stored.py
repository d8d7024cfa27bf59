"""Stored plans with long runs of orders, against sums in extended precision and the recurrence."""

import numpy as np
import pytest
from direct_rings import DirectRings

import swallowtail
from tools.arrays import random_coefficients, relative_error

LMAX = 2047
BUDGET = 120_000_000
TOLERANCE = 1e-10

pytestmark = pytest.mark.long


@pytest.fixture(scope="module")
def plans():
    stored = {"lmax": LMAX, "threads": 2, "memory_budget": BUDGET}
    assert max(choice.sharing_orders for choice in swallowtail.Sht.explain(**stored)) >= 32
    return {
        "computed": swallowtail.Sht(lmax=LMAX, threads=2),
        "default": swallowtail.Sht(**stored),
        "loose": swallowtail.Sht(tolerance=TOLERANCE, **stored),
    }


@pytest.mark.parametrize("slope", [0, 2], ids=["white", "red"])
def test_spectra_hold_from_the_pole_to_the_equator(plans, slope):
    """One ring from each band, weighted by its width, estimates the grid's error."""
    edges = [*range(8), *2 ** np.arange(3, 10), 768, 1016, 1023, 1024]
    direct, weights = DirectRings.in_bands(plans["computed"], edges)
    degrees = np.concatenate([np.arange(m, LMAX + 1) for m in range(LMAX + 1)])
    coeffs = random_coefficients(plans["computed"], 1) / (degrees + 1.0) ** slope
    expected = weights * direct.synthesis(coeffs[0])
    errors = {}
    for name, plan in plans.items():
        grid = plan.synthesis(coeffs)
        errors[name] = max(
            relative_error(weights * grid[0, direct.rows], expected),
            relative_error(plan.analysis(grid), coeffs),
        )
    print(errors)
    assert errors["loose"] <= TOLERANCE
    assert errors["default"] <= 3 * errors["computed"] <= 3e-12


@pytest.mark.parametrize("place", [0, 0.002, 0.3, 0.7, 0.998, 1])
def test_one_coefficient_of_each_order_holds_on_its_own(plans, place):
    """Orders do not mix, so an FFT of the rings gives each one's error."""
    orders = np.arange(LMAX + 1)
    degrees = orders + np.rint(place * (LMAX - orders)).astype(int)
    coeffs = np.zeros((1, plans["loose"].coefficient_count), complex)
    starts = orders * (2 * LMAX + 1 - orders) // 2 + orders
    coeffs[0, starts + degrees - orders] = 1
    grid = plans["computed"].synthesis(coeffs)

    def norms(values):
        return np.linalg.norm(np.fft.rfft(values[0])[:, : LMAX + 1], axis=0)

    forward = norms(plans["loose"].synthesis(coeffs) - grid) / norms(grid)
    missed = abs(plans["loose"].analysis(grid) - coeffs)[0] ** 2
    backward = np.sqrt(np.add.reduceat(missed, starts))
    print(forward.max(), forward.argmax(), backward.max(), backward.argmax())
    assert max(forward.max(), backward.max()) <= TOLERANCE


def test_the_default_tolerance_stays_near_rounding_at_degree_8191():
    """The lowest orders have the largest errors."""
    errors = []
    for budget in (None, 400_000_000):
        plan = swallowtail.Sht(lmax=8191, mmax=511, threads=2, memory_budget=budget)
        coeffs = random_coefficients(plan)
        errors.append(relative_error(plan.analysis(plan.synthesis(coeffs)), coeffs))
    print(errors, plan.stored_bytes)
    assert plan.stored_bytes > 300_000_000
    assert errors[1] <= 3 * errors[0]
