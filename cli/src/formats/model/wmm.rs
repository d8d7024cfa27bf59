//! The World Magnetic Model's `.COF`: epoch and name, rows of n, m, g, h, ġ, ḣ, lines of nines.

use super::listing::{self, Listing};
use super::{FORECAST_YEARS, Format, Normalisation, Physics, Request, Term, Trend, choose_epoch};
use crate::formats::text::{Row, Text};
use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// Whether the text has this format's header or its closing line. Either suffices: read as a table,
/// the rates would pass for uncertainties.
pub fn recognise(text: &Text) -> bool {
    let named = |row: &Row| row.field(1).to_uppercase().starts_with("WMM");
    header(text).is_some_and(|row| named(&row)) || text.lines().any(|(_, line)| is_closing(line))
}

/// The last line before the data that starts with a year and a name.
fn header<'a>(text: &'a Text) -> Option<Row<'a>> {
    let is_header = |row: &Row| row.len() >= 2 && row.is_number(0) && !row.is_number(1);
    let rows = text.rows().map_while(Result::ok);
    let above = rows.take_while(|row| row.len() <= 3 || !row.looks_like_data());
    above.filter_map(|row| row.alone().ok()).filter(is_header).last()
}

pub fn is_closing(line: &str) -> bool {
    let line = line.trim_matches(['"', ',', ';']);
    line.len() >= 8 && line.bytes().all(|digit| digit == b'9')
}

pub fn parse(text: &Text, request: &Request) -> Result<Listing> {
    let Some(header) = header(text) else {
        refuse!(line 1; "the file closes like a WMM model, but has no header of epoch and name");
    };
    let own = header.number(0)?;
    let epoch = choose_epoch(request, own, own, own + FORECAST_YEARS)?;
    let mut listing = Listing::new(Format::Wmm, Normalisation::Schmidt);
    (listing.epoch, listing.physics) = (Some(epoch), Physics::GEOMAGNETIC);
    let mut rates = Vec::new();

    let (mut closed, mut last_line) = (false, header.line);
    for row in text.rows() {
        let row = row?;
        if row.line <= header.line {
            continue;
        }
        last_line = row.line;
        if row.len() == 1 && is_closing(row.field(0)) {
            closed = true;
        } else if closed {
            refuse!(line row.line; "more follows the closing line of nines; keep one model a file");
        } else if row.len() != 6 {
            refuse!(
                line row.line;
                "expected n, m, g, h and their two rates, but found {} columns", row.len()
            );
        } else {
            let mut term = listing::term(&row, 0)?;
            let rate = Term { c: row.number(4)?, s: row.number(5)?, ..term };
            term.c += (epoch - own) * rate.c;
            term.s += (epoch - own) * rate.s;
            memory::push(&mut rates, rate)?;
            listing.push(term, row.line)?;
        }
    }
    if !closed {
        refuse!(line last_line; "the file is cut short: the closing line of nines is missing");
    }
    listing.trend = Some(Trend { powers: vec![rates], until: own + FORECAST_YEARS });
    Ok(listing)
}
