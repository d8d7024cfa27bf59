//! Where a rank's modes lie before and after the all-to-all, so that nothing else copies them.
//!
//! A [`Segment`] is what one rank's orders have of one band. The buffer's first part, *by order*,
//! holds this rank's segments of all bands, in their order, and so sorted by the rank that has the
//! rings. Its second part, *by ring*, holds the other ranks' segments of this rank's bands, sorted by
//! rank. A rank's segments of its own bands stay in the first part.

use bytemuck::cast_slice_mut;

use super::super::layout::{
    LatitudeBands, OrderDistribution, Segment, Segments, mode_len, padded_modes,
};
use super::communicator::{Communicator, Packet, Portions};
use super::local::LocalPlan;
use crate::support::size::Size;
use crate::support::workspace::Carve;
use crate::{Real, Result};

const _: () = assert!(size_of::<[f64; mode_len::<f64>()]>() == size_of::<Packet>());

/// Room for the tables of a [`Transposition`].
pub(super) struct TranspositionWorkspace<'a> {
    group_orders: &'a mut [u32],
    by_order: &'a mut [Segment],
    by_ring: &'a mut [Segment],
    portions: [&'a mut [i32]; 4],
    scaled: [&'a mut [i32]; 4],
}

impl<'a> TranspositionWorkspace<'a> {
    /// For spectra in precision `T`. That for f64 is the larger.
    pub fn carve<T>(scratch: &mut impl Carve<'a>, local: &LocalPlan) -> Self {
        let parameters = local.view().parameters;
        let ranks = local.distribution.ranks();
        let own_bands = local.bands::<T>(local.distribution.rank()).len();
        Self {
            group_orders: scratch.array(parameters.groups()),
            by_order: scratch.array(parameters.bands::<T>()),
            by_ring: scratch.array(own_bands.saturating_mul(ranks)),
            portions: [(); 4].map(|()| scratch.array(ranks)),
            scaled: [(); 4].map(|()| scratch.array(ranks)),
        }
    }
}

pub(super) struct Transposition<'a> {
    /// All bands, with this rank's local orders alone.
    pub local_bands: LatitudeBands<'a>,
    /// What the stages on orders see: this rank's orders of every band.
    pub by_order: Segments<'a>,
    /// What the Fourier stage sees: every order of this rank's bands.
    pub by_ring: Segments<'a>,
    /// For one field, the modes in the buffer's two parts.
    pub modes: [usize; 2],
    /// For one field and each rank: the first mode and their count in the first part, then in the second.
    portions: [&'a [i32]; 4],
    /// Room for the portions of a whole pass.
    scaled: [&'a mut [i32]; 4],
}

/// The modes that a rank's segment takes for each field, in a band of this many `orders`.
fn width(distribution: OrderDistribution, orders: usize) -> usize {
    match distribution.below(orders) {
        0 => 0,
        local_orders => padded_modes(local_orders),
    }
}

impl<'a> Transposition<'a> {
    /// The modes in both parts for one field in f64, if each band has `extra` orders. In f32 there
    /// are no more.
    pub fn count_modes(local: &LocalPlan, extra: usize) -> Size {
        let distribution = local.distribution;
        let rank = distribution.rank();
        let bands = local.view().tables::<f64>().bands;
        let own = local.bands::<f64>(rank);
        (0..bands.count()).fold(Size::new(0), |modes, band| {
            let orders = (bands.orders::<f64>(band) + extra).min(local.sht.mmax() + 1);
            let ranks = if own.contains(&band) { 0..distribution.ranks() } else { rank..rank + 1 };
            ranks.fold(modes, |modes, rank| modes + width(distribution.seen_by(rank), orders))
        })
    }

    /// Lays out the `bands` of the whole grid in precision `T`.
    pub fn new<T>(
        local: &LocalPlan,
        bands: LatitudeBands<'a>,
        workspace: TranspositionWorkspace<'a>,
    ) -> Self {
        let TranspositionWorkspace { group_orders, by_order, by_ring, portions, scaled } =
            workspace;
        let [order_starts, order_counts, ring_starts, ring_counts] = portions;
        let distribution = local.distribution;
        let (own_rank, ranks) = (distribution.rank(), distribution.ranks());
        for (local_orders, &orders) in group_orders.iter_mut().zip(bands.group_orders) {
            *local_orders = distribution.below(orders as usize) as u32;
        }

        let mut end = 0;
        let append = |end: &mut usize, rank: usize, band: usize| {
            let width = width(distribution.seen_by(rank), bands.orders::<T>(band));
            let segment = Segment { first: *end as u32, width: width as u32 };
            *end += width;
            segment
        };
        for rank in 0..ranks {
            let start = end;
            local
                .bands::<T>(rank)
                .for_each(|band| by_order[band] = append(&mut end, own_rank, band));
            order_starts[rank] = start as i32;
            order_counts[rank] = if rank == own_rank { 0 } else { (end - start) as i32 };
        }
        let middle = end;
        for rank in 0..ranks {
            let start = end;
            for (segments, band) in by_ring.chunks_exact_mut(ranks).zip(local.bands::<T>(own_rank))
            {
                segments[rank] =
                    if rank == own_rank { by_order[band] } else { append(&mut end, rank, band) };
            }
            ring_starts[rank] = (start - middle) as i32;
            ring_counts[rank] = (end - start) as i32;
        }
        Self {
            local_bands: LatitudeBands { group_orders, ..bands },
            by_order: Segments { table: by_order, distribution: None },
            by_ring: Segments { table: by_ring, distribution: Some(distribution) },
            modes: [middle, end - middle],
            portions: [order_starts, order_counts, ring_starts, ring_counts],
            scaled,
        }
    }

    /// Moves the modes of some `fields` to the ranks that have their rings, or else their orders.
    pub fn exchange<T: Real>(
        &mut self,
        communicator: &dyn Communicator,
        fields: usize,
        values: &mut [T],
        onto_rings: bool,
    ) -> Result<()> {
        for (scaled, each) in self.scaled.iter_mut().zip(self.portions) {
            scaled.iter_mut().zip(each).for_each(|(all, each)| *all = each * fields as i32);
        }
        let [order_portions, ring_portions] =
            [0, 2].map(|i| Portions { starts: self.scaled[i], counts: self.scaled[i + 1] });
        let packets: &mut [Packet] = cast_slice_mut(values);
        let (by_order, by_ring) = packets.split_at_mut(fields * self.modes[0]);
        match onto_rings {
            true => communicator.all_to_all(by_order, order_portions, by_ring, ring_portions),
            false => communicator.all_to_all(by_ring, ring_portions, by_order, order_portions),
        }
    }
}
