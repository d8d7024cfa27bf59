//! The direct sum in frequency, for curves that only shift a trace in time.
//!
//! A shift is a rotation of each term, and from one slowness to the next that rotation grows by a
//! fixed factor. Frequencies lie in SIMD lanes.

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Simd, WithSimd};

use super::spectra::FftBatch;
use super::window::Window;
use crate::fft::RealFft;
use crate::kernels::simd::{Element, Pack};
use crate::structure::grid::Axis;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result, SimdLevel};

/// The slownesses in a *run*, which starts from an exact rotation. It bounds the rounding that the
/// product of steps gathers.
pub(super) const RUN: usize = 32;

/// The traces that advance together, so that neither waits for its own last product.
const PAIR: usize = 2;

/// The sums in frequency for the rows of one apex.
pub(super) struct FrequencyDomainSum<'a, T: Real> {
    pub window: &'a Window,
    /// The FFT of the window's period.
    pub fft: &'a RealFft<'a, T>,
    /// The values of p, scaled to at most 1 in size.
    pub slownesses: Axis<T>,
    /// Each trace's greatest lag, in samples.
    pub max_lags: &'a [T],
    pub level: SimdLevel,
}

impl<T: Real> FrequencyDomainSum<'_, T> {
    fn run_len(&self) -> usize {
        RUN.min(self.slownesses.len)
    }

    pub fn scratch_size(&self) -> Result<Size> {
        let rows = Size::of::<Complex<T>>(Size::new(self.window.bins().len()) * self.run_len());
        Ok(rows + FftBatch::size(self.fft, self.window.period, self.run_len())?)
    }

    /// Room for the spectra of a run's rows, `[slowness][bin]`, and the FFT's buffers.
    fn prepare<'s>(
        &'s self,
        scratch: &'s mut [u8],
    ) -> Result<(&'s mut [Complex<T>], FftBatch<'s, T>)> {
        let mut arena = Arena::new(scratch);
        let rows = arena.take(self.window.bins().len() * self.run_len());
        Ok((rows, FftBatch::new(self.fft, self.window.period, self.run_len(), &mut arena)?))
    }

    /// Sets the apex's `panel`, `[slowness][sample]`, from a gather's `terms`.
    #[inline(never)]
    pub fn scan(&self, terms: &[Complex<T>], panel: &mut [T], scratch: &mut [u8]) -> Result<()> {
        let &Window { samples, lead, .. } = self.window;
        let bins = self.window.bins();
        let (sums, mut batch) = self.prepare(scratch)?;
        for (run, rows) in panel.chunks_mut(RUN * samples).enumerate() {
            let count = rows.len() / samples;
            let sums = &mut sums[..count * bins.len()];
            self.level.run(ShiftAndStack {
                sum_in_frequency: self,
                run,
                operands: StackOperands::Scan { terms, sums },
            });
            for (index, sums) in sums.chunks_exact(bins.len()).enumerate() {
                batch.fold(index, bins.start, sums.iter().copied());
            }
            batch.backward(count)?;
            for (index, row) in rows.chunks_exact_mut(samples).enumerate() {
                row.copy_from_slice(&batch.signal(index)[lead..][..samples]);
            }
        }
        Ok(())
    }

    /// Adds the adjoint of [`Self::scan`] to the `terms`.
    #[inline(never)]
    pub fn model(&self, panel: &[T], terms: &mut [Complex<T>], scratch: &mut [u8]) -> Result<()> {
        let &Window { samples, lead, .. } = self.window;
        let bins = self.window.bins();
        let (sums, mut batch) = self.prepare(scratch)?;
        for (run, rows) in panel.chunks(RUN * samples).enumerate() {
            let count = rows.len() / samples;
            for (index, row) in rows.chunks_exact(samples).enumerate() {
                batch.signal(index).fill(T::zero());
                batch.signal(index)[lead..][..samples].copy_from_slice(row);
            }
            batch.forward(count)?;
            let sums = &mut sums[..count * bins.len()];
            for (index, sums) in sums.chunks_exact_mut(bins.len()).enumerate() {
                sums.iter_mut()
                    .zip(batch.unfold(index, bins.start))
                    .for_each(|(sum, value)| *sum = value);
            }
            self.level.run(ShiftAndStack {
                sum_in_frequency: self,
                run,
                operands: StackOperands::Model { sums, terms },
            });
        }
        Ok(())
    }
}

