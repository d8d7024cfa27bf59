//! IGRF tables: a row for each g and h, a column for each epoch, and last the secular variation.

use super::listing::{self, Listing};
use super::pairs::GaussRows;
use super::{FORECAST_YEARS, Format, Normalisation, Physics, Request, choose_epoch};
use crate::formats::text::{Row, Text};
use crate::support::failure::{Result, quoted, refuse};

/// The columns before the values: `g` or `h`, n and m.
const LABELS: usize = 3;

pub fn recognise(text: &Text) -> bool {
    let mut rows = text.rows().map_while(Result::ok);
    let telling = rows.find(|row| row.starts_with("g/h") || row.looks_like_data());
    telling.is_some_and(|row| row.starts_with("g/h") || is_coefficient(&row))
}

fn is_coefficient(row: &Row) -> bool {
    row.starts_with("g") || row.starts_with("h")
}

pub fn parse(text: &Text, request: &Request) -> Result<Listing> {
    let mut rows = text.rows();
    let heading = loop {
        match rows.next().transpose()? {
            Some(row) if row.starts_with("g/h") && row.is_number(LABELS) => break row,
            Some(row) if is_coefficient(&row) && row.looks_like_data() => {
                refuse!(line row.line; "no heading `g/h n m` with the epochs comes before this row")
            }
            Some(_) => {}
            None => refuse!("the IGRF table has no heading `g/h n m` with the epochs"),
        }
    };
    let EpochWeights { epoch, until, value, rate } = EpochWeights::new(&heading, request)?;

    let mut found = GaussRows::new(vec![value.into(), rate.into()]);
    for row in rows {
        let row = row?;
        if !is_coefficient(&row) {
            refuse!(line row.line; "expected `g` or `h`, but found {}", quoted(row.field(0)));
        }
        if row.len() != heading.len() {
            refuse!(line row.line; "{} columns, but the heading has {}", row.len(), heading.len());
        }
        found.push(&row, listing::degree_and_order(&row, 1)?, row.starts_with("h"), LABELS)?;
    }

    let mut listing = Listing::new(Format::Igrf, Normalisation::Schmidt);
    (listing.epoch, listing.physics) = (Some(epoch), Physics::GEOMAGNETIC);
    found.finish(until, &mut listing)?;
    Ok(listing)
}

/// The value columns, with weights, whose sums are the model at an epoch and its yearly change.
struct EpochWeights {
    epoch: f64,
    /// When the yearly change ceases to hold.
    until: f64,
    value: [(usize, f64); 2],
    rate: [(usize, f64); 2],
}

impl EpochWeights {
    fn new(heading: &Row, request: &Request) -> Result<Self> {
        // The secular variation is headed by a span such as `2025-30`.
        let has_rates = !heading.is_number(heading.len() - 1);
        let columns = LABELS..heading.len() - usize::from(has_rates);
        let years = columns.map(|column| heading.number(column)).collect::<Result<Vec<_>>>()?;
        if !years.is_sorted_by(|a, b| a < b) {
            refuse!(line heading.line; "the epochs do not increase");
        }
        let last = years.len() - 1;
        let end = years[last] + if has_rates { FORECAST_YEARS } else { 0.0 };
        let epoch = choose_epoch(request, years[last], years[0], end)?;

        let before = years.partition_point(|&year| year <= epoch) - 1;
        let elapsed = epoch - years[before];
        let slope = |from: usize| {
            let span = years[from + 1] - years[from];
            [(from, -1.0 / span), (from + 1, 1.0 / span)]
        };
        let (value, rate) = if before < last {
            let share = elapsed / (years[before + 1] - years[before]);
            ([(before, 1.0 - share), (before + 1, share)], slope(before))
        } else if has_rates {
            ([(last, 1.0), (last + 1, elapsed)], [(last, 0.0), (last + 1, 1.0)])
        } else {
            ([(last, 1.0), (last, 0.0)], last.checked_sub(1).map_or([(last, 0.0); 2], slope))
        };
        Ok(Self { epoch, until: years.get(before + 1).copied().unwrap_or(end), value, rate })
    }
}
