//! The direct sum in frequency, for curves that only shift a trace in time.
//!
//! A shift is a rotation of each term, and from one slowness to the next that rotation grows by a
//! fixed factor. Frequencies lie in SIMD lanes.

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Simd, WithSimd};

use super::spectra::Batch;
use super::window::Window;
use crate::fft::RealFft;
use crate::kernels::simd::{Element, Pack};
use crate::structure::grid::Axis;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result, SimdLevel};

/// The slownesses between two exact rotations, which bounds the rounding that their product gathers.
pub(super) const RUN: usize = 32;

/// The traces that advance together, so that neither waits for its own last product.
const PAIR: usize = 2;

/// The sums of one panel.
pub(super) struct Shifts<'a, T: Real> {
    pub window: &'a Window,
    pub fft: &'a RealFft<'a, T>,
    pub slownesses: Axis<T>,
    pub levers: &'a [T],
    pub level: SimdLevel,
}

impl<T: Real> Shifts<'_, T> {
    fn run_len(&self) -> usize {
        RUN.min(self.slownesses.len)
    }

    pub fn scratch_size(&self) -> Result<Size> {
        let rows = Size::of::<Complex<T>>(Size::new(self.window.bins().len()) * self.run_len());
        Ok(rows + Batch::size(self.fft, self.window.period, self.run_len())?)
    }

    fn prepare<'s>(
        &'s self,
        scratch: &'s mut [u8],
    ) -> Result<(&'s mut [Complex<T>], Batch<'s, T>)> {
        let mut arena = Arena::new(scratch);
        let rows = arena.take(self.window.bins().len() * self.run_len());
        Ok((rows, Batch::new(self.fft, self.window.period, self.run_len(), &mut arena)?))
    }

    #[inline(never)]
    pub fn scan(&self, terms: &[Complex<T>], panel: &mut [T], scratch: &mut [u8]) -> Result<()> {
        let (&Window { samples, lead, .. }, bins) = (self.window, self.window.bins());
        let (sums, mut batch) = self.prepare(scratch)?;
        for (run, rows) in panel.chunks_mut(RUN * samples).enumerate() {
            let count = rows.len() / samples;
            let sums = &mut sums[..count * bins.len()];
            self.level.run(Stack { shifts: self, run, operands: Operands::Scan { terms, sums } });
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
        let (&Window { samples, lead, .. }, bins) = (self.window, self.window.bins());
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
            self.level.run(Stack { shifts: self, run, operands: Operands::Model { sums, terms } });
        }
        Ok(())
    }
}

/// The terms of each trace, and their sums for each slowness of a run.
enum Operands<'a, T> {
    Scan { terms: &'a [Complex<T>], sums: &'a mut [Complex<T>] },
    Model { sums: &'a [Complex<T>], terms: &'a mut [Complex<T>] },
}

struct Stack<'a, T: Real> {
    shifts: &'a Shifts<'a, T>,
    run: usize,
    operands: Operands<'a, T>,
}

impl<T: Real> WithSimd for Stack<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let Shifts { window, slownesses, levers, .. } = *self.shifts;
        let (frequencies, lanes) = (window.frequencies::<T>(), Pack::<T, S>::LANES);
        let (first, len) = (slownesses.at(self.run * RUN), frequencies.len);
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
                    Operands::Scan { .. } => Element::zero(simd),
                    Operands::Model { sums, .. } => load(simd, &sums[own(row)]),
                };
            }
            for (pair, levers) in levers.chunks(PAIR).enumerate() {
                let [mut values, mut turns, mut steps] = [[Element::zero(simd); PAIR]; 3];
                for (i, &lever) in levers.iter().enumerate() {
                    let terms = match &self.operands {
                        Operands::Scan { terms, .. } => &terms[own(PAIR * pair + i)],
                        Operands::Model { terms, .. } => &terms[own(PAIR * pair + i)],
                    };
                    values[i] = load(simd, terms);
                    turns[i] = Element::from_turns(frequency * Pack::splat(simd, first * lever));
                    steps[i] =
                        Element::from_turns(frequency * Pack::splat(simd, slownesses.step * lever));
                }
                let Operands::Model { terms, .. } = &mut self.operands else {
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
                for (i, &value) in values.iter().enumerate().take(levers.len()) {
                    store(value, &mut terms[own(PAIR * pair + i)]);
                }
            }
            if let Operands::Scan { sums, .. } = &mut self.operands {
                for (row, &sum) in held.iter().enumerate() {
                    store(sum, &mut sums[own(row)]);
                }
            }
        }
    }
}

/// At most a vector of complex numbers.
#[inline(always)]
fn load<T: Real, S: Simd>(simd: S, values: &[Complex<T>]) -> Element<T, S> {
    let reals: &[T] = cast_slice(values);
    let (low, high) = reals.split_at(reals.len().min(Pack::<T, S>::LANES));
    let (re, im) = Pack::load_padded(simd, low).unzip(Pack::load_padded(simd, high));
    Element { re, im }
}

#[inline(always)]
fn store<T: Real, S: Simd>(element: Element<T, S>, values: &mut [Complex<T>]) {
    let reals: &mut [T] = cast_slice_mut(values);
    let (low, high) = reals.split_at_mut(reals.len().min(Pack::<T, S>::LANES));
    let halves = element.re.zip(element.im);
    halves.0.store_truncated(low);
    halves.1.store_truncated(high);
}
