//! Between ring spectra and the grid, band by band.
//!
//! A northern ring and its mirror image are the real and imaginary part of one complex transform,
//! so any number of longitudes works alike. Each SIMD lane holds one such pair.

#![allow(unsafe_code)]

use core::f64::consts::TAU;

use pulp::{Simd, WithSimd};

use super::spectra::{Spectra, band_len, cell_len};
use super::tables::Tables;
use crate::kernels::fft::LaneRecipe;
use crate::kernels::simd::{MAX_LANES, Pack};
use crate::support::arena::Arena;
use crate::support::disjoint::Disjoint;
use crate::support::size::Size;
use crate::support::workers::Workers;
use crate::transforms::legendre::rings::Rings;
use crate::{Real, SimdLevel};

/// Whether rings are multiplied by the area that each of their points stands for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Weights {
    Unit,
    Quadrature,
}

#[derive(Clone, Copy)]
pub(super) struct FourierStage<'a, T: Real> {
    pub tables: &'a Tables<'a, T>,
    pub simd: SimdLevel,
    pub workers: &'a Workers,
    pub work_len: usize,
    pub weights: Weights,
}

/// One thread's scratch.
pub(super) fn scratch_size(fft: &LaneRecipe, simd: SimdLevel) -> Size {
    Size::of::<f64>(Size::new(fft.work_len()) * 2 * simd.lanes::<f64>())
}

impl<T: Real> FourierStage<'_, T> {
    pub fn synthesis(self, spectra: Spectra<T>, grids: &mut [T], scratch: &mut [u8]) {
        for (field, grid) in grids.chunks_exact_mut(self.tables.layout.grid_len).enumerate() {
            let grid = Disjoint::new(grid);
            self.workers.run(spectra.bands.first_cell.len(), scratch, &|band, scratch| {
                // SAFETY: this task alone has the band.
                let (cells, work) = (unsafe { spectra.band(field, band) }, self.work(scratch));
                self.simd.run(SynthesisTask { stage: self, band, cells, grid, work });
            });
        }
    }

    pub fn analysis(self, grids: &[T], spectra: Spectra<T>, scratch: &mut [u8]) {
        for (field, grid) in grids.chunks_exact(self.tables.layout.grid_len).enumerate() {
            self.workers.run(spectra.bands.first_cell.len(), scratch, &|band, scratch| {
                // SAFETY: this task alone has the band.
                let (cells, work) = (unsafe { spectra.band(field, band) }, self.work(scratch));
                self.simd.run(AnalysisTask { stage: self, band, grid, cells, work });
            });
        }
    }

    fn work<'s>(&self, scratch: &'s mut [u8]) -> &'s mut [T] {
        Arena::new(scratch).take(self.work_len * 2 * self.simd.lanes::<T>())
    }

    /// The weights of a vector of rings, times `factor`.
    #[inline(always)]
    fn weights<S: Simd>(&self, simd: S, first_ring: usize, factor: f64) -> Pack<T, S> {
        let mut weights = Pack::splat(simd, T::from_f64(factor));
        if self.weights == Weights::Quadrature {
            let factor = factor * TAU / self.tables.layout.nlon as f64;
            let gauss = self.tables.rings.weight.iter().skip(first_ring);
            for (weight, gauss) in weights.lanes_mut().iter_mut().zip(gauss) {
                *weight = T::from_f64(factor * gauss);
            }
        }
        weights
    }

    /// Multiplies both complex numbers in `parts` by e^{±imφ0}.
    #[inline(always)]
    fn shift<S: Simd>(
        &self,
        simd: S,
        parts: [Pack<T, S>; 4],
        m: usize,
        sign: f64,
    ) -> [Pack<T, S>; 4] {
        let Some(phase) = self.tables.phases.get(m) else { return parts };
        let cos = Pack::splat(simd, T::from_f64(phase.re));
        let sin = Pack::splat(simd, T::from_f64(sign * phase.im));
        let [a, b, c, d] = parts;
        [a * cos - b * sin, a * sin + b * cos, c * cos - d * sin, c * sin + d * cos]
    }
}

