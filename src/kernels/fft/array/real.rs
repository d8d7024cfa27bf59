//! Transforms of real arrays: a real one along the first axis, and complex ones along the others.

use super::lines::Lines;
use super::options::Layout;
use super::{ArrayFft, ArrayFftOptions};
use crate::kernels::fft::{Direction, FftOptions, RealFft};
use crate::support::error::require_len;
use crate::support::refusal::require;
use crate::{Complex, Real, Result};

/// A plan for transforms between real arrays of one shape and layout, and their spectra. With n points
/// along the first axis, a spectrum has the bins 0 to ⌊n/2⌋ along it, and all along the others.
#[derive(Debug)]
pub struct RealArrayFft<'a, T: Real> {
    signal: Layout,
    first: RealFft<'a, T>,
    /// On the spectrum.
    others: ArrayFft<'a, T>,
    scratch_bytes: usize,
}

impl<'a, T: Real> RealArrayFft<'a, T> {
    /// The bytes of memory that [`Self::new_in`] needs for these `options`.
    ///
    /// # Errors
    /// If an extent is 0 or too long, the first axis is not transformed, two points share an
    /// element, or the processor lacks the instruction set.
    pub fn plan_bytes(options: &ArrayFftOptions) -> Result<usize> {
        require!(options.axes[0], "a real transform must include the first axis"; "it is left out")?;
        options.layout().and(options.spectrum_layout())?;
        let (first, others) = split(options);
        (ArrayFft::<T>::table_size(&others)? + RealFft::<T>::plan_bytes(&first)?).get()
    }

    /// Builds the plan in `memory`, which holds [`Self::plan_bytes`] of any alignment and contents.
    ///
    /// # Errors
    /// Those of [`Self::plan_bytes`], and if `memory` is too short.
    pub fn new_in(options: &ArrayFftOptions, memory: &'a mut [u8]) -> Result<Self> {
        require_len("memory", Self::plan_bytes(options)?, memory.len())?;
        let (first, others) = split(options);
        let (own, rest) = memory.split_at_mut(RealFft::<T>::plan_bytes(&first)?);
        let others = ArrayFft::build_in(&others, options.spectrum_layout()?, rest)?;
        Self::join(options, RealFft::new_in(&first, own)?, others)
    }

    /// Builds the plan on the heap.
    ///
    /// # Errors
    /// Those of [`Self::plan_bytes`], and if the system refuses the memory.
    #[cfg(feature = "std")]
    pub fn new(options: &ArrayFftOptions) -> Result<Self> {
        Self::plan_bytes(options)?;
        let (first, others) = split(options);
        let others = ArrayFft::build(&others, options.spectrum_layout()?, crate::fft::Fft::new)?;
        Self::join(options, RealFft::new(&first)?, others)
    }

    fn join(
        options: &ArrayFftOptions,
        first: RealFft<'a, T>,
        others: ArrayFft<'a, T>,
    ) -> Result<Self> {
        let signal = options.layout()?;
        let own = Lines::along(0, [&signal, &others.layout]).real_scratch(&first)?;
        let scratch_bytes = own.unaligned().get()?.max(others.scratch_bytes);
        Ok(Self { signal, first, others, scratch_bytes })
    }

    /// The reals of a signal's buffer from the first point to the last.
    pub fn signal_len(&self) -> usize {
        self.signal.len
    }

    /// The elements of a spectrum's buffer from the first bin to the last.
    pub fn spectrum_len(&self) -> usize {
        self.others.layout.len
    }

    /// The bytes of scratch, of any alignment and contents, for either direction.
    pub fn scratch_bytes(&self) -> usize {
        self.scratch_bytes
    }

    /// Computes the `spectrum` of the `signal`, with the exponent −2πi and without normalising.
    ///
    /// # Errors
    /// If a buffer is too short. Nothing has then been written.
    #[inline(never)]
    pub fn forward(
        &self,
        signal: &[T],
        spectrum: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.require([signal.len(), spectrum.len(), scratch.len()])?;
        let lines = Lines::along(0, [&self.signal, &self.others.layout]);
        lines.map((signal, spectrum), scratch, |count, from, to, scratch| {
            self.first.forward(count, from, to, scratch)
        })?;
        self.others.transform(Direction::Forward, spectrum, scratch)
    }

    /// Computes the `signal` of the `spectrum`, times the number of points that are transformed together.
    ///
    /// The spectrum is overwritten, unless only the first axis is transformed. Where it holds both a
    /// bin and its mirror image, only their Hermitian part counts.
    ///
    /// # Errors
    /// If a buffer is too short. Nothing has then been written.
    #[inline(never)]
    pub fn backward(
        &self,
        spectrum: &mut [Complex<T>],
        signal: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.require([signal.len(), spectrum.len(), scratch.len()])?;
        self.others.transform(Direction::Backward, spectrum, scratch)?;
        let lines = Lines::along(0, [&self.signal, &self.others.layout]).reversed();
        lines.map((spectrum, signal), scratch, |count, from, to, scratch| {
            self.first.backward(count, from, to, scratch)
        })
    }

    fn require(&self, [signal, spectrum, scratch]: [usize; 3]) -> Result<()> {
        require_len("signal", self.signal_len(), signal)?;
        require_len("spectrum", self.spectrum_len(), spectrum)?;
        require_len("scratch", self.scratch_bytes, scratch)
    }
}

/// The options of the first axis, and of the others.
fn split(options: &ArrayFftOptions) -> (FftOptions, ArrayFftOptions) {
    let [_, y, z] = options.axes;
    (
        FftOptions { len: options.extents[0], simd: options.simd },
        ArrayFftOptions { axes: [false, y, z], ..*options },
    )
}
