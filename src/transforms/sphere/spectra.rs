//! The Fourier coefficients of every ring: what passes between the two stages.
//!
//! Rings are taken in *bands* of one cache line, so that both stages keep rings in SIMD lanes and
//! nothing is transposed between them. A band has one *cell* for each order that the polar cut
//! leaves it. A cell is four lines: the real and imaginary parts of the field's even half, then of
//! its odd half. The Legendre stage owns a column of cells, the Fourier stage a row.

#![allow(unsafe_code)]

use pulp::Simd;

use crate::Real;
use crate::kernels::simd::{Pack, prefetch};
use crate::support::disjoint::Disjoint;
use crate::transforms::legendre::recurrence::{Parts, RingSink, RingSource};
use crate::transforms::legendre::rings::GROUP;

/// The rings in a band.
pub(super) const fn band_len<T>() -> usize {
    GROUP * size_of::<f64>() / size_of::<T>()
}

pub(super) const fn cell_len<T>() -> usize {
    4 * band_len::<T>()
}

/// The cells that a band of `orders` occupies. An odd number spreads a column over the cache's sets.
pub(super) const fn band_cells(orders: usize) -> usize {
    orders | 1
}

/// Where the bands of one precision lie.
#[derive(Clone, Copy)]
pub(super) struct Bands<'a> {
    /// The orders left to each *group* of rings.
    pub group_orders: &'a [u32],
    pub first_cell: &'a [u32],
}

impl Bands<'_> {
    #[inline(always)]
    pub fn orders<T>(&self, band: usize) -> usize {
        self.group_orders[band * band_len::<T>() / GROUP] as usize
    }
}

/// One field's cells, shared by the tasks of a stage.
#[derive(Clone, Copy)]
pub(super) struct Spectra<'a, T> {
    pub bands: Bands<'a>,
    values: Disjoint<'a, T>,
}

impl<'a, T: Real> Spectra<'a, T> {
    pub fn new(bands: Bands<'a>, values: &'a mut [T]) -> Self {
        Self { bands, values: Disjoint::new(values) }
    }

    /// The cells of one band.
    ///
    /// # Safety
    /// While the result lives, nothing else may use this band, nor any order.
    #[inline(always)]
    pub unsafe fn band(&self, band: usize) -> &'a mut [T] {
        let first = self.bands.first_cell[band] as usize;
        let end = first + self.bands.orders::<T>(band);
        // SAFETY: bands do not overlap, and the caller holds this one alone.
        unsafe { self.values.piece(first * cell_len::<T>()..end * cell_len::<T>()) }
    }

    /// The cells of one order. Only rings that the cut leaves to it may be touched.
    ///
    /// # Safety
    /// While the result lives, nothing else may use this order, nor any band.
    #[inline(always)]
    pub unsafe fn order(&self, m: usize) -> Column<'a, T> {
        Column { spectra: *self, m }
    }
}

/// One order's cells, held exclusively.
pub(super) struct Column<'a, T> {
    spectra: Spectra<'a, T>,
    m: usize,
}

impl<T: Real> Column<'_, T> {
    #[inline(always)]
    fn cell_start(&self, ring: usize) -> usize {
        let band = ring / band_len::<T>();
        debug_assert!(self.m < self.spectra.bands.orders::<T>(band));
        (self.spectra.bands.first_cell[band] as usize + self.m) * cell_len::<T>()
    }

    #[inline(always)]
    fn cell(&self, ring: usize) -> &[T] {
        let start = self.cell_start(ring);
        // SAFETY: the column owns the cell, and is not mutably borrowed.
        unsafe { self.spectra.values.piece(start..start + cell_len::<T>()) }
    }

    #[inline(always)]
    fn cell_mut(&mut self, ring: usize) -> &mut [T] {
        let start = self.cell_start(ring);
        // SAFETY: the column owns the cell, and is mutably borrowed.
        unsafe { self.spectra.values.piece(start..start + cell_len::<T>()) }
    }

    /// Zeroes the rest of the band in which the cut falls, before `ring`.
    #[inline(always)]
    pub fn clear_from(&mut self, ring: usize) {
        let lane = ring % band_len::<T>();
        if lane != 0 {
            for line in self.cell_mut(ring).chunks_exact_mut(band_len::<T>()) {
                line[lane..].fill(T::zero());
            }
        }
    }
}

impl<T: Real> RingSink for Column<'_, T> {
    #[inline(always)]
    fn store<S: Simd>(&mut self, ring: usize, parts: Parts<S>) {
        for (line, part) in self.cell_mut(ring).chunks_exact_mut(band_len::<T>()).zip(parts) {
            part.store_as(&mut line[ring % band_len::<T>()..]);
        }
    }
}

impl<T: Real> RingSource for Column<'_, T> {
    #[inline(always)]
    fn load<S: Simd>(&self, simd: S, ring: usize) -> Parts<S> {
        let mut parts = [Pack::zero(simd); 4];
        for (line, part) in self.cell(ring).chunks_exact(band_len::<T>()).zip(&mut parts) {
            *part = Pack::load_from(simd, &line[ring % band_len::<T>()..]);
        }
        parts
    }

    #[inline(always)]
    fn prefetch_next(&self, ring: usize) {
        if ring.is_multiple_of(band_len::<T>()) {
            let next = self.cell_start(ring) + cell_len::<T>();
            prefetch(self.spectra.values.address(next), cell_len::<T>());
        }
    }
}
