//! One rank's part of a plan: the tables of its orders, and which rings it has.

use core::ops::Range;
use std::vec::Vec;

use super::super::geometry::RingPair;
use super::super::layout::{Layout, OrderDistribution, band_len};
use super::super::options::ShtOptions;
use super::super::plan::Sht;
use super::super::resources::PlanView;
use super::super::tables::Tables;
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::refusal::require;
use crate::{Error, Progress, Real, Result};

const MAX_RANKS: usize = 1 << 20;

/// Ranks take pairs of rings in units of this many, which are whole bands in either precision.
const UNIT: usize = band_len::<f32>();

pub(super) struct LocalPlan {
    /// A plan whose counts of coefficients and of grid points are this rank's.
    pub sht: Sht<'static>,
    pub distribution: OrderDistribution,
    /// Each rank's first [`UNIT`] of ring pairs, and the end of the last.
    first_units: Vec<usize>,
    /// This rank's pairs of rings, with their places in its own grids.
    pub pairs: Vec<RingPair>,
    /// The numbers of those rings within the whole grid, on each side of the equator.
    pub rings: [Range<usize>; 2],
    /// Whether any rank stores an order.
    pub any_stores: bool,
}

impl LocalPlan {
    /// Checks the options and distributes the orders, without building anything.
    pub fn distribute(
        options: &ShtOptions,
        rank: usize,
        ranks: usize,
    ) -> Result<OrderDistribution> {
        require!(rank < ranks, "the rank must be below the number of ranks", rank, ranks)?;
        require_at_most("the number of ranks", ranks, MAX_RANKS)?;
        options.check_execution()?;
        if options.mres > 1 {
            return Err(Error::Unsupported("in a distributed plan, mres"));
        }
        Ok(OrderDistribution::new(Layout::new(options)?.mmax + 1, rank, ranks))
    }

    pub fn new(
        options: &ShtOptions,
        distribution: OrderDistribution,
        progress: Option<Progress>,
    ) -> Result<Self> {
        let mut sht = Sht::build(options, Some(distribution), progress)?;
        let all = PlanView::new(&sht.driver, &sht.resources).tables::<f64>().pairs;
        let south_first = sht.driver.layout.is_south_first;
        let first_units = split(all, distribution.ranks())?;
        let rank = distribution.rank();
        let own = first_units[rank] * UNIT..first_units[rank + 1] * UNIT;
        // The rings of some pairs that lie before the equator in memory, or after it.
        let count = |pairs: &[RingPair], after: bool| {
            pairs.iter().filter_map(|pair| pair.start(usize::from(after != south_first))).count()
        };
        let middle = count(all, false);
        let rings = [
            middle - count(&all[..own.end], false)..middle - count(&all[..own.start], false),
            middle + count(&all[..own.start], true)..middle + count(&all[..own.end], true),
        ];
        let mut pairs = heap::collect(all[own].iter().copied())?;
        sht.driver.layout.grid_len = RingPair::pack(&mut pairs, south_first);
        let any_stores = sht.resources.storage.is_some();
        Ok(Self { sht, distribution, first_units, pairs, rings, any_stores })
    }

    pub fn view(&self) -> PlanView<'_> {
        PlanView::new(&self.sht.driver, &self.sht.resources)
    }

    /// The layout of this rank's buffers.
    pub fn layout(&self) -> Layout {
        Layout { nlat: self.rings[0].len() + self.rings[1].len(), ..self.sht.driver.layout }
    }

    /// The latitude bands of precision `T` that hold a `rank`'s rings.
    pub fn bands<T>(&self, rank: usize) -> Range<usize> {
        let all = self.sht.driver.bands::<T>();
        let [start, end] =
            [rank, rank + 1].map(|rank| all.min(self.first_units[rank] * UNIT / band_len::<T>()));
        start..end
    }

    /// The tables of a grid that has only this rank's rings.
    pub fn ring_tables<T: Real>(&self) -> Tables<'_, T> {
        let bands = self.bands::<T>(self.distribution.rank());
        let mut tables = self.view().tables::<T>();
        tables.layout = self.layout();
        tables.pairs = &self.pairs;
        tables.areas = &tables.areas[bands.start * band_len::<T>()..];
        tables.bands = tables.bands.within::<T>(bands);
        tables
    }

    pub fn stored_bytes(&self) -> usize {
        self.sht.stored_bytes() + size_of_val(&*self.first_units) + size_of_val(&*self.pairs)
    }
}

/// Cuts the `pairs` into consecutive ranges of units, with about as many points for each of the
/// `ranks`. Returns each rank's first unit, and the end of the last.
fn split(pairs: &[RingPair], ranks: usize) -> Result<Vec<usize>> {
    let points = |pairs: &[RingPair]| -> u64 {
        let sides = |pair: &RingPair| (0..2).filter_map(|side| pair.start(side)).count();
        pairs.iter().map(|pair| (pair.points() * sides(pair)) as u64).sum()
    };
    let total = points(pairs);
    let mut before = 0;
    let mut first_units = heap::filled(0, ranks + 1)?;
    for unit in pairs.chunks(UNIT) {
        // A unit goes to the rank whose equal share holds its middle point.
        let owner = (2 * before + points(unit)) * ranks as u64 / (2 * total + 1);
        first_units[owner as usize + 1] += 1;
        before += points(unit);
    }
    (0..ranks).for_each(|rank| first_units[rank + 1] += first_units[rank]);
    Ok(first_units)
}
