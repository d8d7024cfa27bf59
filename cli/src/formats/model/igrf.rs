//! IGRF tables: a row for each g and h, a column for each epoch, and last the secular variation.

use std::collections::BTreeMap;

use super::listing::{self, Listing};
use super::{FORECAST_YEARS, Format, Normalisation, Request, Term, choose_epoch};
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
    let (epoch, weights) = column_weights(&heading, request)?;

    // The value and line of g and of h, for each degree and order.
    let mut found = BTreeMap::<(usize, usize), [Option<(f64, usize)>; 2]>::new();
    for row in rows {
        let row = row?;
        if !is_coefficient(&row) {
            refuse!(line row.line; "expected `g` or `h`, but found {}", quoted(row.field(0)));
        }
        if row.len() != heading.len() {
            refuse!(line row.line; "{} columns, but the heading has {}", row.len(), heading.len());
        }
        let (l, m) = listing::degree_and_order(&row, 1)?;
        row.require_numbers_from(LABELS)?;
        let mut value = 0.0;
        for (column, weight) in weights {
            value += weight * row.number(LABELS + column)?;
        }
        let slot = &mut found.entry((l, m)).or_default()[usize::from(row.starts_with("h"))];
        if let Some((_, first)) = slot.replace((value, row.line)) {
            refuse!(line row.line; "{} of degree {l}, order {m} repeats line {first}", row.field(0));
        }
    }

    let mut listing = Listing::new(Format::Igrf, Normalisation::Schmidt);
    listing.epoch = Some(epoch);
    for ((l, m), pair) in found {
        match pair {
            [Some((c, line)), Some((s, _))] => listing.push(Term { l, m, c, s }, line)?,
            [Some((c, line)), None] if m == 0 => listing.push(Term { l, m, c, s: 0.0 }, line)?,
            [Some((_, line)), None] | [None, Some((_, line))] => {
                refuse!(line line; "degree {l}, order {m} needs both a g row and an h row")
            }
            [None, None] => {}
        }
    }
    Ok(listing)
}

/// The epoch, and the two value columns whose weighted sum is the model at that epoch.
fn column_weights(heading: &Row, request: &Request) -> Result<(f64, [(usize, f64); 2])> {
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
    let weights = if before < last {
        let share = elapsed / (years[before + 1] - years[before]);
        [(before, 1.0 - share), (before + 1, share)]
    } else {
        [(last, 1.0), (last + usize::from(has_rates), elapsed)]
    };
    Ok((epoch, weights))
}
