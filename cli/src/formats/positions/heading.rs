//! Finding, in a text of positions, the first row of data and the names above it.

use super::columns::{Columns, Quantity, is_heading, join_names};
use crate::formats::text::{Row, Text};
use crate::support::failure::{Failure, Result, refuse};

const REMEDY: &str = "name the columns with --columns";

/// The most comments that are looked up for the names of fields. Each is a search of the whole
/// file.
const MOST_FIELD_COMMENTS: usize = 32;

/// What the lines above the data say.
pub struct Preamble<'a> {
    pub first: Row<'a>,
    /// The last line that names a latitude and a longitude.
    heading: Option<(usize, Vec<String>)>,
    /// The line just above the data, unless it is a comment.
    above: Option<Row<'a>>,
}

impl<'a> Preamble<'a> {
    pub fn read(text: &'a Text, chosen: Option<&Columns>) -> Result<Self> {
        let mut heading: Option<(usize, Vec<String>)> = None;
        let mut above = None;
        let mut rows = text.rows();
        let first = loop {
            let Some(row) = rows.next().transpose()? else { refuse!("no rows of numbers") };
            // A row of names and places has too few numbers to look like data, and so may one with
            // a damaged number. Neither may be skipped as a title.
            let is_announced =
                heading.is_some() && (0..row.len()).any(|at| is_numeral(row.field(at)));
            let numbers = (0..row.len()).filter(|&at| row.is_number(at)).count();
            let is_chosen = numbers >= 2 && chosen.is_some_and(|c| row.is_number(c.latitude()));
            let names = names(&row);
            if is_heading(&names) {
                heading = Some((row.line, names));
            } else if row.looks_like_data() || is_chosen || is_announced {
                break row;
            } else if let Some((line, names)) = &mut heading
                && (row.line, row.len()) == (*line + 1, names.len())
            {
                // A second line of the heading gives units.
                for (at, name) in names.iter_mut().enumerate() {
                    *name = format!("{name} {}", row.field(at));
                }
            }
            above = Some(row);
        };
        if heading.is_none() {
            for comment in text.comments() {
                let comment = comment?;
                if comment.line < first.line && is_heading(&names(&comment)) {
                    heading = Some((comment.line, names(&comment)));
                }
            }
        }
        Ok(Self { first, heading, above })
    }

    /// The columns, and how many the heading has.
    pub fn columns(&self, text: &Text) -> Result<(Columns, usize)> {
        let on = |line| move |failure: Failure| failure.within(format_args!("line {line}"));
        let width = self.first.len();
        if let Some((line, names)) = &self.heading {
            if names.len() == width || (self.first.is_delimited && names.len() > width) {
                return Ok((Columns::named(names).map_err(on(*line))?, names.len()));
            }
            refuse!(
                line line;
                "this reads as a heading of {} columns, but line {} has {width}; {REMEDY}",
                names.len(), self.first.line
            );
        }
        // NOAA's files name each column in a comment of its own.
        let field = |n| text.setting(&format!("field {n}")).map(|(_, name)| name.to_owned());
        let fields: Vec<_> = (1..=width.min(MOST_FIELD_COMMENTS)).map_while(field).collect();
        if is_heading(&fields) {
            return Ok((Columns::named(&fields)?, width));
        }
        if let Some(above) = self.above.as_ref().filter(|row| names(row).len() == width) {
            let hints = names(above).iter().any(|name| Quantity::named(name).is_some());
            let letters = (0..above.len()).all(|at| above.field(at).len() == 1);
            if above.is_delimited || hints || letters {
                refuse!(line above.line; "the heading lacks `latitude` or `longitude`; {REMEDY}");
            }
        }
        Ok((Columns::in_order(width).map_err(on(self.first.line))?, width))
    }
}

/// Whether a digit comes before any letter, as in `40N` but not in `[m2/s2]`.
fn is_numeral(field: &str) -> bool {
    field.chars().find(|c| c.is_alphanumeric()).is_some_and(char::is_numeric)
}

fn names(row: &Row) -> Vec<String> {
    let fields = (0..row.len()).map(|at| row.field(at));
    if row.is_delimited { fields.map(str::to_owned).collect() } else { join_names(fields) }
}
