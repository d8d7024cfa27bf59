//! `swallowtail plan verify`.

use std::path::PathBuf;

use bytemuck::{Pod, cast_slice, cast_slice_mut};
use clap::Args;
use swallowtail::legendre::{Legendre, LegendreOptions};
use swallowtail::sphere::{Grid, Sht};
use swallowtail::{Complex, Method, Operator, Scalar};

use super::matrix::Matrix;
use super::saved::{MatrixPlan, SavedPlan};
use crate::commands::options::Threads;
use crate::commands::sht::grid_choice::GridChoice;
use crate::commands::sht::mesh::Mesh;
use crate::commands::sht::transform::relative_error;
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::output::Output;
use crate::support::terminal::Progress;

/// A plan's true error may exceed its tolerance by this factor.
const SLACK: f64 = 10.0;

#[derive(Args)]
pub struct Verify {
    /// The saved plan
    plan: PathBuf,
    /// The .npy matrix that the plan was built from, to measure its error
    #[arg(long, value_name = "FILE")]
    matrix: Option<PathBuf>,
    #[command(flatten)]
    threads: Threads,
}

impl Verify {
    pub fn run(self) -> Result<()> {
        let threads = self.threads.count();
        let saved = SavedPlan::load(&self.plan, threads)?;
        let name = self.plan.display();
        let matrix = self.matrix.as_deref().map(Matrix::read).transpose()?;
        let progress = Progress::start("measuring the error".into());
        // The reference has a rounding error of its own, which grows with the length of its sums.
        let (reference, terms, errors) = match (&saved, matrix) {
            (SavedPlan::Sphere(plan), None) => {
                // Listed rings reach the reference with their angles rounded once more.
                let moved = if plan.grid() == Grid::Rings { 4 * plan.lmax() } else { 0 };
                (
                    "recurrence",
                    plan.nlat().max(plan.lmax() + 1) + moved,
                    sphere_errors(plan, threads)?,
                )
            }
            (SavedPlan::Legendre(plan), None) => {
                ("recurrence", plan.node_count(), legendre_errors(plan)?)
            }
            (SavedPlan::Fft(plan), None) => ("FFT in double precision", 0, plan.errors()?),
            (SavedPlan::Matrix(plan), Some(matrix)) => {
                ("matrix", matrix.cols, matrix_errors(plan, &matrix)?)
            }
            (SavedPlan::Matrix(_), None) => {
                drop(progress);
                let line = format!("{name}: {saved}; intact; measuring its error needs --matrix");
                return Output::stdout().write(|to| writeln!(to, "{line}"));
            }
            (SavedPlan::Wave(_) | SavedPlan::Green(_), None) => {
                drop(progress);
                return Output::stdout().write(|to| writeln!(to, "{name}: {saved}; intact"));
            }
            (_, Some(_)) => refuse!("{name}: --matrix does not apply to this plan ({saved})"),
        };
        drop(progress);

        let summary = saved.summary();
        let promised = match &saved {
            SavedPlan::Fft(plan) if plan.is_single() => 2.0 * f64::from(f32::EPSILON),
            SavedPlan::Fft(_) => 2.0 * f64::EPSILON,
            _ if summary.tolerance > 0.0 => summary.tolerance,
            _ => summary.measured_error,
        };
        let allowed = SLACK * promised + terms as f64 * f64::EPSILON;
        if let Some(error) = errors.iter().find(|error| error.is_nan() || **error > allowed) {
            refuse!(
                "{name}: the error against the {reference} is {error:.1e}, above the {allowed:.1e} allowed"
            );
        }
        let error = errors[0].max(errors[1]);
        Output::stdout().write(|to| {
            writeln!(to, "{name}: {saved}; intact; error against the {reference} {error:.1e}")
        })
    }
}

/// The errors against the recurrence: of synthesis, and of analysis or, where that would iterate,
/// of the adjoint.
fn sphere_errors(plan: &Sht, threads: usize) -> Result<[f64; 2]> {
    let grid = GridChoice::of(&Mesh::of(plan)?);
    let mut options = grid.options(plan.lmax());
    (options.mmax, options.mres) = (Some(plan.mmax()), plan.mres());
    // A list has its own direction.
    options.south_first = plan.is_south_first() && options.colatitudes.is_empty();
    // A list holds each ring's whole longitude.
    options.phi0 = if options.ring_phi0.is_empty() { plan.phi0() } else { 0.0 };
    (options.method, options.threads) = (Method::Recurrence, threads);
    let plans = [&Sht::new(&options)?, plan];
    let mut scratch = memory::zeros(plans[0].scratch_bytes(1)?.max(plan.scratch_bytes(1)?))?;
    let (coeffs, grid) = (plan.coefficient_count(), plan.grid_len());
    Ok([
        disagreement(plans, coeffs, grid, |plan, x, y| {
            plan.synthesis::<f64>(1, x, y, &mut scratch)
        })?,
        disagreement(plans, grid, coeffs, |plan, x, y| match plan.is_exact() {
            true => plan.analysis::<f64>(1, x, y, &mut scratch),
            false => plan.adjoint_synthesis::<f64>(1, x, y, &mut scratch),
        })?,
    ])
}

