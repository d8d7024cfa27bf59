//! The solvers on small dense systems with known solutions.

use std::vec;
use std::vec::Vec;

use num_traits::{NumCast, ToPrimitive};

use super::{Cocg, Convergence, Lsqr};
use crate::kernels::linalg::vectors::norm;
use crate::kernels::magnitude::times;
use crate::{Complex, Operator, Result, Scalar};

/// A matrix whose `entries` lie row after row.
struct Dense<T> {
    cols: usize,
    entries: Vec<T>,
}

impl<T: Scalar> Operator<T> for Dense<T> {
    fn shape(&self) -> (usize, usize) {
        (self.entries.len() / self.cols, self.cols)
    }

    fn scratch_bytes(&self, _: usize) -> Result<usize> {
        Ok(0)
    }

    fn apply(&self, _: usize, x: &[T], y: &mut [T], _: &mut [u8]) -> Result<()> {
        for (y, row) in y.iter_mut().zip(self.entries.chunks(self.cols)) {
            *y = row.iter().zip(x).fold(T::zero(), |sum, (&a, &x)| sum + a * x);
        }
        Ok(())
    }

    fn apply_adjoint(&self, _: usize, x: &[T], y: &mut [T], _: &mut [u8]) -> Result<()> {
        y.fill(T::zero());
        for (&x, row) in x.iter().zip(self.entries.chunks(self.cols)) {
            y.iter_mut().zip(row).for_each(|(y, &a)| *y += a.conj() * x);
        }
        Ok(())
    }
}

fn random<T: Scalar>(seed: u64, len: usize) -> Vec<T> {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut part = || <T::Real as NumCast>::from(2.0 * rng.f64() - 1.0).unwrap();
    (0..len).map(|_| T::from_parts(part(), part())).collect()
}

fn product<T: Scalar>(a: &Dense<T>, x: &[T]) -> Vec<T> {
    let mut y = vec![T::zero(); a.shape().0];
    a.apply(1, x, &mut y, &mut []).unwrap();
    y
}

fn distance<T: Scalar>(actual: &[T], expected: &[T]) -> f64 {
    let difference: Vec<T> = actual.iter().zip(expected).map(|(&a, &e)| a - e).collect();
    (norm(&difference) / norm(expected)).to_f64().unwrap()
}

fn solve<T: Scalar>(lsqr: Lsqr<T::Real>, a: &Dense<T>, b: &[T]) -> Result<(Vec<T>, Convergence)> {
    let mut scratch = vec![0xff; Lsqr::<T::Real>::scratch_size::<T>(a.shape()).get()? + 1];
    let mut x = vec![T::one(); a.cols];
    lsqr.solve(a, b, &mut x, &mut scratch[1..]).map(|report| (x, report))
}

#[test]
fn a_consistent_complex_system_is_solved_to_rounding() {
    let a = Dense { cols: 40, entries: random::<Complex<f64>>(1, 90 * 40) };
    let expected = random(2, 40);
    let lsqr = Lsqr { damping: 0.0, tolerance: 1e-14, iterations: 200, stops_at_stall: false };
    let (x, report) = solve(lsqr, &a, &product(&a, &expected)).unwrap();
    assert!(report.converged && report.iterations < 60 && report.residual <= 1e-14, "{report:?}");
    assert!(distance(&x, &expected) < 1e-13);
}

#[test]
fn a_damped_solution_meets_the_normal_equations_and_reports_its_residual() {
    for (rows, cols) in [(60, 25), (25, 60)] {
        let a = Dense { cols, entries: random::<Complex<f64>>(3, rows * cols) };
        let b = random(4, rows);
        let (x, report) = solve(
            Lsqr { damping: 3.0, tolerance: 0.0, iterations: 200, stops_at_stall: false },
            &a,
            &b,
        )
        .unwrap();
        let fitted = product(&a, &x);
        let residual: Vec<_> = b.iter().zip(&fitted).map(|(b, fit)| (b - fit) / 9.0).collect();
        let mut gradient = x.clone();
        a.apply_adjoint(1, &residual, &mut gradient, &mut []).unwrap();
        assert!(report.converged && distance(&gradient, &x) < 1e-13);
        assert!((report.residual - distance(&fitted, &b)).abs() < 1e-13);

        let (x, report) = solve(
            Lsqr { damping: 3.0, tolerance: 0.0, iterations: 3, stops_at_stall: false },
            &a,
            &b,
        )
        .unwrap();
        assert!(!report.converged && report.iterations == 3);
        assert!((report.residual - distance(&product(&a, &x), &b)).abs() < 1e-13);
    }
}

