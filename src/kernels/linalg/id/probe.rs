//! Estimating a decomposition's error on rows that had no say in it.

use num_traits::{Float, One, Zero};
use pulp::{Simd, WithSimd};

use crate::Scalar;
use crate::kernels::magnitude::{largest_part, scaled_squares, times, unit_scale};
use crate::kernels::simd::Vectorised;

/// Rows in a probe. Were they Gaussian combinations, they would show less than half of a residual
/// of rank one, the hardest kind, with probability P(χ²₃₂ < 8) = 5e-6.
pub(super) const PROBES: usize = 32;

/// A squared Frobenius norm, as `squares / scale²`.
#[derive(Clone, Copy)]
pub(super) struct ScaledNorm<T: Scalar> {
    scale: T::Real,
    squares: f64,
}

impl<T: Scalar> ScaledNorm<T> {
    pub fn of(values: &[T]) -> Self {
        let scale = unit_scale(largest_part(values));
        Self { scale, squares: scaled_squares(values, scale).into_f64() }
    }
}

/// Gives the estimated relative error of `order` and `interpolation`.
pub(super) struct ErrorProbe<'a, T: Scalar> {
    /// Column-major, with [`PROBES`] rows. It is overwritten.
    pub rows: &'a mut [T],
    /// How many of the matrix's rows each row of the probe stands for.
    pub weight: f64,
    /// What is known of the matrix's norm, in case the probe meets only its small rows.
    pub least_norm: ScaledNorm<T>,
    pub rank: usize,
    pub order: &'a [u32],
    pub interpolation: &'a [T],
}

impl<T: Scalar> WithSimd for ErrorProbe<'_, T> {
    type Output = f64;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> f64 {
        let scale = Float::min(unit_scale(largest_part(self.rows)), self.least_norm.scale);
        for entry in self.rows.iter_mut() {
            *entry = times(*entry, scale);
        }
        let columns = self.rows.as_chunks::<PROBES>().0;
        let (skeleton, rest) = self.order.split_at(self.rank);
        let mut error = T::Real::zero();
        for (j, &column) in rest.iter().enumerate() {
            let mut residual = columns[column as usize];
            for (&source, &factor) in skeleton.iter().zip(&self.interpolation[j * self.rank..]) {
                for (entry, &value) in residual.iter_mut().zip(&columns[source as usize]) {
                    *entry -= factor * value;
                }
            }
            error += scaled_squares(&residual, T::Real::one());
        }
        let rescale = scale.into_f64() / self.least_norm.scale.into_f64();
        let known = self.least_norm.squares * rescale * rescale / self.weight;
        let norm = scaled_squares(self.rows, T::Real::one()).into_f64().max(known);
        libm::sqrt(error.into_f64() / norm.max(f64::MIN_POSITIVE))
    }
}
