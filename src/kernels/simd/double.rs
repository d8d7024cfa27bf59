//! What special functions need of a vector of doubles, beyond sums and products.

use core::ops::Div;

use pulp::Simd;

use super::Pack;

impl<S: Simd> Pack<f64, S> {
    /// `then` in the lanes where `self < bound`, and `otherwise` in the rest.
    #[cfg(feature = "std")]
    #[inline(always)]
    pub fn if_below(self, bound: Self, then: Self, otherwise: Self) -> Self {
        let below = self.simd.less_than_f64s(self.raw, bound.raw);
        Self::new(self.simd, self.simd.select_f64s(below, then.raw, otherwise.raw))
    }
}

impl<S: Simd> Div for Pack<f64, S> {
    type Output = Self;

    #[inline(always)]
    fn div(self, other: Self) -> Self {
        Self::new(self.simd, self.simd.div_f64s(self.raw, other.raw))
    }
}
