//! Between rows of samples and their spectra, with successive bins in SIMD lanes.
//!
//! A *batch* is twice as many rows as a vector has lanes. Each lane of the FFT takes two of them,
//! as its real and its imaginary part. Spectra are elements, as `[batch][vector of bins][row]`,
//! and hold twice the DFT, which spares halving as the two rows are parted.

use core::ops::Range;

use pulp::{Simd, WithSimd};

use super::nyquist_edge::NyquistEdge;
use super::window::Window;
use crate::fft::LaneFft;
use crate::kernels::simd::{Element, MAX_LANES, Pack, Slot, slots};
use crate::{Real, SimdLevel};

/// The sums of the edge's product that advance together.
const SUMS: usize = 4;

/// The transforms of a gather's traces, or of a panel's rows.
pub(super) struct LaneSpectra<'a, T> {
    pub window: &'a Window,
    /// The FFT of the window's period.
    pub fft: LaneFft<'a, T>,
    pub edge: NyquistEdge,
    /// The edge's matrix, which gives the terms of the interpolants. If it is empty, bins past the
    /// Nyquist frequency alias.
    pub matrix: &'a [T],
    pub level: SimdLevel,
}

impl<T: Real> LaneSpectra<'_, T> {
    /// The elements of work: the FFT's, then the edge's terms and its bins.
    pub fn work_len(window: &Window) -> usize {
        let edge = NyquistEdge::new(window);
        window.period + edge.terms.len() + edge.bins.len()
    }

    /// The samples of a batch, and the reals of its spectra.
    fn batch_lens(&self) -> (usize, usize) {
        let lanes = self.level.lanes::<T>();
        let bins = self.window.bins().len().next_multiple_of(lanes);
        (2 * lanes * self.window.samples, 4 * lanes * bins)
    }

    /// Sets the `spectra` from the `rows`. Rows that fill up the last batch are zero.
    #[inline(never)]
    pub fn forward(&self, rows: &[T], spectra: &mut [T], work: &mut [T]) {
        let (samples, reals) = self.batch_lens();
        let fft_len = 2 * self.level.lanes::<T>() * self.window.period;
        for (rows, spectra) in rows.chunks(samples).zip(spectra.chunks_exact_mut(reals)) {
            self.level.run(LoadRows { window: self.window, rows, work: &mut work[..fft_len] });
            self.fft.forward(self.level, &mut work[..fft_len]);
            self.level.run(PartRows { transforms: self, spectra, work });
        }
    }

    /// Sets the `rows` to the adjoint of [`Self::forward`].
    #[inline(never)]
    pub fn backward(&self, spectra: &[T], rows: &mut [T], work: &mut [T]) {
        let (samples, reals) = self.batch_lens();
        let fft_len = 2 * self.level.lanes::<T>() * self.window.period;
        for (rows, spectra) in rows.chunks_mut(samples).zip(spectra.chunks_exact(reals)) {
            self.level.run(JoinRows { transforms: self, spectra, work });
            self.fft.forward(self.level, &mut work[..fft_len]);
            let positions = &self.fft.positions()[self.window.lead..][..self.window.samples];
            self.level.run(StoreRows { positions, rows, work });
        }
    }

    /// The bins that the edge's matrix gives.
    #[inline(always)]
    fn edge_terms(&self) -> Range<usize> {
        let end = self.edge.terms.end;
        if self.matrix.is_empty() { end..end } else { self.edge.terms.clone() }
    }

    /// The FFT's part of the `work`, the edge's terms, and its bins.
    #[inline(always)]
    fn split<'w, S: Simd>(&self, work: &'w mut [T]) -> [&'w [Slot<T, S>]; 3] {
        let (own, rest) = slots::<T, S>(work).split_at(self.window.period);
        let (terms, rest) = rest.split_at(self.edge.terms.len());
        [own, terms, &rest[..self.edge.bins.len()]]
    }
}

/// Puts a batch of `rows` into the FFT's `work`, amid zeros.
struct LoadRows<'a, T> {
    window: &'a Window,
    rows: &'a [T],
    work: &'a mut [T],
}

