//! Complex symmetric systems: the conjugate orthogonal conjugate gradients of van der Vorst and
//! Melissen (1990), with the minimal residual smoothing of Schönauer and Weiss.
//!
//! Symmetry gives a short recurrence with one product for each dimension of the Krylov space, so it
//! takes few more products than GMRES, in five vectors. Each run starts from a residual of unit
//! length, so the data may be of any size.

use super::Convergence;
use crate::kernels::linalg::vectors::{
    combine, dot, dot_unconjugated, norm, norm_of_data, normalise,
};
use crate::kernels::random::Random;
use crate::kernels::scalar::all_finite;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Operator, Result};

type C64 = Complex<f64>;

/// The work vectors, each as long as the right-hand side.
const VECTORS: usize = 5;
/// The products that count as an iteration, as in BiCGSTAB and TFQMR.
const PRODUCTS: usize = 2;
/// If the original residual misses the tolerance, the next target is this fraction of what would
/// just meet it. Empirical.
const TARGET_MARGIN: f64 = 0.7;
/// A run ends once its target has been lowered below this fraction of the tolerance. Empirical.
const LEAST_TARGET: f64 = 1e-3;
/// A run has broken down when |rᵀr| is below this share of ‖r‖².
const BREAKDOWN: f64 = 1e-12;

/// From an iterate and the operator's scratch, the relative residual of the system that the caller
/// had before preconditioning it.
pub(crate) type OriginalResidual<'a> = &'a mut dyn FnMut(&[C64], &mut [u8]) -> Result<f64>;

/// Solves A x = b, from x = 0, where A is its own transpose.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cocg {
    /// It stops once ‖b − A x‖ ≤ `tolerance` ‖b‖, as a product confirms.
    pub tolerance: f64,
    /// The most iterations, each two steps of one product with A.
    pub iterations: usize,
}

impl Cocg {
    /// The scratch for an operator of this order, besides the operator's own.
    pub fn scratch_size(order: usize) -> Size {
        (Size::of::<C64>(order) * VECTORS).unaligned()
    }

    /// `b` and `x` have exactly the operator's order, and `x` gets the iterate of least residual.
    /// An `original` residual must meet the tolerance too, and is then the one reported.
    pub fn solve(
        &self,
        a: &dyn Operator<C64>,
        b: &[C64],
        x: &mut [C64],
        mut original: Option<OriginalResidual>,
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let b_norm = norm_of_data(b)?;
        x.fill(C64::ZERO);
        if b_norm == 0.0 {
            return Ok(Convergence::TRIVIAL);
        }
        let mut arena = Arena::new(scratch);
        // The recurrence's iterate is `trial`, with the residual r. That of x is `smooth`.
        let [smooth, trial, r, p, q] = [(); VECTORS].map(|()| arena.take::<C64>(b.len()));
        let scratch = arena.rest();
        let most_steps = self.iterations.saturating_mul(PRODUCTS);
        let mut steps = 0;
        let mut target = self.tolerance;
        let mut random = Random::new(0);
        let mut is_stuck = false;
        smooth.copy_from_slice(b);

        // Each pass is a run from the best iterate so far. Another follows only a breakdown, or
        // recurrences that rounding has led astray.
        loop {
            let start_norm = normalise(smooth)?;
            let start_residual = start_norm / b_norm;
            trial.copy_from_slice(x);
            r.copy_from_slice(smooth);
            if is_stuck {
                // The same start would break down again.
                p.fill_with(|| random.normal());
                normalise(p)?;
                a.apply(1, p, q, scratch)?;
                combine(trial, C64::ONE, p, start_norm.into());
                combine(r, C64::ONE, q, -C64::ONE);
            }
            p.copy_from_slice(r);
            let mut rho = dot_unconjugated(r, r);
            is_stuck = true;

            while steps < most_steps {
                steps += 1;
                if rho.norm() <= BREAKDOWN * dot(r, r).re {
                    break;
                }
                a.apply(1, p, q, scratch)?;
                let alpha = rho.fdiv(dot_unconjugated(p, q));
                combine(trial, C64::ONE, p, alpha * start_norm);
                combine(r, C64::ONE, q, -alpha);
                // x moves to the least residual on the line through it and the trial.
                q.copy_from_slice(smooth);
                combine(q, C64::ONE, r, -C64::ONE);
                let share = dot(q, smooth) / dot(q, q).re;
                if !(share.is_finite() && all_finite(trial)) {
                    break;
                }
                is_stuck = false;
                combine(smooth, C64::ONE, q, -share);
                combine(x, 1.0 - share, trial, share);

                let own = norm(smooth) * start_residual;
                if own <= target {
                    let Some(original) = &mut original else { break };
                    let measured = original(x, scratch)?;
                    if measured <= self.tolerance || target < self.tolerance * LEAST_TARGET {
                        break;
                    }
                    target = own * TARGET_MARGIN * self.tolerance / measured;
                }
                let previous = core::mem::replace(&mut rho, dot_unconjugated(r, r));
                combine(p, rho.fdiv(previous), r, C64::ONE);
            }

            a.apply(1, x, smooth, scratch)?;
            combine(smooth, -C64::ONE, b, C64::ONE);
            let own = norm(smooth) / b_norm;
            let residual = original.as_mut().map_or(Ok(own), |original| original(x, scratch))?;
            let converged = residual <= self.tolerance;
            if (converged && own <= self.tolerance) || steps == most_steps {
                let iterations = steps.div_ceil(PRODUCTS);
                return Ok(Convergence::after(iterations, self.iterations, residual, converged));
            }
        }
    }
}
