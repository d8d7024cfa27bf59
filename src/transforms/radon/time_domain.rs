//! The direct sum in time.

use core::ops::Range;

use super::curve_walk::{AddCurves, Curve, SpreadCurves, padded};
use super::curves::Curves;
use super::farrow::FarrowFilters;
use super::spectra::FftBatch;
use crate::fft::RealFft;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Complex, Real, Result, SimdLevel};

/// The sums in time for the first `len` samples of each row of a panel.
#[derive(Clone, Copy)]
pub(super) struct TimeDomainSum<'a, T: Real> {
    pub curves: &'a Curves<T>,
    pub farrow: FarrowFilters<'a, T>,
    /// The FFT of the window's period.
    pub fft: &'a RealFft<'a, T>,
    /// The positions outside which a trace is taken as zero.
    pub support: [T; 2],
    /// `[apex][trace]`: the greatest lag, in samples.
    pub max_lags: &'a [T],
    pub traces: usize,
    pub len: usize,
    pub level: SimdLevel,
}

impl<T: Real> TimeDomainSum<'_, T> {
    /// How many traces have their polynomials held at once. They fill the FFT's lanes, and share
    /// each pass over a row.
    fn group(&self) -> usize {
        self.level.lanes::<T>().min(self.traces)
    }

    pub fn scratch_size(&self) -> Result<Size> {
        let period = self.farrow.window.period;
        Ok(FftBatch::size(self.fft, period, self.group() * self.farrow.powers())?
            + Size::of::<T>(Size::new(period) * padded(self.farrow.powers())))
    }

    /// The FFT's buffers, and room for one padded polynomial at each position.
    fn prepare<'s>(&'s self, scratch: &'s mut [u8]) -> Result<(FftBatch<'s, T>, &'s mut [T])> {
        let mut arena = Arena::new(scratch);
        let period = self.farrow.window.period;
        let batch =
            FftBatch::new(self.fft, period, self.group() * self.farrow.powers(), &mut arena)?;
        Ok((batch, arena.take(period * padded(self.farrow.powers()))))
    }

    /// Each group's traces.
    fn groups(&self) -> impl Iterator<Item = Range<usize>> {
        let firsts = (0..self.traces).step_by(self.group());
        firsts.map(move |first| first..self.traces.min(first + self.group()))
    }

    /// The curve of this `lag` through the whole of a `row`, as far as it meets the `trace`.
    #[inline(always)]
    pub fn curve(&self, lag: T, trace: usize, row: Range<usize>) -> Curve<T> {
        let Range { start, end } = self.curves.samples_within(lag, self.support, row.len());
        let samples = if start < end { start & !(self.level.lanes::<T>() - 1)..end } else { 0..0 };
        Curve { lag, trace, row, samples }
    }

    /// Sets the first `len` samples of each row of the `panel` from a gather's `terms`.
    #[inline(never)]
    pub fn scan(&self, terms: &[Complex<T>], panel: &mut [T], scratch: &mut [u8]) -> Result<()> {
        let (mut batch, sums) = self.prepare(scratch)?;
        let Self { curves: family, len, .. } = *self;
        let (powers, period) = (self.farrow.powers(), self.farrow.window.period);
        // A row's copy is aligned, and padded to whole vectors.
        let whole = len.next_multiple_of(self.level.lanes::<T>());
        for traces in self.groups() {
            let tables = self.farrow.expand(terms, traces.clone(), &mut batch)?;
            for (row, (p, max_lags)) in panel.chunks_exact_mut(family.taus.len).zip(self.rows()) {
                match traces.start {
                    0 => sums[..whole].fill(T::zero()),
                    _ => sums[..len].copy_from_slice(&row[..len]),
                }
                let curves = &mut max_lags[traces.clone()].iter().enumerate().map(|(index, &g)| {
                    Curve { row: 0..whole, ..self.curve(p * g, index * powers * period, 0..len) }
                });
                self.level.run(AddCurves { family, curves, tables, powers, period, rows: sums });
                row[..len].copy_from_slice(&sums[..len]);
            }
        }
        Ok(())
    }

    /// Adds the adjoint of [`Self::scan`] to the `terms`.
    #[inline(never)]
    pub fn model(&self, panel: &[T], terms: &mut [Complex<T>], scratch: &mut [u8]) -> Result<()> {
        let (mut batch, slots) = self.prepare(scratch)?;
        let (family, powers) = (self.curves, self.farrow.powers());
        for traces in self.groups() {
            for (index, trace) in traces.clone().enumerate() {
                slots.fill(T::zero());
                let firsts = (0..).step_by(family.taus.len);
                let curves = &mut firsts.zip(self.rows()).map(|(first, (p, max_lags))| {
                    self.curve(p * max_lags[trace], 0, first..first + self.len)
                });
                self.level.run(SpreadCurves { family, curves, slots, powers, rows: panel });
                self.farrow.set_from_slots(index, slots, &mut batch);
            }
            self.farrow.collect(&mut batch, traces, terms)?;
        }
        Ok(())
    }

    /// For each row of the panel, its scaled slowness and the traces' greatest lags.
    #[inline(always)]
    fn rows(&self) -> impl Iterator<Item = (T, &[T])> {
        let slownesses = self.curves.slownesses;
        let panels = self.max_lags.chunks_exact(self.traces);
        panels.flat_map(move |max_lags| {
            (0..slownesses.len).map(move |index| (slownesses.at(index), max_lags))
        })
    }
}
