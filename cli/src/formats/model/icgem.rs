//! ICGEM's `.gfc`, versions 1.0 and 2.0.
//!
//! A coefficient that varies is gfct + trnd·τ + Σ (acos·cos 2πτ/p + asin·sin 2πτ/p), where τ is the
//! time in years since t0. In version 1.0 the `gfct` row gives t0. In version 2.0 every such row
//! gives an interval t0 ≤ t < t1, outside which it does not count.

use std::collections::{BTreeMap, HashMap};
use std::f64::consts::TAU;

use swallowtail::sphere::MAX_DEGREE;

use super::listing::{self, Listing};
use super::{Format, Kind, Normalisation, Physics, Request, Term, gfc};
use crate::formats::text::{Row, Text, is_numeral};
use crate::support::failure::{Result, quoted, refuse};
use crate::support::input::remark;
use crate::support::memory;

const END_OF_HEAD: &str = "end_of_head";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum RowKey {
    Static,
    Reference,
    Trend,
    Cosine,
    Sine,
}

/// One row after the header.
struct CoefficientRow {
    key: RowKey,
    term: Term,
    line: usize,
    /// t0 and t1 in decimal years, as far as the row gives them.
    start: Option<f64>,
    end: Option<f64>,
    /// In years; zero if the row is not periodic.
    period: f64,
}

pub fn recognise(text: &Text) -> bool {
    let marks = [END_OF_HEAD, "gfc ", "gfc\t", "gfct "];
    text.lines().any(|(_, line)| marks.iter().any(|mark| begins(line, mark)))
}

fn begins(line: &str, prefix: &str) -> bool {
    let start = line.trim_start_matches('"').get(..prefix.len());
    start.is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

pub fn parse(text: &Text, request: &Request) -> Result<Listing> {
    let mut rows = text.rows();
    let (mut listing, has_intervals) = read_header(&mut rows, request)?;
    let mut varying = Vec::new();
    for row in rows {
        let row = row?;
        if is_comment(&row) {
            remark(format_args!("line {} has no known key, and is skipped as a comment", row.line));
            continue;
        }
        let record = CoefficientRow::parse(&row, has_intervals)?;
        if record.key == RowKey::Static {
            listing.push(record.term, row.line)?;
        } else {
            memory::push(&mut varying, record)?;
        }
    }
    if let Some(first) = varying.first() {
        let own = varying.iter().find_map(|record| record.start).filter(|_| !has_intervals);
        let Some(epoch) = request.epoch.or(own) else {
            refuse!(
                line first.line;
                "the model varies in time (gfct, trnd, dot, acos or asin rows) and has no \
                 epoch of its own; pass --epoch"
            );
        };
        listing.epoch = Some(epoch);
        for (term, line) in evaluate(&varying, epoch)? {
            listing.push(term, line)?;
        }
        listing.rows.sort_unstable_by_key(|&(_, line)| line);
    }
    Ok(listing)
}

/// The format makes a comment of any line with an unknown key. One that may be a damaged row is not.
fn is_comment(row: &Row) -> bool {
    let has_term = (1..4).all(|at| row.is_number(at)) || row.looks_like_data();
    RowKey::of(row).is_none() && (row.starts_with("comment") || !has_term)
}

/// An empty listing as the header describes it, and whether the version is 2.0.
fn read_header<'a>(
    rows: &mut impl Iterator<Item = Result<Row<'a>>>,
    request: &Request,
) -> Result<(Listing, bool)> {
    let (mut degree, mut norm, mut format) = (None, None, None);
    let gravity = Physics { kind: Some(Kind::Gravity), ..Physics::default() };
    let mut physics = gravity;
    loop {
        let Some(row) = rows.next().transpose()? else { refuse!("no line `{END_OF_HEAD}`") };
        let row = if row.len() == 1 { row.alone()? } else { row };
        if begins(row.field(0), END_OF_HEAD) {
            break;
        } else if begins(row.field(0), "begin_of_head") {
            // What came before was free text.
            (degree, norm, format, physics) = (None, None, None, gravity);
        } else if RowKey::of(&row).is_some() && row.looks_like_data() {
            refuse!(line row.line; "a coefficient comes before the line `{END_OF_HEAD}`");
        } else if row.starts_with("grid_format") {
            refuse!(line row.line; "this is an ICGEM grid, not a model; `sht analyse` reads it as a map");
        } else if row.starts_with("max_degree") {
            degree = Some(row);
        } else if row.starts_with("norm") {
            norm = Some(row);
        } else if row.starts_with("format") {
            format = Some(row);
        } else if row.starts_with("product_type") && !begins(row.field(1), "gravity") {
            physics.kind = None;
        } else if let Some(value) = row.lone_number(1).filter(|&value| value > 0.0)
            && row.field(2) != gfc::PLACEHOLDER
        {
            if row.starts_with("radius") {
                physics.radius = Some(value);
            } else if row.field(0).to_lowercase().ends_with("gravity_constant") {
                physics.gm = Some(value);
            }
        }
    }

    let normalisation = match norm.filter(|_| request.normalisation.is_none()) {
        None => Normalisation::FourPi,
        Some(row) if begins(row.field(1), "fully") => Normalisation::FourPi,
        Some(row) if begins(row.field(1), "unnormali") => Normalisation::Unnormalised,
        Some(row) => {
            refuse!(line row.line; "unknown norm {}; pass --normalisation", quoted(row.field(1)))
        }
    };
    let mut listing = Listing::new(Format::Icgem, normalisation);
    listing.physics = physics;
    listing.degree = degree.map(|row| row.whole(1, "max_degree", MAX_DEGREE)).transpose()?;
    Ok((listing, format.is_some_and(|row| begins(row.field(1), "icgem2"))))
}

