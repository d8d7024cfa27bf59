"""Each way to get Swallowtail, from outside the checkout. They use what is committed."""

import tarfile
from pathlib import Path

import pytest
from conftest import run

from tools.checkout import ROOT

pytestmark = pytest.mark.long

MAIN = """
use swallowtail::Complex;
use swallowtail::sphere::{Sht, ShtOptions};

fn main() -> swallowtail::Result<()> {
    let plan = Sht::new(&ShtOptions::new(31))?;
    let mut coeffs = vec![Complex::new(0.0, 0.0); plan.coefficient_count()];
    coeffs[0].re = 1.0;
    let mut grid = vec![0.0_f64; plan.grid_len()];
    plan.synthesis(1, &coeffs, &mut grid, &mut vec![0; plan.scratch_bytes(1)?])?;
    println!("{:.8}", grid[100]);
    Ok(())
}
"""


def run_in(folder, *command, **environment):
    """With no limit on the time, as these commands compile the whole library."""
    return run(*command, cwd=folder, timeout=None, **environment)


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outside")
    run_in(folder, "git", "clone", "-q", ROOT, "clone")
    return folder / "clone"


def check_dependant(clone, folder, dependency):
    """In the plain debug profile, as a new project has it."""
    (folder / "src").mkdir()
    (folder / "src/main.rs").write_text(MAIN)
    manifest = '[package]\nname = "user"\nedition = "2021"\n[dependencies]\n'
    (folder / "Cargo.toml").write_text(f"{manifest}swallowtail = {{ {dependency} }}\n")
    built = str(clone.parent / "built")
    assert run_in(folder, "cargo", "run", "-q", CARGO_TARGET_DIR=built) == "0.28209479\n"


def test_every_crate_packages_and_the_core_serves_a_project(clone, tmp_path):
    built = clone.parent / "built"
    # Verifying only has to compile them.
    quick = {"CARGO_TARGET_DIR": str(built), "CARGO_PROFILE_DEV_OPT_LEVEL": "0"}
    published = "--workspace", "--exclude", "swallowtail-python"
    run_in(clone, "cargo", "package", *published, "--locked", **quick)
    crates = sorted(built.glob("package/*.crate"))
    assert len(crates) == 4
    for crate in crates:
        with tarfile.open(crate) as archive:
            assert {"LICENSE-MIT", "README.md"} <= {Path(n).name for n in archive.getnames()}
    run_in(tmp_path, "tar", "xf", crates[0])
    (tmp_path / "user").mkdir()
    check_dependant(clone, tmp_path / "user", f'path = "../{crates[0].stem}"')


def test_a_project_depends_on_the_repository(clone, tmp_path):
    check_dependant(clone, tmp_path, f'git = "{clone.as_uri()}"')


def test_cargo_installs_the_command(clone, tmp_path):
    source = "--locked", "--git", clone.as_uri(), "swallowtail-cli"
    run_in(tmp_path, "cargo", "install", *source, "--root", tmp_path, CARGO_TARGET_DIR="built")
    report = run_in(tmp_path, tmp_path / "bin/swallowtail", "demo", "--lmax", "63")
    assert float(report.split("\nerror")[1].split()[0]) < 1e-13
