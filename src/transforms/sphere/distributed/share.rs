//! One rank's part of a plan: the tables of its orders, and which rings it has.

use core::ops::Range;
use std::vec::Vec;

use super::super::deal::Deal;
use super::super::geometry::Row;
use super::super::layout::Layout;
use super::super::spectra::band_len;
use super::super::tables::Tables;
use super::super::{Sht, ShtOptions};
use crate::support::error::require_at_most;
use crate::support::heap;
use crate::support::refusal::require;
use crate::transforms::legendre::rings::GROUP;
use crate::{Progress, Real, Result};

const MAX_RANKS: usize = 1 << 20;

/// Ranks take slots in these units, which are whole bands in either precision.
const UNIT: usize = band_len::<f32>();

pub(super) struct Share {
    /// Its counts of coefficients and of grid points are this rank's.
    pub plan: Sht<'static>,
    pub deal: Deal,
    /// Each rank's first unit, and the end of the last.
    first_units: Vec<usize>,
    /// This rank's slots, with their places in its own grids.
    pub rows: Vec<Row>,
    /// Their rings within the whole grid, on each side of the equator.
    pub rings: [Range<usize>; 2],
    /// Whether any rank stores an order.
    pub any_stores: bool,
}

impl Share {
    /// Checks the options, without building anything.
    pub fn deal(options: &ShtOptions, rank: usize, ranks: usize) -> Result<Deal> {
        require!(rank < ranks, "the rank must be below the number of ranks", rank, ranks)?;
        require_at_most("the number of ranks", ranks, MAX_RANKS)?;
        options.check_execution()?;
        Ok(Deal::new(Layout::new(options)?.0.mmax + 1, rank, ranks))
    }

    pub fn new(options: &ShtOptions, deal: Deal, progress: Option<Progress>) -> Result<Self> {
        let mut plan = Sht::build(options, Some(deal), progress)?;
        let (all, south_first) = (plan.tables::<f64>().rows, plan.recipe.layout.is_south_first);
        let first_units = split(all, deal.ranks())?;
        let own = first_units[deal.rank()] * UNIT..first_units[deal.rank() + 1] * UNIT;
        let count = |rows: &[Row], late: bool| {
            rows.iter().filter_map(|row| row.first(usize::from(late != south_first))).count()
        };
        let middle = count(all, false);
        let rings = [
            middle - count(&all[..own.end], false)..middle - count(&all[..own.start], false),
            middle + count(&all[..own.start], true)..middle + count(&all[..own.end], true),
        ];
        let mut rows = heap::collect(all[own].iter().copied())?;
        plan.recipe.layout.grid_len = Row::pack(&mut rows, south_first);
        let any_stores = plan.stored.is_some();
        Ok(Self { plan, deal, first_units, rows, rings, any_stores })
    }

    /// The layout of this rank's buffers.
    pub fn layout(&self) -> Layout {
        Layout { nlat: self.rings[0].len() + self.rings[1].len(), ..self.plan.recipe.layout }
    }

    /// The bands of a `rank`'s rings.
    pub fn bands<T>(&self, rank: usize) -> Range<usize> {
        let all = (self.plan.recipe.groups() * GROUP).div_ceil(band_len::<T>());
        let [start, end] =
            [rank, rank + 1].map(|rank| all.min(self.first_units[rank] * UNIT / band_len::<T>()));
        start..end
    }

    /// The tables of a grid that has only this rank's rings.
    pub fn ring_tables<T: Real>(&self) -> Tables<'_, T> {
        let (mut tables, bands) = (self.plan.tables::<T>(), self.bands::<T>(self.deal.rank()));
        (tables.layout, tables.rows) = (self.layout(), &self.rows);
        tables.areas = &tables.areas[bands.start * band_len::<T>()..];
        tables.bands = tables.bands.within::<T>(bands);
        tables
    }

    pub fn stored_bytes(&self) -> usize {
        self.plan.stored_bytes() + size_of_val(&*self.first_units) + size_of_val(&*self.rows)
    }
}

/// Cuts the slots into consecutive ranges of units, with about as many points in each.
fn split(rows: &[Row], ranks: usize) -> Result<Vec<usize>> {
    let points = |rows: &[Row]| -> u64 {
        let sides = |row: &Row| (0..2).filter_map(|side| row.first(side)).count();
        rows.iter().map(|row| (row.points() * sides(row)) as u64).sum()
    };
    let (total, mut before) = (points(rows), 0);
    let mut first_units = heap::filled(0, ranks + 1)?;
    for unit in rows.chunks(UNIT) {
        let owner = (2 * before + points(unit)) * ranks as u64 / (2 * total + 1);
        first_units[owner as usize + 1] += 1;
        before += points(unit);
    }
    (0..ranks).for_each(|rank| first_units[rank + 1] += first_units[rank]);
    Ok(first_units)
}
