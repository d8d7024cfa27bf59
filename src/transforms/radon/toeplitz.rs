//! Damped least squares at each frequency by itself, for curves that only shift a trace in time.
//!
//! With evenly spaced slownesses the normal equations are a Hermitian Toeplitz system, which
//! Levinson's recursion solves. Frequencies lie in SIMD lanes.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::frequency_domain::{FrequencyDomainSum, RUN, load, store};
use super::spectra::FftBatch;
use super::window::Window;
use crate::kernels::simd::{Element, Pack, Slot, slots};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result};

/// The traces that advance together, so that none waits for its own last product.
const GROUP: usize = 2;

/// The solver for the curves of a sum in frequency.
pub(super) struct ToeplitzSolver<'a, T: Real>(pub FrequencyDomainSum<'a, T>);

impl<T: Real> ToeplitzSolver<'_, T> {
    /// The band's bins below the Nyquist frequency, where a shift is no rotation.
    fn bins(&self) -> Range<usize> {
        let Range { start, end } = self.0.window.bins();
        let end = end.min(self.0.window.period.div_ceil(2));
        start.min(end - 1)..end
    }

    /// The signals that are transformed together.
    fn batch(&self) -> usize {
        self.0.level.lanes::<T>()
    }

    /// The reals of one frequency's vectors: the matrix's column, the right-hand side, the
    /// solution and the prediction-error filter.
    fn work_len(&self) -> usize {
        4 * self.0.slownesses.len * 2 * self.0.level.lanes::<T>()
    }

    pub fn scratch_size(&self) -> Result<Size> {
        let spectra = |rows: usize| Size::of::<Complex<T>>(Size::new(rows) * self.bins().len());
        let batch = FftBatch::size(self.0.fft, self.0.window.period, self.batch())?;
        let rows = spectra(self.0.max_lags.len()) + spectra(self.0.slownesses.len);
        Ok((rows + Size::of::<T>(self.work_len()) + batch).unaligned())
    }

    /// Sets the `panel` from a `gather`, with `penalty` added to each matrix's diagonal.
    #[inline(never)]
    pub fn solve(
        &self,
        penalty: T,
        gather: &[T],
        panel: &mut [T],
        scratch: &mut [u8],
    ) -> Result<()> {
        let &Window { samples, lead, period, .. } = self.0.window;
        let bins = self.bins();
        let mut arena = Arena::new(scratch);
        let data = arena.take::<Complex<T>>(self.0.max_lags.len() * bins.len());
        let solutions = arena.take::<Complex<T>>(self.0.slownesses.len * bins.len());
        let work = arena.take(self.work_len());
        let mut batch = FftBatch::new(self.0.fft, period, self.batch(), &mut arena)?;

        let scale = T::from_count(period).recip();
        let spectra = data.chunks_mut(self.batch() * bins.len());
        for (traces, spectra) in gather.chunks(self.batch() * samples).zip(spectra) {
            for (index, trace) in traces.chunks_exact(samples).enumerate() {
                batch.signal(index).fill(T::zero());
                batch.signal(index)[lead..][..samples].copy_from_slice(trace);
            }
            batch.forward(traces.len() / samples)?;
            for (index, spectrum) in spectra.chunks_exact_mut(bins.len()).enumerate() {
                let values = &batch.spectrum(index)[bins.clone()];
                spectrum.iter_mut().zip(values).for_each(|(own, value)| *own = value * scale);
            }
        }
        self.0.level.run(SolveFrequencies { solver: self, penalty, data, solutions, work });
        let spectra = solutions.chunks(self.batch() * bins.len());
        for (rows, spectra) in panel.chunks_mut(self.batch() * samples).zip(spectra) {
            for (index, spectrum) in spectra.chunks_exact(bins.len()).enumerate() {
                batch.spectrum(index).fill(Complex::default());
                batch.spectrum(index)[bins.clone()].copy_from_slice(spectrum);
            }
            batch.backward(rows.len() / samples)?;
            for (index, row) in rows.chunks_exact_mut(samples).enumerate() {
                row.copy_from_slice(&batch.signal(index)[lead..][..samples]);
            }
        }
        Ok(())
    }
}

/// Sets the `solutions`, `[slowness][bin]`, from the `data`, `[trace][bin]`.
struct SolveFrequencies<'a, T: Real> {
    solver: &'a ToeplitzSolver<'a, T>,
    penalty: T,
    data: &'a [Complex<T>],
    solutions: &'a mut [Complex<T>],
    work: &'a mut [T],
}

