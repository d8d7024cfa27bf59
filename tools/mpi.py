"""Building and starting MPI programs on this machine alone, for tests and benchmarks."""

import os
import subprocess
from pathlib import Path

from tools.checkout import RELEASE

# Where `make build-both` leaves the build with MPI.
FOLDER = RELEASE.parent / "mpi"
LINKAGE = [f"-L{FOLDER}", f"-Wl,-rpath,{FOLDER}", "-lswallowtail", "-lm"]

# Open MPI's options: ranks talk through shared memory, and to their launcher on the loopback.
SETTINGS = {"pml": "ob1", "btl": "self,vader", "oob_tcp_if_include": "lo", "plm": "isolated"}


def run(ranks: int, *program: str | Path, timed: bool = False) -> str:
    """The output of a program. Unless it is `timed`, its ranks may share cores."""
    command = ["mpirun", "-n", str(ranks), "--host", f"localhost:{ranks}", "--timeout", "600"]
    command += ["--allow-run-as-root"] * (os.geteuid() == 0)
    if timed:
        command += ["--bind-to", "core:overload-allowed"]
    else:
        command += ["--oversubscribe", "--bind-to", "none", "--mca", "mpi_yield_when_idle", "1"]
    command += [word for setting in SETTINGS.items() for word in ("--mca", *setting)]
    done = subprocess.run(
        [*command, *map(str, program)], stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    if done.returncode != 0:
        raise RuntimeError(done.stdout + done.stderr)
    return done.stdout