/// A gather's `terms`, `[trace][bin]`, and their `sums` for a run, `[slowness][bin]`. A scan sets
/// the sums, and modelling adds to the terms.
enum StackOperands<'a, T> {
    Scan { terms: &'a [Complex<T>], sums: &'a mut [Complex<T>] },
    Model { sums: &'a [Complex<T>], terms: &'a mut [Complex<T>] },
}

/// Shifts every trace and sums them, for each slowness of run number `run`; or does the adjoint.
struct ShiftAndStack<'a, T: Real> {
    sum_in_frequency: &'a FrequencyDomainSum<'a, T>,
    run: usize,
    operands: StackOperands<'a, T>,
}

impl<T: Real> WithSimd for ShiftAndStack<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let FrequencyDomainSum { window, slownesses, max_lags, .. } = *self.sum_in_frequency;
        let frequencies = window.frequencies::<T>();
        let lanes = Pack::<T, S>::LANES;
        let first = slownesses.at(self.run * RUN);
        let len = frequencies.len;
        let mut all = [Element::<T, S>::zero(simd); RUN];
        let held = &mut all[..RUN.min(slownesses.len - self.run * RUN)];
        for bin in (0..len).step_by(lanes) {
            let own = |row: usize| row * len + bin..row * len + len.min(bin + lanes);
            let mut frequency = Pack::zero(simd);
            for (lane, value) in frequency.lanes_mut().iter_mut().enumerate() {
                *value = frequencies.at(bin + lane);
            }
            for (row, sum) in held.iter_mut().enumerate() {
                *sum = match &self.operands {
                    StackOperands::Scan { .. } => Element::zero(simd),
                    StackOperands::Model { sums, .. } => load(simd, &sums[own(row)]),
                };
            }
            for (pair, max_lags) in max_lags.chunks(PAIR).enumerate() {
                let [mut values, mut turns, mut steps] = [[Element::zero(simd); PAIR]; 3];
                for (i, &max_lag) in max_lags.iter().enumerate() {
                    let terms = match &self.operands {
                        StackOperands::Scan { terms, .. } => &terms[own(PAIR * pair + i)],
                        StackOperands::Model { terms, .. } => &terms[own(PAIR * pair + i)],
                    };
                    values[i] = load(simd, terms);
                    turns[i] = Element::from_turns(frequency * Pack::splat(simd, first * max_lag));
                    steps[i] = Element::from_turns(
                        frequency * Pack::splat(simd, slownesses.step * max_lag),
                    );
                }
                let StackOperands::Model { terms, .. } = &mut self.operands else {
                    for sum in held.iter_mut() {
                        for i in 0..PAIR {
                            *sum = sum.plus_turned(values[i], turns[i]);
                            turns[i] = turns[i].turned(steps[i]);
                        }
                    }
                    continue;
                };
                for &sum in held.iter() {
                    for i in 0..PAIR {
                        values[i] = values[i].plus_turned(sum, turns[i].conj());
                        turns[i] = turns[i].turned(steps[i]);
                    }
                }
                for (i, &value) in values.iter().enumerate().take(max_lags.len()) {
                    store(value, &mut terms[own(PAIR * pair + i)]);
                }
            }
            if let StackOperands::Scan { sums, .. } = &mut self.operands {
                for (row, &sum) in held.iter().enumerate() {
                    store(sum, &mut sums[own(row)]);
                }
            }
        }
    }
}

/// Loads at most a vector of complex numbers, and pads it.
#[inline(always)]
pub(super) fn load<T: Real, S: Simd>(simd: S, values: &[Complex<T>]) -> Element<T, S> {
    let reals: &[T] = cast_slice(values);
    let (low, high) = reals.split_at(reals.len().min(Pack::<T, S>::LANES));
    let (re, im) = Pack::load_padded(simd, low).unzip(Pack::load_padded(simd, high));
    Element { re, im }
}

/// Stores as many lanes of an `element` as `values` has room for.
#[inline(always)]
pub(super) fn store<T: Real, S: Simd>(element: Element<T, S>, values: &mut [Complex<T>]) {
    let reals: &mut [T] = cast_slice_mut(values);
    let (low, high) = reals.split_at_mut(reals.len().min(Pack::<T, S>::LANES));
    let halves = element.re.zip(element.im);
    halves.0.store_truncated(low);
    halves.1.store_truncated(high);
}
