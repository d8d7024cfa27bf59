"""Green's functions through the C ABI, for tests and benchmarks."""

import ctypes

import numpy as np

from tools.arrays import Array
from tools.library import Plan, buffer, check, options, swt
from tools.steps import answer


def sinusoid(parts: int = 1) -> Array:
    """Luo, Qian and Burridge's example 1, with a spacing of 0.01 / `parts`. Depth comes first."""
    z, x = np.indices((200 * parts + 1, 100 * parts + 1)) * 0.01 / parts
    return np.asarray(1 + 0.2 * np.sin(3 * np.pi * (x + 0.05)) * np.sin(np.pi * z / 2))


class Green(Plan):
    def __init__(self, arrays: dict[str, Array], /, **settings: float) -> None:
        """An array's last axis is x."""
        self.shape = next(iter(arrays.values())).shape
        extents = dict(zip(("nx", "ny", "nz"), self.shape[::-1], strict=False))
        pointers = {name: buffer(array)[0] for name, array in arrays.items()}
        super().__init__("green", None, **extents | pointers | settings)
        self.info = answer(swt.green_summary, swt.green_info, self.handle)

    def field(self, source: list[float], omega: float, refinement: int = 1) -> Array:
        """Each entry, for the source at these array indices. Leaves the `report`."""
        shape = [(n - 1) * refinement + 1 for n in self.shape]
        values = np.empty((self.info.entries, *shape), complex)
        given = np.array(source[::-1], float), np.array([omega], float)
        data = [part for array in (*given, values) for part in buffer(array)]
        wanted, self.report = options("green_field", refinement=refinement), swt.green_report()
        sized = ctypes.byref(self.report), ctypes.sizeof(self.report)
        check(swt.green_fields_c64(self.handle, ctypes.byref(wanted), *data, *sized))
        return values
