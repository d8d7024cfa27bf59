//! The first column of a function of a small matrix, by Arnoldi's method.

use core::f64::consts::{FRAC_2_PI, PI};
use std::vec::Vec;

use super::C64;
use super::basis::PADDING;
use crate::kernels::block::{self, Block};
use crate::kernels::linalg::Matrix;
use crate::kernels::linalg::vectors::{add_multiple, norm};
use crate::kernels::scalar::all_finite;
use crate::support::heap;
use crate::support::refusal::{explain, require};
use crate::{Error, Result, SimdLevel};

/// An exponential decays if its exponent lies so many radians to the left of the imaginary axis.
const LEAST_DAMPING: f64 = 1e-6;
/// The dimension of the Krylov space at which convergence is first checked. Each later check is at
/// half as much again.
const FIRST_CHECK: usize = 8;
/// The degree of the exponential's Taylor series, which is exact to rounding for a norm of up to
/// 1/2.
const TAYLOR_DEGREE: i32 = 13;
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
        multiply(&matrix, order, false, &basis[(known - 1) * order..][..order], &mut next);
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
            if is_whole
                || (!is_first
                    && scale * norm(&change) <= tolerance * floor.max(scale * norm(&found)))
            {
                multiply(&basis, known, false, &found, &mut next);
                break;
            }
            (previous, check) = (found, check + check / 2);
        }
        basis.try_reserve(order).map_err(|_| heap::refused::<C64>((known + 1) * order))?;
        basis.resize((known + 1) * order + PADDING, C64::ZERO);
        basis[known * order..].iter_mut().zip(&next).for_each(|(to, value)| *to = value / length);
    }
    next.iter_mut().zip(scales).for_each(|(value, scale)| *value *= scale);
    Ok(next)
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
        let squarings = (2.0 * time.norm() * self.norm()).log2().ceil().clamp(0.0, 1000.0);
        let entry = |i: usize, j: usize| {
            self.0[j].get(i).map_or(C64::ZERO, |entry| entry * time / squarings.exp2())
        };
        let small = Matrix::from_fn(order, order, entry)?;
        let mut power = Matrix::<C64>::identity(order)?;
        for degree in (1..=TAYLOR_DEGREE).rev() {
            power = power.product(&small, level)?;
            power.values.iter_mut().for_each(|value| *value /= f64::from(degree));
            power.values.iter_mut().step_by(order + 1).for_each(|value| *value += 1.0);
        }
        for _ in 0..squarings as usize {
            power = power.product(&power, level)?;
        }
        power.values.truncate(order);
        Ok(power.values)
    }
}
