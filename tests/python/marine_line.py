"""A made-up marine line of CMP gathers, with the multiples of its sea floor."""

import functools

import numpy as np
from seismic import DT, su

CDPS, OFFSETS, SAMPLES = np.arange(101, 141), np.arange(100, 2500, 100), 600
WATER = 1500


def sea_floor(cdp):
    return 0.5 + 0.001 * (cdp - 101)


def primaries(cdp):
    """Each one's zero-offset time, stacking velocity and amplitude. Two arch over an anticline."""
    arch, faster = np.exp(-(((cdp - 120) / 10) ** 2)), 2.5 * (cdp - 101)
    return [
        (sea_floor(cdp), WATER, 1.0),
        (0.85 - 0.04 * arch, 1700 + faster, 0.5),
        (1.36 - 0.12 * arch, 2000 + faster, -0.4),
        (1.8 - 0.12 * arch, 2300 + faster, 0.4),
        (2.2 - 0.002 * (cdp - 101), 2550 + faster, 0.3),
    ]


def multiples(cdp):
    return [(n * sea_floor(cdp), WATER, (-0.85) ** (n - 1)) for n in (2, 3, 4)]


def gather(events):
    """Ricker wavelets of 20 Hz."""
    tau, velocity, amplitude = np.transpose(events)[..., None, None]
    delays = DT * np.arange(SAMPLES) - np.hypot(tau, OFFSETS[:, None] / velocity)
    squares = np.minimum((20 * np.pi * delays) ** 2, 50)
    return (amplitude * (1 - 2 * squares) * np.exp(-squares)).sum(axis=0)


@functools.cache
def line(with_multiples=True):
    """As SU, with the same noise either way."""
    data = np.array([gather(primaries(cdp) + with_multiples * multiples(cdp)) for cdp in CDPS])
    data += 0.02 * np.random.default_rng(1).normal(size=data.shape)
    fields = {"cdp": np.repeat(CDPS, len(OFFSETS)), "offset": np.tile(OFFSETS, len(CDPS))}
    return su(data.reshape(-1, SAMPLES), **fields)
