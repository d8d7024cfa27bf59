//! The sum in frequency by a nonuniform FFT, for curves that only shift a trace in time.
//!
//! At one frequency a trace's rotation grows by a fixed angle from each slowness to the next. So
//! each trace is spread onto a periodic grid of such angles, and one FFT gives every slowness.
//! Frequencies lie in SIMD lanes, and the plan holds the weights.

use pulp::{Simd, WithSimd};

use super::gridding::{Gridding, GriddingTables};
use super::lane_spectra::LaneSpectra;
use super::nyquist_edge::NyquistEdge;
use super::window::Window;
use crate::kernels::simd::{Element, Pack, Slot, slots};
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, Result, SimdLevel};

/// Both transforms of one gather.
pub(super) struct GriddedSum<'a, T> {
    pub window: &'a Window,
    pub gridding: Gridding,
    pub tables: GriddingTables<'a, T>,
    pub traces: usize,
    pub level: SimdLevel,
}

impl<T: Real> GriddedSum<'_, T> {
    fn slownesses(&self) -> usize {
        self.tables.corrections.len()
    }

    fn vectors(&self) -> usize {
        self.window.bins().len().div_ceil(self.level.lanes::<T>())
    }

    /// The reals of the traces' spectra, of those of one apex's rows, and of the FFTs' work.
    fn lens(&self) -> [Size; 3] {
        let width = 2 * self.level.lanes::<T>();
        let spectra =
            |rows: usize| Size::new(rows.next_multiple_of(width)) * self.vectors() * width;
        let work = LaneSpectra::<T>::work_len(self.window).max(self.gridding.cells);
        [spectra(self.traces), spectra(self.slownesses()), Size::new(work) * width]
    }

    pub fn scratch_size(&self) -> Size {
        self.lens().iter().fold(Size::new(0), |size, &len| size + Size::of::<T>(len))
    }

    fn prepare<'s>(&self, scratch: &'s mut [u8]) -> Result<[&'s mut [T]; 3]> {
        let mut arena = Arena::new(scratch);
        let [terms, sums, work] = self.lens();
        Ok([terms.get()?, sums.get()?, work.get()?].map(|len| arena.take(len)))
    }

    /// The transforms of the traces, and those of the panel's rows.
    fn spectra(&self) -> [LaneSpectra<'_, T>; 2] {
        [self.tables.edge, &[]].map(|matrix| LaneSpectra {
            window: self.window,
            fft: self.tables.ffts[0],
            edge: NyquistEdge::new(self.window),
            matrix,
            level: self.level,
        })
    }

    /// Sets the `panel` from a `gather`.
    #[inline(never)]
    pub fn scan(&self, gather: &[T], panel: &mut [T], scratch: &mut [u8]) -> Result<()> {
        let [terms, sums, work] = self.prepare(scratch)?;
        let [of_traces, of_rows] = self.spectra();
        of_traces.forward(gather, terms, work);
        let apexes = panel.chunks_exact_mut(self.slownesses() * self.window.samples);
        for (apex, rows) in apexes.enumerate() {
            self.level.run(Stack { sum: self, apex, is_adjoint: false, terms, sums, work });
            of_rows.backward(sums, rows, work);
        }
        Ok(())
    }

    /// Sets the `gather` to the adjoint of [`Self::scan`].
    #[inline(never)]
    pub fn model(&self, panel: &[T], gather: &mut [T], scratch: &mut [u8]) -> Result<()> {
        let [terms, sums, work] = self.prepare(scratch)?;
        let [of_traces, of_rows] = self.spectra();
        for (apex, rows) in panel.chunks_exact(self.slownesses() * self.window.samples).enumerate()
        {
            of_rows.forward(rows, sums, work);
            self.level.run(Stack { sum: self, apex, is_adjoint: true, terms, sums, work });
        }
        of_traces.backward(terms, gather, work);
        Ok(())
    }
}

/// Sets the `sums` of one `apex` from the traces' `terms`. The adjoint sets the terms for the first
/// apex, and adds to them for the others. Both are laid out as [`LaneSpectra`] says.
struct Stack<'a, T> {
    sum: &'a GriddedSum<'a, T>,
    apex: usize,
    is_adjoint: bool,
    terms: &'a mut [T],
    sums: &'a mut [T],
    work: &'a mut [T],
}

