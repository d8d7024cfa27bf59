//! The first column of a function of a small matrix, by Arnoldi's method.

use core::f64::consts::{FRAC_2_PI, PI};
use std::vec::Vec;

use super::C64;
use super::basis::PADDING;
use crate::kernels::block::{self, Block};
use crate::kernels::linalg::Matrix;
use crate::kernels::linalg::vectors::{add_multiple, add_real_multiple, norm};
use crate::kernels::scalar::all_finite;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::{Error, Result, SimdLevel};

/// An exponential decays if its exponent lies so many radians to the left of the imaginary axis.
const LEAST_DAMPING: f64 = 1e-6;
/// The dimension of the Krylov space at which convergence is first checked. Each later check is at
/// half as much again.
const FIRST_CHECK: usize = 8;
/// An exponential converges faster than geometrically. So once a check changes it by less than this
/// share, the next comes after only a sixth as much again.
const NEARLY_CONVERGED: f64 = 0.01;
/// The exponential's Taylor series has the square of so many terms, which is exact to rounding for
/// a norm of up to [`TAYLOR_NORM`].
const TAYLOR_BLOCK: usize = 4;
const TAYLOR_NORM: f64 = 0.7;
/// So many of the last squarings give way to products with the one column that is wanted.
const SPARED_SQUARINGS: u32 = 3;
/// A matrix is multiplied entry by entry if no more than one in so many is nonzero, as with a
/// differential operator whose coefficients have few modes.
const SPARSE_RATIO: usize = 8;
/// The Krylov space is invariant once orthogonalisation leaves this share of a vector.
const BREAKDOWN: f64 = 1e-14;
/// Hyman's recurrence is scaled down when an entry passes this, far from overflow.
const RESCALE_ABOVE: f64 = 1e50;

/// A function of a matrix A.
#[derive(Clone, Copy)]
pub(super) enum MatrixFunction {
    Inverse,
    /// The principal square root, or its inverse. The spectrum lies within `angle` of the positive
    /// axis.
    Root {
        is_inverse: bool,
        angle: f64,
    },
    /// exp(tA), for this t.
    Exp(C64),
}

/// f(A) e₁, for the column-major `matrix` A of this `order`, which is followed by [`PADDING`]. The
/// error is `tolerance` times the column's norm, or times the `floor` if that is greater.
pub(super) fn first_column(
    function: MatrixFunction,
    mut matrix: Vec<C64>,
    order: usize,
    [tolerance, floor]: [f64; 2],
    level: SimdLevel,
) -> Result<Vec<C64>> {
    let multiply = |values: &[C64], cols, transposed, x: &[C64], y: &mut [C64]| {
        let block = Block { overwrite: true, ..Block::new(order, cols, values) };
        block::apply(
            level,
            &block,
            transposed,
            1,
            bytemuck::cast_slice(x),
            bytemuck::cast_slice_mut(y),
        );
    };
    // Only an inverse can be preconditioned, here by the diagonal.
    let mut scales = heap::filled(C64::ONE, order)?;
    if let MatrixFunction::Inverse = function {
        for (index, (column, scale)) in matrix.chunks_exact_mut(order).zip(&mut scales).enumerate()
        {
            *scale = column[index].finv();
            column.iter_mut().for_each(|entry| *entry *= *scale);
        }
    }
    let sparse = sparse_entries(&matrix[..order * order], order)?;
    let [mut next, mut other, mut overlaps] = [
        heap::filled(C64::ZERO, order)?,
        heap::filled(C64::ZERO, order)?,
        heap::filled(C64::ZERO, order)?,
    ];
    let mut basis = heap::filled(C64::ZERO, order + PADDING)?;
    let mut hessenberg = Hessenberg(Vec::new());
    let mut previous = Vec::new();
    let mut check = FIRST_CHECK;
    basis[0] = C64::ONE;
    for known in 1.. {
        let last = &basis[(known - 1) * order..][..order];
        if let Some(entries) = &sparse {
            next.fill(C64::ZERO);
            entries.iter().for_each(|&(row, col, entry)| next[row] += entry * last[col]);
        } else {
            multiply(&matrix, order, false, last, &mut next);
        }
        let mut column = heap::filled(C64::ZERO, known + 1)?;
        let before = norm(&next);
        for _ in 0..2 {
            other.iter_mut().zip(&next).for_each(|(to, value)| *to = value.conj());
            multiply(&basis, known, true, &other, &mut overlaps[..known]);
            overlaps[..known].iter_mut().for_each(|overlap| *overlap = overlap.conj());
            multiply(&basis, known, false, &overlaps[..known], &mut other);
            add_multiple(&mut next, -C64::ONE, &other);
            add_multiple(&mut column[..known], C64::ONE, &overlaps);
        }
        let length = norm(&next);
        column[known] = length.into();
        heap::push(&mut hessenberg.0, column)?;

        let is_whole = known == order || length <= BREAKDOWN * before;
        if is_whole || known == check {
            let found = hessenberg.first_column(function, tolerance, level)?;
            if !all_finite(&found) {
                return Err(explain!(
                    Error::NotFinite,
                    "the function of the symbol overflows: scale the symbol"
                ));
            }
            let mut change = heap::collect(found.iter().copied())?;
            let is_first = previous.is_empty();
            add_multiple(&mut change, -C64::ONE, &previous);
            let scale = scales[0].norm();
            let is_within = |share: f64| {
                !is_first && scale * norm(&change) <= share * floor.max(scale * norm(&found))
            };
            if is_whole || is_within(tolerance) {
                multiply(&basis, known, false, &found, &mut next);
                break;
            }
            let is_near = matches!(function, MatrixFunction::Exp(_)) && is_within(NEARLY_CONVERGED);
            (previous, check) = (found, check + check / if is_near { 6 } else { 2 });
        }
        basis.try_reserve(order).map_err(|_| heap::refused::<C64>((known + 1) * order))?;
        basis.resize((known + 1) * order + PADDING, C64::ZERO);
        basis[known * order..].iter_mut().zip(&next).for_each(|(to, value)| *to = value / length);
    }
    next.iter_mut().zip(scales).for_each(|(value, scale)| *value *= scale);
    Ok(next)
}