#[inline(always)]
fn load_element<T: Real, S: Simd>(simd: S, work: &[T], index: usize) -> [Pack<T, S>; 2] {
    let lanes = Pack::<T, S>::LANES;
    let element = &work[2 * lanes * index..][..2 * lanes];
    [Pack::load(simd, element), Pack::load(simd, &element[lanes..])]
}

#[inline(always)]
fn store_element<T: Real, S: Simd>(work: &mut [T], index: usize, [first, second]: [Pack<T, S>; 2]) {
    let lanes = Pack::<T, S>::LANES;
    let element = &mut work[2 * lanes * index..][..2 * lanes];
    first.store(element);
    second.store(&mut element[lanes..]);
}

struct SynthesisTask<'a, T: Real> {
    stage: FourierStage<'a, T>,
    band: usize,
    cells: &'a [T],
    grid: Disjoint<'a, T>,
    work: &'a mut [T],
}

impl<T: Real> WithSimd for SynthesisTask<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let Tables { layout, fft, .. } = self.stage.tables;
        let first = self.band * band_len::<T>();
        let end = Rings::pairs(layout.nlat).min(first + band_len::<T>());
        for ring in (first..end).step_by(Pack::<T, S>::LANES) {
            self.pack_spectrum(simd, ring);
            fft.forward(self.stage.simd, self.work);
            self.write_rows(simd, ring, false);
            self.write_rows(simd, ring, true);
        }
    }
}

impl<T: Real> SynthesisTask<'_, T> {
    /// Lays out the spectrum of north + i south, reversed so that a forward transform inverts it.
    #[inline(always)]
    fn pack_spectrum<S: Simd>(&mut self, simd: S, first_ring: usize) {
        let (nlon, lanes) = (self.stage.tables.layout.nlon, Pack::<T, S>::LANES);
        let weights = self.stage.weights(simd, first_ring, 1.0);
        let cells = self.cells.chunks_exact(cell_len::<T>());
        let orders = cells.len();
        for (m, cell) in cells.enumerate() {
            let mut parts = [Pack::zero(simd); 4];
            for (part, line) in parts.iter_mut().zip(cell.chunks_exact(band_len::<T>())) {
                *part = weights * Pack::load(simd, &line[first_ring % band_len::<T>()..]);
            }
            let [even_re, even_im, odd_re, odd_im] = parts;
            let parts = [even_re + odd_re, even_im + odd_im, even_re - odd_re, even_im - odd_im];
            if m == 0 {
                store_element(self.work, 0, [parts[0], parts[2]]);
                continue;
            }
            let [north_re, north_im, south_re, south_im] = self.stage.shift(simd, parts, m, 1.0);
            store_element(self.work, m, [north_re + south_im, south_re - north_im]);
            store_element(self.work, nlon - m, [north_re - south_im, south_re + north_im]);
        }
        self.work[2 * lanes * orders..2 * lanes * (nlon + 1 - orders)].fill(T::zero());
    }

    /// Transposes one hemisphere from lanes into rows of the grid.
    #[inline(always)]
    fn write_rows<S: Simd>(&mut self, simd: S, first_ring: usize, southern: bool) {
        let Tables { layout, fft, .. } = self.stage.tables;
        let lanes = Pack::<T, S>::LANES;
        let mut rows: [&mut [T]; MAX_LANES] = Default::default();
        for (lane, row) in rows.iter_mut().enumerate().take(lanes) {
            // SAFETY: a row belongs to one ring, and so to this task's band alone.
            *row = unsafe { self.grid.piece(layout.row(first_ring + lane, southern)) };
        }
        let work = &self.work[usize::from(southern) * lanes..];
        let tiles = fft.positions().chunks_exact(lanes);
        let (whole, rest) = (tiles.len() * lanes, tiles.remainder());
        for (index, positions) in tiles.enumerate() {
            let mut tile = [Pack::zero(simd); MAX_LANES];
            for (column, &position) in tile.iter_mut().zip(positions) {
                *column = Pack::load(simd, &work[2 * lanes * position as usize..]);
            }
            Pack::transpose(&mut tile);
            for lane in 0..lanes {
                if let Some(values) = rows[lane].get_mut(index * lanes..(index + 1) * lanes) {
                    tile[lane].store(values);
                }
            }
        }
        for (lane, row) in rows.iter_mut().enumerate().take(lanes) {
            for (value, &position) in row.iter_mut().skip(whole).zip(rest) {
                *value = work[2 * lanes * position as usize + lane];
            }
        }
    }
}

