//! The sum term by term, in f64, for points too few or too far apart to share boxes.

use pulp::{Simd, WithSimd};

use crate::kernels::simd::{Element, Pack};
use crate::structure::butterfly::sparse::basis::cis;
use crate::structure::butterfly::sparse::points::SortedPoints;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real};

/// The direct sum from the `merged` points to the `walked` ones. Each set has one leaf, the unit
/// cube.
pub(super) struct DirectSparseSum<'a, T> {
    pub walked: SortedPoints<'a, f64>,
    pub merged: SortedPoints<'a, f64>,
    pub dims: usize,
    /// The turns that the kernel makes across the cube, along each axis.
    pub span: f64,
    /// A merged point's value, by the caller's index.
    pub input: &'a dyn Fn(usize) -> Complex<T>,
    /// Takes a walked point's sum, with the caller's index.
    pub output: &'a mut dyn FnMut(usize, Complex<T>),
    pub scratch: &'a mut [u8],
}

/// Aligned scratch for a sum over so many `points`.
pub(super) fn scratch_size(points: usize) -> Size {
    Size::of::<Complex<f64>>(points)
}

impl<T: Real> WithSimd for DirectSparseSum<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { walked, merged, dims, span, .. } = self;
        let inputs = Arena::new(self.scratch).take::<Complex<f64>>(merged.keyed.len());
        for ((value, point), &turns) in inputs.iter_mut().zip(merged.keyed).zip(merged.turns) {
            let Complex { re, im } = (self.input)(point.index as usize);
            *value = Complex::new(re.into_f64(), im.into_f64()) * cis(turns);
        }
        // In two dimensions the third axis is the second again, with no slope.
        let axes = [0, 1, dims - 1];
        let [first, second, third] = axes.map(|axis| merged.offsets(axis));
        let lanes = Pack::<f64, S>::LANES;
        let half = Pack::splat(simd, 0.5);
        for (start, keyed) in (0..).step_by(lanes).zip(walked.keyed.chunks(lanes)) {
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
            for ((point, re), im) in keyed.iter().zip(sum.re.lanes()).zip(sum.im.lanes()) {
                (self.output)(
                    point.index as usize,
                    Complex::new(T::from_f64(*re), T::from_f64(*im)),
                );
            }
        }
    }
}
