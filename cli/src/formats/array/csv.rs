//! A matrix as delimited text, one row a line.

use std::io::{self, Write};

use super::Array;
use crate::formats::text::{Heading, Row, Table, Text, Vocabulary};
use crate::support::failure::{Result, refuse};
use crate::support::input::remark;
use crate::support::memory;

/// A label and one value are too few numbers to look like data.
pub(in crate::formats) const MATRIX: Vocabulary = Vocabulary {
    is_data: &|row| {
        row.is_delimited()
            && row.len() == 2
            && row.is_number(1)
            && !row.is_comment()
            && !row.field(0).is_empty()
    },
    ..Vocabulary::NONE
};

/// The columns at the right of a matrix that may hold remarks.
const MOST_LABELS: usize = 4;

pub fn parse(bytes: &[u8]) -> Result<Array> {
    let text = Text::decode(bytes)?.with_tab_cells();
    read(&text, &Table::read(&text, MATRIX)?, false)
}

/// The same, and a line above the numbers that has a name for each of their columns: one that
/// `is_heading`, else the last.
pub fn parse_headed(
    bytes: &[u8],
    is_heading: fn(&[String]) -> bool,
) -> Result<(Array, Option<Heading>)> {
    let text = Text::decode(bytes)?.with_tab_cells();
    let (array, used) = read_columns(&text, &Table::read(&text, MATRIX)?, false)?;
    let table = Table::read(&text, Vocabulary { is_heading, ..MATRIX })?;
    let mut heading = match &table.heading {
        Some(heading) if !table.fits(heading) => {
            remark(format_args!(
                "line {} is read as a title, since it has not one name for each column",
                heading.line
            ));
            None
        }
        Some(_) => table.heading,
        None if table.unknown_heading().is_some() => table.above,
        None => None,
    };
    if let Some(Heading { names, .. }) = &mut heading {
        *names = used.iter().map(|&at| names.get(at).cloned().unwrap_or_default()).collect();
    }
    Ok((array, heading))
}

/// The numbers of a table, less its index. If it `allows_gaps`, a missing value is NaN.
pub(in crate::formats) fn read(text: &Text, table: &Table, allows_gaps: bool) -> Result<Array> {
    read_columns(text, table, allows_gaps).map(|(array, _)| array)
}

/// The same, and the columns that they come from.
fn read_columns(text: &Text, table: &Table, allows_gaps: bool) -> Result<(Array, Vec<usize>)> {
    table.require_no_numbering()?;
    let (first, index) = (&table.first, table.index_columns());
    let mut width = first.len();
    if let Some(heading) = table.unknown_heading().filter(|heading| heading.is_delimited) {
        width = heading.names.len();
    } else if allows_gaps && first.padded_len > width {
        // The first row's last cells are missing values, if other rows have numbers there.
        let used = [index];
        let lengths = table.ragged_rows(&used).flatten().map(|row| row.len());
        width = lengths.fold(width, usize::max).min(first.padded_len);
    }
    // Each column that is tested may cost a pass over the file, so only the last few are.
    let is_label = |&column: &usize| {
        column > index && column + MOST_LABELS >= width && table.is_label_column(column)
    };
    let used: Vec<_> = (index..width).filter(|column| !is_label(column)).collect();
    let number = if allows_gaps { Row::number_or_gap } else { Row::number };
    let (mut values, mut lines) = (Vec::new(), Vec::new());
    for row in table.ragged_rows(&used) {
        let row = row?;
        row.require_separator()?;
        if !(row.len()..=row.padded_len).contains(&width) {
            refuse!(line row.line; "{} columns, but line {} has {width}", row.len(), first.line);
        }
        used.iter().try_for_each(|&column| memory::push(&mut values, number(&row, column)?))?;
        memory::push(&mut lines, row.line)?;
    }
    text.require_clear_commas()?;
    if values.is_empty() {
        refuse!("no rows of numbers");
    }
    if used.len() < width {
        let labels = (0..width).filter(|column| used.binary_search(column).is_err());
        let labels: Vec<_> = labels.map(|column| (column + 1).to_string()).collect();
        remark(format_args!(
            "these columns label the rows, and are left out: {}",
            labels.join(", ")
        ));
    } else if allows_gaps && first.is_delimited() {
        values = with_empty_rows(text, table, values, &lines)?;
    }
    Ok((Array { shape: vec![values.len() / used.len(), used.len()], values }, used))
}

/// A row of empty cells is a spreadsheet's blank line, or a ring without any value. It is taken for
/// the latter if other values are missing too. `lines` has the line of each row of `values`.
fn with_empty_rows(
    text: &Text,
    table: &Table,
    values: Vec<f64>,
    lines: &[usize],
) -> Result<Vec<f64>> {
    let width = values.len() / lines.len();
    let top = table.above.as_ref().map_or(0, |above| above.line);
    let is_empty = |&(line, content): &(usize, &str)| {
        let is_filler = |c: char| ",;\"".contains(c);
        let cells = content.matches([',', ';']).count() + 1;
        line > top
            && !content.is_empty()
            && content.chars().all(is_filler)
            && cells == table.first.padded_len
    };
    let mut empty = text.lines().filter(is_empty).map(|(line, _)| line).peekable();
    let Some(&first) = empty.peek() else { return Ok(values) };
    if width > 1 && !values.iter().any(|value| value.is_nan()) {
        remark(format_args!(
            "line {first} has only empty cells, and is skipped; write NaN for missing values"
        ));
        return Ok(values);
    }
    let mut all = Vec::new();
    for (row, &line) in values.chunks(width).zip(lines).chain([(&[][..], &usize::MAX)]) {
        let gaps = std::iter::from_fn(|| empty.next_if(|&own| own < line)).count() * width;
        let mut filled = std::iter::repeat_n(f64::NAN, gaps).chain(row.iter().copied());
        filled.try_for_each(|value| memory::push(&mut all, value))?;
    }
    Ok(all)
}

/// Writes the fewest digits that read back exactly.
pub fn write(to: &mut dyn Write, columns: usize, values: &[f64]) -> io::Result<()> {
    for (index, value) in values.iter().enumerate() {
        write!(to, "{value:?}{}", if (index + 1) % columns == 0 { '\n' } else { ',' })?;
    }
    Ok(())
}