impl<T: Real> WithSimd for LoadRows<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let &Window { samples, lead, .. } = self.window;
        let lanes = Pack::<T, S>::LANES;
        let (before, rest) = self.work.split_at_mut(2 * lanes * lead);
        let (within, after) = rest.split_at_mut(2 * lanes * samples);
        before.fill(T::zero());
        after.fill(T::zero());
        for part in 0..2 {
            let mut rows = [&[][..]; MAX_LANES];
            let given = self.rows.chunks_exact(samples).skip(part * lanes);
            rows.iter_mut().zip(given).for_each(|(own, row)| *own = row);
            let mut tiles = within.chunks_exact_mut(2 * lanes * lanes);
            for (index, work) in tiles.by_ref().enumerate() {
                let mut tile = [Pack::zero(simd); MAX_LANES];
                for lane in 0..lanes {
                    if let Some(values) = rows[lane].get(index * lanes..(index + 1) * lanes) {
                        tile[lane] = Pack::load(simd, values);
                    }
                }
                Pack::transpose(&mut tile);
                for lane in 0..lanes {
                    tile[lane].store(&mut work[(2 * lane + part) * lanes..]);
                }
            }
            let last = tiles.into_remainder().chunks_exact_mut(2 * lanes);
            for (sample, element) in (samples - samples % lanes..).zip(last) {
                for (value, row) in element[part * lanes..][..lanes].iter_mut().zip(&rows) {
                    *value = row.get(sample).copied().unwrap_or_default();
                }
            }
        }
    }
}

/// Takes a batch of `rows` from the `work` of a backward FFT, whose two parts are swapped.
struct StoreRows<'a, T> {
    /// Where the FFT leaves each sample.
    positions: &'a [u32],
    rows: &'a mut [T],
    work: &'a mut [T],
}

impl<T: Real> WithSimd for StoreRows<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let lanes = Pack::<T, S>::LANES;
        let samples = self.positions.len();
        for (half, rows) in self.rows.chunks_mut(lanes * samples).enumerate() {
            let start = |position: u32| (2 * position as usize + 1 - half) * lanes;
            for (index, positions) in self.positions.chunks_exact(lanes).enumerate() {
                let mut tile = [Pack::zero(simd); MAX_LANES];
                for lane in 0..lanes {
                    tile[lane] = Pack::load(simd, &self.work[start(positions[lane])..]);
                }
                Pack::transpose(&mut tile);
                for (lane, values) in tile.iter().enumerate().take(lanes) {
                    let first = lane * samples + index * lanes;
                    if let Some(own) = rows.get_mut(first..first + lanes) {
                        values.store(own);
                    }
                }
            }
            for sample in samples - samples % lanes..samples {
                let values = &self.work[start(self.positions[sample])..];
                rows.chunks_exact_mut(samples).zip(values).for_each(|(row, &v)| row[sample] = v);
            }
        }
    }
}

/// Parts the two rows in each lane of the FFT's `work`, and transposes them to a batch's `spectra`.
struct PartRows<'a, T> {
    transforms: &'a LaneSpectra<'a, T>,
    spectra: &'a mut [T],
    work: &'a mut [T],
}

impl<T: Real> WithSimd for PartRows<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let LaneSpectra { window, fft, edge, matrix, .. } = self.transforms;
        let lanes = Pack::<T, S>::LANES;
        let [work, terms, near] = self.transforms.split::<S>(self.work);
        let positions = fft.positions();
        let edge_terms = self.transforms.edge_terms();
        if !edge_terms.is_empty() {
            for (slot, &position) in near.iter().zip(&positions[edge.bins.clone()]) {
                slot.set(work[position as usize].get());
            }
            multiply::<T, S>(simd, matrix, [near.len(), 1], near, terms);
        }
        let bins = window.bins();
        let vectors = self.spectra.chunks_exact_mut(4 * lanes * lanes);
        for (first, spectra) in bins.clone().step_by(lanes).zip(vectors) {
            let mut tiles = [[Pack::zero(simd); MAX_LANES]; 4];
            for (lane, bin) in (first..bins.end).take(lanes).enumerate() {
                let mirror = if bin == 0 { 0 } else { window.period - bin };
                let mut up = Element::<T, S>::load(simd, &work[positions[bin] as usize]);
                let mut down = Element::<T, S>::load(simd, &work[positions[mirror] as usize]);
                if bin >= edge_terms.start {
                    up = Element::load(simd, &terms[bin - edge_terms.start]);
                    down = down - Element::load(simd, &terms[mirror - edge_terms.start]);
                }
                tiles[0][lane] = up.re + down.re;
                tiles[1][lane] = up.im - down.im;
                tiles[2][lane] = up.im + down.im;
                tiles[3][lane] = down.re - up.re;
            }
            for (index, tile) in tiles.iter().enumerate() {
                let mut tile = *tile;
                Pack::transpose(&mut tile);
                let spectra = &mut spectra[(index / 2 * 2 * lanes + index % 2) * lanes..];
                for lane in 0..lanes {
                    tile[lane].store(&mut spectra[2 * lane * lanes..]);
                }
            }
        }
    }
}

