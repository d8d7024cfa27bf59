//! Finding, in a text of positions, the table and what its columns hold.

use super::columns::{Columns, Quantity, is_heading, names};
use crate::formats::text::{Heading, Row, Table, Text, Vocabulary, is_index_name};
use crate::support::failure::{Failure, Result, quoted, refuse};
use crate::support::input::remark;

const REMEDY: &str = "name the columns with --columns";

/// The most comments that are looked up for the names of fields. Each is a search of the whole
/// file.
const MOST_FIELD_COMMENTS: usize = 32;

/// The table, its columns, and how many a row may have. `chosen` overrides any heading.
pub fn find<'a>(text: &'a Text, chosen: Option<Columns>) -> Result<(Table<'a>, Columns, usize)> {
    // A row of names and places has too few numbers to look like data.
    let is_data = |row: &Row| {
        let latitude = chosen.map(|columns| columns.latitude());
        latitude.is_some_and(|at| {
            row.numbers() >= 2 && row.is_number(at) && (at > 0 || !row.is_comment())
        })
    };
    let table = Table::read(text, Vocabulary { names, is_heading, is_data: &is_data })?;
    table.first.require_separator()?;
    let (columns, width) = match chosen {
        Some(columns) if columns.used().contains(&0) => {
            (columns.after(index_columns(&table)), usize::MAX)
        }
        Some(columns) => (columns, usize::MAX),
        None => named(text, &table)?,
    };
    if columns.used().contains(&0) {
        table.require_no_numbering()?;
    }
    Ok((table, columns, width))
}

/// The columns at the left that label the rows, whether or not the heading names the others.
fn index_columns(table: &Table) -> usize {
    match table.heading.as_ref().filter(|heading| table.fits(heading)) {
        Some(heading) => heading.names.iter().take_while(|name| is_index_name(name)).count(),
        None => table.index_columns(),
    }
}

fn named(text: &Text, table: &Table) -> Result<(Columns, usize)> {
    let on = |line| move |failure: Failure| failure.within(format_args!("line {line}"));
    let (first, width) = (&table.first, table.first.len());
    if let Some(heading @ Heading { line, names, .. }) = &table.heading {
        if !table.fits(heading) {
            refuse!(
                line line;
                "this reads as a heading of {} columns, but line {} has {width}; {REMEDY}",
                names.len(), first.line
            );
        }
        let columns = Columns::named(names).map_err(on(*line))?;
        // One of them may be a height under a name that we do not know.
        let is_unused = |&at: &usize| {
            first.is_number(at) && !is_index_name(&names[at]) && !columns.used().contains(&at)
        };
        let unused: Vec<_> =
            (0..names.len()).filter(is_unused).map(|at| quoted(&names[at])).collect();
        if !unused.is_empty() {
            remark(format_args!("these columns of numbers are not used: {}", unused.join(", ")));
        }
        return Ok((columns, names.len()));
    }
    // NOAA's files name each column in a comment of its own.
    let field = |n| text.setting(&format!("field {n}")).map(|(_, name)| name.to_owned());
    let fields: Vec<_> = (1..=width.min(MOST_FIELD_COMMENTS)).map_while(field).collect();
    if is_heading(&fields) {
        return Ok((Columns::named(&fields)?, width));
    }
    if let Some(above) = table.unknown_heading().filter(|above| !above.is_comment) {
        let hints = above.names.iter().any(|name| Quantity::named(name).is_some());
        let letters = above.names.iter().all(|name| name.len() == 1);
        if above.is_delimited || hints || letters || table.index_columns() > 0 {
            refuse!(line above.line; "the heading lacks `latitude` or `longitude`; {REMEDY}");
        }
    }
    let index = table.index_columns();
    Ok((
        Columns::in_order(width.saturating_sub(index)).map_err(on(first.line))?.after(index),
        width,
    ))
}