#[test]
fn single_precision_takes_data_and_operators_of_any_size() {
    let scaled = |values: &[f32], by| values.iter().map(|&v| times(v, by)).collect::<Vec<_>>();
    let entries = random::<f32>(5, 50 * 20);
    let expected = random::<f32>(6, 20);
    for (a_size, x_size) in
        [(1.0, 1e35), (1.0, 1e-35), (1e30, 1e-30), (1e-30, 1e30), (1e-17, 1e-17)]
    {
        let a = Dense { cols: 20, entries: scaled(&entries, a_size) };
        let expected = scaled(&expected, x_size);
        let lsqr = Lsqr { damping: 0.0, tolerance: 1e-6, iterations: 100, stops_at_stall: false };
        let (x, report) = solve(lsqr, &a, &product(&a, &expected)).unwrap();
        assert!(report.converged && distance(&x, &expected) < 1e-5, "{a_size} {x_size}");
    }
}

#[test]
fn a_breakdown_ends_with_the_exact_solution() {
    let a = Dense { cols: 2, entries: vec![2.0, 0.0, 0.0, 0.0] };
    let lsqr = Lsqr { damping: 0.0, tolerance: 0.0, iterations: 9, stops_at_stall: false };
    // No data; none within the range; a singular vector; and the two together.
    let cases = [
        ([0.0, 0.0], 0.0, 0.0),
        ([0.0, 1.0], 0.0, 1.0),
        ([6.0, 0.0], 3.0, 0.0),
        ([3.0, 4.0], 1.5, 0.8),
    ];
    for (b, expected, residual) in cases {
        let (x, report) = solve::<f64>(lsqr, &a, &b).unwrap();
        assert!(report.converged && report.iterations <= 1, "{report:?}");
        assert!((x[0] - expected).abs() + x[1].abs() + (report.residual - residual).abs() < 1e-15);
    }
    assert!(solve(lsqr, &a, &[f64::NAN, 1.0]).is_err());
    assert!(solve(lsqr, &Dense { cols: 1, entries: vec![f64::INFINITY] }, &[1.0]).is_err());
}

fn solve_symmetric(cocg: Cocg, a: &Dense<C64>, b: &[C64]) -> (Vec<C64>, Convergence) {
    let mut scratch = vec![0xff; Cocg::scratch_size(a.cols).get().unwrap() + 1];
    let mut x = vec![C64::ONE; a.cols];
    let report = cocg.solve(a, b, &mut x, None, &mut scratch[1..]).unwrap();
    (x, report)
}

fn shifted<T: Scalar>(seed: u64, cols: usize, shift: T) -> Dense<T> {
    let mut entries = random::<T>(seed, cols * cols);
    entries.iter_mut().step_by(cols + 1).for_each(|entry| *entry += shift);
    Dense { cols, entries }
}

fn symmetric(seed: u64, cols: usize, shift: C64) -> Dense<C64> {
    let full = shifted(seed, cols, shift).entries;
    let lower = |i: usize, j: usize| full[i.max(j) * cols + i.min(j)];
    Dense { cols, entries: (0..cols * cols).map(|at| lower(at / cols, at % cols)).collect() }
}

#[test]
fn cocg_solves_symmetric_systems_of_any_size_of_data() {
    let a = symmetric(7, 60, C64::new(6.0, 9.0));
    for size in [1e-200, 1.0, 1e200] {
        let expected: Vec<_> = random::<C64>(8, 60).iter().map(|x| x * size).collect();
        let cocg = Cocg { tolerance: 1e-13, iterations: 60 };
        let (x, report) = solve_symmetric(cocg, &a, &product(&a, &expected));
        assert!(report.iterations < 40 && report.residual <= 1e-13, "{report:?}");
        assert!(report.converged && distance(&x, &expected) < 1e-12);
    }
}

#[test]
fn cocg_cut_short_keeps_its_best_iterate() {
    let (a, b) = (symmetric(11, 60, 2.5.into()), random(12, 60));
    let mut least = 1.0;
    for iterations in 0..25 {
        let (x, report) = solve_symmetric(Cocg { tolerance: 1e-12, iterations }, &a, &b);
        assert!(!report.converged && report.iterations == iterations);
        assert!((report.residual - distance(&product(&a, &x), &b)).abs() < 1e-13);
        assert!(report.residual <= least + 1e-13);
        least = report.residual;
    }
    assert!(least < 1.0);
}

