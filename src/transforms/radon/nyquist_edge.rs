//! The terms of a tapered interpolant near the Nyquist frequency, from the trace's plain DFT.
//!
//! Tapering convolves the interpolant's spectrum with the taper's, K, which is narrow. So a term
//! differs from the DFT's bin only near the spectrum's edge at the Nyquist frequency N. Since the
//! taper is 1 on the trace, K also interpolates between the bins X. Term b is therefore
//! Σ_c E(b, c) X(c), with E(b, c) = ∫ K(b − f) K(f − c) df over f < N, all counted in bins.

use core::f64::consts::{PI, SQRT_2};
use core::ops::Range;

use super::window::{Taper, Window};
use crate::Real;
use crate::kernels::gauss::GaussNode;
use crate::support::size::Size;

/// Half the nodes of the Gauss rule that integrates over one bin to rounding.
const HALF_RULE: usize = 6;

/// The rows and the columns of E that matter. Both are empty for a window without a taper.
#[derive(Clone, Debug)]
pub(super) struct NyquistEdge {
    /// The terms that differ from the DFT's bins. With b they hold `period` − b.
    pub terms: Range<usize>,
    /// The DFT's bins on which those depend.
    pub bins: Range<usize>,
}

impl NyquistEdge {
    pub fn new(window: &Window) -> Self {
        let end = window.bins().end;
        if window.taper.is_none() {
            return Self { terms: end..end, bins: end..end };
        }
        let terms = window.period + 1 - end..end;
        // Two Gaussians, convolved, reach √2 times as far as one.
        let reach = libm::ceil(SQRT_2 * 0.5 * terms.len() as f64) as usize;
        Self { bins: terms.start.saturating_sub(reach)..end, terms }
    }

    /// The entries of the matrix.
    pub fn len(&self) -> Size {
        Size::new(self.terms.len()) * self.bins.len()
    }

    /// Writes E as `[term][bin]`. `kernel` is room for a value for each of the bins.
    pub fn fill<T: Real>(&self, window: &Window, matrix: &mut [T], kernel: &mut [T]) {
        let Some(Taper { margin, width }) = window.taper else { return };
        let period = window.period as f64;
        // This taper is centred in the period, so its spectrum is real but for alternating signs.
        let spectrum = |bins: f64| {
            let angle = PI * bins / period;
            let gaussian = libm::exp(-(angle * width) * (angle * width));
            // What is dropped lies far below any tolerance, and its products would be subnormal.
            if gaussian < T::epsilon().into_f64() / 16.0 {
                return 0.0;
            }
            libm::sin(angle * (period - margin)) / (PI * bins) * gaussian
        };
        let columns = self.bins.len();
        matrix.fill(T::zero());
        // First the integrals from N − 1 to N.
        for index in 0..2 * HALF_RULE {
            let GaussNode { cosine, weight, .. } = GaussNode::new(2 * HALF_RULE, index / 2);
            let node = 0.5 * (period - 1.0 + if index % 2 == 0 { cosine } else { -cosine });
            for (value, bin) in kernel.iter_mut().zip(self.bins.clone()) {
                let sign = if bin % 2 == 0 { 1.0 } else { -1.0 };
                *value = T::from_f64(sign * spectrum(bin as f64 - node));
            }
            let own = &kernel[columns - self.terms.len()..];
            for (row, &own) in matrix.chunks_exact_mut(columns).zip(own) {
                let factor = own * T::from_f64(0.5 * weight);
                row.iter_mut().zip(&*kernel).for_each(|(entry, &value)| *entry += factor * value);
            }
        }
        // The rest of an integral is the next entry on its diagonal.
        for row in (1..self.terms.len()).rev() {
            let (earlier, later) = matrix[(row - 1) * columns..].split_at_mut(columns);
            earlier.iter_mut().zip(&later[1..columns]).for_each(|(entry, &next)| *entry += next);
        }
    }
}
