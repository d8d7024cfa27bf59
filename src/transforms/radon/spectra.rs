//! Between traces and the terms c_b of their interpolants, Re Σ_b c_b exp(2πi b x / period).

use super::window::Window;
use crate::fft::RealFft;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result};

/// Buffers for the real FFTs of a few signals at a time.
pub(super) struct FftBatch<'a, T: Real> {
    fft: &'a RealFft<'a, T>,
    /// The samples in each signal.
    len: usize,
    /// `[signal][position]`.
    signals: &'a mut [T],
    /// `[signal][bin]`, for the `len / 2 + 1` bins up to the Nyquist frequency.
    spectra: &'a mut [Complex<T>],
    /// The FFT's scratch.
    work: &'a mut [u8],
}

impl<'a, T: Real> FftBatch<'a, T> {
    /// The aligned bytes that [`Self::new`] takes for `count` signals of this `len`.
    pub fn size(fft: &RealFft<T>, len: usize, count: usize) -> Result<Size> {
        Ok(Size::of::<T>(Size::new(len) * count)
            + Size::of::<Complex<T>>(Size::new(len / 2 + 1) * count)
            + Size::of::<u8>(fft.scratch_bytes(count)?))
    }

    pub fn new(
        fft: &'a RealFft<T>,
        len: usize,
        count: usize,
        arena: &mut Arena<'a>,
    ) -> Result<Self> {
        let signals = arena.take(len * count);
        let spectra = arena.take((len / 2 + 1) * count);
        Ok(Self { fft, len, signals, spectra, work: arena.take(fft.scratch_bytes(count)?) })
    }

    #[inline(always)]
    pub fn signal(&mut self, index: usize) -> &mut [T] {
        self.signals(index..index + 1)
    }

    #[inline(always)]
    pub fn signals(&mut self, range: core::ops::Range<usize>) -> &mut [T] {
        &mut self.signals[range.start * self.len..range.end * self.len]
    }

    pub fn spectrum(&mut self, index: usize) -> &mut [Complex<T>] {
        &mut self.spectra[index * (self.len / 2 + 1)..][..self.len / 2 + 1]
    }

    /// Sets the first `count` spectra from their signals.
    pub fn forward(&mut self, count: usize) -> Result<()> {
        self.fft.forward(count, self.signals, self.spectra, self.work)
    }

    /// Sets the first `count` signals from their spectra, without normalising.
    pub fn backward(&mut self, count: usize) -> Result<()> {
        self.fft.backward(count, self.spectra, self.signals, self.work)
    }

    /// Sets spectrum `index` so that [`Self::backward`] sums these `terms`, from bin `first` on, at
    /// whole positions. Those past the Nyquist frequency alias.
    pub fn fold(&mut self, index: usize, first: usize, terms: impl Iterator<Item = Complex<T>>) {
        let len = self.len;
        let spectrum = self.spectrum(index);
        spectrum.fill(Complex::default());
        for (bin, term) in (first..).zip(terms) {
            let term = if bin == 0 || 2 * bin == len { term } else { term * T::from_f64(0.5) };
            match spectrum.get_mut(bin) {
                Some(own) => *own += term,
                None => spectrum[len - bin] += term.conj(),
            }
        }
    }

    /// After [`Self::forward`], the adjoint of [`Self::fold`] and [`Self::backward`].
    pub fn unfold(&mut self, index: usize, first: usize) -> impl Iterator<Item = Complex<T>> {
        let len = self.len;
        let spectrum = &*self.spectrum(index);
        (first..len).map(move |bin| {
            spectrum.get(bin).copied().unwrap_or_else(|| spectrum[len - bin].conj())
        })
    }
}

/// The first stage of a scan, and the last of modelling: between a gather and its terms.
pub(super) struct TraceSpectra<'a, T: Real> {
    pub window: &'a Window,
    /// The FFT of the window's period, or of twice that if the window is tapered.
    pub fft: &'a RealFft<'a, T>,
    /// The taper halfway between each position and the next; empty if there is none.
    pub taper: &'a [T],
    /// The traces that are transformed together.
    pub batch: usize,
}

