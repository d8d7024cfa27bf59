//! Square systems in little memory: van der Vorst's stabilised biconjugate gradients (1992).

use super::Convergence;
use super::gmres::Map;
use crate::kernels::linalg::vectors::{combine, dot, norm, norm_of_data, normalise};
use crate::kernels::random::Random;
use crate::kernels::scalar::all_finite;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Result};

type C64 = Complex<f64>;

/// The work vectors, each as long as the right-hand side.
const VECTORS: usize = 7;

/// Solves A x = b, from x = 0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bicgstab {
    /// It stops once ‖b − A x‖ ≤ `tolerance` ‖b‖, as a product confirms.
    pub tolerance: f64,
    /// The most iterations, each two products and two preconditionings.
    pub iterations: usize,
}

impl Bicgstab {
    /// The scratch for a system of this order, besides that of the maps.
    pub fn scratch_size(order: usize) -> Size {
        (Size::of::<C64>(order) * VECTORS).unaligned()
    }

    /// Solves with the `matrix` A and a linear `preconditioner`, which stands on the right. `x` is
    /// as long as `b`, and gets the iterate of least residual.
    pub fn solve(
        &self,
        [matrix, preconditioner]: [Map; 2],
        (b, x): (&[C64], &mut [C64]),
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let b_norm = norm_of_data(b)?;
        x.fill(C64::ZERO);
        let mut arena = Arena::new(scratch);
        let [shadow, r, p, v, t, step, trial] = [(); VECTORS].map(|()| arena.take::<C64>(b.len()));
        let scratch = arena.rest();
        let mut iterations = 0;
        let mut random = Random::new(0);
        r.copy_from_slice(b);

        // Each pass is a run from the best iterate so far, whose true residual is in r. Another
        // follows only a breakdown, or recurrences that rounding has led astray.
        loop {
            let residual = if b_norm == 0.0 { 0.0 } else { norm(r) / b_norm };
            let converged = residual <= self.tolerance;
            if converged || iterations == self.iterations {
                return Ok(Convergence::after(iterations, self.iterations, residual, converged));
            }
            let start_norm = normalise(r)?;
            let mut least_norm = 1.0;
            match iterations {
                0 => shadow.copy_from_slice(r),
                _ => shadow.fill_with(|| random.normal()),
            }
            p.copy_from_slice(r);
            trial.copy_from_slice(x);
            'run: while iterations < self.iterations {
                iterations += 1;
                let rho = dot(shadow, r);
                let mut factors = [C64::ZERO; 2];
                // A step of length α along p, and then the step ω along r that minimises the residual.
                for (half, image) in [&mut *v, t].into_iter().enumerate() {
                    preconditioner(if half == 0 { p } else { r }, step, scratch)?;
                    matrix(step, image, scratch)?;
                    let length = norm(image);
                    factors[half] = match half {
                        0 => rho.fdiv(dot(shadow, image)),
                        _ => dot(image, r) / length / length,
                    };
                    combine(trial, C64::ONE, step, factors[half] * start_norm);
                    combine(r, C64::ONE, image, -factors[half]);
                    if !(all_finite(r) && all_finite(trial)) {
                        break 'run;
                    }
                    let r_norm = norm(r);
                    if r_norm < least_norm {
                        least_norm = r_norm;
                        x.copy_from_slice(trial);
                    }
                    if least_norm * residual <= self.tolerance {
                        break 'run;
                    }
                }
                let [alpha, omega] = factors;
                combine(p, C64::ONE, v, -omega);
                combine(p, dot(shadow, r).fdiv(rho) * alpha.fdiv(omega), r, C64::ONE);
            }
            matrix(x, r, scratch)?;
            combine(r, -C64::ONE, b, C64::ONE);
        }
    }
}
