"""Symbols, wave propagators and Schrödinger plans through the C ABI, for tests and benchmarks."""

import ctypes
from typing import Any

import numpy as np

from tools.arrays import Array
from tools.library import Plan, buffer, check, options, sizes, suffix, swt

NOTHING = np.empty(0)


def points(n: int) -> Array:
    """The coordinates of the periodic unit square's grid; an array's last axis is x."""
    return np.indices((n, n))[::-1] / n


def checkerboard(n: int) -> Array:
    """The medium of the published cases."""
    x, y = 2 * np.pi * points(n)
    return np.asarray(1 + 0.25 * np.sin(x) * np.sin(y))


def noise(n: int, band: int, seed: int) -> Array:
    """Real, and white up to `band` along each axis."""
    within = np.abs(np.fft.fftfreq(n, 1 / n)) <= band
    white = np.fft.fft2(np.random.default_rng(seed).standard_normal((n, n)))
    return np.ascontiguousarray(np.fft.ifft2(white * np.outer(within, within)).real)


def symbol(maker: str, *arguments: Any) -> Plan:
    """What `swt_symbol_MAKER` gives. An argument may be another symbol, or an array."""
    flat: list[Any] = []
    for each in arguments:
        is_array = isinstance(each, np.ndarray)
        flat += buffer(each) if is_array else [each.handle if isinstance(each, Plan) else each]
    return Plan.adopt("symbol", maker, *flat)


def elliptic(alpha: Array, **settings: float) -> Plan:
    """1 - div(alpha grad), in two dimensions."""
    wanted, one = options("symbol", dim=2, **settings), np.ones_like(alpha, complex)
    return symbol("from_coefficients", ctypes.byref(wanted), *alpha.shape[::-1], alpha, one)


def answer(query: Any, struct: Any, *arguments: Any) -> Any:
    """The `struct` that a query fills after its other `arguments`."""
    found = struct()
    check(query(*arguments, ctypes.byref(found), ctypes.sizeof(found)))
    return found


class Wave(Plan):
    def __init__(self, speed: Array, /, **settings: float) -> None:
        super().__init__("wave", None, speed=buffer(speed)[0], n=len(speed), **settings)
        self.info = answer(swt.wave_summary, swt.wave_info, self.handle)
        self.work = np.empty(sizes(swt.wave_scratch_bytes, self.handle)[0], np.uint8)

    def advance(self, u0: Array, u1: Array = NOTHING, steps: int = 1) -> Array:
        u = np.empty_like(u0)
        data = [part for array in (u0, u1, u, NOTHING, self.work) for part in buffer(array)]
        check(self.function(f"advance_{suffix(u0)}")(self.handle, 1, steps, *data))
        return u


class Schrodinger(Plan):
    def __init__(self, shape: tuple[int, ...], /, **settings: float) -> None:
        extents = dict(zip(("nx", "ny", "nz"), shape[::-1], strict=False))
        super().__init__("schrodinger", None, **extents, **settings)
        self.work = np.empty(sizes(swt.schrodinger_scratch_bytes, self.handle)[0], np.uint8)

    def advance(self, state: Array, steps: int) -> Array:
        """Steps the `state` in place, and gives the masses."""
        masses = np.empty(steps + 1)
        data = *buffer(state), *buffer(masses), *buffer(self.work)
        check(swt.schrodinger_advance_c64(self.handle, steps, *data))
        return masses
