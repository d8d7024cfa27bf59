"""The C beside a benchmark, built for this processor."""

import ctypes
import os
import subprocess
from collections.abc import Sequence
from pathlib import Path

FASTEST = ("-O3", "-march=native", "-ffast-math", "-fopenmp-simd")


def compile_library(
    source: Path, library: Path, *flags: str, optimisation: Sequence[str] = FASTEST
) -> ctypes.CDLL:
    """Compiles `source` into the shared `library`, and loads that. `flags` follow the source."""
    command = [os.environ.get("CC", "cc"), *optimisation, "-Wall", "-Werror", "-shared", "-fPIC"]
    subprocess.run([*command, source, *flags, "-lm", "-o", library], check=True)
    return ctypes.CDLL(str(library))
