//! Landweber's iteration with a unit step, for an operator that is nearly an isometry.
//!
//! With synthesis for A and quadrature for A*, it is the Jacobi iteration of HEALPix's analysis.

use super::Convergence;
use crate::kernels::linalg::vectors::{add_real_multiple, norm, scale_and_add};
use crate::support::arena::Arena;
use crate::{Operator, Real, Result};

/// Starts from x = A* b, and adds A* (b − A x) in each iteration. It diverges if ‖A‖² > 2.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Landweber<T> {
    /// It stops once ‖b − A x‖ ≤ `tolerance` ‖b‖.
    pub tolerance: T,
    /// The most iterations, each a product with A and one with A*.
    pub iterations: usize,
}

impl<T: Real> Landweber<T> {
    /// `b` and `x` have exactly the operator's lengths. The scratch of [LSQR](super::Lsqr) is enough.
    pub fn solve(
        &self,
        a: &dyn Operator<T>,
        b: &[T],
        x: &mut [T],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let (rows, cols) = a.shape();
        let mut arena = Arena::new(scratch);
        let [misfit, correction] = [rows, cols].map(|len| arena.take::<T>(len));
        let scratch = arena.rest();

        let b_norm = norm(b);
        a.apply_adjoint(1, b, x, scratch)?;
        if b_norm.is_zero() {
            return Ok(Convergence::TRIVIAL);
        }
        let mut iterations = 0;
        loop {
            a.apply(1, x, misfit, scratch)?;
            scale_and_add(misfit, -T::one(), b);
            // After a divergence to NaN, the residual must still compare as the worst.
            let residual = (norm(misfit) / b_norm).min(T::infinity());
            let converged = residual <= self.tolerance;
            if converged || iterations == self.iterations {
                let residual = residual.into_f64();
                return Ok(Convergence::after(iterations, self.iterations, residual, converged));
            }
            a.apply_adjoint(1, misfit, correction, scratch)?;
            add_real_multiple(x, T::one(), correction);
            iterations += 1;
        }
    }
}
