//! Allocating forms of the planned FFTs.

use std::vec::Vec;

use crate::fft::{Direction, Fft, RealFft};
use crate::support::field_buffers::{copy, count_fields, transform_all};
use crate::support::heap;
use crate::{Complex, Real, Result};

impl<T: Real> Fft<'_, T> {
    /// The transforms of all the sequences in `data`, by [`Self::transform`].
    ///
    /// # Errors
    /// If the length of `data` is no multiple of [`Self::points`], or memory runs out.
    pub fn transform_alloc(
        &self,
        direction: Direction,
        data: &[Complex<T>],
    ) -> Result<Vec<Complex<T>>> {
        let count = count_fields("data", data.len(), self.points())?;
        let mut scratch = heap::filled(0, self.scratch_bytes(count)?)?;
        let mut transformed = copy(data)?;
        self.transform(direction, count, &mut transformed, &mut scratch)?;
        Ok(transformed)
    }
}

impl<T: Real> RealFft<'_, T> {
    /// The spectra of all the signals in `signal`, by [`Self::forward`]: ⌊n/2⌋ + 1 bins for each n
    /// points.
    ///
    /// # Errors
    /// If the length of `signal` is no multiple of [`Self::points`], or memory runs out.
    pub fn forward_alloc(&self, signal: &[T]) -> Result<Vec<Complex<T>>> {
        transform_all(
            "signal",
            signal,
            [self.points(), self.points() / 2 + 1],
            |count| self.scratch_bytes(count),
            |count, signal, spectrum, scratch| self.forward(count, signal, spectrum, scratch),
        )
    }

    /// The signals of all the spectra in `spectrum`, by [`Self::backward`]: n points for each
    /// ⌊n/2⌋ + 1 bins.
    ///
    /// # Errors
    /// If the length of `spectrum` is no multiple of that many bins, or memory runs out.
    pub fn backward_alloc(&self, spectrum: &[Complex<T>]) -> Result<Vec<T>> {
        transform_all(
            "spectrum",
            spectrum,
            [self.points() / 2 + 1, self.points()],
            |count| self.scratch_bytes(count),
            |count, spectrum, signal, scratch| self.backward(count, spectrum, signal, scratch),
        )
    }
}
