//! The sum term by term, in f64, for points too few or too far apart to share boxes.

use pulp::{Simd, WithSimd};

use crate::kernels::simd::{Element, Pack};
use crate::structure::butterfly::sparse::basis::cis;
use crate::structure::butterfly::sparse::points::Points;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real};

/// Both sets have one leaf, the unit cube.
pub(super) struct Direct<'a, T> {
    pub walked: Points<'a, f64>,
    pub merged: Points<'a, f64>,
    pub dims: usize,
    /// The turns along each axis.
    pub span: f64,
    pub input: &'a dyn Fn(usize) -> Complex<T>,
    pub output: &'a mut dyn FnMut(usize, Complex<T>),
    pub scratch: &'a mut [u8],
}

pub(super) fn scratch_size(points: usize) -> Size {
    Size::of::<Complex<f64>>(points)
}

impl<T: Real> WithSimd for Direct<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { walked, merged, dims, span, .. } = self;
        let inputs = Arena::new(self.scratch).take::<Complex<f64>>(merged.sites.len());
        for ((value, site), &turns) in inputs.iter_mut().zip(merged.sites).zip(merged.turns) {
            let Complex { re, im } = (self.input)(site.index as usize);
            *value = Complex::new(re.into_f64(), im.into_f64()) * cis(turns);
        }
        // In two dimensions the third axis is the second again, with no slope.
        let axes = [0, 1, dims - 1];
        let [first, second, third] = axes.map(|axis| merged.offsets(axis));
        let (lanes, half) = (Pack::<f64, S>::LANES, Pack::splat(simd, 0.5));
        for (start, sites) in (0..).step_by(lanes).zip(walked.sites.chunks(lanes)) {
            let mut slopes = [Pack::zero(simd); 3];
            for (axis, slope) in slopes.iter_mut().enumerate().take(dims) {
                let offsets = Pack::load_padded(simd, &walked.offsets(axis)[start..]);
                *slope = (offsets + half) * Pack::splat(simd, span);
            }
            let own = Pack::load_padded(simd, &walked.turns[start..]);
            let mut sum = Element::zero(simd);
            for (((value, &a), &b), &c) in inputs.iter().zip(first).zip(second).zip(third) {
                let mut turns = own;
                for (slope, offset) in slopes.iter().zip([a, b, c]) {
                    turns = slope.mul_add(Pack::splat(simd, offset + 0.5), turns);
                }
                sum = sum + Element::from_turns(turns).times(*value);
            }
            for ((site, re), im) in sites.iter().zip(sum.re.lanes()).zip(sum.im.lanes()) {
                (self.output)(
                    site.index as usize,
                    Complex::new(T::from_f64(*re), T::from_f64(*im)),
                );
            }
        }
    }
}
