"""Records the public surface in `api/`."""

from tools.surface.snapshot import PARTS, record

for part in PARTS:
    record(part)
