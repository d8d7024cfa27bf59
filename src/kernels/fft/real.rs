//! Planned transforms of real data.
//!
//! An even length is a complex transform of half the length. An odd one is a complex transform of
//! the whole: pairing two signals would be faster, but would leak one's rounding errors and NaNs
//! into the other.

use super::FftOptions;
use super::hermitian::{FinishForward, Mirror, PrepareBackward};
use super::plan::{FftDesign, FftPlan, FftWorkspace, require_rows};
use super::rows::{Gather, RowLayout, Scatter};
use crate::{Complex, Real, Result};

/// A plan for transforms between n real values and the bins 0 to ⌊n/2⌋ of their spectrum.
#[derive(Debug)]
pub struct RealFft<'a, T: Real>(pub(crate) FftPlan<'a, T>);

impl<'a, T: Real> RealFft<'a, T> {
    /// The bytes of memory that [`Self::new_in`] needs for these `options`.
    ///
    /// # Errors
    /// If the length is not from 1 to 2²⁴, or the processor lacks the instruction set.
    pub fn plan_bytes(options: &FftOptions) -> Result<usize> {
        FftDesign::<T>::real(options)?.plan_bytes()
    }

    /// Builds the plan in `memory`, which holds [`Self::plan_bytes`] of any alignment and contents.
    ///
    /// # Errors
    /// Those of [`Self::plan_bytes`], and if `memory` is too short.
    pub fn new_in(options: &FftOptions, memory: &'a mut [u8]) -> Result<Self> {
        FftDesign::real(options)?.plan_in(memory).map(Self)
    }

    /// Builds the plan on the heap.
    ///
    /// # Errors
    /// Those of [`Self::plan_bytes`], and if the system refuses the memory.
    #[cfg(feature = "std")]
    pub fn new(options: &FftOptions) -> Result<Self> {
        FftDesign::real(options)?.plan().map(Self)
    }

    /// The points in one transform: the options' [`len`](FftOptions::len).
    pub fn points(&self) -> usize {
        self.0.len()
    }

    /// The bytes of scratch, of any alignment and contents, for up to `count` transforms in a call.
    pub fn scratch_bytes(&self, count: usize) -> Result<usize> {
        self.0.scratch_bytes(count)
    }

    /// Computes Xₖ = Σⱼ xⱼ exp(−2πi jk/n) for `count` signals of the plan's length n.
    ///
    /// `signal` holds `count` rows of n values, and `spectrum` receives `count` rows of ⌊n/2⌋ + 1
    /// bins. `scratch` holds [`Self::scratch_bytes`] for `count`.
    ///
    /// # Errors
    /// If a buffer is too short. Nothing has then been written.
    #[inline(never)]
    pub fn forward(
        &self,
        count: usize,
        signal: &[T],
        spectrum: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let len = self.0.len();
        let bins = self.0.len() / 2 + 1;
        let signal = &signal[..require_rows("signal", count, len, signal.len())?];
        let used = require_rows("spectrum", count, bins, spectrum.len())?;
        if let Some(single) = self.0.single(count) {
            return single.forward(signal, spectrum, scratch);
        }
        let FftWorkspace { level, engine, roots, work } = self.0.call(count, scratch)?;
        let lanes = level.lanes::<T>();
        let positions = engine.positions();
        for (rows, spectra) in
            signal.chunks(len * lanes).zip(spectrum[..used].chunks_mut(bins * lanes))
        {
            let mut shape = RowLayout::whole(bins);
            if len.is_multiple_of(2) {
                shape.used = len / 2;
                level.run(Gather::<T, 2> { rows, shape: RowLayout::whole(len / 2), work });
                engine.forward(level, work);
                level.run(FinishForward { work, positions, roots });
            } else {
                level.run(Gather::<T, 1> { rows, shape: RowLayout::whole(len), work });
                engine.forward(level, work);
            }
            let rows = bytemuck::cast_slice_mut(spectra);
            level.run(Scatter::<T, 2> { work, positions, shape, rows });
            for spectrum in spectra.chunks_exact_mut(bins) {
                let packed = core::mem::take(&mut spectrum[0].im);
                if len.is_multiple_of(2) {
                    spectrum[len / 2] = packed.into();
                }
            }
        }
        Ok(())
    }

    /// Computes the `count` real signals xⱼ = Σₖ Xₖ exp(+2πi jk/n), which is n times the inverse of
    /// [`Self::forward`].
    ///
    /// `spectrum` holds `count` rows of ⌊n/2⌋ + 1 bins, and `signal` receives `count` rows of n
    /// values. The imaginary parts of bin 0 and, if n is even, of bin n/2 are ignored. `scratch`
    /// holds [`Self::scratch_bytes`] for `count`.
    ///
    /// # Errors
    /// If a buffer is too short. Nothing has then been written.
    #[inline(never)]
    pub fn backward(
        &self,
        count: usize,
        spectrum: &[Complex<T>],
        signal: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let len = self.0.len();
        let bins = self.0.len() / 2 + 1;
        let spectrum = &spectrum[..require_rows("spectrum", count, bins, spectrum.len())?];
        let used = require_rows("signal", count, len, signal.len())?;
        if let Some(single) = self.0.single(count) {
            return single.backward(spectrum, signal, scratch);
        }
        let FftWorkspace { level, engine, roots, work } = self.0.call(count, scratch)?;
        let lanes = level.lanes::<T>();
        let positions = engine.positions();
        for (spectra, rows) in
            spectrum.chunks(bins * lanes).zip(signal[..used].chunks_mut(len * lanes))
        {
            let spectra = bytemuck::cast_slice(spectra);
            level.run(Gather::<T, 2> { rows: spectra, shape: RowLayout::whole(bins), work });
            if len.is_multiple_of(2) {
                level.run(PrepareBackward { work, half: len / 2, roots });
                engine.forward(level, work);
                level.run(Scatter::<T, 2> {
                    work,
                    positions,
                    shape: RowLayout::whole(len / 2),
                    rows,
                });
            } else {
                level.run(Mirror { work, len });
                engine.forward(level, work);
                level.run(Scatter::<T, 1> { work, positions, shape: RowLayout::whole(len), rows });
            }
        }
        Ok(())
    }
}
