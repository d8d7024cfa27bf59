//! How a Legendre kernel meets its caller: the sums on the rings, and where they go or come from.
//!
//! `C` counts the real components of a coefficient: 1 if it is real, 2 if it is complex. A `ring` is
//! the index of a pair of rings, from the equator to the pole.

use pulp::Simd;

use crate::kernels::simd::{Pack, Region};
use crate::{Real, SimdLevel};

/// What every kernel is given beside its data.
pub(crate) struct KernelCall<'a> {
    pub level: SimdLevel,
    /// How many fields are transformed.
    pub fields: usize,
    /// Memory that the caller will touch next, most urgent first. It is fetched during the arithmetic.
    pub upcoming: &'a [Region],
    pub scratch: &'a mut [u8],
}

/// One step's weight in the even and in the odd part of a sum: `[parity][component]`.
pub(crate) type Term<const C: usize> = [[f64; C]; 2];

/// The even and the odd part of a sum on a vector of consecutive rings: `[parity][component]`. The
/// northern ring has their sum, and its mirror image their difference.
pub(crate) type Parts<R, S, const C: usize> = [[Pack<R, S>; C]; 2];

/// Where synthesis leaves an order's sums.
pub(crate) trait RingSink<const C: usize> {
    /// Takes one field's sums on the vector of rings from `ring` on.
    fn store<R: Real, S: Simd>(&mut self, field: usize, ring: usize, parts: Parts<R, S, C>);

    /// Starts fetching the place of these rings' sums, if that can help.
    #[inline(always)]
    fn prefetch_target(&self, _field: usize, _ring: usize) {}
}

/// Where analysis finds an order's data, already multiplied by the quadrature weights.
pub(crate) trait RingSource<const C: usize> {
    /// One field's data on the vector of rings from `ring` on.
    fn load<R: Real, S: Simd>(&self, simd: S, field: usize, ring: usize) -> Parts<R, S, C>;

    /// Starts fetching these rings of the order that comes `later` by this many, if that can help.
    #[inline(always)]
    fn prefetch(&self, _field: usize, _ring: usize, _later: usize) {}
}

/// Multiplies the odd part by cos θ, since every kernel works with the odd functions divided by it.
#[inline(always)]
pub(super) fn restore_odd<R: Real, S: Simd, const C: usize>(
    mut parts: Parts<R, S, C>,
    cosine: Pack<R, S>,
) -> Parts<R, S, C> {
    for odd in &mut parts[1] {
        *odd = *odd * cosine;
    }
    parts
}
