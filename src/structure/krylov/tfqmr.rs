//! Square systems without the adjoint: Freund's transpose-free quasi-minimal residual method
//! (1993).
//!
//! Each run starts from a residual of unit length, so the data may be of any size.

use super::Convergence;
use crate::kernels::linalg::vectors::{combine, dot, norm, norm_of_data, normalise};
use crate::kernels::magnitude::times;
use crate::kernels::random::Random;
use crate::kernels::scalar::all_finite;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Operator, Real, Result, Scalar};

/// The work vectors, each as long as the right-hand side.
const VECTORS: usize = 8;

/// If the original residual misses the tolerance, the next target is this fraction of what would
/// just meet it. Empirical.
const TARGET_MARGIN: f64 = 0.7;

/// A run ends once its target has been lowered below this fraction of the tolerance. Empirical.
const LEAST_TARGET: f64 = 1e-3;

/// From an iterate and the operator's scratch, the relative residual of the system that the caller
/// had before preconditioning it.
pub(crate) type OriginalResidual<'a, T, R> = &'a mut dyn FnMut(&[T], &mut [u8]) -> Result<R>;

/// Solves A x = b, from x = 0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tfqmr<R> {
    /// It stops once ‖b − A x‖ ≤ `tolerance` ‖b‖, as a product confirms.
    pub tolerance: R,
    /// The most iterations, each two products with A.
    pub iterations: usize,
}

impl<R: Real> Tfqmr<R> {
    /// The scratch for an operator of this order, besides the operator's own.
    pub fn scratch_size<T>(order: usize) -> Size {
        (Size::of::<T>(order) * VECTORS).unaligned()
    }

    /// `b` and `x` have exactly the operator's order, and `x` gets the iterate of least residual.
    /// An `original` residual must meet the tolerance too, and is then the one reported.
    pub fn solve<T: Scalar<Real = R>>(
        &self,
        a: &dyn Operator<T>,
        b: &[T],
        x: &mut [T],
        mut original: Option<OriginalResidual<T, R>>,
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let b_norm = norm_of_data(b)?;
        x.fill(T::zero());
        if b_norm.is_zero() {
            return Ok(Convergence::TRIVIAL);
        }
        let mut arena = Arena::new(scratch);
        let [shadow, w, u, v, au, d, r, trial] = [(); VECTORS].map(|()| arena.take::<T>(b.len()));
        let scratch = arena.rest();
        let mut iterations = 0;
        let mut target = self.tolerance;
        let mut random = Random::new(0);
        r.copy_from_slice(b);

        // Each pass is a run from the best iterate so far, whose true residual is in r. Another
        // follows only a breakdown, or recurrences that rounding has led astray.
        loop {
            let start_norm = normalise(r)?;
            let start_residual = start_norm / b_norm;
            let mut least_norm = R::one();
            for vector in [&mut *shadow, w, u] {
                vector.copy_from_slice(r);
            }
            if iterations > 0 {
                shadow.fill_with(|| random.normal());
            }
            trial.copy_from_slice(x);
            v.fill(T::zero());
            d.fill(T::zero());
            let mut rho = dot(shadow, r);
            let mut beta = T::zero();
            let mut carried = T::zero();
            let mut tau = R::one();
            let mut steps = R::one();

            'run: while iterations < self.iterations {
                iterations += 1;
                a.apply(1, u, au, scratch)?;
                combine(v, beta, au, T::one());
                let alpha = rho / dot(shadow, v);
                for half in 0..2 {
                    if half == 1 {
                        combine(u, T::one(), v, -alpha);
                        a.apply(1, u, au, scratch)?;
                    }
                    combine(w, T::one(), au, -alpha);
                    combine(d, carried, u, alpha);
                    let w_norm = norm(w);
                    let (cos, sin) = (tau / tau.hypot(w_norm), w_norm / tau.hypot(w_norm));
                    let [cos2, sin2] = [cos, sin].map(|part| times(T::one(), part * part));
                    (tau, carried, steps) = (tau * sin, sin2, steps + R::one());
                    // The iterate is a running mean of those whose residuals are w, and so is r.
                    combine(trial, T::one(), d, times(cos2, start_norm));
                    combine(r, sin2, w, cos2);
                    if !(all_finite(r) && all_finite(trial)) {
                        break 'run;
                    }
                    let r_norm = norm(r);
                    if r_norm < least_norm {
                        least_norm = r_norm;
                        x.copy_from_slice(trial);
                    }
                    // Without rounding, τ √(steps) is a bound of ‖r‖.
                    if least_norm.min(tau * steps.sqrt()) * start_residual > target {
                        continue;
                    }
                    let measured = match &mut original {
                        Some(original) if least_norm * start_residual <= target => {
                            original(x, scratch)?
                        }
                        _ => break 'run,
                    };
                    if measured <= self.tolerance
                        || target < self.tolerance * R::from_f64(LEAST_TARGET)
                    {
                        break 'run;
                    }
                    target =
                        least_norm * start_residual * R::from_f64(TARGET_MARGIN) * self.tolerance
                            / measured;
                }
                let previous = core::mem::replace(&mut rho, dot(shadow, w));
                beta = rho / previous;
                combine(u, beta, w, T::one());
                combine(v, beta, au, T::one());
            }

            a.apply(1, x, r, scratch)?;
            combine(r, -T::one(), b, T::one());
            let own = norm(r) / b_norm;
            let residual = original.as_mut().map_or(Ok(own), |original| original(x, scratch))?;
            let converged = residual <= self.tolerance;
            if (converged && own <= self.tolerance) || iterations == self.iterations {
                return Ok(Convergence::after(
                    iterations,
                    self.iterations,
                    residual.into_f64(),
                    converged,
                ));
            }
        }
    }
}
