//! Level 2 products of GRACE and GRACE-FO, with a YAML header or the older records `EARTH` and `SHM`.
//!
//! A row `GRCOF2` or `GRCOEF` has l, m, C, S, two uncertainties, dates and flags. A row `GRDOTA` has the
//! yearly change in their place, and the date from which it counts.

use std::collections::HashMap;

use swallowtail::sphere::MAX_DEGREE;

use super::icgem::decimal_year;
use super::listing::{self, Listing};
use super::{Format, Kind, Normalisation, Request};
use crate::formats::text::{Row, Text, parse_number};
use crate::support::failure::{Result, quoted, refuse};

const COEFFICIENT_KEYS: [&str; 2] = ["GRCOF2", "GRCOEF"];
const RATE_KEY: &str = "GRDOTA";
/// Headers have some hundreds of lines.
const LONGEST_HEADER: usize = 10_000;
/// The column of the first date, after the key, l, m, C, S and two uncertainties.
const DATE: usize = 7;

pub fn recognise(text: &Text) -> bool {
    let starts = |line: &str, key: &str| {
        let (start, rest) =
            line.trim_start_matches('"').split_at_checked(key.len()).unwrap_or_default();
        start.eq_ignore_ascii_case(key) && !rest.contains(':') && rest.contains(char::is_numeric)
    };
    let is_record = |line| COEFFICIENT_KEYS.iter().chain([&RATE_KEY]).any(|key| starts(line, key));
    text.lines().take(LONGEST_HEADER).any(|(_, line)| is_record(line))
}

fn is_coefficient(row: &Row) -> bool {
    COEFFICIENT_KEYS.iter().any(|key| row.starts_with(key))
}

pub fn parse(text: &Text, request: &Request) -> Result<Listing> {
    let mut listing = Listing::new(Format::Grace, Normalisation::FourPi);
    listing.physics.kind = Some(Kind::Gravity);
    let mut header = Header { listing: &mut listing, request, parent: String::new() };
    let mut rows = text.rows().peekable();
    let is_above =
        |row: &Row| !((is_coefficient(row) || row.starts_with(RATE_KEY)) && row.is_number(1));
    while let Some(row) = rows.next_if(|row| row.as_ref().is_ok_and(is_above)) {
        header.read(&row?)?;
    }

    let mut rates = HashMap::new();
    for row in rows {
        let row = row?;
        if row.starts_with("CMMNT") {
            continue;
        } else if !is_coefficient(&row) && !row.starts_with(RATE_KEY) {
            refuse!(line row.line; "unknown key {}; expected GRCOF2, GRCOEF or GRDOTA", quoted(row.field(0)));
        }
        let term = listing::term(&row, 1)?;
        (5..row.len().min(DATE)).try_for_each(|at| row.number(at).map(drop))?;
        if is_coefficient(&row) {
            listing.push(term, row.line)?;
        } else if !row.is_number(DATE) {
            refuse!(line row.line; "this GRDOTA row has no date from which its yearly change counts");
        } else {
            let start = decimal_year(&row, DATE)?;
            let years = *listing.epoch.get_or_insert(request.epoch.unwrap_or(start)) - start;
            let change = (years * term.c, years * term.s, row.line);
            if let Some((.., first)) = rates.insert((term.l, term.m), change) {
                refuse!(line row.line; "degree {}, order {} repeats line {first}", term.l, term.m);
            }
        }
    }
    for (term, _) in &mut listing.rows {
        if let Some((c, s, _)) = rates.remove(&(term.l, term.m)) {
            (term.c, term.s) = (term.c + c, term.s + s);
        }
    }
    if let Some(line) = rates.into_values().map(|(.., line)| line).min() {
        refuse!(line line; "this GRDOTA row gives the yearly change of a term that has no row");
    }
    Ok(listing)
}

/// Reads a header by lines, since only a few scalars are wanted, and since its free text need not be
/// valid YAML.
struct Header<'a> {
    listing: &'a mut Listing,
    request: &'a Request,
    /// The last key without a value, to which `value` and `units` belong.
    parent: String,
}

impl Header<'_> {
    fn read(&mut self, row: &Row) -> Result<()> {
        let row = row.alone()?;
        let words = row.fields().collect::<Vec<_>>().join(" ").to_lowercase();
        if row.starts_with("EARTH") && row.is_number(1) {
            (self.listing.physics.gm, self.listing.physics.radius) =
                (Some(row.number(1)?), Some(row.number(2)?));
        } else if row.starts_with("SHM") && row.is_number(1) {
            self.listing.degree = Some(row.whole(1, "header's degree", MAX_DEGREE)?);
            self.listing.order = Some(row.whole(2, "header's order", MAX_DEGREE)?);
            if words.contains("normali") {
                self.normalisation(row.line, &words)?;
            }
        } else if let Some((key, value)) = words.split_once(':') {
            self.entry(row.line, key.trim(), value.trim_matches([' ', '\'', '"']))?;
        } else if row.len() > 4
            && (1..5).all(|at| row.is_number(at))
            && !row.field(0).to_uppercase().starts_with("SHM")
            && !row.starts_with("CMMNT")
        {
            refuse!(line row.line; "unknown key {}; expected GRCOF2, GRCOEF or GRDOTA", quoted(row.field(0)));
        }
        Ok(())
    }

    fn entry(&mut self, line: usize, key: &str, value: &str) -> Result<()> {
        let number =
            || match parse_number(value).filter(|number| number.is_finite() && *number >= 0.0) {
                Some(number) => Ok(number),
                None => refuse!(line line; "{} is not a number from 0", quoted(value)),
            };
        let degree = || match number()? {
            degree if degree.fract() == 0.0 && degree <= MAX_DEGREE as f64 => {
                Ok(Some(degree as usize))
            }
            _ => refuse!(line line; "{} is not a degree from 0 to {MAX_DEGREE}", quoted(value)),
        };
        if value.is_empty() {
            self.parent = key.into();
            return Ok(());
        }
        let is_constant =
            ["earth_gravity_param", "mean_equator_radius"].contains(&self.parent.as_str());
        match if key == "value" { &self.parent } else { key } {
            "degree" => self.listing.degree = degree()?,
            "order" => self.listing.order = degree()?,
            "earth_gravity_param" => self.listing.physics.gm = Some(number()?),
            "mean_equator_radius" => self.listing.physics.radius = Some(number()?),
            "normalization" => self.normalisation(line, value)?,
            "units" if is_constant && value.starts_with('k') => {
                refuse!(line line; "the unit {} is not read; the format has metres", quoted(value))
            }
            _ => {}
        }
        Ok(())
    }

    fn normalisation(&mut self, line: usize, words: &str) -> Result<()> {
        if words.contains("unnormali") || words.contains("un-normali") {
            self.listing.convention.normalisation = Normalisation::Unnormalised;
        } else if !words.contains("fully") && self.request.normalisation.is_none() {
            refuse!(line line; "unknown normalisation {}; pass --normalisation", quoted(words));
        }
        Ok(())
    }
}
