//! The exponential of a semicircle, exp(β (√(1 − z²) − 1)) for |z| ≤ 1 (Barnett, Magland and
//! af Klinteberg 2019).

use crate::kernels::chebyshev::monomials;
use crate::kernels::gauss::GaussNode;
use crate::support::refusal::unreachable_tolerance;
use crate::{Real, Result};

/// The most cells that a kernel spans.
pub(crate) const MAX_WIDTH: usize = 16;
/// The most cells that a kernel spans in f32, where a wider one would gain nothing.
pub(crate) const MAX_SINGLE_WIDTH: usize = 8;
const MIN_WIDTH: usize = 4;

/// For each width, twice the rms error in one dimension of the worst wave with four or more cells in
/// a period. The factor covers two dimensions, and points that all lie alike in their cells.
const ERRORS: [f64; MAX_WIDTH + 1 - MIN_WIDTH] = [
    8e-3, 8e-4, 6e-5, 5e-6, 7e-7, 1e-7, 1.4e-8, 1.7e-9, 1.5e-10, 1.4e-11, 1.8e-12, 2.4e-13, 3.5e-14,
];

/// The error of the widest kernel.
pub(crate) const LEAST_ERROR: f64 = ERRORS[MAX_WIDTH - MIN_WIDTH];

/// Half the nodes of the Gauss rule that gives the kernel's spectrum to rounding.
const HALF_RULE: usize = 24;
/// β over the width, for a grid that is oversampled twice, as the paper chooses it.
const BETA_PER_CELL: f64 = 2.3;

/// The exponential of a semicircle at z, from −1 to 1, in a form that does not cancel.
pub(crate) fn semicircle(beta: f64, z: f64) -> f64 {
    libm::exp(-beta * z * z / (1.0 + libm::sqrt(1.0 - z * z)))
}

/// The window with which a nonuniform FFT spreads a point over the cells of a grid, or interpolates
/// from them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct SpreadingKernel {
    /// The cells that it spans.
    pub width: usize,
}

impl SpreadingKernel {
    /// The narrowest kernel that meets the relative `tolerance`, or the widest if there is none.
    pub fn new(tolerance: Option<f64>) -> Result<Self> {
        let Some(tolerance) = tolerance else { return Ok(Self { width: MAX_WIDTH }) };
        let narrowest = ERRORS.iter().position(|&error| error <= tolerance);
        let narrowest = narrowest.ok_or_else(|| unreachable_tolerance(tolerance, LEAST_ERROR))?;
        Ok(Self { width: MIN_WIDTH + narrowest })
    }

    /// This kernel, but no wider than is of use in the precision `T`.
    pub fn for_precision<T: Real>(self) -> Self {
        let widest = if size_of::<T>() == size_of::<f32>() { MAX_SINGLE_WIDTH } else { MAX_WIDTH };
        Self { width: self.width.min(widest) }
    }

    /// The distance, in cells, from the first cell's centre to the middle of the kernel.
    #[inline(always)]
    pub fn radius(self) -> f64 {
        0.5 * (self.width - 1) as f64
    }

    /// The kernel at z, from −1 to 1.
    fn value(self, z: f64) -> f64 {
        semicircle(BETA_PER_CELL * self.width as f64, z)
    }

    /// Writes each cell's weight as a polynomial in the point's offset from the middle, in cells.
    /// The `width` rows hold the powers, lowest first. Cells past the width weigh nothing.
    pub fn fill_polynomials<T: Real>(self, rows: &mut [[T; MAX_WIDTH]]) {
        let width = self.width;
        rows.fill([T::zero(); MAX_WIDTH]);
        for cell in 0..width {
            let z = |offset| (cell as f64 - self.radius() - offset) / (0.5 * width as f64);
            let terms = monomials::<MAX_WIDTH>(width, |offset| self.value(z(offset)));
            rows.iter_mut().zip(terms).for_each(|(row, term)| row[cell] = T::from_f64(term));
        }
    }

    /// The factor by which convolution scales a wave that advances by so many radians in a cell.
    pub fn spectrum(self) -> impl Fn(f64) -> f64 {
        let width = self.width as f64;
        let rule: [_; HALF_RULE] = core::array::from_fn(|index| {
            let GaussNode { cosine, weight, .. } = GaussNode::new(2 * HALF_RULE, index);
            (0.5 * width * cosine, width * weight * self.value(cosine))
        });
        move |wavenumber| rule.iter().map(|(x, weight)| weight * libm::cos(wavenumber * x)).sum()
    }
}

#[cfg(test)]
mod tests {
    use core::f64::consts::PI;

    use super::*;
    use crate::Complex;

    #[test]
    fn the_tabulated_errors_are_twice_the_worst_waves() {
        for (width, stated) in (MIN_WIDTH..).zip(ERRORS) {
            let kernel = SpreadingKernel { width };
            let mut rows = [[0.0; MAX_WIDTH]; MAX_WIDTH];
            kernel.fill_polynomials::<f64>(&mut rows[..width]);
            let spectrum = kernel.spectrum();
            let error = |wavenumber: f64, offset: f64| {
                let term = |cell: usize| {
                    let weight = rows.iter().rev().fold(0.0, |sum, row| sum * offset + row[cell]);
                    Complex::cis(wavenumber * (cell as f64 - kernel.radius() - offset)) * weight
                };
                ((0..width).map(term).sum::<Complex<f64>>() / spectrum(wavenumber) - 1.0).norm_sqr()
            };
            let mean = |k| (0..32).map(|j| error(k, (f64::from(j) - 15.5) / 32.0) / 32.0).sum();
            let worst = (0..=100).map(|j| mean(PI * f64::from(j) / 200.0)).fold(0.0, f64::max);
            assert!((1.9..2.5).contains(&(stated / worst.sqrt())), "{width}: {:e}", worst.sqrt());
        }
    }
}
