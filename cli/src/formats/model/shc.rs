//! The `.shc` format of IGRF, CHAOS and Swarm: snapshots of a magnetic model that is a spline in time.
//!
//! A header gives the least and the greatest degree, the number of epochs, the spline's order and a step,
//! and perhaps the first and last year. The epochs follow, and then rows of n, m and a value for each
//! epoch, with h at negative m. Every step-th epoch is a knot, and the snapshots from one knot to the next
//! fix the polynomial between them.

use swallowtail::sphere::MAX_DEGREE;

use super::listing::Listing;
use super::pairs::{GaussRows, Weights};
use super::{Format, Normalisation, Physics, Request, choose_epoch};
use crate::formats::text::{Row, Text};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::input::remark;
use crate::support::memory;

/// The columns before the values: n and m.
const LABELS: usize = 2;
/// Published splines have orders up to 6. Far beyond that, interpolation loses all accuracy.
const MAX_ORDER: usize = 12;
const MAX_EPOCHS: usize = 1 << 20;

/// Whether a header of whole numbers stands above a row of epochs, which is narrower than the next.
pub fn recognise(text: &Text) -> bool {
    let mut rows = text.rows_of_numbers();
    let (Some(header), Some(epochs)) = (rows.next(), rows.next()) else { return false };
    let is_whole =
        |at| header.lone_number(at).is_some_and(|value| value >= 0.0 && value.fract() == 0.0);
    let is_counted =
        header.lone_number(2) == Some(epochs.len() as f64) && epochs.len() != header.len();
    matches!(header.len(), 5..=7)
        && (0..5).all(is_whole)
        && (rows.next().is_some_and(|row| row.len() == epochs.len() + LABELS) || is_counted)
        && header.lone_number(0) <= header.lone_number(1)
}

pub fn parse(text: &Text, request: &Request) -> Result<Listing> {
    let mut rows =
        text.rows().skip_while(|row| row.as_ref().is_ok_and(|row| !row.looks_like_data()));
    let (Some(header), Some(epochs)) = (rows.next().transpose()?, rows.next().transpose()?) else {
        refuse!("no .shc header")
    };
    header.require_numbers_from(0)?;
    let least = header.whole(0, "least degree", MAX_DEGREE)?;
    let greatest = header.whole(1, "greatest degree", MAX_DEGREE)?;
    let spline = Spline::read(&header, &epochs)?;

    let mut listing = Listing::new(Format::Shc, Normalisation::Schmidt);
    (listing.physics, listing.degree) = (Physics::GEOMAGNETIC, Some(greatest));
    let (weights, until) = match spline.years[..] {
        [_] => (vec![vec![(0, 1.0)]], f64::INFINITY),
        _ => {
            let (first, last) = (spline.years[0], spline.years[spline.last_knot()]);
            let epoch = choose_epoch(request, last, first, last)?;
            listing.epoch = Some(epoch);
            spline.weights(epoch)
        }
    };

    let (mut found, mut previous) = (GaussRows::new(weights), None);
    for row in rows {
        let row = row?;
        if row.len() != LABELS + spline.years.len() {
            refuse!(
                line row.line;
                "{} columns, but a row has n, m and a value for each of {} epoch(s)",
                row.len(), spline.years.len()
            );
        }
        let (l, order) = (row.whole(0, "degree", MAX_DEGREE)?, row.number(1)?);
        if order.fract() != 0.0 || order.abs() > l as f64 {
            refuse!(line row.line; "the order {} is not a whole number from -{l} to {l}", quoted(row.field(1)));
        } else if l < least {
            refuse!(line row.line; "the degree {l} is below the header's {least}");
        }
        // Some files give h the order of the g just above it, without a sign.
        let is_h = order < 0.0 || (order > 0.0 && previous == Some((l, order)));
        previous = Some((l, order));
        found.push(&row, (l, order.abs() as usize), is_h, LABELS)?;
    }
    found.finish(until, &mut listing)?;
    Ok(listing)
}

struct Spline {
    /// The epochs of the snapshots, in decimal years.
    years: Vec<f64>,
    /// One more than the degree of its polynomials.
    order: usize,
    /// The snapshots from one knot to the next.
    step: usize,
}

impl Spline {
    fn read(header: &Row, epochs: &Row) -> Result<Self> {
        let count = header.whole(2, "number of epochs", MAX_EPOCHS)?;
        if epochs.len() != count {
            refuse!(line epochs.line; "{} epoch(s), but the header says {count}", epochs.len());
        }
        let mut years = Vec::new();
        (0..count).try_for_each(|at| memory::push(&mut years, epochs.number(at)?))?;
        if !years.is_sorted_by(|a, b| a < b) {
            refuse!(line epochs.line; "the epochs do not increase");
        }
        let order = header.whole(3, "spline's order", MAX_ORDER)?;
        let step = if order == 1 { 1 } else { header.whole(4, "step", MAX_EPOCHS)?.max(1) };
        if count > 1 && (order == 0 || step + 1 < order || step >= count) {
            refuse!(
                line header.line;
                "{count} epochs with a knot every {step} do not fix a spline of order {order}"
            );
        }
        let spline = Self { years, order, step };
        if spline.last_knot() + 1 < count {
            remark(format_args!(
                "the epochs after the last knot, {}, are not used",
                spline.years[spline.last_knot()]
            ));
        }
        Ok(spline)
    }

    fn last_knot(&self) -> usize {
        (self.years.len() - 1) / self.step * self.step
    }

    /// The weights of the polynomial that holds at `epoch`, and the year in which it ends.
    fn weights(&self, epoch: f64) -> (Weights, f64) {
        let Self { ref years, order, step } = *self;
        let before = years.partition_point(|&year| year <= epoch) - 1;
        if order == 1 {
            return (vec![vec![(before, 1.0)]], years[(before + 1).min(years.len() - 1)]);
        }
        let knot = (before / step * step).min(self.last_knot() - step);
        let nodes: Vec<_> = (0..order).map(|node| knot + node * step / (order - 1)).collect();
        let mut weights = vec![Vec::new(); order];
        for &node in &nodes {
            // Lagrange's polynomial of this node, by powers of the years since the epoch.
            let mut basis = vec![1.0];
            for &other in nodes.iter().filter(|&&other| other != node) {
                let (root, span) = (years[other] - epoch, years[node] - years[other]);
                basis.push(0.0);
                for power in (0..basis.len()).rev() {
                    let lower = power.checked_sub(1).map_or(0.0, |lower| basis[lower]);
                    basis[power] = (lower - root * basis[power]) / span;
                }
            }
            weights.iter_mut().zip(basis).for_each(|(power, weight)| power.push((node, weight)));
        }
        (weights, years[knot + step])
    }
}
