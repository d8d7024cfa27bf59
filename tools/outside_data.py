"""Finds the published data sets that are not part of the project; see docs/development.md."""

import os
from pathlib import Path

from tools.checkout import ROOT

# Names a folder, by an absolute path or by one from the project's root.
VARIABLE = "SWALLOWTAIL_DATA"


def path(name: str) -> Path:
    """Of the file with this `name`, such as "seismic/f3.sgy", under the variable's folder."""
    return ROOT / os.environ[VARIABLE] / name


def present(*names: str) -> bool:
    """Whether the variable is set, and its folder holds all of these files."""
    return bool(os.environ.get(VARIABLE)) and all(path(name).is_file() for name in names)
