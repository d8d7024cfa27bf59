//! Listing the memory that the Legendre stage will touch next, for its kernels to fetch meanwhile.

use core::ops::Range;

use super::super::super::layout::{Layout, Spectra};
use super::super::super::tables::Tables;
use super::super::convert::Converter;
use crate::Real;
use crate::kernels::simd::{Region, Writes};
use crate::transforms::legendre::rings::Rings;

/// With fewer coefficients in a pass, it stays in the second-level cache by itself.
const FETCH_FROM: usize = 1 << 14;

/// The regions that are worth listing for a pass of so many `fields`: an order's scales and starting
/// values, and each field's coefficients and modes. One field's modes are fetched by its kernel.
pub(super) fn most_regions(layout: &Layout, fields: usize) -> usize {
    if fields == 1 { 3 } else { 2 + fields * (1 + Rings::groups(layout.symmetric_nlat)) }
}

/// Where the data of a pass lie.
pub(super) struct Prefetcher<'a, T: Real> {
    pub tables: &'a Tables<'a, T>,
    pub converter: Option<&'a Converter<'a, T>>,
    /// The pass's real fields, among all of the call.
    pub fields: Range<usize>,
    /// The addresses of the caller's arrays of coefficients.
    pub coeffs: [usize; 2],
}

/// The order that a kernel is about to transform.
#[derive(Clone, Copy)]
pub(super) struct CurrentOrder {
    pub m: usize,
    /// Its place among the plan's orders, and so in the spectra.
    pub local: usize,
    /// The order of the Legendre functions that serve it, which differs under a spin.
    pub legendre: usize,
    /// The pairs of rings that the polar cut leaves it.
    pub rings: usize,
}

impl<T: Real> Prefetcher<'_, T> {
    /// Lists in `room` the next order's input, and the modes that this one will write through the cache.
    pub fn for_synthesis<'r>(
        &self,
        order: CurrentOrder,
        spectra: &Spectra<T>,
        room: &'r mut [Region],
    ) -> &'r [Region] {
        let rings = if spectra.writes == Writes::Cached { order.rings } else { 0 };
        let modes = spectra.order_regions(order.local, rings);
        let step = self.tables.layout.mres;
        self.list(order.legendre + step, order.m + step, modes, room)
    }

    /// Lists in `room` the next order's input, and the coefficients that this one will write.
    pub fn for_analysis<'r>(
        &self,
        order: CurrentOrder,
        spectra: &Spectra<T>,
        room: &'r mut [Region],
    ) -> &'r [Region] {
        let modes = spectra.order_regions(order.local + 1, order.rings);
        self.list(order.legendre + self.tables.layout.mres, order.m, modes, room)
    }

    /// Lists the tables of one order, the coefficients of another and some `modes`, as far as there
    /// is `room`.
    fn list<'r>(
        &self,
        table_order: usize,
        coefficient_order: usize,
        modes: impl Iterator<Item = Region>,
        room: &'r mut [Region],
    ) -> &'r [Region] {
        let layout = &self.tables.layout;
        if self.fields.len() * layout.coefficient_count < FETCH_FROM {
            return &[];
        }
        let order = self.tables.order(table_order.min(layout.mmax));
        let tables = [order.scales.region(), Region::of(order.starts.state)];
        let coefficients =
            self.fields.clone().filter_map(|field| self.coefficients(field, coefficient_order));
        let mut count = 0;
        tables.into_iter().chain(coefficients).chain(modes).take(room.len()).for_each(|region| {
            room[count] = region;
            count += 1;
        });
        &room[..count]
    }

    /// A real `field`'s coefficients of order `m`, if they are adjacent in the caller's buffer.
    fn coefficients(&self, field: usize, m: usize) -> Option<Region> {
        let layout = &self.tables.layout;
        let (array, start) = match self.converter {
            None => (0, 2 * field * layout.coefficient_count),
            Some(converter) => converter.packed_start(field)?,
        };
        let order = (m <= layout.mmax).then(|| layout.order(m))?;
        let address = self.coeffs[array].wrapping_add((start + 2 * order.start) * size_of::<T>());
        Some(Region { address, bytes: 2 * order.len() * size_of::<T>() })
    }
}