struct AnalysisTask<'a, T: Real> {
    stage: FourierStage<'a, T>,
    band: usize,
    grid: &'a [T],
    cells: &'a mut [T],
    work: &'a mut [T],
}

impl<T: Real> WithSimd for AnalysisTask<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let Tables { rings, fft, .. } = self.stage.tables;
        // The Legendre stage reads the padding of the last group, so it is written too.
        let first = self.band * band_len::<T>();
        let end = rings.weight.len().min(first + band_len::<T>());
        for ring in (first..end).step_by(Pack::<T, S>::LANES) {
            self.read_rows(simd, ring, false);
            self.read_rows(simd, ring, true);
            fft.forward(self.stage.simd, self.work);
            self.unpack_spectrum(simd, ring);
        }
    }
}

impl<T: Real> AnalysisTask<'_, T> {
    /// Transposes one hemisphere from rows of the grid into lanes; missing rows are zero.
    #[inline(always)]
    fn read_rows<S: Simd>(&mut self, simd: S, first_ring: usize, southern: bool) {
        let layout = &self.stage.tables.layout;
        let lanes = Pack::<T, S>::LANES;
        let mut rows: [&[T]; MAX_LANES] = Default::default();
        for (lane, row) in rows.iter_mut().enumerate().take(lanes) {
            *row = &self.grid[layout.row(first_ring + lane, southern)];
        }
        let half = usize::from(southern) * lanes;
        let mut tiles = self.work[..2 * lanes * layout.nlon].chunks_exact_mut(2 * lanes * lanes);
        let whole = tiles.len() * lanes;
        for (index, elements) in tiles.by_ref().enumerate() {
            let mut tile = [Pack::zero(simd); MAX_LANES];
            for lane in 0..lanes {
                if let Some(values) = rows[lane].get(index * lanes..(index + 1) * lanes) {
                    tile[lane] = Pack::load(simd, values);
                }
            }
            Pack::transpose(&mut tile);
            for (column, element) in tile.iter().zip(elements.chunks_exact_mut(2 * lanes)) {
                column.store(&mut element[half..]);
            }
        }
        for (index, element) in tiles.into_remainder().chunks_exact_mut(2 * lanes).enumerate() {
            for (value, row) in element[half..half + lanes].iter_mut().zip(rows) {
                *value = row.get(whole + index).copied().unwrap_or_default();
            }
        }
    }

    /// Separates the spectra of north and south, and stores their sum and difference.
    #[inline(always)]
    fn unpack_spectrum<S: Simd>(&mut self, simd: S, first_ring: usize) {
        let positions = self.stage.tables.fft.positions();
        let weights = self.stage.weights(simd, first_ring, 0.5);
        for (m, cell) in self.cells.chunks_exact_mut(cell_len::<T>()).enumerate() {
            let mirror = if m == 0 { 0 } else { positions.len() - m };
            let [re, im] = load_element(simd, self.work, positions[m] as usize);
            let [mirror_re, mirror_im] = load_element(simd, self.work, positions[mirror] as usize);
            let parts = [re + mirror_re, im - mirror_im, im + mirror_im, mirror_re - re];
            let [north_re, north_im, south_re, south_im] = self.stage.shift(simd, parts, m, -1.0);
            let parts = [
                north_re + south_re,
                north_im + south_im,
                north_re - south_re,
                north_im - south_im,
            ];
            for (&part, line) in parts.iter().zip(cell.chunks_exact_mut(band_len::<T>())) {
                (weights * part).store(&mut line[first_ring % band_len::<T>()..]);
            }
        }
    }
}
