//! Which of a plan's degrees and orders one call uses.

use core::ops::Range;

use super::super::options::{Fields, Stage};
use super::dimensions::Layout;
use crate::Result;
use crate::support::refusal::require;

/// The coefficients with l ≤ `degree` and l − m ≤ `above_order`. That is a triangle, a rhomboid, or
/// the pentagon between them, or one order of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Truncation {
    pub degree: usize,
    pub above_order: usize,
    /// The order m, if there is only one.
    pub only_order: Option<usize>,
}

impl Truncation {
    /// All of the plan's degrees.
    pub fn none(layout: &Layout) -> Self {
        Self { degree: layout.lmax, above_order: layout.lmax, only_order: None }
    }

    /// That of some `fields`, which must leave a degree to each order at this `spin`.
    pub fn new(fields: &Fields, layout: &Layout, spin: usize) -> Result<Self> {
        let (lmax, truncation) = (layout.lmax, fields.truncation.unwrap_or(layout.lmax));
        require!(
            (spin..=lmax).contains(&truncation),
            "the truncation must lie between the spin and lmax",
            truncation,
            spin,
            lmax
        )?;
        let degrees_per_order = fields.degrees_per_order.unwrap_or(lmax + 1);
        require!(
            degrees_per_order > spin,
            "degrees_per_order must exceed the spin",
            degrees_per_order,
            spin
        )?;
        let only_order = if let Stage::LegendreOrder(m) = fields.stage { Some(m) } else { None };
        require!(
            only_order.is_none_or(|order| layout.owns(order) && order <= truncation),
            "the order must be a multiple of mres, and exceed neither mmax nor the truncation",
            order = only_order.unwrap_or(0),
            mres = layout.mres,
            mmax = layout.mmax,
            truncation
        )?;
        Ok(Self { degree: truncation, above_order: lmax.min(degrees_per_order - 1), only_order })
    }

    /// The highest degree of order `m`. It is below m if the order is left out.
    #[inline(always)]
    pub fn last_degree(self, m: usize) -> usize {
        self.degree.min(m + self.above_order)
    }

    /// One past the highest order that is used.
    #[inline(always)]
    pub fn order_end(self, layout: &Layout) -> usize {
        self.only_order.unwrap_or(self.degree.min(layout.mmax)) + 1
    }

    /// The local numbers of the orders that are used.
    #[inline(always)]
    pub fn orders(self, layout: &Layout) -> Range<usize> {
        let first = self.only_order.map_or(0, |m| layout.local_orders_below(m));
        first..layout.local_orders_below(self.order_end(layout))
    }
}