impl<T: Real> WithSimd for Stack<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self { sum, apex, is_adjoint, .. } = self;
        let GriddedSum { gridding, tables, traces, level, .. } = sum;
        let lanes = Pack::<T, S>::LANES;
        let (cells, vectors) = (gridding.cells, sum.vectors());
        let work = &mut self.work[..2 * lanes * cells];
        let (terms, sums) = (slots::<T, S>(self.terms), slots::<T, S>(self.sums));
        let positions = tables.ffts[1].positions();
        let middle = sum.slownesses() / 2;
        let frequency = |row: usize| if row < middle { cells + row - middle } else { row - middle };
        for vector in 0..vectors {
            let at =
                |row: usize| (row / (2 * lanes) * vectors + vector) * 2 * lanes + row % (2 * lanes);
            let first = (apex * vectors + vector) * traces;
            let weights = tables.weights[first * gridding.stencil_len()..]
                .chunks_exact(gridding.stencil_len());
            let stencils = tables.firsts[first..][..*traces].iter().zip(weights).enumerate();
            work.fill(T::zero());
            let grid = slots::<T, S>(work);
            if is_adjoint {
                for (row, &correction) in tables.corrections.iter().enumerate() {
                    swapped(Element::<T, S>::load(simd, &sums[at(row)]).scaled(correction))
                        .store(&grid[frequency(row)]);
                }
            } else {
                for (trace, (&first, stencil)) in stencils.clone() {
                    let term = Element::load(simd, &terms[at(trace)]).turned(factor(simd, stencil));
                    let (before, after) = grid.split_at(first as usize);
                    spread(term, &stencil[2 * lanes..], after);
                    if after.len() < gridding.span {
                        spread(term, &stencil[(2 + after.len()) * lanes..], before);
                    }
                }
            }
            tables.ffts[1].forward(*level, work);
            let grid = slots::<T, S>(work);
            let (set, rows, count) = if is_adjoint {
                for (trace, (&first, stencil)) in stencils {
                    let after = &positions[first as usize..];
                    let mut value = collect(simd, &stencil[2 * lanes..], after, grid);
                    if after.len() < gridding.span {
                        let weights = &stencil[(2 + after.len()) * lanes..];
                        value = value + collect(simd, weights, positions, grid);
                    }
                    let slot = &terms[at(trace)];
                    let term = swapped(value).turned(factor(simd, stencil).conj());
                    if apex == 0 { term } else { term + Element::load(simd, slot) }.store(slot);
                }
                (terms, *traces, traces.next_multiple_of(2 * lanes))
            } else {
                for (row, &correction) in tables.corrections.iter().enumerate() {
                    Element::<T, S>::load(simd, &grid[positions[frequency(row)] as usize])
                        .scaled(correction)
                        .store(&sums[at(row)]);
                }
                (sums, sum.slownesses(), sum.slownesses().next_multiple_of(2 * lanes))
            };
            // The rows that fill up a batch share their lanes with real ones.
            for row in rows..count {
                Element::<T, S>::zero(simd).store(&set[at(row)]);
            }
        }
    }
}

/// With its parts exchanged, before and after a forward FFT, an element goes backward.
#[inline(always)]
fn swapped<T: Real, S: Simd>(element: Element<T, S>) -> Element<T, S> {
    Element { re: element.im, im: element.re }
}

/// The complex factor that starts a `stencil`.
#[inline(always)]
fn factor<T: Real, S: Simd>(simd: S, stencil: &[T]) -> Element<T, S> {
    Element { re: Pack::load(simd, stencil), im: Pack::load(simd, &stencil[Pack::<T, S>::LANES..]) }
}

/// Adds a `term` to as many `cells` as there are vectors of `weights`.
#[inline(always)]
fn spread<T: Real, S: Simd>(term: Element<T, S>, weights: &[T], cells: &[Slot<T, S>]) {
    let simd = term.re.simd;
    for (weight, cell) in weights.chunks_exact(Pack::<T, S>::LANES).zip(cells) {
        let weight = Pack::load(simd, weight);
        let Element { re, im } = Element::<T, S>::load(simd, cell);
        Element { re: term.re.mul_add(weight, re), im: term.im.mul_add(weight, im) }.store(cell);
    }
}

/// The adjoint of [`spread`], for cells at these `positions` of the `grid`.
#[inline(always)]
fn collect<T: Real, S: Simd>(
    simd: S,
    weights: &[T],
    positions: &[u32],
    grid: &[Slot<T, S>],
) -> Element<T, S> {
    let mut sum = Element::zero(simd);
    for (weight, &position) in weights.chunks_exact(Pack::<T, S>::LANES).zip(positions) {
        let weight = Pack::load(simd, weight);
        let Element { re, im } = Element::<T, S>::load(simd, &grid[position as usize]);
        sum = Element { re: re.mul_add(weight, sum.re), im: im.mul_add(weight, sum.im) };
    }
    sum
}