impl<T: Real> TraceSpectra<'_, T> {
    /// The length of the FFT.
    fn len(&self) -> usize {
        self.window.period + self.taper.len()
    }

    pub fn scratch_size(&self) -> Result<Size> {
        Ok(FftBatch::size(self.fft, self.len(), self.batch)?
            + Size::of::<Complex<T>>(self.taper.len() + 1))
    }

    /// Sets the `terms`, `[trace][bin]`, from a `gather`, `[trace][sample]`.
    #[inline(never)]
    pub fn analyse(
        &self,
        gather: &[T],
        terms: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let &Window { samples, lead, .. } = self.window;
        let bins = self.window.bins();
        let (mut batch, filter) = self.prepare(scratch)?;
        let scale = T::from_count(self.len() / 2).recip();
        for (traces, terms) in
            gather.chunks(self.batch * samples).zip(terms.chunks_mut(self.batch * bins.len()))
        {
            let count = traces.len() / samples;
            let traces = traces.chunks_exact(samples).enumerate();
            for (index, trace) in traces.clone() {
                batch.signal(index).fill(T::zero());
                batch.signal(index)[lead..][..samples].copy_from_slice(trace);
            }
            if !self.taper.is_empty() {
                convolve(&mut batch, count, filter, false)?;
                for (index, trace) in traces {
                    self.interleave(trace, batch.signal(index));
                }
            }
            batch.forward(count)?;
            for (index, terms) in terms.chunks_exact_mut(bins.len()).enumerate() {
                for ((bin, term), &value) in
                    bins.clone().zip(terms).zip(&batch.spectrum(index)[bins.clone()])
                {
                    *term = value * if bin == 0 { T::from_f64(0.5) * scale } else { scale };
                }
            }
        }
        Ok(())
    }

    /// The adjoint of [`Self::analyse`].
    #[inline(never)]
    pub fn synthesise(
        &self,
        terms: &[Complex<T>],
        gather: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let &Window { samples, lead, .. } = self.window;
        let bins = self.window.bins();
        let (mut batch, filter) = self.prepare(scratch)?;
        let scale = T::from_count(self.len()).recip();
        for (traces, terms) in
            gather.chunks_mut(self.batch * samples).zip(terms.chunks(self.batch * bins.len()))
        {
            let count = traces.len() / samples;
            for (index, terms) in terms.chunks_exact(bins.len()).enumerate() {
                let spectrum = batch.spectrum(index);
                spectrum.fill(Complex::default());
                spectrum[bins.clone()]
                    .iter_mut()
                    .zip(terms)
                    .for_each(|(value, term)| *value = term * scale);
            }
            batch.backward(count)?;
            traces.fill(T::zero());
            if !self.taper.is_empty() {
                for (index, trace) in traces.chunks_exact_mut(samples).enumerate() {
                    self.separate(batch.signal(index), trace);
                }
                convolve(&mut batch, count, filter, true)?;
            }
            for (index, trace) in traces.chunks_exact_mut(samples).enumerate() {
                trace
                    .iter_mut()
                    .zip(&batch.signal(index)[lead..])
                    .for_each(|(sum, &value)| *sum += value);
            }
        }
        Ok(())
    }

    /// The buffers, and the spectrum of sinc(k + ½) for |k| up to the period. Convolving with that
    /// gives the interpolant halfway between positions.
    fn prepare<'s>(&'s self, scratch: &'s mut [u8]) -> Result<(FftBatch<'s, T>, &'s [Complex<T>])> {
        let mut arena = Arena::new(scratch);
        let mut batch = FftBatch::new(self.fft, self.len(), self.batch, &mut arena)?;
        let filter = arena.take(self.taper.len() + 1);
        if !self.taper.is_empty() {
            let scale = T::PI() * T::from_count(self.len());
            let (later, earlier) = batch.signal(0).split_at_mut(self.window.period);
            for (k, (later, earlier)) in later.iter_mut().zip(earlier.iter_mut().rev()).enumerate()
            {
                let size = (scale * (T::from_count(k) + T::from_f64(0.5))).recip();
                *later = if k % 2 == 0 { size } else { -size };
                *earlier = *later;
            }
            batch.forward(1)?;
            filter.copy_from_slice(batch.spectrum(0));
        }
        Ok((batch, filter))
    }

    /// Spreads the halfway values in `signal` to its odd places, and puts the `trace` between them.
    fn interleave(&self, trace: &[T], signal: &mut [T]) {
        for (position, &taper) in self.taper.iter().enumerate().rev() {
            let sample = trace.get(position.wrapping_sub(self.window.lead));
            signal[2 * position + 1] = taper * signal[position];
            signal[2 * position] = sample.copied().unwrap_or_default();
        }
    }

    /// The adjoint of [`Self::interleave`].
    fn separate(&self, signal: &mut [T], trace: &mut [T]) {
        for (position, &taper) in self.taper.iter().enumerate() {
            if let Some(sample) = trace.get_mut(position.wrapping_sub(self.window.lead)) {
                *sample = signal[2 * position];
            }
            signal[position] = taper * signal[2 * position + 1];
        }
        signal[self.taper.len()..].fill(T::zero());
    }
}

/// Multiplies the spectra of the first `count` signals by a `filter`, or by its conjugate for the
/// `adjoint`, and transforms them back.
fn convolve<T: Real>(
    batch: &mut FftBatch<T>,
    count: usize,
    filter: &[Complex<T>],
    adjoint: bool,
) -> Result<()> {
    batch.forward(count)?;
    for index in 0..count {
        for (value, &factor) in batch.spectrum(index).iter_mut().zip(filter) {
            *value *= if adjoint { factor.conj() } else { factor };
        }
    }
    batch.backward(count)
}