/// The row, column and value of each nonzero entry of a column-major `matrix`, if they are few.
fn sparse_entries(matrix: &[C64], order: usize) -> Result<Option<Vec<(usize, usize, C64)>>> {
    let mut entries = Vec::new();
    for (at, &entry) in matrix.iter().enumerate().filter(|(_, entry)| **entry != C64::ZERO) {
        if entries.len() * SPARSE_RATIO >= matrix.len() {
            return Ok(None);
        }
        heap::push(&mut entries, (at % order, at / order, entry))?;
    }
    Ok(Some(entries))
}

/// Arnoldi's upper Hessenberg matrix H, column by column. Each column ends with its entry below the
/// diagonal, which for the last is not part of H.
struct Hessenberg(Vec<Vec<C64>>);

impl Hessenberg {
    /// f(H) e₁.
    fn first_column(
        &self,
        function: MatrixFunction,
        tolerance: f64,
        level: SimdLevel,
    ) -> Result<Vec<C64>> {
        match function {
            MatrixFunction::Inverse => self.resolvent(0.0),
            MatrixFunction::Exp(time) => self.exponential(time, tolerance, level),
            MatrixFunction::Root { is_inverse: true, angle } => self.inverse_root(angle, tolerance),
            MatrixFunction::Root { angle, .. } => {
                let mut root = heap::filled(C64::ZERO, self.0.len())?;
                let inverse = self.inverse_root(angle, tolerance)?;
                self.0
                    .iter()
                    .zip(inverse)
                    .for_each(|(column, x)| add_multiple(&mut root, x, column));
                Ok(root)
            }
        }
    }

    /// A bound on the spectral radius.
    fn norm(&self) -> f64 {
        self.0.iter().map(|column| column.iter().map(C64::l1_norm).sum()).fold(0.0, f64::max)
    }

    /// The first column of (H + `shift`)⁻¹, by Hyman's recurrence from its last entry up.
    fn resolvent(&self, shift: f64) -> Result<Vec<C64>> {
        // Above the entry in hand are the sums of the rows, and below it the entries that were
        // found.
        let mut x = heap::filled(C64::ZERO, self.0.len())?;
        let mut entry = C64::ONE;
        for (index, column) in self.0.iter().enumerate().rev() {
            add_multiple(&mut x[..=index], entry, column);
            let sum = core::mem::replace(&mut x[index], entry) + shift * entry;
            entry = if index > 0 { -sum / self.0[index - 1][index].re } else { sum };
            if entry.l1_norm() > RESCALE_ABOVE && index > 0 {
                let scale = 1.0 / entry.l1_norm();
                x.iter_mut().chain([&mut entry]).for_each(|value| *value *= scale);
            }
        }
        let scale = entry.finv();
        x.iter_mut().for_each(|value| *value *= scale);
        Ok(x)
    }

