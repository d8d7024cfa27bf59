"""What the figures were measured on."""

import os
import platform
import re
from pathlib import Path

import swallowtail

SIMD_NAMES = {"neon": "NEON", "avx2": "AVX2", "avx512": "AVX-512"}


def simd() -> str:
    """The widest instruction set here, which plans take by default."""
    return SIMD_NAMES.get(swallowtail.Sht(0).simd, "scalar")


def describe() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    text = cpuinfo.read_text() if cpuinfo.exists() else ""
    model, family = (re.search(rf"{name}\s*: (.*)", text) for name in ("model name", "cpu family"))
    processor = model[1] if model else platform.processor() or "an unknown processor"
    # Virtual machines give several generations one name.
    processor += f" of family {family[1]}" if family else ""
    return (
        f"Swallowtail {swallowtail.__version__} with {simd()}, on {processor}, "
        f"{os.cpu_count()} logical cores, {platform.system()} {platform.machine()}"
    )


def resident(name: str) -> float:
    """The megabytes of this process that Linux lists under a `name` such as VmRSS."""
    found = re.search(rf"{name}:\s*(\d+)", Path("/proc/self/status").read_text())
    return 1024e-6 * int(found[1]) if found else float("nan")
