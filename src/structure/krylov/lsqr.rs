//! Damped least squares: Paige and Saunders, "LSQR: An algorithm for sparse linear equations and
//! sparse least squares" (1982), whose names for the scalars are kept.
//!
//! Its vectors have unit length and nothing is squared unscaled, so the data may be of any size.

use super::Convergence;
use crate::kernels::linalg::vectors::{add_real_multiple, norm, normalise, scale_and_add};
use crate::kernels::magnitude::modulus;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Operator, Real, Result, Scalar};

/// The first condition of a stall: in iteration k the residual falls by less than this fraction of
/// itself over k, so that as many iterations again would gain under 2%. All three are empirical.
const LEAST_GAIN: f64 = 0.03;
/// The second condition of a stall: the gradient keeps more than this fraction of itself, as in an
/// ill-conditioned problem.
const SLOW_CONTRACTION: f64 = 0.5;
/// The third condition of a stall: the gradient is above this fraction of ‖A‖ ‖r‖. From below it,
/// finishing changes the solution little.
const NEARLY_DONE: f64 = 1e-3;

/// Minimises ‖b − A x‖² + `damping`² ‖x‖², from x = 0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lsqr<R> {
    /// The weight of ‖x‖ beside the residual, in the units of A.
    pub damping: R,
    /// With A and r = b − A x extended by the damping, it stops once ‖r‖ ≤ `tolerance` ‖b‖, or
    /// ‖A* r‖ ≤ `tolerance` ‖A‖ ‖r‖. Rounding ends it too, which meets a tolerance of 0, but
    /// is a stall for any other that lies below it.
    pub tolerance: R,
    /// The most iterations, each a product with A and one with A*.
    pub iterations: usize,
    /// Whether it gives up at a stall. Later iterates would fit what no x can explain with the
    /// least singular vectors, and so magnify it (semiconvergence).
    pub stops_at_stall: bool,
}

impl<R: Real> Lsqr<R> {
    /// The scratch for an operator of this shape, besides the operator's own.
    pub fn scratch_size<T>((rows, cols): (usize, usize)) -> Size {
        let lens = [rows, cols, cols, rows.max(cols)];
        lens.iter().fold(Size::new(0), |size, &len| size + Size::of::<T>(len)).unaligned()
    }

    /// `b` and `x` have exactly the operator's lengths. Fails if a product is not finite.
    pub fn solve<T: Scalar<Real = R>>(
        &self,
        a: &dyn Operator<T>,
        b: &[T],
        x: &mut [T],
        scratch: &mut [u8],
    ) -> Result<Convergence> {
        let (rows, cols) = a.shape();
        let mut arena = Arena::new(scratch);
        let [u, v, w, product] = [rows, cols, cols, rows.max(cols)].map(|len| arena.take::<T>(len));
        let scratch = arena.rest();
        let tolerance = self.tolerance.max(R::epsilon());

        // From here on b has unit length; only the steps of x carry its size.
        u.copy_from_slice(b);
        let b_norm = normalise(u)?;
        x.fill(T::zero());
        if b_norm.is_zero() {
            return Ok(Convergence::TRIVIAL);
        }
        a.apply_adjoint(1, u, v, scratch)?;
        let mut alpha = normalise(v)?;
        w.copy_from_slice(v);

        let (mut rho_bar, mut phi_bar) = (alpha, R::one());
        // The part of ‖r‖ that the damping has settled, and a lower bound of ‖A‖.
        let mut settled = R::zero();
        let mut a_norm = R::zero();
        let mut iterations = 0;
        let mut converged = alpha.is_zero();
        let mut r_norm = R::one();
        let mut gradient = alpha;
        let mut is_stalled = false;
        while !converged && !is_stalled && iterations < self.iterations {
            // A step of Golub and Kahan's bidiagonalisation.
            a.apply(1, v, &mut product[..rows], scratch)?;
            scale_and_add(u, -alpha, product);
            let beta = normalise(u)?;
            a_norm = a_norm.max(hypot(hypot(alpha, beta), self.damping));
            a.apply_adjoint(1, u, &mut product[..cols], scratch)?;
            scale_and_add(v, -beta, product);
            alpha = normalise(v)?;

            // One rotation removes the damping, and another beta.
            let (cos, sin, rho_damped) = rotation(rho_bar, self.damping);
            settled = hypot(settled, sin * phi_bar);
            phi_bar *= cos;
            let (cos, sin, rho) = rotation(rho_damped, beta);
            add_real_multiple(x, cos * phi_bar / rho * b_norm, w);
            scale_and_add(w, -sin * alpha / rho, v);
            (rho_bar, phi_bar) = (-cos * alpha, sin * phi_bar);

            // A breakdown, where alpha or beta is zero, leaves no gradient and so ends here.
            let last_r_norm = r_norm;
            let last_gradient = gradient;
            (r_norm, gradient) = (hypot(phi_bar, settled), (phi_bar * rho_bar).abs());
            converged = r_norm <= tolerance || gradient <= tolerance * a_norm * r_norm;
            iterations += 1;
            is_stalled = self.stops_at_stall
                && (last_r_norm - r_norm) * R::from_count(iterations)
                    < R::from_f64(LEAST_GAIN) * r_norm
                && gradient > R::from_f64(SLOW_CONTRACTION) * last_gradient
                && gradient > R::from_f64(NEARLY_DONE) * a_norm * r_norm;
        }
        // The recurrences go on falling below rounding, where the true residual does not follow.
        converged &=
            self.tolerance >= R::epsilon() || self.tolerance.is_zero() || gradient.is_zero();

        let penalty = norm(x) / b_norm * self.damping;
        let residual = ((r_norm - penalty).max(R::zero()) * (r_norm + penalty)).sqrt();
        Ok(Convergence::after(iterations, self.iterations, residual.into_f64(), converged))
    }
}

fn hypot<R: Real>(a: R, b: R) -> R {
    modulus(Complex::new(a, b))
}

/// The cosine and sine that turn (a, b), which is not zero, into (r, 0); and r.
fn rotation<R: Real>(a: R, b: R) -> (R, R, R) {
    let r = hypot(a, b);
    (a / r, b / r, r)
}
