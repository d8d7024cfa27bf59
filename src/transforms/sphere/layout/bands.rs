//! Latitude bands: the rings that pass through the Fourier stage together.
//!
//! A band is as many consecutive pairs of rings as fill a cache line: 8 in f64, 16 in f32. So both
//! stages keep rings in SIMD lanes, and nothing is transposed between them. A band has one *mode*,
//! its Fourier coefficients of one order, for each order that the polar cut leaves it.

use crate::transforms::legendre::rings::GROUP;

/// The pairs of rings in a band of precision `T`.
pub(crate) const fn band_len<T>() -> usize {
    GROUP * size_of::<f64>() / size_of::<T>()
}

/// The reals in a mode, which is four cache lines: `[even, odd][re, im][pair of rings]`.
pub(crate) const fn mode_len<T>() -> usize {
    4 * band_len::<T>()
}

/// The modes of room that a band with so many `orders` takes. An odd number spreads one order's
/// modes over all the cache's sets.
pub(crate) const fn padded_modes(orders: usize) -> usize {
    orders | 1
}

/// Where the bands of one precision lie in a field's spectra, from the equator to the pole.
#[derive(Clone, Copy)]
pub(crate) struct LatitudeBands<'a> {
    /// For each [group](GROUP) of rings, how many orders it has. A band has those of its first group.
    pub group_orders: &'a [u32],
    /// For each band, the modes of room before it.
    pub first_mode: &'a [u32],
}

impl LatitudeBands<'_> {
    /// Sets `first_mode` so that the bands lie one after another.
    pub fn lay_out<T>(group_orders: &[u32], first_mode: &mut [u32]) {
        let band_orders = group_orders.iter().step_by(band_len::<T>() / GROUP);
        let mut modes = 0;
        for (first, &orders) in first_mode.iter_mut().zip(band_orders) {
            *first = modes;
            modes += padded_modes(orders as usize) as u32;
        }
    }

    /// How many bands there are.
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.first_mode.len()
    }

    /// How many orders, from 0 on, a `band` has.
    #[inline(always)]
    pub fn orders<T>(&self, band: usize) -> usize {
        self.group_orders[band * band_len::<T>() / GROUP] as usize
    }

    /// These `bands` alone, numbered from 0.
    #[cfg(feature = "std")]
    pub fn within<T>(self, bands: core::ops::Range<usize>) -> Self {
        let first = self.group_orders.len().min(bands.start * band_len::<T>() / GROUP);
        Self { group_orders: &self.group_orders[first..], first_mode: &self.first_mode[bands] }
    }

    /// The same bands with `extra` orders each, but only those `within` a range, which are counted from
    /// its start. Their two tables are written to `room`, which has an entry for each group in both.
    pub fn widened<'s, T>(
        &self,
        extra: usize,
        within: core::ops::Range<usize>,
        room: [&'s mut [u32]; 2],
    ) -> LatitudeBands<'s> {
        let [group_orders, first_mode] = room;
        let first_mode = &mut first_mode[..self.count()];
        for (wider, &orders) in group_orders.iter_mut().zip(self.group_orders) {
            *wider = within.end.min(orders as usize + extra).saturating_sub(within.start) as u32;
        }
        Self::lay_out::<T>(group_orders, first_mode);
        LatitudeBands { group_orders, first_mode }
    }
}