    /// The first column of H^(−1/2) = (2/π) ∫ (t² + H)⁻¹ dt over t > 0, by the trapezoidal rule in
    /// log t. Both tails are geometric.
    fn inverse_root(&self, angle: f64, tolerance: f64) -> Result<Vec<C64>> {
        let step = PI * (PI - angle) / (16.0 / tolerance).ln();
        let tail = 1.0 / step.exp_m1();
        let mut t = self.norm().sqrt() / tolerance.cbrt();
        let inverse = self.resolvent(0.0)?;
        let mut sum = heap::filled(C64::ZERO, self.0.len())?;
        sum[0] = (tail / t).into();
        loop {
            let mut term = self.resolvent(t * t)?;
            add_multiple(&mut sum, t.into(), &term);
            add_multiple(&mut term, -C64::ONE, &inverse);
            // The lower tail holds once t² is below the spectrum. A NaN ends it too.
            let change = norm(&term);
            let is_early =
                change > 0.1 * norm(&inverse) || t * change > tolerance * norm(&sum) * step;
            if !is_early {
                add_multiple(&mut sum, (t * tail).into(), &inverse);
                sum.iter_mut().for_each(|value| *value *= FRAC_2_PI * step);
                return Ok(sum);
            }
            t *= (-step).exp();
        }
    }

    /// The first column of exp(`time` H), by scaling and squaring from a Taylor series.
    fn exponential(&self, time: C64, tolerance: f64, level: SimdLevel) -> Result<Vec<C64>> {
        // Each squaring doubles the rounding error. Unless the column decays, that would end as a
        // wrong phase, or as a modulus of zero.
        let rate = self.0[0][0];
        let direction = time / time.norm();
        let is_damped = (direction * rate).re < -LEAST_DAMPING * rate.norm();
        let longest = tolerance / (f64::EPSILON * (direction * rate).im.abs());
        require!(
            is_damped || time.norm() <= longest || longest.is_nan(),
            "the time is so long that rounding spoils the exponential's phase";
            "time is {time:e}, and its modulus must be under {longest:.1e}"
        )?;
        let order = self.0.len();
        let squarings = (time.norm() * self.norm() / TAYLOR_NORM).log2().ceil().clamp(0.0, 1000.0);
        let entry = |i: usize, j: usize| {
            self.0[j].get(i).map_or(C64::ZERO, |entry| entry * time / squarings.exp2())
        };
        let mut power = taylor_exponential(Matrix::from_fn(order, order, entry)?, level)?;
        let spared = SPARED_SQUARINGS.min(squarings as u32);
        for _ in spared..squarings as u32 {
            power = power.product(&power, level)?;
        }
        let mut column = Matrix::from_fn(order, 1, |row, _| power.at(row, 0))?;
        for _ in 1..1 << spared {
            column = power.product(&column, level)?;
        }
        Ok(column.values)
    }
}

/// exp(X) for a `small` X, by Paterson and Stockmeyer's (1973) scheme: Horner's rule in X⁴, whose
/// coefficients are cubics in X. Its 16 terms take 6 products.
fn taylor_exponential(small: Matrix<C64>, level: SimdLevel) -> Result<Matrix<C64>> {
    let order = small.rows;
    let square = small.product(&small, level)?;
    let (cube, fourth) = (square.product(&small, level)?, square.product(&square, level)?);
    let powers: [_; TAYLOR_BLOCK] = [Matrix::identity(order)?, small, square, cube];
    let mut sum = Matrix::zeros(order, order)?;
    for block in (0..TAYLOR_BLOCK).rev() {
        for (degree, power) in (block * TAYLOR_BLOCK..).zip(&powers) {
            let factorial: f64 = (1..=degree).map(|factor| factor as f64).product();
            add_real_multiple(&mut sum.values, 1.0 / factorial, &power.values);
        }
        if block > 0 {
            sum = sum.product(&fourth, level)?;
        }
    }
    Ok(sum)
}
