//! Planned transforms of real data.
//!
//! An even length is a complex transform of half the length. An odd one is a complex transform of
//! the whole: pairing two signals would be faster, but would leak one's rounding errors and NaNs
//! into the other.

use super::FftOptions;
use super::hermitian::{Mirror, Tangle, Untangle};
use super::plan::{Call, Plan, Recipe, require_rows};
use super::rows::{Gather, Scatter, Shape};
use crate::{Complex, Real, Result};

/// A plan for transforms between n real values and the bins 0 to ⌊n/2⌋ of their spectrum.
#[derive(Debug)]
pub struct RealFft<'a, T: Real>(Plan<'a, T>);

impl<'a, T: Real> RealFft<'a, T> {
    /// The bytes of memory that [`Self::new_in`] needs.
    pub fn plan_bytes(options: &FftOptions) -> Result<usize> {
        Recipe::<T>::real(options)?.plan_bytes()
    }

    /// Builds the plan in `memory`, which may have any alignment and contents.
    pub fn new_in(options: &FftOptions, memory: &'a mut [u8]) -> Result<Self> {
        Recipe::real(options)?.plan_in(memory).map(Self)
    }

    /// Builds the plan on the heap.
    #[cfg(feature = "std")]
    pub fn new(options: &FftOptions) -> Result<Self> {
        Recipe::real(options)?.plan().map(Self)
    }

    /// The points in one transform: the options' [`len`](FftOptions::len).
    pub fn points(&self) -> usize {
        self.0.len()
    }

    /// The bytes of scratch, of any alignment and contents, for up to `count` transforms in a call.
    pub fn scratch_bytes(&self, count: usize) -> Result<usize> {
        self.0.scratch_bytes(count)
    }

    /// The spectra of `count` consecutive signals.
    #[inline(never)]
    pub fn forward(
        &self,
        count: usize,
        signal: &[T],
        spectrum: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (len, bins) = (self.0.len(), self.0.len() / 2 + 1);
        let signal = &signal[..require_rows("signal", count, len, signal.len())?];
        let used = require_rows("spectrum", count, bins, spectrum.len())?;
        let Call { level, engine, roots, work } = self.0.call(count, scratch)?;
        let (lanes, positions) = (level.lanes::<T>(), engine.positions());
        for (rows, spectra) in
            signal.chunks(len * lanes).zip(spectrum[..used].chunks_mut(bins * lanes))
        {
            let mut shape = Shape::whole(bins);
            if len.is_multiple_of(2) {
                shape.used = len / 2;
                level.run(Gather::<T, 2> { rows, shape: Shape::whole(len / 2), work });
                engine.forward(level, work);
                level.run(Untangle { work, positions, roots });
            } else {
                level.run(Gather::<T, 1> { rows, shape: Shape::whole(len), work });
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

    /// The signals of `count` consecutive spectra.
    ///
    /// The imaginary parts of bin 0 and, if n is even, of bin n/2 are ignored.
    #[inline(never)]
    pub fn backward(
        &self,
        count: usize,
        spectrum: &[Complex<T>],
        signal: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (len, bins) = (self.0.len(), self.0.len() / 2 + 1);
        let spectrum = &spectrum[..require_rows("spectrum", count, bins, spectrum.len())?];
        let used = require_rows("signal", count, len, signal.len())?;
        let Call { level, engine, roots, work } = self.0.call(count, scratch)?;
        let (lanes, positions) = (level.lanes::<T>(), engine.positions());
        for (spectra, rows) in
            spectrum.chunks(bins * lanes).zip(signal[..used].chunks_mut(len * lanes))
        {
            let spectra = bytemuck::cast_slice(spectra);
            level.run(Gather::<T, 2> { rows: spectra, shape: Shape::whole(bins), work });
            if len.is_multiple_of(2) {
                level.run(Tangle { work, half: len / 2, roots });
                engine.forward(level, work);
                level.run(Scatter::<T, 2> { work, positions, shape: Shape::whole(len / 2), rows });
            } else {
                level.run(Mirror { work, len });
                engine.forward(level, work);
                level.run(Scatter::<T, 1> { work, positions, shape: Shape::whole(len), rows });
            }
        }
        Ok(())
    }
}