#[test]
fn cocg_survives_breakdowns() {
    let (cocg, [o, l]) = (Cocg { tolerance: 1e-12, iterations: 20 }, [C64::ZERO, C64::ONE]);
    let exchange = Dense { cols: 2, entries: vec![o, l, l, o] };
    // The first residual is orthogonal to its product, to itself, or nearly to itself.
    for b in [[l, o], [l, C64::I], [l, C64::new(1e-10, 1.0)]] {
        let (x, report) = solve_symmetric(cocg, &exchange, &b);
        assert!(report.converged && distance(&x, &[b[1], b[0]]) < 2e-12, "{report:?}");
    }
    let (x, report) = solve_symmetric(cocg, &exchange, &[o, o]);
    assert!(report.converged && report.iterations == 0 && x == [o, o]);
    let (x, report) = solve_symmetric(cocg, &Dense { cols: 1, entries: vec![o] }, &[l]);
    assert!(!report.converged && report.residual == 1.0 && x == [o]);
}

type C64 = Complex<f64>;

#[cfg(feature = "waves")]
mod gmres {
    use super::super::{Gmres, Map};
    use super::*;
    use crate::support::team::Team;

    fn solve_flexibly(
        gmres: Gmres,
        a: &Dense<C64>,
        inverse: Map,
        b: &[C64],
    ) -> (Vec<C64>, Convergence, Vec<f64>) {
        let mut scratch = vec![0xff; gmres.scratch_size(a.cols).get().unwrap() + 1];
        let mut x = vec![C64::ONE; a.cols];
        let mut history = vec![0.0; gmres.iterations];
        let matrix: Map = &|x, y, scratch| a.apply(1, x, y, scratch);
        let report = gmres
            .solve(Team::ALONE, [matrix, inverse], (b, &mut x), &mut history, &mut scratch[1..])
            .unwrap();
        history.truncate(report.iterations);
        (x, report, history)
    }

    fn identity(x: &[C64], y: &mut [C64], _: &mut [u8]) -> Result<()> {
        y.copy_from_slice(x);
        Ok(())
    }

    #[test]
    fn gmres_solves_through_restarts_with_a_preconditioner_that_varies() {
        let a = shifted(13, 50, Complex::new(6.0, 9.0));
        let expected = random(14, 50);
        let calls = core::cell::Cell::new(0);
        let varying: Map = &|x, y, _| {
            let weights = random::<f64>(calls.replace(calls.get() + 1), x.len());
            y.iter_mut().zip(x).zip(weights).for_each(|((y, x), weight)| *y = x * (4.0 + weight));
            Ok(())
        };
        let gmres = Gmres { tolerance: 1e-13, iterations: 99, restart: 7 };
        let (x, report, history) = solve_flexibly(gmres, &a, varying, &product(&a, &expected));
        assert!(report.converged && report.iterations > 14 && distance(&x, &expected) < 1e-12);
        assert!(history.is_sorted_by(|a, b| a >= b) && history.last() == Some(&report.residual));
    }

    #[test]
    fn gmres_takes_an_iteration_for_each_distinct_eigenvalue() {
        let mut a = Dense { cols: 12, entries: vec![C64::ZERO; 144] };
        (0..12).for_each(|i| a.entries[13 * i] = [C64::ONE, C64::I, -C64::ONE][i % 3]);
        let gmres = Gmres { tolerance: 1e-13, iterations: 9, restart: 9 };
        let b = random(15, 12);
        let (_, report, _) = solve_flexibly(gmres, &a, &identity, &b);
        assert!(report.converged && report.iterations == 3, "{report:?}");

        let (x, report, _) = solve_flexibly(Gmres { iterations: 2, ..gmres }, &a, &identity, &b);
        assert!(
            !report.converged && (report.residual - distance(&product(&a, &x), &b)).abs() < 1e-14
        );
        a.entries.fill(C64::ZERO);
        let (x, report, _) = solve_flexibly(gmres, &a, &identity, &b);
        assert!(!report.converged && report.residual == 1.0 && x == [C64::ZERO; 12]);
    }
}