impl RowKey {
    fn of(row: &Row) -> Option<Self> {
        let keys = [
            ("gfc", Self::Static),
            ("gfct", Self::Reference),
            ("trnd", Self::Trend),
            ("dot", Self::Trend),
            ("acos", Self::Cosine),
            ("asin", Self::Sine),
        ];
        keys.into_iter().find(|(name, _)| row.starts_with(name)).map(|(_, key)| key)
    }
}

impl CoefficientRow {
    /// The columns are the key, l, m, C, S, up to two pairs of uncertainties, dates and period. A
    /// comment may follow.
    fn parse(row: &Row, has_intervals: bool) -> Result<Self> {
        let name = row.field(0);
        let Some(key) = RowKey::of(row) else {
            refuse!(
                line row.line;
                "unknown key {}; expected gfc, gfct, trnd, dot, acos or asin", quoted(name)
            );
        };
        let dates = match key {
            RowKey::Static => 0,
            _ if has_intervals => 2,
            _ => usize::from(key == RowKey::Reference),
        };
        let periodic = matches!(key, RowKey::Cosine | RowKey::Sine);
        let least = 5 + dates + usize::from(periodic);
        let is_word =
            |&at: &usize| !row.is_number(at) && !is_numeral(row.field(at)) && !row.is_missing(at);
        let columns = (least..row.len()).find(is_word).unwrap_or(row.len());
        // A comment may start with a number, which only a row without dates has no use for.
        let has_free_end = key == RowKey::Static && columns < row.len();
        if ![least, least + 2, least + 4].contains(&columns) && !has_free_end {
            refuse!(
                line row.line;
                "{columns} columns, but a {name} row has {least}, or {} with uncertainties",
                least + 2
            );
        }
        let term = listing::term(row, 1)?;
        (5..columns.min(least + 4)).try_for_each(|at| row.number(at).map(drop))?;

        let first_date = columns - dates - usize::from(periodic);
        let date = |n| (n < dates).then(|| decimal_year(row, first_date + n)).transpose();
        let period = if periodic { row.number(columns - 1)? } else { 0.0 };
        if periodic && period <= 0.0 {
            refuse!(line row.line; "the period of this {name} row is not positive");
        }
        Ok(Self { key, term, line: row.line, start: date(0)?, end: date(1)?, period })
    }

    fn holds_at(&self, epoch: f64) -> bool {
        self.start.zip(self.end).is_none_or(|(start, end)| (start..end).contains(&epoch))
    }
}

/// Sums the rows that vary in time. Each result has the line of its `gfct` row.
fn evaluate(records: &[CoefficientRow], epoch: f64) -> Result<impl Iterator<Item = (Term, usize)>> {
    let current = || records.iter().filter(|record| record.holds_at(epoch));
    let mut seen = HashMap::new();
    let mut sums = BTreeMap::new();
    for record in current() {
        let Term { l, m, .. } = record.term;
        if let Some(first) = seen.insert((record.key, l, m, record.period.to_bits()), record.line) {
            refuse!(line record.line; "degree {l}, order {m} repeats line {first}");
        }
        if let (RowKey::Reference, Some(start)) = (record.key, record.start) {
            sums.insert((l, m), (record.term, record.line, start));
        }
    }
    for record in records {
        let Term { l, m, c, s } = record.term;
        let Some((sum, _, reference)) = sums.get_mut(&(l, m)) else {
            refuse!(
                line record.line;
                "degree {l}, order {m} varies in time (trnd, dot, acos, asin), but has no gfct \
                 row that holds at the epoch {epoch}"
            );
        };
        let years = epoch - record.start.unwrap_or(*reference);
        let weight = match record.key {
            _ if !record.holds_at(epoch) => continue,
            RowKey::Static | RowKey::Reference => continue,
            RowKey::Trend => years,
            RowKey::Cosine => (TAU * years / record.period).cos(),
            RowKey::Sine => (TAU * years / record.period).sin(),
        };
        sum.c += weight * c;
        sum.s += weight * s;
    }
    Ok(sums.into_values().map(|(term, line, _)| (term, line)))
}

/// Reads a date written as yyyymmdd or yyyymmdd.hhmm.
pub fn decimal_year(row: &Row, column: usize) -> Result<f64> {
    let digits = (row.number(column)? * 1e4).round() as u64;
    let [minute, hour, day, month] = [1, 100, 10_000, 1_000_000].map(|unit| digits / unit % 100);
    let year = digits / 100_000_000;
    let leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    let lengths = [31, 28 + u64::from(leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let month = (month as usize).wrapping_sub(1);
    if !(1..=9999).contains(&year) || !lengths.get(month).is_some_and(|&n| (1..=n).contains(&day)) {
        refuse!(line row.line; "{} is not a date yyyymmdd", quoted(row.field(column)));
    }
    let days = lengths[..month].iter().sum::<u64>() + day - 1;
    let minutes = (days * 24 + hour) * 60 + minute;
    Ok(year as f64 + minutes as f64 / ((365 + u64::from(leap)) * 24 * 60) as f64)
}
