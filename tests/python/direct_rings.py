"""Direct sums in extended precision on chosen Gauss rings, for degrees where ducc0 is too coarse.

On the ring nearest the pole, ducc0 0.42 is off by 6e-11 at L = 2047. At L = 8191 it is off by as
much on rings in middle latitudes too.
"""

import ducc0
import numpy as np
import pytest

WIDE = np.longdouble


class DirectRings:
    """The given northern `rings` of a plan's grid, then their mirror images."""

    def __init__(self, plan, phi0, rings):
        if np.finfo(WIDE).eps > 1e-18:
            pytest.skip("needs a long double wider than double")
        self.plan, self.phi0 = plan, phi0
        self.rows = np.concatenate([rings, plan.nlat - 1 - rings])
        self.theta = colatitudes(plan.nlat, rings)
        # Well past the turning point m = l sin(theta), the functions are below 1e-17.
        turning = plan.lmax * float(np.sin(self.theta.max()))
        self.orders = np.arange(min(plan.mmax, int(turning + 15 * turning ** (1 / 3) + 10)) + 1)

    @classmethod
    def in_bands(cls, plan, edges):
        """One ring between each two `edges`, and weights with which they stand for the grid."""
        edges = np.array(edges)
        weights = np.tile(np.sqrt(np.diff(edges)), 2)[:, None]
        return cls(plan, 0, (edges[:-1] + edges[1:]) // 2), weights

    def degrees(self):
        """For each l: where its coefficients lie, and lambda_lm by ring and order."""
        lmax, x, sine = self.plan.lmax, np.cos(self.theta)[:, None], np.sin(self.theta)
        m = self.orders
        older, newer = np.zeros((2, len(x), len(m)), WIDE)
        diagonal, step = np.full(len(x), 1 / np.sqrt(16 * np.arctan(WIDE(1)))), 0
        for l in range(lmax + 1):
            if l < len(m):
                newer[:, l] = diagonal
                diagonal = -diagonal * sine * np.sqrt(WIDE(2 * l + 3) / (2 * l + 2))
            live = m[: l + 1]
            north = newer[:, : l + 1].astype(float)
            values = np.concatenate([north, north * (-1.0) ** (l + live)])
            yield live * (2 * lmax + 1 - live) // 2 + l, values
            following = np.sqrt(np.maximum((l + 1) ** 2 - m**2, 1) / WIDE(4 * (l + 1) ** 2 - 1))
            older, newer, step = newer, (x * newer - step * older) / following, following

    def synthesis(self, coeffs):
        spectra = np.zeros((len(self.rows), len(self.orders)), complex)
        for indices, values in self.degrees():
            spectra[:, : len(indices)] += values * coeffs[indices]
        spectra *= np.exp(1j * self.phi0 * self.orders)
        return np.fft.irfft(spectra, self.plan.nlon, norm="forward")

    def adjoint_synthesis(self, rings):
        spectra = np.fft.rfft(rings)[:, self.orders] * np.exp(-1j * self.phi0 * self.orders)
        coeffs = np.zeros(self.plan.coefficient_count, complex)
        for indices, values in self.degrees():
            coeffs[indices] = (values * spectra[:, : len(indices)]).sum(axis=0)
        return coeffs


def colatitudes(n, rings):
    """Zeros of P_n(cos theta): one Newton step from their values in double precision."""
    theta = ducc0.misc.GL_thetas(n)[rings].astype(WIDE)
    versine = 2 * np.sin(theta / 2) ** 2
    # The recurrence for P_k - P_(k-1) in 1 - cos(theta) does not cancel near the pole.
    value, change = np.ones_like(theta), np.zeros_like(theta)
    for k in range(1, n + 1):
        change = ((k - 1) * change - (2 * k - 1) * versine * value) / k
        value = value + change
    return theta - value * np.sin(theta) / (n * (change - versine * value))
