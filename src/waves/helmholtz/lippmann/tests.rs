//! The paper's table 2, which counts iterations on the sparse system alone.

use core::f64::consts::TAU;
use std::vec;

use super::*;
use crate::helmholtz::{HelmholtzMethod, HelmholtzOptions};
use crate::support::workers::Workers;

fn mean_iterations(n: usize, height: f64, directions: usize) -> f64 {
    let x = |i: usize| (i as f64 + 0.5) / n as f64 - 0.5;
    let bump = |at: usize| height * (-80.0 * (x(at % n).powi(2) + x(at / n).powi(2))).exp();
    let speed: Vec<_> = (0..n * n).map(|at| (1.0 + bump(at)).powf(-0.5)).collect();
    let extents = [n, n];
    let mut options = HelmholtzOptions::new(&extents, &speed, 1.0 / n as f64, n as f64);
    (options.parts, options.inner_pml_points) = ([n / 50, n / 50, 0], Some(10));
    let problem = &DiscreteProblem::new(&options, HelmholtzMethod::LippmannSchwinger).unwrap();
    let workers = &Workers::start(1).unwrap();
    let plan =
        Lippmann::new(&BuildContext { problem, workers, progress: &|_| Ok(()) }, 1.0).unwrap();

    let scratch = &mut vec![0; plan.scratch_size(&INNER_GMRES, 1).get().unwrap()];
    let [mut given, mut field] = [(); 2].map(|()| vec![C64::ZERO; problem.grid.len()]);
    let counts = (0..directions).map(|index| {
        let (sin, cos) = (TAU * index as f64 / directions as f64).sin_cos();
        let wave = |at: usize| C64::cis(n as f64 * (cos * x(at % n) + sin * x(at / n)));
        problem.grid.embed(|at| -bump(at) * wave(at), &mut given);
        plan.convolution.apply(&mut given, scratch).unwrap();
        let gmres = Gmres { tolerance: 1e-6, ..INNER_GMRES };
        let report = plan.solve_sparse(Team::ALONE, &gmres, &given, &mut field, scratch).unwrap();
        assert!(report.converged);
        report.iterations
    });
    let mean = counts.sum::<usize>() as f64 / directions as f64;
    std::println!("n = {n}, contrast {height}: {mean:.1} iterations");
    mean
}

#[test]
fn the_sparse_system_takes_few_iterations() {
    assert!(mean_iterations(100, 0.3, 3) <= 6.0);
}

#[test]
#[ignore = "long"]
fn the_published_sparse_systems_pass() {
    for (n, height) in [(200, 0.3), (200, -0.3), (400, 0.3), (400, -0.3)] {
        assert!(mean_iterations(n, height, 64) <= 6.0);
    }
}