/// The errors of synthesis and of analysis, against the recurrence.
fn legendre_errors(plan: &Legendre) -> Result<[f64; 2]> {
    let mut options = LegendreOptions::new(plan.lmax(), plan.m());
    options.method = Method::Recurrence;
    let plans = [&Legendre::new(&options)?, plan];
    let mut scratch = memory::zeros(plans[0].scratch_bytes(1)?.max(plan.scratch_bytes(1)?))?;
    let (coeffs, nodes) = (plan.coefficient_count(), plan.node_count());
    Ok([
        disagreement(plans, coeffs, nodes, |plan, x, y| {
            plan.synthesis::<f64>(1, x, y, &mut scratch)
        })?,
        disagreement(plans, nodes, coeffs, |plan, x, y| {
            plan.analysis::<f64>(1, x, y, &mut scratch)
        })?,
    ])
}

/// How far the second plan's result is from the first's, for a random input. Both `X` and `Y`
/// consist of `f64`.
fn disagreement<P, X: Pod + Default, Y: Pod + Default>(
    [reference, plan]: [&P; 2],
    inputs: usize,
    outputs: usize,
    mut apply: impl FnMut(&P, &[X], &mut [Y]) -> swallowtail::Result<()>,
) -> Result<f64> {
    let mut x = memory::zeros(inputs)?;
    let mut rng = fastrand::Rng::with_seed(0);
    cast_slice_mut(&mut x).fill_with(|| rng.f64() - 0.5);
    let (mut expected, mut found) = (memory::zeros(outputs)?, memory::zeros(outputs)?);
    apply(reference, &x, &mut expected)?;
    apply(plan, &x, &mut found)?;
    let (expected, found): (&[f64], &[f64]) = (cast_slice(&expected), cast_slice(&found));
    Ok(relative_error(expected.iter().copied().zip(found.iter().copied())))
}

/// The errors of the product and of its adjoint, against the `matrix`.
fn matrix_errors(plan: &MatrixPlan, matrix: &Matrix) -> Result<[f64; 2]> {
    let widen = |y: Complex<f32>| Complex::new(y.re.into(), y.im.into());
    match plan {
        MatrixPlan::F32(plan) => product_errors(plan, matrix, |y| f64::from(y).into()),
        MatrixPlan::F64(plan) => product_errors(plan, matrix, Complex::from),
        MatrixPlan::C32(plan) => product_errors(plan, matrix, widen),
        MatrixPlan::C64(plan) => product_errors(plan, matrix, |y| y),
        MatrixPlan::TensorC32(plan) => product_errors(plan, matrix, widen),
        MatrixPlan::TensorC64(plan) => product_errors(plan, matrix, |y| y),
    }
}

fn product_errors<T: Scalar>(
    plan: &dyn Operator<T>,
    matrix: &Matrix,
    widen: fn(T) -> Complex<f64>,
) -> Result<[f64; 2]> {
    let (rows, cols) = plan.shape();
    if (rows, cols) != (matrix.rows, matrix.cols) {
        refuse!("the plan is {rows} x {cols}, but the matrix is {} x {}", matrix.rows, matrix.cols);
    }
    let mut scratch = memory::zeros(plan.scratch_bytes(1)?)?;
    let mut rng = fastrand::Rng::with_seed(0);
    let mut x = memory::zeros(rows.max(cols))?;
    // Signs alone would let the errors of two columns cancel. Sixteen random bits give the size.
    let two = T::one() + T::one();
    x.fill_with(|| {
        let bit = |set: bool| if set { T::one() } else { T::zero() };
        let size = T::one() + (0..16).fold(T::zero(), |sum, _| (sum + bit(rng.bool())) / two);
        if rng.bool() { size } else { -size }
    });
    let error = |found: &[T], inputs: usize, entry: &dyn Fn(usize, usize) -> Complex<f64>| {
        let pairs = found.iter().enumerate().flat_map(|(i, &y)| {
            let sum: Complex<f64> = (0..inputs).map(|j| entry(i, j) * widen(x[j])).sum();
            [(sum.re, widen(y).re), (sum.im, widen(y).im)]
        });
        relative_error(pairs)
    };
    let (mut plain, mut adjoint) = (memory::zeros(rows)?, memory::zeros(cols)?);
    plan.apply(1, &x, &mut plain, &mut scratch)?;
    plan.apply_adjoint(1, &x, &mut adjoint, &mut scratch)?;
    Ok([
        error(&plain, cols, &|i, j| matrix.entry(i, j)),
        error(&adjoint, rows, &|i, j| matrix.entry(j, i).conj()),
    ])
}