/// The adjoint of [`PartRows`], in the order of the bins and with the two parts swapped.
struct JoinRows<'a, T> {
    transforms: &'a LaneSpectra<'a, T>,
    spectra: &'a [T],
    work: &'a mut [T],
}

impl<T: Real> WithSimd for JoinRows<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let LaneSpectra { window, edge, matrix, .. } = self.transforms;
        let lanes = Pack::<T, S>::LANES;
        self.work.fill(T::zero());
        let [work, terms, near] = self.transforms.split::<S>(self.work);
        let edge_terms = self.transforms.edge_terms();
        let bins = window.bins();
        let vectors = self.spectra.chunks_exact(4 * lanes * lanes);
        for (first, spectra) in bins.clone().step_by(lanes).zip(vectors) {
            let mut tiles = [[Pack::zero(simd); MAX_LANES]; 4];
            for (index, own) in tiles.iter_mut().enumerate() {
                let spectra = &spectra[(index / 2 * 2 * lanes + index % 2) * lanes..];
                let mut tile = [Pack::zero(simd); MAX_LANES];
                for lane in 0..lanes {
                    tile[lane] = Pack::load(simd, &spectra[2 * lane * lanes..]);
                }
                Pack::transpose(&mut tile);
                own[..lanes].copy_from_slice(&tile[..lanes]);
            }
            for (lane, bin) in (first..bins.end).take(lanes).enumerate() {
                let mirror = if bin == 0 { 0 } else { window.period - bin };
                let [a, b, c, d] = [tiles[0][lane], tiles[1][lane], tiles[2][lane], tiles[3][lane]];
                let up = Element::<T, S> { im: a - d, re: b + c };
                let down = Element::<T, S> { im: a + d, re: c - b };
                add(down, &work[mirror]);
                if bin >= edge_terms.start {
                    add(up, &terms[bin - edge_terms.start]);
                    add(Element::<T, S>::zero(simd) - down, &terms[mirror - edge_terms.start]);
                } else {
                    add(up, &work[bin]);
                }
            }
        }
        if !edge_terms.is_empty() {
            multiply::<T, S>(simd, matrix, [1, near.len()], terms, near);
            for (own, slot) in near.iter().zip(&work[edge.bins.clone()]) {
                add(Element::<T, S>::load(simd, own), slot);
            }
        }
    }
}

#[inline(always)]
fn add<T: Real, S: Simd>(element: Element<T, S>, slot: &Slot<T, S>) {
    (Element::load(element.re.simd, slot) + element).store(slot);
}

/// Sets `y` to a real `matrix` times `x`. The `strides` lead to the next row and the next column.
#[inline(always)]
fn multiply<T: Real, S: Simd>(
    simd: S,
    matrix: &[T],
    strides: [usize; 2],
    x: &[Slot<T, S>],
    y: &[Slot<T, S>],
) {
    for first in (0..y.len()).step_by(SUMS) {
        let rows: [usize; SUMS] = core::array::from_fn(|i| (first + i).min(y.len() - 1));
        let mut sums = [Element::<T, S>::zero(simd); SUMS];
        for (column, x) in x.iter().enumerate() {
            let x = Element::load(simd, x);
            for i in 0..SUMS {
                sums[i] =
                    sums[i].plus_scaled(x, matrix[rows[i] * strides[0] + column * strides[1]]);
            }
        }
        for i in 0..SUMS {
            sums[i].store(&y[rows[i]]);
        }
    }
}
