"""Each way to install the package, into a fresh environment outside the checkout.

The long tests compile the library, from what is committed.
"""

import os
import re
import sys
import zipfile

import pytest
from conftest import require, run

import swallowtail
from tools import mpi
from tools.checkout import RELEASE, ROOT

GLIBC = "2.17"
USE = """
import pickle, sys, numpy as np, swallowtail
plan = pickle.loads(pickle.dumps(swallowtail.Sht(31)))
grid = plan.synthesis(np.arange(plan.coefficient_count) == 0)
butterfly = swallowtail.Butterfly.from_function(lambda i, j: np.cos(i * j / 99), 99, 99, threads=2)
is_installed = swallowtail.__file__.startswith(sys.prefix)
print(f"{grid[3, 4]:.8f} {(butterfly @ np.ones(99))[0]:.6f}", is_installed)
"""
USED = "0.28209479 99.000000 True\n"


def test_the_version_is_the_projects():
    assert f'version = "{swallowtail.__version__}"' in (ROOT / "Cargo.toml").read_text()


def test_without_mpi_a_distributed_plan_is_refused():
    class World:
        def py2f(self):
            return 0

    with pytest.raises(NotImplementedError, match="MPI"):
        swallowtail.DistributedSht(World(), 7)


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outside") / "a clone"
    run("git", "clone", "-q", ROOT, folder)
    return folder


def installed(folder, *arguments, python=sys.executable, cwd=None, **environment):
    """The interpreter of a new environment, in which pip has installed these `arguments`."""
    run(python, "-m", "venv", folder / "venv")
    own = folder / "venv/bin/python"
    run(own, "-m", "pip", "install", *arguments, cwd=cwd or folder, timeout=None, **environment)
    return own


def check(python, folder):
    assert run(python, "-c", USE, cwd=folder) == USED
    listed = run(python, "-m", "pip", "freeze", cwd=folder)
    assert re.findall(r"^\w+", listed, re.M) == ["numpy", "swallowtail"]


@pytest.mark.long
def test_from_a_checkout(clone, tmp_path):
    check(installed(tmp_path, ".", cwd=clone), tmp_path)
    assert run("git", "status", "--porcelain", cwd=clone) == ""


@pytest.mark.long
def test_from_a_git_url(clone, tmp_path):
    check(installed(tmp_path, f"git+{clone.as_uri()}"), tmp_path)


RANK = """
import numpy as np, pytest, swallowtail
from mpi4py import MPI

whole = swallowtail.Sht(63, nlat=67)
wanted = np.random.default_rng(0).standard_normal((3, 2, *whole.grid_shape))
coeffs = whole.fields("winds").analysis(wanted)
with swallowtail.DistributedSht(MPI.COMM_WORLD, 63, nlat=67) as plan:
    winds, own = plan.fields("winds"), np.isin(whole.degrees_and_orders()[1], plan.orders)
    grid = wanted[..., plan.ring_numbers, :].reshape(3, 2, -1)
    assert np.allclose(winds.analysis(grid), coeffs[..., own], 0, 1e-12)
    back = whole.fields("winds").synthesis(coeffs)[..., plan.ring_numbers, :]
    winds.synthesis(coeffs[..., own], out=grid)
    assert np.allclose(grid.reshape(back.shape), back, 0, 1e-12)
    assert np.array_equal(plan.rings().colatitudes, whole.rings().colatitudes[plan.ring_numbers])
    with pytest.raises(ValueError):
        winds.analysis(grid[:, :1] if MPI.COMM_WORLD.rank == 1 else grid)
    assert np.allclose(winds.analysis(grid), coeffs[..., own], 0, 1e-12)

comm, rng = MPI.COMM_WORLD, np.random.default_rng(1)
speed, f = 1 + rng.random((37, 20)), rng.standard_normal((3, 37, 20))
wanted = swallowtail.Helmholtz(speed, 1.0, 0.7).solve(f)
own = np.array_split(np.arange(37), comm.size)[comm.rank]
with pytest.raises(ValueError):
    swallowtail.DistributedHelmholtz(comm, speed[own], [1.0] * (2 + comm.rank), 0.7)
for method in "sweep", "additive-ddm":
    options = {"method": method, "tolerance": 1e-10}
    with swallowtail.DistributedHelmholtz(comm, speed[own], 1.0, 0.7, **options) as plan:
        with pytest.raises(ValueError):
            plan.solve(f if comm.rank == 1 else f[:, own])
        assert np.allclose(plan.solve(f[:, own]), wanted[:, own], 0, 1e-7)
        assert plan.solve_with_report(f[0, own]).reports[0].converged
        assert plan.summary.method == method
if comm.rank == 0:
    print("done")
"""


@pytest.mark.long
def test_with_mpi(clone, tmp_path):
    require("mpicc", "mpirun")
    flags = {"MATURIN_PEP517_ARGS": "--features python,mpi"}
    python = installed(tmp_path, ".", "mpi4py", "pytest", cwd=clone, **flags)
    assert [mpi.run(ranks, python, "-c", RANK) for ranks in (2, 3)] == ["done\n"] * 2


@pytest.fixture(scope="module")
def wheel():
    run("make", "wheel", timeout=None)
    return max(RELEASE.parent.glob("wheels/*manylinux*.whl"), key=os.path.getmtime)


def from_conda(name, *packages):
    prefix = RELEASE.parent / name
    if not prefix.exists():
        require("micromamba")
        run("micromamba", "create", "-y", "-p", prefix, "-c", "conda-forge", *packages)
    return prefix


@pytest.mark.long
@pytest.mark.parametrize("version", ["3.10", "3.13"])
def test_the_wheel_needs_no_rust(wheel, tmp_path, version):
    assert re.search(f"-cp310-abi3-.*manylinux_{GLIBC.replace('.', '_')}_", wheel.name)
    names = {name.split("/")[-1] for name in zipfile.ZipFile(wheel).namelist()}
    assert {"py.typed", "_native.pyi", "LICENSE-MIT", "THIRD-PARTY-NOTICES.txt"} <= names
    python = from_conda(f"python-{version}", f"python={version}") / "bin/python"
    check(
        installed(tmp_path, "--only-binary=:all:", wheel, python=python, PATH="/nowhere"), tmp_path
    )


@pytest.mark.long
def test_the_wheel_runs_on_an_old_glibc_with_the_oldest_numpy(wheel, tmp_path):
    prefix = from_conda("python-3.10", "python=3.10")
    installed(tmp_path, wheel, "numpy==1.24.*", python=prefix / "bin/python")
    # Conda's own executable crashes when an old loader is run by name, so this one stands in.
    (tmp_path / "main.c").write_text(
        "int Py_BytesMain(int, char **);\n"
        "int main(int count, char **words) { return Py_BytesMain(count, words); }\n"
    )
    compiler = sys.executable, "-m", "ziglang", "cc", "-target", f"x86_64-linux-gnu.{GLIBC}"
    run(*compiler, "main.c", f"-L{prefix}/lib", "-lpython3.10", "-o", "venv/bin/old", cwd=tmp_path)
    old = from_conda("old-glibc", f"sysroot_linux-64={GLIBC}")
    old /= "x86_64-conda-linux-gnu/sysroot/lib64"
    loader = old / f"ld-{GLIBC}.so", "--library-path", f"{old}:{prefix / 'lib'}"
    script = f"{USE}\nimport os; print(os.confstr('CS_GNU_LIBC_VERSION'))"
    said = run(*loader, tmp_path / "venv/bin/old", "-c", script, cwd=tmp_path)
    assert said == f"{USED}glibc {GLIBC}\n"
