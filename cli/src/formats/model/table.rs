//! SHTOOLS tables: rows of l, m, C, S, and perhaps two uncertainties, or the columns that a heading
//! names.

use std::io::{self, Write};

use clap::ValueEnum;
use swallowtail::Complex;
use swallowtail::sphere::MAX_DEGREE;

use super::heading::{TermColumns, VOCABULARY};
use super::listing::{self, Listing};
use super::{Convention, Format, Normalisation, Request, Term, harmonics, header};
use crate::formats::text::{Row, Table, Text};
use crate::support::failure::{Failure, Result, quoted, refuse};

// The comments in which our own tables describe themselves.
const NORMALISATION: &str = "normalisation";
const PHASE: &str = "condon-shortley";
const DEGREE: &str = "complete to degree";

pub(super) fn parse(text: &Text, request: &Request) -> Result<Listing> {
    let mut listing = Listing::new(Format::Table, Normalisation::FourPi);
    let stated = text.setting(NORMALISATION).or(text.setting("normalization"));
    listing.physics.normalisation_is_assumed = request.normalisation.is_none() && stated.is_none();
    if request.normalisation.is_none()
        && let Some((line, name)) = stated
    {
        let Ok(normalisation) = Normalisation::from_str(name, true) else {
            refuse!(line line; "unknown normalisation {}; pass --normalisation", quoted(name));
        };
        listing.convention.normalisation = normalisation;
    }
    if request.condon_shortley.is_none()
        && let Some((line, answer)) = text.setting(PHASE)
    {
        listing.convention.condon_shortley = match answer.to_lowercase().as_str() {
            "yes" | "true" => true,
            "no" | "false" => false,
            _ => refuse!(line line; "{PHASE} is {}, but must be yes or no", quoted(answer)),
        };
    }
    if let Some((line, degree)) = text.setting(DEGREE) {
        let Some(degree) = degree.parse().ok().filter(|&degree| degree <= MAX_DEGREE) else {
            refuse!(line line; "{} is not a degree from 0 to {MAX_DEGREE}", quoted(degree));
        };
        (listing.degree, listing.order) = (Some(degree), Some(degree));
    }
    let Some(mut table) = Table::find(text, 0, VOCABULARY)? else { return Ok(listing) };
    // Under a heading that fits it, the first row is a term.
    let is_announced = table.heading.as_ref().is_some_and(|own| !own.is_comment && table.fits(own));
    let may_be_header = table.index_columns() == 0 && (!is_announced || is_usual(&table));
    let has_header = may_be_header && header::read(text, &table.first, request, &mut listing)?;
    if has_header {
        let Some(below) = Table::find(text, table.first.line, VOCABULARY)? else {
            return Ok(listing);
        };
        let above = std::mem::replace(&mut table, below).heading;
        table.heading =
            table.heading.take().or(above.filter(|own| own.names.len() == table.first.len()));
    }
    match TermColumns::of(&table)? {
        Some(columns) => table.ragged_rows(&columns.at).try_for_each(|row| {
            let row = row?;
            listing.push(columns.term(&row)?, row.line)
        })?,
        None => read_rows(&table, &mut listing)?,
    }
    Ok(listing)
}

/// Whether the heading starts with the degree, and is as wide as a table without one.
fn is_usual(table: &Table) -> bool {
    matches!(table.first.len(), 4 | 6) && matches!(TermColumns::of(table), Ok(None))
}

/// Reads the usual columns: l, m, C, S and perhaps two uncertainties.
fn read_rows(table: &Table, listing: &mut Listing) -> Result<()> {
    // The width and line of the first row of order 0, and of the first of any other order.
    let mut firsts = [None; 2];
    for row in table.ragged_rows(&[0]) {
        let row = row?;
        // One field is no term, so a row that has another separator cannot be misread.
        let row = if row.len() == 1 { row.alone()? } else { row };
        let term = usual_term(&row).map_err(|failure| match failure {
            Failure::Refused(cause) if listing.rows.is_empty() => Failure::Refused(format!(
                "{cause}; if the line is a header, pass --skip-lines {}",
                row.line
            )),
            other => other,
        })?;
        let (columns, line) = *firsts[term.m.min(1)].get_or_insert((row.len(), row.line));
        if row.len() != columns {
            refuse!(line row.line; "{} columns, but line {line} has {columns}", row.len());
        }
        listing.push(term, row.line)?;
    }
    Ok(())
}

fn usual_term(row: &Row) -> Result<Term> {
    let term = match row.len() {
        4 | 6 => listing::term(row, 0)?,
        // Some tables leave out every S of order 0, which multiplies sin 0.
        3 if row.number(1)? == 0.0 => {
            let (l, m) = listing::degree_and_order(row, 0)?;
            Term { l, m, c: row.number(2)?, s: 0.0 }
        }
        columns => refuse!(
            line row.line;
            "expected l, m, C, S and perhaps two uncertainties, but found {columns} column(s), \
             starting with {}",
            quoted(row.field(0))
        ),
    };
    row.require_numbers_from(4)?;
    Ok(term)
}

/// Writes 17 significant digits, which read back exactly.
pub fn write(
    to: &mut dyn Write,
    separator: char,
    convention: Convention,
    lmax: usize,
    coefficients: &[Complex<f64>],
) -> io::Result<()> {
    writeln!(to, "# {NORMALISATION}: {}", convention.normalisation.name())?;
    writeln!(to, "# {PHASE}: {}", if convention.condon_shortley { "yes" } else { "no" })?;
    writeln!(to, "# {DEGREE}: {lmax}")?;
    writeln!(to, "# l{separator}m{separator}C{separator}S")?;
    let (short, long) = if separator == ' ' { (lmax.to_string().len(), 24) } else { (0, 0) };
    for Term { l, m, c, s } in harmonics(lmax, coefficients).map(|a| convention.term(a)) {
        write!(to, "{l:short$}{separator}{m:short$}{separator}")?;
        writeln!(to, "{c:long$.16e}{separator}{s:long$.16e}")?;
    }
    Ok(())
}
