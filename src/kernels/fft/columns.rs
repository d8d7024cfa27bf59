//! Transforms down the columns of an array, whose neighbours already lie side by side as lanes do.

use pulp::{Simd, WithSimd};

use super::plan::FftWorkspace;
use super::{Direction, Fft, LaneFft};
use crate::kernels::simd::Pack;
use crate::{Complex, Real, Result};

impl<T: Real> Fft<'_, T> {
    /// The transform of one sequence in each lane, for callers that fill the lanes themselves.
    pub(crate) fn engine(&self) -> LaneFft<'_, T> {
        self.0.engine()
    }

    /// Transforms each column of `data`, whose rows are `width` long. The scratch is that of
    /// `width` transforms.
    pub(super) fn transform_columns(
        &self,
        direction: Direction,
        width: usize,
        data: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let call = self.0.call(width, scratch)?;
        call.level.run(Columns {
            call,
            swap: usize::from(direction == Direction::Backward),
            width,
            data,
        });
        Ok(())
    }
}

struct Columns<'a, T> {
    call: FftWorkspace<'a, T>,
    /// 1 exchanges real and imaginary parts, which reverses the direction.
    swap: usize,
    width: usize,
    data: &'a mut [Complex<T>],
}

impl<T: Real> WithSimd for Columns<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, _: S) {
        let lanes = Pack::<T, S>::LANES;
        let whole = self.width / lanes * lanes;
        // With a constant count of live lanes, the moves become shuffles.
        for first in (0..whole).step_by(lanes) {
            self.pass(first, lanes, lanes);
        }
        if whole < self.width {
            self.call.work.fill(T::zero());
            self.pass(whole, self.width - whole, lanes);
        }
    }
}

impl<T: Real> Columns<'_, T> {
    /// Transforms the `live` columns from `first` on, one in each of the first of the `lanes`.
    #[inline(always)]
    fn pass(&mut self, first: usize, live: usize, lanes: usize) {
        let FftWorkspace { level, engine, work, .. } = &mut self.call;
        let swap = self.swap;
        for (row, element) in
            self.data.chunks_exact(self.width).zip(work.chunks_exact_mut(2 * lanes))
        {
            let (low, high) = element.split_at_mut(lanes);
            let (re, im) = if swap == 0 { (low, high) } else { (high, low) };
            split_parts(&row[first..][..live], re, im);
        }
        engine.forward(*level, work);
        for (row, &at) in self.data.chunks_exact_mut(self.width).zip(engine.positions()) {
            let [re, im] =
                [swap, 1 - swap].map(|part| &work[(2 * at as usize + part) * lanes..][..lanes]);
            join_parts(re, im, &mut row[first..][..live]);
        }
    }
}

#[inline(always)]
fn split_parts<T: Real>(values: &[Complex<T>], re: &mut [T], im: &mut [T]) {
    for ((value, re), im) in values.iter().zip(re).zip(im) {
        (*re, *im) = (value.re, value.im);
    }
}

#[inline(always)]
fn join_parts<T: Real>(re: &[T], im: &[T], values: &mut [Complex<T>]) {
    for ((value, &re), &im) in values.iter_mut().zip(re).zip(im) {
        *value = Complex::new(re, im);
    }
}
