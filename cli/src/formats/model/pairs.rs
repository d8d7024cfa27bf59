//! Magnetic models that give each g and each h a row of its own, with a value for each epoch.

use std::collections::BTreeMap;

use super::listing::Listing;
use super::{Term, Trend};
use crate::formats::text::Row;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// For each power of the years since the epoch, the columns and weights whose sum is its coefficient.
pub type Weights = Vec<Vec<(usize, f64)>>;

/// A row's polynomial in time, from the constant term up, and its line.
type Polynomial = (Vec<f64>, usize);

pub struct GaussRows {
    weights: Weights,
    /// g and h, for each degree and order.
    found: BTreeMap<(usize, usize), [Option<Polynomial>; 2]>,
}

impl GaussRows {
    pub fn new(weights: Weights) -> Self {
        Self { weights, found: BTreeMap::new() }
    }

    /// Adds a row whose values start in the column `first`.
    pub fn push(
        &mut self,
        row: &Row,
        (l, m): (usize, usize),
        is_h: bool,
        first: usize,
    ) -> Result<()> {
        row.require_numbers_from(first)?;
        let sum = |weights: &Vec<(usize, f64)>| -> Result<f64> {
            weights.iter().map(|&(column, weight)| Ok(weight * row.number(first + column)?)).sum()
        };
        let polynomial = self.weights.iter().map(sum).collect::<Result<_>>()?;
        let slot = &mut self.found.entry((l, m)).or_default()[usize::from(is_h)];
        if let Some((_, earlier)) = slot.replace((polynomial, row.line)) {
            let name = if is_h { "h" } else { "g" };
            refuse!(line row.line; "{name} of degree {l}, order {m} repeats line {earlier}");
        }
        Ok(())
    }

    /// Lists the terms, with a trend that holds to just before `until`.
    pub fn finish(self, until: f64, listing: &mut Listing) -> Result<()> {
        let mut powers = vec![Vec::new(); self.weights.len() - 1];
        for ((l, m), pair) in self.found {
            let (g, h, line) = match pair {
                [Some((g, line)), Some((h, _))] => (g, h, line),
                [Some((g, line)), None] if m == 0 => (g, Vec::new(), line),
                [Some((_, line)), None] | [None, Some((_, line))] => {
                    refuse!(line line; "degree {l}, order {m} needs both a g row and an h row")
                }
                [None, None] => continue,
            };
            let term =
                |power: usize| Term { l, m, c: g[power], s: h.get(power).copied().unwrap_or(0.0) };
            listing.push(term(0), line)?;
            (1..)
                .zip(&mut powers)
                .try_for_each(|(power, terms)| memory::push(terms, term(power)))?;
        }
        listing.trend = listing.epoch.map(|_| Trend { powers, until });
        Ok(())
    }
}
