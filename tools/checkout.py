"""Where things lie in this checkout, and what its header declares."""

import os
import sys
from pathlib import Path

from tools import c_header

ROOT = Path(__file__).resolve().parent.parent
RELEASE = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "release"
SHARED = RELEASE / ("libswallowtail.dylib" if sys.platform == "darwin" else "libswallowtail.so")
HEADER = c_header.parse((ROOT / "include" / "swallowtail.h").read_text())