impl<T: Real> WithSimd for SolveFrequencies<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let FrequencyDomainSum { window, slownesses, max_lags, .. } = self.solver.0;
        let bins = self.solver.bins();
        let (len, lanes) = (bins.len(), Pack::<T, S>::LANES);
        for first in (0..len).step_by(lanes) {
            let own = |row: usize| row * len + first..row * len + len.min(first + lanes);
            let mut frequency = Pack::zero(simd);
            for (bin, value) in (bins.start + first..).zip(frequency.lanes_mut()) {
                *value = T::from_count(bin) / T::from_count(window.period);
            }
            self.work.fill(T::zero());
            let (column, rest) = slots::<T, S>(self.work).split_at(slownesses.len);
            let (stack, rest) = rest.split_at(slownesses.len);
            let (solution, filter) = rest.split_at(slownesses.len);
            for (group, max_lags) in max_lags.chunks(GROUP).enumerate() {
                let [mut terms, mut powers, mut steps] = [[Element::zero(simd); GROUP]; 3];
                for (i, &max_lag) in max_lags.iter().enumerate() {
                    let start = frequency * Pack::splat(simd, slownesses.start * max_lag);
                    let step = frequency * Pack::splat(simd, slownesses.step * max_lag);
                    terms[i] = load(simd, &self.data[own(GROUP * group + i)])
                        .turned(Element::from_turns(start));
                    powers[i].re = Pack::splat(simd, T::one());
                    steps[i] = Element::from_turns(step);
                }
                add_traces(terms, powers, steps, column, stack);
            }
            levinson(Pack::splat(simd, self.penalty), column, stack, solution, filter);
            for (row, value) in solution.iter().enumerate() {
                store(Element::<T, S>::load(simd, value), &mut self.solutions[own(row)]);
            }
        }
    }
}

/// Adds the traces' `powers` to the matrix's `column`, and their `terms` times those to the
/// `stack`. From row to row the powers turn by their `steps`.
#[inline(always)]
fn add_traces<T: Real, S: Simd>(
    terms: [Element<T, S>; GROUP],
    mut powers: [Element<T, S>; GROUP],
    steps: [Element<T, S>; GROUP],
    column: &[Slot<T, S>],
    stack: &[Slot<T, S>],
) {
    let simd = terms[0].re.simd;
    for (column, stack) in column.chunks(RUN).zip(stack.chunks(RUN)) {
        for (entry, sum) in column.iter().zip(stack) {
            let (mut own, mut total) = (Element::load(simd, entry), Element::load(simd, sum));
            for i in 0..GROUP {
                own = own + powers[i];
                total = total.plus_turned(terms[i], powers[i]);
                powers[i] = powers[i].turned(steps[i]);
            }
            own.store(entry);
            total.store(sum);
        }
        // A modulus that drifted from 1 would make the matrix indefinite. Newton's step restores it.
        for power in &mut powers {
            let half = Pack::splat(simd, T::from_f64(-0.5));
            let factor = squared_modulus(*power).mul_add(half, Pack::splat(simd, T::from_f64(1.5)));
            *power = times(*power, factor);
        }
    }
}

/// Solves (T + `penalty`) x = `b`, for the Hermitian Toeplitz matrix with this first `column`. `x`
/// and the `filter` start as zeros.
#[inline(always)]
fn levinson<T: Real, S: Simd>(
    penalty: Pack<T, S>,
    column: &[Slot<T, S>],
    b: &[Slot<T, S>],
    x: &[Slot<T, S>],
    filter: &[Slot<T, S>],
) {
    let simd = penalty.simd;
    let one = Pack::splat(simd, T::one());
    let mut error = Element::<T, S>::load(simd, &column[0]).re + penalty;
    let mut inverse = reciprocal(error);
    Element { re: one, im: Pack::zero(simd) }.store(&filter[0]);
    times(Element::load(simd, &b[0]), inverse).store(&x[0]);
    for k in 1..column.len() {
        let [mut excess, mut predicted] = [Element::<T, S>::zero(simd); 2];
        for ((entry, a), x) in column[1..=k].iter().rev().zip(&filter[..k]).zip(&x[..k]) {
            let entry = Element::load(simd, entry);
            excess = excess + entry.turned(Element::load(simd, a));
            predicted = predicted + entry.turned(Element::load(simd, x));
        }
        let reflection = times(excess, -inverse);
        error = error * (one - squared_modulus(reflection));
        inverse = reciprocal(error);
        let step = times(Element::load(simd, &b[k]) - predicted, inverse);
        let (filter, x) = (&filter[..=k], &x[..=k]);
        for low in 0..=k / 2 {
            let high = k - low;
            let (a, c) = (Element::load(simd, &filter[low]), Element::load(simd, &filter[high]));
            let (a, c) = (a.plus_turned(reflection, c.conj()), c.plus_turned(reflection, a.conj()));
            let (u, v) = (Element::load(simd, &x[low]), Element::load(simd, &x[high]));
            a.store(&filter[low]);
            c.store(&filter[high]);
            u.plus_turned(step, c.conj()).store(&x[low]);
            v.plus_turned(step, a.conj()).store(&x[high]);
        }
    }
}

#[inline(always)]
fn times<T: Real, S: Simd>(element: Element<T, S>, factor: Pack<T, S>) -> Element<T, S> {
    Element { re: element.re * factor, im: element.im * factor }
}

#[inline(always)]
fn squared_modulus<T: Real, S: Simd>(element: Element<T, S>) -> Pack<T, S> {
    element.re.mul_add(element.re, element.im * element.im)
}

#[inline(always)]
fn reciprocal<T: Real, S: Simd>(mut values: Pack<T, S>) -> Pack<T, S> {
    for value in values.lanes_mut() {
        *value = value.recip();
    }
    values
}
